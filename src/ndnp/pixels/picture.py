"""A page reduced to what comparisons need."""

from functools import cached_property
from typing import Self

from PIL import Image, ImageChops, ImageFilter, ImageMath, ImageOps

#: Every page is squeezed into a square, so that a turned one can be laid over an upright one.
SIDE = 512
#: A page with less ink than this share of its area is blank. docs/deep.md has the margins.
BLANK = 0.005

#: The side at which pages are compared: words still show, and a slight shift no longer does.
DETAIL_SIDE = 128
#: Differences of grey are capped, so that no single rule or border decides.
_DETAIL_CAP = 12
#: How far ink stands out from the paper around it, in levels of grey. Grain stays below.
_INK_CONTRAST = 8
#: The film's edge and the page's shadow are no ink.
_INK_MARGIN = SIDE // 24
_BLUR = ImageFilter.GaussianBlur(2)


class Picture:
    def __init__(self, grey: Image.Image) -> None:
        self.square = grey.resize((SIDE, SIDE), Image.Resampling.BOX)

    def turned(self, how: Image.Transpose | None) -> Self:
        return self if how is None else type(self)(self.square.transpose(how))

    def inverted(self) -> Self:
        return type(self)(ImageChops.invert(self.square))

    @cached_property
    def detail(self) -> Image.Image:
        """How much lighter or darker each place is than its surroundings, whatever the exposure."""
        small = self.square.resize((DETAIL_SIDE, DETAIL_SIDE), Image.Resampling.BILINEAR)
        detail: Image.Image = ImageMath.lambda_eval(
            lambda v: v["max"](v["min"](v["here"] - v["around"], _DETAIL_CAP), -_DETAIL_CAP),
            here=small.convert("F"),
            around=small.filter(_BLUR).convert("F"),
        )
        return detail

    @cached_property
    def ink(self) -> float:
        """The share of the page that stands out from its surroundings."""
        half = self.square.reduce(2)
        contrast = ImageChops.difference(half, half.filter(_BLUR))
        levels = ImageOps.crop(contrast, _INK_MARGIN).histogram()
        return sum(levels[_INK_CONTRAST:]) / sum(levels)

    @property
    def blank(self) -> bool:
        return self.ink < BLANK

    @property
    def dark(self) -> bool:
        levels = self.square.histogram()
        return sum(levels[:128]) > sum(levels[128:])
