"""What the pages say, on whole, partial and broken batches."""

import shutil

import pytest

from ndnp.viewer import contents, survey
from samples.documents import write_batch_file, write_issue_mets
from samples.model import make_issue
from support import (
    FAULTY_SAMPLE,
    ISSUE,
    ISSUE_DIR,
    MISSING_ISSUE,
    PAGE,
    PRINT_ISSUE,
    REEL,
    SAMPLE,
    SECTIONED_ISSUE,
    TITLE,
    replace_in,
)
from viewing import FIRST_PAGE, Client

FAULTY_ISSUE = "sn99123456/00299000029/1901020901/1901020901.xml"


@pytest.fixture(scope="module")
def sample():
    return Client(SAMPLE)


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("/", "The Marrow Creek courier sn99123456 · 4 issues · January 5, 1901 to January 26"),
        ("/", "4 issues 6 pages 1 reel 2 targets 1 issue declared missing 1 page declared missing"),
        ("/", "Nothing is signed."),
        ("/issues?date=1901-01-19", "Not digitized, published"),
        ("/issues?lccn=sn1", "No issue matches."),
        ("/reels", "00299000017"),
        (f"/mets/{REEL}", "Reduction ratio"),
        (f"/mets/{REEL}", "Technical target 1"),
        (f"/mets/{MISSING_ISSUE}", "This issue is declared missing"),
        (f"/mets/{TITLE}", "Files"),
        (FIRST_PAGE, "Saturday, January 5, 1901 Vol. 12 No. 1"),
        (f"/page/{SECTIONED_ISSUE}/1", "Printed as January 12, 1900"),
        (f"/page/{SECTIONED_ISSUE}/3", "This page has no files"),
        (f"{FIRST_PAGE}?panel=headers", "X resolution300"),
        (f"{FIRST_PAGE}?panel=text", "NEW BRIDGE IS OPENED"),
        (f"/files/{ISSUE_DIR}", "0003.tif 1.7 MB"),
        (f"/files/{PAGE}.jp2", "1,100 \u00d7 1,500"),
    ],
)
def test_the_sample_shows(sample, url, expected):
    assert expected in sample.text(url)


@pytest.mark.parametrize(
    "url",
    [
        f"/page/{ISSUE}/0",
        f"/page/{ISSUE}/4",
        f"/page/{PAGE}.tif/1",
        "/mets/absent.xml",
        "/files/nul%00",
        "/calendar?lccn=other",
        "/report/html",
        f"/tile/{PAGE}.tif?level=0&column=2&row=0",
        f"/tile/{PAGE}.tif?level=999999999999&column=0&row=0",
    ],
)
def test_what_is_not_there_is_not_found(sample, url):
    assert sample.text(url, ".notice", status=404)


def test_pages_turn_into_the_next_issue_that_has_any(sample):
    def turn(url, name):
        return sample.tree(url).get_element_by_id(name).get("href")

    assert turn(f"{FIRST_PAGE}?format=tiff", "next") == f"/page/{ISSUE}/2?format=tiff"
    assert turn(f"/page/{SECTIONED_ISSUE}/1", "previous") == f"/page/{ISSUE}/3?"
    assert turn(f"/page/{SECTIONED_ISSUE}/3", "next") == f"/page/{PRINT_ISSUE}/1?"


def test_two_formats_show_side_by_side(sample):
    images = sample.images(f"{FIRST_PAGE}?format=tiff&beside=pdf")
    assert [image["width"] for image in images] == [1100, 550]


def test_a_line_of_xml_has_its_own_address(sample):
    lines = (SAMPLE / f"{PAGE}.xml").read_text(encoding="utf-8").splitlines()
    number = len(lines) - 8
    assert number > 1000
    shown = sample.text(f"/files/{PAGE}.xml?line={number}", "[aria-current=location] code")
    assert shown == lines[number - 1].strip()


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "iso-8859-1", "utf-8-sig"])
def test_xml_is_shown_in_its_own_encoding(batch, encoding):
    name = encoding.removesuffix("-sig")
    (batch / "a.xml").write_text(f'<?xml version="1.0" encoding="{name}"?>\n<a>Grüße</a>', encoding)
    assert Client(batch).text("/files/a.xml?line=2", "[aria-current] code") == "<a>Grüße</a>"


def test_a_damaged_or_absent_image_shows_its_finding_and_another_format():
    client, page = Client(FAULTY_SAMPLE), f"/page/{FAULTY_ISSUE}/2"
    notice = client.text(f"{page}?format=pdf", ".notice")
    assert "(file.missing)" in notice
    assert "(jp2.truncated) Showing the TIFF instead." in notice
    assert "0005.tif" in client.images(page)[0]["url"]
    assert "(jp2.truncated)" in client.text(f"{page}?format=tiff&beside=jp2", ".stage.empty")
    assert client.get(f"/thumbnail/{FAULTY_ISSUE}/2").mimetype == "image/jpeg"


def test_a_page_with_nothing_usable_still_shows_and_recovers_when_mended(batch):
    for ending in ("tif", "jp2", "pdf", "xml"):
        (batch / f"{PAGE}.{ending}").write_bytes(b"abc")
    client = Client(batch)
    assert len(client.tree(FIRST_PAGE).cssselect(".stage .notice")) == 3
    assert "The OCR cannot be shown" in client.text(f"{FIRST_PAGE}?q=county")
    assert client.get(f"/thumbnail/{ISSUE}/1").mimetype == "image/svg+xml"
    shutil.copy(SAMPLE / f"{PAGE}.jp2", batch / ISSUE_DIR)
    assert client.images(FIRST_PAGE)


def test_a_file_in_the_wrong_letter_case_can_be_looked_at(batch):
    (batch / f"{PAGE}.jp2").rename(batch / f"{PAGE}.JP2")
    assert ".jp2" in Client(batch).images(FIRST_PAGE)[0]["url"]


@pytest.mark.parametrize("content", [b"<batch", None])
def test_a_batch_opens_without_a_usable_batch_file(batch, content):
    (batch / "batch.xml").unlink()
    if content:
        (batch / "batch.xml").write_bytes(content)
    overview = Client(batch).text("/")
    assert "found by their file names" in overview
    assert "4 issues 6 pages 1 reel" in overview


def test_a_broken_mets_leads_to_its_line(batch):
    replace_in(batch / ISSUE, "</mods:mods>", "</mods:broken>")
    replace_in(batch / "batch.xml", f"./{PRINT_ISSUE}", "../elsewhere.xml")
    replace_in(batch / "batch.xml", "1901-01-19", "1901-02-30")
    client = Client(batch)
    assert ISSUE in client.text("/", ".notice")
    assert client.text("/issues", ".tag.error") == "Unreadable Unreadable"
    assert client.text("/calendar", ".month .unreadable") == "5 26"
    assert "for want of a real date: 1 issue" in client.text("/calendar")
    assert "</mods:broken>" in client.text(f"/mets/{ISSUE}", "[aria-current=location]")
    assert client.images(f"/page/{SECTIONED_ISSUE}/1")
    assert "line" in Client(batch / ISSUE).text("/", ".notice")


def test_a_lone_mets_opens():
    client = Client(SAMPLE / ISSUE)
    assert "1 issue 3 pages" in client.text("/")
    assert client.images("/page/1901010501.xml/3")


def test_the_calendar_shows_editions_missing_issues_and_gaps(batch):
    replace_in(batch / "batch.xml", '"1901-01-26" editionOrder="01"', '"1901-02-02"')
    second = f'<issue lccn="sn99123456" issueDate="1901-01-05" editionOrder="2">{ISSUE}</issue>'
    replace_in(batch / "batch.xml", "<reel ", f"{second}<reel ")
    client = Client(batch)
    assert client.text("/calendar", ".month .present a") == "5 2 12 2"
    assert client.text("/calendar", ".month .missing") == "19"
    assert client.text("/calendar", ".month .gap") == "26"
    assert client.text("/calendar", ".gaps") == "An issue was due on Saturday, January 26, 1901."


def test_a_large_batch_shows_before_its_mets_are_read(tmp_path, monkeypatch):
    issues = [make_issue(f"1901-03-{day:02}", day * 2, 2) for day in range(1, 21)]
    for issue in issues:
        (tmp_path / issue.path).parent.mkdir(parents=True)
        write_issue_mets(tmp_path / issue.path, issue)
    write_batch_file(tmp_path / "batch.xml", issues)
    read, load = [], contents.load_record
    monkeypatch.setattr(contents, "load_record", lambda *where: read.append(1) or load(*where))
    monkeypatch.setattr(survey, "SLICE_SECONDS", -1)
    client = Client(tmp_path)
    assert "20 issues 2+ pages" in client.text("/")
    assert len(read) == 1
    answers = [client.text("/survey", ".counts") for _ in issues[1:]]
    assert answers[-1].startswith("20 issues 40 pages")
    assert len(read) == 20


def test_real_signatures_show_without_passing_for_a_verify(shared):
    # One of this batch's OCR files was edited after signing, which only a verify can tell.
    state = Client(shared / "real/batch_mnhi_german_ver01").text("/", ".signatures")
    assert "2 METS with a good signature" in state
    assert "Only Verify shows" in state
    altered = Client(shared / "real/batch_nbu_manyissues_ver01").text("/", ".signatures .error")
    assert "altered after signing" in altered
