"""The list of issues, filtered and sorted as the request asks."""

import re
from collections.abc import Callable
from typing import Any

from flask import request

from ndnp.batch.model import Entry, Record
from ndnp.batch.read import roman_number
from ndnp.findings import Severity
from ndnp.review.identity import reel_of
from ndnp.viewer.marks import Marks
from ndnp.viewer.state import viewer


def state_of(record: Record, marks: Marks) -> str:
    """A flag on any page shows as the issue's."""
    return "flagged" if marks.flags(record) else marks.standing(record).state


def _faults(record: Record, marks: Marks) -> int:
    return sum(found.severity is not Severity.INFO for found in marks.of_record(record))


def _doubt(record: Record, marks: Marks) -> int:
    masthead = marks.masthead(record)
    return ("contradicted", "not legible", "confirmed").index(masthead.verdict) if masthead else 3


def _counted(text: str | None) -> tuple[int, str]:
    """So that 9 comes before 10 and 1,000, and IX before X."""
    text = (text or "").casefold()
    if digits := re.search(r"[0-9]{1,18}", text.replace(",", "")):
        return int(digits[0]), text
    return roman_number(text) or 0, text


def _on_film(record: Record, _: Marks) -> tuple[bool, str, int]:
    frames = (page.reel_sequence for page in record.pages if page.reel_sequence)
    return not reel_of(record), reel_of(record), min(frames, default=0)


ORDERS: dict[str, Callable[[Record, Marks], Any]] = {
    "date": lambda record, _: record.date or "",
    "title": lambda record, _: (record.label or "").casefold(),
    "volume": lambda record, _: (_counted(record.volume), _counted(record.number)),
    "number": lambda record, _: _counted(record.number),
    "edition": lambda record, _: _counted(record.edition),
    "pages": lambda record, _: len(record.pages),
    "reel": _on_film,
    "review": state_of,
    "findings": lambda record, marks: -_faults(record, marks),
}
FILTERS: dict[str, Callable[[Record, Marks], bool]] = {
    "unseen": lambda record, marks: state_of(record, marks) == "unseen",
    "passed": lambda record, marks: state_of(record, marks) == "passed",
    "flagged": lambda record, marks: state_of(record, marks) == "flagged",
    "findings": lambda record, marks: _faults(record, marks) > 0,
    "doubtful": lambda record, marks: _doubt(record, marks) < 2,
}


def chosen_issues(marks: Marks) -> list[Entry]:
    """Only a filter or an order that needs them has every METS read."""
    asked, contents = request.args, viewer().contents
    lccn, text, reel = asked.get("lccn"), asked.get("date", "").strip(), asked.get("reel")
    entries = [
        entry
        for entry in contents.index.of_kind("issue")
        if (not lccn or entry.lccn == lccn) and text in (entry.date or "")
    ]
    test, order = FILTERS.get(asked.get("show", "")), ORDERS.get(asked.get("sort", "").lstrip("-"))
    if not (reel or test or order):
        return entries
    read = [(entry, contents.record(entry.link.path)) for entry in entries]
    rows = [(entry, record) for entry, record in read if isinstance(record, Record)]
    unreadable = [entry for entry, record in read if not isinstance(record, Record)]
    rows = [row for row in rows if not reel or is_on_reel(row[1], reel)]
    rows = [row for row in rows if not test or test(row[1], marks)]
    if order:
        rows.sort(key=lambda row: order(row[1], marks), reverse=asked["sort"].startswith("-"))
    if reel:
        unreadable = [each for each in unreadable if f"/{reel}/" in f"/{each.link.path}"]
    return [entry for entry, _ in rows] + (unreadable if asked.get("show") != "passed" else [])


def is_on_reel(record: Record, reel: str) -> bool:
    """An issue with no pages on film belongs to the reel in whose folder it lies."""
    reels = {page.reel for page in record.pages if page.reel}
    folders = (viewer().contents.target.root / record.path).parts
    return reel in reels if reels else reel in folders[-3:-2]


def issues_on(reel: str, marks: Marks) -> list[Record]:
    """In the order of the film, with an issue that was not filmed after the one before it."""
    records = (each for each in viewer().contents.records() if each.kind == "issue")
    placed, frame = [], 0
    for record in (each for each in records if is_on_reel(each, reel)):
        frame = _on_film(record, marks)[2] or frame
        placed.append((frame, record))
    return [record for _, record in sorted(placed, key=lambda pair: pair[0])]
