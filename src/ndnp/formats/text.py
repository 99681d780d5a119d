"""Plain text in ASCII or UTF-8, read as a stream."""

import codecs
from collections import Counter
from itertools import chain

from ndnp.files.source import Source
from ndnp.formats.base import Examination

_LINE_ENDINGS = {"\r\n": "CRLF", "\r": "CR", "\n": "LF"}
_CONTROLS = [chr(code) for code in (*range(32), 127) if chr(code) not in _LINE_ENDINGS]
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
    result, head = Examination(), source.read_at(0, 4)
    if not head:
        result.malformed("text.empty", "The file is empty.", offset=0)
    elif wide := next((name for name, marks in _WIDE_MARKS.items() if head.startswith(marks)), ""):
        message = f"The text is in {wide}, not in ASCII or UTF-8."
        result.malformed("text.encoding", message, offset=0, expected="UTF-8", found=wide)
    elif tally := _read(source, result):
        endings = tally.endings()
        result.properties = {
            "encoding": "US-ASCII" if tally.characters == source.size else "UTF-8",
            "byte_order_mark": head.startswith(codecs.BOM_UTF8),
            "characters": tally.characters - head.startswith(codecs.BOM_UTF8),
            "lines": sum(endings.values()) + (tally.last not in _LINE_ENDINGS),
            "line_endings": list(endings),
            "control_characters": [f"U+{ord(one):04X}" for one in _CONTROLS if tally.counts[one]],
        }
    return result


def _read(source: Source, result: Examination) -> _Tally | None:
    decoder, tally, end = codecs.getincrementaldecoder("utf-8")(), _Tally(), 0
    for piece in chain(source.stream(), [b""]):
        end += len(piece)
        try:
            tally.add(decoder.decode(piece, final=not piece))
        except UnicodeDecodeError as error:
            tally.add(error.object[: error.start].decode())
            found = f"0x{error.object[error.start]:02X}"
            result.malformed(
                "text.encoding",
                f"The byte {found} is neither ASCII nor part of a UTF-8 character.",
                line=sum(tally.endings().values()) + 1,
                offset=end - len(error.object) + error.start,
                expected="ASCII or UTF-8",
                found=found,
            )
            return None
    return tally
