"""The review as a whole: its progress, its oddities, and sharing it with colleagues."""

from collections import Counter

from flask import Blueprint, abort, redirect, render_template, request, url_for
from werkzeug import Response

from ndnp.catalogue import describe
from ndnp.errors import NdnpError
from ndnp.reports.plain import counted
from ndnp.review import exchange
from ndnp.review.identity import NO_BATCH, front_page
from ndnp.review.verdicts import STATES, State
from ndnp.viewer import preferences
from ndnp.viewer.desk import Oddity, reviewer
from ndnp.viewer.routes.screens import opened, save
from ndnp.viewer.session import session
from ndnp.viewer.state import viewer
from ndnp.viewer.urls import attachment, own_address, portion

routes = Blueprint("review", __name__, url_prefix="/review")

_ODDITIES_TO_A_PAGE = 50
_LONGEST_NAME = 100


@routes.get("")
def review() -> str:
    desk, report = viewer().desk, viewer().runs.report
    desk.collator.refresh()
    is_reading = desk.collator.is_reading
    standings, store = desk.now(), desk.review.store
    issues = desk.standing_of_each(viewer().contents.index.of_kind("issue"), standings)
    place = store.fact("place")
    return render_template(
        "review.html",
        issues=Counter(each.state for each in issues),
        pages=desk.page_states(standings),
        oddities=Counter(each.standing.state for each in desk.oddities(report, standings)),
        flags=desk.flags(report),
        reviewer=reviewer(),
        # A page's address holds for the folder that was open; a screen's holds for any.
        place=place if place.startswith("/review") or store.fact("opened") == opened() else "",
        is_reading=is_reading,
        is_empty=standings.is_empty,
        earlier=_earlier_names(),
        NO_BATCH=NO_BATCH,
        unread=desk.review.evidence.waiting,
    )


@routes.post("/reviewer")
def set_reviewer() -> Response:
    preferences.prefer("reviewer", " ".join(request.form["name"].split())[:_LONGEST_NAME])
    return _done("good", f"What you pass or flag from now on is recorded as {reviewer()}'s.")


@routes.get("/export")
def export() -> Response:
    viewer().desk.now()
    name = f"{viewer().contents.index.name}-{reviewer()}{exchange.ENDING}"
    return attachment(exchange.export_review(viewer().desk.review.store), name, "application/json")


@routes.post("/import")
def import_reviews() -> Response:
    own = viewer().desk.review
    for file in session().uploads.take("reviews"):
        try:
            added = exchange.import_review(own.store, file, any_batch="renamed" in request.form)
            said = f"{counted(added, 'verdict')} merged" if added else "There is nothing new in it"
            session().say("good", f"{file.name}: {said}.")
        except NdnpError as error:
            session().say("error", str(error))
    own.evidence.reload()
    return redirect(url_for("review.review"), 303)


@routes.post("/take-over")
def take_over() -> Response:
    own, earlier = viewer().desk.review, request.form["batch"]
    if earlier not in _earlier_names():
        abort(404, "No review of that name has anything new on this batch.")
    added = exchange.take_over(own.store, earlier, viewer().contents.index.by_address)
    own.evidence.reload()
    return _done("good", f"{counted(added, 'verdict')} taken over.")


@routes.get("/oddities")
def oddities() -> str:
    desk, shown = viewer().desk, request.args.get("show", "unseen")
    desk.collator.refresh()
    is_reading = desk.collator.is_reading
    every = desk.oddities(viewer().runs.report, desk.now())
    rule = request.args.get("rule")
    chosen = [
        o
        for o in every
        if shown in ("all", o.standing.state) and rule in (None, "", o.finding.rule)
    ]
    return render_template(
        "oddities.html",
        oddities=portion(chosen, _ODDITIES_TO_A_PAGE),
        counts=Counter(each.standing.state for each in every),
        rules=Counter(each.finding.rule for each in every),
        shown=shown,
        summary_of=lambda rule: describe(rule).get("summary", rule),
        front_page=front_page,
        page_of=_page_of,
        depth=lambda record: desk.depth(record, viewer().runs.report),
        is_reading=is_reading,
    )


@routes.post("/oddities")
def judge_oddities() -> Response:
    desk, names = viewer().desk, request.form.getlist("oddity")
    state: State | None = next((each for each in STATES if each == request.form["state"]), None)
    standings, note = desk.now(), request.form.get("text", "").strip()
    chosen = [o for o in desk.oddities(viewer().runs.report, standings) if o.name in names]
    if state is None or not chosen:
        abort(404, "The batch no longer has that oddity. Go back, and reload the list.")
    name = reviewer()
    save(
        standings,
        [
            standings.verdict_on_oddity(o.name, o.standing, o.subject, state, name, note)
            for o in chosen
        ],
    )
    return redirect(own_address(request.form.get("back")) or url_for("review.oddities"), 303)


def _page_of(oddity: Oddity) -> int:
    """The number of the page whose file it is about, or 0."""
    path = oddity.finding.path.removeprefix(viewer().contents.target.prefix)
    pages = enumerate(oddity.record.pages if oddity.record else (), 1)
    return next((n for n, page in pages if any(link.path == path for link in page.files)), 0)


def _earlier_names() -> list[str]:
    viewer().desk.now()
    return exchange.earlier_names(viewer().desk.review, viewer().contents.index.by_address)


def _done(tone: str, text: str) -> Response:
    session().say(tone, text)
    return redirect(url_for("review.review"), 303)
