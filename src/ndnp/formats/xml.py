"""XML of any kind: well-formedness, and validity where its DTD or schema is at hand."""

import re

from lxml import etree

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import FaultError, Severity
from ndnp.formats.base import Examination
from ndnp.formats.context import Context
from ndnp.formats.markup.dtd import Reading, read_with_dtd
from ndnp.formats.markup.large import check_well_formed, root_of
from ndnp.formats.markup.schemas import check_named_schemas
from ndnp.formats.shelf import Shelf
from ndnp.xmlkit.bundled import has_schema, split, vocabulary
from ndnp.xmlkit.parse import parse_text, read_text
from ndnp.xmlkit.syntax import shorten
from ndnp.xmlkit.xsd import check_schema

#: What we refuse to read may be perfectly good XML.
_REFUSALS = {"xml.doctype", "xml.too-complex", "xml.unknown-encoding"}


def examine(source: Source, context: Context | None = None) -> Examination:
    result, shelf = Examination(), context.shelf if context else Shelf()
    try:
        stream = source if _is_large(source) else None
        reading = _read_stream(source) if stream else _read_tree(source, shelf)
    except FaultError as error:
        if error.fault.rule == "file.unreadable":
            raise
        faults = [error.fault]
        result.well_formed = error.fault.rule in _REFUSALS
    else:
        result.content = None if stream else reading.root
        result.properties = {"encoding": reading.encoding, **_describe(reading.root)}
        used = result.properties["checked_against"] = _check(reading, shelf, stream)
        faults = list(dict.fromkeys(reading.faults))
        if stream and not used and (result.properties["doctype"] or result.properties["schema"]):
            message = "The file is so large that only well-formedness was checked."
            result.remark("xml.too-complex", message)
        elif reading.absent:
            names = ", ".join(shorten(name, 240) for name in reading.absent[:3])
            what = (
                "part of the file was not validated" if used else "only well-formedness was checked"
            )
            result.remark("xml.schema-absent", f"For want of {names}, {what}.")
    for fault in faults:
        if fault.rule in _REFUSALS:
            result.checked = False
            result.remark(fault.rule, fault.message, line=fault.line)
        else:
            result.add(fault)
    return result


def _is_large(source: Source) -> bool:
    """The documents of a batch are held whole for as long as `validate` would hold them."""
    if not 4 * limits.XML_TREE_NODES < source.size <= limits.XML_BYTES:
        return source.size > limits.XML_BYTES
    data = source.read_all(limits.XML_BYTES)
    nodes, root = data.count(b"<") + data.count(b"="), root_of(source)
    is_ours = root is not None and has_schema(root)
    return nodes > (limits.XML_NODES if is_ours else limits.XML_TREE_NODES)


def _read_tree(source: Source, shelf: Shelf) -> Reading:
    text = read_text(source.read_all(limits.XML_BYTES), with_declarations=True)
    reading = read_with_dtd(text, shelf) if b"<!DOCTYPE" in text.data else Reading(parse_text(text))
    reading.encoding = text.encoding
    reading.faults += [text.doubt] if text.doubt else []
    return reading


def _read_stream(source: Source) -> Reading:
    root = check_well_formed(source)
    declared = re.match(
        rb"[^>]*encoding\s*=\s*.([\w.:-]+)", source.peek(0, 400).replace(b"\0", b"")
    )
    return Reading(root, encoding=declared[1].decode() if declared else "UTF-8")


def _check(reading: Reading, shelf: Shelf, stream: Source | None) -> list[str]:
    """Add what schemas find to the reading, and return all that the file was checked against."""
    root, used = reading.root, ["its DTD"] if reading.validated else []
    if next(root.iter(etree.Entity), None) is not None:
        # libxml2 cannot apply a schema to entities that are left unexpanded.
        return used
    if stream and root.getroottree().docinfo.doctype:
        return used
    if own := not stream and has_schema(root):
        used.append(f"the built-in schema of {vocabulary(split(root.tag)[0])}")
        reading.faults += check_schema(root)
        if any(fault.severity is Severity.ERROR for fault in reading.faults):
            return used
    outcome = check_named_schemas(root, shelf, not own, stream)
    reading.faults += outcome.faults
    reading.absent += [] if own else outcome.absent
    return [*used, outcome.used] if outcome.used else used


def _describe(root: etree._Element) -> dict[str, object]:
    namespace, name = split(root.tag)
    declared = {event[1] for _, event in etree.iterwalk(root, events=["start-ns"]) if event}
    info = root.getroottree().docinfo
    return {
        "version": info.xml_version,
        "doctype": info.doctype or None,
        "root": name,
        "namespace": namespace or None,
        "namespaces": sorted(declared - {""}),
        "schema": vocabulary(namespace) if has_schema(root) else None,
    }
