"""What a review adds to the report of a run."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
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
    #: Each standard reason that was given, by its rule.
    reasons: Mapping[str, str] = field(default_factory=dict)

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


def by_reason(flags: Sequence[OpenFlag]) -> dict[tuple[str, str], list[OpenFlag]]:
    """By rule and its words. A flag that has two reasons is under both."""
    grouped: dict[tuple[str, str], list[OpenFlag]] = {}
    for flag in flags:
        other = "A note by a reviewer" if flag.rule == "review.note" else "An oddity to be mended"
        for reason in flag.reasons.items() or [(flag.rule, other)]:
            grouped.setdefault(reason, []).append(flag)
    return dict(sorted(grouped.items(), key=lambda each: (-len(each[1]), each[0])))
