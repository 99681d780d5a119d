"""XMP, and the bare RDF that older producers embed in its place."""

import codecs
import re
from collections.abc import Iterator
from typing import Any

from lxml import etree

from ndnp.findings import Fault, FaultError
from ndnp.xmlkit.parse import parse_xml

RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"

#: The vocabularies that are reported, under their usual prefixes whatever the file calls them.
PREFIXES = {
    "http://purl.org/dc/elements/1.1/": "dc",
    "http://ns.adobe.com/xap/1.0/": "xmp",
    "http://ns.adobe.com/pdf/1.3/": "pdf",
    "http://www.aiim.org/pdfa/ns/id/": "pdfaid",
    "http://www.aiim.org/pdfua/ns/id/": "pdfuaid",
    "http://www.npes.org/pdfx/ns/id/": "pdfxid",
}

#: How a packet begins in each wide encoding. UTF-32 comes first, as UTF-16 begins the same way.
_WIDE = {
    (codecs.BOM_UTF32_LE, b"<\0\0\0"): "utf-32-le",
    (codecs.BOM_UTF32_BE, b"\0\0\0<"): "utf-32-be",
    (codecs.BOM_UTF16_LE, b"<\0"): "utf-16-le",
    (codecs.BOM_UTF16_BE, b"\0<"): "utf-16-be",
}
_DECLARATION = re.compile(r"\A\ufeff?(<\?xml\s[^>]*>)?")
_TRAILER = re.compile(rb"<\?xpacket\s+end\s*=[^>]*>")


def read_xmp(data: bytes) -> tuple[dict[str, Any] | None, list[Fault]]:
    """The properties of a packet, or None if it is broken or is XML with no RDF in it.

    `about` is the first subject that is named, or None. Every other key, such as `dc:title`,
    holds a list of texts, however the file serialises them.
    """
    try:
        root = parse_xml(_unpadded(data))
    except FaultError as error:
        place = f" at its line {error.fault.line}" if error.fault.line else ""
        message = f"The embedded XML metadata cannot be read{place}. {error.fault.message}"
        return None, [Fault("xmp.malformed", message)]
    graphs = list(root.iter(f"{RDF}RDF"))
    if not graphs:
        return None, []
    properties: dict[str, Any] = {"about": None}
    for description in (node for graph in graphs for node in graph.iterchildren("*")):
        about = description.get(f"{RDF}about") or description.get("about") or ""
        properties["about"] = properties["about"] or about.strip() or None
        for name, values in _statements(description):
            namespace, _, local = name[1:].rpartition("}")
            if namespace in PREFIXES:
                texts = (" ".join(value.split()) for value in values)
                properties.setdefault(f"{PREFIXES[namespace]}:{local}", []).extend(
                    filter(None, texts)
                )
    return properties, []


def _unpadded(data: bytes) -> bytes:
    """The XML alone: writers pad a packet, so that it can be edited in place."""
    for starts, encoding in _WIDE.items():
        if data.startswith(starts):
            data = _DECLARATION.sub("", data.decode(encoding, "replace")).encode()
            break
    if trailer := _TRAILER.search(data):
        data = data[: trailer.end()]
    return data.strip(b"\0 \t\r\n")


def _statements(description: etree._Element) -> Iterator[tuple[str, list[str]]]:
    for name, value in description.items():
        yield name, [value]
    for element in description.iterchildren("*"):
        items = list(element.iter(f"{RDF}li")) or [element]
        yield str(element.tag), [_text(item) for item in items]


def _text(item: etree._Element) -> str:
    # A value with qualifiers keeps its text in rdf:value.
    value = next(item.iter(f"{RDF}value"), item)
    return item.get(f"{RDF}resource") or item.get(f"{RDF}value") or "".join(value.itertext())
