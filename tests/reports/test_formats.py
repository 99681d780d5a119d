"""Text, JSON, CSV and JUnit reports."""

import csv
import io
import json

import jsonschema
import pytest
from lxml import etree

import ndnp
from ndnp import Finding, ObjectResult, Report, Severity
from ndnp.reports.render import render
from ndnp.reports.text import render_text
from support import FAULTY_SAMPLE, ISSUE, PAGE, REEL, REPO

HOSTILE = "=cmd|' /C calc'!A0\x1b[2J\x00\udce9\u202e<b>&\nValid: no errors."


def report_of(*findings):
    objects = [ObjectResult("batch.xml", "batch", "invalid")]
    return Report("validate", ["."], objects, list(findings))


@pytest.fixture(scope="module")
def faulty(executor):
    return ndnp.validate(FAULTY_SAMPLE, executor=executor)


def test_the_faulty_sample_has_the_faults_that_its_readme_lists(faulty):
    assert [(found.path.rpartition("/")[2], found.rule) for found in faulty.findings] == [
        ("0004.tif", "tiff.resolution"),
        ("0005.jp2", "jp2.truncated"),
        ("0005.pdf", "file.missing"),
        ("0006.xml", "alto.unit"),
        ("1901020901.xml", "issue.presence"),
        ("notes.txt", "file.stray"),
    ]
    text = " ".join(render_text(faulty).split())
    for found in faulty.findings:
        assert all(part in text for part in (found.path, found.rule, found.message, found.fix))
    assert text.endswith("Not valid: 5 errors, 1 warning.")


def test_every_verb_keeps_to_the_published_schema(faulty, batch, sign, verify, executor):
    schema = json.loads((REPO / "schemas" / "report.schema.json").read_text(encoding="utf-8"))
    inspected = ndnp.inspect(batch / f"{PAGE}.tif", executor=executor)
    for report in (faulty, verify(batch), sign(batch), verify(batch), inspected):
        document = json.loads(render(report, "json"))
        jsonschema.validate(document, schema)
        assert set(document) <= set(schema["properties"])
        signed = report.command in ("sign", "verify")
        assert all(("signature" in item) == signed for item in document["objects"])


def test_a_fault_in_thousands_of_files_is_one_entry():
    many = [Finding("a.b", Severity.ERROR, f"{n:04}.tif", "Bad.", fix="Mend.") for n in range(4000)]
    text = render_text(report_of(*many))
    assert text.startswith("4,000 files\n") and "and 3,997 more" in text
    assert text.count(".tif") == 3 and text.count("Mend.") == 1
    assert render_text(report_of(*many), everything=True).count(".tif") == 4000


@pytest.fixture
def hostile():
    return report_of(
        Finding("a.b", Severity.ERROR, HOSTILE, HOSTILE, found=HOSTILE, expected="0042")
    )


def test_text_from_files_cannot_steer_a_terminal(hostile):
    text = render(hostile, "text").decode()
    assert not set(text) & set("\x1b\x00\u202e")
    assert "\\xe9" in text and "\nValid" not in text


def test_json_holds_text_as_it_is_but_for_undecodable_bytes(hostile):
    [found] = json.loads(render(hostile, "json"))["findings"]
    assert found["message"] == HOSTILE.replace("\udce9", "\\xe9")


def test_csv_opens_in_excel_with_no_formula_and_no_lost_zero(hostile):
    data = render(hostile, "csv")
    assert data.startswith(b"\xef\xbb\xbf") and data.endswith(b"\r\n")
    [row] = csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline=""))
    assert row["path"].startswith("'=cmd") and row["expected"] == "'0042"


def places(report):
    header, *rows = csv.reader(io.StringIO(render(report, "csv").decode("utf-8-sig"), newline=""))
    assert header[-4:] == ["exemption", "lccn", "date", "page"]
    return {row[2].rpartition("/")[2]: tuple(row[-3:]) for row in rows}


def test_csv_ends_each_row_with_the_lccn_the_date_and_the_page(faulty):
    issue = ("sn99123456", "1901-02-09")
    assert places(faulty) == {
        "0004.tif": (*issue, "1"),
        "0005.jp2": (*issue, "2"),
        "0005.pdf": (*issue, "2"),
        "0006.xml": (*issue, "3"),
        "1901020901.xml": (*issue, ""),
        "notes.txt": (*issue, ""),
    }


def test_csv_places_a_broken_mets_a_target_and_a_bags_files(batch, validate):
    (batch / ISSUE).write_text("<mets")
    (batch / REEL).with_name("0002.pdf").unlink()
    (batch / "letter.txt").touch()
    (bag := batch.with_name("bag")).mkdir()
    batch.rename(bag / "data")
    found = places(validate(bag))
    assert found["1901010501.xml"] == ("sn99123456", "1901-01-05", "")
    assert found["0002.pdf"] == ("sn99123456", "", "2")
    assert found["letter.txt"] == ("", "", "")


def test_junit(faulty, hostile):
    root = etree.fromstring(render(faulty, "junit"))
    assert int(root.get("tests")) == len(root.findall(".//testcase"))
    assert int(root.get("failures")) == len(root.findall(".//failure")) == 6
    assert "file.stray" in root.findtext(".//system-out")
    assert "<b>&" in etree.fromstring(render(hostile, "junit")).findall(".//failure")[-1].text
