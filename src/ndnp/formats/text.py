"""Plain text, read as a stream."""

import codecs
from collections import Counter
from itertools import chain

from ndnp.files.source import Source
from ndnp.formats.base import Examination

_LINE_ENDINGS = {"\r\n": "CRLF", "\r": "CR", "\n": "LF"}
_CONTROLS = [chr(code) for code in (*range(32), 127) if chr(code) not in _LINE_ENDINGS]
#: The tab, the form feed, the end of a file under DOS, and the escape.
_USUAL_CONTROLS = {"U+0009", "U+000C", "U+001A", "U+001B"}
#: UTF-32 comes first, as its little-endian mark begins like UTF-16's.
_WIDE_MARKS = {
    "UTF-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "UTF-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}


class _Tally:
    """What has been seen of the text so far."""

    def __init__(self) -> None:
        self.characters = 0
        self.counts: Counter[str] = Counter()
        self.last = ""

    def add(self, text: str) -> None:
        self.characters += len(text)
        self.counts["\r\n"] += self.last + text[:1] == "\r\n"
        self.counts.update(
            {one: text.count(one) for one in (*_LINE_ENDINGS, *_CONTROLS) if one in text}
        )
        self.last = text[-1:] or self.last

    def endings(self) -> dict[str, int]:
        pairs = self.counts["\r\n"]
        alone = {ending: self.counts[ending] - pairs for ending in "\r\n"}
        return {_LINE_ENDINGS[one]: n for one, n in (alone | {"\r\n": pairs}).items() if n}


def examine(source: Source) -> Examination:
    """As ASCII or UTF-8."""
    result = Examination()
    if wide := wide_encoding(source.read_at(0, 4)):
        message = f"The text is in {wide}, not in ASCII or UTF-8."
        result.malformed("text.encoding", message, offset=0, expected="UTF-8", found=wide)
        return result
    return _examine(source, "UTF-8")


def examine_ascii(source: Source) -> Examination:
    return _examine(source, "US-ASCII")


def examine_unicode(source: Source) -> Examination:
    """As UTF-16 or UTF-32 if it begins with the mark of one, or else as UTF-8."""
    return _examine(source, wide_encoding(source.read_at(0, 4)) or "UTF-8")


def examine_legacy(source: Source) -> Examination:
    """Text that is not Unicode, as Excel and older programs save it; or else unchecked."""
    result = _examine(source, "windows-1252")
    controls = set(result.properties.get("control_characters", ())) - _USUAL_CONTROLS
    if controls or not result.well_formed or wide_encoding(source.read_at(0, 4)):
        return Examination(checked=False)
    message = "The text is not in UTF-8, and does not say its encoding. It reads as windows-1252."
    result.remark("text.encoding", message, expected="UTF-8", found="windows-1252")
    return result


def wide_encoding(head: bytes) -> str | None:
    return next((name for name, marks in _WIDE_MARKS.items() if head.startswith(marks)), None)


def _examine(source: Source, encoding: str) -> Examination:
    result, head = Examination(), source.read_at(0, 4)
    if not head:
        result.malformed("text.empty", "The file is empty.", offset=0)
    elif tally := _read(source, encoding, result):
        endings, is_utf8 = tally.endings(), encoding == "UTF-8"
        # The decoders of UTF-16 and UTF-32 drop their mark.
        counted_mark = is_utf8 and head.startswith(codecs.BOM_UTF8)
        result.properties = {
            "encoding": "US-ASCII" if is_utf8 and tally.characters == source.size else encoding,
            "byte_order_mark": counted_mark or encoding in _WIDE_MARKS,
            "characters": tally.characters - counted_mark,
            "lines": sum(endings.values()) + (tally.last not in _LINE_ENDINGS),
            "line_endings": list(endings),
            "control_characters": [f"U+{ord(one):04X}" for one in _CONTROLS if tally.counts[one]],
        }
    return result


def _read(source: Source, encoding: str, result: Examination) -> _Tally | None:
    decoder, tally, end = codecs.getincrementaldecoder(encoding)(), _Tally(), 0
    for piece in chain(source.stream(), [b""]):
        end += len(piece)
        try:
            tally.add(decoder.decode(piece, final=not piece))
        except UnicodeDecodeError as error:
            tally.add(error.object[: error.start].decode(encoding, "replace"))
            found, is_utf8 = f"0x{error.object[error.start]:02X}", encoding == "UTF-8"
            what = "neither ASCII nor part of a UTF-8 character" if is_utf8 else f"not {encoding}"
            result.malformed(
                "text.encoding",
                f"The byte {found} is {what}.",
                line=sum(tally.endings().values()) + 1,
                offset=end - len(error.object) + error.start,
                expected="ASCII or UTF-8" if is_utf8 else encoding,
                found=found,
            )
            return None
    return tally
