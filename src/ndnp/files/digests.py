"""Opening the files of a batch, and taking their digests. No format is parsed."""

import os
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ndnp.errors import OutOfReach
from ndnp.files.source import Source
from ndnp.files.turns import reader
from ndnp.files.windows import reachable
from ndnp.findings import Fault, FaultError

#: A hex digest for each hashlib name.
Digests = dict[str, str]


@contextmanager
def open_file(root: Path, disk: str, allow_empty: bool = True) -> Iterator[Source]:
    try:
        source = Source.open(root / disk)
    except FaultError:
        require_reach(root)
        raise
    with source:
        if not (source.size or allow_empty):
            raise FaultError(Fault("file.empty", "The file is empty.", found="0 bytes"))
        yield source


def require_reach(root: Path) -> None:
    """When a whole drive has gone, its files are not each to be called missing."""
    if not os.path.isdir(reachable(root)):  # noqa: PTH112 (it never raises)
        raise OutOfReach(
            f"{root} cannot be reached any more. Connect its drive or network share, and try "
            "again. On a cluster, every worker must see it under that same path."
        ) from None


def take_digests(
    root: Path, files: Sequence[tuple[str, Collection[str]]]
) -> list[tuple[int, Digests] | Fault]:
    """The size and digests of each (path, algorithms), or why there are none."""
    results: list[tuple[int, Digests] | Fault] = []
    with reader().keeping_the_turn():
        for disk, algorithms in files:
            try:
                with open_file(root, disk) as source:
                    results.append((source.size, source.digests(algorithms)))
            except FaultError as error:
                results.append(error.fault)
    return results
