"""Small images made in memory, and edits to the boxes and markers of a JP2."""

import io
import struct

from hypothesis import strategies as st
from PIL import Image, ImageCms

from ndnp.files.source import Source

SOT, SOD, COD, QCD = b"\xff\x90\0\x0a", b"\xff\x93", b"\xff\x52", b"\xff\x5c"
SRGB = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()


def encoded(format, mode="L", size=(96, 64), **options):
    image = Image.effect_mandelbrot(size, (-2, -1, 1, 1), 50).convert(mode)
    image.save(buffer := io.BytesIO(), format, **options)
    return buffer.getvalue()


def examined(module, data, **options):
    return module.examine(Source.of(data), **options)


def fault_rules(examination):
    return [fault.rule for fault in examination.faults]


def patched(data, anchor, distance, new):
    """Write over the bytes at a distance from the first occurrence of the anchor."""
    at = data.index(anchor) + distance
    return data[:at] + new + data[at + len(new) :]


def box(kind, contents):
    return struct.pack(">I4s", 8 + len(contents), kind) + contents


def box_at(data, kind):
    start = data.index(kind) - 4
    return start, start + int.from_bytes(data[start : start + 4])


def with_box(data, kind, contents):
    """Put a box before the codestream."""
    start, _ = box_at(data, b"jp2c")
    return data[:start] + box(kind, contents) + data[start:]


def spliced(data, parent, start, end, new):
    """Replace a range inside a box, and correct the box's length."""
    first, last = box_at(data, parent)
    data = data[:start] + new + data[end:]
    return data[:first] + (last - first + len(new) - (end - start)).to_bytes(4) + data[first + 4 :]


def with_colours(data, *specifications):
    boxes = b"".join(box(b"colr", contents) for contents in specifications)
    return spliced(data, b"jp2h", *box_at(data, b"colr"), boxes)


def segment(data, marker):
    start = data.index(marker, data.index(b"jp2c"))
    return data[start : start + 2 + int.from_bytes(data[start + 2 : start + 4])]


def with_segment(data, new):
    """Add a marker segment to the end of the main header."""
    at = data.index(SOT)
    return spliced(data, b"jp2c", at, at, new)


def with_tile_segment(data, new):
    """Add a marker segment to the header of the first tile."""
    at = data.index(SOT)
    length = int.from_bytes(data[at + 6 : at + 10]) + len(new)
    return spliced(patched(data, SOT, 6, length.to_bytes(4)), b"jp2c", at + 12, at + 12, new)


def icc_profile(device_class=b"scnr", space=b"GRAY"):
    return SRGB[:12] + device_class + space + SRGB[20:]


@st.composite
def mutations(draw, seed):
    data = bytearray(seed)
    values = st.sampled_from([0, 1, 2, 3, 4, 5, 7, 12, 0x7F, 0x80, 0xFF]) | st.integers(0, 255)
    rng = draw(st.randoms(use_true_random=True))
    for value in draw(st.lists(values, min_size=1, max_size=4)):
        at = rng.randrange(len(data))
        data[at : at + rng.choice([1] * 8 + [0, 2])] = [value]
    return bytes(data[: rng.choice([None] * 9 + [rng.randrange(len(data))])])
