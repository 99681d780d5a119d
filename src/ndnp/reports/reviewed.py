"""What a review adds to the report of a run."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from ndnp.findings import Finding
from ndnp.reports.places import Place


@dataclass(frozen=True, slots=True)
class OpenFlag:
    #: As the report gives paths.
    path: str
    place: Place
    #: The oddity's rule; or else "review." and the first reason, or "review.note".
    rule: str
    #: The reasons in words, or what the oddity says.
    words: str
    note: str
    reviewer: str
    #: Images that show the fault, of which the first that can be opened is used.
    images: Sequence[Path] = ()
    #: The share of the page, from its top, that is shown.
    depth: float = 1

    @property
    def message(self) -> str:
        words = self.words if self.words.endswith(".") or not self.words else f"{self.words}."
        return f"{words} {self.note}".strip()


@dataclass(frozen=True, slots=True)
class Reviewed:
    flags: Sequence[OpenFlag] = ()
    #: Warnings that a reviewer has found to need no mending.
    dismissed: Collection[Finding] = ()
    #: Sentences on when the run was made, and how far the review has come.
    remarks: Sequence[str] = ()
    #: False if there was no run, so that the report has only flags.
    has_run: bool = True
