"""A frame's PDF, with each word stretched over its picture."""

from pathlib import Path

from ndnp.production.writers.pdf import POINTS_PER_INCH, HiddenWord, pdf
from samples.model import CREATED, DPI, LIBRARY
from samples.sheet import Sheet, Word, serif

POINTS_PER_PIXEL = POINTS_PER_INCH / DPI


def write_pdf(path: Path, sheet: Sheet, rdf: bytes | None) -> None:
    words = map(_hidden, sheet.words)
    look = {"font": "Times-Roman", "quality": 40, "text_first": False}
    path.write_bytes(pdf(sheet.image, (DPI, DPI), words, rdf, LIBRARY, f"{CREATED}Z", **look))


def _hidden(word: Word) -> HiddenWord:
    """Liberation Serif has Times's widths."""
    points = (pixels * POINTS_PER_PIXEL for pixels in (word.box.left, word.box.bottom, word.size))
    return HiddenWord(word.text, *points, word.box.width / serif(word.size).getlength(word.text))
