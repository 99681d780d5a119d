"""From a well-formed file to a `Picture` of what it shows, decoding every pixel on the way."""

import io
from collections.abc import Callable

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


def decode(kind: str, source: Source, examination: Examination) -> Picture | None:
    """None for a PDF with no JPEG. Raises `FaultError` for an image that cannot be seen."""
    try:
        return _DECODERS[kind](source, examination)
    except (SyntaxError, EOFError, OSError, ValueError, Image.DecompressionBombError) as error:
        # Pillow has turned the image down for what it is, not for what is in its data.
        message = "The image is of a kind that cannot be decoded here, so it was not looked at."
        raise FaultError(Fault("pixels.not-decoded", message, severity=Severity.WARNING)) from error


def _tiff(source: Source, tiff: Examination) -> Picture:
    found = tiff.properties
    _check_size(found["width"], found["height"])
    if narrow := bands.shrink(source, tiff):
        return Picture(narrow).turned(_ORIENTATIONS.get(found["orientation"]))
    # Pillow applies the orientation, and at up to 8 bits the photometric interpretation.
    image = TiffImageFile(io.BytesIO(source.read_all(limits.IN_MEMORY_BYTES)))
    image.seek(found["main_image"] - 1)
    picture = _picture(image)
    return picture.inverted() if found["photometric"] == 0 and _is_deep(image) else picture


def _jp2(source: Source, jp2: Examination) -> Picture:
    _check_size(jp2.properties["width"], jp2.properties["height"])
    if offset := traces.stray_marker(jp2):
        raise _undecodable("a tile holds bytes that no encoder writes", offset)
    if offset := traces.filler(jp2):
        message = f"From byte {offset:,}, the image data is one value repeated, as if overwritten."
        raise FaultError(Fault("pixels.overwritten", message, offset=offset))
    # Decoding at a lower resolution would pass over most of the data, and fails at some sizes.
    return _picture(Jpeg2KImageFile(io.BytesIO(source.read_all(limits.IN_MEMORY_BYTES))))


def _pdf(_: Source, pdf: Examination) -> Picture | None:
    data, found = pdf.content, pdf.properties
    if data is None:
        return None
    image = JpegImageFile(io.BytesIO(data))
    _check_size(*image.size)
    if traces.is_corrupt_jpeg(data):
        raise _undecodable("its JPEG data is corrupt")
    picture = _picture(image).turned(_ORIENTATIONS.get(found["image_orientation"]))
    # Pillow takes CMYK to be stored inverted, which a PDF has to ask for.
    negative = found["image_inverted"] != (image.mode == "CMYK")
    return picture.inverted() if negative else picture


_DECODERS: dict[str, Callable[[Source, Examination], Picture | None]] = {
    "tiff": _tiff,
    "jp2": _jp2,
    "pdf": _pdf,
}


def _picture(image: Image.Image) -> Picture:
    _check_size(*image.size)
    try:
        image.load()
    except OSError as error:
        raise _undecodable("the decoder gives up part of the way through") from error
    if _is_deep(image):
        small = image.convert("F").resize((SIDE, SIDE), Image.Resampling.BOX)
        return Picture(small.point(lambda level: level / 256).convert("L"))
    return Picture(image if image.mode == "L" else image.convert("L"))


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
