"""A page's files on their way to a worker, and what comes back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ndnp.batch.model import Record
from ndnp.files.source import Source
from ndnp.findings import Finding
from ndnp.formats.base import Examination
from ndnp.metadata.technical import Technical

IMAGES = ("tiff", "jp2", "pdf")
#: The XML records that a title refers to.
RECORDS = {"marc": "a MARCXML record", "mods": "a MODS record"}

#: What the rules across a batch need to know of one file, as short texts by name. A signature
#: records them, so that a second `sign` applies those rules without opening the file again.
Traits = dict[str, str]


@dataclass(frozen=True, slots=True)
class PageFile:
    #: "tiff", "jp2", "pdf", "alto", "marc" or "mods"; None where the METS gives no usable USE.
    kind: str | None
    #: As the batch names it, and as it is on disk.
    path: str
    disk: str
    size: int


@dataclass(frozen=True, slots=True)
class PageFiles:
    """The files of a page or target, or one file that belongs to none, and what the METS says."""

    files: tuple[PageFile, ...]
    facts: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Examined:
    """A file that its format's module found well-formed, while it is still open."""

    file: PageFile
    source: Source
    examination: Examination
    traits: Traits = field(default_factory=dict)


@dataclass(slots=True)
class PageResult:
    """Each mapping is by the path of a file."""

    findings: list[Finding] = field(default_factory=list)
    technical: dict[str, Technical] = field(default_factory=dict)
    fingerprints: dict[str, str] = field(default_factory=dict)
    traits: dict[str, Traits] = field(default_factory=dict)
    #: The content of MARCXML and MODS files, which a signed title holds.
    inline: dict[str, bytes] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class CheckedPage:
    """A page or target as the rules across pages see it. Each mapping is by the kind of file."""

    #: Its issue or reel.
    record: Record
    facts: Mapping[str, Any]
    paths: Mapping[str, str]
    traits: Mapping[str, Traits]
    fingerprints: Mapping[str, str]
