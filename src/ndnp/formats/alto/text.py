"""The words of a well-formed ALTO file, and their boxes, read from its text without a tree.

Only warnings rest on this. A test holds it to what the parser reads.
"""

import html
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from ndnp.formats.alto.page import number
from ndnp.formats.patterns import find

_CONTENT = re.compile(rb"""CONTENT(?<=\sCONTENT)\s*+=\s*+("[^"]*+|'[^']*+)""")
_ATTRIBUTES = r"""((?:[^>"']++|"[^"]*+"|'[^']*+')*)>"""
_LINE = re.compile(rf"TextLine(?<![/\w]TextLine)(\s{_ATTRIBUTES[1:]}".encode())
_WORD = re.compile(rf"<(?:[\w.-]+:)?String(?=\s){_ATTRIBUTES}".encode())
_ATTRIBUTE = re.compile(r"""\s(\w++)\s*+=\s*+(?:"([^"]*+)"|'([^']*+)')""")
_TOP = re.compile(rb"""VPOS\s*=\s*["'](-?[\d.]+)""")
#: In bytes: thirty times the text of a full page. More would only take memory.
_MOST_TEXT = 2_000_000
_COMMENT = re.compile(rb"<!--.*?-->", re.DOTALL)


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float


class Word(NamedTuple):
    text: str
    box: Box


@dataclass(frozen=True, slots=True)
class Line:
    #: Where it begins in the file.
    offset: int
    box: Box
    words: list[Word]


class OcrText:
    def __init__(self, data: bytes) -> None:
        """`data` is UTF-8."""
        has_comments = find(data, b"<!--") >= 0
        self._data = (
            _COMMENT.sub(lambda c: b"\n" * c[0].count(b"\n"), data) if has_comments else data
        )

    @cached_property
    def words(self) -> list[str]:
        """In the file's order, with the hyphens that end lines."""
        text = b"\0".join([b"", *_CONTENT.findall(self._data)])[:_MOST_TEXT].replace(b"\0'", b'\0"')
        words = text.decode(errors="replace").split('\0"')[1:]
        return [html.unescape(w) if "&" in w else w for w in words] if b"&" in text else words

    def sample(self, count: int) -> list[Line]:
        """Lines from all through the file, each with its first and its last word."""
        step = len(self._data) // count + 1
        starts = (_LINE.search(self._data, at) for at in range(0, len(self._data), step))
        distinct = {start.start(): start for start in starts if start}.values()
        return [self._line(each, ends_only=True) for each in distinct]

    def lines_above(self, limit: float) -> Iterator[tuple[Box, str, Callable[[], Line]]]:
        """Each line's box and its text run together, and the way to its words, which cost more."""
        for start in _LINE.finditer(self._data):
            top = _TOP.search(start[1])
            if top and (number(top[1].decode()) or 0) < limit:
                text = b"".join(w[1:] for w in _CONTENT.findall(self._data, *self._span(start)))
                box = _box(_attributes(start[1]))
                yield box, text.decode(errors="replace"), partial(self._line, start)

    def line_number(self, line: Line) -> int:
        return self._data.count(b"\n", 0, line.offset) + 1

    def _span(self, start: re.Match[bytes]) -> tuple[int, int]:
        end = self._data.find(b"TextLine", start.end())
        return start.end(), end if end > 0 else len(self._data)

    def _line(self, start: re.Match[bytes], ends_only: bool = False) -> Line:
        tags = _WORD.findall(self._data, *self._span(start))
        tags = tags[:1] + tags[1:][-1:] if ends_only else tags
        words = [Word(html.unescape(a.get("CONTENT", "")), _box(a)) for a in map(_attributes, tags)]
        return Line(start.start(), _box(_attributes(start[1])), words)


def _attributes(tag: bytes) -> dict[str, str]:
    return {name: a or b for name, a, b in _ATTRIBUTE.findall(tag.decode(errors="replace"))}


def _box(attributes: dict[str, str]) -> Box:
    return Box(*(number(attributes.get(name)) or 0 for name in ("HPOS", "VPOS", "WIDTH", "HEIGHT")))
