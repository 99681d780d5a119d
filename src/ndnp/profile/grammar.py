"""What a user's profile may say. A mistake is named with its place."""

import difflib
import re
import tomllib
from collections.abc import Callable, Collection, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from ndnp.batch.model import USES
from ndnp.errors import NdnpError
from ndnp.files.settings import read_text
from ndnp.profile.conditions import is_number
from ndnp.profile.rule import PLACEHOLDER, TESTS, as_list
from ndnp.resources import PROFILES

#: What a value must be, in words and as a test.
Shape = tuple[str, Callable[[Any], bool]]

DOCUMENTS = ("batch", "issue", "reel", "title", "essay", "alto", "marc", "mods")


def _is_plain(value: Any) -> bool:
    return all(isinstance(item, str | int | float) for item in as_list(value))


def _some_of(words: Collection[str]) -> Shape:
    return (
        f"a list of some of {', '.join(words)}",
        lambda value: isinstance(value, list) and _is_plain(value) and set(value) <= set(words),
    )


TEXT: Shape = ("text in quotes", lambda value: isinstance(value, str) and bool(value.strip()))
TEXTS: Shape = (
    "text in quotes, or a list of such",
    lambda value: bool(value) and all(map(TEXT[1], as_list(value))),
)
TABLES: Shape = (
    "a list of tables, each headed in double square brackets",
    lambda value: isinstance(value, list) and all(isinstance(item, dict) for item in value),
)
_NUMBER: Shape = ("a number", is_number)
_LIST: Shape = ("a list of values", lambda value: isinstance(value, list) and _is_plain(value))
_TABLE: Shape = ("a table", lambda value: isinstance(value, dict))

PROFILE_KEYS = {
    "name": TEXT,
    "description": TEXT,
    "extends": TEXT,
    "optional_uses": _some_of(USES),
    "rules": _TABLE,
    "schematron": TABLES,
}
SCHEMATRON_KEYS = {"file": TEXT, "applies_to": _some_of(DOCUMENTS)}
_TEST_KEYS: dict[str, Shape] = {
    "present": ("true or false", lambda value: isinstance(value, bool)),
    "equals": ("text, a number, true or false", _is_plain),
    **dict.fromkeys(("min", "max", "tolerance", "margin"), _NUMBER),
    **dict.fromkeys(("one_of", "none_of", "includes"), _LIST),
    **dict.fromkeys(("matches", "same_as"), TEXT),
}
RULE_KEYS: dict[str, Shape] = {
    "severity": (
        "error, warning, info or off",
        lambda value: value in ("error", "warning", "info", "off"),
    ),
    "property": TEXTS,
    "when": _TABLE,
    "names": (
        "a table of words",
        lambda value: isinstance(value, dict) and all(map(TEXT[1], value.values())),
    ),
    "unless": ("a list of rule ids", lambda value: isinstance(value, list) and TEXTS[1](value)),
    **dict.fromkeys(("summary", "fix", "source", "message", "expected", "unit", "line"), TEXT),
    **_TEST_KEYS,
}


@cache
def known_properties() -> dict[str, str]:
    """Every property that a rule can test, with its meaning."""
    return {
        f"{path.name.partition('.')[0]}.{name}": meaning
        for path in sorted((PROFILES / "properties").glob("*.toml"))
        for name, meaning in tomllib.loads(path.read_text(encoding="utf-8")).items()
    }


def suggestion(word: str, known: Collection[str]) -> str:
    close = difflib.get_close_matches(word, known, n=1)
    return f" Did you mean {close[0]}?" if close else ""


class Place:
    """A part of a settings file: the words that lead to it, in the order the file has them."""

    def __init__(self, path: Path, *words: str, occurrence: int = 1) -> None:
        """`occurrence` is that of the first word."""
        self.path, self.words, self._occurrence = path, words, occurrence

    def at(self, word: str) -> "Place":
        return Place(self.path, *self.words, word, occurrence=self._occurrence)

    def error(self, message: str) -> NdnpError:
        # tomllib keeps no positions, so the line is found by searching outside comments.
        text = re.sub(r"(?m)^\s*?#.*$", lambda m: "\n" * m[0].count("\n"), read_text(self.path))
        position = 0
        for word in self.words[:1] * self._occurrence + self.words[1:]:
            found = re.compile(rf"(?<![\w-]){re.escape(word)}(?![\w-])").search(text, position)
            position = found.end() if found else position
        line = text.count("\n", 0, position) + 1
        return NdnpError(f"{self.path}, line {line}: {message}")

    def check_keys(
        self, table: Mapping[str, Any], shapes: Mapping[str, Shape], required: Collection[str] = ()
    ) -> None:
        for key, value in table.items():
            if key not in shapes:
                hint = suggestion(key, shapes) or f" The keys are {', '.join(shapes)}."
                raise self.at(key).error(f"There is no key “{key}” here.{hint}")
            words, fits = shapes[key]
            if not fits(value):
                raise self.at(key).error(f"“{key}” must be {words}, not {value!r}.")
        for key in required:
            if key not in table:
                raise self.error(f"“{key}” is missing. It must be {shapes[key][0]}.")


def check_property_rule(
    place: Place, name: str, table: Mapping[str, Any], known: Collection[str] = ()
) -> None:
    """Check a rule as it stands once a profile's changes are made. A policy has its own `known`."""
    known = known or known_properties()
    if not (set(TESTS) - {"tolerance", "margin"}) & set(table):
        raise place.error(f"The rule {name} has no test. Give one of {', '.join(_TEST_KEYS)}.")
    guards = table.get("when", {})
    for guard in guards.values():
        if isinstance(guard, dict):
            place.check_keys(guard, _TEST_KEYS)
    named = [*as_list(table["property"]), *guards, *as_list(table.get("line", []))]
    for tests in (table, *(guard for guard in guards.values() if isinstance(guard, dict))):
        _check_tests(place, tests)
        named += as_list(tests.get("same_as", []))
    quoted = PLACEHOLDER.findall(table.get("message", "") + table.get("expected", ""))
    named += [word for word in quoted if word not in ("found", "expected", "property")]
    for word in named:
        if word not in known:
            hint = suggestion(word, known)
            raise place.at(word).error(f"There is no property “{word}”.{hint}")
    if len({word.partition(".")[0] for word in as_list(table["property"])}) > 1:
        raise place.at("property").error("The properties of one rule must be of one kind of file.")


def _check_tests(place: Place, tests: Mapping[str, Any]) -> None:
    if tests.get("min", float("-inf")) > tests.get("max", float("inf")):
        raise place.error(f"No value can be from min {tests['min']} to max {tests['max']}.")
    try:
        re.compile(tests.get("matches", ""))
    except re.error as error:
        raise place.at("matches").error(f"This is not a regular expression: {error}.") from error
