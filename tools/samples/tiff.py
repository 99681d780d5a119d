"""A frame's master."""

import random
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

from PIL import Image

from ndnp.production.writers import tiff
from ndnp.production.writers.tiff import ROWS_PER_STRIP, Tags, Value
from samples.model import CREATED, DPI, LCCN, LIBRARY, Frame


def frame_tags(frame: Frame) -> dict[int, Value | None]:
    """The tags that NDNP asks for beyond those that describe the pixels."""
    return {
        269: frame.reel or LCCN,
        271: "Sample Scanner Works",
        272: "Model 7, SN#10452",
        274: 1,
        305: "Sample typesetter 1.0",
        306: CREATED.replace("-", ":").replace("T", " "),
        315: LIBRARY,
        41728: frame.form,
        42016: str(frame.number),
    }


def write_tiff(path: Path, image: Image.Image | tuple[int, int], tags: Tags) -> None:
    """Write an image or, given only a size, noise that differs with the file's name.

    `tags` are added to the usual ones or replace them; None leaves one out.
    """
    is_noise = isinstance(image, tuple)
    strips = _noise(path.name, *image) if is_noise else tiff.strips_of(image)
    resolution = {282: Fraction(DPI), 283: Fraction(DPI), 296: 2}
    with path.open("wb") as file:
        tiff.write_tiff(file, image if is_noise else image.size, strips, {**resolution, **tags})


def _noise(seed: str, width: int, height: int) -> Iterator[bytes]:
    noise = random.Random(seed).randbytes(width * ROWS_PER_STRIP)
    return (noise[: width * (height - top)] for top in range(0, height, ROWS_PER_STRIP))
