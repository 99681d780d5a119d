"""The file of a detached signature: a ZIP of the signed copies, named as they would be in place."""

import hashlib
import os
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path

from ndnp import limits
from ndnp.batch.model import Target
from ndnp.batch.names import DETACHED, original_name
from ndnp.errors import NdnpError
from ndnp.files.source import read_file
from ndnp.findings import Fault, FaultError

#: How the ZIP's comment begins. Its second line is the SHA-256 of the batch file, by which the
#: signature of a renamed batch is found in a folder. Nothing is believed on the comment's word.
LABEL = b"ndnp detached signature 1\n"
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OverflowError)


class DetachedSignature:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self.names = archive.namelist()

    def read(self, name: str) -> bytes:
        """One signed copy, or `FaultError`."""
        try:
            with self._archive.open(name) as member:
                data = member.read(limits.XML_BYTES + 1)
        except KeyError:
            message = "The detached signature holds no signed copy of this file."
            raise FaultError(Fault("signature.unsigned", message)) from None
        except (*_BROKEN, OSError) as error:
            message = f"Its signed copy in the detached signature is damaged: {error}."
            raise FaultError(Fault("signature.altered", message)) from error
        if len(data) > limits.XML_BYTES:
            raise FaultError(Fault("file.too-large", "The signed copy is larger than any METS."))
        return data


@contextmanager
def open_detached(path: Path) -> Iterator[DetachedSignature]:
    with _open(path) as archive:
        if not archive.comment.startswith(LABEL):
            later = archive.comment.startswith(LABEL[:-2])
            cause = "A later version of ndnp wrote it. Upgrade ndnp."
            raise NdnpError(f"{path}: {cause if later else 'This is not a detached signature.'}")
        for name, count in Counter(archive.namelist()).items():
            if count > 1:
                raise NdnpError(f"{path}: The detached signature holds {name} more than once.")
        yield DetachedSignature(archive)


def batch_digest(target: Target) -> str:
    """Empty unless the target is a batch whose file can be read."""
    with suppress(FaultError):
        if target.kind == "batch":
            data = read_file(target.root / target.name, limits.XML_BYTES)
            return hashlib.sha256(data).hexdigest()
    return ""


class SignatureFolder:
    """A folder with a detached signature for each of many batches, named for the batch's folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def named_for(self, target: Target, number: int = 1) -> Path:
        """`number` tells apart batches whose folders have one name."""
        folder = target.root.parent if target.root.name == "data" else target.root
        own = target.kind in ("batch", "folder")
        name = (folder.name or "batch") if own else Path(original_name(target.name)).stem
        return self.folder / f"{name}{f' ({number})' if number > 1 else ''}{DETACHED}"

    def namesakes(self, target: Target) -> list[Path]:
        found: list[Path] = []
        while os.path.lexists(path := self.named_for(target, len(found) + 1)):
            found.append(path)
        return found

    def find(self, target: Target) -> Path | None:
        """By name and batch file together; else by the batch file; else by name."""
        named, digest = self.namesakes(target), batch_digest(target)
        for path in named:
            if signed_batch_file(path) == digest:
                return path
        return self.by_batch_file.get(digest) or next(iter(named), None)

    @cached_property
    def by_batch_file(self) -> dict[str, Path]:
        files = sorted(self.folder.glob(f"*{DETACHED}"))
        return {digest: path for path in files if (digest := signed_batch_file(path))}


def signed_batch_file(path: Path) -> str:
    """The SHA-256 of the batch file that a detached signature says it is for."""
    with suppress(NdnpError), _open(path) as archive:
        return archive.comment.removeprefix(LABEL).decode("ascii", "replace").strip()
    return ""


def _open(path: Path) -> zipfile.ZipFile:
    try:
        if not path.is_file():
            cause = "It is not a file." if path.exists() else "There is no such file."
            raise NdnpError(f"{path}: {cause}")
        return zipfile.ZipFile(path)
    except OSError as error:
        raise NdnpError(f"{path}: It cannot be read: {error.strerror or error}.") from error
    except _BROKEN as error:
        message = f"{path}: This is not a detached signature, or it is damaged or cut short."
        raise NdnpError(message) from error
