"""Reasons why a command cannot run. What is wrong with a batch is a finding, not an exception."""

from pathlib import Path


class NdnpError(Exception):
    """The command could not run. The message names the file and cause, and what to do."""


class Cancelled(NdnpError):
    """The caller asked the run to stop."""


class NotOurs(NdnpError):
    """Signing would take the place of a file that ndnp did not write, such as the DVV's."""

    def __init__(self, message: str, path: Path | None = None) -> None:
        super().__init__(message)
        self.path = path


class OutOfReach(NdnpError):
    """The drive or share that a batch is on has gone."""


class SheetError(NdnpError):
    """A sheet has mistakes. Each is a sentence that names its row."""

    def __init__(self, mistakes: list[str]) -> None:
        super().__init__(mistakes)
        self.mistakes = mistakes

    def __str__(self) -> str:
        return "\n".join(self.mistakes)
