"""`inspect`: identify, validate, describe and assess any file, with no NDNP profile involved."""

import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Unpack

from ndnp.assess import levels
from ndnp.assess.audit import summarise
from ndnp.assess.examine import Inspection, inspect_file, unread
from ndnp.assess.gather import Gathered, gather
from ndnp.assess.identify import has_pronom
from ndnp.assess.integrity import Promises
from ndnp.assess.policy import Policy, read_policy
from ndnp.catalogue import finding
from ndnp.collection.paths import PathLike
from ndnp.errors import NdnpError
from ndnp.findings import Fault, Finding, InspectedFile, ObjectResult, Report, Severity, Status
from ndnp.formats.registry import formats
from ndnp.work.runner import Crash, Runner, RunOptions, Task


def inspect(
    *paths: PathLike,
    policy: PathLike | None = None,
    manifest: PathLike | None = None,
    depositor: str | None = None,
    **run: Unpack[RunOptions],
) -> Report:
    """Inspect files and folders. Bags among them are checked against their manifests.

    The report is `ok` if no file is invalid, changed, missing or unlisted; or, given a policy, if
    that accepts every file.
    """
    if not paths:
        raise NdnpError("There is nothing to inspect: give a path.")
    if depositor is not None and policy is None:
        raise NdnpError("A depositor is a section of a policy: give the policy too.")
    rules = None if policy is None else read_policy(Path(policy), depositor)
    report = Report("inspect", [os.fspath(path) for path in paths])
    gathered = gather(report.paths)
    promises = Promises(gathered, None if manifest is None else Path(manifest))
    if not gathered.items and not promises.faults:
        raise NdnpError(f"There is no file in {', '.join(report.paths)}.")
    with Runner(**run) as runner:
        inspections = dict(_inspections(gathered, promises, runner))
    reached = {
        path: _assess(report, inspections[path], path, promises, rules)
        for path in sorted(inspections)
    }
    for path in sorted(promises.faults.keys() - inspections.keys()):
        reached[path] = None
        _add(report, gathered.shown(path) or path.name, promises.faults[path], "invalid")
    report.findings += [finding(fault, name) for name, fault in formats()[1].items()]
    _finish(report, gathered, reached)
    report.notes = promises.notes
    if not promises.given:
        report.notes.append("Integrity was not checked: there is no manifest or bag.")
    if not has_pronom():
        report.notes.append(
            "PRONOM was not consulted, as pygfried is not installed. Only the formats that ndnp "
            "validates were recognized."
        )
    if rules:
        report.summary["accepted"] = report.ok
    return report


def _inspections(
    gathered: Gathered, promises: Promises, runner: Runner
) -> Iterator[tuple[Path, Inspection]]:
    tasks = {}
    for path, item in gathered.items.items():
        shown = gathered.shown(path) or path.name
        if item.fault:
            yield path, unread(shown, item.fault)
        else:
            arguments = (path, shown, promises.algorithms(path))
            tasks[path] = Task(inspect_file, arguments, shown, item.size)
    runner.total = sum(task.weight for task in tasks.values())
    for (path, task), result in zip(tasks.items(), runner.run(tasks.values()), strict=True):
        yield path, unread(task.path, result.fault) if isinstance(result, Crash) else result


def _assess(
    report: Report, inspection: Inspection, path: Path, promises: Promises, policy: Policy | None
) -> int | None:
    """Add a file to the report, and return its ingest level."""
    if path in promises.otherwise_encoded and inspection.file.status != "valid":
        others = [fault for fault in inspection.faults if fault.rule != "text.encoding"]
        inspection = replace(
            inspection, file=replace(inspection.file, status="unchecked"), faults=others
        )
    integrity, faults = promises.check(path, inspection.digests)
    file = replace(inspection.file, integrity=integrity)
    file = replace(file, ingest_level=levels.level(file))
    faults += inspection.faults
    if policy:
        objection = policy.objection(file)
        file = replace(file, accepted=objection is None)
        # Where a file is not even intact, the error that says why is objection enough.
        explained = file.ingest_level is None and any(f.severity is Severity.ERROR for f in faults)
        faults += [objection] if objection and not explained else []
    report.files.append(file)
    _add(report, file.path, faults, _status(file), tolerated=bool(file.accepted))
    return file.ingest_level


def _status(file: InspectedFile) -> Status:
    if file.integrity == "failed" or file.status in ("not-valid", "not-well-formed"):
        return "invalid"
    return "valid" if file.status == "valid" else "unchecked"


def _add(
    report: Report, path: str, faults: list[Fault], status: Status, tolerated: bool = False
) -> None:
    report.objects.append(ObjectResult(path, "file", status))
    for fault in faults:
        found = finding(fault, path)
        if tolerated and found.severity is Severity.ERROR:
            message = f"{found.message} The policy accepts the file all the same."
            found = replace(found, severity=Severity.WARNING, message=message)
        report.findings.append(found)


def _finish(report: Report, gathered: Gathered, reached: dict[Path, int | None]) -> None:
    report.objects.sort(key=lambda each: each.path)
    report.files.sort(key=lambda each: each.path)
    report.findings = sorted(dict.fromkeys(report.findings), key=Finding.sort_key)
    under: dict[Path, list[int | None]] = {root: [] for root in gathered.roots}
    for path, level in reached.items():
        for root in under.keys() & {path, *path.parents}:
            under[root].append(level)
    report.summary = summarise(report.files) | {
        "ingest_level": levels.lowest(reached.values()),
        "paths": [
            {"path": gathered.shown(root), "ingest_level": levels.lowest(found)}
            for root, found in under.items()
        ],
    }
    report.counts = {name: report.summary[name] for name in ("files", "bytes")}
    first, *others = gathered.roots
    alone = first.parent if first in gathered.items else first
    report.base = Path.cwd() if others else alone
