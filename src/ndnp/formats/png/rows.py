"""A PNG's image data, expanded a piece at a time and counted against its header."""

import zlib

from ndnp import limits
from ndnp.formats.base import Examination
from ndnp.formats.png.header import Header

#: For each pass of an interlaced image: its first column and row, and its steps across and down.
_PASSES = (
    (0, 0, 8, 8),
    (4, 0, 8, 8),
    (0, 4, 4, 8),
    (2, 0, 4, 4),
    (0, 2, 2, 4),
    (1, 0, 2, 2),
    (0, 1, 1, 2),
)
_LAST_FILTER = 4
_PIECE = 1 << 20


class Rows:
    def __init__(self, header: Header, found: Examination) -> None:
        self._found = found
        self._inflater = zlib.decompressobj()
        #: For each pass: where it starts and ends in the expanded data, and the bytes of a row.
        self._passes: list[tuple[int, int, int]] = []
        self._expanded = self._needed = 0
        self._fault: tuple[str, int] | None = None
        for left, top, across, down in _PASSES if header.interlaced else [(0, 0, 1, 1)]:
            columns = len(range(left, header.width, across))
            row = 1 + (columns * header.samples * header.depth + 7) // 8
            size = row * len(range(top, header.height, down)) if columns else 0
            self._passes.append((self._needed, self._needed + size, row))
            self._needed += size
        self._too_large = header.width * header.height > limits.PIXELS

    def take(self, data: bytes, offset: int) -> None:
        inflater = self._inflater
        while not (self._fault or self._too_large or inflater.eof or self._is_overfull):
            try:
                piece = inflater.decompress(data, _PIECE)
            except zlib.error as error:
                self._fault = f"is corrupt ({str(error).rpartition(': ')[2]})", offset
                return
            if not piece:
                return
            self._check_filters(piece, offset)
            self._expanded += len(piece)
            data = inflater.unconsumed_tail

    def finish(self, offset: int) -> None:
        """Called last, as a wrong checksum is the plainer account of the same damage."""
        found = self._found
        if self._too_large:
            found.checked = False
            message = f"The image has more than {limits.PIXELS:,} pixels, which were not checked."
            found.remark("pixels.too-large", message)
        elif self._fault:
            found.invalid("png.data", f"The image data {self._fault[0]}.", offset=self._fault[1])
        elif self._is_overfull:
            found.remark("png.irregular", "There is more image data than the image needs.")
        elif self._expanded < self._needed or not self._inflater.eof:
            found.invalid("png.data", "The image data breaks off before its end.", offset=offset)

    @property
    def _is_overfull(self) -> bool:
        return self._expanded > self._needed

    def _check_filters(self, piece: bytes, offset: int) -> None:
        at = self._expanded
        for start, end, row in self._passes:
            first = start - at if start >= at else (start - at) % row
            if end > at and max(piece[first : end - at : row], default=0) > _LAST_FILTER:
                self._fault = "has a row with a filter that PNG does not have", offset
