"""Opening the files of a batch, and taking their digests. No format is parsed."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError

#: A hex digest for each hashlib name.
Digests = dict[str, str]


@contextmanager
def open_file(root: Path, disk: str, allow_empty: bool = True) -> Iterator[Source]:
    try:
        source = Source.open(root / disk)
    except FaultError:
        if not root.is_dir():
            message = f"A worker cannot see {root}. Is the drive there, under that same path?"
            raise NdnpError(message) from None
        raise
    with source:
        if not (source.size or allow_empty):
            raise FaultError(Fault("file.empty", "The file is empty.", found="0 bytes"))
        yield source


def take_digests(
    root: Path, files: Sequence[tuple[str, Collection[str]]]
) -> list[tuple[int, Digests] | Fault]:
    """The size and digests of each (path, algorithms), or why there are none."""
    results: list[tuple[int, Digests] | Fault] = []
    for disk, algorithms in files:
        try:
            with open_file(root, disk) as source:
                results.append((source.size, source.digests(algorithms)))
        except FaultError as error:
            results.append(error.fault)
    return results
