"""ICC colour profiles: the header and the table of tags."""

import struct
from dataclasses import replace

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Severity
from ndnp.formats.base import Examination

_TAG_TABLE = 132
_TAG = struct.Struct(">4sII")


def examine(source: Source) -> Examination:
    data = source.read_all(limits.EMBEDDED_BYTES)
    result = Examination()
    if problem := _problem(data):
        offset, cause = problem
        result.malformed("icc.malformed", f"The ICC colour profile {cause}.", offset=offset)
    if data[36:40] == b"acsp" and len(data) >= _TAG_TABLE:
        result.properties = {
            "version": f"{data[8]}.{data[9] >> 4}",
            "class": data[12:16].decode("latin-1").strip(),
            "colour_space": data[16:20].decode("latin-1").strip(),
            "name": None if problem else _description(data),
        }
    return result


def examine_embedded(data: bytes, offset: int, host: Examination, severity: Severity) -> None:
    """Add a profile's properties and faults to those of the image that holds it."""
    profile = examine(Source.of(data))
    for name, value in profile.properties.items():
        host.properties.setdefault(f"icc_{name}", value)
    for fault in profile.faults:
        host.add(replace(fault, offset=offset + (fault.offset or 0), severity=severity))


def _problem(data: bytes) -> tuple[int, str] | None:
    if len(data) < _TAG_TABLE:
        return 0, f"has only {len(data)} bytes, too few for its header"
    if data[36:40] != b"acsp":
        return 36, "lacks the signature that every profile has"
    size, count = int.from_bytes(data[:4]), int.from_bytes(data[128:132])
    if not _TAG_TABLE <= size <= len(data):
        return 0, f"gives its size as {size:,} bytes, but has {len(data):,}"
    if _TAG_TABLE + count * _TAG.size > size or count > limits.IMAGE_PARTS:
        return 128, f"claims {count:,} tags, more than it has room for"
    for index, (_, start, length) in enumerate(tags(data)):
        if start + length > len(data):
            return _TAG_TABLE + index * _TAG.size, "has a tag that lies beyond its end"
    return None


def tags(data: bytes) -> list[tuple[bytes, int, int]]:
    end = _TAG_TABLE + int.from_bytes(data[128:132]) * _TAG.size
    return list(_TAG.iter_unpack(data[_TAG_TABLE:end]))


def _description(data: bytes) -> str | None:
    start, size = next(((at, size) for name, at, size in tags(data) if name == b"desc"), (0, 0))
    tag = data[start : start + size]
    if tag.startswith(b"desc"):
        return tag[12:].partition(b"\0")[0].decode("latin-1") or None
    if tag.startswith(b"mluc"):
        # Version 4 holds one text for each language; this is the first.
        length, at = int.from_bytes(tag[20:24]), int.from_bytes(tag[24:28])
        return tag[at : at + length].decode("utf-16-be", "replace").rstrip("\0") or None
    return None
