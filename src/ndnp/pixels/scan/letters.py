"""Which way round the letters stand.

Ascenders outnumber descenders, stems stand on the left, and bowls open to the right. All of that
shows in how often each pattern of ink occurs under a stencil of three dots by three, and turning
the page only renames the patterns. tools/weigh_letters.py works out what each one counts for.
"""

import json
from functools import cache
from itertools import product
from pathlib import Path

import numpy as np

from ndnp.pixels.scan.excerpt import Levels, smoothed
from ndnp.pixels.scan.lines import PITCH, SIDE

WEIGHTS = Path(__file__).with_name("letters.json")
#: The weights are kept as whole numbers, this many times their value.
SCALE = 100
#: How far apart the dots are, down and across.
STENCILS = ((2, 2), (3, 3), (5, 2))

_BITS = np.arange(9)
_DOTS = (np.arange(512)[:, None] >> _BITS & 1).reshape(-1, 3, 3)
#: What each pattern becomes: upright, upside down, mirrored left to right, and top to bottom.
WAYS = [
    (dots.reshape(-1, 9) << _BITS).sum(1)
    for dots in (_DOTS, _DOTS[:, ::-1, ::-1], _DOTS[:, :, ::-1], _DOTS[:, ::-1])
]
#: How much better than upright another way must fit. Plain upright text scores about 0.75.
_CLEARLY = 0.15


def shares_by_way(patches: Levels) -> list[float]:
    """For each of the `WAYS`, the share of these straightened patches that stand so."""
    counts = patterns(patches)
    scores = np.stack([(counts[:, :, way] * _weights()).sum((1, 2)) for way in WAYS], 1)
    best = np.where(scores.max(1) - scores[:, 0] > _CLEARLY, scores.argmax(1), 0)
    return [float((best == way).mean()) for way in range(len(WAYS))]


def patterns(patches: Levels) -> Levels:
    """By patch, stencil and pattern, the root of how often it occurs."""
    around = smoothed(smoothed(patches, PITCH // 2, 1), PITCH // 2, 2)
    ink = (patches < around - patches.std((1, 2), keepdims=True) / 4).astype(np.uint16)
    shares = np.empty((len(patches), len(STENCILS), 512), np.float32)
    for number, (down, across) in enumerate(STENCILS):
        height, width = SIDE - 2 * down, SIDE - 2 * across
        codes = np.zeros((len(patches), height, width), np.uint16)
        for bit, (y, x) in enumerate(product((0, down, 2 * down), (0, across, 2 * across))):
            codes |= ink[:, y : y + height, x : x + width] << bit
        shares[:, number] = [np.bincount(each.ravel(), minlength=512) / each.size for each in codes]
    return np.sqrt(shares)


@cache
def _weights() -> Levels:
    return np.array(json.loads(WEIGHTS.read_bytes()), np.float32) / np.float32(SCALE)
