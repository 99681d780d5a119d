"""The other files of JPEG 2000: bare codestreams, JPH (Part 15) and JPX (Part 2)."""

import struct
from typing import Any

from jpylyzer.etpatch import Element

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import FaultError
from ndnp.formats import jp2, sniff
from ndnp.formats.base import Examination
from ndnp.formats.cursor import broken, stray
from ndnp.formats.jp2.judge import judge
from ndnp.formats.jp2.properties import describe
from ndnp.formats.jp2.structure import SIZ, SOC, Outline, Part
from ndnp.formats.jp2.wording import explain

#: In a codestream's capabilities: it uses the extensions of Part 2, or the coder of Part 15.
_EXTENDED, _HIGH_THROUGHPUT = 0x8000, 0x4000
CODESTREAM = SOC + SIZ
_SIGNATURE = b"\0\0\0\x0cjP  \r\n\x87\n"
_COLOUR_SPACES = {12: "CMYK", 14: "CIELab", 16: "sRGB", 17: "greyscale", 18: "sYCC"}
_COLOUR_METHODS = {1: "enumerated", 2: "restricted ICC", 3: "any ICC", 4: "vendor", 5: "coded"}
#: Each is judged on its own, which takes time.
_MOST_CODESTREAMS = 1000


def examine_j2c(source: Source) -> Examination:
    return _examine_bare(source, "j2c")


def examine_jhc(source: Source) -> Examination:
    return _examine_bare(source, "jhc")


def examine_jph(source: Source) -> Examination:
    return jp2.examine(source, kind="jph")


def examine_jpx(source: Source) -> Examination:
    """The boxes that every JPX needs, and each codestream. Composition is not looked into."""
    data, found = source.read_all(limits.IN_MEMORY_BYTES), Examination()
    try:
        if not data.startswith(_SIGNATURE):
            raise broken("jp2.not-jp2", sniff.mismatch(data[: sniff.HEAD], "jp2"), 0)
        outline = found.content = Outline(data)
        streams = outline.find(b"jp2c")
        _check_boxes(outline, found)
        for box in streams[:_MOST_CODESTREAMS]:
            properties = _judge(memoryview(data)[box.start : box.end], None, box.start, found)
            found.properties = found.properties or properties
        found.properties["codestreams"] = len(streams) + len(outline.find(b"ftbl"))
        found.checked = 0 < len(streams) <= _MOST_CODESTREAMS
        if found.well_formed and streams:
            _check_header(outline, found)
    except FaultError as error:
        found.well_formed = False
        found.add(error.fault)
    return found


def _examine_bare(source: Source, kind: str) -> Examination:
    data, found = source.read_all(limits.IN_MEMORY_BYTES), Examination()
    try:
        if sniff.sniff(head := data[: sniff.HEAD]) != "j2k":
            raise broken("jp2.not-jp2", sniff.mismatch(head, "j2k"), 0)
        found.properties = _judge(data, kind, 0, found)
    except FaultError as error:
        found.well_formed = False
        found.add(error.fault)
    return found


def _judge(
    data: bytes | memoryview, kind: str | None, start: int, found: Examination
) -> dict[str, Any]:
    """Judge a codestream as a `kind`, or else as what it says it is, and return its properties."""
    capabilities = int.from_bytes(data[6:8])
    outline = Outline(bytes(data), bare=True)
    tree, failures = judge(outline, kind or ("jhc" if capabilities & _HIGH_THROUGHPUT else "j2c"))
    for failure in failures:
        rule, message = explain(failure, kind or "j2c")
        # jpylyzer does not know the values that Part 2 adds. It adds none to the image's sizes.
        is_size = failure.place == "siz" and failure.test != "rsizIsValid"
        if not kind and capabilities & _EXTENDED and rule == "jp2.header" and not is_size:
            continue
        fatal = rule in jp2.FATAL
        (found.malformed if fatal else found.invalid)(rule, message, offset=start + failure.offset)
        if fatal:
            break
    holder = Element("properties")
    tree.tag = "contiguousCodestreamBox"
    holder.append(tree)
    across, down, left, top = struct.unpack(">4I", bytes(data[8:24]).ljust(16, b"\0"))
    known = {name: value for name, value in describe(holder, outline).items() if value is not None}
    return known | {
        "width": across - left,
        "height": down - top,
        "compression_ratio": tree.findElementText("compressionRatio"),
    }


def _check_boxes(outline: Outline, found: Examination) -> None:
    kinds = [box.type for box in outline.boxes]
    if kinds[1:2] != [b"ftyp"]:
        raise broken("jp2.structure", "The file type box is missing.", len(_SIGNATURE))
    kind = outline.data[outline.boxes[1].start : outline.boxes[1].end]
    if not {b"jpx ", b"jpxb"} & {kind[at : at + 4] for at in range(8, min(len(kind), 1000), 4)}:
        message = "The file does not list JPX among the formats that it conforms to."
        found.invalid("jp2.brand", message, offset=outline.boxes[1].offset)
    if kinds.count(b"rreq") != 1:
        found.invalid("jp2.structure", "The file does not have one box of reader requirements.")
    if not {b"jp2h", b"jpch"} & set(kinds):
        raise broken("jp2.structure", "The file has no header box.")
    if not {b"jp2c", b"ftbl"} & set(kinds):
        raise broken("jp2.structure", "The file holds no image data.")
    if outline.trailer:
        message = f"The image is followed by {stray(len(outline.data) - outline.trailer)}."
        found.remark("jp2.trailing-data", message, offset=outline.trailer)


def _check_header(outline: Outline, found: Examination) -> None:
    """The header of the whole file describes the first codestream, unless that has its own."""

    def contents(box: Part) -> bytes:
        return outline.data[box.start : min(box.end, box.start + 14)].ljust(14, b"\0")

    values, own_headers = found.properties, outline.find(b"jpch")
    for box in outline.find(b"colr")[:1]:
        method, space = struct.unpack_from(">B2xI", contents(box))
        values["colour_method"] = _COLOUR_METHODS.get(method)
        values["colour_space"] = _COLOUR_SPACES.get(space) if method == 1 else None
    values["colour_specifications"] = len(outline.find(b"colr"))
    headers = outline.find(b"ihdr")
    if own_headers:
        return
    if not (headers and (values["colour_specifications"] or outline.find(b"jplh"))):
        raise broken("jp2.structure", "The header box lacks the image's size or its colors.")
    stated = struct.unpack_from(">IIH", contents(headers[0]))
    if stated[:2] != (values["height"], values["width"]):
        message = "The image header and the image data disagree on the size."
        raise broken("jp2.header", message, headers[0].offset)
