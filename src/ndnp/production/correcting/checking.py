"""Validating what a correction touched: the batch file, and each object with all its files."""

import posixpath
from collections.abc import Collection as Several
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ndnp.batch.model import Target
from ndnp.collection.outcome import Outcome
from ndnp.collection.paths import Collection, Holding
from ndnp.collection.report import make_report
from ndnp.collection.run import Expect, check_each
from ndnp.findings import Report
from ndnp.validation.open_oni.batch import check_for_loader
from ndnp.validation.settings import Settings
from ndnp.validation.steps import describe_settings, validate_object
from ndnp.validation.structure import check_structure
from ndnp.work.runner import Flow, Runner


def validate_touched(
    root: Path,
    touched: Sequence[tuple[Target, Several[str]]],
    settings: Settings,
    without: Several[str],
    runner: Runner,
) -> Report:
    collection, only = Collection([str(root)], root), {}
    for target, paths in touched:
        prefix = f"{target.root.relative_to(root).as_posix()}/".removeprefix("./")
        holding = Holding(str(target.root), replace(target, prefix=""), prefix)
        collection.holdings.append(holding)
        only[holding] = set(paths)

    def check(holding: Holding, expect: Expect) -> Flow[Outcome]:
        validation = yield from check_structure(holding.target, settings, without)
        check_for_loader(validation, signing=False)
        validation.objects = [each for each in validation.objects if each.path in only[holding]]
        expect(validation.size)
        yield [validate_object(validation, each) for each in validation.objects]
        folders = set(map(posixpath.dirname, only[holding]))
        near = [found for found in validation.findings if posixpath.dirname(found.path) in folders]
        return Outcome([each.outcome() for each in validation.documents], near, validation.counts())

    runner.start_again()
    outcomes = check_each(collection, runner, check)
    report = make_report("validate", collection, outcomes, False, without, settings.judge.weigh_one)
    describe_settings(report, settings)
    return report
