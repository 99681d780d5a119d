"""The text files of a BagIt bag: its declaration, its manifests and bag-info.txt."""

import codecs
import hashlib
import posixpath
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePath, PureWindowsPath
from typing import Self

from ndnp import limits
from ndnp.batch.paths import inside
from ndnp.errors import NdnpError
from ndnp.files.source import read_file
from ndnp.files.windows import reachable
from ndnp.files.writing import write_atomic
from ndnp.findings import Fault, FaultError

DECLARATION, INFO = "bagit.txt", "bag-info.txt"
NO_MANIFEST = Fault("bag.manifest", "The bag has no payload manifest, such as manifest-sha256.txt.")

#: A hex digest for each hashlib name.
Digests = dict[str, str]

_LINE_END = re.compile(r"\r\n|\r|\n")
_DECLARED = re.compile(
    rb"BagIt-Version: [0-9]+\.[0-9]+(\r\n|\r|\n)Tag-File-Character-Encoding: [\w.:-]+[\r\n]*",
    re.IGNORECASE,
)
_DECLARE = (
    "Save it as UTF-8 with no byte order mark. It must hold just its two lines, each with one "
    "space after the colon and no other."
)
_ENTRY = re.compile(r"[ \t]*([0-9A-Fa-f]+)[ \t]+\*?([^\0]+)")
#: By the way a manifest's name spells them. SHAKE has no fixed length.
_ALGORITHMS = {
    name.replace("_", ""): name for name in hashlib.algorithms_guaranteed if "shake" not in name
}


@dataclass(slots=True)
class Manifest:
    name: str
    #: Empty if it is unknown; `faults` then says so.
    algorithm: str
    entries: dict[str, str] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)


def manifest_names(folder: Path, kind: str) -> dict[str, str]:
    """Each "manifest" or "tagmanifest" of a bag, with its hashlib name, or "" if it has none."""
    return _manifests_among(reachable(folder, always=True).glob(f"{kind}-*.txt"), kind)


def _manifests_among(paths: Iterable[PurePath], kind: str) -> dict[str, str]:
    return {
        path.name: _ALGORITHMS.get(re.sub("[-_]", "", path.stem.removeprefix(kind).lower()), "")
        for path in sorted(paths)
    }


@dataclass(frozen=True, slots=True)
class TagFiles:
    """Reads and writes tag files as the bag's declaration says they are written."""

    folder: Path
    encoding: str = "utf-8"
    #: From BagIt 1.0 on, a `%` in a path is written `%25`.
    escapes_percent: bool = False
    #: The files of a bag that lies in an archive, and so not in `folder`.
    packed: Mapping[str, bytes] | None = None

    @classmethod
    def open(cls, folder: Path, packed: Mapping[str, bytes] | None = None) -> Self:
        text = cls(folder, packed=packed).read(DECLARATION)
        version = re.search(r"BagIt-Version *: *([01])\.[0-9]+", text, re.IGNORECASE)
        encoding = re.search(r"Tag-File-Character-Encoding *: *([\w.:-]+)", text, re.IGNORECASE)
        if not (version and encoding):
            lacking = "Tag-File-Character-Encoding" if version else "BagIt-Version of 0.x or 1.x"
            raise FaultError(Fault("bag.declaration", f"The declaration gives no {lacking}."))
        try:
            "data".encode(encoding[1], "surrogateescape")
        except (LookupError, ValueError):
            message = f"The declared encoding, {encoding[1]}, is not a known one."
            raise FaultError(Fault("bag.declaration", message, found=encoding[1])) from None
        return cls(folder, codecs.lookup(encoding[1]).name, version[1] == "1", packed)

    def flaws(self) -> Iterator[tuple[str, Fault]]:
        """What is read here with good will, but other BagIt programs refuse."""
        with suppress(FaultError):
            data = self._bytes(DECLARATION)
            if not _DECLARED.fullmatch(data):
                has_mark = data.startswith(codecs.BOM_UTF8)
                flaw = "begins with a byte order mark" if has_mark else "has stray spaces or text"
                yield DECLARATION, Fault("bag.declaration", f"The file {flaw}.", fix=_DECLARE)
        with suppress(FaultError):
            if undecoded := re.search("[\udc80-\udcff]", text := self.read(INFO)):
                name, line = self.encoding.upper(), len(_LINE_END.split(text[: undecoded.start()]))
                message = f"The file is not in {name}, as {DECLARATION} declares."
                yield INFO, Fault("bag.declaration", message, line, fix=f"Save it as {name}.")

    def read(self, name: str) -> str:
        data = self._bytes(name)
        try:
            # Names that are not UTF-8 then read as they do from the file system.
            return data.decode(self.encoding, "surrogateescape").removeprefix("\ufeff")
        except ValueError:
            message = f"The file is not in {self.encoding.upper()}, as {DECLARATION} declares."
            raise FaultError(Fault("bag.declaration", message)) from None

    def write(self, name: str, text: str) -> None:
        """Replace a tag file, unless it holds that text already."""
        with suppress(FaultError):
            if self.read(name) == text:
                return
        write_atomic(self.folder / name, self.encoded(name, text))

    def encoded(self, name: str, text: str) -> bytes:
        try:
            return text.encode(self.encoding, "surrogateescape")
        except ValueError as error:
            message = f"Cannot write {self.folder / name}: a name does not fit {self.encoding}."
            raise NdnpError(message) from error

    def relisted(
        self, name: str, change: Callable[[str, str], tuple[str, str]], added: Mapping[str, str]
    ) -> str:
        """A manifest's text, laid out as it is. `change` takes and gives a path and its digest."""

        def line(match: re.Match[str]) -> str:
            entry = _ENTRY.fullmatch(match[0])
            if entry is None:
                return match[0]
            old = self._unescape(entry[2]), entry[1].lower()
            if (new := change(*old)) == old:
                return match[0]
            return new[1] + match[0][entry.end(1) : entry.start(2)] + self._escape(new[0])

        text = re.sub(r"[^\r\n]+", line, self.read(name))
        end = (_LINE_END.search(text) or "\n")[0]
        text += end if added and text and not text.endswith(end) else ""
        return text + "".join(f"{hex_}  {self._escape(path)}{end}" for path, hex_ in added.items())

    def manifests(self, kind: str) -> list[Manifest]:
        if self.packed is None:
            names = manifest_names(self.folder, kind)
        else:
            alike = filter(re.compile(rf"{kind}-[\w-]*\.txt").fullmatch, self.packed)
            names = _manifests_among(map(PurePath, alike), kind)
        found = [Manifest(*named) for named in names.items()]
        for manifest in found:
            try:
                self._read_entries(manifest, payload=kind == "manifest")
            except FaultError as error:
                manifest.faults.append(error.fault)
        return found

    def write_manifest(self, name: str, entries: Mapping[str, str]) -> None:
        lines = (f"{digest}  {self._escape(path)}\n" for path, digest in entries.items())
        self.write(name, "".join(lines))

    def _bytes(self, name: str) -> bytes:
        if self.packed is None:
            return read_file(inside(self.folder, name), limits.MANIFEST_BYTES)
        if (data := self.packed.get(name)) is None:
            raise FaultError(Fault("file.missing", "The file is missing."))
        return data

    def _read_entries(self, manifest: Manifest, payload: bool) -> None:
        if not manifest.algorithm:
            raise FaultError(Fault("bag.manifest", "The manifest's algorithm is not a known one."))
        digits = 2 * hashlib.new(manifest.algorithm, usedforsecurity=False).digest_size
        for number, line in enumerate(_LINE_END.split(self.read(manifest.name)), 1):
            if not line.strip() or line.startswith("#"):
                continue
            entry = _ENTRY.fullmatch(line)
            if not entry or len(entry[1]) != digits:
                rule, flaw = "bag.manifest", f"is not a digest of {digits} digits and a path"
            elif not _is_safe(path := self._unescape(entry[2]), payload):
                rule, flaw = "bag.path", f"names a file outside {'data/' if payload else 'the bag'}"
            elif manifest.entries.setdefault(path, entry[1].lower()) != entry[1].lower():
                rule, flaw = "bag.manifest", f"gives {path} a second, different digest"
            else:
                continue
            if len(manifest.faults) < limits.REPEATS:
                message = f"Line {number} {flaw}."
                manifest.faults.append(Fault(rule, message, line=number, found=line[:300]))

    def _escape(self, path: str) -> str:
        path = path.replace("%", "%25") if self.escapes_percent else path
        return path.replace("\r", "%0D").replace("\n", "%0A")

    def _unescape(self, path: str) -> str:
        escapes = "%(0[AaDd]|25)" if self.escapes_percent else "%(0[AaDd])"
        return posixpath.normpath(re.sub(escapes, lambda code: chr(int(code[1], 16)), path))


def _is_safe(path: str, payload: bool) -> bool:
    """Judged as Windows would read the path, which is the stricter way."""
    parsed = PureWindowsPath(path)
    if parsed.anchor or ".." in parsed.parts:
        return False
    return path.startswith("data/") or not payload
