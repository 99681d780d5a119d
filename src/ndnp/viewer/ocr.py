"""The words of an ALTO file of any version: where they are, and which of them match a search."""

import math
import unicodedata
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, groupby, pairwise
from pathlib import Path

from lxml import etree

from ndnp import limits
from ndnp.files.source import read_file
from ndnp.xmlkit.parse import parse_xml

_UNITS_PER_INCH = {"inch1200": 1200, "mm10": 254}
Size = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Word:
    #: Its place among the words of the page, from 0.
    number: int
    text: str
    #: Left, top, width and height in the file's unit; None if it gives no usable box.
    box: tuple[float, ...] | None
    #: The number of the first word of its block.
    block: int
    #: True if a hyphen at the end of the line parts it from the rest of the word.
    broken: bool
    #: The whole word, where the file gives it for the first half of a broken one.
    whole: str | None
    #: How sure the OCR engine was, from 0 to 1.
    confidence: float | None = None

    @property
    def spacing(self) -> str:
        return "" if self.broken else " "


@dataclass(frozen=True)
class Ocr:
    words: list[Word]
    unit: str
    page: Size | None

    @property
    def blocks(self) -> list[list[Word]]:
        return [list(words) for _, words in groupby(self.words, lambda word: word.block)]

    @property
    def confidence(self) -> float | None:
        """The mean over the words that state one."""
        stated = [word.confidence for word in self.words if word.confidence is not None]
        return sum(stated) / len(stated) if stated else None

    def extent(self, pixels: Size, inches: Size | None) -> Size | None:
        """The size of the page image in the file's unit, by which a box is put on its word."""
        if self.page or self.unit == "pixel":
            return self.page or pixels
        per_inch = _UNITS_PER_INCH.get(self.unit)
        return (inches[0] * per_inch, inches[1] * per_inch) if inches and per_inch else None

    def search(self, query: str) -> list[range]:
        """The numbers of the words of each match. Case, accents and punctuation do not count."""
        wanted = " ".join(filter(None, map(fold, query.split())))
        if not wanted:
            return []
        text, starts, spans = self._index
        matches, position = [], text.find(wanted)
        while position >= 0:
            first = bisect_right(starts, position) - 1
            last = bisect_right(starts, position + len(wanted) - 1) - 1
            matches.append(range(spans[first].start, spans[last].stop))
            position = text.find(wanted, starts[last + 1])
        return matches

    def excerpt(self, match: range, around: int = 7) -> tuple[str, ...]:
        """The text before a match, of it, and after it."""
        edges = (max(match.start - around, 0), match.start, match.stop, match.stop + around)
        return tuple(
            "".join(word.text + word.spacing for word in self.words[start:stop]).strip()
            for start, stop in pairwise(edges)
        )

    @cached_property
    def _index(self) -> tuple[str, list[int], list[range]]:
        """The folded text, where each term starts in it, and the words that make up each term."""
        terms, spans, number = [], [], 0
        while number < len(self.words):
            word = self.words[number]
            parts = self.words[number : number + 1 + word.broken]
            if term := fold(word.whole or "".join(part.text for part in parts)):
                terms.append(term)
                spans.append(range(number, number + len(parts)))
            number += len(parts)
        return " ".join(terms), [0, *accumulate(len(term) + 1 for term in terms)], spans


def fold(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def read_ocr(file: Path) -> Ocr:
    """Raises `FaultError` if the file cannot be read as XML."""
    root = parse_xml(read_file(file, limits.XML_BYTES))
    page = next(root.iter("{*}Page"), root)
    words: list[Word] = []
    for block in page.iter("{*}TextBlock"):
        first = len(words)
        for string in block.iterfind("{*}TextLine/{*}String"):
            words.append(_word(string, len(words), first))
    size = _numbers(page, "WIDTH", "HEIGHT")
    # Tenths of a millimetre are the standard's default.
    unit = (root.findtext("{*}Description/{*}MeasurementUnit") or "mm10").strip()
    return Ocr(words, unit, (size[0], size[1]) if size and min(size) > 0 else None)


def _word(string: etree._Element, number: int, block: int) -> Word:
    following = string.getnext()
    first_half = string.get("SUBS_TYPE") == "HypPart1"
    return Word(
        number=number,
        text=string.get("CONTENT", ""),
        box=_numbers(string, "HPOS", "VPOS", "WIDTH", "HEIGHT"),
        block=block,
        broken=first_half or (following is not None and str(following.tag).endswith("HYP")),
        whole=string.get("SUBS_CONTENT") if first_half else None,
        confidence=sure[0] if (sure := _numbers(string, "WC")) and 0 <= sure[0] <= 1 else None,
    )


def _numbers(element: etree._Element, *names: str) -> tuple[float, ...] | None:
    try:
        values = tuple(float(element.get(name, "")) for name in names)
    except ValueError:
        return None
    return values if all(map(math.isfinite, values)) else None
