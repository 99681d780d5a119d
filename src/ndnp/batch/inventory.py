"""The files on disk against the files that the batch refers to."""

import difflib
import posixpath
from collections import defaultdict
from collections.abc import Collection, Iterator

from ndnp.batch import names
from ndnp.batch.tree import Tree
from ndnp.batch.unlisted import Role, Unlisted, unlisted_files
from ndnp.findings import Fault

#: Beyond this many candidates, a suggestion is more likely to mislead than to help.
_MOST_CANDIDATES = 200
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
    matches: dict[str, str] = {}
    taken: set[str] = set()
    for path in sorted(missing):
        folder, name = posixpath.split(path)
        candidates = [stray for stray in by_folder[folder] + by_name[name] if stray not in taken]
        if len(candidates) <= _MOST_CANDIDATES:
            score, best = max(((_likeness(path, c), c) for c in candidates), default=(0, ""))
            if score >= 0.75:
                matches[path] = best
                taken.add(best)
    return matches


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
    return difflib.SequenceMatcher(None, wanted, found).ratio()


def _is_utf8(path: str) -> bool:
    return not any("\ud800" <= character <= "\udfff" for character in path)
