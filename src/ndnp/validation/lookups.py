"""Where the library's own sheets join a validation."""

from ndnp.batch.agreement import issue_key
from ndnp.batch.model import Record
from ndnp.findings import Finding, Report
from ndnp.validation.objects import Validation
from ndnp.validation.settings import Settings


def check_lookups(validation: Validation) -> None:
    lookups, batch_file = validation.settings.lookups, validation.batch_file
    if lookups is None:
        return
    owners = {each.path: each for each in validation.objects if each.kind == "issue"}
    issues = [record for each in owners.values() if (record := each.document.record)]
    validation.add(None, lookups.faults(issues))
    # An issue whose METS cannot be read has that finding, and is not also called absent.
    listing, readable = batch_file and batch_file.document.listing, set(map(issue_key, issues))
    issues += (
        Record("", "issue", lccn=entry.lccn, date=entry.date, edition=entry.edition)
        for entry in (listing.entries if listing else ())
        if entry.kind == "issue"
        and (owner := owners.get(entry.link.path or ""))
        and not (owner.document.record and issue_key(owner.document.record))
        and issue_key(entry) not in readable
    )
    absent = lookups.absent(issues, is_whole=batch_file is not None)
    validation.add(None, ((batch_file.path if batch_file else "", fault) for fault in absent))


def finish_lookups(report: Report, settings: Settings) -> None:
    """In a run over several batches, an issue is absent only if none of them has it."""
    lookups = settings.lookups
    if lookups is None:
        return
    report.notes += lookups.notes
    report.sheet_rules = lookups.rules
    if lookups.collation and lookups.gathered is not None:
        path, is_whole = (
            lookups.collation.sheet.path,
            any(o.kind == "batch" for o in report.objects),
        )
        faults = lookups.collation.absent(lookups.gathered, is_whole)
        found = filter(None, (settings.judge.weigh_one(path.name, fault) for fault in faults))
        report.findings = sorted([*report.findings, *found], key=Finding.sort_key)
