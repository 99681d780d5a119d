"""What the bag around a target says of that target's files."""

import posixpath
import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from ndnp.batch.bag import read_bag
from ndnp.batch.model import Target
from ndnp.batch.tagfiles import INFO, Digests, TagFiles
from ndnp.findings import Fault, FaultError

_OUR_AGENT = re.compile(r"^Bag-Software-Agent[ \t]*:[ \t]*ndnp ", re.IGNORECASE | re.MULTILINE)


@dataclass(frozen=True)
class Manifests:
    """Paths are relative to the target's root, so the bag's own files begin with `../`."""

    expected: dict[str, Digests] = field(default_factory=dict)
    #: What shows without reading the payload.
    faults: list[tuple[str, Fault]] = field(default_factory=list)
    #: Whether `ndnp bag` made the bag.
    ours: bool = False

    @property
    def algorithms(self) -> set[str]:
        payload = (each for path, each in self.expected.items() if not path.startswith("../"))
        return {name for digests in payload for name in digests}

    @cached_property
    def _unlisted(self) -> set[str]:
        paths = (path for path, fault in self.faults if fault.rule == "bag.unlisted")
        return {path[: end.start()] for path in paths for end in re.finditer("/|$", path)}

    def speak_for(self, path: str, rule: str) -> bool:
        """Whether the bag's fault on a file or folder that was added makes this one needless."""
        return rule in ("file.clutter", "file.stray") and path in self._unlisted


def read_manifests(target: Target) -> Manifests:
    """The bag's own files are included only where the PATH holds the whole bag."""
    if target.bag is None or target.kind == "file":
        return Manifests()
    bag, inner = read_bag(target.bag), f"{target.root.relative_to(target.bag).as_posix()}/"
    elsewhere = tuple(f"{inner}{folder}/" for folder in target.apart)

    def concerns(path: str) -> bool:
        whole = bool(target.prefix) and inner == "data/"
        return (whole or path.startswith(inner)) and not path.startswith(elsewhere)

    def seen(path: str) -> str:
        return path[len(inner) :] if path.startswith(inner) else posixpath.join("..", path)

    ours = False
    with suppress(FaultError):
        ours = _OUR_AGENT.search(TagFiles.open(target.bag).read(INFO)) is not None
    return Manifests(
        {seen(path): digests for path, digests in bag.expected.items() if concerns(path)},
        [(seen(path), fault) for path, fault in bag.faults if concerns(path)],
        ours,
    )
