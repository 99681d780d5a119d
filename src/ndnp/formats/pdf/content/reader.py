"""Reads a content stream one instruction at a time, and says exactly where it is broken."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ndnp import limits
from ndnp.formats.patterns import Pattern
from ndnp.formats.pdf.content.grammar import HEX_STRING, NUMBER, REGULAR, SPACE
from ndnp.formats.pdf.document import LARGEST_NUMBER

#: What printf makes of a number that PDF has no way to write. Readers take it as some number.
_ODD_NUMBER = rb"(?i:[+-]?(?:nan|inf|infinity|1\.\#(?:inf|ind|qnan)0*)|[-+.0-9]++(?:e[+-]?[0-9]+)?)"
_TOKEN = re.compile(
    b"%s*+(?:" % SPACE
    + b"(?P<number>%s)(?!%s)" % (NUMBER, REGULAR)
    + b"|/(?P<name>%s*+)" % REGULAR
    + b"|(?P<odd>%s)(?!%s)" % (_ODD_NUMBER, REGULAR)
    + b"|(?P<word>%s++)" % REGULAR
    + b"|(?P<hex>%s)" % HEX_STRING
    + rb"|(?P<literal>\()|(?P<open>\[|<<)|(?P<close>\]|>>)|(?P<comment>%[^\r\n]*+)"
    + rb"|(?P<end>\Z)|(?P<stray>.))",
    re.DOTALL,
)
_IN_LITERAL = re.compile(rb"[()]|\\.", re.DOTALL)
_ESCAPE = re.compile(rb"#([0-9A-Fa-f]{2})")
#: The data of an inline image can hold "EI" too, but hardly with plain text after it.
_IMAGE_END = re.compile(rb"EI(?:\Z|%s(?=[\t\n\f\r -~]{7}|[\0\t\n\f\r -~]{0,6}\Z))" % SPACE)
_CONSTANTS = {b"true": True, b"false": False, b"null": None}
_COMPONENTS = {b"G": 1, b"DeviceGray": 1, b"RGB": 3, b"DeviceRGB": 3, b"CMYK": 4, b"DeviceCMYK": 4}
_IMAGE_KEYS = {
    b"W": b"Width",
    b"H": b"Height",
    b"BPC": b"BitsPerComponent",
    b"CS": b"ColorSpace",
    b"F": b"Filter",
}


class ContentError(Exception):
    """A fault after which the rest of a content stream cannot be trusted."""

    def __init__(self, rule: str, what: str) -> None:
        self.rule, self.what = rule, what


class Instruction(NamedTuple):
    operator: str
    #: A letter for each operand, as in `grammar.OPERANDS`.
    kinds: str
    #: Numbers as floats, names as bytes, and strings as whether they hold anything but spaces.
    operands: list[Any]


class Reader:
    def __init__(self, data: bytes) -> None:
        self.data = data
        self.position = 0
        #: Where the latest token began.
        self.start = 0
        #: How many tokens have been read since the caller last cleared this.
        self.tokens = 0
        #: The first number that is written in a way that PDF does not allow.
        self.odd_number: bytes | None = None

    def skip(self, run: Pattern) -> bool:
        if passed := run.match(self.data, self.position):
            self.position = passed.end() - 1
        return passed is not None

    def instruction(self) -> Instruction | None:
        """The next instruction, or None at the end."""
        kinds = ""
        operands: list[Any] = []
        # The operands that were being gathered when each array or dictionary was opened.
        outer: list[tuple[bytes, str, list[Any]]] = []
        for kind, value in self._tokens():
            if kind == "word" and outer:
                raise _broken("an array or dictionary is not closed")
            if kind == "word":
                return Instruction(value.decode("latin-1"), kinds, operands)
            if kind == "open":
                outer.append((value, kinds, operands))
                kinds, operands = "", []
                continue
            if kind == "close":
                if not outer or (outer[-1][0] == b"[") != (value == b"]"):
                    raise _broken(f"{value.decode()} closes nothing")
                kind, value = _collection(value, kinds), operands
                _, kinds, operands = outer.pop()
            kinds += kind
            operands.append(value)
        if outer or operands:
            raise _broken("the content ends in the middle of an instruction")
        return None

    def inline_image(self) -> dict[bytes, Any]:
        """After BI, read the image's settings and pass over its data."""
        header = self.instruction()
        if header is None or header.operator != "ID" or not _is_pairs(header.kinds):
            raise _broken("an inline image has no data, or damaged settings")
        keys = (_IMAGE_KEYS.get(key, key) for key in header.operands[::2])
        settings = dict(zip(keys, header.operands[1::2], strict=True))
        if not all(type(settings.get(key)) is float for key in (b"Width", b"Height")):
            raise _broken("an inline image has no width or height")
        length = min(_least_length(settings), len(self.data))
        end = _IMAGE_END.search(self.data, self.position + length)
        if end is None:
            raise _broken("an inline image never ends")
        self.position = end.end()
        return settings

    def _tokens(self) -> Iterator[tuple[str, Any]]:
        for _ in range(limits.PDF_OPERANDS):
            token = _TOKEN.match(self.data, self.position)
            if token is None or token.lastgroup in (None, "end"):
                return
            kind = str(token.lastgroup)
            self.start, self.position = token.start(kind), token.end()
            self.tokens += 1
            if kind != "comment":
                yield self._value(kind, token[kind])
        raise _broken(f"an instruction has more than {limits.PDF_OPERANDS:,} parts")

    def _value(self, kind: str, written: bytes) -> tuple[str, Any]:
        match kind:
            case "number":
                return "n", max(-LARGEST_NUMBER, min(float(written), LARGEST_NUMBER))
            case "odd":
                self.odd_number = self.odd_number or written
                return "n", 0.0
            case "name":
                return "/", _ESCAPE.sub(lambda code: bytes([int(code[1], 16)]), written)
            case "literal":
                return "s", self._literal()
            case "hex":
                return "s", bool(written[1:-1].strip())
            case "word" if written in _CONSTANTS:
                return "c", _CONSTANTS[written]
            case "stray":
                raise _broken(f"{written.decode()} is out of place")
        return kind, written

    def _literal(self) -> bool:
        depth, first = 1, self.position
        for mark in _IN_LITERAL.finditer(self.data, first):
            self.tokens += 1
            depth += (mark[0] == b"(") - (mark[0] == b")")
            if depth == 0:
                self.position = mark.end()
                return bool(self.data[first : mark.start()].strip())
            if depth > limits.PDF_NESTING:
                break
        raise _broken("a string of text is never closed")


def _broken(what: str) -> ContentError:
    return ContentError("pdf.content-syntax", what)


def _is_pairs(kinds: str) -> bool:
    return len(kinds) % 2 == 0 and not kinds[::2].strip("/")


def _collection(closer: bytes, kinds: str) -> str:
    if closer == b"]":
        return "x" if kinds.strip("ns") else "a"
    if not _is_pairs(kinds):
        raise _broken("a dictionary is not made of names and values")
    return "d"


def _least_length(settings: dict[bytes, Any]) -> int:
    """How many bytes an inline image must have, as far as its settings tell."""
    if settings.get(b"Filter"):
        return 0
    bits, space = settings.get(b"BitsPerComponent"), settings.get(b"ColorSpace")
    depth = bits if type(bits) is float else 1
    components = _COMPONENTS.get(space, 1) if type(space) is bytes else 1
    return max(int((settings[b"Width"] * depth * components + 7) // 8 * settings[b"Height"]), 0)
