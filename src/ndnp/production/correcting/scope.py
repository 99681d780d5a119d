"""What a correction may reach: the whole batch around a PATH, and the objects that PATH names."""

import posixpath
from dataclasses import dataclass, field, replace
from pathlib import Path

from ndnp.batch import names
from ndnp.batch.above import batch_above
from ndnp.batch.contents import members_of
from ndnp.batch.locate import source_of
from ndnp.batch.model import Listing, Record, Target
from ndnp.batch.read import load_listing, load_record
from ndnp.batch.records import find_records, records_in
from ndnp.batch.tree import Tree
from ndnp.collection.paths import Holding
from ndnp.errors import NdnpError
from ndnp.findings import FaultError, Kind


@dataclass(slots=True)
class Scope:
    """Paths start from the target's root, and are spelled as they are on disk."""

    target: Target
    tree: Tree
    listing: Listing | None = None
    #: Every METS that can be read, whether the batch file lists it or not.
    records: dict[str, Record] = field(default_factory=dict)
    listed: set[str] = field(default_factory=set)
    #: Those of the records that the PATH stands for.
    chosen: list[Record] = field(default_factory=list)
    #: The METS files under the PATH that cannot be read, and why.
    unreadable: dict[str, str] = field(default_factory=dict)
    #: Whether the PATH stands for all of it.
    is_whole: bool = True

    @property
    def issues(self) -> list[Record]:
        return [record for record in self.records.values() if record.kind == "issue"]

    def disk(self, path: str | None) -> str | None:
        return self.tree.find(path).disk if path else None

    def reel_of(self, issue: Record) -> set[str]:
        """The reels that its pages are on; or, with no pages, the one whose folder it is in."""
        folder = posixpath.basename(posixpath.dirname(posixpath.dirname(issue.path)))
        return {page.reel for page in issue.pages if page.reel} or {folder}


def surroundings(holding: Holding) -> Target:
    """The batch of a holding. Outside any batch, the folders that a new date would reach."""
    target = source_of(holding.target)
    if target.kind == "file":
        raise NdnpError(f"{holding.name}: Name a batch, an issue's folder, or its METS file.")
    if target.kind == "batch":
        return target
    if batch := batch_above(target.root):
        return batch
    is_issue = names.ISSUE.fullmatch(target.root.name) and records_in(Tree(target.root), "", False)
    if not is_issue:
        # A METS that is named alone may lie anywhere, with anything below it.
        apart = target.apart if target.kind == "folder" else tuple(Tree(target.root).folders(""))
        return replace(target, name="", kind="folder", apart=apart)
    root, tree = target.root.parent, Tree(target.root.parent)
    others = (name for name in tree.folders("") if not names.ISSUE.fullmatch(name))
    return Target(root, "", "folder", bag=target.bag, apart=tuple(others))


def read_scope(holding: Holding, target: Target) -> Scope:
    scope, own = Scope(target, Tree(target.root)), source_of(holding.target)
    part = Path(own.root, own.name if own.kind != "batch" else "").relative_to(target.root)
    scope.is_whole = not part.parts
    members: dict[str, Kind] = {}
    if target.kind == "batch":
        try:
            scope.listing = load_listing(target.root, target.name)
        except FaultError as error:
            raise NdnpError(f"{target.root / target.name}: {error} Mend that first.") from error
        listed = members_of(target, scope.tree, scope.listing)
        members = {disk: each.kind for each in listed if (disk := each.find(scope.tree).disk)}
        scope.listed = set(members)
    sources = set(map(names.original_name, members))
    for path, kind in find_records(scope.tree, False, target.apart).items():
        members |= {} if names.original_name(path) in sources else {path: kind}
    for path in members:
        is_chosen = Path(path).is_relative_to(part)
        try:
            scope.records[path] = record = load_record(target.root, path)
        except FaultError as error:
            scope.unreadable |= {path: str(error)} if is_chosen else {}
        else:
            scope.chosen += [record] * is_chosen
    return scope
