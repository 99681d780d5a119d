"""A year of one title, laid out in months."""

import calendar
from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date

from ndnp.batch.model import Entry, Record
from ndnp.viewer.contents import Contents
from ndnp.viewer.rhythm import Gap, find_gaps
from ndnp.viewer.survey import is_missing


@dataclass(frozen=True, slots=True)
class Day:
    date: date
    #: Each with its METS, or None where that cannot be read.
    editions: list[tuple[Entry, Record | None]]
    #: "present", "missing", "unreadable", "gap", or "" for an ordinary day without an issue.
    state: str


def parse_date(text: str | None) -> date | None:
    try:
        return date.fromisoformat(text or "")
    except ValueError:
        return None


class TitleCalendar:
    def __init__(self, contents: Contents, lccn: str) -> None:
        self._contents = contents
        self._issues: dict[date, list[Entry]] = defaultdict(list)
        self.undated: list[Entry] = []
        for entry in contents.index.titles[lccn]:
            day = parse_date(entry.date)
            (self._issues[day] if day else self.undated).append(entry)
        self._gaps = find_gaps(self._issues)
        self._due = {day for gap in self._gaps for day in gap.due}
        self._present = Counter((d.year, d.month) for d, each in self._issues.items() for _ in each)
        self._absent = Counter((day.year, day.month) for day in self._due)
        self.years = sorted({day.year for day in (*self._issues, *self._due)})

    def count(self, year: int, month: int) -> tuple[int, int]:
        """A month's issues, and the days on which one was due but is not there."""
        return self._present[year, month], self._absent[year, month]

    def gaps(self, year: int | None) -> list[Gap]:
        """Those of one year, or of all."""
        if year is None:
            return self._gaps
        return [gap for gap in self._gaps if gap.after.year <= year <= gap.before.year]

    def month(self, year: int, month: int) -> list[list[Day | None]]:
        """Six weeks, so that all months are as tall; from Sunday, as on an American calendar."""
        weeks = calendar.Calendar(calendar.SUNDAY).monthdayscalendar(year, month)
        weeks += [[0] * 7] * (6 - len(weeks))
        return [[self._day(date(year, month, n)) if n else None for n in week] for week in weeks]

    def _day(self, day: date) -> Day:
        editions = []
        for entry in self._issues.get(day, []):
            record = self._contents.record(entry.link.path)
            editions.append((entry, record if isinstance(record, Record) else None))
        if not editions:
            return Day(day, [], "gap" if day in self._due else "")
        states = {issue_state(record) for _, record in editions}
        # Of several editions, the one that most needs a look colours the day.
        return Day(day, editions, next(s for s in _STATES if s in states))


_STATES = ("unreadable", "missing", "present")


def issue_state(record: Record | None) -> str:
    if record is None:
        return "unreadable"
    return "missing" if is_missing(record.presence) else "present"
