"""What a TIFF says about its main image."""

import math
from typing import Any

from ndnp.formats.tiff.directories import Directory
from ndnp.formats.tiff.fields import iso_date
from ndnp.formats.tiff.image import bits_per_sample
from ndnp.formats.tiff.tags import COMPRESSIONS, INTEGER, PHOTOMETRICS, Tag

#: Each with the value that TIFF 6.0 gives it when its tag is absent.
_NUMBERS = {
    "width": (Tag.WIDTH, None),
    "height": (Tag.LENGTH, None),
    "samples_per_pixel": (Tag.SAMPLES_PER_PIXEL, 1),
    "sample_format": (Tag.SAMPLE_FORMAT, 1),
    "compression": (Tag.COMPRESSION, 1),
    "photometric": (Tag.PHOTOMETRIC, None),
    "planar_configuration": (Tag.PLANAR_CONFIGURATION, 1),
    "fill_order": (Tag.FILL_ORDER, 1),
    "orientation": (Tag.ORIENTATION, None),
    "resolution_unit": (Tag.RESOLUTION_UNIT, 2),
    "rows_per_strip": (Tag.ROWS_PER_STRIP, None),
    "tile_width": (Tag.TILE_WIDTH, None),
    "tile_height": (Tag.TILE_LENGTH, None),
}
_TEXTS = {
    "document_name": 269,
    "description": 270,
    "make": 271,
    "model": 272,
    "software": 305,
    "date_time_text": 306,
    "artist": 315,
    "host_computer": 316,
    "copyright": 33432,
}
#: Exif defines these, but scanning software also writes them among the image's own tags.
_EXIF = {"file_source": Tag.FILE_SOURCE, "image_unique_id": 42016}

_REDUCED_FLAG = 1


def main_image(directories: list[Directory]) -> Directory:
    """The first image that is not marked as a thumbnail."""
    images = [directory for directory in directories if directory.kind == "image"]
    return next((image for image in images if not _is_reduced(image)), images[0])


def describe(image: Directory, directories: list[Directory]) -> dict[str, Any]:
    images = [directory for directory in directories if directory.kind == "image"]
    found: dict[str, Any] = {
        "version": "BigTIFF" if image.reader.big else "6.0",
        "byte_order": "little-endian" if image.reader.order == "<" else "big-endian",
        "images": len(images),
        "main_image": 1 + [other is image for other in images].index(True),
        "pages": 1 + sum(other is not image and _is_page(other, image) for other in images),
    }
    for name, (tag, default) in _NUMBERS.items():
        found[name] = next(iter(image.integers(tag, 1)), default)
    found |= {name: image.text(tag) for name, tag in _TEXTS.items()}
    holders = [image, *(directory for directory in directories if directory.kind == "Exif")]
    for name, number in _EXIF.items():
        found[name] = next((_loose_text(one, number) for one in holders if number in one), None)
    return found | {
        "tags_in_exif": [str(n) for name, n in _EXIF.items() if found[name] and n not in image],
        "bits_per_sample": bits_per_sample(image),
        "compression_name": COMPRESSIONS.get(found["compression"]),
        "photometric_name": PHOTOMETRICS.get(found["photometric"]),
        "x_resolution": _rounded(image.real(Tag.X_RESOLUTION)),
        "y_resolution": _rounded(image.real(Tag.Y_RESOLUTION)),
        "date_time": iso_date(found["date_time_text"]),
    }


def _is_reduced(image: Directory) -> bool:
    return bool(image.integer(Tag.NEW_SUBFILE_TYPE, 0) & _REDUCED_FLAG)


def _is_page(other: Directory, main: Directory) -> bool:
    # Not every writer marks its thumbnail as one.
    small = 2 * other.integer(Tag.WIDTH, 0) <= main.integer(Tag.WIDTH, 0)
    return other.top_level and not small and not _is_reduced(other)


def _loose_text(directory: Directory, tag: int) -> str | None:
    """A tag that writers store as a word or as a number, in any type."""
    entry = directory.tags[tag]
    if entry.type in INTEGER and entry.size > entry.length:
        return str(directory.integer(tag, 0))
    data = directory.data(tag)
    if len(data.strip(b"\0")) == 1 and max(data) < ord(" "):
        return str(max(data))
    return directory.text(tag)


def _rounded(number: float | None) -> float | None:
    """Without the noise of a fraction such as 2999994/10000."""
    if number is None or not math.isfinite(number):
        return None
    number = round(number, 2)
    return int(number) if number == int(number) else number
