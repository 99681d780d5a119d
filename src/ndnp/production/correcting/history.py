"""The record of each correction, from which it can be undone. It is kept outside the batch."""

import json
import os
import re
import secrets
import time
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.files.settings import home
from ndnp.files.windows import cause_of, is_there, reachable
from ndnp.production.correcting.plan import Edit, Move
from ndnp.production.correcting.transaction import Transaction

_FORMAT = 1
_INDEX = "correction.json"
_NAME = re.compile("[0-9]{20}-[0-9a-f]+")


@dataclass(frozen=True, slots=True)
class ChangedFile:
    #: None for a file that the correction made.
    old: str | None
    new: str
    #: Its SHA-256 before and after, and its time before and after.
    before: str
    after: str
    modified: int
    written: int


@dataclass(slots=True)
class PastCorrection:
    """Paths start from the root."""

    name: str
    root: str
    #: The PATH that it was given.
    given: str
    files: list[ChangedFile] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)
    edits: list[Edit] = field(default_factory=list)
    folders_made: list[str] = field(default_factory=list)
    folders_removed: list[str] = field(default_factory=list)
    #: By its new path, the size and time of each file that was only moved.
    carried: dict[str, tuple[int, int]] = field(default_factory=dict)

    @property
    def when(self) -> int:
        """In nanoseconds, as a file's time is."""
        return int(self.name.partition("-")[0])

    @property
    def paths(self) -> list[str]:
        """Each file and folder that it touched, as it was and as it became."""
        pairs = [(f.old, f.new) for f in self.files] + [(m.old, m.new) for m in self.moves]
        return [*(path for pair in pairs for path in pair if path), *self.folders_made]

    def save(self, deltas: Mapping[str, bytes]) -> None:
        """It counts only once `settle` has found its transaction whole."""
        path = _file(self.name, ".pending")
        try:
            reachable(path.parent).mkdir(parents=True, exist_ok=True)
            with reachable(path).open("wb") as file:
                with zipfile.ZipFile(file, "w") as archive:
                    index = json.dumps({"format": _FORMAT, **asdict(self)})
                    archive.writestr(_INDEX, index, zipfile.ZIP_DEFLATED)
                    for number, each in enumerate(self.files):
                        archive.writestr(str(number), deltas[each.new])
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            cause = f"Cannot keep the record that --undo needs in {path.parent}: {cause_of(error)}"
            raise NdnpError(cause) from error

    @property
    def record(self) -> Path:
        """Where this user's own record of it is."""
        return _file(self.name)

    def deltas(self, record: Path) -> list[bytes]:
        try:
            with zipfile.ZipFile(reachable(record)) as archive:
                return [archive.read(str(number)) for number in range(len(self.files))]
        except (OSError, KeyError, zipfile.BadZipFile) as error:
            raise NdnpError(f"{record}: This record is damaged.") from error


def new_name() -> str:
    """Later than every other, even if the clock has been set back."""
    last = max((int(path.name.partition("-")[0]) for path in _records()), default=0)
    return f"{max(time.time_ns(), last + 1):020}-{secrets.token_hex(4)}"


def newest_first() -> Iterator[PastCorrection]:
    for path in sorted(_records(), reverse=True):
        with suppress(NdnpError):
            yield read_record(path)


def read_record(path: Path) -> PastCorrection:
    """A record may come from a colleague, so nothing in it may lead out of the batch."""
    try:
        with zipfile.ZipFile(reachable(path)) as archive:
            index = json.loads(archive.read(_INDEX))
        if index.pop("format") == _FORMAT:
            for key, kind in (("files", ChangedFile), ("moves", Move), ("edits", Edit)):
                index[key] = [kind(**each) for each in index[key]]
            past = PastCorrection(**index)
            if _NAME.fullmatch(past.name) and all(map(_stays_inside, past.paths)):
                return past
    except OSError as error:
        raise NdnpError(f"{path}: It cannot be read: {cause_of(error)}") from error
    except (ValueError, KeyError, TypeError, AttributeError, zipfile.BadZipFile, zlib.error):
        pass
    raise NdnpError(f"{path}: This is not the record of a correction, or it is damaged.")


def _stays_inside(path: str) -> bool:
    return not Path(path).anchor and ".." not in Path(path).parts


def settle(transaction: Transaction) -> bool:
    """End a transaction, this run's or a killed one's. Returns whether it had been whole."""
    about, is_done = transaction.about, transaction.is_done
    transaction.take_back()
    name = Path(about.get("name", "none")).name
    with suppress(OSError):
        if about.get("kind") == "undo":
            if is_done:
                reachable(_file(name)).unlink()
        elif is_done:
            reachable(_file(name, ".pending")).replace(reachable(_file(name)))
        else:
            reachable(_file(name, ".pending")).unlink()
    transaction.clear()
    return is_done


def _records() -> list[Path]:
    folder = reachable(_file("").parent, always=True)
    return list(folder.glob("[0-9]" * 20 + "-*.zip")) if is_there(folder) else []


def _file(name: str, ending: str = ".zip") -> Path:
    return home() / "corrections" / f"{name}{ending}"
