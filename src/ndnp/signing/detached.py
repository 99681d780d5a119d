"""Writing a detached signature, which leaves the batch untouched."""

import glob
import os
import secrets
import time
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ndnp.batch.detached import (
    LABEL,
    DetachedSignature,
    SignatureFolder,
    open_detached,
    signed_batch_file,
)
from ndnp.batch.paths import signed_name
from ndnp.collection.paths import Collection, PathLike
from ndnp.errors import NdnpError
from ndnp.files.windows import any_length, cause_of
from ndnp.files.writing import UNFINISHED, replace_file
from ndnp.findings import FaultError
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.xmlkit.peek import peek_root


class DetachedFiles:
    """Where `--detached` puts the signature of each target of one run."""

    def __init__(self, path: Path, is_folder: bool) -> None:
        self.path, self.folder = path, SignatureFolder(path) if is_folder else None
        self._claimed: set[Path] = set()

    def choose(self, validation: Validation) -> tuple[Path, Path | None]:
        """The file to write, and the earlier signature to go by."""
        if self.folder is None:
            if os.path.lexists(self.path) and not _is_for(self.path, validation):
                message = "This is the signature of another batch. Choose another name."
                raise NdnpError(f"{self.path}: {message}")
            return self.path, self.path if self.path.exists() else None
        target, digest = validation.target, _batch_digest(validation)
        namesakes = self.folder.namesakes(target)
        free = [path for path in namesakes if path not in self._claimed]
        free.sort(key=lambda path: signed_batch_file(path) != digest)
        chosen = earlier = next((path for path in free if _is_for(path, validation)), None)
        number = len(namesakes)
        while chosen is None or chosen in self._claimed:
            number += 1
            chosen = self.folder.named_for(target, number)
        self._claimed.add(chosen)
        # A batch that was renamed has its evidence under the old name.
        return chosen, earlier or self.folder.by_batch_file.get(digest)


def detached_files(given: PathLike, collection: Collection) -> DetachedFiles:
    """It is a folder if it is one already, is written as one, or must serve a folder of batches."""
    path = any_length(given)
    for holding in collection.holdings:
        target = holding.target
        within = path.resolve().is_relative_to(target.bag or target.root)
        if within and (target.kind == "batch" or target.bag):
            raise NdnpError(f"{given} is inside {holding.name}. Keep the signature outside it.")
    several = not collection.is_single or bool(collection.holdings[0].prefix and not path.suffix)
    is_folder = path.is_dir() or several or os.fspath(given).endswith(("/", os.sep))
    if is_folder and path.exists() and not path.is_dir():
        raise NdnpError(f"{given} is a file. For several batches, name a folder.")
    try:
        if is_folder:
            path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise NdnpError(f"Cannot make the folder {given}: {error.strerror or error}.") from error
    if not path.resolve().parent.is_dir():
        raise NdnpError(f"Cannot write {given}: its folder does not exist.")
    return DetachedFiles(path, is_folder)


class CopiesDetached:
    in_place = False

    def __init__(
        self, validation: Validation, path: Path, earlier: DetachedSignature | None, is_new: bool
    ) -> None:
        self.taken: set[str] = set()
        self._validation, self._path, self._earlier = validation, path, earlier
        self._is_new, self._is_whole = is_new, False
        self._temporary = path.with_name(f".{path.name}.{secrets.token_hex(6)}{UNFINISHED}")
        self._archive: zipfile.ZipFile | None = None
        self._written: set[str] = set()

    def earlier(self, source: DigitalObject) -> bytes | None:
        with suppress(FaultError):
            return self._earlier.read(signed_name(source.path)) if self._earlier else None
        return None

    def has_rivals(self, source: DigitalObject) -> bool:
        return False

    def write(self, source: DigitalObject, data: bytes) -> None:
        self._add(signed_name(source.path), data)

    def finish(self, is_whole: bool) -> list[str]:
        self._is_whole = is_whole
        exists = self._written or self._earlier
        return [f"The detached signature is {self._path}."] if exists else []

    def complete(self) -> None:
        """Carry over what this run did not write. Until all is signed, that is evidence too."""
        listed = {signed_name(each.path) for each in self._validation.documents}
        old = self._earlier.names if self._earlier else []
        kept = [name for name in old if name in listed or not self._is_whole]
        if not (self._written or self._is_new or kept != old):
            return
        for name in kept:
            with suppress(FaultError):
                if self._earlier and name not in self._written:
                    self._add(name, self._earlier.read(name))
        if self._archive:
            self._archive.comment = LABEL + _batch_digest(self._validation).encode()
            with self._writing():
                self._archive.close()

    def commit(self) -> None:
        if self._archive:
            with self._writing():
                with self._temporary.open("r+b") as file:
                    os.fsync(file.fileno())
                replace_file(self._temporary, self._path)

    def discard(self) -> None:
        with suppress(OSError, ValueError):
            if self._archive:
                self._archive.close()
        with suppress(OSError):
            self._temporary.unlink()

    def _add(self, name: str, data: bytes) -> None:
        with self._writing():
            if self._archive is None:
                for leftover in self._path.parent.glob(f".{glob.escape(self._path.name)}.*"):
                    if leftover.name.endswith(UNFINISHED):
                        leftover.unlink(missing_ok=True)
                self._archive = zipfile.ZipFile(self._temporary, "x")
            member = zipfile.ZipInfo(name, time.localtime()[:6])
            self._archive.writestr(member, data, zipfile.ZIP_DEFLATED)
        self._written.add(name)

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except (OSError, UnicodeError) as error:
            # A file that was cut short must never take the place of the earlier one.
            self.discard()
            self._archive, self._written, self._earlier = None, set(), None
            cause = cause_of(error) if isinstance(error, OSError) else f"{error}."
            raise NdnpError(f"Cannot write {self._path}: {cause}") from error


@contextmanager
def copies_detached(validation: Validation, files: DetachedFiles) -> Iterator[CopiesDetached]:
    """Even a run that is stopped leaves what it had signed, for the next to go on from."""
    path, earlier = files.choose(validation)
    with ExitStack() as opened:
        signature = opened.enter_context(open_detached(earlier)) if earlier else None
        copies = CopiesDetached(validation, path, signature, is_new=earlier != path)
        try:
            yield copies
        finally:
            try:
                copies.complete()
                # Windows cannot replace a file that is open.
                opened.close()
                copies.commit()
            finally:
                copies.discard()


def _batch_digest(validation: Validation) -> str:
    batch_file = validation.batch_file
    return batch_file.document.digests.get("sha256", "") if batch_file else ""


def _is_for(path: Path, validation: Validation) -> bool:
    """Whether a detached signature is this batch's: it shares an object with it, or its name."""
    with open_detached(path) as signature:
        if not {signed_name(each.path) for each in validation.objects}.isdisjoint(signature.names):
            return True
        listing = validation.batch_file.document.listing if validation.batch_file else None
        with suppress(FaultError):
            if listing and listing.name:
                seal = peek_root(signature.read(signed_name(listing.path)))
                return seal is not None and seal.get("name") == listing.name
    return False
