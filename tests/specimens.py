"""One small, sound file of each format that `inspect` validates, by a name that suits it."""

import gzip
import zipfile

from archives import (
    DATA,
    FORMAT,
    SOUND,
    VERSION,
    aiff,
    broadcast,
    chunk,
    common,
    rf64,
    tarred,
    wave,
    zipped,
)
from image_files import SRGB, box, box_at, encoded
from pdf_bytes import build

_SIZE = (16, 16)
_J2C, _JP2 = encoded("JPEG2000", size=_SIZE, no_jp2=True), encoded("JPEG2000", size=_SIZE)
#: Only its header is that of the high-throughput coder, which is all that can be judged.
_JHC = _J2C[:6] + b"\x40" + _J2C[7:45] + b"\xff\x50\0\x08\0\2\0\0\0\x20" + _J2C[45:]
_LIST = chunk(b"LIST", b"INFO" + chunk(b"INAM", b"Reel 7\0"))
_BAG = {
    "bagit.txt": b"BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
    "manifest-md5.txt": b"9dffbf69ffba8bc38bc4e01abf4b1675  data/a.txt\n",
    "data/a.txt": b"Text",
}
_PAGE = (
    b'<html xmlns="http://www.w3.org/1999/xhtml"><head><title>A</title></head><body><table><tr>'
    b'<td><a href="b">&amp;</a></td></tr></table><ul><li><b>c</b></li></ul><!-- d --></body></html>'
)

SPECIMENS = {
    "a.tif": encoded("TIFF", "1", _SIZE, compression="group4", dpi=(300, 300)),
    "a.jpg": encoded("JPEG", size=_SIZE),
    "a.jp2": _JP2,
    "a.j2c": _J2C,
    "a.jhc": _JHC,
    "a.jph": _JP2[: box_at(_JP2, b"jp2c")[0]].replace(b"jp2 ", b"jph ") + box(b"jp2c", _JHC),
    "a.jpf": _JP2[:12] + box(b"ftyp", b"jpx \0\0\0\0jpx ") + box(b"rreq", bytes(7)) + _JP2[32:],
    "a.gif": encoded("GIF", "1", _SIZE, transparency=0, comment="Seal", loop=1),
    "a.png": encoded("PNG", "RGB", _SIZE, dpi=(300, 300), icc_profile=SRGB),
    "a.icc": SRGB,
    "a.wav": wave(FORMAT, _LIST, DATA),
    "broadcast.wav": wave(broadcast(), FORMAT, DATA),
    "large.wav": rf64(bytes(8), FORMAT),
    "a.aif": aiff(common(), SOUND),
    "a.aifc": aiff(VERSION, common(more=b"NONE\0\0"), SOUND, kind=b"AIFC"),
    "a.zip": zipped(_BAG),
    "lzma.zip": zipped({"a.txt": b"Text"}, zipfile.ZIP_LZMA),
    "a.tar": tarred({"ü.txt": b"Text"})[:3072],
    "a.txt.gz": gzip.compress(b"Text" * 9, mtime=1),
    "a.pdf": build(),
    "a.html": b"<!DOCTYPE html>" + _PAGE,
    "a.xhtml": b'<?xml version="1.0"?><!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "a">'
    + _PAGE,
    "a.xml": b'<?xml version="1.0"?><!DOCTYPE a [<!ELEMENT a ANY><!ENTITY b "c">]><a>&b;</a>',
    "a.csv": "Zeitung,für\r\n".encode("utf-16"),
}
