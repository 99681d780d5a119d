"""A JP2 taken apart into its tiles and put together again.

Tiles are coded independently, so a new page costs the encoding of one tile, not of 50 megapixels.
"""

import struct
from collections.abc import Sequence

TILE = 1024
START_OF_TILE = b"\xff\x90\x00\x0a"
END_OF_CODESTREAM = b"\xff\xd9"


def split(jp2: bytes) -> tuple[bytes, list[bytes]]:
    """Everything before the first tile, and the tiles, each of which must be in one part."""
    at = first = jp2.index(START_OF_TILE)
    tiles = []
    while jp2.startswith(START_OF_TILE, at):
        (length,) = struct.unpack_from(">I", jp2, at + 6)
        tiles.append(jp2[at : at + length])
        at += length
    return jp2[:first], tiles


def join(head: bytes, tiles: Sequence[bytes], size: tuple[int, int]) -> bytes:
    """The JP2 of that size which these tiles make, in this order."""
    numbered = (tile[:4] + struct.pack(">H", n) + tile[6:] for n, tile in enumerate(tiles))
    jp2 = bytearray(b"".join([head, *numbered, END_OF_CODESTREAM]))
    width, height = size
    codestream_box = head.index(b"jp2c") - 4
    struct.pack_into(">II", jp2, head.index(b"ihdr") + 4, height, width)
    struct.pack_into(">I", jp2, codestream_box, len(jp2) - codestream_box)
    # The size follows the box header, the SOC and SIZ markers, and two 16-bit fields.
    struct.pack_into(">II", jp2, codestream_box + 16, width, height)
    return bytes(jp2)
