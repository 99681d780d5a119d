"""Following the chunks of a RIFF or IFF file without reading the sound in them."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError
from ndnp.formats.base import Examination
from ndnp.formats.cursor import broken, legible, stray, truncated

HEADER = 8
#: In RF64, this size says that the true one is in the ds64 chunk.
ELSEWHERE = 0xFFFFFFFF
_PRINTABLE = re.compile(rb"[ -~]{4}")
_LONGEST_TEXT = 2000


class Chunk(NamedTuple):
    name: str
    offset: int
    size: int

    @property
    def start(self) -> int:
        return self.offset + HEADER

    @property
    def end(self) -> int:
        return self.start + self.size


@dataclass(slots=True)
class Chunks:
    source: Source
    found: Examination
    order: Literal["little", "big"]
    #: The sizes that do not fit in a chunk's header, by its name.
    large: dict[str, int] = field(default_factory=dict)
    #: The first chunk of each name at the top level.
    first: dict[str, Chunk] = field(default_factory=dict)
    _count: int = 0

    def number(self, offset: int, length: int) -> int:
        return int.from_bytes(self.source.peek(offset, length), self.order)

    def data(self, chunk: Chunk, most: int) -> bytes:
        return self.source.peek(chunk.start, min(chunk.size, most))

    def text(self, chunk: Chunk, skipped: int = 0) -> str | None:
        return legible(self.data(chunk, skipped + _LONGEST_TEXT)[skipped:])

    def form(self, end: int, once: Collection[str], least: Mapping[str, int]) -> Iterator[Chunk]:
        """The file's chunks, but for repeats of those allowed `once`, and those too short."""
        for chunk in self.within(HEADER + 4, end):
            name, repeated = chunk.name, self.first.setdefault(chunk.name, chunk) is not chunk
            if repeated and name in once:
                self.invalid(f"There is more than one “{name}” chunk.", chunk)
            elif chunk.size < least.get(name, 0):
                message = f"The “{name}” chunk has {chunk.size} bytes, but needs {least[name]}."
                self.found.malformed("audio.chunk", message, offset=chunk.offset)
            else:
                yield chunk
        if (extra := self.source.size - end - end % 2) > 0:
            message = f"The recording is followed by {stray(extra)}."
            self.found.remark("audio.irregular", message, offset=end)

    def within(self, offset: int, end: int) -> Iterator[Chunk]:
        while offset < end:
            chunk = self._header(offset, end)
            if chunk.end > end:
                message = f"The “{chunk.name}” chunk is longer than the part that holds it."
                if chunk.size == ELSEWHERE:
                    message = f"The size of the “{chunk.name}” chunk was never filled in."
                raise broken("audio.structure", message, offset)
            # A chunk that is cut short may still say what the recording is.
            if chunk.end <= self.source.size or chunk.name in ("data", "SSND"):
                yield chunk
            offset = chunk.end + chunk.size % 2
            if min(offset, end) > self.source.size:
                raise truncated("audio.truncated", self.source.size, end)

    def invalid(self, message: str, chunk: Chunk) -> None:
        self.found.invalid("audio.chunk", message, offset=chunk.offset)

    def require(self, name: str, what: str) -> None:
        if name not in self.first:
            raise broken("audio.structure", f"The file has no “{name}” chunk, which {what}.")

    def _header(self, offset: int, end: int) -> Chunk:
        self._count += 1
        if self._count > limits.IMAGE_PARTS:
            message = f"The file has more than {limits.IMAGE_PARTS:,} chunks."
            raise FaultError(Fault("file.too-large", message, offset=offset))
        header = self.source.peek(offset, min(HEADER, end - offset))
        if len(header) < HEADER and end > self.source.size:
            raise truncated("audio.truncated", self.source.size, end)
        if len(header) < HEADER or not _PRINTABLE.match(header):
            message = "No chunk begins where the one before it ends: a size is wrong, or data lost."
            raise broken("audio.structure", message, offset)
        name, size = header[:4].decode(), int.from_bytes(header[4:], self.order)
        chunk = Chunk(name, offset, self.large.get(name, size) if size == ELSEWHERE else size)
        if " " in name.rstrip():
            self.invalid(f"The name of the chunk “{name}” has a space before its end.", chunk)
        return chunk
