"""Checking XML against the schemas that it names, as far as those are at hand."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain, islice

from lxml import etree

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError
from ndnp.formats.markup.large import complaints, pieces_of
from ndnp.formats.shelf import BESIDE, Held, Shelf
from ndnp.resources import SCHEMAS
from ndnp.xmlkit.bundled import LOCK, XS, XSI, split
from ndnp.xmlkit.encoding import to_utf8
from ndnp.xmlkit.official import STAND_INS
from ndnp.xmlkit.syntax import shorten
from ndnp.xmlkit.violations import Violation, violations
from ndnp.xmlkit.wording import word

_LINKS = (f"{XS}import", f"{XS}include", f"{XS}redefine")
#: libxml2 can say where each fault is only at a cost that grows with their number.
_LARGE = f"count(//*) + count(//@*) > {limits.XML_CHILDREN * 4} or //*[{limits.XML_CHILDREN}]"
_MOST_SCHEMAS, _MOST_VERSIONS = 500, 12


@dataclass(slots=True)
class Outcome:
    #: The schema of the root element, if the document was checked against one.
    used: str | None = None
    #: The schemas that the document names, but that are not at hand or cannot be used.
    absent: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def check_named_schemas(
    root: etree._Element, shelf: Shelf, by_namespace: bool, stream: Source | None = None
) -> Outcome:
    """With `by_namespace`, the chosen folder may supply a schema that the file does not name.

    Given a `stream`, that is checked, and `root` is only its beginning.
    """
    namespace, locations = split(root.tag)[0], _locations(root)
    location = locations.pop(namespace, "")
    versions = list(islice(_Set(shelf).find(namespace, location), 1)) if location else []
    if not versions and by_namespace:
        versions = list(islice(shelf.of_namespace(namespace), _MOST_VERSIONS))
    outcomes = []
    for main in versions:
        outcomes.append(_check(root, main, locations, _Set(shelf), stream))
        # A document that does not state its version is valid if any version accepts it.
        if outcomes[-1].used and not outcomes[-1].faults:
            return outcomes[-1]
    outcomes.sort(key=lambda each: (not each.used, len(each.faults)))
    return outcomes[0] if outcomes else Outcome(absent=[location] if location else [])


def _locations(root: etree._Element) -> dict[str, str]:
    locations: dict[str, str] = {}
    for element in root.iter(etree.Element):
        words = element.get(f"{XSI}schemaLocation", "").split()
        if unnamed := element.get(f"{XSI}noNamespaceSchemaLocation", "").strip():
            words = ["", unnamed, *words]
        for namespace, location in zip(words[::2], words[1::2], strict=False):
            if len(locations) < _MOST_SCHEMAS:
                locations.setdefault(namespace, location)
    return locations


class _Set:
    """Schemas whose references to each other have been replaced by their places in a list."""

    def __init__(self, shelf: Shelf) -> None:
        self._shelf = shelf
        self._numbers: dict[tuple[str, str] | str, int] = {}
        self._waiting: list[Held] = []
        self._bytes = 0

    def find(self, namespace: str, location: str, origin: Held | None = None) -> Iterator[Held]:
        place, path = origin[:2] if origin else (BESIDE, "")
        for held in self._shelf.named(location, place, path) if location else ():
            schema = _parse(held)
            if schema is None or schema.get("targetNamespace", "") == namespace:
                yield held

    def add(self, held: Held, key: tuple[str, str] | str) -> str:
        if key not in self._numbers:
            self._numbers[key] = len(self._waiting)
            self._waiting.append(held)
            self._bytes += len(held.data)
            if self._bytes > limits.SETTINGS_BYTES or len(self._waiting) > _MOST_SCHEMAS:
                raise etree.XMLSchemaParseError("it is too large")
        return str(self._numbers[key])

    def imported(self, namespace: str, location: str, origin: Held | None = None) -> str | None:
        """libxml2 takes one schema for each namespace, so the first that is found stands."""
        if namespace in self._numbers:
            return str(self._numbers[namespace])
        found = chain(self.find(namespace, location, origin), self._shelf.of_namespace(namespace))
        held = next(found, None)
        if held is None and (name := STAND_INS.get(namespace)):
            held = Held(BESIDE, name, (SCHEMAS / name).read_bytes())
        return held and self.add(held, namespace)

    def documents(self) -> Iterator[bytes]:
        for held in self._waiting:
            if (schema := _parse(held)) is None:
                raise etree.XMLSchemaParseError(f"{held.path} is not a schema")
            for link in schema.iterchildren(*_LINKS):
                location = link.attrib.pop("schemaLocation", "")
                if link.tag == _LINKS[0]:
                    number = self.imported(link.get("namespace", ""), location, held)
                elif part := next(self._shelf.named(location, held.place, held.path), None):
                    number = self.add(part, (part.place, part.path))
                else:
                    raise etree.XMLSchemaParseError(f"its part {location} is not at hand")
                if number:
                    link.set("schemaLocation", number)
            # Without this, a base of the schema's own would lead its references elsewhere.
            etree.strip_attributes(schema, "{http://www.w3.org/XML/1998/namespace}base")
            yield etree.tostring(schema)


def _parse(held: Held) -> etree._Element | None:
    """The schemas of the W3C have a DOCTYPE, whose entities they may use."""
    parser = etree.XMLParser(encoding="utf-8", resolve_entities="internal", remove_comments=True)
    try:
        root = etree.fromstring(to_utf8(held.data).data, parser)
    except (etree.XMLSyntaxError, FaultError):
        return None
    return root if root.tag == f"{XS}schema" else None


class _Numbered(etree.Resolver):
    def __init__(self, documents: tuple[bytes, ...]) -> None:
        super().__init__()
        self._documents = {str(number): data for number, data in enumerate(documents)}

    def resolve(self, url: str | None, public_id: str | None, context: object) -> object:  # type: ignore[override]
        return self.resolve_string(self._documents.get(url or "", b" "), context, base_url=url)


@lru_cache(maxsize=4)
def _compile(driver: bytes, documents: tuple[bytes, ...]) -> etree.XMLSchema:
    parser = etree.XMLParser(resolve_entities=False)
    parser.resolvers.add(_Numbered(documents))
    with LOCK:
        return etree.XMLSchema(etree.fromstring(driver, parser))


def _check(
    root: etree._Element, main: Held, others: dict[str, str], schemas: _Set, stream: Source | None
) -> Outcome:
    outcome, driver, own = Outcome(), etree.Element(f"{XS}schema"), split(root.tag)[0]
    try:
        numbers = {own: schemas.add(main, own)}
        for namespace, location in others.items():
            if number := schemas.imported(namespace, location):
                numbers[namespace] = number
            else:
                outcome.absent.append(location)
        for namespace, number in numbers.items():
            named = {"namespace": namespace} if namespace else {}
            etree.SubElement(driver, _LINKS[not namespace], named, schemaLocation=number)
        schema = _compile(etree.tostring(driver), tuple(schemas.documents()))
    except etree.XMLSchemaParseError as error:
        cause = shorten(str(error).rstrip("."), 160)
        return Outcome(absent=[f"{main.path} (which cannot be used: {cause})"])
    outcome.used = main.path
    if stream or root.xpath(_LARGE):
        outcome.faults = _first_fault(
            schema, stream or Source.of(etree.tostring(root)), bool(outcome.absent)
        )
    else:
        found = [v for v in violations(schema, root) if not (outcome.absent and _is_unknown(v))]
        outcome.faults = [_word(each, root, main.path) for each in found[: limits.REPEATS]]
    return outcome


def _is_unknown(violation: Violation | etree._LogEntry) -> bool:
    """Whether this is only for want of the schema of a wrapped record."""
    said = violation.detail if isinstance(violation, Violation) else violation.message
    signs = ("strict wildcard", "xsi:type attribute does not resolve", "type definition is absent")
    return any(sign in said for sign in signs)


def _word(violation: Violation, root: etree._Element, schema: str) -> Fault:
    if violation.code != "CVC_ELT_1":
        return word(violation, root)
    message = f"The schema {schema} has no element <{split(violation.tag)[1]}>."
    return Fault("schema.invalid", message, violation.line)


def _first_fault(schema: etree.XMLSchema, source: Source, partial: bool) -> list[Fault]:
    """A stream can be left at its first fault, or when wrapped records have given too many."""
    with LOCK:
        found = islice(complaints(pieces_of(source), schema), limits.XML_CHILDREN)
        first = next((each for each in found if not (partial and _is_unknown(each))), None)
    return [Fault("schema.invalid", shorten(first.message, 300))] if first else []
