"""Taking the digests of many files, each in one read."""

from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

from ndnp.files.digests import Digests, take_digests
from ndnp.findings import Fault
from ndnp.work.runner import Crash, Flow, Task

#: A task takes files until it has this many bytes, so that small ones do not each cost a task.
_TASK_BYTES = 32_000_000
_TASK_FILES = 64

#: A file's size and digests, or why there are none.
Taken = tuple[int, Digests] | Fault


def hash_files(
    root: Path, wanted: Mapping[str, Collection[str]], sizes: Mapping[str, int]
) -> Flow[dict[str, Taken]]:
    """`wanted` gives the algorithms for each file on disk."""
    groups = list(_groups(wanted, sizes))
    results = yield [
        Task(take_digests, (root, [(disk, wanted[disk]) for disk in group]), group[0], size)
        for group, size in groups
    ]
    return {
        disk: result.fault if isinstance(result, Crash) else result[index]
        for (group, _), result in zip(groups, results, strict=True)
        for index, disk in enumerate(group)
    }


def _groups(files: Collection[str], sizes: Mapping[str, int]) -> Iterator[tuple[list[str], int]]:
    group: list[str] = []
    total = 0
    for disk in files:
        group.append(disk)
        total += sizes.get(disk, 0)
        if total >= _TASK_BYTES or len(group) == _TASK_FILES:
            yield group, total
            group, total = [], 0
    if group:
        yield group, total
