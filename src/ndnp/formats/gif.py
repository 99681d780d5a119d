"""GIF 87a and 89a, judged from its blocks without decoding them."""

import struct
from collections.abc import Iterator

from ndnp import limits
from ndnp.files.source import Source
from ndnp.formats import sniff
from ndnp.formats.base import Examination
from ndnp.formats.cursor import Cursor, broken, legible, stray, until_broken

_EXTENSION, _IMAGE, _TRAILER = b"!,;"
_PLAIN_TEXT, _CONTROL, _COMMENT, _APPLICATION = 0x01, 0xF9, 0xFE, 0xFF
#: For each extension, what a message calls it and the size of its first block.
_EXTENSIONS = {
    _PLAIN_TEXT: ("plain text", 12),
    _CONTROL: ("graphic control", 4),
    _COMMENT: ("comment", None),
    _APPLICATION: ("application", 11),
}
_HAS_TABLE, _INTERLACED = 0x80, 0x40
#: No LZW code has more than 12 bits, and the first has one more than this size.
_CODE_SIZES = range(1, 12)


def examine(source: Source) -> Examination:
    return until_broken(lambda found: _Reader(source, found).read())


class _Reader:
    def __init__(self, source: Source, found: Examination) -> None:
        head = source.read_at(0, sniff.HEAD)
        if sniff.sniff(head) != "gif":
            raise broken("gif.structure", sniff.mismatch(head, "gif"), 0)
        self.cursor, self.found = Cursor(source, "gif.truncated"), found
        version, width, height, flags = struct.unpack("<3x3sHHB2x", self.cursor.take(13))
        self.has_table = bool(flags & _HAS_TABLE)
        #: Whether a graphic control extension waits for what it is to control.
        self.controlled = False
        self.properties = found.properties = {
            "version": version.decode(),
            "byte_order": "little-endian",
            "width": width,
            "height": height,
            "bits_per_sample": [],
            "samples_per_pixel": 1,
            "colour_space": "PaletteColor",
            "compression_name": "LZW",
            "frames": 0,
            "interlaced": False,
            "transparency": False,
            "loops": None,
            "comments": [],
            "applications": [],
        }
        self._table(flags)

    def read(self) -> None:
        while (kind := self.cursor.take(1)[0]) != _TRAILER:
            offset = self.cursor.offset - 1
            if kind == _IMAGE:
                self._image(offset)
            elif kind == _EXTENSION:
                self._extension(offset)
            else:
                message = f"No block of a GIF begins with 0x{kind:02X}, so data is damaged or lost."
                raise broken("gif.structure", message, offset)
        if self.cursor.left:
            message = f"The image is followed by {stray(self.cursor.left)}."
            self.found.remark("gif.irregular", message, offset=self.cursor.offset)

    def _table(self, flags: int) -> None:
        if flags & _HAS_TABLE:
            bits = (flags & 7) + 1
            self.cursor.take(3 << bits)
            self.properties["bits_per_sample"] = [max([bits, *self.properties["bits_per_sample"]])]

    def _blocks(self) -> Iterator[bytes]:
        while size := self.cursor.take(1)[0]:
            yield self.cursor.take(size)

    def _image(self, offset: int) -> None:
        left, top, width, height, flags = struct.unpack("<4HB", self.cursor.take(9))
        self._table(flags)
        self.controlled = False
        self.properties["frames"] += 1
        self.properties["interlaced"] |= bool(flags & _INTERLACED)
        frame = f"Frame {self.properties['frames']:,}"
        code_size, coded = self.cursor.take(1)[0], sum(map(len, self._blocks()))
        if code_size not in _CODE_SIZES:
            message = f"{frame} has a code size of {code_size}, which LZW does not have."
            self.found.invalid("gif.block", message, offset=offset)
        elif width and height and not coded:
            self.found.invalid("gif.block", f"{frame} has no image data.", offset=offset)
        if left + width > self.properties["width"] or top + height > self.properties["height"]:
            message = f"{frame} reaches beyond the edge of the picture."
            self.found.remark("gif.irregular", message, offset=offset)

    def _extension(self, offset: int) -> None:
        label = self.cursor.take(1)[0]
        if label not in _EXTENSIONS:
            message = f"GIF has no extension with the label 0x{label:02X}."
            raise broken("gif.structure", message, offset)
        (name, size), blocks = _EXTENSIONS[label], self._blocks()
        first = next(blocks, b"")
        if size and len(first) != size:
            message = f"A {name} extension has {len(first)} bytes where it must have {size}."
            raise broken("gif.structure", message, offset)
        second = next(blocks, b"")
        for _ in blocks:
            pass
        if label == _CONTROL:
            if second:
                message = "A graphic control extension does not end after its four bytes."
                raise broken("gif.structure", message, offset)
            if self.controlled:
                message = "One frame has two graphic control extensions."
                self.found.invalid("gif.block", message, offset=offset)
            self.controlled = True
            self.properties["transparency"] |= bool(first[0] & 1)
        elif label == _PLAIN_TEXT:
            self.controlled = False
            if not self.has_table:
                message = "A plain text extension needs a global color table, and there is none."
                self.found.invalid("gif.block", message, offset=offset)
        elif label == _COMMENT:
            self._note("comments", legible(first + second))
        else:
            self._note("applications", legible(first))
            if first == b"NETSCAPE2.0" and len(second) == 3 and second[0] == 1:
                self.properties["loops"] = int.from_bytes(second[1:], "little")

    def _note(self, name: str, text: str | None) -> None:
        listed = self.properties[name]
        if text and text not in listed and len(listed) < limits.REPEATS:
            listed.append(text)
