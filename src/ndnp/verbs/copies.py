"""The `_1` files of a batch: which are there, whose they are, and writing over none by mistake."""

import datetime
import os
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from ndnp import limits
from ndnp.batch.paths import inside, signed_name
from ndnp.checks.fixity import is_ours
from ndnp.checks.survey import Item, Survey
from ndnp.errors import NdnpError
from ndnp.files.settings import home
from ndnp.files.source import read_file
from ndnp.files.writing import UNFINISHED, write_atomic
from ndnp.findings import FaultError


class Copies:
    def __init__(self, survey: Survey, may_replace: bool) -> None:
        self._root, self._target = survey.target.root, survey.target
        self._set_aside: Path | None = None
        #: Where the copies are that ndnp wrote before this run, by their sources' paths.
        self.ours: dict[str, str] = {}
        #: On disk, the copies that this run wrote or found a good signature on.
        self.sound: set[str] = set()
        self._foreign: list[str] = []
        for item in survey.everything:
            if item.disk:
                self._sort(item.path, item.disk, survey.tree.used)
        if self._foreign and not may_replace:
            raise self._refusal()
        self._sweep(survey)

    def write(self, item: Item, data: bytes) -> None:
        disk = signed_name(item.disk or item.path)
        if disk in self._foreign:
            self._keep_old(disk)
        write_atomic(self._root / disk, data)
        self.sound.add(disk)

    def notes(self) -> list[str]:
        return [f"The replaced files are kept in {self._set_aside}."] if self._set_aside else []

    def _sort(self, path: str, disk: str, sources: Collection[str]) -> None:
        copy = signed_name(disk)
        if copy in sources:
            raise NdnpError(
                f"Cannot sign {self._root / disk}: its signed copy would be {copy}, "
                "which the batch uses for another file. Rename one of the two."
            )
        with suppress(FaultError):
            if is_ours(read_file(inside(self._root, copy), limits.XML_BYTES)):
                self.ours[path] = copy
        if path not in self.ours and os.path.lexists(self._root / copy):
            self._foreign.append(copy)

    def _refusal(self) -> NdnpError:
        more = len(self._foreign) - 1
        others = f" (nor {more:,} more)" if more else ""
        return NdnpError(
            f"{self._root / self._foreign[0]}: ndnp did not write this file{others}; it may be "
            "the DVV's. To sign all the same, give --replace, which keeps the old files under "
            f"{home() / 'replaced'}."
        )

    def _keep_old(self, disk: str) -> None:
        if self._set_aside is None:
            name = (self._target.bag or self._root).name
            now = datetime.datetime.now().strftime("%Y%m%d-%H%M%S-%f")
            self._set_aside = home() / "replaced" / f"{name}-{now}"
        kept = self._set_aside / disk
        try:
            kept.parent.mkdir(parents=True, exist_ok=True)
            write_atomic(kept, read_file(self._root / disk, limits.IN_MEMORY_BYTES))
        except (OSError, FaultError) as error:
            raise NdnpError(f"Cannot keep a copy of {self._root / disk}: {error}") from error

    def _sweep(self, survey: Survey) -> None:
        """Remove what a killed run was writing. The lock shows that no run is at it now."""
        for folder in {(self._root / item.disk).parent for item in survey.everything if item.disk}:
            for leftover in folder.glob(f".*{UNFINISHED}"):
                with suppress(OSError):
                    leftover.unlink()
        top = survey.top
        top.findings = [found for found in top.findings if not found.path.endswith(UNFINISHED)]
