"""Ingest level 0: checksum manifests and bags."""

import hashlib
import subprocess
import sys
import unicodedata

import bagit
import pytest

from deposits import deposit, found, levels
from ndnp import NdnpError
from support import tool

FILES = {"a.txt": b"One\n", "sub folder/café (2).txt": b"Two\n"}
OTHER = "sub folder/café (2).txt"


def listing(line="{digest}  {path}\n", algorithm="sha256"):
    return "".join(
        line.format(digest=hashlib.new(algorithm, content).hexdigest(), path=path)
        for path, content in FILES.items()
    )


@pytest.fixture
def folder(tmp_path):
    return deposit(tmp_path / "deposit", FILES)


@pytest.fixture
def manifest(tmp_path):
    (tmp_path / "sums").write_bytes(listing().encode())
    return tmp_path / "sums"


@pytest.mark.parametrize(
    "content",
    [
        listing("{digest} *./{path}\r\n", "md5").encode("utf-8-sig"),
        listing("SHA512 ({path}) = {digest}\n", "sha512").encode(),
        listing("SHA2-256({path})= {digest}\n").encode(),
        listing("{digest}  deposit/{path}\n", "sha1").encode(),
        (listing() + "\n# And again\n" + listing(algorithm="md5")).encode(),
        listing().replace("/", "\\").encode("utf-16"),
        unicodedata.normalize("NFD", listing()).encode(),
    ],
    ids=["md5sum", "BSD", "OpenSSL", "from above", "two digests", "Windows", "macOS"],
)
def test_every_style_of_manifest(folder, manifest, inspect, content):
    manifest.write_bytes(content)
    report = inspect(folder, manifest=manifest)
    assert (found(report), report.summary["integrity"]) == ([], {"intact": 2})


@pytest.mark.skipif(sys.platform != "linux", reason="needs GNU tools, and such names")
def test_what_sha256sum_writes_for_awkward_names(folder, inspect):
    names = [*FILES, "back\\slash\nand line.txt"]
    deposit(folder, {names[-1]: b"Three\n"})
    sums = subprocess.run([tool("sha256sum"), *names], cwd=folder, capture_output=True, check=True)
    deposit(folder, {"SHA256SUMS": sums.stdout})
    report = inspect(folder, manifest=folder / "SHA256SUMS")
    assert (found(report), report.summary["integrity"]) == ([], {"intact": 3, "not-checked": 1})


def test_without_a_manifest_integrity_is_not_checked_and_does_not_block(folder, inspect):
    report = inspect(folder)
    assert {(file.integrity, file.ingest_level) for file in report.files} == {("not-checked", 4)}
    assert "not checked" in report.notes[0]


@pytest.mark.parametrize(
    ("name", "content", "rule"),
    [
        ("a.txt", b"Changed\n", "manifest.changed"),
        ("new.txt", b"New\n", "manifest.unlisted"),
        ("a.txt", None, "file.missing"),
    ],
)
def test_a_manifest_is_reconciled_both_ways(folder, manifest, inspect, name, content, rule):
    (folder / name).write_bytes(content) if content else (folder / name).unlink()
    report = inspect(folder, manifest=manifest)
    assert (found(report), report.ok) == ([(name, rule)], False)
    assert (levels(report).get(name), levels(report)[OTHER]) == (None, 4)
    assert report.summary["ingest_level"] is None
    assert [each.path for each in report.objects if each.status == "invalid"] == [name]


def test_entries_outside_the_paths_are_counted_and_not_read(folder, manifest, inspect):
    report = inspect(folder / "a.txt", manifest=manifest)
    assert (found(report), report.summary["integrity"]) == ([], {"intact": 1})
    assert "1 of the 2 files" in report.notes[0]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "lists no file"),
        (listing() + "a.txt\n", "line 3: This is neither"),
        (f"{'0' * 63}  a.txt", "line 1: No known digest of 63 digits"),
        (f"TIGER (a.txt) = {'0' * 48}", "line 1: No TIGER digest"),
        (listing() + f"{'0' * 64}  a.txt", "line 3: .* second, different digest"),
    ],
)
def test_a_mistake_in_a_manifest_is_named(folder, manifest, inspect, text, complaint):
    manifest.write_bytes(text.encode())
    with pytest.raises(NdnpError, match=f"sums.*{complaint}"):
        inspect(folder, manifest=manifest)


def test_a_bag_is_found_and_reconciled(folder, inspect):
    bagit.make_bag(str(folder), checksums=["md5", "sha512"])
    report = inspect(folder)
    assert found(report) == []
    assert {file.integrity for file in report.files if "tagman" not in file.path} == {"intact"}
    deposit(folder, {"data/a.txt": b"Six\n", "data/new.txt": b"New\n"})
    (folder / "data" / OTHER).unlink()
    assert found(inspect(folder.parent)) == [
        ("deposit/data/a.txt", "bag.changed"),
        ("deposit/data/new.txt", "bag.unlisted"),
        (f"deposit/data/{OTHER}", "file.missing"),
    ]


@pytest.mark.parametrize(
    ("line", "encoding"),
    [
        ("{digest}  in\\café.txt   \r\n", "utf-8"),
        ("{digest} *in/café.txt\r\n", "cp1252"),
        ("{digest} *in/café.txt\r\n", "cp850"),
        ("{digest}  C:\\Users\\Scans\\in\\café.txt\r\n", "utf-8"),
        ("{digest}  \\\\server\\share\\in\\café.txt\r\n", "utf-8"),
        ("{digest}  /Volumes/Drive/in/café.txt\n", "utf-8"),
        (
            "Algorithm  Hash  Path\r\n---------  ----  ----\r\nMD5  {digest}  E:\\in\\café.txt  ",
            "utf-16",
        ),
        (
            '#TYPE FileHash\n"Algorithm","Hash","Path"\n"MD5","{digest}","E:\\in\\café.txt"',
            "utf-8-sig",
        ),
    ],
)
def test_a_manifest_made_on_another_computer(tmp_path, inspect, line, encoding):
    text = line.format(digest=hashlib.md5(b"Text").hexdigest().upper())
    deposit(tmp_path, {"files/in/café.txt": b"Text", "sums": text.encode(encoding)})
    report = inspect(tmp_path / "files", manifest=tmp_path / "sums")
    assert (found(report), report.files[0].integrity) == ([], "intact")
    deposit(tmp_path, {"files/in/café.txt": b"Test"})
    report = inspect(tmp_path / "files", manifest=tmp_path / "sums")
    assert found(report) == [("in/café.txt", "manifest.changed")]
