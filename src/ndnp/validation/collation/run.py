"""The run of one title: its dates, its numbering, and its order on the film."""

import datetime
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from statistics import median_low

from ndnp.batch.agreement import real_date
from ndnp.batch.model import Record
from ndnp.batch.read import whole_number
from ndnp.batch.rhythm import Gap, find_gaps
from ndnp.validation.collation.oddity import Oddity

#: How many issues on either side show the rhythm.
_NEIGHBOURS = 12
#: Issues that are further apart than this many days say nothing of what lies between them.
_NEAR = 62
#: A paper may move its day for these.
_HOLIDAYS = {(12, 24), (12, 25), (12, 26), (12, 31), (1, 1), (7, 4)}
_THURSDAY, _SUNDAY = 3, 6
_ROMAN = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}


@dataclass(slots=True)
class _Issue:
    record: Record
    date: datetime.date
    #: Its reel and its first frame.
    film: tuple[str, int] | None
    volume: int | None
    number: int | None
    #: Its date has been objected to, so the other checks leave it out.
    is_misdated: bool = False


def run_oddities(records: Iterable[Record]) -> Iterator[Oddity]:
    titles: dict[str, list[_Issue]] = defaultdict(list)
    for record in records:
        if record.kind == "issue" and record.lccn and (date := real_date(record.date)):
            frames = [(p.reel, p.reel_sequence) for p in record.pages if p.reel and p.reel_sequence]
            numbers = numeral(record.volume), numeral(record.number)
            titles[record.lccn].append(_Issue(record, date, min(frames, default=None), *numbers))
    for issues in titles.values():
        issues.sort(key=lambda each: (each.date, whole_number(each.record.edition) or 0))
        yield from _misplaced(issues)
        yield from _stranded(issues)
        sound = [each for each in issues if not each.is_misdated]
        yield from _editions(sound)
        days = list({each.date: each for each in reversed(sound)}.values())[::-1]
        yield from _weekdays(days)
        days = [each for each in days if not each.is_misdated]
        for series in _series(days):
            yield from _volumes(series)
            yield from _numbers(series, [each for each in issues if each.is_misdated])


def numeral(text: str | None) -> int | None:
    """12, 1,887 or XII. Anything else, such as 12a, is the paper's own affair."""
    plain = re.sub(r"[,.\s]", "", text or "").lower()
    if not plain or not set(plain) <= _ROMAN.keys():
        return whole_number(plain)
    values = [_ROMAN[letter] for letter in plain]
    return sum(-a if a < b else a for a, b in pairwise([*values, 0]))


def _misplaced(issues: Sequence[_Issue]) -> Iterator[Oddity]:
    """A date that does not lie between those of its neighbors on the film."""
    reels: dict[str, list[_Issue]] = defaultdict(list)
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
        earlier = range(max(place - _NEIGHBOURS, 0), place)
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


def _out_of_place(issue: _Issue, before: _Issue | None, after: _Issue | None) -> Oddity:
    around = [each.date for each in (before, after) if each]
    where = " and ".join(
        f"{word} {each.date}" for word, each in (("after", before), ("before", after)) if each
    )
    words = f"The issue is dated {issue.date}, but on the reel it comes {where}."
    for year in {date.year for date in around} - {issue.date.year}:
        if (other := _in_year(issue.date, year)) and all(
            abs((other - d).days) <= _NEAR for d in around
        ):
            words += f" In {year} it would fit."
            return Oddity(issue.record.path, "years_off", abs(year - issue.date.year), words)
    days = min((abs((date - issue.date).days) for date in around), default=1)
    return Oddity(issue.record.path, "days_out_of_order", max(days, 1), words)


def _stranded(issues: Sequence[_Issue]) -> Iterator[Oddity]:
    """An issue that is months from all the others, and would fit among them in another year."""
    sound = [each for each in issues if not each.is_misdated]
    dates = {each.date for each in sound}
    for place, each in enumerate(sound if len(dates) > 2 else ()):
        sides = [*sound[max(place - 1, 0) : place], *sound[place + 1 : place + 2]]
        if any(abs((other.date - each.date).days) < 4 * _NEAR for other in sides):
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


def _editions(issues: Sequence[_Issue]) -> Iterator[Oddity]:
    editions = {(each.date, whole_number(each.record.edition)) for each in issues}
    for each in issues:
        edition = whole_number(each.record.edition) or 1
        if edition > 1 and (each.date, edition - 1) not in editions:
            words = (
                f"This is edition {edition} of {each.date}, and there is no edition {edition - 1}."
            )
            yield Oddity(each.record.path, "editions_absent", 1, words)


def _weekdays(days: Sequence[_Issue]) -> Iterator[Oddity]:
    for place, each in enumerate(days):
        around = [*days[max(place - _NEIGHBOURS, 0) : place], *days[place + 1 :][:_NEIGHBOURS]]
        around = [other for other in around if abs((other.date - each.date).days) <= 3 * _NEAR]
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


def _series(days: list[_Issue]) -> list[list[_Issue]]:
    """A daily's Sunday paper may have volumes and numbers of its own."""
    sundays = [each for each in days if each.date.weekday() == _SUNDAY]
    others = [each for each in days if each.date.weekday() != _SUNDAY]
    steps = [
        (b.number or 0) - (a.number or 0)
        for a, b in pairwise(sundays)
        if (b.date - a.date).days == 7
    ]
    is_apart = len(others) > len(sundays) and 2 * steps.count(1) > len(steps)
    return [others, sundays] if is_apart else [days]


def _day_name(weekday: int) -> str:
    return ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")[weekday]


def _volumes(days: Sequence[_Issue]) -> Iterator[Oddity]:
    numbered = [each for each in days if each.volume is not None]

    def follows(before: _Issue, after: _Issue) -> bool:
        step, elapsed = (after.volume or 0) - (before.volume or 0), (after.date - before.date).days
        restarts = after.volume == after.number == 1
        return 0 <= step <= 1 + elapsed // 90 or restarts

    for before, each, after in _breaks(numbered, follows, lambda a, b: a.volume == b.volume):
        words = (
            f"The volume is {each.record.volume}, but the issue of {before.date} is in volume "
            f"{before.record.volume}."
        )
        yield Oddity(
            each.record.path, "volumes_off", abs((each.volume or 0) - (before.volume or 0)), words
        )
        each.volume = before.volume if after else each.volume


def _numbers(days: Sequence[_Issue], misdated: Sequence[_Issue]) -> Iterator[Oddity]:
    steps = [(b.date - a.date).days for a, b in pairwise(days)]
    place = {each.date: n for n, each in enumerate(days)}
    numbered = [each for each in days if each.number is not None]

    def follows(before: _Issue, after: _Issue) -> bool:
        step, elapsed = (after.number or 0) - (before.number or 0), (after.date - before.date).days
        at = place[before.date]
        usual = median_low(steps[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS])
        # Where there are no volumes, numbers may begin again at any time.
        begins = after.number == 1 and (
            after.volume in (None, 1) or after.date.year > before.date.year
        )
        may_restart = before.volume != after.volume or begins or elapsed > _NEAR
        return 0 < step <= elapsed / usual * 1.5 + 1 or may_restart

    odd = set()
    for before, each, _ in _breaks(numbered, follows, follows):
        odd.add(each.date)
        how = "too" if each.number == before.number else f"number {before.record.number}"
        verb = "has that number" if each.number == before.number else "is"
        words = f"The number is {each.record.number}, but the issue of {before.date} {verb} {how}."
        off = abs((each.number or 0) - (before.number or 0) - 1)
        yield Oddity(each.record.path, "numbers_off", max(off, 1), words)
    elsewhere = {(each.volume, each.number) for each in misdated}
    for gap in find_gaps(place) if len(days) > 3 else _gap_among_three(days):
        before, after = days[place[gap.after]], days[place[gap.before]]
        if None in (before.number, after.number) or odd & {gap.after, gap.before}:
            continue
        # A batch holds only some of a title's reels.
        on_two_reels = before.film and after.film and before.film[0] != after.film[0]
        restarts = before.volume != after.volume and (after.number or 0) < (before.number or 0)
        skipped = range(1 if restarts else (before.number or 0) + 1, after.number or 0)
        absent = [n for n in skipped[: len(gap.due)] if (after.volume, n) not in elsewhere]
        if absent and not on_two_reels:
            words = (
                f"After number {before.record.number} of {before.date} comes number "
                f"{after.record.number} of {after.date}, and no record says what became of those "
                "between."
            )
            yield Oddity(after.record.path, "issues_absent", len(absent), words)


def _gap_among_three(days: Sequence[_Issue]) -> Iterator[Gap]:
    """Three issues show no rhythm, unless one interval is a multiple of the other."""
    spans = sorted(pairwise(each.date for each in days), key=lambda span: span[1] - span[0])
    if len(spans) == 2:
        step, (after, before) = spans[0][1] - spans[0][0], spans[1]
        count, rest = divmod(before - after, step)
        if count > 1 and not rest and (before - after).days <= _NEAR:
            yield Gap(after, before, tuple(after + step * n for n in range(1, count)))


def _breaks(
    issues: Sequence[_Issue],
    follows: Callable[[_Issue, _Issue], bool],
    bridges: Callable[[_Issue, _Issue], bool],
) -> Iterator[tuple[_Issue, _Issue, _Issue | None]]:
    """Each issue that breaks a count, between the one to compare with and one that bridges it."""
    before = None
    for place, each in enumerate(issues):
        after = issues[place + 1] if place + 1 < len(issues) else None
        if before is None:
            # The first is the odd one if the two after it agree.
            third = issues[2] if len(issues) > 2 else None
            if (
                after
                and third
                and not follows(each, after)
                and not follows(each, third)
                and follows(after, third)
            ):
                yield after, each, None
                continue
        elif not follows(before, each) or (
            after
            and not follows(each, after)
            and bridges(before, after)
            and _is_apart(before, each, after)
        ):
            is_bridged = bool(after and bridges(before, after))
            yield before, each, after if is_bridged else None
            if is_bridged and not (after and follows(each, after)):
                continue
        before = each


def _is_apart(before: _Issue, each: _Issue, after: _Issue) -> bool:
    """Of two that disagree, whether it is the first that stands apart from the one before both."""
    if before.volume == after.volume != each.volume:
        return True
    return (
        None not in (before.number, after.number)
        and (after.number or 0) - (before.number or 0) == 2
    )
