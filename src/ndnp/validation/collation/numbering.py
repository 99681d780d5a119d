"""Volumes and numbers that break their count, and the issues that a count shows to be absent."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from statistics import median_low

from ndnp.batch.read import roman_number, whole_number
from ndnp.batch.rhythm import Gap, find_gaps
from ndnp.validation.collation.oddity import Oddity
from ndnp.validation.collation.title_issue import NEAR, NEIGHBORS, Issue

_SUNDAY = 6


def numeral(text: str | None) -> int | None:
    """12, 1,887 or XII. Anything else, such as 12a, is the paper's own affair."""
    plain = re.sub(r"[,.\s]", "", text or "").lower()
    return roman_number(plain) or whole_number(plain)


def series_of(days: list[Issue]) -> list[list[Issue]]:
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


def odd_volumes(days: Sequence[Issue]) -> Iterator[Oddity]:
    numbered = [each for each in days if each.volume is not None]

    def follows(before: Issue, after: Issue) -> bool:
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


def odd_numbers(days: Sequence[Issue], misdated: Sequence[Issue]) -> Iterator[Oddity]:
    steps = [(b.date - a.date).days for a, b in pairwise(days)]
    place = {each.date: n for n, each in enumerate(days)}
    numbered = [each for each in days if each.number is not None]

    def follows(before: Issue, after: Issue) -> bool:
        step, elapsed = (after.number or 0) - (before.number or 0), (after.date - before.date).days
        at = place[before.date]
        usual = median_low(steps[max(at - NEIGHBORS, 0) : at + NEIGHBORS])
        # Where there are no volumes, numbers may begin again at any time.
        begins = after.number == 1 and (
            after.volume in (None, 1) or after.date.year > before.date.year
        )
        may_restart = before.volume != after.volume or begins or elapsed > NEAR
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


def _gap_among_three(days: Sequence[Issue]) -> Iterator[Gap]:
    """Three issues show no rhythm, unless one interval is a multiple of the other."""
    spans = sorted(pairwise(each.date for each in days), key=lambda span: span[1] - span[0])
    if len(spans) == 2:
        step, (after, before) = spans[0][1] - spans[0][0], spans[1]
        count, rest = divmod(before - after, step)
        if count > 1 and not rest and (before - after).days <= NEAR:
            yield Gap(after, before, tuple(after + step * n for n in range(1, count)))


def _breaks(
    issues: Sequence[Issue],
    follows: Callable[[Issue, Issue], bool],
    bridges: Callable[[Issue, Issue], bool],
) -> Iterator[tuple[Issue, Issue, Issue | None]]:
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


def _is_apart(before: Issue, each: Issue, after: Issue) -> bool:
    """Of two that disagree, whether it is the first that stands apart from the one before both."""
    if before.volume == after.volume != each.volume:
        return True
    return (
        None not in (before.number, after.number)
        and (after.number or 0) - (before.number or 0) == 2
    )
