"""Starting, watching and stopping a run, and taking its report away."""

import secrets
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, make_response, redirect, render_template, request, url_for
from werkzeug import Response

import ndnp
from ndnp.batch import names
from ndnp.errors import NdnpError
from ndnp.findings import Report
from ndnp.reports import summary
from ndnp.reports.csv import render_csv
from ndnp.reports.html import render_html
from ndnp.reports.render import render
from ndnp.reports.reviewed import Reviewed
from ndnp.review.record import Flag
from ndnp.viewer import keyring, places, preferences
from ndnp.viewer.contents import Contents
from ndnp.viewer.runs import Verb
from ndnp.viewer.session import session
from ndnp.viewer.state import viewer
from ndnp.viewer.urls import attachment
from ndnp.viewer.vendor import reviewed

routes = Blueprint("runs", __name__)

#: For each format of report: the ending of the file's name, and its media type.
_DOWNLOADS = {
    "html": ("html", "text/html"),
    "csv": ("csv", "text/csv"),
    "json": ("json", "application/json"),
    "text": ("txt", "text/plain"),
    "junit": ("xml", "application/xml"),
}
_FOR_A_VENDOR: dict[str, Callable[[Report, Reviewed], bytes]] = {
    "html": lambda report, review: render_html(report, review=review).encode(),
    "csv": render_csv,
}
#: The check boxes of each form, named as the verb's own keywords.
_CHOICES = {
    "validate": ("strict", "deep"),
    "sign": ("strict", "deep", "revalidate", "replace", "sha1", "accept_changes", "only_revoked"),
    "verify": ("strict", "no_exemptions", "signatures_only"),
    "bag": (),
}


@routes.post("/run/<any(validate, sign, verify):command>")
def start(command: str) -> Response:
    verb = _verb(command)
    if command == "sign" and (flags := _open_flags()):
        session().held = ticket, _ = secrets.token_hex(8), verb
        return make_response(render_template("signing.html", flags=flags, ticket=ticket))
    return _start(command, verb)


@routes.post("/run/sign-anyway")
def sign_anyway() -> Response:
    held, session().held = session().held, None
    if held is None or held[0] != request.form["ticket"]:
        abort(409, "Nothing was signed. Go back to the overview, and press Sign again.")
    return _start("sign", held[1])


def _open_flags() -> list[Flag]:
    """Of the batch, or of every batch in a folder of them. A changed file closes no flag."""
    opened = viewer()
    if opened.shelf is None:
        own = opened.desk.flags(opened.runs.report)
        return own.open + own.lapsed
    flags: list[Flag] = []
    for folder, target in opened.shelf.targets.items():
        with closing(opened.desk_of(opened.path / folder, Contents(target))) as desk:
            own = desk.flags(None)
            flags += (replace(flag, mets=None) for flag in own.open + own.lapsed)
    return flags


def _start(command: str, verb: Verb) -> Response:
    if command == "bag":
        viewer().desk.collator.stop()
    if not viewer().runs.start(command, verb):
        abort(409, "Another run is still going. Wait for it, or cancel it.")
    return redirect(url_for("overview.overview"), 303)


@routes.post("/run/bag")
def bag() -> Response:
    return start("bag")


@routes.post("/check/<file:path>")
def check(path: str) -> str:
    """Validate one METS or page file, and leave the last run's report as it is."""
    settings, file = viewer().settings, viewer().contents.file(path)
    if not file.is_file() or names.is_batch_file(file.name):
        abort(400, "Validate a whole batch from its overview.")
    report = ndnp.validate(file, profile=settings.profile, jobs=settings.jobs)
    return render_template("checked.html", path=path, report=report, summary=summary)


@routes.get("/run")
def status() -> str:
    return render_template("run.html", watched=True)


@routes.post("/run/cancel")
def cancel() -> Response:
    viewer().runs.cancel()
    return redirect(url_for("overview.overview"), 303)


@routes.get("/report/<format>")
def download(format: str) -> Response:
    """The two forms for a vendor have the review's flags too. The others are the run's alone."""
    report, review = viewer().runs.report, reviewed() if format in _FOR_A_VENDOR else None
    if format not in _DOWNLOADS or not (report or (review and review.flags)):
        abort(404, "There is nothing to report. Validate the batch, or flag something, first.")
    report = report or Report("validate", [str(viewer().path)])
    data = _FOR_A_VENDOR[format](report, review) if review else render(report, format)
    ending, media_type = _DOWNLOADS[format]
    kind = report.command if viewer().runs.report else "review"
    return attachment(
        data, f"{viewer().contents.index.name}-{kind}-{date.today()}.{ending}", media_type
    )


def choices() -> dict[str, Any]:
    """What the forms that start a run offer."""
    keys = list(keyring.own_keys().values())
    return {
        "keys": keys,
        "preferred_key": preferences.preference("key"),
        "signature_folder": preferences.preference("signatures"),
    }


def _verb(command: str) -> Verb:
    """The library's own verb, with the form's choices or else the command line's settings."""
    settings, form, path = viewer().settings, request.form, viewer().path
    profile = form.get("profile", "").strip().strip('"') or settings.profile
    options: dict[str, Any] = {"jobs": settings.jobs}
    options |= {choice: choice in form for choice in _CHOICES[command]}
    if command in ("verify", "bag"):
        options |= {"trust": _file("trust") or settings.trust, "accept_profiles": [profile]}
    else:
        options |= {"profile": profile, "exemptions": _file("exemptions") or settings.exemptions}
        options |= {name: _file(name) for name in ("collation", "titles")}
        options["delivered"] = session().uploads.take("delivered")
    if command == "verify":
        options["spot_check"] = form.get("spot_check", 0.0, type=float)
        options["legacy"] = "no_legacy" not in form
    if command == "sign":
        options |= {"key": _key(), "passphrase": form.get("passphrase") or _no_passphrase}
    else:
        options["without"] = form.getlist("without")
    if command in ("sign", "verify") and "detached" in form:
        options["detached"] = _signatures()
    if command == "bag" and path.is_file():
        path = path.parent
    return partial(getattr(ndnp, command), path, **options)


def _file(field: str) -> Path | None:
    return next(iter(session().uploads.take(field)), None)


def _key() -> Path | None:
    if name := request.form.get("key"):
        preferences.prefer("key", name)
        return keyring.file_of(name)
    return viewer().settings.key


def _signatures() -> Path:
    """Where detached signatures are: a folder or, by its usual ending, one signature."""
    if not (text := request.form.get("signatures", "").strip()):
        abort(400, "Choose the folder for the detached signature, and try again.")
    place = places.typed_path(text)
    if not place.name.endswith(names.DETACHED) and not places.is_folder(place):
        abort(400, f"{place}: There is no such folder. Choose another for the signature.")
    preferences.prefer("signatures", str(place))
    return place


def _no_passphrase() -> str:
    raise NdnpError("The key has a passphrase. Type it in the options of Sign, and try again.")
