"""An archive's ingest policy: the lowest level that it accepts, by format and by depositor."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ndnp.assess.levels import NAMES, in_words
from ndnp.errors import NdnpError
from ndnp.files.settings import read_toml
from ndnp.findings import Fault, InspectedFile

#: In place of a level: the format is refused, however sound the file.
REFUSED = "refused"
_PUID = re.compile(r"(x-)?fmt/[0-9]+")


@dataclass(frozen=True, slots=True)
class Policy:
    #: For any format that is not in `formats`.
    minimum: int | str
    formats: dict[str, int | str]

    def objection(self, file: InspectedFile) -> Fault | None:
        needed = self.formats.get(file.puid or "", self.minimum)
        what = file.puid or "a file with no PUID"
        if isinstance(needed, str):
            return Fault("policy.refused", f"The policy does not accept {what}.", found=file.puid)
        if file.ingest_level is not None and file.ingest_level >= needed:
            return None
        found, expected = in_words(file.ingest_level), in_words(needed)
        message = f"The ingest level is {found}; for {what} the policy asks for {expected}."
        return Fault("policy.level", message, expected=expected, found=found)


def read_policy(path: Path, depositor: str | None) -> Policy:
    """The policy as it holds for one depositor. A mistake anywhere in it is an `NdnpError`."""
    document = read_toml(path)
    depositors = _table(path, "depositors", document.pop("depositors", {}))
    general = _section(path, "", document, Policy(1, {}))
    special = {
        name: _section(path, f"depositors.{name}.", _table(path, f"depositors.{name}", t), general)
        for name, t in depositors.items()
    }
    if depositor is None:
        return general
    if depositor not in special:
        known = ", ".join(special) or "none"
        raise NdnpError(f"{path}: There is no depositor “{depositor}”. The policy names {known}.")
    return special[depositor]


def _section(path: Path, place: str, table: dict[str, Any], above: Policy) -> Policy:
    for key in sorted(table.keys() - {"minimum", "formats"}):
        known = "minimum and formats" if place else "minimum, formats and depositors"
        raise NdnpError(f"{path}: {place}{key} is unknown; the keys here are {known}.")
    formats = dict(above.formats)
    for puid, level in _table(path, f"{place}formats", table.get("formats", {})).items():
        if not _PUID.fullmatch(puid):
            raise NdnpError(f"{path}: In {place}formats, “{puid}” is not a PUID such as fmt/353.")
        formats[puid] = _level(path, f'{place}formats."{puid}"', level)
    return Policy(_level(path, f"{place}minimum", table.get("minimum", above.minimum)), formats)


def _table(path: Path, place: str, value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise NdnpError(f"{path}: {place} must be a table, under the heading [{place}].")
    return value


def _level(path: Path, place: str, value: Any) -> int | str:
    if value == REFUSED:
        return REFUSED
    if type(value) is not int or value not in range(len(NAMES)):
        raise NdnpError(f'{path}: {place} is {value!r}; it must be 0 to 4, or "{REFUSED}".')
    return value
