"""What a folder holds outside any batch, and outside any object."""

import posixpath
from collections.abc import Collection, Iterator

from ndnp.batch import names
from ndnp.batch.model import Target
from ndnp.batch.records import kind_of_folder
from ndnp.batch.tree import Tree
from ndnp.batch.unlisted import Role, Unlisted
from ndnp.findings import Fault

PACKED = Fault("batch.packed", "This is a packed archive, so nothing in it was checked.")


def loose_pages(
    target: Target, documents: Collection[str], unlisted: Collection[Unlisted]
) -> list[str]:
    """Page files in folders that have no METS. Among batches, any other PDF is not one."""
    described = set(map(posixpath.dirname, documents))
    alone = not documents and not target.apart
    return [
        each.path
        for each in unlisted
        if each.role is Role.STRAY and posixpath.dirname(each.path) not in described
        if names.PAGE_FILE.fullmatch(posixpath.basename(each.path))
        or (alone and each.path.lower().endswith((*names.IMAGE_ENDINGS, ".xml")))
    ]


def without_mets(paths: Collection[str]) -> Iterator[tuple[str, Fault]]:
    """For signing and verifying, which have nothing to go by: one fault for each folder."""
    for path in {posixpath.dirname(path): path for path in sorted(paths, reverse=True)}.values():
        message = "No METS describes the page files in this folder, so no signature covers them."
        yield path, Fault("file.no-mets", message)


def left_out(target: Target, tree: Tree, documents: Collection[str]) -> Iterator[tuple[str, Fault]]:
    """What should have been checked, and cannot be: lost METS files, and packed batches."""
    described = set(map(posixpath.dirname, documents))
    for folder in tree.below(target.apart):
        files, kind = tree.entries(folder), kind_of_folder(tree, folder)
        has_pages = any(map(names.PAGE_FILE.fullmatch, files))
        is_object = has_pages or (
            kind == "issue" and not (tree.folders(folder) or tree.fault(folder))
        )
        if kind and is_object and folder not in described:
            mets = posixpath.join(folder, f"{(tree.root / folder).name}.xml")
            yield mets, Fault("file.missing", f"The METS of this {kind} is missing.")
        for name in filter(names.is_packed_batch, files):
            tree.used.add(path := posixpath.join(folder, name))
            yield path, PACKED
