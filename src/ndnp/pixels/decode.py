"""From a well-formed file to a `Picture` of what it shows, and an excerpt of the scan."""

import io
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from math import ceil
from typing import Any, NamedTuple

from PIL import Image
from PIL.Jpeg2KImagePlugin import Jpeg2KImageFile
from PIL.JpegImagePlugin import JpegImageFile
from PIL.TiffImagePlugin import TiffImageFile

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError, Severity
from ndnp.formats.base import Examination
from ndnp.pixels import bands, traces
from ndnp.pixels.picture import SIDE, Picture
from ndnp.pixels.scan.excerpt import Excerpt, reduction_for

#: What shows the stored pixels upright, for each of TIFF's codes of orientation.
_ORIENTATIONS = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}
#: A derivative that is only compared is reduced no further than to this side.
_COMPARED = 5 * SIDE // 4
#: And one that is judged as the scan, to this.
_JUDGED = 5000


class View(NamedTuple):
    picture: Picture
    #: Only of an image that was looked at closely.
    excerpt: Excerpt | None = None
    #: Whether the excerpt is of the scanner's own pixels.
    full_size: bool = False


def decode(kind: str, source: Source, examination: Examination) -> Picture | None:
    """None for a PDF with no JPEG. Raises `FaultError` for an image that cannot be seen."""
    seen = view(kind, source, examination, closely=False)
    return seen.picture if seen else None


def view(kind: str, source: Source, examination: Examination, closely: bool) -> View | None:
    """As `decode`, and `closely` with what is needed to judge the scan itself."""
    try:
        return _DECODERS[kind](source, examination, closely)
    except (SyntaxError, EOFError, OSError, ValueError, Image.DecompressionBombError) as error:
        # Pillow has turned the image down for what it is, not for what is in its data.
        message = "The image is of a kind that cannot be decoded here, so it was not looked at."
        raise FaultError(Fault("pixels.not-decoded", message, severity=Severity.WARNING)) from error


def _tiff(source: Source, tiff: Examination, closely: bool) -> View:
    found = tiff.properties
    size, turn = (found["width"], found["height"]), _ORIENTATIONS.get(found["orientation"])
    _check_size(*size)
    if closely and (strips := bands.read(source, tiff, reduction_for(size))):
        excerpt = Excerpt.gather(size, strips)
        return View(_picture(excerpt, size).turned(turn), excerpt.shown(turn), full_size=True)
    if narrow := bands.shrink(source, tiff):
        return View(Picture(narrow).turned(turn))
    # Pillow applies the orientation, and at up to 8 bits the photometric interpretation.
    image = TiffImageFile(io.BytesIO(source.read_all(limits.IN_MEMORY_BYTES)))
    image.seek(found["main_image"] - 1)
    negative = found["photometric"] == 0 and _is_deep(image)
    return _view(image, closely, negative=negative)._replace(full_size=True)


def _jp2(source: Source, jp2: Examination, closely: bool) -> View:
    _check_size(jp2.properties["width"], jp2.properties["height"])
    if offset := traces.stray_marker(jp2):
        raise _undecodable("a tile holds bytes that no encoder writes", offset)
    if offset := traces.filler(jp2):
        message = f"From byte {offset:,}, the image data is one value repeated, as if overwritten."
        raise FaultError(Fault("pixels.overwritten", message, offset=offset))
    data = source.read_all(limits.IN_MEMORY_BYTES)
    # The header of every packet is read at any size, and the finest detail has no other check.
    if halvings := _halvings(jp2.properties, closely):
        # A tile may have fewer levels than the rest, so only the full size can show damage.
        with suppress(OSError):
            return _view(_reduced(data, halvings), closely)
    return _view(Jpeg2KImageFile(io.BytesIO(data)), closely)._replace(full_size=True)


def _halvings(jp2: Mapping[str, Any], closely: bool) -> int:
    if jp2["palette"] or jp2["x_origin"] or jp2["y_origin"] or jp2["subsampled"]:
        return 0
    width, height = jp2["width"], jp2["height"]
    halvings = max((min(width, height) // _COMPARED).bit_length() - 1, 0)
    if closely:
        # Pillow holds the image, and OpenJPEG a tile of it at five bytes to the sample.
        tile = min(jp2["tile_width"], width) * min(jp2["tile_height"], height)
        held = width * height * (1 if jp2["components"] == 1 else 4) + 5 * tile * jp2["components"]
        halvings = ((held // limits.DECODED_JP2_BYTES).bit_length() + 1) // 2
    return int(min(halvings, jp2["levels"] or 0))


def _reduced(data: bytes, halvings: int) -> Image.Image:
    image, scale = Jpeg2KImageFile(io.BytesIO(data)), 1 << halvings
    width, height = image.width / scale, image.height / scale
    image.reduce = halvings
    # Pillow rounds a reduced size to the nearest pixel, and fails where OpenJPEG rounds it up.
    image._size = (ceil(width) * scale, ceil(height) * scale)
    image.load()
    # A reduced pixel lies on the first of those that it stands for, not in their middle.
    shift = (1 - 1 / scale) / 2
    extent = (shift, shift, width + shift, height + shift)
    grey = image.convert("F") if _is_deep(image) else image.convert("L")
    moved = grey.transform(image.size, Image.Transform.EXTENT, extent, Image.Resampling.BILINEAR)
    return moved.point(lambda level: level / 256) if _is_deep(image) else moved


def _pdf(_: Source, pdf: Examination, closely: bool) -> View | None:
    data, found = pdf.content, pdf.properties
    if data is None:
        return None
    image = JpegImageFile(io.BytesIO(data))
    _check_size(*image.size)
    samples = image.width * image.height * len(image.getbands())
    if samples <= limits.CHECKED_JPEG_SAMPLES and traces.is_corrupt_jpeg(data):
        raise _undecodable("its JPEG data is corrupt")
    image.draft("L", (_JUDGED, _JUDGED) if closely else (_COMPARED, _COMPARED))
    # Pillow takes CMYK to be stored inverted, which a PDF has to ask for.
    negative = found["image_inverted"] != (image.mode == "CMYK")
    return _view(image, closely, _ORIENTATIONS.get(found["image_orientation"]), negative)


_DECODERS: dict[str, Callable[[Source, Examination, bool], View | None]] = {
    "tiff": _tiff,
    "jp2": _jp2,
    "pdf": _pdf,
}


def _view(
    image: Image.Image, closely: bool, turn: Image.Transpose | None = None, negative: bool = False
) -> View:
    _check_size(*image.size)
    try:
        image.load()
    except OSError as error:
        raise _undecodable("the decoder gives up part of the way through") from error
    excerpt = Excerpt.gather(image.size, _grey_bands(image))
    picture = _picture(excerpt, image.size).turned(turn)
    return View(
        picture.inverted() if negative else picture,
        excerpt.shown(turn, negative) if closely else None,
    )


def _picture(excerpt: Excerpt, size: tuple[int, int]) -> Picture:
    # The last pixel of a narrowed row may stand for fewer than the others.
    box = (0, 0, size[0] / excerpt.narrowing, size[1])
    return Picture(excerpt.rows.resize((SIDE, SIDE), Image.Resampling.HAMMING, box))


def _grey_bands(image: Image.Image) -> Iterator[Image.Image]:
    """A band at a time, so that there is never a second copy of the whole."""
    rows = 256 * reduction_for(image.size)
    for top in range(0, image.height, rows):
        band = image.crop((0, top, image.width, min(top + rows, image.height)))
        if _is_deep(band):
            band = band.convert("F").point(lambda level: level / 256)
        yield band.convert("L")


def _is_deep(image: Image.Image) -> bool:
    return image.mode.startswith("I;16")


def _check_size(width: int, height: int) -> None:
    if width * height > limits.PIXELS:
        found, most = f"{width * height:,}", f"{limits.PIXELS:,}"
        message = f"The image has {found} pixels; at most {most} are decoded."
        raise FaultError(
            Fault("pixels.too-large", message, expected=f"at most {most}", found=found)
        )


def _undecodable(cause: str, offset: int | None = None) -> FaultError:
    message = f"The image does not decode: {cause}."
    return FaultError(Fault("pixels.undecodable", message, offset=offset))
