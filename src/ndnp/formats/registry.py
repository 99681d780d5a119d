"""The formats that `inspect` can validate: ours, and those that other packages add."""

import importlib
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.metadata import entry_points

from ndnp.errors import NdnpError
from ndnp.files.source import Source
from ndnp.findings import Fault, Severity
from ndnp.formats.base import Examination
from ndnp.formats.sniff import HEAD, jpeg2000_kind, markup_kind, sniff

#: Each entry point of this group names a `Format`.
GROUP = "ndnp.formats"


@dataclass(frozen=True, slots=True)
class Format:
    """A format module, and the three ways in which a file may come to it."""

    name: str
    examine: Callable[..., Examination]
    mime: str | None = None
    #: Whether the content is of this format, sound or not.
    recognises: Callable[[Source], bool] | None = None
    #: The PRONOM identifiers that it covers.
    puids: tuple[str, ...] = ()
    #: In lower case, with the dot. They count only where the content says nothing.
    extensions: tuple[str, ...] = ()
    #: Whether `examine` takes a `Context` after the source.
    contextual: bool = False
    #: The module of JHOVE that does the same job.
    jhove: str | None = None

    @property
    def key(self) -> str:
        """What `--module` and the properties of a policy call it: its last word, in lower case."""
        return self.name.split()[-1].lower()


def _module(name: str, function: str = "examine") -> Callable[..., Examination]:
    """A module is imported only when a file needs it."""

    def examine(*arguments: object) -> Examination:
        module = importlib.import_module(f"ndnp.formats.{name}")
        found: Examination = getattr(module, function)(*arguments)
        return found

    return examine


def _is(kind: str, tell: Callable[[bytes], str | None] = sniff) -> Callable[[Source], bool]:
    return lambda source: tell(source.read_at(0, HEAD)) == kind


def _is_pdf(source: Source) -> bool:
    """With its header mangled a PDF may pass for text, but it still has objects and an end."""
    head = source.read_at(0, HEAD)
    if head.startswith(b"%PDF"):
        return True
    if sniff(head) not in (None, "pdf") or not re.search(rb"\d\s+\d+\s+obj|%PDF-", head):
        return False
    return ends_as_pdf(source)


def ends_as_pdf(source: Source) -> bool:
    tail = source.read_at(max(source.size - HEAD, 0), HEAD)
    return bool(re.search(rb"startxref\s+\d+\s+%%EOF[\s\0]*$", tail))


def _is_declared_xml(source: Source) -> bool:
    """Without a declaration, what starts with a tag may as well be HTML, Markdown or a template."""
    return b"<?xml" in source.read_at(0, 40).replace(b"\0", b"") and _is("xml")(source)


def _jpeg2000(name: str, mime: str, puids: tuple[str, ...], *extensions: str) -> Format:
    key = name.lower()
    examine = _module("jp2") if key == "jp2" else _module("jp2.relatives", f"examine_{key}")
    return Format(
        name, examine, mime, _is(key, jpeg2000_kind), puids, extensions, jhove="JPEG2000-hul"
    )


# fmt: off
TIFF = Format("TIFF", _module("tiff.conformance"), "image/tiff", _is("tiff"), (), (".tif", ".tiff"),
              jhove="TIFF-hul")
JP2 = _jpeg2000("JP2", "image/jp2", ("x-fmt/392",), ".jp2")
JPX = _jpeg2000("JPX", "image/jpx", (), ".jpx", ".jpf")
JPH = _jpeg2000("JPH", "image/jph", (), ".jph")
J2C = _jpeg2000("J2C", "image/j2c", (), ".j2c", ".j2k", ".jpc")
JHC = _jpeg2000("JHC", "image/jphc", (), ".jhc")
JPEG = Format("JPEG", _module("jpeg"), "image/jpeg", _is("jpeg"), (), (".jpg", ".jpeg"),
              jhove="JPEG-hul")
GIF = Format("GIF", _module("gif"), "image/gif", _is("gif"), (), (".gif",), jhove="GIF-hul")
PNG = Format("PNG", _module("png"), "image/png", _is("png"), (), (".png",), jhove="PNG-gdm")
ICC = Format("ICC", _module("icc_file"), "application/vnd.iccprofile", _is("icc"), (),
             (".icc", ".icm"))
WAVE = Format("WAVE", _module("audio.wave"), "audio/vnd.wave", _is("wave"), (),
              (".wav", ".wave", ".bwf", ".rf64"), jhove="WAVE-hul")
AIFF = Format("AIFF", _module("audio.aiff"), "audio/x-aiff", _is("aiff"), (),
              (".aif", ".aiff", ".aifc"), jhove="AIFF-hul")
ZIP = Format("ZIP", _module("containers.zip"), "application/zip", _is("zip"), ("x-fmt/263",),
             (".zip",), contextual=True)
TAR = Format("TAR", _module("containers.tar"), "application/x-tar", _is("tar"), ("x-fmt/265",),
             (".tar",), contextual=True)
GZIP = Format("GZIP", _module("containers.gzip"), "application/gzip", _is("gzip"), (),
              (".gz", ".tgz"), contextual=True, jhove="GZIP-kb")
PDF = Format("PDF", _module("pdf", "examine_strictly"), "application/pdf", _is_pdf, (), (".pdf",),
             jhove="PDF-hul")
HTML = Format("HTML", _module("markup.html"), "text/html", _is("html", markup_kind), (),
              (".html", ".htm"), jhove="HTML-hul")
XHTML = Format("XHTML", _module("markup.xhtml"), "application/xhtml+xml", _is("xhtml", markup_kind),
               (), (".xhtml", ".xht"), contextual=True, jhove="HTML-hul")
XML = Format("XML", _module("xml"), "application/xml", _is_declared_xml, ("fmt/101",),
             (".xml", ".xsd"), contextual=True, jhove="XML-hul")
TEXT = Format("Plain text", _module("text", "examine_unicode"), "text/plain", None, ("x-fmt/111",),
              (".txt",), jhove="UTF8-hul")
#: These two are used only when they are asked for.
UTF8 = Format("UTF-8", _module("text"), "text/plain", jhove="UTF8-hul")
ASCII = Format("ASCII", _module("text", "examine_ascii"), "text/plain", jhove="ASCII-hul")

#: TAR comes first, as it begins with a name, which may look like anything.
BUILT_IN = (TAR, TIFF, JP2, JPX, JPH, J2C, JHC, JPEG, GIF, PNG, ICC, WAVE, AIFF, ZIP, GZIP, PDF,
            HTML, XHTML, XML, UTF8, ASCII, TEXT)
# fmt: on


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
    return [*added, *BUILT_IN], broken


def module_named(name: str, source: Source | None = None) -> Format:
    """By its key, its name, or JHOVE's name for it. Where that fits several, the file decides."""
    named = [
        each
        for each in formats()[0]
        if name.lower() in (each.key, each.name.lower(), (each.jhove or each.key).lower())
    ]
    if named:
        fitting = (each for each in named if source and each.recognises and each.recognises(source))
        return next(fitting, named[0])
    known = ", ".join(sorted({each.key for each in formats()[0]}))
    raise NdnpError(f"There is no module “{name}”. Choose one of {known}.")
