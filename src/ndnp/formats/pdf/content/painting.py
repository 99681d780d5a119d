"""What a page or a form turns out to draw."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from pikepdf import Matrix, Stream

_MOST_LAYERS = 60
#: Thirty times the content of a full page. Looking into it takes six times its size in memory.
MOST_CONTENT = 16_000_000


@dataclass(frozen=True, slots=True)
class Placement:
    """An image, and the matrix that maps its unit square onto the page as shown, in points."""

    #: None for an inline image.
    stream: Stream | None
    width: int
    height: int
    matrix: Matrix


@dataclass(frozen=True, slots=True)
class Layer:
    """An image, or the instructions between one image or form and the next."""

    content: bytes = b""
    image: Placement | None = None
    #: The matrices that are saved where the instructions begin, and last the one in force.
    matrices: tuple[Matrix, ...] = ()
    #: The matrix where they end.
    matrix: Matrix = field(default_factory=Matrix)
    may_hold_text: bool = False
    #: False spares a search. Where skimming cannot tell, it is True.
    may_hold_paths: bool = field(default=True, compare=False)

    def placed(self, matrix: Matrix) -> "Layer":
        image = self.image and replace(self.image, matrix=self.image.matrix @ matrix)
        matrices = tuple(each @ matrix for each in self.matrices)
        return replace(self, image=image, matrices=matrices, matrix=self.matrix @ matrix)


@dataclass(slots=True)
class Painting:
    #: False if a fault hid part of what is drawn.
    complete: bool = True
    has_text: bool = False
    images: int = 0
    #: The image with the most pixels.
    largest: Placement | None = None
    #: In the order of painting. A scan has a few; of a page with very many, none are kept.
    layers: list[Layer] = field(default_factory=list)
    is_layered: bool = True
    fonts: list[Any] = field(default_factory=list)

    @classmethod
    def of_image(cls, stream: Stream | None, width: int, height: int) -> "Painting":
        image = Placement(stream, width, height, Matrix())
        return cls(images=1, largest=image, layers=[Layer(image=image)])

    def add(self, layers: Iterable[Layer]) -> None:
        self.layers += layers if self.is_layered else ()
        size = sum(len(layer.content) for layer in self.layers)
        if len(self.layers) > _MOST_LAYERS or size > MOST_CONTENT:
            self.layers, self.is_layered = [], False

    def include(self, part: "Painting", matrix: Matrix) -> None:
        self.complete &= part.complete
        self.has_text |= part.has_text
        self.images += part.images
        self.is_layered &= part.is_layered
        self.add(layer.placed(matrix) for layer in part.layers)
        self.fonts += part.fonts if self.is_layered else ()
        new, old = part.largest, self.largest
        if new and (old is None or new.width * new.height > old.width * old.height):
            self.largest = replace(new, matrix=new.matrix @ matrix)
