"""JPEG (ISO/IEC 10918-1), judged from its markers and tables without decoding it."""

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import FaultError
from ndnp.formats import sniff
from ndnp.formats.base import Examination
from ndnp.formats.jpeg.coding import Coding
from ndnp.formats.jpeg.metadata import check_header, read_metadata
from ndnp.formats.jpeg.segments import segments


def examine(source: Source, *, embedded: bool = False) -> Examination:
    """`embedded` is for a JPEG inside a file that describes its colours, such as a PDF."""
    data, result = source.read_all(limits.IN_MEMORY_BYTES), Examination()
    if sniff.sniff(head := data[: sniff.HEAD]) != "jpeg":
        result.malformed("jpeg.not-jpeg", sniff.mismatch(head, "jpeg"), offset=0)
        return result
    coding, seen = Coding(), []
    try:
        for segment in segments(data):
            coding.take(segment)
            seen.append(segment)
        coding.finish(seen[-1].offset)
    except FaultError as error:
        result.well_formed = False
        result.add(error.fault)
    if coding.process:
        result.properties = coding.properties()
    read_metadata(seen, result)
    if result.well_formed and not embedded:
        check_header(seen, result)
    return result
