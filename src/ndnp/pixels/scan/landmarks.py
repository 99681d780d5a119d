"""Knowing a page again by its landmarks: the darkest and lightest spots when it is seen from afar.

Exposure does not move them, and a shift or a turn moves them all together. The shape that four
neighbors make is the same in any frame, so pages that share shapes are found by sorting.
"""

import base64
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations, product
from math import sqrt
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from PIL import Image

from ndnp.pixels.scan.excerpt import Levels, levels, smoothed

#: The page is reduced to the area of a square of this side, and places are in its pixels.
_SIDE = 400
#: A landmark is the plainest spot within this reach.
_REACH = 11
_MOST, _FEWEST = 160, 40
#: Three bytes hold a landmark: 11 bits across, 12 down, and one for dark or light.
_STEPS = 2
_NEIGHBORS = 4
#: With how many earlier pages a shape is paired, and how many of those pages are tried.
_PAIRED, _TRIED = 4, 3
_SHARED_SHAPES = 10
#: How near a landmark must fall to its counterpart.
_NEAR = 2.0
#: A part of the page with fewer landmarks, in both frames together, is not scored.
_IN_A_PART = 14

Places = NDArray[np.complex128]
Numbers = NDArray[np.int64]


class Landmarks(NamedTuple):
    places: Places
    dark: Numbers


def landmarks_of(page: Image.Image) -> str | None:
    """As text of at most 640 characters. None for a page with too few to be known by."""
    scale = _SIDE / sqrt(page.width * page.height)
    size = round(page.width * scale), round(page.height * scale)
    if max(size) * _STEPS >= 2048:
        return None
    far = levels(page.resize(size, Image.Resampling.BILINEAR, reducing_gap=2))
    for axis in (0, 1) * 3:
        far = smoothed(far, 2, axis)
    (yy, xy), (_, xx) = map(np.gradient, np.gradient(far))
    # Curved both ways, unlike a rule, a gutter or the edge of the film.
    spot = xx * yy - xy * xy - 0.05 * (xx + yy) ** 2
    plainest = np.pad(spot, _REACH, "edge")
    for axis in (0, 1):
        plainest = sliding_window_view(plainest, 2 * _REACH + 1, axis).max(-1)
    inner = np.s_[6:-6, 6:-6]
    ys, xs = np.array(np.nonzero(((spot == plainest) & (spot > spot.std() / 50))[inner])) + 6
    if len(ys) < _FEWEST:
        return None
    kept = np.argsort(-spot[ys, xs])[:_MOST]
    ys, xs = ys[kept], xs[kept]
    x = _summit(xs, spot[ys, xs - 1], spot[ys, xs], spot[ys, xs + 1])
    y = _summit(ys, spot[ys - 1, xs], spot[ys, xs], spot[ys + 1, xs])
    codes = x << 13 | y << 1 | (xx[ys, xs] > 0)
    return base64.b64encode(b"".join(int(code).to_bytes(3) for code in codes)).decode()


def alike(pages: Sequence[str]) -> Iterator[tuple[int, int, float]]:
    """Each page that may repeat an earlier one, that one, and the likeness of their worst part."""
    for later, earlier in _candidates(pages):
        marks = _read(pages[later])
        score, best = max((_likeness(_read(pages[each]), marks), -each) for each in earlier)
        yield later, -best, score


def _summit(at: Numbers, before: Levels, here: Levels, after: Levels) -> Numbers:
    between = (after - before) / (2 * (2 * here - before - after) + 1e-12)
    steps: Numbers = np.rint((at + between) * _STEPS).astype(np.int64)
    return steps


def _read(text: str) -> Landmarks:
    """Text that is not ours gives no landmarks."""
    try:
        data = np.frombuffer(base64.b64decode(text)[: 3 * _MOST], np.uint8).reshape(-1, 3)
    except ValueError:
        data = np.zeros((0, 3), np.uint8)
    codes = (data.astype(np.int64) << np.array([16, 8, 0])).sum(1)
    return Landmarks(((codes >> 13) + 1j * (codes >> 1 & 4095)) / _STEPS, codes & 1)


def _shapes(marks: Landmarks) -> tuple[Numbers, Numbers]:
    """For each landmark with each three of its neighbors: a number for their shape, and which."""
    places = marks.places
    if len(np.unique(places)) < max(len(places), _FEWEST):
        return np.zeros(0, np.int64), np.zeros((0, 4), np.int64)
    nearest = np.argsort(abs(places[:, None] - places))[:, : _NEIGHBORS + 1]
    choices = [(0, *three) for three in combinations(range(1, _NEIGHBORS + 1), 3)]
    fours = nearest[:, choices].reshape(-1, 4)
    arms = places[fours[:, 1:]] - places[fours[:, :1]]
    # The two shorter arms as parts of the longest, and roughly where that one points.
    shorter = arms[:, :2] / arms[:, 2:]
    digits = np.rint(np.hstack([shorter.real, shorter.imag]) * 7).astype(np.int64) + 7
    bearing = np.rint(np.angle(arms[:, 2]) * 6 / np.pi).astype(np.int64) % 12
    length = np.rint(np.log(abs(arms[:, 2])) * 4).astype(np.int64) % 16
    shapes = np.zeros(len(fours), np.int64)
    for digit in (*digits.T, bearing, length, (marks.dark[fours] << np.arange(4)).sum(1)):
        shapes = shapes << 4 | digit
    return shapes, fours


def _candidates(pages: Sequence[str]) -> Iterator[tuple[int, list[int]]]:
    """Each page that shares shapes with earlier ones, and those with which it shares most."""
    shapes = [np.unique(_shapes(_read(text))[0]).astype(np.uint32) for text in pages]
    index = np.concatenate([own.astype(np.int64) << 32 | n for n, own in enumerate(shapes)])
    index.sort()
    for number, own in enumerate(shapes):
        keys = own.astype(np.int64) << 32 | number
        before = np.searchsorted(index, keys)[:, None] - np.arange(1, _PAIRED + 1)
        entries = index[np.maximum(before, 0)]
        sharing = entries[(before >= 0) & (entries >> 32 == own[:, None])] & 0xFFFFFFFF
        most = Counter(sharing.tolist()).most_common(_TRIED)
        if earlier := [page for page, count in most if count >= _SHARED_SHAPES]:
            yield number, earlier


def _likeness(one: Landmarks, other: Landmarks) -> float:
    """Of the ninth of the page that agrees least, the share of its landmarks that both have."""
    (shapes, fours), (other_shapes, other_fours) = _shapes(one), _shapes(other)
    _, here, there = np.intersect1d(shapes, other_shapes, return_indices=True)
    sources, targets = one.places[fours[here]], other.places[other_fours[there]]
    # The shapes that moved together give the first fit, and the landmarks then found a better one.
    moves = (targets - sources).mean(1)
    together = abs(moves[:, None] - moves) < _SIDE / 20
    chosen = together[together.sum(1).argmax()]
    source, target = sources[chosen].ravel(), targets[chosen].ravel()
    for near in (4 * _NEAR, 2 * _NEAR, _NEAR, _NEAR):
        if len(source) < 4:
            return 0
        fit = np.linalg.lstsq(_terms(source), target, rcond=None)[0]
        moved = (_terms(one.places) * fit).sum(1)
        apart = abs(moved[:, None] - other.places) + _SIDE * (one.dark[:, None] != other.dark)
        found = apart.min(1) < near
        source, target = one.places[found], other.places[apart.argmin(1)[found]]
    return _worst_part(moved, other.places, np.concatenate([found, apart.min(0) < _NEAR]))


def _terms(places: Places) -> Places:
    return np.stack([places, places.conj(), np.ones_like(places)], 1)


def _worst_part(one: Places, other: Places, found: NDArray[np.bool_]) -> float:
    """Standing advertisements fill parts of a page week after week, but the news changes."""
    places, thirds = np.concatenate([one, other]), []
    for part in (np.real, np.imag):
        low, high = max(part(one).min(), part(other).min()), min(part(one).max(), part(other).max())
        thirds.append(np.floor(3 * (part(places) - low) / max(high - low, 1)))
    parts = [found[(thirds[0] == x) & (thirds[1] == y)] for x, y in product(range(3), repeat=2)]
    scores = [float(part.mean()) for part in parts if len(part) >= _IN_A_PART]
    return min(scores) if len(scores) > len(parts) / 2 else 0
