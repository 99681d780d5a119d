"""The report for a vendor: one HTML file that needs no network, and no script to be read."""

import hashlib
from base64 import b64encode
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from jinja2 import Environment, FileSystemLoader
from markupsafe import Markup

from ndnp.catalogue import describe
from ndnp.findings import Finding, Report, Severity
from ndnp.reports import summary
from ndnp.reports.groups import group
from ndnp.reports.plain import visible
from ndnp.reports.previews import Previews
from ndnp.reports.properties import property_rows
from ndnp.reports.templating import prepare
from ndnp.version import VERSION

_TEMPLATES = Path(__file__).with_name("templates")
#: How many findings of a rule get a row of their own. The rest are listed as plain text, which a
#: browser handles with ease where tens of thousands of rows would stall it.
_ROWS = 10
#: Likewise, how many files and objects get a row.
_LISTED = 200


def render_html(report: Report) -> str:
    templates = Environment(loader=FileSystemLoader(_TEMPLATES))
    prepare(templates)
    style, script = (
        (_TEMPLATES / name).read_text(encoding="utf-8") for name in ("report.css", "report.js")
    )
    return templates.get_template("report.html").render(
        report=report,
        names=[_name(path) for path in report.paths],
        verdict=summary.verdict(report),
        remarks=[*summary.depth(report), *summary.signatures(report), *report.notes],
        counts={severity: report.count(severity) for severity in Severity},
        faulty_files=len({f.path for f in report.findings if f.severity is Severity.ERROR}),
        groups=group(report.findings),
        describe=describe,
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


def _name(path: str) -> str:
    """A vendor knows the batch by its name, and has no use for our folders."""
    return Path(path).resolve().name or path


def _place(found: Finding) -> str:
    path = visible(found.path)
    if found.line:
        return f"{path}, line {found.line}"
    return path if found.offset is None else f"{path}, byte {found.offset:,}"


def _particulars(found: Finding) -> list[tuple[str, str]]:
    values = {"Expected": found.expected, "Found": found.found}
    if found.exemption:
        values[f"Exempted (otherwise {found.original_severity})"] = found.exemption
    elif found.original_severity:
        values["Changed by the profile"] = f"from {found.original_severity}"
    return [(name, value) for name, value in values.items() if value]


def _as_text(findings: Iterable[Finding]) -> str:
    """A paragraph for each message, with its places below it. The report's filter reads this."""
    places = defaultdict(list)
    for found in findings:
        unsaid = (
            f" {n}: {value}." for n, value in _particulars(found) if value not in found.message
        )
        places[visible(found.message + "".join(unsaid))].append(f"  {_place(found)}")
    return "\n\n".join("\n".join([message, *lines]) for message, lines in places.items())


def _digest(text: str) -> str:
    return f"'sha256-{b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
