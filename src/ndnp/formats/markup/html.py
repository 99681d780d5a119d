"""HTML, read as a browser reads it, by tinyhtml5. What the parser has to repair is a fault."""

import codecs
import re
from collections.abc import Iterator
from html.entities import html5
from typing import Any

import webencodings
from tinyhtml5.constants import Token
from tinyhtml5.parser import HTMLParser
from tinyhtml5.tokenizer import HTMLTokenizer

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError
from ndnp.formats.base import Examination
from ndnp.formats.markup.complaints import fault_of
from ndnp.formats.markup.elements import Elements
from ndnp.xmlkit.syntax import shorten

_CHARSET = re.compile(rb"""<meta\s[^<>]{0,200}?charset\s*=\s*["']?\s*([\w.:-]+)""", re.IGNORECASE)
_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)", re.DOTALL)
_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_REFERENCE = re.compile(r"&([A-Za-z][A-Za-z0-9]{0,40});")
#: Elements that are newer than the parser, each with an older one that is parsed as it should be.
_NEWER = {"search": "section", "dialog": "section"}
#: These it would take to close the element around them.
_UNKNOWN = ("rb", "rtc", "isindex")
_TABLE_PARTS = ("table", "thead", "tbody", "tfoot", "tr")
_MOST_ATTRIBUTES, _MOST_FAULTS = 1000, 100


class _EnoughError(Exception):
    """After so many repairs, the rest of a page says nothing new."""


def examine(source: Source) -> Examination:
    data, found = source.read_all(limits.HTML_BYTES), Examination()
    if data.count(b"<") > limits.HTML_TAGS:
        raise _too_complex(f"has more than {limits.HTML_TAGS:,} tags")
    if not data:
        found.malformed("html.syntax", "The file is empty.", offset=0)
        return found
    _Parser(found).read(_decode(data, found))
    return found


def _too_complex(what: str) -> FaultError:
    return FaultError(Fault("file.too-large", f"The page {what}, so it was not checked."))


def _decode(data: bytes, found: Examination) -> str:
    """A page that does not say its encoding may have left that to its server."""
    declared = _CHARSET.search(_COMMENT.sub(b"", data[: 1 << 14]))
    known = declared and webencodings.lookup(declared[1].decode())
    name = next((codec for mark, codec in _MARKS.items() if data.startswith(mark)), None)
    # A declaration that could be read as ASCII is not in UTF-16, and browsers take it for UTF-8.
    stated = name or (known and not known.name.startswith(("utf-16", "x-", "repl")) and known.name)
    codec = name or (known.codec_info.name if known and stated else "utf-8")
    # Browsers read these two with the larger tables that their makers added later.
    codec = {"shift_jis": "cp932", "gbk": "gb18030"}.get(codec, codec)
    try:
        text = data.decode(codec)
    except UnicodeDecodeError as error:
        text = data.decode(codec if stated else "cp1252", "replace")
        if stated:
            message = f"The page says that it is in {stated}, but has a byte that is not."
            found.invalid("html.encoding", message, line=data.count(b"\n", 0, error.start) + 1)
        stated = stated or "windows-1252"
    found.properties["encoding"] = (stated or "utf-8").removesuffix("-sig").upper()
    return text


class _Parser(HTMLParser):  # type: ignore[misc]
    def __init__(self, found: Examination) -> None:
        super().__init__(namespace_html_elements=False)
        self.found, self.elements = found, Elements(found)
        self.container, self.scripting = None, False
        #: The element whose content is passed over, and how many of its kind are open.
        self.opaque, self.opened = "", 0
        self._faults = self._last_line = self._attributes = 0
        self._has_slash = False

    def read(self, text: str) -> None:
        self.tokenizer = _Tokenizer(text, parser=self)
        self.reset()
        self.found.properties["doctype"] = None
        try:
            self.main_loop()
        except _EnoughError:
            self.found.well_formed = False
        except AssertionError:
            # The parser gives up on a few tangles of tables and foreign content.
            self.found.malformed("html.nesting", "The elements are nested beyond repair.")
        self.elements.finish(self.tree.get_document().findtext(".//title"))

    @property
    def line(self) -> int:
        return int(self.tokenizer.stream.position()[0])

    def parse_error(self, errorcode: str, datavars: dict[str, Any] | None = None) -> None:
        values = {key: shorten(str(value)) for key, value in (datavars or {}).items()}
        if not (fault := fault_of(errorcode, values, self.elements.version)):
            return
        # One slip often makes the parser complain several times in a row.
        if (line := self.line) != self._last_line:
            report = self.found.malformed if fault[0] == "html.syntax" else self.found.invalid
            report(*fault, line=line)
        self._last_line, self._faults = line, self._faults + 1
        if self._faults > _MOST_FAULTS:
            raise _EnoughError

    def passes_over(self, token: dict[str, Any]) -> bool:
        """Whether a token is in an element that has rules of its own, which the parser lacks."""
        kind, name = token["type"], token.get("name")
        if kind == Token.START_TAG and not self.opened:
            classic = self.elements.version not in (None, "HTML 5")
            in_head = self.phase is self.phases["in head"]
            if name == "template" or (classic and name == ("object" if in_head else "map")):
                self.opaque = name
        if name != self.opaque or kind not in (Token.START_TAG, Token.END_TAG):
            return bool(self.opened)
        self.opened += 1 if kind == Token.START_TAG else -1
        self.opaque = self.opaque if self.opened else ""
        return True

    def note(self, token: dict[str, Any]) -> None:
        """Look at a start tag, once the parser has put its element in place."""
        stack, name = self.tree.open_elements, token["name"]
        if len(stack) > limits.XML_DEPTH * 2:
            raise _too_complex(f"has elements more than {limits.XML_DEPTH * 2} deep")
        is_classic = self.elements.version not in (None, "HTML 5")
        if token["selfClosing"] and is_classic and not self._has_slash:
            self._has_slash = True
            message = f"A tag ends in “/>”, which is XHTML and not {self.elements.version}."
            self.found.remark("html.syntax", message, line=self.line)
        self._attributes += len(token["data"])
        if self._attributes > limits.HTML_ATTRIBUTES:
            raise _too_complex(f"has more than {limits.HTML_ATTRIBUTES:,} attributes")
        around = stack[:-1] if stack and stack[-1].name == name else stack
        if not any(element.namespace for element in stack):
            parent = around[-1].name if around else ""
            self.elements.take(name, token["data"], parent, self.line)

    def note_text(self, parent: str) -> None:
        if not self.elements.allows_text(parent):
            self.elements.refuse_text(parent, self.line)


class _Tokenizer(HTMLTokenizer):  # type: ignore[misc]
    def __iter__(self) -> Iterator[dict[str, Any]]:
        parser = self.parser
        for token in super().__iter__():
            kind = token["type"]
            if kind == Token.DOCTYPE and parser.phase is parser.phases["initial"]:
                parser.found.properties["doctype"] = shorten(token["publicId"] or "html", 200)
                parser.elements.declare(token["publicId"], "HTML")
                if token["name"] and token["name"] != "html":
                    parser.parse_error("foreign-doctype", {"name": token["name"]})
            if token.get("name") in _UNKNOWN or parser.passes_over(token):
                if kind == Token.START_TAG and token["name"] == "script":
                    self.state = self.script_data_state
                continue
            if kind in (Token.START_TAG, Token.END_TAG) and parser.elements.version == "HTML 5":
                token["name"] = _NEWER.get(token["name"], token["name"])
            # The parser moves such text out of the table without a word.
            stack = parser.tree.open_elements
            if kind == Token.CHARACTERS and stack and stack[-1].name in _TABLE_PARTS:
                parser.parse_error("unexpected-char-in-table")
            # For old pages, browsers let a table stand in a paragraph. No version of HTML does.
            parser.compatibility_mode = "no quirks"
            yield token
            if kind == Token.START_TAG:
                parser.note(token)
            elif kind == Token.CHARACTERS and stack:
                parser.note_text(stack[-1].name)
        if parser.opened:
            parser.parse_error("expected-named-closing-tag-but-got-eof", {"name": parser.opaque})

    def consume_entity(self, allowed: str | None = None, from_attribute: bool = False) -> None:
        """The parser does not tell an unknown reference from a bare ampersand, which is allowed."""
        match = _REFERENCE.match(self.stream.chunk, max(self.stream.chunk_offset - 1, 0))
        if match and (character := html5.get(f"{match[1]};")) and not from_attribute:
            # Its own search for the name is very slow.
            self.stream.chunk_offset = match.end()
            kind = Token.CHARACTERS if character.strip("\t\n") else Token.SPACE_CHARACTERS
            self.token_queue.append({"type": kind, "data": character})
            return
        if match and f"{match[1]};" not in html5:
            self.parse_error("unknown-reference", name=match[1])
        super().consume_entity(allowed, from_attribute)

    def attribute_name_state(self) -> bool:
        if len(self.current_token["data"]) > _MOST_ATTRIBUTES:
            raise _too_complex(f"has a tag with more than {_MOST_ATTRIBUTES:,} attributes")
        return bool(super().attribute_name_state())
