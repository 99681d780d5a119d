"""The batch on view. Only the batch file is read up front; each METS is read when it is needed."""

import posixpath
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePath
from typing import TypeVar

from ndnp.batch import names
from ndnp.batch.contents import Member, members_of
from ndnp.batch.holdings import Holdings, find_holdings
from ndnp.batch.model import Entry, Link, Listing, Record, Target
from ndnp.batch.paths import inside, source_name
from ndnp.batch.read import load_listing, load_record
from ndnp.batch.tree import MISSING, Tree
from ndnp.errors import NdnpError
from ndnp.files.settings import home
from ndnp.files.windows import resolved
from ndnp.findings import Fault, FaultError
from ndnp.review.identity import address
from ndnp.viewer.cache import Cache, stamp

#: Room for every METS of a very large batch.
KEPT_DOCUMENTS = 30_000
#: What a folder of batches sets apart: none of its files is on view.
EVERYTHING = ("",)
_OUTSIDE = Fault("path.outside", "This is a place outside the batch.")
Document = TypeVar("Document")


@dataclass(frozen=True)
class Index:
    """The METS files of the batch, each issue in its title's order."""

    name: str
    entries: tuple[Entry, ...]
    listing: Listing | None = None
    #: Why the batch file, or the lone METS, cannot be read.
    fault: Fault | None = None

    def of_kind(self, *kinds: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.kind in kinds]

    @cached_property
    def titles(self) -> dict[str, list[Entry]]:
        """The issues of each LCCN."""
        titles: dict[str, list[Entry]] = {}
        for entry in self.of_kind("issue"):
            titles.setdefault(entry.lccn or "", []).append(entry)
        return titles

    @cached_property
    def by_address(self) -> dict[str, list[Entry]]:
        """The issues and reels, by the names that the review knows them by."""
        found: dict[str, list[Entry]] = {}
        for entry in self.of_kind("issue", "reel"):
            found.setdefault(address(entry), []).append(entry)
        return found

    def mets_beside(self, path: str) -> str | None:
        """The METS of the issue or reel that a file is, or else that lies in its folder."""
        beside = self._by_folder.get(posixpath.dirname(path), [])
        own = (mets for mets in beside if names.original_name(mets) == names.original_name(path))
        return next(own, beside[0] if beside and not names.is_batch_file(path) else None)

    @cached_property
    def _by_folder(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for path in filter(None, (entry.link.path for entry in self.of_kind("issue", "reel"))):
            found.setdefault(posixpath.dirname(path), []).append(path)
        return found


class Contents:
    def __init__(self, target: Target) -> None:
        self.target = target
        self._private = resolved(home())
        self._indexes: Cache[Index] = Cache(1)
        self._records: Cache[Record | Fault] = Cache(KEPT_DOCUMENTS)

    def file(self, path: str, any_case: bool = True) -> Path:
        """The way to every file that is served: what a path names in the batch, or `FaultError`."""
        file = self._find(path, any_case)
        if not self.shows(file):
            raise FaultError(_OUTSIDE)
        return file

    def shows(self, file: Path) -> bool:
        """A folder that is no batch may be anyone's, so only its objects' folders are on view."""
        root = self.target.root
        if file.is_relative_to(self._private) and self._private not in root.parents:
            return False
        if self.target.kind != "folder":
            return True
        homes = self._object_folders
        return (
            any(one.is_relative_to(file) for one in homes)
            if file.is_dir()
            else file.parent in homes
        )

    @cached_property
    def _object_folders(self) -> set[Path]:
        return {(self.target.root / member.path).parent for member in self._found}

    @cached_property
    def _found(self) -> list[Member]:
        """The objects on disk, for where no batch file lists them."""
        target = self.target
        return [] if target.apart == EVERYTHING else members_of(target, Tree(target.root), None)

    def _find(self, path: str, any_case: bool) -> Path:
        root, lone = self.target.root, self.target.kind == "file"
        if not path or _leads_out(path) or (lone and path != self.target.name):
            raise FaultError(_OUTSIDE)
        file = inside(root, path)
        if stamp(file):
            return file
        if not any_case:
            raise FaultError(MISSING)
        # Written in another letter case, perhaps. Validation objects to that; a reviewer can look.
        found = Tree(root).find(path)
        if found.disk is None:
            raise FaultError(found.fault or MISSING)
        return inside(root, found.disk)

    @property
    def index(self) -> Index:
        return self._indexes.get(stamp(self.target.root / self.target.name), self._read_index)

    def record(self, path: str | None) -> Record | Fault:
        """A METS, or why it cannot be read."""
        # A METS that is as it was need not be found again, which takes most of the time.
        known = "" if not path or _leads_out(path) else stamp(self.target.root / path)
        if known:
            return self._records.get((path, known), lambda: self._read_record(path))
        return self._read_record(path)

    def records(self) -> Iterator[Record]:
        """Each issue and reel that can be read, once."""
        for path in dict.fromkeys(entry.link.path for entry in self.index.of_kind("issue", "reel")):
            if isinstance(record := self.record(path), Record):
                yield record

    def _read_record(self, path: str | None) -> Record | Fault:
        try:
            disk = self.file(path or "").relative_to(self.target.root).as_posix()
        except FaultError as error:
            return error.fault
        return self._load(load_record, disk)

    def records_near(self, path: str) -> Iterator[Record]:
        """Every readable METS, beginning with those in the folder of a file."""
        folder = posixpath.dirname(path)
        paths = [entry.link.path for entry in self.index.entries if entry.link.path]
        for mets in sorted(paths, key=lambda mets: posixpath.dirname(mets) != folder):
            if isinstance(record := self.record(mets), Record):
                yield record

    def neighbours(self, record: Record) -> tuple[list[Entry], list[Entry]]:
        """The issues, or the reels, before and after one, nearest first."""
        entries = [entry for entry in self.index.of_kind(record.kind) if entry.link.path]
        for place, entry in enumerate(entries):
            if source_name(entry.link.path or "").lower() == source_name(record.path).lower():
                return entries[:place][::-1], entries[place + 1 :]
        return [], []

    def title_name(self, lccn: str) -> str:
        for entry in self.index.titles.get(lccn, [])[:5]:
            record = self.record(entry.link.path)
            if isinstance(record, Record) and record.label:
                return paper_name(record)
        return lccn or "Unnamed title"

    def _load(self, load: Callable[[Path, str], Document], path: str) -> Document | Fault:
        try:
            return load(self.target.root, path)
        except FaultError as error:
            return error.fault

    def _read_index(self) -> Index:
        target = self.target
        if target.kind == "file":
            return Index(target.name, ())
        folder = (target.bag if target.prefix and target.bag else target.root).name
        if target.kind == "folder":
            return Index(folder or str(target.root), _in_order(map(self._entry, self._found)))
        if target.kind != "batch":
            record = self.record(target.name)
            fault = record if isinstance(record, Fault) else None
            return Index(target.name, tuple(map(self._entry, self._found)), fault=fault)
        listing = self._load(load_listing, target.name)
        if isinstance(listing, Fault):
            return Index(folder, _in_order(map(self._entry, self._found)), fault=listing)
        return Index(listing.name or folder, _in_order(iter(listing.entries)), listing)

    def _entry(self, member: Member) -> Entry:
        """The line that a batch file would have for an object."""
        record, link = self.record(member.path), Link(member.path, member.path)
        if isinstance(record, Record):
            return Entry(member.kind, link, record.lccn, record.date, record.edition, record.reel)
        # A METS that cannot be read is put where the names of its folders say.
        *above, folder, _ = (self.target.root / member.path).parts
        if member.kind != "issue" or not (issue := names.ISSUE.fullmatch(folder)):
            return Entry(member.kind, link, reel=folder if member.kind == "reel" else None)
        lccn = next(filter(names.LCCN.fullmatch, above[-2:]), None)
        return Entry("issue", link, lccn, "-".join(issue.groups()[:3]), issue[4])


def sole_target(holdings: Holdings) -> str | None:
    """Which target to show, unless there are several to choose from."""
    if len(holdings.targets) == 1 and not holdings.refused:
        return next(iter(holdings.targets))
    own = holdings.targets.get("")
    is_outermost = own and all(t.root.is_relative_to(own.root) for t in holdings.targets.values())
    return "" if own and own.kind == "batch" and is_outermost else None


def find_target(path: Path) -> Target:
    """The one batch, folder of issues or file that a path holds."""
    holdings = find_holdings(path)
    if (folder := sole_target(holdings)) is None:
        raise NdnpError(f"{path}: This folder holds several batches. Name one of them.")
    return holdings.targets[folder]


def paper_name(record: Record) -> str:
    """A METS label, without the date that an issue's label ends in."""
    label = re.sub(r"[,\s]*\d{4}-\d\d-\d\d\W*$", "", record.label or "")
    if record.kind == "reel":
        return f"Reel {record.reel or label}"
    return label or record.lccn or posixpath.basename(record.path)


def _leads_out(path: str) -> bool:
    """Judged by the text alone: on Windows, merely looking at //host/share calls that host."""
    return PurePath(path).anchor != "" or ".." in PurePath(path).parts


def _in_order(entries: Iterator[Entry]) -> tuple[Entry, ...]:
    def place(entry: Entry) -> tuple[str, ...]:
        return (
            entry.lccn or "",
            entry.date or "",
            (entry.edition or "").zfill(4),
            entry.reel or "",
        )

    return tuple(sorted(entries, key=place))
