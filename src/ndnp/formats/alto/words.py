"""What only a look at every word shows. For each oddity: how many, and the first with its line."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from lxml import etree

from ndnp.formats.alto.page import number
from ndnp.xmlkit.bundled import split
from ndnp.xmlkit.parse import line_of
from ndnp.xmlkit.syntax import shorten

#: An element, and what to quote of it.
Case = tuple[etree._Element, str]

ODDITIES = (
    "unplaced_words",
    "outside_words",
    "empty_words",
    "unpaired_halves",
    "private_use_words",
    "broken_references",
)
#: How far beyond the page, as a share of its size, a word may begin.
OVERHANG = 0.05

_BOX = ("HPOS", "VPOS", "WIDTH", "HEIGHT")
_REFERENCES = ("STYLEREFS", "TAGREFS", "PROCESSINGREFS", "PROCESSING", "IDNEXT", "REF")
_PRIVATE_USE = re.compile("[\ue000-\uf8ff\U000f0000-\U0010ffff]")


def describe_words(
    root: etree._Element, width: float | None, height: float | None
) -> dict[str, Any]:
    words = list(root.iter(etree.QName(split(root.tag)[0] or None, "String").text))
    contents = [(word, text) for word in words if (text := word.get("CONTENT")) is not None]
    found = (
        _unplaced(words),
        _outside(words, width, height),
        ((word, text) for word, text in contents if not text.strip(" \t\r\n")),
        _unpaired(words),
        _private_use(contents),
        broken_references(root, identifiers(root)),
    )
    return summary(len(words), dict(zip(ODDITIES, map(list, found), strict=True)))


def summary(words: int, oddities: dict[str, list[Case]]) -> dict[str, Any]:
    properties: dict[str, Any] = {"words": words}
    for name in ODDITIES:
        cases = oddities.get(name, [])
        properties[name] = len(cases)
        properties[f"{name}_example"] = shorten(cases[0][1]) if cases else None
        properties[f"{name}_line"] = line_of(cases[0][0]) if cases else None
    return properties


def identifiers(root: etree._Element) -> list[str]:
    return [value.strip() for value in root.xpath("descendant::*/@ID", smart_strings=False)]


def broken_references(root: etree._Element, known: Sequence[str]) -> Iterator[Case]:
    """References to an ID that nothing has. libxml2 does not look for these."""
    targets = set(known)
    for name in _REFERENCES:
        values = root.xpath(f"descendant::*/@{name}", smart_strings=False)
        if all(targets.issuperset(value.split()) for value in set(values)):
            continue
        for element in root.xpath(f"descendant::*[@{name}]"):
            if lost := [each for each in element.get(name).split() if each not in targets]:
                yield element, f'{name}="{lost[0]}"'


def _unplaced(words: list[etree._Element]) -> Iterator[Case]:
    box = set(_BOX)
    for word in words:
        if not box.issubset(word.keys()):
            yield word, ", ".join(name for name in _BOX if word.get(name) is None)


def _outside(
    words: list[etree._Element], width: float | None, height: float | None
) -> Iterator[Case]:
    """Words that begin well off the page, or are larger than it."""
    if width is None or height is None:
        return
    ranges = [(name, -size * OVERHANG, size * (1 + OVERHANG)) for name, size in box(width, height)]
    for word in words:
        for name, low, high in ranges:
            value = number(word.get(name))
            if value is not None and not low <= value <= high:
                yield word, f'{name}="{word.get(name)}"'
                break


def box(width: float, height: float) -> Iterator[tuple[str, float]]:
    """Each attribute of a word's box, with the side of the page that it is measured along."""
    return zip(_BOX, (width, height, width, height), strict=True)


def _unpaired(words: list[etree._Element]) -> Iterator[Case]:
    """Halves pair up in order, though other words may stand between them, as at a column's end."""
    waiting: Case | None = None
    for word in words:
        half = word.get("SUBS_TYPE")
        if half == "HypPart1":
            if waiting:
                yield waiting
            waiting = word, word.get("CONTENT", "")
        elif half == "HypPart2":
            if not waiting:
                yield word, word.get("CONTENT", "")
            waiting = None
    if waiting:
        yield waiting


def _private_use(contents: list[Case]) -> Iterator[Case]:
    for word, text in contents:
        if not text.isascii() and (character := _PRIVATE_USE.search(text)):
            yield word, f"U+{ord(character[0]):04X}"
