"""The profile open-oni gives an error just where the loader loses data or stops."""

import re
import shutil

import pytest

import ndnp
from mets_edits import add, drop, each, edited, mark, put, to_front, twice
from ndnp.profile.load import load_profile
from small_batch import FIRST, FIRST_DIR, FIRST_SIGNED, OCR, REEL_DIR, errors, write_small_batch
from support import remove, replace_in, rules

ONI = {"profile": "open-oni"}
ISSUE_DIV, PAGE_DIV = "//mets:div[@TYPE='np:issue']", "//mets:div[@TYPE='np:page']"
HEAD, PAGE_MODS = "(//mods:mods)[1]", "(//mods:mods)[2]"
JP2, ALTO, MASTER = (f"//mets:file[@USE='{use}']" for use in ("service", "ocr", "master"))
BLOCKS, WORD = "//*[local-name()='TextBlock']", "(//*[local-name()='String'])[1]"
EDITION, LCCN = "//mods:detail[@type='edition']/mods:number", "//mods:identifier[@type='lccn']"
NUMBER = "//mods:detail[@type='page number']"
REEL = f"{REEL_DIR}/00299000017.xml"


@pytest.fixture
def data(tmp_path):
    folder = tmp_path / "batch_sample_valid_ver01" / "data"
    write_small_batch(folder)
    return folder


def edit(data, path, *edits):
    (data / path).write_bytes(edited(data, path, edits))


def renamed(xpath, name):
    return each(xpath, lambda node: setattr(node, "tag", re.sub(r"\w+$", name, node.tag)))


def related(xml):
    return add(HEAD, f'<mods:relatedItem type="preceding">{xml}</mods:relatedItem>')


def sized(width):
    size = f"<mix:ImageWidth>{width}</mix:ImageWidth><mix:ImageLength>600</mix:ImageLength>"
    for name in ("mix:SpatialMetrics", "mix:ImagingPerformanceAssessment", "mix:mix"):
        size = f"<{name}>{size}</{name}>"
    wrap = f'<mets:mdWrap MDTYPE="NISOIMG"><mets:xmlData>{size}</mets:xmlData></mets:mdWrap>'
    return add("/*", f'<mets:amdSec><mets:techMD ID="size">{wrap}</mets:techMD></mets:amdSec>')


OTHER_LCCN = related('<mods:identifier type="lccn">sn99000001</mods:identifier>')
OTHER_DATE = related(
    "<mods:originInfo><mods:dateIssued>1890-01-01</mods:dateIssued></mods:originInfo>"
)
IN_FRONT = to_front("//mods:relatedItem[@type='preceding']")

LOST = {
    "space around the date": ("oni.date", FIRST, put("//mods:dateIssued", "\n  {}\n")),
    "no such day": ("oni.date", FIRST, put("//mods:dateIssued", "1901-02-30")),
    "no date": ("oni.date", FIRST, drop("//mods:originInfo")),
    "an edition in words": ("oni.edition", FIRST, put(EDITION, "Final")),
    "a negative edition": ("oni.edition", FIRST, put(EDITION, "-1")),
    "a spaced LCCN": ("oni.lccn", FIRST, put(LCCN, "sn 99123456")),
    "another title's LCCN first": ("oni.first-value", FIRST, OTHER_LCCN, IN_FRONT),
    "another title's date first": ("oni.first-value", FIRST, OTHER_DATE, IN_FRONT),
    "two IDs in a DMDID": ("oni.reference", FIRST, put(f"{ISSUE_DIV}/@DMDID", "{} pageModsBib1")),
    "a space in a DMDID": ("oni.reference", FIRST, put(f"{PAGE_DIV}/@DMDID", "{} ")),
    "a space in a FILEID": ("oni.reference", FIRST, put("(//@FILEID)[2]", " {}")),
    "a space in an ID": ("oni.reference", FIRST, put(f"{JP2}/@ID", "{} ")),
    "a file with no USE": ("oni.reference", FIRST, drop(f"{MASTER}/@USE")),
    "no issue div": ("oni.structure", FIRST, put(f"{ISSUE_DIV}/@TYPE", "issue")),
    "a misspelt page div": ("oni.structure", FIRST, put(f"{PAGE_DIV}/@TYPE", "np:Page")),
    "a sequence in letters": ("oni.sequence", FIRST, put("//mods:start", "i")),
    "a sequence twice": ("oni.sequence", FIRST, twice(PAGE_DIV)),
    "a note's long type": (
        "oni.note-type-length",
        FIRST,
        add(HEAD, f'<mods:note type="{"x" * 51}"/>'),
    ),
    "a page's note": (
        "oni.note-type-length",
        FIRST,
        add(PAGE_MODS, f'<mods:note type="{"x" * 51}"/>'),
    ),
    "a page number with its caption": (
        "oni.page-number-length",
        FIRST,
        add(NUMBER, f"<mods:caption>{'x' * 40}</mods:caption>"),
    ),
    "a misspelt USE": ("oni.file-lost", FIRST, put(f"{ALTO}/@USE", "OCR")),
    "OCR on no page": ("oni.file-lost", FIRST, drop("//mets:fptr[@FILEID='ocrFile1']")),
    "a JP2 with no place": ("oni.file-lost", FIRST, drop(f"{JP2}/*")),
    "a backslash": ("oni.path-unsafe", FIRST, put(f"{JP2}//@xlink:href", ".\\0003.jp2")),
    "an ADMID that leads nowhere": ("oni.jp2-size", FIRST, mark(JP2, "ADMID", "size")),
    "an empty ADMID": ("oni.jp2-size", FIRST, mark(JP2, "ADMID", "")),
    "a width in words": ("oni.jp2-size", FIRST, sized("wide"), mark(JP2, "ADMID", "size")),
    "a reel with no number": ("oni.reel-number", "batch.xml", drop("//@reelNumber")),
    "a misspelt entry": ("oni.entry", "batch.xml", renamed("ndnp:issue[3]", "Issue")),
    "a second Page": ("oni.alto-pages", OCR, twice("//*[local-name()='Page']")),
    "a word with no CONTENT": ("oni.alto-words", OCR, drop(f"{WORD}/@CONTENT")),
    "misspelt lines": ("oni.alto-words", OCR, renamed("//*[local-name()='TextLine']", "Line")),
    **{
        f"the language {code}": ("oni.alto-language", OCR, mark(BLOCKS, "language", code))
        for code in ("hr", "sk", "deu", "de-DE", "lo", "lat")
    },
}
WHOLE = {
    "a JP2 with no ADMID": (FIRST,),
    "a JP2 with its MIX": (FIRST, sized(440), mark(JP2, "ADMID", "other size")),
    "a misspelt attribute": (
        FIRST,
        twice("//mods:dateIssued"),
        mark("//mods:dateIssued[2]", "qualifer", "x"),
    ),
    "a date with no zeros": (FIRST, put("//mods:dateIssued", "1901-1-5")),
    "spaces that it trims": (FIRST, put(f"{EDITION} | {LCCN} | //mods:start", "\n {} ")),
    "a gap in the sequence": (FIRST, put("//mods:start", "3")),
    "another title after the host": (FIRST, OTHER_LCCN, OTHER_DATE),
    "a page with a long title": (
        FIRST,
        drop(NUMBER),
        add(PAGE_MODS, f"<mods:titleInfo><mods:title>{'x' * 60}</mods:title></mods:titleInfo>"),
    ),
    "a master that is the JP2": (FIRST, put(f"{MASTER}//@xlink:href", "./0003.jp2")),
    "a master on no page": (FIRST, drop("//mets:fptr[@FILEID='masterFile1']")),
    "an entry that it never reads": ("batch.xml", put("//@issueDate", "soon"), drop("//@lccn")),
    "a reel with no structure": (REEL, put("//mets:div/@TYPE", "film")),
    "decimal coordinates": (OCR, put(f"{BLOCKS}/@HPOS", "{}.5")),
    "a word with no box": (OCR, drop(f"{WORD}/@HPOS")),
    "English in LANG": (OCR, drop("//@language"), mark(BLOCKS, "LANG", "eng")),
    **{
        f"the language {code}": (OCR, mark(BLOCKS, "language", code))
        for code in ("en", "en-US", "GER", "de", "hrv", "slo", "und")
    },
}


@pytest.mark.parametrize("case", LOST)
def test_what_it_loses_or_stops_at_is_one_error(data, validate, case):
    rule, path, *edits = LOST[case]
    edit(data, path, *edits)
    assert errors(validate(data, **ONI)) == [(rule, path)]


@pytest.mark.parametrize("case", WHOLE)
def test_what_it_loads_whole_is_no_error(data, validate, case):
    edit(data, *WHOLE[case])
    assert errors(validate(data, **ONI)) == []


@pytest.mark.parametrize("name", ["batch_oru_testbatch_ver01", "batch_oru_nca_ver01"])
def test_batches_that_were_made_for_it(shared, validate, name):
    assert errors(validate(shared / "open-oni" / name, **ONI)) == []


def test_no_other_rule_of_ndnps_is_an_error():
    faults = {
        r.id
        for r in load_profile("open-oni").rules.values()
        if r.severity == "error" and not r.damage
    }
    assert {rule for rule in faults if not rule.startswith(("oni.", "pixels."))} == {
        "batch.duplicate-issue",
        "batch.in-two-batches",
        "file.wrong-case",
        "issue.date-order",
    }


@pytest.mark.parametrize(
    ("encoding", "word", "is_read"),
    [
        ("UTF8", "café", False),
        ("UTF8", "cafe", True),
        ("Shift_JIS", "cafe", False),
        ("UTF-32", "cafe", False),
        ("UTF-16", "café", True),
        ("windows-1252", "café", True),
    ],
)
def test_the_encoding_of_ocr(data, validate, encoding, word, is_read):
    edit(data, OCR, mark(WORD, "CONTENT", "?"))
    text = (data / OCR).read_text("ascii").replace('CONTENT="?"', f'CONTENT="{word}"')
    (data / OCR).write_bytes(f'<?xml version="1.0" encoding="{encoding}"?>{text}'.encode(encoding))
    assert rules(validate(data / OCR, **ONI)) == ["oni.alto-encoding"] * (not is_read)


def test_two_codes_for_one_language(data, validate):
    edit(data, OCR, mark(f"({BLOCKS})[1]", "language", "en"))
    report = validate(data / OCR, **ONI)
    assert rules(report) == ["oni.alto-two-codes"] and report.ok


def test_the_size_is_checked_in_an_issue_alone_and_signing_supplies_it(data, validate, sign):
    edit(data, FIRST, mark(JP2, "ADMID", "size"))
    assert errors(validate(data / FIRST, **ONI)) == [("oni.jp2-size", "1901010501.xml")]
    assert sign(data, **ONI).ok and errors(validate(data, **ONI)) == []


def test_a_hyphen_in_the_organization(data, validate):
    moved = data.parent.rename(data.parent.with_name("batch_or-u_valid_ver01"))
    assert errors(validate(moved, **ONI)) == [("oni.folder-name", "data/batch.xml")]


@pytest.mark.parametrize("name", ["batch_1.xml", "batchfile_1.xml", "batch_2.xml", "BATCH_2.xml"])
def test_the_names_of_the_batch_file(data, validate, name):
    (data / "batch.xml").rename(data / name)
    assert errors(validate(data, **ONI)) == []


def test_a_reel_that_is_absent(data, validate, sign):
    for path in (data / REEL_DIR).glob("*.*"):
        path.unlink()
    report = validate(data, **ONI)
    assert rules(report) == ["oni.unread-file"] and report.ok
    assert errors(sign(data, **ONI)) == [("file.missing", REEL)]


def test_signed_copies_that_it_would_read(data, validate, sign):
    def cut(path):
        path.write_bytes(path.read_bytes()[:900])

    def changed(*edits):
        return lambda path: edit(path.parent, path.name, *edits)

    assert sign(data, **ONI).ok
    for path, spoil, rule in [
        (FIRST_SIGNED, lambda path: path.unlink(), "oni.broken-copy"),
        (FIRST_SIGNED, cut, "oni.broken-copy"),
        (FIRST_SIGNED, lambda path: path.write_bytes(b""), "oni.broken-copy"),
        (FIRST_SIGNED, changed(put("//mods:dateIssued", " {}")), "oni.date"),
        (FIRST_SIGNED, changed(put(f"{JP2}/@ADMID", "premisserviceFile1")), "oni.jp2-size"),
        (FIRST_SIGNED, changed(drop(PAGE_DIV), drop("//mets:fileSec")), "oni.stale-copy"),
        ("batch_1.xml", cut, "oni.broken-copy"),
        ("batch_1.xml", changed(each("ndnp:issue[1]", remove)), "oni.stale-copy"),
    ]:
        whole = (data / path).read_bytes()
        spoil(data / path)
        assert errors(validate(data, **ONI)) == [(rule, path)]
        (data / path).write_bytes(whole)
    replace_in(data / FIRST_SIGNED, '"./0003.pdf"', '"./0009.pdf"')
    assert errors(validate(data, **ONI)) == [("file.missing", f"{FIRST_DIR}/0009.pdf")]


def test_a_batch_that_is_not_yet_in_data_is_signed_and_then_bagged(data, validate, sign, executor):
    folder = shutil.move(data, data.parents[1] / "other" / data.parent.name)
    edit(folder, FIRST, put(f"{MASTER}//@xlink:href", "./0003.jp2"))
    assert errors(validate(folder, **ONI)) == [("oni.data-folder", "batch.xml")]
    assert sign(folder, **ONI).ok and ndnp.bag(folder, executor=executor).ok
    assert errors(validate(folder, **ONI)) == [] and (folder / "data" / "batch_1.xml").exists()
