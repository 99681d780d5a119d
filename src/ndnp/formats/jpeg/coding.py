"""A JPEG's frame, tables and scans, and whether they fit together."""

import struct
from dataclasses import dataclass
from math import ceil
from typing import Any

from ndnp.findings import Fault, FaultError
from ndnp.formats.jpeg.segments import DHP, DHT, DNL, DQT, DRI, JPEG_LS, SOS, Segment, damaged

_PROCESSES = {
    0xC0: "baseline",
    0xC1: "extended",
    0xC2: "progressive",
    0xC3: "lossless",
    0xC5: "differential",
    0xC6: "differential progressive",
    0xC7: "differential lossless",
    0xC9: "extended, arithmetic",
    0xCA: "progressive, arithmetic",
    0xCB: "lossless, arithmetic",
    0xCD: "differential, arithmetic",
    0xCE: "differential progressive, arithmetic",
    0xCF: "differential lossless, arithmetic",
    JPEG_LS: "lossless or near, JPEG-LS",
}
_SEQUENTIAL = ("baseline", "extended")
_TABLE_SLOTS = 4
_BLOCK = 8


@dataclass(slots=True)
class _Component:
    across: int
    down: int
    table: int
    scanned: bool = False


class Coding:
    """Takes the segments in order. Raises `FaultError` at the first that a decoder would refuse."""

    def __init__(self) -> None:
        self.process = ""
        self.width = self.height = self.precision = self.scans = self.interval = 0
        self.components: dict[int, _Component] = {}
        self._hierarchical = False
        self._quantisation: set[int] = set()
        #: The class (DC 0x00, AC 0x10) plus the slot of each table.
        self._huffman: set[int] = set()

    def take(self, segment: Segment) -> None:
        if segment.marker in _PROCESSES:
            self._frame(segment)
        elif segment.marker == SOS:
            self._scan(segment)
        elif segment.marker == DQT:
            self._quantisation_tables(segment)
        elif segment.marker == DHT:
            self._huffman_tables(segment)
        elif segment.marker == DRI:
            self.interval = int.from_bytes(segment.body[:4])
        elif segment.marker == DNL:
            self.height = self.height or int.from_bytes(segment.body[:4])
        elif segment.marker == DHP:
            self._hierarchical = True

    def finish(self, offset: int) -> None:
        if not self.scans:
            raise damaged(offset, "it ends without any image data")
        if not (self._hierarchical or all(one.scanned for one in self.components.values())):
            raise damaged(offset, "it ends before every colour has its data")
        if not self.height:
            raise damaged(offset, "it ends without having given its height")

    def properties(self) -> dict[str, Any]:
        return {
            "width": self.width,
            "height": self.height,
            "components": len(self.components),
            "bits_per_sample": [self.precision] * len(self.components),
            "sampling": [f"{one.across}x{one.down}" for one in self.components.values()],
            "process": self.process,
            "scans": self.scans,
            "restart_interval": self.interval,
        }

    def _frame(self, segment: Segment) -> None:
        body = segment.body
        if self.process and not self._hierarchical:
            raise damaged(segment.offset, "it has a second frame header")
        if len(body) < 9 or len(body) != 6 + 3 * body[5]:
            raise damaged(segment.offset, "the frame header has the wrong length")
        self.process = _PROCESSES[segment.marker]
        self.precision, self.height, self.width = struct.unpack_from(">BHH", body)
        self.components = {
            name: _Component(sampling >> 4, sampling & 15, table)
            for name, sampling, table in struct.iter_unpack("BBB", body[6:])
        }
        depths = range(2, 17) if "lossless" in self.process else (8, 12)
        factors = [n for one in self.components.values() for n in (one.across, one.down)]
        if not (self.width and self.precision in depths and set(factors) <= {1, 2, 3, 4}):
            raise damaged(segment.offset, "the frame header has an impossible size or depth")

    def _quantisation_tables(self, segment: Segment) -> None:
        body, at = segment.body, 0
        while at < len(body):
            wide, slot = divmod(body[at], 16)
            at += 1 + _BLOCK * _BLOCK * (wide + 1)
            if wide > 1 or slot >= _TABLE_SLOTS or at > len(body):
                raise _bad_table(segment, "has a malformed quantisation table")
            self._quantisation.add(slot)

    def _huffman_tables(self, segment: Segment) -> None:
        body, at = segment.body, 0
        while at < len(body):
            name, counts = body[at], body[at + 1 : at + 17]
            at += 17 + sum(counts)
            # The codes of each length take their share of all the 16-bit patterns.
            patterns = sum(count << (15 - index) for index, count in enumerate(counts))
            if name & ~0x13 or at > len(body) or patterns > 1 << 16:
                raise _bad_table(segment, "has a malformed Huffman table")
            self._huffman.add(name)

    def _scan(self, segment: Segment) -> None:
        body = segment.body
        if not self.process:
            raise damaged(segment.offset, "image data comes before the frame header")
        if len(body) < 6 or len(body) != 4 + 2 * body[0]:
            raise damaged(segment.offset, "the scan header has the wrong length")
        self.scans += 1
        components = []
        for name, tables in struct.iter_unpack("BB", body[1:-3]):
            if name not in self.components:
                raise damaged(segment.offset, f"a scan is of the unknown component {name}")
            components.append(self.components[name])
            components[-1].scanned = True
            self._check_tables(segment, components[-1], tables)
        if self.process in _SEQUENTIAL and self.height:
            self._check_amount(segment, components)

    def _check_tables(self, scan: Segment, component: _Component, tables: int) -> None:
        if "lossless" not in self.process and component.table not in self._quantisation:
            raise _bad_table(scan, "uses a quantisation table that it does not define")
        dc, ac = tables >> 4, 0x10 | tables & 15
        first, refining = scan.body[-3], scan.body[-1] >> 4
        needed = {dc, ac} if self.process in _SEQUENTIAL else set()
        if self.process == "progressive":
            needed = {ac} if first else set() if refining else {dc}
        if not needed <= self._huffman:
            raise _bad_table(scan, "uses a Huffman table that it does not define")

    def _check_amount(self, scan: Segment, components: list[_Component]) -> None:
        """Without decoding, see that a scan is not far too short for the image."""
        across = max(one.across for one in self.components.values()) * _BLOCK
        down = max(one.down for one in self.components.values()) * _BLOCK
        # A component that is scanned alone is coded block by block.
        alone = components[0] if len(components) == 1 else _Component(1, 1, 0)
        units = ceil(self.width * alone.across / across) * ceil(self.height * alone.down / down)
        restarts = ceil(units / self.interval) - 1 if self.interval else 0
        # The shortest block has two codes of one bit.
        if scan.restarts < restarts or scan.coded * 8 < units * 2:
            raise damaged(scan.offset, "it has too little data for its size")


def _bad_table(segment: Segment, cause: str) -> FaultError:
    return FaultError(Fault("jpeg.table", f"The JPEG image {cause}.", offset=segment.offset))
