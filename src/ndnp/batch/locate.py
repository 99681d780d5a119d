"""What a PATH stands for: a batch folder, a bag, a batch file, a METS or a lone file."""

import re
from pathlib import Path

from ndnp.batch.model import Target
from ndnp.batch.paths import signed_name, source_name
from ndnp.batch.read import kind_of
from ndnp.errors import NdnpError
from ndnp.files.writing import BAGGING
from ndnp.findings import Kind
from ndnp.xmlkit.peek import peek_file

#: How far above a METS its bag may be: data/<lccn>/<reel>/<issue>, and some room.
_BAG_DEPTH = 6
_USUAL_METS = re.compile(r"[0-9]{10}\w?(_1)?\.")


def locate(path: Path, prefer_signed: bool = False) -> Target:
    """In a folder, the source is chosen over its signed copy unless `prefer_signed` is set."""
    try:
        if path.is_dir():
            return _in_folder(path, prefer_signed)
        path.lstat()
        root, kind = path.parent.resolve(), _kind(path)
        return Target(root, path.name, kind, bag=_bag_above(root))
    except FileNotFoundError:
        raise NdnpError(f"{path}: There is no such file or folder.") from None
    except OSError as error:
        raise NdnpError(f"{path}: It cannot be read: {error.strerror or error}.") from error


def _in_folder(given: Path, prefer_signed: bool) -> Target:
    folder = given.resolve()
    if (folder / BAGGING).exists():
        raise NdnpError(f"{given}: Making a bag of it was cut short. Run `ndnp bag` on it again.")
    for root, prefix in ((folder, ""), (folder / "data", "data/")):
        if root.is_dir() and not root.is_symlink() and (chosen := _choose(root, prefer_signed)):
            return Target(root, *chosen, prefix, _bag_above(root))
    inner = sorted(
        child.name
        for child in folder.iterdir()
        if any(child.glob("[bB][aA][tT][cC][hH]*.xml")) or (child / "bagit.txt").exists()
    )
    advice = (
        f"It holds batches; name each one, such as {given / inner[0]}."
        if inner
        else "Name the folder that holds batch.xml, a bag, or one file."
    )
    raise NdnpError(f"{given}: There is no batch file in this folder. {advice}")


def _choose(root: Path, prefer_signed: bool) -> tuple[str, Kind] | None:
    """The batch file of a folder or, failing that, its only METS."""
    names = sorted((p.name for p in root.iterdir() if p.suffix.lower() == ".xml"), reverse=True)
    kinds: dict[str, Kind] = {name: "batch" for name in names if _named_batch(name)}
    if not kinds:
        kinds = {name: kind for name in names if (kind := _kind(root / name)) != "file"}
        kinds = {name: kind for name, kind in kinds.items() if kind == "batch"} or kinds
        # Some vendors add a METS of their own, such as one for articles.
        kinds = {name: kind for name, kind in kinds.items() if _USUAL_METS.match(name)} or kinds
        if len({source_name(name) for name in kinds}) != 1:
            return None
    source = source_name(next(iter(kinds)))
    choices = (signed_name(source), source) if prefer_signed else (source, signed_name(source))
    # A batch file and its signed copy need not agree in letter case.
    name = next(name for choice in choices for name in kinds if name.lower() == choice.lower())
    return name, kinds[name]


def _named_batch(name: str) -> bool:
    return source_name(name).lower() == "batch.xml"


def _kind(path: Path) -> Kind:
    if _named_batch(path.name):
        return "batch"
    root = peek_file(path)
    return "file" if root is None else kind_of(root)


def _bag_above(root: Path) -> Path | None:
    for folder in (root, *root.parents[:_BAG_DEPTH]):
        if folder.name == "data" and (folder.parent / "bagit.txt").is_file():
            return folder.parent
    return None
