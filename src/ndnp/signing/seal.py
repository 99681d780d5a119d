"""The batch as a whole: the files that no object accounts for, and the seal over everything."""

from collections.abc import Iterator

from ndnp.batch.bag import is_being_updated
from ndnp.batch.paths import signed_name, source_name
from ndnp.batch.unlisted import Role
from ndnp.catalogue import weighed
from ndnp.files.digests import Digests
from ndnp.files.windows import is_there
from ndnp.metadata.signed_copy import prepare_seal
from ndnp.signing.earlier import EarlierCopies
from ndnp.signing.evidence import (
    Present,
    Witness,
    compare,
    manifest_witness,
    signature_witness,
    vouched_for,
)
from ndnp.signing.objects import Seals, damaged_copy, present_copy
from ndnp.signing.reuse import still_holds
from ndnp.signing.run import SigningRun
from ndnp.trust.signature import sign_document
from ndnp.validation.bag import hash_the_rest
from ndnp.validation.objects import DigitalObject
from ndnp.verification.copies import copy_faults
from ndnp.verification.documents import SignedDocument
from ndnp.work.runner import Flow


def earlier_seals(run: SigningRun, earlier: EarlierCopies) -> Seals:
    return [
        (signature_witness(name, seal, _sealed_copies(seal)), seal is earlier.own)
        for name, seal in _named(run, earlier)
    ]


def seal_batch(run: SigningRun, batch_file: DigitalObject, earlier: EarlierCopies) -> Flow[None]:
    """Seal it, provided that all of it is valid and signed."""
    validation, signer, listing = run.validation, run.signer, batch_file.document.listing
    if listing is None:
        return
    bagged, taken = validation.manifests.expected, run.destination.taken
    others = [
        each.path for each in validation.unlisted if each.role not in (Role.LITTER, Role.CLOSED)
    ]
    others = [path for path in others if path not in taken]
    rest = [path for path in bagged if path not in run.compared and path not in taken]
    there = [path for path in rest if is_there(validation.tree.root / path)]
    unread = {*others, *there} - run.read.keys() - {batch_file.disk}
    digests = run.read | (yield from hash_the_rest(validation, sorted(unread)))
    present = dict.fromkeys(set(rest) - set(there)) | digests | batch_file.digests
    witnesses = [*_seal_witnesses(run, batch_file, earlier, digests), *damaged_copy(earlier)]
    witnesses += _bag_witnesses(run, batch_file, earlier, rest, present)
    differences = compare(witnesses, earlier.own, signer.accept_changes)
    exempted = [found for found in (*batch_file.findings, *validation.findings) if found.exemption]
    said = {found.path for found in validation.all_findings if found.rule.startswith("sign.")}
    validation.findings += (f for f in differences.findings if f.path not in said or f.fails(False))
    for path, copy in earlier.beside.items() if not run.destination.in_place else ():
        validation.findings += (weighed(fault, path) for fault in copy_faults(copy, listing))
    if not signer.passes(validation.all_findings):
        return
    recorded = {path: digests[path]["sha256"] for path in others if path in digests}
    promise = run.promise(batch_file, exempted, earlier, differences, recorded)
    held, own = still_holds(validation, signer, batch_file, earlier.own), earlier.own
    sealed = {signed_name(path): {"sha256": digest} for path, digest in run.sealed.items()}
    if (
        held
        and own
        and _sealed_copies(own) == sealed
        and run.says_the_same(batch_file, held, promise)
    ):
        run.keep(batch_file, own)
    else:
        root = prepare_seal(batch_file.document.data, run.sealed, promise, validation.target.root)
        run.write(batch_file, sign_document(root, root, signer.key), promise)
    run.vouched |= {
        path: each for path, each in digests.items() if path not in differences.unresolved
    }
    run.gone |= differences.gone | taken


def _named(run: SigningRun, earlier: EarlierCopies) -> list[tuple[str, SignedDocument]]:
    name = earlier.own_path if run.destination.in_place else "the earlier detached signature"
    return [*earlier.beside.items(), *([(name, earlier.own)] if earlier.own else [])]


def _sealed_copies(seal: SignedDocument) -> dict[str, Digests]:
    entries = seal.listing.entries if seal.listing else ()
    return {e.link.path: {"sha256": e.sha256} for e in entries if e.link.path and e.sha256}


def _seal_witnesses(
    run: SigningRun, batch_file: DigitalObject, earlier: EarlierCopies, digests: dict[str, Digests]
) -> Iterator[tuple[Witness, Present]]:
    """The batch file, the objects that it no longer lists, and what else lay in the batch."""
    root, listed = run.validation.tree.root, {each.path for each in run.validation.objects}
    for name, seal in _named(run, earlier):
        dropped = {p: d for p, d in _sealed_copies(seal).items() if source_name(p) not in listed}
        others = {
            p: {"sha256": d} for p, d in (seal.promise.others if seal.promise else {}).items()
        }
        gone = [*dropped, *(path for path in others if not is_there(root / path))]
        present = digests | dict.fromkeys(gone) | {batch_file.path: batch_file.document.digests}
        yield signature_witness(name, seal, vouched_for(seal) | dropped | others), present


def _bag_witnesses(
    run: SigningRun,
    batch_file: DigitalObject,
    earlier: EarlierCopies,
    rest: list[str],
    present: Present,
) -> Iterator[tuple[Witness, Present]]:
    validation, in_place = run.validation, run.destination.in_place
    manifests, bag = validation.manifests, validation.target.bag
    skipped = {each.path for each in validation.objects} | {earlier.own_path if in_place else ""}
    if bag and is_being_updated(bag):
        skipped |= {path for path in rest if path.startswith("../")}
    rest = [path for path in rest if path not in skipped]
    # Nothing was validated of a stray, so nothing speaks for its new digest but the user's word.
    settled = {path for path in rest if path == batch_file.disk or present.get(path) is None}
    yield manifest_witness(manifests, settled, stays=not in_place), present
    yield manifest_witness(manifests, set(rest) - settled, stays=True), present
    if in_place:
        manifest = manifest_witness(manifests, [earlier.own_path], stays=False)
        yield manifest, present_copy(earlier.own_path, earlier.own, manifest)
