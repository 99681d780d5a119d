"""A report in a few sentences: the verdict, how deep the check went, and what was promised."""

from collections import Counter
from dataclasses import replace

from ndnp.findings import Report, Severity, Signature
from ndnp.reports.plain import counted

_VERDICTS = {
    "validate": ("Valid", "Not valid"),
    "sign": ("Signed", "Not ready to deliver"),
    "verify": ("Verified", "Not verified"),
    "bag": ("Bagged", "Not bagged"),
    "inspect": ("Passed", "Failed"),
}


def verdict(report: Report) -> str:
    word = _VERDICTS[report.command][not report.ok]
    errors, warnings = report.count(Severity.ERROR), report.count(Severity.WARNING)
    parts = [counted(errors, "error") if errors else "no errors"]
    if warnings:
        parts.append(counted(warnings, "warning") + (" (strict)" if report.strict else ""))
    if exempted := sum(found.exemption is not None for found in report.findings):
        parts.append(f"{exempted:,} exempted")
    return f"{word}{' (partial check)' if report.partial else ''}: {', '.join(parts)}."


def depth(report: Report) -> list[str]:
    """What was looked at, and how."""
    counts = report.counts
    if report.command == "inspect" or "files" not in counts:
        return []
    kinds = Counter(item.kind for item in report.objects if item.kind != "file")
    parts = [counted(number, kind) for kind, number in kinds.items()]
    parts += [counted(counts["pages"], "page")] if counts.get("pages") else []
    what = f"{counted(counts['files'], 'file')}, {_size(counts.get('bytes', 0))}"
    what += f" ({', '.join(parts)})" if parts else ""
    if report.profile:
        lines = [f"Checked formats and the profile {report.profile}: {what}."]
    else:
        lines = [f"Checked signatures and digests: {what}."]
    if sampled := counts.get("spot_checked_pages"):
        lines.append(f"Validated every METS and {sampled:,} of the pages and targets in full.")
    if absent := counts.get("absent"):
        lines.append(f"Absent, as allowed: {counted(absent, 'file')}.")
    if report.command == "sign":
        lines.append(_signing(report))
    return lines


def signatures(report: Report) -> list[str]:
    """Each distinct promise, with how many objects carry it."""
    good = Counter(
        replace(item.signature, signed_at=None)
        for item in report.objects
        if item.signature and item.signature.status == "good"
    )
    return [f"{counted(number, 'object')} {_promise(s)}" for s, number in good.items()]


def _promise(signature: Signature) -> str:
    holder = f", held by {signature.holder}" if signature.holder else ""
    if signature.legacy:
        text = f"signed by the DVV with its legacy key {signature.key}"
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
    if any(item.kind == "batch" for item in report.objects):
        text += " The batch is not sealed." if unsigned else " The batch is sealed."
    return text


def _size(size: float) -> str:
    for unit in ("bytes", "kB", "MB", "GB"):
        if size < 1000:
            return f"{size:,.{0 if unit == 'bytes' else 1}f} {unit}"
        size /= 1000
    return f"{size:,.1f} TB"
