"""Common formats that no module validates, known by their content where Siegfried cannot look."""

import re
from typing import NamedTuple

from ndnp.files.source import Source
from ndnp.formats.sniff import HEAD, sniff

_TAIL = 1 << 16
_OFFICE = "application/vnd.openxmlformats-officedocument"
_BITMAP, _WEBP, _ZIP = rb"BM.{4}\0{4}.{4}", rb"RIFF.{4}WEBPVP8", rb"PK\x03\x04"


class Signature(NamedTuple):
    puid: str
    name: str
    version: str | None
    mime: str | None
    #: Separated by spaces.
    extensions: str
    #: How its files begin.
    pattern: bytes
    #: Whether other formats begin in the same way, so that the extension must agree too.
    shared: bool = False
    #: For a format that is wrapped in a ZIP, a member that the directory must list.
    part: bytes = b""


# fmt: off
SIGNATURES = (
    Signature("fmt/116", "Windows Bitmap", "3.0", "image/bmp", ".bmp .dib",
              _BITMAP + rb"\x28\0{3}.{12}[\0-\2]"),
    Signature("fmt/566", "WebP", "Lossy", "image/webp", ".webp", _WEBP + b" "),
    Signature("fmt/567", "WebP", "Lossless", "image/webp", ".webp", _WEBP + b"L"),
    Signature("fmt/568", "WebP", "Extended", "image/webp", ".webp", _WEBP + b"X"),
    Signature("fmt/134", "MPEG 1/2 Audio Layer 3", None, "audio/mpeg", ".mp3",
              rb"ID3[\2-\4]\0|\xff[\xf2\xf3\xfa\xfb]", shared=True),
    Signature("fmt/279", "FLAC (Free Lossless Audio Codec)", "1.2.1", "audio/flac", ".flac",
              rb"fLaC[\0\x80]\0\0\x22"),
    Signature("fmt/199", "MPEG-4 Media File", None, "application/mp4", ".mp4 .m4v",
              rb".{4}ftyp(mp4[12]|iso[m2]|avc1)", shared=True),
    Signature("x-fmt/384", "Quicktime", None, "video/quicktime", ".mov", rb".{4}ftypqt  ",
              shared=True),
    Signature("fmt/5", "Audio/Video Interleaved Format", None, "video/x-msvideo", ".avi",
              rb"RIFF.{4}AVI LIST"),
    Signature("fmt/569", "Matroska", "1-4", None, ".mkv .mka .mks .mk3d",
              rb"\x1a\x45\xdf\xa3.{,32}\x42\x82\x88matroska"),
    Signature("fmt/1355", "WARC", "1.0", "application/warc", ".warc", rb"WARC/1\.0\r\n"),
    Signature("fmt/1281", "WARC", "1.1", "application/warc", ".warc", rb"WARC/1\.1\r\n"),
    Signature("fmt/484", "7Zip format", None, None, ".7z", rb"7z\xbc\xaf\x27\x1c"),
    Signature("x-fmt/268", "BZIP2 Compressed Archive", None, "application/x-bzip2", ".bz2",
              rb"BZh[1-9]1AY&SY"),
    Signature("fmt/1098", "XZ File Format", None, None, ".xz", rb"\xfd7zXZ\0"),
    Signature("fmt/483", "ePub Format", None, "application/epub+zip", ".epub",
              _ZIP + rb".{26}mimetypeapplication/epub\+zip"),
    Signature("fmt/412", "Microsoft Word for Windows", "2007 onwards",
              f"{_OFFICE}.wordprocessingml.document", ".docx", _ZIP, True, b"word/document.xml"),
    Signature("fmt/214", "Microsoft Excel for Windows", "2007 onwards",
              f"{_OFFICE}.spreadsheetml.sheet", ".xlsx", _ZIP, True, b"xl/workbook.xml"),
    Signature("fmt/215", "Microsoft Powerpoint for Windows", "2007 onwards",
              f"{_OFFICE}.presentationml.presentation", ".pptx", _ZIP, True,
              b"ppt/presentation.xml"),
)
# fmt: on


def signature_of(source: Source, extension: str) -> Signature | None:
    head = source.read_at(0, HEAD)
    for each in SIGNATURES:
        if not re.match(each.pattern, head, re.DOTALL) or sniff(head) == "tar":
            continue
        if each.shared and extension.lower() not in each.extensions.split():
            continue
        if not each.part or each.part in source.peek(max(source.size - _TAIL, 0), _TAIL):
            return each
    return None
