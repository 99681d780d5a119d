"""The header of a PNG."""

import struct
from typing import Any, NamedTuple

from ndnp.formats.cursor import broken

GREY, RGB, INDEXED, GREY_ALPHA, RGB_ALPHA = 0, 2, 3, 4, 6
#: For each color type: MIX's name for it, the samples of a pixel, and the depths that it allows.
_COLOUR_TYPES = {
    GREY: ("BlackIsZero", 1, (1, 2, 4, 8, 16)),
    RGB: ("RGB", 3, (8, 16)),
    INDEXED: ("PaletteColor", 1, (1, 2, 4, 8)),
    GREY_ALPHA: ("BlackIsZero", 2, (8, 16)),
    RGB_ALPHA: ("RGB", 4, (8, 16)),
}
_LAYOUT = struct.Struct(">II5B")
_SIDES = range(1, 1 << 31)


class Header(NamedTuple):
    width: int
    height: int
    depth: int
    colour_type: int
    interlaced: bool

    @property
    def samples(self) -> int:
        return _COLOUR_TYPES[self.colour_type][1]

    def properties(self) -> dict[str, Any]:
        return {
            "version": None,
            "width": self.width,
            "height": self.height,
            "bits_per_sample": [self.depth] * self.samples,
            "samples_per_pixel": self.samples,
            "colour_space": _COLOUR_TYPES[self.colour_type][0],
            "compression_name": "Deflate",
            "interlaced": self.interlaced,
            "transparency": self.colour_type in (GREY_ALPHA, RGB_ALPHA),
            "frames": 1,
        }


def read_header(data: bytes, offset: int) -> Header:
    if len(data) != _LAYOUT.size:
        cause = f"has {len(data):,} bytes, not {_LAYOUT.size}"
    else:
        width, height, depth, colours, compression, filters, interlace = _LAYOUT.unpack(data)
        if width not in _SIDES or height not in _SIDES:
            cause = f"gives a size of {width:,} by {height:,} pixels"
        elif colours not in _COLOUR_TYPES:
            cause = f"gives the color type {colours}, which PNG does not have"
        elif depth not in _COLOUR_TYPES[colours][2]:
            cause = f"gives {depth} bits a sample, which color type {colours} does not allow"
        elif compression or filters or interlace > 1:
            cause = "names an unknown method of compression, filtering or interlacing"
        else:
            return Header(width, height, depth, colours, bool(interlace))
    raise broken("png.structure", f"The header {cause}.", offset)
