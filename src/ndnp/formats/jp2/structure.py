"""Where a JP2's boxes and markers are.

jpylyzer judges their contents, but gives no offsets, and reads on through nonsense once a length
is wrong. So the lengths are followed here first, and a break is one fault.
"""

from dataclasses import dataclass, field

from ndnp import limits
from ndnp.findings import Fault, FaultError

SOC, SIZ, SOT, SOD, EOC = b"\xff\x4f", b"\xff\x51", b"\xff\x90", b"\xff\x93", b"\xff\xd9"
SUPERBOXES = (b"jp2h", b"res ", b"uinf")

_DEPTH = 4
_SMALLEST_TILE_PART = 14


@dataclass(slots=True)
class Part:
    """A box or a marker segment."""

    type: bytes
    offset: int
    #: Where its contents begin and end.
    start: int
    end: int
    children: list["Part"] = field(default_factory=list)


class Outline:
    """The tree of a file's parts. Raises `FaultError` where it cannot be followed."""

    def __init__(self, data: bytes, bare: bool = False) -> None:
        """A `bare` codestream has no boxes around it."""
        self.data = data
        #: Every part, in the file's order.
        self.parts: list[Part] = []
        self._by_type: dict[bytes, list[Part]] = {}
        #: Where bytes begin that follow the image and are no box.
        self.trailer: int | None = None
        self.boxes = [] if bare else self._boxes(0, len(data), 0)
        if bare:
            self._codestream(0, len(data))

    def find(self, type_: bytes) -> list[Part]:
        return list(self._by_type.get(type_, ()))

    def _add(self, type_: bytes, offset: int, start: int, end: int) -> Part:
        if len(self.parts) >= limits.IMAGE_PARTS:
            message = f"The file has more than {limits.IMAGE_PARTS:,} boxes and markers."
            raise FaultError(Fault("jp2.too-complex", message, offset=offset))
        self.parts.append(part := Part(type_, offset, start, end))
        self._by_type.setdefault(type_, []).append(part)
        return part

    def _boxes(self, offset: int, end: int, depth: int) -> list[Part]:
        data, boxes = self.data, list[Part]()
        while offset < end:
            length, type_ = int.from_bytes(data[offset : offset + 4]), data[offset + 4 : offset + 8]
            start = offset + (16 if length == 1 else 8)
            if length == 1:
                length = int.from_bytes(data[offset + 8 : start])
            stop = offset + length if length else end
            if not (start <= stop <= end and any(type_)) or depth > _DEPTH:
                if not depth and self.find(b"jp2c") and not _is_name(type_):
                    self.trailer = offset
                    break
                raise self._broken_box(type_, offset, max(start, stop), depth)
            box = self._add(type_, offset, start, stop)
            boxes.append(box)
            if type_ in SUPERBOXES:
                box.children = self._boxes(start, stop, depth + 1)
            elif type_ == b"jp2c":
                box.children = self._codestream(start, stop)
            offset = stop
        return boxes

    def _broken_box(self, type_: bytes, offset: int, stop: int, depth: int) -> FaultError:
        if not depth and stop > len(self.data) and (_is_name(type_) or len(type_) < 4):
            return self._truncated(stop)
        message = f"The chain of boxes breaks at byte {offset:,}: a length is wrong."
        return FaultError(Fault("jp2.structure", message, offset=offset))

    def _codestream(self, offset: int, end: int) -> list[Part]:
        data = self.data
        if data[offset : offset + 4] != SOC + SIZ:
            raise self._broken(offset, offset + 4, end, "it does not begin with its header")
        parts, offset = self._segments(offset + 2, end, SOT)
        length = 0
        while data[offset : offset + 2] == SOT and offset < end:
            length = int.from_bytes(data[offset + 6 : offset + 10])
            # The last tile-part may leave its length open.
            stop = offset + length if length else end - 2
            if not offset + _SMALLEST_TILE_PART <= stop <= end:
                needed = max(stop, offset + _SMALLEST_TILE_PART) + 2
                raise self._broken(offset, needed, end, "a tile has the wrong length")
            tile = self._add(SOT, offset, offset, stop)
            tile.children, tile.start = self._segments(offset + 12, stop, SOD)
            parts.append(tile)
            offset = stop
        if data[offset : offset + 2] != EOC or offset + 2 > end:
            needed = offset + 2 if length else end + 2
            raise self._broken(offset, needed, end, "neither a tile nor its end marker is there")
        if offset + 2 < end:
            raise self._broken(offset, 0, end, f"{end - offset - 2:,} bytes follow its end marker")
        return parts

    def _segments(self, offset: int, end: int, until: bytes) -> tuple[list[Part], int]:
        """The segments of a header, and the offset of the marker that ends it."""
        parts = []
        while (marker := self.data[offset : offset + 2]) != until:
            stop = offset + 2 + int.from_bytes(self.data[offset + 2 : offset + 4])
            if not (marker.startswith(b"\xff") and offset + 4 <= stop <= end):
                needed = max(stop, offset + 4) if marker[:1] in b"\xff" else 0
                raise self._broken(offset, needed, end, "a header cannot be followed")
            parts.append(self._add(marker, offset, offset + 4, stop))
            offset = stop
        return parts, offset

    def _broken(self, offset: int, needed: int, end: int, cause: str) -> FaultError:
        if end == len(self.data) < needed and not self.data.endswith(EOC):
            return self._truncated(needed)
        message = f"The image data is damaged at byte {offset:,}: {cause}."
        return FaultError(Fault("jp2.codestream", message, offset=offset))

    def _truncated(self, needed: int) -> FaultError:
        size, expected = len(self.data), f"at least {needed:,} bytes"
        message = f"The file is cut short: it has {size:,} bytes, but needs at least {needed:,}."
        return FaultError(
            Fault("jp2.truncated", message, offset=size, expected=expected, found=f"{size:,}")
        )


def _is_name(type_: bytes) -> bool:
    return len(type_) == 4 and type_.replace(b" ", b"").isalnum()
