"""The HTML report as a mail program sees it. Its script is among the viewer's Chromium tests."""

import io
import re
from base64 import b64decode

import pytest
from lxml import html
from PIL import Image

import ndnp
from ndnp.findings import Finding, InspectedFile, Report, Severity
from ndnp.reports.html import render_html
from support import FAULTY_SAMPLE, ISSUE, ISSUE_DIR, PAGE, SAMPLE, flip_bit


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
    # A damaged or missing file is pictured by another of the same page.
    pictured = {path.rpartition("/")[2] for path in tree.xpath("//img/@alt")}
    assert pictured == {"0004.tif", "0005.tif", "0006.jp2"}
    jpeg = b64decode(tree.xpath("//img/@src")[0].partition(",")[2])
    assert Image.open(io.BytesIO(jpeg)).height == 220


def test_sign_and_verify_show_signatures(batch, sign, verify):
    assert "good, ndnp-py." in text(parse(sign(batch / ISSUE)), "table")
    flip_bit(batch / f"{PAGE}.pdf")
    tree = parse(verify(batch / ISSUE.replace(".xml", "_1.xml")))
    assert text(tree, ".verdict strong") == "Not verified: 1 error."
    assert tree.xpath("//img/@alt") == ["0003.pdf"]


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
        Finding(f"made.rule-{rule}", Severity.ERROR, f"000{page}.jp2", "A fault.")
        for rule in range(30)
        for page in (3, 4, 5)
    ]
    assert len(parse(made(findings, base=SAMPLE / ISSUE_DIR)).cssselect("img")) == 60
