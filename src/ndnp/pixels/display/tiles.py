"""From an image file to JPEG tiles and thumbnails."""

import io
import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import FaultError
from ndnp.formats.sniff import sniff
from ndnp.pixels.display.jp2 import open_jp2
from ndnp.pixels.display.pdf import open_pdf
from ndnp.pixels.display.picture import Picture, Undisplayable, decode_whole
from ndnp.pixels.display.tiff import open_tiff

#: The side of a tile. It is that of an NDNP JP2's own tiles, so none is decoded twice.
TILE = 1024
#: The formats that can be shown, as `sniff` names them.
PICTURES = ("tiff", "jp2", "j2k", "pdf", "jpeg", "png", "gif")
_NEAR_ENOUGH = 0.9
#: A region of a bitonal TIFF starts at a whole byte.
_BYTE_OF_PIXELS = 8

# Pillow remarks on damaged and large files. Findings tell of the first, and `limits` judges size.
warnings.filterwarnings("ignore", category=UserWarning, module="PIL.TiffImagePlugin")
warnings.filterwarnings("ignore", category=Image.DecompressionBombWarning)


def open_picture(path: Path) -> Picture:
    """Open an image by its content, whatever its name says."""
    with _decoding(), Source.open(path) as source:
        kind = sniff(source.head(2048))
        if kind not in PICTURES:
            raise Undisplayable(
                "The file is not an image." if source.size else "The file is empty."
            )
        if kind == "tiff":
            return open_tiff(path)
        data = source.read_all(limits.IN_MEMORY_BYTES)
        if kind in ("jp2", "j2k"):
            return open_jp2(data)
        if kind == "pdf":
            return open_pdf(data)
        return decode_whole(Image.open(io.BytesIO(data), formats=[kind]))


def top_level(picture: Picture) -> int:
    """The first level at which the whole image fits in one tile."""
    return ((max(picture.width, picture.height) - 1) // TILE).bit_length()


def tile(picture: Picture, level: int, column: int, row: int) -> bytes | None:
    """One tile as a JPEG; None if the image has no such tile."""
    if level > top_level(picture):
        return None
    span = TILE << level
    left, top = column * span, row * span
    if left >= picture.width or top >= picture.height:
        return None
    box = (left, top, min(left + span, picture.width), min(top + span, picture.height))
    with _decoding():
        # At full resolution a reviewer judges the scan, and must not see our compression.
        return _jpeg(picture.region(box, level), quality=85 if level else 95)


def thumbnail(picture: Picture, side: int) -> bytes:
    """The whole image as a JPEG that fits in a square."""
    level = max((max(picture.width, picture.height) // side).bit_length() - 1, 0)
    with _decoding():
        image = picture.region((0, 0, picture.width, picture.height), level)
        image.thumbnail((side, side), Image.Resampling.LANCZOS)
        return _jpeg(image, quality=70)


def part(picture: Picture, width: int, *edges: float) -> bytes:
    """A part of the image, about `width` pixels wide. The edges are shares, from left to bottom."""
    left, top, right, bottom = (
        edge * side for edge, side in zip(edges, (picture.width, picture.height) * 2, strict=True)
    )
    # Each level takes three times as long to decode as the next, so a little too small will do.
    level = max(int((right - left) / (width * _NEAR_ENOUGH)).bit_length() - 1, 0)
    step = max(1 << level, _BYTE_OF_PIXELS)
    x, y = (
        int(min(at, side - 1)) // step * step
        for at, side in ((left, picture.width), (top, picture.height))
    )
    box = (x, y, max(math.ceil(right), x + 1), max(math.ceil(bottom), y + 1))
    with _decoding():
        image = picture.region(box, level)
        image.thumbnail((2 * width, 2 * width), Image.Resampling.LANCZOS)
        return _jpeg(image, quality=80)


def _jpeg(image: Image.Image, quality: int) -> bytes:
    output = io.BytesIO()
    image.save(output, "JPEG", quality=quality)
    return output.getvalue()


@contextmanager
def _decoding() -> Iterator[None]:
    """Give one type to the many exceptions that decoders raise on damaged files."""
    try:
        yield
    except Undisplayable:
        raise
    except FaultError as error:
        raise Undisplayable(str(error)) from error
    except Exception as error:
        raise Undisplayable("The image is damaged, or of a kind that cannot be shown.") from error
