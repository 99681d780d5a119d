"""Patterns that pass over a run of sound, routine instructions in one step.

A page of hidden text is some 30,000 instructions, and reading them one by one takes ten times as
long as all the other checks. These patterns are built from the same table of operators as the
reader, and match only what it would accept without remark. Where they stop, it takes over.
"""

import re
from collections.abc import Iterable
from functools import cache

from ndnp.formats.patterns import Pattern, compile_bytes
from ndnp.formats.pdf.content.grammar import HEX_STRING, NUMBER, OPERANDS, REGULAR, SPACE

_SETTINGS = "Tf Tz Tc Tw Tr Ts TL g G rg RG k K w"
#: The commonest come first, since they are tried in this order.
_IN_TEXT = f"Tj Tm Td TJ TD T* ' {_SETTINGS}"
_GRAPHICS = f"l m c re v y h S s f F f* B B* b b* n W W* i j J M d {_SETTINGS}"


#: The reader's tokens, without their possessive repeats.
_NUMBER, _HEX, _SPACE = (
    re.sub(rb"(?<=[+*?])\+", b"", each) for each in (NUMBER, HEX_STRING, SPACE)
)
_GAP = _SPACE + b"*"
_STRING = rb"(?:\((?:[^()\\]|\\.)*\)|%s)%s" % (_HEX, _GAP)
_OPERAND = {
    "n": b"%s%s+" % (_NUMBER, _SPACE),
    "/": b"/%s+%s+" % (REGULAR, _SPACE),
    "s": _STRING,
    "a": rb"\[%s(?:(?:%s)?%s|%s%s+)*(?:%s)?\]%s"
    % (_GAP, _NUMBER, _STRING, _NUMBER, _SPACE, _NUMBER, _GAP),
}


def _branch(choices: list[tuple[str, str]]) -> bytes:
    """Operators that share their first operands share that much of the pattern."""
    options = []
    for first in dict.fromkeys(kinds[:1] for kinds, _ in choices):
        rest = [(kinds[1:], word) for kinds, word in choices if kinds[:1] == first]
        if first:
            options.append(_OPERAND[first] + _branch(rest))
        else:
            options += (re.escape(word).encode() for _, word in rest)
    return b"(?:%s)" % b"|".join(options)


def _one_of(operators: str, beginning: str = "") -> bytes:
    choices = [(OPERANDS[word].pattern, word) for word in operators.split()]
    return _branch([each for each in choices if not beginning or each[0][:1] in set(beginning)])


def _next(operators: str) -> bytes:
    """After an operator, only an instruction that begins with a delimiter needs no space."""
    delimited = any(OPERANDS[word].pattern[:1] in set("/sa") for word in operators.split())
    close = b"|" + _one_of(operators, "/sa") if delimited else b""
    return b"(?:%s+%s%s)" % (_SPACE, _one_of(operators), close)


def _run(step: bytes) -> Pattern:
    """It starts just after an operator, and takes the one byte that ends the last operator too."""
    return compile_bytes(b"(?:%s)+%s" % (step, REGULAR.replace(b"[^", b"[")))


@cache
def within_text() -> Pattern:
    return _run(_next(_IN_TEXT))


@cache
def graphics() -> Pattern:
    return _run(_next(_GRAPHICS))


@cache
def text_objects() -> Pattern:
    """Whole text objects, for the writers that open one for every word."""
    text = b"%s%s*%s" % (_next("BT"), _next(_IN_TEXT), _next("ET"))
    placed = b"%s%s*%s%s" % (_next("q"), _next(f"cm {_SETTINGS}"), text, _next("Q"))
    return _run(b"%s|%s|%s" % (text, placed, _next(_SETTINGS)))


def may_lack_a_font(data: bytes, fonts: Iterable[bytes]) -> bool:
    """False if every font that a run could choose is one of these."""
    known = b"|".join(re.escape(font) for font in sorted(fonts) if b"#" not in font)
    stranger = b"/(?!(?:%s)%s)%s++%s++%s%s++Tf" % (known, SPACE, REGULAR, SPACE, NUMBER, SPACE)
    return re.search(stranger, data) is not None
