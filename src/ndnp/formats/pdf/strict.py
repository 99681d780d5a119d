"""What `inspect` asks of a PDF beyond `validate`, which may not refuse what the DVV accepted."""

import re
from dataclasses import replace
from typing import Any

from pikepdf import Dictionary

from ndnp import limits
from ndnp.findings import Fault, Severity
from ndnp.formats.pdf.document import (
    Document,
    entries,
    get,
    integer,
    items,
    name,
    text,
    tree_pairs,
)
from ndnp.formats.pdf.envelope import VERSIONS

_START = re.compile(rb"startxref\s+(\d{1,19})")
_TABLE = re.compile(rb"\s*xref")
_SECTION = re.compile(rb"\s*\d+[ \t]+(\d{1,10})\s+")
_ENTRIES = re.compile(rb"(?:\d{10} \d{5} [fn](?: \r| \n|\r\n))*+")
_PREVIOUS = re.compile(rb"/Prev\s+(\d{1,19})")
_REFERENCE = re.compile(rb"\d+ \d+ R\b")
_ENTRY_SIZE, _LONGEST_TRAILER = 20, 1 << 14
#: The entries of the catalog that must be dictionaries, beyond those that `validate` relies on.
_DICTIONARIES = ("Extensions", "Outlines", "ViewerPreferences", "MarkInfo", "StructTreeRoot")
_NUMBERINGS = (None, "D", "R", "r", "A", "a")


def check_strictly(document: Document) -> None:
    found = document.found
    found.faults = [_weighed(fault) for fault in found.faults]
    _check_tables(document)
    _check_shapes(document)
    _check_labels(document)
    _check_extensions(document)
    found.properties["claims"] = _claims(document)


def _weighed(fault: Fault) -> Fault:
    before_header = fault.rule == "pdf.stray-bytes" and fault.offset == 0
    wrong_count = fault.rule == "pdf.page-tree-links" and fault.expected
    return replace(fault, severity=Severity.ERROR) if before_header or wrong_count else fault


def _check_tables(document: Document) -> None:
    """Readers find an object's entry by counting, so each must be 20 bytes long."""
    data, seen = document.data, set[int]()
    pointer = _START.match(data, max(data.rfind(b"startxref"), 0))
    while pointer and (at := int(pointer[1])) not in seen and len(seen) < limits.IMAGE_PARTS:
        seen.add(at)
        if not (table := _TABLE.match(data, min(at, len(data)))):
            return
        at = table.end()
        while section := _SECTION.match(data, at):
            at = section.end() + _ENTRY_SIZE * int(section[1])
            sound = _ENTRIES.match(data, section.end(), at)
            if sound and sound.end() < at:
                message = "An entry of the cross-reference table is not 20 bytes long."
                document.found.invalid("pdf.xref", message, offset=sound.end())
                return
        trailer = data[at : at + _LONGEST_TRAILER].partition(b"startxref")[0]
        pointer = _PREVIOUS.search(trailer)


def _check_shapes(document: Document) -> None:
    for key in _DICTIONARIES:
        if not isinstance(get(document.pdf.Root, key), Dictionary | None):
            message = f"The catalog's {key} entry is not a dictionary."
            document.invalid("pdf.catalog-entry", message, document.pdf.Root)


def _check_labels(document: Document) -> None:
    labels = get(document.pdf.Root, "PageLabels")
    if not isinstance(labels, Dictionary):
        return
    ranges = list(tree_pairs(labels, "Nums"))
    starts = [at for at, _ in ranges if integer(at) is not None]
    if 0 not in starts:
        fault = "none for the first page"
    elif starts != sorted(starts):
        fault = "their ranges are out of order"
    elif any(name(get(style, "S")) not in _NUMBERINGS for _, style in ranges):
        fault = "one has a style of numbering that PDF does not have"
    else:
        return
    document.invalid("pdf.catalog-entry", f"The catalog has page labels, but {fault}.", labels)


def _check_extensions(document: Document) -> None:
    extensions = get(document.pdf.Root, "Extensions")
    # PDF 2.0 also allows a list of them under one prefix.
    listed = [(key, each) for key, value in entries(extensions).items() for each in items(value)]
    for prefix, entry in listed:
        if prefix == b"Type":
            continue
        base, level = get(entry, "BaseVersion"), get(entry, "ExtensionLevel")
        if name(base) not in VERSIONS or integer(level) is None:
            fault = "does not give a version of PDF and a level"
        elif extensions.is_indirect or _REFERENCE.search(entry.unparse()):
            fault = "is referred to, where it must be written in the catalog itself"
        else:
            continue
        message = f"The extension {prefix[:60].decode(errors='replace')} {fault}."
        document.invalid("pdf.catalog-entry", message, document.pdf.Root)


def _claims(document: Document) -> list[str]:
    """The standards that the file says it follows. Whether it does is not checked."""
    xmp: dict[str, Any] = document.found.properties.get("xmp") or {}

    def stated(key: str) -> str:
        return str(next(iter(xmp.get(key, ())), ""))[:40]

    info = get(document.pdf.trailer, "Info")
    archival, accessible = stated("pdfaid:part"), stated("pdfuaid:part")
    claims = [
        archival and f"PDF/A-{archival}{stated('pdfaid:conformance').lower()}",
        (text(get(info, "GTS_PDFXConformance")) or text(get(info, "GTS_PDFXVersion")) or "")[:40]
        or stated("pdfxid:GTS_PDFXVersion"),
        accessible and f"PDF/UA-{accessible}",
    ]
    return [claim for claim in claims if claim]
