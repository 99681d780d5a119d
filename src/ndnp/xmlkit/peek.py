"""What kind of XML a file is, from its first bytes."""

from contextlib import suppress
from pathlib import Path

from lxml import etree

from ndnp.files.source import read_head


def peek_file(path: Path) -> etree._Element | None:
    return peek_root(read_head(path, 1 << 16))


def peek_root(head: bytes) -> etree._Element | None:
    """The root element with its attributes, even if what follows is cut off or broken."""
    parser = etree.XMLParser(recover=True, resolve_entities=False, no_network=True)
    with suppress(etree.XMLSyntaxError):
        return etree.fromstring(head, parser)
    return None
