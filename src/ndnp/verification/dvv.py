"""Beside a detached signature, the batch's own signed copies are checked, the DVV's in full."""

from collections.abc import Iterator
from dataclasses import replace

from ndnp.batch.contents import Member
from ndnp.batch.unlisted import Role, Unlisted
from ndnp.findings import Fault
from ndnp.metadata.signed_copy import Recorded
from ndnp.verification.copies import copy_faults
from ndnp.verification.delivery import Delivery, SignedObject, read_object
from ndnp.verification.fixity import Expected, expect_recorded
from ndnp.work.runner import Flow


def check_the_dvvs(
    delivery: Delivery, unlisted: list[Unlisted], expected: Expected
) -> Flow[list[SignedObject]]:
    """Returns the signed copies that were read."""
    sources = {each.path: each for each in delivery.documents}
    beside = [
        (each.path, sources[each.of])
        for each in unlisted
        if each.role is Role.COPY and each.of is not None and each.of in sources
    ]
    # The batch does not rest on these signatures, so a receiver who refuses them loses nothing.
    lenient = replace(delivery, terms=replace(delivery.terms, legacy=True))
    copies: list[SignedObject] = yield [
        read_object(lenient, Member(path, source.kind)) for path, source in beside
    ]
    for copy, (_, source) in zip(copies, beside, strict=True):
        signature, fault = copy.signed.signature, copy.signed.fault
        if not (signature.legacy and signature.status == "altered") and source.signed.is_good:
            validated = source.signed.record or source.signed.listing
            expected.objections += map(copy.objection, copy_faults(copy.signed, validated))
        if not signature.legacy or source.kind == "batch":
            continue
        if fault and signature.status == "altered":
            expected.objections.append(copy.objection(fault))
        elif fault:
            message = f"The DVV's signature could not be checked. {fault.message}"
            expected.objections.append(copy.objection(Fault("promise.legacy-unchecked", message)))
        else:
            copy.signed.files = list(_still_to_compare(copy, source, expected))
            expect_recorded(delivery, copy, expected)
    return copies


def _still_to_compare(
    copy: SignedObject, source: SignedObject, expected: Expected
) -> Iterator[Recorded]:
    """Of the DVV's files, those that our signature does not declare absent or changed."""
    promise = source.signed.promise if source.signed.is_good else None
    changes = {change.old: change for change in promise.changes} if promise else {}
    for file in copy.signed.files:
        digests = file.technical.digests.values() if file.technical else ()
        change = next((changes[digest] for digest in digests if digest in changes), None)
        if change and not change.accepted:
            message = (
                "The file had changed since the DVV signed it, so the Library would refuse it."
            )
            fault = Fault("promise.legacy-stale", message, expected=change.old, found=change.new)
            expected.objections.append(copy.objection(fault, change.path))
        elif not (change or (promise and file.link.path in promise.absent)):
            yield file
