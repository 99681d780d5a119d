"""What a vendor does on page after page, told apart from the pages that differ."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from ndnp.batch.names import ISSUE
from ndnp.findings import Finding
from ndnp.reports.wording import unsaid_values

#: Fewer findings than this that say the same are no habit.
_FEWEST = 3
#: A habit is at least this share of what is left of its rule's findings.
_SHARE = 0.1
_MOST_HABITS = 10
_NUMBER = re.compile(r"[0-9]{1,9}")


@dataclass(frozen=True, slots=True)
class Habit:
    findings: list[Finding]
    #: By how much each number is too high, where the findings differ in their numbers alone.
    offset: int | None


def habits_of(findings: list[Finding]) -> tuple[list[Habit], list[Finding]]:
    """The habits among one rule's findings, the commonest first, and the exceptions."""
    alike: dict[Hashable, list[Finding]] = defaultdict(list)
    for found in findings:
        alike[_pattern(found)].append(found)
    habits, left = list[Habit](), len(findings)
    patterns = sorted(alike.values(), key=len, reverse=True)
    for members in patterns[:_MOST_HABITS]:
        if len(members) < max(_FEWEST, left * _SHARE):
            break
        varies = any(found.found != members[0].found for found in members)
        habits.append(Habit(members, _offset(members[0]) if varies else None))
        left -= len(members)
    return habits, [found for members in patterns[len(habits) :] for found in members]


def by_reel(findings: Iterable[Finding]) -> dict[str, list[Finding]]:
    """By the folder that holds a file's issue, which is its reel's in NDNP's layout."""
    reels = defaultdict(list)
    for found in findings:
        folder = posixpath.dirname(found.path)
        above, name = posixpath.split(folder)
        reels[above if ISSUE.fullmatch(name) else folder].append(found)
    return reels


def _pattern(found: Finding) -> Hashable:
    weight = (found.fix, found.exemption, found.original_severity)
    if offset := _offset(found):
        numbers = (found.found, found.expected)
        return _NUMBER.sub(lambda n: "" if n[0] in numbers else n[0], found.message), offset, weight
    return found.message, tuple(unsaid_values(found)), weight


def _offset(found: Finding) -> int | None:
    actual, expected = found.found or "", found.expected or ""
    is_numeric = _NUMBER.fullmatch(actual) and _NUMBER.fullmatch(expected)
    return int(actual) - int(expected) if is_numeric else None
