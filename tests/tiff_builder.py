"""TIFF files put together entry by entry, including ones that no writer would make."""

import struct
from dataclasses import dataclass

BYTE, ASCII, SHORT, LONG, RATIONAL, UNDEFINED = 1, 2, 3, 4, 5, 7
WIDTH, HEIGHT = 32, 16
#: The image data comes straight after the header, and the directories after that.
PIXELS = bytes(range(256)) * 2

_CODES = {BYTE: "B", SHORT: "H", LONG: "I", RATIONAL: "I"}


@dataclass
class Raw:
    """An entry's fields as they are to be written."""

    type: int
    count: int
    value: int


GREY = {
    256: (SHORT, [WIDTH]),
    257: (SHORT, [HEIGHT]),
    258: (SHORT, [8]),
    262: (SHORT, [1]),
    273: (LONG, [8, 264]),
    278: (SHORT, [8]),
    279: (LONG, [256, 256]),
}


def text(value):
    return ASCII, value.encode() + b"\0"


def short(*values):
    return SHORT, list(values)


def long(*values):
    return LONG, list(values)


def build(*images, order="<", pixels=PIXELS, loop=False, arrange=sorted):
    """Each image is a change to GREY: None drops a tag, and a dict is a directory under it."""
    data = bytearray((b"II*\0" if order == "<" else b"MM\0*") + bytes(4) + pixels)
    link, offsets = 4, []
    for image in images or [{}]:
        offsets.append(_append(data, {**GREY, **image}, order, arrange))
        struct.pack_into(f"{order}I", data, link, offsets[-1])
        link = len(data) - 4
    if loop:
        struct.pack_into(f"{order}I", data, link, offsets[0])
    return bytes(data)


def _append(data, tags, order, arrange):
    entries = b""
    present = arrange(tag for tag, field in tags.items() if field is not None)
    for tag in present:
        field = tags[tag]
        if isinstance(field, dict):
            field = long(_append(data, field, order, arrange))
        if isinstance(field, Raw):
            entries += struct.pack(f"{order}HHII", tag, field.type, field.count, field.value)
            continue
        kind, values = field
        count = len(values) // (2 if kind == RATIONAL else 1)
        if isinstance(values, list):
            values = struct.pack(f"{order}{len(values)}{_CODES[kind]}", *values)
        if len(values) > 4:
            start = len(data)
            data += values + bytes(len(values) % 2)
            values = struct.pack(f"{order}I", start)
        entries += struct.pack(f"{order}HHI4s", tag, kind, count, values)
    offset = len(data)
    data += struct.pack(f"{order}H", len(present)) + entries + bytes(4)
    return offset
