"""Whether a page's files are still those that were looked at.

A verdict notes each file's size and time, which costs nothing. Their digests follow when the
reviewer pauses, and settle the matter where a copy or a correction has given a file a new time.
"""

import os
import posixpath
import threading
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Self

from ndnp.batch.model import Page, Target
from ndnp.batch.paths import inside
from ndnp.errors import NdnpError
from ndnp.files.windows import reachable
from ndnp.findings import FaultError
from ndnp.limits import MB
from ndnp.review.digests import take_digests
from ndnp.review.identity import batch_identity
from ndnp.review.store import Digests, Store

#: exFAT keeps times to 10 ms, and FAT to 2 s.
_COARSE_NS, _SLACK_NS = 10**7, 2 * 10**9
_PAUSE_SECONDS = 0.5
_SMALL = 12 * MB


@dataclass(frozen=True, slots=True)
class File:
    path: str
    size: int
    modified: int
    #: The folder that the path starts from, if not the one that is open.
    root: Path | None = None

    @classmethod
    def find(cls, root: Path, path: str) -> Self | None:
        with suppress(OSError, ValueError):
            status = os.stat(reachable(root / path))  # noqa: PTH116
            return cls(path, status.st_size, status.st_mtime_ns)
        return None

    @classmethod
    def read(cls, stamp: str) -> Self:
        """From what `stamp` gave."""
        with suppress(ValueError):
            name, size, modified = stamp.rsplit(" ", 2)
            return cls(name, int(size), int(modified))
        return cls(stamp, -1, 0)

    @property
    def name(self) -> str:
        return posixpath.basename(self.path).casefold()

    @property
    def stamp(self) -> str:
        return f"{self.name} {self.size} {self.modified}"

    def is_untouched(self, before: "File") -> bool:
        apart = abs(self.modified - before.modified)
        is_rounded = not (self.modified % _COARSE_NS and before.modified % _COARSE_NS)
        return self.size == before.size and (apart < 100 or (is_rounded and apart <= _SLACK_NS))


@dataclass(slots=True)
class Allowance:
    """How many bytes may be read while someone waits."""

    left: int

    def spend(self, size: int) -> bool:
        is_enough = size <= self.left
        self.left -= size * is_enough
        return is_enough


class Evidence:
    def __init__(self, root: Path, store: Store, is_busy: Callable[[], bool]) -> None:
        self._root, self._store, self._is_busy = root, store, is_busy
        self._known: dict[str, Digests] | None = None
        self._store_as_read: File | None = None
        #: Files to read, by the name of their digests: those that a verdict waits on; small ones,
        #: which a correction rewrites; and masters.
        self._queues: tuple[dict[str, File], ...] = ({}, {}, {})
        self._reader: threading.Thread | None = None
        self._lock, self._reading = threading.Lock(), threading.RLock()
        self._closed = threading.Event()

    @property
    def waiting(self) -> int:
        return sum(map(len, self._queues))

    def files(self, page: Page | None) -> list[File]:
        """Those that are there."""
        paths = (link.path for link in (page.files if page else ()) if link.path)
        return [file for path in paths if (file := File.find(self._root, path))]

    def keep_before_rewriting(self, paths: Iterable[str]) -> None:
        """Take the digests of those that were judged, so that their pages are known afterward."""
        files: dict[tuple[str, int], list[File]] = {}
        for file in filter(None, (File.find(self._root, path) for path in paths)):
            files.setdefault((file.name, file.size), []).append(file)
        for _, verdict in self._store.verdicts():
            for old in map(File.read, verdict.files):
                for file in files.get((old.name, old.size), ()):
                    key = _key(verdict.anchor, old)
                    if file.is_untouched(old) and key not in self._all():
                        self._take(key, file)

    def keep(self, anchor: str, files: Sequence[File], allowance: Allowance) -> None:
        for file in files:
            self._digests(anchor, file, allowance, queue=1)

    def holds(
        self,
        then: tuple[str, Sequence[str]],
        now: tuple[str, Sequence[File]],
        was_corrected: bool,
        allowance: Allowance,
    ) -> bool | None:
        """Each side is an anchor with its files. None until the digests can tell."""
        before = {file.name: file for file in map(File.read, then[1])}
        if set(before) != {file.name for file in now[1]}:
            return False
        answer: bool | None = True
        for file in now[1]:
            old = before[file.name]
            if file.is_untouched(old):
                self._digests(then[0], File(file.path, old.size, old.modified), None, queue=1)
                continue
            if file.size != old.size and not was_corrected:
                return False
            if (seen := self._recorded(_key(then[0], old))) is None:
                if (original := self._original(file.path, old)) is None:
                    return False
                seen = self._digests(then[0], original, allowance, queue=0)
            present = self._digests(now[0], file, allowance, queue=0)
            if seen is None or present is None:
                answer = None
            elif present.whole != seen.whole and not (was_corrected and present.scan == seen.scan):
                return False
        return answer

    def reload(self) -> None:
        self._known = None
        vars(self).pop("_other_copies", None)

    @contextmanager
    def resting(self) -> Iterator[None]:
        """Hold no file open, as Windows cannot move one that is."""
        with self._reading:
            yield

    def close(self) -> None:
        self._closed.set()

    def _all(self) -> dict[str, Digests]:
        if (known := self._known) is None:
            known = self._known = self._store.digests()
        return known

    def _recorded(self, key: str) -> Digests | None:
        """Another viewer, or a correction, may have taken them meanwhile."""
        if key not in self._all():
            store = File.find(self._store.file.parent, self._store.file.name)
            if store != self._store_as_read:
                self._store_as_read, self._known = store, None
        return self._all().get(key)

    @cached_property
    def _other_copies(self) -> list[Path]:
        roots = (root for folder in self._store.folders() for root in (folder, folder / "data"))
        return [root for root in roots if root != self._root and File.find(root, "")]

    def _original(self, path: str, old: File) -> File | None:
        """The very file that was judged, if it still lies where the review was made."""
        for root in self._other_copies:
            if (file := File.find(root, path)) and file.is_untouched(old):
                return replace(old, path=path, root=root)
        return None

    def _digests(
        self, anchor: str, file: File, allowance: Allowance | None, queue: int
    ) -> Digests | None:
        key = _key(anchor, file)
        if key in self._all():
            return self._all()[key]
        if allowance and allowance.spend(file.size):
            return self._take(key, file)
        with self._lock:
            self._queues[queue + (queue and file.size > _SMALL)][key] = file
            if self._reader is None:
                self._reader = threading.Thread(target=self._read_on, daemon=True)
                self._reader.start()
        return None

    def _take(self, key: str, file: File) -> Digests | None:
        with suppress(FaultError, OSError):
            real = inside(file.root or self._root, file.path)
            digests, status = take_digests(real), reachable(real).stat()
            if File(file.path, status.st_size, status.st_mtime_ns).is_untouched(file):
                self._store.add(digests=[(key, digests)])
                self._all()[key] = digests
                return digests
        return None

    def _read_on(self) -> None:
        self._closed.wait(_PAUSE_SECONDS)
        while not self._closed.is_set():
            if self._is_busy():
                self._closed.wait(_PAUSE_SECONDS)
                continue
            with self._lock:
                if not (queue := next(filter(None, self._queues), None)):
                    self._reader = None
                    return
                key, file = next(iter(queue.items()))
            with self._reading, suppress(NdnpError):
                if key not in self._all():
                    self._take(key, file)
            with self._lock:
                del queue[key]


def keep_reviews(root: Path, paths: Iterable[str]) -> None:
    """Before files are rewritten. A review that cannot be read stops no correction."""
    batch_of = cache(lambda folder: batch_identity(Target(root / folder, "", "folder")))
    by_batch = defaultdict(list)
    for path in paths:
        by_batch[batch_of(posixpath.dirname(path))].append(path)
    for batch, own in by_batch.items():
        with suppress(NdnpError, OSError):
            Evidence(root, Store(batch), lambda: False).keep_before_rewriting(own)


def _key(anchor: str, file: File) -> str:
    return f"{anchor} {file.stamp}".encode(errors="replace").decode()
