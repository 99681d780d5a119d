"""What a file is, from its first bytes: enough to pick a module or to name a mix-up."""

import codecs
import re

#: How many bytes `sniff` wants.
HEAD = 2048

#: For each kind, how a message names it, and how its files begin.
_KINDS = {
    "tar": ("a TAR archive", rb".{148}[ 0-7]{6}[ 0-7\0]{2}.{101}ustar[\0 ]"),
    "tiff": ("a TIFF image", rb"II[*+]\0|MM\0[*+]"),
    "jp2": ("a JP2 image", rb"\0\0\0\x0cjP  "),
    "j2k": ("a bare JPEG 2000 codestream", rb"\xff\x4f\xff\x51"),
    "jpeg": ("a JPEG image", rb"\xff\xd8\xff"),
    "pdf": ("a PDF document", rb"%PDF-"),
    "png": ("a PNG image", rb"\x89PNG"),
    "gif": ("a GIF image", rb"GIF8[79]a"),
    "bmp": ("a BMP image", rb"BM.{4}\0{4}"),
    "webp": ("a WebP image", rb"RIFF.{4}WEBP"),
    "wave": ("a WAVE recording", rb"(RIF[FX]|RF64|BW64).{4}WAVE"),
    "aiff": ("an AIFF recording", rb"FORM.{4}AIF[FC]"),
    "psd": ("a Photoshop document", rb"8BPS\0"),
    "postscript": ("a PostScript document", rb"%!PS"),
    "zip": ("a ZIP archive", rb"PK(\x03\x04|\x05\x06)"),
    "gzip": ("a gzip archive", rb"\x1f\x8b\x08"),
    "icc": ("an ICC colour profile", rb"[\0-\3].{35}acsp"),
    "lfs": ("a Git LFS pointer", rb"version https://git-lfs"),
}
NAMES = {kind: name for kind, (name, _) in _KINDS.items()} | {"xml": "an XML document"}

_SIGNATURES = re.compile(
    b"|".join(b"(?P<%b>%b)" % (kind.encode(), start) for kind, (_, start) in _KINDS.items()),
    re.DOTALL,
)
_BYTE_ORDER_MARK = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_HIGH_THROUGHPUT = 0x40
_PAGE = re.compile(
    rb"\s*(?P<declaration><\?xml\s[^>]*>)?(?:\s|(?><!--.*?-->)|<\?[^>]*>)*+"
    rb"(?:(?P<doctype><!DOCTYPE\s+html\b[^>]*)|<html[\s>])",
    re.IGNORECASE | re.DOTALL,
)


def sniff(head: bytes) -> str | None:
    """The key in `NAMES` of the file's kind, or None if it is none of them."""
    if known := _SIGNATURES.match(head):
        return known.lastgroup
    if _is_xml(head):
        return "xml"
    # PDF readers look this far for the header.
    return "pdf" if re.search(rb"%PDF-\d\.\d", head[:1024]) else None


def mismatch(head: bytes, wanted: str) -> str:
    """A sentence on why a file that begins so is not of the wanted kind."""
    if not head:
        return "The file is empty."
    found = sniff(head)
    if found and found != wanted:
        return f"This is {NAMES[found]}, not {NAMES[wanted]}."
    if not head.strip(b"\0"):
        return f"The file begins with nothing but zeros, so it is not {NAMES[wanted]}."
    return f"The file does not begin as {NAMES[wanted]} does."


def jpeg2000_kind(head: bytes) -> str | None:
    """The usual extension of this kind of JPEG 2000; None for other files, JPM and video."""
    kind, brand = sniff(head), head[20:24]
    if kind == "j2k":
        return "jhc" if int.from_bytes(head[6:7]) & _HIGH_THROUGHPUT else "j2c"
    if kind != "jp2" or brand in (b"jpm ", b"mjp2", b"mj2s"):
        return None
    return {b"jpx ": "jpx", b"jph ": "jph"}.get(brand, "jp2")


def markup_kind(head: bytes) -> str | None:
    """Whether a page is in the syntax of "html" or of "xhtml"; None for any other file."""
    page = _PAGE.match(_narrow(head))
    if page is None:
        return None
    if page["doctype"] and b"//DTD" in page["doctype"].upper():
        return "xhtml" if b"XHTML" in page["doctype"].upper() else "html"
    return "xhtml" if page["declaration"] else "html"


def _is_xml(head: bytes) -> bool:
    return bool(re.match(rb"\s*<(\?xml|!--|!DOCTYPE|[A-Za-z_][\w.:-]*[\s/>])", _narrow(head)))


def _narrow(head: bytes) -> bytes:
    """Without its zero bytes, the markup of UTF-16 and UTF-32 reads as ASCII."""
    narrow = head.replace(b"\0", b"")
    for mark in _BYTE_ORDER_MARK:
        narrow = narrow.removeprefix(mark)
    return narrow
