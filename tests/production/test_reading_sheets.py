"""A sheet gives the same rows however it was saved, or a message that names the row."""

import datetime
import zipfile

import openpyxl
import pytest

import ndnp
from ndnp import limits
from ndnp.sheets.columns import PAGES
from ndnp.sheets.read import read_sheet

PLAIN = (
    "lccn,title,date,reel\n"
    "sn99123456,Le Républicain,1901-01-05,00299000017\n"
    "sn99123456,Süd Zeitung,1901-01-26,00299000017\n"
)
ROWS = [
    {"lccn": "sn99123456", "title": title, "date": date, "reel": "00299000017"}
    for title, date in (("Le Républicain", "1901-01-05"), ("Süd Zeitung", "1901-01-26"))
]


@pytest.fixture
def read(tmp_path):
    def read(data):
        path = tmp_path / "pages.csv"
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        return read_sheet(path, PAGES, ["date"])

    return read


SAVED = {
    **{
        codec: PLAIN.encode(codec)
        for codec in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850")
    },
    **{repr(sign): PLAIN.replace(",", sign) for sign in (";", "\t", "|", " , ")},
    **{repr(end): PLAIN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", ",,\n,,\n")},
    "title": "Reel list, 2024\nChecked on this date,,\n\n" + PLAIN + "Total,2\n",
    "sep": "sep=;\n" + PLAIN.replace(",", ";"),
    "headings": PLAIN.replace("lccn,title,date,reel", "LCCN,Newspaper,Issue Date (ISO),Reel #"),
    "repeated headings": PLAIN + PLAIN.splitlines()[0],
    "lost zeros": PLAIN.replace("00299000017", "299000017.0"),
    "kept as text": PLAIN.replace("00299000017", '"=""00299000017"""'),
    "catalog card": PLAIN.replace("sn99123456", "SN 99-123456"),
    "decomposed": PLAIN.replace("é", "e\u0301"),
}


@pytest.mark.parametrize("way", SAVED)
def test_each_way_of_saving(read, way):
    sheet = read(SAVED[way])
    assert ([row.cells for row in sheet.rows], sheet.mistakes) == (ROWS, [])
    assert bool(sheet.notes) == (way in ("cp1252", "mac_roman", "cp850"))


@pytest.mark.parametrize(
    "written",
    [
        "1901/1/5;1901/1/26",
        "19010105;19010126",
        "1/5/1901;1/26/1901",
        "05.01.1901;26.01.1901",
        "Jan. 5, 1901;Saturday, January 26th, 1901",
        "5-Jan-1901;26 January 1901",
        "1901-01-05 00:00:00;1901-01-26T00:00:00Z",
        "1/5/1901 12:00 AM;1/26/1901 0:00",
        "371;392",
    ],
)
def test_dates(read, written):
    sheet = read("date;volume\n" + "".join(f"{date};1\n" for date in written.split(";")))
    assert [row["date"] for row in sheet.rows] == ["1901-01-05", "1901-01-26"]


def test_a_date_in_three_columns(read):
    assert read("Year,Month,Day\n1901,Jan.,5\n").rows[0]["date"] == "1901-01-05"


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("2/3/1901,,", "ambiguous: it could be February 3 or March 2"),
        ("1/26/01,,", "no century"),
        ("5-Jan-01,,", "no century"),
        ("1901-02-29,,", "not a day of the calendar"),
        ("1901,,", "not a whole date"),
        ("371,,", "not a whole date"),
        ("soon,,", "not a date"),
        ("1901-01-05,2.99E+08,", "lost digits"),
        ("1901-01-05,,missing", "Not digitized, published"),
    ],
)
def test_a_doubtful_cell_is_named_with_its_row(read, row, said):
    [mistake] = read(f"A list\n\ndate,reel,presence\n1901-01-05,,\n{row}\n").mistakes
    assert mistake.startswith("pages.csv, row 5: ") and said in mistake


def test_dates_in_both_orders_settle_nothing(read):
    [mistake] = read("date\n1/26/1901\n26/1/1901\n2/3/1901\n").mistakes
    assert "row 4" in mistake


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b"", "No column is headed “date”"),
        (b"lccn,volume\nsn99123456,1\n", "No column is headed “date”"),
        (b'date,title,volume\n1901-01-05,"The,1\n1901-01-12,The,1\n', "row 2: A quotation mark"),
        (b"\xd0\xcf\x11\xe0 and so on", "old or a locked Excel file"),
        ("date,title\n1901-01-05,Süd\n".encode() + b"1901-01-12,\xe9\n", "line 3: The file is in"),
        ("date,title\n1901-01-05,Правда\n".encode("cp1251"), "line 2: Its encoding cannot"),
        (b"PK\3\4 cut short", "cannot be read as a workbook"),
    ],
)
def test_a_file_that_is_no_sheet(read, data, said):
    with pytest.raises(ndnp.NdnpError, match=said):
        read(data)


def test_a_workbook_as_people_keep_it(tmp_path, read):
    book = openpyxl.Workbook()
    book.active.append(["How to fill this in"])
    for name, day in (("Reel 1", 5), ("Reel 2", 26)):
        tab = book.create_sheet(name)
        tab.append(["Film evaluation"])
        tab.append(["Reel", "Date", "Page"])
        tab.append([299000017, datetime.datetime(1901, 1, day), 1.0])
        tab.append([None, None, datetime.datetime(2024, 2, 3) if day == 26 else 2])
        tab.merge_cells("A3:A4")
        tab.merge_cells("B3:B4")
    book.save(tmp_path / "book.xlsx")
    sheet = read((tmp_path / "book.xlsx").read_bytes())
    assert [(row["reel"], row["date"][-2:], row["page"]) for row in sheet.rows] == [
        ("00299000017", day, page)
        for day, page in (("05", "1"), ("05", "2"), ("26", "1"), ("26", ""))
    ]
    [mistake] = sheet.mistakes
    assert "row 4 on the tab “Reel 2”" in mistake and "turned into a date" in mistake


def test_a_workbook_that_unpacks_to_too_much(tmp_path, read, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", limits.MB)
    with zipfile.ZipFile(tmp_path / "bomb", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(2 * limits.MB))
    with pytest.raises(ndnp.NdnpError, match="more than 1 MB"):
        read((tmp_path / "bomb").read_bytes())


@pytest.mark.parametrize("note", ["#2 is torn", "Total loss", '"torn,\nfaded, bad\n" '])
@pytest.mark.parametrize("date", ["1901-01-26", "1/26/1901", "Jan. 26 1901", "26 January 1901"])
def test_no_note_hides_its_row(read, note, date):
    for text in (f"notes,date\n{note},{date}\nTotal,1204\n", f"date,notes\n{date},{note}\n"):
        sheet = read(text)
        assert [row["date"] for row in sheet.rows] == ["1901-01-26"] and not sheet.mistakes


def test_an_open_quotation_mark_that_a_later_row_closes(read):
    with pytest.raises(ndnp.NdnpError, match="row 2: A quotation mark is not closed"):
        read('date,notes\n1901-01-05,"torn\n1901-01-12,\n1901-01-19,"faded"\n')


@pytest.mark.parametrize(("last", "mistakes"), [(12, 0), (8, 1)])
def test_a_bare_sum_of_pages(read, last, mistakes):
    assert len(read(f"date,pages\n1901-01-05,4\n1901-01-12,8\n,{last}\n").rows) == 2 + mistakes


def test_a_column_that_was_not_read_is_named(read, small, validate, tmp_path):
    [note] = read("date,Volumn,Notes,title\n1901-01-05,12,torn,Courier\n").notes
    assert note.endswith("were not read: “Volumn”.")
    (tmp_path / "titles.csv").write_text("lccn,title,Born\nsn99123456,Courier,1950\n")
    notes = " ".join(validate(small, titles=tmp_path / "titles.csv").notes)
    assert "no date was compared" in notes and "“Born”" in notes
