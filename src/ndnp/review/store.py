"""The SQLite file that holds one batch's review."""

import hashlib
import json
import re
import sqlite3
import threading
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import asdict, fields
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from ndnp.errors import NdnpError
from ndnp.files.settings import home
from ndnp.review.verdicts import STATES, Subject, Verdict

_VERSION = 1
_TABLES = f"""
CREATE TABLE IF NOT EXISTS verdicts (id TEXT NOT NULL UNIQUE, verdict TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS digests (file TEXT PRIMARY KEY, whole TEXT NOT NULL, scan TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS facts (name TEXT PRIMARY KEY, value TEXT NOT NULL);
PRAGMA user_version = {_VERSION};
"""
#: Two viewers may have the same batch open.
_WAIT_SECONDS = 10
_TEXTS = ("id", "address", "anchor", "part", "state", "reviewer", "time", "note")
_LISTS = ("reasons", "files", "replaces")


class Digests(NamedTuple):
    whole: str
    #: Of the image or the words alone, without the description that a correction rewrites.
    scan: str


class Store:
    """The file is made by the first verdict. Every method may raise `NdnpError`."""

    def __init__(self, identity: str) -> None:
        self.identity = identity
        readable = re.sub(r"[^a-z0-9_-]+", "-", identity)[:60]
        digest = hashlib.sha256(identity.encode()).hexdigest()[:12]
        self.file = home() / "reviews" / f"{readable}-{digest}.sqlite"
        self._lock = threading.Lock()

    def verdicts(self, after: int = 0) -> Iterator[tuple[int, Verdict]]:
        """In the order of their arrival, each with its place in that order."""
        query = "SELECT rowid, verdict FROM verdicts WHERE rowid > ? ORDER BY rowid"
        for row, text in self._rows(query, after):
            try:
                yield row, read_verdict(json.loads(text))
            except ValueError as error:
                raise self._damaged(error) from error

    def latest(self, count: int) -> list[Verdict]:
        rows = self._rows("SELECT verdict FROM verdicts ORDER BY rowid DESC LIMIT ?", count)
        try:
            return [read_verdict(json.loads(text)) for [text] in rows]
        except ValueError as error:
            raise self._damaged(error) from error

    def add(
        self, verdicts: Iterable[Verdict] = (), digests: Iterable[tuple[str, Digests]] = ()
    ) -> int:
        """All or nothing. Returns how many of the verdicts were new."""
        rows = ((each.id, json.dumps(asdict(each))) for each in verdicts)
        with self._open() as database:
            added = database.executemany("INSERT OR IGNORE INTO verdicts VALUES (?, ?)", rows)
            count = max(added.rowcount, 0)
            taken = ((file, *both) for file, both in digests)
            database.executemany("INSERT OR IGNORE INTO digests VALUES (?, ?, ?)", taken)
            database.execute(
                "INSERT OR IGNORE INTO facts VALUES ('batch', ?)", [_text(self.identity)]
            )
        return count

    def digests(self) -> dict[str, Digests]:
        return {file: Digests(*both) for file, *both in self._rows("SELECT * FROM digests")}

    def fact(self, name: str) -> str:
        rows = self._rows("SELECT value FROM facts WHERE name = ?", name)
        return str(json.loads(rows[0][0])) if rows else ""

    def folders(self) -> list[Path]:
        """Those in which verdicts were given on this computer."""
        rows = self._rows("SELECT value FROM facts WHERE name LIKE 'folder%'")
        return [Path(json.loads(text)) for [text] in rows]

    def note(self, folder: Path, **facts: str) -> None:
        facts[f"folder {_text(str(folder))}"] = str(folder)
        with self._open() as database:
            rows = ((name, _text(value)) for name, value in facts.items())
            database.executemany("INSERT OR REPLACE INTO facts VALUES (?, ?)", rows)

    def _rows(self, query: str, *values: object) -> list[Any]:
        if not self.file.exists():
            return []
        with self._open() as database:
            return database.execute(query, values).fetchall()

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        try:
            home().mkdir(mode=0o700, parents=True, exist_ok=True)
            self.file.parent.mkdir(mode=0o700, exist_ok=True)
            with self._lock, closing(sqlite3.connect(self.file, timeout=_WAIT_SECONDS)) as database:
                [version] = database.execute("PRAGMA user_version").fetchone()
                if version > _VERSION:
                    raise NdnpError(f"{self.file}: A later ndnp wrote this review. Upgrade ndnp.")
                if not version:
                    database.executescript(_TABLES)
                with database:
                    yield database
        except (OSError, sqlite3.OperationalError) as error:
            raise NdnpError(
                f"{self.file}: The review cannot be opened or saved: {error}."
            ) from error
        except sqlite3.Error as error:
            raise self._damaged(error) from error

    def _damaged(self, error: Exception) -> NdnpError:
        advice = "Move the file away, and import a review that you exported."
        return NdnpError(f"{self.file}: The review is damaged ({error}). {advice}")


def all_stores() -> Iterator[Store]:
    """Every review on this computer that can be read."""
    for file in sorted((home() / "reviews").glob("*.sqlite")):
        store = Store("")
        store.file = file
        with suppress(NdnpError):
            store.identity = store.fact("batch")
            yield store


def read_verdict(given: Any) -> Verdict:
    """From JSON that may be anyone's. Raises `ValueError`."""
    try:
        about = {each.name: given["subject"][each.name] for each in fields(Subject)}
        texts, lists = ({name: given[name] for name in names} for names in (_TEXTS, _LISTS))
        words = [*texts.values(), *(v for name, v in about.items() if name != "page")]
        words += (word for each in lists.values() for word in each)
        is_sound = all(isinstance(each, list) for each in lists.values())
        is_sound &= all(isinstance(word, str) for word in words) and type(about["page"]) is int
        if not (is_sound and texts["state"] in STATES and texts["id"].isalnum()):
            raise ValueError("a verdict holds a value of the wrong kind")
        datetime.fromisoformat(texts["time"])
        tuples: dict[str, Any] = {name: tuple(each) for name, each in lists.items()}
        return Verdict(subject=Subject(**about), **texts, **tuples)
    except (KeyError, TypeError) as error:
        raise ValueError("a verdict is not complete") from error


def _text(value: str) -> str:
    """A path may hold what SQLite's text cannot."""
    return json.dumps(value)
