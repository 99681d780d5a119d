"""The review's part of the one report for a vendor."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ndnp.batch.model import Record
from ndnp.errors import NdnpError
from ndnp.findings import FaultError, Severity
from ndnp.reports.places import Place, place_of
from ndnp.reports.reviewed import OpenFlag, Reviewed
from ndnp.review.identity import looked_at
from ndnp.review.record import Flag
from ndnp.review.verdicts import REASONS
from ndnp.viewer.sheets import FORMATS, files_of
from ndnp.viewer.state import viewer
from ndnp.viewer.wording import moment

#: The reasons whose fault shows in the masthead, and those whose fault shows in a thumbnail.
_IN_THE_MASTHEAD, _ON_THE_PAGE = {"date", "numbering"}, {"image", "pages"}
_NUMBERED = ("issue.masthead-date", "issue.year", "run.year", "run.volume", "run.number")


def reviewed() -> Reviewed:
    desk, runs = viewer().desk, viewer().runs
    ended = runs.reported_at if runs.report else None
    remarks = [f"The files were checked on {moment(ended)}"] if ended else []
    try:
        standings = None if viewer().shelf else desk.now()
    except NdnpError:
        standings, remarks = (
            None,
            [*remarks, "The review cannot be read, so its flags are not here."],
        )
    if standings is None or standings.is_empty:
        return Reviewed(remarks=remarks, has_run=runs.report is not None)
    entries = viewer().contents.index.of_kind("issue")
    issues = sum(each.state != "unseen" for each in desk.standing_of_each(entries, standings))
    pages = desk.page_states(standings)
    progress = (
        f"Reviewed by eye: {issues:,} of {len(entries):,} mastheads, and "
        f"{pages.total() - pages['unseen']:,} of {pages.total():,} pages and targets."
    )
    if (flags := desk.flags(runs.report)).lapsed:
        progress += f" Flagged, changed since, and not yet seen again: {len(flags.lapsed):,}."
    return Reviewed(
        [replace(_open(flag), reasons=_reasons(flag)) for flag in flags.open],
        {
            found
            for found in (runs.report.findings if runs.report else ())
            if found.severity is Severity.WARNING and desk.is_dismissed(found, standings)
        },
        [*remarks, progress],
        has_run=runs.report is not None,
    )


def _reasons(flag: Flag) -> dict[str, str]:
    return {f"review.{name}": REASONS[name] for name in flag.standing.reasons}


def _open(flag: Flag) -> OpenFlag:
    about, standing, contents = flag.subject, flag.standing, viewer().contents
    rule = about.rule or f"review.{next(iter(standing.reasons), 'note')}"
    said = (rule, about.message or standing.words, standing.note, standing.reviewers)
    record = contents.record(flag.mets)
    if not isinstance(record, Record):
        return OpenFlag(about.file, Place(about.lccn, about.date, about.edition, about.reel), *said)
    path, place, reasons = (
        contents.target.prefix + about.file,
        place_of(record, about.page),
        {*standing.reasons},
    )
    if "image" in reasons or (about.page and reasons & _ON_THE_PAGE):
        return OpenFlag(path, place, *said, _images(record, about.page))
    if reasons & _IN_THE_MASTHEAD or rule in _NUMBERED:
        depth = viewer().desk.depth(record, viewer().runs.report)
        return OpenFlag(path, place, *said, _images(record, about.page), depth)
    return OpenFlag(path, place, *said)


def _images(record: Record, number: int) -> list[Path]:
    page, found = looked_at(record, number), []
    files = files_of(page) if page else {}
    for format in FORMATS:
        with suppress(FaultError):
            found.append(viewer().contents.file(files.get(format, "")))
    return found
