"""Run by the installer: `user_path.py add FOLDER` or `remove FOLDER` edits the user's own PATH.

NSIS cannot do this itself, as it would cut off a PATH of over 1,023 characters.
"""

import sys
import winreg


def edit(action: str, folder: str) -> None:
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            before, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            before, kind = "", winreg.REG_EXPAND_SZ
        entries = before.split(";") if before else []
        kept = [each for each in entries if each.rstrip("\\").lower() != folder.lower()]
        if action == "add":
            kept = entries if kept != entries else [*entries, folder]
        if kept:
            winreg.SetValueEx(key, "Path", 0, kind, ";".join(kept))
        elif entries:
            winreg.DeleteValue(key, "Path")


if __name__ == "__main__":
    edit(*sys.argv[1:])
