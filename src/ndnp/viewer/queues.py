"""What the two screens of the review go through, and in what order."""

from contextlib import suppress
from dataclasses import dataclass

from flask import abort, request
from werkzeug.exceptions import BadRequest

from ndnp.batch.model import Record
from ndnp.review.film import film_order, sample
from ndnp.review.identity import front_page
from ndnp.review.record import Standings
from ndnp.review.verdicts import STATES, Standing
from ndnp.viewer.issue_lists import is_on_reel
from ndnp.viewer.state import viewer
from ndnp.viewer.urls import FileConverter

#: The order of the OCR's verdicts. An issue with an oddity comes after the first.
_DOUBT = {"contradicted": 0, "not legible": 2, None: 3, "confirmed": 4}
_ODD, _NOTHING_TO_SEE = 1, 5
_ABOUT_AN_ISSUE = (
    "run.",
    "sheet.",
    "issue.label",
    "issue.year",
    "batch.duplicate",
    "batch.outside",
)


@dataclass(frozen=True, slots=True)
class Item:
    """A page or, by the number 0, an issue."""

    mets: str
    number: int
    state: str

    @property
    def name(self) -> str:
        return item_name(self.mets, self.number)


def item_name(mets: str, number: int) -> str:
    return f"{number}:{FileConverter.escaped(mets)}"


def find_item(name: str) -> tuple[Record, int]:
    number, _, mets = name.partition(":")
    record = viewer().contents.record(FileConverter.unescaped(mets))
    if not isinstance(record, Record):
        abort(404, f"{mets}: {record.message}")
    if number not in map(str, range(len(record.pages) + 1)):
        abort(404, f"{mets} has no page {number}.")
    return record, int(number)


def mastheads() -> list[Item]:
    """The issues that the request chooses, the doubtful first and else by title and date."""
    desk, contents, report = viewer().desk, viewer().contents, viewer().runs.report
    lccn, reel = request.args.get("lccn"), request.args.get("reel")
    by_path = {e.link.path: e for e in contents.index.of_kind("issue") if e.link.path}
    chosen = {path: entry for path, entry in by_path.items() if not lccn or entry.lccn == lccn}
    if reel:
        on_reel = {record.path for record in contents.records() if is_on_reel(record, reel)}
        chosen = {path: entry for path, entry in chosen.items() if path in on_reel}
    standings = desk.now()
    odd = odd_issues(standings)

    def doubt(path: str, standing: Standing) -> int:
        masthead = desk.masthead(path, report)
        own = _DOUBT[masthead.verdict if masthead else None]
        if masthead and masthead.read is None and not _has_a_front_page(path):
            own = _NOTHING_TO_SEE
        return 0 if standing.old_flag else min(own, _ODD) if path in odd else own

    states = zip(chosen, desk.standing_of_each(list(chosen.values()), standings), strict=True)
    return [Item(path, 0, s.state) for path, s in sorted(states, key=lambda each: doubt(*each))]


def _has_a_front_page(mets: str) -> bool:
    record = viewer().contents.record(mets)
    return not isinstance(record, Record) or bool(front_page(record))


def odd_issues(standings: Standings) -> dict[str, list[str]]:
    """The open oddities that a look at the masthead can settle, by the issue's METS."""
    odd: dict[str, list[str]] = {}
    for each in viewer().desk.oddities(viewer().runs.report, standings):
        is_open = each.standing.state != "passed"
        if each.record and is_open and each.finding.rule.startswith(_ABOUT_AN_ISSUE):
            odd.setdefault(each.record.path, []).append(each.finding.message)
    return odd


def wall() -> list[Item]:
    """The pages that the request chooses, in film order."""
    frames = film_order(viewer().contents.records(), request.args.get("reel") or None)
    if (percent := share()) < 100:
        frames = sample(frames, percent, request.args.get("seed", "").strip() or "1")
    standings = viewer().desk.now()
    return [Item(record.path, n, standings.of(record, n).state) for record, n in frames]


def share() -> float:
    percent = request.args.get("share", "").strip().removesuffix("%") or "100"
    with suppress(ValueError):
        if 0 < float(percent) <= 100:
            return float(percent)
    raise BadRequest("A sample is a percentage of the pages, above 0 and up to 100.")


def shown_state(view: str) -> str:
    """One of the states, or "all". Mastheads leave the screen once seen; a reel stays whole."""
    state = request.args.get("show")
    return state if state in (*STATES, "all") else "unseen" if view == "mastheads" else "all"
