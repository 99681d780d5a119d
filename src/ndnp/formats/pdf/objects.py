"""The cross-references, the trailer and the syntax of every object, as qpdf reads them."""

import re
import sys

import pikepdf
from pikepdf import Dictionary, Stream, String

from ndnp import limits
from ndnp.findings import Severity
from ndnp.formats.base import Examination
from ndnp.formats.pdf.document import Document, TooLargeError, get, integer, items, name
from ndnp.formats.pdf.streams import decode, values_in

#: What pikepdf makes of the exceptions of C++.
QPDF_ERRORS = (pikepdf.PikepdfError, RuntimeError, ValueError, OverflowError, IndexError)

_COMPLAINT = re.compile(
    r"(?:stream <_io\.BytesIO[^>]*>)?,? ?(?P<place>[^:(]*(?:\([^)]*\))?): (?P<what>.*)", re.DOTALL
)
#: Departures from the standard that lose nothing, and that every reader allows.
_HARMLESS = re.compile(
    "stream keyword|extraneous whitespace|accepting invalid xref|has offset 0|duplicated key"
    "|stream itself is missing|empty object|stray #|overflow/underflow|/Perms field"
    "|[Ee]ncryption dictionary"
)
#: What `_check_trailer` words more exactly.
_SAID_ELSEWHERE = re.compile("reported number of objects|invalid /ID")
#: The first pattern that a complaint matches gives its rule and opening words.
_KINDS = (
    ("endstream|/Length", "pdf.stream-length", "A stream is not as long as it says"),
    ("/Root|Catalog|page tree", "pdf.catalog", "The document catalog is missing or damaged"),
    ("trailer", "pdf.trailer", "The trailer is damaged"),
    (
        r"xref|[Cc]ross-reference|expected \w+ \w+ obj",
        "pdf.xref",
        "The cross-reference table is damaged or does not match the file",
    ),
    ("", "pdf.object", "An object cannot be read"),
)


def read_objects(document: Document) -> list[Stream]:
    """Parse every object, used or not, and return the streams among them."""
    pdf, found = document.pdf, document.found
    # Object streams go through our own bounds before qpdf expands them.
    values = 0
    for holder in sorted({entry.obj_stream_number or 0 for entry in document.table.values()} - {0}):
        if not isinstance(stream := pdf.get_object(holder, 0), Stream):
            continue
        if (packed := decode(document, stream)) is None:
            found.well_formed = False
            return []
        if (values := values + values_in(packed)) > limits.PDF_PACKED_VALUES:
            raise TooLargeError(document.offset(stream))
    everything = [pdf.get_object(key) for key in document.table]
    found.properties["objects"] = len(everything)
    places = set()
    for warning in pdf.get_warnings():
        # After one slip in an object, qpdf stumbles over the rest of it.
        place = re.search(r"object \d+ \d+", warning)
        if not place or place[0] not in places:
            report(warning, found)
        if place and not _HARMLESS.search(warning):
            places.add(place[0])
    if found.well_formed:
        _check_trailer(document)
    return [value for value in everything if isinstance(value, Stream)]


def report(complaint: str, found: Examination) -> None:
    """Turn one of qpdf's warnings or errors into a fault."""
    if _SAID_ELSEWHERE.search(complaint):
        return
    parts = _COMPLAINT.match(complaint)
    place, what = (parts["place"], parts["what"]) if parts else ("", complaint)
    at = re.search(r"offset (\d+)", place)
    # Within an object stream, qpdf counts from the start of the expanded data.
    offset = int(at[1]) if at and "object stream" not in place else None
    numbers = re.findall(r"object (\d+) \d+", place)
    detail = (f" (object {numbers[-1]})" if numbers else "") + f": {what.rstrip('.')}."
    if _HARMLESS.search(complaint):
        message = f"The file departs from PDF syntax in a way that readers allow{detail}"
        found.remark("pdf.loose-syntax", message, offset=offset, severity=Severity.INFO)
        return
    rule, opening = next(kind[1:] for kind in _KINDS if re.search(kind[0], f"{place} {what}"))
    found.malformed(rule, opening + detail, offset=offset)


def _check_trailer(document: Document) -> None:
    trailer, faults = document.pdf.trailer, []
    size, highest = integer(get(trailer, "Size")) or 0, max(document.table, default=(0, 0))[0]
    if size <= highest:
        faults.append(f"allows for object numbers below {size}, but the file has object {highest}")
    if not document.pdf.Root.is_indirect:
        faults.append("holds the document catalog itself, not a reference to it")
    info = get(trailer, "Info")
    if info is not None and not (isinstance(info, Dictionary) and info.is_indirect):
        faults.append("has an Info entry that is not a reference to a dictionary")
    ids = get(trailer, "ID")
    if ids is not None and [isinstance(part, String) for part in items(ids)] != [True, True]:
        faults.append("has an ID that is not a pair of strings")
    at = document.data.rfind(b"trailer") if faults and name(get(trailer, "Type")) != "XRef" else -1
    for fault in faults:
        document.found.invalid(
            "pdf.trailer", f"The trailer {fault}.", offset=at if at > 0 else None
        )


def check_linearisation(document: Document) -> None:
    """Linearisation lets a browser show a page before the whole file has arrived."""
    pdf = document.pdf
    document.found.properties["linearised"] = pdf.is_linearized
    if not pdf.is_linearized:
        return
    try:
        # pikepdf makes this stream sys.stderr for good, though qpdf writes nothing to it.
        sound = pdf.check_linearization(sys.stderr)
    except QPDF_ERRORS:
        sound = False
    if not sound:
        document.found.remark(
            "pdf.linearisation-hints",
            "The hints that speed up display in a browser do not match the file.",
            severity=Severity.INFO,
        )
