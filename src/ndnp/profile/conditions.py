"""The tests that a rule can put to a property, and how they read in words."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

Facts = Mapping[str, Any]
_NUMERAL = re.compile(r"-?[0-9.]+(e[+-]?[0-9]+)?")


def is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool)


def _is_among(item: Any, values: list[Any]) -> bool:
    """A number, or true or false, counts the same with quotation marks around it."""
    if item in values:
        return True
    mixed = (each for each in values if isinstance(each, str) != isinstance(item, str))
    return any(_spelt(each) == _spelt(item) for each in mixed)


def _spelt(value: Any) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value).lower()


@dataclass(frozen=True, slots=True)
class Condition:
    """Every test that is set must hold. A value that is not known passes all but `present`."""

    present: bool | None = None
    min: float | None = None
    max: float | None = None
    equals: Any = None
    one_of: list[Any] | None = None
    none_of: list[Any] | None = None
    includes: list[Any] | None = None
    matches: str | None = None
    same_as: str | None = None
    #: How far from `same_as` a number may be: as a share of it, and as a difference.
    tolerance: float = 0
    margin: float = 0

    def offender(self, value: Any, facts: Facts) -> tuple[Any] | None:
        """The value, or the item of a list, that fails; None if all is well."""
        if self.present is not None and self.present == (value in (None, "", [])):
            return (value,)
        if value is None:
            return None
        items = value if isinstance(value, list) else [value]
        if self.includes and not all(wanted in items for wanted in self.includes):
            return (value,)
        if self.same_as and not self._is_same(value, facts.get(self.same_as)):
            return (value,)
        if isinstance(self.equals, list):
            return None if value == self.equals else (value,)
        for item in items:
            if not self._admits(item):
                return (item,)
        return None

    def never_admits(self, value: Any, words: Collection[str] = ()) -> str | None:
        """What is wrong, if no value of this one's type, or of these `words`, could ever pass."""
        wanted = self.one_of if self.equals is None else [self.equals]
        if isinstance(value, list) and value and not isinstance(self.equals, list):
            value = value[0]
        if isinstance(value, str) and not (self.min is None and self.max is None):
            return "is text, which has no min or max"
        if not wanted or not isinstance(value, str | int | float):
            return None
        if isinstance(value, bool):
            fits, what = any(_is_among(each, wanted) for each in (True, False)), "true or false"
        elif isinstance(value, str):
            fits, what = not words or any(word in wanted for word in words), ", ".join(words)
        else:
            fits, what = any(_NUMERAL.fullmatch(str(each)) for each in wanted), "a number"
        return None if fits else f"is {'one of ' * isinstance(value, str)}{what}"

    def _admits(self, item: Any) -> bool:
        return (
            (self.min is None or (is_number(item) and item >= self.min))
            and (self.max is None or (is_number(item) and item <= self.max))
            and (self.equals is None or _is_among(item, [self.equals]))
            and (self.one_of is None or _is_among(item, self.one_of))
            and (self.none_of is None or not _is_among(item, self.none_of))
            and (self.matches is None or re.search(self.matches, str(item)) is not None)
        )

    def _is_same(self, value: Any, other: Any) -> bool:
        if is_number(value) and is_number(other):
            return bool(abs(value - other) <= abs(other) * self.tolerance + self.margin)
        return other is None or value == other or str(value) == str(other)


@dataclass(frozen=True, slots=True)
class Wording:
    """How a rule writes values."""

    unit: str | None = None
    #: Words for coded values.
    names: Mapping[str, str] = field(default_factory=dict)

    def value(self, value: Any) -> str:
        if value in (None, "", []):
            return "nothing"
        if isinstance(value, list):
            return ", ".join(map(self.value, value))
        if isinstance(value, bool):
            return self.names.get(str(value).lower(), "yes" if value else "no")
        text = f"{value:.4f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value)
        return self.names.get(text, text)

    def expected(self, condition: Condition, facts: Facts) -> str:
        parts = [self._range(condition)]
        if condition.equals is not None:
            parts.append(self.value(condition.equals))
        if condition.one_of is not None:
            parts.append(self._series(condition.one_of, "or"))
        if condition.none_of is not None:
            parts.append(f"not {self._series(condition.none_of, 'or')}")
        if condition.includes is not None:
            parts.append(self._series(condition.includes, "and"))
        if condition.matches is not None:
            parts.append(f"text that matches {condition.matches}")
        if condition.same_as is not None:
            about = "about " if condition.tolerance else ""
            parts.append(about + self.value(facts.get(condition.same_as)))
        if text := " and ".join(filter(None, parts)):
            return f"{text} {self.unit}" if self.unit else text
        return "a value" if condition.present else "none"

    def _range(self, condition: Condition) -> str:
        low, high = self.value(condition.min), self.value(condition.max)
        if condition.min is None:
            return "" if condition.max is None else f"at most {high}"
        return f"at least {low}" if condition.max is None else f"{low} to {high}"

    def _series(self, values: list[Any], word: str) -> str:
        *first, last = dict.fromkeys(map(self.value, values or [None]))
        return f"{', '.join(first)} {word} {last}" if first else last
