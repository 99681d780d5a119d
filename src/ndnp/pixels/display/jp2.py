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
_QUANTIZATION, _PACKET_LENGTHS, _DATA = b"\xff\x5c", b"\xff\x58", b"\xff\x93"
#: The segments of a main header that `_coarser` knows: SOC, SIZ, COD, QCD and COM.
_PLAIN = (_START[:2], _START[2:], _CODING_STYLE, _QUANTIZATION, b"\xff\x64")
#: RLCP, which NDNP asks for, and RPCL: the orders in which the coarse levels come first.
_COARSE_FIRST = (1, 2)
#: From this level on, passing over the fine levels takes longer than decoding the coarse ones.
_FAR_OUT = 3
#: More than a sample of the coarse levels ever takes, and than their packets' headers do.
_COARSE_BYTES, _HEADER_BYTES = 4, 4096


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


def _coarser(header: list[bytes], dropped: int) -> bytes | None:
    """The header of the same image without its finest levels, whose data is then left over."""
    if any(segment[:2] not in _PLAIN for segment in header):
        return None
    segments = []
    for segment in header:
        marker, body = segment[:2], bytearray(segment[4:])
        if marker == _CODING_STYLE:
            if body[1] not in _COARSE_FIRST:
                return None
            body[5] -= dropped
            # A precinct's size may follow for each level.
            del body[len(body) - dropped * (body[0] & 1) :]
        elif marker == _QUANTIZATION:
            # A level has three bands, each with a step of one or two bytes, or with none stated.
            del body[len(body) - dropped * 3 * (1, 0, 2)[body[0] & 3] :]
        segments.append(marker + struct.pack(">H", len(body) + 2) + body if body else segment)
    return b"".join(segments)


def _data_start(part: memoryview) -> int:
    """Past the lengths of packets, which is where the data is unless the tile has a style."""
    position = 12
    while part[position : position + 2] == _PACKET_LENGTHS:
        position += 2 + int.from_bytes(part[position + 2 : position + 4])
    return position


def _has_no_style(part: memoryview) -> bool:
    """Whether a tile-part leaves the coding to the main header."""
    return part[(start := _data_start(part)) : start + 2] == _DATA


def _codestream(header: bytes, tiles: list[list[memoryview] | None], most: int | None) -> bytes:
    """The tiles, numbered anew. The data of each of their parts is cut off after `most` bytes."""
    pieces: list[bytes | memoryview] = [header]
    for number, parts in enumerate(tiles):
        for part in parts or ():
            kept = part if most is None else part[: _data_start(part) + most]
            pieces += (part[:4], struct.pack(">HI", number, len(kept)), kept[10:])
    return b"".join((*pieces, _END))


class _Tiled(Picture):
    def __init__(
        self,
        header: list[bytes],
        parts: Iterator[tuple[int, memoryview]],
        dpi: tuple[float, float] | None,
    ) -> None:
        self._header, self._levels = b"".join(header), _levels(header)
        self._segments, geometry = header, _geometry(header)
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
        if stored >= _FAR_OUT and (whole := self._at_once(box, stored)):
            return whole.reduce(1 << (level - stored))
        canvas = None
        for y in range(top - top % down, bottom, down):
            for x in range(left - left % across, right, across):
                tile = self._tile(x, y, stored)
                canvas = canvas or Image.new(tile.mode, size)
                canvas.paste(tile, ((x - left) >> stored, (y - top) >> stored))
        assert canvas is not None
        return canvas.reduce(1 << (level - stored))

    def _at_once(self, box: Box, level: int) -> Image.Image | None:
        """The region's tiles as one small image, which is twice as quick for a thumbnail."""
        left, top, right, bottom = box
        across, down = self._tile_size
        x, y = left - left % across, top - top % down
        columns, rows = range(x, right, across), range(y, bottom, down)
        in_a_row = len(range(0, self.width, across))
        tiles = [self._tiles.get(r // down * in_a_row + c // across) for r in rows for c in columns]
        header = _coarser(self._segments, level)
        if not header or not all(parts and all(map(_has_no_style, parts)) for parts in tiles):
            return None
        size = (min(columns[-1] + across, self.width) - x, min(rows[-1] + down, self.height) - y)
        geometry = (*(halved(side, level) for side in size), 0, 0, across >> level, down >> level)
        start = header[: _GEOMETRY.start] + struct.pack(">8I", *geometry, 0, 0)
        start += header[_GEOMETRY.stop :]
        samples = geometry[4] * geometry[5] * int.from_bytes(header[40:42])
        try:
            image = _decode(_codestream(start, tiles, _COARSE_BYTES * samples + _HEADER_BYTES), 0)
        except OSError:
            image = _decode(_codestream(start, tiles, None), 0)
        corner = ((left - x) >> level, (top - y) >> level)
        far = (corner[0] + halved(right - left, level), corner[1] + halved(bottom - top, level))
        return image.crop((*corner, *far))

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
