"""Atomic writes, and locks that end with their process."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ndnp.errors import NdnpError

#: The ending of a file that is still being written. Only a killed run leaves one behind.
UNFINISHED = ".ndnp-tmp"


def write_atomic(path: Path, data: bytes, mode: int = 0o666) -> None:
    """Replace a file, so that at any moment it is either the old one or the whole new one."""
    temporary = path.with_name(f".{secrets.token_hex(6)}{UNFINISHED}")
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    try:
        with os.fdopen(os.open(temporary, flags, mode), "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(path)
    except OSError as error:
        raise NdnpError(f"Cannot write {path}: {error.strerror or error}.") from error
    finally:
        with suppress(OSError):
            temporary.unlink()


@contextmanager
def locked(lock_file: Path, what: str, wait: float) -> Iterator[None]:
    """Hold a lock of the operating system, waiting for it some seconds at most."""
    from filelock import FileLock, Timeout

    lock = FileLock(lock_file, timeout=wait)
    try:
        lock.acquire()
    except Timeout:
        raise NdnpError(f"Another ndnp run is writing {what}. Try again when it ends.") from None
    except OSError as error:
        raise NdnpError(f"Cannot write {what}: {error.strerror or error}.") from error
    try:
        yield
    finally:
        lock.release()
