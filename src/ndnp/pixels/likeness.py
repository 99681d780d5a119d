"""Whether two pictures are of one page, and how one differs from the other."""

from itertools import product
from math import sqrt
from typing import NamedTuple

from PIL import Image, ImageMath

from ndnp.pixels.picture import DETAIL_SIDE, Picture

#: Pictures of one page score above this, and different pages below. docs/deep.md has the margins.
MATCH = 0.55

#: Above this, no other way of laying one picture over the other needs to be tried.
_CERTAIN = 0.9
#: A target can look much the same mirrored, so a turn has to score this much better than none.
_CLEARLY_BETTER = 0.1
#: How far a crop or a straightening may have moved a region, in pixels of the detail.
_REACH = 3
#: Leaves room for that reach, and leaves out the film's edge, which every frame shares.
_MARGIN = 4
_INNER = DETAIL_SIDE - 2 * _MARGIN
#: Regions along a side: when they are moved, and when they are searched for damage.
_COARSE, _FINE = 4, 10
#: The mean square of the detail in a region that plainly holds print.
_PRINTED = 16
_FLAT = 1
#: A region that scores below this, on a page that otherwise lines up, holds something else.
_LOST = 0.3

Turn = Image.Transpose | None


class Relation(NamedTuple):
    """What was done to the original to give the copy, and how well that fits."""

    score: float
    turn: Turn = None
    inverted: bool = False

    @property
    def matches(self) -> bool:
        return self.score >= MATCH


def relate(original: Picture, copy: Picture) -> Relation:
    if original.blank and copy.blank:
        return Relation(1)
    aligned, _ = _scores(original, copy, reach=0)
    if aligned >= _CERTAIN:
        return Relation(aligned)
    relations = []
    for turn in (None, *Image.Transpose):
        positive, negative = _scores(original.turned(turn), copy, _REACH)
        relations += [Relation(positive, turn), Relation(negative, turn, inverted=True)]
    plain, best = relations[0], max(relations, key=lambda relation: relation.score)
    return plain if plain.matches and best.score < plain.score + _CLEARLY_BETTER else best


def lost_share(original: Picture, copy: Picture) -> float:
    """The share of the page that differs, if the rest lines up exactly."""
    regions = zip(
        map(max, _shifted_products(original, copy, _FINE, reach=1)),
        _products(original, original, _FINE),
        _products(copy, copy, _FINE),
        strict=True,
    )
    printed = [region for region in regions if max(region[1:]) >= _PRINTED]
    scores = [shared / sqrt(one * other) if one * other else 0 for shared, one, other in printed]
    # A region that is flat in one picture cannot line up, however well the two are laid together.
    comparable = sum(min(region[1:]) >= _FLAT for region in printed)
    lined_up = sum(score >= _CERTAIN for score in scores)
    return sum(score < _LOST for score in scores) / _FINE**2 if 2 * lined_up > comparable else 0


def _scores(one: Picture, other: Picture, reach: int) -> tuple[float, float]:
    """The correlation of the details, and that with `other` inverted; each region at its best."""
    regions = _shifted_products(one, other, _COARSE, reach)
    scale = sqrt(sum(_products(one, one, _COARSE)) * sum(_products(other, other, _COARSE)))
    if not scale:
        return 0, 0
    return sum(map(max, regions)) / scale, -sum(map(min, regions)) / scale


def _shifted_products(one: Picture, other: Picture, grid: int, reach: int) -> list[list[float]]:
    """For each region, its product at every shift within reach."""
    shifts = product(range(-reach, reach + 1), repeat=2)
    by_shift = [_products(one, other, grid, shift) for shift in shifts]
    return [list(region) for region in zip(*by_shift, strict=True)]


def _products(
    one: Picture, other: Picture, grid: int, shift: tuple[int, ...] = (0, 0)
) -> list[float]:
    """For each region of the grid, the mean product of the two details."""
    image = ImageMath.lambda_eval(
        lambda v: v["one"] * v["other"], one=_inner(one, 0, 0), other=_inner(other, *shift)
    )
    return list(memoryview(image.reduce(_INNER // grid).tobytes()).cast("f"))


def _inner(picture: Picture, across: int, down: int) -> Image.Image:
    left, top = _MARGIN + across, _MARGIN + down
    return picture.detail.crop((left, top, left + _INNER, top + _INNER))
