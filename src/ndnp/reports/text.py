"""The report for a person: each fact once, and at the end a summary by rule."""

import itertools
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator

from ndnp.batch.absent import ABSENT_KINDS, all_absent
from ndnp.findings import Finding, Report, Severity
from ndnp.reports import summary, wording
from ndnp.reports.groups import Group, group
from ndnp.reports.habits import Habit, by_reel, habits_of
from ndnp.reports.plain import counted, visible

#: Up to this many files, lines or reels are all named. Of more, there are `_EXAMPLES`.
_LISTED = 10
_EXAMPLES = 3
_WIDTH = 100
_INDENT = " " * 11
_COLOURS = {Severity.ERROR: "1;31", Severity.WARNING: "1;33", Severity.INFO: "36"}


def render_text(report: Report, colour: bool = False, everything: bool = False) -> str:
    return "\n".join(_Writer(colour).lines(report, everything)) + "\n"


class _Writer:
    def __init__(self, colour: bool) -> None:
        self._colour = colour
        self._advised: set[tuple[str, str | None]] = set()

    def lines(self, report: Report, everything: bool) -> Iterator[str]:
        if report.files:
            from ndnp.reports.inspection import text

            yield from (text(report).rstrip("\n"), "")
        shown, legacy, notes = report.findings, [], []
        if everything:
            yield from self._files(shown)
        else:
            # A batch of the DVV's is the normal case, and is said to be so in one sentence.
            legacy, notes = [f for f in shown if _is_legacy(f)], wording.left_out(report)
            shown = [f for f in shown if not (_is_legacy(f) or wording.needs_no_change(f))]
            yield from self._folded(shown, several=len(report.batches) > 1)
        remarks = (*summary.depth(report), *summary.signatures(report), *report.notes, *notes)
        yield from map(visible, remarks)
        yield from textwrap.wrap(summary.legacy(report, legacy), _WIDTH, break_on_hyphens=False)
        batches = list(map(visible, summary.batches(report)))
        failing = (found for found in legacy if found.fails(report.strict))
        rules = list(self._by_rule(report, group(itertools.chain(shown, failing))))
        for block in filter(None, (batches, rules)):
            yield from ("", *block)
        yield from [""] * bool(batches or rules)
        yield self._paint(summary.verdict(report), "1;32" if report.ok else "1;31")
        if report.revalidate:
            yield from ("", "Signed with a revoked key, and to be validated again:")
            yield from (f"  {visible(path)}" for path in report.revalidate)

    def _folded(self, findings: list[Finding], several: bool) -> Iterator[str]:
        """The findings that stand alone come first, so that the repeated cannot hide them."""
        absent = [found for found in findings if found.fix in ABSENT_KINDS]
        lacking: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        # Of several batches, each may lack other kinds.
        for own in by_reel(absent).values() if several else filter(None, [absent]):
            lacking[all_absent({ABSENT_KINDS[found.fix or ""] for found in own})] += own
        alone, entries = [], [self._absent(own, said, several) for said, own in lacking.items()]
        for each in group(found for found in findings if found.fix not in ABSENT_KINDS):
            habits, exceptions = habits_of(each.findings)
            entries += map(self._habit, habits)
            if len(exceptions) > _LISTED:
                entries.append(self._various(exceptions))
            else:
                alone += exceptions
        yield from self._files(sorted(alone, key=Finding.sort_key))
        for entry in entries:
            yield from (*entry, "")

    def _files(self, findings: Iterable[Finding]) -> Iterator[str]:
        for path, own in itertools.groupby(findings, key=lambda found: found.path):
            yield self._paint(visible(path), "1")
            for found in own:
                yield f"  {self._label(found.severity)}  {found.rule}{_place([found])}"
                yield from (*_said(found), *self._advice(found))
            yield ""

    def _absent(self, findings: list[Finding], said: Iterable[str], several: bool) -> Iterator[str]:
        yield from self._heading(findings)
        yield _INDENT + " ".join(said)
        reels = list(by_reel(findings))
        if several and len(reels) > 1:
            for place in (*reels[:_LISTED], *_more(len(reels[_LISTED:]))):
                yield from _wrapped(place, "  ")

    def _habit(self, habit: Habit) -> Iterator[str]:
        first, reels = habit.findings[0], by_reel(habit.findings)
        files = _by_file(habit.findings)
        yield from self._heading(habit.findings)
        if habit.offset:
            way = "high" if habit.offset > 0 else "low"
            yield f"{_INDENT}The number is always {abs(habit.offset):,} too {way}. In the first:"
        yield from _said(first)
        if len(files) == 1:
            places = [_place(habit.findings).strip().capitalize()]
        elif len(files) <= _LISTED and len(reels) == 1 and first.severity is not Severity.ERROR:
            [reel] = reels
            places = [", ".join(path.removeprefix(f"{reel}/") for path in files)]
        elif len(files) <= _LISTED or len(reels) == 1:
            named = list(files)[: _LISTED if len(files) <= _LISTED else _EXAMPLES]
            places = [f"{path}{_place(files[path])}" for path in named]
            places += _more(len(files) - len(named))
        else:
            places = [
                f"{counted(len(_by_file(own)), 'file')} in {reel or '.'}"
                if len(_by_file(own)) > 1
                else own[0].path
                for reel, own in list(reels.items())[:_LISTED]
            ]
            others = sum(len(_by_file(own)) for own in list(reels.values())[_LISTED:])
            places += _more(others) or ["--all lists each one."]
        for place in places:
            yield from _wrapped(place, "  ")
        yield from self._advice(first)

    def _various(self, findings: list[Finding]) -> Iterator[str]:
        """Too many to list, and not alike."""
        yield from self._heading(findings)
        files = _by_file(findings)
        examples = [files[path][0] for path in sorted(files)[:_EXAMPLES]]
        examples = examples if len(files) > 1 else findings[:_EXAMPLES]
        for found in examples:
            yield f"{_INDENT}{visible(found.path)}{_place([found])}"
            yield from _wrapped(found.message, "  ")
            yield from _wrapped(_change(found), "  ")
        yield from (_INDENT + line for line in _more(len(findings) - len(examples)))
        for found in examples:
            yield from self._advice(found)

    def _heading(self, findings: list[Finding]) -> Iterator[str]:
        files, reels = len({found.path for found in findings}), list(by_reel(findings))
        times = "" if files == len(findings) else f"{len(findings):,} times in "
        where = f" in {reels[0]}" if len(reels) == 1 and reels[0] else ""
        what = findings[0].path if files == 1 else counted(files, "file") + where
        yield self._paint(visible(times + what), "1")
        yield f"  {self._label(findings[0].severity)}  {findings[0].rule}"

    def _advice(self, found: Finding) -> list[str]:
        """Where it first applies, and not again."""
        advice = wording.advice(found)
        is_new = (found.rule, advice) not in self._advised
        self._advised.add((found.rule, advice))
        return _wrapped(advice) if is_new else []

    def _by_rule(self, report: Report, groups: list[Group]) -> Iterator[str]:
        if not groups:
            return
        counts = [f"{len(each.findings):,}" for each in groups]
        digits, longest = max(map(len, counts)), max(len(each.rule) for each in groups)
        yield self._paint("Summary by rule", "1")
        for each, count in zip(groups, counts, strict=True):
            start = f"{count:>{digits}}  {visible(each.rule):<{longest}}  "
            room = max(_WIDTH - len(_INDENT) - len(start), _WIDTH // 3)
            needed = visible(wording.requirement(report, each.rule))
            first, *rest = textwrap.wrap(needed, room, break_on_hyphens=False) or [""]
            yield f"  {self._label(each.severity)}  {start}{first}".rstrip()
            yield from (f"{_INDENT}{' ' * len(start)}{line}" for line in rest)

    def _label(self, severity: Severity) -> str:
        return self._paint(f"{severity:<7}", _COLOURS[severity])

    def _paint(self, text: str, code: str) -> str:
        return f"\x1b[{code}m{text}\x1b[0m" if self._colour else text


def _is_legacy(found: Finding) -> bool:
    return found.rule in summary.LEGACY


def _by_file(findings: list[Finding]) -> dict[str, list[Finding]]:
    files = defaultdict(list)
    for found in findings:
        files[found.path].append(found)
    return files


def _more(number: int) -> list[str]:
    return [f"and {number:,} more; --all lists each one."] if number else []


def _place(findings: list[Finding]) -> str:
    """Where in one file they are."""
    lines = dict.fromkeys(str(found.line) for found in findings if found.line)
    offsets = dict.fromkeys(f"{found.offset:,}" for found in findings if found.offset is not None)
    word, places = ("line", list(lines)) if lines else ("byte", list(offsets))
    listed = (", " if lines else "; ").join(places[:_LISTED])
    more = f" and {len(places) - _LISTED:,} more" if len(places) > _LISTED else ""
    return f"  {word}{'s' * (len(places) > 1)} {listed}{more}" if places else ""


def _said(found: Finding) -> list[str]:
    values = " ".join(f"{word}: {value}." for word, value in wording.unsaid_values(found))
    return [*_wrapped(found.message), *_wrapped(values), *_wrapped(_change(found))]


def _change(found: Finding) -> str | None:
    if found.exemption:
        return f"Exempted (otherwise {found.original_severity}): {found.exemption}"
    if found.original_severity:
        return f"The profile changed its severity from {found.original_severity}."
    return None


def _wrapped(text: str | None, indent: str = "") -> list[str]:
    return textwrap.wrap(
        visible(text or ""),
        _WIDTH,
        initial_indent=_INDENT + indent,
        subsequent_indent=_INDENT + indent,
        break_long_words=False,
        break_on_hyphens=False,
    )
