"""A PDF's first page as a reader shows it, with any text or marks that lie over the scan."""

import subprocess
import sys
from pathlib import Path

from PIL import Image

from ndnp import limits
from ndnp.pixels.display.picture import Decoded, Picture, Undisplayable

_PROGRAM = Path(__file__).with_name("draw_pdf.py")


def open_pdf(data: bytes) -> Picture:
    # In a process of its own: PDFium is not thread-safe, and a bad file may crash or stall it.
    bounds = (limits.SHOWN_WHOLE_PIXELS, limits.DRAWING_BYTES)
    command = [sys.executable, "-P", str(_PROGRAM), *map(str, bounds)]
    try:
        run = subprocess.run(
            command,
            input=data,
            capture_output=True,
            timeout=limits.DRAWING_SECONDS,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except subprocess.TimeoutExpired:
        message = f"The page was still not drawn after {limits.DRAWING_SECONDS} seconds."
        raise Undisplayable(message) from None
    if run.returncode:
        last_words = run.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise Undisplayable(last_words or "The page cannot be drawn.")
    head, _, pixels = run.stdout.partition(b"\n")
    mode, width, height, stride, dpi = head.decode().split()
    image = Image.frombytes(mode, (int(width), int(height)), pixels, "raw", mode, int(stride))
    return Decoded(image, (float(dpi), float(dpi)))
