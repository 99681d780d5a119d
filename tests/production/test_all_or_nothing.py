"""A correction that is killed, or that meets a full disk, leaves all its changes or none."""

import errno
import json
import os
import re
import shutil

import bagit
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import ndnp
from ndnp.files.writing import CORRECTING, locked_folder
from ndnp.production.correcting import steps, transaction
from ndnp.production.correcting.delta import delta, restored
from production_kit import snapshot
from small_batch import FIRST_DIR

CHANGE = {"date": "1901-01-04", "lccn": "sn99000001", "apply": True}


@pytest.fixture(autouse=True)
def _no_validation(monkeypatch):
    monkeypatch.setattr(steps, "validate_touched", lambda *_: None)


@pytest.fixture
def killed(small, tmp_path, monkeypatch):
    """Runs an action, and returns the batch as a kill would leave it before each rename."""

    def run(action):
        states, rename = [], transaction._rename

        def copying(old, new):
            states.append(tmp_path / f"{len(list(tmp_path.iterdir()))}" / small.name)
            shutil.copytree(small, states[-1], copy_function=os.link)
            rename(old, new)

        with monkeypatch.context() as patch:
            patch.setattr(transaction, "_rename", copying)
            action()
        return states

    return run


def test_killed_at_any_moment(small, correct, validate, killed):
    bagit.make_bag(str(small), checksums=["md5"])
    before = snapshot(small)
    states = killed(lambda: correct(small / "data" / FIRST_DIR, **CHANGE))
    after = snapshot(small)
    assert len(states) > 15
    again = shutil.copytree(states[12], small.with_name("again"))
    for state in states:
        for path in (state, state / "data" / FIRST_DIR):
            with pytest.raises(ndnp.NdnpError, match="cut short") as refusal:
                validate(path)
            assert str(refusal.value).replace('"', "").endswith(f": ndnp correct {state} --undo")
        assert "taken back" in correct(state, undo=True).notes[0]
        assert snapshot(state) == before
    correct(again / "data" / FIRST_DIR, **CHANGE)
    assert snapshot(again) == after


def test_a_killed_batch_is_put_right_on_another_computer(small, correct, killed, home):
    before = snapshot(small)
    state = killed(lambda: correct(small / FIRST_DIR, **CHANGE))[12]
    shutil.rmtree(home / "corrections")
    state = state.rename(state.with_name("my batch"))
    with pytest.raises(ndnp.NdnpError, match=re.escape(f'ndnp correct "{state}" --undo')):
        ndnp.sheet(state.parent)
    assert correct(state, undo=True).undone and snapshot(state) == before


def test_killed_while_undoing(small, correct, killed):
    correct(small / FIRST_DIR, **CHANGE)
    after = snapshot(small)
    for state in killed(lambda: correct(small, undo=True))[::3]:
        correct(state / "sn99000001", volume="12")
        assert snapshot(state) == after


def test_killed_while_taking_back(small, correct, killed):
    before = snapshot(small)
    last = killed(lambda: correct(small / FIRST_DIR, **CHANGE))[-1]
    shutil.rmtree(small)
    last.rename(small)
    for state in killed(lambda: correct(small, undo=True)):
        correct(state, undo=True)
        assert snapshot(state) == before


def test_killed_once_it_is_whole(small, correct, monkeypatch):
    before = snapshot(small)
    with monkeypatch.context() as patch:
        patch.setattr(steps.history, "settle", lambda _: None)
        correct(small / FIRST_DIR, **CHANGE)
    assert (small / CORRECTING).exists() and ndnp.sheet(small)[0]["date"] == "1901-01-04"
    correct(small, undo=True)
    assert snapshot(small) == before


@pytest.mark.parametrize("call", ["fsync", "rename", "mkdir"])
def test_a_full_disk_at_any_moment(small, correct, monkeypatch, call):
    before, real, failures = snapshot(small), getattr(os, call), 0
    while True:
        calls = iter(range(1000))

        def failing(target, *rest, calls=calls, due=failures):
            is_folder = call == "fsync" and os.fstat(target).st_mode & 0o040000
            if not is_folder and next(calls) == due:
                raise OSError(errno.ENOSPC, "No space left on device")
            return real(target, *rest)

        with monkeypatch.context() as patch:
            patch.setattr(os, call, failing)
            try:
                correct(small / FIRST_DIR, **CHANGE)
                break
            except ndnp.NdnpError as error:
                assert str(error).endswith("No space left on device. Nothing was changed.")
        assert snapshot(small) == before
        failures += 1
    assert failures > 2
    correct(small, undo=True)
    assert snapshot(small) == before


def test_another_run_keeps_it_out(small, correct):
    with locked_folder(small), pytest.raises(ndnp.NdnpError, match="Another ndnp run"):
        correct(small / FIRST_DIR, **CHANGE)


def test_a_journal_cannot_reach_outside_its_batch(small, correct, tmp_path):
    (tmp_path / "mine").write_text("precious")
    (small / CORRECTING).mkdir()
    journal = {"takes": [], "puts": [["../mine", "new-0"]]}
    (small / CORRECTING / "putting.json").write_text(json.dumps(journal))
    with pytest.raises(ndnp.NdnpError, match="outside the batch"):
        correct(small, undo=True)
    assert (tmp_path / "mine").read_text() == "precious"


PIECES = st.lists(st.sampled_from([b"<", b"a", b"<" + b"b" * 40, b"c" * 70_000]), max_size=9)


@settings(max_examples=60, deadline=None)
@given(PIECES, PIECES)
def test_any_content_is_restored(one, other):
    present, earlier = b"".join(one), b"".join(other)
    assert restored(present, delta(present, earlier)) == earlier


def test_the_record_holds_no_pixels(small, correct, home):
    correct(small / FIRST_DIR, edition=10, apply=True)
    [record] = (home / "corrections").iterdir()
    assert record.stat().st_size < 4000 < (small / "sn99123456/00299000017/0001.jp2").stat().st_size
