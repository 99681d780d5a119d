"""The home page: choosing a drive or folder, reopening a recent batch, and quitting."""

from pathlib import Path

from flask import Blueprint, redirect, render_template, request, url_for
from werkzeug import Response

import ndnp
from ndnp.batch.bagging import recover
from ndnp.batch.locate import HALF_BAGGED, HALF_CORRECTED, is_bag, is_half_corrected
from ndnp.errors import NdnpError
from ndnp.files.windows import is_there
from ndnp.files.writing import BAGGING, locked_folder
from ndnp.viewer import places, preferences
from ndnp.viewer.session import session
from ndnp.viewer.urls import FileConverter, portion

routes = Blueprint("home", __name__)

_FOLDERS_TO_A_PAGE = 200


@routes.get("/home")
def home() -> str:
    return render_template("home.html", recent=preferences.recent(), **_chooser())


@routes.get("/folders")
def folders() -> str:
    """The chooser alone, for a dialog."""
    return render_template("chooser.html", picking=True, **_chooser())


@routes.post("/open")
def open_path() -> Response:
    try:
        path = _path(request.form["path"])
        # A lone file is opened only if the command line once named it.
        if str(path) not in (one.path for one in preferences.recent()):
            places.require_folder(path)
        session().open(path, request.form.get("part"))
    except NdnpError as error:
        session().say("error", str(error))
        is_half_done = HALF_BAGGED in str(error) or HALF_CORRECTED in str(error)
        back = request.form["path"] if is_half_done else request.form.get("from")
        return redirect(url_for("home.home", folder=back), 303)
    return redirect(url_for("overview.overview"), 303)


@routes.post("/recover")
def put_right() -> Response:
    """A folder that `bag` or `correct` left half done cannot be opened until then."""
    folder = _path(request.form["path"])
    places.require_folder(folder)
    if is_half_corrected(folder):
        session().say("good", " ".join(ndnp.correct(folder, undo=True).notes))
    else:
        with locked_folder(folder):
            recover(folder)
        undone = "The files are back where they were. Press Bag to try again."
        session().say("good", "The bag is finished." if is_bag(folder) else undone)
    return open_path()


@routes.post("/forget")
def forget() -> Response:
    preferences.forget(FileConverter.unescaped(request.form["path"]))
    return redirect(url_for("home.home"), 303)


@routes.post("/quit")
def end() -> str:
    session().ended.set()
    return render_template("ended.html")


@routes.get("/alive")
def alive() -> tuple[str, int]:
    """Tells a viewer without a console that some window still shows it."""
    return "", 204


def _path(text: str) -> Path:
    """As it was typed or, if there is no such thing, as a page of ours escaped it."""
    typed = places.typed_path(text)
    return typed if places.is_folder(typed) else places.typed_path(FileConverter.unescaped(text))


def _chooser() -> dict[str, object]:
    shown: dict[str, object] = {"drives": places.drives(), "own_folders": places.own_folders()}
    if text := request.args.get("folder"):
        try:
            folder = _path(text)
            below = portion(places.subfolders(folder), _FOLDERS_TO_A_PAGE)
        except NdnpError as error:
            return shown | {"refusal": str(error)}
        looked_at = (folder, *(place.path for place in below.items))
        batches = set(filter(places.looks_like_a_batch, looked_at))
        shown |= {"folder": folder, "below": below, "batches": batches}
        shown["half_done"] = is_there(folder / BAGGING) or is_half_corrected(folder)
    return shown
