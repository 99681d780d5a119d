"""A delivery as its receiver checks it: signatures, promises, the seal, then every digest."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace

from ndnp.batch.bag import Bag, read_bag
from ndnp.batch.inventory import unreferenced
from ndnp.batch.model import Entry, Target
from ndnp.batch.paths import inside, signed_name, source_name
from ndnp.batch.tree import MISSING, Tree
from ndnp.catalogue import describe, weighed
from ndnp.checks.fixity import Digests, Signed, read_signed, take_digests
from ndnp.checks.seal import seal_faults
from ndnp.findings import Fault, FaultError, Finding, Kind
from ndnp.metadata.promise import Promise
from ndnp.profile.released import BASE
from ndnp.trust.lists import TrustList
from ndnp.work.runner import Crash, Runner, Task

#: A task takes files until it has this many bytes, so that small ones do not each cost a task.
_TASK_BYTES = 32_000_000
_TASK_FILES = 64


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


@dataclass(slots=True)
class _Wanted:
    """A file to read, and the digests that it must have."""

    owner: Received
    path: str
    size: int
    #: The rule for a difference, with the digests and size that were signed.
    rule: str = "fixity.changed"
    signed: Digests = field(default_factory=dict)
    signed_size: int | None = None


class Receipt:
    def __init__(self, target: Target, terms: Terms, runner: Runner) -> None:
        self.target, self.terms, self._runner = target, terms, runner
        self.counts = Counter(pages=0, files=0, bytes=0)
        self._tree = Tree(target.root)
        self._bag = read_bag(target.bag) if target.bag and target.prefix else Bag()
        #: The bag's digests, by paths relative to the root.
        self._bagged = {_from_bag(path): digests for path, digests in self._bag.expected.items()}
        self._wanted: dict[str, list[_Wanted]] = {}
        #: The files that need no word from the bag: read already, or known to be absent.
        self._settled: set[str] = set()
        self.top = Received(target.name, target.kind)
        if fault := self._tree.given(target.name).fault:
            self.top.add(target.name, fault)
        else:
            self._read([(self.top, target.name)])
        self.items = self._read_listed() if target.kind == "batch" else [self.top]
        for item in self.everything:
            self._plan(item)
        if self.top.signed.listing:
            self._check_batch()
        self._plan_bag()

    @property
    def everything(self) -> list[Received]:
        return [self.top, *self.items] if self.top.kind == "batch" else self.items

    @property
    def size(self) -> int:
        return sum(wanted[0].size for wanted in self._wanted.values())

    def check_files(self) -> None:
        groups = list(self._groups())
        tasks = [
            Task(
                take_digests,
                (self.target.root, [(disk, self._algorithms(disk)) for disk in group]),
                group[0],
                sum(self._wanted[disk][0].size for disk in group),
            )
            for group in groups
        ]
        for group, results in zip(groups, self._runner.run(tasks), strict=True):
            taken = [results.fault] * len(group) if isinstance(results, Crash) else results
            for disk, result in zip(group, taken, strict=True):
                for wanted in self._wanted[disk]:
                    self._compare(disk, wanted, result)
        self.counts.update(files=len(self._wanted), bytes=self.size)
        explained = any(found.rule == "fixity.changed" for found in self._findings())
        for path, fault in self._bag.faults:
            if not (fault.rule == "bag.oxum" and explained):
                self.top.add(_from_bag(path), fault)

    def _findings(self) -> Iterator[Finding]:
        return (found for item in self.everything for found in item.findings)

    def _read(self, wanted: list[tuple[Received, str]]) -> None:
        terms, root = self.terms, self.target.root
        tasks = [
            Task(
                read_signed,
                (root, i.path, disk, i.kind, terms.trust, terms.legacy, self._algorithms(disk)),
                i.path,
            )
            for i, disk in wanted
        ]
        for (item, disk), signed in zip(wanted, self._runner.run(tasks), strict=True):
            item.signed = Signed(faults=[signed.fault]) if isinstance(signed, Crash) else signed
            self.counts.update(files=1, bytes=self._tree.size(disk))
            self._settled.add(disk)
            if item.signed.signature.status != "altered" and item.signed.digests:
                self._compare_with_bag(item, disk, item.signed.digests)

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
            self._settled.add(path)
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
                self._want(item, link.path, disk, signed=digests, signed_size=technical.size)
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
            self._want(item, promise.source, disk, rule="fixity.source-changed", signed=digests)

    def _want(
        self,
        owner: Received,
        path: str,
        disk: str,
        rule: str = "fixity.changed",
        signed: Digests | None = None,
        signed_size: int | None = None,
    ) -> None:
        wanted = _Wanted(owner, path, self._tree.size(disk), rule, signed or {}, signed_size)
        self._wanted.setdefault(disk, []).append(wanted)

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

    def _plan_bag(self) -> None:
        for path in self._bagged.keys() - self._wanted.keys() - self._settled:
            if not path.startswith("../"):
                if disk := self._find(self.top, path, optional=False):
                    self._want(self.top, path, disk)
                continue
            try:
                inside(self.target.root.parent, path.removeprefix("../"))
                self._want(self.top, path, path)
            except FaultError as error:
                self.top.add(path, error.fault)

    def _algorithms(self, disk: str) -> set[str]:
        signed = (name for wanted in self._wanted.get(disk, ()) for name in wanted.signed)
        return {*signed, *self._bagged.get(disk, ())}

    def _groups(self) -> Iterator[list[str]]:
        group: list[str] = []
        size = 0
        for disk, [wanted, *_] in self._wanted.items():
            group.append(disk)
            size += wanted.size
            if size >= _TASK_BYTES or len(group) == _TASK_FILES:
                yield group
                group, size = [], 0
        if group:
            yield group

    def _compare(self, disk: str, wanted: _Wanted, taken: tuple[int, Digests] | Fault) -> None:
        if isinstance(taken, Fault):
            wanted.owner.add(wanted.path, taken)
            return
        size, digests = taken
        message = "The file has changed since it was signed."
        if wanted.signed_size not in (size, None):
            message += f" It had {wanted.signed_size:,} bytes, and now has {size:,}."
        if fault := _difference(wanted.rule, message, wanted.signed, digests):
            wanted.owner.add(wanted.path, fault)
        else:
            self._compare_with_bag(self.top, disk, digests)

    def _compare_with_bag(self, item: Received, disk: str, digests: Digests) -> None:
        message = "The file's digest is not the one in the bag's manifest."
        if fault := _difference("bag.changed", message, self._bagged.get(disk, {}), digests):
            item.add(disk, fault)


def _difference(rule: str, message: str, expected: Digests, found: Digests) -> Fault | None:
    for name, digest in expected.items():
        if found[name] != digest:
            return Fault(rule, message, expected=f"{name} {digest}", found=f"{name} {found[name]}")
    return None


def _from_bag(path: str) -> str:
    return path.removeprefix("data/") if path.startswith("data/") else f"../{path}"
