"""The date on the front page. The mastheads written here are model-made."""

import datetime
from xml.sax.saxutils import quoteattr

import pytest
from lxml import etree

from ndnp.formats.alto.text import OcrText
from ndnp.validation.masthead import judge_date
from ndnp.xmlkit.parse import read_text
from support import ISSUE, PAGE, SECTIONED_ISSUE, replace_in

FRONT_PAGES = {
    "issue_beaver_county_news/0001.xml": "1916-05-12",
    "batch_mnhi_german_ver01/data/sn83045350/00295876384/1878010301/0011.xml": "1878-01-03",
    "batch_nbu_manyissues_ver01/data/sn99021999/0020653817A/1887030301/0003.xml": "1887-03-03",
    "batch_nbu_manyissues_ver01/data/sn99021999/0020653817A/1887030401/0011.xml": "1887-03-04",
    "page_alto_1/ocr.xml": "1903-05-01",
    "page_open_ocr/0602.xml": "1895-12-13",
}


def weeks_and_years_off(date):
    weeks = [date + datetime.timedelta(n) for n in (-7, 7)]
    return [*weeks, *(date.replace(year=date.year + n) for n in (-1, 1))]


def test_real_front_pages(shared):
    right, wrong = [], []
    for path, day in FRONT_PAGES.items():
        data, date = (shared / "real" / path).read_bytes(), datetime.date.fromisoformat(day)
        page = next(etree.fromstring(data).iter("{*}Page"))
        given = OcrText(read_text(data).data), float(page.get("WIDTH")), float(page.get("HEIGHT"))
        right.append(judge_date(*given, date).get("masthead"))
        wrong += (judge_date(*given, off).get("masthead") for off in weeks_and_years_off(date))
    assert "contradicted" not in right and right.count("confirmed") >= 5
    assert "confirmed" not in wrong and wrong.count("contradicted") >= 20


def verdict(date, *rows):
    """Each row is one line across the page, or a tuple with a line for each of six columns."""
    lines = []
    for top, row in enumerate(rows):
        for column, text in enumerate([row] if isinstance(row, str) else row):
            left, width = (1000, 16000) if isinstance(row, str) else (column * 3000, 2900)
            down, words = f'VPOS="{1500 + 400 * top}" HEIGHT="200"', text.split()
            step = width // max(len(words), 1)
            strings = (
                f'<String HPOS="{left + n * step}" WIDTH="{step}" {down} CONTENT={quoteattr(w)}/>'
                for n, w in enumerate(words)
            )
            start = f'<TextLine HPOS="{left}" WIDTH="{width}" {down}>'
            lines.append(start + "".join(strings) + "</TextLine>")
    text = OcrText("\n".join(lines).encode())
    traits = judge_date(text, 18000, 24000, datetime.date.fromisoformat(date))
    return traits.get("masthead", "not legible")


@pytest.mark.parametrize(
    ("date", "masthead"),
    [
        ("1901-01-05", "VOL. XII. MARROW CREEK, NEB., SATURDAY, JANUARY 5, 1901. NO. 1."),
        ("1901-01-05", "VOL. XII. MARROW CREEK, NEB., SATUBDAY, JANUAKY 5, 19O1. NO. 1."),
        ("1861-09-21", "Volume 3 Saturday Morning, Sept. 21st, l86l. Number 40"),
        ("1861-09-21", "Volume 3 S a t u r d a y , September21,1861 Number 40"),
        ("1878-03-14", "Jahrgang 21. St. Paul, Donnerstag, den 14. März 1878. Nummer 11."),
        ("1878-10-03", "Jahrgang 21. St. Paul, Donnerstag, dcn 3ten Oktobcr 1878. No. 11."),
        ("1913-08-20", "AÑO I. San Antonio, Texas, Miércoles 20 de Agosto de 1913. Núm. 28."),
        ("1913-08-01", "AÑO I. San Antonio, Texas, Viernes 1o. de Agosto de 1913. Núm. 28."),
        ("1913-08-20", "Tomo 4. Las Vegas, N. M., Agosto 20 de 1913. No. 28."),
        ("1899-02-01", "Nouvelle-Orléans, Mercredi matin, 1er Février 1899. 72me Année"),
        ("1899-08-17", "Nouvelle-Orléans, JEUDI, 17 AOÛT 1899. No. 9"),
        ("1901-01-05", "VOL. XII. MARROW CREEK, NEB., 8ATUBOAY, JAXUABY 5, 1001. NO. 1."),
        ("1901-01-05", "VOL. XII. MARROW CREEK, NEB., SATURDAY, JANUARY 5, '01. NO. 1."),
        ("1901-01-05", "VOL. XII. MARROW CREEK, NEB., SATURDAY, JANUARY 5, 190 1. NO. 1."),
        ("1901-01-12", "VOL. XII. MARROW CREEK, NEB., SATURDAY, JANUARY 1 2, 1901. NO. 2."),
        ("1901-01-12", "VOL. XII. MARROW CREEK, NEB., SATURDAY, JANUARY 121901. NO. 2."),
        ("1901-01-12", "VOL. XII. MARROW CREEK, NEB., SATURDAY, JANi 12T 1901. NO. 2."),
        ("1901-03-16", "VOL. XII. MARROW CREEK, NEB., SATURDAY, JIARCH 16, 1901. NO. 11."),
        ("1901-01-05", "A paper for all. Marrow Creek, Saturday, January 5, 1901. No. 1."),
        ("1917-10-03", "St. Paul, Mittwoch, den 3. Oktober 1S17."),
        (
            "1901-01-05",
            "VOL. XII. Entered at the post office in Marrow Creek as mail matter of the second "
            "class. MARROW CREEK, NEB., SATURDAY, JANUARY 5, 1901. Two cents in town, five on "
            "trains",
        ),
    ],
)
def test_a_masthead(date, masthead):
    assert verdict(date, masthead) == "confirmed"
    wrong = weeks_and_years_off(datetime.date.fromisoformat(date))
    assert {verdict(str(each), masthead) for each in wrong} == {"contradicted"}


NEWS = ("Washington, Jan. 3, 1901. The", "of the state and its", *["people will be there"] * 4)


@pytest.mark.parametrize(
    "rows",
    [
        ["VOL. XII. MARROW CREEK, NEB., SATURDAY, JANUARY 8, 1901. NO. 1."],
        ["VOL. XII. MARROW CREEK, NEB., JANUARY 6, 1901. NO. 1."],
        ["VOL. XII. MARROW CREEK, NEB., SATURDAY, J^NU;;RY 12, 1901. NO. 1."],
        ["VOL. XII. Entered as second-class matter March 3, 1879. NO. 1."],
        ["VOL. XII. Established June 19, 1871. NO. 1."],
        ["VOL. XII. For the week ending Saturday, January 12, 1901. NO. 1."],
        ["VOL. XII. E8TA8U8HEO JUNE 19, 1871. NO. 1."],
        ["VOL. XII. MARROW CREEK, NEB., SATURDAY, JANUARY 6, 1001. NO. 1."],
        ["VOL. XII. MARROW CREEK, NEB., JANUARY 5, 1801. NO. 1."],
        ["THE COURIER", ("London, Thursday, Jan. 3, 1901.", "no news")],
        ["THE COURIER", NEWS],
        ["THE COURIER", ("Thursday, Jan. 3, 1901.", *NEWS[1:], "and so are some more words")],
        ["THE COURIER"],
    ],
)
def test_nothing_is_said_when_unsure(rows):
    assert verdict("1901-01-05", *rows) == "not legible"


def test_a_dateline_below_is_not_the_masthead():
    rows = ("VOL. XII. MARROW CREEK, SATURDAY, JANUARY 5, 1901. NO. 1.", NEWS)
    assert verdict("1901-01-05", *rows) == "confirmed"
    assert verdict("1901-01-03", *rows) == "contradicted"


def test_a_founding_date_beside_the_date():
    row = "VOL. XII. E8TA8U8HEO JUNE 19, 1871. MARROW CREEK, JANUARY 5, 1901. NO. 1."
    assert [verdict(day, row) for day in ("1901-01-05", "1901-01-12")] == [
        "confirmed",
        "contradicted",
    ]


def test_a_day_that_may_be_either_of_two_confirms_neither():
    row = "VOL. XII. MARROW CREEK, NEB., JANUARY 1S, 1901. NO. 1."
    assert {verdict(day, row) for day in ("1901-01-15", "1901-01-18")} == {"not legible"}


def mastheads(report):
    return [each.masthead for each in report.objects if each.kind == "issue"]


def test_the_report_has_each_issues_verdict(batch, validate, sign):
    replace_in(batch / f"{PAGE}.xml", 'CONTENT="5,"', 'CONTENT="19,"')
    report = validate(batch)
    [found] = report.findings
    assert (found.rule, found.path, found.severity) == ("issue.masthead-date", ISSUE, "warning")
    assert (found.expected, found.found) == ("1901-01-19", "1901-01-05")
    assert "19, 1901" in found.message and f"{PAGE}.xml, line " in found.message
    assert mastheads(report) == ["contradicted", "confirmed", "not legible", "confirmed"]
    for again in (sign(batch), sign(batch)):
        assert (again.findings, mastheads(again)) == ([found], mastheads(report))


def test_a_misprint_that_the_mets_records(batch, validate):
    front = (batch / SECTIONED_ISSUE).with_name("0006.xml")
    replace_in(front, 'CONTENT="12,"', 'CONTENT="19,"')
    assert mastheads(validate(batch / SECTIONED_ISSUE)) == ["contradicted"]
    replace_in(batch / SECTIONED_ISSUE, "1900-01-12", "1901-01-19")
    report = validate(batch / SECTIONED_ISSUE)
    assert (report.findings, mastheads(report)) == ([], ["confirmed"])
