"""A Schematron schema with its includes and abstractions resolved, as both engines take it."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ndnp.errors import NdnpError
from ndnp.findings import Severity

SCH = "http://purl.oclc.org/dsdl/schematron"
XSL = "http://www.w3.org/1999/XSL/Transform"

VARIABLE = re.compile(r"\$([^\W\d][\w.-]*)")
LITERAL = re.compile(r"'[^']*'|\"[^\"]*\"")


class RuleError(Exception):
    """An expression could not be evaluated on a document."""


class Place(NamedTuple):
    path: Path
    line: int | None

    def error(self, message: str) -> NdnpError:
        return NdnpError(f"{self.path}{f', line {self.line}' if self.line else ''}: {message}")


@dataclass(slots=True)
class Query:
    """An XPath expression."""

    text: str
    place: Place

    @property
    def code(self) -> str:
        """The expression with its string literals emptied."""
        return LITERAL.sub("''", self.text)

    @property
    def steps(self) -> str:
        """The expression without its predicates."""
        steps, removed = self.code, 1
        while removed:
            steps, removed = re.subn(r"\[[^][]*\]", "", steps)
        return steps


#: Words, and expressions whose values stand between them.
Text = list[str | Query]


@dataclass(slots=True)
class Let:
    name: str
    value: Query


@dataclass(slots=True)
class Key:
    """An `xsl:key`: an index, which spares a rule a search of the whole document."""

    name: str
    match: Query
    use: Query


@dataclass(slots=True)
class Check:
    """An assert or a report."""

    rule: str
    severity: Severity
    test: Query
    #: True for a report, which gives a fault when its test holds.
    reports: bool
    #: The first of these that selects a node gives the line.
    subjects: list[Query]
    message: Text = field(default_factory=list)
    expected: Text = field(default_factory=list)
    found: Text = field(default_factory=list)

    @property
    def condition(self) -> str:
        return f"{'boolean' if self.reports else 'not'}({self.test.text})"

    @property
    def queries(self) -> list[Query]:
        quoted = [part for part in self.message if isinstance(part, Query)]
        return [self.test, *self.subjects, *quoted]


@dataclass(slots=True)
class Rule:
    context: Query
    lets: list[Let]
    checks: list[Check]

    @property
    def may_match_attribute(self) -> bool:
        return bool(re.search("@|attribute", self.context.steps))


@dataclass(slots=True)
class Schema:
    place: Place
    #: The version of XPath, such as "1.0".
    xpath: str
    namespaces: dict[str, str] = field(default_factory=dict)
    keys: list[Key] = field(default_factory=list)
    lets: list[Let] = field(default_factory=list)
    #: In each pattern, a node is judged by the first rule that matches it.
    patterns: list[list[Rule]] = field(default_factory=list)
    #: The files that it was read from, each with its `stamp`.
    sources: dict[Path, tuple[int, int] | None] = field(default_factory=dict)

    @property
    def rules(self) -> list[Rule]:
        return [rule for pattern in self.patterns for rule in pattern]

    @property
    def checks(self) -> list[Check]:
        return [check for rule in self.rules for check in rule.checks]

    def queries(self) -> Iterator[tuple[Query, set[str]]]:
        """Every expression, with the names of the variables that it may use."""
        outer = {let.name for let in self.lets}
        for key in self.keys:
            yield from ((key.match, set()), (key.use, set()))
        for let in self.lets:
            yield let.value, outer - {let.name}
        for rule in self.rules:
            yield rule.context, outer
            inner = outer
            for let in rule.lets:
                yield let.value, inner
                inner = inner | {let.name}
            yield from ((query, inner) for check in rule.checks for query in check.queries)

    def canonical(self) -> bytes:
        content = [self.xpath, self.namespaces, self.keys, self.lets, self.patterns]
        return json.dumps(content, default=_plain, sort_keys=True).encode()

    def tests(self) -> bytes:
        """As `canonical`, but only what can change a verdict: no message, and no line number."""
        patterns = [
            [
                [
                    rule.context,
                    rule.lets,
                    [[c.rule, c.severity, c.test, c.reports] for c in rule.checks],
                ]
                for rule in pattern
            ]
            for pattern in self.patterns
        ]
        content = [self.xpath, self.namespaces, self.keys, self.lets, patterns]
        return json.dumps(content, default=_plain, sort_keys=True).encode()

    def is_stale(self) -> bool:
        """Whether a file was edited since, as may happen while the viewer runs."""
        return any(stamp(path) != then for path, then in self.sources.items())


class Failure(NamedTuple):
    """What an engine reports of a failed assert or a successful report."""

    check: Check
    line: int | None
    message: str
    expected: str
    found: str


def stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def wording(text: Text) -> str:
    """A message, with dots where it quotes the document."""
    return " ".join("".join(part if isinstance(part, str) else "…" for part in text).split())


def _plain(part: Any) -> Any:
    if isinstance(part, Query):
        return {"xpath": part.text}
    return [getattr(part, name) for name in part.__slots__]
