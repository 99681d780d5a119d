"""From a file to rows of values, with every mistake named by its row."""

import datetime
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from ndnp.errors import NdnpError, SheetError
from ndnp.sheets.columns import PAGES, Column, Columns
from ndnp.sheets.dates import DateReader, month_number
from ndnp.sheets.grid import TOP_ROWS, Cell, Grid, read_grids
from ndnp.sheets.values import PRESENT, key

T = TypeVar("T")

_DATE_PARTS = ("year", "month", "day")
_LONGEST_QUOTED = 60
_SPOKEN = {"lccn": "LCCN", "pages": "count of pages"}
#: What any date or LCCN has, and no count does.
_KEY = re.compile(r"\d[-/.]\d+[-/.]\d|\d{6}|[^\W\d]{3}\.?[ -]\d+\D+\d\d|\d[ -][^\W\d]{3,}\W+\d\d")
_REMARKS = re.compile(r"(?i)\b(note|comment|remark)s?\b")
#: A row's number, its cells by column, and whether it has cells beyond the headings.
_Line = tuple[int, dict[str, Cell], bool]


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    #: By column, in the form that NDNP writes it. Empty cells, and wrong ones, are left out.
    cells: dict[str, str]
    #: The worksheet, where several were read.
    tab: str = ""
    #: The columns whose cells could not be read.
    wrong: tuple[str, ...] = ()

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def __str__(self) -> str:
        return f"row {self.number}" + (f" on the tab “{self.tab}”" if self.tab else "")

    @property
    def is_present(self) -> bool:
        return self["presence"] in ("", PRESENT)


@dataclass(slots=True)
class Sheet:
    path: Path
    columns: set[str] = field(default_factory=set)
    rows: list[Row] = field(default_factory=list)
    #: What was assumed in reading it, as sentences.
    notes: list[str] = field(default_factory=list)
    _mistakes: list[tuple[str, int, str]] = field(default_factory=list)

    def mistake(self, row: Row, message: str) -> None:
        self._mistakes.append((row.tab, row.number, f"{self.path.name}, {row}: {message}"))

    def require(self, row: Row, *columns: str) -> bool:
        """Whether a row has all these values. An empty cell among them is a mistake."""
        for column in columns:
            if not row[column] and column not in row.wrong:
                self.mistake(row, f"The {_SPOKEN.get(column, column)} is empty.")
        return all(row[column] for column in columns)

    @property
    def mistakes(self) -> list[str]:
        return [
            message for *_, message in sorted(dict.fromkeys(self._mistakes), key=lambda m: m[:2])
        ]


def refuse_mistakes(*sheets: Sheet) -> None:
    if mistakes := [mistake for sheet in sheets for mistake in sheet.mistakes]:
        raise SheetError(mistakes)


def read_sheet(path: Path, columns: Columns, needed: Collection[str]) -> Sheet:
    """Raises `NdnpError` if there is no such table in the file. Other mistakes are collected."""
    names = _names(columns)
    grids = read_grids(path, lambda cells: len(set(_headings(cells, names).values())))
    tables = [(grid, *_heading_row(grid, names)) for grid in grids]
    usable = [table for table in tables if not _lacking(table[2].values(), needed)]
    if not usable:
        found = max((headings.values() for *_, headings in tables), key=len, default=())
        lacking = " or ".join(f"“{name}”" for name in _lacking(found, needed))
        raise NdnpError(
            f"{path}: No column is headed {lacking}. The sheet needs a row of headings with at "
            f"least {', '.join(needed)}."
        )
    sheet = Sheet(path, notes=[grid.note for grid in grids if grid.note])
    for grid, start, headings in usable:
        tab = grid.name if len(usable) > 1 else ""
        del grid.rows[:start]
        _read_table(sheet, grid.rows, _preferred(grid.rows[0][1], headings), columns, tab)
    return sheet


def drained(rows: list[T]) -> Iterator[T]:
    """Each in turn, taken out of the list, so that a long sheet is never in memory twice."""
    rows.reverse()
    while rows:
        yield rows.pop()


def _names(columns: Columns) -> dict[str, str]:
    return {
        key(heading): name
        for name, column in columns.items()
        for heading in (name, *column.also.split(","))
        if heading
    }


def _headings(cells: list[Cell], names: dict[str, str]) -> dict[int, str]:
    """A remark in parentheses, as in “Date (YYYY-MM-DD)”, is no part of a heading."""
    spellings = (key(re.sub(r"\(.*\)|^#(?=\w|$)", "", str(cell))) for cell in cells)
    return {place: names[each] for place, each in enumerate(spellings) if each in names}


def _heading_row(grid: Grid, names: dict[str, str]) -> tuple[int, dict[int, str]]:
    top = enumerate(_headings(cells, names) for _, cells in grid.rows[:TOP_ROWS])
    return max(top, key=lambda each: len(set(each[1].values())), default=(0, {}))


def _lacking(found: Collection[str], needed: Collection[str]) -> list[str]:
    there = {*found, *(["date"] if set(_DATE_PARTS) <= set(found) else [])}
    return [name for name in needed if name not in there]


def _preferred(cells: list[Cell], headings: dict[int, str]) -> dict[int, str]:
    """A column under our own heading counts before one that may only resemble it."""
    exact = {place for place, name in headings.items() if key(str(cells[place])) == key(name)}
    taken = {headings[place] for place in exact}
    if "date" in headings.values():
        taken, exact = {*taken, *_DATE_PARTS}, {p for p in exact if headings[p] not in _DATE_PARTS}
    return {p: name for p, name in headings.items() if p in exact or name not in taken}


def _read_table(
    sheet: Sheet,
    rows: list[tuple[int, list[Cell]]],
    headings: dict[int, str],
    columns: Columns,
    tab: str,
) -> None:
    body = drained(rows)
    top, heads = next(body)
    for name in set(headings.values()):
        if list(headings.values()).count(name) > 1:
            sheet.mistake(Row(top, {}, tab), f"Two columns give the {name}. Remove or rename one.")
    sheet.notes += (n for n in _unread(sheet.path, heads, headings) if n not in sheet.notes)
    table = _without_sum(list(_cells_by_name(body, heads, headings)))
    found = {*headings.values(), *(["date"] if "day" in headings.values() else [])}
    sheet.columns |= found
    readers = {name: lru_cache(50_000)(_reader(columns[name], name, table)) for name in found}
    for number, cells, spills in drained(table):
        good, wrong = {}, {}
        for name, cell in cells.items():
            try:
                good[name] = readers[name](cell)
            except ValueError as error:
                spoken = _SPOKEN.get(name, name)
                wrong[name] = f"The {spoken} “{str(cell)[:_LONGEST_QUOTED]}” {error}"
        sheet.rows.append(row := Row(number, good, tab, tuple(wrong)))
        for message in wrong.values():
            sheet.mistake(row, message)
        if spills and wrong:
            sheet.mistake(row, "It has more cells than there are headings. Is a comma unquoted?")


def _cells_by_name(
    body: Iterator[tuple[int, list[Cell]]], heads: list[Cell], headings: dict[int, str]
) -> Iterator[_Line]:
    for number, cells in body:
        named = {name: cells[p] for p, name in headings.items() if p < len(cells) and cells[p]}
        # A printout repeats its headings, and a list may end in a sum or a remark.
        if not named or _is_aside(cells, named) or all(cell in heads for cell in named.values()):
            continue
        if "date" not in named and any(part in named for part in _DATE_PARTS):
            year, month, day = (str(named.get(part, "")).removesuffix(".0") for part in _DATE_PARTS)
            named["date"] = f"{year}-{month_number(month) or month}-{day}"
        yield number, named, any(cells[len(heads) :])


def _is_aside(cells: list[Cell], named: dict[str, Cell]) -> bool:
    """A row with a date or LCCN is no aside, though it begin with a note such as “Total loss”."""
    first = next(filter(None, cells))
    if not re.fullmatch(r"(?i)(grand |sub)?totals?\b:?( \w+)?|#[^!]*|```.*", str(first)):
        return False
    keys = (named.get(column, "") for column in ("date", "lccn"))
    is_dated = all(part in named for part in _DATE_PARTS) and named["year"] != first
    return not (is_dated or any(cell != first and _KEY.search(str(cell)) for cell in keys))


def _without_sum(table: list[_Line]) -> list[_Line]:
    """The last row may hold nothing but the sum of the pages, with no word beside it."""
    counts = [str(cells.get("pages", "")).replace(",", "") for _, cells, _ in table]
    if table[2:] and set(table[-1][1]) == {"pages"}:
        total = sum(int(count) for count in counts[:-1] if re.fullmatch("[0-9]{1,9}", count))
        return table[:-1] if counts[-1] == str(total) else table
    return table


def _unread(path: Path, heads: list[Cell], headings: dict[int, str]) -> Iterator[str]:
    """A heading that is misspelled, or unusual, must not pass for a column that was compared."""
    known = {*_headings(heads, _names(PAGES)), *headings}
    others = [str(cell)[:_LONGEST_QUOTED] for place, cell in enumerate(heads) if place not in known]
    if unread := [f"“{cell}”" for cell in others if cell and not _REMARKS.search(cell)]:
        yield f"These columns of {path.name} are not known, and were not read: {', '.join(unread)}."


def _reader(column: Column, name: str, table: list[_Line]) -> Callable[[Cell], str]:
    read = column.read
    if callable(read):
        return lambda cell: read(_not_a_date(cell))
    dates = DateReader(cells.get(other, "") for _, cells, _ in table for other in {name, "date"})
    if read == "dates":
        return lambda cell: "; ".join(
            # A misprinted date need not be one of the calendar.
            str(each) if re.fullmatch(r"\d{4}-\d\d-\d\d", str(each)) else dates.date(each)
            for each in (re.split(" ?; ?", cell) if isinstance(cell, str) else [cell])
        )
    if read == "year or date":
        return lambda cell: _year(cell) or dates.date(cell)
    return dates.moment if read == "moment" else dates.date


def _year(cell: Cell) -> str | None:
    """A year, in which a cataloger writes u or ? for a digit that is not known."""
    text = str(cell).lower().removesuffix(".0")
    if text in ("current", "present", "ongoing", "unknown", "?", "-"):
        return "uuuu"
    return text.replace("?", "u") if re.fullmatch("[0-9u?]{4}(-[01][0-9])?", text) else None


def _not_a_date(cell: Cell) -> str:
    if isinstance(cell, datetime.datetime):
        raise ValueError(
            "was turned into a date by Excel. Format the column as text, and retype it."
        )
    return cell
