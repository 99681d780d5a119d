"""Whether a file that should be its owner's alone can be kept so where it lies."""

import os
import stat
import sys
from pathlib import Path

from ndnp.files.windows import resolved

_FILE_PERSISTENT_ACLS = 8


def is_open_to_all(path: Path) -> bool:
    """True on a drive that has no permissions, such as exFAT, or where they let others read."""
    if sys.platform == "win32":
        import ctypes

        volume, flags = ctypes.create_unicode_buffer(1024), ctypes.c_ulong()
        kernel = ctypes.windll.kernel32
        known = kernel.GetVolumePathNameW(os.fspath(resolved(path)), volume, len(volume))
        known = known and kernel.GetVolumeInformationW(
            volume, None, 0, None, None, ctypes.byref(flags), None, 0
        )
        return bool(known and not flags.value & _FILE_PERSISTENT_ACLS)
    try:
        return bool(path.stat().st_mode & (stat.S_IRGRP | stat.S_IROTH))
    except OSError:
        return False
