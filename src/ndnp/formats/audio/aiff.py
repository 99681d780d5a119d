"""AIFF 1.3 and AIFF-C."""

import math
import struct

from ndnp.files.source import Source
from ndnp.formats import sniff
from ndnp.formats.audio.chunks import HEADER, Chunk, Chunks
from ndnp.formats.base import Examination
from ndnp.formats.cursor import broken, until_broken

_TEXTS = {"NAME": "title", "AUTH": "artist", "(c) ": "copyright", "ANNO": "comment"}
_ONCE = ("COMM", "SSND", "FVER", "MARK", "INST", "COMT", "AESD", "NAME", "AUTH", "(c) ")
_LEAST = {"COMM": 18, "SSND": 8, "MARK": 2, "COMT": 2, "APPL": 4}
_SIZES = {"AESD": 24, "FVER": 4, "INST": 20}
#: For a chunk that is a list: what it lists, and the bytes before and in the length of each text.
_LISTS = {"MARK": ("markers", 6, 1), "COMT": ("comments", 6, 2)}
#: For each type of compression: its name, and the bytes of a sample if the depth does not say.
_UNPACKED = {
    **dict.fromkeys(("none", "twos", "sowt", "raw "), ("PCM", None)),
    "in24": ("PCM", 3),
    "in32": ("PCM", 4),
    "fl32": ("floating-point PCM", 4),
    "fl64": ("floating-point PCM", 8),
    "alaw": ("A-law", 1),
    "ulaw": ("mu-law", 1),
}
_DEPTHS = range(1, 33)


def examine(source: Source) -> Examination:
    return until_broken(lambda found: _read(source, found))


def _read(source: Source, found: Examination) -> None:
    head = source.read_at(0, sniff.HEAD)
    if sniff.sniff(head) != "aiff":
        raise broken("audio.structure", sniff.mismatch(head, "aiff"), 0)
    chunks, compressed = Chunks(source, found, "big"), head[8:12] == b"AIFC"
    found.properties = {
        "byte_order": "big-endian",
        "profiles": ["AIFF-C" if compressed else "AIFF"],
    }
    least, needed = _LEAST | {"COMM": 23} if compressed else _LEAST, 0
    for chunk in chunks.form(HEADER + chunks.number(4, 4), _ONCE, least):
        if chunk.name == "COMM":
            needed = _read_common(chunks, chunk, compressed)
        elif chunk.name == "SSND":
            skipped = 8 + chunks.number(chunk.start, 4)
            found.properties["data_offset"] = chunk.start + skipped
            found.properties["data_bytes"] = max(chunk.size - skipped, 0)
        elif chunk.name in _LISTS:
            _read_list(chunks, chunk)
        elif chunk.size != (size := _SIZES.get(chunk.name, chunk.size)):
            chunks.invalid(f"The “{chunk.name}” chunk has {chunk.size:,} bytes, not {size}.", chunk)
        elif chunk.name in _TEXTS:
            found.properties.setdefault(_TEXTS[chunk.name], chunks.text(chunk))
    chunks.require("COMM", "says how the sound is encoded")
    if compressed:
        chunks.require("FVER", "AIFF-C requires")
    if found.properties.get("frames"):
        chunks.require("SSND", "holds the sound")
    if (held := found.properties.get("data_bytes", needed)) < needed:
        message = f"The sound has {held:,} bytes, but its stated length needs {needed:,}."
        chunks.invalid(message, chunks.first["SSND"])


def _read_list(chunks: Chunks, chunk: Chunk) -> None:
    what, fixed, width = _LISTS[chunk.name]
    count, end = chunks.number(chunk.start, 2), chunk.start + 2
    if chunk.name == "MARK":
        chunks.found.properties["markers"] = count
    for _ in range(count):
        end += (end - chunk.start) % 2 + fixed
        end += width + chunks.number(end, width)
        if end > chunk.end:
            chunks.invalid(f"The “{chunk.name}” chunk has no room for its {count:,} {what}.", chunk)
            return


def _read_common(chunks: Chunks, chunk: Chunk, compressed: bool) -> int:
    """Returns how many bytes the sound must have, or 0 if its compression leaves that open."""
    data = chunks.data(chunk, 22)
    channels, frames, depth, exponent, mantissa = struct.unpack(">hIhHQ", data[:18])
    kind = data[18:].decode("latin-1") if compressed else "NONE"
    encoding, width = _UNPACKED.get(kind.lower(), (kind.strip(), 0))
    # The rate is a floating-point number of 80 bits.
    power = exponent - 16383
    rate = round(math.ldexp(mantissa, power - 63), 4) if abs(power) < 64 else 0
    chunks.found.properties |= {
        "byte_order": "little-endian" if kind == "sowt" else "big-endian",
        "encoding": encoding,
        "channels": channels,
        "sample_rate": int(rate) if rate == int(rate) else rate,
        "bit_depth": depth,
        "frames": frames,
        "duration": round(frames / rate, 6) if rate else None,
    }
    if compressed and 23 + chunks.number(chunk.start + 22, 1) > chunk.size:
        chunks.invalid("The “COMM” chunk has no room for the name of its compression.", chunk)
    elif channels < 1:
        chunks.invalid(f"The recording is said to have {channels} channels.", chunk)
    elif not rate:
        chunks.invalid("The sample rate is not a positive number.", chunk)
    elif width is None and depth not in _DEPTHS:
        chunks.invalid(f"A sample is said to have {depth} bits; AIFF allows 1 to 32.", chunk)
    else:
        return int(frames * channels * ((depth + 7) // 8 if width is None else width))
    return 0
