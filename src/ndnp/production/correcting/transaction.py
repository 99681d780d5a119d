"""Changing many files at once, so that a run that is cut short anywhere can be taken back.

Nothing is ever written over. New content is first staged in a work folder on the same drive. The
rest is renaming, in two rounds: all that leaves its place goes into a slot of the work folder, and
then all that has a new place comes out. A journal lists both rounds, and its name says which one
is under way. So whether a slot exists tells whether its rename was done.
"""

import json
import os
import posixpath
import stat
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ndnp.batch.locate import undo_command
from ndnp.errors import NdnpError
from ndnp.files.windows import cause_of, is_there, patiently, reachable
from ndnp.files.writing import CORRECTING, JOURNALS, write_atomic

_TAKING, _PUTTING = JOURNALS
_ABOUT, _DONE = "about.json", "done.json"
_TRIES = 8
_READ_ME = (
    b"ndnp correct is at work here, or was cut short. DO NOT DELETE THIS FOLDER:\r\n"
    b"it may hold files of the batch. To put them back, run: ndnp correct BATCH --undo\r\n"
)


@dataclass(frozen=True, slots=True)
class Step:
    """A file or folder that is made, replaced, moved or removed. Paths start from the root."""

    old: str | None
    new: str | None
    #: The slot that holds its new content, if it has any.
    staged: str | None = None


class Transaction:
    def __init__(self, root: Path) -> None:
        self.root, self.folder = root, root / CORRECTING

    def begin(self, about: dict[str, str]) -> None:
        """`about` is handed to whoever finds this transaction unfinished."""
        try:
            reachable(self.folder).mkdir()
        except OSError as error:
            raise NdnpError(f"Cannot write in {self.root}: {cause_of(error)}") from error
        write_atomic(self.folder / _ABOUT, json.dumps(about).encode())
        write_atomic(self.folder / "READ ME.txt", _READ_ME)

    def commit(self, steps: Sequence[Step]) -> None:
        """Raises `OSError`; the caller then calls `take_back`."""
        takes, puts = [], []
        for number, step in enumerate(steps):
            is_moved = step.old and step.new and not step.staged
            slot = f"{'moved' if is_moved else 'old'}-{number}"
            if step.old is None and step.staged is None:
                reachable(self.folder / (slot := f"folder-{number}")).mkdir()
            takes += [(step.old, slot)] if step.old else []
            puts += [(step.new, step.staged or slot)] if step.new else []
        takes.sort(key=lambda each: -each[0].count("/"))
        puts.sort(key=lambda each: each[0].count("/"))
        write_atomic(self.folder / _TAKING, json.dumps({"takes": takes, "puts": puts}).encode())
        self._flush([])
        for path, slot in takes:
            # A folder goes only if it has been emptied.
            if slot.startswith("moved") or not _has_entries(self.root / path):
                _rename(self.root / path, self.folder / slot)
        self._mark(_TAKING, _PUTTING, takes)
        for path, slot in puts:
            _rename(self.folder / slot, self.root / path)
        self._mark(_PUTTING, _DONE, puts)

    @property
    def about(self) -> dict[str, str]:
        with suppress(OSError, ValueError):
            return dict(json.loads(reachable(self.folder / _ABOUT).read_bytes()))
        return {}

    @property
    def is_done(self) -> bool:
        return is_there(self.folder / _DONE)

    def take_back(self) -> None:
        """Put every file where it was, unless the commit was whole. It can be run again."""
        try:
            if is_there(self.folder / _PUTTING):
                puts = self._journal(_PUTTING, "puts")
                for path, slot in reversed(puts):
                    if not is_there(self.folder / slot) and is_there(self.root / path):
                        _rename(self.root / path, self.folder / slot)
                self._mark(_PUTTING, _TAKING, puts)
            if is_there(self.folder / _TAKING):
                takes = self._journal(_TAKING, "takes")
                for path, slot in reversed(takes):
                    if is_there(self.folder / slot):
                        _rename(self.folder / slot, self.root / path)
                self._flush(takes)
                reachable(self.folder / _TAKING).unlink()
        except OSError as error:
            raise NdnpError(
                f"The files of {self.root} could not all be put back: {error.filename}: "
                f"{cause_of(error)} None is lost, so long as you keep the folder {CORRECTING}. "
                f"Mend the cause, and run: {undo_command(self.root)}"
            ) from error

    def clear(self) -> None:
        """Remove the work folder, once there is no journal. It then holds nothing of the batch."""
        folder = reachable(self.folder, always=True)
        for attempt in range(_TRIES):
            # After a failure, a worker may still be staging a file.
            time.sleep(0.02 * attempt)
            if not is_there(folder):
                return
            self._empty(folder)

    @staticmethod
    def _empty(folder: Path) -> None:
        with suppress(OSError):
            for path in sorted(folder.iterdir(), key=lambda p: (p.name == _DONE, p.name == _ABOUT)):
                if path.is_dir():
                    path.rmdir()
                elif not path.name.startswith("moved"):
                    _remove(path)
            folder.rmdir()

    def _journal(self, name: str, part: str) -> list[tuple[str, str]]:
        try:
            journal: Any = json.loads(reachable(self.folder / name).read_bytes())
            pairs = [(str(path), str(slot)) for path, slot in journal[part]]
        except (ValueError, LookupError, TypeError) as error:
            raise NdnpError(f"{self.folder / name}: This journal is damaged.") from error
        # A drive may come from anyone, with a journal already on it.
        for path, slot in pairs:
            for base, file in ((self.root, self.root / path), (self.folder, self.folder / slot)):
                if file.name == ".." or not file.parent.resolve().is_relative_to(base.resolve()):
                    raise NdnpError(f"{self.folder / name}: It names a file outside the batch.")
        return pairs

    def _mark(self, old: str, new: str, renamed: list[tuple[str, str]]) -> None:
        """A rename needs no room on the disk."""
        self._flush(renamed)
        _rename(self.folder / old, self.folder / new)
        self._flush([])

    def _flush(self, renamed: list[tuple[str, str]]) -> None:
        """So that a drive that is pulled out has the renames in order. Windows has no such call."""
        for folder in {*(posixpath.dirname(path) for path, _ in renamed), "", CORRECTING}:
            with suppress(OSError):
                descriptor = os.open(self.root / folder, os.O_RDONLY)
                try:
                    os.fsync(descriptor)
                finally:
                    os.close(descriptor)


def stage(slot: Path, data: bytes, like: Path | None, modified: int | None = None) -> None:
    """Write new content into the work folder, with the permissions of the file it replaces."""
    slot = reachable(slot)
    try:
        with slot.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
    except OSError as error:
        raise NdnpError(f"Cannot write in {slot.parents[1]}: {cause_of(error)}") from error
    with suppress(OSError):  # Not every drive keeps these.
        if modified is not None:
            os.utime(slot, ns=(modified, modified))
        if like:
            was = reachable(like).stat()
            slot.chmod(stat.S_IMODE(was.st_mode))
            if hasattr(os, "chown"):
                os.chown(slot, was.st_uid if os.geteuid() == 0 else -1, was.st_gid)


def _rename(old: Path, new: Path) -> None:
    if is_there(new):
        raise FileExistsError(17, "Another file is in the way", str(new))
    patiently(lambda: reachable(old).rename(reachable(new)))


def _has_entries(path: Path) -> bool:
    return reachable(path).is_dir() and any(reachable(path).iterdir())


def _remove(path: Path) -> None:
    try:
        path.unlink()
    except PermissionError:
        path.chmod(stat.S_IWRITE)  # Windows keeps a file that is read-only.
        patiently(path.unlink)
