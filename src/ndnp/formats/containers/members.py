"""A file inside an archive, as a `Source` that any format module can read."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Any

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault
from ndnp.formats.base import Examination

#: Gives the bytes at an offset; fewer than asked for only at the end.
ReadAt = Callable[[int, int], bytes]

#: A member up to this size is expanded once, into memory.
_SMALL = 4 * limits.MB


@dataclass(frozen=True, slots=True)
class Member:
    #: Empty where the archive has one member, which takes its name from the archive's.
    name: str
    size: int
    #: None if it cannot be read; `fault` then says why.
    reader: Callable[[], ReadAt] | None
    fault: Fault | None = None

    def open(self) -> Source:
        assert self.reader
        read = self.reader()
        if self.size <= _SMALL:
            return Source.of(read(0, self.size))
        return _LargeMember(as_file(read, self.size), self.size)


def window(source: Source, start: int, size: int) -> ReadAt:
    return lambda offset, length: source.peek(start + offset, min(length, size - offset))


def check_name(name: str, found: Examination, offset: int) -> None:
    """Judged as Windows would read the path, which is the stricter way."""
    path = PureWindowsPath(name)
    if path.anchor or ".." in path.parts:
        message = f"Unpacked, “{name[:200]}” would land outside the folder chosen for it."
        found.remark("archive.irregular", message, offset=offset)


class _LargeMember(Source):
    """A small archive may hold a huge member, so less of one is kept than of a file on disk."""

    def read_at(self, offset: int, length: int) -> bytes:
        return self.peek(offset, length)

    def read_all(self, limit: int) -> bytes:
        return super().read_all(min(limit, limits.MEMBER_BYTES))


class _Window(io.RawIOBase):
    def __init__(self, read_at: ReadAt, size: int) -> None:
        self._read_at, self._size, self._offset = read_at, size, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        target = offset + (0, self._offset, self._size)[whence]
        if target < 0:
            raise OSError("before the start of the file")
        self._offset = target
        return target

    def read(self, size: int | None = -1) -> bytes:
        left = max(self._size - self._offset, 0)
        length = left if size is None or size < 0 else min(size, left)
        data = self._read_at(self._offset, length) if length else b""
        self._offset += len(data)
        return data

    def readinto(self, buffer: Any) -> int:
        data = self.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


def as_file(read_at: ReadAt, size: int) -> Any:
    return _Window(read_at, size)
