"""What is on disk under a root, listed once and matched by exact name on every platform."""

import os
import posixpath
import stat
import unicodedata
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from urllib.parse import unquote

from ndnp import limits
from ndnp.batch.names import is_system_folder
from ndnp.batch.paths import inside
from ndnp.files.digests import require_reach
from ndnp.files.source import unreadable
from ndnp.files.windows import reachable, resolved
from ndnp.findings import Fault, FaultError

MISSING = Fault("file.missing", "The file is missing.")
_WINDOWS_JUNCTION = 0xA0000003


@dataclass(frozen=True, slots=True)
class Found:
    """The answer to a search. A file under a name in the wrong case has both parts."""

    #: The path to open, relative to the root and free of links; None if there is no such file.
    disk: str | None
    fault: Fault | None = None


@dataclass(frozen=True)
class _Folder:
    #: For each name: "folder", "link" or "file".
    names: dict[str, str]
    fault: Fault | None

    @cached_property
    def folded(self) -> dict[str, str]:
        """The names on disk, by their case-folded form."""
        return {_composed(name).casefold(): name for name in self.names}


class Tree:
    def __init__(self, root: Path) -> None:
        self.root = root
        #: The files and links that a search has led to.
        self.used: set[str] = set()
        #: How many files `size` has looked at, and those of them that only their owner can read.
        self.measured, self.private = 0, set[str]()
        self._folders: dict[str, _Folder] = {}
        #: Folders that a search has reached under their very names, and through no link.
        self._as_written: set[str] = set()

    def find(self, path: str) -> Found:
        parent, _, last = path.rpartition("/")
        if parent in self._as_written and self.entries(parent).get(last) == "file":
            self.used.add(path)
            return Found(path)
        disk, wrong_case = "", False
        for wanted in path.split("/"):
            folder = self._folder(disk)
            name = _match(wanted, folder)
            if name is None:
                return Found(None, folder.fault or MISSING)
            if name != wanted:
                wrong_case |= _composed(name) not in map(_composed, (wanted, unquote(wanted)))
            disk = f"{disk}/{name}" if disk else name
            if folder.names[name] == "link":
                self.used.add(disk)
                try:
                    disk = inside(self.root, disk).relative_to(resolved(self.root)).as_posix()
                except FaultError as error:
                    return Found(None, error.fault)
        self.used.add(disk)
        if disk == path:
            self._as_written.add(parent)
        if wrong_case:
            message = f"On disk the name is “{disk}”: the letter case differs."
            return Found(disk, Fault("file.wrong-case", message, expected=path, found=disk))
        return Found(disk)

    def given(self, name: str) -> Found:
        """The file that a run starts from, whose letter case is for the system to judge."""
        self.used.add(name)
        try:
            inside(self.root, name)
        except FaultError as error:
            return Found(None, error.fault)
        return Found(name)

    def spelt_on_disk(self, name: str) -> str:
        """Of a file that is known to be in the root."""
        return _match(name, self._folder("")) or name

    def size(self, disk: str) -> int:
        """For progress only: a size never stands in for a digest."""
        with suppress(OSError):
            status = reachable(self.root / disk).lstat()
            self.measured += 1
            if not status.st_mode & (stat.S_IRGRP | stat.S_IROTH):
                self.private.add(disk)
            return status.st_size
        return 0

    def entries(self, folder: str) -> dict[str, str]:
        """For each name in a folder, in order: "folder", "link" or "file"."""
        return self._folder(folder).names

    def folders(self, folder: str) -> list[str]:
        """The names of a folder's subfolders, but for those of the operating system."""
        entries = self.entries(folder).items()
        return [name for name, kind in entries if kind == "folder" and not is_system_folder(name)]

    def fault(self, folder: str) -> Fault | None:
        """Why a folder cannot be listed."""
        return self._folder(folder).fault

    def below(self, apart: Collection[str] = (), folder: str = "") -> Iterator[str]:
        """A folder and all those under it. One that joins `apart` meanwhile is not entered."""
        yield folder
        if folder not in apart and folder.count("/") < limits.FOLDER_DEPTH - 1:
            for name in self.folders(folder):
                if (path := posixpath.join(folder, name)) not in apart:
                    yield from self.below(apart, path)

    def walk(
        self, folder: str = "", apart: Collection[str] | None = None
    ) -> Iterator[tuple[str, Fault | None]]:
        """Every file and link, and with a fault every folder that cannot be listed.

        Given `apart`, those folders are left out, and the system's own are named but not entered.
        """
        listed = self._folder(folder)
        if listed.fault:
            yield folder, listed.fault
        for name, kind in listed.names.items():
            path = f"{folder}/{name}" if folder else name
            if kind != "file" and apart and path in apart:
                continue
            if kind != "folder" or (apart is not None and is_system_folder(name)):
                yield path, None
            elif path.count("/") < limits.FOLDER_DEPTH:
                yield from self.walk(path, apart)
            else:
                message = f"Folders are nested more than {limits.FOLDER_DEPTH} deep."
                yield path, Fault("file.too-deep", message)

    def _was_listed(self, path: str) -> bool:
        parent, _, name = path.rpartition("/")
        return parent in self._folders and self._folders[parent].names.get(name) == "folder"

    def _folder(self, path: str) -> _Folder:
        if path not in self._folders:
            names, fault = {}, None
            try:
                with os.scandir(reachable(self.root / path)) as entries:
                    names = dict(sorted((entry.name, _kind(entry)) for entry in entries))
            except OSError as error:
                if path:
                    require_reach(self.root)
                fault = unreadable(error).fault
                if fault == MISSING and self._was_listed(path):
                    fault = Fault("file.unreadable", "The folder has gone during the run.")
                fault = replace(
                    fault, message=fault.message.replace("file cannot", "folder cannot")
                )
            self._folders[path] = _Folder(names, fault)
        return self._folders[path]


def _kind(entry: os.DirEntry[str]) -> str:
    if entry.is_symlink():
        return "link"
    if not entry.is_dir():
        return "file"
    tag = getattr(entry.stat(), "st_reparse_tag", 0) if os.name == "nt" else 0
    return "link" if tag == _WINDOWS_JUNCTION else "folder"


def _composed(name: str) -> str:
    # macOS stores an accented letter as two characters.
    return unicodedata.normalize("NFC", name)


def _match(wanted: str, folder: _Folder) -> str | None:
    if wanted in folder.names:
        return wanted
    # A reference is a URL, so a space may be written %20.
    for spelling in (wanted, unquote(wanted)):
        if name := folder.folded.get(_composed(spelling).casefold()):
            return name
    return None
