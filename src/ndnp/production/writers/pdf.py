"""A one-page PDF: the page as a 150 dpi JPEG, with its words as hidden text."""

import io
import re
from collections.abc import Iterable
from typing import NamedTuple

import pikepdf
from pikepdf import Dictionary, Name
from PIL import Image

from ndnp.production.embedded.pdf import xmp

POINTS_PER_INCH = 72
#: The width of each of Courier's letters, as a share of its size.
COURIER_WIDTH = 0.6
_DPI = 150
#: The codes that a font of other letters gives out. In WinAnsi, each of them has a glyph.
_SPARE_CODES = [*range(33, 127), *range(174, 256)]
_CMAP = (
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
    "1 begincodespacerange <00> <FF> endcodespacerange\n"
    "{}endcmap CMapName currentdict /CMap defineresource pop end end\n"
)


class HiddenWord(NamedTuple):
    """In points, from the top left corner of the page."""

    text: str
    left: float
    baseline: float
    size: float
    #: How much wider than in its font the word is on the page.
    stretch: float


def pdf(
    image: Image.Image,
    dpi: tuple[float, float],
    words: Iterable[HiddenWord],
    rdf: bytes | None,
    producer: str,
    created: str | None = None,
    font: str = "Courier",
    quality: int = 50,
    text_first: bool = True,
) -> bytes:
    """The text is invisible. With `text_first` the image also lies over it."""
    width, height = (
        round(n * POINTS_PER_INCH / d, 2) for n, d in zip(image.size, dpi, strict=True)
    )
    letters = _Letters()
    picture = f"q {width} 0 0 {height} 0 0 cm /Scan Do Q\n".encode()
    text = b"BT 3 Tr\n" + b"".join(letters.show(word, height) for word in words) + b"ET\n"
    with pikepdf.new() as document:
        page = document.add_blank_page(page_size=(width, height))
        page.Contents = document.make_stream(text + picture if text_first else picture + text)
        scan = _scan(document, image, dpi, quality)
        page.Resources = Dictionary(
            XObject=Dictionary(Scan=scan), Font=letters.fonts(document, font)
        )
        document.Root.OpenAction = [page.obj, Name.Fit]
        if rdf is not None:
            document.Root.Metadata = document.make_stream(
                xmp(rdf), Type=Name.Metadata, Subtype=Name.XML
            )
        document.docinfo.Producer = producer
        if created:
            document.docinfo.CreationDate = "D:" + re.sub("[-:T]", "", created)
        document.save(
            saved := io.BytesIO(),
            linearize=True,
            min_version="1.4",
            deterministic_id=True,
            fix_metadata_version=False,
        )
    return saved.getvalue()


def _scan(
    document: pikepdf.Pdf, image: Image.Image, dpi: tuple[float, float], quality: int
) -> pikepdf.Stream:
    if dpi[0] == dpi[1] and dpi[0] % _DPI == 0:
        small = image.reduce(int(dpi[0] // _DPI))
    else:
        size = round(image.width * _DPI / dpi[0]), round(image.height * _DPI / dpi[1])
        small = image.resize(size, Image.Resampling.HAMMING)
    small.save(jpeg := io.BytesIO(), "JPEG", quality=quality)
    return document.make_stream(
        jpeg.getvalue(),
        Type=Name.XObject,
        Subtype=Name.Image,
        Width=small.width,
        Height=small.height,
        ColorSpace=Name.DeviceGray,
        BitsPerComponent=8,
        Filter=Name.DCTDecode,
    )


class _Letters:
    """Only the standard fonts may be used, and they lack most of Unicode.

    As the text is never seen, another letter borrows a glyph, in a font that says what it means.
    """

    def __init__(self) -> None:
        self._borrowed: dict[str, int] = {}

    def show(self, word: HiddenWord, page_height: float) -> bytes:
        place = f"{word.stretch:.3f} 0 0 1 {word.left:.2f} {page_height - word.baseline:.2f} Tm"
        parts = [place.encode()]
        for font, codes in self._runs(f"{word.text} "):
            literal = re.sub(rb"[\\()]", rb"\\\g<0>", codes)
            parts.append(f"/F{font} {word.size:.2f} Tf (".encode() + literal + b") Tj")
        return b" ".join(parts) + b"\n"

    def _runs(self, text: str) -> list[tuple[int, bytes]]:
        try:
            return [(1, text.encode("cp1252"))]
        except UnicodeEncodeError:
            runs: list[tuple[int, bytes]] = []
        for letter in text:
            font, code = 1, letter.encode("cp1252", "ignore")
            if not code:
                number = self._borrowed.setdefault(letter, len(self._borrowed))
                extra, place = divmod(number, len(_SPARE_CODES))
                font, code = 2 + extra, bytes([_SPARE_CODES[place]])
            runs.append((font, runs.pop()[1] + code if runs and runs[-1][0] == font else code))
        return runs

    def fonts(self, document: pikepdf.Pdf, name: str) -> Dictionary:
        fonts, letters, step = Dictionary(), list(self._borrowed), len(_SPARE_CODES)
        for number, start in enumerate([None, *range(0, len(letters), step)], 1):
            font = Dictionary(
                Type=Name.Font,
                Subtype=Name.Type1,
                BaseFont=Name(f"/{name}"),
                Encoding=Name.WinAnsiEncoding,
            )
            if start is not None:
                meanings = "".join(
                    f"1 beginbfchar <{code:02X}> <{letter.encode('utf-16-be').hex()}> endbfchar\n"
                    for code, letter in zip(_SPARE_CODES, letters[start:], strict=False)
                )
                font.ToUnicode = document.make_stream(_CMAP.format(meanings).encode())
            fonts[f"/F{number}"] = document.make_indirect(font)
        return fonts
