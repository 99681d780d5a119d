"""Whether print runs off an edge of the image."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from PIL import Image

from ndnp.pixels.scan.excerpt import Levels, levels
from ndnp.pixels.scan.tone import Tone

#: How far in from an edge the margin of a page may be, as a share of the image.
_DEPTH = 0.12
#: Lengths in thirds of the distance between lines. A wider gap than this is a margin.
_GUTTER = 6
#: So many places in a row are text, and not a tear, a clamp or a ruler's marks.
_RUN = 4


def cut_edge(page: Image.Image, pitch: float, tone: Tone) -> tuple[str, float]:
    """The edge that print touches most, and along what share of its length."""
    width, height = page.size
    across, down = round(width * _DEPTH), round(height * _DEPTH)
    # Each with the edge as its first row.
    strips = {
        "left": levels(page.crop((0, 0, across, height))).T,
        "right": levels(page.crop((width - across, 0, width, height))).T[::-1],
        "top": levels(page.crop((0, 0, width, down))),
        "bottom": levels(page.crop((0, height - down, width, height)))[::-1],
    }
    # A cut at the top or bottom may fall between two lines.
    shares = {
        edge: _touched(strip, round(pitch), tone, 2 if edge in ("top", "bottom") else 1)
        for edge, strip in strips.items()
    }
    return max(shares.items(), key=lambda item: item[1])


def _touched(strip: Levels, pitch: int, tone: Tone, reach: int) -> float:
    step = max(round(pitch / 3), 1)
    deep, long = len(strip) // step, strip.shape[1] // pitch
    if deep <= _GUTTER or long < _RUN:
        return 0
    darkest = strip[: deep * step, : long * pitch].reshape(deep, step, long, pitch).min(1)
    # Print goes from ink to paper and back within a line's height. A border or a rule does not.
    printed = np.ptp(darkest, axis=2) > (tone.paper - tone.ink) / 2
    runs = sliding_window_view(printed[:reach].any(0), _RUN).all(1)
    touched = np.convolve(runs, np.ones(_RUN)) > 0
    if not touched.any():
        return 0
    # Beyond the page's own margin, it is a sliver of the facing page that is cut.
    is_bare = printed[:, touched].mean(1) < 0.2
    return 0 if sliding_window_view(is_bare, _GUTTER).all(1).any() else float(touched.mean())
