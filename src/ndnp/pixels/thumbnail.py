"""A quick, coarse look at a derivative, to settle a doubt about its master."""

import io
from contextlib import suppress

from PIL import Image
from PIL.Jpeg2KImagePlugin import Jpeg2KImageFile
from PIL.JpegImagePlugin import JpegImageFile

from ndnp import limits
from ndnp.formats.base import Examination

#: The fewest rows that a thumbnail keeps.
_ROWS = 500


def rows_of(kind: str, examination: Examination, top: float, bottom: float) -> list[int] | None:
    """The histogram of a band across the page, given as shares of its height."""
    with suppress(OSError, SyntaxError, ValueError, EOFError, Image.DecompressionBombError):
        image = _jp2(examination) if kind == "jp2" else _pdf(examination)
        if image is not None:
            first = int(top * image.height)
            band = image.crop((0, first, image.width, max(int(bottom * image.height), first + 1)))
            return band.convert("L").histogram()
    return None


def _jp2(jp2: Examination) -> Image.Image | None:
    found = jp2.properties
    if found["width"] * found["height"] > limits.PIXELS:
        return None
    # Pillow fails at some reductions of some sizes.
    most = min(found.get("levels") or 0, max((found["height"] // _ROWS).bit_length() - 1, 0))
    for reduction in range(most, -1, -1):
        image = Jpeg2KImageFile(io.BytesIO(jp2.content.data))
        image.reduce = reduction
        with suppress(OSError):
            image.load()
            return image
    return None


def _pdf(pdf: Examination) -> Image.Image | None:
    found = pdf.properties
    if pdf.content is None or found["image_orientation"] != 1 or found["image_inverted"]:
        return None
    image = JpegImageFile(io.BytesIO(pdf.content))
    image.draft("L", (1, _ROWS))
    return image if image.width * image.height <= limits.PIXELS else None
