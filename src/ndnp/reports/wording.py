"""What the reports for people say of a finding beside its message, and which they leave out."""

import re

from ndnp.catalogue import describe
from ndnp.findings import Finding, Report, Severity
from ndnp.reports.plain import counted

#: How the advice on a note begins, if it is there only for the curious.
_HARMLESS = re.compile(r"No change is needed[^.]*\. *")


def needs_no_change(found: Finding) -> bool:
    is_note = found.severity is Severity.INFO and not found.exemption
    return is_note and _HARMLESS.match(found.fix or "") is not None


def left_out(report: Report) -> list[str]:
    notes = sum(map(needs_no_change, report.findings))
    return [f"With --all, the report also lists {counted(notes, 'harmless note')}."] * bool(notes)


def advice(found: Finding) -> str | None:
    """A note that a profile has made a fault is harmless no longer."""
    if found.exemption or not found.fix:
        return None
    return found.fix if found.severity is Severity.INFO else _HARMLESS.sub("", found.fix)


def requirement(report: Report, rule: str) -> str:
    """What must or should hold, in the words of the profile that was applied."""
    return report.requirements.get(rule) or str(describe(rule).get("summary", ""))


def unsaid_values(found: Finding) -> list[tuple[str, str]]:
    """What was expected and found, unless the message says so already."""
    values = (("Expected", found.expected), ("Found", found.found))
    return [
        (word, value)
        for word, value in values
        if value and value not in found.message and value not in ("a value", "none", "nothing")
    ]
