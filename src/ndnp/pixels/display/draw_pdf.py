"""A program that draws the first page of the PDF on its standard input.

Its arguments are the most pixels and the most memory that it may use. It writes a line of
"mode width height stride dpi" and then the pixels, or fails with a sentence that says why.
It imports nothing of `ndnp`, so that it starts quickly.
"""

import math
import sys
from contextlib import suppress

import pypdfium2 as pdfium
from pypdfium2 import raw

POINTS_PER_INCH = 72
#: The least resolution to draw at, which matters for a page that has no scan.
LEAST_DPI = 150
#: A poster is drawn more coarsely, to fit in this.
DRAWN_PIXELS = 40_000_000
GREYS = (raw.FPDF_COLORSPACE_DEVICEGRAY, raw.FPDF_COLORSPACE_CALGRAY)


def draw(data: bytes, most_pixels: int) -> None:
    page = pdfium.PdfDocument(data)[0]
    images = list(page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]))
    scan_pixels = max((math.prod(image.get_px_size()) for image in images), default=0)
    if scan_pixels > most_pixels:
        sys.exit(f"The page holds an image of {scan_pixels:,} pixels, which is too large to show.")
    details = [image.get_metadata() for image in images]
    if any(detail.bits_per_pixel == 0 for detail in details):
        sys.exit("The image on the page is damaged.")
    area = page.get_width() * page.get_height()
    pixels = min(max(scan_pixels, area * (LEAST_DPI / POINTS_PER_INCH) ** 2), DRAWN_PIXELS)
    # Sizes are rounded up, and a scan that is stretched by even one pixel is blurred.
    scale = math.sqrt(pixels / area) * (1 - 1e-5)
    grey = bool(details) and all(detail.colorspace in GREYS for detail in details)
    bitmap = page.render(scale=scale, grayscale=grey, rev_byteorder=True)
    head = (bitmap.mode, bitmap.width, bitmap.height, bitmap.stride, scale * POINTS_PER_INCH)
    sys.stdout.buffer.write(" ".join(map(str, head)).encode() + b"\n")
    sys.stdout.buffer.write(bitmap.buffer)


def main() -> None:
    most_pixels, most_bytes = map(int, sys.argv[1:])
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # A stricter limit is in force already.
            resource.setrlimit(resource.RLIMIT_AS, (most_bytes, most_bytes))
    try:
        draw(sys.stdin.buffer.read(), most_pixels)
    except (pdfium.PdfiumError, ValueError, ArithmeticError, MemoryError) as error:
        sys.exit(f"The page cannot be drawn: {error}")


if __name__ == "__main__":
    main()
