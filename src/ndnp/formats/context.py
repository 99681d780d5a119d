"""What some modules need besides the file: the schemas at hand, and what an archive may cost."""

from dataclasses import dataclass, field

from ndnp import limits
from ndnp.findings import Fault, FaultError
from ndnp.formats.shelf import Shelf


class Allowance:
    """What one file on disk may still expand to, with all the archives inside it."""

    def __init__(self, size: int) -> None:
        self._most = limits.ARCHIVE_BYTES + limits.ARCHIVE_EXPANSION * size
        self._bytes = self._members = self._described = 0

    @property
    def is_spent(self) -> bool:
        """If so, the outermost archive is the one to report it."""
        too_much = self._bytes > self._most or self._described > limits.ARCHIVE_DESCRIPTION
        return too_much or self._members > limits.ARCHIVE_MEMBERS

    def expand(self, size: int) -> None:
        self._bytes += size
        if self._bytes > self._most:
            raise beyond_limit(f"expands to more than {self._most // limits.MB:,} MB")

    def count(self, name: str) -> None:
        self._members += 1
        if self._members > limits.ARCHIVE_MEMBERS:
            raise too_many()
        self.describe(len(name))

    def describe(self, characters: int) -> None:
        """Count what the report will hold."""
        self._described += characters
        if self._described > limits.ARCHIVE_DESCRIPTION:
            most = limits.ARCHIVE_DESCRIPTION // limits.MB
            raise beyond_limit(f"has more than {most} MB of names, properties and findings")


@dataclass(frozen=True, slots=True)
class Context:
    allowance: Allowance
    shelf: Shelf = field(default_factory=Shelf)


def beyond_limit(what: str) -> FaultError:
    return FaultError(Fault("archive.limit", f"The archive {what}, so it was not checked."))


def too_many() -> FaultError:
    return beyond_limit(f"holds more than {limits.ARCHIVE_MEMBERS:,} files and folders")
