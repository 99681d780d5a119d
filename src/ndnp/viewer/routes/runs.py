"""Starting, watching and stopping a run, and taking its report away."""

from functools import partial
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from werkzeug import Response

import ndnp
from ndnp.errors import NdnpError
from ndnp.reports.render import render
from ndnp.viewer.runs import Verb
from ndnp.viewer.state import viewer

routes = Blueprint("runs", __name__)

#: For each format of report: the ending of the file's name, and its media type.
_DOWNLOADS = {
    "html": ("html", "text/html"),
    "csv": ("csv", "text/csv"),
    "json": ("json", "application/json"),
    "text": ("txt", "text/plain"),
    "junit": ("xml", "application/xml"),
}


@routes.post("/run/<any(validate, sign, verify):command>")
def start(command: str) -> Response:
    if not viewer().runs.start(command, _verb(command)):
        abort(409, "Another run is still going. Wait for it, or cancel it.")
    return redirect(url_for("overview.overview"), 303)


@routes.get("/run")
def status() -> str:
    return render_template("run.html", watched=True)


@routes.post("/run/cancel")
def cancel() -> Response:
    viewer().runs.cancel()
    return redirect(url_for("overview.overview"), 303)


@routes.get("/report/<format>")
def download(format: str) -> Response:
    report = viewer().runs.report
    if report is None or format not in _DOWNLOADS:
        abort(404, "There is no such report. Validate, sign or verify the batch first.")
    ending, media_type = _DOWNLOADS[format]
    headers = {"Content-Disposition": f"attachment; filename=ndnp-{report.command}.{ending}"}
    return Response(render(report, format), mimetype=media_type, headers=headers)


def _verb(command: str) -> Verb:
    """The library's own verb, with the form's choices and the command line's settings."""
    settings, form = viewer().settings, request.form
    options: dict[str, Any] = {"strict": "strict" in form, "jobs": settings.jobs}
    if command == "verify":
        options |= {"trust": settings.trust, "accept_profiles": [settings.profile]}
        options["spot_check"] = form.get("spot_check", 0.0, type=float)
    else:
        options |= {"profile": settings.profile, "exemptions": settings.exemptions}
        options["deep"] = "deep" in form
    if command == "sign":
        options |= {"key": settings.key, "passphrase": form.get("passphrase") or _no_passphrase}
        options |= {choice: choice in form for choice in ("revalidate", "replace")}
    else:
        options["without"] = form.getlist("without")
    return partial(getattr(ndnp, command), settings.path, **options)


def _no_passphrase() -> str:
    raise NdnpError("The key has a passphrase. Type it in the options of Sign, and try again.")
