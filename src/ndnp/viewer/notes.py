"""Notes on pages as release 0.1.0 kept them, by folder. The review takes them in."""

import hashlib
import json
import os
from dataclasses import asdict, astuple, dataclass
from operator import itemgetter
from pathlib import Path

from ndnp import limits
from ndnp.batch.paths import source_name
from ndnp.errors import NdnpError
from ndnp.files.settings import home, read_text
from ndnp.files.writing import locked, write_atomic
from ndnp.reports.csv import table
from ndnp.review.verdicts import LONGEST_NOTE as LONGEST_NOTE
from ndnp.review.verdicts import Standing, Subject

COLUMNS = ("lccn", "date", "edition", "reel", "page", "file", "note", "written")


@dataclass(frozen=True, slots=True)
class Note:
    """It describes its page in full, so that it can be understood without the batch."""

    #: The unsigned name of the page's METS, and the page's place in it from 1.
    mets: str
    page: int
    lccn: str
    date: str
    edition: str
    reel: str
    file: str
    text: str
    written: str

    @property
    def cells(self) -> list[str]:
        """Under `COLUMNS`."""
        where = [self.lccn, self.date, self.edition, self.reel, str(self.page or ""), self.file]
        return [*where, self.text, self.written]


def as_note(mets: str, about: Subject, flag: Standing) -> Note:
    issue = (about.lccn, about.date, about.edition, about.reel)
    return Note(source_name(mets), about.page, *issue, about.file, flag.note, flag.time)


def read_notes(file: Path) -> dict[tuple[str, int], Note]:
    try:
        notes = [Note(**fields) for fields in json.loads(read_text(file))]
        if any([type(value) for value in astuple(n)] != [str, int, *[str] * 7] for n in notes):
            raise TypeError
        return dict(sorted((((note.mets, note.page), note) for note in notes), key=itemgetter(0)))
    except (ValueError, TypeError, RecursionError) as error:
        raise NdnpError(f"{file}: The notes are damaged. Mend the file or move it away.") from error


class Notes:
    def __init__(self, root: Path) -> None:
        name = hashlib.sha256(os.fsencode(root.resolve())).hexdigest()[:24]
        self.file = home() / "notes" / f"{name}.json"

    def read(self) -> dict[tuple[str, int], Note]:
        return read_notes(self.file) if self.file.exists() else {}

    def save(self, note: Note) -> None:
        """Replace the page's note. One with no text takes the flag off the page."""
        try:
            self.file.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise NdnpError(f"Cannot write {self.file.parent}: {error.strerror}.") from error
        # Two viewers may have the same batch open.
        with locked(self.file.with_suffix(".lock"), "the notes", wait=5):
            notes = self.read() | {(note.mets, note.page): note}
            data = json.dumps([asdict(kept) for kept in notes.values() if kept.text], indent=1)
            if len(data) > limits.SETTINGS_BYTES:
                raise NdnpError(f"{self.file}: There is no room for more notes. Remove some.")
            write_atomic(self.file, data.encode(), mode=0o600)

    def as_csv(self) -> bytes:
        return table([COLUMNS, *(note.cells for note in self.read().values())])
