"""What manifests and bags promise of the files gathered, reconciled both ways."""

import os
import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import takewhile
from pathlib import Path
from typing import Literal

from ndnp.assess.gather import Gathered
from ndnp.assess.manifest import read_manifest
from ndnp.batch.bag import read_bag, tag_files
from ndnp.batch.tagfiles import DECLARATION, Digests
from ndnp.files.windows import resolved
from ndnp.findings import Fault

Integrity = Literal["intact", "failed", "not-checked"]
_FULL_PATH = re.compile(r"[A-Za-z]:[\\/]|[\\/]")


def compare(
    promised: Sequence[tuple[str, str, Digests]], actual: Digests, known: Sequence[Fault]
) -> tuple[Integrity, list[Fault]]:
    """Each promise has the rule that it would break, and its source. `known` faults come first.

    `actual` is empty for a file that could not be read.
    """
    faults = list(known)
    for rule, source, digests in promised:
        if wrong := [name for name in sorted(digests) if digests[name] != actual.get(name)]:
            name = wrong[0]
            message = (
                f"The file's {name.upper()} digest is not the one that {source} gives."
                if actual
                else f"No digest could be taken to compare with the one that {source} gives."
            )
            faults.append(Fault(rule, message, expected=digests[name], found=actual.get(name)))
    return "failed" if faults else "intact" if promised else "not-checked", faults


class Promises:
    def __init__(self, gathered: Gathered, manifest: Path | None) -> None:
        #: The faults that show before any file is read, by the file to mend.
        self.faults: dict[Path, list[Fault]] = defaultdict(list)
        self.notes: list[str] = []
        self._gathered = gathered
        self._composed = {_composed(path): path for path in gathered.items}
        #: For each file, the digests promised: with the rule that they break, and by what.
        self._expected: dict[Path, list[tuple[str, str, Digests]]] = defaultdict(list)
        #: Tag files that are rightly in another encoding than UTF-8, as their bag declares it.
        self.otherwise_encoded: set[Path] = set()
        declared = (path.parent for path in gathered.items if path.name == DECLARATION)
        bags = {folder for folder in declared if gathered.shown(folder) is not None}
        payloads = {folder / "data" for folder in bags}
        for folder in sorted(bags):
            # To a bag its payload is only bytes, even where that looks like another bag.
            if payloads.isdisjoint((folder, *folder.parents)):
                self._add_bag(folder)
        if manifest:
            self._add_manifest(manifest)

    @property
    def given(self) -> bool:
        return bool(self._expected or self.faults)

    def algorithms(self, path: Path) -> frozenset[str]:
        return frozenset(name for *_, digests in self._expected.get(path, ()) for name in digests)

    def check(self, path: Path, actual: Digests) -> tuple[Integrity, list[Fault]]:
        return compare(self._expected.get(path, []), actual, self.faults.get(path, []))

    def _add_bag(self, folder: Path) -> None:
        bag = read_bag(folder)
        if bag.encoding != "utf-8":
            self.otherwise_encoded.update(tag_files(folder))
        for name, fault in bag.faults:
            self.faults[folder / name].append(fault)
        for name, digests in bag.expected.items():
            self._expect(self._find(folder, name), "bag.changed", "the bag's manifest", digests)

    def _add_manifest(self, manifest: Path) -> None:
        entries, gathered = read_manifest(manifest), self._gathered
        itself = resolved(manifest.parent) / manifest.name
        base, skipped = self._base(entries, itself.parent)
        listed, elsewhere = set(), 0
        for name, digests in entries.items():
            listed.add(path := self._find(base, _below(name, skipped)))
            if gathered.shown(path) is None:
                elsewhere += 1
            elif path != itself:
                self._expect(path, "manifest.changed", manifest.name, digests)
        for path in gathered.items.keys() - listed - {itself}:
            message = f"The file is not in {manifest.name}."
            self.faults[path].append(Fault("manifest.unlisted", message))
        if elsewhere:
            self.notes.append(
                f"Not checked, as they lie outside the paths given: {elsewhere:,} of the "
                f"{len(entries):,} files in {manifest.name}."
            )

    def _base(self, names: Collection[str], beside: Path) -> tuple[Path, int]:
        """A manifest does not say where it was made: take the folder that fits most names.

        With it comes how many folders to drop from a full path, which may be another computer's.
        """
        items = self._gathered.items
        roots = [root.parent if root in items else root for root in self._gathered.roots]
        full = [re.split(r"[\\/]+", name)[:-1] for name in names if _FULL_PATH.match(name)]
        common = sum(
            1 for _ in takewhile(lambda same: len(set(same)) == 1, zip(*full, strict=False))
        )
        folders = dict.fromkeys([beside, *roots, Path.cwd()])
        fits = {
            (folder, skipped): sum(self._find(folder, _below(n, skipped)) in items for n in names)
            for skipped in range(common + 1)
            for folder in folders
        }
        return max(fits, key=fits.__getitem__) if any(fits.values()) else (roots[0], common)

    def _find(self, folder: Path, name: str) -> Path:
        for spelling in _spellings(name):
            path = Path(os.path.normpath(folder / spelling))
            if path in self._gathered.items:
                return path
            # macOS may have recomposed its accents.
            if found := self._composed.get(_composed(path)):
                return found
        return Path(os.path.normpath(folder / name.replace("\\", "/").rstrip()))

    def _expect(self, path: Path, rule: str, source: str, digests: Mapping[str, str]) -> None:
        if path in self._gathered.items:
            self._expected[path].append((rule, source, dict(digests)))
        else:
            self.faults[path] = [Fault("file.missing", f"The file is in {source}, but is missing.")]


def _below(name: str, skipped: int) -> str:
    return (
        re.split(r"[\\/]+", name, maxsplit=skipped)[-1]
        if skipped and _FULL_PATH.match(name)
        else name
    )


def _spellings(name: str) -> Iterator[str]:
    """Windows has its own slash, pads the lines of a table, and saves in its own code pages."""
    yield name
    plain = name.replace("\\", "/").rstrip()
    yield plain
    if re.search("[\udc80-\udcff]", plain):
        raw = plain.encode(errors="surrogateescape")
        yield from (raw.decode(page, "replace") for page in ("cp1252", "cp437", "cp850"))


def _composed(path: Path) -> str:
    return unicodedata.normalize("NFC", str(path))
