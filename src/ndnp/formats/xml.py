"""XML of any kind: well-formedness, and validity where there is a schema for its namespace."""

from lxml import etree

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import FaultError
from ndnp.formats.base import Examination
from ndnp.xmlkit.bundled import has_schema, split, vocabulary
from ndnp.xmlkit.parse import parse_text, read_text
from ndnp.xmlkit.xsd import check_schema

#: What we refuse to read may be perfectly good XML.
_REFUSALS = {"xml.doctype", "xml.too-complex", "xml.unknown-encoding"}


def examine(source: Source) -> Examination:
    result = Examination()
    data = source.read_all(limits.XML_BYTES)
    try:
        text = read_text(data)
        root = parse_text(text)
    except FaultError as error:
        faults = [error.fault]
        result.well_formed = error.fault.rule in _REFUSALS
    else:
        result.content = root
        result.properties = {"encoding": text.encoding, **_describe(root)}
        faults = check_schema(root) if has_schema(root) else list(filter(None, [text.doubt]))
    for fault in faults:
        if fault.rule in _REFUSALS:
            result.checked = False
            result.remark(fault.rule, fault.message, line=fault.line)
        else:
            result.add(fault)
    return result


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
