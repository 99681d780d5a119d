"""Our own schemas: which one a document needs, and each compiled once, at first use."""

import re
import threading
from dataclasses import dataclass
from functools import cache

from lxml import etree

from ndnp.resources import SCHEMAS
from ndnp.xmlkit.names import NS

XS = "{http://www.w3.org/2001/XMLSchema}"
XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_VERSIONS = "{urn:ndnp-py:versions}"

#: The versions that share each namespace, the latest first. 1.1 stands for 1.1 to 1.4.
ALTO_VERSIONS = {
    "": ("1.1", "1.0"),
    "http://schema.ccs-gmbh.com/ALTO": ("1.1", "1.0"),
    "http://www.loc.gov/standards/alto/ns-v2#": ("2.1", "2.0"),
    "http://www.loc.gov/standards/alto/ns-v3#": ("3.1", "3.0"),
    "http://www.loc.gov/standards/alto/ns-v4#": ("4.4", "4.3", "4.2", "4.1", "4.0"),
}
#: The file in `schemas/` for each other namespace, and what a message calls its vocabulary.
VOCABULARIES = {
    NS["mets"]: ("mets.xsd", "METS"),
    NS["mods"]: ("mods.xsd", "MODS"),
    NS["marc"]: ("marcxml.xsd", "MARCXML"),
    NS["ndnp"]: ("ndnp.xsd", "NDNP"),
}
#: libxml2 sets up its built-in types unguarded, and lxml keeps one error log for each schema.
LOCK = threading.RLock()


@dataclass(frozen=True, slots=True)
class Outline:
    """What a vocabulary's schema says of names, for the wording of faults."""

    elements: frozenset[str]
    #: The elements that some sequence cannot do without.
    required: frozenset[str]


class _Siblings(etree.Resolver):
    """Reads imports through Python, which copes with any character in the installation's path."""

    def resolve(self, url: str | None, public_id: str | None, context: object) -> object:  # type: ignore[override]
        return self.resolve_string((SCHEMAS / str(url)).read_bytes(), context, base_url=url)


def split(tag: object) -> tuple[str, str]:
    """The namespace, empty if there is none, and the local name."""
    namespace, _, name = str(tag).rpartition("}")
    return namespace[1:], name


def is_known(namespace: str) -> bool:
    return namespace in VOCABULARIES or namespace in ALTO_VERSIONS


def is_alto(root: etree._Element) -> bool:
    namespace, name = split(root.tag)
    return name == "alto" and namespace in ALTO_VERSIONS


def has_schema(root: etree._Element) -> bool:
    return is_alto(root) or split(root.tag)[0] in VOCABULARIES


def vocabulary(namespace: str) -> str:
    """What a message calls the vocabulary of a namespace that we have a schema for."""
    return VOCABULARIES[namespace][1] if namespace in VOCABULARIES else "ALTO"


def stated_alto_version(root: etree._Element) -> str | None:
    """The version that an ALTO file claims, if its namespace has such a version."""
    places = root.get(f"{XSI}schemaLocation", "")
    claims = [root.get("SCHEMAVERSION", "").strip()]
    claims += map(".".join, re.findall(r"(?i)alto[-_.]?v?(\d)[-_.](\d)\.xsd", places))
    versions = ALTO_VERSIONS[split(root.tag)[0]]
    # NDNP's own variants of ALTO 1 have numbers of their own, which say nothing here.
    return next((claim for claim in claims if claim in versions and claim >= "2"), None)


def alto_versions(root: etree._Element) -> list[str]:
    """The versions that an ALTO file may be, the likeliest first."""
    stated = stated_alto_version(root)
    return sorted(ALTO_VERSIONS[split(root.tag)[0]], key=lambda version: version != stated)


@cache
def schema(namespace: str) -> etree.XMLSchema:
    """The schema of a namespace in `VOCABULARIES`."""
    with LOCK:
        return etree.XMLSchema(_read(VOCABULARIES[namespace][0]))


@cache
def alto_schema(namespace: str, version: str) -> etree.XMLSchema:
    """One version cut out of `alto.xsd`."""
    document = _read("alto.xsd", namespace)
    for part in list(document.iter(etree.Element)):
        within = part.get(f"{_VERSIONS}from", "0") <= version < part.get(f"{_VERSIONS}before", "9")
        if not within and (parent := part.getparent()) is not None:
            parent.remove(part)
    with LOCK:
        return etree.XMLSchema(document)


@cache
def outline(namespace: str) -> Outline:
    """Empty for a namespace that we have no schema for."""
    if not is_known(namespace):
        return Outline(frozenset(), frozenset())
    file = VOCABULARIES[namespace][0] if namespace in VOCABULARIES else "alto.xsd"
    elements, required = set(), set()
    for element in _read(file).iter(f"{XS}element"):
        name = element.get("name", "") or element.get("ref", "")
        elements.add(name)
        in_sequence = next(element.iterancestors()).tag == f"{XS}sequence"
        if in_sequence and element.get("minOccurs") != "0":
            required.add(name)
    return Outline(frozenset(elements), frozenset(required))


def in_namespace(data: bytes, namespace: str) -> bytes:
    """A schema that has no namespace, given one. lxml cannot add a default namespace to a tree."""
    claim = f' xmlns="{namespace}" targetNamespace="{namespace}"'.encode()
    return re.sub(rb"<\w+:schema\b", lambda start: start[0] + claim, data, count=1)


def _read(file: str, namespace: str = "") -> etree._Element:
    data = (SCHEMAS / file).read_bytes()
    parser = etree.XMLParser()
    parser.resolvers.add(_Siblings())
    return etree.fromstring(in_namespace(data, namespace) if namespace else data, parser)
