"""From the inspections of files to one report, with each file's level and the policy's answer."""

from dataclasses import replace
from pathlib import Path

from ndnp.assess import levels
from ndnp.assess.audit import summarise
from ndnp.assess.examine import Inspection, as_declared
from ndnp.assess.gather import Gathered
from ndnp.assess.identify import has_pronom
from ndnp.assess.integrity import Promises
from ndnp.assess.policy import Policy
from ndnp.catalogue import finding
from ndnp.findings import Fault, Finding, InspectedFile, ObjectResult, Report, Severity, Status
from ndnp.formats.registry import formats


def fill_report(
    report: Report,
    inspections: dict[Path, Inspection],
    gathered: Gathered,
    promises: Promises,
    policy: Policy | None,
) -> None:
    reached = {
        path: _add_with_members(report, inspections[path], path, promises, policy)
        for path in sorted(inspections)
    }
    for path in sorted(promises.faults.keys() - inspections.keys()):
        reached[path] = None
        _add(report, gathered.shown(path) or path.name, promises.faults[path], "invalid")
    report.findings += [finding(fault, name) for name, fault in formats()[1].items()]
    _sum_up(report, gathered, reached)
    report.notes = [*promises.notes, *(policy.doubts if policy else ()), *_notes(report, promises)]
    if policy:
        report.summary["accepted"] = report.ok


def _add_with_members(
    report: Report, inspection: Inspection, path: Path, promises: Promises, policy: Policy | None
) -> int | None:
    """Add a file on disk and all that it holds, and return their lowest ingest level."""
    inspection = as_declared(inspection) if path in promises.otherwise_encoded else inspection
    integrity, faults = promises.check(path, inspection.digests)
    file = replace(inspection.file, integrity=integrity)
    reached = [_assess(report, file, faults + inspection.faults, policy)]
    for member in inspection.members:
        file = member.file
        if integrity == "intact" and file.integrity == "not-checked":
            file = replace(file, integrity=integrity)
        reached.append(_assess(report, file, member.faults, policy))
    for name, faults in inspection.absent.items():
        reached.append(None)
        _add(report, name, faults, "invalid")
    return levels.lowest(reached)


def _assess(
    report: Report, file: InspectedFile, faults: list[Fault], policy: Policy | None
) -> int | None:
    file = replace(file, ingest_level=levels.level(file))
    breaches = policy.breaches(file) if policy else []
    if policy:
        objection = policy.objection(file)
        in_breach = any(each.severity is Severity.ERROR for each in breaches)
        file = replace(file, accepted=objection is None and not in_breach)
        # Where a file is not even intact, the error that says why is objection enough.
        explained = file.ingest_level is None and any(f.severity is Severity.ERROR for f in faults)
        breaches += [objection] if objection and not explained else []
    report.files.append(file)
    _add(report, file.path, faults + breaches, _status(file), tolerated=bool(file.accepted))
    return file.ingest_level


def _notes(report: Report, promises: Promises) -> list[str]:
    """What was not looked at."""
    files, notes = report.files, []
    if not promises.given and all(file.integrity == "not-checked" for file in files):
        notes.append("Integrity was not checked: there is no manifest or bag.")
    if not has_pronom():
        notes.append(
            "PRONOM was not consulted, as pygfried is not installed. Only the formats that ndnp "
            "validates were recognized."
        )
    declined = {found.path for found in report.findings if found.rule == "pixels.not-decoded"}
    counts = {
        "Pixels were not decoded in {}. Add --deep to find damage in them.": sum(
            file.decoded is False and file.path not in declined for file in files
        ),
        "Only well-formedness was checked in {} of XML: no DTD or schema was applied.": sum(
            file.module == "xml" and file.properties.get("checked_against") == [] for file in files
        ),
        "Not validated: {}.": sum(file.status == "unchecked" for file in files),
    }
    return notes + [
        sentence.format(f"{count:,} file{'s' * (count > 1)}")
        for sentence, count in counts.items()
        if count
    ]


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


def _sum_up(report: Report, gathered: Gathered, reached: dict[Path, int | None]) -> None:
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
