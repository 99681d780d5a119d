"""From the outcome of each target to the one report of a run."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable
from collections.abc import Collection as Several
from dataclasses import replace
from functools import lru_cache

from ndnp.batch.agreement import describe_issue
from ndnp.batch.names import is_archive, is_system_folder, original_name
from ndnp.catalogue import weighed
from ndnp.collection.outcome import ObjectOutcome, Outcome, status_of
from ndnp.collection.paths import Collection, Holding
from ndnp.collection.run import not_checked
from ndnp.findings import (
    SKIPPED,
    BatchResult,
    Fault,
    Finding,
    ObjectResult,
    Report,
    Severity,
    Signature,
    SignatureStatus,
)

Weigh = Callable[[str, Fault], Finding | None]

_WORST_FIRST: tuple[SignatureStatus, ...] = (
    "revoked",
    "altered",
    "unknown-key",
    "unsigned",
    "good",
)
_FILES_NAMED = 5
_NOT_OPENED = Fault("batch.not-opened", "This may hold a batch, and nothing in it was checked.")


def make_report(
    command: str,
    collection: Collection,
    outcomes: Iterable[tuple[Holding, Outcome]],
    strict: bool,
    without: Several[str] = (),
    weigh: Weigh = lambda path, fault: weighed(fault, path),
) -> Report:
    """`weigh` judges an issue that two of the targets hold."""
    report = Report(command, collection.paths, strict=strict, base=collection.base)
    counts: Counter[str] = Counter()
    issues: dict[str, tuple[Holding, str]] = {}
    if without:
        report.partial = True
        uses = " and ".join(sorted(without))
        report.notes.append(f"This check is partial: {uses} files may be absent.")
    for holding, outcome in outcomes:
        for each in outcome.objects:
            each.findings += filter(None, [_repeated(each, holding, issues, weigh)])
        _add(report, holding, outcome)
        counts.update(outcome.counts)
    for name, (shown, cause) in collection.refused.items():
        report.findings += not_checked(cause, shown).findings
        report.batches.append(BatchResult(name, "unchecked", errors=1))
    closed = [path for path in collection.other_files if _may_hold_a_batch(path)]
    report.findings += (weighed(_NOT_OPENED, path) for path in closed)
    for rule, what in SKIPPED.items():
        if any(found.rule == rule for found in report.findings):
            report.partial = True
            report.notes.append(f"This check is partial: {what} was not checked.")
    others = [path for path in collection.other_files if not _may_hold_a_batch(path)]
    report.notes = list(dict.fromkeys([*report.notes, *_other_files(others)]))
    report.findings = sorted(dict.fromkeys(report.findings), key=Finding.sort_key)
    report.counts = dict(counts)
    return report


def _add(report: Report, holding: Holding, outcome: Outcome) -> None:
    findings = [*outcome.findings, *(found for each in outcome.objects for found in each.findings)]
    findings = list(dict.fromkeys(findings))
    whole = status_of(findings, report.strict)
    for each in outcome.objects:
        status = whole if each.kind == "batch" else status_of(each.findings, report.strict)
        signature = each.signature and _shared(each.signature)
        if status == "valid" and signature and signature.status != "good":
            status = "unchecked"
        path, kind = holding.shown(each.path), each.kind
        report.objects.append(
            ObjectResult(path, kind, status, signature, each.masthead, each.masthead_read)
        )
    report.findings += (replace(found, path=holding.shown(found.path)) for found in findings)
    report.changes += (replace(each, path=holding.shown(each.path)) for each in outcome.changes)
    report.notes += outcome.notes
    signatures = [each.signature for each in outcome.objects if each.signature]
    # The DVV signs no batch file, and need sign no essay.
    is_legacy = any(signature.legacy for signature in signatures)
    states = {
        each.signature.status
        for each in outcome.objects
        if each.signature
        if not (is_legacy and each.signature.status == "unsigned" and _passes(each))
    }
    severities = Counter(found.severity for found in findings)
    report.batches.append(
        BatchResult(
            holding.name,
            whole,
            severities[Severity.ERROR],
            severities[Severity.WARNING],
            len({original_name(each.path) for each in outcome.objects if each.kind != "batch"}),
            next((state for state in _WORST_FIRST if state in states), None),
            _distinct(key for each in signatures for key in (each.key, each.enrolled_key)),
            _distinct(signature.version for signature in signatures),
            _distinct(signature.holder for signature in signatures),
        )
    )
    if "revoked" in states:
        report.revalidate.append(holding.name)


def _repeated(
    each: ObjectOutcome, holding: Holding, issues: dict[str, tuple[Holding, str]], weigh: Weigh
) -> Finding | None:
    """Note an issue, and object to it if an earlier target held it in another file."""
    if each.issue is None:
        return None
    other, path = issues.setdefault(issue := describe_issue(each.issue), (holding, each.path))
    if other is holding:
        return None
    if other.target.root / original_name(path) == holding.target.root / original_name(each.path):
        return None
    first = other.shown(path)
    return weigh(
        each.path, Fault("batch.in-two-batches", f"{issue} is also in {first}.", found=first)
    )


@lru_cache(maxsize=256)
def _shared(signature: Signature) -> Signature:
    """One copy of what a batch's objects say alike: a sweep holds 100,000 of them."""
    texts = ("key", "version", "holder", "profile", "profile_digest", "enrolled_key")
    given = {name: getattr(signature, name) for name in texts}
    return replace(signature, **{name: sys.intern(text) for name, text in given.items() if text})  # type: ignore[arg-type]


def _distinct(values: Iterable[str | None]) -> tuple[str, ...]:
    return tuple(sorted({value for value in values if value}))


def _passes(each: ObjectOutcome) -> bool:
    return status_of(each.findings, strict=False) == "valid"


def _may_hold_a_batch(path: str) -> bool:
    return is_archive(path) or is_system_folder(path.rpartition("/")[2])


def _other_files(paths: list[str]) -> list[str]:
    more = f" and {len(paths) - _FILES_NAMED:,} more" if len(paths) > _FILES_NAMED else ""
    named = ", ".join(paths[:_FILES_NAMED])
    return [f"These files are part of no batch, and were passed over: {named}{more}."] * bool(paths)
