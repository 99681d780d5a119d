"""Gaps in a title's run: days on which, going by the issues around them, one was due."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from statistics import median_low

#: How many issues on either side of an interval set the rhythm there.
_NEIGHBOURS = 15
#: A longer interval is a break in the run, or a wrong date, and its days are not listed.
_LONGEST_GAP = 366
#: From this many days between issues, a paper is counted by interval and not by weekday.
_WEEKLY = 6


@dataclass(frozen=True, slots=True)
class Gap:
    #: The issues on either side.
    after: date
    before: date
    #: The days on which an issue was due; none for a break of more than a year.
    due: tuple[date, ...]


def find_gaps(dates: Iterable[date]) -> list[Gap]:
    days, gaps = sorted(set(dates)), []
    for index, (after, before) in enumerate(pairwise(days), start=1):
        sides = (days[max(index - _NEIGHBOURS, 0) : index], days[index : index + _NEIGHBOURS])
        if (before - after).days > _LONGEST_GAP:
            gaps.append(Gap(after, before, ()))
        elif due := _due(after, before, sides):
            gaps.append(Gap(after, before, due))
    return gaps


def _due(after: date, before: date, sides: tuple[list[date], ...]) -> tuple[date, ...]:
    """Where the two sides differ, the paper changed its rhythm, and the sparser one counts."""
    intervals = [[(b - a).days for a, b in pairwise(side)] for side in sides]
    steps = [median_low(side) for side in intervals if len(side) >= 2]
    if not steps and all(intervals):
        steps = [min(side[0] for side in intervals)]
    if not steps:
        return ()
    length, step = (before - after).days, max(steps)
    if step >= _WEEKLY:
        # Half a step of slack lets a paper come out a few days late, or move to another weekday.
        return tuple(after + timedelta(n) for n in range(step, length - step // 2, step))
    usual = [_weekdays(side) for side in sides if (side[-1] - side[0]).days >= 7]
    between = (after + timedelta(n) for n in range(1, length))
    return tuple(day for day in between if usual and all(day.weekday() in days for days in usual))


def _weekdays(days: list[date]) -> set[int]:
    """The weekdays on which the paper came out at least half of the time."""
    issues = Counter(day.weekday() for day in days)
    span = range(min((days[-1] - days[0]).days + 1, _LONGEST_GAP))
    chances = Counter((days[0].weekday() + n) % 7 for n in span)
    # A long gap among these days lowers every weekday's share alike.
    best = max(issues[weekday] / chances[weekday] for weekday in issues)
    return {weekday for weekday in issues if issues[weekday] / chances[weekday] >= best / 2}
