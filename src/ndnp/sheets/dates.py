"""Dates as Excel or a person writes them. What could be two dates is refused."""

import datetime
import re
from collections.abc import Iterable

from ndnp.sheets.grid import Cell

MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)
_WEEKDAY = re.compile(r"\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*\b\.?", re.IGNORECASE)
_TIME = re.compile(
    r"(?:T|,? )(\d{1,2}):(\d\d)(?::(\d\d))?(?:\.\d+)? ?([AP]M)? ?(?:Z|UTC|[+-]\d\d:?\d\d)?$", re.I
)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.: ]+(\d\d?)[-/.: ]+(\d\d?)\.?|(\d{4})(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d\d?)[-/. ]+(\d\d?)[-/. ]+(\d{4}|\d\d)")
_DAY_COUNT = re.compile(r"(\d{2,5})(?:\.0+)?")
_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"))
#: Excel counts days from here, once past the leap day that it gives to 1900.
_EXCEL_START, _EXCEL_FIRST = datetime.date(1899, 12, 30), 61
_YEARS = range(1600, 2101)
_ADVICE = "Write it as YYYY-MM-DD."


class DateReader:
    """Reads one column. Its plain cases, such as 1/26/1901, settle the doubtful ones."""

    def __init__(self, column: Iterable[Cell] = ()) -> None:
        self._day_first = self._month_first = False
        #: Whether the column holds Excel's counts of days, and no date of another kind.
        self._counts_days = False
        others = False
        for text in {_bare(cell) for cell in column if cell and isinstance(cell, str)}:
            if match := _YEAR_LAST.fullmatch(text):
                self._day_first |= int(match[1]) > 12 >= int(match[2])
                self._month_first |= int(match[2]) > 12 >= int(match[1])
            if count := _DAY_COUNT.fullmatch(text):
                self._counts_days |= int(count[1]) not in _YEARS
            else:
                others |= _YEAR_FIRST.fullmatch(text) is not None
        self._counts_days &= not others

    def date(self, cell: Cell) -> str:
        """As YYYY-MM-DD. Raises `ValueError` with the rest of a sentence about the cell."""
        if isinstance(cell, datetime.datetime):
            return cell.date().isoformat()
        year, month, day = self._parts(_bare(cell))
        try:
            return datetime.date(year, month, day).isoformat()
        except ValueError:
            raise ValueError("is not a day of the calendar.") from None

    def moment(self, cell: Cell) -> str:
        """As YYYY-MM-DDTHH:MM:SS, at midnight unless a time is given."""
        if isinstance(cell, datetime.datetime):
            return cell.isoformat(timespec="seconds")
        time = _TIME.search(cell)
        hour, minute, second = (int(part or 0) for part in time.groups()[:3]) if time else (0, 0, 0)
        if time and time[4]:
            hour = hour % 12 + 12 * (time[4].upper() == "PM")
        if hour > 23 or minute > 59 or second > 59:
            raise ValueError("is not a time of day.")
        return f"{self.date(cell)}T{hour:02}:{minute:02}:{second:02}"

    def _parts(self, text: str) -> tuple[int, int, int]:
        if match := _YEAR_FIRST.fullmatch(text):
            year, month, day = (int(part) for part in match.groups() if part)
            return year, month, day
        if match := _YEAR_LAST.fullmatch(text):
            return self._in_order(int(match[1]), int(match[2]), _year(match[3]))
        if match := _DAY_COUNT.fullmatch(text):
            if not self._counts_days or int(match[1]) < _EXCEL_FIRST:
                raise ValueError(f"is a number, not a whole date. {_ADVICE}")
            date = _EXCEL_START + datetime.timedelta(int(match[1]))
            return date.year, date.month, date.day
        plain = re.sub(r"(?i)(?<=\d)(st|nd|rd|th|d)\b|\b(of|the)\b", "", text)
        words, numbers = re.findall(r"[^\W\d]+", plain), re.findall(r"\d{1,9}", plain)
        if len(words) == 1 and len(numbers) == 2 and (month := month_number(words[0])):
            day_text, year_text = sorted(numbers, key=len)
            return _year(year_text), month, int(day_text)
        raise ValueError(f"is not a date. {_ADVICE}")

    def _in_order(self, first: int, second: int, year: int) -> tuple[int, int, int]:
        if max(first, second) > 12 or first == second or 0 in (first, second):
            return year, min(first, second), max(first, second)
        if self._day_first == self._month_first:
            one, other = f"{MONTHS[first - 1]} {second}", f"{MONTHS[second - 1]} {first}"
            raise ValueError(f"is ambiguous: it could be {one} or {other}. {_ADVICE}")
        return (year, second, first) if self._day_first else (year, first, second)


def month_number(word: str) -> int:
    """0 for a word that is no month."""
    names = (name.lower() for name in MONTHS)
    start = word.lower().rstrip(".")
    return next((n for n, name in enumerate(names, 1) if start[2:] and name.startswith(start)), 0)


def _bare(text: str) -> str:
    return _WEEKDAY.sub("", _TIME.sub("", text.translate(_DASHES))).strip(" ,()")


def _year(text: str) -> int:
    if len(text) != 4:
        raise ValueError(f"is ambiguous: its year has no century. {_ADVICE}")
    return int(text)
