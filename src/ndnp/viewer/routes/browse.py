"""Finding one's way: issues, reels, calendars, and one METS with its pages."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from werkzeug import Response

from ndnp.batch.model import Record
from ndnp.viewer import issue_lists
from ndnp.viewer.calendars import TitleCalendar
from ndnp.viewer.marks import Marks
from ndnp.viewer.state import viewer
from ndnp.viewer.urls import portion

routes = Blueprint("browse", __name__)

_ISSUES_TO_A_PAGE = 100


@routes.get("/issues")
def issues() -> str:
    marks, index = Marks(), viewer().contents.index
    reels = {entry.reel for entry in index.of_kind("reel")} | {request.args.get("reel")}
    return render_template(
        "issues.html",
        issues=portion(issue_lists.chosen_issues(marks), _ISSUES_TO_A_PAGE),
        reels=sorted(filter(None, reels)),
        marks=marks,
    )


@routes.get("/reels")
def reels() -> str:
    entries = viewer().contents.index.of_kind("reel")
    return render_template("reels.html", reels=entries, marks=Marks())


@routes.get("/calendar")
def calendar() -> str:
    titles = viewer().contents.index.titles
    lccn = request.args.get("lccn", next(iter(titles), ""))
    if titles and lccn not in titles:
        abort(404, "The batch has no issue of this title.")
    dates = TitleCalendar(viewer().contents, lccn) if titles else None
    years = dates.years if dates else []
    year = request.args.get("year", type=int)
    if year not in years:
        year = next(iter(years), None)
    return render_template("calendar.html", lccn=lccn, calendar=dates, year=year)


@routes.get("/mets/<file:path>")
def record(path: str) -> str | Response:
    contents = viewer().contents
    found = contents.record(path)
    if not isinstance(found, Record):
        return redirect(url_for("files.file", path=path, line=found.line))
    query, marks = request.args.get("q", ""), Marks()
    is_reel = found.kind == "reel"
    reel = found.reel or next((e.reel for e in contents.index.entries if e.link.path == path), "")
    return render_template(
        "record.html",
        record=found,
        neighbours=contents.neighbours(found),
        marks=marks,
        reel=reel,
        issues=issue_lists.issues_on(reel, marks) if is_reel and reel else [],
        query=query,
        matches=viewer().texts.search(found, query),
    )
