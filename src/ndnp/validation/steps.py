"""Validating one batch, folder, METS or lone file, from first to last."""

import posixpath
from collections.abc import Collection, Iterator
from dataclasses import replace

from ndnp.batch.above import part_of
from ndnp.collection.outcome import Outcome
from ndnp.collection.paths import Holding
from ndnp.collection.run import Expect
from ndnp.findings import Report
from ndnp.profile.exemptions import Exemptions
from ndnp.validation.across import check_across
from ndnp.validation.bag import check_bag, mismatches
from ndnp.validation.files import check_files
from ndnp.validation.lookups import finish_lookups
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.validation.open_oni.batch import check_for_loader
from ndnp.validation.settings import Settings
from ndnp.validation.structure import check_structure
from ndnp.work.runner import Flow


def validate_holding(
    settings: Settings, without: Collection[str], holding: Holding, expect: Expect
) -> Flow[Outcome]:
    validation = yield from check_structure(
        holding.target, settings_for(holding, settings), without
    )
    check_for_loader(validation, signing=False)
    expect(validation.size)
    yield [validate_object(validation, each) for each in validation.objects]
    check_across(validation)
    if batch_file := validation.batch_file:
        validation.add(batch_file, mismatches(validation, batch_file.digests))
    yield from check_bag(validation)
    objects = [each.outcome() for each in validation.documents]
    return Outcome(objects, validation.findings, validation.counts())


def validate_object(validation: Validation, owner: DigitalObject) -> Flow[None]:
    yield from check_files(validation, owner)
    validation.add(owner, mismatches(validation, owner.digests))
    # A batch's worth of these would be most of the run's memory.
    owner.document.data, owner.result.technical = b"", {}


def settings_for(holding: Holding, settings: Settings) -> Settings:
    """An exemption's path may start where the report's do, or at the batch above a folder."""
    is_part = holding.target.kind == "folder" and bool(settings.exemptions)
    above = part_of(holding.target) if is_part else None
    starts = [start for start in (holding.prefix, above.way if above else "") if start]
    if not starts:
        return settings
    exemptions = Exemptions(
        replace(each, paths=(*each.paths, *_seen_from(starts, each.paths)))
        for each in settings.exemptions
    )
    return replace(settings, exemptions=exemptions)


def _seen_from(starts: list[str], patterns: tuple[str, ...]) -> Iterator[str]:
    for start in starts:
        for pattern in patterns:
            if start.startswith(f"{pattern}/"):
                yield "*"
            elif pattern.startswith(start):
                yield posixpath.normpath(pattern.removeprefix(start))


def describe_settings(report: Report, settings: Settings) -> None:
    """Add to a report what the user should know of how it was made."""
    report.profile = settings.profile.name
    finish_lookups(report, settings)
    rules, fired = settings.profile.rules, {found.rule for found in report.findings}
    report.requirements = {rule: rules[rule].summary for rule in sorted(fired & rules.keys())}
    used = {(found.rule, found.exemption) for found in report.findings}
    for exemption in settings.exemptions:
        if not any((rule, exemption.reason) in used for rule in exemption.rules):
            waived, paths = ", ".join(exemption.rules), ", ".join(exemption.paths)
            report.notes.append(f"The exemption of {waived} for {paths} matched no finding.")
    if settings.deep:
        report.notes.append("The images were decoded and compared.")
