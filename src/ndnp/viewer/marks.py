"""What is known of a page or an issue: the last run's findings, and where its review stands."""

from collections import Counter

from ndnp.batch.model import Page, Record
from ndnp.batch.paths import signed_name, source_name
from ndnp.errors import NdnpError
from ndnp.findings import Finding
from ndnp.review.identity import describe
from ndnp.review.oddities import Masthead
from ndnp.review.record import Standings
from ndnp.review.verdicts import Standing
from ndnp.viewer.notes import Note, as_note
from ndnp.viewer.state import viewer


class Marks:
    """As they stand at one request."""

    def __init__(self) -> None:
        self._findings, self._desk = viewer().findings(), viewer().desk
        self._standings: Standings | None = None
        self._known: dict[tuple[str, int], Standing] = {}
        #: Why the review cannot be read, which is no reason not to show the batch.
        self.notes_error: str | None = None
        try:
            self._standings = self._desk.now()
        except NdnpError as error:
            self.notes_error = str(error)

    def of_file(self, path: str | None) -> list[Finding]:
        return self._findings.get(path or "", [])

    def of_page(self, page: Page) -> list[Finding]:
        return [finding for link in page.files for finding in self.of_file(link.path)]

    def of_mets(self, path: str | None) -> list[Finding]:
        source = source_name(path or "")
        return self.of_file(source) + self.of_file(signed_name(source))

    def of_record(self, record: Record) -> list[Finding]:
        """The findings of a METS and of all its files."""
        files = [finding for link in record.links for finding in self.of_file(link.path)]
        return self.of_mets(record.path) + files

    def standing(self, record: Record, number: int = 0) -> Standing:
        """Of a page or, by 0, of its issue."""
        if self._standings is None:
            return Standing()
        if (key := (record.path, number)) not in self._known:
            self._known[key] = self._standings.of(record, number)
        return self._known[key]

    def masthead(self, record: Record) -> Masthead | None:
        return self._desk.masthead(record.path, viewer().runs.report)

    def note(self, record: Record, number: int) -> Note | None:
        standing = self.standing(record, number)
        is_flagged = standing.state == "flagged"
        return as_note(record.path, describe(record, number), standing) if is_flagged else None

    def sight(self, record: Record, number: int) -> str:
        return self._standings.sight_of(record, number) if self._standings else ""

    def flags(self, record: Record) -> int:
        """On an issue and its pages."""
        if not (self._standings and self._standings.has_flags(record)):
            return 0
        numbers = range(len(record.pages) + 1)
        return sum(self.standing(record, number).state == "flagged" for number in numbers)

    def pages(self, record: Record) -> Counter[str]:
        return Counter(self.standing(record, n + 1).state for n in range(len(record.pages)))
