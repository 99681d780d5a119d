"""The batch that a reel, an issue or a METS is part of."""

from pathlib import Path
from typing import NamedTuple

from ndnp.batch import names
from ndnp.batch.locate import bag_above, batch_file, signed_copy
from ndnp.batch.model import Target
from ndnp.batch.read import load_listing
from ndnp.batch.tree import Tree
from ndnp.findings import FaultError

#: How many folders lie between a batch file and an issue, and some room.
_DEPTH = 5


def batch_above(folder: Path) -> Target | None:
    """The nearest batch at or above a folder. A batch file that merely lies above it is none."""
    for root in (folder, *folder.parents[:_DEPTH]):
        tree = Tree(root)
        name = batch_file(tree, "", prefer_signed=False) if _may_be_a_batch(tree) else None
        if name and (root == folder or _leads_to(root, name, folder.relative_to(root).parts[0])):
            return Target(root, name, "batch", bag=bag_above(root))
    return None


class Above(NamedTuple):
    batch: Target
    #: What a path in the target begins with in that batch.
    way: str

    def seal(self) -> str | None:
        """The name of the signed batch file."""
        return signed_copy(Tree(self.batch.root), self.batch.name)


def part_of(target: Target) -> Above | None:
    """The batch that a target is, or is part of."""
    batch = target if target.kind == "batch" else batch_above(target.root)
    if batch is None:
        return None
    return Above(batch, "".join(f"{part}/" for part in target.root.relative_to(batch.root).parts))


def _may_be_a_batch(tree: Tree) -> bool:
    entries = tree.entries("")
    is_laid_out = any(map(names.LCCN.fullmatch, tree.folders("")))
    return is_laid_out or any(name.lower().startswith("batch") for name in entries)


def _leads_to(root: Path, name: str, top: str) -> bool:
    if names.LCCN.fullmatch(top.lower()):
        return True
    try:
        paths = (entry.link.path or "" for entry in load_listing(root, name).entries)
    except FaultError:
        return False
    return any(path.casefold().startswith(f"{top.casefold()}/") for path in paths)
