"""TAR: the original form, POSIX's ustar and pax, and GNU's.

tarfile reads each header. The walk is ours, as tarfile takes a damaged header for the end.
"""

import re
import tarfile
from functools import partial

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, Severity
from ndnp.formats import sniff
from ndnp.formats.base import Examination
from ndnp.formats.containers.members import Member, check_name, window
from ndnp.formats.context import Context, beyond_limit
from ndnp.formats.cursor import Cursor, broken, truncated, until_broken

_BLOCK = tarfile.BLOCKSIZE
_PAX = (tarfile.XHDTYPE, tarfile.SOLARIS_XHDTYPE)
#: Entries that say something of the next one, or of the whole archive.
_PREAMBLES = (*_PAX, tarfile.XGLTYPE, tarfile.GNUTYPE_LONGNAME, tarfile.GNUTYPE_LONGLINK)
_WITHOUT_DATA = b"123456"
_RECORD = re.compile(rb"(\d{1,9}) ([^=]+)=")
_SPARSE_FLAG, _MORE_SPARSE_FLAG = 482, 504


def examine(source: Source, context: Context) -> Examination:
    return until_broken(lambda found: _Walk(source, context, found).read())


class _Walk:
    def __init__(self, source: Source, context: Context, found: Examination) -> None:
        self.source, self.allowance, self.found = source, context.allowance, found
        self.members: list[Member] = []
        #: What the entries so far have said of the next file, under the names that pax uses.
        self.pending: dict[bytes, bytes] = {}

    def read(self) -> None:
        source, offset = self.source, 0
        properties = self.found.properties = {"version": None, "members": 0, "expanded_bytes": 0}
        self.found.content = self.members
        while any(block := self._block(offset)):
            entry = self._entry(block, offset)
            magic = {b"ustar\0": "ustar", b"ustar ": "GNU"}.get(block[257:263], "V7")
            properties["version"] = "pax" if entry.type in _PAX else properties["version"] or magic
            start = offset + _BLOCK
            more = entry.type == tarfile.GNUTYPE_SPARSE and block[_SPARSE_FLAG]
            while more:
                more, start = self._block(start)[_MORE_SPARSE_FLAG], start + _BLOCK
            size = self._size(entry, offset)
            if start + size > source.size:
                raise truncated("archive.truncated", source.size, start + size)
            if entry.type in _PREAMBLES:
                self._read_preamble(entry, start)
            else:
                self._add(entry, offset, start, size)
            offset = start + size + -size % _BLOCK
        self._check_end(offset)

    def _block(self, offset: int) -> bytes:
        block = self.source.peek(offset, _BLOCK)
        if len(block) == _BLOCK:
            return block
        if not offset:
            raise broken("archive.structure", sniff.mismatch(block, "tar"), 0)
        raise truncated("archive.truncated", self.source.size, offset + 2 * _BLOCK)

    def _entry(self, block: bytes, offset: int) -> tarfile.TarInfo:
        try:
            return tarfile.TarInfo.frombuf(block, "utf-8", "surrogateescape")
        except tarfile.HeaderError:
            message = "A header does not match its checksum, so data is damaged or lost."
            alien = not offset and sniff.sniff(block) != "tar"
            cause = sniff.mismatch(block, "tar") if alien else message
            raise broken("archive.structure", cause, offset) from None

    def _size(self, entry: tarfile.TarInfo, offset: int) -> int:
        stated = b"" if entry.type in _PREAMBLES else self.pending.get(b"size", b"")
        if entry.size < 0 or (stated and not re.fullmatch(rb"\d{1,20}", stated)):
            raise broken("archive.structure", "A header gives an impossible size.", offset)
        return 0 if entry.type in _WITHOUT_DATA else int(stated or entry.size)

    def _read_preamble(self, entry: tarfile.TarInfo, start: int) -> None:
        if entry.size > limits.MB:
            raise beyond_limit("has a header of more than 1 MB")
        data, at = self.source.peek(start, entry.size), 0
        if entry.type == tarfile.GNUTYPE_LONGNAME:
            self.pending[b"path"] = data.partition(b"\0")[0]
        while entry.type in _PAX and data[at : at + 1].strip(b"\0"):
            record = _RECORD.match(data, at)
            end = at + int(record[1]) if record else 0
            if not record or end <= record.end() or data[end - 1 : end] != b"\n":
                raise broken("archive.structure", "An extended header is damaged.", start + at)
            key = b"sparse" if record[2].startswith(b"GNU.sparse") else record[2]
            if key in (b"path", b"size", b"sparse"):
                self.pending[key] = data[record.end() : end - 1]
            at = end

    def _add(self, entry: tarfile.TarInfo, offset: int, start: int, size: int) -> None:
        pending, self.pending = self.pending, {}
        name = pending.get(b"path", b"").decode(errors="surrogateescape") or entry.name
        self.allowance.count(name)
        check_name(name, self.found, offset)
        if entry.isdir() or entry.type in b"DV":
            return
        self.found.properties["members"] += 1
        self.found.properties["expanded_bytes"] += size
        if entry.isreg() and entry.type != tarfile.GNUTYPE_SPARSE and b"sparse" not in pending:
            self.members.append(Member(name, size, partial(window, self.source, start, size)))
        else:
            message = "This is a link, a device or a sparse file. It was not read."
            fault = Fault("inspect.skipped", message, severity=Severity.WARNING)
            self.members.append(Member(name, size, None, fault))

    def _check_end(self, offset: int) -> None:
        rest = Cursor(self.source, "archive.truncated", offset)
        if not offset and rest.left > tarfile.RECORDSIZE:
            raise broken("archive.structure", sniff.mismatch(bytes(1), "tar"), 0)
        # Old programs fill their last record with whatever was in memory.
        padding = rest.take(min(rest.left, tarfile.RECORDSIZE))
        more = any(padding[_BLOCK : 2 * _BLOCK]) or _has_header(padding)
        if self.pending or more or any(piece.strip(b"\0") for piece in rest.pieces(rest.left)):
            message = "Zeros stand where a header should be. Programs will stop there, too soon."
            raise broken("archive.structure", message, offset)
        if len(padding) < 2 * _BLOCK:
            message = "The archive ends with one empty block, where it should have two."
            self.found.remark("archive.irregular", message, offset=offset)


def _has_header(data: bytes) -> bool:
    return any(data.startswith(b"ustar", at + 257) for at in range(0, len(data), _BLOCK))
