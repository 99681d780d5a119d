"""The files that no signed document leads to. None may be one that a loader would read.

By now each file is a signed document, the source of one, vouched for by a digest, or unlisted.
An unlisted one is litter, is on record in the seal, or is a stray.
"""

import unicodedata
from collections.abc import Iterator, Mapping

from ndnp.batch import names
from ndnp.batch.inventory import describe_unlisted
from ndnp.batch.loose import left_out, loose_pages, without_mets
from ndnp.batch.paths import source_name
from ndnp.batch.unlisted import Role, Unlisted, copies_beside, unlisted_files
from ndnp.findings import Fault
from ndnp.verification.delivery import Delivery, Objection
from ndnp.verification.documents import read_signed
from ndnp.verification.fixity import Claim, Expected
from ndnp.verification.seal import claims_a_seal, is_the_dvvs

Faults = Iterator[tuple[str, Fault]]


def find_unlisted(delivery: Delivery, expected: Expected) -> list[Unlisted]:
    target, tree = delivery.target, delivery.tree
    if target.kind == "folder":
        faults = left_out(target, tree, _documents(delivery))
        expected.objections += (Objection(None, *each) for each in faults)
    if target.kind in ("batch", "folder"):
        return unlisted_files(tree, _documents(delivery), delivery.listing, target.apart)
    # A METS that is named alone shares its folder with others, and answers only for itself.
    return copies_beside(tree, target.name) if delivery.detached else []


def account(delivery: Delivery, unlisted: list[Unlisted], expected: Expected) -> None:
    seal = delivery.batch_file
    promises = [each.signed.promise for each in ([seal] if seal else delivery.objects)]
    recorded = {
        _composed(path): digest for each in promises if each for path, digest in each.others.items()
    }
    unrecorded = [each for each in unlisted if _composed(each.path) not in recorded]
    _expect_recorded(delivery, unlisted, recorded, expected)
    errors = dict(_intruders(delivery, unrecorded))
    # The one cause of a METS that nothing leads to may be an entry that leads nowhere.
    astray = any(each.signed.record is None for each in delivery.objects)
    unknown = [
        each.path
        for each in delivery.objects
        # A title that the DVV signed holds its records, and no longer names their files.
        if each.signed.record is None or (each.kind == "title" and not each.signed.files)
    ]
    described = describe_unlisted(unlisted, _documents(delivery), unknown)
    remarks = {p: f for p, f in described if not (astray and f.rule == "batch.unlisted-object")}
    remarks = {p: f for p, f in remarks.items() if not delivery.manifests.speak_for(p, f.rule)}
    if delivery.target.kind == "folder":
        loose = set(loose_pages(delivery.target, _documents(delivery), unlisted))
        remarks = {path: fault for path, fault in remarks.items() if path not in loose}
        errors |= without_mets(loose)
    expected.objections += (Objection(None, *each) for each in (remarks | errors).items())


def _intruders(delivery: Delivery, unrecorded: list[Unlisted]) -> Faults:
    seal = delivery.batch_file
    could_stand_in = [each for each in unrecorded if each.could_stand_in]
    if seal is None:
        yield from _beside_unsealed_objects(delivery, could_stand_in)
    elif is_the_dvvs(delivery):
        yield from _beside_the_dvvs(delivery, could_stand_in)
    elif claims_a_seal(seal) and seal.signed.is_good and (promise := seal.signed.promise):
        # Any other batch has failed already, and has no word that can be taken for what it held.
        # A METS whose signature fails cannot vouch for its source, which was not added either.
        sources = {source_name(each.path) for each in delivery.objects if not each.signed.is_good}
        for each in could_stand_in:
            if promise.format == "1" and not _was_added(each, promise.unlisted):
                continue
            if each.path not in sources:
                yield each.path, _added(each)


def _was_added(file: Unlisted, listed_then: tuple[str, ...]) -> bool:
    """A seal of format 1 records only the `_1` files. Of the others, only twins are refused."""
    if file.path in listed_then or file.role is Role.COPY:
        return False
    is_tried = file.role is Role.BATCH_FILE and names.is_batch_file(file.path)
    return is_tried or file.role is Role.TWIN or source_name(file.path) != file.path


def _added(file: Unlisted) -> Fault:
    if file.role in (Role.COPY, Role.TWIN) and file.of:
        danger = f"could be read in place of {file.of}"
    elif file.role is Role.BATCH_FILE:
        danger = "is a second batch file"
    else:
        danger = "could be taken for one of the batch's METS files"
    return Fault("seal.added", f"This file was added after the signing, and {danger}.")


def _beside_unsealed_objects(delivery: Delivery, files: list[Unlisted]) -> Faults:
    """In a folder that is no batch, every object is verified, so only a double can mislead."""
    for each in files:
        if each.role is Role.TWIN or (each.role is Role.COPY and delivery.detached):
            yield each.path, _added(each)


def _beside_the_dvvs(delivery: Delivery, files: list[Unlisted]) -> Faults:
    """An unsealed batch file must not hide an object that the DVV has not signed either."""
    objects = {each.path for each in files if each.role is Role.OBJECT}
    by_the_dvv = {path for path in objects if _is_the_dvvs_copy(delivery, path)}
    for path in objects - by_the_dvv:
        if objects.isdisjoint(names.copy_names(path)):
            message = "The unsealed batch file leaves this METS out, and the DVV did not sign it."
            yield path, Fault("seal.bypassed", message)


def _is_the_dvvs_copy(delivery: Delivery, path: str) -> bool:
    signed = read_signed(delivery.tree.root, path, path, "issue", delivery.terms.trust)
    return signed.is_good and signed.signature.legacy


def _expect_recorded(
    delivery: Delivery, unlisted: list[Unlisted], recorded: Mapping[str, str], expected: Expected
) -> None:
    there = {_composed(each.path): each for each in unlisted}
    for path, digest in recorded.items():
        file, digests = there.get(path), {"sha256": digest}
        if file is None:
            _note_gone(delivery, path, expected)
        elif file.could_stand_in:
            expected.claims.append(Claim(None, file.path, file.path, digests))
        elif not delivery.terms.signatures_only:
            message = "This file is no part of the batch, and has changed since the sealing."
            claim = Claim(None, file.path, file.path, digests, "seal.other-changed", message)
            expected.claims.append(claim)


def _note_gone(delivery: Delivery, path: str, expected: Expected) -> None:
    if path in delivery.tree.used:
        return
    copies = (name for each in delivery.documents for name in names.copy_names(each.path))
    if delivery.detached and path in copies:
        expected.find(delivery, None, path, optional=False)
    else:
        message = "This file lay in the batch when it was sealed, and is gone."
        expected.objections.append(Objection(None, path, Fault("seal.other-gone", message)))


def _documents(delivery: Delivery) -> list[str]:
    return [each.found.disk or each.path for each in delivery.documents]


def _composed(path: str) -> str:
    # A copy through macOS may change how the accents in a name are composed.
    return unicodedata.normalize("NFC", path)
