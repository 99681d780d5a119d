"""Rules in XPath 2.0 and later, run by pyschematron.

That knows XPath but not XSLT, so `key()` and `current()` are supplied here.
"""

import re
import threading
from collections.abc import Iterator
from typing import Any

from elementpath import ElementPathError, get_node_tree
from lxml import etree
from pyschematron.direct_mode.schematron.parsers.xml.parser import SchemaParser
from pyschematron.direct_mode.xml_validation.queries import factories, xpath
from pyschematron.direct_mode.xml_validation.validators import SimpleSchematronXMLValidator

from ndnp.xmlkit.parse import line_of
from ndnp.xmlkit.schematron.model import (
    SCH,
    VARIABLE,
    Check,
    Failure,
    Query,
    Rule,
    RuleError,
    Schema,
    Text,
)

_PARSERS = {"2.0": xpath.XPath2QueryParser, "3.1": xpath.XPath31QueryParser}
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.:$-])(?:current\(\s*\)|key\(([^,]*),)|[()]""")
_BINDING = re.compile(rf"{VARIABLE.pattern}\s*(?:in\b|:=)|\bfunction\s*\(([^)]*)")
_OUTSIDE = re.compile(
    r"(?<![\w.$-])(doc|document|doc-available|(uri-)?collection|unparsed-text[\w-]*|json-doc"
    r"|[\w-]*environment-variables?)\s*[(#]"
)
_ELEMENT = "ancestor-or-self::node()[. instance of element()][1]"
#: elementpath lets some of Python's own errors through.
_ERRORS = (ElementPathError, ArithmeticError, AttributeError, LookupError, TypeError, ValueError)


class Interpreter:
    def __init__(self, schema: Schema) -> None:
        self._schema = schema
        self._checks = schema.checks
        # The keys of the document in hand. It is one at a time, as key() is not told which.
        self._index: dict[tuple[str, str], list[Any]] = {}
        self._lock = threading.Lock()
        key = xpath.SimpleCustomXPathFunction(
            lambda name, value: list(self._index.get((name, value), ())), "key"
        )
        self._parser = _PARSERS[schema.xpath](schema.namespaces, [key])
        for query, variables in schema.queries():
            self._vet(query, variables)
        for rule in schema.rules:
            if "text()" in rule.context.steps:
                raise rule.context.place.error("Make the element the context, not its text().")
        processors = factories.ExtendableQueryProcessorFactory()
        processors.set_query_processor("xslt", xpath.XPathQueryProcessor(self._parser))
        self._validator = SimpleSchematronXMLValidator(
            SchemaParser().parse(_document(schema)), query_processor_factory=processors
        )

    def run(self, root: etree._Element) -> Iterator[Failure]:
        document: Any = root.getroottree()
        tree = get_node_tree(document)
        if any(rule.may_match_attribute for rule in self._schema.rules):
            # Attribute nodes are made on first use, and pyschematron visits only those made.
            self._parser.parse("//@*").evaluate(xpath.XPathEvaluationContext(root=tree))
        with self._lock:
            try:
                self._build_index(tree)
                outcome = self._validator.validate_xml(tree)
            except _ERRORS as error:
                raise RuleError(_cause(error)) from error
            finally:
                self._index.clear()
        patterns = (each for node in outcome.node_results for each in node.pattern_results)
        rules = (each for pattern in patterns for each in pattern.rule_results if each.is_fired())
        for result in (each for rule in rules for each in rule.check_results if each.check_result):
            message, expected, found = (each.text for each in result.property_results)
            line = line_of(result.subject_node.element) if result.subject_node else None
            yield Failure(self._checks[int(result.check.flag)], line, message, expected, found)

    def _build_index(self, tree: Any) -> None:
        context = xpath.XPathEvaluationContext(root=tree)
        for key in self._schema.keys:
            use = self._parser.parse(f"for $value in ({key.use.text}) return string($value)")
            for node in self._parser.parse(f"//({key.match.text})").evaluate(context):
                for value in use.evaluate(context.with_context_item(node)):
                    self._index.setdefault((key.name, value), []).append(node)

    def _vet(self, query: Query, variables: set[str]) -> None:
        code, quoted = query.code, " ".join(query.text.split())
        if _OUTSIDE.search(code):
            raise query.place.error(f'A rule may not read other files: "{quoted}".')
        try:
            self._parser.parse(_adapted(query.text))
        except _ERRORS as error:
            version = self._schema.xpath
            message = f'This is not XPath {version}: "{quoted}" ({_cause(error)}).'
            raise query.place.error(message) from error
        bound = {name for each in _BINDING.finditer(code) for name in VARIABLE.findall(each[0])}
        for name in set(VARIABLE.findall(code)) - bound - variables:
            raise query.place.error(f"The variable ${name} is not declared by a let element.")


def _adapted(expression: str) -> str:
    """Make `current()` a variable, and give `key()` one value at a time."""
    closers = []

    def adapt(token: re.Match[str]) -> str:
        if key := token[1]:
            closers.append(f") return key({key}, string($value.)))/.)")
            return "((for $value. in ("
        if token[0] == "(":
            closers.append(")")
        elif token[0] == ")" and closers:
            return closers.pop()
        return "$current." if token[0].startswith("current") else token[0]

    return _TOKEN.sub(adapt, expression)


def _cause(error: Exception) -> str:
    return str(getattr(error, "message", error))


def _add(parent: etree._Element, element: str, /, **attributes: str) -> etree._Element:
    values = {name: _adapted(value) for name, value in attributes.items()}
    return etree.SubElement(parent, f"{{{SCH}}}{element}", values)


def _document(schema: Schema) -> etree._Element:
    """The schema again as XML, in the plain form that pyschematron evaluates as ISO asks."""
    root = etree.Element(f"{{{SCH}}}schema")
    for prefix, uri in schema.namespaces.items():
        _add(root, "ns", prefix=prefix, uri=uri)
    for let in schema.lets:
        _add(root, "let", name=let.name, value=let.value.text)
    properties = _add(root, "properties")
    for rules in schema.patterns:
        pattern = _add(root, "pattern")
        for rule in rules:
            _rule(pattern, properties, rule)
    return root


def _rule(pattern: etree._Element, properties: etree._Element, rule: Rule) -> None:
    element = _add(pattern, "rule", context=rule.context.text)
    _add(element, "let", name="current.", value=".")
    for let in rule.lets:
        _add(element, "let", name=let.name, value=let.value.text)
    for check in rule.checks:
        _check(element, properties, check)


def _check(rule: etree._Element, properties: etree._Element, check: Check) -> None:
    # pyschematron evaluates the texts of a check that holds too, hence the conditions.
    texts = {"message": check.message, "expected": check.expected, "found": check.found}
    number = len(properties) // len(texts)
    failed = f"failed.{number}"
    _add(rule, "let", name=failed, value=check.condition)
    for name, text in texts.items():
        holder = _add(properties, "property", id=f"{name}{number}")
        _add(holder, "value-of", select=f"if (${failed}) then {_joined(text)} else ''")
    subjects = ", ".join([*(f"({subject.text})" for subject in check.subjects), "."])
    _add(
        rule,
        "report",
        flag=str(number),
        test=f"${failed}",
        subject=f"if (${failed}) then ({subjects})[1]/{_ELEMENT} else ()",
        properties=" ".join(f"{name}{number}" for name in texts),
    )


def _joined(text: Text) -> str:
    parts = [
        f"string-join(for $item. in ({part.text}) return string($item.), ' ')"
        if isinstance(part, Query)
        else "'" + part.replace("'", "''") + "'"
        for part in text
    ]
    return f"string-join(({', '.join(parts)}), '')"
