"""Runs that are killed, interrupted, short of space, or in each other's way."""

import errno
import itertools
import os
import shutil
import signal
import subprocess
import sys

import bagit
import pytest

import ndnp
from ndnp.errors import NdnpError
from ndnp.trust.keyfiles import write_key_files
from ndnp.trust.keys import SigningKey
from ndnp.trust.lists import TrustList
from ndnp.trust.signature import check_signature
from ndnp.trust.store import load_trust
from signing_kit import keys, signed_copies, snapshot
from support import ISSUE, rules, run_ndnp, slow

pytestmark = pytest.mark.skipif(os.name == "nt", reason="These tests use POSIX signals")

#: Runs ndnp, which sends itself a signal just before its nth renaming: every write ends in one.
SIGNALLED = """
import itertools, os, runpy, sys
number, moment = int(sys.argv.pop(1)), int(sys.argv.pop(1))
count = itertools.count()
def hook(event, arguments):
    if event == "os.rename" and "__pycache__" not in str(arguments) and next(count) == moment:
        os.kill(os.getpid(), number)
sys.addaudithook(hook)
runpy.run_module("ndnp", run_name="__main__")
"""


def signalled(name, moment, *arguments):
    command = [sys.executable, "-c", SIGNALLED, int(getattr(signal, name)), moment, *arguments]
    return subprocess.Popen(
        list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    )


def ended(process):
    """The exit status. Its workers hold the pipe too, so this also shows that none outlives it."""
    _, errors = process.communicate(timeout=120)
    assert "Traceback" not in errors
    return process.returncode


def whole_copies(folder, awardee):
    copies = signed_copies(folder)
    for data in copies.values():
        assert check_signature(data, TrustList.of([awardee.public])).fault is None
    return copies


@pytest.fixture
def finish(sign, verify, key_file, awardee):
    """Sign again, and see that the run went on from where the last one stopped."""
    keys("add", f"{key_file}.pub")

    def finish(folder):
        copies = whole_copies(folder, awardee)
        assert rules(sign(folder, key=key_file)) == []
        assert copies.items() <= snapshot(folder).items()
        assert rules(verify(folder)) == []
        assert not list(folder.rglob(".*"))
        return len(copies)

    return finish


# The sample has 8 signed files. After them come two manifests, bag-info.txt and the tag manifests.
@pytest.mark.parametrize(
    ("name", "moment"),
    [("SIGINT", 3), ("SIGKILL", 8), *slow(*(("SIGKILL", n) for n in (0, 3, 7, 9, 12)))],
)
def test_sign_in_a_bag_is_stopped(batch, key_file, finish, name, moment):
    sources = snapshot(batch)
    bagit.make_bag(str(batch), checksums=["md5", "sha256"])
    status = ended(signalled(name, moment, "sign", batch, "--key", key_file, "--jobs", 1))
    assert status == (-signal.SIGKILL if name == "SIGKILL" else 130)
    assert finish(batch) == min(moment, 8)
    assert sources.items() <= snapshot(batch / "data").items()
    assert bagit.Bag(str(batch)).validate()


@pytest.mark.slow
def test_bag_is_killed_at_every_step(tmp_path, signed, executor):
    before = snapshot(signed)
    for moment in itertools.count():
        copy = shutil.copytree(signed, tmp_path / "copy")
        status = ended(signalled("SIGKILL", moment, "bag", copy))
        assert status in (0, -signal.SIGKILL)
        assert ndnp.bag(copy, executor=executor).ok
        assert bagit.Bag(str(copy)).validate()
        assert snapshot(copy / "data") == before
        assert not list(copy.glob(".*"))
        shutil.rmtree(copy)
        if status == 0:
            break
    assert moment > 4


def test_a_full_disk(batch, sign, key_file, finish, monkeypatch):
    count, fsync = itertools.count(), os.fsync

    def fill_up(descriptor):
        if next(count) >= 3:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        fsync(descriptor)

    with monkeypatch.context() as patch, pytest.raises(NdnpError, match="No space left"):
        patch.setattr(os, "fsync", fill_up)
        sign(batch, key=key_file)
    assert finish(batch) == 3


def test_a_write_cut_short_leaves_the_older_copy(signed, key_file):
    import resource

    before = snapshot(signed)
    done = run_ndnp(
        *("sign", signed / ISSUE, "--key", key_file, "--revalidate"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)),
    )
    assert (done.returncode, "Cannot write" in done.stderr) == (2, True)
    assert snapshot(signed) == before


def test_a_second_run_on_a_batch_is_turned_away(batch, sign, key_file, finish):
    first = signalled("SIGSTOP", 2, "sign", batch, "--key", key_file, "--jobs", 1)
    try:
        os.waitpid(first.pid, os.WUNTRACED)
        for second in (lambda: sign(batch), lambda: sign(batch / ISSUE), lambda: ndnp.bag(batch)):
            with pytest.raises(NdnpError, match="Another ndnp run"):
                second()
    finally:
        first.send_signal(signal.SIGCONT)
    assert ended(first) == 0
    assert finish(batch) == 8


def test_runs_on_one_trust_list_lose_nothing_of_each_others(tmp_path):
    listed, made = tmp_path / "trust.json", [SigningKey.generate() for _ in range(4)]
    keys("add", "--dvv", "--trust", listed)
    commands = [["revoke", f"NDNP.3.{n}", "--reason", "Old"] for n in range(2)]
    for key in made:
        write_key_files(tmp_path / key.name, key, None)
        commands.append(["add", tmp_path / f"{key.name}.pub"])
    program = [sys.executable, "-m", "ndnp", "keys"]
    runs = [subprocess.Popen([*program, *command, "--trust", listed]) for command in commands]
    assert [run.wait(120) for run in runs] == [0] * len(runs)
    trust = load_trust(listed)
    assert all(key.name in trust.keys for key in made)
    assert trust.revocation("NDNP.3.0")
    assert trust.revocation("NDNP.3.1")


def test_a_killed_revocation_leaves_the_list_whole_and_unlocked(tmp_path):
    listed = tmp_path / "trust.json"
    keys("add", "--dvv", "--trust", listed)
    before = listed.read_bytes()
    revoke = ("revoke", "NDNP.3.14", "--reason", "Old", "--trust", listed)
    assert ended(signalled("SIGKILL", 0, "keys", *revoke)) == -signal.SIGKILL
    assert listed.read_bytes() == before
    keys(*revoke)
    assert load_trust(listed).revocation("NDNP.3.14")


def test_copies_that_others_wrote_are_replaced_only_on_request(batch, sign, verify, home):
    theirs = (batch / "batch.xml").read_bytes()
    (batch / "batch_1.xml").write_bytes(theirs)
    before = snapshot(batch)
    with pytest.raises(NdnpError, match="--replace"):
        sign(batch)
    assert snapshot(batch) == before

    assert sign(batch, replace=True).ok
    assert [path.read_bytes() for path in home.rglob("batch_1.xml")] == [theirs]
    assert rules(verify(batch)) == []
