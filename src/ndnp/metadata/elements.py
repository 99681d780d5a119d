"""Building XML from values that came out of users' files."""

import re

from lxml import etree

from ndnp.xmlkit.names import NS, tag

Element = etree._Element

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(value: object) -> str:
    return _NOT_XML.sub("\ufffd", str(value))


def start(parent: Element, name: str) -> Element:
    """Append an element that declares its own prefix, whatever the document binds that to."""
    prefix = name.partition(":")[0]
    return etree.SubElement(parent, tag(name), nsmap={prefix: NS[prefix]})


def add(parent: Element, name: str, text: object = None, /, **attributes: object) -> Element:
    """Append an element. Attributes that are None are left out."""
    values = {key: xml_text(value) for key, value in attributes.items() if value is not None}
    element = etree.SubElement(parent, tag(name), values)
    if text is not None:
        element.text = xml_text(text)
    return element


def put(parent: Element, prefix: str, path: str, text: object) -> None:
    """Append a value at a path, going through the last children where they are on the way."""
    if text in (None, ""):
        return
    *steps, leaf = (f"{prefix}:{step}" for step in path.split("/"))
    for step in steps:
        parent = parent[-1] if len(parent) and parent[-1].tag == tag(step) else add(parent, step)
    add(parent, leaf, text)


def leaves(element: Element) -> dict[str, str]:
    """The values under an element, by the local name of the element that holds each."""
    return {
        str(leaf.tag).rpartition("}")[2]: text
        for leaf in element.iter()
        if not len(leaf) and (text := (leaf.text or "").strip())
    }
