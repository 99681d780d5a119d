"""The Flask application."""

import mimetypes

from flask import Flask, render_template
from werkzeug.exceptions import HTTPException

from ndnp.batch.model import Record
from ndnp.errors import NdnpError
from ndnp.findings import FaultError
from ndnp.limits import MB
from ndnp.reports.templating import prepare
from ndnp.viewer import wording
from ndnp.viewer.contents import paper_name
from ndnp.viewer.guard import guard
from ndnp.viewer.routes import browse, files, images, notes, overview, page, runs
from ndnp.viewer.state import Viewer
from ndnp.viewer.survey import is_missing
from ndnp.viewer.urls import FileConverter, view_query


def create_app(viewer: Viewer, token: str, port: int) -> Flask:
    # Windows may have .js registered as plain text, which a browser will not run.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__package__)
    app.extensions["ndnp"] = viewer
    app.config["MAX_CONTENT_LENGTH"] = MB
    app.url_map.converters["file"] = FileConverter
    guard(app, token, port)
    for module in (overview, browse, page, images, files, notes, runs):
        app.register_blueprint(module.routes)
    _prepare_templates(app, viewer)
    for kind in (HTTPException, FaultError, NdnpError):
        app.register_error_handler(kind, _explain)
    return app


def _prepare_templates(app: Flask, viewer: Viewer) -> None:
    templates = app.jinja_env
    prepare(templates)
    templates.globals.update(viewer=viewer, view_query=view_query, FORMATS=wording.FORMAT_NAMES)
    app.context_processor(lambda: {"run": viewer.runs.latest})
    templates.tests.update(record=lambda value: isinstance(value, Record), missing=is_missing)
    for function in (
        paper_name,
        wording.long_date,
        wording.time_left,
        wording.words_of,
    ):
        templates.filters[function.__name__] = function


def _explain(error: Exception) -> tuple[str, int]:
    if isinstance(error, HTTPException):
        status, message = error.code or 500, error.description
    else:
        status, message = (404 if isinstance(error, FaultError) else 500), str(error)
    # One who is refused learns nothing of the batch, not even its name.
    template = "refused.html" if status == 403 else "error.html"
    return render_template(template, message=message, status=status), status
