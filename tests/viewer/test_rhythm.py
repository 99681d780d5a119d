from datetime import date, timedelta

import pytest

from ndnp.viewer.rhythm import Gap, find_gaps

MONDAY = date(1900, 1, 1)
WEEKLY = set(range(0, 210, 7))
NO_SUNDAYS = {n for n in range(120) if n % 7 != 6}
TWICE_WEEKLY = {n for n in range(120) if n % 7 in (1, 4)}
MONTHLY = {(date(1900, month, 1) - MONDAY).days for month in range(1, 13)}


def due(days):
    gaps = find_gaps(MONDAY + timedelta(n) for n in days)
    return {(day - MONDAY).days for gap in gaps for day in gap.due}


@pytest.mark.parametrize(
    ("run", "lost"),
    [
        (WEEKLY, {70}),
        (WEEKLY, {7, 196}),
        (WEEKLY, set(range(35, 175, 7))),
        ({0, 7, 14, 21, 28}, {14}),
        (set(range(0, 280, 14)), {140}),
        (NO_SUNDAYS, {1, 47, 49}),
        (NO_SUNDAYS, NO_SUNDAYS & set(range(30, 80))),
        (TWICE_WEEKLY, {50, 60}),
    ],
)
def test_lost_issues_are_found(run, lost):
    assert due(run - lost) == lost


@pytest.mark.parametrize(
    "run",
    [
        set(),
        {0},
        {0, 100},
        MONTHLY,
        NO_SUNDAYS | {62},
        WEEKLY | {73},
        WEEKLY - {70} | {72},
        WEEKLY | set(range(213, 400, 7)),
        WEEKLY | {n + 210 for n in NO_SUNDAYS},
        NO_SUNDAYS | {n + 119 for n in TWICE_WEEKLY},
    ],
    ids=[
        *("none", "one", "two", "monthly", "a Sunday extra", "a weekly's extra", "late"),
        *("new weekday", "weekly to daily", "daily to twice weekly"),
    ],
)
def test_an_unbroken_run_has_no_gap(run):
    assert due(run) == set()


def test_a_wrong_century_is_one_break_and_not_thousands_of_days():
    days = [date(1090, 1, 1), *(MONDAY + timedelta(n) for n in WEEKLY)]
    assert find_gaps(days) == [Gap(date(1090, 1, 1), MONDAY, ())]
