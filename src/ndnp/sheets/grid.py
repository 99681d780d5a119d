"""The cells of a CSV file or an Excel workbook, whatever its encoding and separator."""

import codecs
import csv
import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import IO, Any

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.source import read_file
from ndnp.findings import FaultError

Cell = str | datetime.datetime
#: How far down the headings may be.
TOP_ROWS = 50

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
#: What Excel's kinds of CSV are in, in America, the likeliest first.
_CODE_PAGES = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman", "cp850": "MS-DOS 850"}
_USUAL_SIGNS = "\xa0\u2013\u2014\u2018\u2019\u201c\u201d\u2026½¼¾°©"
_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\u200b\u200e\u200f\u2060\ufeff\x00-\x08\x0e-\x1b\x7f-\x9f\ufffe\uffff]"
)
#: The ways to keep a spreadsheet from converting a value: ="0012" and '0012.
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([=+\-@\uff1d\uff0b\uff0d\uff20].*|[0-9][0-9A-Z-]*)""")
_SAVE_AGAIN = "Save it as an Excel workbook (.xlsx) or as CSV, with no password."
_WIDEST = 500
_TOP_TEXT = _PIECE = 1 << 20


@dataclass(frozen=True, slots=True)
class Grid:
    """A CSV file, or one worksheet."""

    #: Each row that is not empty, with the number that a spreadsheet shows beside it.
    rows: list[tuple[int, list[Cell]]]
    name: str = ""
    #: What was assumed in reading it, as a sentence.
    note: str | None = None


def read_grids(path: Path, known: Callable[[list[Cell]], int]) -> list[Grid]:
    """`known` counts the headings in a row, and so tells which separator is the right one."""
    try:
        data = read_file(path, limits.SHEET_BYTES)
    except FaultError as error:
        raise NdnpError(f"{path}: {error}") from error
    if data.startswith(b"PK\3\4"):
        return _workbook(path, data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise NdnpError(f"{path}: This is an old or a locked Excel file. {_SAVE_AGAIN}")
    text, note = _decode(path, data)
    data, top_text = text.encode(errors="replace"), text[:_TOP_TEXT].encode(errors="replace")
    del text

    def headings(separator: str) -> int:
        try:
            top = islice(_rows(path, _split(top_text, separator, strict=False)), TOP_ROWS)
            return max((known(cells) for _, cells in top), default=0)
        except csv.Error:
            return 0

    reader = _split(data, max(",;\t|", key=headings), strict=False)
    try:
        rows = list(_rows(path, _whole(path, reader, data)))
    except csv.Error as error:
        cause = "A cell is too long. A quotation mark is probably not closed"
        raise NdnpError(f"{path}, line {reader.line_num}: {cause}.") from error
    return [Grid(rows, note=note)]


def _lines(data: bytes) -> Iterator[str]:
    """A `StringIO` would take four bytes for each character."""
    return io.TextIOWrapper(io.BytesIO(data), "utf-8", newline=None)


def _split(data: bytes, separator: str, strict: bool) -> Any:
    return csv.reader(_lines(data), delimiter=separator, skipinitialspace=True, strict=strict)


def _whole(path: Path, reader: Any, data: bytes) -> Iterator[list[str]]:
    """An open quotation mark swallows the rows below it, which must not go unnoticed."""
    separator, lines, done = reader.dialect.delimiter, _lines(data), 0
    for number, cells in enumerate(reader, 1):
        own, done = "".join(islice(lines, reader.line_num - done)), reader.line_num
        if "\n" in own.strip():
            try:
                # Spaces may follow the closing mark of a cell that has several lines.
                next(_split(re.sub('" +', '"', own).encode(), separator, strict=True))
            except csv.Error:
                raise NdnpError(f"{path}, row {number}: A quotation mark is not closed.") from None
        yield cells


def _decode(path: Path, data: bytes) -> tuple[str, str | None]:
    codec = next((codec for mark, codec in _MARKS if data.startswith(mark)), None)
    if codec is None and 8 * data[:200].count(0) > len(data[:200]):
        codec = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        return data.decode(codec or "utf-8").rstrip("\x1a\0"), None
    except UnicodeDecodeError as error:
        if not codec and _is_mostly_utf8(data):
            line = data.count(b"\n", 0, error.start) + 1
            cause = "The file is in UTF-8, but for a character on this line. Type that again"
            raise NdnpError(f"{path}, line {line}: {cause}.") from None
        if codec:
            raise NdnpError(f"{path}: This is not a sheet, or is damaged. {_SAVE_AGAIN}") from None
    # Western languages seldom have three accents in a row; other alphabets have little else.
    if foreign := re.search(rb"[\x80-\x84\x86-\x92\x94-\x9f\xa1-\xff]{3}", data):
        line = data.count(b"\n", 0, foreign.start()) + 1
        raise NdnpError(f"{path}, line {line}: Its encoding cannot be told. Save it as CSV UTF-8.")
    codec = max(_CODE_PAGES, key=lambda codec: _plausibility(data[:200_000], codec))
    text = data.decode(codec, "replace")
    word = re.search(r"\w{0,30}[^\0-\x7f]\w{0,30}", text)
    return text, (
        f"{path.name} does not say how it is encoded, and was read as {_CODE_PAGES[codec]}. "
        f"If “{word[0] if word else ''}” is misspelled, save the file as CSV UTF-8."
    )


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    return len(re.findall("[^\0-\x7f\ufffd]", text)) >= text.count("\ufffd")


def _plausibility(data: bytes, codec: str) -> int:
    """In the wrong code page, accented letters become signs, or capitals inside a word."""
    text = f" {data.decode(codec, 'replace')} "
    score = 0
    for match in re.finditer(r"[^\0-\x7f]", text):
        before, sign, after = text[match.start() - 1], match[0], text[match.end()]
        if "\xc0" <= sign <= "\xff" and sign.isalpha():
            is_inside = before.islower() or (before.isalpha() and after.islower())
            score += 2 * (sign.islower() or not is_inside)
        elif sign in _USUAL_SIGNS:
            score += 2 if sign == "\u2019" or not (before.isalpha() and after.isalpha()) else 0
    return score


def _workbook(path: Path, data: bytes) -> list[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_BYTES:
                most = limits.WORKBOOK_BYTES // limits.MB
                raise NdnpError(f"{path}: It unpacks to more than {most} MB. Save it as CSV.")
            sheets = [name for name in archive.namelist() if name.startswith("xl/worksheets/")]
            merged = {name: _merged(archive.open(name)) for name in sheets}
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [
                Grid(list(_rows(path, _values(sheet, merged))), sheet.title)
                for sheet in book.worksheets
                if sheet.sheet_state == "visible"
            ]
    except NdnpError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise NdnpError(f"{path}: This cannot be read as a workbook. {_SAVE_AGAIN}") from error


def _merged(worksheet: IO[bytes]) -> list[tuple[int, int, int]]:
    """The column, first row and last row of cells that are merged downward."""
    from openpyxl.utils import column_index_from_string

    ranges, rest = [], b""
    with worksheet:
        while piece := worksheet.read(_PIECE):
            whole, _, rest = (rest[-_PIECE:] + piece).rpartition(b">")
            ranges += re.findall(rb'mergeCell ref="([A-Z]+)([0-9]+):[A-Z]+([0-9]+)"', whole)
    return [(column_index_from_string(c.decode()) - 1, int(a), int(b)) for c, a, b in ranges]


def _values(sheet: Any, merged: dict[str, list[tuple[int, int, int]]]) -> Iterator[list[Any]]:
    """A merged cell's value stands for each of its rows."""
    starts: dict[int, list[tuple[int, int]]] = {}
    for column, first, last in merged.get(sheet._worksheet_path, ()):
        starts.setdefault(first, []).append((column, last))
    running: dict[int, tuple[int, Any]] = {}
    # Some programs record a wrong size, which would cut the rows short.
    sheet.reset_dimensions()
    for number, cells in enumerate(sheet.iter_rows(), 1):
        values = [_shown(cell) for cell in cells[:_WIDEST]]
        running = {column: held for column, held in running.items() if number <= held[0]}
        for column, (_, value) in running.items():
            values += [None] * (column + 1 - len(values))
            values[column] = value
        for column, last in starts.get(number, ()):
            running |= {column: (last, values[column])} if column < len(values) else {}
        yield values


def _shown(cell: Any) -> Any:
    value = cell.value
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if type(value) is int and re.fullmatch("00+", cell.number_format or ""):
        return str(value).zfill(len(cell.number_format))
    return value


def _rows(path: Path, rows: Iterable[list[Any]]) -> Iterator[tuple[int, list[Cell]]]:
    # Most values recur, and are then held in memory only once.
    clean, filled, width = lru_cache(50_000, typed=True)(_clean), 0, 0
    for number, values in enumerate(rows, 1):
        cells = [clean(value) for value in values[:_WIDEST]]
        if is_filled := any(cells):
            filled, width = filled + 1, width + len(cells)
        for count, most, what in (
            (number, limits.SHEET_ROWS, "rows"),
            (filled, limits.FILLED_ROWS, "rows"),
            (width, limits.SHEET_CELLS, "cells"),
        ):
            if count > most:
                raise NdnpError(f"{path}: It has more than {most:,} {what}. Split it in two.")
        if is_filled:
            yield number, cells


def _clean(value: Any) -> Cell:
    if isinstance(value, datetime.datetime):
        return value
    if isinstance(value, datetime.date):
        return datetime.datetime.combine(value, datetime.time())
    text = "" if value is None else str(value)
    if text.isascii() and text.isalnum():
        return text
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return (kept[1] or kept[2] or "") if kept else text
