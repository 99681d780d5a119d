"""What `correct` returns: a plan that a program can show, and what came of it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path

from ndnp.findings import Report


@dataclass(frozen=True, slots=True)
class Edit:
    """One value in one file. The path is the one that the file has before the correction."""

    path: str
    #: Such as "date" or "embedded title".
    what: str
    #: Either is None where there is no such value.
    old: str | None
    new: str | None


@dataclass(frozen=True, slots=True)
class Move:
    """A file or folder that gets another name or place."""

    old: str
    new: str


@dataclass(frozen=True, slots=True)
class StaleSignature:
    """A signed copy that no longer says what the batch says. Its path is the new one."""

    path: str
    key: str | None
    #: True for a file of the DVV's.
    legacy: bool
    #: True for a detached signature, which lies outside the root.
    detached: bool = False


@dataclass(slots=True)
class Correction:
    #: The folder that the paths start from: the bag, or else the batch.
    root: Path
    edits: list[Edit] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)
    stale: list[StaleSignature] = field(default_factory=list)
    #: What was left alone and why, and what to do next, as sentences.
    notes: list[str] = field(default_factory=list)
    #: False for a plan, and where there was nothing to change.
    applied: bool = False
    undone: bool = False
    #: Once it is applied, the file with which anyone can undo it, on any copy of the batch.
    record: Path | None = None
    #: Once it is applied, the validation of what it touched.
    report: Report | None = None

    @property
    def files(self) -> list[str]:
        """Those whose content changes."""
        return list(dict.fromkeys(edit.path for edit in self.edits))

    @property
    def is_empty(self) -> bool:
        return not (self.edits or self.moves)

    @property
    def ok(self) -> bool:
        return self.report is None or self.report.ok

    def new_path(self, path: str) -> str:
        """Where a file or folder is after the correction."""
        return relocator(self.moves)(path)


def relocator(moves: Iterable[Move], backward: bool = False) -> Callable[[str], str]:
    """What leads from any path before some moves to its path after them, or the reverse."""
    places = dict((m.new, m.old) if backward else (m.old, m.new) for m in moves)

    def relocate(path: str) -> str:
        above = path
        while above and above not in places:
            above = above.rpartition("/")[0]
        return places[above] + path[len(above) :] if above else path

    return relocate
