"""An inspected recording as AES57, in the form that JHOVE writes."""

from lxml import etree

from ndnp.findings import InspectedFile
from ndnp.metadata.elements import Element, xml_text

AES = "http://www.aes.org/audioObject"
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_ENCODINGS = {
    "PCM": "PCM audio in integer format",
    "floating-point PCM": "PCM audio in IEEE floating-point format",
}
#: No recording has more, though a header may say so.
_MOST_STREAMS = 256


def describe_sound(file: InspectedFile, number: int) -> Element | None:
    """`number` keeps the identifiers of several records in one document apart."""
    found = file.properties
    if file.module not in ("wave", "aiff") or not found.get("sample_rate"):
        return None
    whole, face, region, kind = (
        f"{part}{number}" for part in ("object", "face", "region", "format")
    )
    root = etree.Element(f"{{{AES}}}audioObject", nsmap={"aes": AES, "xsi": _XSI})
    root.attrib.update({"ID": whole, "analogDigitalFlag": "FILE_DIGITAL"})
    root.attrib.update({"disposition": "Validated by ndnp", "schemaVersion": "1.0.0"})
    _add(root, "format", file.module.upper(), specificationVersion=file.version or "")
    _add(root, "audioDataEncoding", _ENCODINGS.get(found["encoding"], found["encoding"]))
    _add(root, "byteOrder", found["byte_order"].upper().replace("-", "_"))
    if "data_offset" in found:
        _add(root, "firstSampleOffset", found["data_offset"])
    _add(root, "use", useType="OTHER", otherType="validation")
    _add(root, "primaryIdentifier", file.path, identifierType="FILE_NAME")
    side = _add(root, "face", direction="NONE", ID=face, audioObjectRef=whole, label="Face")
    timeline = _add(side, "timeline")
    part = _add(side, "region", ID=region, formatRef=kind, faceRef=face, label="Region")
    rate = {
        "editRate": str(round(found["sample_rate"])),
        "factorNumerator": "1",
        "factorDenominator": "1",
    }
    for span in (timeline, _add(part, "timeRange")):
        _add(span, "startTime", 0, **rate)
        _add(span, "duration", found.get("frames") or 0, **rate)
    _add(part, "numChannels", found["channels"])
    for channel in range(min(found["channels"], _MOST_STREAMS)):
        stream = _add(
            part, "stream", ID=f"stream{number}-{channel}", label="Stream", faceRegionRef=region
        )
        _add(stream, "channelAssignment", channelNum=str(channel))
    entry = _add(_add(root, "formatList"), "formatRegion", ID=kind, ownerRef=region, label="Format")
    entry.set(f"{{{_XSI}}}type", "aes:formatRegionType")
    if found.get("bit_depth"):
        _add(entry, "bitDepth", found["bit_depth"])
    _add(entry, "sampleRate", found["sample_rate"])
    return root


def _add(parent: Element, name: str, text: object = None, **attributes: str) -> Element:
    child = etree.SubElement(parent, f"{{{AES}}}{name}", attributes)
    child.text = None if text is None else xml_text(text)
    return child
