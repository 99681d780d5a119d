"""All that a PATH holds: its batches, and the objects and files that lie outside any batch."""

import os
import posixpath
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from ndnp import limits
from ndnp.batch import names
from ndnp.batch.locate import (
    HALF_BAGGED,
    bag_above,
    batch_file,
    half_corrected,
    is_bag,
    is_half_corrected,
    locate,
)
from ndnp.batch.model import Target
from ndnp.batch.read import load_listing
from ndnp.batch.records import records_in
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError
from ndnp.files.windows import is_there, reachable, resolved
from ndnp.files.writing import BAGGING, CORRECTING
from ndnp.findings import FaultError


@dataclass(slots=True)
class Holdings:
    """Each key is a folder as seen from the PATH: "" for the PATH itself."""

    targets: dict[str, Target] = field(default_factory=dict)
    #: Folders that cannot be checked at all, and why.
    refused: dict[str, str] = field(default_factory=dict)
    #: What lies outside every batch and is no part of a newspaper, such as a packing list.
    other_files: list[str] = field(default_factory=list)


def find_holdings(path: Path, prefer_signed: bool = False) -> Holdings:
    """Raises `NdnpError` if the PATH cannot be read, or holds nothing to check."""
    for folder in filter(is_half_corrected, path.absolute().parents):
        raise NdnpError(f"{path}: {half_corrected(folder)}")
    if not os.path.isdir(reachable(path)):  # noqa: PTH112 (it never raises)
        return Holdings({"": locate(path, prefer_signed)})
    root = resolved(path)
    tree, search = Tree(root), _Search(root, prefer_signed)
    if fault := tree.fault(""):
        raise NdnpError(f"{path}: {fault.message}")
    search.visit(root, "")
    holdings = search.holdings
    if "" in holdings.refused:
        raise NdnpError(f"{path}: {holdings.refused['']}")
    if "" not in search.taken:
        _add_the_rest(holdings, tree, search.taken)
    if not holdings.targets and not holdings.refused:
        raise NdnpError(
            f"{path}: There is no batch, METS file or page in this folder, nor below it. "
            "Name the folder that holds batch.xml, a bag, or one file."
        )
    holdings.targets = dict(sorted(holdings.targets.items()))
    return holdings


class _Search:
    """One pass down the folders. It keeps no listing, as a drive may hold millions of files."""

    def __init__(self, root: Path, prefer_signed: bool) -> None:
        self.holdings = Holdings()
        #: The folders that a batch, or a refusal, accounts for.
        self.taken: set[str] = set()
        self._root, self._prefer_signed = root, prefer_signed
        self._followed = {root}
        #: For each folder, those below it that are taken, as seen from it.
        self._taken_in: dict[str, set[str]] = defaultdict(set)

    def visit(self, folder: Path, shown: str) -> bool:
        """Whether there is a batch in a folder, or below it."""
        tree = Tree(folder)
        entries = tree.entries("")
        if BAGGING in entries or (CORRECTING in entries and is_half_corrected(folder)):
            self._refuse(shown, HALF_BAGGED if BAGGING in entries else half_corrected(folder))
            return True
        if self._take_batch(tree, "", shown):
            return True
        wraps = entries.get("data") == "folder" and self._take_batch(tree, "data", shown)
        below = [
            self.visit(child, posixpath.join(shown, name))
            for name, child in self._children(tree, shown)
            if not (wraps and name == "data")
        ]
        inner = None if wraps or any(below) else _root_without_batch_file(tree, is_given=not shown)
        if inner is not None:
            self._add(tree, inner, shown, "batch.xml")
        if (target := self.holdings.targets.get(shown)) and target.bag == folder:
            self._take_tag_files(tree, shown)
        return wraps or any(below) or inner is not None

    def _take_tag_files(self, bag: Tree, shown: str) -> None:
        """What a bag holds beside data/ is its own affair, unless it is part of a newspaper."""
        if not _rest_of(bag, self._taken_in[shown], has_batches=True)[1]:
            self._take(shown)

    def _take(self, shown: str) -> None:
        self.taken.add(shown)
        steps = shown.split("/")
        for depth in range(len(steps)):
            self._taken_in["/".join(steps[:depth])].add("/".join(steps[depth:]))

    def _children(self, tree: Tree, shown: str) -> Iterator[tuple[str, Path]]:
        """Outside a batch, links to folders are followed: stores are often put together so."""
        if shown.count("/") >= limits.FOLDER_DEPTH - 1:
            return
        for name, kind in tree.entries("").items():
            path, child = tree.root / name, posixpath.join(shown, name)
            if kind == "folder" and path in self._followed:
                self._take(child)
            elif kind == "folder" and not names.is_system_folder(name):
                yield name, path
            elif kind == "link" and os.path.isdir(path):  # noqa: PTH112
                self._follow(resolved(path), child)
            elif kind == "link" and not (os.path.exists(path) or path.suffix):  # noqa: PTH110
                self._refuse(child, "This link leads nowhere. Its drive may not be connected.")

    def _follow(self, real: Path, link: str) -> None:
        """Each folder is visited once, however many links lead to it."""
        if real in self._root.parents:
            self._refuse(link, f"This link leads up to {real}. To check that folder, name it.")
        elif not any(map(real.is_relative_to, self._followed)):
            self._followed.add(real)
            self.visit(real, link)
            if link not in self.taken:
                _add_the_rest(self.holdings, Tree(real), self._taken_in[link], link)
        self._take(link)

    def _refuse(self, shown: str, cause: str) -> None:
        self.holdings.refused[shown] = cause
        self._take(shown)

    def _take_batch(self, tree: Tree, inner: str, shown: str) -> bool:
        if name := batch_file(tree, inner, self._prefer_signed):
            self._add(tree, inner, shown, name)
        return name is not None

    def _add(self, tree: Tree, inner: str, shown: str, name: str) -> None:
        root = tree.root / inner
        target = Target(root, name, "batch", inner and f"{inner}/", bag_above(root))
        self._take(posixpath.join(shown, inner).strip("/"))
        self._add_nested(target, shown)

    def _add_nested(self, target: Target, shown: str) -> None:
        """A whole batch inside another is checked as a batch of its own."""
        tree, apart = Tree(target.root), list[str]()
        for folder in tree.below(apart):
            is_named = folder and any(map(names.is_batch_file, tree.entries(folder)))
            name = batch_file(tree, folder, self._prefer_signed) if is_named else None
            if name and _leads_to_something(tree.root / folder, name):
                apart.append(folder)
                nested = Target(
                    tree.root / folder, name, "batch", bag=bag_above(tree.root / folder)
                )
                self._add_nested(nested, posixpath.join(shown, target.prefix, folder))
        self.holdings.targets[shown] = replace(target, apart=tuple(apart))


def _leads_to_something(folder: Path, name: str) -> bool:
    """A spare copy of a batch file, kept in a folder of its own, is no batch."""
    try:
        paths = (entry.link.path for entry in load_listing(folder, name).entries)
    except FaultError:
        return False
    return any(is_there(folder / path) for path in paths if path)


def _root_without_batch_file(tree: Tree, is_given: bool) -> str | None:
    """Where a folder that is laid out, named or bagged as a batch should have its batch file."""
    # A folder named data is judged with the one that holds it.
    if tree.fault("") or (not tree.entries("") if is_given else tree.root.name == "data"):
        return None
    has_data = tree.entries("").get("data") == "folder"
    for inner in ("", "data") if has_data else ("",):
        # An issue's folder has ten digits, as some LCCNs have, but no folders of its own.
        titles = filter(names.LCCN.fullmatch, tree.folders(inner))
        if any(tree.folders(posixpath.join(inner, title)) for title in titles):
            return inner
    is_one_object = not tree.folders("") and records_in(tree, "", prefer_signed=False)
    is_named = names.BATCH_FOLDER.fullmatch(tree.root.name) and not is_one_object
    if is_named or (has_data and is_bag(tree.root)):
        return "data" if has_data else ""
    return None


def _add_the_rest(holdings: Holdings, tree: Tree, taken: set[str], shown: str = "") -> None:
    """What lies outside every batch is one more target, if any of it is newspaper material."""
    has_batches = any(f"{folder}/".startswith(shown) for folder in holdings.targets)
    rest, is_material = _rest_of(tree, taken, has_batches)
    if is_material:
        # A batch in data/ is known by the folder above, which then cannot stand for the rest too.
        key = posixpath.join(shown, ".") if shown in holdings.targets else shown
        holdings.targets[key] = Target(
            tree.root, "", "folder", bag=bag_above(tree.root), apart=tuple(sorted(taken))
        )
    else:
        holdings.other_files += (posixpath.join(shown, path) for path in rest)


def _rest_of(tree: Tree, taken: set[str], has_batches: bool) -> tuple[list[str], bool]:
    """What is not taken, and whether any of it is newspaper material."""
    rest, wanted = list[str](), False
    for path, fault in tree.walk(apart=taken):
        name = posixpath.basename(path)
        if names.is_system_folder(name):
            held = (posixpath.basename(each) for each, _ in tree.walk(path))
            rest += [path] if any(map(names.is_batch_file, held)) else ()
        elif not (path in taken or names.is_litter(name) or name.endswith(names.DETACHED)):
            rest.append(path)
            wanted |= bool(fault or names.PAGE_FILE.fullmatch(name) or names.is_packed_batch(name))
            wanted |= not has_batches and name.lower().endswith((*names.IMAGE_ENDINGS, ".xml"))
    return rest, wanted or any(records_in(tree, folder, False) for folder in tree.below(taken))
