"""Brings XML to UTF-8, holding what its declaration says against what its bytes are."""

import codecs
import re
from dataclasses import dataclass

from ndnp.findings import Fault, FaultError, Severity

#: How a file in a wide encoding begins: with a byte order mark, or else with `<`.
_WIDE = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (b"<\0\0\0", "utf-32-le"),
    (b"\0\0\0<", "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_WIDE_NAMES = {
    "UTF-16": re.compile(r"utf[-_]?16([-_]?[bl]e)?|(iso-10646-)?ucs-2|unicode", re.IGNORECASE),
    "UTF-32": re.compile(r"utf[-_]?32([-_]?[bl]e)?|(iso-10646-)?ucs-4", re.IGNORECASE),
}
_DECLARED = re.compile(rb"""<\?xml\s[^>]{0,200}?encoding\s*=\s*["']([\w.:-]{1,40})["']""")
#: Any encoding that we read leaves this alone. Python's escape, UTF-7 and IDNA codecs do not.
_PROBE = rb"<?xml +AGE- \u0041 .xn--nxa"
#: Control codes in Latin-1, where windows-1252 has its quotation marks and dashes.
_C1 = re.compile(rb"[\x80-\x9f]")
_NOT_ASCII = re.compile(rb"[\x80-\xff]")


@dataclass(frozen=True, slots=True)
class Text:
    """An XML file's text, as the parser is given it."""

    #: In UTF-8, with no byte order mark. If it came as UTF-8, the parser has yet to check that.
    data: bytes
    encoding: str
    #: Set if the declaration can be obeyed, but is probably wrong.
    doubt: Fault | None = None


def to_utf8(data: bytes) -> Text:
    """Raises `FaultError` if the file cannot be read in the encoding that it declares."""
    wide = next((codec for start, codec in _WIDE if data.startswith(start)), None)
    text = _from_wide(data, wide) if wide else _from_narrow(data)
    if b"\n" in text.data:
        return text
    # libxml2 counts only line feeds, so the lines of an old Mac file would all be line 1.
    return Text(text.data.replace(b"\r", b"\n"), text.encoding, text.doubt)


def codec_of(data: bytes) -> str:
    """The codec that decodes a file and encodes it again as it was, byte order mark and all."""
    for start, codec in _WIDE:
        if data.startswith(start):
            return codec[:6] + ("-be" if start.startswith((b"\0", b"\xfe")) else "-le")
    return to_utf8(data).encoding


def undecodable(data: bytes, encoding: str = "UTF-8") -> Fault | None:
    """What is wrong with the first byte that the encoding does not allow, if there is one."""
    try:
        # Not as final: a file that is cut inside a character is truncated, not misdeclared.
        codecs.getincrementaldecoder(encoding)().decode(data)
    except UnicodeDecodeError as error:
        byte = f"0x{data[error.start]:02X}"
        claim = f"declares {encoding}" if _declared(data) else f"is read as {encoding} by default"
        likely = "UTF-8" if _is_utf8(data) else "Latin-1 or windows-1252"
        return Fault(
            "xml.wrong-encoding",
            f"The file {claim}, but byte {byte} is not valid in that encoding. "
            f"It was probably saved as {likely}.",
            line=data.count(b"\n", 0, error.start) + 1,
            expected=encoding,
            found=f"byte {byte}",
        )
    return None


def _from_wide(data: bytes, codec: str) -> Text:
    actual = codec[:6].upper()
    try:
        utf8 = codecs.getincrementaldecoder(codec)().decode(data).encode()
    except UnicodeDecodeError as error:
        message = f"The file begins as {actual}, but does not go on in that encoding."
        raise FaultError(
            Fault("xml.wrong-encoding", message, offset=error.start, expected=actual)
        ) from error
    declared = _declared(utf8)
    if declared and not _WIDE_NAMES[actual].fullmatch(declared):
        raise _misdeclared(declared, actual)
    return Text(utf8, actual)


def _from_narrow(data: bytes) -> Text:
    marked = data.startswith(codecs.BOM_UTF8)
    data = data.removeprefix(codecs.BOM_UTF8)
    declared = _declared(data) or "UTF-8"
    if any(names.fullmatch(declared) for names in _WIDE_NAMES.values()):
        raise _misdeclared(declared, "UTF-8" if _is_utf8(data) else "Latin-1 or windows-1252")
    codec = _codec(declared)
    if codec == "utf-8":
        return Text(data, "UTF-8")
    if marked and _is_utf8(data):
        sign = "it begins with the byte order mark of UTF-8"
        return Text(data, "UTF-8", _doubt(declared, "UTF-8", sign, 1))
    if fault := undecodable(data, declared):
        raise FaultError(fault)
    return Text(data.decode(codec, "replace").encode(), declared, _garbled(data, declared, codec))


def _garbled(data: bytes, declared: str, codec: str) -> Fault | None:
    """A one-byte encoding accepts nearly any bytes, so a wrong one shows only in the letters."""
    if (first := _NOT_ASCII.search(data)) and _is_utf8(data):
        likely = "UTF-8"
    elif codec == "iso8859-1" and (first := _C1.search(data)):
        likely = "windows-1252"
    else:
        return None
    sign = f"it looks like {likely}, so accents and quotation marks will be garbled"
    return _doubt(declared, likely, sign, data.count(b"\n", 0, first.start()) + 1)


def _declared(data: bytes) -> str | None:
    match = _DECLARED.match(data)
    return match[1].decode() if match else None


def _codec(declared: str) -> str:
    try:
        if _PROBE.decode(declared) == _PROBE.decode():
            return codecs.lookup(declared).name
    except (LookupError, ValueError):
        pass
    message = f'The file declares the encoding "{declared}", which cannot be read.'
    expected = "UTF-8, UTF-16 or an encoding that extends ASCII"
    raise FaultError(Fault("xml.unknown-encoding", message, 1, expected=expected, found=declared))


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _misdeclared(declared: str, actual: str) -> FaultError:
    message = f"The file declares the encoding {declared}, but was saved as {actual}."
    return FaultError(Fault("xml.wrong-encoding", message, 1, expected=declared, found=actual))


def _doubt(declared: str, likely: str, sign: str, line: int) -> Fault:
    return Fault(
        "xml.doubtful-encoding",
        f"The file declares the encoding {declared}, but {sign}.",
        line=line,
        expected=declared,
        found=likely,
        severity=Severity.WARNING,
    )
