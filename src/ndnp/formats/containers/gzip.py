"""gzip (RFC 1952)."""

import struct
import zlib
from datetime import UTC, datetime

from ndnp.files.source import Source
from ndnp.formats import sniff
from ndnp.formats.base import Examination
from ndnp.formats.containers.expansion import GZIP_MAGIC, CorruptError, Expansion
from ndnp.formats.containers.members import Member
from ndnp.formats.context import Context
from ndnp.formats.cursor import Cursor, broken, legible, stray, until_broken

_HAS_EXTRA, _HAS_NAME, _HAS_COMMENT = 4, 8, 16
_HEADER = struct.Struct("<3xBI2x")


def examine(source: Source, context: Context) -> Examination:
    return until_broken(lambda found: _read(source, context, found))


def _read(source: Source, context: Context, found: Examination) -> None:
    head = source.read_at(0, sniff.HEAD)
    if not head.startswith(GZIP_MAGIC):
        raise broken("archive.structure", sniff.mismatch(head, "gzip"), 0)
    # zlib checks each stream's header, checksum and length.
    expansion = Expansion(source.peek, lambda: zlib.decompressobj(16 + zlib.MAX_WBITS), True)
    size = 0
    try:
        while piece := expansion.next_piece():
            size += len(piece)
            context.allowance.expand(len(piece))
    except CorruptError as error:
        message = f"The compressed data {error}."
        raise broken("archive.damaged", message, expansion.consumed) from None
    if not expansion.finished:
        message = f"The file is cut short: its data breaks off after {source.size:,} bytes."
        raise broken("archive.truncated", message, source.size)
    found.properties = {"members": 1, "expanded_bytes": size, "streams": expansion.streams}
    found.properties |= _describe(head)
    rest = Cursor(source, "archive.truncated", expansion.consumed)
    # Tapes are padded with zeros.
    if any(piece.strip(b"\0") for piece in rest.pieces(rest.left)):
        message = f"The data is followed by {stray(source.size - expansion.consumed)}."
        found.invalid("archive.structure", message, offset=expansion.consumed)
    context.allowance.count("")
    found.content = [Member("", size, lambda: expansion.read_at)]


def _describe(head: bytes) -> dict[str, str | None]:
    flags, seconds = _HEADER.unpack_from(head)
    rest, texts = head[_HEADER.size :], {}
    if flags & _HAS_EXTRA:
        rest = rest[2 + int.from_bytes(rest[:2], "little") :]
    for name, flag in (("original_name", _HAS_NAME), ("comment", _HAS_COMMENT)):
        text, _, rest = rest.partition(b"\0") if flags & flag else (b"", b"", rest)
        texts[name] = legible(text)
    modified = datetime.fromtimestamp(seconds, UTC).isoformat() if seconds else None
    return {**texts, "modified": modified}
