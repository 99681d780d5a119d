"""A batch against the library's own list of what is on its film, both ways."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from ndnp.batch.agreement import IssueKey, issue_key
from ndnp.batch.model import Page, Record
from ndnp.errors import NdnpError
from ndnp.findings import Fault
from ndnp.sheets import values
from ndnp.sheets.columns import COLLATION
from ndnp.sheets.read import Row, Sheet, read_sheet, refuse_mistakes

_OF_A_PAGE = {"file", "page", "sequence"}
_SAME: dict[str, Callable[[str, str], bool]] = {
    "volume": values.same_number,
    "number": values.same_number,
    "page": values.same_number,
    "reel": values.same_reel,
    "form": lambda one, other: one == other or {one, other} == {"print", "paper"},
    "presence": values.same_presence,
}
_NAMES = {"page": "printed page number", "reel_sequence": "reel sequence number"}


@dataclass(frozen=True, slots=True)
class Collation:
    sheet: Sheet
    #: The rows of each issue. Its LCCN is empty where the sheet gives none.
    issues: dict[IssueKey, list[Row]]

    def differences(self, record: Record) -> Iterator[Fault]:
        """What the sheet says otherwise of one issue of the batch."""
        key = issue_key(record)
        if key is None:
            return
        rows = self.issues.get(key) or self.issues.get(("", *key[1:]))
        if rows is None:
            # A list of what is on the film need not name what is not.
            if record.pages or not all(row.is_present for row in self.sheet.rows):
                message = f"{self.sheet.path.name} does not list the issue of {_day(key)}."
                yield Fault("sheet.unlisted-issue", message + self._likely(record), found=key[1])
            return
        first = rows[0]
        for column, found in (("volume", record.volume), ("number", record.number)):
            for row in {row[column]: row for row in reversed(rows)}.values():
                yield from self._compare(row, "the issue", None, **{column: found})
        is_there = any(row.is_present and row["pages"] != "0" for row in rows)
        pages = [row for row in rows if row.is_present and not row["pages"]]
        if pages and not record.pages and self._has_a_row_for_each_page(pages):
            yield self._wrong_count(record, first, len(pages))
        elif not (is_there and record.pages):
            yield from self._presence(record, first, is_there)
        elif self._has_a_row_for_each_page(rows):
            yield from self._pages(record, rows)
        else:
            yield from self._whole_issue(record, rows)

    def absent(self, records: Collection[Record], is_whole: bool) -> Iterator[Fault]:
        """The sheet's issues that no record is of. Part of a batch answers only for its dates."""
        keys = set(filter(None, map(issue_key, records)))
        held = keys | {("", *key[1:]) for key in keys}
        titles, dates = {"", *(key[0] for key in keys)}, sorted(key[1] for key in keys)
        reels = {"", *(_bare(page.reel) for record in records for page in record.pages)}
        elsewhere: dict[str, list[Row]] = defaultdict(list)
        for key, (row, *_) in self.issues.items():
            if key in held or not (is_whole or (dates and dates[0] <= key[1] <= dates[-1])):
                continue
            if key[0] not in titles:
                elsewhere[f"of {key[0]}"].append(row)
            elif _bare(row["reel"]) not in reels:
                elsewhere[f"on reel {row['reel']}"].append(row)
            else:
                lack = "no such issue" if row.is_present else "no record of it"
                what = _day(key) + (f" of {key[0]}" if len(titles) > 2 else "")
                message = f"{self._at(row)} lists the issue of {what}; the batch has {lack}."
                yield Fault("sheet.absent-issue", message, expected=key[1])
        for where, rows in elsewhere.items() if is_whole else ():
            first, last = min(row["date"] for row in rows), max(row["date"] for row in rows)
            what = f"{len(rows):,} issues {where}, {first} to {last}"
            what = what if rows[1:] else f"the issue of {first} {where}"
            message = f"{self._at(rows[0])} lists {what}; the batch has nothing {where}."
            yield Fault("sheet.absent-issue", message, expected=first)

    def _has_a_row_for_each_page(self, rows: list[Row]) -> bool:
        signs = len(rows) > 1, not _OF_A_PAGE.isdisjoint(rows[0].cells)
        return all(signs) if any(row["pages"] for row in rows) else any(signs)

    def _presence(self, record: Record, row: Row, is_there: bool) -> Iterator[Fault]:
        if row["pages"] and (record.pages or (is_there and not row["presence"])):
            yield from self._count(record, row, int(row["pages"]) * is_there)
        elif "presence" in self.sheet.columns and (row["presence"] or is_there):
            stated = Row(row.number, {"presence": row["presence"] or values.PRESENT}, row.tab)
            yield from self._compare(stated, "the issue", presence=record.presence)

    def _whole_issue(self, record: Record, rows: list[Row]) -> Iterator[Fault]:
        if counts := [int(row["pages"]) for row in rows if row["pages"]]:
            yield from self._count(record, rows[0], sum(counts))
        reels = [page.reel for page in record.pages if page.files]
        for row in rows:
            reel = next(
                (r for r in reels if values.same_reel(r, row["reel"])), record.pages[0].reel
            )
            yield from self._compare(row, "the issue", reel=reel, form=record.pages[0].form)

    def _pages(self, record: Record, rows: list[Row]) -> Iterator[Fault]:
        pages = sorted(record.pages, key=lambda page: page.sequence or 0)
        if all(row["sequence"] for row in rows):
            rows = sorted(rows, key=lambda row: int(row["sequence"]))
        if len(rows) != len(pages) and all(row.is_present for row in rows):
            pages = [page for page in pages if page.files]
        if len(rows) != len(pages):
            yield self._wrong_count(record, rows[0], len(rows))
            return
        said = set()
        for row, page in zip(rows, pages, strict=True):
            for fault in self._page(row, page):
                # A wrong reel is wrong on every page.
                if (fault.expected, fault.found) not in said:
                    said.add((fault.expected, fault.found))
                    yield fault

    def _page(self, row: Row, page: Page) -> Iterator[Fault]:
        if "presence" in self.sheet.columns:
            row = Row(row.number, {"presence": values.PRESENT, **row.cells}, row.tab)
        # Where no page number is recorded, a list that merely counts the pages agrees.
        counts = page.label is None and row["page"] == str(page.sequence)
        yield from self._compare(
            row,
            f"page {page.sequence}",
            page.line,
            page=row["page"] if counts else page.label,
            section=page.section,
            form=page.form,
            reel=page.reel,
            reel_sequence=str(page.reel_sequence or ""),
            presence=page.presence,
        )

    def _count(self, record: Record, row: Row, count: int) -> Iterator[Fault]:
        """Some count the pages that were filmed, and some those that were printed."""
        if count not in (len(record.pages), sum(bool(page.files) for page in record.pages)):
            yield self._wrong_count(record, row, count)

    def _wrong_count(self, record: Record, row: Row, count: int) -> Fault:
        found, missing = len(record.pages), sum(not page.files for page in record.pages)
        message = (
            f"{self._at(row)} gives the issue of {record.date} {count} page{'s' * (count != 1)}; "
            f"the METS has {found}" + (f", with {missing} not digitized." if missing else ".")
        )
        return Fault("sheet.page-count", message, expected=str(count), found=str(found))

    def _compare(
        self, row: Row, what: str, line: int | None = None, **recorded: str | None
    ) -> Iterator[Fault]:
        for column, found in recorded.items():
            same = _SAME.get(column, _same_words)
            if row[column] and not (found and same(row[column], found)):
                message = (
                    f"{self._at(row)} gives the {_NAMES.get(column, column)} of {what} as "
                    f"“{row[column]}”; the METS has {f'“{found}”' if found else 'none'}."
                )
                yield Fault("sheet.differs", message, line, expected=row[column], found=found)

    def _likely(self, record: Record) -> str:
        for key, (row, *_) in self.issues.items() if record.volume and record.number else ():
            numbers = ((row["volume"], record.volume), (row["number"], record.number))
            if key[0] in ("", record.lccn) and all(
                values.same_number(a, b or "") for a, b in numbers
            ):
                return f" Its {row} has that volume and number, for {_day(key)}."
        return ""

    def _at(self, row: Row) -> str:
        return f"{self.sheet.path.name}, {row},"


def read_collation(path: Path) -> Collation:
    sheet = read_sheet(path, COLLATION, ["date"])
    issues: dict[IssueKey, list[Row]] = {}
    for row in sheet.rows:
        if not sheet.require(row, "date"):
            continue
        key = (row["lccn"], row["date"], int(row["edition"] or 1))
        other = issues[key][0]["title"] if key in issues and not row["lccn"] else ""
        if other and row["title"] and not _same_words(other, row["title"]):
            sheet.mistake(row, "Two newspapers have an issue of this date. Add a column of LCCNs.")
        # With no column for it, a day's second count of pages on one reel is its second edition.
        while row["pages"] and not row["edition"] and _is_another_edition(issues.get(key), row):
            key = (*key[:2], key[2] + 1)
        issues.setdefault(key, []).append(row)
    refuse_mistakes(sheet)
    if not issues:
        raise NdnpError(f"{path}: There is no issue below the headings.")
    return Collation(sheet, {key: _counted(rows) for key, rows in issues.items()})


def _counted(rows: list[Row]) -> list[Row]:
    """Pages that are given as 1-4, or as 1-4 and then 5-8, are that many pages."""
    counted, last = [], 0
    for row in rows:
        span = re.fullmatch(r"([0-9]{1,4}) ?[-\u2013] ?([0-9]{1,4})", row["page"])
        if not span or row["pages"] or not last + 1 == int(span[1]) < int(span[2]):
            return rows
        cells = {column: cell for column, cell in row.cells.items() if column not in _OF_A_PAGE}
        counted.append(replace(row, cells=cells | {"pages": str(int(span[2]) - last)}))
        last = int(span[2])
    return counted


def _is_another_edition(earlier: list[Row] | None, row: Row) -> bool:
    if not _OF_A_PAGE.isdisjoint(row.cells):
        return False
    return any(all(each[c] == row[c] for c in ("reel", "section")) for each in earlier or ())


def _same_words(one: str, other: str) -> bool:
    return values.key(one) == values.key(other)


def _day(key: IssueKey) -> str:
    return key[1] if key[2] == 1 else f"{key[1]}, edition {key[2]}"


def _bare(reel: str | None) -> str:
    return (reel or "").upper().lstrip("0")
