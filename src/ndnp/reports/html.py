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
from ndnp.reports.previews import Previews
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
        alike=_alike,
        previews=Previews(report),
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


def _alike(findings: Iterable[Finding]) -> list[list[Finding]]:
    """Findings that differ only in their place, together."""
    alike = defaultdict(list)
    for found in findings:
        alike[found.message, found.expected, found.found, found.exemption].append(found)
    return list(alike.values())


def _digest(text: str) -> str:
    return f"'sha256-{b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
