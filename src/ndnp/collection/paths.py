"""From the PATHs that a user gave to the targets that they hold."""

import os
import posixpath
from collections.abc import Collection as Several
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ndnp.batch.holdings import find_holdings
from ndnp.batch.model import USES, Target
from ndnp.errors import NdnpError
from ndnp.files.windows import as_written, reachable, resolved

PathLike = str | os.PathLike[str]


@dataclass(frozen=True, slots=True)
class Holding:
    #: A PATH that names this target alone, written as the user would write it.
    name: str
    target: Target
    #: What a report puts before the target's own prefix.
    prefix: str = ""

    def shown(self, path: str) -> str:
        """A path under the target's root, as the report gives it."""
        # A bag's own files lie above the batch.
        inner = posixpath.normpath(self.target.prefix + path) if path else self.target.prefix
        return f"{self.prefix}{inner}".rstrip("/") or "."


@dataclass(slots=True)
class Collection:
    paths: list[str]
    #: The folder that the report's paths start from.
    base: Path
    holdings: list[Holding] = field(default_factory=list)
    #: For each PATH or folder that cannot be checked: how a report shows it, and why.
    refused: dict[str, tuple[str, str]] = field(default_factory=dict)
    #: Files outside every batch that are no part of a newspaper.
    other_files: list[str] = field(default_factory=list)
    #: True if some of the targets that were found have been left out.
    is_part: bool = False

    @property
    def is_single(self) -> bool:
        return len(self.holdings) == 1 and not (self.refused or self.is_part)


def gather(command: str, paths: Sequence[PathLike], prefer_signed: bool = False) -> Collection:
    """One PATH that cannot be used costs the others nothing. If none can be, `NdnpError`."""
    if not paths:
        raise NdnpError(f"There is nothing to {command}: give a path.")
    texts = list(map(as_written, paths))
    collection = Collection(texts, resolved(Path("" if len(texts) > 1 else _prefix(texts[0]))))
    holdings: dict[tuple[Path, str], Holding] = {}
    errors = []
    for text in texts:
        prefix = _prefix(text) if len(texts) > 1 else ""
        try:
            found = find_holdings(Path(text), prefer_signed)
        except NdnpError as error:
            errors.append(error)
            cause = str(error).removeprefix(f"{Path(text)}: ")
            collection.refused[text] = (text.replace(os.sep, "/"), cause)
            continue
        for folder, target in found.targets.items():
            inner = "" if folder in ("", ".") else f"{folder.removesuffix('/.')}/"
            holding = Holding(_below(text, folder), target, prefix + inner)
            holdings.setdefault((target.root, target.name), holding)
        for folder, cause in found.refused.items():
            collection.refused[_below(text, folder)] = (prefix + folder, cause)
        collection.other_files += (prefix + path for path in found.other_files)
    if len(errors) == len(texts):
        raise errors[0]
    collection.holdings = list(holdings.values())
    return collection


def optional_uses(without: Several[str] | str) -> frozenset[str]:
    """The uses that `--without` names, by their own names or by their formats'."""
    words = ",".join([without] if isinstance(without, str) else without).split(",")
    by_word = {**{use: use for use in USES}, **{kind: use for use, kind in USES.items()}}
    by_word["tif"] = by_word["tiff"]
    named = set(filter(None, (word.strip().lower() for word in words)))
    for word in sorted(named - set(by_word)):
        choices = ", ".join(f"{use} (or {kind})" for use, kind in USES.items())
        raise NdnpError(f"--without takes {choices}; “{word}” is none of them.")
    return frozenset(by_word[word] for word in named)


def _below(text: str, folder: str) -> str:
    return str(Path(text, folder)) if folder else text


def _prefix(text: str) -> str:
    """The folder that a PATH is, or is in, as it was written."""
    written = text.replace(os.sep, "/")
    if os.path.isdir(reachable(Path(text))):  # noqa: PTH112 (it never raises)
        return f"{written.rstrip('/')}/"
    return written[: written.rfind("/") + 1]
