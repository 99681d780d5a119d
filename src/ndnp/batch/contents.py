"""The objects of a batch or folder, and where their METS files are."""

import posixpath
from dataclasses import dataclass, replace

from ndnp.batch import names
from ndnp.batch.model import Entry, Listing, Record, Target
from ndnp.batch.records import find_records
from ndnp.batch.tree import Found, Tree
from ndnp.findings import Kind


@dataclass(frozen=True, slots=True)
class Member:
    """The METS of an issue, reel, title or essay; or the batch file."""

    path: str
    kind: Kind
    #: Its line in the batch file, if it was found through one.
    entry: Entry | None = None

    def find(self, tree: Tree) -> Found:
        """The letter case of a name that no document gives is for the system to judge."""
        return tree.find(self.path) if self.entry else tree.given(self.path)


def batch_file_of(target: Target) -> Member | None:
    return Member(target.name, "batch") if target.kind == "batch" else None


def members_of(
    target: Target, tree: Tree, listing: Listing | None, prefer_signed: bool = False
) -> list[Member]:
    """What the batch file lists. Without a readable one, whatever METS lie in the folders."""
    if listing is not None:
        listed: dict[str, Member] = {}
        for entry in listing.entries:
            if path := entry.link.path:
                listed.setdefault(path, Member(path, entry.kind, entry))
        return list(listed.values())
    if target.kind == "batch" or target.kind == "folder":
        found = find_records(tree, prefer_signed, target.apart)
        return [Member(path, kind) for path, kind in found.items()]
    return [Member(target.name, target.kind)]


def lists_the_same(one: Listing, other: Listing) -> bool:
    """Whether two batch files differ only in leading to sources or to their signed copies."""
    return _objects(one) == _objects(other)


def _objects(listing: Listing) -> set[tuple[str | None, ...]]:
    return {
        (
            entry.kind,
            posixpath.normpath(names.original_name(entry.link.path or entry.link.written)),
            entry.lccn,
            entry.date,
            (entry.edition or "").lstrip("0"),
            entry.reel,
        )
        for entry in listing.entries
    }


def leads_to_the_same(one: Record, other: Record) -> bool:
    """Whether two METS give the same files to the same pages."""
    files = (
        [{(f.use, f.path) for f in page.files} for page in each.pages] for each in (one, other)
    )
    return next(files) == next(files)


def says_the_same(one: Record, other: Record) -> bool:
    """Whether two METS differ only in what signing changes."""
    return _gist(one) == _gist(other)


def _gist(record: Record) -> Record:
    """Without its lines, its path, its date of making, and how a title holds its records."""
    pages = tuple(
        replace(page, line=None, files=tuple(replace(link, line=None) for link in page.files))
        for page in record.pages
    )
    return replace(record, path="", pages=pages, others=(), created=None)
