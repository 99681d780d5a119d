"""What is known against a page or an issue: the last run's findings, and the reviewer's flags."""

from ndnp.batch.model import Page, Record
from ndnp.batch.paths import signed_name, source_name
from ndnp.errors import NdnpError
from ndnp.findings import Finding
from ndnp.viewer.notes import Note
from ndnp.viewer.state import viewer


class Marks:
    """As they stand at one request."""

    def __init__(self) -> None:
        self._findings = viewer().findings()
        #: Why the notes cannot be read, which is no reason not to show the batch.
        self.notes_error: str | None = None
        try:
            self._notes = viewer().notes.read()
        except NdnpError as error:
            self._notes, self.notes_error = {}, str(error)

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

    def note(self, record: Record, number: int) -> Note | None:
        return self._notes.get((source_name(record.path), number))

    def flags(self, record: Record) -> int:
        return sum(bool(self.note(record, n + 1)) for n in range(len(record.pages)))
