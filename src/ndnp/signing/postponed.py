"""A batch that verifies is never left failing by a run that does not come to its end.

A new signed copy breaks the old seal. So while that seal is good and nothing has changed, new
copies wait outside the batch, and are then put in place all together or not at all.
"""

import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.files.windows import cause_of, is_there, patiently, reachable
from ndnp.files.writing import write_atomic


class Postponed:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._files: dict[str, Path] = {}

    @property
    def sources(self) -> list[str]:
        return list(self._files)

    def put(self, source: str, data: bytes) -> None:
        self._files[source] = self._folder / f"new{len(self._files)}"
        # It need not outlast a power cut, and so is not flushed to the disk as the others are.
        try:
            self._files[source].write_bytes(data)
        except OSError as error:
            raise NdnpError(f"Cannot write in {self._folder}: {cause_of(error)}") from error

    def copies(self) -> Iterator[tuple[str, bytes]]:
        """The last one first: that is the seal, which is the likeliest to be held open."""
        return ((source, file.read_bytes()) for source, file in reversed(self._files.items()))

    @contextmanager
    def all_or_none(self, files: Iterable[Path]) -> Iterator[None]:
        """If the body fails, each of these files is put back as it was."""
        before = {file: self._folder / f"old{n}" for n, file in enumerate(files) if is_there(file)}
        for file, copy in before.items():
            _copy(file, copy)
        try:
            yield
        except BaseException:
            for file, copy in before.items():
                with suppress(OSError, NdnpError):
                    if not is_there(file) or reachable(file).read_bytes() != copy.read_bytes():
                        write_atomic(file, copy.read_bytes())
            raise


@contextmanager
def postponing() -> Iterator[Postponed]:
    with tempfile.TemporaryDirectory(prefix="ndnp-", ignore_cleanup_errors=True) as folder:
        yield Postponed(Path(folder))


def _copy(file: Path, to: Path) -> None:
    try:
        patiently(lambda: shutil.copyfile(reachable(file), to))
    except OSError as error:
        raise NdnpError(f"Cannot replace {file}: {cause_of(error)}") from error
