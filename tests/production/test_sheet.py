"""`ndnp sheet`, and a batch against the library's own sheets."""

import csv
import io
import pickle

import openpyxl
import pytest

import ndnp
from ndnp.sheets.columns import PAGES
from ndnp.sheets.lookups import load_lookups
from ndnp.sheets.read import read_sheet
from small_batch import FIRST, FIRST_DIR, SECOND, THIRD, another, found
from support import ISSUE, ISSUE_DIR, SAMPLE, replace_in, run_ndnp


@pytest.fixture
def write(tmp_path):
    def write(text, name="film.csv"):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return write


def test_the_command_writes_a_row_for_each_page_and_missing_issue():
    rows = list(csv.DictReader(io.StringIO(run_ndnp("sheet", SAMPLE).stdout)))
    assert rows == ndnp.sheet(SAMPLE)
    assert [row["sequence"] for row in rows] == ["1", "2", "3", "1", "2", "3", "", "1"]
    assert list(rows[4].values()) == [
        "sn99123456/00299000017/1901011201/0007.tif",
        *("sn99123456", "The Marrow Creek courier", "Marrow Creek, Neb.", "1901-01-12", "1"),
        *("12", "2", "2", "Farm Supplement", "microfilm", "00299000017", "7", "Present", "2"),
        *("Morning edition", "1900-01-12", "sn99123456/00299000017/1901011201/1901011201.xml"),
    ]


@pytest.mark.parametrize("part", [ISSUE, ISSUE_DIR])
def test_part_of_a_batch_keeps_the_batchs_paths(part):
    assert ndnp.sheet(SAMPLE / part) == ndnp.sheet(SAMPLE)[:3]


@pytest.mark.parametrize("name", ["pages.csv", "pages.xlsx"])
def test_text_stays_text_and_is_read_back(small, tmp_path, name):
    replace_in(small / FIRST, "<mods:number>12<", "<mods:number>=1+é<")
    rows = ndnp.sheet(small, output=tmp_path / name)
    again = read_sheet(tmp_path / name, PAGES, ["date"]).rows
    assert [row.cells for row in again] == [{k: v for k, v in r.items() if v} for r in rows]
    if name.endswith(".csv"):
        assert '"\'=1+é"' in (tmp_path / name).read_text("utf-8")
    else:
        cell = openpyxl.load_workbook(tmp_path / name).active["G2"]
        assert (cell.value, cell.data_type) == ("=1+é", "s")


def test_no_sheet_is_made_with_an_issue_left_out(small):
    (small / SECOND).write_bytes(b"<mets")
    with pytest.raises(ndnp.NdnpError, match=r"1901011201\.xml"):
        ndnp.sheet(small)
    with pytest.raises(ndnp.NdnpError, match=r"\.csv or \.xlsx"):
        ndnp.sheet(small, output=small / "batch.xml")


def test_real_batches_agree_with_their_own_sheet(shared, tmp_path):
    from ndnp.batch.read import load_record

    rows = ndnp.sheet(shared / "real" / "batch_lc_2005", output=tmp_path / "own.xlsx")
    assert (rows[0]["title"], rows[0]["reel"]) == ("Colored American", "100493238")
    record = load_record(shared / "real" / "batch_lc_2005", "issue/issue.xml")
    assert not [*load_lookups(tmp_path / "own.xlsx", (), None, True).faults([record])]


def test_a_batch_agrees_with_its_own_sheet(validate, tmp_path):
    ndnp.sheet(SAMPLE, output=tmp_path / "own.csv")
    assert not validate(SAMPLE, collation=tmp_path / "own.csv").findings
    replace_in(
        tmp_path / "own.csv", '"microfilm","00299000017","4"', '"microfilm","00299000017","9"'
    )
    [finding] = validate(SAMPLE, collation=tmp_path / "own.csv").findings
    assert (finding.rule, finding.expected, finding.found) == ("sheet.differs", "9", "4")


FILM = "Date,Vol.,No.,Pages,Reel\nJan 5 1901,XII,1,1,299000017\nJan 12 1901,XII,2,1,299000017\n"


@pytest.mark.parametrize(
    ("film", "expected"),
    [
        (FILM, []),
        (FILM + "Jan 19 1901,XII,3,0,\n", []),
        ("#,Date,Pages,Presence\n7,1901-01-05,1 p.,\n8,1901-01-12,1,\n9,1901-01-19,,Missing\n", []),
        (FILM + "Jan 19 1901,XII,3,4,\n", [("sheet.page-count", THIRD)]),
        (FILM.replace("XII,2,1", "XII,2,4"), [("sheet.page-count", SECOND)]),
        (FILM.replace("XII,1", "XI,1"), [("sheet.differs", FIRST)]),
        (FILM.replace("17\n", "29\n", 1), [("sheet.differs", FIRST)]),
        (FILM + "Jan 12 1901,XII,2,1,299000017\n", [("sheet.absent-issue", "batch.xml")]),
        (
            FILM.replace("Jan 12", "Jan 13"),
            [("sheet.absent-issue", "batch.xml"), ("sheet.unlisted-issue", SECOND)],
        ),
        (FILM + "Feb 2 1901,,,4,55\nFeb 9 1901,,,4,55\n", [("sheet.absent-issue", "batch.xml")]),
        ("date,page\n1901-01-05,1\n1901-01-05,2\n1901-01-12,1\n", [("sheet.page-count", FIRST)]),
        ("date,page\n1901-01-05,1\n1901-01-12,1\n1901-01-19,1\n", [("sheet.page-count", THIRD)]),
        ("date\n1901-01-05\n1901-01-12\n1901-01-19\n", []),
        ("date,pages\n1901-01-05,1\n1901-01-12,1\n1901-01-19,Missing\n", []),
        (
            "date,presence\n1901-01-05,\n1901-01-12,Not published\n1901-01-19,\n",
            [("sheet.differs", SECOND), ("sheet.differs", THIRD)],
        ),
    ],
)
def test_collation(small, validate, write, film, expected):
    assert found(validate(small, collation=write(film))) == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("1,12\n2,13\n3,13", ["13"]),
        ("1-3,12", []),
        ("1-2,12\n3-4,12", ["4"]),
    ],
)
def test_every_row_of_an_issue_counts_and_pages_may_be_a_range(validate, write, rows, expected):
    film = write("date,page,vol\n" + "".join(f"1901-01-05,{row}\n" for row in rows.split()))
    assert [each.expected for each in validate(SAMPLE / ISSUE, collation=film).findings] == expected


def test_two_newspapers_of_one_date_need_their_lccns(small, validate, write):
    film = write("title,date,pages\nThe Courier,1901-01-05,1\nThe Herald,1901-01-05,8\n")
    with pytest.raises(ndnp.SheetError, match=r"row 3: Two newspapers.*LCCNs"):
        validate(small, collation=film)


def test_of_two_deliveries_the_one_with_pages_is_named(small, validate, write):
    rows = "sn99123456,1901-01-05,Not published\nsn99123456,1901-01-05,\n"
    empty = write("lccn,date\n", "none.csv")
    report = validate(small, delivered=[write(f"lccn,date,presence\n{rows}"), empty])
    assert report.findings[0].message.endswith("already: see film.csv, row 3.")
    assert "none.csv has no issue below its headings." in report.notes


def test_one_issue_answers_only_for_itself(small, validate, write):
    assert not validate(small / FIRST_DIR, collation=write(FILM)).findings
    assert found(validate(small / FIRST, collation=write("date,pages\n1901-01-05,8\n"))) == [
        ("sheet.page-count", "1901010501.xml")
    ]


def test_among_batches_an_issue_is_absent_only_from_all(small, validate, write):
    other = another(small, "batch_sample_other", "sn99000001")
    rows = "sn99123456,1901-01-05\nsn99123456,1901-01-12\nsn99000001,1901-01-19\n"
    film = write(f"lccn,date\n{rows}sn99000001,1901-01-26\n")
    replace_in(other / "batch.xml", "batch_sample_valid", other.name)
    [finding] = validate(small, other, collation=film).findings
    assert finding.rule == "sheet.absent-issue" and "row 5" in finding.message


def test_delivered(small, validate, write):
    one = write("lccn,date,edition\nsn99123456,1901-01-05,2\nsn99000001,1901-01-05,1\n", "a.csv")
    other = write("lccn,date,batch\nsn99123456,1901-01-12,batch_xx_elm\n", "b.csv")
    [finding] = validate(small, delivered=[one, other]).findings
    assert (finding.rule, finding.path) == ("sheet.delivered", SECOND)
    assert "b.csv, row 2 (batch_xx_elm)" in finding.message


MARC = """<collection xmlns="http://www.loc.gov/MARC21/slim"><record>
<controlfield tag="008">850101d{}xxu</controlfield>
<datafield tag="010"><subfield code="a">sn 99123456 </subfield></datafield></record></collection>"""


@pytest.mark.parametrize(
    ("titles", "expected"),
    [
        (MARC.format("18uu19uu"), []),
        (MARC.format("19019999"), []),
        (MARC.format("189u1900"), [("sheet.outside-run", path) for path in (FIRST, SECOND, THIRD)]),
        (MARC.replace("99123456", "99000001"), [("sheet.unknown-title", FIRST)]),
        (
            "LCCN,First issue,Last issue\nsn99123456,1890,Jan 12 1901\n",
            [("sheet.outside-run", THIRD)],
        ),
        ("lccn,years\nsn99123456,1901-\n", []),
        ("lccn\nsn99123456\n", []),
    ],
)
def test_titles(small, validate, write, titles, expected):
    assert found(validate(small, titles=write(titles))) == expected


def test_real_marc(shared):
    titles = load_lookups(None, (), shared / "real" / "marc" / "title.xml", True).titles
    assert [str(run) for run in titles["sn83030846"]] == ["from 1873 until 1887"]


def test_signing_compares_anew_each_time(small, sign, write):
    earlier = write("lccn,date\nsn99123456,1901-01-12\n")
    assert not sign(small, delivered=earlier, strict=True).ok
    assert not (small / "batch_1.xml").exists()
    assert not sign(small).findings
    assert found(sign(small, delivered=earlier)) == [("sheet.delivered", SECOND)]


def test_workers_are_not_sent_the_sheets(write):
    assert pickle.loads(pickle.dumps(load_lookups(write(FILM), (), None, True))) is None


def test_each_mistake_has_a_line(write):
    result = run_ndnp("validate", SAMPLE, "--collation", write("date,pages\nsoon,1\n,four\n"))
    rows = [line.split(": ")[1] for line in result.stderr.splitlines()]
    assert (result.returncode, rows) == (2, [f"film.csv, row {n}" for n in (2, 3, 3)])


@pytest.mark.parametrize(("limit", "what"), [("FILLED_ROWS", "rows"), ("SHEET_CELLS", "cells")])
def test_a_sheet_beyond_a_limit_is_refused(small, validate, write, monkeypatch, limit, what):
    monkeypatch.setattr(f"ndnp.limits.{limit}", 2)
    with pytest.raises(ndnp.NdnpError, match=f"film.csv: It has more than 2 {what}. Split it"):
        validate(small, collation=write(FILM))
