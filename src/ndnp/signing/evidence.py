"""Evidence is never erased: each digest on record against the file as it is now."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from ndnp.batch.manifests import Manifests
from ndnp.catalogue import weighed
from ndnp.files.digests import Digests
from ndnp.findings import Change, Fault, Finding
from ndnp.signing.signer import now
from ndnp.verification.documents import SignedDocument

#: The digests that files have now. None stands for one that is gone, or is no longer referred to.
Present = Mapping[str, Digests | None]


@dataclass(frozen=True, slots=True)
class Witness:
    """A signed document or a manifest, with the digests that it holds by path."""

    name: str
    digests: Mapping[str, Digests]
    #: Why a difference from it is an error until it is accepted.
    guard: str | None = None
    #: What follows from its staying as it is, where signing cannot bring it up to date.
    stays: str | None = None
    #: Whether it is what remains of a signed copy that is no longer XML.
    is_damaged: bool = False


@dataclass(slots=True)
class Differences:
    findings: list[Finding] = field(default_factory=list)
    #: Those that no earlier signature of ours records yet.
    new: list[Change] = field(default_factory=list)
    #: The files whose old digests must stay where they are.
    unresolved: set[str] = field(default_factory=set)
    gone: set[str] = field(default_factory=set)


def signature_witness(
    name: str, signed: SignedDocument, digests: Mapping[str, Digests], stays: bool = False
) -> Witness:
    revoked = signed.signature.status == "revoked"
    return Witness(
        name,
        digests,
        "That signature is revoked" if revoked else None,
        "The DVV's signature no longer holds: run the DVV again, and then sign again"
        if stays and signed.signature.legacy and signed.is_good
        else None,
    )


def manifest_witness(manifests: Manifests, paths: Iterable[str], stays: bool) -> Witness:
    return Witness(
        "the bag's manifest",
        {path: manifests.expected[path] for path in paths if path in manifests.expected},
        None if manifests.ours else "ndnp did not make that bag",
        "The manifest keeps the old digest, so the bag will not verify" if stays else None,
    )


def vouched_for(signed: SignedDocument, but: Iterable[str] = ()) -> dict[str, Digests]:
    """Its source and its files. One that has been tampered with is still a witness."""
    files = {f.link.path: f.technical.digests for f in signed.files if f.link.path and f.technical}
    for path in but:
        files.pop(path, None)
    promise = signed.promise
    return files | ({promise.source: {"sha256": promise.source_digest}} if promise else {})


def compare(
    witnesses: Iterable[tuple[Witness, Present]], own: SignedDocument | None, accept: bool
) -> Differences:
    """`own` is our earlier signature. What it has put on record is not said a second time."""
    on_record = own.promise.changes if own and own.is_good and own.promise else ()
    recorded = {(change.path, change.old, change.new): change.accepted for change in on_record}
    accepted = {(change.path, change.old, change.new) for change in on_record if change.accepted}
    differences, by_path = Differences(), dict[str, list[tuple[Witness, Change]]]()
    for witness, present in witnesses:
        for change in _changes(witness, present):
            key, weighty = (change.path, change.old, change.new), witness.guard or witness.stays
            if change.new is None and not witness.is_damaged:
                differences.gone.add(change.path)
            if key in (accepted if weighty else recorded):
                continue
            change = replace(change, accepted=bool(weighty and accept))
            by_path.setdefault(change.path, []).append((witness, change))
            if weighty and not accept:
                differences.unresolved.add(change.path)
    for found in by_path.values():
        found.sort(key=lambda each: (not each[0].guard, not each[0].stays))
        differences.findings.append(_finding(found, accept))
        distinct = {(c.path, c.old, c.new): c for _, c in reversed(found)}
        differences.new += (c for key, c in distinct.items() if c.accepted or key not in recorded)
    return differences


def _changes(witness: Witness, present: Present) -> Iterator[Change]:
    for path, then in witness.digests.items():
        if path not in present:
            continue
        taken = present[path]
        # The strongest digest first.
        for name in sorted(then, key=lambda name: -len(then[name])):
            if taken is None or taken.get(name, then[name]) != then[name]:
                new = taken and taken[name]
                yield Change(path, name, then[name], new or None, witness.name, now()[:10])
                break


def _finding(found: list[tuple[Witness, Change]], accept: bool) -> Finding:
    witness, change = found[0]
    where = " and in ".join(dict.fromkeys(each.name for each, _ in found))
    if any(each.is_damaged for each, _ in found):
        message = "This signed copy is damaged, and may have lost digests that would show a change."
    elif change.new:
        message = f"The file has changed: it no longer has the digest on record in {where}."
    else:
        message = f"The file is on record in {where}, and is gone or no longer referred to."
    if accept and (witness.guard or witness.stays):
        message += " You accepted the change."
    elif witness.guard or witness.stays:
        message += f" {witness.guard or witness.stays}."
    if witness.guard and not accept:
        fault = Fault("sign.unaccepted-change", message, expected=change.old, found=change.new)
    else:
        fault = Fault("sign.changed", message, expected=change.old, found=change.new)
    return weighed(fault, change.path)
