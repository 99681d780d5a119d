"""XHTML: XML whose elements are those of HTML."""

from ndnp.files.source import Source
from ndnp.formats import xml
from ndnp.formats.base import Examination
from ndnp.formats.context import Context
from ndnp.formats.markup.elements import Elements
from ndnp.xmlkit.bundled import split

_XHTML = "http://www.w3.org/1999/xhtml"


def examine(source: Source, context: Context | None = None) -> Examination:
    found = xml.examine(source, context)
    if (root := found.content) is None:
        # With no tree, its elements were not looked at.
        found.checked = False
        return found
    # Few archives hold the DTDs of XHTML, so what matters most in them is checked here.
    found.faults = [fault for fault in found.faults if fault.rule != "xml.schema-absent"]
    kept = ("encoding", "doctype", "checked_against")
    found.properties = {name: found.properties[name] for name in kept}
    if root.tag != f"{{{_XHTML}}}html":
        message = f"The root element is not <html> in the namespace {_XHTML}."
        found.invalid("html.element", message, line=root.sourceline)
        return found
    elements = Elements(found)
    elements.declare(root.getroottree().docinfo.public_id, "XHTML")
    for element in root.iter(f"{{{_XHTML}}}*"):
        parent = "" if element is root else element.getparent().tag
        inside = parent.removeprefix(f"{{{_XHTML}}}")
        name = split(element.tag)[1]
        elements.take(name, element.attrib, inside, element.sourceline)
        if not elements.allows_text(name) and element.xpath("text()[normalize-space()]"):
            elements.refuse_text(name, element.sourceline)
    parts = [split(child.tag)[1] for child in root.iterchildren("*")]
    if parts not in (["head", "body"], ["head", "frameset"]):
        message = "<html> must hold a <head> and then a <body>, and nothing else."
        found.invalid("html.element", message, line=root.sourceline)
    elements.finish(root.findtext(f".//{{{_XHTML}}}title"))
    return found
