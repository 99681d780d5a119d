"""Proves an ALTO file clean without building a tree of its words, which is half of the cost.

libxml2 validates the whole text as a stream. Searches of the bytes rule out each oddity that
`words` looks for, and a tree of the rest, with the lines cut out, gives the other properties.
Nothing here reports a fault: at the least doubt, the file goes the long way. So a search may
match too much, but never too little.
"""

import re
from functools import lru_cache
from typing import Any

from lxml import etree

from ndnp.findings import FaultError
from ndnp.formats.alto import words
from ndnp.formats.alto.page import describe_page
from ndnp.xmlkit import bundled
from ndnp.xmlkit.encoding import Text
from ndnp.xmlkit.parse import is_flawless, parse_text

#: Markup under which a search of the bytes could take something else for an element of ALTO, or
#: miss one: CDATA, a comment that holds markup, a processing instruction, a prefix.
_DISGUISES = (
    (b"!", re.compile(rb"!(?<=<!)(?!--[^<>=]*-->)")),
    (b"?", re.compile(rb"\?(?<=.<\?)", re.DOTALL)),
    (b":", re.compile(rb":(?:String|Text)")),
)
# Each of these captures a value that is written plainly, and captures nothing if it is not.
_IDS = re.compile(rb'ID(?:="([\w.-]+)"|\s*=)')
_REFERENCES = re.compile(rb'REFS(?:="([\w. -]+)"|\s*=)')
_HALVES = re.compile(rb'SUBS_TYPE(?:="(HypPart[12]|Abbreviation)"|)')
_BLANK = re.compile(
    rb"""CONTENT(?<!_CONTENT)\s*+=\s*+(["'])(?:\s|&#0*(?:9|10|13|32);|&#x0*(?:[9aAdD]|20);)*+\1"""
)
_PRIVATE_USE = (
    (b"\xee", re.compile(rb"\xee")),
    (b"\xef", re.compile(rb"\xef[\x80-\xa3]")),
    (b"\xf3", re.compile(rb"\xf3")),
    (b"\xf4", re.compile(rb"\xf4")),
    (b"#", re.compile(rb"#(?:x0*(?:[eEfF]\w{3}|\w{5})|\d{5})")),
)


def clean_properties(text: Text) -> dict[str, Any] | None:
    """The properties of a valid file none of whose words is odd; None if it may be otherwise."""
    outline, lines = _cut_out_lines(text.data)
    # XmlData may hold anything, such as a String that is no word.
    if text.doubt or b"XmlData" in outline or _holds(text.data, _DISGUISES):
        return None
    try:
        root = parse_text(Text(outline, text.encoding))
    except FaultError:
        return None
    if not bundled.is_alto(root):
        return None
    page = describe_page(root)
    namespace, version = page["namespace"] or "", bundled.alto_versions(root)[0]
    if (
        _are_words_plain(lines)
        and _are_on_page(lines, page["page_width"], page["page_height"])
        and _are_links_sound(root, lines)
        and is_flawless(text, bundled.alto_schema(namespace, version, _require_boxes))
    ):
        return page | words.summary(lines.count(b"<String"), {})
    return None


def _holds(data: bytes, searches: tuple[tuple[bytes, re.Pattern[bytes]], ...]) -> bool:
    """Each pattern comes with its first byte, which is found many times quicker than a match."""
    return any(byte in data and pattern.search(data) for byte, pattern in searches)


def _cut_out_lines(data: bytes) -> tuple[bytes, bytes]:
    """The document without its TextLines but with its line breaks, and the TextLines."""
    outline, lines, position = [], [], 0
    while (start := data.find(b"<TextLine", position)) >= 0:
        end = data.find(b"</TextBlock", start)
        if end < 0:
            break
        outline += [data[position:start], b"\n" * data.count(b"\n", start, end)]
        lines.append(data[start:end])
        position = end
    return b"".join([*outline, data[position:]]), b"".join(lines)


def _are_words_plain(lines: bytes) -> bool:
    halves = [half for half in _HALVES.findall(lines) if half != b"Abbreviation"]
    return (
        halves == [b"HypPart1", b"HypPart2"] * (len(halves) // 2)
        and not _BLANK.search(lines)
        and not _holds(lines, _PRIVATE_USE)
    )


def _are_on_page(lines: bytes, width: float | None, height: float | None) -> bool:
    if width is None or height is None or not 100 <= min(width, height) <= max(width, height) < 1e9:
        return False
    # Rounded down, so that pages of much the same size share their compiled patterns.
    sides = words.box(width // 100 * 100, height // 100 * 100)
    return not any(_beyond(name, size).search(lines) for name, size in sides)


@lru_cache(maxsize=1024)
def _beyond(attribute: str, size: float) -> re.Pattern[bytes]:
    """Matches the attribute unless its value is plainly within the range for a page's side."""
    high, low = str(int(size * (1 + words.OVERHANG))), str(int(size * words.OVERHANG))
    within = [rf"\d{{1,{len(high) - 1}}}"]
    within += [
        rf"{high[:place]}[0-{int(digit) - 1}]\d{{{len(high) - place - 1}}}"
        for place, digit in enumerate(high)
        if digit != "0"
    ]
    within.append(rf"-\d{{0,{len(low) - 1}}}")
    return re.compile(rf'{attribute}(?!="(?:{"|".join(within)})(?:"|\.\d*"))'.encode())


def _are_links_sound(root: etree._Element, lines: bytes) -> bool:
    """Whether each ID is unique, and each reference leads to one outside the lines."""
    outer, inner = words.identifiers(root), _IDS.findall(lines)
    targets = {name.encode() for name in outer}
    return (
        len((targets | set(inner)) - {b""}) == len(outer) + len(inner)
        and all(
            value and targets.issuperset(value.split()) for value in set(_REFERENCES.findall(lines))
        )
        and not any(words.broken_references(root, outer))
    )


def _require_boxes(schema: etree._Element) -> None:
    for group in schema.iterfind(f"{bundled.XS}complexType[@name='Word']/*[@ref='Box']"):
        group.set("ref", "WholeBox")
