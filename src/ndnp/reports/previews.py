"""Thumbnails of faulty pages, few and small enough for a report to be mailed."""

import posixpath
from base64 import b64encode
from contextlib import suppress
from itertools import islice, takewhile

from ndnp.findings import Report, Severity
from ndnp.pixels.display.picture import Undisplayable
from ndnp.pixels.display.tiles import open_picture, thumbnail
from ndnp.reports.groups import Group

_SIDE = 220
_FOR_A_RULE, _FOR_A_REPORT = 5, 60
#: How many of a rule's files are tried, since all of them may be missing.
_TRIES = 20
#: A page's images, the quickest to decode first.
_ENDINGS = (".jp2", ".tif", ".pdf")


class Previews:
    def __init__(self, report: Report) -> None:
        self._report = report
        self._left = _FOR_A_REPORT
        self._made: dict[str, str | None] = {}

    def of(self, group: Group) -> list[tuple[str, str]]:
        """Some of a rule's pages: the file that each picture is of, and a `data:` URL."""
        if group.severity is Severity.INFO:
            return []
        pages: dict[str, str] = {}
        for found in takewhile(lambda _: len(pages) < _TRIES, group.findings):
            pages[posixpath.splitext(found.path)[0]] = found.path
        pictured = filter(None, (self._of_page(*page) for page in pages.items()))
        chosen = list(islice(pictured, min(_FOR_A_RULE, self._left)))
        self._left -= len(chosen)
        return chosen

    def _of_page(self, stem: str, faulty: str) -> tuple[str, str] | None:
        """The faulty file itself or, where that is damaged or OCR, another of the same page."""
        candidates = (faulty, *(stem + ending for ending in _ENDINGS))
        return next(((path, url) for path in candidates if (url := self._of_file(path))), None)

    def _of_file(self, path: str) -> str | None:
        if path not in self._made:
            self._made[path] = None
            if file := self._report.locate(path):
                with suppress(Undisplayable):
                    jpeg = thumbnail(open_picture(file), _SIDE)
                    self._made[path] = f"data:image/jpeg;base64,{b64encode(jpeg).decode()}"
        return self._made[path]
