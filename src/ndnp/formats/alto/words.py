"""What only a look at every word shows. For each oddity: how many, and the first with its line."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from lxml import etree

from ndnp.formats.alto.page import number
from ndnp.xmlkit.bundled import split
from ndnp.xmlkit.parse import line_of, text_of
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
_MOST_WAITING = 20
_BLANK = " \t\r\n"
_REFERENCES = ("STYLEREFS", "TAGREFS", "PROCESSINGREFS", "PROCESSING", "IDNEXT", "REF")
_PRIVATE_USE = re.compile("[\ue000-\uf8ff\U000f0000-\U0010ffff]")


class _Words:
    """A file's String elements. Asking for one attribute of them all is quicker than a loop."""

    def __init__(self, root: etree._Element) -> None:
        self._root = root
        namespace = split(root.tag)[0]
        self._namespaces = {"alto": namespace} if namespace else {}
        self._path = "descendant::alto:String" if namespace else "descendant::String"
        self.count = int(self._ask(f"count({self._path})"))

    def where(self, test: str) -> list[etree._Element]:
        return list(self._ask(f"{self._path}[{test}]"))

    def values(self, attribute: str) -> list[str]:
        return list(self._ask(f"{self._path}/@{attribute}"))

    def whose(self, attribute: str, odd: set[str]) -> list[Case]:
        """The words at which the attribute has one of the values."""
        words = self.where(f"@{attribute}") if odd else []
        return [(word, value) for word in words if (value := word.get(attribute, "")) in odd]

    def _ask(self, path: str) -> Any:
        return self._root.xpath(path, namespaces=self._namespaces, smart_strings=False)


def describe_words(
    root: etree._Element, width: float | None, height: float | None
) -> dict[str, Any]:
    broken = {"broken_references": list(broken_references(root, identifiers(root)))}
    return summary(_Words(root).count, odd_words(root, width, height) | broken)


def odd_words(
    root: etree._Element, width: float | None, height: float | None
) -> dict[str, list[Case]]:
    words = _Words(root)
    contents = set(words.values("CONTENT"))
    boxes = {name: words.values(name) for name in _BOX}
    return {
        "unplaced_words": _unplaced(words, boxes),
        "outside_words": []
        if width is None or height is None
        else _outside(words, boxes, width, height),
        "empty_words": words.whose(
            "CONTENT", {text for text in contents if not text.strip(_BLANK)}
        ),
        "unpaired_halves": list(_unpaired(words.where("@SUBS_TYPE"))),
        "private_use_words": _private_use(words, contents),
    }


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
    targets, text = set(known), text_of(root)
    for name in _REFERENCES:
        # Most files use one or two of them, and the text is far quicker to search than the tree.
        if text and not re.search(rf"{name}\s*=".encode(), text.data):
            continue
        values = root.xpath(f"descendant::*/@{name}", smart_strings=False)
        if all(targets.issuperset(value.split()) for value in set(values)):
            continue
        for element in root.xpath(f"descendant::*[@{name}]"):
            if lost := [each for each in element.get(name).split() if each not in targets]:
                yield element, f'{name}="{lost[0]}"'


def _unplaced(words: _Words, boxes: dict[str, list[str]]) -> list[Case]:
    if all(len(values) == words.count for values in boxes.values()):
        return []
    return [
        (word, ", ".join(name for name in _BOX if word.get(name) is None))
        for word in words.where("not(@HPOS and @VPOS and @WIDTH and @HEIGHT)")
    ]


def _outside(words: _Words, boxes: dict[str, list[str]], width: float, height: float) -> list[Case]:
    """Words that begin well off the page, or are larger than it."""
    found: dict[etree._Element, str] = {}
    for name, size in box(width, height):
        low, high = -size * OVERHANG, size * (1 + OVERHANG)
        numbers = ((value, number(value)) for value in set(boxes[name]))
        odd = {value for value, at in numbers if at is not None and not low <= at <= high}
        for word, value in words.whose(name, odd):
            found.setdefault(word, f'{name}="{value}"')
    return list(found.items())


def box(width: float, height: float) -> Iterator[tuple[str, float]]:
    """Each attribute of a word's box, with the side of the page that it is measured along."""
    return zip(_BOX, (width, height, width, height), strict=True)


def _unpaired(words: list[etree._Element]) -> Iterator[Case]:
    """Other words, even hyphenated ones, may stand between two halves, as at a column's end."""
    waiting: list[Case] = []
    unpaired: list[Case] = []
    for word in words:
        half, whole = word.get("SUBS_TYPE"), word.get("SUBS_CONTENT")
        if half == "HypPart1":
            waiting.append((word, word.get("CONTENT", "")))
            unpaired += [waiting.pop(0)] if len(waiting) > _MOST_WAITING else []
        elif half == "HypPart2" and not waiting:
            unpaired.append((word, word.get("CONTENT", "")))
        elif half == "HypPart2":
            same = (n for n, (first, _) in enumerate(waiting) if first.get("SUBS_CONTENT") == whole)
            waiting.pop(max(same, default=-1))
    yield from sorted(unpaired + waiting, key=lambda case: line_of(case[0]) or 0)


def _private_use(words: _Words, contents: set[str]) -> list[Case]:
    codes = {
        text: f"U+{ord(character[0]):04X}"
        for text in contents
        if (character := _PRIVATE_USE.search(text))
    }
    return [(word, codes[text]) for word, text in words.whose("CONTENT", set(codes))]
