"""Every file of a batch that no document leads to, and what a loader could take it for."""

import posixpath
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from pathlib import Path

from ndnp.batch import names
from ndnp.batch.contents import lists_the_same
from ndnp.batch.locate import batch_file
from ndnp.batch.model import Listing
from ndnp.batch.own_reports import is_report, reads_as_report
from ndnp.batch.paths import inside, source_name
from ndnp.batch.read import kind_of, load_listing
from ndnp.batch.records import is_an_object
from ndnp.batch.tree import Tree
from ndnp.files.source import read_head
from ndnp.files.windows import resolved
from ndnp.files.writing import LOCK, UNFINISHED
from ndnp.findings import Fault, FaultError
from ndnp.xmlkit.peek import peek_file, peek_root

_HEAD = 4096


class Role(Enum):
    #: Left by a desktop or an operating system, and neither a batch file nor a METS.
    LITTER = auto()
    #: A folder that cannot be listed.
    CLOSED = auto()
    #: By its name the signed copy, or the source, of a listed document; or a batch file that
    #: lists the same objects.
    COPY = auto()
    BATCH_FILE = auto()
    #: Its name differs from a listed file's only in a way that some system overlooks.
    TWIN = auto()
    #: The METS of an issue, reel, title or essay.
    OBJECT = auto()
    #: A METS of another kind, such as a vendor's for articles.
    OTHER_METS = auto()
    PRIVATE_KEY = auto()
    STRAY = auto()


@dataclass(frozen=True, slots=True)
class Unlisted:
    path: str
    role: Role
    #: For a copy or a twin, the listed file.
    of: str | None = None
    #: Why a folder cannot be listed.
    fault: Fault | None = None

    @property
    def could_stand_in(self) -> bool:
        """Whether a loader could read it in place of a signed file, or beside them."""
        if self.role in (Role.LITTER, Role.CLOSED, Role.PRIVATE_KEY):
            return False
        return self.role is not Role.STRAY or names.original_name(self.path) != self.path


def unlisted_files(
    tree: Tree,
    documents: Collection[str],
    listing: Listing | None = None,
    apart: Collection[str] = (),
) -> list[Unlisted]:
    """Put each file that no search of the tree has led to in exactly one role.

    `documents` are the batch file and then the METS files. Of a batch in a folder that is set
    `apart`, only the batch file counts here.
    """
    rest = [(path, fault) for path, fault in tree.walk(apart=apart) if path not in tree.used]
    if listing:
        nested = ((folder, batch_file(tree, folder, prefer_signed=False)) for folder in apart)
        rest += [(f"{folder}/{name}", None) for folder, name in nested if name]
        rest += [
            (path, None) for folder, _ in rest for path in _documents_among_litter(tree, folder)
        ]
    # A batch that is locked where folders cannot be has a file for it, which is none of its own.
    rest = [each for each in rest if each[0] != LOCK]
    if not rest:
        return []
    first = next(iter(documents), "")
    lists_sources = names.original_name(first) == first
    copies = {name: path for path in documents for name in _kin(path, lists_sources)}
    twins = {names.folded(path): path for path in tree.used}
    families = {names.original_name(names.folded(path)): path for path in documents}
    return [
        Unlisted(path, Role.CLOSED, fault=fault)
        if fault
        else _classify(tree, path, copies, (twins, families), listing)
        for path, fault in rest
    ]


def copies_beside(tree: Tree, source: str) -> list[Unlisted]:
    """For a METS that is named alone, the only unlisted files that concern it."""
    there = (name for name in names.copy_names(source) if name in tree.entries(""))
    return [Unlisted(name, Role.COPY, source) for name in there if name not in tree.used]


def _documents_among_litter(tree: Tree, folder: str) -> list[str]:
    """A folder does not hide a METS by its name. Only a drive's own trash may hold one."""
    above, name = posixpath.split(folder)
    if not _is_the_systems(tree, folder) or (names.is_drive_folder(name) and not above):
        return []
    files = (path for path, fault in tree.walk(folder) if not fault and path not in tree.used)
    return [path for path in files if _Content(tree, path).role() is not Role.STRAY]


def _is_the_systems(tree: Tree, path: str) -> bool:
    folder, name = posixpath.split(path)
    return names.is_system_folder(name) and tree.entries(folder).get(name) == "folder"


def _kin(document: str, lists_sources: bool) -> Iterator[str]:
    # A source may end in _1 itself. Its copy then ends in _1_1.
    source = (
        source_name(document)
        if source_name(document) != document
        else names.original_name(document)
    )
    yield from (source, *names.copy_names(source))
    yield from names.copy_names(document) if lists_sources else ()


def _classify(
    tree: Tree,
    path: str,
    copies: dict[str, str],
    twins: tuple[dict[str, str], dict[str, str]],
    listing: Listing | None,
) -> Unlisted:
    folder, name = posixpath.split(path)
    if _is_the_systems(tree, path):
        return Unlisted(path, Role.LITTER)
    # A loader looks in data/ first, wherever a link of that name leads.
    if names.folded(path) == "data" and listing and not _leads_to_the_root(tree, path):
        return Unlisted(path, Role.BATCH_FILE)
    if path in copies:
        return Unlisted(path, Role.COPY, copies[path])
    if not folder and names.is_batch_file(names.folded(name)):
        same = listing is not None and _lists_the_same(tree, path, listing)
        return Unlisted(
            path, Role.COPY if same else Role.BATCH_FILE, next(iter(copies.values()), None)
        )
    spelling = names.folded(path)
    if twin := twins[0].get(spelling) or twins[1].get(names.original_name(spelling)):
        return Unlisted(path, Role.TWIN, twin)
    file = _Content(tree, path)
    role = file.role()
    if role is Role.STRAY and listing and file.is_a_private_key():
        return Unlisted(path, Role.PRIVATE_KEY)
    is_litter = role is Role.STRAY and (names.is_litter(name) or file.is_our_report())
    return Unlisted(path, Role.LITTER if is_litter else role)


class _Content:
    """What a file turns out to be. Its start is read once, and only if that is asked."""

    def __init__(self, tree: Tree, path: str) -> None:
        self._tree, self._path = tree, path
        self._folder, self._name = posixpath.split(path)
        self._is_plain = tree.entries(self._folder).get(self._name) == "file"

    @cached_property
    def _real(self) -> Path | None:
        """None for a link that leads out of the batch. No walk enters a linked folder."""
        with suppress(FaultError):
            root = self._tree.root
            return root / self._path if self._is_plain else inside(root, self._path)
        return None

    @cached_property
    def _head(self) -> bytes:
        return read_head(self._real, _HEAD) if self._real else b""

    def role(self) -> Role:
        tree, path, real = self._tree, self._path, self._real
        # No loader looks for a document among images, and a check of signatures alone opens none.
        if real is None or (names.PAGE_FILE.fullmatch(self._name) and not names.is_xml(path)):
            return Role.STRAY
        # A link to a file that is accounted for leads a loader nowhere else.
        if not self._is_plain and real.relative_to(resolved(tree.root)).as_posix() in tree.used:
            return Role.STRAY
        root = peek_root(self._head) if len(self._head) < _HEAD else peek_file(real)
        if root is None or (kind := kind_of(root)) == "file" or path.endswith(UNFINISHED):
            return Role.STRAY
        if kind == "batch":
            return Role.BATCH_FILE
        is_object = is_an_object(root, self._name, tree.entries(self._folder))
        return Role.OBJECT if is_object else Role.OTHER_METS

    def is_a_private_key(self) -> bool:
        is_image = self._name.lower().endswith(names.IMAGE_ENDINGS)
        return not is_image and b"PRIVATE KEY-----" in self._head

    def is_our_report(self) -> bool:
        if not self._is_plain or names.PAGE_FILE.fullmatch(self._name):
            return False
        is_whole = len(self._head) < _HEAD
        return reads_as_report(self._head) if is_whole else is_report(self._tree.root / self._path)


def _leads_to_the_root(tree: Tree, path: str) -> bool:
    with suppress(FaultError):
        return tree.entries("")[path] == "file" or inside(tree.root, path) == resolved(tree.root)
    return False


def _lists_the_same(tree: Tree, path: str, listing: Listing) -> bool:
    try:
        return lists_the_same(load_listing(tree.root, path), listing)
    except FaultError:
        return False
