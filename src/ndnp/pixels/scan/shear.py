"""Rows that have slipped sideways, as they do after bytes are lost from the pixels."""

from collections.abc import Iterator
from math import atan2, degrees

import numpy as np
from PIL import Image

from ndnp.pixels.scan.excerpt import Levels, levels, smoothed

_AT_A_TIME = 256
#: How well two rows must match once one is moved back, and how many such pairs are tried.
_MATCH, _TRIED = 0.35, 8
#: What the match of the rows and the gain of the columns must add up to.
_CERTAIN = 0.65
#: The page is cut into so many bands, to follow its columns.
_BANDS = 100
#: In so many bands, print must run off the right edge and go on at the left.
_WRAPPED = 8
_SMALLEST = 2 * _BANDS


def find_slip(rows: Image.Image) -> int | None:
    """A row from which the page goes on as before, but moved sideways and wrapped around."""
    if min(rows.size) < _SMALLEST:
        return None
    breaks = [each for top in range(0, rows.height - 2, _AT_A_TIME) for each in _breaks(rows, top)]
    bands = levels(rows.resize((rows.width, _BANDS), Image.Resampling.BOX))
    columns = smoothed(bands, 2, 1) - smoothed(bands, 24, 1)
    for match, row, shift in sorted(breaks, reverse=True)[:_TRIED]:
        band = row * _BANDS // rows.height
        gain = sum(_column_gain(columns, band, shift, reach) for reach in (1, 3, 10)) / 3
        if gain > 0.04 and match + gain > _CERTAIN and _happens_once(rows, row, shift):
            return row
    return _wraps_from(rows)


def slant(rows: Image.Image, narrowing: int) -> float:
    """By how many degrees the columns lean, counterclockwise, if every row has slipped a little."""
    if min(rows.size) < _SMALLEST:
        return 0
    stored = np.asarray(rows)
    # Neighboring rows show a great slip, and rows some lines apart a slight one.
    for apart in (1, max(rows.height // 100, 8)):
        tops = np.linspace(0, rows.height - apart - 1, 256).astype(int)
        upper, lower = (_sharp(stored[tops + each].astype(np.float32)) for each in (0, apart))
        match = _at_every_shift(upper, lower).mean(0)
        shift = (int(match.argmax()) + rows.width // 2) % rows.width - rows.width // 2
        if abs(shift) > 1 and match[shift] > max(2 * match[0], 6 * match.std()):
            return degrees(atan2(shift * narrowing, apart))
    return 0


def _wraps_from(rows: Image.Image) -> int | None:
    """Bytes that are lost between two lines leave no break, but each row ends in the next."""
    height = (rows.height - 2) // _BANDS
    left, right = (
        np.diff(levels(rows.crop((x, y, x + 1, y + height * _BANDS + 1)))[:, 0]).reshape(_BANDS, -1)
        for x, y in ((0, 1), (rows.width - 1, 0))
    )
    shared, first, second = (left * right).mean(1), (left**2).mean(1), (right**2).mean(1)
    is_printed = np.minimum(first, second) > 50
    wrapped = np.flatnonzero(is_printed & (shared > 0.4 * np.sqrt(first * second)))
    # Where print is merely cut off at both edges, the two agree only here and there.
    if len(wrapped) < max(_WRAPPED, is_printed.sum() / 2):
        return None
    return int(wrapped[0]) * height


def _breaks(rows: Image.Image, top: int) -> Iterator[tuple[float, int, int]]:
    """The match, the row and the shift, wherever two rows match only once one is moved."""
    marks = _marks(rows, top, top + _AT_A_TIME + 2)
    # The loss falls within a row, so each is compared with the next but one.
    upper, lower = marks[:-2], marks[2:]
    shared, first, second = (
        np.einsum("ij,ij->i", *pair) for pair in ((upper, lower), (upper, upper), (lower, lower))
    )
    unlike = np.flatnonzero(shared < 0.2 * np.sqrt(first * second))
    for row, match in zip(unlike, _at_every_shift(upper[unlike], lower[unlike]), strict=True):
        shift = int(match.argmax())
        if match[shift] > _MATCH and 4 < shift < rows.width - 4:
            # The corner of a picture or a slanting rule would match in one place only.
            shares = [
                each.sum() for each in np.array_split(np.roll(upper[row], shift) * lower[row], 8)
            ]
            if sum(share > sum(shares) / 20 for share in shares) >= 3:
                yield float(match[shift]), top + int(row) + 1, shift


def _happens_once(rows: Image.Image, row: int, shift: int) -> bool:
    """Along a slanting rule or hatching, the rows before or after have moved just as far."""
    marks = _marks(rows, row - 3, row + 4)
    matches = _at_every_shift(marks[:-2], marks[2:])[[0, -1]]
    return bool(matches[:, shift].max() < 0.2 < matches[:, 0].max())


def _column_gain(columns: Levels, band: int, shift: int, reach: int) -> float:
    """How much better the rules and gutters on both sides of a band meet, once moved back."""
    above, below = columns[max(band - reach, 0) : band], columns[band + 1 :][:reach]
    match = _at_every_shift(above.sum(0), below.sum(0))
    moved, unmoved = (match.take(range(at - 2, at + 3), mode="wrap").max() for at in (shift, 0))
    return float(moved - unmoved)


def _marks(rows: Image.Image, top: int, bottom: int) -> Levels:
    return _sharp(levels(rows.crop((0, top, rows.width, min(bottom, rows.height)))))


def _sharp(rows: Levels) -> Levels:
    """Strokes and rules, without the shading."""
    return np.roll(rows, -1, 1) - np.roll(rows, 1, 1)


def _at_every_shift(upper: Levels, lower: Levels) -> Levels:
    """For each pair of rows, the correlation at each distance that the lower may have moved."""
    cross = np.fft.rfft(upper).conj() * np.fft.rfft(lower)
    first, second = ((each * each).sum(-1, keepdims=True) for each in (upper, lower))
    return np.asarray(
        np.fft.irfft(cross, upper.shape[-1]) / np.sqrt(first * second + 1), np.float32
    )
