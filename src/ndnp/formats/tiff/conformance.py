"""The oldest version of TIFF that has all a file uses, and the baseline class that it meets."""

from ndnp.files.source import Source
from ndnp.formats import tiff
from ndnp.formats.base import Examination
from ndnp.formats.tiff.directories import Directory, Reader, read_directories
from ndnp.formats.tiff.image import MASK, PALETTE, RGB, YCBCR, bits_per_sample
from ndnp.formats.tiff.properties import main_image
from ndnp.formats.tiff.tags import Tag

_TAGS_OF_5 = {254, 305, 306, 315, 316, 317, 318, 319, 320}
_TAGS_OF_6 = {*range(321, 326), *range(332, 343), 347, *range(512, 533), 33432}
_NONE, _HUFFMAN, _LZW, _PACKBITS = 1, 2, 5, 32773
_COMPRESSIONS_OF_4 = {_NONE, _HUFFMAN, 3, 4, 32771, _PACKBITS}
_LAST_TYPE_OF_5, _TILE_WIDTH, _REFERENCE_BLACK_WHITE = 5, 322, 532


def examine(source: Source) -> Examination:
    found = tiff.examine(source)
    if found.well_formed:
        directories = read_directories(Reader(source), Examination())
        images = [each for each in directories if each.kind == "image"]
        met = _class(main_image(directories)) if found.status == "valid" else None
        found.properties["profiles"] = [met] if met else []
        if not images[0].reader.big:
            found.properties["lowest_version"] = max(map(_version, images))
    return found


def _version(image: Directory) -> str:
    compression, photometric = image.integer(Tag.COMPRESSION, 1), image.integer(Tag.PHOTOMETRIC, 1)
    if (
        image.tags.keys() & _TAGS_OF_6
        or any(entry.type > _LAST_TYPE_OF_5 for entry in image.entries)
        or compression not in {*_COMPRESSIONS_OF_4, _LZW}
        or photometric > MASK
    ):
        return "6.0"
    is_5 = image.tags.keys() & _TAGS_OF_5 or compression == _LZW or photometric >= PALETTE
    return "5.0" if is_5 else "4.0"


def _class(image: Directory) -> str | None:
    """By Part 1 and section 21 of TIFF 6.0, under the names that JHOVE gives them."""
    compression, photometric = image.integer(Tag.COMPRESSION, 1), image.integer(Tag.PHOTOMETRIC, -1)
    bits, plain = bits_per_sample(image), compression in (_NONE, _PACKBITS)
    if _TILE_WIDTH in image or Tag.X_RESOLUTION not in image or Tag.Y_RESOLUTION not in image:
        return None
    if image.integer(Tag.SAMPLE_FORMAT, 1) != 1:
        return None
    if photometric in (0, 1) and bits == [1] and (plain or compression == _HUFFMAN):
        return "Baseline bilevel (Class B)"
    if photometric in (0, 1) and bits in ([4], [8]) and plain:
        return "Baseline grayscale (Class G)"
    if photometric == PALETTE and bits in ([4], [8]) and plain:
        return "Baseline palette-color (Class P)"
    interleaved = image.integer(Tag.PLANAR_CONFIGURATION, 1) == 1
    if photometric == RGB and bits[:3] == [8, 8, 8] and plain and interleaved:
        return "Baseline RGB (Class R)"
    is_ycbcr = photometric == YCBCR and bits == [8, 8, 8] and _REFERENCE_BLACK_WHITE in image
    return "Extension YCbCr (Class Y)" if is_ycbcr and compression in (_NONE, _LZW, 6) else None
