"""Reading a file from its start to its end in bounded memory, and the faults that end a reading."""

from collections.abc import Callable, Iterator

from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError
from ndnp.formats.base import Examination

_BUFFER = 1 << 16


class BrokenError(FaultError):
    """The file's structure cannot be followed any further."""


def broken(rule: str, message: str, offset: int | None = None) -> BrokenError:
    return BrokenError(Fault(rule, message, offset=offset))


def truncated(rule: str, size: int, needed: int) -> BrokenError:
    message = f"The file is cut short: it has {size:,} bytes, but needs at least {needed:,}."
    expected, found = f"at least {needed:,} bytes", f"{size:,}"
    return BrokenError(Fault(rule, message, offset=size, expected=expected, found=found))


def until_broken(read: Callable[[Examination], None]) -> Examination:
    """What `read` finds. A break makes the file not well-formed, and keeps what came before."""
    found = Examination()
    try:
        read(found)
    except BrokenError as error:
        found.well_formed = False
        found.add(error.fault)
    return found


def stray(count: int) -> str:
    return f"{count:,} stray byte{'s' * (count != 1)}"


def legible(data: bytes) -> str | None:
    """Text of no stated encoding, up to its first NUL."""
    data = data.partition(b"\0")[0]
    try:
        return data.decode().strip() or None
    except UnicodeDecodeError:
        return data.decode("latin-1").strip() or None


class Cursor:
    """`rule` is the one that is broken if the file ends too soon."""

    def __init__(self, source: Source, rule: str, offset: int = 0) -> None:
        self.offset = offset
        self._source, self._rule = source, rule
        self._start, self._buffer = 0, b""

    @property
    def left(self) -> int:
        return self._source.size - self.offset

    def require(self, length: int) -> None:
        if length > self.left:
            raise truncated(self._rule, self._source.size, self.offset + length)

    def take(self, length: int) -> bytes:
        at = self.offset - self._start
        if at + length > len(self._buffer):
            self.require(length)
            kept = self._buffer[at:]
            more = self._source.peek(self.offset + len(kept), max(length - len(kept), _BUFFER))
            self._start, self._buffer, at = self.offset, kept + more, 0
        self.offset += length
        return self._buffer[at : at + length]

    def pieces(self, length: int) -> Iterator[bytes]:
        self.require(length)
        for start in range(0, length, _BUFFER):
            yield self.take(min(_BUFFER, length - start))
