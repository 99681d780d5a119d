"""Pictures of the faults that can be seen, few and small enough for a report to be mailed."""

from base64 import b64encode
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from pathlib import Path

from ndnp.findings import Report, Severity
from ndnp.pixels.display.picture import Undisplayable
from ndnp.pixels.display.tiles import open_picture, part, thumbnail
from ndnp.reports.groups import Group
from ndnp.reports.places import Places
from ndnp.reports.reviewed import OpenFlag

_SIDE, _MASTHEAD_WIDTH, _MASTHEAD_DEPTH = 220, 640, 0.2
_FOR_A_RULE, _FOR_A_REPORT = 5, 60
#: How many of a rule's files are tried, since all of them may be past showing.
_TRIES = 20
#: The rules, by how their ids begin, whose faults show in a small picture of the faulty file.
_SEEN = ("pixels.", "scan.", "pdf.image-covered", "pdf.image-off-page", "pdf.text-visible")
_TOO_FINE = (
    *("pixels.undecodable", "pixels.too-large", "pixels.not-decoded"),
    *("scan.bitonal", "scan.upsampled"),
)
#: A page's images, the quickest to decode first.
_ENDINGS = (".jp2", ".tif", ".pdf")


class Previews:
    def __init__(self, report: Report) -> None:
        self._report, self._places = report, Places(report)
        self._left = _FOR_A_REPORT
        self._made: dict[tuple[Path, float], str | None] = {}

    def of(self, group: Group) -> list[tuple[str, str]]:
        """Some of a rule's faults: the file that each picture is of, and a `data:` URL."""
        is_dated = group.rule == "issue.masthead-date"
        is_seen = group.rule.startswith(_SEEN) and group.rule not in _TOO_FINE
        if group.severity is Severity.INFO or not (is_dated or is_seen):
            return []
        paths = islice(dict.fromkeys(found.path for found in group.findings), _TRIES)
        pictured = filter(None, map(self._of_masthead if is_dated else self._of_file, paths))
        chosen = list(islice(pictured, min(_FOR_A_RULE, self._left)))
        self._left -= len(chosen)
        return chosen

    def of_flag(self, flag: OpenFlag) -> str | None:
        url = self._first(flag.images, flag.depth) if self._left else None
        self._left -= bool(url)
        return url

    def _of_file(self, path: str) -> tuple[str, str] | None:
        url = self._first([self._report.locate(path)], 1)
        return (path, url) if url else None

    def _of_masthead(self, mets: str) -> tuple[str, str] | None:
        files = self._places.front_page(mets)
        for path in (path for end in _ENDINGS for path in files if path.lower().endswith(end)):
            if url := self._first([self._report.locate(path)], _MASTHEAD_DEPTH):
                return path, url
        return None

    def _first(self, files: Iterable[Path | None], depth: float) -> str | None:
        for file in filter(None, files):
            if (file, depth) not in self._made:
                self._made[file, depth] = _picture(file, depth)
            if url := self._made[file, depth]:
                return url
        return None


def _picture(file: Path, depth: float) -> str | None:
    with suppress(Undisplayable):
        image = open_picture(file)
        jpeg = (
            part(image, _MASTHEAD_WIDTH, 0, 0, 1, depth) if depth < 1 else thumbnail(image, _SIDE)
        )
        return f"data:image/jpeg;base64,{b64encode(jpeg).decode()}"
    return None
