"""For each object of a run: keep its signed copy, write a new one, or leave it unsigned."""

import datetime
import hashlib
from dataclasses import replace
from pathlib import Path

from ndnp.batch.bag import update_bag
from ndnp.batch.paths import signed_name, source_name
from ndnp.checks.files import Earlier
from ndnp.checks.fixity import Signed, read_signed
from ndnp.checks.survey import Item, Survey
from ndnp.files.digests import Digests
from ndnp.findings import FaultError, Finding, Signature
from ndnp.metadata.promise import Promise
from ndnp.metadata.signed_copy import prepare_mets, prepare_seal
from ndnp.metadata.technical import Technical
from ndnp.profile.exemptions import digest_for
from ndnp.trust.keys import SigningKey
from ndnp.trust.lists import TrustList
from ndnp.trust.signature import sign_document
from ndnp.trust.store import default_key_name
from ndnp.verbs.copies import Copies
from ndnp.verbs.reporting import Reporter
from ndnp.verbs.validate import batch_status
from ndnp.version import VERSION
from ndnp.work.runner import Flow, Task


class Signing:
    def __init__(
        self,
        survey: Survey,
        reporter: Reporter,
        copies: Copies,
        key: SigningKey,
        trust: TrustList,
        algorithms: tuple[str, ...],
    ) -> None:
        """`algorithms` are the digests to record; a bag may have had others taken too."""
        self._algorithms = algorithms
        self._survey, self._reporter, self._copies, self._key = survey, reporter, copies, key
        self._settings, self._trust = survey.settings, trust
        # A trial run with the local key must not leave its signatures in a real delivery.
        self._trial_keys = {default_key_name()} - {key.name}
        #: The earlier copies that were made from the same source, under the same terms.
        self._earlier: dict[str, Signed] = {}
        #: Of each object that now has a signed copy: its signature, and the copy's SHA-256.
        self.signatures: dict[str, Signature] = {}
        self._sealed: dict[str, str] = {}
        #: For a bag, the digests of the files that were found valid, by their place on disk.
        self._valid: dict[str, Digests] = {}

    def recall(self, item: Item) -> Flow[Earlier | None]:
        disk = self._copies.ours.get(item.path)
        if disk is None:
            return None
        place = (self._survey.target.root, signed_name(item.path), disk)
        [signed] = yield [Task(read_signed, (*place, item.kind, self._trust, False, ()))]
        if not isinstance(signed, Signed) or signed.faults:
            return None
        self._copies.sound.add(disk)
        if not self._holds(item, signed):
            return None
        self._earlier[item.path] = signed
        return Earlier(signed, signed.signature.key == self._key.name)

    def sign_mets(self, item: Item) -> None:
        record, checked = item.document.record, item.checked
        earlier = self._earlier.pop(item.path, None)
        if record and self._reporter.status(item.findings) == "valid":
            self._reporter.counts["unchanged_pages"] += item.unchanged
            files = {
                path: replace(each, digests={name: each.digests[name] for name in self._algorithms})
                for path, each in checked.technical.items()
            }
            if earlier and _has_digests(earlier, files):
                self._keep(item, earlier)
            else:
                promise = self._promise(item, item.findings)
                try:
                    root, slot = prepare_mets(
                        item.document.data, record, files, checked.inline, promise
                    )
                    self._write(item, sign_document(root, slot, self._key), promise)
                except FaultError as error:
                    self._survey.add(item, [(item.path, error.fault)])
            self._note_valid(item)
        # A batch's worth of these would be most of the run's memory.
        item.document.data, checked.technical = b"", {}

    def seal(self) -> None:
        top = self._survey.top
        if batch_status(self._reporter, self._survey) != "valid":
            return
        self._note_valid(top)
        unlisted = tuple(path for path in self._survey.strays if source_name(path) != path)
        earlier = self._earlier.get(top.path)
        if earlier and earlier.listing and earlier.promise and earlier.promise.unlisted == unlisted:
            listed = {source_name(e.link.path or ""): e.sha256 for e in earlier.listing.entries}
            if listed == self._sealed:
                self._keep(top, earlier)
                return
        exempted = [found for found in top.findings if found.exemption]
        promise = replace(self._promise(top, exempted), unlisted=unlisted)
        root = prepare_seal(top.document.data, self._sealed, promise)
        self._write(top, sign_document(root, root, self._key), promise)

    def update_bag(self, bag: Path) -> list[str]:
        folder = self._survey.target.root.relative_to(bag)
        known = {(folder / disk).as_posix(): digests for disk, digests in self._valid.items()}
        # Also those of an earlier run, which may have been killed before it came this far.
        written = [(folder / disk).as_posix() for disk in self._copies.sound]
        return update_bag(bag, written, known)

    def notes(self) -> list[str]:
        others = {signature.key for signature in self.signatures.values()} - {self._key.name}
        return [
            f"What {key} signed is unchanged, and keeps that signature. To sign everything with "
            f"{self._key.name}, give --revalidate."
            for key in sorted(filter(None, others))
        ]

    def _holds(self, item: Item, signed: Signed) -> bool:
        promise = signed.promise
        return (
            promise is not None
            and promise.source == item.path
            and promise.source_digest == item.document.digests.get("sha256")
            and promise.profile_digest == self._settings.profile_digest
            and promise.exemptions_digest == self._exemptions_digest(item)
            and list(promise.absent) == item.absent
            and promise.deep >= self._settings.deep
            # Official schemas are the user's own files, and no signature names them.
            and self._settings.schemas is None
            and signed.signature.key not in self._trial_keys
        )

    def _keep(self, item: Item, earlier: Signed) -> None:
        self.signatures[item.path] = earlier.signature
        self._sealed[item.path] = earlier.digests["sha256"]
        self._reporter.counts["kept"] += 1

    def _note_valid(self, item: Item) -> None:
        if self._survey.target.bag:
            files = (file for unit in item.units for file in unit.files)
            self._valid |= {file.disk: item.checked.technical[file.path].digests for file in files}
            self._valid[item.disk or item.path] = item.document.digests

    def _exemptions_digest(self, item: Item) -> str | None:
        exemptions = self._settings.exemptions
        paths = [item.path, *(file.path for unit in item.units for file in unit.files)]
        if item.kind == "batch":
            paths += [*self._survey.strays, *(each.path for each in self._survey.items)]
        return digest_for(exemptions, paths)

    def _promise(self, item: Item, findings: list[Finding]) -> Promise:
        return Promise(
            VERSION,
            self._key.name,
            datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
            self._settings.profile.name,
            self._settings.profile_digest,
            item.path,
            item.document.digests["sha256"],
            self._settings.deep,
            self._exemptions_digest(item),
            tuple(sorted(findings, key=Finding.sort_key)),
            item.checked.fingerprints,
            tuple(item.absent),
        )

    def _write(self, item: Item, data: bytes, promise: Promise) -> None:
        self._copies.write(item, data)
        self._sealed[item.path] = hashlib.sha256(data).hexdigest()
        self._reporter.counts["signed"] += 1
        claim = Signature("good", self._key.name, VERSION, self._key.holder)
        self.signatures[item.path] = promise.stated_in(claim)


def _has_digests(earlier: Signed, files: dict[str, Technical]) -> bool:
    then = {file.link.path: file.technical.digests for file in earlier.files if file.technical}
    return then == {path: technical.digests for path, technical in files.items()}
