"""From an excerpt of a scan to its properties, which profiles/properties/scan.toml explains."""

from typing import Any

import numpy as np
from PIL import Image, ImageChops

from ndnp.pixels.scan import focus, shear, tone
from ndnp.pixels.scan.edges import cut_edge
from ndnp.pixels.scan.excerpt import Excerpt, Levels, levels
from ndnp.pixels.scan.letters import shares_by_way
from ndnp.pixels.scan.lines import Lines, find_lines, lettered, straightened

#: The distance between lines of news at 300 to 400 dpi, for a page on which none are found.
_USUAL_PITCH = 40
_CLOSE_UPS = 24
#: Columns that lean by more, while the lines do not, are sheared.
_LEANING = 6


def measure(scan: Excerpt, *, full_size: bool = True, roman: bool = True) -> dict[str, Any]:
    """A property that cannot be told is left out.

    Only an image of `full_size` has the scanner's own pixels, and only on a page in the `roman`
    alphabet, Fraktur included, is it known how the lines and letters should stand.
    """
    lines = find_lines(scan.page)
    found = _slips(scan, lines)
    if found["slipped"] or not scan.close_ups:
        return found
    close_ups = np.stack([levels(each) for each in scan.close_ups])
    busiest = np.argsort(-close_ups[:, ::4, ::4].std((1, 2)))
    close_ups = close_ups[busiest[: min(_CLOSE_UPS, len(busiest) // 2 + 1)]]
    found |= _detail(close_ups, lines.pitch * scan.reduction if lines else _USUAL_PITCH, full_size)
    text = lettered(straightened(scan.page, lines)) if lines else None
    negative = tone.negative_marks(close_ups) if text is None else tone.negative_lines(text)
    patches = close_ups if text is None else text
    if negative > 0.5:
        patches = 255 - patches
    shades = tone.tone_of(patches)
    found |= {"negative": _percent(negative), "paper": round(shades.paper)}
    # Without text, what is darkest and lightest may be a picture.
    if lines and text is not None:
        page = ImageChops.invert(scan.page) if negative > 0.5 else scan.page
        found |= _print(page, lines, patches, shades, roman)
    return found


def _slips(scan: Excerpt, lines: Lines | None) -> dict[str, Any]:
    row = shear.find_slip(scan.rows)
    # On a skewed page, the columns lean in any case.
    if row is None and lines and abs(lines.angle) < _LEANING / 2:
        row = 0 if abs(shear.slant(scan.rows, scan.narrowing)) > _LEANING else None
    if row is None:
        return {"slipped": 0}
    return {"slipped": max(_percent(1 - row / scan.rows.height), 1), "slipped_from": row + 1}


def _detail(close_ups: Levels, pitch: float, full_size: bool) -> dict[str, Any]:
    across, down = focus.spectra(close_ups)
    finest = list(filter(None, (focus.finest_detail(each, pitch) for each in (across, down))))
    found: dict[str, Any] = {"detail": round(min(finest), 1) if finest else None}
    if full_size:
        gray = tone.gray_edges(close_ups, tone.tone_of(close_ups))
        found["gray_edges"] = None if gray is None else _percent(gray)
        found["enlargement"] = round(focus.enlargement(close_ups, across + down), 1)
    return found


def _print(
    page: Image.Image, lines: Lines, patches: Levels, shades: tone.Tone, roman: bool
) -> dict[str, Any]:
    skew = _skew(lines)
    edge, cut = cut_edge(page, lines.pitch, shades)
    found = {
        "contrast": _percent(1 - shades.ink / max(shades.paper, 1)),
        "skew": round(abs(skew), 1),
        "skew_direction": "counterclockwise" if skew > 0 else "clockwise",
        "cut": _percent(cut),
        "cut_edge": edge,
    }
    if not roman:
        return found
    if abs(lines.angle - 90) < 45:
        return found | {"sideways": _percent(lines.share)}
    _, upside_down, *mirrored = shares_by_way(patches[:: len(patches) // 48 + 1])
    return found | {
        "sideways": 0,
        "upside_down": _percent(upside_down),
        "mirrored": _percent(max(mirrored)),
        "mirror_direction": "left to right" if mirrored[0] >= mirrored[1] else "top to bottom",
    }


def _skew(lines: Lines) -> float:
    return (lines.angle + 45) % 90 - 45


def _percent(share: float) -> int:
    return round(100 * share)
