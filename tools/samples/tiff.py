"""Uncompressed greyscale TIFF, written a strip at a time so that size costs no memory."""

import random
import struct
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path

from PIL import Image

from samples.model import CREATED, DPI, LCCN, LIBRARY, Frame

#: The value decides the field type: ASCII, UNDEFINED, RATIONAL, SHORT, or LONG for a list.
Value = str | bytes | Fraction | int | list[int]
Tags = Mapping[int, Value | None]

HEADER_SIZE = 8
ROWS_PER_STRIP = 64


def frame_tags(frame: Frame) -> dict[int, Value | None]:
    """The tags that NDNP asks for beyond those that describe the pixels."""
    return {
        269: frame.reel or LCCN,
        271: "Sample Scanner Works",
        272: "Model 7, SN#10452",
        274: 1,
        305: "Sample typesetter 1.0",
        306: CREATED.replace("-", ":").replace("T", " "),
        315: LIBRARY,
        41728: frame.form,
        42016: str(frame.number),
    }


def write_tiff(path: Path, image: Image.Image | tuple[int, int], tags: Tags) -> None:
    """Write an image or, given only a size, noise that differs with the file's name.

    `tags` are added to the usual ones or replace them; None leaves one out.
    """
    width, height = image if isinstance(image, tuple) else image.size
    noise = random.Random(path.name).randbytes(width * ROWS_PER_STRIP)
    offsets, counts = [], []
    with path.open("wb") as file:
        file.seek(HEADER_SIZE)
        for top in range(0, height, ROWS_PER_STRIP):
            rows = min(ROWS_PER_STRIP, height - top)
            offsets.append(file.tell())
            counts.append(width * rows)
            if isinstance(image, tuple):
                file.write(noise[: width * rows])
            else:
                file.write(image.crop((0, top, width, top + rows)).tobytes())
        file.write(bytes(file.tell() % 2))
        start = file.tell()
        usual: Tags = {
            256: [width],
            257: [height],
            258: 8,
            259: 1,
            262: 1,
            273: offsets,
            277: 1,
            278: ROWS_PER_STRIP,
            279: counts,
            282: Fraction(DPI),
            283: Fraction(DPI),
            296: 2,
        }
        file.write(_directory({**usual, **tags}, start))
        file.seek(0)
        file.write(struct.pack("<2sHI", b"II", 42, start))


def _directory(tags: Tags, start: int) -> bytes:
    """The directory that lies at offset `start`, then the values too long to fit in it."""
    fields = {tag: _field(value) for tag, value in tags.items() if value is not None}
    overflow_start = start + 2 + 12 * len(fields) + 4
    entries, overflow = struct.pack("<H", len(fields)), b""
    for tag, (kind, count, data) in sorted(fields.items()):
        if len(data) <= 4:
            entries += struct.pack("<HHI4s", tag, kind, count, data)
        else:
            entries += struct.pack("<HHII", tag, kind, count, overflow_start + len(overflow))
            overflow += data + bytes(len(data) % 2)
    return entries + bytes(4) + overflow


def _field(value: Value) -> tuple[int, int, bytes]:
    """The type, count and bytes of a value."""
    match value:
        case str():
            data = value.encode() + b"\0"
            return 2, len(data), data
        case bytes():
            return 7, len(value), value
        case Fraction():
            return 5, 1, struct.pack("<II", value.numerator, value.denominator)
        case int():
            return 3, 1, struct.pack("<H", value)
        case list():
            return 4, len(value), struct.pack(f"<{len(value)}I", *value)
