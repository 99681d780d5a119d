"""The batch file, and what must agree across a batch. Each fault gives one finding."""

import copy
import shutil

import pytest

from ndnp.batch.agreement import real_date
from samples.model import Frame
from samples.tiff import frame_tags, write_tiff
from support import (
    ISSUE,
    ISSUE_DIR,
    MISSING_ISSUE,
    PAGE,
    PRINT_ISSUE,
    REEL,
    REEL_DIR,
    SECTIONED_ISSUE,
    edit_xml,
    remove,
    replace_in,
    rules,
)

FIRST_ISSUE = "ndnp:issue[1]"


def test_the_sample_has_no_finding(batch, validate):
    report = validate(batch)
    assert report.findings == []
    assert [(item.kind, item.status) for item in report.objects] == [
        (kind, "valid") for kind in ("batch", "essay", "title", *["issue"] * 4, "reel")
    ]


@pytest.mark.parametrize(
    ("rule", "old", "new"),
    [
        ("batch.lccn", 'lccn="sn99123456" issueDate', 'lccn="SN 99-123456" issueDate'),
        ("batch.date", "1901-01-05", "1901-02-30"),
        ("batch.date", "1901-01-05", "19010105"),
        ("batch.edition", 'editionOrder="01"', 'editionOrder="0"'),
        ("batch.edition", 'editionOrder="01"', 'editionOrder="first"'),
        ("batch.reel-number", 'reelNumber="00299000017"', 'reelNumber=" "'),
        ("batch.entry-mismatch", "1901-01-05", "1901-01-06"),
        ("batch.entry-mismatch", 'editionOrder="01"', 'editionOrder="2"'),
        ("batch.entry-mismatch", 'lccn="sn99123456" issueDate', 'lccn="sn99123457" issueDate'),
        ("batch.entry-mismatch", 'reelNumber="00299000017"', 'reelNumber="00299000029"'),
        ("batch.name", "batch_sample_valid", "batch_one"),
        ("path.backslash", f"./{ISSUE}", ISSUE.replace("/", "\\")),
        ("path.outside", f"./{ISSUE}", f"../elsewhere/{ISSUE}"),
        ("path.outside", f"./{ISSUE}", f"C:\\batches\\{ISSUE}"),
        ("path.outside", f"./{ISSUE}", f"file:///{ISSUE}"),
        ("path.empty", f"./{ISSUE}", " "),
        ("file.wrong-format", "http://www.loc.gov/ndnp", "urn:other"),
        ("batch.date", ' issueDate="1901-01-05"', ""),
    ],
)
def test_a_fault_in_the_batch_file(batch, validate, rule, old, new):
    replace_in(batch / "batch.xml", old, new)
    report = validate(batch)
    assert [(found.rule, found.path) for found in report.findings] == [(rule, "batch.xml")]


@pytest.mark.parametrize("name", ["sample_valid", "batch_ne_20080529_chadron"])
def test_other_usual_names(batch, validate, name):
    replace_in(batch / "batch.xml", "batch_sample_valid", name)
    replace_in(batch / "batch.xml", '"sample"', f'"{name.removeprefix("batch_").split("_")[0]}"')
    assert rules(validate(batch.rename(batch.with_name(name)))) == []


def test_a_batch_of_nothing(tmp_path, validate):
    (tmp_path / "batch.xml").write_text('<batch xmlns="http://www.loc.gov/ndnp"/>')
    assert rules(validate(tmp_path)) == ["batch.empty"]


def test_an_issue_listed_twice(batch, validate):
    edit_xml(batch / "batch.xml", FIRST_ISSUE, lambda entry: entry.addnext(copy.copy(entry)))
    assert rules(validate(batch)) == ["batch.listed-twice"]


def test_one_issue_in_two_folders(batch, validate):
    again = MISSING_ISSUE.replace("00299000017", "print")
    shutil.copytree((batch / MISSING_ISSUE).parent, (batch / again).parent)

    def list_again(entry):
        entry.addnext(other := copy.copy(entry))
        other.text = again

    edit_xml(batch / "batch.xml", "ndnp:issue[3]", list_again)
    assert rules(validate(batch)) == ["batch.duplicate-issue"]


def test_an_issue_in_two_batches(batch, tmp_path, validate):
    other = tmp_path / "other"
    shutil.copytree((batch / MISSING_ISSUE).parent, (other / MISSING_ISSUE).parent)
    (other / "batch.xml").write_text(
        '<batch xmlns="http://www.loc.gov/ndnp"><issue lccn="sn99123456" issueDate="1901-01-19" '
        f'editionOrder="1">{MISSING_ISSUE}</issue></batch>'
    )
    [found] = validate(batch, other).findings
    assert (found.rule, found.path) == ("batch.in-two-batches", (other / MISSING_ISSUE).as_posix())
    assert (batch / MISSING_ISSUE).as_posix() in found.message


def test_a_batch_given_twice_does_not_repeat_its_own_issues(batch, validate):
    assert rules(validate(batch, batch / "batch.xml", batch / ISSUE)) == []


def test_a_file_that_serves_two_pages_is_not_signed(batch, sign):
    replace_in(batch / ISSUE, "./0004.xml", "./0003.xml")
    (batch / ISSUE_DIR / "0004.xml").unlink()
    report = sign(batch)
    errors = [(f.rule, f.path) for f in report.findings if f.severity == "error"]
    assert errors == [("batch.shared-file", ISSUE)]
    assert not (batch / ISSUE_DIR / "1901010501_1.xml").exists()


def test_a_folder_off_the_layout(batch, validate):
    (batch / "sn99123456/print").rename(batch / "sn99123456/paper")
    replace_in(batch / "batch.xml", "/print/", "/paper/")
    [found] = validate(batch).findings
    assert (found.rule, found.expected) == ("batch.layout", PRINT_ISSUE)


def test_a_file_name_off_the_layout(batch, validate):
    (batch / f"{PAGE}.pdf").rename(batch / ISSUE_DIR / "front.pdf")
    replace_in(batch / ISSUE, "0003.pdf", "front.pdf")
    assert rules(validate(batch)) == ["batch.file-name"]


@pytest.mark.parametrize(("folder", "number"), [(ISSUE_DIR, 4), (f"{REEL_DIR}/1901011201", 6)])
def test_one_scan_for_two_pages_under_different_tags(batch, validate, folder, number):
    from PIL import Image

    with Image.open(batch / f"{PAGE}.tif") as image:
        write_tiff(batch / folder / f"{number:04}.tif", image, frame_tags(Frame(number)))
    [found] = validate(batch).findings
    assert (found.rule, found.path) == ("batch.identical-images", f"{folder}/{number:04}.tif")


def lone_records(batch):
    """Leave the images out, as they repeat what the METS says and would disagree with it too."""
    for path in [*batch.rglob("*.tif"), *batch.rglob("*.jp2"), *batch.rglob("*.pdf")]:
        path.unlink()
    return {"without": ["master", "service", "derivative"]}


def test_a_reel_sequence_number_used_twice(batch, validate):
    replace_in(batch / SECTIONED_ISSUE, 'sequence number">6<', 'sequence number">3<')
    assert rules(validate(batch, **lone_records(batch))) == ["batch.reel-sequence-twice"]


def test_a_page_on_a_reel_that_is_not_listed(batch, validate):
    replace_in(batch / ISSUE, ">00299000017<", ">00299000029<")
    assert rules(validate(batch, **lone_records(batch))) == ["batch.unlisted-reel"]


def test_an_issue_outside_the_dates_of_its_reel(batch, validate):
    edit_xml(batch / REEL, "//ndnp:startDate", lambda date: setattr(date, "text", "1901-01-06"))
    [found] = validate(batch).findings
    assert (found.rule, found.path) == ("batch.outside-reel-dates", ISSUE)


def test_an_issue_outside_the_years_of_the_programme(batch, validate):
    replace_in(batch / MISSING_ISSUE, ">1901-01-19<", ">1971-01-19<")
    assert rules(validate(batch / MISSING_ISSUE)) == ["issue.year"]


def test_a_short_reel_number(batch, validate):
    replace_in(batch / REEL, ">00299000017<", ">299000017<", -1)
    assert rules(validate(batch / REEL, **lone_records(batch))) == ["reel.number-length"]


def test_a_batch_of_print_needs_no_reel(batch, validate):
    shutil.rmtree(batch / REEL_DIR)
    for _ in range(4):
        edit_xml(batch / "batch.xml", "*[contains(., '00299000017')]", remove)
    assert rules(validate(batch)) == []


@pytest.mark.parametrize("text", ["1901-1-5", "1901-W01-6", "1900-02-29", "", None])
def test_what_is_not_a_date(text):
    assert real_date(text) is None
