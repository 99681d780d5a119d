"""Check batches against their formats and a profile."""

from collections.abc import Collection
from pathlib import Path
from typing import Unpack

from ndnp.batch.agreement import IssueKey, describe_issue, issue_key
from ndnp.batch.paths import source_name
from ndnp.checks.files import check_files, size_of
from ndnp.checks.loader import check_for_loader
from ndnp.checks.survey import Survey
from ndnp.findings import Fault, Report, Status
from ndnp.profile.released import BASE
from ndnp.validation.documents import get_ready
from ndnp.validation.settings import Settings
from ndnp.verbs.reporting import Given, PathLike, Reporter
from ndnp.work.runner import Runner, RunOptions


def validate(
    *paths: PathLike,
    profile: PathLike = BASE,
    without: Collection[str] = (),
    exemptions: PathLike | None = None,
    strict: bool = False,
    deep: bool = False,
    schemas: PathLike | None = None,
    **run: Unpack[RunOptions],
) -> Report:
    """Validate batch folders, bags, batch files, METS files or lone page files.

    Nothing is written. Raises `NdnpError` only if the run cannot be made at all.
    """
    reporter = Reporter("validate", paths, strict, without)
    issues: dict[IssueKey, tuple[Given, str]] = {}
    with Runner(**run) as runner:
        if reporter.given[0].target.kind != "file":
            runner.warm_up(get_ready)
        settings = Settings.load(profile, exemptions, deep, schemas)
        for given in reporter.given:
            survey = Survey(given.target, settings, runner, reporter.without)
            check_for_loader(survey, signing=False)
            _find_repeats(survey, given, issues)
            reporter.expect(runner, size_of(survey))
            for item in check_files(survey, runner):
                item.checked.technical.clear()
            count_files(reporter, survey)
            for item in survey.everything:
                status = batch_status(reporter, survey) if item.kind == "batch" else None
                reporter.add(given, item.path, item.kind, item.findings, status=status)
    return finish(reporter, settings)


def batch_status(reporter: Reporter, survey: Survey) -> Status:
    """A batch is as good as the worst of its parts."""
    return reporter.status(found for item in survey.everything for found in item.findings)


def count_files(reporter: Reporter, survey: Survey) -> None:
    units = [unit for item in survey.items for unit in item.units]
    documents = [item for item in survey.everything if item.disk and item.kind != "file"]
    reporter.counts.update(
        pages=sum(unit.facts.get("page.kind") == "page" for unit in units),
        files=len(documents) + sum(len(unit.files) for unit in units),
        bytes=size_of(survey) + sum(survey.tree.size(item.disk or "") for item in documents),
    )
    if absent := sum(len(item.absent) for item in survey.items):
        reporter.counts["absent"] += absent


def finish(reporter: Reporter, settings: Settings) -> Report:
    report = reporter.finish()
    report.profile = settings.profile.name
    used = {(found.rule, found.exemption) for found in report.findings}
    for exemption in settings.exemptions:
        if not any((rule, exemption.reason) in used for rule in exemption.rules):
            rules, paths = ", ".join(exemption.rules), ", ".join(exemption.paths)
            report.notes.append(f"The exemption of {rules} for {paths} matched no finding.")
    if settings.deep:
        report.notes.append("The images were decoded and compared.")
    return report


def _find_repeats(survey: Survey, given: Given, issues: dict[IssueKey, tuple[Given, str]]) -> None:
    """Note a survey's issues, and find those that an earlier PATH held."""

    def place(where: Given, path: str) -> Path:
        return where.target.root / source_name(path)

    for item in survey.items:
        if item.document.record and (key := issue_key(item.document.record)):
            other, path = issues.setdefault(key, (given, item.path))
            if other is not given and place(other, path) != place(given, item.path):
                first = other.shown(path)
                message = f"{describe_issue(key)} is also in {first}."
                survey.add(item, [(item.path, Fault("batch.in-two-batches", message, found=first))])
