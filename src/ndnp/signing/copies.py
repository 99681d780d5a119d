"""The `_1` files of a batch: which are there, whose they are, and writing over none by mistake."""

import posixpath
import re
from typing import NamedTuple

from ndnp import limits
from ndnp.batch import names
from ndnp.batch.locate import read_before
from ndnp.batch.paths import inside, signed_name
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError, NotOurs
from ndnp.files.replaced import Replaced
from ndnp.files.settings import home
from ndnp.files.source import read_file
from ndnp.files.writing import write_atomic
from ndnp.findings import FaultError
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.verification.documents import is_ours

_END = re.compile(rb"</([\w.-]+:)?(mets|batch)\s*>")


class _State(NamedTuple):
    """Of a signed copy: whether ndnp wrote it, and whether it still has its end."""

    is_ours: bool
    is_whole: bool


class CopiesInPlace:
    in_place = True

    def __init__(self, validation: Validation, in_the_way: dict[str, list[str]], kept: set[str]):
        """`in_the_way` has, by source, the files that a loader would read for its signed copy."""
        self._root, self._in_the_way, self._kept = validation.target.root, in_the_way, kept
        self._replaced = Replaced((validation.target.bag or self._root).name)
        self.taken = {path for paths in in_the_way.values() for path in paths}

    def earlier(self, source: DigitalObject) -> str | None:
        return next(iter(self._in_the_way.get(source.path, ())), None)

    def has_rivals(self, source: DigitalObject) -> bool:
        own = signed_name(source.disk or source.path)
        return any(path != own for path in self._in_the_way.get(source.path, ()))

    def write(self, source: DigitalObject, data: bytes) -> None:
        own = signed_name(source.disk or source.path)
        for path in self._in_the_way.get(source.path, ()):
            # A rival goes first, as on Windows another letter case is the file that is written.
            if path in self._kept or path != own:
                self._replaced.keep(self._root, path, remove=path != own)
        write_atomic(self._root / own, data)

    def finish(self, is_whole: bool) -> list[str]:
        replaced = self._replaced
        return [f"The replaced files are kept in {replaced.folder}."] if replaced.is_used else []


def copies_in_place(validation: Validation, may_replace: bool) -> CopiesInPlace:
    """Refuses, before anything is written, if signing would cost a file that is not ours."""
    tree = validation.tree
    in_the_way = {
        each.path: _in_the_way(tree, each.disk, each.kind == "batch")
        for each in validation.documents
        if each.disk
    }
    states = {path: _state(tree, path) for paths in in_the_way.values() for path in paths}
    # What is left of a copy may not show whose it was, but a seal of ours above it does.
    seal = in_the_way.get(validation.batch_file.path, []) if validation.batch_file else []
    is_sealed = any(states[path].is_ours and states[path].is_whole for path in seal)
    foreign = [
        path for path, (ours, whole) in states.items() if not ours and (whole or not is_sealed)
    ]
    if foreign and not may_replace:
        others = f" (nor {len(foreign) - 1:,} more)" if foreign[1:] else ""
        raise NotOurs(
            f"{tree.root / foreign[0]}: ndnp did not write this file{others}; it may be the "
            "DVV's, which the Library of Congress requires. To leave such files as they are, sign "
            "with --detached FILE. To take their place, give --replace, which keeps the old "
            f"files under {home() / 'replaced'}.",
            tree.root / foreign[0],
        )
    return CopiesInPlace(
        validation, in_the_way, {p for p, state in states.items() if not all(state)}
    )


def _in_the_way(tree: Tree, source: str, is_batch_file: bool) -> list[str]:
    """The signed copy's own name comes first, if a file has it."""
    folder, own = posixpath.split(signed_name(source))
    rivals = [
        name
        for name in tree.entries(folder)
        if names.folded(name) == names.folded(own) or (is_batch_file and read_before(name, own))
    ]
    paths = [posixpath.join(folder, name) for name in sorted(rivals, key=lambda name: name != own)]
    for path in tree.used.intersection(paths):
        raise NdnpError(
            f"Cannot sign {tree.root / source}: its signed copy would be {path}, "
            "which the batch uses for another file. Rename one of the two."
        )
    return paths


def _state(tree: Tree, path: str) -> _State:
    try:
        data = read_file(inside(tree.root, path), limits.XML_BYTES)
        is_cut = data[:5] == b"<?xml"[: len(data)] and not _END.search(data[-200:])
        return _State(is_ours(data), is_whole=not is_cut)
    except FaultError as error:
        if error.fault.rule in ("path.outside", "file.too-large"):
            return _State(is_ours=False, is_whole=True)
        raise NdnpError(f"Cannot sign over {tree.root / path}: {error}") from error
