"""Pages in the order of the film, and a sample of them that can be drawn again."""

import hashlib
import math
from collections.abc import Iterable, Sequence
from fractions import Fraction

from ndnp.batch.model import Record
from ndnp.review.identity import address, reel_of

#: A METS, and the number of one of its pages.
Frame = tuple[Record, int]


def film_order(records: Iterable[Record], reel: str | None = None) -> list[Frame]:
    """By reel and frame, with targets in their places; then what was scanned from paper.

    A page with no frame of its own, such as a missing one, follows the page before it.
    """
    placed = []
    for order, record in enumerate(records):
        frame = next((page.reel_sequence for page in record.pages if page.reel_sequence), 0)
        on = reel_of(record)
        for number, page in enumerate(record.pages, start=1):
            on, frame = page.reel or on, page.reel_sequence or frame
            if reel is None or on == reel:
                placed.append(((not on, on, frame if on else 0, order, number), (record, number)))
    return [each for _, each in sorted(placed, key=lambda pair: pair[0])]


def sample(frames: Sequence[Frame], percent: float, seed: str) -> list[Frame]:
    """That share of the newspaper's pages, rounded up, in the order given.

    One seed draws the same pages on any computer, and a larger share holds a smaller one.
    """

    def lot(place: int) -> bytes:
        record, number = frames[place]
        page = record.pages[number - 1]
        name = f"{page.reel} {page.reel_sequence}" if page.reel_sequence else address(record)
        return hashlib.sha256(f"{seed}\n{name} {number}".encode(errors="replace")).digest()

    pages = [
        place
        for place, (record, number) in enumerate(frames)
        if (page := record.pages[number - 1]).kind == "page" and page.files
    ]
    count = math.ceil(len(pages) * Fraction(str(percent)) / 100)
    return [frames[place] for place in sorted(sorted(pages, key=lot)[:count])]
