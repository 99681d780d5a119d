"""The OCR of a batch's pages, and searches across an issue."""

from contextlib import suppress
from dataclasses import dataclass

from ndnp.batch.model import Record
from ndnp.findings import FaultError
from ndnp.viewer.cache import Cache, stamp
from ndnp.viewer.contents import Contents
from ndnp.viewer.ocr import Ocr, read_ocr

#: About 30 MB, and enough for the pages on either side of the one being read.
_KEPT_WORDS = 50_000
#: Kept apart from the words, so that paging through a long issue does not search it anew.
_KEPT_SEARCHES = 2000
_EXCERPTS = 8


@dataclass(frozen=True, slots=True)
class Matches:
    """What a search found on one page."""

    count: int
    excerpts: list[tuple[str, ...]]


class Texts:
    def __init__(self, contents: Contents) -> None:
        self._contents = contents
        self._pages: Cache[Ocr] = Cache(_KEPT_WORDS, lambda ocr: len(ocr.words) + 100)
        self._searches: Cache[Matches] = Cache(_KEPT_SEARCHES)

    def read(self, path: str) -> Ocr:
        """Raises `FaultError` if the file is absent or not XML."""
        file = self._contents.file(path)
        return self._pages.get((file, stamp(file)), lambda: read_ocr(file))

    def search(self, record: Record, query: str) -> dict[int, Matches]:
        """The pages that have a match, by their number."""
        pages = {}
        for number, page in enumerate(record.pages if query else (), start=1):
            with suppress(FaultError):
                matches = self._search(page.path("ocr") or "", query)
                if matches.count:
                    pages[number] = matches
        return pages

    def _search(self, path: str, query: str) -> Matches:
        def search() -> Matches:
            ocr = self.read(path)
            found = ocr.search(query)
            return Matches(len(found), [ocr.excerpt(match) for match in found[:_EXCERPTS]])

        return self._searches.get((path, stamp(self._contents.file(path)), query), search)
