"""An inspection as the XML that JHOVE writes, for programs that were made to read that."""

import io
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from urllib.parse import quote

from lxml import etree

from ndnp.findings import Finding, InspectedFile, Report, Severity
from ndnp.formats.registry import formats
from ndnp.metadata.aes57 import describe_sound
from ndnp.metadata.elements import Element, xml_text
from ndnp.metadata.mix20 import describe_image
from ndnp.version import VERSION

JHOVE = "http://schema.openpreservation.org/ois/xml/ns/jhove"
_SCHEMA = "https://schema.openpreservation.org/ois/xml/xsd/jhove/1.9/jhove.xsd"
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_STATUSES = {
    "valid": "Well-Formed and valid",
    "not-valid": "Well-Formed, but not valid",
    "not-well-formed": "Not well-formed",
    "unchecked": "Unknown",
}
_CHECKSUMS = {"crc32": "CRC32", "md5": "MD5", "sha1": "SHA-1", "sha256": "SHA-256"}
_JPEG2000 = ("jp2", "jpx", "jph", "j2c", "jhc")
_TYPES = {bool: "Boolean", int: "Long", float: "Double"}
#: Where JHOVE keeps the MIX of an image, below the property of its format.
_MIX_PLACES = {
    "tiff": ("IFDs", "IFD", "Entries"),
    "jpeg": ("Images", "Image"),
    "gif": ("Blocks", "ImageDescriptor"),
    **dict.fromkeys(_JPEG2000, ("Codestreams", "Codestream")),
}


def jhove_document(report: Report) -> bytes:
    return b"".join(jhove_pieces(report))


def jhove_pieces(report: Report) -> Iterator[bytes]:
    """One file at a time, as the document for a whole drive would not fit in memory."""
    findings = defaultdict(list)
    for found in report.findings:
        findings[found.path].append(found)
    files, now = {file.path: file for file in report.files}, datetime.now(UTC)
    above = _above(report.paths)
    today, output = now.date().isoformat(), io.BytesIO()
    head = {f"{{{_XSI}}}schemaLocation": f"{JHOVE} {_SCHEMA}"}
    head |= {"name": "ndnp", "release": VERSION, "date": today}
    with etree.xmlfile(output, encoding="UTF-8") as document:
        document.write_declaration()
        with document.element(f"{{{JHOVE}}}jhove", head, nsmap={None: JHOVE, "xsi": _XSI}):
            document.write("\n")
            with document.element(f"{{{JHOVE}}}date"):
                document.write(now.isoformat(timespec="seconds"))
            document.write("\n")
            for number, path in enumerate(each.path for each in report.objects):
                info = etree.Element(f"{{{JHOVE}}}repInfo", nsmap={None: JHOVE})
                uri = quote((above / path).as_posix(), "/!:@&=+$,;()'*", errors="surrogateescape")
                info.set("uri", uri)
                if path in files:
                    _describe(info, files[path], findings[path], today, number)
                else:
                    _add(info, "status", _STATUSES["not-well-formed"])
                    _messages(info, findings[path])
                document.write(info, pretty_print=True)
                yield output.getvalue()
                output.seek(0)
                output.truncate()
    yield output.getvalue() + b"\n"


def _above(given: Sequence[str]) -> Path:
    """JHOVE names a file by the path that it was given. Our report of one path leaves that out."""
    if len(given) != 1:
        return Path()
    return Path(given[0]) if Path(given[0]).is_dir() else Path(given[0]).parent


def _describe(
    info: Element, file: InspectedFile, findings: Sequence[Finding], today: str, number: int
) -> None:
    module, format_name, mime = _names(file)
    _add(info, "reportingModule", module, release=VERSION, date=today)
    values = {
        "lastModified": file.modified,
        "size": file.size,
        "format": format_name,
        "version": _version(file),
        "status": _status(file),
    }
    for name, value in values.items():
        if value is not None:
            _add(info, name, value)
    if file.module and file.properties:
        _add(_add(info, "sigMatch"), "module", module)
    _messages(info, findings)
    _add(info, "mimeType", mime)
    if profiles := _profiles(file):
        holder = _add(info, "profiles")
        for profile in profiles:
            _add(holder, "profile", profile)
    _properties(info, file, f"{format_name.replace(' ', '').replace('-', '')}Metadata", number)
    if checksums := file.checksums or (file.sha256 and {"sha256": file.sha256}):
        holder = _add(info, "checksums")
        for name, digest in checksums.items():
            _add(holder, "checksum", digest, type=_CHECKSUMS[name])
    if file.puid:
        _add(info, "note", f"PRONOM {file.puid}: {file.format}")


def _names(file: InspectedFile) -> tuple[str, str, str]:
    """What JHOVE would call the module, the format and the MIME type."""
    module = next((each for each in formats()[0] if each.key == file.module), None)
    if module is None:
        return "BYTESTREAM", "bytestream", "application/octet-stream"
    name, mime = module.name, module.mime or "application/octet-stream"
    if mime == "text/plain":
        encoding = file.properties.get("encoding", "UTF-8")
        if encoding == "US-ASCII" or module.key == "ascii":
            return "ASCII-hul", "ASCII", "text/plain; charset=US-ASCII"
        name, mime = encoding, f"text/plain; charset={encoding}"
    elif module.key == "wave" and "format_tag" in file.properties:
        mime = f"{mime}; codec={file.properties['format_tag']:X}"
    name = "JPEG 2000" if module.key in _JPEG2000 else name
    mime = "text/xml" if module.key == "xml" else mime
    return module.jhove or f"{module.name}-ndnp", name, mime


def _version(file: InspectedFile) -> object:
    version = file.properties.get("lowest_version") or file.properties.get("version")
    return version.removeprefix("XHTML ") if isinstance(version, str) else version


def _status(file: InspectedFile) -> str:
    unvalidated = file.module == "xml" and not file.properties.get("checked_against")
    return "Well-Formed" if unvalidated and file.status == "valid" else _STATUSES[file.status]


def _profiles(file: InspectedFile) -> list[str]:
    found = file.properties
    profiles = [file.module.upper()] if file.module in _JPEG2000 and file.status == "valid" else []
    profiles += [f"GIF {found['version']}"] if file.module == "gif" and found else []
    profiles += found.get("headers", []) if file.module == "jpeg" else []
    claims = [f"{claim} (claimed, not verified)" for claim in found.get("claims", ())]
    traits = [
        f"{name} PDF"
        for name, key in (("Linearized", "linearised"), ("Tagged", "tagged"))
        if found.get(key)
    ]
    return [*profiles, *found.get("profiles", ()), *traits, *claims]


def _messages(info: Element, findings: Sequence[Finding]) -> None:
    holder = _add(info, "messages") if findings else info
    for found in findings:
        place = {"subMessage": f"Line = {found.line}"} if found.line else {}
        place |= {} if found.offset is None else {"offset": str(found.offset)}
        severity = "error" if found.severity is Severity.ERROR else "info"
        _add(holder, "message", found.message, **place, severity=severity, id=found.rule)


def _properties(info: Element, file: InspectedFile, name: str, number: int) -> None:
    values = dict(_stated(file.properties))
    if not values:
        return
    holder = _property(_add(info, "properties"), name, "List", "Property")
    if (sound := describe_sound(file, number)) is not None:
        _add(_property(holder, "AESAudioMetadata", "Scalar", "AESAudioMetadata"), "value").append(
            sound
        )
    _add_values(holder, values)
    if (mix := describe_image(file)) is not None:
        for step in _MIX_PLACES.get(file.module or "", ()):
            holder = _property(holder, step, "List", "Property")
        _add(_property(holder, "NisoImageMetadata", "Scalar", "NISOImageMetadata"), "value").append(
            mix
        )


def _stated(values: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """JHOVE's schema allows no property without a value."""
    for name, value in values.items():
        value = dict(_stated(value)) if isinstance(value, dict) else value
        if value not in (None, "", [], {}):
            yield name, value


def _add_values(parent: Element, values: dict[str, Any]) -> None:
    for key, value in values.items():
        name = "".join(word[:1].upper() + word[1:] for word in key.split("_"))
        if isinstance(value, dict):
            _add_values(_property(parent, name, "List", "Property"), value)
            continue
        items, arity = (value, "List") if isinstance(value, list) else ([value], "Scalar")
        holder = _property(parent, name, arity, _TYPES.get(type(items[0]), "String"))
        for item in items:
            _add(holder, "value", str(item).lower() if isinstance(item, bool) else item)


def _property(parent: Element, name: str, arity: str, kind: str) -> Element:
    """Add a property, and return the element for its values."""
    added = _add(parent, "property")
    _add(added, "name", name)
    return _add(added, "values", arity=arity, type=kind)


def _add(parent: Element, name: str, text: object = None, **attributes: str) -> Element:
    child = etree.SubElement(parent, f"{{{JHOVE}}}{name}", attributes)
    child.text = None if text is None else xml_text(text)
    return child
