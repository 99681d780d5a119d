"""One issue, reel, title or essay: keep its signed copy, write a new one, or leave it unsigned."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ndnp.batch.model import Record
from ndnp.batch.paths import signed_name
from ndnp.catalogue import weighed
from ndnp.findings import Fault, FaultError
from ndnp.metadata.promise import Promise
from ndnp.metadata.signed_copy import prepare_mets
from ndnp.metadata.technical import Technical
from ndnp.signing.earlier import EarlierCopies
from ndnp.signing.evidence import (
    Differences,
    Present,
    Witness,
    compare,
    manifest_witness,
    signature_witness,
    vouched_for,
)
from ndnp.signing.reuse import check_what_changed, still_holds
from ndnp.signing.run import SigningRun
from ndnp.trust.signature import sign_document
from ndnp.validation.objects import DigitalObject
from ndnp.verification.copies import copy_faults
from ndnp.verification.documents import SignedDocument
from ndnp.work.runner import Flow

#: What earlier seals say of the signed copies, each with whether it is the seal being replaced.
Seals = list[tuple[Witness, bool]]


def sign_object(run: SigningRun, source: DigitalObject, seals: Seals) -> Flow[None]:
    validation, signer, record = run.validation, run.signer, source.document.record
    earlier = yield from run.read_earlier(source)
    held = still_holds(validation, signer, source, earlier.own)
    # The DVV records only SHA-1, so that is taken too, in the same read.
    recorded = (old for each in earlier.copies for old in vouched_for(each).values())
    on_record = {name for digests in recorded for name in digests}
    settings = replace(
        validation.settings, algorithms=tuple({*validation.settings.algorithms, *on_record})
    )
    same_key = held is not None and held.key == signer.key.name
    unchanged = yield from check_what_changed(
        validation, settings, source, earlier.own if held else None, same_key
    )
    if record:
        witnesses = _witnesses(run, source, record, earlier, seals)
        differences = compare(witnesses, earlier.own, signer.accept_changes)
        run.has_changed |= bool(differences.findings) or source.path not in run.earlier
        findings = list(source.findings)
        source.findings += differences.findings
        source.findings += (weighed(fault, path) for path, fault in _stale(run, record, earlier))
        if signer.passes(source.findings):
            run.counts["unchanged_pages"] += unchanged
            # Without a seal, nothing else can cover the copies that another program left.
            beside = earlier.beside if validation.batch_file is None else {}
            others = {path: each.digests["sha256"] for path, each in beside.items() if each.digests}
            promise = run.promise(source, findings, earlier, differences, others)
            _keep_or_sign(run, source, record, earlier.own if held else None, promise, differences)
    # A batch's worth of these would be most of the run's memory.
    source.document.data, source.result.technical = b"", {}


def _keep_or_sign(
    run: SigningRun,
    source: DigitalObject,
    record: Record,
    held: SignedDocument | None,
    promise: Promise,
    differences: Differences,
) -> None:
    files = {
        path: replace(each, digests={name: each.digests[name] for name in run.signer.algorithms})
        for path, each in source.result.technical.items()
    }
    run.gone |= differences.gone
    if (
        held
        and held.promise
        and _has(held, files)
        and run.says_the_same(source, held.promise, promise)
    ):
        run.keep(source, held)
        return
    try:
        root, slot = prepare_mets(
            source.document.data, record, files, source.result.inline, promise
        )
        run.write(source, sign_document(root, slot, run.signer.key, keep=False), promise)
    except FaultError as error:
        run.validation.add(source, [(source.path, error.fault)])


def _has(signed: SignedDocument, files: Mapping[str, Technical]) -> bool:
    then = {file.link.path: file.technical.digests for file in signed.files if file.technical}
    return then == {path: technical.digests for path, technical in files.items()}


def _witnesses(
    run: SigningRun, source: DigitalObject, record: Record, earlier: EarlierCopies, seals: Seals
) -> Iterator[tuple[Witness, Present]]:
    """Everything that holds an old digest of one of the object's files."""
    validation, in_place = run.validation, run.destination.in_place
    present = {path: each.digests for path, each in source.result.technical.items()}
    present[source.path] = source.document.digests
    # The Library's public copies lack their masters, which the DVV's signatures still record.
    signatures = [
        signature_witness(
            path, each, vouched_for(each, () if each.ours else source.absent), stays=not in_place
        )
        for path, each in earlier.beside.items()
    ]
    if own := earlier.own:
        name = earlier.own_path if in_place else "the earlier detached signature"
        signatures.append(signature_witness(name, own, vouched_for(own)))
    signatures += (
        signature_witness(path, each, {p: d for p, d in vouched_for(each).items() if p in present})
        for path, each in earlier.renamed.items()
    )
    # A file that is missing, or too damaged to be read, has an error that says more.
    referred = {source.path, *(link.path for link in record.links)} - set(source.absent)
    dropped = {path for witness in signatures for path in witness.digests} - referred
    yield from ((witness, dict.fromkeys(dropped) | present) for witness in signatures)

    yield from damaged_copy(earlier)

    copy = signed_name(source.path)
    for seal, is_own in seals:
        yield seal, present_copy(copy, earlier.own if is_own else earlier.beside.get(copy), seal)

    gone = {
        path for path in dropped | set(source.absent) if validation.tree.find(path).disk is None
    }
    on_disk = (
        dict.fromkeys(gone)
        | source.digests
        | {p: run.read[p] for p in earlier.beside if p in run.read}
    )
    yield manifest_witness(validation.manifests, on_disk, stays=not in_place), on_disk
    run.compared |= {*on_disk, *(file.disk for file in source.files), *filter(None, referred)}
    if in_place:
        manifest = manifest_witness(validation.manifests, [earlier.own_path], stays=False)
        yield manifest, present_copy(earlier.own_path, earlier.own, manifest)
        run.compared.add(earlier.own_path)


def damaged_copy(earlier: EarlierCopies) -> Iterator[tuple[Witness, Present]]:
    """The copy that is about to be replaced may have lost some of the digests that it held."""
    if (own := earlier.own) and earlier.is_damaged:
        digests = {earlier.own_path: own.digests}
        witness = signature_witness("the damaged file itself", own, digests)
        yield replace(witness, is_damaged=True), dict.fromkeys(digests)


def present_copy(path: str, copy: SignedDocument | None, witness: Witness) -> Present:
    """A good signed copy that took the place of the one on record has accounted for that."""
    then = set(witness.digests.get(path, {}).values())
    if copy and copy.is_good and copy.promise and then.intersection(copy.promise.replaces):
        return {}
    return {path: copy.digests if copy else None}


def _stale(run: SigningRun, record: Record, earlier: EarlierCopies) -> Iterator[tuple[str, Fault]]:
    """A loader reads the copy in the batch, which must therefore say what the source says."""
    for path, copy in earlier.beside.items() if not run.destination.in_place else ():
        if copy.signature.legacy and copy.signature.status == "altered":
            message = (
                "The DVV's signature on this file does not hold, so the batch will not verify."
            )
            yield path, Fault("sign.stale-copy", message)
        else:
            yield from ((path, fault) for fault in copy_faults(copy, record))
