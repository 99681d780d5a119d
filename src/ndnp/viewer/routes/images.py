"""Tiles and thumbnails. No image file is ever sent as it is."""

from contextlib import suppress

from flask import Blueprint, Response, abort, current_app, request

from ndnp.findings import FaultError
from ndnp.pixels.display.picture import Undisplayable
from ndnp.reports.plain import visible
from ndnp.viewer.routes.page import find_page
from ndnp.viewer.sheets import FORMATS, files_of
from ndnp.viewer.state import viewer

routes = Blueprint("images", __name__)


@routes.get("/tile/<file:path>")
def tile(path: str) -> Response:
    place = [request.args.get(name, -1, type=int) for name in ("level", "column", "row")]
    if min(place) < 0:
        abort(400, "A tile has a level, a column and a row.")
    try:
        jpeg = viewer().images.tile(viewer().contents.file(path), *place)
    except Undisplayable as error:
        return Response(visible(str(error)), 422, mimetype="text/plain")
    if jpeg is None:
        abort(404, "The image has no such tile.")
    response = Response(jpeg, mimetype="image/jpeg")
    if "version" in request.args:
        response.headers["Cache-Control"] = "private, max-age=3600"
    return response


@routes.get("/thumbnail/<file:mets>/<int:number>")
def thumbnail(mets: str, number: int) -> Response:
    files = files_of(find_page(mets, number)[1])
    for format in FORMATS:
        with suppress(FaultError, Undisplayable):
            file = viewer().contents.file(files.get(format, ""))
            response = Response(viewer().images.thumbnail(file), mimetype="image/jpeg")
            # Long enough to page through an issue without the strip flickering.
            response.headers["Cache-Control"] = "private, max-age=60"
            return response
    return current_app.send_static_file("no-image.svg")
