"""The files on disk against those listed, and file systems that misbehave."""

import os
import shutil
import sys

import pytest
from PIL import Image

from ndnp import limits
from support import ISSUE, ISSUE_DIR, PAGE, replace_in, rules

posix = pytest.mark.skipif(os.name != "posix", reason="needs links and pipes")


def only(report):
    [found] = report.findings
    return found.rule, found.path


def test_a_missing_file_is_named_and_only_its_issue_fails(batch, validate):
    (batch / f"{PAGE}.pdf").unlink()
    report = validate(batch)
    assert only(report) == ("file.missing", f"{PAGE}.pdf")
    assert [item.path for item in report.objects if item.status != "valid"] == ["batch.xml", ISSUE]


def test_a_missing_or_broken_mets_does_not_make_strays_of_its_pages(batch, validate):
    (batch / ISSUE).write_text("<mets")
    assert only(validate(batch)) == ("xml.truncated", ISSUE)
    (batch / ISSUE).unlink()
    assert only(validate(batch)) == ("file.missing", ISSUE)


@pytest.mark.parametrize("given", ["", ISSUE])
@pytest.mark.parametrize("name", ["0003.tiff", "003.tif", "0003 (1).tif", "0003.tif.bak"])
def test_a_near_miss_is_suggested(batch, validate, given, name):
    (batch / f"{PAGE}.tif").rename(batch / ISSUE_DIR / name)
    [missing] = [f for f in validate(batch / given).findings if f.rule == "file.missing"]
    assert missing.message.endswith(f"{name}?")


def test_an_unrelated_stray_is_not_suggested(batch, validate):
    (batch / f"{PAGE}.tif").rename(batch / ISSUE_DIR / "notes.txt")
    report = validate(batch)
    assert rules(report) == ["file.missing", "file.stray"]
    assert not any("Did you mean" in found.message for found in report.findings)


def test_letter_case_counts_and_the_file_is_still_checked(batch, validate):
    # In two steps, as Wine ignores a change of case alone.
    renamed = (batch / f"{PAGE}.jp2").rename(batch / "aside").rename(batch / f"{PAGE}.JP2")
    assert only(validate(batch)) == ("file.wrong-case", f"{PAGE}.jp2")
    renamed.write_bytes(renamed.read_bytes()[:50_000])
    assert rules(validate(batch)) == ["file.wrong-case", "jp2.truncated"]


@pytest.mark.parametrize(
    ("name", "rule", "severity"),
    [
        ("notes.txt", "file.stray", "warning"),
        ("0003_1.xml", "file.stray", "warning"),
        ("Thumbs.db", "file.clutter", "info"),
        ("._0003.tif", "file.clutter", "info"),
    ],
)
def test_a_file_that_nothing_refers_to(batch, validate, name, rule, severity):
    (batch / ISSUE_DIR / name).write_text("x")
    report = validate(batch)
    assert only(report) == (rule, f"{ISSUE_DIR}/{name}")
    assert report.findings[0].severity == severity
    assert report.ok
    assert validate(batch, strict=True).ok == (severity == "info")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
def test_a_name_that_is_not_utf8(batch, validate, sign):
    (batch / os.fsdecode(b"caf\xe9_1.xml")).write_text("x")
    assert rules(validate(batch)) == ["file.name-encoding"]
    assert sign(batch).ok


@pytest.mark.parametrize("extension", ["tif", "jp2", "pdf", "xml"])
def test_an_empty_file(batch, validate, extension):
    (batch / f"{PAGE}.{extension}").write_bytes(b"")
    assert only(validate(batch)) == ("file.empty", f"{PAGE}.{extension}")


def test_a_png_named_jp2(batch, validate):
    Image.new("L", (8, 8)).save(batch / f"{PAGE}.jp2", "PNG")
    report = validate(batch)
    assert only(report) == ("file.wrong-format", f"{PAGE}.jp2")
    assert "PNG" in report.findings[0].message


def test_one_bad_file_hides_no_other(batch, validate):
    damaged = [f"{PAGE}.{extension}" for extension in ("jp2", "pdf", "tif", "xml")]
    for path in damaged:
        data = (batch / path).read_bytes()
        (batch / path).write_bytes(data[: len(data) // 2])
    assert sorted({found.path for found in validate(batch).findings}) == damaged


def test_files_may_be_absent_but_those_present_are_checked(batch, validate):
    (batch / f"{PAGE}.tif").unlink()
    report = validate(batch, without=["master"])
    assert report.ok and report.partial and report.counts["absent"] == 1
    (batch / ISSUE_DIR / "0004.tif").write_bytes(b"")
    assert rules(validate(batch, without=["master"])) == ["file.empty"]


def test_a_file_past_the_limit_is_not_read(batch, validate):
    os.truncate(batch / f"{PAGE}.xml", limits.XML_BYTES + 1)
    assert only(validate(batch)) == ("file.too-large", f"{PAGE}.xml")


def test_folders_nested_past_the_limit(batch, validate):
    batch.joinpath(*"d" * (limits.FOLDER_DEPTH + 2)).mkdir(parents=True)
    assert rules(validate(batch)) == ["file.too-deep"]


@posix
@pytest.mark.parametrize("path", [f"{PAGE}.tif", ISSUE, "batch.xml"])
@pytest.mark.parametrize("make", ["mkfifo", "mkdir"])
def test_a_pipe_or_folder_in_place_of_a_file(batch, validate, path, make):
    (batch / path).unlink()
    getattr(os, make)(batch / path)
    assert only(validate(batch)) == ("file.not-regular", path)


@posix
@pytest.mark.parametrize("path", [f"{PAGE}.tif", ISSUE, "batch.xml"])
def test_a_link_that_leaves_the_batch(batch, tmp_path, validate, sign, verify, path):
    sign(batch)
    outside = shutil.move(batch / path, tmp_path / "outside")
    (batch / path).symlink_to(outside)
    assert only(validate(batch)) == ("path.outside", path)
    assert only(verify(batch)) == ("path.outside", path)


@posix
def test_a_link_inside_the_batch_is_followed(batch, validate):
    (batch / f"{PAGE}.tif").rename(batch / "master.tif")
    (batch / f"{PAGE}.tif").symlink_to(batch / "master.tif")
    assert rules(validate(batch)) == []


@posix
def test_links_that_loop(batch, validate):
    (batch / ISSUE_DIR / "again").symlink_to(batch)
    assert only(validate(batch)) == ("file.stray", f"{ISSUE_DIR}/again")
    (batch / ISSUE_DIR / "again").unlink()
    (batch / f"{PAGE}.tif").unlink()
    (batch / f"{PAGE}.tif").symlink_to("0003.tif")
    assert only(validate(batch)) == ("file.unreadable", f"{PAGE}.tif")


@pytest.mark.parametrize(
    ("on_disk", "written"),
    [("page one.pdf", "page%20one.pdf"), ("cafe\u0301.pdf", "caf\u00e9.pdf")],
)
def test_a_name_spelt_another_ordinary_way(batch, validate, on_disk, written):
    (batch / f"{PAGE}.pdf").rename(batch / ISSUE_DIR / on_disk)
    replace_in(batch / ISSUE, "0003.pdf", written)
    assert rules(validate(batch)) == ["batch.file-name"]
