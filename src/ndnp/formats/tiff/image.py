"""The tags that an image needs, by its class, and how they must agree."""

from collections.abc import Iterator

from ndnp.formats.base import Examination
from ndnp.formats.tiff.directories import Directory
from ndnp.formats.tiff.tags import PHOTOMETRICS, Tag, label

RGB, PALETTE, MASK, YCBCR, CIE_LAB, ICC_LAB = 2, 3, 4, 6, 8, 9
OLD_JPEG = 6
STRIP_TAGS = (Tag.STRIP_OFFSETS, Tag.STRIP_BYTE_COUNTS)
TILE_TAGS = (Tag.TILE_OFFSETS, Tag.TILE_BYTE_COUNTS, Tag.TILE_WIDTH, Tag.TILE_LENGTH)

_MASK_FLAG = 4
_MOST_SAMPLES = 65535


def check_image(image: Directory, result: Examination) -> bool:
    """Whether the image says enough about itself for its data to be found."""
    tiled = any(tag in image for tag in TILE_TAGS)
    if tiled and any(tag in image for tag in STRIP_TAGS):
        message = "The image has tags for both strips and tiles; it may have only one kind."
        result.invalid("tiff.conflict", message, offset=image.offset)
        return False
    needed = (Tag.WIDTH, Tag.LENGTH, *(TILE_TAGS if tiled else STRIP_TAGS))
    if missing := [tag for tag in (*needed, *_class_tags(image)) if tag not in image]:
        names = ", ".join(map(label, missing))
        message = f"The image lacks the required {'tags' if missing[1:] else 'tag'} {names}."
        result.invalid("tiff.missing-tag", message, offset=image.offset, expected=names)
    if not (all(tag in image for tag in needed) and _has_extent(image, result)):
        return False
    for tag, message in _conflicts(image):
        entry = image.tags.get(tag)
        result.invalid("tiff.conflict", message, offset=entry.offset if entry else image.offset)
    return True


def bits_per_sample(image: Directory) -> list[int]:
    """One number for each sample. Older writers give one for all."""
    samples = min(image.integer(Tag.SAMPLES_PER_PIXEL, 1), _MOST_SAMPLES) or 1
    bits = list(image.integers(Tag.BITS_PER_SAMPLE, samples)) or [1]
    return bits + bits[-1:] * (samples - len(bits))


def _class_tags(image: Directory) -> Iterator[Tag]:
    yield Tag.PHOTOMETRIC
    if image.integer(Tag.PHOTOMETRIC, 1) == PALETTE:
        yield Tag.COLOR_MAP
    if image.integer(Tag.COMPRESSION, 1) == OLD_JPEG:
        yield Tag.JPEG_PROC
    if Tag.CLIP_PATH in image:
        yield Tag.X_CLIP_PATH_UNITS


def _has_extent(image: Directory, result: Examination) -> bool:
    sizes = (Tag.WIDTH, Tag.LENGTH, Tag.SAMPLES_PER_PIXEL, Tag.BITS_PER_SAMPLE, *TILE_TAGS[2:])
    zero = next((tag for tag in sizes if not image.integer(tag, 1)), None)
    if zero:
        message = f"Tag {label(zero)} is 0, so the image has no pixels."
        result.invalid("tiff.tag-value", message, offset=image.tags[zero].offset, found="0")
    return not zero


def _conflicts(image: Directory) -> Iterator[tuple[Tag, str]]:
    yield from _colour_conflicts(image)
    masked = image.integer(Tag.NEW_SUBFILE_TYPE, 0) & _MASK_FLAG
    if bool(masked) != (image.integer(Tag.PHOTOMETRIC, 1) == MASK):
        yield Tag.NEW_SUBFILE_TYPE, "Tags 254 and 262 disagree on whether the image is a mask."
    if Tag.CELL_LENGTH in image and image.integer(Tag.THRESHHOLDING, 1) != 2:
        yield Tag.CELL_LENGTH, f"Tag {label(Tag.CELL_LENGTH)} is only for dithered images."
    bits = image.integer(Tag.BITS_PER_SAMPLE, 1)
    if any(dot.bit_length() > bits for dot in image.integers(Tag.DOT_RANGE, 2)):
        yield Tag.DOT_RANGE, f"Tag {label(Tag.DOT_RANGE)} goes beyond what {bits} bits can hold."
    for tag in (Tag.TILE_WIDTH, Tag.TILE_LENGTH):
        if (size := image.integer(tag, 0)) % 16:
            yield tag, f"Tag {label(tag)} is {size}; it must be a multiple of 16."


def _colour_conflicts(image: Directory) -> Iterator[tuple[Tag, str]]:
    photometric, bits = image.integer(Tag.PHOTOMETRIC, 1), bits_per_sample(image)
    colours = len(bits) - len(image.integers(Tag.EXTRA_SAMPLES))
    start = f"An image of this class ({PHOTOMETRICS.get(photometric)}) cannot have"
    lab = photometric in (CIE_LAB, ICC_LAB)
    if (
        (photometric in (RGB, YCBCR) and len(bits) < 3)
        or (photometric in (PALETTE, MASK) and len(bits) != 1)
        or (lab and colours not in (1, 3))
    ):
        yield Tag.SAMPLES_PER_PIXEL, f"{start} a sample count of {len(bits)}."
    elif (lab and not set(bits) <= {8, 16}) or (photometric == MASK and bits != [1]):
        yield Tag.BITS_PER_SAMPLE, f"{start} a depth of {bits[0]}."
    elif photometric == PALETTE and Tag.COLOR_MAP in image:
        entries = image.tags[Tag.COLOR_MAP].length // 3
        if entries.bit_length() <= bits[0]:
            yield Tag.COLOR_MAP, f"The palette has {entries} colours, too few for {bits[0]} bits."
