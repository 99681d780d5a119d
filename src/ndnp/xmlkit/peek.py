"""What kind of XML a file is, from its first bytes."""

from contextlib import suppress
from pathlib import Path

from lxml import etree

from ndnp import limits
from ndnp.files.source import read_head

_HEAD = 1 << 16


def peek_file(path: Path) -> etree._Element | None:
    """However long the comments or the attributes are that come first."""
    length = _HEAD
    while True:
        root = peek_root(head := read_head(path, length))
        is_xml = head.lstrip(b"\xef\xbb\xbf\xfe\xff\0 \t\r\n")[:1] in (b"<", b"")
        is_all = len(head) < length or length >= limits.XML_BYTES
        if is_all or not is_xml or (root is not None and len(root)):
            return root
        length *= 2


def peek_root(head: bytes) -> etree._Element | None:
    """The root element with its attributes, even if what follows is cut off or broken."""
    parser = etree.XMLParser(recover=True, resolve_entities=False, no_network=True, huge_tree=True)
    with suppress(etree.XMLSyntaxError):
        return etree.fromstring(head, parser)
    return None
