"""The issues that a page sheet describes."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import count

from ndnp.batch.agreement import IssueKey
from ndnp.batch.model import Page, Record
from ndnp.production.papers import Paper
from ndnp.production.writers.records import issue_path, page_files
from ndnp.sheets import values
from ndnp.sheets.read import Row, Sheet

_OF_AN_ISSUE = ("title", "place", "volume", "number", "edition_label", "questionable_date")


@dataclass(slots=True)
class Described:
    """An issue or reel that is to be built, with the row of each of its pages."""

    record: Record
    sheet: Sheet
    rows: list[Row]
    paper: Paper = field(default_factory=Paper)


class FrameNumbers:
    """The frames of each reel that are taken, and by which row of which sheet."""

    def __init__(self, *sheets: Sheet) -> None:
        self._numbers: dict[tuple[int, str, int], int] = {}
        self.were_counted = False
        taken: dict[tuple[str, int], str] = {}
        rows = [(s, row) for s in sheets for row in s.rows if row["reel"] and row["file"]]
        for sheet, row in rows:
            if row["reel_sequence"]:
                frame, here = (row["reel"], int(row["reel_sequence"])), f"{sheet.path.name}, {row}"
                if taken.setdefault(frame, here) != here:
                    message = f"Frame {frame[1]} of reel {frame[0]} is also that of {taken[frame]}."
                    sheet.mistake(row, message)
        last: dict[str, int] = {}
        for sheet, row in rows:
            reel, number = row["reel"], int(row["reel_sequence"] or 0)
            if not number and not technical_title(row):
                number = next(n for n in count(last.get(reel, 0) + 1) if (reel, n) not in taken)
                taken[reel, number], self.were_counted = "", True
            last[reel] = number or last.get(reel, 0)
            self._numbers[id(sheet), row.tab, row.number] = number

    def of(self, sheet: Sheet, row: Row) -> int | None:
        """Where the sheet gives none, the frame is the one after that of the row before."""
        return self._numbers.get((id(sheet), row.tab, row.number)) or None


def technical_title(row: Row) -> str | None:
    """For the row of a technical target, its title, or `values.TECHNICAL` if it does not say."""
    kinds = {row["target"], row["target_title"]} - {"", values.PLAIN}
    return min(kinds, key=lambda kind: kind == values.TECHNICAL, default=None)


def describe_issues(sheet: Sheet, frames: FrameNumbers) -> list[Described]:
    groups: dict[IssueKey, list[Row]] = {}
    for row in sheet.rows:
        if sheet.require(row, "lccn", "date") and "edition" not in row.wrong:
            groups.setdefault((row["lccn"], row["date"], int(row["edition"] or 1)), []).append(row)
        _check_row(sheet, row)
    is_whole = sum(map(len, groups.values())) == len(sheet.rows)
    issues, papers, reels = [], _papers(sheet), _reels_by_date(groups)
    for key, rows in groups.items():
        said = {column: _one_value(sheet, rows, column) for column in _OF_AN_ISSUE}
        paper = papers.get(key[0], Paper())
        paper = Paper(said["title"] or paper.title, said["place"] or paper.place)
        if not paper.title:
            sheet.require(rows[0], "title")
        is_missing = len(rows) == 1 and not rows[0]["file"] and not rows[0].is_present
        rows = _in_sequence(sheet, rows, is_whole and not is_missing)
        path = issue_path(key[0], reels[key], *key[1:])
        record = Record(
            path,
            "issue",
            label=f"{paper}, {key[1]}",
            lccn=key[0],
            date=key[1],
            questionable_dates=tuple(filter(None, said["questionable_date"].split("; "))),
            edition=str(key[2]),
            edition_label=said["edition_label"] or None,
            volume=said["volume"] or None,
            number=said["number"] or None,
            presence=rows[0]["presence"] if is_missing else values.PRESENT,
            pages=() if is_missing else tuple(_pages(sheet, rows, path, frames)),
        )
        issues.append(Described(record, sheet, [] if is_missing else rows, paper))
    return issues


def _check_row(sheet: Sheet, row: Row) -> None:
    if row["file"] and not row.is_present:
        sheet.mistake(row, f"It has a file, but its presence is “{row['presence']}”.")
    elif not row["file"] and row.is_present and "presence" not in row.wrong:
        advice = f"If it was not scanned, give a presence such as “{values.PUBLISHED}”."
        sheet.mistake(row, f"The file is empty. {advice}")
    if row["form"] == "microfilm" and row["file"]:
        sheet.require(row, "reel")
    elif row["form"] not in ("", "microfilm") and (row["reel"] or row["reel_sequence"]):
        sheet.mistake(row, f"Only microfilm has a reel and frames; the form here is {row['form']}.")
    elif row["reel_sequence"]:
        sheet.require(row, "reel")


def _papers(sheet: Sheet) -> dict[str, Paper]:
    """A title and place need be given only once for their LCCN."""
    papers: dict[str, Paper] = {}
    for row in sheet.rows:
        known = papers.get(row["lccn"], Paper())
        papers[row["lccn"]] = Paper(known.title or row["title"], known.place or row["place"])
    return papers


def _reels_by_date(groups: dict[IssueKey, list[Row]]) -> dict[IssueKey, str | None]:
    """The reel of each issue's first scan. A missing issue lies with the one before it."""
    reels: dict[IssueKey, str | None] = {}
    for key, rows in groups.items():
        scanned = sorted(
            (row for row in rows if row["file"]), key=lambda r: int(r["sequence"] or 0)
        )
        if scanned or rows[0]["reel"] or rows[0]["form"] not in ("", "microfilm"):
            reels[key] = (scanned or rows)[0]["reel"] or None
    placed = sorted(reels)
    for key in groups.keys() - reels.keys():
        own = [other for other in placed if other[0] == key[0]]
        nearest = [other for other in own if other < key][-1:] or own[:1]
        reels[key] = reels[nearest[0]] if nearest else None
    return reels


def _one_value(sheet: Sheet, rows: list[Row], column: str) -> str:
    first, *others = [row for row in rows if row[column]] or rows[:1]
    for row in others:
        if row[column] != first[column]:
            sheet.mistake(
                row,
                f"The {column} is “{row[column]}”, but “{first[column]}” in {first}, which has "
                "the same LCCN, date and edition.",
            )
    return first[column]


def _in_sequence(sheet: Sheet, rows: list[Row], is_checked: bool) -> list[Row]:
    """Where a row's date could not be read, a gap in its issue is no second mistake."""
    if not any(row["sequence"] for row in rows):
        return rows
    if [row for row in rows if not sheet.require(row, "sequence")]:
        return rows
    rows = sorted(rows, key=lambda row: int(row["sequence"]))
    wrong = (each for each in enumerate(rows, 1) if int(each[1]["sequence"]) != each[0])
    if is_checked and (first := next(wrong, None)):
        due, row = first
        cause = f"the issue's pages must run from 1 with no gap or repeat, and {due} is due"
        sheet.mistake(row, f"The sequence is {row['sequence']}, but {cause}.")
    return rows


def _pages(sheet: Sheet, rows: list[Row], mets: str, frames: FrameNumbers) -> Iterator[Page]:
    """Files are named for their frames; or, where those will not do, for their places."""
    numbers = [frames.of(sheet, row) for row in rows]
    names = [number or place for place, number in enumerate(numbers, 1)]
    scanned = [name for name, row in zip(names, rows, strict=True) if row["file"]]
    names = names if len(set(scanned)) == len(scanned) else list(range(1, len(rows) + 1))
    model = next((row for row in rows if row["file"]), rows[0])
    for place, (row, number, name) in enumerate(zip(rows, numbers, names, strict=True), 1):
        # A missing page is missing from what the others were scanned from.
        source = row if row["file"] or row["form"] or row["reel"] else model
        form = source["form"] or ("microfilm" if source["reel"] else "print")
        page = Page(
            "page",
            None,
            page_files(mets, f"{name:04}") if row["file"] else (),
            place,
            row["page"] or None,
            row["section"] or None,
            row["presence"] or values.PRESENT,
            form,
            (source["reel"] or model["reel"] or None) if form == "microfilm" else None,
            number,
        )
        yield (
            page
            if row["file"]
            else replace(page, reel_sequence=int(row["reel_sequence"] or 0) or None)
        )
