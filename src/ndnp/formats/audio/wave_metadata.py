"""The chunks of a WAVE file that describe the recording."""

import struct

from ndnp import limits
from ndnp.findings import FaultError
from ndnp.formats.audio.chunks import Chunk, Chunks
from ndnp.formats.cursor import legible
from ndnp.xmlkit.parse import parse_xml

#: The fixed fields of a Broadcast WAVE extension, up to its coding history.
_BROADCAST = struct.Struct("<256s32s32s10s8sQH64s5h180x")
#: The fewest bytes that each chunk can have.
LEAST = {
    "bext": _BROADCAST.size,
    "cart": 2048,
    "cue ": 4,
    "inst": 7,
    "levl": 120,
    "mext": 8,
    "smpl": 36,
    "LIST": 4,
    "list": 4,
}
#: The same for the chunks in a list.
_LEAST_LISTED = {"labl": 4, "note": 4, "ltxt": 20, "ever": 4, "eucm": 8}
_INFO = {
    "INAM": "title",
    "IART": "artist",
    "ICMT": "comment",
    "ICOP": "copyright",
    "ICRD": "created",
    "ISFT": "software",
}
_LOUDNESS = ("value", "range", "true_peak", "momentary", "short_term")
_UNMEASURED = 0x7FFF
_CUE_POINT, _LOOP = 24, 24


def read(chunks: Chunks, chunk: Chunk) -> None:
    match chunk.name:
        case "bext":
            _broadcast(chunks, chunk)
        case "LIST" | "list":
            _list(chunks, chunk)
        case "cue ":
            count = chunks.found.properties["markers"] = chunks.number(chunk.start, 4)
            _check_room(chunks, chunk, count, _CUE_POINT, "cue points")
        case "smpl":
            _check_room(chunks, chunk, chunks.number(chunk.start + 28, 4), _LOOP, "loops")
        case "levl":
            if not {chunks.number(chunk.start + at, 4) for at in (4, 8)} <= {1, 2}:
                chunks.invalid("The peak envelope is of an unknown format.", chunk)
        case "link" if chunk.size <= limits.SETTINGS_BYTES:
            try:
                parse_xml(chunks.data(chunk, chunk.size).rstrip(b"\0"))
            except FaultError as error:
                chunks.invalid(f"The XML of the “link” chunk cannot be read. {error}", chunk)


def _check_room(chunks: Chunks, chunk: Chunk, count: int, size: int, what: str) -> None:
    if LEAST[chunk.name] + count * size > chunk.size:
        chunks.invalid(f"The “{chunk.name}” chunk has no room for its {count:,} {what}.", chunk)


def _broadcast(chunks: Chunks, chunk: Chunk) -> None:
    fields = _BROADCAST.unpack(chunks.data(chunk, _BROADCAST.size))
    names = ("description", "originator", "originator_reference", "date", "time")
    reference, version, umid, *loudness = fields[len(names) :]
    measured = zip(_LOUDNESS, loudness, strict=True) if version >= 2 else ()
    chunks.found.properties["bwf"] = {
        "version": version,
        **{name: legible(text) for name, text in zip(names, fields, strict=False)},
        "time_reference": reference,
        "umid": umid.removesuffix(bytes(32)).hex() if version and any(umid) else None,
        **{f"loudness_{name}": value / 100 for name, value in measured if value != _UNMEASURED},
        "coding_history": chunks.text(chunk, _BROADCAST.size),
    }
    if version > 2:
        message = f"Version {version} of Broadcast WAVE is unknown, and was read as version 2."
        chunks.found.remark("audio.irregular", message, offset=chunk.offset)


def _list(chunks: Chunks, chunk: Chunk) -> None:
    kind = chunks.data(chunk, 4)
    if chunk.name == "list" and kind != b"adtl":
        chunks.invalid("A “list” chunk is not of the type “adtl”, the only one there is.", chunk)
    # What a list of any other type holds is its maker's own affair.
    if kind not in (b"INFO", b"adtl", b"exif"):
        return
    for item in chunks.within(chunk.start + 4, chunk.end):
        if item.name in _INFO:
            chunks.found.properties[_INFO[item.name]] = chunks.text(item)
        elif item.size < _LEAST_LISTED.get(item.name, 0) or (item.name == "ever" and item.size > 4):
            chunks.invalid(f"The “{item.name}” chunk of a list has the wrong size.", item)
