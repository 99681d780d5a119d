"""A regular expression for routine TextLines: those that are valid, with no odd word.

A producer writes its tags in a few shapes. Each shape is put to the schema once, with awkward
values, and the expression then admits only such shapes, with plain values. It may admit too little,
but never too much. A run of lines goes on from one plain TextBlock into the next.
"""

import re
from functools import lru_cache

from lxml import etree

from ndnp.findings import FaultError
from ndnp.formats.alto import words
from ndnp.formats.patterns import Pattern, compile_bytes
from ndnp.xmlkit import bundled
from ndnp.xmlkit.parse import parse_xml
from ndnp.xmlkit.violations import violations

#: A namespace of ALTO, and a version of it.
Dialect = tuple[str, str]
#: One of the attributes that give a language, and its value.
Spoken = tuple[bytes, bytes]

BOX = b'HPOS="0" VPOS="0" WIDTH="0" HEIGHT="0"'
#: The attributes that give a language.
LANGUAGE = (b"language", b"LANG")
_GAP = rb"[ \t\r\n]*"
_NOTHING = rb"[^\x00-\xff]"
_FRACTION = rb"(?:\.\d{1,20})?"
_NUMBER = rb"-?\d{1,9}" + _FRACTION
_NAME = rb"[A-Za-z_][\w.-]*"
_STYLE = rb"(?:bold|italics|subscript|superscript|smallcaps|underline)"
# No control or private-use character, and no reference that could stand for one or for a space.
_REFERENCE = (
    rb"&(?:amp|lt|gt|quot|apos|#(?:3[3-9]|[4-9]\d|[1-9]\d\d\d?)"
    rb"|#x0*(?i:2[1-9a-f]|[3-9a-f][\da-f]|[1-9a-f][\da-f]{2}|[1-9][\da-f]{3}));"
)
_UTF8 = (
    rb"(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|\xef[\xa4-\xbe]"
    rb"|(?:[\xe1-\xec]|\xf0[\x90-\xbf]|[\xf1\xf2][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]"
)
_SIGN = rb"[!#-%%'-;=?-\x7f]|%b|%b" % (_REFERENCE, _UTF8)
_TEXT = rb"(?:%b| )*" % _SIGN
#: For each attribute, its plain values and the most awkward of them.
_VALUES = {
    **dict.fromkeys((b"HPOS", b"VPOS", b"WIDTH", b"HEIGHT", b"BASELINE"), (_NUMBER, b"-1.5")),
    b"ID": (_NAME, b"_a.1-"),
    b"STYLEREFS": (rb"%b(?: %b)*" % (_NAME, _NAME), b"_a.1- b"),
    b"CONTENT": (rb" *(?:%b)%b" % (_SIGN, _TEXT), b" a &amp; b "),
    b"SUBS_CONTENT": (_TEXT, b""),
    b"SUBS_TYPE": (rb"HypPart[12]", b"HypPart2"),
    b"WC": (rb"(?:0%b|1(?:\.0{1,20})?)" % _FRACTION, b"0.5"),
    b"CC": (rb"[\d ,.]*", b"1, 2. 3"),
    b"CS": (rb"(?:true|false)", b"false"),
    **dict.fromkeys(LANGUAGE, (rb"[a-z]{2,3}", b"ger")),
    b"STYLE": (
        rb"%b(?: %b)*" % (_STYLE, _STYLE),
        b"bold italics subscript superscript smallcaps underline",
    ),
}
_WORD = b'<String CONTENT="a" %b/>' % BOX
#: For each element, a line in which to put its start tag to the schema.
_TRIALS = {
    b"TextBlock": b"</TextBlock>%b><TextLine " + BOX + b">" + _WORD + b"</TextLine>",
    b"TextLine": b"%b>" + _WORD + b"</TextLine>",
    b"String": b"<TextLine " + BOX + b">%b/></TextLine>",
    b"SP": b"<TextLine " + BOX + b">" + _WORD + b"%b/></TextLine>",
    b"HYP": b"<TextLine " + BOX + b">" + _WORD + b"%b/></TextLine>",
}
_ALTERNATIVES = b"<TextLine %b>%b>%b</String></TextLine>" % (
    BOX,
    _WORD[:-2],
    b"<ALTERNATIVE></ALTERNATIVE>" * 2,
)
_DOCUMENT = (
    '<alto xmlns="{0}"><Layout><Page ID="p" PHYSICAL_IMG_NR="1" WIDTH="1" HEIGHT="1">'
    '<PrintSpace ID="s" {1}><TextBlock ID="t" {1}>%b</TextBlock></PrintSpace>'
    "</Page></Layout></alto>"
)
_SHAPE = re.compile(
    rb'<(?:TextBlock|TextLine|String|SP|HYP)(?:[ \t\r\n]{1,99}[A-Za-z_]+=""){0,20}(?=[ />])'
)
_ATTRIBUTE = re.compile(rb'([A-Za-z_]+)=""')
#: More shapes than one producer uses. Each one slows the expression down.
_MOST_SHAPES = 40
_SAMPLE_BYTES = 100_000

#: The shapes that this process has met. They bear on speed alone, never on a result.
_shapes: dict[Dialect, tuple[bytes, ...]] = {}


def learn(dialect: Dialect, data: bytes) -> bool:
    """Take up the valid shapes in the middle of some text. True if any is new."""
    start = max(len(data) - _SAMPLE_BYTES, 0) // 2
    sample = re.sub(rb'="[^"<]*"', b'=""', data[start : start + _SAMPLE_BYTES])
    seen = list(dict.fromkeys(_SHAPE.findall(sample)))[:_MOST_SHAPES]
    valid = [shape for shape in seen if _is_valid_shape(dialect, shape)]
    known = _shapes.get(dialect, ())
    together = tuple(dict.fromkeys((*known, *valid)))
    _shapes[dialect] = together if len(together) <= _MOST_SHAPES else tuple(valid)
    return _shapes[dialect] != known


def runs_of_lines(
    dialect: Dialect, width: float, height: float, spoken: Spoken | None = None
) -> Pattern | None:
    """Matches routine lines that follow one another, on a page of this size.

    A block that begins among them states no language, or just the one that is `spoken`.
    """
    shapes = _shapes.get(dialect, ())
    if b"String" not in map(_element, shapes):
        return None
    return _compiled(dialect, shapes, _limit(width), _limit(height), spoken)


def _limit(side: float) -> str:
    """How far a word may lie, to two figures, so that similar pages share an expression."""
    digits = str(int(side * (1 + words.OVERHANG)))
    return digits[:2].ljust(len(digits), "0")


@lru_cache(maxsize=16)
def _compiled(
    dialect: Dialect, shapes: tuple[bytes, ...], width: str, height: str, spoken: Spoken | None
) -> Pattern:
    plain = {name: pattern for name, (pattern, _) in _VALUES.items()}
    on_page = {b"HPOS": width, b"WIDTH": width, b"VPOS": height, b"HEIGHT": height}
    special = {
        b"String": {name: _below(limit) for name, limit in on_page.items()},
        b"TextBlock": dict.fromkeys(LANGUAGE, _NOTHING),
    }
    if spoken and re.fullmatch(plain[spoken[0]], spoken[1]):
        special[b"TextBlock"].update([spoken])

    def start(element: bytes) -> bytes:
        values = plain | special.get(element, {})
        rests = (shape[len(element) + 1 :] for shape in shapes if _element(shape) == element)
        choices = b"|".join(_filled(rest, values) for rest in rests) or _NOTHING
        return rb"<%b(?:%b) ?" % (element, choices)

    inner = b""
    if _is_valid(dialect, _ALTERNATIVES):
        inner = rb"(?:(?:%b<ALTERNATIVE>%b</ALTERNATIVE>)+%b)?" % (_GAP, _TEXT, _GAP)
    word = rb"%b(?:/>|>%b</String>)%b" % (start(b"String"), inner, _GAP)
    space, hyphen = (rb"(?:%b/>%b)?" % (start(name), _GAP) for name in (b"SP", b"HYP"))
    line = rb"%b>%b(?:%b%b)+%b</TextLine>" % (start(b"TextLine"), _GAP, word, space, hyphen)
    next_block = rb"</TextBlock>%b%b>%b" % (_GAP, start(b"TextBlock"), _GAP)
    return compile_bytes(rb"(?:(?:%b)?%b%b)+" % (next_block, line, _GAP))


def _below(limit: str) -> bytes:
    """Matches the numbers from 0 up to, but not including, a limit of three or more figures."""
    choices = [rf"\d{{1,{len(limit) - 1}}}"]
    choices += [
        rf"{limit[:place]}[0-{int(digit) - 1}]\d{{{len(limit) - place - 1}}}"
        for place, digit in enumerate(limit)
        if digit != "0"
    ]
    return rf"(?:{'|'.join(choices)})".encode() + _FRACTION


def _element(shape: bytes) -> bytes:
    return shape[1:].split()[0]


def _filled(shape: bytes, values: dict[bytes, bytes]) -> bytes:
    return _ATTRIBUTE.sub(lambda match: b'%b="%b"' % (match[1], values[match[1]]), shape)


@lru_cache(maxsize=1024)
def _is_valid_shape(dialect: Dialect, shape: bytes) -> bool:
    names, element = set(_ATTRIBUTE.findall(shape)), _element(shape)
    has_box = names >= {b"HPOS", b"VPOS", b"WIDTH", b"HEIGHT"}
    if not names <= _VALUES.keys() or (element == b"String" and not has_box):
        return False
    awkward = {name: example for name, (_, example) in _VALUES.items()}
    return _is_valid(dialect, _TRIALS[element] % _filled(shape, awkward))


def trial_document(dialect: Dialect, lines: bytes) -> etree._Element:
    """The least ALTO file in which to put some lines to the schema."""
    return parse_xml(_DOCUMENT.format(dialect[0], BOX.decode()).encode() % lines)


@lru_cache(maxsize=1024)
def _is_valid(dialect: Dialect, line: bytes) -> bool:
    try:
        root = trial_document(dialect, line)
    except FaultError:
        return False
    return not violations(bundled.alto_schema(*dialect), root)
