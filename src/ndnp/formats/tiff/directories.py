"""Reading a TIFF's header, its directories and their values, within bounds."""

import struct
from collections import deque
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError
from ndnp.formats import sniff
from ndnp.formats.base import Examination
from ndnp.formats.tiff.tags import BYTES, CODES, DEFINITIONS, INTEGER, POINTERS, TEXT, label


class StructureError(FaultError):
    """The file cannot be followed any further."""


class Entry(NamedTuple):
    tag: int
    type: int
    length: int
    #: Where the entry is.
    offset: int
    #: Where its values are, and how many bytes they take.
    start: int
    size: int


class Reader:
    """Reads numbers in the file's byte order, and refuses to read more than a real file holds."""

    def __init__(self, source: Source) -> None:
        head = source.read_at(0, sniff.HEAD)
        if sniff.sniff(head) != "tiff":
            raise StructureError(Fault("tiff.not-tiff", sniff.mismatch(head, "tiff"), offset=0))
        self.source = source
        self.order = "<" if head.startswith(b"II") else ">"
        self.big = b"+" in head[2:4]
        #: How an offset and a directory's number of entries are stored.
        self.offset_code, self.count_code = ("Q", "Q") if self.big else ("I", "H")
        self.header_size = 16 if self.big else 8
        self._values = self._bytes = 0

    def require(self, start: int, size: int, what: str) -> None:
        if start + size > self.source.size:
            raise truncated(what, start + size, self.source.size)

    def unpack(self, start: int, code: str, count: int, what: str) -> tuple[Any, ...]:
        """`count` records of the `struct` code, as one flat tuple."""
        size = struct.calcsize(self.order + code) * count
        self.require(start, size, what)
        self._values += count
        if self._values > limits.TIFF_VALUES:
            raise _too_complex(f"{limits.TIFF_VALUES:,} tags and strips", start)
        layout = f"{count}{code}" if len(code) == 1 else code * count
        return struct.Struct(self.order + layout).unpack(self.source.read_at(start, size))

    def read(self, entry: Entry) -> bytes:
        self._bytes += entry.size
        if self._bytes > limits.EMBEDDED_BYTES:
            raise _too_complex(f"{limits.EMBEDDED_BYTES // limits.MB} MB of metadata", entry.offset)
        return self.source.read_at(entry.start, entry.size)


@dataclass(slots=True)
class Directory:
    reader: Reader
    offset: int
    #: A key of `DEFINITIONS`.
    kind: str
    #: False for one that a tag leads to.
    top_level: bool
    #: In the file's order, repeats included.
    entries: list[Entry]
    size: int
    following: int
    #: The first entry for each tag.
    tags: dict[int, Entry] = field(init=False)

    def __post_init__(self) -> None:
        self.tags = {entry.tag: entry for entry in reversed(self.entries)}

    def __contains__(self, tag: int) -> bool:
        return tag in self.tags

    def integers(self, tag: int, most: int | None = None) -> tuple[int, ...]:
        """A tag's values; none if it is absent or does not hold integers."""
        entry = self.tags.get(tag)
        return self._numbers(entry, most) if entry and entry.type in INTEGER else ()

    def integer(self, tag: int, default: int) -> int:
        return next(iter(self.integers(tag, 1)), default)

    def real(self, tag: int) -> float | None:
        """A tag's first value, of whatever numeric type."""
        entry = self.tags.get(tag)
        numbers = self._numbers(entry, 1) if entry and entry.type not in (*TEXT, *BYTES) else ()
        if len(numbers) == 2:
            return numbers[0] / numbers[1] if numbers[1] else None
        return numbers[0] if numbers else None

    def data(self, tag: int) -> bytes:
        return self.reader.read(self.tags[tag]) if tag in self else b""

    def text(self, tag: int) -> str | None:
        """A tag's first string. Writers put UTF-8 and Windows text where TIFF asks for ASCII."""
        data = self.data(tag).partition(b"\0")[0]
        try:
            text = data.decode()
        except UnicodeDecodeError:
            text = data.decode("cp1252", "replace")
        return text.strip() or None

    def _numbers(self, entry: Entry, most: int | None) -> tuple[Any, ...]:
        if entry.type not in CODES:
            return ()
        count = min(entry.length, most or entry.length)
        return self.reader.unpack(entry.start, CODES[entry.type], count, f"tag {entry.tag}")


def read_directories(reader: Reader, result: Examination) -> list[Directory]:
    """Every directory, the first image first."""
    pointer = reader.header_size // 2
    (first,) = reader.unpack(pointer, reader.offset_code, 1, "its header")
    if not first:
        message = "The header leads to no image, as when writing the file was interrupted."
        raise StructureError(Fault("tiff.directory", message, offset=pointer))
    found: dict[int, Directory] = {}
    waiting = deque([(first, "image", True, pointer)])
    while waiting:
        offset, kind, top_level, pointer = waiting.popleft()
        if offset in found:
            # Images may share their Exif directory, but not each other.
            if "image" in (kind, found[offset].kind):
                message = f"The directories form a loop: the one at byte {offset:,} comes twice."
                result.invalid("tiff.loop", message, offset=pointer)
            continue
        if len(found) >= limits.IMAGE_PARTS:
            raise _too_complex(f"{limits.IMAGE_PARTS:,} directories", offset)
        directory = found[offset] = _read_directory(reader, offset, kind, top_level)
        if kind == "image" and directory.following:
            link = offset + directory.size - reader.header_size // 2
            waiting.appendleft((directory.following, kind, top_level, link))
        for tag in sorted(POINTERS.keys() & directory.tags.keys() & DEFINITIONS[kind].keys()):
            at = directory.tags[tag].offset
            waiting.extend((to, POINTERS[tag], False, at) for to in directory.integers(tag) if to)
    return list(found.values())


def truncated(what: str, needed: int, size: int) -> StructureError:
    message = f"The file is cut short: it has {size:,} bytes, but {what} needs {needed:,}."
    expected = f"at least {needed:,} bytes"
    return StructureError(
        Fault("tiff.truncated", message, offset=size, expected=expected, found=f"{size:,}")
    )


def _read_directory(reader: Reader, offset: int, kind: str, top_level: bool) -> Directory:
    what, word = "a directory of tags", reader.header_size // 2
    (count,) = reader.unpack(offset, reader.count_code, 1, what)
    start, entry_size = offset + struct.calcsize(reader.count_code), 4 + 2 * word
    fields = reader.unpack(start, "HH" + 2 * reader.offset_code, count, what)
    rows = [fields[index : index + 4] for index in range(0, len(fields), 4)]
    unknown = sum(row[1] not in CODES for row in rows)
    if offset < reader.header_size or 2 * unknown > count or (kind == "image" and not count):
        message = f"There should be a directory of tags at byte {offset:,}, but there is none."
        raise StructureError(Fault("tiff.directory", message, offset=offset))
    entries = []
    for index, (tag, type_, length, value) in enumerate(rows):
        at = start + index * entry_size
        size = length * struct.calcsize("=" + CODES.get(type_, ""))
        if size > word:
            reader.require(value, size, f"tag {label(tag, kind)}")
        entries.append(Entry(tag, type_, length, at, value if size > word else at + 4 + word, size))
    end = start + count * entry_size
    (following,) = reader.unpack(end, reader.offset_code, 1, what)
    return Directory(reader, offset, kind, top_level, entries, end + word - offset, following)


def _too_complex(limit: str, offset: int) -> StructureError:
    message = f"The file has more than {limit}, far beyond any real image."
    return StructureError(Fault("tiff.too-complex", message, offset=offset))
