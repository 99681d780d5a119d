"""Runs a schema, and says which element and attribute each of libxml2's errors is about."""

import re
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

from lxml import etree

from ndnp.xmlkit.bundled import LOCK
from ndnp.xmlkit.parse import text_of

#: An element's path, and the name of an attribute of it.
Place = tuple[str, str | None]

#: A shorter document cannot hold enough errors for their memory to matter.
_LONG = 500_000
_KEPT = 200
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
    text = text_of(root)
    with LOCK:
        try:
            if text and len(text.data) > _LONG:
                # The global log is a thread's own, and can be replaced but not put back.
                with ThreadPoolExecutor(1) as apart:
                    entries = apart.submit(_first_errors, schema, root).result()
            else:
                entries = (
                    [] if schema.validate(root) else list(schema.error_log.filter_from_errors())
                )
        except etree.XMLSchemaValidateError as error:
            return [Violation("", str(root.tag), None, str(error), "/*", root.sourceline or 1)]
    return list(_read(entries, root))


class _FirstErrors(etree.PyErrorLog):
    """Keeps some errors of each kind, where a schema's own log would keep them by the million."""

    def __init__(self, schema: etree.XMLSchema) -> None:
        super().__init__()
        self.entries: list[etree._LogEntry] = []
        self._schema, self._kinds = schema, Counter[tuple[int, str]]()

    def receive(self, log_entry: etree._LogEntry) -> None:
        self._schema._clear_error_log()  # type: ignore[attr-defined]
        # The subject is part of the kind, as errors about foreign elements are passed over later.
        kind = log_entry.type, log_entry.message.partition(": ")[0].partition(", ")[0]
        self._kinds[kind] += 1
        if log_entry.level >= etree.ErrorLevels.ERROR and self._kinds[kind] <= _KEPT:
            self.entries.append(log_entry)


def _first_errors(schema: etree.XMLSchema, root: etree._Element) -> list[etree._LogEntry]:
    etree.use_global_python_log(log := _FirstErrors(schema))
    return [] if schema.validate(root) else log.entries


def _read(entries: list[etree._LogEntry], root: etree._Element) -> Iterator[Violation]:
    for entry in entries:
        subject = _SUBJECT.match(entry.message)
        tag, attribute, detail = subject.groups() if subject else (root.tag, None, entry.message)
        code = entry.type_name.removeprefix("SCHEMAV_")
        yield Violation(code, str(tag), attribute, detail.strip(), entry.path or "", entry.line)
