"""The files on disk against the files that the batch refers to."""

import difflib
import posixpath
import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from functools import cache

from ndnp.batch import names
from ndnp.batch.tree import Tree
from ndnp.batch.unlisted import Role, Unlisted, unlisted_files
from ndnp.findings import Fault

#: A slip spares the start of a path, or its end, or the figures in it.
_ORDERS: tuple[Callable[[str], str], ...] = (
    str.lower,
    lambda path: path.lower()[::-1],
    lambda path: " ".join(re.findall("[1-9][0-9]*|[a-z]+[0-9]?$", path.lower())),
)
_NEIGHBORS = 2
#: The endings of formats that may lie beside a page's files.
_FORMATS = {
    *(".tif", ".jp2", ".pdf", ".xml", ".jpg", ".jpeg", ".png", ".gif", ".bmp", ".webp", ".psd"),
    *(".txt", ".htm", ".html", ".hocr", ".json", ".csv", ".xmp", ".xsl", ".xsd", ".log", ".zip"),
    *(".md5", ".sha1", ".sha256"),
}
_LEFT_OVER = Fault(
    "file.stray",
    "This is the signed copy of a METS that is no longer here under that name.",
    fix="Sign the batch, which compares the pages with this copy. Then remove it.",
)


def unreferenced(
    tree: Tree, documents: Collection[str], unknown: Collection[str]
) -> Iterator[tuple[str, Fault]]:
    """Faults for the files that no search of the tree has led to.

    Each of `documents` may have a source or signed copy beside it. `unknown` are those whose
    references could not be read, so that nothing in their folders can be called stray.
    """
    return describe_unlisted(unlisted_files(tree, documents), documents, unknown)


def describe_unlisted(
    unlisted: Collection[Unlisted], documents: Collection[str], unknown: Collection[str]
) -> Iterator[tuple[str, Fault]]:
    """What to say of them, with one finding for one cause.

    Strays are not named one by one beside an `unknown` document, nor beside the METS of an
    object that is unlisted as a whole. The finding on that METS stands for them.
    """
    objects = {each.path for each in unlisted if each.role is Role.OBJECT}
    described = set(map(posixpath.dirname, documents))
    spoken_for = set(map(posixpath.dirname, objects)) - described
    spoken_for |= {*map(posixpath.dirname, unknown)}
    for each in unlisted:
        source, folder = names.original_name(each.path), posixpath.dirname(each.path)
        if each.role is Role.STRAY and folder in spoken_for:
            continue
        if each.role is Role.OBJECT and source != each.path and source in objects:
            continue
        if each.role is Role.OBJECT and source != each.path and folder in described:
            yield each.path, _LEFT_OVER
        elif fault := _describe(each):
            yield each.path, fault


def _describe(file: Unlisted) -> Fault | None:
    if file.role is Role.COPY:
        return None
    if file.role is Role.LITTER:
        return Fault("file.clutter", "A program left this file behind.")
    if file.role is Role.BATCH_FILE:
        return Fault("batch.second-file", "This is another batch file than the one that was read.")
    if file.role is Role.PRIVATE_KEY:
        return Fault("file.private-key", "This is a private key. Whoever has it can sign with it.")
    if file.role is Role.TWIN:
        message = f"Its name is so like {file.of} that some systems take one for the other."
        return Fault("file.twin", message, found=file.of)
    if file.role is Role.OBJECT:
        message = (
            "The batch file does not list this METS, so neither it nor its pages were checked."
        )
        return Fault("batch.unlisted-object", message)
    if not _is_utf8(file.path):
        return Fault("file.name-encoding", "The name on disk is not UTF-8 text.")
    return file.fault or Fault("file.stray", "Nothing in the batch refers to this file.")


def near_misses(missing: Collection[str], strays: Collection[str]) -> dict[str, str]:
    """For a missing file, the unreferenced one that it probably is."""
    by_folder, by_name = defaultdict(list), defaultdict(list)
    for stray in strays:
        folder, name = posixpath.split(stray)
        by_folder[folder].append(stray)
        by_name[name].append(stray)
    beside = cache(lambda folder: [_Shelf(by_folder[folder], order) for order in _ORDERS])
    namesakes = cache(lambda name: [_Shelf(by_name[name], order) for order in _ORDERS[:2]])
    matches: dict[str, str] = {}
    taken: set[str] = set()
    for path in sorted(missing):
        folder, name = posixpath.split(path)
        near = {each for shelf in beside(folder) + namesakes(name) for each in shelf.around(path)}
        score, best = max(((_likeness(path, each), each) for each in near - taken), default=(0, ""))
        if score >= 0.75:
            matches[path] = best
            taken.add(best)
    return matches


class _Shelf:
    """Paths in some order, so that the few that are most like another can be taken down."""

    def __init__(self, paths: list[str], order: Callable[[str], str]) -> None:
        self._order, self._paths = order, sorted(paths, key=order)

    def around(self, path: str) -> list[str]:
        place = bisect(self._paths, self._order(path), key=self._order)
        return self._paths[max(place - _NEIGHBORS, 0) : place + _NEIGHBORS]


def _likeness(wanted: str, found: str) -> float:
    # Neither litter nor a signed copy is the source under another name, nor the other way round.
    are_copies = {names.original_name(path) != path for path in (wanted, found)}
    if len(are_copies) > 1 or names.is_litter(posixpath.basename(found)):
        return 0
    if posixpath.dirname(wanted) == posixpath.dirname(found):
        wanted, found = posixpath.basename(wanted).lower(), posixpath.basename(found).lower()
        # 0003.jpg is not a misspelling of 0003.jp2.
        kinds = {posixpath.splitext(name)[1].replace(".tiff", ".tif") for name in (wanted, found)}
        if len(kinds & _FORMATS) > 1:
            return 0
        if found.startswith(wanted):
            return 1
    # Only what lies between their common start and their common end needs comparing.
    start = len(posixpath.commonprefix([wanted, found]))
    end = len(posixpath.commonprefix([wanted[start:][::-1], found[start:][::-1]]))
    one, other = (path[start : len(path) - end] for path in (wanted, found))
    blocks = difflib.SequenceMatcher(None, one, other).get_matching_blocks()
    return 2 * (start + end + sum(each.size for each in blocks)) / (len(wanted) + len(found))


def _is_utf8(path: str) -> bool:
    return not any("\ud800" <= character <= "\udfff" for character in path)
