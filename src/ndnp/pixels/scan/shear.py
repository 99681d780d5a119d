"""Rows that have slipped sideways, as they do after bytes are lost from the pixels."""

from math import atan2, degrees
from typing import NamedTuple

import numpy as np
from PIL import Image

from ndnp.pixels.scan.excerpt import Levels, levels

_BAND = 512
#: How many of the sharpest breaks between rows are tried.
_TRIED = 24
#: How well two rows must match once one is moved back.
_MATCH = 0.55
_SMALLEST = 128


class Slip(NamedTuple):
    row: int
    #: In pixels of the narrowed rows.
    distance: int


def find_slip(rows: Image.Image) -> Slip | None:
    """A row from which the page goes on as before, but moved sideways and wrapped around."""
    if min(rows.size) < _SMALLEST:
        return None
    # The loss falls within a row, so each is compared with the next but one.
    alike = np.concatenate(
        [
            _correlation((band := _marks(rows, top, top + _BAND + 2))[:-2], band[2:])
            for top in range(0, rows.height - 2, _BAND)
        ]
    )
    drop = np.minimum(alike[:-4], alike[4:]) - alike[2:-2]
    for row in sorted(int(each) + 3 for each in np.argsort(-drop)[:_TRIED]):
        above, _, below = _marks(rows, row - 1, row + 2)
        match = _at_every_shift(above, below)
        shift = int(match.argmax())
        distance = min(shift, rows.width - shift)
        is_moved = distance > 1 and match[shift] > max(_MATCH, match[0] + 0.3)
        if is_moved and _columns_move(rows, row, shift):
            return Slip(row + 1, distance)
    return None


def slant(rows: Image.Image, narrowing: int) -> float | None:
    """By how many degrees the columns lean, counterclockwise, if every row has slipped a little."""
    if min(rows.size) < _SMALLEST:
        return None
    # Neighboring rows show a great slip, and rows some lines apart a slight one.
    for apart in (1, max(rows.height // 100, 8)):
        tops = np.linspace(0, rows.height - apart - 1, 256).astype(int)
        upper, lower = (_marks_of(rows, tops + each) for each in (0, apart))
        match = _at_every_shift(upper, lower)
        shift = (int(match.argmax()) + rows.width // 2) % rows.width - rows.width // 2
        if abs(shift) > 1 and match[shift] > max(2 * match[0], 6 * match.std()):
            return degrees(atan2(shift * narrowing, apart))
    return 0


def _columns_move(rows: Image.Image, row: int, shift: int) -> bool:
    """Whether the rules and gutters go with it, unlike with the slanting edge of a picture."""
    reach = rows.height // 50
    above = _marks(rows, max(row - reach, 0), row).mean(0)
    below = _marks(rows, row + 1, row + 1 + reach).mean(0)
    match = _at_every_shift(above, below)
    return bool(match[shift] > max(match[0] + 0.15, 0.8 * match.max()))


def _marks(rows: Image.Image, top: int, bottom: int) -> Levels:
    return _sharp(levels(rows.crop((0, top, rows.width, min(bottom, rows.height)))))


def _marks_of(rows: Image.Image, numbers: Levels) -> Levels:
    return _sharp(np.concatenate([levels(rows.crop((0, y, rows.width, y + 1))) for y in numbers]))


def _sharp(rows: Levels) -> Levels:
    """Strokes and rules, without the shading."""
    return np.roll(rows, -1, 1) - np.roll(rows, 1, 1)


def _correlation(upper: Levels, lower: Levels) -> Levels:
    shared, first, second = (
        np.einsum("ij,ij->i", *pair) for pair in ((upper, lower), (upper, upper), (lower, lower))
    )
    correlation: Levels = shared / np.sqrt(first * second + 1)
    return correlation


def _at_every_shift(upper: Levels, lower: Levels) -> Levels:
    """The correlation, for each distance that `lower` may have moved to the right."""
    cross = np.atleast_2d(np.fft.rfft(upper).conj() * np.fft.rfft(lower)).sum(0)
    scale = np.sqrt((upper * upper).sum() * (lower * lower).sum() + 1)
    match: Levels = np.fft.irfft(cross, upper.shape[-1]) / scale
    return match
