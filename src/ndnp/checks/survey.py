"""The first half of validation: the XML, the inventory, and whether they agree.

It ends with every page's files found, so that a METS is known to be at fault before it is signed.
"""

import posixpath
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from ndnp.batch.agreement import disagreements, repeated_within
from ndnp.batch.inventory import near_misses, unreferenced
from ndnp.batch.model import USES, Link, Target
from ndnp.batch.tree import MISSING, Tree
from ndnp.files.source import read_head
from ndnp.findings import Fault, Finding, Kind
from ndnp.formats.sniff import sniff
from ndnp.validation.documents import Document, check_document, page_facts
from ndnp.validation.model import PageFile, PageFiles, PageResult
from ndnp.validation.settings import Settings
from ndnp.work.runner import Crash, Runner, Task
from ndnp.xmlkit.peek import peek_file

_BY_EXTENSION = {".tif": "tiff", ".tiff": "tiff", ".jp2": "jp2", ".pdf": "pdf", ".xml": "alto"}
_BY_ROOT = {"record": "marc", "records": "marc", "collection": "marc", "mods": "mods"}


@dataclass(slots=True)
class Item:
    """A batch file, a METS or a lone file, and what is known of it so far."""

    path: str
    kind: Kind
    disk: str | None = None
    document: Document = field(default_factory=Document)
    findings: list[Finding] = field(default_factory=list)
    units: list[PageFiles] = field(default_factory=list)
    #: The files that were allowed to be absent, and are.
    absent: list[str] = field(default_factory=list)
    #: What checking the units gave, apart from findings.
    checked: PageResult = field(default_factory=PageResult)
    #: How many units needed no validating, being as they were signed.
    unchanged: int = 0


class Survey:
    def __init__(
        self, target: Target, settings: Settings, runner: Runner, without: Collection[str] = ()
    ) -> None:
        self.target, self.settings, self.tree = target, settings, Tree(target.root)
        #: What the PATH itself stands for.
        self.top = Item(target.name, target.kind)
        #: The objects that have files: the METS files of a batch, or else `top` alone.
        self.items = [self.top]
        #: The files that nothing refers to.
        self.strays: list[str] = []
        self._runner, self._judge = runner, settings.judge
        self._optional = {*without, *settings.profile.optional_uses}
        self._missing: list[tuple[Item, str]] = []
        if target.kind == "file":
            self.top.units = [PageFiles((self._lone_file(),))]
            return
        found = self.tree.given(target.name)
        if found.fault:
            self.add(self.top, [(target.name, found.fault)])
        else:
            self.top.disk = found.disk
            self._read([(self.top, None)])
        if target.kind == "batch":
            self._read_listed()
        for item in self.items:
            self._find_files(item)
        self._compare()
        self._take_inventory()

    @property
    def everything(self) -> list[Item]:
        return [self.top, *self.items] if self.top.kind == "batch" else self.items

    def add(self, item: Item, faults: Iterable[tuple[str, Fault]]) -> None:
        weighed = (self._judge.weigh_one(path, fault) for path, fault in faults)
        item.findings += filter(None, weighed)

    def _read(self, wanted: list[tuple[Item, str | None]]) -> None:
        """Takes each item with the reel number that the batch file gives it."""
        tasks = [
            Task(
                check_document,
                (self.settings, self.target.root, item.path, item.disk, item.kind, reel),
                item.path,
            )
            for item, reel in wanted
        ]
        for (item, _), result in zip(wanted, self._runner.run(tasks), strict=True):
            if isinstance(result, Crash):
                self.add(item, [(item.path, result.fault)])
            else:
                item.document = result
                item.findings += result.findings

    def _read_listed(self) -> None:
        listing = self.top.document.listing
        listed: dict[str, tuple[Item, str | None]] = {}
        for entry in listing.entries if listing else ():
            if (path := entry.link.path) and path not in listed:
                item = Item(path, entry.kind)
                item.disk = self._find(item, path, optional=False)
                listed[path] = (item, entry.reel)
        self.items = [item for item, _ in listed.values()]
        self._read([(item, reel) for item, reel in listed.values() if item.disk])

    def _find_files(self, item: Item) -> None:
        if record := item.document.record:
            for page in record.pages:
                self._add_unit(item, page.files, page_facts(record, page))
            for link in record.others:
                self._add_unit(item, [link], {})

    def _add_unit(self, item: Item, links: Iterable[Link], facts: dict[str, Any]) -> None:
        files = [
            PageFile(USES.get(link.use or "", link.use), link.path, disk, self.tree.size(disk))
            for link in links
            if link.path and (disk := self._find(item, link.path, link.use in self._optional))
        ]
        if files:
            item.units.append(PageFiles(tuple(files), facts))

    def _find(self, item: Item, path: str, optional: bool) -> str | None:
        found = self.tree.find(path)
        if found.fault == MISSING and optional:
            item.absent.append(path)
        elif found.fault == MISSING:
            self._missing.append((item, path))
        elif found.fault:
            self.add(item, [(path, found.fault)])
        return found.disk

    def _compare(self) -> None:
        items = {item.path: item for item in self.items}
        records = {path: r for path, item in items.items() if (r := item.document.record)}
        listing = self.top.document.listing
        faults = disagreements(listing, records) if listing else repeated_within(records.values())
        for path, fault in faults:
            self.add(items.get(path, self.top), [(path, fault)])

    def _take_inventory(self) -> None:
        listing = self.top.document.listing
        faults = []
        if listing or self._missing:
            documents = [item.disk or item.path for item in self.everything]
            unknown = [item.disk or item.path for item in self.items if _hides_files(item)]
            faults = list(unreferenced(self.tree, documents, unknown))
        self.strays = [path for path, fault in faults if fault.rule == "file.stray"]
        # A lone METS shares its folder with others, so only a batch can have strays.
        if listing and all(entry.link.path for entry in listing.entries):
            self.add(self.top, faults)
        guesses = {}
        if self._missing:
            unused = [path for path, _ in self.tree.walk() if path not in self.tree.used]
            guesses = near_misses([path for _, path in self._missing], unused)
        for item, path in self._missing:
            hint = f" Did you mean {guesses[path]}?" if path in guesses else ""
            self.add(item, [(path, replace(MISSING, message=MISSING.message + hint))])

    def _lone_file(self) -> PageFile:
        name = self.target.name
        kind = _BY_EXTENSION.get(posixpath.splitext(name)[1].lower())
        found = sniff(read_head(self.target.root / name, 2048))
        kind = kind or (found if found in ("tiff", "jp2", "pdf") else "alto")
        if kind == "alto" and (root := peek_file(self.target.root / name)) is not None:
            kind = _BY_ROOT.get(str(root.tag).rpartition("}")[2], kind)
        return PageFile(kind, name, name, self.tree.size(name))


def _hides_files(item: Item) -> bool:
    """Whether a METS may have files in its folder that it does not lead to."""
    record = item.document.record
    if record is None or not all(link.path for link in record.links):
        return True
    # A signed title holds its records, and no longer names their files.
    return record.kind == "title" and not record.links
