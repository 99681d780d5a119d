"""XML that is too large to hold as a tree, and is read as a stream instead."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any, cast

from lxml import etree

from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError
from ndnp.xmlkit.syntax import shorten

_SIP, _PIECE, _PROLOG = 1 << 12, 1 << 16, 1 << 20
_BEYOND_LIMITS = ("Excessive depth", "amplification", "XML_PARSE_HUGE", "too long", "too big")


class _Nowhere:
    def close(self) -> None:
        """A parser that builds no tree has nothing to return."""


def pieces_of(source: Source) -> Iterator[bytes]:
    for start in range(0, source.size, _PIECE):
        yield source.peek(start, _PIECE)


def complaints(
    pieces: Iterable[bytes], schema: etree.XMLSchema | None = None
) -> Iterator[etree._LogEntry]:
    """What the parser says, as soon as it says it, so that the caller can leave at any time."""
    parser = etree.XMLParser(
        schema=schema, resolve_entities=False, no_network=True, target=cast(Any, _Nowhere())
    )
    said = 0
    with suppress(etree.XMLSyntaxError):
        for piece in pieces:
            parser.feed(piece)
            news = list(parser.feed_error_log.filter_from_errors())[said:]
            said += len(news)
            yield from news
        parser.close()
    yield from list(parser.feed_error_log.filter_from_errors())[said:]


def root_of(source: Source) -> etree._Element | None:
    """The root element with its attributes, and only the start of its content."""
    parser = etree.XMLPullParser(["start"], resolve_entities=False, no_network=True)
    for start in range(0, min(source.size, _PROLOG), _SIP):
        with suppress(etree.XMLSyntaxError):
            parser.feed(source.peek(start, _SIP))
        for _, element in parser.read_events():
            return cast(etree._Element, element)
    return None


def check_well_formed(source: Source) -> etree._Element:
    """Returns `root_of`, or raises `FaultError`."""
    for entry in complaints(pieces_of(source)):
        # An entity may be declared in a DTD, which is not read here.
        if entry.type_name != "WAR_UNDECLARED_ENTITY":
            beyond = any(sign in entry.message for sign in _BEYOND_LIMITS)
            message = f"The XML cannot be read: {shorten(entry.message.strip(), 200)}."
            raise FaultError(
                Fault("xml.too-complex" if beyond else "xml.malformed", message, entry.line)
            )
    if (root := root_of(source)) is None:
        raise FaultError(Fault("xml.too-complex", "The first megabyte holds no element."))
    return root
