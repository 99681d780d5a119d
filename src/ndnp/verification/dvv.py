"""Beside a detached signature, the DVV's own signatures in the batch are checked too."""

from collections.abc import Collection
from dataclasses import replace

from ndnp.batch.contents import Member
from ndnp.batch.unlisted import Role, Unlisted
from ndnp.findings import Fault
from ndnp.verification.delivery import Delivery, SignedObject, read_object
from ndnp.verification.fixity import Expected, expect_recorded
from ndnp.work.runner import Flow

_STALE = "The file has changed since the DVV signed it, so the Library would refuse it."


def check_the_dvvs(
    delivery: Delivery, unlisted: list[Unlisted], expected: Expected, replaced: Collection[str]
) -> Flow[list[SignedObject]]:
    """The copies that were read. `replaced` are old digests that the signer has declared so."""
    kinds = {each.path: each.kind for each in delivery.objects}
    members = [
        Member(each.path, kinds[each.of])
        for each in unlisted
        if each.role is Role.COPY and each.of in kinds and each.of is not None
    ]
    # The batch does not rest on these signatures, so a receiver who refuses them loses nothing.
    lenient = replace(delivery, terms=replace(delivery.terms, legacy=True))
    copies: list[SignedObject] = yield [read_object(lenient, member) for member in members]
    for each in (each for each in copies if each.signed.signature.legacy):
        fault = each.signed.fault
        if fault and each.signed.signature.status == "altered":
            expected.objections.append(each.objection(fault))
        elif fault:
            message = f"The DVV's signature could not be checked. {fault.message}"
            expected.objections.append(each.objection(Fault("promise.legacy-unchecked", message)))
        else:
            allowed = {
                p for o in delivery.objects if o.signed.promise for p in o.signed.promise.absent
            }
            each.signed.files = [
                file
                for file in each.signed.files
                if file.link.path not in allowed
                if not (file.technical and set(replaced) & set(file.technical.digests.values()))
            ]
            expect_recorded(delivery, each, expected, _STALE)
    return copies
