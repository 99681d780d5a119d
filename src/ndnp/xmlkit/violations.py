"""Runs a schema, and says which element and attribute each of libxml2's errors is about."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from lxml import etree

from ndnp.xmlkit.bundled import LOCK

#: An element's path, and the name of an attribute of it.
Place = tuple[str, str | None]

_SUBJECT = re.compile(r"Element '(.*?)'(?:, attribute '(.*?)')?: (.*)", re.DOTALL)
_NAMED_STEP = re.compile(r"/([^/*\[]+)")


@dataclass(frozen=True, slots=True)
class Violation:
    """One error of a schema. Names are in lxml's notation."""

    #: libxml2's name for the clause of XML Schema that is broken, such as `CVC_COMPLEX_TYPE_4`.
    code: str
    tag: str
    attribute: str | None
    #: The rest of libxml2's message.
    detail: str
    path: str
    line: int

    @property
    def lacks(self) -> str | None:
        """The attribute that is missing, if that is the error."""
        return self.detail.split("'")[1] if self.code == "CVC_COMPLEX_TYPE_4" else None

    @property
    def place(self) -> Place:
        """Equal for errors about the same thing, whichever schema gave them."""
        return self.path, self.attribute or self.lacks

    def under(self, path: str) -> "Violation":
        """An error in a wrapped record, with its path from the root of the whole document."""
        return replace(self, path=path + self._below_root)

    @property
    def _below_root(self) -> str:
        return "".join(self.path[1:].partition("/")[1:])

    def element(self, root: etree._Element) -> etree._Element | None:
        # The path has the document's own prefixes, which may be declared anywhere in it.
        steps = _NAMED_STEP.sub(r"/*[name()='\1']", self._below_root)
        try:
            found = root.xpath(f".{steps}")
        except etree.XPathError:
            return None
        return next((element for element in found if element.tag == self.tag), None)


def violations(schema: etree.XMLSchema, root: etree._Element) -> list[Violation]:
    with LOCK:
        try:
            if schema.validate(root):
                return []
        except etree.XMLSchemaValidateError as error:
            return [Violation("", str(root.tag), None, str(error), "/*", root.sourceline or 1)]
        log = schema.error_log
    return list(_read(log, root))


def _read(log: etree._ListErrorLog, root: etree._Element) -> Iterator[Violation]:
    for entry in log.filter_from_errors():
        subject = _SUBJECT.match(entry.message)
        tag, attribute, detail = subject.groups() if subject else (root.tag, None, entry.message)
        code = entry.type_name.removeprefix("SCHEMAV_")
        yield Violation(code, str(tag), attribute, detail.strip(), entry.path or "", entry.line)
