"""From the sheets to all that is to be written. Every mistake is found before any of it is."""

import posixpath
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from ndnp.batch.model import Page, Record
from ndnp.errors import NdnpError
from ndnp.files.windows import resolved
from ndnp.production.building.frames import Frame
from ndnp.production.building.issues import (
    Described,
    FrameNumbers,
    describe_issues,
    technical_title,
)
from ndnp.production.building.reels import describe_reels
from ndnp.production.building.scans import Folders, Scan, survey
from ndnp.production.building.tags import Scanning, scanning_of
from ndnp.production.building.tesseract import Tesseract
from ndnp.production.writers.rdf import Caption
from ndnp.production.writers.records import Agency
from ndnp.production.writers.tiff import DOCUMENT_NAME, FILE_SOURCE, IMAGE_ID
from ndnp.sheets.columns import PAGES, REELS
from ndnp.sheets.read import Row, Sheet, read_sheet, refuse_mistakes
from ndnp.work.runner import Crash, Runner, Task


@dataclass(frozen=True, slots=True)
class Order:
    """What the user asked for."""

    sheet: Path
    reels: Path | None
    out: Path
    agency: Agency
    award_year: str | None
    ocr: Tesseract | None
    #: Whether masters in color or of 16 bits may be converted.
    grayscale: bool
    #: Facts of the scanning, by column, for masters that lack them.
    scanning: Mapping[str, str]


@dataclass(slots=True)
class Plan:
    records: list[Record] = field(default_factory=list)
    frames: list[Frame] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def make_plan(order: Order, runner: Runner) -> Plan:
    pages = read_sheet(order.sheet, PAGES, ["file", "lccn", "date"])
    if not pages.rows:
        raise NdnpError(f"{order.sheet}: There is no page below the headings.")
    reels = None if order.reels is None else read_sheet(order.reels, REELS, ["reel", "file"])
    # A reel's targets come before its pages.
    sheets = [reels, pages] if reels else [pages]
    numbers = FrameNumbers(*sheets)
    described = describe_issues(pages, numbers)
    described += describe_reels(reels, described, numbers) if reels else []
    built = {each.record.reel for each in described}
    rows = [
        (s, r) for s in sheets for r in s.rows if r["file"] and (s is pages or r["reel"] in built)
    ]
    scans = _surveyed(rows, order, runner)
    refuse_mistakes(*reversed(sheets))
    plan = Plan([each.record for each in described])
    for each in described:
        for page, row in zip(each.record.pages, each.rows, strict=True):
            if page.files:
                plan.frames.append(_frame(each, page, *scans[id(row)], order))
    plan.notes = [note for sheet in sheets for note in sheet.notes]
    plan.notes += _assumptions(plan, pages, numbers, has_reels=reels is not None)
    return plan


def _surveyed(
    rows: Sequence[tuple[Sheet, Row]], order: Order, runner: Runner
) -> dict[int, tuple[Scan, Scanning]]:
    folders, found = Folders(), {}
    tasks = [
        Task(survey, (folders.scan(s.path, row["file"]), order.grayscale), row["file"])
        for s, row in rows
    ]
    masters: dict[Path, str] = {}
    lacking: dict[tuple[int, tuple[tuple[str, str], ...]], list[tuple[Sheet, Row]]] = {}
    for (sheet, row), scan in zip(rows, runner.run(tasks), strict=True):
        if isinstance(scan, Crash):
            sheet.mistake(row, f"{row['file']} could not be read: {scan.cause}.")
            continue
        for mistake in scan.mistakes:
            sheet.mistake(row, mistake)
        if not scan.properties:
            continue
        master, here = resolved(scan.master), f"{sheet.path.name}, {row}"
        # One scan of a calibration target may rightly serve several reels.
        if masters.setdefault(master, here) != here and not technical_title(row):
            sheet.mistake(row, f"{row['file']} is also the file of {masters[master]}.")
        if master.is_relative_to(resolved(order.out)):
            raise NdnpError(f"{order.out} holds the scans. Build the batch in a folder of its own.")
        scanning = scanning_of(scan, row, order.scanning)
        found[id(row)] = scan, scanning
        if scanning.mistake:
            sheet.mistake(row, scanning.mistake)
        if scanning.lacking:
            lacking.setdefault((id(sheet), tuple(scanning.lacking.items())), []).append(
                (sheet, row)
            )
    for (_, facts), alike in lacking.items():
        _ask(dict(facts), alike)
    return found


def _ask(facts: dict[str, str], rows: list[tuple[Sheet, Row]]) -> None:
    """One scanner's habit is said once, with all its rows."""
    (sheet, first), numbers = rows[0], [row.number for _, row in rows[1:]]
    runs = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0]))
    others = ", ".join(f"{run[0]} to {run[-1]}" if run[1:] else str(run[0]) for run in runs)
    options = ", ".join(f"--{column.replace('_', '-')}" for column in facts)
    sheet.mistake(
        first,
        f"The tags of {first['file']} do not give {', or '.join(facts.values())}"
        + (f"; nor do those of row{'s' * bool(numbers[1:])} {others}. " if others else ". ")
        + f"Give {options}, or fill in columns named {', '.join(facts)}.",
    )


def _frame(owner: Described, page: Page, scan: Scan, scanning: Scanning, order: Order) -> Frame:
    stem = posixpath.splitext(page.path("master") or "")[0]
    tags = scanning.tags | {
        DOCUMENT_NAME: page.reel or owner.record.lccn,
        FILE_SOURCE: "print" if page.form == "paper" else page.form,
        IMAGE_ID: str(page.reel_sequence or "") or posixpath.basename(stem),
    }
    caption = Caption.of(
        owner.record, page, order.agency.name, owner.paper.title, owner.paper.place
    )
    is_read = "alto" not in scan.beside and page.kind != "technical target"
    return Frame(stem, scan, tags, scanning.dpi, caption, order.ocr if is_read else None)


def _assumptions(plan: Plan, sheet: Sheet, numbers: FrameNumbers, has_reels: bool) -> list[str]:
    pages = [frame for frame in plan.frames if frame.caption.is_page]
    counts = Counter(
        wordless=sum(not (frame.ocr or "alto" in frame.scan.beside) for frame in pages),
        formless=sum(bool(row["file"]) and not (row["form"] or row["reel"]) for row in sheet.rows),
        converted=sum(frame.scan.is_converted for frame in plan.frames),
        turned=sum(frame.scan.is_turned for frame in plan.frames),
        counted=numbers.were_counted,
        reelless=not has_reels and any(frame.caption.reel for frame in pages),
    )
    said = {
        "wordless": "Pages with no ALTO beside them, which got one with no words: {:,}. Run the "
        "command again with --ocr to have them read.",
        "formless": "Pages with no form and no reel, which were taken to be from print: {:,}.",
        "converted": "Masters whose copies were converted to 8-bit grayscale: {:,}.",
        "turned": "Masters whose copies were turned upright, as their tag 274 says: {:,}.",
        "counted": "Frames that have no reel_sequence were numbered in the order of the rows.",
        "reelless": "No reel METS was written. NDNP wants one for each reel: give --reels.",
    }
    return [sentence.format(counts[name]) for name, sentence in said.items() if counts[name]]
