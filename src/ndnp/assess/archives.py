"""The members of one archive by their paths, and what the bags among them promise."""

import posixpath
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate

from ndnp import limits
from ndnp.assess.integrity import Integrity, compare
from ndnp.batch.bag import read_packed_bag
from ndnp.batch.tagfiles import DECLARATION, Digests
from ndnp.findings import Fault, FaultError
from ndnp.formats.containers.members import Member
from ndnp.formats.shelf import Reader

#: Stands between the path of an archive and the path of a member in it.
INSIDE = "!/"
_SOURCE = "the bag's manifest"


class Contents:
    def __init__(self, archive: str, members: Iterable[Member]) -> None:
        #: In the archive's order, which is the quickest to read them in.
        self.members: dict[str, Member] = {}
        self._faults: dict[str, list[Fault]] = defaultdict(list)
        self._expected: dict[str, list[tuple[str, str, Digests]]] = defaultdict(list)
        #: Tag files that are rightly in another encoding than UTF-8, as their bag declares it.
        self.otherwise_encoded: set[str] = set()
        named = [(_tidy(member.name or _unpacked(archive)), member) for member in members]
        left = Counter(name for name, _ in named)
        for name, member in named:
            # Of several with one name, unpacking leaves the last.
            left[name] -= 1
            self.members[f"superseded {left[name]}{INSIDE}{name}" if left[name] else name] = member
        self._add_bags()

    def reader(self, folder: str) -> Reader:
        def read(name: str) -> bytes | None:
            try:
                return self.read(posixpath.join(folder, name))
            except (KeyError, FaultError):
                return None

        return read

    def algorithms(self, name: str) -> frozenset[str]:
        return frozenset(each for *_, digests in self._expected.get(name, ()) for each in digests)

    def check(self, name: str, actual: Digests) -> tuple[Integrity, list[Fault]]:
        return compare(self._expected.get(name, []), actual, self._faults.get(name, []))

    def absent(self) -> dict[str, list[Fault]]:
        return {name: faults for name, faults in self._faults.items() if name not in self.members}

    def read(self, name: str) -> bytes:
        member = self.members[name]
        if member.fault:
            raise FaultError(Fault("file.unreadable", member.fault.message))
        with member.open() as source:
            return source.read_all(limits.SETTINGS_BYTES)

    def _add_bags(self) -> None:
        bags: dict[str, dict[str, int]] = {
            name.removesuffix(DECLARATION): {}
            for name in self.members
            if posixpath.basename(name) == DECLARATION
        }
        for name, member in self.members.items() if bags else ():
            for folder in filter(bags.__contains__, _folders(name)):
                bags[folder][name.removeprefix(folder)] = member.size
        payloads = {f"{folder}data/" for folder in bags}
        for folder, sizes in bags.items():
            # To a bag its payload is only bytes, even where that looks like another bag.
            if not payloads.isdisjoint(_folders(folder)):
                continue
            bag = read_packed_bag(_Files(self, folder, sizes), sizes)
            if bag.encoding != "utf-8":
                self.otherwise_encoded |= {folder + name for name in sizes if "/" not in name}
            for name, fault in bag.faults:
                self._faults[folder + name].append(fault)
            for name, digests in bag.expected.items():
                if name in sizes:
                    self._expected[folder + name].append(("bag.changed", _SOURCE, digests))
                elif len(self._faults) < limits.ARCHIVE_MEMBERS:
                    message = f"The file is in {_SOURCE}, but is missing."
                    self._faults[folder + name] = [Fault("file.missing", message)]


class _Files(Mapping[str, bytes]):
    """The files of a bag, each read when it is asked for."""

    def __init__(self, contents: Contents, folder: str, sizes: dict[str, int]) -> None:
        self._contents, self._folder, self._sizes = contents, folder, sizes

    def __getitem__(self, name: str) -> bytes:
        return self._contents.read(self._folder + name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._sizes)

    def __len__(self) -> int:
        return len(self._sizes)


def _folders(name: str) -> Iterator[str]:
    """Those above a member, each with its closing slash."""
    parts = name.split("/", limits.FOLDER_DEPTH)[:-1]
    return accumulate((f"{part}/" for part in parts), initial="")


def _tidy(name: str) -> str:
    return "/".join(part for part in name.split("/") if part not in ("", ".")) or "unnamed"


def _unpacked(archive: str) -> str:
    """The name that gunzip would give."""
    name = re.sub(r"(?i)\.tgz$", ".tar", posixpath.basename(archive))
    return re.sub(r"(?i)\.gz(ip)?$|(?<=\.svg)z$", "", name)
