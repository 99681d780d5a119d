"""ZIP, with ZIP64 (APPNOTE 6.3).

zipfile reads the central directory. The members are expanded here, where that can be bounded.
"""

import bz2
import lzma
import struct
import zipfile
import zlib
from functools import partial

from ndnp import limits
from ndnp.files.source import BLOCK, Source
from ndnp.findings import Fault, Severity
from ndnp.formats import sniff
from ndnp.formats.base import Examination
from ndnp.formats.containers.expansion import CorruptError, Expansion, inflater
from ndnp.formats.containers.members import Member, ReadAt, as_file, check_name, window
from ndnp.formats.context import Context, beyond_limit, too_many
from ndnp.formats.cursor import broken, legible, until_broken

_LOCAL = struct.Struct("<4s2xHH4xIIIHH")
_STORED, _DEFLATE, _BZIP2, _LZMA = 0, 8, 12, 14
_METHODS = {_STORED: "stored", _DEFLATE: "Deflate", _BZIP2: "bzip2", _LZMA: "LZMA"}
_OTHER_METHODS = {1: "Shrink", 6: "Implode", 9: "Deflate64", 93: "Zstandard", 95: "XZ", 99: "AES"}
_ENCRYPTED, _SIZES_FOLLOW, _UTF8 = 1, 8, 0x800
_ELSEWHERE = 0xFFFFFFFF
_ENTRY, _END, _END_SIZE, _REACH = b"PK\1\2", b"PK\5\6", 22, (1 << 16) + 22
_LINK, _UNICODE_PATH = 0o12, 0x7075
_LARGEST_DICTIONARY = 1 << 26


def examine(source: Source, context: Context) -> Examination:
    return until_broken(lambda found: _read(source, context, found))


def _read(source: Source, context: Context, found: Examination) -> None:
    entries, comment, directory = _read_directory(source)
    files = [entry for entry in entries if not entry.filename.endswith(("/", "\\"))]
    found.properties = {
        "members": len(files),
        "expanded_bytes": sum(entry.file_size for entry in files),
        "methods": sorted({_method(entry) for entry in files}),
        "comment": legible(comment[:1000]),
        "restrictions": ["open"] if any(entry.flag_bits & _ENCRYPTED for entry in files) else [],
    }
    context.allowance.expand(found.properties["expanded_bytes"])
    entries.sort(key=lambda entry: entry.header_offset)
    ends, names = [*(entry.header_offset for entry in entries[1:]), directory], set()
    found.content = []
    for entry, end in zip(entries, ends, strict=False):
        name = _name(entry)
        context.allowance.count(name)
        check_name(name, found, entry.header_offset)
        if name in names:
            message = f"Two members are named “{name[:200]}”."
            found.remark("archive.irregular", message, offset=entry.header_offset)
        names.add(name)
        member = _member(source, entry, name, end, found)
        found.content += [] if name.endswith("/") else [member]


def _read_directory(source: Source) -> tuple[list[zipfile.ZipInfo], bytes, int]:
    """The entries, the archive's comment, and where the directory begins."""

    def bounded(offset: int, length: int) -> bytes:
        if length > limits.SETTINGS_BYTES:
            raise beyond_limit(f"has a directory of over {limits.SETTINGS_BYTES // limits.MB} MB")
        data = source.peek(offset, length)
        if data.startswith(_ENTRY) and data.count(_ENTRY) > limits.ARCHIVE_MEMBERS:
            raise too_many()
        return data

    head, tail = source.read_at(0, sniff.HEAD), source.peek(max(source.size - _REACH, 0), _REACH)
    end = tail[tail.rfind(_END) :] if _END in tail else b""
    if len(end) < _END_SIZE:
        if sniff.sniff(head) != "zip":
            raise broken("archive.structure", sniff.mismatch(head, "zip"), 0)
        message = f"The file is cut short: it ends after {source.size:,} bytes, with no directory."
        raise broken("archive.truncated", message, source.size)
    disk, count = struct.unpack_from("<H4xH", end, 4)
    if disk not in (0, 0xFFFF):
        raise beyond_limit("is one part of an archive that was split over several files")
    try:
        with zipfile.ZipFile(as_file(bounded, source.size)) as archive:
            entries = archive.infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError, OSError, struct.error) as error:
        raise broken("archive.structure", f"The directory is damaged ({error}).") from None
    if count not in (len(entries), 0xFFFF):
        message = f"The directory should list {count:,} members, but lists {len(entries):,}."
        raise broken("archive.structure", message, archive.start_dir)
    return entries, archive.comment, archive.start_dir


def _method(entry: zipfile.ZipInfo) -> str:
    return (_METHODS | _OTHER_METHODS).get(entry.compress_type, f"method {entry.compress_type}")


def _raw_name(entry: zipfile.ZipInfo) -> bytes:
    return entry.orig_filename.encode("utf-8" if entry.flag_bits & _UTF8 else "cp437")


def _name(entry: zipfile.ZipInfo) -> str:
    """macOS and Linux write UTF-8 without saying so; 7-Zip and others add it as an extra field."""
    raw, extra = _raw_name(entry), entry.extra
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        if kind == _UNICODE_PATH and extra[5:9] == zlib.crc32(raw).to_bytes(4, "little"):
            raw = extra[9 : 4 + size] or raw
        extra = extra[4 + size :]
    try:
        return raw.decode().replace("\\", "/")
    except UnicodeDecodeError:
        return entry.orig_filename.replace("\\", "/")


def _member(
    source: Source, entry: zipfile.ZipInfo, name: str, end: int, found: Examination
) -> Member:
    def unread(rule: str, message: str) -> Member:
        return Member(name, entry.file_size, None, Fault(rule, message, severity=Severity.WARNING))

    try:
        packed = window(source, _data_start(source, entry, end), entry.compress_size)
        if entry.flag_bits & _ENCRYPTED or not _can_expand(entry, packed):
            found.checked = False
            locked = entry.flag_bits & _ENCRYPTED
            cause = "needs a password" if locked else f"is compressed with {_method(entry)}"
            return unread("archive.unread", f"The file {cause}, so it could not be checked.")
        _check_data(entry, _reader(entry, packed))
    except CorruptError as error:
        message = f"The member “{name[:200]}” {error}."
        found.malformed("archive.damaged", message, offset=max(entry.header_offset, 0))
        fault = Fault("archive.damaged", f"In its archive, the file {error}.")
        return Member(name, entry.file_size, None, fault)
    if entry.create_system == 3 and entry.external_attr >> 28 == _LINK:
        return unread("inspect.skipped", "This is a link. It was not read.")
    return Member(name, entry.file_size, partial(_reader, entry, packed))


def _data_start(source: Source, entry: zipfile.ZipInfo, end: int) -> int:
    """Where the data begins, after a header that must agree with the directory."""
    raw = _raw_name(entry)
    header = source.peek(entry.header_offset, _LOCAL.size + len(raw))
    if len(header) < _LOCAL.size or not header.startswith(b"PK\3\4"):
        raise CorruptError("is not where the directory says")
    _, flags, method, *stated, name_size, extra_size = _LOCAL.unpack_from(header)
    listed = (entry.CRC, entry.compress_size, entry.file_size)
    same_sizes = flags & _SIZES_FOLLOW or all(
        own in (other, _ELSEWHERE) for own, other in zip(stated, listed, strict=True)
    )
    # Some programs spell an accent or a slash one way here, and another way in the directory.
    local = header[_LOCAL.size :].replace(b"\\", b"/")
    same_name = not raw.isascii() or (name_size, local) == (len(raw), raw.replace(b"\\", b"/"))
    if not (same_name and same_sizes and method == entry.compress_type):
        raise CorruptError("has a header that disagrees with the directory")
    start = entry.header_offset + _LOCAL.size + name_size + extra_size
    if start + entry.compress_size > end:
        raise CorruptError("overlaps what follows it")
    return int(start)


def _can_expand(entry: zipfile.ZipInfo, packed: ReadAt) -> bool:
    if entry.compress_type == _LZMA:
        return min(int.from_bytes(packed(5, 4), "little"), entry.file_size) <= _LARGEST_DICTIONARY
    return entry.compress_type in _METHODS


def _reader(entry: zipfile.ZipInfo, packed: ReadAt) -> ReadAt:
    if entry.compress_type == _STORED:
        return packed
    if entry.compress_type != _LZMA:
        decoder = inflater if entry.compress_type == _DEFLATE else bz2.BZ2Decompressor
        return Expansion(packed, decoder).read_at
    # ZIP has four bytes of its own before LZMA's settings, and leaves out the size after them.
    header = packed(4, 5) + b"\xff" * 8

    def with_header(offset: int, length: int) -> bytes:
        return header[offset:] if offset < len(header) else packed(offset - 4, length)

    return Expansion(with_header, partial(lzma.LZMADecompressor, lzma.FORMAT_ALONE)).read_at


def _check_data(entry: zipfile.ZipInfo, read: ReadAt) -> None:
    checksum = size = 0
    # LZMA need not mark its end, so nothing shows whether more would follow.
    most = entry.file_size + (entry.compress_type != _LZMA)
    while size < most and (piece := read(size, min(BLOCK, most - size))):
        checksum, size = zlib.crc32(piece, checksum), size + len(piece)
    if size != entry.file_size:
        raise CorruptError(f"does not have the {entry.file_size:,} bytes that it should")
    if checksum != entry.CRC:
        raise CorruptError("does not match its checksum")
