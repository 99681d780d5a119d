"""What a file is: its entry in PRONOM, and the module that should judge it."""

import importlib.util
import os
import re
import tempfile
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ndnp import limits
from ndnp.assess.puids import own_puid
from ndnp.assess.signatures import signature_of
from ndnp.files.source import Source
from ndnp.formats.registry import (
    AIFF,
    HTML,
    JHC,
    JP2,
    JPH,
    PDF,
    TEXT,
    WAVE,
    XHTML,
    XML,
    ZIP,
    Format,
    ends_as_pdf,
    formats,
)
from ndnp.formats.sniff import HEAD, sniff
from ndnp.formats.text import wide_encoding

#: In Siegfried's account of a match: any signature, and one that is more than a few bytes anywhere.
_SIGNATURE = re.compile(r"(byte|xml|riff) match|container")
_FIRM_SIGNATURE = re.compile(r"byte match at (0,|\[\[0 )|(xml|riff) match|container")


@dataclass(frozen=True, slots=True)
class Identity:
    puid: str
    name: str
    version: str | None
    mime: str | None
    #: "text" if it merely reads as text; "extension" for text that only that tells apart, as CSV.
    basis: Literal["signature", "text", "extension"]
    wrong_extension: bool = False


_PLAIN_TEXT = Identity("x-fmt/111", "Plain Text File", None, "text/plain", "text")
_TEXTS = {
    ".csv": Identity("x-fmt/18", "Comma Separated Values", None, "text/csv", "extension"),
    ".tsv": Identity(
        "x-fmt/13", "Tab-separated Values", None, "text/tab-separated-values", "extension"
    ),
    ".md": Identity("fmt/1149", "Markdown", None, "text/markdown", "extension"),
    ".json": Identity(
        "fmt/817", "JSON Data Interchange Format", None, "application/json", "extension"
    ),
}
#: What macOS adds to an archive. The first is named after another file, with its extension.
_LITTER = {
    b"\0\5\x16\7\0\2\0\0": Identity(
        "fmt/503", "AppleDouble Resource Fork", "2", "multipart/appledouble", "signature"
    ),
    b"\0\0\0\1Bud1": Identity("fmt/394", "DS_Store File (MAC)", None, None, "signature"),
}
#: All JPEG 2000 begins alike, and these extensions each promise one kind of it.
_PROMISING = (JP2, JPH, JHC)
_PAGES = (HTML, XHTML)
_ANY_RIFF = "fmt/1886"


def has_pronom() -> bool:
    """pygfried has no wheel for some computers, and is then not installed."""
    return importlib.util.find_spec("pygfried") is not None


def identify(path: Path, source: Source) -> Identity | None:
    """The PRONOM entry that the content bears out. An extension alone identifies nothing."""
    named = _named(path.suffix) if source.size > limits.SIEGFRIED_BYTES else None
    if (
        not has_pronom()
        or named is TEXT
        or (named and named.recognises and named.recognises(source))
    ):
        return identify_unaided(source, path.suffix)
    match = next(iter(_matches(path)), None) if source.size else None
    if match is None or match["id"] == "UNKNOWN":
        return None
    entry = (match["id"], match["format"], match["version"] or None, match["mime"] or None)
    if _SIGNATURE.search(match["basis"]):
        # A file need have no extension.
        wrong = bool(path.suffix) and "extension mismatch" in match["warning"]
        # Some signatures are short and may lie anywhere, so that a damaged image has one by chance.
        doubtful = wrong and _named(path.suffix) and not _FIRM_SIGNATURE.search(match["basis"])
        sniffed = sniff(source.read_at(0, HEAD))
        return None if doubtful and not sniffed else Identity(*entry, "signature", wrong)
    if match["id"] == _PLAIN_TEXT.puid:
        return _PLAIN_TEXT
    if not _looks_like_text(source):
        return None
    return Identity(*entry, "extension") if _is_textual(match) else _PLAIN_TEXT


def identify_unaided(source: Source, extension: str) -> Identity | None:
    """Without Siegfried, only text and a few common formats are told. Modules know their own."""
    head = source.read_at(0, HEAD)
    if litter := _LITTER.get(head[:8]):
        return litter
    if known := signature_of(source, extension):
        wrong = bool(extension) and extension.lower() not in known.extensions.split()
        return Identity(known.puid, known.name, known.version, known.mime, "signature", wrong)
    if not head or not _looks_like_text(source) or head.startswith((b"%!PS", rb"{\rtf")):
        return None
    return _TEXTS.get(extension.lower(), _PLAIN_TEXT)


def choose(source: Source, identity: Identity | None, extension: str) -> Format | None:
    """Go by content, then by PRONOM, then by extension; None if no module covers the format."""
    named, sniffed = _named(extension), sniff(source.read_at(0, HEAD))
    puid = identity.puid if identity and identity.basis == "signature" else None
    if named in _PROMISING and sniffed in ("jp2", "j2k"):
        return named
    for each in formats()[0]:
        # A template, or a text about HTML, begins as a page does.
        if each in _PAGES and extension and named not in _PAGES:
            continue
        if puid in each.puids or (each.recognises and each.recognises(source)):
            return XHTML if each is HTML and named is XHTML else each
    if identity and puid:
        return _by_mime(source, identity, named, sniffed)
    if named:
        return named
    if sniffed == "pdf":
        return PDF
    return TEXT if identity else None


def is_usual(extension: str, module: Format, identity: Identity) -> bool:
    """Whether a file is rightly named, though PRONOM may lack that extension for it."""
    if module is XHTML:
        return _named(extension) in _PAGES
    # Programs name AIFF-C as they name AIFF.
    is_general = module is AIFF or identity.puid == own_puid(module.key, {})
    return extension.lower() in module.extensions and is_general


def is_packaging(identity: Identity | None, extension: str) -> bool:
    """Whether a ZIP is only the wrapping of another format, as of Word's or EPUB."""
    other = identity.puid not in ZIP.puids if identity else bool(extension)
    return other and extension not in ZIP.extensions


def _named(extension: str) -> Format | None:
    return next((each for each in formats()[0] if extension.lower() in each.extensions), None)


def _by_mime(
    source: Source, identity: Identity, named: Format | None, sniffed: str | None
) -> Format | None:
    mime = identity.mime or ""
    # What stands before a PDF's header, as a printer's commands may, can be of another format.
    if mime == PDF.mime or (named is PDF and ends_as_pdf(source)):
        return PDF
    if named is WAVE and identity.puid == _ANY_RIFF:
        return WAVE
    if named and (mime == named.mime or (named in _PAGES and "html" in mime)):
        return named
    if sniffed == "xml" and (named is XML or mime.endswith(("/xml", "+xml"))):
        return XML
    is_text = mime.startswith("text/") and named in (None, TEXT) and _looks_like_text(source)
    return TEXT if is_text else None


def _matches(path: Path) -> list[dict[str, str]]:
    import pygfried

    with ExitStack() as stack:
        try:
            if not _is_utf8(str(path)):
                # Siegfried opens a file by a name in UTF-8, so it is given a link.
                folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
                link = folder / f"file{path.suffix if _is_utf8(path.suffix) else ''}"
                link.symlink_to(path.absolute())
                path = link
            return [
                {name: str(value) for name, value in match.items()}
                for file in pygfried.identify(os.fspath(path), detailed=True)["files"]
                for match in file["matches"]
            ]
        except OSError:
            return []


def _is_utf8(name: str) -> bool:
    return not any("\ud800" <= character <= "\udfff" for character in name)


def _is_textual(match: dict[str, str]) -> bool:
    return bool(re.search(r"^text/|json$", match["mime"])) or match["class"].startswith("Text")


def _looks_like_text(source: Source) -> bool:
    head = source.read_at(0, HEAD)
    head = head.decode(wide, "ignore").encode() if (wide := wide_encoding(head)) else head
    return not set(head) & (set(range(32)) - set(b"\t\n\f\r\x1a\x1b"))
