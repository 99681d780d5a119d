"""What the verbs return: findings, the objects they concern, and the report that holds both."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import Any, Literal

Kind = Literal["batch", "issue", "reel", "title", "essay", "file"]
Status = Literal["valid", "invalid", "unchecked"]
SignatureStatus = Literal["good", "altered", "unknown-key", "revoked", "unsigned"]
FormatStatus = Literal["valid", "not-valid", "not-well-formed", "unchecked"]

#: The rules that say that something was not checked, and what.
SKIPPED = {
    "batch.unlisted-object": "what the batch file leaves out",
    "batch.not-opened": "what lies in an archive or in a drive's trash",
}


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    INFO = "info"


@dataclass(frozen=True, slots=True)
class Fault:
    """What a check saw in one file, before a profile has weighed it."""

    rule: str
    message: str
    line: int | None = None
    offset: int | None = None
    expected: str | None = None
    found: str | None = None
    #: The weight that the format itself gives it; a profile's rule overrides this.
    severity: Severity = Severity.ERROR
    #: How to mend it, where the rule's own advice would be wrong.
    fix: str | None = None


class FaultError(Exception):
    """A fault after which a file cannot be read any further."""

    def __init__(self, fault: Fault) -> None:
        super().__init__(fault)
        self.fault = fault

    def __str__(self) -> str:
        return self.fault.message


@dataclass(frozen=True, slots=True)
class Finding:
    """A fault, with the file to mend, its weight and how to mend it."""

    rule: str
    severity: Severity
    path: str
    message: str
    line: int | None = None
    offset: int | None = None
    expected: str | None = None
    found: str | None = None
    fix: str | None = None
    #: The severity before a profile or an exemption changed it.
    original_severity: Severity | None = None
    #: The reason given by the exemption that covers it.
    exemption: str | None = None

    def fails(self, strict: bool) -> bool:
        """The record of a change is no fault of the batch, so it passes even a strict run."""
        if self.severity is Severity.WARNING:
            return strict and self.rule != "sign.changed"
        return self.severity is Severity.ERROR

    def sort_key(self) -> tuple[str, int, int, str, str]:
        return (self.path, self.line or 0, self.offset or 0, self.rule, self.message)


@dataclass(frozen=True, slots=True)
class Signature:
    """A signature's state, and what it promises."""

    status: SignatureStatus
    key: str | None = None
    version: str | None = None
    holder: str | None = None
    #: True for a signature of the DVV.
    legacy: bool = False
    signed_at: str | None = None
    profile: str | None = None
    profile_digest: str | None = None
    deep: bool = False
    #: The ids of the rules that were waived.
    exemptions: tuple[str, ...] = ()
    #: The holder's key on the trust list, where that only vouches for `key`.
    enrolled_key: str | None = None


@dataclass(frozen=True, slots=True)
class ObjectResult:
    """The verdict on a batch file, on a METS with its files, or on a lone file."""

    path: str
    kind: Kind
    status: Status
    signature: Signature | None = None
    #: What the front page says of an issue's date: "confirmed", "contradicted" or "not legible".
    masthead: str | None = None
    masthead_read: str | None = None


@dataclass(frozen=True, slots=True)
class BatchResult:
    """The verdict on one batch, or on what one PATH holds outside any batch."""

    path: str
    status: Status
    errors: int = 0
    warnings: int = 0
    #: How many issues, reels, titles and essays it has.
    objects: int = 0
    #: The worst state of any signature in it, and the keys, versions and holders that they name.
    signature: SignatureStatus | None = None
    keys: tuple[str, ...] = ()
    versions: tuple[str, ...] = ()
    holders: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Change:
    """A file that differed, when it was signed, from what was on record for it until then."""

    path: str
    #: The hashlib name of both digests.
    algorithm: str
    old: str
    #: None if the file was gone, or no longer part of the batch.
    new: str | None
    #: The signed file or manifest that held the old digest.
    recorded_in: str
    date: str
    #: True if it took `--accept-changes`.
    accepted: bool = False


@dataclass(frozen=True, slots=True)
class InspectedFile:
    """What `inspect` learnt about one file."""

    path: str
    format: str | None
    puid: str | None
    mime: str | None
    status: FormatStatus
    ingest_level: int | None
    properties: dict[str, Any]
    #: The version of the format, as PRONOM gives it.
    version: str | None = None
    #: These two are None if the file could not be read.
    size: int | None = None
    sha256: str | None = None
    #: Against a checksum manifest or a bag.
    integrity: Literal["intact", "failed", "not-checked"] = "not-checked"
    #: None if no policy was given.
    accepted: bool | None = None
    #: The module that judged it, as `--module` names it.
    module: str | None = None
    #: Whether its pixels were decoded; None if it has none, or is too broken to try.
    decoded: bool | None = None
    #: The path of the archive that it is in.
    archive: str | None = None
    modified: str | None = None
    #: If they were asked for: its CRC-32, MD5, SHA-1 and SHA-256.
    checksums: dict[str, str] | None = None


@dataclass(slots=True)
class Report:
    """The outcome of one run."""

    command: str
    #: The paths as they were given.
    paths: list[str]
    objects: list[ObjectResult] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    files: list[InspectedFile] = field(default_factory=list)
    #: True if something was left unchecked, such as files that were allowed to be absent.
    partial: bool = False
    strict: bool = False
    profile: str | None = None
    #: How much was looked at: pages, files, bytes and the like.
    counts: dict[str, int] = field(default_factory=dict)
    #: Things done or assumed that the user should know of, as sentences.
    notes: list[str] = field(default_factory=list)
    #: The given paths that hold a revoked signature.
    revalidate: list[str] = field(default_factory=list)
    #: For `inspect`, the audit of all its files.
    summary: dict[str, Any] = field(default_factory=dict)
    #: The folder that the report's paths start from.
    base: Path | None = field(default=None, compare=False)
    batches: list[BatchResult] = field(default_factory=list)
    #: For `verify`, the changes that the signatures record.
    changes: list[Change] = field(default_factory=list)
    #: True if no page file was opened.
    signatures_only: bool = False
    #: For the rules of the findings, what the profile that was applied says must or should hold.
    requirements: dict[str, str] = field(default_factory=dict)
    #: The rules that the library's own sheets, as far as they were given, could have broken.
    sheet_rules: list[str] = field(default_factory=list)

    def locate(self, path: str) -> Path | None:
        """The file on disk that a path of this report names, unless a link leads away from it."""
        if self.base is None:
            return None
        given = [self.base] if len(self.paths) == 1 else [self.base / p for p in self.paths]
        try:
            file = (self.base / path).resolve()
            folders = [(p if p.is_dir() else p.parent).resolve() for p in given]
            return file if file.is_file() and any(map(file.is_relative_to, folders)) else None
        except (OSError, RuntimeError, ValueError):
            return None

    def count(self, severity: Severity) -> int:
        return sum(finding.severity is severity for finding in self.findings)

    @property
    def ok(self) -> bool:
        return not any(finding.fails(self.strict) for finding in self.findings)
