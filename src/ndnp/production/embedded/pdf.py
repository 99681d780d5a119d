"""The XMP of a PDF, and the entries of its Info dictionary that repeat it."""

import hashlib
import io
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import pikepdf
from pikepdf import Dictionary, Name, Stream

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError

_XMP = (
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n'
    '<x:xmpmeta xmlns:x="adobe:ns:meta/">\n%s</x:xmpmeta>\n<?xpacket end="r"?>'
).encode()
#: The entries of Info, and the property that each repeats.
_REPEATED = {"/Title": "title", "/Subject": "description"}
#: A save writes these streams anew.
_PLUMBING = (Name.Metadata, Name.XRef, Name.ObjStm)


def xmp(rdf: bytes) -> bytes:
    return _XMP % rdf


def packets(source: Source) -> list[bytes]:
    with _opened(source.read_all(limits.IN_MEMORY_BYTES)) as pdf:
        return [packet] if (packet := _packet(pdf)) else []


def revised(
    data: bytes, revise: Callable[[bytes], bytes], revise_text: Callable[[str, str], str]
) -> bytes:
    """`revise` is given the packet, which is empty if there is none; `revise_text` a property."""
    with _opened(data) as pdf:
        old = _packet(pdf)
        new, info = revise(old), _info(pdf)
        wanted = {key: revise_text(_REPEATED[key], text) for key, text in info.items()}
        if (new, wanted) == (old, info):
            return data
        if pdf.is_encrypted or b"/ByteRange" in data:
            raise _damaged("The PDF is encrypted or signed.")
        changes = [(old, new), *(c for key in info for c in _spellings(info[key], wanted[key]))]
        result = _overwritten(data, changes)
        if _contents(result) != (expected := (new, wanted, _streams(pdf))):
            result = _saved(pdf, new, wanted)
            found = _contents(result)
            if found[:2] != expected[:2] or expected[2] != found[2]:
                raise _damaged("The PDF cannot be saved without a change to its page.")
        return result


def _overwritten(data: bytes, changes: list[tuple[bytes, bytes]]) -> bytes:
    """A new date is as long as the old one, so most often nothing else in the file need move."""
    for old, new in changes:
        if old and len(old) == len(new) and data.count(old) == 1:
            data = data.replace(old, new)
    return data


def _spellings(old: str, new: str) -> list[tuple[bytes, bytes]]:
    def escaped(text: str) -> bytes:
        return pikepdf.String(text).unparse()

    return [(escaped(old), escaped(new)), (f"({old})".encode(), f"({new})".encode())]


def _saved(pdf: pikepdf.Pdf, packet: bytes, info: dict[str, str]) -> bytes:
    if pdf.get_warnings():
        raise _damaged("The PDF is damaged, and saving it would hide that.")
    if packet:
        pdf.Root.Metadata = pdf.make_stream(packet, Type=Name.Metadata, Subtype=Name.XML)
    for key, text in info.items():
        pdf.trailer.Info[key] = text
    pdf.save(
        saved := io.BytesIO(),
        linearize=pdf.is_linearized,
        compress_streams=False,
        stream_decode_level=pikepdf.StreamDecodeLevel.none,
        fix_metadata_version=False,
        deterministic_id=True,
    )
    return saved.getvalue()


def _contents(data: bytes) -> tuple[bytes, dict[str, str], Counter[bytes]]:
    with _opened(data) as pdf:
        return _packet(pdf), _info(pdf), _streams(pdf)


def _streams(pdf: pikepdf.Pdf) -> Counter[bytes]:
    """The digest of each stream that the pages lead to, as it is stored."""
    found, seen = Counter[bytes](), set()
    waiting: list[pikepdf.Object] = [pdf.Root.Pages]
    while waiting:
        item = waiting.pop()
        if not isinstance(item, pikepdf.Object) or (item.is_indirect and item.objgen in seen):
            continue
        seen.add(item.objgen)
        if isinstance(item, Stream) and item.get("/Type") not in _PLUMBING:
            found[hashlib.sha256(item.read_raw_bytes()).digest()] = 1
        if isinstance(item, Stream | Dictionary):
            waiting += (value for _, value in item.items())
        elif isinstance(item, pikepdf.Array):
            waiting += item.as_list()
    return found


def _packet(pdf: pikepdf.Pdf) -> bytes:
    stream = pdf.Root.get("/Metadata")
    return stream.read_bytes() if isinstance(stream, Stream) else b""


def _info(pdf: pikepdf.Pdf) -> dict[str, str]:
    info = pdf.trailer.get("/Info")
    found = {key: info.get(key) for key in _REPEATED} if isinstance(info, Dictionary) else {}
    return {key: str(text) for key, text in found.items() if isinstance(text, pikepdf.String)}


@contextmanager
def _opened(data: bytes) -> Iterator[pikepdf.Pdf]:
    try:
        with pikepdf.open(io.BytesIO(data)) as pdf:
            yield pdf
    except (pikepdf.PdfError, pikepdf.PasswordError, UnicodeError) as error:
        raise _damaged("The file cannot be read as a PDF.") from error


def _damaged(message: str) -> FaultError:
    return FaultError(Fault("file.wrong-format", message))
