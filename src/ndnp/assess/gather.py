"""From the PATHs that a user gave to the files under them."""

import os
import posixpath
import stat
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ndnp.batch.paths import inside
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError
from ndnp.files.windows import any_length
from ndnp.findings import Fault, FaultError, Severity


@dataclass(frozen=True, slots=True)
class Item:
    #: Absolute, and free of links but for its last part.
    path: Path
    size: int = 0
    #: Why it is not to be read.
    fault: Fault | None = None


@dataclass(slots=True)
class Gathered:
    items: dict[Path, Item] = field(default_factory=dict)
    #: Each PATH made absolute, with what stands for it in a report.
    roots: dict[Path, str] = field(default_factory=dict)

    def shown(self, path: Path) -> str | None:
        """The path as a report gives it, or None if it is under no PATH."""
        for root in (path, *path.parents):
            if root in self.roots:
                relative = path.relative_to(root).as_posix()
                return posixpath.normpath(posixpath.join(self.roots[root], relative))
        return None


def gather(paths: Sequence[str]) -> Gathered:
    gathered = Gathered()
    for text in paths:
        given, status = any_length(text), _status(text)
        if stat.S_ISDIR(status.st_mode):
            root, alone = given.resolve(), ""
            gathered.items |= {item.path: item for item in _walk(root)}
        else:
            root, alone = given.parent.resolve() / given.name, given.name
            gathered.items[root] = Item(root, status.st_size)
        gathered.roots.setdefault(root, given.as_posix() if len(paths) > 1 else alone)
    return gathered


def _status(text: str) -> os.stat_result:
    try:
        status = os.stat(text and any_length(text))  # noqa: PTH116 (Path would take "" for ".")
    except (OSError, ValueError) as error:
        raise NdnpError(f"Cannot inspect {text}: {getattr(error, 'strerror', error)}.") from error
    if not (stat.S_ISDIR(status.st_mode) or stat.S_ISREG(status.st_mode)):
        raise NdnpError(f"Cannot inspect {text}: it is a pipe, socket or device.")
    return status


def _walk(root: Path) -> Iterator[Item]:
    for relative, fault in Tree(root).walk():
        yield Item(root / relative, fault=fault) if fault else _item(root, relative)


def _item(root: Path, relative: str) -> Item:
    path = root / relative
    try:
        status = inside(root, relative).stat()
    except (FaultError, OSError):
        if not path.is_symlink():
            # Opening it will give the cause.
            return Item(path)
        what = "a link that leads nowhere, or out of the folder"
    else:
        if stat.S_ISREG(status.st_mode):
            return Item(path, status.st_size)
        what = "a link to a folder" if stat.S_ISDIR(status.st_mode) else "a pipe, socket or device"
    message = f"This is {what}. It was not read."
    return Item(path, fault=Fault("inspect.skipped", message, severity=Severity.WARNING))
