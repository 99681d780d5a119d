"""Stretches of a master that hold one value, as a failed copy leaves them, found as it is hashed.

A black border or a white margin is such a stretch too. Lost data differs in how it begins: at a
sector boundary, in the middle of a row, and under a row that holds a picture.
"""

import re
from dataclasses import dataclass

#: A failed copy leaves zeros, and erased flash memory leaves ones.
_FILLS = (0, 255)
_OTHER = {fill: re.compile(b"[^%s]" % re.escape(bytes([fill]))) for fill in _FILLS}
_SECTOR = 512
_SHORTEST = 4096
#: Every so many bytes are looked at first, which rules out nearly every piece at little cost.
_STRIDE = 1021
#: A pixel within this many levels of the fill could be part of the same border.
_NEAR = 40
_MOST_STRETCHES = 200


@dataclass(slots=True)
class Stretch:
    """Offsets are in the file."""

    fill: int
    start: int
    end: int
    #: The share of the row's worth of pixels before it that are far from its value.
    contrast: float
    #: Whether the pixels just before it, and those above its first ones, are far from its value.
    begins_sharply: bool


class HoleFinder:
    """Is shown a file piece by piece. Its image is `size` bytes from `start`, `row` to a row."""

    def __init__(self, start: int, size: int, row: int) -> None:
        self.start, self.end, self.row = start, start + size, row
        self.stretches: list[Stretch] = []
        self._least = max(row, _SHORTEST)
        self._tail = b""

    def take(self, position: int, piece: bytes | memoryview) -> None:
        probes = bytes(piece[::_STRIDE])
        for fill in _FILLS:
            is_open = any(s.fill == fill and s.end == position for s in self.stretches[-2:])
            if is_open or bytes([fill]) * (self._least // _STRIDE - 1) in probes:
                self._search(fill, position - len(self._tail), self._tail + bytes(piece))
        self._tail = (self._tail + bytes(piece[-2 * self._least :]))[-2 * self._least :]

    def is_cut_off(self, stretch: Stretch) -> bool:
        """Whether it begins as only lost data does."""
        at_a_sector = stretch.start % _SECTOR <= 1 or -stretch.start % _SECTOR <= 2
        is_hole = stretch.end < self.end and stretch.contrast > 0.5
        # Whole blocks are lost, wherever they were written. A black band is of whole rows.
        length = stretch.end - stretch.start
        in_blocks = length % _SHORTEST <= 2 < length % self.row and not stretch.fill
        if is_hole and (in_blocks or (at_a_sector and stretch.end % _SECTOR <= 2)):
            return True
        return at_a_sector and self.begins_in_a_row(stretch)

    def begins_in_a_row(self, stretch: Stretch) -> bool:
        """Whether it breaks into a row of the picture. An edge that is all but level may too."""
        in_row = (stretch.start - self.start) % self.row
        mid_row = self.row // 50 < in_row < self.row - self.row // 50
        return mid_row and stretch.begins_sharply and stretch.contrast > 0.5

    def _search(self, fill: int, offset: int, data: bytes) -> None:
        at, end = max(self.start - offset, 0), min(self.end - offset, len(data))
        last = next((each for each in reversed(self.stretches) if each.fill == fill), None)
        if last and last.end >= offset + at:
            at = self._end_of(fill, data, last.end - offset, end)
            last.end = offset + at
        run = bytes([fill]) * self._least
        while (at := data.find(run, at, end)) >= 0 and len(self.stretches) < _MOST_STRETCHES:
            before = data[max(at - self.row, self.start - offset, 0) : at]
            edge = max(self.row // 100, 4)
            sharply = min(_far(before[:edge], fill), _far(before[-edge:], fill)) > 0.5
            stop = self._end_of(fill, data, at, end)
            stretch = Stretch(fill, offset + at, offset + stop, _far(before, fill), sharply)
            self.stretches.append(stretch)
            at = stop

    @staticmethod
    def _end_of(fill: int, data: bytes, at: int, end: int) -> int:
        other = _OTHER[fill].search(data, at, end)
        return other.start() if other else max(end, at)


def _far(pixels: bytes, fill: int) -> float:
    near = bytes(range(_NEAR)) if fill == 0 else bytes(range(256 - _NEAR, 256))
    return len(pixels.translate(None, near)) / len(pixels) if pixels else 0
