"""A one-page PDF: the page as a 150 dpi JPEG, with its words as hidden text."""

import io
import re
from pathlib import Path

import pikepdf
from pikepdf import Dictionary, Name

from samples.model import CREATED, DPI, LIBRARY
from samples.sheet import Sheet, Word, serif

POINTS_PER_PIXEL = 72 / DPI
XMP = (
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n'
    '<x:xmpmeta xmlns:x="adobe:ns:meta/">\n%s</x:xmpmeta>\n<?xpacket end="r"?>'
).encode()


def write_pdf(path: Path, sheet: Sheet, rdf: bytes | None) -> None:
    width, height = (round(side * POINTS_PER_PIXEL, 2) for side in sheet.image.size)
    picture = f"q {width} 0 0 {height} 0 0 cm /Scan Do Q\n".encode()
    text = b"".join(_hidden(word, height) for word in sheet.words)
    font = Dictionary(
        Type=Name.Font,
        Subtype=Name.Type1,
        BaseFont=Name("/Times-Roman"),
        Encoding=Name.WinAnsiEncoding,
    )
    with pikepdf.new() as pdf:
        page = pdf.add_blank_page(page_size=(width, height))
        page.Contents = pdf.make_stream(picture + b"BT 3 Tr\n" + text + b"ET\n")
        page.Resources = Dictionary(
            XObject=Dictionary(Scan=_scan(pdf, sheet)), Font=Dictionary(F1=pdf.make_indirect(font))
        )
        pdf.Root.OpenAction = [page.obj, Name.Fit]
        if rdf is not None:
            pdf.Root.Metadata = pdf.make_stream(XMP % rdf, Type=Name.Metadata, Subtype=Name.XML)
        pdf.docinfo.Producer = LIBRARY
        pdf.docinfo.CreationDate = "D:" + re.sub(r"\D", "", CREATED) + "Z"
        pdf.save(
            path,
            linearize=True,
            min_version="1.4",
            deterministic_id=True,
            fix_metadata_version=False,
        )


def _scan(pdf: pikepdf.Pdf, sheet: Sheet) -> pikepdf.Stream:
    image, jpeg = sheet.image.reduce(DPI // 150), io.BytesIO()
    image.save(jpeg, "JPEG", quality=40)
    return pdf.make_stream(
        jpeg.getvalue(),
        Type=Name.XObject,
        Subtype=Name.Image,
        Width=image.width,
        Height=image.height,
        ColorSpace=Name.DeviceGray,
        BitsPerComponent=8,
        Filter=Name.DCTDecode,
    )


def _hidden(word: Word, page_height: float) -> bytes:
    """Operators that stretch a word over its picture. Liberation Serif has Times's widths."""
    stretch = word.box.width / serif(word.size).getlength(word.text)
    size = word.size * POINTS_PER_PIXEL
    x, y = word.box.left * POINTS_PER_PIXEL, page_height - word.box.bottom * POINTS_PER_PIXEL
    literal = re.sub(r"[\\()]", r"\\\g<0>", word.text)
    operators = f"{stretch:.3f} 0 0 1 {x:.2f} {y:.2f} Tm /F1 {size:.2f} Tf ({literal} ) Tj\n"
    return operators.encode("cp1252")
