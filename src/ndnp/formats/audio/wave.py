"""WAVE, with Broadcast WAVE (EBU Tech 3285) and RF64 (EBU Tech 3306)."""

import struct

from ndnp.files.source import Source
from ndnp.formats import sniff
from ndnp.formats.audio import wave_metadata
from ndnp.formats.audio.chunks import ELSEWHERE, HEADER, Chunk, Chunks
from ndnp.formats.base import Examination
from ndnp.formats.cursor import broken, truncated, until_broken

_PCM, _FLOAT, _A_LAW, _MU_LAW, _MPEG, _EXTENSIBLE = 1, 3, 6, 7, 0x50, 0xFFFE
_ENCODINGS = {
    _PCM: "PCM",
    2: "Microsoft ADPCM",
    _FLOAT: "floating-point PCM",
    _A_LAW: "A-law",
    _MU_LAW: "mu-law",
    0x11: "IMA ADPCM",
    0x31: "GSM 6.10",
    _MPEG: "MPEG",
    0x55: "MPEG Layer 3",
}
#: The encodings in which a block of data is one sample of each channel.
_UNPACKED = (_PCM, _FLOAT, _A_LAW, _MU_LAW)
_ONCE = ("fmt ", "data", "ds64", "inst", "mext", "cart", "bext", "levl", "link", "cue ")
_LEAST = {"fmt ": 14, "ds64": 24, "fact": 4, **wave_metadata.LEAST}
_FORM = 12


def examine(source: Source) -> Examination:
    return until_broken(lambda found: _read(source, found))


def _read(source: Source, found: Examination) -> None:
    head = source.read_at(0, sniff.HEAD)
    if sniff.sniff(head) != "wave":
        raise broken("audio.structure", sniff.mismatch(head, "wave"), 0)
    chunks = Chunks(source, found, "big" if head.startswith(b"RIFX") else "little")
    found.properties = {"byte_order": f"{chunks.order}-endian", "profiles": []}
    size = chunks.number(4, 4)
    if not head.startswith(b"RIF"):
        found.properties["profiles"].append(head[:4].decode())
        large = _read_large_sizes(chunks)
        if size not in (ELSEWHERE, large):
            message = f"The header gives a size of {size:,} bytes, but the “ds64” chunk {large:,}."
            found.invalid("audio.chunk", message, offset=_FORM)
        size = large if size == ELSEWHERE else size
    for chunk in chunks.form(HEADER + size, _ONCE, _LEAST):
        if chunk.name == "fmt ":
            _read_format(chunks, chunk)
        elif chunk.name == "data":
            _read_data(chunks, chunk)
        elif chunk.name == "LIST" and chunks.data(chunk, 4) == b"wavl":
            # The sound may be a list of stretches of data and silence.
            chunks.first.setdefault("data", chunk)
        else:
            wave_metadata.read(chunks, chunk)
    chunks.require("fmt ", "says how the sound is encoded")
    chunks.require("data", "holds the sound")
    if chunks.first["data"].offset < chunks.first["fmt "].offset:
        chunks.invalid("The sound comes before the chunk that describes it.", chunks.first["data"])
    if found.well_formed:
        _finish(chunks)


def _read_large_sizes(chunks: Chunks) -> int:
    """Note the sizes of the ds64 chunk, and return that of the whole file."""
    source, start = chunks.source, _FORM + HEADER
    if source.size < start + _LEAST["ds64"]:
        raise truncated("audio.truncated", source.size, start + _LEAST["ds64"])
    if source.peek(_FORM, 4) != b"ds64":
        message = "An RF64 file must begin with the “ds64” chunk, which gives its sizes."
        raise broken("audio.structure", message, _FORM)
    chunk = Chunk("ds64", _FORM, chunks.number(_FORM + 4, 4))
    data = chunks.data(chunk, 1 << 16)
    stated = int.from_bytes(data[24:28], "little")
    if stated and 28 + 12 * stated > chunk.size:
        chunks.invalid(f"The “ds64” chunk has no room for its {stated:,} sizes.", chunk)
    entries = min(stated, len(data[28:]) // 12)
    for name, size in struct.iter_unpack("<4sQ", data[28 : 28 + 12 * entries]):
        chunks.large[name.decode("latin-1")] = size
    chunks.large["data"] = chunks.number(start + 8, 8)
    return chunks.number(start, 8)


def _read_format(chunks: Chunks, chunk: Chunk) -> None:
    order, found = "<" if chunks.order == "little" else ">", chunks.found
    fields = struct.unpack(f"{order}HHIIHH2xHIH14x", chunks.data(chunk, 40).ljust(40, b"\0"))
    tag, channels, rate, byte_rate, block, stored_bits, valid_bits, mask, inner_tag = fields
    extensible = tag == _EXTENSIBLE
    if chunk.size < (least := 40 if extensible else 16 if tag in _UNPACKED else 14):
        message = f"The “fmt ” chunk has {chunk.size} bytes, but its encoding needs {least}."
        raise broken("audio.chunk", message, chunk.offset)
    if chunk.size >= 18 and 18 + (more := chunks.number(chunk.start + 16, 2)) > chunk.size:
        chunks.invalid(f"The “fmt ” chunk has no room for its {more:,} further bytes.", chunk)
    code = inner_tag if extensible else tag
    found.properties |= {
        "encoding": _ENCODINGS.get(code, f"format 0x{code:04X}"),
        "format_tag": code,
        "channels": channels,
        "channel_mask": mask if extensible else None,
        "sample_rate": rate,
        "bit_depth": (extensible and code in _UNPACKED and valid_bits) or stored_bits or None,
        "block_align": block,
        "bytes_per_second": byte_rate,
    }
    kinds = {
        "PCMWAVEFORMAT": tag == _PCM,
        "WAVEFORMATEX": chunk.size >= 18,
        "WAVEFORMATEXTENSIBLE": extensible,
    }
    found.properties["profiles"] += [name for name, met in kinds.items() if met]
    needed = {"channels": channels, "samples a second": rate}
    needed |= {"bits a sample": stored_bits, "bytes a block": block} if code in _UNPACKED else {}
    if zero := next((name for name, value in needed.items() if not value), None):
        chunks.invalid(f"The recording is said to have 0 {zero}.", chunk)
    elif code in _UNPACKED and (block < channels * stored_bits / 8 or byte_rate != rate * block):
        message = "The sizes of a block and of a second do not fit the rate, depth and channels."
        found.remark("audio.irregular", message, offset=chunk.offset)


def _read_data(chunks: Chunks, chunk: Chunk) -> None:
    chunks.found.properties |= {"data_offset": chunk.start, "data_bytes": chunk.size}


def _finish(chunks: Chunks) -> None:
    properties, fact = chunks.found.properties, chunks.first.get("fact")
    code, block, size = (properties.get(n) for n in ("format_tag", "block_align", "data_bytes"))
    frames = chunks.number(fact.start, 4) if fact else None
    if frames == ELSEWHERE and "ds64" in chunks.first:
        frames = chunks.number(chunks.first["ds64"].start + 16, 8)
    if code in _UNPACKED and block and size is not None:
        frames, rest = divmod(size, block)
        if rest:
            message = "The sound ends in the middle of a sample."
            chunks.found.remark("audio.irregular", message, offset=chunks.first["data"].end)
    rate = properties["sample_rate"]
    properties["frames"] = frames
    properties["duration"] = round(frames / rate, 6) if rate and frames is not None else None
    if "bext" in chunks.first and (code == _PCM or (code == _MPEG and fact)):
        properties["profiles"].append("BWF")
