"""What kind of XML a file is, from its first bytes."""

from contextlib import suppress

from lxml import etree


def peek_root(head: bytes) -> etree._Element | None:
    """The root element with its attributes, even if what follows is cut off or broken."""
    parser = etree.XMLParser(recover=True, resolve_entities=False, no_network=True)
    with suppress(etree.XMLSyntaxError):
        return etree.fromstring(head, parser)
    return None
