"""Building XML from values that came out of users' files."""

import re
from functools import cache

from lxml import etree

from ndnp.xmlkit.names import NS, tag

Element = etree._Element

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(value: object) -> str:
    text = str(value)
    return text if text.isprintable() else _NOT_XML.sub("\ufffd", text)


def start(parent: Element, name: str) -> Element:
    """Append an element that declares its own prefix, whatever the document binds that to."""
    prefix = name.partition(":")[0]
    return etree.SubElement(parent, tag(name), nsmap={prefix: NS[prefix]})


def add(parent: Element, name: str, text: object = None, /, **attributes: object) -> Element:
    """Append an element. Attributes that are None are left out."""
    element = etree.SubElement(parent, tag(name))
    for key, value in attributes.items():
        if value is not None:
            element.set(key, xml_text(value))
    if text is not None:
        element.text = xml_text(text)
    return element


def put(parent: Element, prefix: str, path: str, text: object) -> None:
    """Append a value at a path, going through the last children where they are on the way."""
    if text in (None, ""):
        return
    *steps, leaf = _tags(prefix, path)
    for step in steps:
        is_there = len(parent) and (last := parent[-1]).tag == step
        parent = last if is_there else etree.SubElement(parent, step)
    etree.SubElement(parent, leaf).text = xml_text(text)


@cache
def _tags(prefix: str, path: str) -> tuple[str, ...]:
    return tuple(tag(f"{prefix}:{step}") for step in path.split("/"))


def leaves(element: Element) -> dict[str, str]:
    """The values under an element, by the local name of the element that holds each."""
    return {
        str(leaf.tag).rpartition("}")[2]: text
        for leaf in element.iter()
        if not len(leaf) and (text := (leaf.text or "").strip())
    }
