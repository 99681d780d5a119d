"""The report for a person: each file with its findings, and a repeated fault only once."""

import itertools
import textwrap
from collections.abc import Iterator

from ndnp.findings import Finding, Report, Severity
from ndnp.reports import summary
from ndnp.reports.groups import Group, group
from ndnp.reports.plain import counted, visible

#: A rule that fires more often than this is one entry, with `_EXAMPLES` examples.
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

    def lines(self, report: Report, everything: bool) -> Iterator[str]:
        if report.files:
            from ndnp.reports.inspection import text

            yield from (text(report).rstrip("\n"), "")
        # A sound batch of the DVV's is the normal case, and is said to be so in one sentence.
        legacy = [] if everything else [f for f in report.findings if f.rule in summary.LEGACY]
        shown = (
            [f for f in report.findings if f.rule not in summary.LEGACY]
            if legacy
            else report.findings
        )
        frequent = [g for g in group(shown) if len(g.findings) > _LISTED]
        frequent = [] if everything else frequent
        folded = {(each.rule, each.severity) for each in frequent}
        listed = (f for f in shown if (f.rule, f.severity) not in folded)
        for path, findings in itertools.groupby(listed, key=lambda found: found.path):
            yield self._paint(visible(path), "1")
            yield from self._file(list(findings))
            yield ""
        for each in frequent:
            yield from self._group(each)
            yield ""
        for sentence in (*summary.depth(report), *summary.signatures(report), *report.notes):
            yield visible(sentence)
        yield from textwrap.wrap(summary.legacy(legacy), _WIDTH)
        if lines := summary.batches(report):
            yield from ("", *map(visible, lines), "")
        yield self._paint(summary.verdict(report), "1;32" if report.ok else "1;31")
        if report.revalidate:
            yield from ("", "Signed with a revoked key, and to be validated again:")
            yield from (f"  {visible(path)}" for path in report.revalidate)

    def _file(self, findings: list[Finding]) -> Iterator[str]:
        last = {found.rule: found for found in findings}
        for found in findings:
            yield f"  {self._label(found.severity)}  {found.rule}{_place(found)}"
            yield from _wrapped(found.message)
            yield from _wrapped(_values(found))
            yield from _wrapped(_change(found))
            if found is last[found.rule] and not found.exemption:
                yield from _wrapped(found.fix)

    def _group(self, each: Group) -> Iterator[str]:
        by_file = {found.path: found for found in reversed(each.findings)}
        files = counted(len(by_file), "file")
        times = "" if len(by_file) == len(each.findings) else f"{len(each.findings):,} times in "
        yield self._paint(f"{times}{files}", "1")
        yield f"  {self._label(each.severity)}  {each.rule}"
        for path in sorted(by_file)[:_EXAMPLES]:
            yield f"{_INDENT}{visible(path)}{_place(by_file[path])}"
            yield from _wrapped(by_file[path].message, "  ")
            yield from _wrapped(_change(by_file[path]), "  ")
        more = len(each.findings) - min(len(by_file), _EXAMPLES)
        yield f"{_INDENT}and {more:,} more; --all lists each one."
        if not each.findings[0].exemption:
            yield from _wrapped(each.findings[0].fix)

    def _label(self, severity: Severity) -> str:
        return self._paint(f"{severity:<7}", _COLOURS[severity])

    def _paint(self, text: str, code: str) -> str:
        return f"\x1b[{code}m{text}\x1b[0m" if self._colour else text


def _place(found: Finding) -> str:
    if found.line:
        return f"  line {found.line}"
    return "" if found.offset is None else f"  byte {found.offset:,}"


def _values(found: Finding) -> str | None:
    """What was expected and found, unless the message says so already."""
    values = {"Expected": found.expected, "Found": found.found}
    unsaid = [
        f"{word}: {value}."
        for word, value in values.items()
        if value and value not in found.message and value not in ("a value", "none", "nothing")
    ]
    return " ".join(unsaid) or None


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
