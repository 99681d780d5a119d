"""A delivery as its receiver checks it: signatures, promises, the seal, then every digest."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from ndnp.batch.inventory import unreferenced
from ndnp.batch.model import Entry, Target
from ndnp.batch.paths import signed_name, source_name
from ndnp.batch.tree import MISSING, Tree
from ndnp.catalogue import describe, weighed
from ndnp.checks.fixity import Signed, read_signed
from ndnp.checks.ledger import Claim, Ledger
from ndnp.checks.seal import seal_faults
from ndnp.findings import Fault, Finding, Kind
from ndnp.metadata.promise import Promise
from ndnp.profile.released import BASE
from ndnp.trust.lists import TrustList
from ndnp.work.runner import Crash, Runner, Task


@dataclass(frozen=True, slots=True)
class Terms:
    """What a receiver accepts."""

    trust: TrustList
    legacy: bool
    #: What loads each acceptable profile, by its digest.
    profiles: Mapping[str, str]
    without: Collection[str]

    def profile_for(self, promise: Promise) -> str | None:
        if spec := self.profiles.get(promise.profile_digest):
            return spec
        from ndnp.profile.load import load_profile

        # Between releases, the bundled profile is not yet on the list of released ones.
        return BASE if load_profile(BASE).digest == promise.profile_digest else None


@dataclass(slots=True)
class Received:
    """A signed batch file or METS."""

    path: str
    kind: Kind
    entry: Entry | None = None
    signed: Signed = field(default_factory=Signed)
    findings: list[Finding] = field(default_factory=list)

    def add(self, path: str, fault: Fault) -> None:
        self.findings.append(weighed(fault, path))


class Receipt:
    def __init__(self, target: Target, terms: Terms, runner: Runner) -> None:
        self.target, self.terms, self._runner = target, terms, runner
        self.counts = Counter(pages=0, files=0, bytes=0)
        self._tree = Tree(target.root)
        self.top = Received(target.name, target.kind)
        self._ledger = Ledger(target, self._tree, self.top.add)
        if fault := self._tree.given(target.name).fault:
            self.top.add(target.name, fault)
        else:
            self._read([(self.top, target.name)])
        self.items = self._read_listed() if target.kind == "batch" else [self.top]
        for item in self.everything:
            self._plan(item)
        if self.top.signed.listing:
            self._check_batch()
        self._ledger.claim_rest_of_bag()

    @property
    def everything(self) -> list[Received]:
        return [self.top, *self.items] if self.top.kind == "batch" else self.items

    @property
    def size(self) -> int:
        return sum(self._ledger.sizes.values())

    def check_files(self) -> None:
        self._ledger.check(self._runner)
        self.counts.update(files=len(self._ledger.sizes), bytes=self.size)

    def _read(self, wanted: list[tuple[Received, str]]) -> None:
        root, terms = self.target.root, (self.terms.trust, self.terms.legacy)
        tasks = [
            Task(read_signed, (root, i.path, disk, i.kind, *terms, self._ledger.algorithms(disk)))
            for i, disk in wanted
        ]
        for (item, disk), signed in zip(wanted, self._runner.run(tasks), strict=True):
            item.signed = Signed(faults=[signed.fault]) if isinstance(signed, Crash) else signed
            self.counts.update(files=1, bytes=self._tree.size(disk))
            altered = item.signed.signature.status == "altered"
            self._ledger.settle(disk, None if altered else item.signed.digests)

    def _read_listed(self) -> list[Received]:
        listing = self.top.signed.listing
        items, present = [], []
        for entry in listing.entries if listing else ():
            if entry.link.fault:
                self.top.add(self.top.path, entry.link.fault)
            if not (path := entry.link.path):
                continue
            # Before a batch is sealed, its objects may be signed already.
            if self.top.path == source_name(self.top.path):
                path = signed_name(path) if self._tree.find(signed_name(path)).disk else path
            items.append(item := Received(path, entry.kind, entry))
            if disk := self._find(item, path, optional=False):
                present.append((item, disk))
        self._read(present)
        return items

    def _find(self, item: Received, path: str, optional: bool) -> str | None:
        found = self._tree.find(path)
        if found.disk is None:
            self._ledger.settle(path)
        if optional and found.fault == MISSING:
            self.counts["absent"] += 1
        elif found.fault:
            item.add(path, found.fault)
        return found.disk

    def _plan(self, item: Received) -> None:
        """Weigh a signature and its promise, and note the files that it vouches for."""
        signed, promise = item.signed, item.signed.promise
        if item.kind != "batch" or not signed.listing:
            for fault in signed.faults:
                item.add(item.path, fault)
        if signed.signature.legacy and not signed.faults and item.kind != "batch":
            message = "The signature is the DVV's: the weaker, legacy kind, with DSA and SHA-1."
            item.add(item.path, Fault("promise.legacy", message, found=signed.signature.key))
        if promise and not signed.faults:
            self._weigh_promise(item, promise)
        if signed.record:
            pages = signed.record.pages
            self.counts["pages"] += sum(page.kind == "page" and bool(page.files) for page in pages)
        allowed = set(promise.absent if promise else ())
        for file in signed.files:
            link, technical = file.link, file.technical
            if link.fault and not link.path:
                item.add(item.path, link.fault)
            optional = link.use in self.terms.without or link.path in allowed
            if not (link.path and (disk := self._find(item, link.path, optional))):
                continue
            digests = technical.digests if technical else {}
            if technical and ("sha256" in digests or (digests and signed.signature.legacy)):
                self._ledger.claim(disk, Claim(item.add, link.path, digests, technical.size))
            elif not signed.faults:
                message = f"{item.path} holds no digest of this file, so nothing vouches for it."
                item.add(link.path, Fault("fixity.no-digest", message))

    def _weigh_promise(self, item: Received, promise: Promise) -> None:
        if not self.terms.profile_for(promise):
            name = f"{promise.profile} ({promise.profile_digest[:12]})"
            message = f"It was validated under the profile {name}, which is not one you accept."
            item.add(item.path, Fault("promise.profile", message, expected=BASE, found=name))
        item.findings += [
            replace(found, fix=describe(found.rule).get("fix"))
            for found in promise.findings
            if found.exemption
        ]
        if disk := self._find(item, promise.source, optional=False):
            digests = {"sha256": promise.source_digest}
            claim = Claim(item.add, promise.source, digests, rule="fixity.source-changed")
            self._ledger.claim(disk, claim)

    def _check_batch(self) -> None:
        parts = [(item.entry, item.path, item.signed) for item in self.items if item.entry]
        by_path = {item.path: item for item in self.everything}
        for path, fault in seal_faults(self.top.path, self.top.signed, parts):
            if fault.rule == "seal.unsigned-essay":
                by_path[path].findings.clear()
            by_path[path].add(path, fault)
        unknown = [
            item.path
            for item in self.items
            if item.signed.record is None or (item.kind == "title" and not item.signed.files)
        ]
        promise = None if self.top.signed.faults else self.top.signed.promise
        for path, fault in unreferenced(self._tree, list(by_path), unknown):
            is_copy = source_name(path) != path and path.lower().endswith(".xml")
            if promise and is_copy and fault.rule == "file.stray" and path not in promise.unlisted:
                fault = Fault("seal.added", "This signed file was added after the sealing.")
            self.top.add(path, fault)
