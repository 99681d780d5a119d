"""Whether a signed batch file holds its objects together, and when it may go without a seal."""

from collections.abc import Iterator
from contextlib import suppress

from ndnp.batch.above import part_of
from ndnp.batch.agreement import entry_against_record
from ndnp.batch.locate import batch_file
from ndnp.batch.model import Listing
from ndnp.batch.names import is_batch_file, original_name
from ndnp.batch.read import load_listing
from ndnp.findings import Fault, FaultError
from ndnp.verification.delivery import Delivery, Objection, SignedObject
from ndnp.verification.documents import read_signed


def check_seal(delivery: Delivery) -> Iterator[Objection]:
    seal, listing = delivery.batch_file, delivery.listing
    if delivery.target.kind == "folder":
        yield from _lost_seals(delivery)
        yield from _against_the_seal_above(delivery)
    if seal is None or listing is None:
        return
    if not claims_a_seal(seal):
        yield from _unsealed(delivery, seal, listing)
    elif seal.signed.fault:
        yield seal.objection(seal.signed.fault)
    else:
        for each in delivery.objects:
            sealed = each.entry.sha256 if each.entry else None
            found = each.signed.digests.get("sha256")
            if found and found != sealed and each.signed.signature.status != "altered":
                message = "This is not the signed copy that the batch was sealed with."
                yield each.objection(Fault("seal.mismatch", message, expected=sealed, found=found))


def claims_a_seal(seal: SignedObject) -> bool:
    # Anyone has the DVV's keys, and it never signed a batch file: such a signature is no seal.
    signature = seal.signed.signature
    return signature.status != "unsigned" and not signature.legacy


def is_the_dvvs(delivery: Delivery) -> bool:
    """Whether a batch is as the DVV leaves one: unsealed, and signed by the DVV alone."""
    seal = delivery.batch_file
    return (
        seal is not None
        and not claims_a_seal(seal)
        and not any(each.signed.ours for each in delivery.documents)
        and any(each.signed.signature.legacy for each in delivery.objects)
    )


def is_unsigned_essay(delivery: Delivery, each: SignedObject) -> bool:
    """The DVV may leave one so. It must be an essay by its own word too, with no files."""
    signed = each.signed
    return (
        each.kind == signed.kind == "essay"
        and signed.signature.status == "unsigned"
        and signed.record is not None
        and not (signed.record.pages or signed.files)
        and is_the_dvvs(delivery)
    )


def _lost_seals(delivery: Delivery) -> Iterator[Objection]:
    """Whatever its layout, a batch does not become a folder of objects by losing its batch file."""
    for each in delivery.objects:
        promise = each.signed.promise
        if promise and promise.listed_as and f"/{promise.source}".endswith(f"/{promise.listed_as}"):
            path = promise.source.removesuffix(promise.listed_as) + "batch_1.xml"
            message = "The objects in this folder were signed as a batch, whose seal is gone."
            yield Objection(None, path, Fault("seal.missing", message))


def _against_the_seal_above(delivery: Delivery) -> Iterator[Objection]:
    """A reel or a title may be signed again by itself, so a difference is only a warning."""
    target = delivery.target
    above = None if delivery.detached or target.apart else part_of(target)
    if not (above and (way := above.way) and (name := above.seal())):
        return
    seal = read_signed(above.batch.root, name, name, "batch", delivery.terms.trust)
    if not (seal.ours and seal.listing):
        return
    entries = {each.link.path or "": each.sha256 for each in seal.listing.entries}
    sealed = {path.removeprefix(way): d for path, d in entries.items() if path.startswith(way)}
    found = {each.path: each.signed.digests.get("sha256") for each in delivery.objects}
    unsound = {original_name(each.path) for each in delivery.objects if not each.signed.is_good}
    for path in sorted({*sealed, *found}):
        if sealed.get(path) != found.get(path) and original_name(path) not in unsound:
            how = (
                "is gone"
                if path not in found
                else "is another"
                if path in sealed
                else "is not in it"
            )
            message = f"The batch above this folder is sealed, and this signed METS {how}."
            yield Objection(None, path, Fault("seal.above", message))


def _unsealed(delivery: Delivery, seal: SignedObject, listing: Listing) -> Iterator[Objection]:
    if any(each.signed.ours for each in delivery.documents):
        message = "The batch is not sealed, though ndnp has signed objects in it."
        yield seal.objection(Fault("seal.missing", message))
    elif not is_the_dvvs(delivery):
        yield seal.objection(Fault("signature.unsigned", "The batch is not signed."))
    elif original_name(seal.path) == seal.path:
        message = (
            "No batch file leads to the signed METS, so a loader would read the unsigned ones."
        )
        yield seal.objection(Fault("seal.bypassed", message))
    else:
        message = (
            "The batch file is unsealed, as the DVV leaves it: "
            "an issue could have been dropped, added or rolled back unseen."
        )
        yield seal.objection(Fault("seal.legacy", message))
        yield from map(seal.objection, _entry_faults(delivery))
        yield from map(seal.objection, _dropped(delivery, listing))


def _entry_faults(delivery: Delivery) -> Iterator[Fault]:
    """Nothing vouches for the entries, so each must say what its signed METS says."""
    for each in delivery.objects:
        if each.entry and each.signed.is_good and each.signed.kind != each.kind:
            message = (
                f"The entry is for an object of the kind {each.kind}, which {each.path} is not."
            )
            yield Fault("seal.bypassed", message, each.entry.link.line, found=each.kind)
        elif each.entry and each.signed.is_good:
            yield from entry_against_record(each.entry, each.signed.record)


def _dropped(delivery: Delivery, listing: Listing) -> Iterator[Fault]:
    """The unsigned batch file, if it is there, shows what the signed one must list."""
    source = original_name(listing.path)
    if is_batch_file(source):
        source = batch_file(delivery.tree, "", prefer_signed=False) or source
    listed = {original_name(entry.link.path or "") for entry in listing.entries}
    with suppress(FaultError):
        for entry in load_listing(delivery.tree.root, source).entries:
            if entry.link.path and original_name(entry.link.path) not in listed:
                message = f"{source} lists {entry.link.path}, and this batch file leaves it out."
                yield Fault("seal.bypassed", message, expected=entry.link.path)
