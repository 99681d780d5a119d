"""What a reviewer said of an issue, a page or an oddity, and what several verdicts come to."""

import getpass
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

State = Literal["unseen", "passed", "flagged"]
STATES: tuple[State, ...] = ("unseen", "passed", "flagged")
#: The standard reasons for a flag, in the order in which they are shown.
REASONS = {
    "date": "Wrong date",
    "numbering": "Wrong volume or number",
    "pages": "Missing or repeated page",
    "image": "Bad image",
    "ocr": "Bad OCR",
}
LONGEST_NOTE = 5000


@dataclass(frozen=True, slots=True)
class Subject:
    """What was judged, in words that can be understood without the batch."""

    lccn: str = ""
    date: str = ""
    edition: str = ""
    volume: str = ""
    number: str = ""
    reel: str = ""
    #: Its place in the issue or among the reel's targets, from 1; 0 for the whole.
    page: int = 0
    #: The page's master, or else the METS.
    file: str = ""
    #: For an oddity, the rule and what it said.
    rule: str = ""
    message: str = ""


@dataclass(frozen=True, slots=True)
class Verdict:
    """It is never changed. A later one replaces it, so records merge without loss."""

    id: str
    #: The issue or reel by its name, and by what a corrected date leaves alone.
    address: str
    anchor: str
    #: Which page or oddity; empty for the issue itself.
    part: str
    state: State
    reviewer: str
    time: str
    subject: Subject
    reasons: tuple[str, ...] = ()
    note: str = ""
    #: The name, size and time of each file that was looked at.
    files: tuple[str, ...] = ()
    #: The verdicts that the reviewer had before them.
    replaces: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Standing:
    state: State = "unseen"
    #: Those that decide it, oldest first: one, or the flags of several colleagues.
    verdicts: tuple[Verdict, ...] = ()
    #: A verdict that no longer holds, because a file has changed.
    lapsed: Verdict | None = None
    #: True while it is not yet known whether a file with a new time has really changed.
    in_doubt: bool = False
    #: All that a new verdict would replace.
    heads: tuple[Verdict, ...] = field(default=(), repr=False)

    @property
    def old_flag(self) -> Verdict | None:
        """One that was raised before a file changed, and is yet to be looked into."""
        return self.lapsed if self.lapsed and self.lapsed.state == "flagged" else None

    @property
    def reasons(self) -> list[str]:
        return [name for name in REASONS if any(name in each.reasons for each in self.verdicts)]

    @property
    def note(self) -> str:
        return "\n".join(dict.fromkeys(each.note for each in self.verdicts if each.note))

    @property
    def reviewers(self) -> str:
        return ", ".join(dict.fromkeys(each.reviewer for each in self.verdicts if each.reviewer))

    @property
    def time(self) -> str:
        return self.verdicts[-1].time if self.verdicts else ""

    @property
    def words(self) -> str:
        return "; ".join(REASONS[name] for name in self.reasons)


def decide(holding: Sequence[Verdict]) -> tuple[State, tuple[Verdict, ...]]:
    """Of verdicts made without knowledge of each other, a flag outweighs any pass."""
    for state in ("flagged", "passed"):
        if chosen := sorted((v for v in holding if v.state == state), key=lambda v: (v.time, v.id)):
            return state, tuple(chosen if state == "flagged" else chosen[-1:])
    return "unseen", ()


def login_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "Reviewer"
