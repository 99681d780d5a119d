"""Windows' ways with files: long paths, files that another program holds, and shares that drop."""

import errno
import os
import sys
import time
from collections.abc import Callable, Generator
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, TypeVar

T = TypeVar("T")
if TYPE_CHECKING:
    _NativePath = Path
else:
    _NativePath = type(Path())

IS_WINDOWS = sys.platform == "win32"
HELD = "If Excel, a viewer or a virus scanner has it open, close that program or wait for it."
#: Windows refuses a folder's path from 248 characters on, unless it has the prefix.
_LONG = 240
_PREFIX = "\\\\?\\"
#: The seconds between tries. A virus scanner lets go of a file within a moment.
_PAUSES = (0.05, 0.1, 0.25, 0.5, 1, 2)
#: After this many files in a row were refused for good, the cause is not one that passes.
_PATIENCE = 3
#: Windows' codes for a drive or share that is not there, some of which Python takes for ENOENT.
_NO_DRIVE = {15, 21, 51, 53, 55, 59, 64, 67, 121, 433, 1167, 1231}
_NO_SHARE = {errno.ESTALE, errno.EHOSTDOWN, errno.EHOSTUNREACH, errno.ENOTCONN, errno.ENODEV}

_refused_in_a_row = 0


def reachable(path: Path, always: bool = False) -> Path:
    """The form in which the system takes a path of any length. `always` serves what is below it."""
    if not IS_WINDOWS:
        return path
    whole = os.path.abspath(path)  # noqa: PTH100 (links must stay as they are)
    return Path(extended(whole)) if always or len(whole) >= _LONG else path


def extended(whole: str) -> str:
    if whole.startswith((_PREFIX, "\\\\.\\")):
        return whole
    return f"{_PREFIX}UNC{whole[1:]}" if whole.startswith("\\\\") else _PREFIX + whole


def resolved(path: Path) -> Path:
    """With links followed. It is written in the ordinary way, yet opens however long it is."""
    if not IS_WINDOWS:
        return path.resolve()
    real = os.path.realpath(reachable(path))
    if real.startswith(f"{_PREFIX}UNC\\"):
        return _LongPath("\\" + real[len(_PREFIX) + 3 :])
    return _LongPath(real[len(_PREFIX) :] if real[:4] + real[5:6] == f"{_PREFIX}:" else real)


def any_length(path: str | os.PathLike[str]) -> Path:
    """A path as it was written, which opens however long it is. So do those made from it."""
    return _LongPath(path) if IS_WINDOWS else Path(path)


def as_written(path: str | os.PathLike[str]) -> str:
    return str(path) if isinstance(path, Path) else os.fspath(path)


class _LongPath(_NativePath):
    """People are shown the ordinary form, and the system is given the one with the prefix."""

    def __fspath__(self) -> str:
        return os.fspath(reachable(Path(str(self))))

    def resolve(self, strict: bool = False) -> Self:
        if strict:
            self.stat()
        return type(self)(str(resolved(self)))

    def iterdir(self) -> Generator[Self, None, None]:
        return (self / name for name in os.listdir(self))  # noqa: PTH208 (it would not ask us)

    def glob(self, pattern: str, **options: Any) -> Generator[Self, None, None]:
        top = reachable(self, always=True)
        return (self / found.relative_to(top) for found in top.glob(pattern, **options))


def is_there(path: Path) -> bool:
    return os.path.lexists(reachable(path))


def patiently(action: Callable[[], T]) -> T:
    """Try again for a few seconds while Windows says that a file is another program's."""
    global _refused_in_a_row
    for pause in (*(_PAUSES if IS_WINDOWS and _refused_in_a_row < _PATIENCE else ()), None):
        try:
            result = action()
        except PermissionError:
            if pause is None:
                _refused_in_a_row += 1
                raise
            time.sleep(pause)
        else:
            break
    _refused_in_a_row = 0
    return result


def is_out_of_reach(error: OSError) -> bool:
    return getattr(error, "winerror", None) in _NO_DRIVE or error.errno in _NO_SHARE


def cause_of(error: OSError) -> str:
    """An error as the end of a message, with advice where there is any."""
    if is_out_of_reach(error):
        return "its drive or network share cannot be reached. Connect it, and try again."
    cause = f"{(error.strerror or str(error)).rstrip('.')}."
    return f"{cause} {HELD}" if IS_WINDOWS and isinstance(error, PermissionError) else cause
