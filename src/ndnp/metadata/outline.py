"""XML from nested dictionaries, leaving out whatever is unknown."""

from collections.abc import Iterable, Iterator
from typing import Any

from lxml import etree

from ndnp.metadata.elements import Element, xml_text

#: For each child's name: its text, its own outline, an element to put in it, or a list of these.
Outline = dict[str, Any]
_SLOT = "slot"


def fill(parent: Element, outline: Outline) -> Element:
    """Add children in the parent's namespace. One that would be empty is not added."""
    namespace = etree.QName(parent).namespace
    for name, content in outline.items():
        for item in content if isinstance(content, list) else [content]:
            child = etree.SubElement(parent, etree.QName(namespace, name))
            if isinstance(item, dict):
                fill(child, item)
            elif isinstance(item, etree._Element):
                child.append(item)
            elif item is not None:
                child.text = xml_text(item)
            if not len(child) and not child.text:
                parent.remove(child)
    return parent


def serialise(root: Element) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def slot(parent: Element) -> None:
    """Mark a place at which `serialise_in_pieces` puts in many elements."""
    parent.append(etree.Comment(_SLOT))


def serialise_in_pieces(root: Element, *fillings: Iterable[Element]) -> Iterator[bytes]:
    """Each slot is given its elements one at a time, as those of a whole drive fill the memory."""
    before, *rest = serialise(root).split(f"<!--{_SLOT}-->".encode())
    for elements, after in zip(fillings, rest, strict=True):
        margin = before[len(before.rstrip(b" ")) :]
        yield before.rstrip(b" ")
        for each in elements:
            etree.indent(each, level=len(margin) // 2)
            yield margin + etree.tostring(each, encoding="UTF-8") + b"\n"
        before = after.removeprefix(b"\n")
    yield before
