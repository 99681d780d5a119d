"""What a JPEG's application segments hold: JFIF, Exif, XMP, a colour profile and comments."""

import struct
from typing import Any

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Severity
from ndnp.formats import icc
from ndnp.formats.base import Examination
from ndnp.formats.jpeg.segments import APP0, APP1, APP2, APP8, APP14, COM, JPEG_LS, Segment
from ndnp.formats.tiff.directories import Reader, StructureError, read_directories
from ndnp.formats.tiff.properties import describe
from ndnp.formats.xmp import read_xmp

_KINDS = {
    "JFIF": (APP0, b"JFIF\0"),
    "Exif": (APP1, b"Exif\0\0"),
    "SPIFF": (APP8, b"SPIFF\0"),
    "Adobe": (APP14, b"Adobe"),
    "JPEG-LS": (JPEG_LS, b""),
    "XMP": (APP1, b"http://ns.adobe.com/xap/1.0/\0"),
    "ICC": (APP2, b"ICC_PROFILE\0"),
    "comment": (COM, b""),
}
#: Each of these tells a reader what the components stand for.
_HEADERS = ("JFIF", "Exif", "SPIFF", "Adobe", "JPEG-LS")
_JFIF = struct.Struct(">BBBHH")
_FROM_EXIF = ("make", "model", "software", "artist", "date_time", "orientation")
_RESOLUTION = ("resolution_unit", "x_resolution", "y_resolution")


def read_metadata(segments: list[Segment], result: Examination) -> None:
    found = {kind: _of_kind(segments, kind) for kind in _KINDS}
    result.properties |= {
        "headers": [kind for kind in _HEADERS if found[kind]],
        "comments": [one.body.decode("utf-8", "replace").strip("\0") for one in found["comment"]],
    }
    for segment in found["Exif"][:1]:
        result.properties |= _exif(segment, result)
    for segment in found["JFIF"][:1]:
        result.properties |= _jfif(segment, result)
    for segment in found["XMP"][:1]:
        result.properties["xmp"], faults = read_xmp(segment.body)
        for fault in faults:
            result.remark("jpeg.metadata", fault.message, offset=segment.offset)
    if chunks := sorted(found["ICC"], key=lambda chunk: chunk.body[:1]):
        # Each chunk begins with its number and the number of chunks.
        profile = b"".join(chunk.body[2:] for chunk in chunks)[: limits.EMBEDDED_BYTES]
        icc.examine_embedded(profile, chunks[0].offset + 2, result, Severity.WARNING)


def check_header(segments: list[Segment], result: Examination) -> None:
    """A file, unlike a JPEG inside a PDF, has to begin by saying what kind it is."""
    first = [segment for segment in segments if segment.marker != COM][:1]
    if any(_of_kind(first, kind) for kind in _HEADERS):
        return
    headers = result.properties["headers"]
    if late := next((kind for kind in headers if kind in _HEADERS[:3]), None):
        message = f"The {late} header is not the first segment of the file."
        result.invalid("jpeg.header", message, offset=_of_kind(segments, late)[0].offset)
    elif not headers:
        message = "The file has no JFIF, Exif or SPIFF header, so its colours have to be guessed."
        result.invalid("jpeg.header", message, offset=first[0].offset)


def _of_kind(segments: list[Segment], kind: str) -> list[Segment]:
    """The segments of a kind, each with the offset and the bytes of what follows its name."""
    marker, name = _KINDS[kind]
    return [
        Segment(marker, segment.offset + 4 + len(name), segment.body[len(name) :])
        for segment in segments
        if segment.marker == marker and segment.body.startswith(name)
    ]


def _jfif(segment: Segment, result: Examination) -> dict[str, Any]:
    if len(segment.body) < _JFIF.size:
        result.remark("jpeg.metadata", "The JFIF header is incomplete.", offset=segment.offset)
        return {}
    major, minor, unit, across, down = _JFIF.unpack_from(segment.body)
    found: dict[str, Any] = {"version": f"{major}.{minor:02}"}
    if unit in (1, 2):
        # With TIFF's codes for inches and centimetres, as Exif has them.
        found |= zip(_RESOLUTION, (unit + 1, across, down), strict=True)
    return found


def _exif(segment: Segment, result: Examination) -> dict[str, Any]:
    """Cameras bend TIFF's rules freely, so only Exif that cannot be read is remarked on."""
    try:
        directories = read_directories(Reader(Source.of(segment.body)), Examination())
        found = describe(directories[0], directories)
    except StructureError as error:
        offset = segment.offset + (error.fault.offset or 0)
        result.remark("jpeg.metadata", "The Exif metadata is damaged.", offset=offset)
        return {}
    names = _FROM_EXIF + (_RESOLUTION if found["x_resolution"] else ())
    return {name: found[name] for name in names}
