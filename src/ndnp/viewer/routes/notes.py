"""Flagging a page with a note, and the list of all that is flagged."""

from flask import Blueprint, redirect, render_template, request, url_for
from werkzeug import Response

from ndnp.reports.csv import table
from ndnp.viewer.desk import reviewer
from ndnp.viewer.notes import COLUMNS, as_note
from ndnp.viewer.routes import screens
from ndnp.viewer.routes.page import find_page
from ndnp.viewer.state import viewer
from ndnp.viewer.urls import attachment, view_query

routes = Blueprint("notes", __name__)


@routes.get("/notes")
def notes() -> str:
    flagged, lapsed, gone, mended = viewer().desk.flags(viewer().runs.report)
    return render_template("notes.html", flagged=flagged, lapsed=lapsed, gone=gone, mended=mended)


@routes.get("/notes.csv")
def export() -> Response:
    flagged, _, gone, _ = viewer().desk.flags(viewer().runs.report)
    rows: list[list[str]] = [[*COLUMNS, "reasons", "reviewer", "in_batch"]]
    for flag in (*flagged, *gone):
        standing, is_there = flag.standing, "no" if flag in gone else "yes"
        cells = as_note("", flag.subject, standing).cells
        rows.append([*cells, flag.subject.message or standing.words, standing.reviewers, is_there])
    return attachment(table(rows), "notes.csv", "text/csv")


@routes.post("/note/<file:mets>/<int:number>")
def save(mets: str, number: int) -> Response:
    record, _ = find_page(mets, number)
    if "remove" in request.form:
        screens.give(record, number, "unsee")
    else:
        screens.give(record, number, "note", request.form["text"])
    return redirect(url_for("page.page", mets=mets, number=number) + view_query(panel="note"), 303)


@routes.post("/notes/withdraw")
def withdraw() -> Response:
    """Take off a flag whose page is no longer in the batch."""
    desk = viewer().desk
    gone, standings = desk.flags(viewer().runs.report).gone, desk.now()
    chosen = [flag for flag in gone if flag.standing.heads[0].id == request.form["flag"]]
    screens.save(standings, [standings.withdrawal(flag, reviewer()) for flag in chosen])
    return redirect(url_for("notes.notes"), 303)
