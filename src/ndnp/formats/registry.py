"""The formats that `inspect` can validate: ours, and those that other packages add."""

import importlib
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.metadata import entry_points

from ndnp.files.source import Source
from ndnp.findings import Fault, Severity
from ndnp.formats.base import Examination
from ndnp.formats.sniff import HEAD, sniff

#: Each entry point of this group names a `Format`.
GROUP = "ndnp.formats"


@dataclass(frozen=True, slots=True)
class Format:
    """A format module, and the three ways in which a file may come to it."""

    name: str
    examine: Callable[[Source], Examination]
    mime: str | None = None
    #: Whether the content is of this format, sound or not.
    recognises: Callable[[Source], bool] | None = None
    #: The PRONOM identifiers that it covers.
    puids: tuple[str, ...] = ()
    #: In lower case, with the dot. They count only where the content says nothing.
    extensions: tuple[str, ...] = ()


def _module(name: str) -> Callable[[Source], Examination]:
    def examine(source: Source) -> Examination:
        found: Examination = importlib.import_module(f"ndnp.formats.{name}").examine(source)
        return found

    return examine


def _sniffed(*kinds: str) -> Callable[[Source], bool]:
    return lambda source: sniff(source.read_at(0, HEAD)) in kinds


def _is_pdf(source: Source) -> bool:
    """With its header mangled a PDF may pass for text, but it still has objects and an end."""
    head, tail = source.read_at(0, HEAD), source.read_at(max(source.size - HEAD, 0), HEAD)
    if head.startswith(b"%PDF"):
        return True
    if sniff(head) not in (None, "pdf"):
        return False
    has_end = re.search(rb"startxref\s+\d+\s+%%EOF[\s\0]*$", tail)
    return bool(has_end and re.search(rb"\d\s+\d+\s+obj", head))


def _is_declared_xml(source: Source) -> bool:
    """Without a declaration, what starts with a tag may as well be HTML, Markdown or a template."""
    return b"<?xml" in source.read_at(0, 40).replace(b"\0", b"") and _sniffed("xml")(source)


TIFF = Format("TIFF", _module("tiff"), "image/tiff", _sniffed("tiff"), (), (".tif", ".tiff"))
JP2 = Format("JP2", _module("jp2"), "image/jp2", _sniffed("jp2", "j2k"), ("x-fmt/392",), (".jp2",))
JPEG = Format("JPEG", _module("jpeg"), "image/jpeg", _sniffed("jpeg"), (), (".jpg", ".jpeg"))
PDF = Format("PDF", _module("pdf"), "application/pdf", _is_pdf, (), (".pdf",))
XML = Format("XML", _module("xml"), "application/xml", _is_declared_xml, ("fmt/101",), (".xml",))
TEXT = Format("Plain text", _module("text"), "text/plain", None, ("x-fmt/111",), (".txt",))


@cache
def formats() -> tuple[list[Format], dict[str, Fault]]:
    """Every format, those of plug-ins first; and by its name, each plug-in that does not load."""
    added, broken = [], {}
    for point in sorted(entry_points(group=GROUP), key=lambda each: each.name):
        try:
            loaded = point.load()
            if not isinstance(loaded, Format):
                raise TypeError(f"it is a {type(loaded).__name__}, not a Format")
            added.append(loaded)
        except (Exception, SystemExit) as error:
            cause = f"{type(error).__name__}: {error}"
            message = f"The format plug-in {point.value} could not be loaded ({cause})."
            broken[point.name] = Fault("inspect.plug-in", message, severity=Severity.WARNING)
    return [*added, TIFF, JP2, JPEG, PDF, XML, TEXT], broken
