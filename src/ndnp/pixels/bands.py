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
    if (bands := read(source, tiff)) is None:
        return None
    narrow = Image.new("L", (min(tiff.properties["width"], SIDE), tiff.properties["height"]))
    top = 0
    for band in bands:
        narrow.paste(band.resize((narrow.width, band.height), Image.Resampling.BOX), (0, top))
        top += band.height
    return narrow


def read(source: Source, tiff: Examination, step: int = 1) -> Iterator[Image.Image] | None:
    """The same at full size, in bands. Each but the last has a multiple of `step` rows."""
    found, strips = tiff.properties, tiff.content
    modes = _MODES.get((found["photometric"], tuple(found["bits_per_sample"])))
    in_order = all(start + size <= after for (start, size), (after, _) in pairwise(strips))
    planar = found["planar_configuration"] == 2 and found["samples_per_pixel"] > 1
    if not (modes and in_order and found["compression"] == 1) or found["tile_width"] or planar:
        return None
    return _bands(source, tiff, modes, step)


def _bands(
    source: Source, tiff: Examination, modes: tuple[str, str], step: int
) -> Iterator[Image.Image]:
    found, pending = tiff.properties, b""
    row, left = found["width"] * found["samples_per_pixel"], found["height"]
    for data in _image_data(source, tiff.content):
        # What follows the last row is still read, for the digest.
        if not left:
            continue
        pending += data.translate(_REVERSED) if found["fill_order"] == 2 else data
        whole = len(pending) // row
        if rows := left if whole >= left else whole - whole % step:
            band = Image.frombytes(modes[0], (found["width"], rows), pending, "raw", modes[1])
            yield band if band.mode == "L" else band.convert("L")
            pending, left = pending[rows * row :], left - rows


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
    # `read_at` keeps the bytes for the digest. A file too large to keep is hashed as it passes.
    if source.size > limits.KEPT_TIFF_BYTES:
        return source.stream_hashing()
    return (source.read_at(start, BLOCK) for start in range(0, source.size, BLOCK))
