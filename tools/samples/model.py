"""An invented newspaper, and the issues, pages and reels that the writers take."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

TITLE = "The Marrow Creek courier"
PLACE = "Marrow Creek, Neb."
LCCN = "sn99123456"
LIBRARY = "Sample State Library"
REEL_NUMBER = "00299000017"
CREATED = "2024-03-14T09:30:00"
DPI = 300


@dataclass(frozen=True)
class Frame:
    """A page or a target. Its four files are named after `number`, its place on the reel."""

    number: int
    kind: Literal["page", "target", "technical target"] = "page"
    #: None for a scan from paper.
    reel: str | None = REEL_NUMBER
    date: str = "1901-01-05"
    #: The page's place in its issue, which is also the number printed on it.
    sequence: int = 1
    section: str | None = None
    digitized: bool = True

    @property
    def name(self) -> str:
        return f"{self.number:04}"

    @property
    def form(self) -> str:
        return "microfilm" if self.reel else "print"


@dataclass(frozen=True)
class Issue:
    """An issue; one with no pages is recorded as not digitized."""

    date: str
    pages: tuple[Frame, ...] = ()
    reel: str | None = REEL_NUMBER
    misprinted_date: str | None = None
    edition_caption: str | None = None
    alto_version: int = 2

    @property
    def path(self) -> str:
        """Where its METS lies in the batch."""
        name = self.date.replace("-", "") + "01"
        return f"{LCCN}/{self.reel or 'print'}/{name}/{name}.xml"


@dataclass(frozen=True)
class Reel:
    start: str
    end: str
    number: str = REEL_NUMBER

    @property
    def path(self) -> str:
        """Where its METS lies in the batch."""
        return f"{LCCN}/{self.number}/{self.number}.xml"

    @property
    def targets(self) -> tuple[Frame, Frame]:
        return Frame(1, "technical target", self.number), Frame(2, "target", self.number)


def make_issue(day: str, first: int, pages: int, reel: str | None = REEL_NUMBER) -> Issue:
    """A plain issue whose frames are numbered from `first`."""
    frames = (Frame(first + n, reel=reel, date=day, sequence=n + 1) for n in range(pages))
    return Issue(day, tuple(frames), reel)


def numbering(day: str) -> tuple[int, int]:
    """The volume and number of the weekly issue of that day."""
    when = date.fromisoformat(day)
    return when.year - 1889, (when.timetuple().tm_yday + 6) // 7
