"""The front page: what the batch holds, and the findings of the last run."""

import posixpath
from collections.abc import Iterable
from copy import copy

from flask import Blueprint, redirect, render_template, request, url_for
from werkzeug import Response

from ndnp.catalogue import describe
from ndnp.findings import Finding
from ndnp.reports import summary
from ndnp.reports.groups import group
from ndnp.viewer.routes.runs import choices
from ndnp.viewer.sheets import files_of
from ndnp.viewer.state import viewer
from ndnp.viewer.urls import portion

routes = Blueprint("overview", __name__)

#: How many findings a rule shows among other rules, and how many to a page on its own.
_EXAMPLES, _PAGE = 5, 200


@routes.get("/")
def overview() -> str:
    # Before the report: a run that ends in between still shows as going, and the page reloads.
    run = copy(viewer().runs.latest)
    report = viewer().runs.report
    everything = report.findings if report else []
    chosen = list(_filtered(everything))
    alone = portion(chosen, _PAGE) if request.args.get("rule") else None
    return render_template(
        "overview.html",
        survey=viewer().surveyor.survey(),
        run=run,
        report=report,
        summary=summary,
        rules=sorted({finding.rule for finding in everything}),
        groups=group(chosen),
        alone=alone,
        examples=_EXAMPLES,
        describe=describe,
        **choices(),
    )


@routes.get("/survey")
def survey() -> str:
    return render_template("survey.html", survey=viewer().surveyor.survey())


@routes.get("/show/<file:path>")
def show(path: str) -> Response:
    """Where a finding leads: to its line of XML, to its page, or else to the file."""
    line = request.args.get("line", type=int)
    contents = viewer().contents
    is_mets = any(entry.link.path == path for entry in contents.index.entries)
    if not line and not is_mets and posixpath.splitext(path)[1]:
        for record in contents.records_near(path):
            for number, page in enumerate(record.pages, start=1):
                for format, file in files_of(page).items():
                    if file == path:
                        place = url_for("page.page", mets=record.path, number=number)
                        image = "" if format == "alto" else f"&format={format}"
                        return redirect(f"{place}?panel=findings{image}")
    return redirect(url_for("files.file", path=path, line=line))


def _filtered(findings: list[Finding]) -> Iterable[Finding]:
    severity, rule = request.args.get("severity"), request.args.get("rule")
    text = request.args.get("q", "").strip().casefold()
    return (
        finding
        for finding in findings
        if (not severity or finding.severity == severity)
        and (not rule or finding.rule == rule)
        and (not text or text in f"{finding.path} {finding.rule} {finding.message}".casefold())
    )
