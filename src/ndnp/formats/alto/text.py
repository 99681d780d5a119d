"""The words of a well-formed ALTO file, and their boxes, read from its text without a tree.

Only warnings rest on this. A test holds it to what the parser reads.
"""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ndnp.formats.alto.page import number

_CONTENT = re.compile(rb"""CONTENT(?<=\sCONTENT)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_PLAIN_CONTENT = re.compile(rb'CONTENT="(?<=\sCONTENT=")([^"]*)"')
_ATTRIBUTES = r"""((?:[^>"']++|"[^"]*+"|'[^']*+')*)>"""
_LINE = re.compile(rf"TextLine(?<![/\w]TextLine)(\s{_ATTRIBUTES[1:]}".encode())
_WORD = re.compile(rf"<(?:[\w.-]+:)?String(?=\s){_ATTRIBUTES}".encode())
_ATTRIBUTE = re.compile(r"""(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_TOP = re.compile(rb"""VPOS\s*=\s*["'](-?[\d.]+)""")
_COMMENT = re.compile(rb"<!--.*?-->", re.DOTALL)
_SEPARATOR = "\n"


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
        has_comments = b"<!--" in data
        self._data = (
            _COMMENT.sub(lambda c: b"\n" * c[0].count(b"\n"), data) if has_comments else data
        )

    @cached_property
    def words(self) -> list[str]:
        """In the file's order, with the hyphens that end lines."""
        data = self._data
        is_plain = data.count(b'CONTENT="') == data.count(b"CONTENT")
        found = _PLAIN_CONTENT.findall(data) if is_plain else map(b"".join, _CONTENT.findall(data))
        text = b"\n".join(found).decode(errors="replace")
        return (html.unescape(text) if "&" in text else text).split(_SEPARATOR) if text else []

    def sample(self, count: int) -> list[Line]:
        """Lines from all through the file."""
        step = len(self._data) // count + 1
        starts = (_LINE.search(self._data, at) for at in range(0, len(self._data), step))
        return [self._line(each) for each in {m.start(): m for m in starts if m}.values()]

    def lines_above(self, limit: float) -> Iterator[Line]:
        for start in _LINE.finditer(self._data):
            top = _TOP.search(start[1])
            if top and (number(top[1].decode()) or 0) < limit:
                yield self._line(start)

    def line_number(self, line: Line) -> int:
        return self._data.count(b"\n", 0, line.offset) + 1

    def _line(self, start: re.Match[bytes]) -> Line:
        end = self._data.find(b"TextLine", start.end())
        tags = _WORD.findall(self._data, start.end(), end if end > 0 else len(self._data))
        words = [Word(html.unescape(a.get("CONTENT", "")), _box(a)) for a in map(_attributes, tags)]
        return Line(start.start(), _box(_attributes(start[1])), words)


def _attributes(tag: bytes) -> dict[str, str]:
    return {name: a or b for name, a, b in _ATTRIBUTE.findall(tag.decode(errors="replace"))}


def _box(attributes: dict[str, str]) -> Box:
    return Box(*(number(attributes.get(name)) or 0 for name in ("HPOS", "VPOS", "WIDTH", "HEIGHT")))
