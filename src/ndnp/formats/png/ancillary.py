"""The palette of a PNG, and the chunks that describe its image."""

import struct
import zlib
from collections.abc import Callable

from ndnp import limits
from ndnp.findings import Severity
from ndnp.formats import icc
from ndnp.formats.base import Examination
from ndnp.formats.png.header import GREY, GREY_ALPHA, INDEXED, RGB, Header

_FIXED_SIZES = {"cHRM": 32, "gAMA": 4, "sRGB": 1, "pHYs": 9, "tIME": 7, "acTL": 8, "cICP": 4}
_INTENTS = ("perceptual", "relative colorimetric", "saturation", "absolute colorimetric")
_METRES_PER_INCH = 0.0254
_LONGEST_KEYWORD, _LONGEST_TEXT, _MOST_TEXTS = 79, 1000, 50
#: The keywords that MIX has a place for, under the names that TIFF's properties have.
_PROPERTIES = {"Software": "software", "Author": "artist"}


class _FlawError(Exception):
    """Says what is wrong with a chunk, as the end of a sentence."""


class Ancillary:
    def __init__(self, header: Header, found: Examination) -> None:
        self._header, self._found, self._properties = header, found, found.properties
        self._palette = self._offset = 0
        self._allowance = limits.PNG_METADATA_BYTES
        self._grey = header.colour_type in (GREY, GREY_ALPHA)
        self._readers: dict[str, Callable[[bytes], None]] = {
            "PLTE": self._read_palette,
            "tRNS": self._transparency,
            "gAMA": self._gamma,
            "sRGB": self._intent,
            "iCCP": self._profile,
            "pHYs": self._resolution,
            "tIME": self._time,
            "acTL": self._animation,
            "sPLT": self._suggested_palette,
            "tEXt": self._text,
            "zTXt": self._compressed_text,
            "iTXt": self._international_text,
        }

    def read(self, name: str, data: bytes, offset: int) -> None:
        self._offset = offset
        try:
            size = self._size(name)
            if size is not None and size != len(data):
                raise _FlawError(f"has {len(data):,} bytes, where it must have {size:,}")
            if name in self._readers and len(data) < limits.PNG_METADATA_BYTES:
                self._readers[name](data)
        except _FlawError as error:
            self._found.invalid("png.chunk", f"The {name} chunk {error}.", offset=offset)

    def _size(self, name: str) -> int | None:
        indexed = self._header.colour_type == INDEXED
        return {
            **_FIXED_SIZES,
            "IEND": 0,
            "bKGD": 1 if indexed else 2 if self._grey else 6,
            "sBIT": 3 if indexed else self._header.samples,
            "hIST": 2 * self._palette,
            "tRNS": {GREY: 2, RGB: 6}.get(self._header.colour_type),
        }.get(name)

    def _read_palette(self, data: bytes) -> None:
        self._palette = self._properties["palette_entries"] = len(data) // 3
        if self._grey:
            raise _FlawError("is not allowed in a grayscale image")
        most = 1 << self._header.depth if self._header.colour_type == INDEXED else 256
        if len(data) % 3 or not 0 < self._palette <= most:
            raise _FlawError(f"does not hold from 1 to {most} colors of three bytes each")

    def _transparency(self, data: bytes) -> None:
        if self._properties["transparency"]:
            raise _FlawError("is not allowed in an image with an alpha channel")
        self._properties["transparency"] = True
        if 0 < self._palette < len(data) and self._header.colour_type == INDEXED:
            raise _FlawError("has more entries than the palette")

    def _gamma(self, data: bytes) -> None:
        self._properties["gamma"] = int.from_bytes(data) / 100_000

    def _intent(self, data: bytes) -> None:
        if data[0] >= len(_INTENTS):
            raise _FlawError(f"names the rendering intent {data[0]}, which does not exist")
        self._properties["srgb_intent"] = _INTENTS[data[0]]

    def _profile(self, data: bytes) -> None:
        _, rest = _keyword(data)
        if profile := self._expand(rest[:1], rest[1:]):
            # A reader can show the image without the profile.
            icc.examine_embedded(profile, self._offset, self._found, Severity.WARNING)

    def _resolution(self, data: bytes) -> None:
        across, down, unit = struct.unpack(">IIB", data)
        if unit > 1:
            raise _FlawError(f"names the unit {unit}, which does not exist")
        if unit:
            # Whole pixels a meter cannot hold 300 dpi, and come no nearer than 0.013.
            self._properties["x_resolution"] = round(across * _METRES_PER_INCH, 1)
            self._properties["y_resolution"] = round(down * _METRES_PER_INCH, 1)

    def _time(self, data: bytes) -> None:
        year, month, day, hour, minute, second = struct.unpack(">H5B", data)
        written = f"{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}Z"
        if not (1 <= month <= 12 and 1 <= day <= 31 and hour < 24 and minute < 60 and second < 61):
            raise _FlawError(f"gives the time {written}, which does not exist")
        self._properties["modified"] = written

    def _animation(self, data: bytes) -> None:
        self._properties["frames"] = int.from_bytes(data[:4])

    def _suggested_palette(self, data: bytes) -> None:
        _, rest = _keyword(data)
        entry = {b"\x08": 6, b"\x10": 10}.get(rest[:1])
        if not entry or len(rest[1:]) % entry:
            raise _FlawError("does not hold whole entries of 8 or 16 bits a sample")

    def _text(self, data: bytes) -> None:
        keyword, text = _keyword(data)
        if b"\0" in text:
            raise _FlawError("has a NUL in its text")
        self._keep(keyword, text.decode("latin-1"))

    def _compressed_text(self, data: bytes) -> None:
        keyword, rest = _keyword(data)
        self._keep(keyword, self._expand(rest[:1], rest[1:]).decode("latin-1"))

    def _international_text(self, data: bytes) -> None:
        keyword, rest = _keyword(data)
        fields = rest[2:].split(b"\0", 2)
        if len(fields) < 3 or rest[0] > 1:
            raise _FlawError("lacks some of its fields")
        try:
            text = self._expand(rest[1:2], fields[2]) if rest[0] else fields[2]
            self._keep(keyword, text.decode())
        except UnicodeDecodeError:
            raise _FlawError("has text that is not UTF-8") from None

    def _keep(self, keyword: str, text: str) -> None:
        texts = self._properties.setdefault("text", {})
        if len(texts) < _MOST_TEXTS:
            texts.setdefault(keyword, text[:_LONGEST_TEXT])
        if keyword in _PROPERTIES:
            self._properties.setdefault(_PROPERTIES[keyword], text[:_LONGEST_TEXT])

    def _expand(self, method: bytes, data: bytes) -> bytes:
        """Nothing, once the file's metadata has expanded to the limit."""
        if method != b"\0":
            raise _FlawError("names an unknown method of compression")
        if self._allowance <= 0:
            return b""
        inflater = zlib.decompressobj()
        try:
            expanded = inflater.decompress(data, self._allowance)
        except zlib.error:
            raise _FlawError("has corrupt compressed data") from None
        self._allowance -= len(expanded)
        if self._allowance and not inflater.eof:
            raise _FlawError("has compressed data that breaks off")
        return expanded if inflater.eof else b""


def _keyword(data: bytes) -> tuple[str, bytes]:
    keyword, end, rest = data.partition(b"\0")
    if not (end and 0 < len(keyword) <= _LONGEST_KEYWORD):
        raise _FlawError(f"does not begin with a keyword of 1 to {_LONGEST_KEYWORD} characters")
    return keyword.decode("latin-1"), rest
