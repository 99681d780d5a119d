"""All that the viewer knows of what is open, and how a request reaches it."""

import hashlib
import os
import secrets
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from flask import g

from ndnp.batch.holdings import Holdings, find_holdings
from ndnp.batch.model import Target
from ndnp.files.windows import any_length, resolved
from ndnp.findings import Finding, Report
from ndnp.viewer import kept
from ndnp.viewer.contents import EVERYTHING, Contents, sole_target
from ndnp.viewer.desk import Desk
from ndnp.viewer.headers import Headers
from ndnp.viewer.images import Images
from ndnp.viewer.notes import Notes
from ndnp.viewer.runs import Runs
from ndnp.viewer.survey import Surveyor
from ndnp.viewer.texts import Texts

_CORRECTED = "The batch has been corrected since this run. Validate it again."


@dataclass(frozen=True, slots=True)
class Settings:
    """What the command line gave. Without a path, the viewer starts on its home page."""

    path: Path | None = None
    profile: str = "ndnp"
    exemptions: Path | None = None
    key: Path | None = None
    trust: Path | None = None
    jobs: int | None = None


class Viewer:
    """One batch, or part of one; or a folder of batches, which is offered but not served."""

    def __init__(self, settings: Settings, part: str | None = None) -> None:
        """`part` chooses one of several things that the path holds, as `Holdings` names them."""
        assert settings.path is not None
        self.settings, self._part = settings, part
        given = any_length(settings.path)
        #: What runs are given.
        self.path = resolved(given) if given.is_dir() else resolved(given.parent) / given.name
        #: Each form names it, so that a window left open on another batch cannot act on this one.
        self.opening = secrets.token_hex(8)
        self.images = Images()
        self.runs = Runs(self._after_run)
        self._read()
        self._by_path: tuple[Report | None, dict[str, list[Finding]]] = (None, {})
        if last := kept.load(Report, self.path, self._signature()):
            self.runs.report, self.runs.reported_at = last

    def _read(self) -> None:
        holdings = find_holdings(self.path)
        folder = self._part if self._part in holdings.targets else sole_target(holdings)
        #: The batches to choose from, if this is a folder of them.
        self.shelf: Holdings | None = holdings if folder is None else None
        if folder is None:
            target = Target(self.path, "", "folder", apart=EVERYTHING)
        else:
            target, self.path = holdings.targets[folder], self.path / folder
        self.contents = Contents(target)
        self.surveyor = Surveyor(self.contents, self.settings.trust)
        self.headers = Headers(self.contents)
        self.notes = Notes(target.root)
        self.texts = Texts(self.contents)
        self.desk = self.desk_of(self.path, self.contents)

    def desk_of(self, path: Path, contents: Contents) -> Desk:
        options = {name: getattr(self.settings, name) for name in ("profile", "exemptions", "jobs")}
        return Desk(path, contents, options, lambda: self.runs.is_going or self.images.is_busy)

    def after_correction(self) -> None:
        """A validation's findings are still of use. No verdict on a signature holds any longer."""
        self._read_again()
        report, ended = self.runs.report, self.runs.reported_at
        if report and ended and report.command == "validate":
            report.notes += [_CORRECTED] * (_CORRECTED not in report.notes)
            kept.save(self.path, self._signature(), report, ended)
        else:
            self.runs.report = None
            kept.discard(self.path)

    def _read_again(self) -> None:
        self.desk.close()
        self._read()

    def findings(self) -> dict[str, list[Finding]]:
        """Those of the last run, by the file's path in the batch."""
        report, (indexed, by_path) = self.runs.report, self._by_path
        if report is not indexed:
            by_path = {}
            for finding in report.findings if report else ():
                path = finding.path.removeprefix(self.contents.target.prefix)
                by_path.setdefault(path, []).append(finding)
            self._by_path = report, by_path
        return by_path

    def close(self) -> None:
        self.runs.close()
        self.desk.close()
        self.images.close()

    def _after_run(self, report: Report, ended: datetime) -> None:
        if report.command == "bag":
            self.path = self.path if self.path.is_dir() else self.path.parent
            self._read_again()
        kept.save(self.path, self._signature(), report, ended)

    def _signature(self) -> str:
        """Tells what is here from another batch that comes to have the same path."""
        index = self.contents.index
        paths = self.shelf.targets if self.shelf else (e.link.written for e in index.entries)
        names = (index.name, self.contents.target.prefix, *paths)
        return hashlib.sha256(b"\0".join(map(os.fsencode, names))).hexdigest()


def viewer() -> Viewer:
    """What was open when the present request came."""
    current: Viewer = g.viewer
    return current
