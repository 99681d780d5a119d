"""What a batch, an issue and a page are known by, wherever they lie and however they are dated."""

import posixpath
import re
from contextlib import suppress
from pathlib import Path

from ndnp.batch.above import part_of
from ndnp.batch.model import Entry, Page, Record, Target
from ndnp.batch.names import original_name
from ndnp.batch.read import load_listing
from ndnp.files.windows import reachable
from ndnp.findings import FaultError
from ndnp.review.verdicts import Subject, Verdict

#: The identity that all issues outside any batch share.
NO_BATCH = "no batch"


def batch_identity(target: Target) -> str:
    """The batch's name without its version, so that a delivery mended as `_ver02` is the same."""
    if (above := part_of(target)) is None:
        return NO_BATCH
    batch = above.batch
    name = (batch.root.parent if batch.root.name == "data" else batch.root).name
    with suppress(FaultError):
        name = load_listing(batch.root, batch.name).name or name
    return re.sub(r"_ver[0-9]+$", "", name.casefold()).encode(errors="replace").decode()


def address(item: Entry | Record) -> str:
    if item.kind == "reel":
        return f"reel {item.reel or ''}"
    return issue_address(item.lccn or "", item.date or "", item.edition or "")


def address_of(subject: Subject) -> str:
    if subject.lccn or subject.date:
        return issue_address(subject.lccn, subject.date, subject.edition)
    return f"reel {subject.reel}"


def is_alike(subject: Subject, record: Record) -> bool:
    """Whether they have the date, or the title and numbering, in common."""
    numbering = (record.lccn or "", record.volume or "", record.number)
    return (
        subject.date == record.date or (subject.lccn, subject.volume, subject.number) == numbering
    )


def is_renumbered(verdict: Verdict, record: Record) -> bool:
    """Whether the issue had another volume or number when it was judged."""
    then, now = verdict.subject, describe(record, 0)
    return bool(then.date) and (then.volume, then.number) != (now.volume, now.number)


def issue_address(lccn: str, date: str, edition: str) -> str:
    return f"{lccn} {date} {edition.lstrip('0') or 1}"


def anchor(root: Path, record: Record) -> str:
    """An issue's place on film; or, for one scanned from paper, the measure of its files."""
    if record.kind == "reel":
        return address(record)
    for page in record.pages:
        if page.reel and page.reel_sequence:
            return f"film {page.reel} {page.reel_sequence}"
    for use in ("ocr", "master", "service"):
        for page in record.pages:
            with suppress(OSError, ValueError):
                if path := page.path(use):
                    return f"{use} {len(record.pages)} {reachable(root / path).stat().st_size}"
    if record.number:
        return f"absent {record.lccn} {record.volume} {record.number}"
    return address(record)


def parts(record: Record) -> list[str]:
    """A name for each page that stays when a page before it is added or taken away."""
    named: dict[str, None] = {}
    for number, page in enumerate(record.pages, start=1):
        path = next((link.path for link in page.files if link.path), "")
        stem = posixpath.splitext(posixpath.basename(path))[0].casefold()
        named[stem if stem and stem not in named else f"/{number}"] = None
    return list(named)


def front_page(record: Record) -> int:
    """The number of the first page that has files, or 0."""
    filed = [(n, page) for n, page in enumerate(record.pages, start=1) if page.files]
    return min(filed, key=lambda each: each[1].sequence or each[0])[0] if filed else 0


def looked_at(record: Record, number: int) -> Page | None:
    """An issue as a whole is judged by its masthead."""
    number = number or front_page(record)
    return record.pages[number - 1] if number else None


def reel_of(record: Record) -> str:
    return record.reel or next((page.reel for page in record.pages if page.reel), "")


def describe(record: Record, number: int) -> Subject:
    page = record.pages[number - 1] if number else None
    return Subject(
        lccn=record.lccn or "",
        date=record.date or "",
        edition=record.edition or "",
        volume=record.volume or "",
        number=record.number or "",
        reel=(page and page.reel) or reel_of(record),
        page=number,
        file=(page and page.path("master")) or original_name(record.path),
    )
