"""From Schematron files to a `Schema`, naming the place of each mistake."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from lxml import etree

from ndnp import limits
from ndnp.files.source import read_file
from ndnp.findings import FaultError, Severity
from ndnp.xmlkit.parse import parse_xml
from ndnp.xmlkit.schematron.model import (
    LITERAL,
    SCH,
    VARIABLE,
    XSL,
    Check,
    Key,
    Let,
    Place,
    Query,
    Rule,
    Schema,
    Text,
    stamp,
)

_BINDINGS = {
    **dict.fromkeys(("xslt", "xslt1", "exslt", "xpath"), "1.0"),
    **dict.fromkeys(("xslt2", "xpath2"), "2.0"),
    **dict.fromkeys(("xslt3", "xpath3", "xpath31"), "3.1"),
}
_ROLES = {
    **dict.fromkeys(("warn", "warning", "caution"), Severity.WARNING),
    **dict.fromkeys(("info", "information", "hint"), Severity.INFO),
}
_CHILDREN = {
    "schema": {"ns", "xsl:key", "let", "phase", "pattern", "diagnostics", "properties"},
    "pattern": {"let", "rule", "param"},
    "rule": {"let", "assert", "report", "extends"},
}
_PROSE = {"title", "p"}
_LITERAL_OR_VARIABLE = re.compile(f"{LITERAL.pattern}|{VARIABLE.pattern}")
_DEEPEST = 16


@dataclass(frozen=True, slots=True)
class _Names:
    """What to put for `$name`."""

    #: Those of an abstract pattern. They are put in as text, in string literals too.
    parameters: Mapping[str, str] = field(default_factory=dict)
    #: A pattern's own variables, under their new names.
    variables: Mapping[str, str] = field(default_factory=dict)
    #: Version 0.1.0 treated both alike. That is kept only to recognize the digests that it signed.
    as_first_released: bool = False

    def fill(self, expression: str) -> str:
        if self.as_first_released:
            both = {**self.parameters, **self.variables}
            return VARIABLE.sub(lambda match: both.get(match[1], match[0]), expression)
        filled = self.fill_text(expression)
        return _LITERAL_OR_VARIABLE.sub(
            lambda match: self.variables.get(match[1], match[0]), filled
        )

    def fill_text(self, text: str) -> str:
        return text if self.as_first_released else VARIABLE.sub(self._parameter, text)

    def _parameter(self, match: re.Match[str]) -> str:
        """In `$year-01`, a name may end at the hyphen, or at a dot."""
        whole = name = match[1]
        while name not in self.variables:
            if name in self.parameters:
                return self.parameters[name] + whole[len(name) :]
            name, shortened = re.subn(r"[-.]\w*$", "", name)
            if not shortened:
                break
        return match[0]


@dataclass(frozen=True, slots=True)
class _Node:
    """An element of a Schematron file."""

    element: etree._Element
    path: Path
    names: "_Names"
    #: How many includes and extensions led here.
    depth: int = 0

    @property
    def name(self) -> str:
        return str(self.element.tag).replace(f"{{{SCH}}}", "").replace(f"{{{XSL}}}", "xsl:")

    @property
    def place(self) -> Place:
        return Place(self.path, self.element.sourceline)

    def get(self, attribute: str) -> str:
        return self.element.get(attribute, "").strip()

    def need(self, attribute: str) -> str:
        if value := self.get(attribute):
            return value
        raise self.place.error(f"This {self.name} has no {attribute} attribute. Give it one.")

    def fill(self, text: str) -> str:
        return self.names.fill(text)

    def query(self, attribute: str) -> Query:
        return Query(self.fill(self.need(attribute)), self.place)

    def let(self) -> Let:
        return Let(self.fill("$" + self.need("name"))[1:], self.query("value"))

    def follow(self, element: etree._Element, path: Path) -> "_Node":
        if self.depth >= _DEEPEST:
            raise self.place.error(f"This {self.name} leads back to itself.")
        return _Node(element, path, self.names, self.depth + 1)


def read_schema(path: Path, as_first_released: bool = False) -> Schema:
    return _Reader(path).read(_Names(as_first_released=as_first_released))


class _Reader:
    def __init__(self, path: Path) -> None:
        self.schema = Schema(Place(path, None), "1.0")
        self.files: dict[Path, etree._Element] = {}
        #: Abstract patterns, abstract rules, phases and diagnostics, by element name and id.
        self.named: dict[tuple[str, str], _Node] = {}

    def read(self, names: _Names) -> Schema:
        schema = self.schema
        root = _Node(self.parse(schema.place.path), schema.place.path, names)
        schema.place = root.place
        if root.element.tag != f"{{{SCH}}}schema":
            raise root.place.error(
                f"This is not ISO Schematron, whose root is schema in the namespace {SCH}."
            )
        binding = root.get("queryBinding").lower() or "xslt"
        if binding not in _BINDINGS:
            known = ", ".join(_BINDINGS)
            raise root.place.error(f'The queryBinding "{binding}" is not one of {known}.')
        schema.xpath = _BINDINGS[binding]
        top = list(self.children(root))
        for node in top:
            self.declare(node)
        for pattern in self.active(root, [node for node in top if node.name == "pattern"]):
            schema.patterns.append(self.pattern(pattern))
        if not schema.checks:
            raise root.place.error("There is no assert or report to run.")
        return schema

    def parse(self, path: Path) -> etree._Element:
        if path not in self.files:
            self.schema.sources[path] = stamp(path)
            try:
                self.files[path] = parse_xml(read_file(path, limits.SETTINGS_BYTES))
            except FaultError as error:
                raise Place(path, error.fault.line).error(str(error)) from error
        return self.files[path]

    def children(self, parent: _Node) -> Iterator[_Node]:
        """The children that matter, with other files' elements in place of references to them."""
        allowed = _CHILDREN.get(parent.name)
        for element in parent.element.iterchildren(f"{{{SCH}}}*", f"{{{XSL}}}*"):
            node = replace(parent, element=element)
            if node.name == "include":
                node = self.linked(node)
            if node.name == "extends" and node.get("href"):
                yield from self.children(self.linked(node))
            elif allowed is None or node.name in allowed:
                yield node
            elif node.name not in _PROSE:
                raise node.place.error(f"A {parent.name} cannot hold the element {node.name}.")

    def linked(self, node: _Node) -> _Node:
        href = node.need("href")
        path = (node.path.parent / href).resolve()
        folder = self.schema.place.path.resolve().parent
        if ":" in href or not path.is_relative_to(folder) or not path.is_file():
            raise node.place.error(f'"{href}" is not a file in or below the folder {folder}.')
        return node.follow(self.parse(path), path)

    def declare(self, node: _Node) -> None:
        if node.name == "ns":
            self.schema.namespaces[node.need("prefix")] = node.need("uri")
        elif node.name == "xsl:key":
            self.schema.keys.append(Key(node.need("name"), node.query("match"), node.query("use")))
        elif node.name == "let":
            self.schema.lets.append(node.let())
        else:
            for each in (node, *self.children(node)):
                self.named[each.name, each.get("id")] = each

    def find(self, name: str, wanted: str, user: _Node) -> _Node:
        if (found := self.named.get((name, wanted))) is None:
            raise user.place.error(f'There is no {name} with the id "{wanted}".')
        return user.follow(found.element, found.path)

    def active(self, root: _Node, patterns: list[_Node]) -> list[_Node]:
        """The patterns of the default phase."""
        if root.get("defaultPhase") in ("", "#ALL"):
            return [pattern for pattern in patterns if pattern.get("abstract") != "true"]
        phase = list(self.children(self.find("phase", root.get("defaultPhase"), root)))
        self.schema.lets += [node.let() for node in phase if node.name == "let"]
        chosen = [node for node in phase if node.name == "active"]
        return [self.find("pattern", node.need("pattern"), node) for node in chosen]

    def pattern(self, node: _Node) -> list[Rule]:
        if node.get("documents"):
            raise node.place.error("A pattern may not read other documents.")
        if node.get("is-a"):
            values = {param.need("name"): param.need("value") for param in self.children(node)}
            node = replace(
                self.find("pattern", node.get("is-a"), node),
                names=replace(node.names, parameters=values),
            )
        # A pattern's variables become global ones, under names that no other pattern uses.
        own = [child.need("name") for child in self.children(node) if child.name == "let"]
        renamed = {name: f"${name}.{len(self.schema.patterns)}" for name in own}
        rules = []
        for child in self.children(replace(node, names=replace(node.names, variables=renamed))):
            if child.name == "let":
                self.schema.lets.append(child.let())
            elif child.name == "rule" and child.get("abstract") != "true":
                rules.append(Rule(child.query("context"), [], []))
                self.extend(rules[-1], child, child)
        return rules

    def extend(self, rule: Rule, concrete: _Node, source: _Node) -> None:
        for node in self.children(source):
            if node.name == "extends":
                self.extend(rule, concrete, self.find("rule", node.need("rule"), node))
            elif node.name != "let":
                rule.checks.append(self.check(node, concrete))
            elif any(let.name == node.get("name") for let in rule.lets):
                raise node.place.error(f"This rule already has a variable ${node.get('name')}.")
            else:
                rule.lets.append(node.let())

    def check(self, node: _Node, rule: _Node) -> Check:
        check = Check(
            rule=re.sub(r"--\d+$", "", node.need("id")),
            severity=_ROLES.get((node.get("role") or rule.get("role")).lower(), Severity.ERROR),
            test=node.query("test"),
            reports=node.name == "report",
            subjects=[each.query("subject") for each in (node, rule) if each.get("subject")],
        )
        check.message = _text(node, check)
        for name in node.get("diagnostics").split():
            check.message += [" ", *_text(self.find("diagnostic", name, node), check)]
        return check


def _text(node: _Node, check: Check) -> Text:
    """An element's text. What its spans mark as expected or found is also noted in the check."""
    text: Text = [node.names.fill_text(node.element.text or "")]
    for element in node.element.iterchildren("*"):
        child = replace(node, element=element)
        if child.name == "value-of":
            text.append(child.query("select"))
        elif child.name == "name":
            text.append(Query(child.fill(f"name({child.get('path')})"), child.place))
        else:
            inner = _text(child, check)
            text += inner
            if child.get("class") == "expected":
                check.expected = inner
            elif child.get("class") == "found":
                check.found = inner
        text.append(node.names.fill_text(element.tail or ""))
    return [part for part in text if part]
