"""Finding METS files on disk, for where no batch file lists them."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Collection, Iterable

from lxml import etree

from ndnp.batch import names
from ndnp.batch.paths import source_name
from ndnp.batch.read import kind_of
from ndnp.batch.tree import Tree
from ndnp.findings import Kind
from ndnp.xmlkit.peek import peek_file

_USUAL_METS = re.compile(r"[0-9]{10}\w?(_[12])?\.xml", re.IGNORECASE)


def find_records(tree: Tree, prefer_signed: bool, apart: Collection[str] = ()) -> dict[str, Kind]:
    """The METS of every object under the root, but for those in the folders set `apart`."""
    return {
        path: kind
        for folder in tree.below(apart)
        for path, kind in records_in(tree, folder, prefer_signed).items()
    }


def records_in(tree: Tree, folder: str, prefer_signed: bool) -> dict[str, Kind]:
    """The METS of each object in one folder: its source, or else its signed copy."""
    files = [name for name, kind in tree.entries(folder).items() if kind != "folder"]
    scans = {
        name.rpartition(".")[0] for name in files if name.lower().endswith(names.IMAGE_ENDINGS)
    }
    own = f"{(tree.root / folder).name}.xml"
    ndnp: dict[str, dict[str, Kind]] = defaultdict(dict)
    foreign: dict[str, dict[str, Kind]] = defaultdict(dict)
    for name in filter(names.is_xml, files):
        # A METS that is too damaged to say what it is can still be known by its place.
        if names.original_name(name) == own and (usual := kind_of_folder(tree, folder)):
            ndnp[own][name] = usual
        elif not names.is_litter(name) and name[:-4] not in scans:
            root = peek_file(tree.root / folder / name)
            if root is not None and (kind := kind_of(root)) not in ("file", "batch"):
                # title_1.xml and title_2.xml may well be the sources of two titles.
                is_copy = source_name(name) in files or _is_signed(root)
                source = (
                    source_name(name) if source_name(name) in files else names.original_name(name)
                )
                (ndnp if is_an_object(root, name, files) else foreign)[source if is_copy else name][
                    name
                ] = kind
    found = {}
    for source, kinds in (ndnp or foreign).items():
        copies = names.copy_names(source)
        choices = (*copies, source) if prefer_signed else (source, *copies)
        name = next((name for name in choices if name in kinds), min(kinds))
        found[posixpath.join(folder, name)] = kinds[name]
    return found


def is_an_object(mets: etree._Element, name: str, beside: Iterable[str]) -> bool:
    """Some vendors add a METS of their own, such as one for articles, and call it an issue too."""
    if _USUAL_METS.fullmatch(names.original_name(name)):
        return True
    is_second = kind_of(mets) == "issue" and any(map(_USUAL_METS.fullmatch, beside))
    return ":ndnp:" in f"{mets.get('TYPE')} {mets.get('PROFILE')}" and not is_second


def kind_of_folder(tree: Tree, folder: str) -> Kind | None:
    """The kind of object that a folder's name stands for in the usual layout."""
    name = (tree.root / folder).name
    return (
        "issue" if names.ISSUE.fullmatch(name) else "reel" if names.REEL.fullmatch(name) else None
    )


def _is_signed(mets: etree._Element) -> bool:
    return any(child.get("RECORDSTATUS") == "Validated" for child in mets.iterchildren("{*}*"))
