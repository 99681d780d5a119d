"""Uncompressed grayscale TIFF, and new tags for a TIFF that exists."""

import struct
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import BinaryIO

from PIL import Image

#: The value decides the field type: ASCII, UNDEFINED, RATIONAL, SHORT, or LONG for a list.
Value = str | bytes | Fraction | int | list[int]
#: None leaves a tag out.
Tags = Mapping[int, Value | None]

DOCUMENT_NAME, FILE_SOURCE, IMAGE_ID = 269, 41728, 42016
ROWS_PER_STRIP = 64
_HEADER_SIZE, _ENTRY_SIZE = 8, 12


def strips_of(image: Image.Image) -> Iterator[bytes]:
    for top in range(0, image.height, ROWS_PER_STRIP):
        yield image.crop((0, top, image.width, min(top + ROWS_PER_STRIP, image.height))).tobytes()


def write_tiff(file: BinaryIO, size: tuple[int, int], strips: Iterable[bytes], tags: Tags) -> None:
    """A strip at a time, so that size costs no memory. `tags` may replace those of the pixels."""
    offsets, counts = [], []
    file.write(bytes(_HEADER_SIZE))
    for strip in strips:
        offsets.append(file.tell())
        counts.append(file.write(strip))
    file.write(bytes(file.tell() % 2))
    start = file.tell()
    pixels: Tags = {
        256: [size[0]],
        257: [size[1]],
        258: 8,
        259: 1,
        262: 1,
        273: offsets,
        277: 1,
        278: ROWS_PER_STRIP,
        279: counts,
    }
    file.write(_directory("<", {**pixels, **tags}, start))
    file.seek(0)
    file.write(struct.pack("<2sHI", b"II", 42, start))


def retag(file: BinaryIO, tags: Tags) -> None:
    """Give the first image of a sound TIFF 6.0 a new directory, at the end of the file.

    Nothing else moves, so the pixels and every other tag stay as they are.
    """
    file.seek(0)
    header = file.read(_HEADER_SIZE)
    order = "<" if header.startswith(b"II") else ">"
    file.seek(struct.unpack(f"{order}I", header[4:])[0])
    [count] = struct.unpack(f"{order}H", file.read(2))
    entries = [file.read(_ENTRY_SIZE) for _ in range(count)]
    kept = {struct.unpack_from(f"{order}H", entry)[0]: entry for entry in entries}
    following = file.read(4)
    file.write(bytes(file.seek(0, 2) % 2))
    start = file.tell()
    file.write(_directory(order, tags, start, kept, following))
    file.seek(4)
    file.write(struct.pack(f"{order}I", start))


def _directory(
    order: str,
    tags: Tags,
    start: int,
    kept: Mapping[int, bytes] | None = None,
    following: bytes = bytes(4),
) -> bytes:
    """The directory that lies at offset `start`, then the values too long to fit in it."""
    entries = {tag: entry for tag, entry in (kept or {}).items() if tag not in tags}
    fields = {tag: _field(order, value) for tag, value in tags.items() if value is not None}
    overflow_start, overflow = start + 2 + _ENTRY_SIZE * (len(entries) + len(fields)) + 4, b""
    for tag, (kind, count, data) in sorted(fields.items()):
        if len(data) <= 4:
            entries[tag] = struct.pack(f"{order}HHI4s", tag, kind, count, data)
        else:
            at = overflow_start + len(overflow)
            entries[tag] = struct.pack(f"{order}HHII", tag, kind, count, at)
            overflow += data + bytes(len(data) % 2)
    table = b"".join(entries[tag] for tag in sorted(entries))
    return struct.pack(f"{order}H", len(entries)) + table + following + overflow


def _field(order: str, value: Value) -> tuple[int, int, bytes]:
    """The type, count and bytes of a value."""
    match value:
        case str():
            data = value.encode() + b"\0"
            return 2, len(data), data
        case bytes():
            return 7, len(value), value
        case Fraction():
            return 5, 1, struct.pack(f"{order}II", value.numerator, value.denominator)
        case int():
            return 3, 1, struct.pack(f"{order}H", value)
        case list():
            return 4, len(value), struct.pack(f"{order}{len(value)}I", *value)
