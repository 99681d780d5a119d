"""The page sheet as a file."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from ndnp.errors import NdnpError

COLUMNS = (
    *("file", "lccn", "title", "place", "date", "edition", "volume", "number", "page", "section"),
    *("form", "reel", "reel_sequence", "presence"),
    *("sequence", "edition_label", "questionable_date", "mets"),
)
Rows = Sequence[Mapping[str, str]]

_FORMULA = re.compile(r"[=+\-@\uff1d\uff0b\uff0d\uff20]")
#: What could steer a terminal, or has no place in a workbook.
_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_WIDEST = 48


def sheet_bytes(rows: Rows, file: Path | None = None) -> bytes:
    """A workbook or CSV, as the file's name asks."""
    table = [list(rows[0] if rows else COLUMNS), *([*row.values()] for row in rows)]
    table = [[_UNWRITABLE.sub("\ufffd", cell) for cell in cells] for cells in table]
    return _workbook(table) if file and is_workbook(file) else _csv(table)


def is_workbook(file: Path) -> bool:
    if file.suffix.lower() not in (".csv", ".xlsx"):
        raise NdnpError(f"{file}: The name of a sheet must end in .csv or .xlsx.")
    return file.suffix.lower() == ".xlsx"


def _csv(table: list[list[str]]) -> bytes:
    text = io.StringIO()
    # Quotes on every cell keep it whole where Excel splits at semicolons.
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(
        [f"'{cell}" if _FORMULA.match(cell) else cell for cell in cells] for cells in table
    )
    # Excel needs the byte-order mark to read accents; other programs are happier without it.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")


def _workbook(table: list[list[str]]) -> bytes:
    """Every column is text: Excel has no dates before 1900, and drops a reel's leading zeros."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book, bold = Workbook(write_only=True), Font(bold=True)
    sheet = book.create_sheet("Pages")
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(table[0]))}{len(table)}"
    for place, column in enumerate(zip(*table, strict=True), 1):
        look = sheet.column_dimensions[get_column_letter(place)]
        look.width, look.number_format = min(max(map(len, column)) + 4, _WIDEST), "@"
    for texts in table:
        cells = [WriteOnlyCell(sheet, text or None) for text in texts]
        for cell in cells:
            cell.data_type, cell.number_format = "s" if cell.value else "n", "@"
            if texts is table[0]:
                cell.font = bold
        sheet.append(cells)
    book.save(data := io.BytesIO())
    return data.getvalue()
