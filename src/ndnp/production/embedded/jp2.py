"""The boxes of a JP2 that hold XML."""

import struct
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError

_SIGNATURE = b"\0\0\0\x0cjP  \r\n\x87\n"
_XMP_UUID = bytes.fromhex("be7acfcb97a942e89c71999491e3afac")
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'


@dataclass(frozen=True, slots=True)
class Box:
    kind: bytes
    start: int
    #: Where its content begins: for XMP, after the UUID that marks it.
    content: int
    end: int


def boxes(source: Source) -> Iterator[Box]:
    """Those at the top level. A UUID box of XMP is given the kind `xmp `."""
    if source.read_at(0, len(_SIGNATURE)) != _SIGNATURE:
        raise FaultError(Fault("file.wrong-format", "The file is not a JP2."))
    start = 0
    for _ in range(limits.IMAGE_PARTS):
        head = source.read_at(start, 32).ljust(32, b"\0")
        length, kind, long_length = struct.unpack_from(">I4sQ", head)
        header = 16 if length == 1 else 8
        end = start + (long_length if length == 1 else length or source.size - start)
        if not start + header <= end <= source.size:
            break
        if kind == b"uuid" and head[header : header + 16] == _XMP_UUID:
            kind, header = b"xmp ", header + 16
        yield Box(kind, start, start + header, end)
        if (start := end) == source.size:
            return
    raise FaultError(Fault("file.wrong-format", "The JP2 is cut short or damaged."))


def packets(source: Source) -> list[bytes]:
    """What its XML boxes hold, and then its XMP."""
    found = sorted((b for b in boxes(source) if b.kind in (b"xml ", b"xmp ")), key=lambda b: b.kind)
    return [source.read_at(b.content, min(b.end - b.content, limits.XML_BYTES)) for b in found]


def revised(jp2: bytes, revise: Callable[[bytes, bool], bytes]) -> bytes:
    """`revise` is given each packet, and whether that is in an XML box."""
    parts = []
    for box in boxes(Source.of(jp2)):
        old = jp2[box.content : box.end] if box.kind in (b"xml ", b"xmp ") else None
        if old is None or (new := revise(old, box.kind == b"xml ")) == old:
            parts.append(jp2[box.start : box.end])
            continue
        header = bytearray(jp2[box.start : box.content])
        if header[:4] == b"\0\0\0\1":
            struct.pack_into(">Q", header, 8, len(header) + len(new))
        else:
            struct.pack_into(">I", header, 0, len(header) + len(new))
        parts += [bytes(header), new]
    return b"".join(parts)


def with_rdf(jp2: bytes, rdf: bytes) -> bytes:
    """Put an XML box before the codestream, and before any other XML."""
    later = (box.start for box in boxes(Source.of(jp2)) if box.kind in (b"xml ", b"jp2c"))
    if (at := next(later, None)) is None:
        raise FaultError(Fault("file.wrong-format", "The JP2 has no codestream."))
    xml = declared(rdf)
    return jp2[:at] + struct.pack(">I4s", 8 + len(xml), b"xml ") + xml + jp2[at:]


def declared(rdf: bytes) -> bytes:
    return _DECLARATION + rdf
