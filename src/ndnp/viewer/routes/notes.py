"""Flagging a page, and the list of all that are flagged."""

from datetime import datetime

from flask import Blueprint, abort, redirect, render_template, request, url_for
from werkzeug import Response

from ndnp.batch.paths import signed_name, source_name
from ndnp.viewer.notes import LONGEST_NOTE, Note
from ndnp.viewer.routes.page import find_page
from ndnp.viewer.state import viewer
from ndnp.viewer.urls import view_query

routes = Blueprint("notes", __name__)


@routes.get("/notes")
def notes() -> str:
    listed = {entry.link.path for entry in viewer().contents.index.entries}
    # A note names the unsigned METS, and a delivered batch may have only the signed one.
    flagged = [
        (note, signed_name(note.mets) if signed_name(note.mets) in listed else note.mets)
        for note in viewer().notes.read().values()
    ]
    return render_template("notes.html", flagged=flagged)


@routes.get("/notes.csv")
def export() -> Response:
    headers = {"Content-Disposition": "attachment; filename=notes.csv"}
    return Response(viewer().notes.as_csv(), mimetype="text/csv", headers=headers)


@routes.post("/note/<file:mets>/<int:number>")
def save(mets: str, number: int) -> Response:
    record, page = find_page(mets, number)
    text = "" if "remove" in request.form else request.form["text"].replace("\r\n", "\n").strip()
    if len(text) > LONGEST_NOTE:
        abort(400, f"A note may have {LONGEST_NOTE:,} characters at most.")
    note = Note(
        mets=source_name(record.path),
        page=number,
        lccn=record.lccn or "",
        date=record.date or "",
        edition=record.edition or "",
        reel=page.reel or record.reel or "",
        file=page.path("master") or source_name(record.path),
        text=text,
        written=datetime.now().astimezone().isoformat(timespec="seconds"),
    )
    viewer().notes.save(note)
    return redirect(url_for("page.page", mets=mets, number=number) + view_query(panel="note"), 303)
