"""A page's words, and their ALTO."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from ndnp.production.writers.templating import render

NAMESPACES = {
    1: "http://schema.ccs-gmbh.com/ALTO",
    2: "http://www.loc.gov/standards/alto/ns-v2#",
    3: "http://www.loc.gov/standards/alto/ns-v3#",
}
UNITS_PER_INCH = 1200


class Box(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    def inset(self, margin: int) -> "Box":
        return Box(self.left + margin, self.top + margin, self.right - margin, self.bottom - margin)


@dataclass(frozen=True)
class Word:
    text: str
    #: 1 or 2 for the halves of `whole`, a word broken at the end of a line.
    half: int = 0
    whole: str = ""
    box: Box = Box(0, 0, 0, 0)  # noqa: RUF009 (a tuple)
    #: Of its type, in pixels.
    size: int = 0
    confidence: float = 1

    @property
    def printed(self) -> str:
        return self.text + "-" * (self.half == 1)


Part = TypeVar("Part", Word, "Group[Word]")


@dataclass(frozen=True)
class Group(Generic[Part]):
    """A line of words, or a block of lines."""

    parts: Sequence[Part]
    #: Of a block, where it is not simply that of the page.
    language: str | None = None

    @property
    def box(self) -> Box:
        lefts, tops, rights, bottoms = zip(*(part.box for part in self.parts), strict=True)
        return Box(min(lefts), min(tops), max(rights), max(bottoms))


class Software(NamedTuple):
    creator: str
    name: str
    version: str


def alto(
    name: str,
    size: tuple[int, int],
    dpi: tuple[float, float],
    blocks: Sequence[Group[Group[Word]]] = (),
    software: Software | None = None,
    language: str | None = None,
    font: str | None = None,
    version: int = 2,
) -> bytes:
    """`name` is the master's, less its extension. Sizes and boxes are in its pixels."""
    words = (word for block in blocks for line in block.parts for word in line.parts)
    return render(
        "alto.xml",
        name=name,
        namespace=NAMESPACES[version],
        page=Box(0, 0, *size),
        dpi=dpi,
        x=lambda pixels: round(pixels * UNITS_PER_INCH / dpi[0]),
        y=lambda pixels: round(pixels * UNITS_PER_INCH / dpi[1]),
        blocks=blocks,
        sizes=sorted({word.size for word in words}),
        software=software,
        language=language,
        font=font,
    )
