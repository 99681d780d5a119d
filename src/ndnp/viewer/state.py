"""All that one viewer knows, and how a request reaches it."""

from dataclasses import dataclass
from pathlib import Path

from flask import current_app

from ndnp.batch.locate import locate
from ndnp.findings import Finding
from ndnp.viewer.cache import Cache, stamp
from ndnp.viewer.contents import Contents
from ndnp.viewer.headers import Headers
from ndnp.viewer.images import Images
from ndnp.viewer.notes import Notes
from ndnp.viewer.ocr import Ocr, read_ocr
from ndnp.viewer.runs import Runs
from ndnp.viewer.survey import Surveyor

#: Enough for a search of most issues, at a few megabytes a page.
_KEPT_OCR_WORDS = 200_000


@dataclass(frozen=True, slots=True)
class Settings:
    """Files outside the batch are named on the command line, never from the page."""

    path: Path
    profile: str = "ndnp"
    exemptions: Path | None = None
    key: Path | None = None
    trust: Path | None = None
    jobs: int | None = None


class Viewer:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.contents = Contents(locate(settings.path))
        self.surveyor = Surveyor(self.contents, settings.trust)
        self.headers = Headers(self.contents)
        self.images = Images()
        self.notes = Notes(self.contents.target.root)
        self.runs = Runs()
        self._ocr: Cache[Ocr] = Cache(_KEPT_OCR_WORDS, lambda ocr: len(ocr.words) + 100)

    def ocr(self, path: str) -> Ocr:
        """Raises `FaultError` if the file is absent or not XML."""
        file = self.contents.file(path)
        return self._ocr.get((file, stamp(file)), lambda: read_ocr(file))

    def findings(self) -> dict[str, list[Finding]]:
        """Those of the last run, by the file's path in the batch."""
        by_path: dict[str, list[Finding]] = {}
        for finding in self.runs.report.findings if self.runs.report else ():
            path = finding.path.removeprefix(self.contents.target.prefix)
            by_path.setdefault(path, []).append(finding)
        return by_path


def viewer() -> Viewer:
    """The viewer that is answering the present request."""
    current: Viewer = current_app.extensions["ndnp"]
    return current
