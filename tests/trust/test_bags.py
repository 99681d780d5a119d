import os
import unicodedata
from pathlib import Path

import bagit
import pytest

import ndnp
from ndnp.batch.bag import read_bag, update_bag
from ndnp.errors import NdnpError
from ndnp.files import source
from signing_kit import snapshot
from support import ISSUE, PAGE, replace_in, rules, run_ndnp

MANIFEST = "manifest-sha256.txt"


@pytest.fixture
def bag(executor):
    return lambda path: ndnp.bag(path, executor=executor)


@pytest.fixture
def bagged(signed):
    """The signed batch in a bag of the library's making, without the optional tag manifest."""
    bagit.make_bag(str(signed), checksums=["sha256"])
    (signed / "tagmanifest-sha256.txt").unlink()
    return signed


def confirm(folder):
    assert bagit.Bag(str(folder)).validate()


def append(path, data):
    path.write_bytes(path.read_bytes() + data)


def test_bag_moves_the_batch_under_data_and_the_library_confirms_it(signed, verify):
    before = snapshot(signed)
    done = run_ndnp("bag", signed)
    assert done.returncode == 0, done.stderr
    confirm(signed)
    assert snapshot(signed / "data") == before
    assert rules(verify(signed)) == []


def test_a_batch_under_data_stays_there(tmp_path, signed, bag):
    (folder := tmp_path / "batch_xx_example_ver01").mkdir()
    signed.rename(folder / "data")
    assert bag(folder).objects[0].path == "data/batch_1.xml"
    confirm(folder)


def test_a_bag_is_not_bagged_again(bagged, bag):
    before = snapshot(bagged)
    assert bag(bagged).ok
    assert snapshot(bagged) == before


def test_an_unsigned_batch_is_left_as_it_is(batch, bag):
    before = snapshot(batch)
    assert not bag(batch).ok
    assert snapshot(batch) == before


@pytest.mark.skipif(os.name == "nt", reason="Windows has no FIFOs")
@pytest.mark.parametrize("make", [lambda at: os.mkfifo(at), lambda at: at.symlink_to("batch.xml")])
def test_what_a_bag_cannot_carry_is_named(signed, bag, make):
    make(signed / "odd")
    with pytest.raises(NdnpError, match="odd in a bag"):
        bag(signed)
    assert (signed / "batch.xml").exists()


def test_an_error_while_moving_puts_everything_back(signed, bag, monkeypatch):
    before, rename = snapshot(signed), Path.rename

    def fail_for_the_title(path, target):
        if path.parts[-2:] == (signed.name, "sn99123456"):
            raise PermissionError(13, "It is in use")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", fail_for_the_title)
    with pytest.raises(NdnpError, match="in use"):
        bag(signed)
    assert snapshot(signed) == before


def change_digest(folder):
    line = next(x for x in (folder / MANIFEST).read_text().splitlines() if x.endswith("0003.tif"))
    replace_in(folder / MANIFEST, line[:64], "0" * 64)


FAULTS = {
    "no version": (
        lambda at: replace_in(at / "bagit.txt", "BagIt-Version", "Version"),
        ("bag.declaration", "bagit.txt"),
    ),
    "unknown encoding": (
        lambda at: replace_in(at / "bagit.txt", "UTF-8", "base64"),
        ("bag.declaration", "bagit.txt"),
    ),
    "no manifest": (lambda at: (at / MANIFEST).unlink(), ("bag.manifest", "bagit.txt")),
    "unknown algorithm": (
        lambda at: (at / "manifest-crc32.txt").touch(),
        ("bag.manifest", "manifest-crc32.txt"),
    ),
    "bad line": (lambda at: append(at / MANIFEST, b"\xff\0?\n"), ("bag.manifest", MANIFEST)),
    "two digests": (
        lambda at: append(at / MANIFEST, b"0" * 64 + b"  data/batch.xml\n"),
        ("bag.manifest", MANIFEST),
    ),
    "path outside": (
        lambda at: append(at / MANIFEST, b"0" * 64 + b"  data/../../other\n"),
        ("bag.path", MANIFEST),
    ),
    "unlisted": (
        lambda at: replace_in(at / MANIFEST, (at / MANIFEST).read_text().splitlines()[0], ""),
        ("bag.unlisted", "data/batch.xml"),
    ),
    "absent": (
        lambda at: append(at / MANIFEST, b"0" * 64 + b"  data/notes.txt\n"),
        ("file.missing", "data/notes.txt"),
    ),
    "wrong digest": (change_digest, ("bag.changed", f"data/{PAGE}.tif")),
    "wrong tag digest": (
        lambda at: (at / "tagmanifest-md5.txt").write_text("0" * 32 + " bag-info.txt\n"),
        ("bag.changed", "bag-info.txt"),
    ),
    "wrong total": (
        lambda at: replace_in(at / "bag-info.txt", "Oxum: ", "Oxum: 1"),
        ("bag.oxum", "bag-info.txt"),
    ),
    "grown page": (
        lambda at: append(at / f"data/{PAGE}.tif", b"\0"),
        ("fixity.changed", f"data/{PAGE}.tif"),
    ),
    "lost page": (
        lambda at: (at / f"data/{PAGE}.tif").unlink(),
        ("file.missing", f"data/{PAGE}.tif"),
    ),
}


@pytest.mark.parametrize(("spoil", "expected"), FAULTS.values(), ids=FAULTS)
def test_one_fault_one_finding(bagged, verify, spoil, expected):
    spoil(bagged)
    assert [(found.rule, found.path) for found in verify(bagged).findings] == [expected]


@pytest.mark.skipif(os.name == "nt", reason="Links need a privilege on Windows")
def test_a_tag_file_that_links_out_of_the_bag_is_not_read(tmp_path, bagged, verify):
    (tmp_path / "outside").touch()
    (bagged / "extra.txt").symlink_to(tmp_path / "outside")
    (bagged / "tagmanifest-md5.txt").write_text("0" * 32 + " extra.txt\n")
    assert rules(verify(bagged)) == ["path.outside"]


def test_other_tools_ways_of_writing_a_manifest(bagged, verify):
    lines = [line.split("  ") for line in (bagged / MANIFEST).read_text().splitlines()]
    text = "".join(f"{digest.upper()} *./{path}\n" for digest, path in lines)
    (bagged / MANIFEST).write_text(text, "utf-8-sig", newline="\r\n")
    assert rules(verify(bagged)) == []


def test_names_with_accents_and_escapes(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / unicodedata.normalize("NFD", "é 100%.txt")).touch()
    (tmp_path / "bagit.txt").write_text("BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-16\n")
    (tmp_path / "manifest-md5.txt").write_text("0" * 32 + " data/é 100%25.txt\n", "utf-16")
    found = read_bag(tmp_path)
    assert found.faults == []
    assert [(tmp_path / path).is_file() for path in found.expected] == [True]


def test_a_public_copy_may_lack_its_masters(bagged, verify):
    for master in list(bagged.rglob("*.tif")):
        master.unlink()
    assert rules(verify(bagged, without=["master"])) == []


def test_verify_reads_each_file_once_for_both_purposes(signed, verify, monkeypatch):
    bagit.make_bag(str(signed), checksums=["md5", "sha512"])
    opened, real_open = [], source.Source.open
    monkeypatch.setattr(source.Source, "open", lambda path: opened.append(path) or real_open(path))
    assert verify(signed).ok
    assert opened.count(signed / f"data/{PAGE}.tif") == 1


@pytest.mark.parametrize("inside", ["", f"data/{ISSUE}"], ids=["the batch", "one issue"])
def test_sign_inside_a_bag_leaves_a_valid_bag(batch, sign, key_file, inside):
    bagit.make_bag(str(batch), {"Source-Organization": "A library"}, checksums=["md5", "sha1"])
    assert sign(batch / inside, key=key_file).ok
    confirm(batch)
    assert bagit.Bag(str(batch)).info["Source-Organization"] == "A library"


def test_a_file_that_is_gone_is_dropped_and_said_to_be(signed):
    (signed / "notes.txt").touch()
    bagit.make_bag(str(signed))
    (signed / "data/notes.txt").unlink()
    [note] = update_bag(signed, [], {})
    assert "data/notes.txt" in note
    confirm(signed)


def test_sign_writes_nothing_into_a_bag_that_it_could_not_keep_valid(tmp_path, batch, sign):
    bagit.make_bag(str(batch), checksums=["sha256"])
    append(batch / MANIFEST, b"nonsense\n")
    before = snapshot(batch)
    with pytest.raises(NdnpError, match=MANIFEST):
        sign(batch)
    assert snapshot(batch) == before
