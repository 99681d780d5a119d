"""As much of a scan as its measures need, gathered band by band."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import ceil
from typing import Self

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageChops

Levels = NDArray[np.float32]

#: The side of a patch, which holds some ten lines of news.
PATCH = 256
#: A longer page is reduced, which leaves a newspaper at 150 to 200 dpi.
_LONGEST = 5000
#: The most that is kept of each row, and of all rows together.
_ROW_WIDTH, _ROW_PIXELS = 1024, 32_000_000
_CLOSE_UPS = 7


@dataclass(frozen=True)
class Excerpt:
    #: The whole page, in which one pixel stands for `reduction` of the scan's, each way.
    page: Image.Image
    reduction: int
    #: Every row as it is stored, but narrowed.
    rows: Image.Image
    #: How many of the scan's pixels one pixel of a row stands for.
    narrowing: int
    #: Patches from all over the scan, pixel for pixel.
    close_ups: list[Image.Image]

    @classmethod
    def of(cls, grey: Image.Image) -> Self:
        return cls.gather(grey.size, [grey])

    @classmethod
    def gather(cls, size: tuple[int, int], bands: Iterable[Image.Image]) -> Self:
        """Each band but the last must have a multiple of `reduction_for(size)` rows."""
        (width, height), reduction = size, reduction_for(size)
        narrowing = ceil(max(width / _ROW_WIDTH, width * height / _ROW_PIXELS))
        page = Image.new("L", (ceil(width / reduction), ceil(height / reduction)))
        rows = Image.new("L", (ceil(width / narrowing), height))
        close_ups = {at: Image.new("L", (PATCH, PATCH)) for at in grid(size, _CLOSE_UPS)}
        top = 0
        for band in bands:
            page.paste(band.reduce(reduction), (0, top // reduction))
            rows.paste(band.reduce((narrowing, 1)), (0, top))
            for (x, y), close_up in close_ups.items():
                if y < top + band.height and top < y + PATCH:
                    close_up.paste(band, (-x, top - y))
            top += band.height
        return cls(page, reduction, rows, narrowing, list(close_ups.values()))

    def shown(self, turn: Image.Transpose | None, negative: bool = False) -> Self:
        """As a reader shows the stored pixels."""

        def show(image: Image.Image) -> Image.Image:
            turned = image if turn is None else image.transpose(turn)
            return ImageChops.invert(turned) if negative else turned

        close_ups = list(map(show, self.close_ups))
        return type(self)(show(self.page), self.reduction, self.rows, self.narrowing, close_ups)


def reduction_for(size: tuple[int, int]) -> int:
    return ceil(max(size) / _LONGEST)


def grid(size: tuple[int, int], most: int) -> list[tuple[int, int]]:
    """The corners of up to `most` patches each way. They overlap by half at the most."""
    if min(size) < PATCH:
        return []

    def starts(length: int) -> list[int]:
        count, room = min(most, 2 * length // PATCH - 1), length - PATCH
        return [int(room * (n + 0.5) / count) for n in range(count)]

    return [(x, y) for y in starts(size[1]) for x in starts(size[0])]


def levels(image: Image.Image) -> Levels:
    return np.asarray(image, np.float32)


def smoothed(values: Levels, reach: int, axis: int) -> Levels:
    """The mean of each value and of those within reach of it along an axis."""
    along, width = np.moveaxis(values, axis, 0), 2 * reach + 1
    padding = [(reach + 1, reach)] + [(0, 0)] * (values.ndim - 1)
    sums = np.cumsum(np.pad(along, padding, "symmetric"), 0, np.float32)
    return np.moveaxis((sums[width:] - sums[:-width]) / np.float32(width), 0, axis)
