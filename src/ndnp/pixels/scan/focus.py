"""How fine the detail of a scan is, and whether it was enlarged from a coarser one."""

from typing import Any

import numpy as np

from ndnp.pixels.scan.excerpt import PATCH, Levels, smoothed

_FREQUENCIES = np.fft.rfftfreq(PATCH)
#: Detail is gone where it has this share of the power that whole letters have.
_GONE = 0.01
#: Three times the power of rounding to whole levels of gray.
_ROUNDING = 0.25
#: Ripples are told apart to one part in this many.
_STEPS = 512
#: The least depth of a ripple: by itself, and in times the depth at other frequencies.
_RIPPLE, _STANDS_OUT = 0.09, 6


def spectra(close_ups: Levels) -> list[Levels]:
    """The power of the usual close-up at each frequency: across, and down."""
    window = np.hanning(PATCH).astype(np.float32)
    found: list[Any] = []
    for rows in (close_ups[:, ::4], close_ups.transpose(0, 2, 1)[:, ::4]):
        power = abs(np.fft.rfft((rows - rows.mean(2, keepdims=True)) * window)) ** 2
        found.append(np.median(power.mean(1), 0) / (window**2).sum())
    return found


def finest_detail(spectrum: Levels, pitch: float) -> float | None:
    """In cycles to a line of print. None if the pixels give out before the detail does."""
    cycles = _FREQUENCIES * pitch
    letters = spectrum[(cycles > 1.2) & (cycles < 2.5)]
    if not letters.size:
        return None
    # Lines give a comb of peaks, whose gaps are no lack of detail.
    even = smoothed(spectrum, max(round(PATCH / pitch / 2), 1), 0)
    gone = (even < max(float(letters.mean()) * _GONE, _ROUNDING)) & (cycles > 2)
    return float(cycles[gone.argmax()]) if gone.any() else None


def enlargement(close_ups: Levels, spectrum: Levels) -> float:
    """By how much the scan was enlarged, at the least; 1 if there is no sign of it.

    A pixel that was interpolated differs less from its neighbors than one that was copied, so the
    differences ripple at the rate of the original's pixels.
    """
    depth = np.minimum(_ripples(close_ups), _ripples(close_ups.transpose(0, 2, 1)))
    slowest = _STEPS // 10
    step = slowest + int(depth[slowest:].argmax())
    rate, deepest = step / _STEPS, depth[step]
    if deepest < max(_RIPPLE, _STANDS_OUT * np.median(depth[slowest:])):
        return 1
    # JPEG leaves a ripple every eight pixels, and JPEG 2000 one every two.
    if (step + 1) % (_STEPS // 8) <= 2 and depth[_STEPS // 8] > deepest / 2 and deepest < 0.6:
        return 1
    if rate > 0.495:
        is_empty = _power(spectrum, 0.48) < _power(spectrum, 0.2) / 400
        return 2 if deepest > 0.6 or (deepest > 2 * _RIPPLE and is_empty) else 1
    # Two enlargements give each rate. The greater leaves nothing between their finest details.
    is_empty = _power(spectrum, 0.28) < _power(spectrum, 0.1) / 1000
    return 1 / rate if is_empty else 1 / (1 - rate)


def _ripples(close_ups: Levels) -> Levels:
    """At each frequency, how deeply the differences between columns ripple."""
    depths, differences = [], close_ups[:, ::4]
    for _ in range(4):
        differences = np.diff(differences)
        size = abs(differences).mean(1)
        ripple = size / (size.mean(1, keepdims=True) + 1e-6) - 1
        window = np.hanning(size.shape[1])
        depths.append(np.median(abs(np.fft.rfft(ripple * window, _STEPS)), 0) / window.sum())
    # The first differences show repeated pixels, and the higher ones a smooth interpolation.
    first = np.where(depths[0] > 0.3, depths[0], 0)
    deepest: Levels = np.max([first, *depths[2:]], 0)
    return deepest


def _power(spectrum: Levels, frequency: float) -> float:
    return float(spectrum[abs(_FREQUENCIES - frequency) <= 0.025].mean())
