"""ZIP, TAR and gzip, their members, and bags in them."""

import gzip
import hashlib
import random
import tarfile
import tempfile
import zipfile
import zlib

import pytest

from archives import tarred, zipped
from deposits import deposit, found, image
from image_files import patched
from ndnp import limits
from ndnp.formats.containers import expansion, members

BROKEN = "not-well-formed"
TIFF, LONG = image("TIFF"), "ü" * 90 + "/b.txt"
FILES = {"in/a.tif": TIFF, "cut.png": image("PNG")[:-20], LONG: b"Text"}
ZIP, TAR, GZIP = (
    zipped({"a.txt": b"Text" * 99}),
    tarred({"a.txt": b"A", "b.txt": b"B"}),
    gzip.compress(b"Text"),
)
PACKINGS = {
    "stored.zip": lambda files: zipped(files, zipfile.ZIP_STORED),
    "deflate.zip": zipped,
    "bzip2.zip": lambda files: zipped(files, zipfile.ZIP_BZIP2),
    "lzma.zip": lambda files: zipped(files, zipfile.ZIP_LZMA),
    "pax.tar": tarred,
    "gnu.tar": lambda files: tarred(files, tarfile.GNU_FORMAT),
    "a.tgz": lambda files: gzip.compress(tarred(files)[:700]) + gzip.compress(tarred(files)[700:]),
}


@pytest.mark.parametrize("small", [0, limits.MB])
@pytest.mark.parametrize("name", PACKINGS)
def test_members_are_inspected_in_place(tmp_path, inspect, monkeypatch, name, small):
    monkeypatch.setattr(members, "_SMALL", small)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "no such folder"))
    report = inspect(deposit(tmp_path, {name: PACKINGS[name](FILES)}), deep=True)
    above = "a.tgz!/a.tar" if name == "a.tgz" else name
    inner = {f.path.removeprefix(f"{above}!/"): f for f in report.files if f.archive == above}
    assert {path: file.sha256 for path, file in inner.items()} == {
        path: hashlib.sha256(content).hexdigest() for path, content in FILES.items()
    }
    assert (inner["in/a.tif"].puid, inner["in/a.tif"].ingest_level) == ("fmt/353", 4)
    assert found(report) == [(f"{above}!/cut.png", "png.truncated")]
    assert (report.files[0].status, report.summary["ingest_level"]) == ("valid", 0)
    assert report.summary["bytes"] == report.files[0].size


def test_what_macos_adds_is_not_a_broken_image(tmp_path, inspect):
    litter = {
        "._a.tif": b"\0\5\x16\7\0\2\0\0Mac OS X        " + bytes(60),
        ".DS_Store": b"\0\0\0\1Bud1" + bytes(60),
    }
    report = inspect(deposit(tmp_path, {"a.zip": zipped(litter), **litter}))
    puids = {file.path: file.puid for file in report.files}
    assert [puids[f"a.zip!/{name}"] for name in litter] == [puids[name] for name in litter]
    assert report.ok


def test_compressed_data_is_read_at_any_place(monkeypatch):
    for name, value in {
        "_INPUT": 50,
        "_OUTPUT": 70,
        "_STEP": 200,
        "_RECENT": 3,
        "_LASTING": 8,
    }.items():
        monkeypatch.setattr(expansion, name, value)
    chance = random.Random(1)
    data = bytes(chance.choices(b"abc", k=20_000))
    packed = b"".join(gzip.compress(data[at : at + 7000]) for at in range(0, len(data), 7000))
    reader = expansion.Expansion(
        lambda at, size: packed[at : at + size], lambda: zlib.decompressobj(31), chained=True
    )
    for at, size in ((chance.randrange(21_000), chance.randrange(900)) for _ in range(300)):
        assert reader.read_at(at, size) == data[at : at + size]


def in_both_headers(distance, new):
    return patched(patched(ZIP, b"PK\3\4", distance, new), b"PK\1\2", distance + 2, new)


FAULTS = {
    "cut.zip": (ZIP[:-9], BROKEN, "archive.truncated"),
    "text.zip": (b"Not an archive", BROKEN, "archive.structure"),
    "directory.zip": (ZIP.replace(b"PK\1\2", b"PK??"), BROKEN, "archive.structure"),
    "count.zip": (patched(ZIP, b"PK\5\6", 10, b"\2"), BROKEN, "archive.structure"),
    "checksum.zip": (in_both_headers(14, b"????"), BROKEN, "archive.damaged"),
    "size.zip": (in_both_headers(22, b"\1"), BROKEN, "archive.damaged"),
    "data.zip": (patched(ZIP, b"a.txt", 5, b"\xff\xff"), BROKEN, "archive.damaged"),
    "other name.zip": (ZIP.replace(b"a.txt", b"b.txt", 1), BROKEN, "archive.damaged"),
    "word.docx": (in_both_headers(14, b"????"), BROKEN, "archive.damaged"),
    "twice.zip": (zipped([("a.txt", "A"), ("a.txt", "B")]), "valid", "archive.irregular"),
    "outside.zip": (zipped({"../a.txt": b"A"}), "valid", "archive.irregular"),
    "cut.tar": (TAR[:1024], BROKEN, "archive.truncated"),
    "header.tar": (TAR.replace(b"b.txt", b"c.txt"), BROKEN, "archive.structure"),
    "zeros.tar": (TAR[:1024] + bytes(1024) + TAR, BROKEN, "archive.structure"),
    "one block.tar": (TAR[:2560], "valid", "archive.irregular"),
    "cut.gz": (GZIP[:-1], BROKEN, "archive.truncated"),
    "checksum.gz": (GZIP[:-5] + b"?" + GZIP[-4:], BROKEN, "archive.damaged"),
    "length.gz": (GZIP[:-1] + b"?", BROKEN, "archive.damaged"),
    "flags.gz": (GZIP[:3] + b"\x80" + GZIP[4:], BROKEN, "archive.damaged"),
    "tail.gz": (GZIP + b"more", "not-valid", "archive.structure"),
}


@pytest.mark.parametrize("name", FAULTS)
def test_one_fault_gives_one_finding(judge, name):
    content, status, rule = FAULTS[name]
    file, rules = judge(name, content)
    assert (file.status, [each for each in rules if each != "inspect.extension"]) == (
        status,
        [rule],
    )


def test_what_cannot_be_read_is_not_passed(tmp_path, inspect):
    files = {
        "locked.zip": in_both_headers(6, b"\1"),
        "method.zip": in_both_headers(8, b"\x09"),
        "link.tar": tarred({"link": "../elsewhere"}),
        "a.epub": zipped({"mimetype": b"application/epub+zip"}, zipfile.ZIP_STORED),
    }
    report = inspect(deposit(tmp_path, files))
    assert [file.path for file in report.files if file.status != "unchecked"] == ["link.tar"]
    assert found(report) == [
        ("link.tar!/link", "inspect.skipped"),
        ("locked.zip", "inspect.restricted"),
        ("locked.zip!/a.txt", "archive.unread"),
        ("method.zip!/a.txt", "archive.unread"),
    ]


@pytest.mark.parametrize(
    ("limit", "name", "content"),
    [
        ({"ARCHIVE_DEPTH": 2}, "a.zip", zipped({"b.zip": zipped({"c.zip": ZIP})})),
        ({"ARCHIVE_MEMBERS": 2}, "a.zip", zipped(FILES)),
        ({"ARCHIVE_MEMBERS": 3}, "a.zip", zipped({"b.tar": TAR, "c.tar": TAR})),
        ({"ARCHIVE_DESCRIPTION": 500}, "a.zip", zipped(FILES)),
        ({"ARCHIVE_BYTES": 0}, "a.gz", gzip.compress(bytes(900_000))),
        ({"ARCHIVE_BYTES": 0}, "a.zip", zipped({"a": bytes(900_000)})),
    ],
)
def test_an_archive_past_a_limit_fails(tmp_path, inspect, monkeypatch, limit, name, content):
    monkeypatch.setattr(limits, *next(iter(limit.items())))
    report = inspect(deposit(tmp_path, {name: content}))
    [path] = (path for path, rule in found(report) if rule == "archive.limit")
    assert not report.ok
    assert [file.status for file in report.files if file.path == path] == ["unchecked"]


PAYLOAD = {"data/a.tif": TIFF, "data/b.txt": b"Text"}
BAG = {
    "bagit.txt": b"BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
    "manifest-md5.txt": "".join(
        f"{hashlib.md5(content).hexdigest()}  {name}\n" for name, content in PAYLOAD.items()
    ).encode(),
    **PAYLOAD,
}


@pytest.mark.parametrize(("name", "folder"), [("deflate.zip", "bag/"), ("pax.tar", "./")])
@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, []),
        ({"data/b.txt": b"Test"}, [("data/b.txt", "bag.changed")]),
        ({"data/b.txt": None}, [("data/b.txt", "file.missing")]),
        ({"data/c.txt": b"More"}, [("data/c.txt", "bag.unlisted")]),
        ({"bag-info.txt": b"Payload-Oxum: 1.1\n"}, [("bag-info.txt", "bag.oxum")]),
    ],
)
def test_a_packed_bag_is_checked_as_a_bag(tmp_path, inspect, name, folder, change, expected):
    files = {folder + path: content for path, content in (BAG | change).items() if content}
    report = inspect(deposit(tmp_path, {name: PACKINGS[name](files)}))
    above = f"{name}!/{folder.removeprefix('./')}"
    assert found(report) == [(above + path, rule) for path, rule in expected]
    assert {f.path: f.integrity for f in report.files}[f"{above}data/a.tif"] == "intact"
    assert report.summary["ingest_level"] == (None if expected else 4)
