"""Paths as documents write them, and the names of signed copies."""

import posixpath
import re
from pathlib import Path

from ndnp.files.windows import resolved
from ndnp.findings import Fault, FaultError

_ABSOLUTE = re.compile(r"[/\\]|[A-Za-z][A-Za-z0-9+.-]*:")


def signed_name(path: str) -> str:
    stem, extension = posixpath.splitext(path)
    return f"{stem}_1{extension}"


def source_name(path: str) -> str:
    """The name that a signed copy was made from; any other name is returned as it is."""
    stem, extension = posixpath.splitext(path)
    return stem.removesuffix("_1") + extension


def beside(holder: str, relative: str) -> str:
    """Turn a path relative to a document into one relative to the root."""
    folder = "" if relative.startswith("/") else holder[: holder.rfind("/") + 1]
    return posixpath.normpath(folder + relative)


def seen_from(holder: str, path: str) -> str:
    """The reverse of `beside`."""
    folder = posixpath.dirname(holder)
    if path.startswith(f"{folder}/"):
        return path[len(folder) + 1 :]
    return posixpath.relpath(f"/{path}", f"/{folder}")


def follow(
    holder: str, written: str, line: int | None, root: Path | None = None
) -> tuple[str | None, Fault | None]:
    """Where a reference leads, and what is wrong with the way it is written.

    Given the `root`, a path that leaves it and comes back in is followed.
    """
    text = written.strip()
    if not text:
        return None, Fault("path.empty", "A file reference holds no path.", line)
    if _ABSOLUTE.match(text):
        message = f"“{text}” is an absolute path or a URL, which leads outside the batch."
        return None, Fault("path.outside", message, line, expected="a relative path", found=text)
    forward = text.replace("\\", "/")
    path = beside(holder, forward)
    if path == ".." or path.startswith("../"):
        above = f"/{'/'.join(root.parts[1:])}" if root else ""
        if above and (whole := posixpath.normpath(f"{above}/{path}")).startswith(f"{above}/"):
            direct = whole[len(above) + 1 :]
            message = f"“{text}” leaves the batch's folder, and comes back into it by name."
            return direct, Fault("path.roundabout", message, line, expected=direct, found=text)
        message = f"“{text}” leads outside the batch."
        return None, Fault("path.outside", message, line, expected="a path inside it", found=text)
    if forward != text:
        message = f"“{text}” is written with backslashes, which only Windows reads as folders."
        return path, Fault("path.backslash", message, line, expected=forward, found=text)
    return path, None


def inside(root: Path, path: str) -> Path:
    """The file that a path names once links are followed, provided that it is under the root."""
    try:
        real = resolved(root / path)
    except (OSError, RuntimeError, ValueError) as error:
        fault = Fault("file.unreadable", "This is a link that loops, or a name that is unusable.")
        raise FaultError(fault) from error
    if not real.is_relative_to(resolved(root)):
        raise FaultError(Fault("path.outside", "This is a link to a place outside the batch."))
    return real
