"""Patterns that pass over a run of sound, routine instructions in one step.

A page of hidden text is some 30,000 instructions, and reading them one by one takes ten times as
long as all the other checks. These patterns are built from the same table of operators as the
reader, and match only what it would accept without remark. Where they stop, it takes over.
"""

import re
from collections.abc import Iterable
from functools import cache

from ndnp.formats.pdf.content.grammar import HEX_STRING, NUMBER, OPERANDS, REGULAR, SPACE

_SETTINGS = "Tf Tz Tc Tw Tr Ts TL g G rg RG k K w"
#: The commonest come first, since they are tried in this order.
_IN_TEXT = f"Tj Tm Td TJ TD T* ' {_SETTINGS}"
_GRAPHICS = f"l m c re v y h S s f F f* B B* b b* n W W* i j J M d {_SETTINGS}"


def _any_number_of(pattern: bytes) -> bytes:
    # Before Python 3.11.5, a possessive repeat loses its place unless its group is atomic.
    return b"(?>%s)*+" % pattern


_GAP = SPACE + b"*+"
_END = b"(?!%s)%s" % (REGULAR, _GAP)
_LITERAL = rb"\([^()\\]*+(?:\)|%s\))" % _any_number_of(rb"\\.[^()\\]*+")
_STRING = b"(?:%s|%s)%s" % (_LITERAL, HEX_STRING, _GAP)
_OPERAND = {
    "n": b"%s%s++" % (NUMBER, SPACE),
    "/": b"/%s++%s++" % (REGULAR, SPACE),
    "s": _STRING,
    "a": rb"\[%s%s\]%s" % (_GAP, _any_number_of(b"%s|%s%s" % (_STRING, NUMBER, _END)), _GAP),
}


def _instruction(operators: str) -> bytes:
    return _branch([(OPERANDS[word].pattern, word) for word in operators.split()]) + _END


def _branch(choices: list[tuple[str, str]]) -> bytes:
    """Operators that share their first operands share that much of the pattern."""
    options = []
    for first in dict.fromkeys(kinds[:1] for kinds, _ in choices):
        rest = [(kinds[1:], word) for kinds, word in choices if kinds[:1] == first]
        if first:
            options.append(_OPERAND[first] + _branch(rest))
        else:
            # The longest first, or "f" would be taken from "f*".
            options += sorted((re.escape(word).encode() for _, word in rest), key=len, reverse=True)
    return b"(?:%s)" % b"|".join(options)


def _run(pattern: bytes) -> re.Pattern[bytes]:
    return re.compile(_GAP + _any_number_of(pattern), re.DOTALL)


@cache
def within_text() -> re.Pattern[bytes]:
    return _run(_instruction(_IN_TEXT))


@cache
def graphics() -> re.Pattern[bytes]:
    return _run(_instruction(_GRAPHICS))


@cache
def text_objects() -> re.Pattern[bytes]:
    """Whole text objects, for the writers that open one for every word."""
    text = b"BT%s%sET%s" % (_END, _any_number_of(_instruction(_IN_TEXT)), _END)
    placed = b"q%s%s%sQ%s" % (_END, _any_number_of(_instruction(f"cm {_SETTINGS}")), text, _END)
    return _run(b"%s|%s|%s" % (text, placed, _instruction(_SETTINGS)))


def may_lack_a_font(data: bytes, fonts: Iterable[bytes]) -> bool:
    """False if every font that a run could choose is one of these."""
    known = b"|".join(re.escape(font) for font in sorted(fonts) if b"#" not in font)
    stranger = b"/(?!(?:%s)%s)%s%sTf" % (known, SPACE, _OPERAND["/"][1:], _OPERAND["n"])
    return re.search(stranger, data) is not None
