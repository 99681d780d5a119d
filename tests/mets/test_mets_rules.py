"""The bundled rules for issue, reel, title and essay METS."""

import calendar
import csv
import sys
from dataclasses import replace

import pytest

from mets_edits import DIV_TWO, FAULTS, KINDS, LCCN, VARIETY, edited, put
from ndnp.batch.read import kind_of
from ndnp.catalogue import describe, read_folder
from ndnp.findings import Severity
from ndnp.resources import PROFILES
from ndnp.xmlkit.parse import parse_xml
from ndnp.xmlkit.schematron import Schematron, load_schematron
from ndnp.xmlkit.schematron.read import read_schema
from support import ISSUE, MISSING_ISSUE, REEL, SAMPLE, rules

ALL_KINDS = ("issue", "reel", "title", "essay")
#: Warnings about other files, which the edited METS no longer describes.
ECHOES = {
    "reel.target-form": ["tiff.file-source-mismatch"],
    "title.record": ["file.stray"],
}


def bundled(kind):
    return load_schematron(PROFILES / "ndnp" / f"{kind}.sch")


def faults_after(path, *edits):
    return bundled(KINDS.get(path, "issue")).check(parse_xml(edited(SAMPLE, path, edits)))


@pytest.mark.parametrize("case", FAULTS, ids=lambda case: case[0])
def test_one_fault_is_one_finding(batch, validate, case):
    rule, path, *edits = case
    (batch / path).write_bytes(edited(batch, path, edits))
    report = validate(batch)
    assert rules(report) == sorted([rule, *ECHOES.get(rule, [])])
    [finding] = [each for each in report.findings if each.path == path]
    assert finding.rule == rule
    assert finding.line


@pytest.mark.parametrize("name", VARIETY)
def test_ordinary_variety_is_no_finding(batch, validate, name):
    path, *edits = VARIETY[name]
    (batch / path).write_bytes(edited(batch, path, edits))
    assert rules(validate(batch)) == []


def test_a_finding_gives_the_line_and_both_values():
    [fault] = faults_after(ISSUE, put("//mods:dateIssued", "5 Jan 1901"))
    lines = edited(SAMPLE, ISSUE, []).splitlines()
    assert b"dateIssued" in lines[fault.line - 1]
    assert (fault.found, fault.expected) == ("5 Jan 1901", "a real date, written YYYY-MM-DD")


def test_one_file_for_two_pages_is_one_error(batch, validate):
    edit = put(f"{DIV_TWO}/mets:fptr[4]/@FILEID", "ocrFile1")
    (batch / ISSUE).write_bytes(edited(batch, ISSUE, [edit]))
    errors = [each.rule for each in validate(batch).findings if each.severity is Severity.ERROR]
    assert errors == ["mets.file-shared"]


def test_a_reel_listed_as_an_issue_is_one_finding(batch, validate):
    (batch / MISSING_ISSUE).write_bytes((batch / REEL).read_bytes())
    findings = validate(batch).findings
    assert [each.rule for each in findings if each.path == MISSING_ISSUE] == ["mets.type"]


@pytest.mark.parametrize("year", [1800, 1896, 1901, 2000])
def test_dates_follow_the_calendar(year):
    for month in range(14):
        days = calendar.monthrange(year, month)[1] if 1 <= month <= 12 else 0
        for day in (0, 1, 28, 29, 30, 31, 32):
            edit = put("//mods:dateIssued", f"{year}-{month:02}-{day:02}")
            assert bool(faults_after(MISSING_ISSUE, edit)) != (1 <= day <= days)


@pytest.mark.parametrize(
    ("lccn", "normalised"),
    [(lccn, True) for lccn in ("02004276", "2001061779", "ca10000512", "sn2001061779")]
    + [(lccn, False) for lccn in ("", "sn8304535", "sn830453500", "83-45350", "sn8304535a")],
)
def test_the_forms_of_an_lccn(lccn, normalised):
    assert bool(faults_after(MISSING_ISSUE, put(LCCN, lccn))) != normalised


def test_what_the_dvv_accepted_has_no_error(shared):
    with (shared / "real" / "expected.tsv").open(encoding="utf-8") as table:
        accepted = [
            shared / "real" / row["path"]
            for row in csv.DictReader(table, delimiter="\t")
            if (row["kind"], row["expected"]) in (("record", "accepted"), ("signature", "good"))
        ]
    others = (shared / "real" / "batch_lc_2005").glob("[en]*/[en]*[ae].xml")
    roots = [parse_xml(path.read_bytes()) for path in (*accepted, *others)]
    assert {kind_of(root) for root in roots} == set(ALL_KINDS)
    faults = [fault for root in roots for fault in bundled(kind_of(root)).check(root)]
    assert [fault for fault in faults if fault.severity is Severity.ERROR] == []


def test_every_assert_is_catalogued_with_its_severity_and_has_a_case():
    checks = [
        check for kind in ALL_KINDS for check in read_schema(PROFILES / f"ndnp/{kind}.sch").checks
    ]
    assert [c.rule for c in checks if describe(c.rule).get("severity") != c.severity] == []
    assert {check.rule for check in checks} == {case[0] for case in FAULTS}


def test_the_dvvs_rules_for_mets_are_covered(shared):
    lines = (shared / "dvv" / "rule.properties").read_text(encoding="utf-8").splitlines()
    areas = ("correct_", "issue_", "mets_", "dmdSec_", "amdSec_", "reel_", "encyclopedia_")
    wanted = {line.partition("=")[0] for line in lines if line.startswith(areas)}
    ours = {name for rule in read_folder("ndnp")["rules"].values() for name in rule.get("dvv", ())}
    # It asks each technical target for an ADMID, which no reel that the DVV signed has.
    assert wanted - ours == {"reel_target_child_admid"}


def crowded_documents(kind):
    """A few documents that between them break every rule, as pyschematron is slow."""
    documents, covered = [], set()
    for rule, path, *edits in FAULTS:
        if KINDS.get(path, "issue") != kind or rule in covered:
            continue
        covered.add(rule)
        for other, held, broken in documents:
            if other == path and broken | {rule} <= broken_by(path, held + edits):
                held += edits
                broken.add(rule)
                break
        else:
            documents.append((path, edits, {rule}))
    return [(path, edits) for path, edits, _ in documents], covered


def broken_by(path, edits):
    try:
        return {fault.rule for fault in faults_after(path, *edits)}
    except LookupError:
        return set()


@pytest.mark.skipif(sys.version_info < (3, 12), reason="pyschematron needs Python 3.12")
@pytest.mark.parametrize("kind", ALL_KINDS)
@pytest.mark.slow
def test_pyschematron_gives_the_same_findings(kind):
    schema = read_schema(PROFILES / "ndnp" / f"{kind}.sch")
    for query, _ in schema.queries():
        # XPath 2.0 has its own function for the one that the rules take from EXSLT.
        for name in ("@DMDID", "@ADMID"):
            tokens = f"tokenize(normalize-space({name}), ' ')"
            query.text = query.text.replace(f"str:tokenize({name})", tokens)
    second = Schematron(replace(schema, xpath="2.0"))
    documents, covered = crowded_documents(kind)
    seen = set()
    for path, edits in [(documents[0][0], []), *documents]:
        root = parse_xml(edited(SAMPLE, path, edits))
        faults = second.check(root)
        assert faults == bundled(kind).check(root)
        assert bool(faults) == bool(edits)
        seen |= {fault.rule for fault in faults}
    assert seen >= covered
