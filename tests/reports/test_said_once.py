"""The reports for people: habits, exceptions, harmless notes, and the summaries."""

import json

from lxml import etree, html

from ndnp import BatchResult, Finding, ObjectResult, Report, Severity
from ndnp.catalogue import describe
from ndnp.reports.render import render
from ndnp.reports.text import render_text
from support import PAGE, SAMPLE

REEL = "sn99123456/00299000017"


def finding(rule, path, message, severity=Severity.WARNING, **fields):
    return Finding(rule, severity, path, message, fix=describe(rule)["fix"], **fields)


def report_of(*findings, **fields):
    return Report("validate", ["."], findings=sorted(findings, key=Finding.sort_key), **fields)


def words(report, format="text", everything=False):
    page = render(report, format, everything)
    return " ".join(
        (html.fromstring(page).text_content() if format == "html" else page.decode()).split()
    )


def language(page, code="en", reel=REEL):
    path = f"{reel}/1901010501/{page:04}.xml"
    return finding("alto.language-two-letter", path, f"The language is {code}.", found=code)


def sequence(page, given):
    path, message = f"{REEL}/1901010501/{page:04}.jp2", f"It gives {given}; the METS has {page}."
    return finding("jp2.rdf-sequence", path, message, expected=str(page), found=str(given))


def test_a_habit_is_said_once_and_the_page_that_differs_stands_apart():
    pages = range(1, 11)
    report = report_of(
        *(language(page, "de" if page == 4 else "en") for page in pages),
        *(sequence(page, 31 if page == 7 else page + 1) for page in pages),
    )
    text = render_text(report)
    assert text.count("is en.") == 1 and text.count(f"9 files in {REEL}\n") == 2
    assert "always 1 too high" in text and len(text.splitlines()) < 40
    assert text.index("0004.xml") < text.index("is de.") < text.index("It gives 31")
    assert text.index("It gives 31") < text.index("9 files")
    assert words(report).count(report.findings[0].fix) == 1
    assert len(json.loads(render(report, "json"))["findings"]) == 20
    assert render_text(report, everything=True).count("is en.") == 9


def test_an_exception_shows_among_thousands():
    reels = [f"sn99123456/0029900002{digit}" for digit in range(3)]
    usual = [language(page, reel=reel) for reel in reels for page in range(1000)]
    report = report_of(*usual, language(2000, "de", reels[2]))
    text = render_text(report)
    assert "2000.xml" in text and all(reel in text for reel in reels)
    assert len(text.splitlines()) < 25
    assert (
        "is de."
        in html.fromstring(render(report, "html")).cssselect("section table")[0].text_content()
    )


def test_a_habit_within_one_file_names_its_lines():
    many = (finding("mods.agency", "a.xml", "No agency.", line=line) for line in (10, 40, 70))
    text = render_text(report_of(*many))
    assert text.count("No agency.") == 1 and "Lines 10, 40, 70" in text


def test_findings_that_are_not_alike_are_given_by_examples():
    many = (finding("mods.lccn", f"{n}.xml", f"It is x{n}.", Severity.ERROR) for n in range(40))
    text = render_text(report_of(*many))
    assert text.count("It is x") == 3 and "and 37 more" in text


def test_a_note_that_needs_no_change_shows_only_with_all():
    note = finding("pdf.linearised", "1.pdf", "It is not linearised.", Severity.INFO)
    report = report_of(note, finding("file.clutter", "Thumbs.db", "Litter.", Severity.INFO))
    for format in ("text", "html"):
        assert "linearised" not in words(report, format) and "Thumbs.db" in words(report, format)
        assert "1 harmless note" in words(report, format)
        assert note.message in words(report, format, everything=True)
    raised = words(report_of(finding(note.rule, note.path, note.message, Severity.ERROR)))
    assert "To linearise it" in raised and "No change is needed" not in raised


def test_the_text_ends_with_a_summary_by_rule():
    lost = finding("file.missing", "9.tif", "It is gone.", Severity.ERROR)
    end = words(report_of(lost, language(1), language(2))).partition("Summary by rule ")[2]
    assert end == (
        f"error 1 file.missing {describe(lost.rule)['summary']} "
        f"warning 2 alto.language-two-letter {describe('alto.language-two-letter')['summary']} "
        "Not valid: 1 error, 2 warnings."
    )
    assert "Summary" not in words(report_of())


def test_the_summary_is_in_the_words_of_the_profile(tmp_path, validate):
    (tmp_path / "house.toml").write_text(
        '[rules."tiff.resolution"]\nmin = 400\n'
        '[rules."house.make"]\nproperty = "tiff.make"\nequals = "X"\nsummary = "It must be an X."\n'
    )
    report = validate(SAMPLE / f"{PAGE}.tif", profile=tmp_path / "house.toml")
    for format in ("text", "html"):
        assert "It must be an X." in words(report, format)
        assert describe("tiff.resolution")["summary"] not in words(report, format)


def test_the_dates_on_front_pages_are_counted():
    read = ["confirmed", "not legible", "confirmed", None]
    objects = [ObjectResult(f"{n}.xml", "issue", "valid", masthead=m) for n, m in enumerate(read)]
    report = report_of(objects=objects, counts={"files": 4}, profile="ndnp")
    for format in ("text", "html"):
        assert "2 confirmed, 0 contradicted, 1 not legible." in words(report, format)
    assert "confirmed" not in words(report_of(objects=objects[3:], counts={"files": 1}))


def test_each_batch_has_its_verdict():
    batches = [BatchResult("<a>", "valid", objects=1), BatchResult("b", "invalid", 1, objects=1)]
    lost = finding("file.missing", "b/1.tif", "It is gone.", Severity.ERROR)
    report = report_of(lost, batches=batches)
    lines = ["<a>: Valid, no errors.", "b: Not valid, 1 error."]
    assert [p.text for p in html.fromstring(render(report, "html")).cssselect(".batch")] == lines
    good, bad = etree.fromstring(render(report, "junit")).findall(".//*[@classname='verdict']")
    assert [good.findtext("system-out"), bad.find("failure").get("message")] == lines


def test_html_lists_every_faulty_object_and_counts_the_very_many_valid_ones():
    objects = [ObjectResult(f"{n}.xml", "issue", "valid") for n in range(5003)]
    report = report_of(objects=[*objects, ObjectResult("last.xml", "issue", "invalid")])
    page = words(report, "html")
    assert "last.xml" in page and "Another 3 are valid" in page and "5002.xml" not in page
    assert "5002.xml" in words(report, "html", everything=True)
