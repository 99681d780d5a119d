"""An archive's ingest policy: the lowest level that it accepts, and its rules on properties."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ndnp.assess.levels import NAMES, in_words
from ndnp.assess.puids import can_exist, is_known
from ndnp.assess.vocabulary import facts_of, testable
from ndnp.errors import NdnpError
from ndnp.files.settings import read_toml
from ndnp.findings import Fault, InspectedFile
from ndnp.profile.grammar import RULE_KEYS, Place, check_property_rule
from ndnp.profile.rule import Rule

#: In place of a level: the format is refused, however sound the file.
REFUSED = "refused"
_PUID = re.compile(r"(x-)?fmt/[0-9]+")
_MESSAGE = "{property} is {found}; the policy requires {expected}."


@dataclass(frozen=True, slots=True)
class Policy:
    #: For any format that is not in `formats`.
    minimum: int | str
    formats: dict[str, int | str]
    #: Each rule on properties, as it was written.
    tables: dict[str, dict[str, Any]] = field(default_factory=dict)
    rules: tuple[Rule, ...] = ()

    @property
    def doubts(self) -> list[str]:
        return [
            f"The policy names {puid}, which this version of ndnp does not know from PRONOM."
            for puid in self.formats
            if not is_known(puid)
        ]

    def breaches(self, file: InspectedFile) -> list[Fault]:
        facts, faults = facts_of(file) if self.rules else {}, list[Fault]()
        for rule in self.rules:
            applies = rule.check and rule.check.subject in ("file", file.module)
            explained = any(fault.rule in rule.unless for fault in faults)
            if not (rule.check and rule.severity and applies) or explained:
                continue
            if fault := rule.check.fault(rule.id, facts):
                faults.append(replace(fault, severity=rule.severity, fix=rule.fix))
        return faults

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
    for key in sorted(table.keys() - {"minimum", "formats", "rules"}):
        known = "minimum, formats and rules" if place else "minimum, formats, rules and depositors"
        raise NdnpError(f"{path}: {place}{key} is unknown; the keys here are {known}.")
    formats = dict(above.formats)
    for puid, level in _table(path, f"{place}formats", table.get("formats", {})).items():
        if not _PUID.fullmatch(puid):
            raise NdnpError(f"{path}: In {place}formats, “{puid}” is not a PUID such as fmt/353.")
        if not can_exist(puid):
            raise NdnpError(f"{path}: In {place}formats, {puid} is not a PUID that PRONOM has.")
        formats[puid] = _level(path, f'{place}formats."{puid}"', level)
    minimum = _level(path, f"{place}minimum", table.get("minimum", above.minimum))
    tables = dict(above.tables)
    for name, change in _table(path, f"{place}rules", table.get("rules", {})).items():
        tables[name] = _rule(path, place, name, change, tables.get(name, {"message": _MESSAGE}))
    rules = tuple(Rule.from_table(name, each) for name, each in tables.items())
    return Policy(minimum, formats, tables, rules)


def _rule(path: Path, place: str, name: str, change: Any, before: dict[str, Any]) -> dict[str, Any]:
    """A depositor's section may change a general rule, or turn it off."""
    where = Place(path, *filter(None, place.split(".")), "rules", name)
    table = before | _table(path, f'{place}rules."{name}"', change)
    where.check_keys(table, RULE_KEYS, required=["property"])
    check_property_rule(where, name, table, testable(re.findall(r"[\w-]+(?:\.\w+)+", str(table))))
    return table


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
