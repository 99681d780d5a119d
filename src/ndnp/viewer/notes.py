"""A reviewer's notes on pages. They live in the user's own folder, never in the batch."""

import hashlib
import json
import os
from dataclasses import asdict, dataclass
from pathlib import Path

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.settings import home, read_text
from ndnp.files.writing import locked, write_atomic
from ndnp.reports.csv import table

LONGEST_NOTE = 5000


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


class Notes:
    def __init__(self, root: Path) -> None:
        name = hashlib.sha256(os.fsencode(root.resolve())).hexdigest()[:24]
        self.file = home() / "notes" / f"{name}.json"

    def read(self) -> dict[tuple[str, int], Note]:
        if not self.file.exists():
            return {}
        try:
            notes = [Note(**fields) for fields in json.loads(read_text(self.file))]
            return dict(sorted(((note.mets, note.page), note) for note in notes))
        except (ValueError, TypeError, RecursionError) as error:
            message = f"{self.file}: The notes are damaged. Mend the file or move it away."
            raise NdnpError(message) from error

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
        header = ["lccn", "date", "edition", "reel", "page", "file", "note", "written"]
        rows = [
            [n.lccn, n.date, n.edition, n.reel, str(n.page), n.file, n.text, n.written]
            for n in self.read().values()
        ]
        return table([header, *rows])
