"""The report for a CI server: a test case for each batch, object, and file with findings."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from ndnp.findings import Finding, Report, Status
from ndnp.reports import summary
from ndnp.reports.plain import visible

_PATH = attrgetter("path")


class _Case(NamedTuple):
    kind: str
    name: str
    findings: list[Finding]
    status: Status = "valid"
    #: For a batch as a whole.
    verdict: str = ""


def render_junit(report: Report) -> bytes:
    return b"".join(piece.encode() for piece in pieces(report))


def pieces(report: Report) -> Iterator[str]:
    """The text, a case at a time: a sweep's report has 100,000 objects."""
    ok, name = report.ok, quoteattr(f"ndnp {report.command}")
    ends = Counter(_end(case, report.strict, ok) for case in _cases(report))
    totals = f'name={name} tests="{ends.total()}" failures="{ends["failure"]}" errors="0"'
    yield f"<?xml version='1.0' encoding='UTF-8'?>\n<testsuites {totals}>\n"
    yield f'  <testsuite {totals} skipped="{ends["skipped"]}">\n'
    for case in _cases(report):
        start = f"    <testcase classname={_quoted(case.kind)} name={_quoted(case.name)}"
        body = "".join(f"      {part}\n" for part in _parts(case, report.strict, ok))
        yield f"{start}>\n{body}    </testcase>\n" if body else f"{start}/>\n"
    yield f"    <system-out>{escape(summary.verdict(report))}</system-out>\n"
    yield "  </testsuite>\n</testsuites>\n"


def _cases(report: Report) -> Iterator[_Case]:
    for batch, line in zip(report.batches, summary.batches(report), strict=False):
        is_refused = batch.status == "unchecked" and batch.errors
        yield _Case("verdict", batch.path, [], "invalid" if is_refused else batch.status, line)
    findings = sorted(report.findings, key=_PATH)

    def own(path: str) -> list[Finding]:
        start = bisect_left(findings, path, key=_PATH)
        return findings[start : bisect_right(findings, path, start, key=_PATH)]

    others = dict.fromkeys(map(_PATH, findings))
    for item in report.objects:
        others.pop(item.path, None)
        yield _Case(item.kind, item.path, own(item.path), item.status)
    yield from (_Case("file", path, own(path)) for path in others)


def _end(case: _Case, strict: bool, ok: bool) -> str:
    if any(found.fails(strict) for found in case.findings) or (case.status == "invalid" and not ok):
        return "failure"
    return "skipped" if case.status == "unchecked" else "success"


def _parts(case: _Case, strict: bool, ok: bool) -> Iterator[str]:
    end = _end(case, strict, ok)
    if failures := [found for found in case.findings if found.fails(strict)]:
        attributes = f"type={_quoted(failures[0].rule)} message={_quoted(failures[0].message)}"
        yield f"<failure {attributes}>{_listed(failures)}</failure>"
    elif end == "failure":
        message = _quoted(case.verdict or "One of its files fails.")
        yield f'<failure type="invalid" message={message}/>'
    elif end == "skipped":
        yield f"<skipped message={_quoted(case.verdict or 'It was not checked.')}/>"
    elif case.verdict:
        yield f"<system-out>{escape(visible(case.verdict))}</system-out>"
    if others := [found for found in case.findings if not found.fails(strict)]:
        yield f"<system-out>{_listed(others)}</system-out>"


def _quoted(text: str) -> str:
    return quoteattr(visible(text))


def _listed(findings: list[Finding]) -> str:
    lines = (
        f"{found.severity} {found.rule}{f' line {found.line}' if found.line else ''}: "
        f"{found.message} {found.exemption or found.fix or ''}".strip()
        for found in findings
    )
    return escape("\n".join(map(visible, lines)))
