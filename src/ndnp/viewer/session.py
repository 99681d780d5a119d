"""One running viewer: the batch that it has open, if any, and its end."""

import threading
from dataclasses import replace
from pathlib import Path

from flask import current_app

from ndnp.errors import NdnpError
from ndnp.viewer import preferences
from ndnp.viewer.runs import Verb
from ndnp.viewer.state import Settings, Viewer
from ndnp.viewer.uploads import Uploads


class Session:
    def __init__(self, settings: Settings, viewer: Viewer | None = None) -> None:
        self.settings, self.viewer = settings, viewer
        self.uploads = Uploads()
        #: A signing that waits for the user to have seen the open flags, with its ticket.
        self.held: tuple[str, Verb] | None = None
        #: Set when the user quits.
        self.ended = threading.Event()
        #: Set by every request, and cleared by whoever wants to know of the next.
        self.visited = threading.Event()
        self._notices: list[tuple[str, str]] = []
        self._switching = threading.Lock()

    @property
    def is_busy(self) -> bool:
        return self.viewer is not None and self.viewer.runs.is_going

    def open(self, path: Path, part: str | None = None) -> None:
        """Raises `NdnpError`, and keeps what is open, if the path holds nothing to show."""
        self._require_rest()
        opened = Viewer(replace(self.settings, path=path), part)
        with self._switching:
            self._require_rest()
            before, self.viewer, self.held = self.viewer, opened, None
        if before:
            before.close()
        preferences.remember(opened.contents.index.name, opened.path)

    def say(self, tone: str, text: str) -> None:
        """Have the next page begin with a notice: "good", "warning" or "error"."""
        self._notices.append((tone, self.uploads.plainly(text)))

    def notices(self) -> list[tuple[str, str]]:
        said, self._notices = self._notices, []
        return said

    def close(self) -> None:
        self.ended.set()
        if self.viewer:
            self.viewer.close()
        self.uploads.close()

    def _require_rest(self) -> None:
        if self.is_busy:
            raise NdnpError("A run is still going. Wait for it, or cancel it, and then switch.")


def session() -> Session:
    current: Session = current_app.extensions["ndnp"]
    return current
