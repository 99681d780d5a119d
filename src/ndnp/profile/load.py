"""Profiles: the bundled ones, and a user's changes to them."""

import fnmatch
import hashlib
import json
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from ndnp.catalogue import COMMON, read_folder
from ndnp.errors import NdnpError
from ndnp.files.settings import read_toml
from ndnp.profile.grammar import (
    PROFILE_KEYS,
    RULE_KEYS,
    SCHEMATRON_KEYS,
    Place,
    check_property_rule,
    suggestion,
)
from ndnp.profile.released import BASE, chain
from ndnp.profile.rule import TESTS, Rule, as_list
from ndnp.resources import PROFILES
from ndnp.xmlkit.schematron import Schematron, load_schematron

BUNDLED = (BASE, "open-oni")
#: Keys that change no verdict, and so stay out of a profile's digest.
_PROSE = {
    "summary",
    "fix",
    "fixes",
    "source",
    "dvv",
    "message",
    "expected",
    "unit",
    "names",
    "line",
}

Tables = dict[str, dict[str, Any]]
RuleSets = tuple[tuple[Schematron, tuple[str, ...]], ...]


@dataclass(frozen=True)
class Profile:
    name: str
    #: What loads it again: a bundled name or an absolute path.
    spec: str
    #: The digest of each profile's own content, from `ndnp` down to this one.
    layers: tuple[str, ...]
    tables: Tables
    #: Schematron files, each with the kinds of document that it applies to.
    schematron: tuple[tuple[Path, tuple[str, ...]], ...]
    #: The uses whose files may be absent, even from a signed batch.
    optional_uses: frozenset[str]
    #: The rules of `schematron` as they were read for the digest, whatever becomes of the files.
    rule_sets: RuleSets = ()
    #: As `layers`, with the digests that version 0.1.0 gave to a user's own files.
    first_layers: tuple[str, ...] = ()

    @property
    def digest(self) -> str:
        return chain(self.layers)

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {name: Rule.from_table(name, table) for name, table in sorted(self.tables.items())}

    @cached_property
    def checks(self) -> dict[str, list[Rule]]:
        """The rules on properties that are on, by what their properties describe."""
        by_subject: dict[str, list[Rule]] = {}
        for rule in self.rules.values():
            if rule.check and rule.severity:
                by_subject.setdefault(rule.check.subject, []).append(rule)
        return by_subject

    def is_on(self, rule: str) -> bool:
        return rule in self.rules and self.rules[rule].severity is not None


def load_profile(spec: str | os.PathLike[str] = BASE) -> Profile:
    return _load(spec, Path(), ())


def _load(spec: str | os.PathLike[str], folder: Path, extending: tuple[Path, ...]) -> Profile:
    if spec in BUNDLED:
        return _bundled(str(spec))
    path = folder / spec
    if not path.exists():
        raise NdnpError(f"There is no profile “{spec}”. Name {' or '.join(BUNDLED)}, or a file.")
    document, place = read_toml(path), Place(path)
    place.check_keys(document, PROFILE_KEYS)
    extends = document.get("extends", BASE)
    if path.resolve() in extending:
        raise place.at("extends").error("The profile extends itself.")
    if extends not in BUNDLED and not (path.parent / extends).is_file():
        message = f"There is no profile “{extends}” to extend.{suggestion(extends, BUNDLED)}"
        raise place.at("extends").error(message)
    base = _load(extends, path.parent, (*extending, path.resolve()))
    document["rules"] = dict(_flattened(document.get("rules", {}), place))
    for name, table in document["rules"].items():
        place.at(name).check_keys(table, RULE_KEYS)
    for part in document.get("schematron", []):
        place.at("schematron").check_keys(part, SCHEMATRON_KEYS, required=SCHEMATRON_KEYS)
    name = document.get("name", path.stem)
    return _extend(base, name, str(path.resolve()), document, place)


@cache
def _bundled(name: str) -> Profile:
    document, folder = read_folder(name), PROFILES / name
    if name != BASE:
        return _extend(_bundled(BASE), name, name, document, Place(folder / "profile.toml"))
    fixed = {rule: {**table, "damage": True} for rule, table in _common().items()}
    schematron = _schematron(document, folder)
    rule_sets = tuple((load_schematron(path, compiled=False), kinds) for path, kinds in schematron)
    layers, tables = (_digest(document, rule_sets),), fixed | document["rules"]
    return Profile(name, name, layers, tables, schematron, frozenset(), rule_sets, layers)


def _common() -> Tables:
    tables: Tables = read_folder(COMMON)["rules"]
    return tables


def _extend(
    base: Profile, name: str, spec: str, document: Mapping[str, Any], place: Place
) -> Profile:
    folder = place.path.resolve().parent
    tables, schematron = dict(base.tables), _schematron(document, folder)
    rule_sets = tuple((load_schematron(path), kinds) for path, kinds in schematron)
    for (path, _), (rule_set, _) in zip(schematron, rule_sets, strict=True):
        for rule, (severity, text) in rule_set.rules.items():
            if rule in base.tables:
                raise Place(path, rule).error(f"The id {rule} belongs to the profile {base.name}.")
            tables[rule] = {"severity": severity.value, "summary": text, "source": path.name}
    for pattern, change in document["rules"].items():
        here = place.at(pattern)
        for rule in _matching(pattern, change, tables, here, bundled=spec in BUNDLED):
            old = tables.get(rule, {"source": f"Profile {name}"})
            tables[rule] = _changed(rule, old, change, here, inherited=rule in base.tables)
    for pattern, change in document["rules"].items():
        for rule in set(change.get("unless", ())) - set(tables):
            raise place.at(pattern).at(rule).error(_no_rule(rule, tables))
    return Profile(
        name,
        spec,
        (*base.layers, _digest(document, rule_sets)),
        tables,
        base.schematron + schematron,
        frozenset(document.get("optional_uses", base.optional_uses)),
        base.rule_sets + rule_sets,
        (*base.first_layers, _digest(document, rule_sets, as_first_released=spec not in BUNDLED)),
    )


def _matching(
    pattern: str, change: Mapping[str, Any], tables: Tables, place: Place, bundled: bool
) -> list[str]:
    if "*" in pattern:
        matches = [r for r in tables if fnmatch.fnmatchcase(r, pattern)]
        if rules := [rule for rule in matches if not tables[rule].get("damage")]:
            return rules
        raise place.error(f"No rule that a profile can change matches “{pattern}”.")
    # Only a bundled profile can name a new rule that code checks.
    if pattern not in tables and "property" not in change and not bundled:
        raise place.error(f"{_no_rule(pattern, tables)} A new rule needs a “property”.")
    if tables.get(pattern, {}).get("damage"):
        raise place.error(f"No profile can change {pattern}: it guards against damage or loss.")
    return [pattern]


def _changed(
    rule: str, old: Mapping[str, Any], change: Mapping[str, Any], place: Place, inherited: bool
) -> dict[str, Any]:
    table = dict(old)
    if inherited:
        table.setdefault("original_severity", old["severity"])
    if tests := {*TESTS, "property", "when"} & set(change):
        if inherited and "property" not in old:
            message = f"{rule} is checked by code or Schematron: only its severity can change."
            raise place.at(min(tests)).error(message)
        # The old wording, and the old list of values, would be untrue of the new test.
        stale = ("equals", "one_of") if tests & {"equals", "one_of"} else ()
        table = {
            key: value for key, value in table.items() if key not in (*stale, "expected", "fixes")
        }
        if "message" in table:
            table["message"] = table["message"].replace("NDNP ", "the profile ")
    table |= change
    if tests:
        if "property" not in table:
            raise place.error(f"{rule} has a test, but no “property” to put it to.")
        check_property_rule(place, rule, table)
        if inherited and "summary" not in change:
            subject = " and ".join(as_list(table["property"]))
            table["summary"] = f"The value of {subject} must pass the profile's own test."
    return table


def _no_rule(rule: str, tables: Tables) -> str:
    return f"There is no rule “{rule}”.{suggestion(rule, tables)}"


def _flattened(rules: Mapping[str, Any], place: Place) -> Iterator[tuple[str, dict[str, Any]]]:
    """Without quotes, TOML reads `rules.tiff.resolution` as nested tables. Both forms work."""
    for name, table in rules.items():
        if not isinstance(table, dict):
            raise place.at(name).error(f'The rule {name} must be a table: [rules."{name}"].')
        if table and all(isinstance(v, dict) and k not in RULE_KEYS for k, v in table.items()):
            yield from ((f"{name}.{inner}", value) for inner, value in table.items())
        else:
            yield name, table


def _schematron(
    document: Mapping[str, Any], folder: Path
) -> tuple[tuple[Path, tuple[str, ...]], ...]:
    parts = document.get("schematron", [])
    return tuple((folder / part["file"], tuple(part["applies_to"])) for part in parts)


def _digest(
    document: Mapping[str, Any], rule_sets: RuleSets, as_first_released: bool = False
) -> str:
    content = {
        "optional_uses": document.get("optional_uses"),
        "rules": [
            [rule, {key: value for key, value in table.items() if key not in _PROSE}]
            for rule, table in document["rules"].items()
        ],
        "schematron": [
            [
                hashlib.sha256(
                    each.as_first_released() if as_first_released else each.tests
                ).hexdigest(),
                kinds,
            ]
            for each, kinds in rule_sets
        ],
    }
    return hashlib.sha256(json.dumps(content, sort_keys=True, default=str).encode()).hexdigest()
