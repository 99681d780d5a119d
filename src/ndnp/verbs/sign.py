"""Validate a batch, and write a signed copy of each object that is valid."""

import dataclasses
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Unpack

from ndnp.collection.paths import PathLike, gather
from ndnp.collection.report import make_report
from ndnp.collection.run import check_each
from ndnp.findings import Report
from ndnp.profile.released import BASE
from ndnp.sheets.lookups import load_lookups
from ndnp.trust.keyfiles import Passphrase
from ndnp.validation.ready import get_ready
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
    accept_changes: bool = False,
    detached: PathLike | None = None,
    only_revoked: bool = False,
    collation: PathLike | None = None,
    delivered: Iterable[PathLike] | PathLike = (),
    titles: PathLike | None = None,
    **run: Unpack[RunOptions],
) -> Report:
    """Write `X_1.xml` for each valid METS below a path, and seal each batch that is all valid.

    What an earlier run signed, and is unchanged, is only verified unless `revalidate` is set.
    `replace` allows signed copies that ndnp did not write to be set aside. `sha1` records that
    digest beside the SHA-256. `accept_changes` signs files that differ from a revoked signature
    or from another's bag. With `detached`, a file or a folder, nothing is written into a batch.
    `only_revoked` passes over the batches that hold no revoked signature.
    """
    collection = gather("sign", [path])
    lookups = load_lookups(collation, delivered, titles, collection.is_single)
    with Runner(**run) as runner:
        runner.warm_up(get_ready)
        # While the workers start.
        from ndnp.signing.detached import detached_files
        from ndnp.signing.signer import Signer
        from ndnp.signing.steps import in_turns, sign_holding, signable
        from ndnp.trust.store import default_key_name, signing_key
        from ndnp.validation.settings import Settings
        from ndnp.validation.steps import describe_settings

        if collection.is_single:
            signable(collection.holdings[0])
        recorded = ("sha256", "sha1") if sha1 else ("sha256",)
        settings = Settings.load(profile, exemptions, deep, schemas)
        settings = dataclasses.replace(settings, algorithms=recorded, lookups=lookups)
        settings.hand_out(runner)
        private, trust, notes = signing_key(None if key is None else Path(key), passphrase)
        trial = None if (local := default_key_name()) == private.enrolled_name else local
        signer = Signer(
            private, trust, recorded, strict, revalidate, replace, accept_changes, trial
        )
        files = None if detached is None else detached_files(detached, collection)
        if only_revoked:
            from ndnp.signing.revoked import with_revoked

            found, collection = (
                len(collection.holdings),
                with_revoked(collection, runner, trust, files),
            )
            passed = found - len(collection.holdings)
            notes.append(
                f"Batches that hold no revoked signature, and were passed over: {passed:,}."
            )
        check = partial(sign_holding, signer, settings, files)
        outcomes = check_each(collection, runner, check, None if files else in_turns(collection))
        report = make_report("sign", collection, outcomes, strict, weigh=settings.judge.weigh_one)
    report.notes[:0] = notes
    describe_settings(report, settings)
    return report
