"""What a page or a form turns out to draw."""

from dataclasses import dataclass, replace

from pikepdf import Matrix, Stream


@dataclass(frozen=True, slots=True)
class Placement:
    """An image, and the matrix that maps its unit square onto the page as shown, in points."""

    #: None for an inline image.
    stream: Stream | None
    width: int
    height: int
    matrix: Matrix


@dataclass(slots=True)
class Painting:
    #: False if a fault hid part of what is drawn.
    complete: bool = True
    has_text: bool = False
    images: int = 0
    #: The image with the most pixels.
    largest: Placement | None = None

    @classmethod
    def of_image(cls, stream: Stream | None, width: int, height: int) -> "Painting":
        return cls(images=1, largest=Placement(stream, width, height, Matrix()))

    def include(self, part: "Painting", matrix: Matrix) -> None:
        self.complete &= part.complete
        self.has_text |= part.has_text
        self.images += part.images
        new, old = part.largest, self.largest
        if new and (old is None or new.width * new.height > old.width * old.height):
            self.largest = replace(new, matrix=new.matrix @ matrix)
