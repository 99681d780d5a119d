"""Writes small PDFs byte by byte, so that a test can put in a fault that no library would."""

import io

from PIL import Image

from ndnp.files.source import Source
from ndnp.formats import pdf

TEXT = b"BT /F1 9 Tf 10 10 Td (Marrow Creek) Tj ET\n"
PICTURE = b"q 72 0 0 144 0 0 cm /Im1 Do Q\n"
CATALOG, TREE, PAGE, CONTENT, FONT, IMAGE, INFO, SPARE = range(1, 9)


def stream(data, entries=b""):
    return b"<< %s /Length %d >>\nstream\n%s\nendstream" % (entries, len(data), data)


def jpeg(mode="L", size=(150, 300)):
    data = io.BytesIO()
    Image.new(mode, size).save(data, "JPEG")
    return data.getvalue()


def image(data, method=b"/DCTDecode", space=b"/DeviceGray", size=(150, 300)):
    entries = b"/Subtype /Image /Width %d /Height %d /BitsPerComponent 8" % size
    return stream(data, b"%s /ColorSpace %s /Filter %s" % (entries, space, method))


def form(content, entries=b""):
    return stream(content, b"/Subtype /Form /BBox [0 0 1 1] " + entries)


OBJECTS = {
    CATALOG: b"<< /Type /Catalog /Pages 2 0 R >>",
    TREE: b"<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    PAGE: b"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 72 144] /Contents 4 0 R /Resources "
    b"<< /Font << /F1 5 0 R >> /XObject << /Im1 6 0 R /Fm1 8 0 R >> >> >>",
    CONTENT: stream(PICTURE + TEXT),
    FONT: b"<< /Type /Font /Subtype /Type1 /BaseFont /Times-Roman >>",
    IMAGE: image(jpeg()),
    INFO: b"<< /CreationDate (D:20240131120000-05'00') >>",
    SPARE: b"null",
}


def build(changes=None, *, start=b"%PDF-1.4\n"):
    """A sound one-page PDF, but for the objects that `changes` replaces or adds."""
    objects, data, table = OBJECTS | (changes or {}), start, b"0000000000 65535 f \n"
    for number in sorted(objects):
        table += b"%010d 00000 n \n" % len(data)
        data += b"%d 0 obj\n%s\nendobj\n" % (number, objects[number])
    size = len(objects) + 1
    trailer = b"trailer\n<< /Size %d /Root 1 0 R /Info 7 0 R >>" % size
    return data + b"xref\n0 %d\n%s%s\nstartxref\n%d\n%%%%EOF\n" % (size, table, trailer, len(data))


def swapped(number, old, new, more=None):
    """The PDF with an edit inside one object."""
    assert old in OBJECTS[number]
    return build({number: OBJECTS[number].replace(old, new, 1)} | (more or {}))


def added(number, entries, more=None):
    """The PDF with more entries in one dictionary."""
    return swapped(number, b"<<", b"<< " + entries, more)


def with_content(content, more=None):
    return build({CONTENT: stream(content)} | (more or {}))


def examine(data):
    return pdf.examine(Source.of(data))
