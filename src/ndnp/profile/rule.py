"""A rule of a profile, and how one that is data judges a file's properties."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

from ndnp.errors import NdnpError
from ndnp.findings import Fault, Severity
from ndnp.profile.conditions import Condition, Facts, Wording

TESTS = tuple(field.name for field in fields(Condition))
PLACEHOLDER = re.compile(r"\{([\w.]+)\}")
#: Text from a file is cut to this length in a finding.
_LONGEST = 200
#: The properties that have only a few values.
_WORDS = {
    "page.kind": ("page", "target", "technical target"),
    "page.form": ("microfilm", "microfiche", "print", "paper"),
}


@dataclass(frozen=True, slots=True)
class PropertyCheck:
    properties: tuple[str, ...]
    condition: Condition
    when: Mapping[str, Condition]
    wording: Wording
    message: str
    expected: str | None
    line: str | None

    @property
    def subject(self) -> str:
        """What the properties describe, and so which file a fault is in: "tiff", "issue"."""
        return self.properties[0].partition(".")[0]

    def fault(self, rule: str, facts: Facts) -> Fault | None:
        for name, guard in self.when.items():
            unknown = name not in facts or (facts[name] is None and guard.present is not False)
            if unknown:
                return None
            if guard.offender(facts[name], facts):
                if mistake := guard.never_admits(facts[name], _WORDS.get(name, ())):
                    raise NdnpError(
                        f"The profile's rule {rule} can never apply: correct its “when”, "
                        f"as {name} {mistake}."
                    )
                return None
        for name in self.properties:
            if offender := self.condition.offender(facts.get(name), facts):
                return self._describe(rule, name, offender[0], facts)
        return None

    def _describe(self, rule: str, name: str, value: Any, facts: Facts) -> Fault:
        def fill(template: str) -> str:
            return PLACEHOLDER.sub(
                lambda match: words.get(match[1]) or _short(Wording().value(facts.get(match[1]))),
                template,
            )

        words = {"property": name, "found": _short(self.wording.value(value))}
        words["expected"] = (
            fill(self.expected) if self.expected else self.wording.expected(self.condition, facts)
        )
        line = facts.get(self.line) if self.line else None
        return Fault(
            rule,
            fill(self.message),
            line if isinstance(line, int) else None,
            expected=words["expected"],
            found=words["found"],
        )


@dataclass(frozen=True, slots=True)
class Rule:
    id: str
    #: None if the rule is off.
    severity: Severity | None
    summary: str
    fix: str | None
    source: str
    #: The DVV's rule ids that this one covers.
    dvv: tuple[str, ...]
    #: A damaged or missing file: no profile or exemption can waive it.
    damage: bool
    #: Rules that, having fired, already name the cause.
    unless: tuple[str, ...]
    #: The severity in the profile that first defined the rule, if it was changed since.
    original_severity: Severity | None
    #: None for a rule that code or Schematron checks.
    check: PropertyCheck | None
    #: Other advice than `fix`, each with the tests under which it is the right one.
    fixes: tuple[tuple[str, Mapping[str, Condition]], ...] = ()

    @classmethod
    def from_table(cls, name: str, table: Mapping[str, Any]) -> "Rule":
        severity = _severity(table.get("severity", "error"))
        original = _severity(table.get("original_severity", "off"))
        return cls(
            name,
            severity,
            table.get("summary", ""),
            table.get("fix"),
            table.get("source", ""),
            tuple(table.get("dvv", ())),
            table.get("damage", False),
            tuple(table.get("unless", ())),
            None if original is severity else original,
            _check(table) if "property" in table else None,
            tuple(
                (each["fix"], {name: Condition(**test) for name, test in each["when"].items()})
                for each in table.get("fixes", ())
            ),
        )


def holds(tests: Mapping[str, Condition], facts: Facts) -> bool:
    known = all(facts.get(name) is not None for name in tests)
    return known and not any(test.offender(facts[name], facts) for name, test in tests.items())


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _severity(word: str) -> Severity | None:
    return None if word == "off" else Severity(word)


def _check(table: Mapping[str, Any]) -> PropertyCheck:
    return PropertyCheck(
        tuple(as_list(table["property"])),
        Condition(**{key: table[key] for key in TESTS if key in table}),
        {
            name: Condition(**test) if isinstance(test, dict) else Condition(one_of=as_list(test))
            for name, test in table.get("when", {}).items()
        },
        Wording(table.get("unit"), table.get("names", {})),
        table.get("message", "{property} is {found}; the profile requires {expected}."),
        table.get("expected"),
        table.get("line"),
    )


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
