"""ISO Schematron: XPath 1.0 compiled to XSLT in lxml, later XPath through pyschematron.

The id of an assert or report is its rule id. As XML ids are unique, further asserts of one rule
end in `--2`, `--3` and so on. In a message, `<span class="expected">` and `<span class="found">`
mark those values. A fault has the line of its `subject`, or else of the rule's context.
"""

import sys
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from pathlib import Path

from lxml import etree

from ndnp.findings import Fault, Severity
from ndnp.xmlkit.schematron.model import Failure, RuleError, Schema, wording
from ndnp.xmlkit.schematron.read import read_schema

__all__ = ["Schematron", "load_schematron"]

#: A value quoted from a document can be of any length.
_LONGEST_TEXT = 600


class Schematron:
    """A set of rules, ready to run from any thread."""

    def __init__(self, schema: Schema) -> None:
        self._schema = schema
        #: For each rule id, the severity that its role gives it and its first message.
        self.rules: dict[str, tuple[Severity, str]] = {}
        for check in schema.checks:
            self.rules.setdefault(check.rule, (check.severity, wording(check.message)))

    def __reduce__(self) -> tuple[type["Schematron"], tuple[Schema]]:
        """Another process compiles the rules for itself."""
        return Schematron, (self._schema,)

    @cached_property
    def _run(self) -> Callable[[etree._Element], Iterable[Failure]]:
        return _engine(self._schema)

    @property
    def canonical(self) -> bytes:
        """What the rules say, whatever their encoding, line ends, comments or place on disk."""
        return self._schema.canonical()

    @property
    def tests(self) -> bytes:
        """As `canonical`, and whatever their messages."""
        return self._schema.tests()

    def as_first_released(self) -> bytes:
        """What `canonical` was in version 0.1.0, whose signatures name profiles by it."""
        return read_schema(self._schema.place.path, as_first_released=True).canonical()

    def check(self, root: etree._Element) -> list[Fault]:
        try:
            faults = dict.fromkeys(map(_fault, self._run(root)))
        except RuleError as error:
            name = self._schema.place.path.name
            message = f"The rules of {name} could not be applied to this file: {error}"
            return [Fault("schematron.failed", _tidy(message))]
        return sorted(faults, key=lambda fault: (fault.line or 0, fault.rule, fault.message))


def load_schematron(path: Path, *, compiled: bool = True) -> Schematron:
    """Read a Schematron file. A mistake in it is an `NdnpError` with its place.

    Unless it is `compiled` now, that waits for its first use, and so does a mistake in XPath.
    """
    loaded = _load(path)
    if loaded._schema.is_stale():
        _load.cache_clear()
        loaded = _load(path)
    if compiled:
        _ = loaded._run
    return loaded


@lru_cache(maxsize=64)
def _load(path: Path) -> Schematron:
    return Schematron(read_schema(path))


def _engine(schema: Schema) -> Callable[[etree._Element], Iterable[Failure]]:
    if schema.xpath == "1.0":
        from ndnp.xmlkit.schematron.xpath1 import Stylesheet

        return Stylesheet(schema).run
    if sys.version_info < (3, 12):
        raise schema.place.error(
            f"These rules are in XPath {schema.xpath}, which needs Python 3.12 or later. Install "
            'ndnp under a newer Python, or write them in XPath 1.0 with queryBinding="xslt".'
        )
    from ndnp.xmlkit.schematron.xpath2 import Interpreter

    return Interpreter(schema).run


def _fault(failure: Failure) -> Fault:
    return Fault(
        failure.check.rule,
        _tidy(failure.message) or f"The rule {failure.check.rule} is not met.",
        line=failure.line,
        expected=_tidy(failure.expected) or None,
        found=_tidy(failure.found) or None,
        severity=failure.check.severity,
    )


def _tidy(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + "…"
