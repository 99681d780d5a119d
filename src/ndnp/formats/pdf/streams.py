"""Expanding streams within bounds, and more strictly than qpdf, which forgives a bad checksum."""

import re
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

import pikepdf
from pikepdf import Dictionary, Name, Stream

from ndnp import limits
from ndnp.formats.patterns import compile_bytes
from ndnp.formats.pdf.document import Document, TooLargeError, get, integer, items, label, name

_SHORT_NAMES = {
    "Fl": "FlateDecode",
    "LZW": "LZWDecode",
    "A85": "ASCII85Decode",
    "AHx": "ASCIIHexDecode",
    "RL": "RunLengthDecode",
    "DCT": "DCTDecode",
    "CCF": "CCITTFaxDecode",
}
_GENERAL = {"FlateDecode", "LZWDecode", "ASCII85Decode", "ASCIIHexDecode", "RunLengthDecode"}
IMAGE_FILTERS = {"DCTDecode", "JPXDecode", "CCITTFaxDecode", "JBIG2Decode"}
#: Flate expands a piece of this size to at most 17 MB.
_PIECE = 1 << 14
#: What a compressor leaves when it is flushed but never closed.
_FLUSH = b"\0\0\xff\xff"
_TABLE_STREAM = re.compile(rb"/(?:ObjStm|XRef)\b.{0,1000}?stream\r?\n", re.DOTALL)
_TABLES_TRIED = 100
#: The name of LZW however it is spelled, or a filter that is given by reference.
_MAY_BE_LZW = compile_bytes(rb"/(?:(?:L|#4[cC])(?:Z|#5[aA])(?:W|#57)|Filter[\s\v\[]+\d)")
_STREAM = re.compile(rb"stream(?<!endstream)[ \t]*(?:\r\n|\r|\n)")
#: No filter expands its data further than this.
_MOST_GROWTH = 4096


class _DamagedError(Exception):
    """Says what is wrong with a stream, as the end of a sentence."""


def full_name(short: str) -> str:
    return _SHORT_NAMES.get(short, short)


def filters(stream: Stream) -> list[str]:
    return [full_name(name(item) or "?") for item in items(get(stream, "Filter"))]


def decode(document: Document, stream: Stream) -> bytes | None:
    """A stream's data with all but image compression undone, or None if it is damaged."""
    if document.decoded.get(stream.objgen) is False:
        return None
    try:
        data = _expand(document, stream)
    except _DamagedError as error:
        document.invalid("pdf.stream-damaged", f"A stream{label(stream)} {error}.", stream)
        data = None
    document.decoded[stream.objgen] = data is not None
    return data


def check_remaining(document: Document, streams: Iterable[Stream]) -> None:
    """Expand the streams that no other check had a use for: fonts, for the most part."""
    for stream in streams:
        # qpdf has read the cross-references already, and they are never encrypted.
        if stream.objgen not in document.decoded and name(get(stream, "Type")) != "XRef":
            decode(document, stream)


def find_oversized_table(data: bytes) -> int | None:
    """Where object or cross-reference streams pass a limit. qpdf may stop, but gives no reason."""
    size = values = 0
    for start in islice(_TABLE_STREAM.finditer(data), _TABLES_TRIED):
        with suppress(zlib.error):
            for piece in _pieces(zlib.decompressobj(), memoryview(data)[start.end() :]):
                size, values = size + len(piece), values + values_in(piece)
                if size > limits.EXPANDED_BYTES or values > limits.PDF_PACKED_VALUES:
                    return start.end()
    return None


def values_in(packed: bytes) -> int:
    """Roughly, of an object stream. A reference is three words, and a key does not count."""
    words = len(packed) - len(packed.translate(None, b" \t\r\n[(<"))
    return words - 2 * packed.count(b" R")


def find_oversized_lzw(data: bytes) -> int | None:
    """Where a stream of objects or cross-references, which qpdf expands unasked, is such a one."""
    since = 0
    for start in _STREAM.finditer(data) if _MAY_BE_LZW.search(data, 0) else ():
        head = data[max(data.rfind(b"endobj", since, start.start()), since) : start.start()]
        head = re.sub(rb"#([0-9A-Fa-f]{2})", lambda code: bytes([int(code[1], 16)]), head)
        since = start.end()
        if not (re.search(rb"/(?:XRef|ObjStm|First)\b", head) and _MAY_BE_LZW.search(head, 0)):
            continue
        stated = re.search(rb"/Length\s+(\d{1,12})\s*[/>]", head)
        packed = memoryview(data)[since : since + int(stated[1]) if stated else None]
        steps = len(re.findall(rb"/(?:LZW|Fl|RL|RunLength)", head))
        if re.search(rb"/Filter[\s\[]*/LZW", head) and steps == 1 and b"/Encrypt" not in data:
            if _lzw_overflows(packed, not re.search(rb"/EarlyChange\s+0", head)):
                return since
        elif len(packed) * _MOST_GROWTH ** max(steps, 1) > limits.EXPANDED_BYTES:
            # No writer stores its tables so, and only expanding them could show their size.
            return since
    return None


def _pieces(inflater: "zlib._Decompress", data: bytes | memoryview) -> Iterator[bytes]:
    for start in range(0, len(data), _PIECE):
        yield inflater.decompress(data[start : start + _PIECE])
        if inflater.eof:
            return


def _expand(document: Document, stream: Stream) -> bytes:
    try:
        data = stream.read_raw_bytes()
    except pikepdf.PdfError as error:
        raise _DamagedError("cannot be read") from error
    document.spend(len(data), stream)
    settings = items(get(stream, "DecodeParms"))
    for index, method in enumerate(filters(stream)):
        if method in IMAGE_FILTERS or not data:
            break
        if method == "Crypt":
            continue
        if method not in _GENERAL:
            raise _DamagedError(f"is encoded with {method}, which is not a PDF filter")
        setting = settings[index] if index < len(settings) else None
        if method == "FlateDecode":
            data = _inflate(document, stream, data, setting)
        else:
            if method == "LZWDecode" and _lzw_overflows(data, get(setting, "EarlyChange") != 0):
                raise TooLargeError(document.offset(stream))
            if method == "RunLengthDecode" and _runs_overflow(data):
                raise TooLargeError(document.offset(stream))
            data = _through_qpdf(document, stream, data, method, setting)
        document.spend(len(data), stream)
    return data


def _inflate(document: Document, stream: Stream, data: bytes, setting: Any) -> bytes:
    inflater, pieces, size = zlib.decompressobj(), [], 0
    try:
        for piece in _pieces(inflater, data):
            pieces.append(piece)
            size += len(piece)
            if size > limits.EXPANDED_BYTES:
                raise TooLargeError(document.offset(stream))
    except zlib.error as error:
        document.spend(size, stream)
        cause = str(error).rpartition(": ")[2]
        raise _DamagedError(f"has corrupt Flate data: {cause}") from error
    if not inflater.eof:
        document.spend(size, stream)
        _check_unclosed(document, stream, data)
    if (integer(get(setting, "Predictor")) or 1) > 1:
        pieces.clear()
        return _through_qpdf(document, stream, data, "FlateDecode", setting)
    return b"".join(pieces)


def _check_unclosed(document: Document, stream: Stream, data: bytes) -> None:
    """Tell data that breaks off from data that only lacks its closing checksum."""
    bare = zlib.decompressobj(-zlib.MAX_WBITS)
    for _ in _pieces(bare, data[2:]):
        pass
    if not (bare.eof or data.rstrip(b"\r\n").endswith(_FLUSH)):
        raise _DamagedError("has Flate data that breaks off before its end")
    if stream.objgen not in document.decoded:
        message = f"A stream{label(stream)} lacks the checksum that should close its Flate data."
        document.remark("pdf.stream-unclosed", message, stream)


def _through_qpdf(
    document: Document, stream: Stream, data: bytes, method: str, setting: Any
) -> bytes:
    """Undo one filter, in a scratch file so that the data is freed afterwards."""
    with pikepdf.new() as scratch:
        step = scratch.make_stream(data, Filter=Name(f"/{method}"))
        if isinstance(setting, Dictionary):
            step.DecodeParms = Dictionary(
                {key: value for key, value in setting.items() if integer(value) is not None}
            )
        try:
            return step.read_bytes(pikepdf.StreamDecodeLevel.specialized)
        except (pikepdf.PikepdfError, RuntimeError, ValueError) as error:
            if "memory limit" in f"{error} {scratch.get_warnings()}":
                raise TooLargeError(document.offset(stream)) from error
            raise _DamagedError(f"has corrupt {method.removesuffix('Decode')} data") from error


def _runs_overflow(data: bytes) -> bool:
    """Whether run-length data expands beyond the limit, which pikepdf 10.13 would not notice."""
    if len(data) * 64 <= limits.EXPANDED_BYTES:
        return False
    at = total = 0
    while at < len(data) and total <= limits.EXPANDED_BYTES:
        code = data[at]
        # Below 128, so many bytes follow as they are; above it, one byte is repeated.
        read, made = (code + 1, code + 1) if code < 128 else (1, 257 - code)
        at, total = (at + 1, total) if code == 128 else (at + 1 + read, total + made)
    return total > limits.EXPANDED_BYTES


def _lzw_overflows(data: bytes | memoryview, early_change: bool) -> bool:
    """Whether LZW data expands beyond the limit. qpdf never bounds this filter."""
    clear, end, longest = 256, 257, 4096
    if len(data) * longest <= limits.EXPANDED_BYTES:
        return False
    lengths, previous, total, bits, held = [1] * (end + 1), 0, 0, 0, 0
    for byte in data:
        bits, held = bits << 8 | byte, held + 8
        width = min((len(lengths) + early_change).bit_length(), 12)
        if held < width:
            continue
        held -= width
        code, bits = divmod(bits, 1 << held)
        if code == clear:
            lengths, previous = lengths[: end + 1], 0
            continue
        if previous and len(lengths) < longest:
            lengths.append(previous + 1)
        if code == end or code >= len(lengths) or total > limits.EXPANDED_BYTES:
            break
        previous = lengths[code]
        total += previous
    return total > limits.EXPANDED_BYTES
