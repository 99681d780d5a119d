"""The batch on view. Only the batch file is read up front; each METS is read when it is needed."""

import posixpath
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import TypeVar

from ndnp.batch.locate import kind_of_file, locate
from ndnp.batch.model import Entry, Link, Listing, Record, Target
from ndnp.batch.paths import inside, source_name
from ndnp.batch.read import load_listing, load_record
from ndnp.batch.tree import MISSING, Tree
from ndnp.errors import NdnpError
from ndnp.findings import Fault, FaultError
from ndnp.viewer.cache import Cache, stamp

#: Room for every METS of a very large batch.
KEPT_DOCUMENTS = 30_000
_ISSUE_NAME = re.compile(r"(\d{4})(\d\d)(\d\d)(\d\d)")
Document = TypeVar("Document")


@dataclass(frozen=True, slots=True)
class Index:
    """The METS files of the batch, each issue in its title's order."""

    name: str
    entries: tuple[Entry, ...]
    listing: Listing | None = None
    #: Why the batch file, or the lone METS, cannot be read.
    fault: Fault | None = None

    def of_kind(self, *kinds: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.kind in kinds]

    @property
    def titles(self) -> dict[str, list[Entry]]:
        """The issues of each LCCN."""
        titles: dict[str, list[Entry]] = {}
        for entry in self.of_kind("issue"):
            titles.setdefault(entry.lccn or "", []).append(entry)
        return titles


class Contents:
    def __init__(self, target: Target) -> None:
        self.target = target
        self._indexes: Cache[Index] = Cache(1)
        self._records: Cache[Record | Fault] = Cache(KEPT_DOCUMENTS)

    def file(self, path: str, any_case: bool = True) -> Path:
        """The way to every file that is served: what a path names in the batch, or `FaultError`."""
        root, lone = self.target.root, self.target.kind == "file"
        if not path or _leads_out(path) or (lone and path != self.target.name):
            raise FaultError(Fault("path.outside", "This is a place outside the batch."))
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
        try:
            file = self.file(path or "")
        except FaultError as error:
            return error.fault
        disk = file.relative_to(self.target.root).as_posix()
        return self._records.get((disk, stamp(file)), lambda: self._load(load_record, disk))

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
        if target.kind != "batch":
            return self._lone_mets()
        folder = (target.bag or target.root).name
        listing = self._load(load_listing, target.name)
        if isinstance(listing, Fault):
            return Index(folder, _in_order(_guess_entries(target.root)), fault=listing)
        return Index(listing.name or folder, _in_order(iter(listing.entries)), listing)

    def _lone_mets(self) -> Index:
        name, kind = self.target.name, kind_of_file(self.target.root / self.target.name)
        record, link = self.record(name), Link(name, name)
        if isinstance(record, Fault):
            return Index(name, (Entry(kind, link),), fault=record)
        entry = Entry(kind, link, record.lccn, record.date, record.edition, record.reel)
        return Index(name, (entry,))


def find_target(path: Path) -> Target:
    """As for any command, but a folder of issues whose batch file is lost opens too."""
    try:
        return locate(path)
    except NdnpError:
        issues = ("[0-9]" * 10 + "*.xml", "*/*/*/" + "[0-9]" * 10 + "*.xml")
        for root, prefix in ((path, ""), (path / "data", "data/")):
            if not (prefix and root.is_symlink()) and any(any(root.glob(one)) for one in issues):
                return Target(root.resolve(), "batch.xml", "batch", prefix)
        raise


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


def _guess_entries(root: Path) -> Iterator[Entry]:
    """With no batch file to go by, the METS files that are named as the layout asks."""
    seen = set()
    for path, _ in Tree(root).walk():
        source = Path(source_name(path))
        if source.suffix.lower() != ".xml" or source in seen:
            continue
        seen.add(source)
        if issue := _ISSUE_NAME.fullmatch(source.stem):
            lccn = source.parts[0] if source.parent.name else None
            yield Entry("issue", Link(path, path), lccn, "-".join(issue.groups()[:3]), issue[4])
        elif source.stem == source.parent.name:
            yield Entry("reel", Link(path, path), reel=source.stem)
