"""The command line as someone on Windows means it."""

import glob
import os
import re
import sys


def arguments() -> list[str]:
    if sys.platform != "win32":
        return sys.argv[1:]
    import ctypes

    line = ctypes.windll.kernel32.GetCommandLineW
    line.restype = ctypes.c_wchar_p
    return [path for word in mend_quotes(sys.argv[1:], line()) for path in expand(word)]


def mend_quotes(words: list[str], line: str) -> list[str]:
    r"""Windows reads the end of "E:\batch\" as a quotation mark, and runs on into what follows."""
    broken = [
        n for n, word in enumerate(words) if '"' in word and _is_folder(word.partition('"')[0])
    ]
    start = line.find('"' + words[broken[0]].partition('"')[0] + '\\"') if broken else -1
    if start < 0:
        return words
    rest = re.findall(r'(?:"[^"]*"?|[^\s"])+', line[start:])
    return words[: broken[0]] + [word.replace('"', "") for word in rest]


def expand(word: str) -> list[str]:
    """No shell does this on Windows. Square brackets are part of a name there, never a pattern."""
    if os.path.lexists(word):
        return [word]
    word = os.path.expandvars(os.path.expanduser(word))  # noqa: PTH111 (it may be no path)
    pattern = word.replace("[", "[[]")
    return (sorted(glob.glob(pattern)) if re.search(r"[*?]", word) else []) or [word]  # noqa: PTH207


def _is_folder(text: str) -> bool:
    return bool(text) and os.path.isdir(f"{text}{os.sep}")  # noqa: PTH112 (it never raises)
