"""One target while it is being signed, and what is common to signing a METS and a batch file."""

import hashlib
import posixpath
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from ndnp.batch.above import Above
from ndnp.batch.paths import signed_name
from ndnp.files.digests import Digests
from ndnp.findings import Finding, Signature
from ndnp.metadata.promise import Promise
from ndnp.signing.earlier import EarlierCopies, read_earlier
from ndnp.signing.evidence import Differences
from ndnp.signing.postponed import Postponed
from ndnp.signing.reuse import exemptions_digest
from ndnp.signing.signer import Destination, Signer, now
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.verification.documents import SignedDocument
from ndnp.version import VERSION
from ndnp.work.runner import Flow

#: A seal or manifest that is further behind an object than this draws a warning that it need not.
_COPIES_REMEMBERED = 40


@dataclass(slots=True)
class SigningRun:
    validation: Validation
    signer: Signer
    destination: Destination
    #: The signed copies that stay in the batch, by the place of their source.
    beside: dict[str, list[str]]
    #: Those whose source is gone, by their folder.
    renamed: dict[str, list[str]]
    #: The batch that the target is, or is part of.
    above: Above | None
    counts: Counter[str] = field(default_factory=Counter)
    #: Of each object that now has a signed copy: its signature, and the copy's SHA-256.
    signatures: dict[str, Signature] = field(default_factory=dict)
    sealed: dict[str, str] = field(default_factory=dict)
    #: The files that an object's signing has compared with the bag already.
    compared: set[str] = field(default_factory=set)
    #: The digests of the copies in `beside`.
    read: dict[str, Digests] = field(default_factory=dict)
    #: For the bag: what is now signed for, the signed copies, and what is on record as gone.
    vouched: dict[str, Digests] = field(default_factory=dict)
    copies: set[str] = field(default_factory=set)
    gone: set[str] = field(default_factory=set)
    #: Where new copies wait while the earlier seal may still hold; and the signatures they replace.
    postponed: Postponed | None = None
    earlier: dict[str, Signature] = field(default_factory=dict)
    #: Whether something was found that the earlier seal does not hold for.
    has_changed: bool = False

    def read_earlier(self, source: DigitalObject) -> Flow[EarlierCopies]:
        beside = self.beside.get(source.disk or "", [])
        renamed = self.renamed.get(posixpath.dirname(source.disk or ""), [])
        earlier = yield from read_earlier(
            self.validation, self.signer, self.destination, source, beside, renamed
        )
        if earlier.own and earlier.own.is_good:
            self.earlier[source.path] = earlier.own.signature
        self.read |= {path: each.digests for path, each in earlier.beside.items() if each.digests}
        return earlier

    def promise(
        self,
        source: DigitalObject,
        findings: Iterable[Finding],
        earlier: EarlierCopies,
        differences: Differences,
        others: dict[str, str],
    ) -> Promise:
        settings, result, own = self.validation.settings, source.result, earlier.own
        replaces = [*own.promise.replaces] if own and own.is_good and own.promise else []
        replaces += own.digests.values() if own else ()
        replaces += (each.old for each in differences.new if each.path == earlier.own_path)
        above = None if source.kind == "batch" else self.above
        return Promise(
            VERSION,
            self.signer.key.name,
            now(),
            settings.profile.name,
            settings.profile_digest,
            source.path,
            source.document.digests["sha256"],
            settings.deep,
            exemptions_digest(self.validation, source),
            tuple(sorted(findings, key=Finding.sort_key)),
            result.fingerprints,
            tuple(source.absent),
            page_findings=frozenset(result.findings),
            traits=result.traits,
            others=others,
            listed_as=above.way + source.path if above else None,
            changes=(*earlier.history, *differences.new),
            replaces=tuple(dict.fromkeys(replaces))[-_COPIES_REMEMBERED:],
        )

    def says_the_same(self, source: DigitalObject, old: Promise, new: Promise) -> bool:
        """Whether a receiver would learn nothing more from a new signature."""

        def said(promise: Promise) -> object:
            exempted = {(f.rule, f.path, f.exemption) for f in promise.findings if f.exemption}
            return exempted, promise.others, set(promise.changes)

        return said(old) == said(new) and not self.destination.has_rivals(source)

    def keep(self, source: DigitalObject, signed: SignedDocument) -> None:
        self._note(source, signed.signature, signed.digests["sha256"])
        self.counts["kept"] += 1

    def write(self, source: DigitalObject, data: bytes, promise: Promise) -> None:
        if self.postponed and not self.has_changed and source.path in self.earlier:
            self.postponed.put(source.path, data)
        else:
            self.destination.write(source, data)
        self._note(source, self.signer.signature(promise), hashlib.sha256(data).hexdigest())
        self.counts["signed"] += 1

    def write_postponed(self) -> None:
        sources = {each.path: each for each in self.validation.documents}
        for path, data in self.postponed.copies() if self.postponed else ():
            self.destination.write(sources[path], data)

    def drop_postponed(self) -> None:
        """Leave the earlier signatures, which still hold together."""
        for path in self.postponed.sources if self.postponed else ():
            self.signatures[path] = self.earlier[path]
            self.counts.update(signed=-1, kept=1)
        self.copies.clear()

    def _note(self, source: DigitalObject, signature: Signature, digest: str) -> None:
        self.signatures[source.path], self.sealed[source.path] = signature, digest
        self.copies.add(signed_name(source.disk or source.path))
        if self.validation.target.bag:
            self.vouched |= source.digests
