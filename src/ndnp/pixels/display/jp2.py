"""Parts of a JP2.

Pillow decodes only whole images. So each tile of the codestream is wrapped as an image of its
own, and a screenful costs a few tiles instead of the page.
"""

import io
import struct
import threading
from collections import defaultdict
from collections.abc import Iterator

from PIL import Image, Jpeg2KImagePlugin

from ndnp import limits
from ndnp.pixels.display.picture import (
    Box,
    Decoded,
    Picture,
    Undisplayable,
    bytes_held,
    check_size,
    for_screen,
    halved,
)

_START = b"\xff\x4f\xff\x51"
_TILE_PART = b"\xff\x90"
_END = b"\xff\xd9"
_CODING_STYLE = b"\xff\x52"
#: TLM and PLM, which index the whole codestream and would be wrong for one tile.
_INDEXES = (b"\xff\x55", b"\xff\x57")
#: COC, which may change the number of levels, and PPM, which holds all tiles' packet headers.
_ENTANGLING = (b"\xff\x53", b"\xff\x60")
#: Where SIZ keeps the sizes and origins of image and tiles, from the start of the codestream.
_GEOMETRY = slice(8, 40)
_SMALLEST_TILE = 128


def open_jp2(data: bytes) -> Picture:
    image = Jpeg2KImagePlugin.Jpeg2KImageFile(io.BytesIO(data))
    start = _find_codestream(data)
    header, first_part = _main_header(data, start)
    # A palette or a colour space other than grey and RGB is known only to the boxes.
    needs_boxes = b"pclr" in data[:start] or b"colr\x01\0\0\0\0\0\x12" in data[:start]
    if image.mode in ("L", "RGB") and not needs_boxes and _tiles_stand_alone(header):
        return _Tiled(header, _tile_parts(data, first_part), image.info.get("dpi"))
    # Pillow reduces only an image that starts at the origin, and a palette's indices have no mean.
    reducible = not any(_geometry(header)[2:4]) and b"pclr" not in data[:start]
    return _Entire(data, image, _levels(header) if reducible else 0)


def _find_codestream(data: bytes) -> int:
    position = 0
    while not data.startswith(_START, position):
        length, kind = struct.unpack_from(">I4s", data, position)
        head = 8
        if length == 1:
            (length,), head = struct.unpack_from(">Q", data, position + 8), 16
        position += head if kind == b"jp2c" else max(length, head)
    return position


def _main_header(data: bytes, start: int) -> tuple[list[bytes], int]:
    """Its marker segments, and where the first tile-part begins."""
    segments, position = [data[start : start + 2]], start + 2
    while not data.startswith(_TILE_PART, position):
        marker, length = struct.unpack_from(">2sH", data, position)
        if not marker.startswith(b"\xff"):
            raise Undisplayable("The header of the codestream is damaged.")
        if marker not in _INDEXES:
            segments.append(data[position : position + 2 + length])
        position += 2 + length
    return segments, position


def _geometry(header: list[bytes]) -> tuple[int, ...]:
    return struct.unpack(">8I", b"".join(header)[_GEOMETRY])


def _levels(header: list[bytes]) -> int:
    return next((segment[9] for segment in header if segment.startswith(_CODING_STYLE)), 0)


def _tiles_stand_alone(header: list[bytes]) -> bool:
    """Whether a tile, moved to the origin, has the same code blocks and the same samples."""
    _, _, left, top, width, height, *tile_origin = _geometry(header)
    smallest = max(1 << _levels(header), _SMALLEST_TILE)
    return (
        not any((left, top, *tile_origin))
        and all(side >= smallest and side.bit_count() == 1 for side in (width, height))
        and not any(segment.startswith(_ENTANGLING) for segment in header)
    )


def _tile_parts(data: bytes, position: int) -> Iterator[tuple[int, memoryview]]:
    """Each tile-part with the number of its tile."""
    while data.startswith(_TILE_PART, position):
        number, length = struct.unpack_from(">HI", data, position + 4)
        end = position + length if length else data.rfind(_END)
        if not position < end <= len(data):
            raise Undisplayable("The file ends before its image does.")
        yield number, memoryview(data)[position:end]
        position = end


class _Tiled(Picture):
    def __init__(
        self,
        header: list[bytes],
        parts: Iterator[tuple[int, memoryview]],
        dpi: tuple[float, float] | None,
    ) -> None:
        self._header, self._levels = b"".join(header), _levels(header)
        geometry = _geometry(header)
        super().__init__((geometry[0], geometry[1]), dpi)
        self._tile_size: tuple[int, int] = (geometry[4], geometry[5])
        self._tiles: dict[int, list[memoryview]] = defaultdict(list)
        for number, part in parts:
            self._tiles[number].append(part)

    @property
    def weight(self) -> int:
        return sum(len(part) for parts in self._tiles.values() for part in parts)

    def region(self, box: Box, level: int) -> Image.Image:
        left, top, right, bottom = box
        across, down = self._tile_size
        # Beyond the levels that the file has, the rest of the halving is done on pixels.
        stored = min(level, self._levels)
        size = (halved(right - left, stored), halved(bottom - top, stored))
        canvas = None
        for y in range(top - top % down, bottom, down):
            for x in range(left - left % across, right, across):
                tile = self._tile(x, y, stored)
                canvas = canvas or Image.new(tile.mode, size)
                canvas.paste(tile, ((x - left) >> stored, (y - top) >> stored))
        assert canvas is not None
        return canvas.reduce(1 << (level - stored))

    def _tile(self, x: int, y: int, level: int) -> Image.Image:
        across, down = self._tile_size
        number = y // down * len(range(0, self.width, across)) + x // across
        if number not in self._tiles:
            raise Undisplayable(f"Tile {number} of the image is missing from the file.")
        width, height = min(across, self.width - x), min(down, self.height - y)
        stream = bytearray(self._header)
        stream[_GEOMETRY] = struct.pack(">8I", width, height, 0, 0, across, down, 0, 0)
        # Each part is renumbered as a part of tile 0.
        pieces = (piece for part in self._tiles[number] for piece in (part[:4], b"\0\0", part[6:]))
        return _decode(b"".join((stream, *pieces, _END)), level)


class _Entire(Picture):
    """A JP2 whose tiles do not stand alone. A level is decoded whole, when it is first wanted."""

    def __init__(self, data: bytes, image: Image.Image, levels: int) -> None:
        check_size(image.size, limits.SHOWN_WHOLE_PIXELS)
        super().__init__(image.size, image.info.get("dpi"))
        self._data, self._mode, self._levels = data, image.mode, levels
        self._decoded: dict[int, Decoded] = {}
        self._lock = threading.Lock()

    @property
    def weight(self) -> int:
        # The smaller levels add a third.
        return len(self._data) + bytes_held(self._mode, self.width * self.height) * 4 // 3

    def region(self, box: Box, level: int) -> Image.Image:
        stored = min(level, self._levels)
        with self._lock:
            if stored not in self._decoded:
                self._decoded[stored] = Decoded(_decode(self._data, stored))
        left, top, right, bottom = (halved(edge, stored) for edge in box)
        return self._decoded[stored].region((left, top, right, bottom), level - stored)


def _decode(data: bytes, level: int) -> Image.Image:
    image = Jpeg2KImagePlugin.Jpeg2KImageFile(io.BytesIO(data))
    image.reduce = level
    # Pillow rounds a reduced size to the nearest pixel and OpenJPEG rounds it up; where they
    # disagree the decode fails. A size that divides evenly leaves nothing to round.
    image._size = (halved(image.width, level) << level, halved(image.height, level) << level)
    image.load()
    return for_screen(image)
