"""Windows' limit on the length of a path. Wine has none, and an administrator can lift it."""

import errno
import os
import sys
from functools import cache

_FILE, _FOLDER = 260, 248
#: What opens, lists, makes or removes, and how many of its arguments are paths.
_AUDITED = {"open": 1, "os.rename": 2, "os.link": 2, "os.chmod": 1, "os.utime": 1}
_AUDITED |= {f"os.{name}": 1 for name in ("listdir", "scandir", "mkdir", "remove", "rmdir")}
_is_on = False


def enforce(monkeypatch):
    """Until the test ends, a long path without the prefix is not found."""
    if sys.platform != "win32":
        return
    _listen()
    monkeypatch.setattr(sys.modules[__name__], "_is_on", True)
    for name in ("stat", "lstat"):
        monkeypatch.setattr(os, name, _refusing(getattr(os, name)))
    for name in ("exists", "lexists", "isdir", "isfile", "islink"):
        monkeypatch.setattr(os.path, name, _denying(getattr(os.path, name)))


def _is_too_long(path, limit=_FILE):
    if not isinstance(path, str | os.PathLike):
        return False
    whole = os.path.abspath(path)  # noqa: PTH100 (it must not touch the disk)
    return len(whole) >= limit and not whole.startswith("\\\\?\\")


def _refuse(path, limit=_FILE):
    if _is_too_long(path, limit):
        raise OSError(errno.ENOENT, "The system cannot find the path specified", path, 3)


def _refusing(function):
    return lambda path, **options: _refuse(path) or function(path, **options)


def _denying(function):
    return lambda path: not _is_too_long(path) and function(path)


@cache
def _listen():
    def hear(event, arguments):
        for path in arguments[: _AUDITED.get(event, 0) if _is_on else 0]:
            _refuse(path, _FOLDER if event == "os.mkdir" else _FILE)

    sys.addaudithook(hear)
