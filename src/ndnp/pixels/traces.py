"""Signs of damage in coded image data, which Pillow would decode into a smear without a word."""

import re

from ndnp.formats.base import Examination
from ndnp.formats.jp2.structure import SOT, Part

#: No JPEG 2000 coder writes a marker into a tile's data, but for SOP and EPH.
_STRAY_MARKER = re.compile(rb"\xff[\x90\x93-\xff]")
_PACKET_START = b"\xff\x91\0\4"
#: The least that a failing disk loses. A scan never codes to one byte repeated for so long.
_SECTOR = 512
_JPEG_END = b"\xff\xd9"


def stray_marker(jp2: Examination) -> int | None:
    data = jp2.content.data
    for tile in jp2.content.find(SOT):
        for stray in _STRAY_MARKER.finditer(data, tile.start + 2, tile.end):
            # A packet's number may be any two bytes.
            if _PACKET_START not in data[stray.start() - 5 : stray.start()]:
                return stray.start()
    return None


def filler(jp2: Examination) -> int | None:
    """Where a tile repeats one byte for a sector or more."""
    found = jp2.properties
    # Empty packets do repeat, at one byte each; and precincts multiply them.
    if found["precincts"]:
        return None
    length = max(_SECTOR, 2 * found["layers"] * (found["levels"] + 1) * found["components"])
    runs = (_run(jp2.content.data, tile, length) for tile in jp2.content.find(SOT))
    return next(filter(None, runs), None)


def lost_sectors(jp2: Examination, length: int) -> int | None:
    """Where a tile holds so many zeros, or ones, in a row. It costs far less than `filler`."""
    data, found = jp2.content.data, jp2.properties
    # Each empty packet is a zero, and precincts multiply them.
    packets = (found.get("layers") or 1) * ((found.get("levels") or 0) + 1) * found["components"]
    length = max(length, 2 * packets)
    for tile in jp2.content.find(SOT):
        for fill in (b"\xff",) if found.get("precincts") else (b"\0", b"\xff"):
            probes = data[tile.start : tile.end : length // 4]
            if fill * 3 in probes and (at := data.find(fill * length, tile.start, tile.end)) >= 0:
                return int(at)
    return None


def is_corrupt_jpeg(data: bytes) -> bool:
    # Some encoders pad their data with zeros, which harms nothing.
    unpadded = data[: data.rfind(_JPEG_END)].rstrip(b"\0") + b"\0" + _JPEG_END
    return _upsets_libjpeg(data) and _upsets_libjpeg(unpadded)


def _run(data: bytes, tile: Part, length: int) -> int | None:
    """Where one byte is repeated for that length. Such a run covers one of the places tried."""
    for at in range(tile.start, tile.end, length):
        start, end = max(at - length, tile.start), min(at + length, tile.end)
        # The run goes on before the place or after it, which few places in sound data do.
        is_repeated = data[at] in (data[at - 1], data[min(at + 1, end - 1)])
        if is_repeated and (found := data.find(data[at : at + 1] * length, start, end)) >= 0:
            return found
    return None


def _upsets_libjpeg(data: bytes) -> bool:
    """Pillow passes over the warnings of libjpeg, while qpdf stops at them."""
    import pikepdf

    with pikepdf.new() as holder:
        stream = holder.make_stream(data, Filter=pikepdf.Name.DCTDecode)
        try:
            stream.get_stream_buffer(pikepdf.StreamDecodeLevel.all)
        except (pikepdf.DataDecodingError, pikepdf.PdfError, RuntimeError):
            return True
    return False
