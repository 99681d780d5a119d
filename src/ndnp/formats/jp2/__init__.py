"""JP2, the file format of JPEG 2000 Part 1."""

from dataclasses import replace

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError, Severity
from ndnp.formats import icc, sniff
from ndnp.formats.base import Examination
from ndnp.formats.jp2.judge import Failure, judge
from ndnp.formats.jp2.properties import describe
from ndnp.formats.jp2.structure import Outline
from ndnp.formats.jp2.wording import explain
from ndnp.formats.xmp import read_xmp

_XMP_UUID = bytes.fromhex("be7acfcb97a942e89c71999491e3afac")
_BRANDS = {"jp2": "JP2", "jpx": "JPX", "jpm": "JPM", "mjp2": "Motion JPEG 2000", "jph": "HTJ2K"}
_ICC_METHODS = (b"\2", b"\3")
#: After one of these, other failed tests are mostly its consequences.
FATAL = ("jp2.structure", "jp2.codestream", "jp2.header")


def examine(source: Source, kind: str = "jp2") -> Examination:
    """`content` is the file's `Outline`. The `kind` "jph" has the same boxes."""
    data = source.read_all(limits.IN_MEMORY_BYTES)
    result = Examination()
    try:
        _examine(data, result, kind)
    except FaultError as error:
        result.well_formed = False
        result.add(error.fault)
    if result.content:
        source.mark_image((box.start, box.end - box.start) for box in result.content.find(b"jp2c"))
    return result


def _examine(data: bytes, result: Examination, kind: str) -> None:
    if sniff.sniff(head := data[: sniff.HEAD]) != "jp2":
        raise FaultError(Fault("jp2.not-jp2", sniff.mismatch(head, "jp2"), offset=0))
    outline = result.content = Outline(data)
    # The boxes that jpylyzer parses are bounded first.
    unreadable = _read_metadata(outline, result)
    tree, failures = judge(outline, kind)
    result.properties |= describe(tree, outline)
    if outline.trailer:
        message = f"The image is followed by {len(data) - outline.trailer:,} stray bytes."
        result.remark("jp2.trailing-data", message, offset=outline.trailer)
    if outline.find(b"jp2i"):
        failures = [one for one in failures if one.test != "containsIntellectualPropertyBox"]
    _report([one for one in failures if one.offset not in unreadable], data, result, kind)
    _read_profile(outline, result)


def _report(failures: list[Failure], data: bytes, result: Examination, wanted: str) -> None:
    seen: set[tuple[int, str]] = set()
    for failure in failures:
        if failure.test == "brandIsValid":
            # The file is of another format, so JP2's other tests say nothing new.
            brand = data[failure.offset + 8 : failure.offset + 12].decode("latin-1").strip()
            kind = f"a {_BRANDS[brand]} file" if brand in _BRANDS else "of an unknown kind"
            message = f'This is {kind} (brand "{brand}"), not a {wanted.upper()} file.'
            result.invalid(
                "jp2.brand", message, offset=failure.offset, expected=wanted, found=brand
            )
            result.well_formed = not any(explain(other)[0] in FATAL for other in failures[1:])
            return
        rule, message = explain(failure, wanted)
        if rule in FATAL:
            result.malformed(rule, message, offset=failure.offset)
            return
        # Where the colours cannot be told at all, the box's other fields do not matter.
        if seen.isdisjoint({(failure.offset, rule), (failure.offset, "jp2.colour")}):
            seen.add((failure.offset, rule))
            result.invalid(rule, message, offset=failure.offset)


def _read_metadata(outline: Outline, result: Examination) -> set[int]:
    """Keep the first RDF, and return the offsets of the boxes whose XML cannot be read."""
    data, unreadable = outline.data, set()
    boxes = [(box, box.start) for box in outline.find(b"xml ")] + [
        (box, box.start + len(_XMP_UUID))
        for box in outline.find(b"uuid")
        if data.startswith(_XMP_UUID, box.start)
    ]
    if sum(box.end - start for box, start in boxes) > limits.EMBEDDED_BYTES:
        message = f"The file has more than {limits.EMBEDDED_BYTES // limits.MB} MB of XML."
        raise FaultError(Fault("jp2.too-complex", message, offset=boxes[0][0].offset))
    result.properties |= {"xmp": None, "xml_box": bool(outline.find(b"xml "))}
    for box, start in boxes:
        xmp, faults = read_xmp(data[start : box.end])
        result.properties["xmp"] = result.properties["xmp"] or xmp
        for fault in faults:
            unreadable.add(box.offset)
            result.add(replace(fault, offset=box.offset))
    return unreadable


def _read_profile(outline: Outline, result: Examination) -> None:
    if any(fault.rule == "jp2.colour" for fault in result.faults):
        return
    for box in outline.find(b"colr")[:1]:
        if outline.data.startswith(_ICC_METHODS, box.start):
            # A reader can show the image without the profile.
            profile = outline.data[box.start + 3 : box.end]
            icc.examine_embedded(profile, box.start + 3, result, Severity.WARNING)
