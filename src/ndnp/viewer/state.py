"""All that one viewer knows, and how a request reaches it."""

from dataclasses import dataclass
from pathlib import Path

from flask import current_app

from ndnp.findings import Finding
from ndnp.viewer.contents import Contents, find_target
from ndnp.viewer.headers import Headers
from ndnp.viewer.images import Images
from ndnp.viewer.notes import Notes
from ndnp.viewer.runs import Runs
from ndnp.viewer.survey import Surveyor
from ndnp.viewer.texts import Texts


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
        self.contents = Contents(find_target(settings.path))
        self.surveyor = Surveyor(self.contents, settings.trust)
        self.headers = Headers(self.contents)
        self.images = Images()
        self.notes = Notes(self.contents.target.root)
        self.runs = Runs()
        self.texts = Texts(self.contents)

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
