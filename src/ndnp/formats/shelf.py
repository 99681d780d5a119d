"""The DTDs and schemas that an XML file may use: those beside it, and those in one chosen folder.

Nothing else is ever opened for a document, whatever it names.
"""

import os
import posixpath
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from ndnp import limits
from ndnp.files.source import read_file, read_head
from ndnp.findings import FaultError

#: Gives the file at a path relative to some folder, or None.
Reader = Callable[[str], bytes | None]

BESIDE, CHOSEN = "beside", "chosen"
_TARGET = re.compile(rb"""<(?:\w+:)?schema\s[^<>]*?\btargetNamespace\s*=\s*["']([^"']*)""")


class Held(NamedTuple):
    #: `BESIDE` or `CHOSEN`, and the path from that folder.
    place: str
    path: str
    data: bytes


def folder_reader(folder: Path) -> Reader:
    def read(name: str) -> bytes | None:
        try:
            path = (folder / name).resolve()
            inside = path.is_relative_to(folder.resolve())
            return read_file(path, limits.SETTINGS_BYTES) if inside else None
        except (FaultError, OSError, RuntimeError, ValueError):
            return None

    return read


@dataclass(frozen=True, slots=True)
class Shelf:
    beside: Reader | None = None
    chosen: Path | None = None

    def named(self, location: str, place: str = BESIDE, origin: str = "") -> Iterator[Held]:
        """What a location in the file `origin` may mean, the likeliest first."""
        location = unquote(location).replace("\\", "/")
        folder, name = posixpath.dirname(origin), posixpath.basename(location)
        paths = [(place, posixpath.join(folder, each)) for each in (location, name)]
        alike = [path for path, _ in self._index() if posixpath.basename(path) == name]
        alike.sort(key=lambda path: -len(set(path.split("/")) & set(location.split("/"))))
        for each in dict.fromkeys([*paths, (BESIDE, name), *((CHOSEN, path) for path in alike)]):
            yield from self._read(*each)

    def of_namespace(self, namespace: str) -> Iterator[Held]:
        for path, target in self._index():
            if namespace and target == namespace:
                yield from self._read(CHOSEN, path)

    def _read(self, place: str, path: str) -> Iterator[Held]:
        path = posixpath.normpath(path)
        # On Windows, even to look at a path such as //host/share would use the network.
        if path.startswith(("/", "../")) or ":" in path:
            return
        read = self.beside if place == BESIDE else self.chosen and folder_reader(self.chosen)
        if read and (data := read(path)) is not None:
            yield Held(place, path, data)

    def _index(self) -> list[tuple[str, str]]:
        return _index(self.chosen, self.chosen.stat().st_mtime_ns) if self.chosen else []


@lru_cache(maxsize=2)
def _index(folder: Path, _changed: int) -> list[tuple[str, str]]:
    """Each file with the namespace that it is a schema of, if any; later versions first."""
    index = []
    for path in (Path(place, name) for place, _, names in os.walk(folder) for name in names):
        head = read_head(path, 1 << 16) if path.suffix.lower() == ".xsd" else b""
        target = _TARGET.search(head.replace(b"\0", b""))
        index.append(
            (path.relative_to(folder).as_posix(), target[1].decode("latin-1") if target else "")
        )
    return sorted(index, reverse=True)
