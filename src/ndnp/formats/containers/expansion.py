"""Compressed data, read at any place without keeping what it expands to."""

import io
import zlib
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from ndnp.formats.containers.members import ReadAt

GZIP_MAGIC = b"\x1f\x8b"
_INPUT, _OUTPUT = 1 << 15, 1 << 18
#: Going back starts from the nearest bookmark. The recent ones are close; the others thin out.
_STEP, _RECENT, _LASTING = 1 << 20, 96, 128


class CorruptError(Exception):
    """Says what is wrong with compressed data, as the end of a sentence."""


@dataclass(slots=True)
class _Place:
    #: A decompressor of zlib, bz2 or lzma.
    decoder: Any
    consumed: int = 0
    produced: int = 0

    def copy(self) -> "_Place":
        return replace(self, decoder=self.decoder.copy())


class Expansion:
    def __init__(self, packed: ReadAt, decoder: Callable[[], Any], chained: bool = False) -> None:
        """With `chained`, one stream may follow another, as in gzip."""
        self._packed, self._decoder, self._chained = packed, decoder, chained
        self._place = _Place(decoder())
        self._recent: deque[_Place] = deque(maxlen=_RECENT)
        self._lasting: list[_Place] = []
        self._gap = self._next_mark = _STEP
        #: The last piece, which ends where `_place` stands.
        self._piece = b""
        self._input, self._input_start = b"", 0
        self.streams = 1

    @property
    def consumed(self) -> int:
        return self._place.consumed

    @property
    def finished(self) -> bool:
        return bool(self._place.decoder.eof)

    def read_at(self, offset: int, length: int) -> bytes:
        self._approach(offset)
        result = io.BytesIO()
        while result.tell() < length:
            start = offset + result.tell() - self._place.produced + len(self._piece)
            if start < len(self._piece):
                result.write(self._piece[start : start + length - result.tell()])
            elif not self.next_piece():
                break
        return result.getvalue()

    def next_piece(self) -> bytes:
        """Nothing at the end of the data, whether or not it is `finished`."""
        place = self._place
        while True:
            if place.decoder.eof:
                if not (self._chained and self._take(place.consumed).startswith(GZIP_MAGIC)):
                    return b""
                place.decoder = self._decoder()
                self.streams += 1
            wanted = getattr(place.decoder, "needs_input", True)
            data = self._take(place.consumed) if wanted else b""
            try:
                piece: bytes = place.decoder.decompress(data, _OUTPUT)
            except Exception as error:  # Each library has an error of its own.
                raise CorruptError(f"is corrupt ({str(error).rpartition(': ')[2]})") from error
            left = "unused_data" if place.decoder.eof else "unconsumed_tail"
            place.consumed += len(data) - len(getattr(place.decoder, left, b""))
            if piece:
                place.produced += len(piece)
                self._piece = piece
                self._mark()
                return piece
            if wanted and not (data or place.decoder.eof):
                return b""

    def _take(self, offset: int) -> bytes:
        at = offset - self._input_start
        if not 0 <= at <= len(self._input) - len(GZIP_MAGIC):
            self._input, self._input_start, at = self._packed(offset, _INPUT), offset, 0
        return self._input[at:]

    def _mark(self) -> None:
        place = self._place
        if place.produced < self._next_mark or not hasattr(place.decoder, "copy"):
            return
        self._next_mark = place.produced + _STEP
        self._recent.append(place.copy())
        if place.produced >= self._gap * (len(self._lasting) + 1):
            self._lasting.append(self._recent[-1])
        if len(self._lasting) == _LASTING:
            self._lasting, self._gap = self._lasting[1::2], self._gap * 2

    def _approach(self, offset: int) -> None:
        here = self._place.produced - len(self._piece)
        if here <= offset < here + _STEP:
            return
        marks = (mark for mark in (*self._recent, *self._lasting) if mark.produced <= offset)
        best = max(marks, key=lambda mark: mark.produced, default=None)
        if offset < here or (best and best.produced > self._place.produced):
            self._place, self._piece = best.copy() if best else _Place(self._decoder()), b""
            self._next_mark = self._place.produced + _STEP


def inflater() -> Any:
    return zlib.decompressobj(-zlib.MAX_WBITS)
