"""What validating, signing or verifying one target comes to. Paths start from its root."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from ndnp.batch.agreement import IssueKey
from ndnp.findings import Change, Finding, Kind, Signature, Status


@dataclass(slots=True)
class ObjectOutcome:
    path: str
    kind: Kind
    findings: list[Finding]
    signature: Signature | None = None
    #: Which issue it is, for finding the same one in another batch.
    issue: IssueKey | None = None
    masthead: str | None = None
    masthead_read: str | None = None


@dataclass(slots=True)
class Outcome:
    objects: list[ObjectOutcome] = field(default_factory=list)
    #: Those that belong to no one object.
    findings: list[Finding] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    notes: list[str] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)


def status_of(findings: Iterable[Finding], strict: bool) -> Status:
    rules = {found.rule for found in findings if found.fails(strict)}
    if rules and rules <= {"file.check-failed", "batch.not-checked"}:
        return "unchecked"
    return "invalid" if rules else "valid"
