"""The files on disk against the files that the batch refers to."""

import difflib
import posixpath
import re
from collections import defaultdict
from collections.abc import Collection, Iterator

from ndnp.batch.paths import signed_name, source_name
from ndnp.batch.tree import Tree
from ndnp.files.writing import LOCK, UNFINISHED
from ndnp.findings import Fault

_CLUTTER = re.compile(
    r"(^|/)(thumbs\.db|ehthumbs\.db|desktop\.ini|\.ds_store|\._[^/]*|\.directory|[^/]*"
    + re.escape(UNFINISHED)
    + r")$|(^|/)(__macosx|\.trashes|\.spotlight-v100|\.fseventsd|\$recycle\.bin|@eadir"
    r"|system volume information|lost\+found)(/|$)",
    re.IGNORECASE,
)
#: Beyond this many candidates, a suggestion is more likely to mislead than to help.
_MOST_CANDIDATES = 200


def unreferenced(
    tree: Tree, documents: Collection[str], unknown: Collection[str]
) -> Iterator[tuple[str, Fault]]:
    """Faults for the files that no search of the tree has led to.

    Each of `documents` may have a source or signed copy beside it. `unknown` are those whose
    references could not be read, so that nothing in their folders can be called stray.
    """
    twins = {twin(path).casefold() for path in documents for twin in (signed_name, source_name)}
    excused = {posixpath.dirname(path) for path in unknown}
    for path, fault in tree.walk():
        if path in tree.used or path.casefold() in twins or path == LOCK:
            continue
        if _CLUTTER.search(path):
            yield path, Fault("file.clutter", "A program left this file behind.")
        elif fault:
            yield path, fault
        elif not _is_utf8(path):
            yield path, Fault("file.name-encoding", "The name on disk is not UTF-8 text.")
        elif posixpath.dirname(path) not in excused:
            yield path, Fault("file.stray", "Nothing in the batch refers to this file.")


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
    if posixpath.dirname(wanted) == posixpath.dirname(found):
        wanted, found = posixpath.basename(wanted).lower(), posixpath.basename(found).lower()
        if found.startswith(wanted):
            return 1
        # 0003.pdf is not a misspelling of 0003.tif.
        kinds = {posixpath.splitext(name)[1] for name in (wanted, found)}
        if len(kinds & {".tif", ".jp2", ".pdf", ".xml"}) > 1:
            return 0
    return difflib.SequenceMatcher(None, wanted, found).ratio()


def _is_utf8(path: str) -> bool:
    return not any("\ud800" <= character <= "\udfff" for character in path)
