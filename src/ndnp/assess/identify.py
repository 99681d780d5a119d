"""What a file is: its entry in PRONOM, and the module that should judge it."""

import importlib.util
import re
import tempfile
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ndnp.files.source import Source
from ndnp.formats.registry import JP2, PDF, TEXT, XML, Format, formats
from ndnp.formats.sniff import HEAD, sniff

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


def has_pronom() -> bool:
    """pygfried has no wheel for some computers, and is then not installed."""
    return importlib.util.find_spec("pygfried") is not None


def identify(path: Path, source: Source) -> Identity | None:
    """The PRONOM entry that the content bears out. An extension alone identifies nothing."""
    if not has_pronom():
        return _PLAIN_TEXT if source.size and _looks_like_text(source) else None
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


def choose(source: Source, identity: Identity | None, extension: str) -> Format | None:
    """Go by content, then by PRONOM, then by extension; None if no module covers the format."""
    named, sniffed = _named(extension), sniff(source.read_at(0, HEAD))
    puid = identity.puid if identity and identity.basis == "signature" else None
    for each in formats()[0]:
        if puid in each.puids or (each.recognises and each.recognises(source)):
            # JPX, JPM and bare codestreams begin as JP2 does, but need not be valid JP2.
            relative = each is JP2 and named is not JP2 and puid not in (None, *JP2.puids)
            return None if relative else each
    if identity and puid:
        return _by_mime(identity.mime or "", named, sniffed)
    if named:
        return named
    if sniffed == "pdf":
        return PDF
    return TEXT if identity is _PLAIN_TEXT else None


def _named(extension: str) -> Format | None:
    return next((each for each in formats()[0] if extension.lower() in each.extensions), None)


def _by_mime(mime: str, named: Format | None, sniffed: str | None) -> Format | None:
    if mime == PDF.mime:
        return PDF
    is_xml = sniffed == "xml" and (named is XML or mime.endswith(("/xml", "+xml")))
    return XML if is_xml else None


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
                for file in pygfried.identify(str(path), detailed=True)["files"]
                for match in file["matches"]
            ]
        except OSError:
            return []


def _is_utf8(name: str) -> bool:
    return not any("\ud800" <= character <= "\udfff" for character in name)


def _is_textual(match: dict[str, str]) -> bool:
    return bool(re.search(r"^text/|json$", match["mime"])) or match["class"].startswith("Text")


def _looks_like_text(source: Source) -> bool:
    return not set(source.read_at(0, HEAD)) & (set(range(32)) - set(b"\t\n\f\r\x1a\x1b"))
