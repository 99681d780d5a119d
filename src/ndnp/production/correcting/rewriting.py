"""The task that works out one file's new content, and stages it."""

import hashlib
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.digests import Digests
from ndnp.files.source import read_file
from ndnp.files.windows import reachable
from ndnp.findings import FaultError
from ndnp.production.correcting.delta import delta, restored
from ndnp.production.correcting.transaction import stage

#: What changes, its old value, and its new one.
Change = tuple[str, str | None, str | None]


@dataclass(slots=True)
class Rewritten:
    changes: list[Change] = field(default_factory=list)
    #: Why the file was left as it is, where it should have changed.
    obstacle: str | None = None
    #: For an image, the page that its RDF named: its date, frame, and place in the issue.
    claim: tuple[str, ...] = ()
    before: Digests = field(default_factory=dict)
    after: Digests = field(default_factory=dict)
    old_size: int = 0
    new_size: int = 0
    modified: int = 0
    #: Once it is staged, how to get the old content back.
    delta: bytes = b""


class Recipe(Protocol):
    def __call__(self, data: bytes, result: Rewritten) -> bytes:
        """The new content. It lists its changes in the result, or raises `FaultError`."""


@dataclass(frozen=True, slots=True)
class Content:
    """A recipe whose result is known: that for a document, or for a new file."""

    data: bytes
    changes: tuple[Change, ...]
    #: The SHA-256 of what it was drafted from.
    drafted_from: str | None = None

    def __call__(self, data: bytes, result: Rewritten) -> bytes:
        if self.drafted_from not in (None, hashlib.sha256(data).hexdigest()):
            raise NdnpError("A file changed while the correction was being planned. Try again.")
        result.changes += self.changes
        return self.data


def rewrite(
    file: Path | None, recipe: Recipe, algorithms: Collection[str], slot: Path | None
) -> Rewritten:
    """`file` is None for a new one. With no `slot` this is only a plan, and nothing is written."""
    result = Rewritten()
    try:
        result.modified = reachable(file).stat().st_mtime_ns if file else 0
        old = read_file(file, limits.IN_MEMORY_BYTES) if file else b""
    except (FaultError, OSError) as error:
        raise NdnpError(f"{file}: {error}") from error
    try:
        new = recipe(old, result)
    except FaultError as error:
        return Rewritten(obstacle=str(error))
    if new == old:
        return Rewritten(claim=result.claim)
    result.before, result.after = (_digests(data, algorithms) for data in (old, new))
    result.old_size, result.new_size = len(old), len(new)
    if slot:
        result.delta = delta(new, old)
        if restored(new, result.delta) != old:
            raise NdnpError(f"{file}: Its change could not be undone, so it was not made.")
        stage(slot, new, file)
    return result


def _digests(data: bytes, algorithms: Collection[str]) -> Digests:
    names = {"sha256", *algorithms}
    return {name: hashlib.new(name, data, usedforsecurity=False).hexdigest() for name in names}
