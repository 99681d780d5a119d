"""A report in a few sentences: the verdict, how deep the check went, and what was promised."""

from collections import Counter
from dataclasses import replace

from ndnp.batch.names import original_name
from ndnp.findings import SKIPPED, BatchResult, Finding, Report, Severity, Signature
from ndnp.reports.plain import counted

_VERDICTS = {
    "validate": ("Valid", "Not valid"),
    "sign": ("Signed", "Not ready to deliver"),
    "verify": ("Verified", "Not verified"),
    "bag": ("Bagged", "Not bagged"),
    "inspect": ("Passed", "Failed"),
}
#: The warnings that every sound batch of the DVV's gets.
LEGACY = ("promise.legacy", "seal.legacy")


def verdict(report: Report) -> str:
    word = _VERDICTS[report.command][not report.ok]
    if report.ok and report.files and all(file.status == "unchecked" for file in report.files):
        word = "Nothing was validated"
    elif report.ok and report.command == "sign" and not report.batches:
        word = "Nothing was signed"
    elif report.ok and report.command in ("validate", "verify") and _skipped_some(report):
        word = "Not all checked"
    errors, warnings = report.count(Severity.ERROR), report.count(Severity.WARNING)
    parts = [counted(errors, "error") if errors else "no errors"]
    if warnings:
        parts.append(counted(warnings, "warning") + (" (strict)" if report.strict else ""))
    if exempted := sum(found.exemption is not None for found in report.findings):
        parts.append(f"{exempted:,} exempted")
    return f"{word}{' (partial check)' if report.partial else ''}: {', '.join(parts)}."


def _skipped_some(report: Report) -> bool:
    """Whether something was left out that the user did not ask to have left out."""
    return any(found.rule in SKIPPED for found in report.findings)


def batches(report: Report) -> list[str]:
    """A verdict for each batch, unless the one PATH was the one batch."""
    if [batch.path for batch in report.batches] == report.paths[:1] and not report.signatures_only:
        return []
    if len(report.objects) == len(report.batches) and all(o.kind == "file" for o in report.objects):
        return []
    return [_batch_line(report, batch) for batch in report.batches]


def _batch_line(report: Report, batch: BatchResult) -> str:
    word = _VERDICTS[report.command][batch.status != "valid"]
    word = "Not checked" if batch.status == "unchecked" and not batch.objects else word
    parts = [counted(batch.errors, "error") if batch.errors else "no errors"]
    parts += [counted(batch.warnings, "warning")] if batch.warnings else []
    line = (
        f"{batch.path}: {word}{' (signatures only)' * report.signatures_only}, {', '.join(parts)}."
    )
    if report.signatures_only and batch.signature:
        line += f" Signatures: {batch.signature}."
        line += f" Keys: {', '.join(batch.keys)}." if batch.keys else ""
        line += f" Versions: {', '.join(batch.versions)}." if batch.versions else ""
    return line


def depth(report: Report) -> list[str]:
    """What was looked at, and how."""
    counts = report.counts
    if report.command == "inspect" or "files" not in counts:
        return []
    parts = [counted(number, kind) for kind, number in _kinds(report).items()]
    parts += [counted(counts["pages"], "page")] if counts.get("pages") else []
    what = f"{counted(counts['files'], 'file')}, {_size(counts.get('bytes', 0))}"
    what += f" ({', '.join(parts)})" if parts else ""
    if report.profile:
        lines = [f"Checked formats and the profile {report.profile}: {what}."]
    elif report.signatures_only:
        lines = [f"Checked signatures and seals: {what}."]
    else:
        lines = [f"Checked signatures and digests: {what}."]
    if sampled := counts.get("spot_checked_pages"):
        lines.append(f"Validated every METS and {sampled:,} of the pages and targets in full.")
    if absent := counts.get("absent"):
        lines.append(f"Absent, as allowed: {counted(absent, 'file')}.")
    if report.command == "sign":
        lines.append(_signing(report))
    return lines + _front_pages(report)


def signatures(report: Report) -> list[str]:
    """Each distinct promise, with how many objects carry it."""
    good = Counter(
        replace(item.signature, signed_at=None)
        for item in report.objects
        if item.signature and item.signature.status == "good"
    )
    return [f"{counted(number, 'object')} {_promise(s)}" for s, number in good.items()]


def legacy(report: Report, findings: list[Finding]) -> str:
    """The warnings of `LEGACY`, all in one."""
    if not findings:
        return ""
    unsealed = any(found.rule == "seal.legacy" for found in findings)
    remedy = "To pass, the batch needs a detached signature from its sender."
    if any(found.rule == "signature.legacy-refused" for found in report.findings):
        outcome = f"With --no-legacy they are refused. {remedy}"
    elif report.strict:
        outcome = f"This is normal for the DVV, but --strict fails on these warnings. {remedy}"
    elif report.ok:
        outcome = "This is normal for the DVV, and nothing needs mending."
    else:
        outcome = "This is normal for the DVV, and is not why the check failed."
    return (
        f"The DVV's signatures are the legacy kind ({counted(len(findings), 'warning')}, which "
        "--all lists). They show that nothing changed by accident, but not who signed"
        f"{', nor that the list of issues is whole' * unsealed}. {outcome}"
    )


def _front_pages(report: Report) -> list[str]:
    read = Counter(item.masthead for item in report.objects if item.masthead)
    counts = (f"{read[word]:,} {word}" for word in ("confirmed", "contradicted", "not legible"))
    return [f"Dates on the front pages: {', '.join(counts)}."] if read else []


def _kinds(report: Report) -> Counter[str]:
    """Beside a detached signature, the DVV's copy of an object is listed too, and counts once."""
    objects = [item for item in report.objects if item.kind != "file"]
    copies = {original_name(o.path) for o in objects if o.signature and o.signature.legacy}
    kinds = Counter(o.kind for o in objects if original_name(o.path) not in copies)
    copied = {name: o.kind for o in objects if (name := original_name(o.path)) in copies}
    kinds.update(copied.values())
    return Counter({kind: kinds[kind] for kind in dict.fromkeys(o.kind for o in objects)})


def _promise(signature: Signature) -> str:
    holder = f", held by {signature.holder}" if signature.holder else ""
    if signature.enrolled_key:
        holder = f", vouched for by {signature.enrolled_key}{holder}"
    if signature.legacy:
        text = f"signed by the DVV with its key {signature.key}"
    else:
        text = (
            f"signed by ndnp {signature.version} with the key {signature.key}{holder}, "
            f"under the profile {signature.profile}"
        )
    text += ", images decoded" if signature.deep else ""
    return f"{text}; exemptions: {', '.join(signature.exemptions) or 'none'}."


def _signing(report: Report) -> str:
    counts = report.counts
    unsigned = len(report.objects) - counts.get("signed", 0) - counts.get("kept", 0)
    parts = [f"Signed {counted(counts.get('signed', 0), 'object')}"]
    if kept := counts.get("kept"):
        parts.append(f"kept the signatures of {kept:,} unchanged")
    if unsigned:
        parts.append(f"left {unsigned:,} unsigned")
    text = f"{', '.join(parts)}."
    if unchanged := counts.get("unchanged_pages"):
        text += f" Pages and targets that needed only verifying: {unchanged:,}."
    seals = [
        o.signature.status == "good" for o in report.objects if o.kind == "batch" and o.signature
    ]
    if len(seals) == 1:
        text += " The batch is sealed." if all(seals) else " The batch is not sealed."
    elif seals:
        text += f" Batches that are sealed: {sum(seals):,} of {len(seals):,}."
    return text


def _size(size: float) -> str:
    for unit in ("bytes", "kB", "MB", "GB"):
        if size < 1000:
            return f"{size:,.{0 if unit == 'bytes' else 1}f} {unit}"
        size /= 1000
    return f"{size:,.1f} TB"
