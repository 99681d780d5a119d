"""Validate a batch, and write a signed copy of each object that is valid."""

import datetime
import hashlib
from dataclasses import replace
from pathlib import Path
from typing import Unpack

from ndnp.batch.bag import bag_algorithms, open_for_update, update_bag
from ndnp.batch.model import Target
from ndnp.batch.paths import signed_name, source_name
from ndnp.checks.documents import get_ready
from ndnp.checks.files import check_files, size_of
from ndnp.checks.fixity import Digests, Signed
from ndnp.checks.loader import check_for_loader
from ndnp.checks.settings import Settings
from ndnp.checks.survey import Item, Survey
from ndnp.errors import NdnpError
from ndnp.files.writing import locked_folder
from ndnp.findings import FaultError, Finding, Report, Signature
from ndnp.metadata.promise import Promise
from ndnp.metadata.signed_copy import prepare_mets, prepare_seal
from ndnp.profile.exemptions import digest_for
from ndnp.profile.released import BASE
from ndnp.trust.keyfiles import Passphrase
from ndnp.trust.keys import SigningKey
from ndnp.trust.signature import sign_document
from ndnp.trust.store import signing_key
from ndnp.verbs.copies import Copies
from ndnp.verbs.reporting import PathLike, Reporter
from ndnp.verbs.validate import batch_status, count_files, finish
from ndnp.version import VERSION
from ndnp.work.runner import Runner, RunOptions


def sign(
    path: PathLike,
    *,
    key: PathLike | None = None,
    passphrase: Passphrase = None,
    revalidate: bool = False,
    replace: bool = False,
    profile: PathLike = BASE,
    exemptions: PathLike | None = None,
    strict: bool = False,
    deep: bool = False,
    schemas: PathLike | None = None,
    **run: Unpack[RunOptions],
) -> Report:
    """Write `X_1.xml` for each valid METS, and the sealed batch file if all is valid.

    What an earlier run signed, and is unchanged, is only verified unless `revalidate` is set.
    `replace` allows signed copies that ndnp did not write to be set aside.
    """
    reporter = Reporter("sign", [path], strict)
    [given] = reporter.given
    target = _source_of(given.text, given.target)
    with locked_folder(target.bag or target.root), Runner(**run) as runner:
        runner.warm_up(get_ready)
        settings = _with_bag(Settings.load(profile, exemptions, deep, schemas), target.bag)
        signer, trust, notes = signing_key(None if key is None else Path(key), passphrase)
        survey = Survey(target, settings, runner)
        check_for_loader(survey, signing=True)
        copies = Copies(survey, runner, trust, may_replace=replace)
        signing = _Signing(survey, reporter, copies, signer, revalidate)
        reporter.expect(runner, size_of(survey))
        for item in check_files(survey, runner, signing.earlier):
            signing.sign_mets(item)
        if survey.top.kind == "batch":
            signing.seal()
        notes += copies.notes() + signing.notes()
        if target.bag:
            notes += signing.update_bag(target.bag)
    count_files(reporter, survey)
    for item in survey.everything:
        signature = signing.signatures.get(item.path)
        status = batch_status(reporter, survey) if item.kind == "batch" else None
        shown = signed_name(item.path) if signature else item.path
        reporter.add(
            given, shown, item.kind, item.findings, signature or Signature("unsigned"), status
        )
    reporter.report.notes += notes
    return finish(reporter, settings)


def _source_of(given: str, target: Target) -> Target:
    if target.kind == "file":
        raise NdnpError(f"{given}: Only a batch or a METS file can be signed. This is neither.")
    source = source_name(target.name)
    if (target.root / source).is_file():
        return replace(target, name=source)
    if target.kind == "batch" and source != target.name:
        raise NdnpError(f"{given}: {target.name} is a signed copy, and {source} is not beside it.")
    return target


def _with_bag(settings: Settings, bag: Path | None) -> Settings:
    if bag is None:
        return settings
    # A bag that cannot be kept valid stops the run before anything is written into it.
    open_for_update(bag)
    return replace(settings, algorithms=tuple({*settings.algorithms, *bag_algorithms(bag)}))


class _Signing:
    def __init__(
        self, survey: Survey, reporter: Reporter, copies: Copies, key: SigningKey, revalidate: bool
    ) -> None:
        self._survey, self._reporter, self._copies, self._key = survey, reporter, copies, key
        self._settings = survey.settings
        #: The earlier signed copies that were made from the same source, under the same terms.
        self.earlier = {
            item.path: signed
            for item in survey.everything
            if not revalidate and (signed := copies.earlier.get(item.path))
            if self._holds(item, signed)
        }
        #: Of each object that now has a signed copy: its signature, and the copy's SHA-256.
        self.signatures: dict[str, Signature] = {}
        self._sealed: dict[str, str] = {}
        #: The digests of the files that were found valid, by their place on disk.
        self._valid: dict[str, Digests] = {}

    def sign_mets(self, item: Item) -> None:
        record, checked = item.document.record, item.checked
        if record and self._reporter.status(item.findings) == "valid":
            self._reporter.counts["unchanged_pages"] += item.unchanged
            if not self._keep(item, self._same_files(item)):
                promise = self._promise(item, item.findings)
                try:
                    root, slot = prepare_mets(
                        item.document.data, record, checked.technical, checked.inline, promise
                    )
                    self._write(item, sign_document(root, slot, self._key), promise)
                except FaultError as error:
                    self._survey.add(item, [(item.path, error.fault)])
            files = (file for unit in item.units for file in unit.files)
            self._valid |= {file.disk: checked.technical[file.path].digests for file in files}
            self._valid[item.disk or ""] = item.document.digests
        # A batch's worth of these would be most of the run's memory.
        item.document.data, checked.technical = b"", {}

    def seal(self) -> None:
        top = self._survey.top
        if batch_status(self._reporter, self._survey) != "valid":
            return
        self._valid[top.path] = top.document.digests
        unlisted = tuple(path for path in self._survey.strays if source_name(path) != path)
        exempted = [found for found in top.findings if found.exemption]
        earlier = self.earlier.get(top.path)
        entries = earlier.listing.entries if earlier and earlier.listing else ()
        listed = {source_name(entry.link.path or ""): entry.sha256 for entry in entries}
        same = bool(earlier and earlier.promise and earlier.promise.unlisted == unlisted)
        if not self._keep(top, same and listed == self._sealed):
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
            and not signed.faults
            and promise.source == item.path
            and promise.source_digest == item.document.digests.get("sha256")
            and promise.profile_digest == self._settings.profile_digest
            and promise.exemptions_digest == self._exemptions_digest(item)
            and list(promise.absent) == item.absent
            and promise.deep >= self._settings.deep
            # Official schemas are the user's own files, and no signature names them.
            and self._settings.schemas is None
            and self._copies.may_vouch(signed, self._key)
        )

    def _same_files(self, item: Item) -> bool:
        earlier = self.earlier.get(item.path)
        then = {
            file.link.path: file.technical.digests.get("sha256")
            for file in (earlier.files if earlier else ())
            if file.technical
        }
        return then == {path: t.digests["sha256"] for path, t in item.checked.technical.items()}

    def _keep(self, item: Item, unchanged: bool) -> bool:
        earlier = self.earlier.get(item.path)
        if not (earlier and unchanged):
            return False
        self.signatures[item.path] = earlier.signature
        self._sealed[item.path] = earlier.digests["sha256"]
        self._reporter.counts["kept"] += 1
        return True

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
