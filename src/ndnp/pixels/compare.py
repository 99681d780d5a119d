"""Comparing the images of one page, and deciding which file is at fault."""

from collections.abc import Iterator
from typing import NamedTuple

from PIL.Image import Transpose

from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError, Severity
from ndnp.formats.base import Examination
from ndnp.pixels.decode import View, view
from ndnp.pixels.likeness import lost_share, relate
from ndnp.pixels.picture import Picture

#: In the order in which they are made from each other.
_FILES = {"tiff": "TIFF", "jp2": "JP2", "pdf": "PDF"}
_TURNS = {
    Transpose.ROTATE_90: "turned a quarter anticlockwise",
    Transpose.ROTATE_180: "upside down",
    Transpose.ROTATE_270: "turned a quarter clockwise",
    Transpose.FLIP_LEFT_RIGHT: "mirrored left to right",
    Transpose.FLIP_TOP_BOTTOM: "mirrored top to bottom",
    Transpose.TRANSPOSE: "mirrored and turned a quarter",
    Transpose.TRANSVERSE: "mirrored and turned a quarter",
}


class Sight(NamedTuple):
    #: Each with the key of the file to mend.
    faults: list[tuple[str, Fault]]
    #: The first of the images that could be seen, which is the master if there is one.
    best: tuple[str, View] | None


def look(files: dict[str, tuple[Source, Examination]]) -> list[tuple[str, Fault]]:
    """The faults that only the pixels show, each with the key of the file to mend."""
    return look_over(files, closely=False).faults


def look_over(files: dict[str, tuple[Source, Examination]], closely: bool) -> Sight:
    views: dict[str, View] = {}
    faults = []
    for kind in filter(files.__contains__, _FILES):
        try:
            if seen := view(kind, *files[kind], closely and not views):
                views[kind] = seen
        except FaultError as error:
            faults.append((kind, error.fault))
    if views:
        faults += compare({kind: seen.picture for kind, seen in views.items()})
    return Sight(faults, next(iter(views.items()), None))


def compare(pictures: dict[str, Picture]) -> Iterator[tuple[str, Fault]]:
    first, *others = pictures
    differences = {kind: _difference(pictures, first, kind) for kind in others}
    if others and all(differences.values()) and _is_odd_one(pictures):
        first, differences = others[0], {first: _difference(pictures, others[0], first)}
    yield from ((kind, fault) for kind, fault in differences.items() if fault)
    if pictures[first].blank:
        message = "The page is blank: next to nothing on it stands out from the background."
        yield first, Fault("pixels.blank", message, severity=Severity.WARNING)


def _is_odd_one(pictures: dict[str, Picture]) -> bool:
    """Whether the first picture, which no other agrees with, is the one that is wrong."""
    first, second, *third = pictures
    if third:
        return _difference(pictures, second, third[0]) is None
    if first == "tiff":
        return False
    # Neither was made from the other, so only a blank or a negative gives itself away.
    one, other = pictures[first], pictures[second]
    return one.blank or (one.dark and not other.dark and relate(one, other).inverted)


def _difference(pictures: dict[str, Picture], original: str, copy: str) -> Fault | None:
    one, other, name = pictures[original], pictures[copy], _FILES[original]
    relation = relate(one, other)
    if not relation.matches:
        shows = "is blank, unlike" if other.blank else "shows another page than"
        return Fault("pixels.other-page", f"The image {shows} its {name}.")
    if relation.turn is not None:
        how = _TURNS[relation.turn] + (", and is a negative" if relation.inverted else "")
        return Fault("pixels.turned", f"Compared with its {name}, the image is {how}.", found=how)
    if relation.inverted:
        return Fault("pixels.inverted", f"The image is a negative of its {name}.")
    if lost := lost_share(one, other):
        message = f"About {lost:.0%} of the image differs from its {name}, though the rest agrees."
        # A PDF may be stamped or retouched, but a JP2 is its master encoded.
        if "pdf" not in (original, copy):
            return Fault("pixels.damaged-area", message)
        return Fault("pixels.partly-different", message, severity=Severity.WARNING)
    return None
