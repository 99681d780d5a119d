"""From the PATHs that a user gave to targets, and from what was found in them to a report."""

import os
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ndnp.batch.locate import locate
from ndnp.batch.model import USES, Target
from ndnp.errors import NdnpError
from ndnp.findings import Finding, Kind, ObjectResult, Report, Severity, Signature, Status
from ndnp.work.runner import Runner

PathLike = str | os.PathLike[str]


@dataclass(frozen=True, slots=True)
class Given:
    """A PATH as the user wrote it."""

    text: str
    target: Target
    #: What goes before a path that is relative to the PATH.
    prefix: str

    def shown(self, path: str) -> str:
        """A path under the target's root, as the report gives it."""
        return f"{self.prefix}{self.target.prefix}{path}"


class Reporter:
    def __init__(
        self,
        command: str,
        paths: Sequence[PathLike],
        strict: bool,
        without: Collection[str] | str = (),
        prefer_signed: bool = False,
    ) -> None:
        if not paths:
            raise NdnpError(f"There is nothing to {command}: give a path.")
        self.without = _uses(without)
        self.report = Report(command, [os.fspath(p) for p in paths], strict=strict)
        self.counts: Counter[str] = Counter()
        if self.without:
            self.report.partial = True
            uses = " and ".join(sorted(self.without))
            self.report.notes.append(f"This check is partial: {uses} files may be absent.")
        self.report.base = Path("" if len(paths) > 1 else _prefix(self.report.paths[0])).resolve()
        given: dict[tuple[Path, str], Given] = {}
        for text in self.report.paths:
            target, prefix = (
                locate(Path(text), prefer_signed),
                _prefix(text) if len(paths) > 1 else "",
            )
            given.setdefault((target.root, target.name), Given(text, target, prefix))
        self.given = list(given.values())
        self._sizes: list[int] = []

    def expect(self, runner: Runner, size: int) -> None:
        """Tell the progress bar of one more target. Those to come are taken to be of its kind."""
        self._sizes.append(size)
        runner.total = sum(self._sizes) * len(self.given) // len(self._sizes)

    def status(self, findings: Iterable[Finding]) -> Status:
        failing = {Severity.ERROR, Severity.WARNING} if self.report.strict else {Severity.ERROR}
        rules = {found.rule for found in findings if found.severity in failing}
        if rules == {"file.check-failed"}:
            return "unchecked"
        return "invalid" if rules else "valid"

    def add(
        self,
        given: Given,
        path: str,
        kind: Kind,
        findings: Collection[Finding],
        signature: Signature | None = None,
        status: Status | None = None,
    ) -> None:
        status = status or self.status(findings)
        self.report.objects.append(ObjectResult(given.shown(path), kind, status, signature))
        self.report.findings += _moved(findings, given)

    def finish(self) -> Report:
        self.report.findings = sorted(dict.fromkeys(self.report.findings), key=Finding.sort_key)
        self.report.counts = dict(self.counts)
        return self.report


def _moved(findings: Iterable[Finding], given: Given) -> Iterator[Finding]:
    for found in findings:
        path = given.shown(found.path)
        # A bag's own files lie above the batch.
        yield replace(found, path=path.replace("data/../", "") if given.target.prefix else path)


def _prefix(text: str) -> str:
    """The folder that a PATH is, or is in, as it was written."""
    written = text.replace(os.sep, "/")
    if os.path.isdir(text):  # noqa: PTH112 (it never raises)
        return f"{written.rstrip('/')}/"
    return written[: written.rfind("/") + 1]


def _uses(without: Collection[str] | str) -> frozenset[str]:
    words = ",".join([without] if isinstance(without, str) else without).split(",")
    uses = frozenset(filter(None, (word.strip().lower() for word in words)))
    for use in sorted(uses - set(USES)):
        raise NdnpError(f"--without takes {', '.join(USES)}; “{use}” is none of them.")
    return uses
