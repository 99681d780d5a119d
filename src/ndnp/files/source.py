"""A file that is read once, so that its digest is of the very bytes that were judged."""

import hashlib
import io
import os
import stat
import sys
from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Self

import xxhash

from ndnp.files.turns import reader
from ndnp.files.windows import cause_of, is_out_of_reach, patiently, reachable
from ndnp.findings import Fault, FaultError
from ndnp.limits import KEPT_TIFF_BYTES, MB

#: Large enough for a spinning disk's read-ahead, small enough to stay in the CPU's cache.
BLOCK = 1 << 20


def unreadable(error: OSError) -> FaultError:
    if isinstance(error, FileNotFoundError | NotADirectoryError) and not is_out_of_reach(error):
        return FaultError(Fault("file.missing", "The file is missing."))
    return FaultError(Fault("file.unreadable", f"The file cannot be read: {cause_of(error)}"))


class Source:
    """Random access for a format module, then one sequential pass for the digests.

    Blocks that a module asked for are kept, within a limit, and the pass takes those from memory.
    Every method raises `FaultError` where the file cannot be read.
    """

    def __init__(self, file: io.FileIO | io.BytesIO, size: int) -> None:
        self.size = size
        #: After `digests`, a quick hash of the ranges given to `mark_image`.
        self.fingerprint: str | None = None
        #: Is shown each piece, with its offset, as `digests` goes through the file.
        self.watcher: Callable[[int, bytes | memoryview], None] | None = None
        #: The digests that will be asked for, which `stream_hashing` takes on its way.
        self.algorithms: Collection[str] = ()
        self._taken: dict[str, str] = {}
        self._file = file
        self._blocks: dict[int, bytes] = {}
        self._whole: bytes | None = None
        self._image: list[tuple[int, int]] = []

    @classmethod
    def open(cls, path: Path) -> Self:
        # Without O_NONBLOCK, opening a FIFO waits for a writer.
        flags = os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0)
        path = reachable(path)
        try:
            if not stat.S_ISREG(path.stat().st_mode):
                what = "a folder" if path.is_dir() else "a pipe, socket or device"
                raise FaultError(Fault("file.not-regular", f"This is {what}, not a file."))
            file = io.FileIO(patiently(lambda: os.open(path, flags)))
            if sys.platform == "linux":
                with suppress(OSError):  # It is only advice, which some file systems refuse.
                    os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_SEQUENTIAL)
            return cls(file, os.fstat(file.fileno()).st_size)
        except OSError as error:
            raise unreadable(error) from error

    @classmethod
    def of(cls, data: bytes) -> Self:
        """Bytes that are in memory already, such as those embedded in another file."""
        source = cls(io.BytesIO(), len(data))
        source._whole = data
        return source

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def read_at(self, offset: int, length: int) -> bytes:
        """The bytes at an offset; fewer than asked for at the end of the file."""
        end = min(offset + length, self.size)
        if offset < 0 or end <= offset:
            return b""
        if self._whole is not None:
            return self._whole[offset:end]
        is_full = len(self._blocks) > KEPT_TIFF_BYTES // BLOCK + 1
        if is_full and offset - offset % BLOCK not in self._blocks:
            return self._read(offset, end - offset)
        parts = []
        for start in range(offset - offset % BLOCK, end, BLOCK):
            if start not in self._blocks:
                self._blocks[start] = self._read(start, min(BLOCK, self.size - start))
            parts.append(self._blocks[start][max(offset - start, 0) : end - start])
        return b"".join(parts)

    def peek(self, offset: int, length: int) -> bytes:
        """As `read_at`, but nothing is kept: for a module that walks a file of any size."""
        length = min(length, self.size - offset)
        if offset < 0 or length <= 0:
            return b""
        return self._read(offset, length) if self._whole is None else self.read_at(offset, length)

    def head(self, length: int) -> bytes:
        """The first bytes and no more, of a file that is only being identified."""
        return self._read(0, min(length, self.size))

    def read_all(self, limit: int) -> bytes:
        """The whole file, unless it is larger than the limit."""
        if self.size > limit:
            found, most = f"{self.size / MB:,.0f} MB", f"{limit / MB:,.0f} MB"
            message = f"The file is {found}; the limit for its kind is {most}."
            raise FaultError(
                Fault("file.too-large", message, expected=f"at most {most}", found=found)
            )
        if self._whole is None:
            self._whole = b"".join(self.stream()) if self._blocks else self._read(0, self.size)
            self._blocks.clear()
        return self._whole

    def read_ahead(self) -> None:
        """Take all of it into memory in one pass, so that the drive need not come back to it."""
        for start in range(0, self.size, BLOCK):
            self.read_at(start, 1)

    def mark_image(self, ranges: Iterable[tuple[int, int]]) -> None:
        """Name the (offset, length) ranges that hold image data, for `fingerprint`."""
        self._image = []
        for start, length in sorted(ranges):
            if self._image and start <= self._image[-1][1]:
                first, last = self._image[-1]
                self._image[-1] = (first, max(last, start + length))
            else:
                self._image.append((start, start + length))

    def stream(self) -> Iterator[bytes]:
        """The file from start to end, in pieces that are not kept."""
        return map(bytes, self._pieces())

    def stream_hashing(self) -> Iterator[bytes]:
        """As `stream`. If it is followed to its end, `digests` has nothing left to read."""
        return map(bytes, self._hashed(self.algorithms)) if self.algorithms else self.stream()

    def digests(self, algorithms: Iterable[str] = ("sha256",)) -> dict[str, str]:
        """Read what has not been read yet, and return a hex digest for each hashlib name."""
        names = list(algorithms)
        if not (self._taken and list(self._taken) == names):
            deque(self._hashed(names), maxlen=0)
        taken, self._taken = self._taken, {}
        return taken

    def _hashed(self, algorithms: Iterable[str]) -> Iterator[bytes | memoryview]:
        hashes = {name: hashlib.new(name, usedforsecurity=False) for name in algorithms}
        image, ranges, position = xxhash.xxh3_128(), self._image[::-1], 0
        for piece in self._pieces():
            for digest in hashes.values():
                digest.update(piece)
            if self.watcher:
                self.watcher(position, piece)
            end = position + len(piece)
            while ranges and ranges[-1][0] < end:
                first, last = ranges[-1]
                image.update(memoryview(piece)[max(first - position, 0) : last - position])
                if last > end:
                    break
                ranges.pop()
            position = end
            yield piece
        self.fingerprint = image.hexdigest() if self._image else None
        self._taken = {name: digest.hexdigest() for name, digest in hashes.items()}

    def _pieces(self) -> Iterator[bytes | memoryview]:
        """Each piece is good until the next is asked for: one buffer serves them all."""
        if self._whole is not None:
            yield self._whole
            return
        buffer, start = memoryview(bytearray(min(2 * BLOCK, self.size))), 0
        with reader().keeping_the_turn():
            while start < self.size:
                most = min(self.size - start, BLOCK if start + BLOCK in self._blocks else 2 * BLOCK)
                yield (piece := self._blocks.get(start) or self._fill(start, buffer[:most]))
                start += len(piece)

    def _read(self, offset: int, length: int) -> bytes:
        with self._reading(offset, length):
            data = self._file.read(length)
            while len(data) < length and (more := self._file.read(length - len(data))):
                data += more
        return data

    def _fill(self, offset: int, buffer: memoryview) -> memoryview:
        with self._reading(offset, len(buffer)):
            rest = buffer
            while rest and (count := self._file.readinto(rest)):
                rest = rest[count:]
        return buffer

    @contextmanager
    def _reading(self, offset: int, length: int) -> Iterator[None]:
        try:
            with reader().reading(length):
                self._file.seek(offset)
                yield
                shrank = self._file.tell() < offset + length
                grew = offset + length == self.size and self._file.read(1)
        except OSError as error:
            raise unreadable(error) from error
        if shrank or grew:
            raise FaultError(Fault("file.unreadable", "The file changed while it was being read."))


def read_file(path: Path, limit: int) -> bytes:
    """A whole file, with the guards of `Source`."""
    with Source.open(path) as source:
        return source.read_all(limit)


def read_head(path: Path, length: int) -> bytes:
    """The start of a file, to tell its kind by; nothing if it cannot be read."""
    try:
        with Source.open(path) as source:
            return source.head(length)
    except FaultError:
        return b""
