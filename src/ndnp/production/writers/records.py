"""The batch file, and the METS of issues and reels, from the model that they are read into."""

import datetime
import posixpath
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from ndnp.batch.model import Entry, Link, Listing, Page, Record
from ndnp.production.writers.templating import render, templates

EXTENSIONS = {"master": ".tif", "service": ".jp2", "derivative": ".pdf", "ocr": ".xml"}


@dataclass(frozen=True, slots=True)
class Agency:
    """Who holds the originals and answers for the scans."""

    #: Its MARC organization code.
    code: str
    name: str


def now() -> str:
    return datetime.datetime.now().isoformat(timespec="seconds")


def issue_name(date: str, edition: int | str) -> str:
    return f"{date.replace('-', '')}{int(edition):02}"


def issue_path(lccn: str, reel: str | None, date: str, edition: int | str) -> str:
    name = issue_name(date, edition)
    return f"{lccn}/{reel or 'print'}/{name}/{name}.xml"


def page_files(mets: str, name: str) -> tuple[Link, ...]:
    """The four files of that name beside a METS."""
    folder = posixpath.dirname(mets)
    return tuple(
        Link(f"./{name}{extension}", f"{folder}/{name}{extension}", use=use)
        for use, extension in EXTENSIONS.items()
    )


def entries(records: Iterable[Record]) -> tuple[Entry, ...]:
    return tuple(
        Entry(
            each.kind,
            Link(f"./{each.path}", each.path),
            each.lccn,
            each.date,
            each.edition and each.edition.zfill(2),
            each.reel,
        )
        for each in records
    )


def batch_file(listing: Listing) -> bytes:
    return render("batch.xml", listing=listing)


def mets(record: Record, agency: Agency, created: str) -> bytes:
    if record.kind == "reel":
        technical = [page for page in record.pages if page.kind == "technical target"]
        plain = [page for page in record.pages if page.kind != "technical target"]
        targets = {"technical": technical, "plain": plain}
        return render("reel.xml", reel=record, agency=agency, created=created, **targets)
    runs, sections = [], 0
    for label, pages in groupby(record.pages, key=lambda page: page.section):
        sections += bool(label)
        runs.append((sections, label, list(pages)))
    return render("issue.xml", issue=record, runs=runs, agency=agency, created=created)


def page_section(name: str, page: Page, agency: Agency) -> str:
    """The dmdSec of a page, to go into a METS that exists."""
    return _part("page_mods", name, page, agency)


def section_section(name: str, label: str) -> str:
    return _part("section_mods", name, label)


def _part(macro: str, *arguments: Any) -> str:
    text = getattr(templates().get_template("parts.j2").module, macro)(*arguments)
    return textwrap.dedent(str(text)).strip()
