"""Tiles and thumbnails. No image file is ever sent as it is."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from flask import Blueprint, Response, abort, current_app, request

from ndnp.batch.model import Page
from ndnp.findings import FaultError
from ndnp.pixels.display.picture import Undisplayable
from ndnp.reports.plain import visible
from ndnp.viewer.routes.page import find_page
from ndnp.viewer.sheets import FORMATS, files_of
from ndnp.viewer.state import viewer

routes = Blueprint("images", __name__)

_WIDEST = 4000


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
    picture = _first(find_page(mets, number)[1], viewer().images.thumbnail)
    if picture.status_code == 200:
        return picture
    return current_app.send_static_file("no-image.svg")


@routes.get("/masthead/<file:mets>/<int:number>")
def masthead(mets: str, number: int) -> Response:
    """The top of a page down to `depth`, or else what `box` bounds. Both are in shares of it."""
    asked = request.args
    width, edges = asked.get("width", 700, type=int), [0, 0, 1, asked.get("depth", 0.2, type=float)]
    edges = asked.get("box", edges, type=lambda text: [float(edge) for edge in text.split(",")])
    is_a_box = len(edges) == 4 and 0 <= edges[0] < edges[2] <= 1 and 0 <= edges[1] < edges[3] <= 1
    if not (is_a_box and 0 < width <= _WIDEST):
        abort(400, f"A masthead lies within its page, and is up to {_WIDEST:,} pixels wide.")
    return _first(find_page(mets, number)[1], lambda file: viewer().images.part(file, width, edges))


def _first(page: Page, cut: Callable[[Path], bytes | None]) -> Response:
    """From the first of a page's images that can be shown; with none, an answer with no content."""
    files = files_of(page)
    for format in FORMATS:
        with suppress(FaultError, Undisplayable):
            jpeg = cut(viewer().contents.file(files.get(format, "")))
            # Long enough to page through an issue without the strip flickering.
            headers = {"Cache-Control": "private, max-age=60"} if "opening" in request.args else {}
            return Response(jpeg, mimetype="image/jpeg", headers=headers)
    return Response(status=204)
