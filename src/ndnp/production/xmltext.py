"""Changing an XML file by splicing its text, so that every other byte of it stays as it is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from xml.sax.saxutils import escape

from lxml import etree

from ndnp.findings import Fault, FaultError
from ndnp.xmlkit.encoding import codec_of
from ndnp.xmlkit.parse import parse_xml

Element = etree._Element

_QUOTED = r""""[^"]*"|'[^']*'"""
_ASIDE = r"<!--.*?-->|<\?.*?\?>"
_TOKEN = re.compile(
    rf"{_ASIDE}|<!\[CDATA\[.*?]]>"
    rf"|<!DOCTYPE(?:[^\[>\"']|{_QUOTED}|\[(?:{_ASIDE}|{_QUOTED}|[^\]])*+])*+>"
    rf"|(?P<end></[^>]*>)|(?P<start><(?:[^>\"']++|{_QUOTED})*+>)",
    re.DOTALL,
)
_ASIDES = re.compile(rf"<!\[CDATA\[.*?]]>|({_ASIDE})", re.DOTALL)
_ATTRIBUTE = re.compile(rf"[ \t\r\n]+([^\s=]+)\s*=\s*({_QUOTED})")
_NAME = re.compile(r"<([^\s/>]+)")
_TAG_NAME = re.compile(r"(?<=<)(/?)(\w+:)?(?=\w)")
BLANK = " \t\r\n"


@dataclass(slots=True)
class Span:
    start: int
    #: Where its content begins and ends. In an empty tag, both are at its end.
    inner: int
    closing: int
    end: int


class XmlText:
    """`root` shows the file as it was at the last `settle`, whatever has been changed since."""

    def __init__(self, data: bytes) -> None:
        self.root, self._codec = parse_xml(data), codec_of(data)
        try:
            self.text = data.decode(self._codec)
        except UnicodeError:
            self.text = ""
        if self.text.encode(self._codec) != data:
            message = "The file cannot be written again in its own encoding. Save it as UTF-8."
            raise FaultError(Fault("xml.wrong-encoding", message))
        self._splices: dict[tuple[int, int], str] = {}
        self._spans: dict[Element, Span] = {}
        self.newline = (re.search(r"\r\n?|\n", self.text) or "\n")[0]

    def bytes(self) -> bytes:
        parts, at = [], 0
        for (start, end), new in sorted(self._splices.items()):
            if start < at:
                raise AssertionError("two changes to one place of an XML file")
            parts += [self.text[at:start], new]
            at = end
        return "".join([*parts, self.text[at:]]).encode(self._codec, "xmlcharrefreplace")

    def settle(self) -> None:
        """Take in the changes so far. Elements found before are no longer of use."""
        if self._splices:
            data = self.bytes()
            self.root, self.text = parse_xml(data), data.decode(self._codec)
            self._splices, self._spans = {}, {}

    def span(self, element: Element) -> Span:
        if not self._spans:
            self._spans = dict(zip(self.root.iter(etree.Element), self._tags(), strict=True))
        return self._spans[element]

    def source(self, element: Element) -> str:
        return self.text[self.span(element).start : self.span(element).end]

    def splice(self, start: int, end: int, new: str) -> None:
        """A second insertion at one place follows the first; a second replacement undoes it."""
        earlier = self._splices.get((start, end), "") if start == end else ""
        self._splices[start, end] = earlier + new

    def set_text(self, element: Element, value: str) -> None:
        """Of an element with no children. Comments inside it stay."""
        span = self.span(element)
        inner = self.text[span.inner : span.closing]
        self.set_content(element, escape(value) + "".join(_ASIDES.findall(inner)))

    def set_content(self, element: Element, markup: str) -> None:
        span = self.span(element)
        if span.closing < span.end:
            self._splices[span.inner, span.closing] = markup
        else:
            self.splice(span.end - 2, span.end, f">{markup}</{self.name(element)}>")

    def set_attribute(self, element: Element, name: str, value: str | None) -> None:
        """`name` is as lxml has it; a new attribute can have no namespace. None removes it."""
        span = self.span(element)
        last = span.start + 1 + len(self.name(element))
        for match in _ATTRIBUTE.finditer(self.text, last, span.inner):
            last = match.end()
            prefix, _, local = match[1].rpartition(":")
            if name == (f"{{{element.nsmap.get(prefix)}}}{local}" if prefix else local):
                if value is None:
                    self.splice(*match.span(), "")
                else:
                    self.splice(*match.span(2), quoted(value, match[2][0]))
                return
        if value is not None:
            self.splice(last, last, f" {name}={quoted(value)}")

    def remove(self, element: Element) -> None:
        """With its line, if it has that to itself."""
        span = self.span(element)
        self.splice(span.start - len(self.lead(element)), span.end, "")

    def insert_before(self, element: Element, markup: str) -> None:
        at, lead = self.span(element).start, self.lead(element)
        self.splice(at - len(lead), at - len(lead), lead + self._laid_out(markup, lead))

    def insert_after(self, element: Element, markup: str) -> None:
        at, lead = self.span(element).end, self.lead(element)
        # A remark on the same line belongs to the element before it.
        if lead and (remark := re.compile(r"[ \t]*<!--[^\r\n]*?-->").match(self.text, at)):
            at = remark.end()
        self.splice(at, at, lead + self._laid_out(markup, lead))

    def append(self, parent: Element, markup: str) -> None:
        span, lead = self.span(parent), self.lead(parent)
        deeper = lead and lead + self.step
        if len(parent):
            self.insert_after(parent[-1], markup)
        elif span.closing < span.end:
            self.splice(span.inner, span.inner, deeper + self._laid_out(markup, deeper))
        else:
            self.set_content(parent, deeper + self._laid_out(markup, deeper) + lead)

    def name(self, element: Element) -> str:
        """With the prefix that the file gives it."""
        return (_NAME.match(self.text, self.span(element).start) or ("", ""))[1]

    def lead(self, element: Element) -> str:
        """The line break and indentation before an element, if it begins a line."""
        start = self.span(element).start
        match = re.search(r"(\r\n?|\n)[ \t]*\Z", self.text[max(start - 400, 0) : start])
        return match[0] if match else ""

    @property
    def step(self) -> str:
        """One level of the file's indentation."""
        return (self.lead(self.root[0]).lstrip("\r\n") if len(self.root) else "") or "  "

    def _laid_out(self, markup: str, lead: str) -> str:
        """Markup that is indented by twos, in the manner of this file."""
        return re.sub(
            r"\n((?:  )*)", lambda m: lead and lead + self.step * (len(m[1]) // 2), markup
        )

    def _tags(self) -> Iterator[Span]:
        spans, unclosed = [], []
        for match in _TOKEN.finditer(self.text):
            if match.lastgroup == "start":
                spans.append(span := Span(match.start(), match.end(), match.end(), match.end()))
                unclosed += [] if match[0].endswith("/>") else [span]
            elif match.lastgroup == "end":
                span = unclosed.pop()
                span.closing, span.end = match.span()
        return iter(spans)


def quoted(value: str, quote: str = '"') -> str:
    return quote + escape(value, {quote: "&quot;" if quote == '"' else "&apos;"}) + quote


def fitted(markup: str, parent: Element, namespaces: dict[str, str]) -> str:
    """Markup with the prefixes that are in force in an element. `namespaces` gives its own."""
    prefixes, lacking = {}, ""
    for own, uri in namespaces.items():
        bound = [prefix or "" for prefix, each in parent.nsmap.items() if each == uri]
        prefixes[own] = own if own in bound or not bound else bound[0]
        if not bound and re.search(f"<{own}:" if own else r"<\w+[ />]", markup):
            lacking += f' xmlns{own and ":"}{own}="{uri}"'

    def renamed(match: re.Match[str]) -> str:
        prefix = prefixes[(match[2] or "").rstrip(":")]
        return match[1] + (prefix and f"{prefix}:")

    return _NAME.sub(lambda name: name[0] + lacking, _TAG_NAME.sub(renamed, markup), count=1)
