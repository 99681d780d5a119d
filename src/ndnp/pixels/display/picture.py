"""An open image, whatever its format, as a pyramid of levels that each halve the one before."""

import math
from abc import ABC, abstractmethod

from PIL import Image

from ndnp import limits

#: Left, top, right and bottom, in pixels at full resolution.
Box = tuple[int, int, int, int]


class Undisplayable(Exception):
    """The image cannot be shown. The message says why."""


class Picture(ABC):
    def __init__(self, size: tuple[int, int], dpi: tuple[float, float] | None = None) -> None:
        check_size(size, limits.PIXELS)
        self.width, self.height = size
        #: The size on paper, if the file tells.
        self.inches: tuple[float, float] | None = None
        if dpi and all(1 < value < math.inf for value in dpi):
            self.inches = (self.width / float(dpi[0]), self.height / float(dpi[1]))

    @property
    @abstractmethod
    def weight(self) -> int:
        """The bytes of memory that it holds."""

    @abstractmethod
    def region(self, box: Box, level: int) -> Image.Image:
        """A part of the image, halved `level` times, in mode L or RGB."""


class Decoded(Picture):
    """An image that is held in memory whole."""

    def __init__(self, image: Image.Image, dpi: tuple[float, float] | None = None) -> None:
        super().__init__(image.size, dpi)
        self._image = for_screen(image)

    @property
    def weight(self) -> int:
        return bytes_held(self._image.mode, self.width * self.height)

    def region(self, box: Box, level: int) -> Image.Image:
        # By name, because the JPEG 2000 plug-in gives `reduce` another meaning.
        return Image.Image.reduce(self._image, 1 << level, box)


def decode_whole(image: Image.Image) -> Decoded:
    check_size(image.size, limits.SHOWN_WHOLE_PIXELS)
    image.load()
    return Decoded(image, image.info.get("dpi"))


def check_size(size: tuple[int, int], most: int) -> None:
    width, height = size
    if min(size) < 1 or width * height > most:
        raise Undisplayable(
            f"The image claims {width:,} by {height:,} pixels; "
            f"one of its kind is shown up to {most // 1_000_000} million."
        )


def bytes_held(mode: str, pixels: int) -> int:
    return pixels * (1 if mode == "L" else 4)


def halved(length: int, level: int) -> int:
    return math.ceil(length / (1 << level))


def for_screen(image: Image.Image) -> Image.Image:
    """The image in 8-bit grey or RGB."""
    if image.mode in ("L", "RGB"):
        return image
    if image.mode.startswith("I"):
        return image.convert("I").point(lambda value: value / 256).convert("L")
    return image.convert("L" if image.mode in ("1", "F", "LA") else "RGB")
