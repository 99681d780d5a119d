"""What a PDF says about itself: the Info dictionary and the XMP packet."""

import re
from dataclasses import replace
from datetime import datetime
from typing import Any

from pikepdf import Stream

from ndnp.formats.pdf.document import Document, get, text
from ndnp.formats.pdf.streams import decode
from ndnp.formats.xmp import read_xmp

_TEXTS = {"title": "Title", "author": "Author", "creator": "Creator", "producer": "Producer"}
_DATES = {"created": "CreationDate", "modified": "ModDate"}
#: Everything after the year may be left out. Editions of the standard differ on the last quote.
_DATE = re.compile(
    r"(?:D:)?(?P<digits>\d{4}(?:\d\d){0,5})"
    r"(?:(?P<utc>Z)[0']*|(?P<hours>[+-]\d\d)(?:'(?:(?P<minutes>\d\d)'*)?)?)?",
    re.ASCII,
)
_DATE_FORM = "D:YYYYMMDDHHmmSS+HH'mm'"


def check_metadata(document: Document) -> None:
    info, properties = get(document.pdf.trailer, "Info"), document.found.properties
    for word, key in _TEXTS.items():
        properties[word] = text(get(info, key)) or None
    for word, key in _DATES.items():
        properties[word] = _date(document, info, key)
    properties["xmp"] = _xmp(document)


def _date(document: Document, info: Any, key: str) -> str | None:
    """A date of the Info dictionary in ISO 8601."""
    written = (text(get(info, key)) or "").strip("\0 \t\r\n")
    if not written:
        return None
    message = f"The document's {key} is {written[:60]!r}, which is not a date as PDF writes them."
    values = {"expected": _DATE_FORM, "found": written[:60]}
    parts = _DATE.fullmatch(written)
    if parts is None:
        # What begins with a year is still of use, and older validators let it pass.
        rule = "pdf.date-form" if _DATE.match(written) else "pdf.date"
        document.invalid(rule, message, info, **values)
        return None
    digits = parts["digits"] + "0101000000"[len(parts["digits"]) - 4 :]
    zone = f"{parts['hours']}:{parts['minutes'] or '00'}" if parts["hours"] else parts["utc"] or ""
    try:
        return datetime.fromisoformat(f"{digits[:8]}T{digits[8:]}{zone}").isoformat()
    except ValueError:
        document.remark("pdf.date-form", message, info, **values)
        return None


def _xmp(document: Document) -> dict[str, Any] | None:
    stream = get(document.pdf.Root, "Metadata")
    data = decode(document, stream) if isinstance(stream, Stream) else None
    if not data:
        return None
    properties, faults = read_xmp(data)
    for fault in faults:
        document.found.add(replace(fault, offset=document.offset(stream)))
    return properties
