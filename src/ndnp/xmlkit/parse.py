"""Where the XML of a batch is parsed: no entities, no network, and causes named."""

import re
from collections.abc import Iterator

from lxml import etree

from ndnp import limits
from ndnp.findings import Fault, FaultError
from ndnp.xmlkit.encoding import Text, to_utf8

#: libxml2 keeps an element's line in 16 bits, and guesses from this one on.
_FIRST_UNSURE_LINE = 65535
_SKIPPED = rb"""<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)|<!\[CDATA\[.*?(?:]]>|\Z)"""
_QUOTED = rb""""[^"]*+"?|'[^']*+'?"""
#: The pieces of what comes before the root element.
_PROLOG = re.compile(
    rb"""%s|%s|(?P<entity><!ENTITY)|<!ATTLIST[^<>"']*+(?P<default>["'])?|(?P<root><[^!?])"""
    % (_SKIPPED, _QUOTED),
    re.DOTALL,
)
_TAGS = re.compile(rb"%s|(?P<start><[^!?/](?>[^>\"']++|%s)*+>)" % (_SKIPPED, _QUOTED), re.DOTALL)
_LONG_RUNS = re.compile(rb"%s|<[^<]*+" % _SKIPPED.replace(b"\\Z)", b"\\Z)[^<]*+"), re.DOTALL)


class _Parser(etree.XMLParser):
    """Made afresh for each file, as threads cannot share one. The tree keeps it, and its text."""

    text: Text
    #: Filled in at the first need, and only for a file too long for `sourceline`.
    lines: dict[etree._Element, int] | None = None


def parse_xml(data: bytes, *, keep_comments: bool = False) -> etree._Element:
    """The root element, or `FaultError`.

    Comments and processing instructions are dropped unless asked for, so that one inside a value
    does not split it.
    """
    return parse_text(read_text(data), keep_comments=keep_comments)


def read_text(data: bytes, with_declarations: bool = False) -> Text:
    """The first half of `parse_xml`: decode, and refuse what must not reach the parser.

    `with_declarations` is for a caller that bounds the entities of a DOCTYPE itself.
    """
    text = to_utf8(data)
    if not with_declarations:
        _refuse_declarations(text.data)
    _refuse_long_values(text.data)
    return text


def parse_text(text: Text, *, keep_comments: bool = False) -> etree._Element:
    """The second half of `parse_xml`."""
    _refuse_crowd(text.data)
    parser = _Parser(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        remove_comments=not keep_comments,
        remove_pis=not keep_comments,
    )
    parser.text = text
    try:
        root = etree.fromstring(text.data, parser)
    except etree.XMLSyntaxError as error:
        raise _refusal(parser, error) from error
    # Under a DOCTYPE, libxml2 drops an unknown entity with no more than a warning.
    if any(map(_is_fatal, parser.error_log)):
        raise _refusal(parser, None)
    return root


def text_of(element: etree._Element) -> Text | None:
    """The text that an element was parsed from, with its encoding."""
    parser = element.getroottree().parser
    return parser.text if isinstance(parser, _Parser) else None


def line_of(element: etree._Element) -> int | None:
    """An element's line. Unlike `sourceline`, it is right in a file of any length."""
    tree = element.getroottree()
    parser = tree.parser
    if not isinstance(parser, _Parser):
        return element.sourceline
    if parser.lines is None:
        is_long = parser.text.data.count(b"\n") + 1 >= _FIRST_UNSURE_LINE
        lines = _tag_lines(parser.text.data) if is_long else ()
        parser.lines = dict(zip(tree.iter(etree.Element), lines, strict=False))
    return parser.lines.get(element, element.sourceline)


def _tag_lines(data: bytes) -> Iterator[int]:
    """For each element in turn, the line on which its start tag ends, as libxml2 counts."""
    line, position = 1, 0
    for match in _TAGS.finditer(data):
        if match.lastgroup:
            line += data.count(b"\n", position, match.end())
            position = match.end()
            yield line


def _is_fatal(entry: etree._LogEntry) -> bool:
    return entry.level >= etree.ErrorLevels.ERROR or entry.type_name == "WAR_UNDECLARED_ENTITY"


def _refusal(parser: _Parser, error: etree.XMLSyntaxError | None) -> FaultError:
    from ndnp.xmlkit.syntax import Complaint, explain  # its table of HTML entities is large

    first = next(filter(_is_fatal, parser.error_log), None)
    said = (first.type_name, first.message, first.line) if first else ("", str(error), 1)
    return FaultError(explain(Complaint(*said, parser.text.data)))


def _refuse_declarations(data: bytes) -> None:
    """Entities can explode, and default values are read as content though no signature has them."""
    if not re.match(rb"\s*<", data):
        return
    for match in _PROLOG.finditer(data):
        if match.lastgroup == "root":
            return
        if match.lastgroup:
            what = "an entity" if match.lastgroup == "entity" else "an attribute's default value"
            message = f"The DOCTYPE declares {what}. For safety, such a file is not read."
            line = data.count(b"\n", 0, match.start()) + 1
            raise FaultError(Fault("xml.doctype", message, line))


def _refuse_crowd(data: bytes) -> None:
    # No tag or attribute takes fewer than four bytes, so most files need no counting.
    if len(data) <= 4 * limits.XML_NODES:
        return
    if data.count(b"<") + data.count(b"=") > limits.XML_NODES:
        message = f"The file has more than {limits.XML_NODES:,} tags and attributes."
        raise FaultError(Fault("xml.too-complex", message))


def _refuse_long_values(data: bytes) -> None:
    """libxml2 has such a limit, but its versions differ in where they apply it."""
    for match in _LONG_RUNS.finditer(data) if len(data) > limits.XML_VALUE_BYTES else ():
        if match.end() - match.start() > limits.XML_VALUE_BYTES:
            limit = limits.XML_VALUE_BYTES // limits.MB
            message = f"A single tag or value is too long to be read; the limit is {limit} MB."
            raise FaultError(
                Fault("xml.too-complex", message, data.count(b"\n", 0, match.start()) + 1)
            )
