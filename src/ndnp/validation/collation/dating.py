"""Dates that do not fit the film, the year, or the days on which a title came out."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress

from ndnp.batch.read import whole_number
from ndnp.validation.collation.oddity import Oddity
from ndnp.validation.collation.title_issue import NEAR, NEIGHBORS, Issue

#: A paper may move its day for these.
_HOLIDAYS = {(12, 24), (12, 25), (12, 26), (12, 31), (1, 1), (7, 4)}
_THURSDAY = 3


def misplaced(issues: Sequence[Issue]) -> Iterator[Oddity]:
    """A date that does not lie between those of its neighbors on the film."""
    reels: dict[str, list[Issue]] = defaultdict(list)
    for each in sorted((each for each in issues if each.film), key=lambda each: each.film or ()):
        reels[each.film[0] if each.film else ""].append(each)
    for reel in (reel for reel in reels.values() if len(reel) > 2):
        in_order = _longest_rising([each.date for each in reel])
        # A reel that was filmed from its end, or in several parts, has no order to be against.
        if len(in_order) <= len(reel) * 0.6:
            continue
        before = None
        for place, each in enumerate(reel):
            if place in in_order:
                before = each
            elif place - 1 in in_order or place + 1 in in_order:
                after = next((reel[n] for n in range(place, place + 9) if n in in_order), None)
                yield _out_of_place(each, before, after)
            each.is_misdated = place not in in_order


def _longest_rising(dates: list[datetime.date]) -> set[int]:
    """The places of the most dates that are in order. Of equals, those that lie closest."""
    best: list[tuple[int, int, int | None]] = []
    for place, date in enumerate(dates):
        earlier = range(max(place - NEIGHBORS, 0), place)
        options = [
            (best[n][0] + 1, best[n][1] - (date - dates[n]).days ** 2, n)
            for n in earlier
            if dates[n] <= date
        ]
        best.append(max(options, default=(1, 0, None)))
    last: int | None = max(range(len(dates)), key=lambda n: best[n][:2])
    places = set()
    while last is not None:
        places.add(last)
        last = best[last][2]
    return places


def _out_of_place(issue: Issue, before: Issue | None, after: Issue | None) -> Oddity:
    around = [each.date for each in (before, after) if each]
    where = " and ".join(
        f"{word} {each.date}" for word, each in (("after", before), ("before", after)) if each
    )
    words = f"The issue is dated {issue.date}, but on the reel it comes {where}."
    for year in {date.year for date in around} - {issue.date.year}:
        if (other := _in_year(issue.date, year)) and all(
            abs((other - d).days) <= NEAR for d in around
        ):
            words += f" In {year} it would fit."
            return Oddity(issue.record.path, "years_off", abs(year - issue.date.year), words)
    days = min((abs((date - issue.date).days) for date in around), default=1)
    return Oddity(issue.record.path, "days_out_of_order", max(days, 1), words)


def stranded(issues: Sequence[Issue]) -> Iterator[Oddity]:
    """An issue that is months from all the others, and would fit among them in another year."""
    sound = [each for each in issues if not each.is_misdated]
    dates = {each.date for each in sound}
    for place, each in enumerate(sound if len(dates) > 2 else ()):
        sides = [*sound[max(place - 1, 0) : place], *sound[place + 1 : place + 2]]
        if any(abs((other.date - each.date).days) < 4 * NEAR for other in sides):
            continue
        # A lone issue that survives from another year has that year's volume.
        for other in sides:
            moved = _in_year(each.date, other.date.year)
            near = moved and sum(moved + datetime.timedelta(n) in dates for n in range(-31, 32))
            if near and near > 1 and moved not in dates and each.volume in (None, other.volume):
                each.is_misdated = True
                words = (
                    f"The issue is dated {each.date}, far from the others. In {other.date.year} "
                    "it would fit among them."
                )
                yield Oddity(
                    each.record.path, "years_off", abs(other.date.year - each.date.year), words
                )
                break


def _in_year(date: datetime.date, year: int) -> datetime.date | None:
    with suppress(ValueError):
        return date.replace(year=year)
    return None


def absent_editions(issues: Sequence[Issue]) -> Iterator[Oddity]:
    editions = {(each.date, whole_number(each.record.edition)) for each in issues}
    for each in issues:
        edition = whole_number(each.record.edition) or 1
        if edition > 1 and (each.date, edition - 1) not in editions:
            words = (
                f"This is edition {edition} of {each.date}, and there is no edition {edition - 1}."
            )
            yield Oddity(each.record.path, "editions_absent", 1, words)


def on_other_weekdays(days: Sequence[Issue]) -> Iterator[Oddity]:
    for place, each in enumerate(days):
        around = [
            *days[max(place - NEIGHBORS, 0) : place],
            *days[place + 1 : place + 1 + NEIGHBORS],
        ]
        around = [other for other in around if abs((other.date - each.date).days) <= 3 * NEAR]
        counts = Counter(other.date.weekday() for other in around)
        usual = [weekday for weekday, count in counts.items() if count >= 3]
        # Two issues a week apart are a new rhythm. Two that are further apart are two slips.
        alike = [o for o in around if o.date.weekday() == each.date.weekday()]
        if len(alike) > 1 or any(abs((o.date - each.date).days) == 7 for o in alike):
            continue
        if sum(counts[day] for day in usual) < 0.9 * (len(around) - len(alike)):
            continue
        # At the end of a short run, the paper may as well have changed its day.
        if len(around) < 4 + 4 * len(alike) and (alike or place in (0, len(days) - 1)):
            continue
        near = (each.date + datetime.timedelta(n) for n in (-2, -1, 1, 2))
        if not usual or any(_is_holiday(day) and day.weekday() in usual for day in near):
            continue
        each.is_misdated = True
        names = ", ".join(f"{_day_name(day)}s" for day in sorted(usual))
        words = (
            f"{each.date} is a {_day_name(each.date.weekday())}; the issues around it are of "
            f"{names}."
        )
        yield Oddity(each.record.path, "issues_on_other_weekdays", len(around), words)


def _is_holiday(day: datetime.date) -> bool:
    is_thanksgiving = (day.month, day.weekday()) == (11, _THURSDAY) and day.day > 21
    return is_thanksgiving or (day.month, day.day) in _HOLIDAYS


def _day_name(weekday: int) -> str:
    return ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")[weekday]
