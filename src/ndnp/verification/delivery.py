"""A delivery as the steps of verification see it: its signed documents, found and read."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from ndnp.batch.contents import Member, batch_file_of, members_of
from ndnp.batch.detached import DetachedSignature
from ndnp.batch.locate import signed_copy
from ndnp.batch.manifests import Manifests, read_manifests
from ndnp.batch.model import Entry, Listing, Target
from ndnp.batch.names import original_name
from ndnp.batch.paths import signed_name, source_name
from ndnp.batch.tree import Found, Tree
from ndnp.findings import Fault, FaultError, Kind
from ndnp.verification.documents import SignedDocument, read_signed
from ndnp.verification.terms import Terms
from ndnp.work.runner import Crash, Flow, Task


class Objection(NamedTuple):
    #: The signed document that it counts against; None for the delivery as a whole.
    owner: str | None
    #: The file to mend.
    path: str
    fault: Fault


@dataclass(frozen=True, slots=True)
class SignedObject:
    """A signed METS or batch file."""

    #: In a detached signature, the path of its source.
    path: str
    kind: Kind
    entry: Entry | None
    #: Where it is on disk. In a detached signature it is nowhere.
    found: Found
    signed: SignedDocument

    def objection(self, fault: Fault, path: str | None = None) -> Objection:
        return Objection(self.path, path or self.path, fault)


@dataclass(frozen=True, slots=True)
class Delivery:
    target: Target
    terms: Terms
    tree: Tree
    manifests: Manifests
    detached: DetachedSignature | None
    batch_file: SignedObject | None = None
    objects: list[SignedObject] = field(default_factory=list)

    @property
    def documents(self) -> list[SignedObject]:
        return [self.batch_file, *self.objects] if self.batch_file else self.objects

    @property
    def listing(self) -> Listing | None:
        return self.batch_file.signed.listing if self.batch_file else None


def read_delivery(
    target: Target, terms: Terms, detached: DetachedSignature | None
) -> Flow[Delivery]:
    """The batch file that a loader would read, and each METS that it leads to."""
    manifests = Manifests() if terms.signatures_only else read_manifests(target)
    empty = Delivery(target, terms, Tree(target.root), manifests, detached)
    batch_file = None
    if member := batch_file_of(target):
        [batch_file] = yield [read_object(empty, _as_signed(empty, member), detached)]
    listing = batch_file.signed.listing if batch_file else None
    members = members_of(target, empty.tree, listing, prefer_signed=detached is None)
    if detached and listing:
        members = [Member(source_name(each.path), each.kind, each.entry) for each in members]
    elif batch_file is None or original_name(batch_file.path) == batch_file.path:
        # Before a batch is sealed, its objects may be signed already.
        members = [_as_signed(empty, member) for member in members]
    objects = yield [read_object(empty, member, detached) for member in members]
    return Delivery(target, terms, empty.tree, manifests, detached, batch_file, objects)


def _as_signed(delivery: Delivery, member: Member) -> Member:
    copy = None if delivery.detached else signed_copy(delivery.tree, member.path)
    return Member(copy, member.kind, member.entry) if copy else member


def read_object(
    delivery: Delivery, member: Member, detached: DetachedSignature | None = None
) -> Flow[SignedObject]:
    """Read one signed document, from the disk unless it is in a detached signature."""
    found = Found(None) if detached else member.find(delivery.tree)
    path, terms = signed_name(member.path) if detached else member.path, delivery.terms
    try:
        place = detached.read(path) if detached else found.disk
    except FaultError as error:
        place, found = None, Found(None, error.fault)
    signed = SignedDocument(fault=found.fault)
    if place is not None:
        also = delivery.manifests.expected.get(found.disk or "", {})
        rest = (member.kind, terms.trust, terms.legacy, tuple(also), terms.signatures_only)
        read = partial(read_signed, fixity_only=True)
        [result] = yield [Task(read, (delivery.target.root, path, place, *rest))]
        signed = SignedDocument(fault=result.fault) if isinstance(result, Crash) else result
    return SignedObject(member.path, member.kind, member.entry, found, signed)


def unusable_paths(delivery: Delivery) -> Iterator[Objection]:
    """References that lead nowhere, or only on some systems."""
    for each in delivery.documents:
        if each.found.disk and each.found.fault:
            yield each.objection(each.found.fault)
        listing = each.signed.listing
        links = [entry.link for entry in listing.entries] if listing else []
        links += (file.link for file in each.signed.files if not file.link.path)
        yield from (each.objection(link.fault) for link in links if link.fault)
