"""Finding the lines of print, each patch of which gives one sharp peak in its spectrum."""

from dataclasses import dataclass
from math import cos, radians, sin
from typing import NamedTuple

import numpy as np
from PIL import Image

from ndnp.pixels.scan.excerpt import PATCH, Levels, grid, levels

#: A patch is resampled to this distance between its lines, and to this side.
PITCH, SIDE = 20, 160

_PATCHES = 9
#: The distances between lines that are looked for, in pixels.
_CLOSEST, _WIDEST = 7, 64
#: The share of a patch's variance that its peak must hold.
_PEAK = 0.05
#: Patches within so many degrees of each other run the same way.
_SAME_WAY = 8
_FEWEST = 5


class Patch(NamedTuple):
    x: float
    y: float
    #: Degrees counterclockwise from level, from -45 to 135.
    angle: float
    pitch: float


@dataclass(frozen=True)
class Lines:
    """The patches whose lines run the way that most do."""

    patches: list[Patch]
    #: Their share of all the patches that have lines.
    share: float

    @property
    def angle(self) -> float:
        return float(np.median([patch.angle for patch in self.patches]))

    @property
    def pitch(self) -> float:
        return float(np.median([patch.pitch for patch in self.patches]))


def find_lines(page: Image.Image) -> Lines | None:
    """None for a page with too little running text."""
    found = [patch for at in grid(page.size, _PATCHES) if (patch := _lines_at(page, *at))]
    if len(found) < _FEWEST:
        return None
    angles = np.array([patch.angle for patch in found])
    apart = (angles[None] - angles[:, None] + 90) % 180 - 90
    middle = int((abs(apart) < _SAME_WAY).sum(1).argmax())
    patches = [
        patch._replace(angle=float(angles[middle] + turn))
        for patch, turn in zip(found, apart[middle], strict=True)
        if abs(turn) < _SAME_WAY
    ]
    return Lines(patches, len(patches) / len(found)) if len(patches) >= _FEWEST else None


def straightened(page: Image.Image, lines: Lines) -> Levels:
    """Each patch with its lines level and `PITCH` apart, whatever the size of its type."""
    across, down, usual = cos(radians(lines.angle)), sin(radians(lines.angle)), lines.pitch
    patches = []
    for patch in lines.patches:
        # A peak far from the usual one is an overtone, or is of lines that are set wide apart.
        step = (patch.pitch if 0.75 < patch.pitch / usual < 1.33 else usual) / PITCH
        a, b, half = across * step, down * step, SIDE / 2
        matrix = (a, b, patch.x - half * (a + b), -b, a, patch.y - half * (a - b))
        level = page.transform(
            (SIDE, SIDE), Image.Transform.AFFINE, matrix, Image.Resampling.BILINEAR
        )
        patches.append(levels(level))
    return np.stack(patches)


def lettered(patches: Levels) -> Levels | None:
    """Those whose lines are of letters, unlike hatching or the stems of display type."""
    sample = patches[:, SIDE // 4 : -SIDE // 4, SIDE // 4 : -SIDE // 4]
    along, between = (abs(np.diff(sample, axis=axis)).mean((1, 2)) for axis in (2, 1))
    text: Levels = patches[along > 0.7 * between]
    return text if len(text) >= max(_FEWEST, len(patches) / 2) else None


_WINDOW = np.outer(np.hanning(PATCH // 2), np.hanning(PATCH // 2)).astype(np.float32)
_DOWN, _ACROSS = np.mgrid[-PATCH // 4 : PATCH // 4, -PATCH // 4 : PATCH // 4]
_RADIUS = np.hypot(_DOWN, _ACROSS)
_SOUGHT = (_RADIUS >= PATCH / _WIDEST) & (_RADIUS <= PATCH / _CLOSEST)


def _lines_at(page: Image.Image, left: int, top: int) -> Patch | None:
    patch = levels(page.reduce(2, (left, top, left + PATCH, top + PATCH)))
    if patch.std() < 1:
        return None
    power = np.fft.fftshift(abs(np.fft.fft2((patch - patch.mean()) * _WINDOW)) ** 2)
    y, x = np.unravel_index((power * _SOUGHT).argmax(), power.shape)
    near = np.s_[y - 1 : y + 2, x - 1 : x + 2]
    peak = power[near].sum()
    down, across = ((power[near] * axis[near]).sum() / peak for axis in (_DOWN, _ACROSS))
    # A rule or an edge gives a ridge through the middle of the spectrum, not a peak.
    inner_y, inner_x = (round(PATCH // 4 + 0.6 * each) for each in (down, across))
    ridge = power[inner_y - 1 : inner_y + 2, inner_x - 1 : inner_x + 2].sum()
    if 2 * peak < _PEAK * power[_RADIUS > 2].sum() or peak < 3 * ridge:
        return None
    angle = (np.degrees(np.arctan2(across, down)) + 45) % 180 - 45
    pitch = PATCH / np.hypot(down, across)
    return Patch(left + PATCH / 2, top + PATCH / 2, float(angle), float(pitch))
