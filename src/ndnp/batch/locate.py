"""What one folder or file is: a batch, a bag, a METS or a lone file."""

import posixpath
import re
from dataclasses import replace
from pathlib import Path

from ndnp.batch import names
from ndnp.batch.model import Target
from ndnp.batch.paths import source_name
from ndnp.batch.read import kind_of
from ndnp.batch.records import records_in
from ndnp.batch.tagfiles import DECLARATION, manifest_names
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError
from ndnp.files.windows import cause_of, is_out_of_reach, is_there, reachable, resolved
from ndnp.files.writing import BAGGING, CORRECTING, JOURNALS
from ndnp.findings import Kind
from ndnp.xmlkit.peek import peek_file

HALF_BAGGED = "Making a bag of it was cut short. Run `ndnp bag` on it again."
HALF_CORRECTED = "A correction of it is under way, or was cut short."
#: How far above a METS its bag may be: data/<lccn>/<reel>/<issue>, and some room.
_BAG_DEPTH = 6


def locate(path: Path, prefer_signed: bool = False) -> Target:
    """The one batch, METS or file that a path names. `find_holdings` looks below it too.

    In a folder, the source is chosen over its signed copy unless `prefer_signed` is set.
    """
    try:
        if reachable(path).is_dir():
            return _in_folder(path, prefer_signed)
        reachable(path).lstat()
        # Windows and macOS find a file by a name in any letter case; a report needs the true one.
        root = resolved(path.parent)
        name = Tree(root).spelt_on_disk(path.name) if names.is_xml(path.name) else path.name
        return Target(root, name, kind_of_file(path), bag=bag_above(root))
    except OSError as error:
        if isinstance(error, FileNotFoundError) and not is_out_of_reach(error):
            raise NdnpError(f"{path}: There is no such file or folder.") from None
        raise NdnpError(f"{path}: It cannot be read: {cause_of(error)}") from error


def batch_file(tree: Tree, folder: str, prefer_signed: bool) -> str | None:
    """The name of a folder's batch file. The signed one is the one that a loader would read."""
    entries = tree.entries(folder)
    found = [name for name in entries if names.is_batch_file(name)]
    if not found:
        found = [
            name
            for name in entries
            if names.is_xml(name)
            and not _is_part_of_an_object(name)
            and kind_of_file(tree.root / folder / name) == "batch"
        ]
        if len({names.original_name(name).lower() for name in found}) > 1:
            # Batch files of other names, such as one for each part of a delivery.
            found = [name for name in found if name.lower().startswith("batch")][:1] or found[:1]
            first = names.original_name(found[0])
            found = [name for name in entries if names.original_name(name) == first]
    return min(found, key=lambda name: _rank(name, prefer_signed), default=None)


def signed_copy(tree: Tree, source: str) -> str | None:
    """The signed copy that a loader would read in place of a source. A copy stands for itself."""
    folder, name = posixpath.split(source)
    entries = tree.entries(folder)
    if names.original_name(name) != name:
        return None
    if names.is_batch_file(name):
        chosen = batch_file(tree, folder, prefer_signed=True) or name
    else:
        chosen = next((copy for copy in names.copy_names(name) if copy in entries), name)
    return None if chosen == name else posixpath.join(folder, chosen)


def source_of(target: Target) -> Target:
    """For a signed copy, the source beside it."""
    if names.original_name(target.name) == target.name:
        return target
    choices = [source_name(target.name), names.original_name(target.name)]
    if names.is_batch_file(target.name):
        choices.insert(0, batch_file(Tree(target.root), "", prefer_signed=False) or target.name)
    there = (
        name for name in choices if name != target.name and reachable(target.root / name).is_file()
    )
    return replace(target, name=next(there, target.name))


def read_before(name: str, signed: str) -> bool:
    """Whether a loader would take the first of two batch files in place of the second."""
    both = names.is_batch_file(name) and names.is_batch_file(signed)
    return both and names.original_name(name) != name and _rank(name, True) < _rank(signed, True)


def kind_of_file(path: Path) -> Kind:
    if names.is_batch_file(path.name):
        return "batch"
    root = peek_file(path)
    return "file" if root is None else kind_of(root)


def is_bag(folder: Path) -> bool:
    """A bag that has lost its declaration is still known by its manifests."""
    try:
        return reachable(folder / DECLARATION).is_file() or bool(manifest_names(folder, "manifest"))
    except OSError:
        return False


def is_half_corrected(folder: Path) -> bool:
    return any(is_there(folder / CORRECTING / journal) for journal in JOURNALS)


def undo_command(folder: Path) -> str:
    """As it is to be typed. Double quotation marks serve in Windows and elsewhere alike."""
    is_plain = re.fullmatch(r"[\w/\\:.+-]+", str(folder))
    return f"""ndnp correct {folder if is_plain else f'"{folder}"'} --undo"""


def half_corrected(folder: Path) -> str:
    return f"{HALF_CORRECTED} If it was, put every file back with: {undo_command(folder)}"


def bag_above(root: Path) -> Path | None:
    for folder in (root, *root.parents[:_BAG_DEPTH]):
        if folder.name == "data" and is_bag(folder.parent):
            return folder.parent
    return None


def _rank(name: str, prefer_signed: bool) -> tuple[bool, int, bool, int, str]:
    order = names.LOADER_ORDER
    is_copy = names.original_name(name) != name
    place = order.index(name) if name in order else len(order)
    return is_copy and not prefer_signed, place, not is_copy, len(name), name


def _is_part_of_an_object(name: str) -> bool:
    """Spares opening every METS and OCR file of a drive in the search for batch files."""
    return name[:4].isdigit() and names.original_name(name)[:-4].isalnum()


def _in_folder(given: Path, prefer_signed: bool) -> Target:
    folder = resolved(given)
    if is_there(folder / BAGGING):
        raise NdnpError(f"{given}: {HALF_BAGGED}")
    tree = Tree(folder)
    for inner in ("", "data") if tree.entries("").get("data") == "folder" else ("",):
        root, prefix = folder / inner, inner and f"{inner}/"
        if name := batch_file(tree, inner, prefer_signed):
            return Target(root, name, "batch", prefix, bag_above(root))
        if len(records := records_in(tree, inner, prefer_signed)) == 1:
            [(path, kind)] = records.items()
            return Target(root, posixpath.basename(path), kind, prefix, bag_above(root))
    inside = [name for name in tree.folders("") if batch_file(tree, name, False)]
    inside += [name for name in tree.folders("") if is_bag(folder / name)]
    advice = (
        f"It holds batches; name each one, such as {given / inside[0]}."
        if inside
        else "Name the folder that holds batch.xml, a bag, or one file."
    )
    raise NdnpError(f"{given}: There is no batch file in this folder. {advice}")
