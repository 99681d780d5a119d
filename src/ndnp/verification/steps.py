"""The receiver's ordered steps. docs/threat-model.md says which threat each one answers.

A step only adds objections. None is taken back, and the delivery passes only if none is an error.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass, replace
from pathlib import Path

from ndnp.batch.agreement import issue_key
from ndnp.batch.detached import open_detached
from ndnp.batch.model import Target
from ndnp.batch.paths import source_name
from ndnp.catalogue import describe, weighed
from ndnp.collection.outcome import ObjectOutcome, Outcome
from ndnp.findings import Fault, Finding
from ndnp.verification.accounting import account, find_unlisted
from ndnp.verification.delivery import (
    Delivery,
    Objection,
    SignedObject,
    read_delivery,
    unusable_paths,
)
from ndnp.verification.dvv import check_the_dvvs
from ndnp.verification.fixity import compare_digests, expect_bagged, expect_files, take_claimed
from ndnp.verification.promises import check_promises, check_signatures
from ndnp.verification.seal import check_seal
from ndnp.verification.terms import Terms
from ndnp.work.hashing import Taken
from ndnp.work.runner import Flow


@dataclass(frozen=True, slots=True)
class Verification:
    delivery: Delivery
    outcome: Outcome
    #: What reading each file gave, by its place on disk.
    read: dict[str, Taken]


def verify_target(
    target: Target, terms: Terms, detached: Path | None, expect: Callable[[int], None]
) -> Flow[Verification]:
    """`expect` is told how many bytes are to be hashed."""
    # 1. Read the batch file that a loader would read, and each METS that it leads to.
    with open_detached(detached) if detached else nullcontext() as signature:
        delivery = yield from read_delivery(target, terms, signature)
    objections = [*unusable_paths(delivery), *_only_in_the_signature(delivery)]

    # 2. Each METS has a good signature, by a key that the trust list allows.
    objections += check_signatures(delivery)

    # 3. The seal is good, and each METS is the very copy that was sealed.
    objections += check_seal(delivery)

    # 4. What each signature promises is acceptable: its profile, its exemptions, its object.
    objections += check_promises(delivery)

    # 5. Every file that is vouched for is there.
    expected = expect_files(delivery)

    # 6. Every other file is accounted for, and none could stand in for a signed one.
    unlisted = find_unlisted(delivery, expected)
    account(delivery, unlisted, expected)

    # 7. Beside a detached signature, the copies in the batch agree, and the DVV's signatures hold.
    copies = (yield from check_the_dvvs(delivery, unlisted, expected)) if detached else []

    # 8. Each file has the digest that was signed, and the one in the bag's manifests.
    read = {d: _taken(each) for each in [*delivery.documents, *copies] if (d := each.found.disk)}
    expected.not_there |= {each.path for each in delivery.documents if _is_unsound(each)}
    replaced = _replaced_digests(delivery)
    expect_bagged(delivery, expected, replaced)
    unread = (claim.disk for claim in expected.claims if not claim.can_be_judged_by(read))
    sizes = {disk: delivery.tree.size(disk) for disk in unread}
    expect(sum(sizes.values()))
    read |= yield from take_claimed(delivery, expected.claims, sizes)
    differences = compare_digests(expected.claims, read)
    objections += [*expected.objections, *differences]
    objections += _bag_faults(delivery, is_changed=bool(differences or replaced))

    counts = _counts(delivery, sizes, expected.absent)
    return Verification(delivery, _outcome(delivery, copies, objections, counts), read)


def _only_in_the_signature(delivery: Delivery) -> Iterator[Objection]:
    """A folder has no seal, but its detached signature shows which objects it held."""
    if delivery.detached and delivery.target.kind == "folder":
        there = {each.path for each in delivery.objects}
        for source in set(map(source_name, delivery.detached.names)) - there:
            yield Objection(None, source, Fault("file.missing", "The file is missing."))


def _replaced_digests(delivery: Delivery) -> set[str]:
    """A detached signature cannot mend a manifest, but can overrule it in the open."""
    promises = (each.signed.promise for each in delivery.documents if each.signed.is_good)
    changes = (change for promise in promises if promise for change in promise.changes)
    return {change.old for change in changes if change.accepted and delivery.detached}


def _taken(each: SignedObject) -> Taken:
    signed = each.signed
    return signed.fault if signed.fault and not signed.digests else (signed.size, signed.digests)


def _is_unsound(each: SignedObject) -> bool:
    """Of a signed file that is lost or altered, the bag has nothing to add."""
    on_disk = each.found.disk is not None or each.found.fault is not None
    return on_disk and (not each.signed.digests or each.signed.signature.status == "altered")


def _bag_faults(delivery: Delivery, is_changed: bool) -> Iterator[Objection]:
    for path, fault in delivery.manifests.faults:
        # A changed file explains a wrong total.
        if not (fault.rule == "bag.oxum" and is_changed):
            yield Objection(None, path, fault)


def _counts(delivery: Delivery, sizes: dict[str, int], absent: int) -> Counter[str]:
    records = filter(None, (each.signed.record for each in delivery.objects))
    documents = [each.signed.size for each in delivery.documents if each.signed.digests]
    counts = Counter(
        pages=sum(page.kind == "page" and bool(page.files) for r in records for page in r.pages),
        files=len(documents) + len(sizes),
        bytes=sum(documents) + sum(sizes.values()),
    )
    counts.update({"absent": absent} if absent else {})
    return counts


def _outcome(
    delivery: Delivery,
    copies: list[SignedObject],
    objections: list[Objection],
    counts: Counter[str],
) -> Outcome:
    outcome = Outcome(counts=counts)
    for each in delivery.documents:
        signed, promise = each.signed, each.signed.promise if each.signed.is_good else None
        issue = issue_key(signed.record) if signed.record else None
        exempted = [_with_fix(f) for f in promise.findings if f.exemption] if promise else []
        outcome.objects.append(
            ObjectOutcome(each.path, each.kind, exempted, signed.signature, issue)
        )
        outcome.changes += promise.changes if promise else ()
    outcome.objects += (
        ObjectOutcome(each.path, each.kind, [], each.signed.signature)
        for each in copies
        if each.signed.signature.legacy and each.signed.signature.status in ("good", "altered")
    )
    owners = {each.path: each.findings for each in outcome.objects}
    for owner, path, fault in objections:
        owners.get(owner or "", outcome.findings).append(weighed(fault, path))
    return outcome


def _with_fix(found: Finding) -> Finding:
    return replace(found, fix=describe(found.rule).get("fix"))
