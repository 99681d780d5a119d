"""What the rows of an edited sheet ask for the pages of one issue."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ndnp.batch.model import Page, Record
from ndnp.production.export import in_order
from ndnp.sheets import values
from ndnp.sheets.read import Row, Sheet

_OF_A_PAGE = {"page": "label", "section": "section", "reel_sequence": "reel_sequence"}


class SheetPages:
    def __init__(self, sheet: Sheet, index_of: Callable[[str], int]) -> None:
        """`index_of` gives the place in its issue of the page that has a file."""
        self._sheet, self._index_of = sheet, index_of

    def revised(
        self, old: Record, rows: list[Row]
    ) -> tuple[tuple[Page, ...], tuple[int | None, ...] | None]:
        matched = self._matched(old, rows)
        order = [old.pages.index(page) for page in in_order(old)]
        is_complete = {index for _, index in matched} >= set(order)
        if is_complete:
            place, places = 0, []
            for row, index in matched:
                # A new page goes before the one whose number it takes.
                place = int(row["sequence"] or place)
                places.append((place, index is not None or not row["sequence"]))
            ranked = sorted(zip(places, matched, strict=True), key=lambda each: each[0])
            arranged: list[tuple[Row | None, int | None]] = [each for _, each in ranked]
        else:
            arranged = self._among_the_rest(old, order, matched)
        origins = tuple(index for _, index in arranged)
        pages = [self._page(old, row, index) for row, index in arranged]
        is_renumbered = origins != tuple(order) or any(
            row and row["sequence"] not in ("", str(page.sequence))
            for (row, _), page in zip(arranged, pages, strict=True)
            if is_complete
        )
        if is_renumbered:
            return tuple(replace(p, sequence=n) for n, p in enumerate(pages, 1)), origins
        as_filed = tuple(pages[order.index(index)] for index in range(len(pages)))
        return as_filed, None if as_filed == old.pages else tuple(range(len(pages)))

    def _matched(self, old: Record, rows: list[Row]) -> list[tuple[Row, int | None]]:
        """Each row with the index of its page; None for a missing page that is new."""
        found: dict[int, int | None] = {}
        spare = [index for index, page in enumerate(old.pages) if not page.files]
        for place, row in enumerate(rows):
            if row["file"]:
                if (index := self._index_of(row["file"])) in found.values():
                    self._sheet.mistake(row, f"The file {row['file']} is in two rows.")
                found[place] = index
        # By its number; or, where all the scanned pages are listed, in turn.
        is_complete = len(found) + len(spare) == len(old.pages)
        for by_number in (True, False):
            for place, row in enumerate(rows):
                fitting = (
                    index
                    for index in spare
                    if (
                        str(old.pages[index].sequence) == row["sequence"]
                        if by_number
                        else is_complete
                    )
                )
                if place not in found and (match := next(fitting, None)) is not None:
                    spare.remove(match)
                    found[place] = match
        return [(row, found.get(place)) for place, row in enumerate(rows)]

    def _among_the_rest(
        self, old: Record, order: list[int], matched: list[tuple[Row, int | None]]
    ) -> list[tuple[Row | None, int | None]]:
        rows = {index: row for row, index in matched}
        arranged: list[tuple[Row | None, int | None]] = [(rows.get(i), i) for i in order]
        for row, index in matched:
            if index is None and row["sequence"]:
                arranged.insert(int(row["sequence"]) - 1, (row, None))
            elif index is None or row["sequence"] not in ("", str(old.pages[index].sequence)):
                cause = "To add or move a page, keep the rows of all the pages of its issue."
                self._sheet.mistake(row, cause)
        return arranged

    def _page(self, old: Record, row: Row | None, index: int | None) -> Page:
        model = old.pages[0 if index is None else index]
        if row is None:
            return model
        if index is None:
            form = row["form"] or model.form
            reel = (row["reel"] or model.reel) if form == "microfilm" else None
            reel = model.reel if reel and values.same_reel(reel, model.reel) else reel
            model = Page("page", None, (), form=form, reel=reel)
        changes: dict[str, Any] = {}
        for column, name in _OF_A_PAGE.items():
            was = str(getattr(model, name) or "")
            if column in self._sheet.columns and not is_same(column, row[column], was):
                number = int(row[column] or 0) if column == "reel_sequence" else row[column]
                changes[name] = number or None
        if index is None or not model.reel:
            changes.pop("reel_sequence", None)
        for column in ("form", "reel"):
            was = getattr(model, column) or ""
            if index is not None and row[column] and not is_same(column, row[column], was):
                self._sheet.mistake(
                    row, f"The {column} of a page cannot be corrected: it is “{was}”."
                )
        if presence := new_presence(self._sheet, row, model.presence, bool(model.files)):
            changes["presence"] = presence
        return replace(model, **changes)


def new_presence(sheet: Sheet, row: Row, was: str | None, has_files: bool) -> str | None:
    """The new wording, if it is one."""
    wording = row["presence"] or values.PRESENT
    if was and ("presence" not in sheet.columns or is_same("presence", wording, was)):
        return None
    if has_files and not row.is_present:
        sheet.mistake(row, "A page that has files is present. Nothing is ever deleted.")
    elif row.is_present and not has_files:
        sheet.mistake(row, f"With no file, it needs a presence such as “{values.PUBLISHED}”.")
    return wording


def is_same(column: str, stated: str, was: str) -> bool:
    """A spreadsheet turns 08 into 8 and 1,887 into 1887 unasked, and that is no correction."""
    if column == "reel":
        return values.same_reel(stated, was)
    if column == "presence":
        return values.same_presence(stated, was)
    return stated == was or (
        stated.isdigit() and stated == was.replace(",", "").rstrip(".").lstrip("0")
    )
