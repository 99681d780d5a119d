"""XML from nested dictionaries, leaving out whatever is unknown."""

from typing import Any

from lxml import etree

from ndnp.metadata.elements import Element, xml_text

#: For each child's name: its text, its own outline, an element to put in it, or a list of these.
Outline = dict[str, Any]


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
