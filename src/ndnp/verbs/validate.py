"""Check batches against their formats and a profile."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import partial
from typing import Unpack

from ndnp.collection.paths import PathLike, gather, optional_uses
from ndnp.collection.report import make_report
from ndnp.collection.run import check_each
from ndnp.findings import Report
from ndnp.profile.released import BASE
from ndnp.sheets.lookups import load_lookups
from ndnp.validation.ready import get_ready
from ndnp.work.runner import Runner, RunOptions


def validate(
    *paths: PathLike,
    profile: PathLike = BASE,
    without: Collection[str] = (),
    exemptions: PathLike | None = None,
    strict: bool = False,
    deep: bool = False,
    schemas: PathLike | None = None,
    collation: PathLike | None = None,
    delivered: Iterable[PathLike] | PathLike = (),
    titles: PathLike | None = None,
    **run: Unpack[RunOptions],
) -> Report:
    """Validate batches, bags, METS files, lone page files, or all that lies below a folder.

    `collation`, `delivered` and `titles` name the library's own sheets, to compare with.
    Nothing is written. Raises `NdnpError` only if the run cannot be made at all.
    """
    uses, collection = optional_uses(without), gather("validate", paths)
    lookups = load_lookups(collation, delivered, titles, collection.is_single)
    with Runner(**run) as runner:
        if any(holding.target.kind != "file" for holding in collection.holdings):
            runner.warm_up(get_ready)
        # While the workers start.
        from ndnp.validation.settings import Settings
        from ndnp.validation.steps import describe_settings, validate_holding

        settings = replace(Settings.load(profile, exemptions, deep, schemas), lookups=lookups)
        settings.hand_out(runner)
        outcomes = check_each(collection, runner, partial(validate_holding, settings, uses))
        report = make_report(
            "validate", collection, outcomes, strict, uses, settings.judge.weigh_one
        )
    describe_settings(report, settings)
    return report
