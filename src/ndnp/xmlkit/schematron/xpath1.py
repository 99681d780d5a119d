"""Rules in XPath 1.0, compiled to one XSLT stylesheet.

The reference stylesheets of `lxml.isoschematron` are not used. They give a fault's place as a
path, which takes a count of all preceding siblings, and they lose the lines of the rules.
"""

import re
from collections.abc import Iterator
from typing import Any

from lxml import etree

from ndnp.xmlkit.parse import line_of
from ndnp.xmlkit.schematron.model import (
    VARIABLE,
    XSL,
    Check,
    Failure,
    Query,
    Rule,
    RuleError,
    Schema,
)

_OWN = "urn:ndnp-py:schematron"
_NAME = r"[^\W\d][\w.-]*"
_PREFIX = re.compile(rf"({_NAME}):(?!:)")
_CALL = re.compile(rf"({_NAME}(?::{_NAME})?)\s*\(")
_KEY = re.compile(r"(?<![\w.:-])key\(\s*['\"]([^'\"]*)")
#: What may stand before a bracket: functions of XPath and XSLT, node tests and operators.
_CALLABLE = re.compile(
    "last|position|count|id|local-name|namespace-uri|name|string|concat|starts-with|contains"
    "|substring(-before|-after)?|string-length|normalize-space|translate|boolean|not|true|false"
    "|lang|number|sum|floor|ceiling|round|key|current|generate-id|format-number"
    "|node|text|comment|processing-instruction|and|or|div|mod"
)


class Stylesheet:
    def __init__(self, schema: Schema) -> None:
        _vet(schema)
        self._checks = schema.checks
        try:
            self._transform = _compile(_stylesheet(schema))
        except etree.XSLTParseError as error:
            raise schema.place.error(f"The rules cannot be compiled: {error}.") from error

    def run(self, root: etree._Element) -> Iterator[Failure]:
        try:
            result = self._transform(root.getroottree()).getroot()
        except (etree.XSLTError, etree.XPathError) as error:
            raise RuleError(str(error)) from error
        for number, line, message, expected, found in ([p.text or "" for p in f] for f in result):
            yield Failure(self._checks[int(number)], int(line) or None, message, expected, found)


def _compile(sheet: etree._Element) -> etree.XSLT:
    functions: Any = {(_OWN, "line"): _line}
    return etree.XSLT(sheet, extensions=functions, access_control=etree.XSLTAccessControl.DENY_ALL)


def _line(_context: Any, *selections: Any) -> int:
    """The line of the first node selected. Attributes and text have that of their element."""
    for nodes in selections:
        if isinstance(nodes, list) and nodes and isinstance(nodes[0], etree._Element):
            return line_of(nodes[0]) or 0
    return 0


def _add(parent: etree._Element, instruction: str, /, **attributes: str) -> etree._Element:
    return etree.SubElement(parent, f"{{{XSL}}}{instruction}", attributes)


def _blank(schema: Schema) -> etree._Element:
    prefixes = {"xsl.": XSL, "own.": _OWN, **schema.namespaces}
    try:
        return etree.Element(f"{{{XSL}}}stylesheet", version="1.0", nsmap=prefixes)
    except ValueError as error:
        raise schema.place.error(f"An ns element is unusable: {error}.") from error


def _stylesheet(schema: Schema) -> etree._Element:
    sheet = _blank(schema)
    for key in schema.keys:
        _add(sheet, "key", name=key.name, match=key.match.text, use=key.use.text)
    for let in schema.lets:
        _add(sheet, "variable", name=let.name, select=let.value.text)
    start = etree.SubElement(_add(sheet, "template", match="/"), "failures")
    number = 0
    for index, pattern in enumerate(schema.patterns):
        mode = f"pattern{index}"
        for nodes in _candidates(pattern):
            _add(start, "apply-templates", select=nodes, mode=mode)
        _add(sheet, "template", match="/ | node() | @*", mode=mode, priority="0")
        for rank, rule in enumerate(pattern):
            priority = str(len(pattern) - rank)
            body = _add(sheet, "template", match=rule.context.text, mode=mode, priority=priority)
            for let in rule.lets:
                _add(body, "variable", name=let.name, select=let.value.text)
            for check in rule.checks:
                _failure(_add(body, "if", test=check.condition), check, number)
                number += 1
    return sheet


def _candidates(pattern: list[Rule]) -> list[str]:
    """The nodes to try a pattern on, in parts: libxml2 takes quadratic time over a union."""
    any_node = any("(" in rule.context.steps for rule in pattern)
    nodes = ["/", "/descendant::node()" if any_node else "/descendant::*"]
    return [*nodes, "//@*"] if any(rule.may_match_attribute for rule in pattern) else nodes


def _failure(parent: etree._Element, check: Check, number: int) -> None:
    failure = etree.SubElement(parent, "failure")
    subjects = [*(subject.text for subject in check.subjects), "."]
    elements = ", ".join(f"({each})[1]/ancestor-or-self::*[1]" for each in subjects)
    line = Query(f"own.:line({elements})", check.test.place)
    for text in ([str(number)], [line], check.message, check.expected, check.found):
        field = etree.SubElement(failure, "field")
        for part in text:
            if isinstance(part, Query):
                _add(field, "value-of", select=part.text)
            else:
                _add(field, "text").text = str(part)


def _vet(schema: Schema) -> None:
    """Find now the mistakes that libxslt would meet only on some document, or not place."""
    for query, variables in schema.queries():
        if mistake := next(_mistakes(query, variables, schema), None):
            raise query.place.error(f'{mistake}: "{" ".join(query.text.split())}".')
    for context in [rule.context for rule in schema.rules] + [key.match for key in schema.keys]:
        sheet = _blank(schema)
        _add(sheet, "template", match=context.text)
        try:
            _compile(sheet)
        except etree.XSLTParseError as error:
            raise context.place.error(
                f'"{context.text}" is not an XSLT pattern, which only goes down from parent to '
                "child or attribute."
            ) from error


def _mistakes(query: Query, variables: set[str], schema: Schema) -> Iterator[str]:
    code = query.code
    try:
        etree.XPath(query.text, regexp=False)
    except etree.XPathSyntaxError:
        yield 'This is not XPath 1.0 (for a later version, set queryBinding="xslt2")'
    for prefix in _PREFIX.findall(code):
        if prefix not in schema.namespaces and prefix != "xml":
            yield f"The prefix {prefix} is not declared by an ns element"
    for name in VARIABLE.findall(code):
        if name not in variables:
            yield f"The variable ${name} is not declared by a let element"
    for name in _CALL.findall(code):
        exslt = schema.namespaces.get(name.partition(":")[0], "").startswith("http://exslt.org/")
        if name == "document":
            yield "A rule may not read other files"
        elif not (_CALLABLE.fullmatch(name) or (exslt and ":" in name)):
            yield f'XPath 1.0 has no function {name} (for XPath 2.0, set queryBinding="xslt2")'
    for name in _KEY.findall(query.text):
        if all(key.name != name for key in schema.keys):
            yield f"The key {name} is not declared by an xsl:key element"
