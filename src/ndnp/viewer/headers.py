"""What a file says of itself, and what its format module finds wrong with it."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from ndnp.catalogue import finding
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError, Finding
from ndnp.reports.properties import property_rows
from ndnp.viewer.cache import Cache, stamp
from ndnp.viewer.contents import Contents

_KEPT_FILES = 200


@dataclass(frozen=True, slots=True)
class Header:
    size: int | None
    properties: dict[str, str]
    findings: list[Finding]


class Headers:
    def __init__(self, contents: Contents) -> None:
        self._contents = contents
        self._cache: Cache[Header] = Cache(_KEPT_FILES)

    def read(self, path: str, format: str) -> Header:
        """`format` names a module of `ndnp.formats`."""
        try:
            file = self._contents.file(path)
            return self._cache.get((path, stamp(file), format), lambda: _read(file, path, format))
        except FaultError as error:
            fault = error.fault
        except Exception as error:
            # As in a run, a file that defeats its module gives a finding and stops nothing.
            fault = Fault("file.check-failed", f"The file could not be checked: {error!r}.")
        return Header(None, {}, [finding(fault, path)])


def _read(file: Path, path: str, format: str) -> Header:
    with Source.open(file) as source:
        examination = import_module(f"ndnp.formats.{format}").examine(source)
    findings = [finding(fault, path) for fault in examination.faults]
    return Header(source.size, dict(property_rows(examination.properties)), findings)
