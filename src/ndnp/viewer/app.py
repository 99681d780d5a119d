"""The Flask application."""

import mimetypes
import operator

from flask import Flask, abort, g, redirect, render_template, request, url_for
from werkzeug import Response
from werkzeug.exceptions import HTTPException
from werkzeug.local import LocalProxy

from ndnp import limits
from ndnp.batch.model import Record
from ndnp.errors import NdnpError
from ndnp.findings import FaultError
from ndnp.reports.templating import prepare
from ndnp.review.identity import is_renumbered, reel_of
from ndnp.review.verdicts import LONGEST_NOTE, REASONS
from ndnp.viewer import wording
from ndnp.viewer.contents import paper_name
from ndnp.viewer.guard import guard
from ndnp.viewer.queues import item_name
from ndnp.viewer.routes import (
    browse,
    correcting,
    files,
    home,
    images,
    keys,
    notes,
    overview,
    page,
    review,
    runs,
    screens,
)
from ndnp.viewer.session import Session, session
from ndnp.viewer.state import Viewer
from ndnp.viewer.survey import is_missing
from ndnp.viewer.urls import FileConverter, here, view_query

_PARTS = (
    home,
    keys,
    overview,
    browse,
    page,
    images,
    files,
    runs,
    review,
    screens,
    notes,
    correcting,
)
#: What answers with no batch open.
_WITHOUT_A_BATCH = ("home", "keys", None)
_FOR_MANY_BATCHES = ("overview", "runs")


def create_app(viewer: Viewer | Session, token: str, port: int) -> Flask:
    # Windows may have .js registered as plain text, which a browser will not run.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__package__)
    own = viewer if isinstance(viewer, Session) else Session(viewer.settings, viewer)
    app.extensions["ndnp"] = own
    app.config["MAX_CONTENT_LENGTH"] = limits.UPLOAD_BYTES
    app.url_map.converters["file"] = FileConverter
    guard(app, token, port)
    app.before_request(_take_up_the_batch)
    for module in _PARTS:
        app.register_blueprint(module.routes)
    _prepare_templates(app, own)
    for kind in (HTTPException, FaultError, NdnpError):
        app.register_error_handler(kind, _explain)
    return app


def _take_up_the_batch() -> str | Response | None:
    session().visited.set()
    g.viewer = opened = session().viewer
    if request.blueprint in _WITHOUT_A_BATCH:
        return None
    meant = request.values.get("opening")
    if meant is not None and (opened is None or meant != opened.opening):
        abort(409, "Another batch has been opened since this page was shown. Nothing was done.")
    if opened is None:
        return home.home() if request.path == "/" else redirect(url_for("home.home"), 303)
    if opened.shelf and request.blueprint not in _FOR_MANY_BATCHES:
        abort(404, "This is a folder of batches. Open one of them first.")
    return None


def _prepare_templates(app: Flask, own: Session) -> None:
    templates = app.jinja_env
    prepare(templates)
    templates.globals.update(
        viewer=LocalProxy(lambda: g.get("viewer")),
        notices=own.notices,
        view_query=view_query,
        here=here,
        item_name=item_name,
        REASONS=REASONS,
        REASON_KEYS=wording.REASON_KEYS,
        LONGEST_NOTE=LONGEST_NOTE,
        FORMATS=wording.FORMAT_NAMES,
    )
    app.context_processor(lambda: {"run": g.viewer.runs.latest if g.get("viewer") else None})
    templates.tests.update(
        record=lambda value: isinstance(value, Record),
        missing=is_missing,
        renumbered=is_renumbered,
        holding=operator.contains,
        starting=str.startswith,
    )
    templates.filters.update(escaped=FileConverter.escaped, plainly=own.uploads.plainly)
    for function in (
        paper_name,
        reel_of,
        wording.commands_as_code,
        wording.long_date,
        wording.moment,
        wording.spaced,
        wording.time_left,
        wording.words_of,
    ):
        templates.filters[function.__name__] = function


def _explain(error: Exception) -> tuple[str, int]:
    if isinstance(error, HTTPException):
        status, message = error.code or 500, error.description
        if status == 413:
            message = f"The page takes files of up to {limits.UPLOAD_BYTES // limits.MB} MB."
    else:
        status, message = (404 if isinstance(error, FaultError) else 500), str(error)
    # One who is refused learns nothing of the batch, not even its name.
    template = "refused.html" if status == 403 else "error.html"
    return render_template(template, message=message, status=status), status
