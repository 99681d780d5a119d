"""Validate a batch, and write a signed copy of each object that is valid."""

from dataclasses import replace
from pathlib import Path
from typing import Unpack

from ndnp.batch.bag import bag_algorithms, open_for_update
from ndnp.batch.model import Target
from ndnp.batch.paths import signed_name, source_name
from ndnp.checks.files import check_files, size_of
from ndnp.checks.loader import check_for_loader
from ndnp.checks.survey import Survey
from ndnp.errors import NdnpError
from ndnp.files.writing import locked_folder
from ndnp.findings import Report, Signature
from ndnp.profile.released import BASE
from ndnp.trust.keyfiles import Passphrase
from ndnp.trust.store import signing_key
from ndnp.validation.documents import get_ready
from ndnp.validation.settings import Settings
from ndnp.verbs.copies import Copies
from ndnp.verbs.reporting import PathLike, Reporter
from ndnp.verbs.signing import Signing
from ndnp.verbs.validate import batch_status, count_files, finish
from ndnp.work.runner import Runner, RunOptions


def sign(
    path: PathLike,
    *,
    key: PathLike | None = None,
    passphrase: Passphrase = None,
    revalidate: bool = False,
    replace: bool = False,
    sha1: bool = False,
    profile: PathLike = BASE,
    exemptions: PathLike | None = None,
    strict: bool = False,
    deep: bool = False,
    schemas: PathLike | None = None,
    **run: Unpack[RunOptions],
) -> Report:
    """Write `X_1.xml` for each valid METS, and the sealed batch file if all is valid.

    What an earlier run signed, and is unchanged, is only verified unless `revalidate` is set.
    `replace` allows signed copies that ndnp did not write to be set aside. `sha1` records that
    digest beside the SHA-256.
    """
    reporter = Reporter("sign", [path], strict)
    [given] = reporter.given
    target = _source_of(given.text, given.target)
    with locked_folder(target.bag or target.root), Runner(**run) as runner:
        runner.warm_up(get_ready)
        recorded = ("sha256", "sha1") if sha1 else ("sha256",)
        settings = Settings.load(profile, exemptions, deep, schemas)
        settings = _with_digests(settings, recorded, target.bag)
        signer, trust, notes = signing_key(None if key is None else Path(key), passphrase)
        survey = Survey(target, settings, runner)
        check_for_loader(survey, signing=True)
        copies = Copies(survey, may_replace=replace)
        signing = Signing(survey, reporter, copies, signer, trust, recorded)
        reporter.expect(runner, size_of(survey))
        for item in check_files(survey, runner, None if revalidate else signing.recall):
            signing.sign_mets(item)
        if survey.top.kind == "batch":
            if not revalidate:
                list(runner.drive([signing.recall(survey.top)]))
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


def _with_digests(settings: Settings, recorded: tuple[str, ...], bag: Path | None) -> Settings:
    if bag is None:
        return replace(settings, algorithms=recorded)
    # A bag that cannot be kept valid stops the run before anything is written into it.
    open_for_update(bag)
    return replace(settings, algorithms=tuple({*recorded, *bag_algorithms(bag)}))
