"""A batch as its XML describes it. Paths use `/` and are relative to the target's root.

Reading is tolerant: what a document leaves out is None, and the rules say what is wrong.
"""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from ndnp.findings import Fault, Kind

#: The format that a file of each USE has.
USES = {"master": "tiff", "service": "jp2", "derivative": "pdf", "ocr": "alto"}


@dataclass(frozen=True, slots=True)
class Target:
    """One thing to check: a batch, a METS, a lone file, or what a folder holds beside batches."""

    #: The folder of the batch file, METS or lone file. Nothing outside it is read.
    root: Path
    #: That file's name; empty for a folder.
    name: str
    #: "batch", "folder", "file" for a lone TIFF, JP2, PDF or ALTO, or the kind of METS.
    kind: Kind | Literal["folder"]
    #: What a report puts before a path: "data/" for a bag, else "".
    prefix: str = ""
    #: The bag whose payload holds the root.
    bag: Path | None = None
    #: Folders under the root that are other targets.
    apart: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Link:
    """A reference from one file to another."""

    #: As the document has it.
    written: str
    #: None if it is unusable; `fault` then says why.
    path: str | None
    line: int | None = None
    fault: Fault | None = None
    #: The ID of the METS element that holds it.
    id: str | None = None
    #: A key of USES; for a title's records, "marc" or "mods".
    use: str | None = None


@dataclass(frozen=True, slots=True)
class Entry:
    """A line of the batch file."""

    kind: Kind
    link: Link
    lccn: str | None = None
    date: str | None = None
    edition: str | None = None
    reel: str | None = None
    #: In a sealed batch file, the SHA-256 of the signed METS.
    sha256: str | None = None


@dataclass(frozen=True, slots=True)
class Listing:
    """A batch file."""

    path: str
    name: str | None
    awardee: str | None
    award_year: str | None
    entries: tuple[Entry, ...]


@dataclass(frozen=True, slots=True)
class Page:
    """A page of an issue, or a target of a reel."""

    #: "page", "target" or "technical target".
    kind: str
    line: int | None
    files: tuple[Link, ...]
    sequence: int | None = None
    #: The printed page number, or a technical target's title.
    label: str | None = None
    section: str | None = None
    #: The note about reproduction, such as "Present".
    presence: str | None = None
    form: str | None = None
    reel: str | None = None
    reel_sequence: int | None = None
    #: The code of the agency that is responsible for the reproduction.
    agency: str | None = None

    def path(self, use: str) -> str | None:
        return next((link.path for link in self.files if link.use == use), None)


@dataclass(frozen=True, slots=True)
class Record:
    """A METS file."""

    path: str
    kind: Kind
    label: str | None = None
    lccn: str | None = None
    date: str | None = None
    questionable_dates: tuple[str, ...] = ()
    edition: str | None = None
    edition_label: str | None = None
    volume: str | None = None
    number: str | None = None
    presence: str | None = None
    reel: str | None = None
    #: A reel's technical metadata, by element name.
    film: dict[str, list[str]] = field(default_factory=dict)
    pages: tuple[Page, ...] = ()
    #: Files that belong to no page: a title's MARCXML and MODS, and files that no div points to.
    others: tuple[Link, ...] = ()
    #: When the METS was made, as its header has it.
    created: str | None = None

    @property
    def links(self) -> list[Link]:
        return [link for page in self.pages for link in page.files] + list(self.others)
