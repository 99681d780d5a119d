"""The images of a PDF, and the JPEGs and colour profiles inside them."""

from dataclasses import replace
from math import ceil, hypot
from typing import Any

import xxhash
from pikepdf import Matrix, Stream

from ndnp import limits
from ndnp.files.source import Source
from ndnp.formats import icc, jpeg
from ndnp.formats.base import Examination
from ndnp.formats.pdf.content.painting import Placement
from ndnp.formats.pdf.document import (
    Document,
    get,
    integer,
    is_same,
    items,
    label,
    name,
    number,
    numbers,
)
from ndnp.formats.pdf.pages import POINTS_PER_INCH
from ndnp.formats.pdf.streams import decode, filters

_COMPRESSIONS = {
    "DCTDecode": "JPEG",
    "JPXDecode": "JPEG 2000",
    "CCITTFaxDecode": "CCITT fax",
    "JBIG2Decode": "JBIG2",
    "FlateDecode": "Flate",
    "LZWDecode": "LZW",
    "RunLengthDecode": "run-length",
}
_LONGEST_DICTIONARY = 4096
_COLOURS = {1: "grey", 3: "RGB", 4: "CMYK"}
_COMPONENTS = {"DeviceGray": 1, "CalGray": 1, "DeviceRGB": 3, "CalRGB": 3, "DeviceCMYK": 4}


def check_images(document: Document, streams: list[Stream], shown: Placement | None) -> None:
    """Check every image and colour profile, and describe the one that is `shown`."""
    for stream in streams:
        if name(get(stream, "Subtype")) == "Image":
            data = _check_image(document, stream)
            if data is not None and shown and is_same(stream, shown.stream):
                _describe(document, shown, data)
        elif integer(get(stream, "N")) in _COLOURS and get(stream, "Type") is None:
            # Nothing but its count of components marks a stream as a profile.
            data = decode(document, stream)
            if data is not None and len(data) <= limits.EMBEDDED_BYTES:
                _adopt(document, stream, data, icc.examine(Source.of(data)))
    if shown and shown.stream is None:
        document.found.properties.update(_geometry(shown), image_compression="inline data")


def _check_image(document: Document, image: Stream) -> bytes | None:
    """The image's data, still in its own compression, or None if it is damaged."""
    width, height = (int(number(get(image, key)) or 0) for key in ("Width", "Height"))
    if width < 1 or height < 1:
        document.invalid("pdf.image", f"An image{label(image)} has no width or height.", image)
        return None
    data, compression = decode(document, image), _compression(image)
    if data is None:
        return None
    if compression == "JPEG":
        return data if _check_jpeg(document, image, data, (width, height)) else None
    if compression not in ("JPEG 2000", "CCITT fax", "JBIG2"):
        bits = (integer(get(image, "BitsPerComponent")) or 1) * (_components(image) or 1)
        needed = ceil(width * bits / 8) * height
        if len(data) < needed:
            message = f"An image{label(image)} has {len(data):,} bytes of the {needed:,} it needs."
            document.invalid(
                "pdf.image", message, image, expected=str(needed), found=str(len(data))
            )
            return None
    return data


def _check_jpeg(document: Document, image: Stream, data: bytes, size: tuple[int, int]) -> bool:
    inner = jpeg.examine(Source.of(data), embedded=True)
    _adopt(document, image, data, inner)
    if not inner.well_formed:
        return False
    width, height, components = (inner.properties[key] for key in ("width", "height", "components"))
    if _components(image) not in (None, components):
        stated, true = (
            _COLOURS.get(count or 0, "other") for count in (_components(image), components)
        )
        message = f"An image{label(image)} is declared as {stated}, but its JPEG is {true}."
        document.invalid("pdf.image", message, image, expected=stated, found=true)
        return False
    if size != (width, height):
        stated, true = f"{size[0]} by {size[1]}", f"{width} by {height}"
        message = f"An image{label(image)} is declared as {stated} pixels, but its JPEG is {true}."
        document.remark("pdf.image-size", message, image, expected=stated, found=true)
    return True


def _adopt(document: Document, stream: Stream, data: bytes, inner: Examination) -> None:
    """Report the faults of an embedded file, at their very bytes if it is stored as it is."""
    holder = document.offset(stream) or 0
    for fault in inner.faults:
        start = document.data.find(data, holder, holder + _LONGEST_DICTIONARY + len(data))
        offset = holder if start < 0 else start + (fault.offset or 0)
        message = f"{fault.message} It is embedded in the PDF{label(stream)}."
        document.found.add(replace(fault, message=message, offset=offset))


def _describe(document: Document, shown: Placement, data: bytes) -> None:
    compression = _compression(shown.stream)
    document.found.content = data if compression == "JPEG" else None
    document.found.properties.update(
        _geometry(shown),
        image_compression=compression,
        image_colour=_colour(shown.stream),
        image_fingerprint=xxhash.xxh3_128_hexdigest(data),
        image_inverted=(numbers(get(shown.stream, "Decode"), 2) == [1, 0]),
        image_alternates=len(items(get(shown.stream, "Alternates"))),
    )


def _geometry(shown: Placement) -> dict[str, Any]:
    matrix = shown.matrix
    sides = ((shown.width, hypot(matrix.a, matrix.b)), (shown.height, hypot(matrix.c, matrix.d)))
    return {
        "image_width": shown.width,
        "image_height": shown.height,
        "image_orientation": _orientation(matrix),
        "image_resolution": [
            round(pixels * POINTS_PER_INCH / points) if points > 0.001 else 0
            for pixels, points in sides
        ],
    }


def _orientation(matrix: Matrix) -> int:
    """Which way up an image is shown, as TIFF's Orientation tag would have it."""
    if abs(matrix.a) >= abs(matrix.b):
        return ((3, 2), (4, 1))[matrix.a > 0][matrix.d > 0]
    return ((5, 6), (8, 7))[matrix.b > 0][matrix.c > 0]


def _compression(image: Any) -> str:
    methods = [_COMPRESSIONS[method] for method in filters(image) if method in _COMPRESSIONS]
    return methods[-1] if methods else "uncompressed"


def _components(image: Any) -> int | None:
    """How many components a grey, RGB or CMYK image has."""
    family, *details = items(get(image, "ColorSpace")) or [None]
    if name(family) == "ICCBased" and details:
        return integer(get(details[0], "N"))
    return _COMPONENTS.get(name(family) or "")


def _colour(image: Any) -> str:
    if get(image, "ImageMask") is True or get(image, "BitsPerComponent") == 1:
        return "bitonal"
    family = next(iter(items(get(image, "ColorSpace"))), None)
    return _COLOURS.get(_components(image) or 0) or name(family) or "undeclared"
