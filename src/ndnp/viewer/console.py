"""Running with no console, as from the Start menu, where Python has no streams to write to."""

import os
import sys
from contextlib import suppress

from ndnp.files.settings import home

_WARNING_ICON = 0x30


def stand_in() -> bool:
    """Give libraries streams to write to, and say whether the console is absent.

    Errors go to `viewer.log`. Standard output goes nowhere, since it would carry the token.
    """
    is_absent = sys.stderr is None
    if sys.stderr is None:
        with suppress(OSError):
            home().mkdir(mode=0o700, parents=True, exist_ok=True)
            log = home() / "viewer.log"
            sys.stderr = log.open("w", 1, encoding="utf-8", errors="backslashreplace")
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
    return is_absent


def alert(message: str) -> None:
    """Tell of what keeps the page from opening, and so cannot be told there."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, message, "ndnp", _WARNING_ICON)
