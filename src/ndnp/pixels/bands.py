"""Shrinking an uncompressed TIFF band by band, so that a large one is never held whole."""

from collections.abc import Iterator
from itertools import pairwise

from PIL import Image

from ndnp import limits
from ndnp.files.source import BLOCK, Source
from ndnp.formats.base import Examination
from ndnp.pixels.picture import SIDE

#: For each photometric interpretation and depth: Pillow's mode, and how the bytes hold it.
_MODES = {
    (0, (8,)): ("L", "L;I"),
    (1, (8,)): ("L", "L"),
    (2, (8, 8, 8)): ("RGB", "RGB"),
}
#: With a fill order of 2, the bits of each byte are stored in reverse.
_REVERSED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


def shrink(source: Source, tiff: Examination) -> Image.Image | None:
    """The image in grey and `SIDE` wide; None unless it is in plain strips, one after another."""
    found, strips = tiff.properties, tiff.content
    modes = _MODES.get((found["photometric"], tuple(found["bits_per_sample"])))
    width, height = found["width"], found["height"]
    row = width * found["samples_per_pixel"]
    in_order = all(start + size <= after for (start, size), (after, _) in pairwise(strips))
    planar = found["planar_configuration"] == 2 and found["samples_per_pixel"] > 1
    if not (modes and in_order and found["compression"] == 1) or found["tile_width"] or planar:
        return None
    narrow = Image.new("L", (min(width, SIDE), height))
    pending, top = bytearray(), 0
    for data in _image_data(source, strips):
        pending += data.translate(_REVERSED) if found["fill_order"] == 2 else data
        if rows := len(pending) // row:
            band = Image.frombytes(
                modes[0], (width, rows), bytes(pending), "raw", modes[1]
            ).convert("L")
            narrow.paste(band.resize((narrow.width, rows), Image.Resampling.BOX), (0, top))
            del pending[: rows * row]
            top += rows
    return narrow


def _image_data(source: Source, strips: list[tuple[int, int]]) -> Iterator[bytes]:
    """For each block of the file, the part that is in strips."""
    waiting, position = strips[::-1], 0
    for block in _blocks(source):
        parts, end = [], position + len(block)
        while waiting and waiting[-1][0] < end:
            start, size = waiting[-1]
            parts.append(block[max(start - position, 0) : start + size - position])
            if start + size > end:
                break
            waiting.pop()
        yield b"".join(parts)
        position = end


def _blocks(source: Source) -> Iterator[bytes]:
    # `read_at` keeps the bytes for the digest. A file too large to keep is read a second time.
    if source.size > limits.KEPT_TIFF_BYTES:
        return source.stream()
    return (source.read_at(start, BLOCK) for start in range(0, source.size, BLOCK))
