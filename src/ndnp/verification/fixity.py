"""The digests that files must have, by signatures and by a bag, checked in one read of each."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from ndnp.batch.absent import missing_faults
from ndnp.batch.model import USES
from ndnp.batch.paths import inside
from ndnp.batch.tree import MISSING
from ndnp.files.digests import Digests
from ndnp.findings import Fault, FaultError
from ndnp.metadata.signed_copy import Recorded
from ndnp.verification.delivery import Delivery, Objection, SignedObject
from ndnp.work.hashing import Taken, hash_files
from ndnp.work.runner import Flow

_NOT_AS_BAGGED = "The file's digest is not the one in the bag's manifest."


@dataclass(frozen=True, slots=True)
class Claim:
    """What a signed document, or the bag, says of a file that is there."""

    owner: str | None
    path: str
    disk: str
    digests: Digests
    #: What a difference means.
    rule: str = "fixity.changed"
    message: str = "The file has changed since it was signed."
    size: int | None = None

    def can_be_judged_by(self, read: Mapping[str, Taken]) -> bool:
        taken = read.get(self.disk)
        return isinstance(taken, Fault) or (
            taken is not None and self.digests.keys() <= taken[1].keys()
        )


@dataclass(slots=True)
class Expected:
    claims: list[Claim] = field(default_factory=list)
    objections: list[Objection] = field(default_factory=list)
    #: The files that are not there, whether or not they may be absent.
    not_there: set[str] = field(default_factory=set)
    absent: int = 0

    def find(self, delivery: Delivery, owner: str | None, path: str, optional: bool) -> str | None:
        found = delivery.tree.find(path)
        if optional and found.fault == MISSING:
            self.absent += path not in self.not_there
        elif found.fault:
            self.objections.append(Objection(owner, path, found.fault))
        if found.disk is None:
            self.not_there.add(path)
        return found.disk


def expect_files(delivery: Delivery) -> Expected:
    """Each document's source, and each file that it refers to."""
    expected = Expected()
    for each in delivery.documents:
        promise = each.signed.promise
        if promise and each.signed.is_good:
            if disk := expected.find(delivery, each.path, promise.source, optional=False):
                digests = {"sha256": promise.source_digest}
                claim = Claim(each.path, promise.source, disk, digests, "fixity.source-changed")
                expected.claims.append(claim)
        elif delivery.detached:
            delivery.tree.given(each.path)
        expect_recorded(delivery, each, expected)
    _advise_on_absent_kinds(delivery, expected)
    return expected


def _advise_on_absent_kinds(delivery: Delivery, expected: Expected) -> None:
    """Only the advice changes, where no page has its file of some kind."""
    if not any(each.fault == MISSING for each in expected.objections):
        return
    links = [(each.kind, file.link) for each in delivery.objects for file in each.signed.files]
    kinds = {link.path: USES.get(link.use or "") for _, link in links}
    pages = {link.path for kind, link in links if kind == "issue" and link.path}
    absent = missing_faults(
        map(kinds.get, pages & expected.not_there), {*map(kinds.get, pages - expected.not_there)}
    )
    expected.objections = [
        Objection(
            owner, path, absent.get(kinds.get(path) or "", fault) if fault == MISSING else fault
        )
        for owner, path, fault in expected.objections
    ]


def expect_recorded(delivery: Delivery, each: SignedObject, expected: Expected) -> None:
    allowed = set(each.signed.promise.absent if each.signed.promise else ())
    for file in each.signed.files:
        path = file.link.path
        if path and delivery.terms.signatures_only:
            delivery.tree.find(path)
        elif path:
            optional = file.link.use in delivery.terms.without or path in allowed
            if disk := expected.find(delivery, each.path, path, optional):
                _expect(each, file, path, disk, expected)


def _expect(each: SignedObject, file: Recorded, path: str, disk: str, expected: Expected) -> None:
    digests = file.technical.digests if file.technical else {}
    if file.technical and ("sha256" in digests or (digests and each.signed.signature.legacy)):
        size = file.technical.size
        expected.claims.append(Claim(each.path, path, disk, digests, size=size))
    elif each.signed.is_good:
        message = f"{each.path} holds no digest of this file, so nothing vouches for it."
        expected.objections.append(each.objection(Fault("fixity.no-digest", message), path))


def expect_bagged(delivery: Delivery, expected: Expected, replaced: Collection[str]) -> None:
    """`replaced` are old digests whose files the signer has declared changed or gone."""
    for path, digests in delivery.manifests.expected.items():
        if path in expected.not_there or not set(replaced).isdisjoint(digests.values()):
            continue
        try:
            if path.startswith("../"):
                inside(delivery.target.root.parent, path.removeprefix("../"))
                disk: str | None = path
            else:
                disk = expected.find(delivery, None, path, optional=False)
        except FaultError as error:
            expected.objections.append(Objection(None, path, error.fault))
            continue
        if disk:
            expected.claims.append(Claim(None, path, disk, digests, "bag.changed", _NOT_AS_BAGGED))


def take_claimed(
    delivery: Delivery, claims: list[Claim], sizes: Mapping[str, int]
) -> Flow[dict[str, Taken]]:
    """Read each file of `sizes` once, for all the digests that are claimed of it."""
    wanted = {disk: set(delivery.terms.algorithms) for disk in sizes}
    for claim in claims:
        wanted.get(claim.disk, set()).update(claim.digests)
    return (yield from hash_files(delivery.target.root, wanted, sizes))


def compare_digests(claims: list[Claim], taken: Mapping[str, Taken]) -> list[Objection]:
    """Each file gets one objection at most."""
    by_file: dict[str, list[Claim]] = defaultdict(list)
    for claim in claims:
        by_file[claim.disk].append(claim)
    first = (next(_differences(made, taken[disk]), None) for disk, made in by_file.items())
    return list(filter(None, first))


def _differences(claims: list[Claim], taken: Taken) -> Iterator[Objection]:
    for claim in claims:
        if isinstance(taken, Fault):
            yield Objection(claim.owner, claim.path, taken)
            continue
        size, digests = taken
        for name, digest in claim.digests.items():
            if digests[name] != digest:
                message = claim.message
                if claim.size not in (size, None):
                    message += f" It had {claim.size:,} bytes, and now has {size:,}."
                fault = Fault(claim.rule, message, expected=digest, found=digests[name])
                yield Objection(claim.owner, claim.path, fault)
