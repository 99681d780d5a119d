"""Findings and flags by reel and issue, in the order in which a vendor would mend them."""

import posixpath
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from ndnp.findings import Finding, Severity
from ndnp.reports.groups import Group, group
from ndnp.reports.habits import habits_of
from ndnp.reports.places import Place, Places
from ndnp.reports.plain import counted
from ndnp.reports.reviewed import OpenFlag

#: A rule that more of a reel's issues than this break is said once, for the reel.
_FEW_ISSUES = 5
#: So many findings of a rule on one reel have one cause, however their words differ.
_MANY = 50
#: The most lines of findings. The rest are left to the list by rule; flags are never left out.
_MOST_LINES = 300
_PAGES_NAMED = 12
_WHOLE = "The batch as a whole"


@dataclass(frozen=True, slots=True)
class Line:
    #: "error", "warning" or "flag".
    weight: str
    where: str
    text: str
    rule: str = ""
    flag: OpenFlag | None = None
    #: The first page that it is about, if any.
    page: str = ""


@dataclass(slots=True)
class Reel:
    heading: str
    #: By the issue; first, under an empty place, what is said of the reel itself.
    issues: dict[Place, list[Line]] = field(default_factory=lambda: defaultdict(list))


def by_issue(
    findings: Iterable[Finding], flags: Sequence[OpenFlag], places: Places
) -> tuple[list[Reel], int]:
    """The reels, and how many findings found no room. No reel, if none has anything to say."""
    flagged = {(flag.rule, flag.words) for flag in flags}
    on_reel: dict[str, dict[Finding, Place]] = defaultdict(dict)
    for found in findings:
        if found.severity is not Severity.INFO and (found.rule, found.message) not in flagged:
            place = places.of(found.path)
            on_reel[_heading(place)][found] = place
    if not flags and set(on_reel) <= {_WHOLE}:
        return [], 0
    reels = {heading: Reel(heading) for heading in (*on_reel, *(_heading(f.place) for f in flags))}
    for flag in flags:
        where = _pages([flag.place], [flag.path] if flag.place.page else [])
        line = Line("flag", where, flag.message, flag=flag, page=flag.place.page)
        reels[_heading(flag.place)].issues[_issue(flag.place)].append(line)
    lines = [(heading, *each) for heading, own in on_reel.items() for each in _lines(own)]
    # Errors get the room first.
    lines.sort(key=lambda each: each[2].weight != "error")
    for heading, issue, line, _ in lines[:_MOST_LINES]:
        reels[heading].issues[issue].append(line)
    for reel in reels.values():
        order = sorted(reel.issues, key=lambda place: (place.lccn, place.date, place.edition))
        reel.issues = {issue: sorted(reel.issues[issue], key=_in_page_order) for issue in order}
    filled = sorted(
        (r for r in reels.values() if r.issues), key=lambda r: (r.heading != _WHOLE, r.heading)
    )
    return filled, sum(count for *_, count in lines[_MOST_LINES:])


def _in_page_order(line: Line) -> tuple[int, str]:
    return len(line.page), line.page


def _lines(placed: dict[Finding, Place]) -> Iterable[tuple[Place, Line, int]]:
    for each in _habits_apart(placed):
        issues: dict[Place, list[Finding]] = defaultdict(list)
        for found in each.findings:
            issues[_issue(placed[found])].append(found)
        if len(issues) > _FEW_ISSUES and _is_a_habit(each.findings):
            first, files = each.findings[0], len({found.path for found in each.findings})
            where = (
                f"{counted(files, 'file')} in {counted(sum(bool(i.date) for i in issues), 'issue')}"
            )
            text = f"For example, {'/'.join(first.path.split('/')[-2:])}: {first.message}"
            yield Place(), Line(each.severity, where, text, each.rule), len(each.findings)
            continue
        for issue, own in issues.items():
            others = len({found.message for found in own}) - 1
            text = own[0].message + (f" (And {others:,} more like it.)" if others else "")
            first_page = placed[own[0]].page
            where = _pages([placed[found] for found in own], [found.path for found in own])
            yield issue, Line(each.severity, where, text, each.rule, page=first_page), len(own)


def _habits_apart(findings: Iterable[Finding]) -> Iterator[Group]:
    """So that what a vendor does on every page cannot hide the one page that differs."""
    for each in group(findings):
        habits, rest = habits_of(each.findings)
        # A small habit would only split an issue's line.
        large = [habit.findings for habit in habits if 3 * len(habit.findings) > len(each.findings)]
        rest += (f for habit in habits if habit.findings not in large for f in habit.findings)
        for part in filter(None, (*large, sorted(rest, key=Finding.sort_key))):
            yield replace(each, findings=part)


def _is_a_habit(findings: list[Finding]) -> bool:
    """Ten wrong dates are ten things to mend. Ten pages at 200 dpi are one."""
    return 2 * len({found.message for found in findings}) <= len(findings) or len(findings) > _MANY


def _heading(place: Place) -> str:
    if place.reel:
        return f"Reel {place.reel}"
    return "Scanned from paper, or not scanned" if place.date else _WHOLE


def _issue(place: Place) -> Place:
    return replace(place, reel="", page="") if place.date else Place()


def _pages(places: list[Place], paths: list[str]) -> str:
    """Such as "Pages 2, 3 (0004.tif, 0005.tif)"."""
    pages = list(dict.fromkeys(place.page for place in places if place.page))
    files = list(dict.fromkeys(map(posixpath.basename, paths)))
    named = ", ".join(files) if len(files) <= 2 else counted(len(files), "file")
    if not pages or len(pages) > _PAGES_NAMED:
        return named
    kind = "Page" if places[0].date else "Target"
    return f"{kind}{'s' * (len(pages) > 1)} {', '.join(pages)} ({named})"
