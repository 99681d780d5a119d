"""What `inspect` takes a file for, and which files it finds."""

import csv
import os
import sys

import pikepdf
import pytest
from jpylyzer import jpylyzer

from deposits import deposit, found, image, levels, pdf, sample
from ndnp import NdnpError, limits
from ndnp.reports.render import render
from support import rules

TIFF, PNG, PDF = image("TIFF", dpi=(300, 300)), image("PNG"), pdf()
XML = b'<?xml version="1.0"?>\n<note/>\n'
COPY_LIMIT = pikepdf.Encryption(owner="secret", allow=pikepdf.Permissions(extract=False))
PASSWORD = pikepdf.Encryption(owner="secret", user="secret")
EXTENSION, UNKNOWN = ["inspect.extension"], ["inspect.unidentified"]

#: The name and content; then the PUID, status, ingest level and rules.
SOUND = [
    ("a.tif", TIFF, "fmt/353", "valid", 4, []),
    ("A.TIFF", TIFF, "fmt/353", "valid", 4, []),
    ("no extension", TIFF, "fmt/353", "valid", 4, []),
    ("tiff.pdf", TIFF, "fmt/353", "valid", 4, EXTENSION),
    ("a.jp2", image("JPEG2000"), "x-fmt/392", "valid", 4, []),
    ("a.j2k", image("JPEG2000", no_jp2=True), "fmt/1794", "valid", 4, []),
    ("a.jpg", image("JPEG"), "fmt/43", "valid", 4, []),
    ("a.pdf", PDF, "fmt/276", "valid", 4, []),
    ("a.xml", XML, "fmt/101", "valid", 4, []),
    ("undeclared.xml", b"<note/>", "fmt/101", "valid", 4, []),
    ("a.txt", "Café\n".encode(), "x-fmt/111", "valid", 4, []),
    ("controls.txt", b"\0\1\2", "x-fmt/111", "valid", 4, []),
    (
        "about PDF.txt",
        b"A PDF starts with %PDF-1.4 and has 1 0 obj.\n",
        "x-fmt/111",
        "valid",
        4,
        [],
    ),
    ("README", b"Read me.\n", "x-fmt/111", "valid", 4, []),
    ("LISEZMOI", "Déjà lu.\n".encode("latin-1"), "x-fmt/111", "valid", 4, ["text.encoding"]),
    ("wide.txt", "Café".encode("utf-16"), "x-fmt/111", "valid", 4, []),
    ("a.md", b"<div>Read me.", "fmt/1149", "valid", 4, []),
    ("excel.csv", b"a;Caf\xe9\r\n", "x-fmt/18", "valid", 4, ["text.encoding"]),
    ("a.csv", b"a,b\n1,2\n", "x-fmt/18", "valid", 4, []),
    ("a.html", b"<!DOCTYPE html><html><title>A</title><p>One", "fmt/471", "valid", 4, []),
    ("a.png", PNG, "fmt/11", "valid", 4, []),
    ("png.jp2", PNG, "fmt/11", "valid", 4, EXTENSION),
    ("a.bmp", image("BMP"), "fmt/116", "unchecked", 2, []),
    ("noise.csv", bytes(range(1, 200, 3)), None, "unchecked", 0, UNKNOWN),
    ("empty", b"", None, "unchecked", 0, UNKNOWN),
    ("limited.pdf", pdf(encryption=COPY_LIMIT), "fmt/276", "valid", 1, ["inspect.restricted"]),
    (
        "locked.pdf",
        pdf(encryption=PASSWORD),
        "fmt/276",
        "unchecked",
        1,
        ["inspect.restricted", "pdf.password"],
    ),
]
#: The name and content; then the MIME type of the format that it is a broken file of.
BROKEN = [
    ("empty.tif", b"", "tiff"),
    ("empty.pdf", b"", "pdf"),
    ("empty.jp2", b"", "jp2"),
    ("words.tif", b"This is only text.\n", "tiff"),
    ("header.tif", b"XX" + TIFF[2:], "tiff"),
    ("chance.tif", b"\1" * 40 + b"<html></html>" + b"\1" * 40, "tiff"),
    ("half.dat", TIFF[: len(TIFF) // 2], "tiff"),
    ("header.jp2", b"\0" * 12 + sample("jp2")[12:], "jp2"),
    ("codestream.jp2", image("JPEG2000", no_jp2=True), "jp2"),
    ("half.jpg", image("JPEG")[:-40], "jpeg"),
    ("header.pdf", PDF.replace(b"%PDF-", b"%XYZ-"), "pdf"),
    ("header.txt", PDF.replace(b"%PDF-", b"%XYZ-").replace(b"\xbf\xf7\xa2\xfe", b"abcd"), "pdf"),
    ("bytes.txt", b"Caf\xe9\n", "plain"),
    ("open.xml", XML.replace(b"/>", b">"), "xml"),
]


@pytest.mark.parametrize("case", SOUND, ids=lambda case: case[0])
def test_a_sound_file_is_known_by_its_content(tmp_path, inspect, case):
    name, content, *expected = case
    report = inspect(deposit(tmp_path, {name: content}))
    [file] = report.files
    assert [file.puid, file.status, file.ingest_level, rules(report)] == expected
    assert report.ok


@pytest.mark.parametrize("case", BROKEN, ids=lambda case: case[0])
def test_a_broken_file_is_a_broken_file_of_its_format(tmp_path, inspect, case):
    name, content, subtype = case
    report = inspect(deposit(tmp_path, {name: content}))
    [file] = report.files
    assert file.status in ("not-valid", "not-well-formed")
    assert file.mime.endswith(f"/{subtype}")
    assert (report.ok, report.objects[0].status) == (False, "invalid")


def test_without_pronom_the_modules_still_judge_and_the_report_says_so(
    tmp_path, inspect, monkeypatch
):
    monkeypatch.setitem(sys.modules, "pygfried", None)
    files = {"a.tif": TIFF, "cut": TIFF[:-9], "README": b"Read me.", "z.bin": b"\1\2"}
    report = inspect(deposit(tmp_path, files))
    statuses = [file.status for file in report.files]
    assert statuses == ["valid", "valid", "not-well-formed", "unchecked"]
    assert any("PRONOM was not consulted" in note for note in report.notes)


#: The list has these two as not valid by jpylyzer 2.2.1. They are high-throughput codestreams, and
#: that release passes both as such (`--format jhc`). It fails them as codestreams of Part 1, as
#: it does the two others of their kind that the list has as valid; so does `--module j2c`.
MISLISTED = {"more-formats": ["jpeg2000/grok-ht.jhc", "jpeg2000/ojph-ht.jhc"]}


@pytest.mark.parametrize("corpus", ["formats", "more-formats"])
def test_the_public_corpus(shared, inspect, corpus):
    with (shared / corpus / "expected.tsv").open(encoding="utf-8") as table:
        verdicts = {row["path"]: row["verdict"] for row in csv.DictReader(table, delimiter="\t")}
    for path in MISLISTED.get(corpus, ()):
        tree = jpylyzer.checkOneFile(str(shared / corpus / path), validationFormat="jhc")
        assert tree.findtext("isValid") == "True"
        assert not inspect(shared / corpus / path, module="j2c").ok
        verdicts[path] = "valid"
    report = inspect(shared / corpus)
    statuses = {file.path: file.status for file in report.files if file.path in verdicts}
    # The line between not valid and not well-formed is not compared: jpylyzer draws none, and
    # JHOVE draws it by where its parser stops.
    words = {"valid": "valid", "not-valid": "invalid", "not-well-formed": "invalid"}
    assert {path: words.get(status) for path, status in statuses.items()} == {
        path: words[verdict] for path, verdict in verdicts.items()
    }
    errors = {finding.path for finding in report.findings if finding.severity == "error"}
    assert errors == {path for path, verdict in verdicts.items() if verdict != "valid"}


@pytest.mark.parametrize(
    ("module", "content", "status"),
    [
        ("TIFF-hul", PNG, "not-well-formed"),
        ("JPEG2000-hul", image("JPEG2000", no_jp2=True), "valid"),
        ("jp2", image("JPEG2000", no_jp2=True), "not-well-formed"),
        ("png", PNG, "valid"),
        ("xml", b"<a/>", "valid"),
        ("ASCII-hul", "é".encode(), "not-well-formed"),
        ("UTF8-hul", "é".encode(), "valid"),
        ("utf-8", "é".encode("utf-16"), "not-well-formed"),
    ],
)
def test_a_module_can_be_forced(judge, module, content, status):
    assert judge("a", content, module=module)[0].status == status


def test_a_huge_file_is_identified_by_its_module(judge, monkeypatch):
    monkeypatch.setattr(limits, "SIEGFRIED_BYTES", 9)
    named, misnamed = judge("a.png", PNG)[0], judge("a.gif", PNG)[0]
    assert (named.format, named.puid) == ("PNG", "fmt/11")
    assert misnamed.format == "Portable Network Graphics"


def test_an_unknown_module_is_refused(judge):
    with pytest.raises(NdnpError, match=r"no module “mp3”\. Choose one of aiff, "):
        judge("a", b"", module="mp3")


def test_a_run_that_validates_nothing_says_so(tmp_path, inspect):
    report = inspect(deposit(tmp_path, {"a.bmp": image("BMP")}))
    assert render(report).endswith(b"Nothing was validated: no errors.\n")


def test_paths_are_relative_to_one_path_and_begin_as_given_with_several(
    tmp_path, inspect, monkeypatch
):
    monkeypatch.chdir(deposit(tmp_path, {"one/in/a.tif": TIFF, "two/b.bmp": image("BMP")}))
    assert levels(inspect("one")) == {"in/a.tif": 4}
    assert levels(inspect("two/b.bmp")) == {"b.bmp": 2}
    report = inspect("./one/", "two/b.bmp", "one/in")
    assert levels(report) == {"one/in/a.tif": 4, "two/b.bmp": 2}
    assert [each["ingest_level"] for each in report.summary["paths"]] == [4, 2, 4]
    assert report.summary["ingest_level"] == 2


@pytest.mark.parametrize(("path", "complaint"), [("absent", "Cannot inspect"), ("", "no file in")])
def test_nothing_to_inspect_is_not_a_pass(tmp_path, inspect, path, complaint):
    with pytest.raises(NdnpError, match=complaint):
        inspect(tmp_path / path)


@pytest.mark.skipif(sys.platform == "win32", reason="needs pipes and links")
def test_pipes_and_links_are_not_followed(tmp_path, inspect):
    folder = deposit(tmp_path, {"in/a.tif": TIFF, "out.tif": TIFF}) / "in"
    os.mkfifo(folder / "pipe.tif")
    links = {"loop": "loop", "up": ".", "out.tif": "../out.tif", "same.tif": "a.tif"}
    for name, target in links.items():
        (folder / name).symlink_to(target)
    report = inspect(folder)
    skipped = ["loop", "out.tif", "pipe.tif", "up"]
    assert found(report) == [(name, "inspect.skipped") for name in skipped]
    assert levels(report) == {"a.tif": 4, "same.tif": 4, **dict.fromkeys(skipped)}
    with pytest.raises(NdnpError, match="pipe, socket or device"):
        inspect(folder / "pipe.tif")


@pytest.mark.skipif(sys.platform != "linux", reason="needs names of any bytes")
def test_a_name_that_is_not_utf8(tmp_path, inspect):
    report = inspect(deposit(tmp_path, {os.fsdecode(b"caf\xe9/\x1b[2J.tif"): TIFF}))
    assert [(file.puid, file.status) for file in report.files] == [("fmt/353", "valid")]
    assert rb"caf\xe9/\x1b[2J.tif" in render(report, "text")
    assert rb"caf\\xe9/" in render(report, "json")
