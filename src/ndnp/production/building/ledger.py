"""What a build has written, so that another run can go on from there and harms nothing else.

While a build is unfinished its ledger lies in the batch. Then it goes to the user's own folder.
"""

import hashlib
import json
import posixpath
from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path

from ndnp.batch import names
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError
from ndnp.files.settings import home
from ndnp.files.windows import is_there, reachable, resolved
from ndnp.files.writing import remove_unfinished, write_atomic
from ndnp.production.writers.records import now

BUILDING = ".ndnp-building"


class Ledger:
    """A line of JSON for each step. The last may be cut short, and then counts for nothing."""

    def __init__(self, root: Path) -> None:
        self._root, self._file = root, root / BUILDING
        name = hashlib.sha256(ascii(str(resolved(root))).encode()).hexdigest()[:24]
        self._kept = home() / "builds" / f"{name}.jsonl"
        #: When the build began, which each METS gives as its date.
        self.created = now()
        self._planned: set[str] = set()
        #: For each file: what it was made from, its size and its time.
        self._written: dict[str, list[object]] = {}

    def open(self, planned: Collection[str]) -> None:
        """Refuses a folder with anything but an earlier build in it, or one that has changed."""
        is_unfinished = is_there(self._file)
        self._read(self._file if is_unfinished else self._kept)
        there = [path for path, _ in Tree(self._root).walk(apart=()) if not _is_aside(path)]
        for path in there:
            if path not in self._planned or not (is_unfinished or self._is_as_written(path)):
                raise NdnpError(
                    f"{self._root} is not empty: it holds {path}, which this build did not write, "
                    "or which has changed since. Name a new or empty folder."
                )
        self.created = self.created if there else now()
        lines = [
            {"created": self.created, "planned": sorted({*there, *planned})},
            {"written": {path: self._written[path] for path in there if path in self._written}},
        ]
        write_atomic(self._file, "".join(f"{json.dumps(line)}\n" for line in lines).encode())
        remove_unfinished(self._root, below=True)
        for path in set(there) - set(planned):
            self.remove(path)

    def has(self, paths: Sequence[str], recipe: str) -> bool:
        return all(self._is_as_written(p) and self._written[p][0] == recipe for p in paths)

    def note(self, paths: Sequence[str], recipe: str) -> None:
        written = {path: [recipe, *self._stamp(path)] for path in paths}
        self._written |= written
        with reachable(self._file).open("a", encoding="ascii") as file:
            file.write(json.dumps({"written": written}) + "\n")

    def remove(self, path: str) -> None:
        reachable(self._root / path).unlink(missing_ok=True)
        with suppress(OSError):
            while path := posixpath.dirname(path):
                reachable(self._root / path).rmdir()

    def close(self) -> None:
        # Without this copy the batch is whole all the same, but cannot be built over.
        with suppress(OSError, NdnpError):
            reachable(self._kept.parent).mkdir(parents=True, exist_ok=True)
            write_atomic(self._kept, reachable(self._file).read_bytes())
        reachable(self._file).unlink()

    def _read(self, file: Path) -> None:
        with suppress(OSError, ValueError, AttributeError, TypeError):
            for line in map(json.loads, reachable(file).read_bytes().splitlines()):
                self.created = str(line.get("created", self.created))
                self._planned.update(line.get("planned", ()))
                self._written.update(line.get("written", {}))

    def _is_as_written(self, path: str) -> bool:
        with suppress(OSError):
            return path in self._written and self._written[path][1:] == self._stamp(path)
        return False

    def _stamp(self, path: str) -> list[int]:
        status = reachable(self._root / path).stat()
        return [status.st_size, status.st_mtime_ns]


def _is_aside(path: str) -> bool:
    name = posixpath.basename(path)
    return path == BUILDING or names.is_litter(name) or names.is_system_folder(name)
