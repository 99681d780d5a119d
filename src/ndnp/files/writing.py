"""Atomic writes, and locks that end with their process."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.files.windows import cause_of, is_there, patiently, reachable

#: The ending of a file that is still being written. Only a killed run leaves one behind.
UNFINISHED = ".ndnp-tmp"
#: The lock file of a folder, where the folder itself cannot be locked.
LOCK = ".ndnp-lock"
#: The folder in which a bag is put together.
BAGGING = ".ndnp-bagging"
#: The folder in which a correction is staged, and the journals that it holds while files move.
CORRECTING, JOURNALS = ".ndnp-correcting", ("taking.json", "putting.json")
#: How many folders lie between a batch and its METS files, and some room.
_LOCKED_ABOVE = 5


def write_atomic(path: Path, data: bytes | Iterable[bytes], mode: int = 0o666) -> None:
    """Replace a file, so that at any moment it is either the old one or the whole new one."""
    temporary = _beside(path)
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    try:
        with os.fdopen(os.open(temporary, flags, mode), "wb") as file:
            file.writelines([data] if isinstance(data, bytes | bytearray) else data)
            file.flush()
            os.fsync(file.fileno())
        replace_file(temporary, path)
    except OSError as error:
        raise NdnpError(f"Cannot write {path}: {cause_of(error)}") from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def try_writing_beside(path: Path) -> None:
    """Raise `OSError` now if `write_atomic` could not begin later."""
    temporary = _beside(path)
    temporary.touch(exist_ok=False)
    with suppress(OSError):
        temporary.unlink()


def _beside(path: Path) -> Path:
    return reachable(path.with_name(f".{os.urandom(6).hex()}{UNFINISHED}"))


def replace_file(new: Path, path: Path) -> None:
    patiently(lambda: reachable(new).replace(reachable(path)))


def remove_unfinished(folder: Path, below: bool = False) -> None:
    """Remove what a killed run was writing. The caller's lock shows that no run is at it now."""
    for parent, folders, files in os.walk(reachable(folder, always=True)):
        folders[:] = folders if below else []
        for name in files:
            with suppress(OSError):
                if name.startswith(".") and name.endswith(UNFINISHED):
                    Path(parent, name).unlink()


@contextmanager
def locked(lock_file: Path, what: str, wait: float) -> Iterator[None]:
    """Hold a lock of the operating system, waiting for it some seconds at most."""
    from filelock import FileLock, Timeout

    lock = FileLock(reachable(lock_file), timeout=wait)
    try:
        lock.acquire()
    except Timeout:
        raise _busy(what) from None
    except OSError as error:
        raise NdnpError(f"Cannot write {what}: {error.strerror or error}.") from error
    try:
        yield
    finally:
        lock.release()


@contextmanager
def locked_folder(folder: Path) -> Iterator[None]:
    """Keep other runs from writing in a folder, or in one that is above or below it."""
    with ExitStack() as held:
        if not _lock_in_place(folder, held):
            held.enter_context(locked(folder / LOCK, str(folder), wait=0))
            # Each run takes its own lock before it looks for others, so two cannot both go on.
            for other in _lock_files_around(folder):
                with locked(other, str(folder), wait=0):
                    pass
        yield


def _lock_files_around(folder: Path) -> Iterator[Path]:
    above = (parent / LOCK for parent in folder.parents[:_LOCKED_ABOVE])
    yield from filter(is_there, above)
    walk = os.walk(reachable(folder, always=True))
    next(walk, None)
    yield from (Path(parent, LOCK) for parent, _, files in walk if LOCK in files)


def _lock_in_place(folder: Path, held: ExitStack) -> bool:
    """Lock the folder itself, which leaves no file behind. Windows and some shares cannot."""
    if sys.platform == "win32":
        return False
    import fcntl

    wanted = [(above, fcntl.LOCK_SH) for above in folder.parents[:_LOCKED_ABOVE]]
    for path, mode in [*wanted, (folder, fcntl.LOCK_EX)]:
        try:
            descriptor = os.open(path, os.O_RDONLY)
            held.callback(os.close, descriptor)
            fcntl.flock(descriptor, mode | fcntl.LOCK_NB)
        except BlockingIOError:
            raise _busy(str(folder)) from None
        except OSError:
            if path == folder:
                return False
    return True


def _busy(what: str) -> NdnpError:
    return NdnpError(f"Another ndnp run is writing {what}. Try again when it ends.")
