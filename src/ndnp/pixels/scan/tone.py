"""Ink and paper: which is which, how far apart they are, and whether any gray lies between."""

from typing import NamedTuple

import numpy as np

from ndnp.pixels.scan.excerpt import Levels, smoothed
from ndnp.pixels.scan.lines import SIDE

#: Fewer edges of letters than this say nothing about the levels along them.
_EDGES = 2000


class Tone(NamedTuple):
    ink: float
    paper: float


def tone_of(patches: Levels) -> Tone:
    """That of the usual patch, so that no picture, stain or border decides."""
    ink, paper = np.median(np.percentile(patches[:, ::2, ::2], (2, 90), axis=(1, 2)), 1)
    return Tone(float(ink), float(paper))


def negative_lines(patches: Levels) -> float:
    """The share of straightened patches that are lighter along the lines than between them."""
    strips = patches.reshape(len(patches), SIDE, 4, -1)
    light, busy = strips.mean(3), abs(np.diff(strips)).mean(3)
    together = (light - light.mean(1, keepdims=True)) * (busy - busy.mean(1, keepdims=True))
    return float((together.sum((1, 2)) > 0).mean())


def negative_marks(patches: Levels) -> float:
    """The share of patches in which what stands out is light: for a page with no running text."""
    small = patches[:, ::2, ::2]
    marks = small - smoothed(smoothed(small, 12, 1), 12, 2)
    square = marks * marks
    return float(((square * marks).mean((1, 2)) > square.mean((1, 2)) ** 1.5 / 2).mean())


def gray_edges(close_ups: Levels, tone: Tone) -> float | None:
    """Of the steps from ink to paper or back, the share that pass through a gray."""
    rows, margin = close_ups[:, ::4], (tone.paper - tone.ink) / 4
    dark = rows < tone.ink + 2 * margin
    gray = (rows > tone.ink + margin) & (rows < tone.paper - margin)
    steps = dark[..., 1:] != dark[..., :-1]
    if steps.sum() < _EDGES:
        return None
    return float((gray[..., 1:] | gray[..., :-1])[steps].mean())
