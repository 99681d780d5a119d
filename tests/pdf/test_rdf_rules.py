"""The rules for the RDF in a JP2 and a PDF, each broken alone in the sample batch."""

import io
import re

import pikepdf
import pytest

from support import ISSUE, PAGE, REEL, REEL_DIR, rules

TARGET = f"{REEL_DIR}/0002"


def edit(batch, stem, kind, pattern, replacement):
    """Replace a pattern in the RDF of one file."""

    def changed(rdf):
        new, count = re.subn(pattern.encode(), replacement.encode(), rdf, flags=re.DOTALL)
        assert count
        return new

    path = batch / f"{stem}.{kind}"
    data = path.read_bytes()
    if kind == "jp2":
        start = data.index(b"xml ") - 4
        end = start + int.from_bytes(data[start : start + 4])
        box = b"xml " + changed(data[start + 8 : end])
        path.write_bytes(data[:start] + (len(box) + 4).to_bytes(4) + box + data[end:])
    else:
        with pikepdf.open(io.BytesIO(data)) as pdf:
            pdf.Root.Metadata.write(changed(pdf.Root.Metadata.read_bytes()))
            pdf.save(path, linearize=True, fix_metadata_version=False)
    return path


def without(name):
    return f"<dc:{name}>.*</dc:{name}>", ""


#: The rule for a JP2, the rule for a PDF, and the edit.
FAULTS = [
    ("jp2.rdf-missing", "pdf.rdf-missing", "<rdf:RDF.*</rdf:RDF>", "<other/>"),
    ("xmp.malformed", "xmp.malformed", "Marrow", "&"),
    *(
        ("jp2.rdf-property", "pdf.rdf-property", *without(name))
        for name in ("format", "title", "description", "date", "type", "identifier")
    ),
    ("jp2.rdf-property", "pdf.rdf-property", ">1901-01-05<", "><"),
    ("jp2.rdf-format", "pdf.rdf-format", "image/jp2|application/pdf", "image/tiff"),
    ("jp2.rdf-type", "pdf.rdf-type", ">newspaper<", ">periodical<"),
    ("jp2.rdf-description", "pdf.rdf-description", "Page from[^<]*", "A newspaper."),
    ("jp2.rdf-identifier", "pdf.rdf-identifier", "Reel number[^<]*", "0003"),
    ("jp2.rdf-date-form", "pdf.rdf-date-form", ">1901-01-05<", ">5 January 1901<"),
    ("jp2.rdf-lccn", "pdf.rdf-lccn", "sn99123456", "sn99123457"),
    ("jp2.rdf-date", "pdf.rdf-date", "1901-01-05", "1901-01-06"),
    ("jp2.rdf-date", "pdf.rdf-date", r"1901-01-05 \[", "1901-01-06 ["),
    ("jp2.rdf-reel", "pdf.rdf-reel", "00299000017", "00299000018"),
    ("jp2.rdf-sequence", "pdf.rdf-sequence", "number 3", "number 4"),
]
CASES = [
    *(("jp2", jp2, pattern, new) for jp2, _, pattern, new in FAULTS),
    *(("pdf", pdf, pattern, new) for _, pdf, pattern, new in FAULTS),
    ("jp2", "jp2.rdf-about", "/1/1", "/1/2"),
    ("jp2", "jp2.rdf-about", "page://", "target://"),
]


@pytest.mark.parametrize(("kind", "rule", "pattern", "new"), CASES)
def test_one_fault_gives_one_finding(batch, validate, kind, rule, pattern, new):
    edit(batch, PAGE, kind, pattern, new)
    found = validate(batch / ISSUE).findings
    assert [(finding.rule, finding.path) for finding in found] == [(rule, f"0003.{kind}")]


@pytest.mark.parametrize(
    ("rule", "pattern", "new"),
    [
        ("jp2.rdf-property", *without("identifier")),
        ("jp2.rdf-reel", "reel 00299000017", "reel 00299000018"),
        ("jp2.rdf-about", "17/2", "17/9"),
    ],
)
def test_targets(batch, validate, rule, pattern, new):
    edit(batch, TARGET, "jp2", pattern, new)
    assert rules(validate(batch / REEL)) == [rule]


@pytest.mark.parametrize(
    ("pattern", "new"),
    [
        (r"\. (?=[A-Z\[])", "."),
        (r"(?<=from|LCCN|Reel) ", "\n   "),
        (r" \[p 1\]", " [p ]"),
        (r" \[p 1\]", ""),
        ("LCCN: sn99123456", "LCCN: sn 99-123456"),
        ("number 3", "number 0003"),
        ("number 3", "number 0"),
        (">1901-01-05<", ">1901-01-05T00:00:00Z<"),
        (' rdf:about="[^"]*"', ""),
        ('about="', 'about="#'),
        ("/1/1", "/01/0003"),
    ],
)
def test_accepted_spellings(batch, validate, pattern, new):
    edit(batch, PAGE, "jp2", pattern, new)
    assert rules(validate(batch / ISSUE)) == []


@pytest.mark.parametrize("kind", ["jp2", "pdf"])
def test_a_lone_file_is_judged_as_what_it_says_it_is(batch, validate, kind):
    assert rules(validate(batch / f"{TARGET}.{kind}")) == []
    assert rules(validate(edit(batch, PAGE, kind, *without("identifier")))) == []
    assert rules(validate(edit(batch, PAGE, kind, *without("title")))) == [f"{kind}.rdf-property"]


def test_real_jp2s_have_no_fault_in_their_rdf(shared, validate):
    paths = [path for path in (shared / "real").rglob("*.jp2") if path.stat().st_size > 3]
    assert len(paths) > 10
    assert [rule for rule in rules(validate(*paths)) if ".rdf-" in rule] == []
