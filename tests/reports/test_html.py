"""The HTML report as a mail program sees it. Its script is among the viewer's Chromium tests."""

import io
import re
from base64 import b64decode
from datetime import date, timedelta

import pytest
from lxml import html
from PIL import Image

import ndnp
from ndnp.findings import Finding, InspectedFile, Report, Severity
from ndnp.reports.html import render_html
from support import FAULTY_SAMPLE, ISSUE, ISSUE_DIR, PAGE, PRINT_ISSUE, SAMPLE, flip_bit, replace_in


def parse(report):
    return html.fromstring(render_html(report).encode())


def text(tree, selector="body"):
    return " ".join(" ".join(part.text_content() for part in tree.cssselect(selector)).split())


def made(findings, **fields):
    return Report("validate", ["batch"], findings=findings, **fields)


def test_it_says_what_is_wrong_and_how_to_mend_it_and_needs_no_other_file(validate):
    report = validate(FAULTY_SAMPLE)
    tree = parse(report)
    assert text(tree, ".verdict").startswith("Not valid")
    for finding in report.findings:
        assert all(part in text(tree) for part in (finding.path, finding.message, finding.fix))
    assert all(url.startswith(("#", "data:")) for _, _, url, _ in tree.iterlinks())
    assert str(FAULTY_SAMPLE.parent) not in render_html(report)
    # No picture would show a resolution, a missing file or a unit of measurement.
    assert not tree.cssselect("img")


def test_it_is_dated_and_goes_by_reel_and_issue_too(validate):
    tree = parse(validate(FAULTY_SAMPLE))
    assert tree.xpath("//time/@datetime")[0] >= str(date.today() - timedelta(1))
    assert text(tree, "h3.reel, .issue b") == "Reel 00299000029 1901-02-09"
    assert "Error Page 1 (0004.tif) Scanned at 200 dpi" in text(tree, ".issues")
    for link in tree.cssselect(".issues a"):
        assert text(tree, f"{link.get('href')} h3 code") == link.text


def test_a_habit_is_said_once_for_its_reel_and_wrong_dates_one_by_one():
    issues = [f"sn99123456/00299000017/190101{day:02}01" for day in range(1, 9)]
    coarse = [Finding("a.b", Severity.ERROR, f"{issue}/0001.tif", "Coarse.") for issue in issues]
    dates = [Finding("c.d", Severity.WARNING, f"{issue}/m.xml", issue) for issue in issues]
    differing = Finding("a.b", Severity.ERROR, f"{issues[0]}/0002.tif", "Far too fine.")
    tree = parse(made([*coarse, differing, *dates]))
    assert text(tree, ".issues .where") == "8 files in 8 issues 0002.tif" + " m.xml" * 8


def test_pictures_are_of_the_faults_that_can_be_seen(batch, validate):
    with (batch / f"{PAGE}.tif").open("r+b") as master:
        master.seek(512 * 1000)
        master.write(bytes(512 * 800))
    for path in (PRINT_ISSUE, "batch.xml"):
        replace_in(batch / path, "1901-01-26", "1901-02-02", count=-1)
    images = {
        image.get("alt").rpartition("/")[2]: b64decode(image.get("src").partition(",")[2])
        for image in parse(validate(batch)).cssselect("img")
    }
    hole, masthead = (Image.open(io.BytesIO(images.pop(n))) for n in ("0003.tif", "0001.jp2"))
    assert (hole.height, images) == (220, {})
    assert hole.getpixel((80, 100)) < 10
    assert masthead.width > 3 * masthead.height


def test_sign_and_verify_show_signatures(batch, sign, verify):
    assert "good, ndnp-py." in text(parse(sign(batch / ISSUE)), "table")
    flip_bit(batch / f"{PAGE}.pdf")
    tree = parse(verify(batch / ISSUE.replace(".xml", "_1.xml")))
    assert text(tree, ".verdict strong") == "Not verified: 1 error."
    assert "Page 1 (0003.pdf)" in text(tree, ".issues")


def test_inspect_lists_its_files(executor):
    tree = parse(ndnp.inspect(SAMPLE / ISSUE_DIR, executor=executor))
    assert "0003.jp2" in text(tree, "table")
    assert "image/jp2" in text(tree, "table")
    assert "x_resolution300" in text(tree, "details")


def test_every_one_of_very_many_findings_and_files_is_there():
    paths = [f"reel/{number:05}.tif" for number in range(50_000)]
    findings = [Finding("file.missing", Severity.ERROR, path, "It is gone.") for path in paths]
    files = [InspectedFile(f"{n}.jp2", None, None, None, "unchecked", None, {}) for n in range(500)]
    page = render_html(made(findings, files=files))
    assert {*paths, *(file.path for file in files)} <= set(re.findall(r"[\w/]+\.\w+", page))
    assert len(page) < 1_000_000


@pytest.mark.parametrize("count", [1, 30])
def test_text_from_files_stays_text(count):
    hostile = '"></pre><blink>&amp;\x1b\udce9'
    finding = Finding(hostile, Severity.ERROR, hostile, hostile, 1, None, *[hostile] * 3)
    tree = parse(Report("validate", ["<blink>"], findings=[finding] * count, notes=[hostile]))
    assert not tree.cssselect("blink")
    assert text(tree).count('"></pre><blink>&amp;\\x1b\\xe9, line 1') == count


def test_an_exemption_shows_with_its_reason():
    waived = {"original_severity": Severity.ERROR, "exemption": "Colour supplement"}
    tree = parse(made([Finding("tiff.bits", Severity.INFO, "0001.tif", "24 bits.", **waived)]))
    assert "Exempted (otherwise error) Colour supplement" in text(tree)


def test_thumbnails_are_few():
    findings = [
        Finding(f"scan.made-{rule}", Severity.ERROR, f"000{page}.jp2", "A fault.")
        for rule in range(30)
        for page in (3, 4, 5)
    ]
    assert len(parse(made(findings, base=SAMPLE / ISSUE_DIR)).cssselect("img")) == 60
