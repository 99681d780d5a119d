"""The drives and folders that the chooser offers. It never names a file."""

import getpass
import os
import string
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import platformdirs

from ndnp.batch import names
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError
from ndnp.files.windows import reachable

_NO_ERROR_DIALOG = 1
_REMOTE_DRIVE = 4


@dataclass(frozen=True, slots=True)
class Place:
    name: str
    path: Path


def drives() -> list[Place]:
    if lettered := _lettered_drives():
        return lettered
    mounts = [Path("/Volumes"), Path("/mnt")]
    with suppress(OSError, KeyError):
        mounts += (Path(base, getpass.getuser()) for base in ("/media", "/run/media"))
    found = [Place(name, mount / name) for mount in mounts for name in Tree(mount).folders("")]
    return [*found, Place("This computer", Path("/"))]


def own_folders() -> list[Place]:
    places = [
        Place("Home", Path.home()),
        Place("Desktop", platformdirs.user_desktop_path()),
        Place("Documents", platformdirs.user_documents_path()),
        Place("Downloads", platformdirs.user_downloads_path()),
    ]
    return [place for place in places if is_folder(place.path)]


def typed_path(text: str) -> Path:
    """Explorer's "Copy as path" puts quotation marks around it, and "E:" means the drive."""
    text = text.strip().strip('"')
    if not text or "\0" in text:
        raise NdnpError("Type the path of a folder, or choose one.")
    text += os.sep if sys.platform == "win32" and text.endswith(":") else ""
    return Path(os.path.abspath(os.path.expanduser(text)))  # noqa: PTH100, PTH111 (neither raises)


def is_folder(path: Path) -> bool:
    return os.path.isdir(reachable(path))  # noqa: PTH112 (it never raises)


def require_folder(path: Path) -> None:
    if not is_folder(path):
        advice = "If it is on a drive or a network share, connect that and try again."
        raise NdnpError(f"{path}: There is no such folder. {advice}")


def subfolders(folder: Path) -> list[Place]:
    require_folder(folder)
    tree = Tree(folder)
    if fault := tree.fault(""):
        raise NdnpError(f"{folder}: {fault.message}")
    found = [
        Place(name, folder / name)
        for name, kind in tree.entries("").items()
        if not name.startswith(".") and not names.is_system_folder(name)
        if kind == "folder" or (kind == "link" and is_folder(folder / name))
    ]
    return sorted(found, key=lambda place: place.name.casefold())


def looks_like_a_batch(folder: Path) -> bool:
    """A hint from names alone, quick enough for every row of a list."""
    tree = Tree(folder)
    inner = tree.entries("data") if tree.entries("").get("data") == "folder" else {}
    return any(map(names.is_batch_file, (*tree.entries(""), *inner)))


def _lettered_drives() -> list[Place]:
    if sys.platform != "win32":
        return []
    import ctypes

    kernel, places = ctypes.windll.kernel32, []
    # Else an empty card reader asks, in a dialog, for a disk.
    kernel.SetThreadErrorMode(_NO_ERROR_DIALOG, None)
    present = kernel.GetLogicalDrives()
    for number, letter in enumerate(string.ascii_uppercase):
        root, label = f"{letter}:\\", ctypes.create_unicode_buffer(261)
        if not present >> number & 1:
            continue
        # A share that has dropped would take half a minute to tell its label.
        if kernel.GetDriveTypeW(root) == _REMOTE_DRIVE:
            places.append(Place(f"Network drive ({letter}:)", Path(root)))
        elif kernel.GetVolumeInformationW(root, label, len(label), None, None, None, None, 0):
            places.append(Place(f"{label.value or 'Drive'} ({letter}:)", Path(root)))
    return places
