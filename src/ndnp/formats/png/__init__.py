"""PNG (ISO/IEC 15948): every chunk with its checksum, and the image data to its last row."""

import struct
import zlib
from collections import Counter

from ndnp import limits
from ndnp.files.source import Source
from ndnp.formats import sniff
from ndnp.formats.base import Examination
from ndnp.formats.cursor import Cursor, broken, stray, until_broken
from ndnp.formats.png.ancillary import Ancillary
from ndnp.formats.png.header import INDEXED, Header, read_header
from ndnp.formats.png.rows import Rows

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_CRITICAL = {"IHDR", "PLTE", "IDAT", "IEND"}
_BEFORE_PALETTE = {"cHRM", "gAMA", "iCCP", "sBIT", "sRGB", "cICP"}
_AFTER_PALETTE = {"bKGD", "hIST", "tRNS"}
_BEFORE_DATA = {"PLTE", "pHYs", "sPLT", "acTL", *_BEFORE_PALETTE, *_AFTER_PALETTE}
_ONCE = (_BEFORE_DATA - {"sPLT"}) | {"IHDR", "tIME", "eXIf"}
#: The first edition of the specification to have a chunk, where that is not 1.0.
_VERSIONS = {"iCCP": "1.1", "sPLT": "1.1", "sRGB": "1.1", "iTXt": "1.2"}
_KNOWN = {*_CRITICAL, *_ONCE, *_VERSIONS, "tEXt", "zTXt"}


def examine(source: Source) -> Examination:
    return until_broken(lambda found: _Reader(source, found).read())


class _Reader:
    def __init__(self, source: Source, found: Examination) -> None:
        head = source.read_at(0, sniff.HEAD)
        if sniff.sniff(head) != "png":
            raise broken("png.structure", sniff.mismatch(head, "png"), 0)
        self.cursor, self.found = Cursor(source, "png.truncated"), found
        if self.cursor.take(len(_SIGNATURE)) != _SIGNATURE:
            message = "The signature is altered, as by a transfer in text mode."
            raise broken("png.structure", message, 4)
        self.seen: Counter[str] = Counter()
        self.rows: Rows | None = None

    def read(self) -> None:
        name, offset, data = self._chunk()
        if name != "IHDR":
            message = f"The first chunk is {name}, not the header IHDR."
            raise broken("png.structure", message, offset)
        header = read_header(data, offset)
        self.found.properties = header.properties()
        self.rows, ancillary = Rows(header, self.found), Ancillary(header, self.found)
        while name != "IEND":
            self.seen.update({name} & _KNOWN)
            previous, (name, offset, data) = name, self._chunk()
            if fault := self._misplaced(name, previous):
                self.found.invalid("png.order", fault, offset=offset)
            elif name[0].isupper() and name not in _CRITICAL:
                message = f"The chunk {name} is marked as needed to show the image, but is unknown."
                self.found.invalid("png.chunk", message, offset=offset)
            else:
                ancillary.read(name, data, offset)
        self._finish(header, offset)
        self.rows.finish(offset)

    def _chunk(self) -> tuple[str, int, bytes]:
        """The next chunk's name, offset and data. Image data goes to `rows` instead."""
        offset = self.cursor.offset
        length, kind = struct.unpack(">I4s", self.cursor.take(8))
        if not kind.isalpha() or length >= 1 << 31:
            message = "No chunk begins where the one before it ends, so data is damaged or lost."
            raise broken("png.structure", message, offset)
        name, checksum, kept = kind.decode(), zlib.crc32(kind), bytearray()
        for piece in self.cursor.pieces(length):
            checksum = zlib.crc32(piece, checksum)
            if name == "IDAT" and self.rows:
                self.rows.take(piece, offset)
            elif name in _KNOWN and len(kept) < limits.PNG_METADATA_BYTES:
                kept += piece
        if checksum != int.from_bytes(self.cursor.take(4)):
            message = f"The chunk {name} does not match its checksum, so it is damaged."
            raise broken("png.checksum", message, offset)
        return name, offset, bytes(kept)

    def _misplaced(self, name: str, previous: str) -> str | None:
        seen = self.seen
        if name in _ONCE and seen[name]:
            return f"There is more than one {name} chunk."
        if name == "IDAT" and seen[name] and previous != name:
            return f"The image data is interrupted by a {previous} chunk."
        if name in _BEFORE_DATA and seen["IDAT"]:
            return f"The {name} chunk must come before the image data."
        if name in _BEFORE_PALETTE and seen["PLTE"]:
            return f"The {name} chunk must come before the palette."
        if name == "PLTE" and (early := sorted(each for each in _AFTER_PALETTE if seen[each])):
            return f"The {early[0]} chunk must come after the palette."
        return None

    def _finish(self, header: Header, offset: int) -> None:
        seen, found = self.seen, self.found
        found.properties["version"] = max(_VERSIONS.get(name, "1.0") for name in seen)
        if not seen["IDAT"]:
            raise broken("png.structure", "The file holds no image data.", offset)
        if header.colour_type == INDEXED and not seen["PLTE"]:
            found.invalid("png.order", "The image is indexed, but has no palette.", offset=offset)
        if seen["iCCP"] and seen["sRGB"]:
            found.invalid("png.order", "The colors are given both as sRGB and by a profile.")
        if self.cursor.left:
            message = f"The last chunk, IEND, is followed by {stray(self.cursor.left)}."
            # So few, such as a line end added in transit, cannot be taken for another chunk.
            if self.cursor.left < 4:
                found.remark("png.irregular", message, offset=self.cursor.offset)
            else:
                found.invalid("png.order", message, offset=self.cursor.offset)
