"""The page sheet of what a PATH holds."""

import posixpath
from collections.abc import Iterator
from pathlib import Path

from ndnp.batch.above import part_of
from ndnp.batch.contents import members_of
from ndnp.batch.model import Page, Record, Target
from ndnp.batch.read import load_listing, load_record
from ndnp.batch.tree import Tree
from ndnp.collection.paths import Collection
from ndnp.errors import NdnpError
from ndnp.findings import FaultError
from ndnp.production.papers import Paper, Papers
from ndnp.sheets.write import COLUMNS


def page_rows(collection: Collection) -> list[dict[str, str]]:
    """A sheet with an issue left out would mislead, so one that cannot be read stops it."""
    for shown, cause in collection.refused.values():
        raise NdnpError(f"{shown}: {cause}")
    rows: list[dict[str, str]] = []
    for holding in collection.holdings:
        target, tree = holding.target, Tree(holding.target.root)
        if target.kind == "file":
            raise NdnpError(f"{holding.name}: A sheet is made of a batch, a folder or a METS file.")
        batch = above.batch if (above := part_of(target)) else target
        folder = target.root.relative_to(batch.root).as_posix()
        name = (batch.root.parent if batch.root.name == "data" else batch.root).name
        named = {} if collection.is_single else {"batch": name}
        records = _issues(target, tree)
        papers = Papers(tree, records)
        for record in records:
            rows += (row | named for row in issue_rows(record, papers.of(record), folder))
    return rows


def _issues(target: Target, tree: Tree) -> list[Record]:
    path, records = target.name, []
    try:
        listing = load_listing(target.root, path) if target.kind == "batch" else None
        for entry in listing.entries if listing else ():
            if entry.kind == "issue" and entry.link.fault and not entry.link.path:
                raise FaultError(entry.link.fault)
        for member in members_of(target, tree, listing):
            if member.kind == "issue":
                path = member.find(tree).disk or member.path
                records.append(load_record(target.root, path))
    except FaultError as error:
        raise NdnpError(f"{Path(target.root, path)}: {error} No sheet was made.") from error
    return records


def issue_rows(record: Record, paper: Paper, folder: str = ".") -> Iterator[dict[str, str]]:
    """`folder` leads from the batch to where the record's paths start."""
    issue = dict.fromkeys(COLUMNS, "") | {
        "lccn": record.lccn or "",
        "title": paper.title,
        "place": paper.place,
        "date": record.date or "",
        "edition": (record.edition or "").lstrip("0"),
        "volume": record.volume or "",
        "number": record.number or "",
        "edition_label": record.edition_label or "",
        "questionable_date": "; ".join(record.questionable_dates),
        "mets": posixpath.normpath(f"{folder}/{record.path}"),
    }
    if not record.pages:
        yield issue | {"presence": record.presence or ""}
    for page in in_order(record):
        file = named_by(page)
        yield issue | {
            "file": posixpath.normpath(f"{folder}/{file}") if file else "",
            "page": page.label or "",
            "section": page.section or "",
            "form": page.form or "",
            "reel": page.reel or "",
            "reel_sequence": str(page.reel_sequence or ""),
            "presence": page.presence or "",
            "sequence": str(page.sequence or ""),
        }


def in_order(record: Record) -> list[Page]:
    has_numbers = all(page.sequence for page in record.pages)
    return sorted(record.pages, key=lambda page: (page.sequence or 0) * has_numbers)


def named_by(page: Page) -> str | None:
    """Its master; or its first file, in a batch that has no masters."""
    return page.path("master") or next((link.path for link in page.files if link.path), None)
