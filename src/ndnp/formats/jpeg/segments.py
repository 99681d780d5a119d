"""Splitting a JPEG into its marker segments."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ndnp import limits
from ndnp.findings import Fault, FaultError
from ndnp.formats.patterns import compile_bytes

DHT, DAC, SOI, EOI, SOS, DQT, DNL, DRI, DHP = 0xC4, 0xCC, 0xD8, 0xD9, 0xDA, 0xDB, 0xDC, 0xDD, 0xDE
APP0, APP1, APP2, APP8, APP14, JPEG_LS, COM = 0xE0, 0xE1, 0xE2, 0xE8, 0xEE, 0xF7, 0xFE
RESTARTS = range(0xD0, 0xD8)

_FILL = re.compile(rb"\xff+")
#: In coded data, 0xFF is followed by a zero, or in JPEG-LS by any byte below 0x80.
_MARKER = re.compile(rb"\xff[^\0\xff]")
_MARKER_LS = re.compile(rb"\xff[\x80-\xfe]")
#: RE2 is the quicker at reaching a marker that is far off, and `re` at going through many.
_FIRST_MARKER = compile_bytes(_MARKER.pattern)


class Segment(NamedTuple):
    marker: int
    offset: int
    body: bytes
    #: For a scan: how many bytes of coded data, and how many restart markers, follow its header.
    coded: int = 0
    restarts: int = 0


def segments(data: bytes) -> Iterator[Segment]:
    """Each segment after the start of the image, up to and including its end."""
    offset, pattern = 2, _MARKER
    for _ in range(limits.IMAGE_PARTS):
        offset = _next_marker(data, offset)
        marker = data[offset + 1]
        if marker == EOI:
            yield Segment(marker, offset, b"")
            return
        if marker in RESTARTS:
            # Some encoders end a scan with one; it has no length.
            offset += 2
            continue
        if marker < 0xC0 or marker == SOI:
            raise damaged(offset, f"the marker 0xFF{marker:02X} does not belong there")
        end = offset + 2 + int.from_bytes(data[offset + 2 : offset + 4])
        if max(end, offset + 4) > len(data):
            raise _truncated(data)
        if end < offset + 4:
            raise damaged(offset, "a segment has an impossible length")
        body = data[offset + 4 : end]
        pattern = _MARKER_LS if marker == JPEG_LS else pattern
        stop, restarts = _skip_coded(data, end, pattern) if marker == SOS else (end, 0)
        yield Segment(marker, offset, body, stop - end, restarts)
        offset = stop
    raise damaged(offset, f"it has more than {limits.IMAGE_PARTS:,} segments")


def damaged(offset: int, cause: str) -> FaultError:
    message = f"The JPEG image is damaged at its byte {offset:,}: {cause}."
    return FaultError(Fault("jpeg.structure", message, offset=offset))


def _next_marker(data: bytes, offset: int) -> int:
    fill = _FILL.match(data, offset)
    if (fill.end() if fill else offset) >= len(data):
        raise _truncated(data)
    if not fill:
        raise damaged(offset, "a marker should be there")
    return fill.end() - 1


def _skip_coded(data: bytes, start: int, pattern: re.Pattern[bytes]) -> tuple[int, int]:
    first = _FIRST_MARKER.search(data, start)
    for restarts, match in enumerate(pattern.finditer(data, first.start()) if first else ()):
        marker = match[0][1]
        if marker not in RESTARTS:
            return match.start(), restarts
        if marker != RESTARTS[restarts % len(RESTARTS)]:
            raise damaged(match.start(), "a restart marker is out of turn, so data is missing")
    raise _truncated(data)


def _truncated(data: bytes) -> FaultError:
    message = f"The JPEG image is cut short: its {len(data):,} bytes have no end marker."
    return FaultError(Fault("jpeg.truncated", message, offset=len(data)))
