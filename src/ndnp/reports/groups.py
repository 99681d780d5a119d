"""The same fault in many files, as one entry."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from ndnp.findings import Finding, Severity


@dataclass(frozen=True, slots=True)
class Group:
    rule: str
    severity: Severity
    findings: list[Finding]


def group(findings: Iterable[Finding]) -> list[Group]:
    """By rule and severity: errors first, and then the most frequent."""
    grouped = defaultdict(list)
    for found in findings:
        grouped[found.rule, found.severity].append(found)
    order = list(Severity)
    groups = [Group(rule, severity, members) for (rule, severity), members in grouped.items()]
    return sorted(groups, key=lambda g: (order.index(g.severity), -len(g.findings), g.rule))
