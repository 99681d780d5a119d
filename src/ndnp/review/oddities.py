"""What the collation rules find odd in a batch, and what its front pages say of their dates."""

import hashlib
import posixpath
import re
import tomllib
from dataclasses import dataclass, field
from functools import cache

from ndnp.batch.model import Record
from ndnp.batch.names import original_name
from ndnp.findings import Finding
from ndnp.resources import PROFILES
from ndnp.review.identity import address

#: The files of the profile whose rules are all a reviewer's to judge.
_FILES = ("collation.toml", "sheet.toml")
_OTHERS = (
    "batch.duplicate-issue",
    "batch.identical-images",
    "batch.outside-reel-dates",
    "batch.reel-sequence-twice",
    "batch.unlisted-object",
    "issue.masthead-date",
    "issue.year",
)
_PLACES = re.compile(r"\S*/|_[12](?=\.xml)|line \d+")
#: Where a message names a sheet or its row, which change whenever the sheet is edited or saved.
_IN_A_SHEET = re.compile(
    r"^.*? (?=gives the|lists |does not list|has no title)| Its row .*|: see .*|but by .*?, "
)


@dataclass(frozen=True, slots=True)
class Masthead:
    #: "confirmed", "contradicted" or "not legible".
    verdict: str
    #: The date as the OCR has it, and its left, top, right and bottom as shares of the page.
    read: str | None = None
    box: tuple[float, ...] | None = None

    @property
    def depth(self) -> float | None:
        """How far down the page the date's line ends."""
        return min(self.box[3], 0.5) if self.box else None


@dataclass(slots=True)
class Collation:
    """Paths are as a report gives them."""

    oddities: list[Finding] = field(default_factory=list)
    #: By the path of each issue's METS.
    mastheads: dict[str, Masthead] = field(default_factory=dict)


@cache
def oddity_rules() -> frozenset[str]:
    texts = ((PROFILES / "ndnp" / name).read_text(encoding="utf-8") for name in _FILES)
    return frozenset([*_OTHERS, *(rule for text in texts for rule in tomllib.loads(text)["rules"])])


def oddity_name(found: Finding, record: Record | None) -> str:
    """The same after bagging and signing, and in any folder; but not if what it says changes.

    `record` is the issue or reel that it is about.
    """
    said = _PLACES.sub("", found.message)
    said = _IN_A_SHEET.sub("", said) if found.rule.startswith("sheet.") else said
    file = original_name(found.path).removeprefix("data/")
    about = f"{address(record)} {posixpath.basename(file)}" if record else file.split("/")[-2:]
    text = f"{about} {said}".encode(errors="replace")
    return f"{found.rule} {hashlib.sha256(text).hexdigest()[:16]}"


def needs_validation(rule: str) -> bool:
    """Whether only a full run finds it, as it takes the images or the library's own sheets."""
    return rule.startswith("sheet.") or rule in ("batch.identical-images", "reel.resolution")
