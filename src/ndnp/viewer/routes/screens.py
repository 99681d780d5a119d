"""The screens of mastheads and of thumbnails, and the verdicts that are given on them."""

from collections.abc import Iterable
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request
from werkzeug import Response

from ndnp.batch.model import Record
from ndnp.review.identity import front_page
from ndnp.review.record import Standings
from ndnp.review.verdicts import LONGEST_NOTE, REASONS, Standing, State, Verdict
from ndnp.viewer import queues
from ndnp.viewer.desk import reviewer
from ndnp.viewer.marks import Marks
from ndnp.viewer.state import viewer
from ndnp.viewer.urls import FileConverter, own_address

routes = Blueprint("screens", __name__, url_prefix="/review")

#: More than the largest screen holds.
_MOST_CARDS = 400
_AROUND_A_DATE = (-0.01, -0.003, 0.01, 0.003)


@routes.get("/mastheads")
def mastheads() -> str:
    return _screen("mastheads")


@routes.get("/wall")
def wall() -> str:
    return _screen("wall")


@routes.get("/queue")
def queue() -> dict[str, Any]:
    view, collator = _view(), viewer().desk.collator
    if view == "mastheads":
        viewer().desk.collator.refresh()
    # Before the order is made: a reading that ends in between is then asked about again.
    is_reading = view == "mastheads" and collator.is_reading
    everything = queues.mastheads() if view == "mastheads" else queues.wall()
    state = queues.shown_state(view)
    # An issue counts as flagged if one of its pages is.
    flags = viewer().desk.flags(viewer().runs.report).open if state == "flagged" else []
    also = {flag.mets for flag in flags if flag.subject.page and view == "mastheads"}
    shown = [item for item in everything if state in ("all", item.state) or item.mets in also]
    return {
        "items": [item.name for item in shown],
        "unseen": [item.name for item in everything if item.state == "unseen"],
        "total": len(everything),
        "reading": is_reading,
    }


@routes.get("/reading")
def reading() -> str:
    return render_template("reading.html", is_reading=viewer().desk.collator.is_reading)


@routes.get("/cards")
def cards() -> str:
    return _cards(request.args.getlist("item")[:_MOST_CARDS])


@routes.post("/pass")
def pass_screen() -> dict[str, list[str]]:
    """Pass those that are still unseen, and as they were shown. No flag is lost so, old or new."""
    standings, name = viewer().desk.now(), reviewer()
    named = _named()
    sights = dict(zip(named, request.form.getlist("sight"), strict=False))
    unseen, refused = [], []
    for item in named:
        standing = standings.of(*(each := queues.find_item(item)))
        has_changed = item in sights and sights[item] != standings.sight_of(*each)
        if standing.state == "unseen" and (standing.old_flag or has_changed):
            refused.append(item)
        elif standing.state == "unseen":
            unseen.append(each)
    save(standings, [standings.verdict(*each, "passed", name) for each in unseen], unseen)
    return {"refused": refused}


@routes.post("/take-back")
def take_back() -> dict[str, list[str]]:
    """Make a screen that was passed unseen again. A flag stays, whoever has raised it since."""
    standings, name = viewer().desk.now(), reviewer()
    passed = [e for e in map(queues.find_item, _named()) if standings.of(*e).state == "passed"]
    save(standings, [standings.verdict(*each, "unseen", name) for each in passed])
    return {}


def _named() -> list[str]:
    return request.form.getlist("item")[:_MOST_CARDS]


@routes.post("/mark")
def mark() -> str | Response:
    """`do` is a reason to add or take away, "note", "pass", "glance" or "unsee".

    It may also be "flag", with every `reason` and the note, which puts an earlier flag back.
    """
    record, number = queues.find_item(request.form["item"])
    give(record, number, request.form["do"], request.form.get("text", ""))
    if back := own_address(request.form.get("back")):
        return redirect(back, 303)
    return _cards([request.form["item"]])


def give(record: Record, number: int, order: str, text: str = "") -> None:
    standings = viewer().desk.now()
    old = standings.of(record, number)
    if order != "glance" or old.state == "unseen":
        state, reasons, note = _changed(old, order, text.replace("\r\n", "\n").strip())
        new = standings.verdict(record, number, state, reviewer(), reasons, note)
        save(standings, [new], [(record, number)] if state != "unseen" else [])


def save(
    standings: Standings, verdicts: list[Verdict], on: Iterable[tuple[Record, int]] = ()
) -> None:
    """Also note where the reviewer is, and in which folder."""
    place = own_address(request.form.get("place") or request.form.get("back"))
    facts = {"place": place, "opened": opened()} if place else {}
    standings.save(verdicts, on)
    viewer().desk.review.store.note(viewer().contents.target.root, **facts)


def opened() -> str:
    """What the addresses of pages start from: any copy of the batch, or one folder of it."""
    target = viewer().contents.target
    return "batch" if target.kind == "batch" else str(target.root)


def _changed(old: Standing, order: str, text: str) -> tuple[State, list[str], str]:
    if order in ("pass", "glance", "unsee"):
        return ("unseen" if order == "unsee" else "passed"), [], ""
    if order not in (*REASONS, "note", "flag"):
        abort(400, "There is no such reason for a flag.")
    if len(text) > LONGEST_NOTE:
        abort(400, f"A note may have {LONGEST_NOTE:,} characters at most.")
    if order == "flag":
        reasons, note = [each for each in REASONS if each in request.form.getlist("reason")], text
    elif order == "note":
        reasons, note = old.reasons, text
    else:
        reasons, note = list({*old.reasons} ^ {order}), old.note
    if reasons or note:
        return "flagged", reasons, note
    return ("passed" if old.state == "passed" else "unseen"), [], ""


def _view() -> str:
    return "wall" if request.values.get("view") == "wall" else "mastheads"


def _screen(view: str) -> str:
    contents, shown = viewer().contents, queues.shown_state(view)
    viewer().desk.now()
    reels = {entry.reel for entry in contents.index.of_kind("reel")} | {request.args.get("reel")}
    return render_template(
        "screen.html",
        view=view,
        shown=shown,
        share=queues.share(),
        reels=sorted(filter(None, reels)),
    )


def _cards(names: list[str]) -> str:
    desk, report, found = viewer().desk, viewer().runs.report, []
    for name in names:
        mets = name.partition(":")[2]
        record = viewer().contents.record(FileConverter.unescaped(mets))
        found.append(
            (name, *queues.find_item(name)) if isinstance(record, Record) else (name, record, mets)
        )
    return render_template(
        "cards.html",
        cards=found,
        view=_view(),
        marks=Marks(),
        odd=queues.odd_issues(desk.now()) if _view() == "mastheads" else {},
        front_page=front_page,
        close_up=_close_up,
        depth=lambda record: desk.depth(record, report),
    )


def _close_up(box: tuple[float, ...]) -> str:
    """The date's box with a little room around it."""
    moved = (edge + room for edge, room in zip(box, _AROUND_A_DATE, strict=True))
    return ",".join(f"{min(max(edge, 0), 1):.4f}" for edge in moved)
