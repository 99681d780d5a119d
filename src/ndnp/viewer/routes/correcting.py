"""Correcting an issue's date or numbering from the page: the plan first, and then the change."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from werkzeug import Response

import ndnp
from ndnp.batch.model import USES, Record
from ndnp.errors import NdnpError
from ndnp.reports import summary
from ndnp.review.identity import front_page
from ndnp.viewer.cache import stamp
from ndnp.viewer.marks import Marks
from ndnp.viewer.session import session
from ndnp.viewer.state import viewer

if TYPE_CHECKING:
    from ndnp import Correction

routes = Blueprint("correcting", __name__)

_FIELDS = ("date", "edition", "volume", "number")


@routes.get("/correct/<file:mets>")
def form(mets: str) -> str:
    return _show(_issue(mets))


@routes.post("/correct/<file:mets>")
def correct(mets: str) -> str:
    """A change is made only if its plan is still the one that was shown."""
    record = _issue(mets)
    typed = {name: request.form.get(name, getattr(record, name) or "").strip() for name in _FIELDS}
    values = {name: text for name, text in typed.items() if text != (getattr(record, name) or "")}
    if not values:
        return _show(record, refusal="Change a value first.")
    file = viewer().contents.file(record.path)
    options: dict[str, Any] = {**_options(record), **values}
    try:
        plan = ndnp.correct(file, **options)
        if request.form.get("plan") != _name_of(plan):
            return _show(record, plan=plan, plan_name=_name_of(plan))
        with _files_at_rest():
            done = ndnp.correct(file, apply=True, **options)
    except NdnpError as error:
        return _show(record, refusal=str(error))
    _follow(done)
    path = _moved(file, done).relative_to(viewer().contents.target.root).as_posix()
    return render_template(
        "corrected.html", record=_issue(path), correction=done, summary=summary, marks=Marks()
    )


@routes.post("/correct-undo")
def undo() -> Response:
    target = viewer().contents.target
    with _files_at_rest():
        done = ndnp.correct(viewer().path if target.kind != "batch" else target.root, undo=True)
    _follow(done)
    session().say("good", " ".join(["The last correction is undone.", *done.notes]))
    return redirect(url_for("notes.notes"), 303)


def _issue(mets: str) -> Record:
    record = viewer().contents.record(mets)
    if not isinstance(record, Record) or record.kind != "issue":
        abort(404, f"{mets} is not an issue that can be read.")
    return record


def _show(record: Record, **more: object) -> str:
    desk, report = viewer().desk, viewer().runs.report
    return render_template(
        "correct.html",
        record=record,
        marks=Marks(),
        front=front_page(record),
        depth=desk.depth(record, report),
        **more,
    )


def _options(record: Record) -> dict[str, Any]:
    """A copy that has none of an issue's masters, say, is validated without them."""
    root, settings = viewer().contents.target.root, viewer().settings
    there = {link.use for link in record.links if link.path and stamp(root / link.path)}
    without = [use for use in USES if use not in there] if there else []
    return {"profile": settings.profile, "without": without, "jobs": settings.jobs}


def _name_of(plan: "Correction") -> str:
    return hashlib.sha256(ascii((plan.edits, plan.moves, plan.stale)).encode()).hexdigest()


@contextmanager
def _files_at_rest() -> Iterator[None]:
    if viewer().runs.is_going:
        raise NdnpError("A run is still going. Wait for it, or cancel it, and then try again.")
    viewer().desk.collator.stop()
    with viewer().desk.review.evidence.resting():
        yield


def _moved(path: Path, done: "Correction") -> Path:
    if not path.is_relative_to(done.root):
        return path
    return done.root / done.new_path(path.relative_to(done.root).as_posix())


def _follow(done: "Correction") -> None:
    """What is open may itself have been renamed."""
    viewer().path = _moved(viewer().path, done)
    viewer().after_correction()
