"""The reels that a sheet of targets describes."""

import re
from collections.abc import Sequence

from ndnp.batch.model import Page, Record
from ndnp.production.building.issues import Described, FrameNumbers, technical_title
from ndnp.production.writers.records import page_files
from ndnp.sheets import values
from ndnp.sheets.columns import FILM
from ndnp.sheets.read import Row, Sheet

_MOST_TECHNICAL = 5


def describe_reels(
    sheet: Sheet, issues: Sequence[Described], frames: FrameNumbers
) -> list[Described]:
    groups: dict[str, list[Row]] = {}
    for row in sheet.rows:
        if sheet.require(row, "reel"):
            groups.setdefault(row["reel"], []).append(row)
    on_reel: dict[str | None, list[Described]] = {}
    for issue in issues:
        for number in {issue.record.path.split("/")[1], *(p.reel for p in issue.record.pages)}:
            on_reel.setdefault(number, []).append(issue)
    for issue in issues:
        for page, row in zip(issue.record.pages, issue.rows, strict=True):
            if page.reel and page.files and page.reel not in groups:
                issue.sheet.mistake(row, f"Reel {page.reel} is not in {sheet.path.name}.")
                groups[page.reel] = []
    reels = []
    for number, rows in groups.items():
        if rows and number in on_reel:
            reels.append(_reel(sheet, number, rows, on_reel[number], frames))
        elif rows:
            sheet.notes.append(
                f"No page is on reel {number} of {sheet.path.name}, so it was left out."
            )
    return reels


def _reel(
    sheet: Sheet, number: str, rows: list[Row], issues: list[Described], frames: FrameNumbers
) -> Described:
    path = f"{issues[0].record.lccn}/{number}/{number}.xml"
    targets, pages, unnumbered = [row for row in rows if row["file"]], [], 0
    for row in targets:
        title, frame = technical_title(row), frames.of(sheet, row)
        if title == values.TECHNICAL:
            sheet.mistake(row, "Say which technical target this is: PMT1 or ISO 16067.")
        # A technical target need not be a frame of the reel.
        name = (
            f"{frame:04}" if frame else "0000" + (chr(ord("a") + unnumbered) if unnumbered else "")
        )
        unnumbered += frame is None
        kind, files = "technical target" if title else "target", page_files(path, name)
        pages.append(Page(kind, None, files, None, title, None, None, "microfilm", number, frame))
    technical = sum(page.kind == "technical target" for page in pages)
    if not 1 <= technical <= _MOST_TECHNICAL:
        sheet.mistake(
            rows[0],
            f"Reel {number} has {technical} technical targets, and needs 1 to {_MOST_TECHNICAL}. "
            "Give each a row with its file, and PMT1 or ISO 16067 in the column named target.",
        )
    film = _film(sheet, rows, issues)
    return Described(
        Record(path, "reel", number, reel=number, film=film, pages=tuple(pages)), sheet, targets
    )


def _film(sheet: Sheet, rows: list[Row], issues: list[Described]) -> dict[str, list[str]]:
    dates = [issue.record.date or "" for issue in issues]
    titles = "; ".join(dict.fromkeys(issue.paper.title for issue in issues))
    known, film = {"titles": titles, "startDate": min(dates), "endDate": max(dates)}, {}
    for name in FILM:
        stated = [row for row in rows if row[name]]
        for row in stated[1:]:
            if row[name] != stated[0][name]:
                cause = f"“{row[name]}”, but “{stated[0][name]}” in {stated[0]}, of the same reel"
                sheet.mistake(row, f"The {name} is {cause}.")
        if value := stated[0][name] if stated else known.get(name):
            is_list = name.startswith("densityReading")
            film[name] = re.split(r" ?; ?|,? ", value) if is_list else [value]
    return film
