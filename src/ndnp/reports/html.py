"""The report for a vendor: one HTML file that needs no network, and no script to be read."""

import hashlib
from base64 import b64encode
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import islice
from pathlib import Path

from jinja2 import Environment, FileSystemLoader
from markupsafe import Markup

from ndnp.catalogue import describe
from ndnp.files.windows import resolved
from ndnp.findings import Finding, ObjectResult, Report, Severity
from ndnp.reports import summary, wording
from ndnp.reports.by_issue import by_issue
from ndnp.reports.groups import group
from ndnp.reports.habits import habits_of
from ndnp.reports.places import Places
from ndnp.reports.plain import counted, visible
from ndnp.reports.previews import Previews
from ndnp.reports.properties import property_rows
from ndnp.reports.reviewed import Reviewed, by_reason
from ndnp.reports.templating import prepare
from ndnp.version import VERSION

_TEMPLATES = Path(__file__).with_name("templates")
#: How many findings of a rule get a row of their own. The rest are listed as plain text, which a
#: browser handles with ease where tens of thousands of rows would stall it.
_ROWS = 10
#: Likewise, how many files and objects get a row.
_LISTED = 200
#: More valid objects than this are only counted, so that the file can still be mailed.
_VALID_OBJECTS = 5000


def render_html(report: Report, everything: bool = False, review: Reviewed | None = None) -> str:
    return "".join(pieces(report, everything, review))


def pieces(
    report: Report, everything: bool = False, review: Reviewed | None = None
) -> Iterator[str]:
    """The text, a line at a time: a sweep's report has 100,000 objects."""
    templates = Environment(loader=FileSystemLoader(_TEMPLATES))
    prepare(templates)
    style, script = (
        (_TEMPLATES / name).read_text(encoding="utf-8") for name in ("report.css", "report.js")
    )
    shown = [found for found in report.findings if everything or not wording.needs_no_change(found)]
    review, today = review or Reviewed(), date.today()
    shown = [found for found in shown if found not in review.dismissed]
    remarks = [*summary.depth(report), *summary.signatures(report), *report.notes, *review.remarks]
    if dismissed := len(review.dismissed):
        remarks.append(
            f"Left out, as a reviewer found nothing to mend: {counted(dismissed, 'warning')}."
        )
    verdict = summary.verdict(report) if review.has_run else "The files have not been validated."
    verdict += f" The review has {counted(len(review.flags), 'open flag')}." * bool(review.flags)
    groups = group(shown)
    reels, unplaced = by_issue(shown, review.flags, Places(report))
    return templates.get_template("report.html").generate(
        report=report,
        names=[_name(path) for path in report.paths],
        verdict=verdict,
        today=today,
        review=review,
        reels=reels,
        unplaced=unplaced,
        remarks=remarks + ([] if everything else wording.left_out(report)),
        batches=zip(report.batches, summary.batches(report), strict=False),
        counts=Counter(found.severity.value for found in shown),
        faulty_files=len({f.path for f in report.findings if f.severity is Severity.ERROR}),
        groups=groups,
        reasons=by_reason(review.flags),
        numbers={each.rule: number for number, each in reversed([*enumerate(groups, start=1)])},
        inventory=_files(report) if report.files else _objects(report, everything),
        describe=describe,
        requirement=partial(wording.requirement, report),
        advice=lambda findings: dict.fromkeys(filter(None, map(wording.advice, findings))),
        exceptions_first=_exceptions_first,
        place=_place,
        particulars=_particulars,
        as_text=_as_text,
        previews=Previews(report),
        property_rows=property_rows,
        rows=_ROWS,
        listed=_LISTED,
        version=VERSION,
        style=Markup(style),
        script=Markup(script),
        policy=(
            f"default-src 'none'; img-src data:; style-src {_digest(style)}; "
            f"script-src {_digest(script)}"
        ),
    )


@dataclass(frozen=True, slots=True)
class _Inventory:
    headings: list[str]
    #: The cells of each row, which can be gone through once.
    rows: Iterator[Sequence[object]]
    length: int
    #: How many valid objects have no row.
    unlisted: int = 0

    def first(self) -> Iterator[Sequence[object]]:
        return islice(self.rows, _LISTED)


def _files(report: Report) -> _Inventory:
    rows = (
        (f.path, f.format or "unknown", f.puid, f.mime, f.status.replace("-", " "), f.ingest_level)
        for f in report.files
    )
    headings = ["File", "Format", "PRONOM", "Media type", "Status", "Ingest level"]
    return _Inventory(headings, rows, len(report.files))


def _objects(report: Report, everything: bool) -> _Inventory:
    signed = any(item.signature for item in report.objects)
    dated = any(item.masthead for item in report.objects)

    def cells(item: ObjectResult) -> Sequence[object]:
        state = (
            (item.signature.status.replace("-", " "), item.signature.key) if item.signature else ()
        )
        signature = ", ".join(filter(None, state))
        return [item.path, item.kind, item.status, *[signature] * signed, *[item.masthead] * dated]

    ordered = sorted(report.objects, key=lambda item: item.status)
    faulty = sum(item.status != "valid" for item in ordered)
    length = len(ordered) if everything else min(len(ordered), faulty + _VALID_OBJECTS)
    headings = ["File", "Kind", "Status", *["Signature"] * signed, *["Front-page date"] * dated]
    return _Inventory(headings, map(cells, islice(ordered, length)), length, len(ordered) - length)


def _exceptions_first(findings: list[Finding]) -> list[Finding]:
    """So that the rows show the pages that differ, and each habit."""
    habits, exceptions = habits_of(findings)
    if len(findings) <= _ROWS or not habits:
        return findings
    rest = (found for habit in habits for found in habit.findings[1:])
    return [*(habit.findings[0] for habit in habits), *exceptions, *rest]


def _name(path: str) -> str:
    """A vendor knows the batch by its name, and has no use for our folders."""
    return resolved(Path(path)).name or path


def _place(found: Finding) -> str:
    path = visible(found.path)
    if found.line:
        return f"{path}, line {found.line}"
    return path if found.offset is None else f"{path}, byte {found.offset:,}"


def _particulars(found: Finding) -> list[tuple[str, str]]:
    values = dict(wording.unsaid_values(found))
    if found.exemption:
        values[f"Exempted (otherwise {found.original_severity})"] = found.exemption
    elif found.original_severity:
        values["Changed by the profile"] = f"from {found.original_severity}"
    return list(values.items())


def _as_text(findings: Iterable[Finding]) -> Iterator[str]:
    """A paragraph for each message, with its places below it. The report's filter reads this."""
    alike = defaultdict(list)
    for found in findings:
        unsaid = (f" {name}: {value}." for name, value in _particulars(found))
        alike[visible(found.message + "".join(unsaid))].append(found)
    for number, (message, members) in enumerate(alike.items()):
        yield f"\n\n{message}" if number else message
        yield from (f"\n  {_place(found)}" for found in members)


def _digest(text: str) -> str:
    return f"'sha256-{b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
