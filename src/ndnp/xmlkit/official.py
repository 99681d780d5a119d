"""A user's folder of official schemas, in any layout, compiled without the network."""

import os
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from lxml import etree

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.source import read_file
from ndnp.findings import FaultError
from ndnp.resources import SCHEMAS
from ndnp.xmlkit import bundled
from ndnp.xmlkit.bundled import XS, split
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml
from ndnp.xmlkit.violations import Violation, violations

#: Stand in where the folder lacks a schema that the official ones import.
STAND_INS = {
    NS["xlink"]: "xlink.xsd",
    "http://www.w3.org/TR/xlink": "xlink-draft.xsd",
    "http://www.w3.org/XML/1998/namespace": "xml.xsd",
}
_ALTO_1 = "http://schema.ccs-gmbh.com/ALTO"
_MAIN = {*bundled.VOCABULARIES, *bundled.ALTO_VERSIONS}
#: The elements that are checked wherever they stand, as METS wraps them.
_WRAPPED = "mods modsCollection record collection mix premis object event agent Signature"


@dataclass(frozen=True, slots=True)
class _File:
    path: Path
    #: The elements that it declares at its top level.
    roots: frozenset[str]


def check_folder(folder: Path) -> None:
    """Raise `NdnpError` unless the folder has schemas that apply, and all of those compile."""
    for namespace, files in _index(folder).items():
        if namespace in _MAIN:
            for file in files:
                _compile(folder, file.path, namespace)


def official_violations(root: etree._Element, folder: Path) -> list[Violation]:
    """What the folder's schemas find in a document, and in each record that it wraps."""
    tree = root.getroottree()
    found = _of_best_version(root, folder)
    for record in root.iterdescendants(f"{{*}}{name}" for name in _WRAPPED.split()):
        parent = next(record.iterancestors())
        if split(parent.tag)[0] != split(record.tag)[0]:
            found += [v.under(tree.getpath(record)) for v in _of_best_version(record, folder)]
    return found


def _of_best_version(element: etree._Element, folder: Path) -> list[Violation]:
    """Documents seldom state their version truly, so one version that accepts them is enough.

    Failing that, the latest is the judge.
    """
    namespace, name = split(element.tag)
    outcomes = []
    for file in _index(folder).get(namespace, ()):
        if name in file.roots:
            found = violations(_compile(folder, file.path, namespace), element)
            outcomes.append([each for each in found if not _is_custom(each)])
            if not outcomes[-1]:
                return []
    return outcomes[0] if outcomes else []


def _is_custom(violation: Violation) -> bool:
    """Whether this is where the files that the DVV writes or accepts depart from a schema."""
    namespace, name = split(violation.tag)
    if namespace == NS["mix"]:
        return name == "CompressionScheme" and "'34712'" in violation.detail
    if namespace in {"", _ALTO_1} and violation.attribute:
        is_link = split(violation.attribute)[0] in STAND_INS
        return is_link or (name, violation.attribute) == ("PrintSpace", "PC")
    return False


@cache
def _index(folder: Path) -> dict[str, list[_File]]:
    """The schemas of each namespace, the latest version first."""
    if not folder.is_dir():
        raise NdnpError(f"{folder} is not a folder. Give the folder that holds the .xsd files.")
    paths = [Path(place, name) for place, _, names in os.walk(folder) for name in names]
    index: dict[str, list[_File]] = {}
    for path in sorted(paths, key=_version_order, reverse=True):
        if path.suffix.lower() == ".xsd" and (root := _schema_root(path)) is not None:
            roots = frozenset(child.get("name", "") for child in root.iterchildren(f"{XS}element"))
            namespace = root.get("targetNamespace", "")
            if namespace or "alto" in roots:
                # ALTO 1 has no namespace; NDNP gave it one.
                for home in [namespace] if namespace else ["", _ALTO_1]:
                    index.setdefault(home, []).append(_File(path, roots))
    if not _MAIN & index.keys():
        raise NdnpError(f"{folder} holds no schema (.xsd) for METS, MODS, MARCXML or ALTO.")
    return index


def _version_order(path: Path) -> tuple[list[int], Path]:
    return [int(number) for number in re.findall(r"\d+", f"{path.parent.name} {path.name}")], path


def _schema_root(path: Path) -> etree._Element | None:
    try:
        root = parse_xml(read_file(path, limits.SETTINGS_BYTES))
    except FaultError as error:
        if error.fault.rule == "xml.doctype":  # as the W3C's own have; nothing here needs those
            return None
        raise NdnpError(f"The schema {path} cannot be used. {error}") from error
    return root if root.tag == f"{XS}schema" else None


class _Offline(etree.Resolver):
    """Serves every import from the folder, by its namespace, and every include by its name."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._paths: dict[str, Path] = {}

    def load(self, path: Path, namespace: str = "") -> bytes:
        """A schema whose references all lead back to this resolver."""
        root = parse_xml(read_file(path, limits.SETTINGS_BYTES))
        for link in root.iterchildren(f"{XS}import", f"{XS}include", f"{XS}redefine"):
            target = self._target(link, path)
            link.attrib.pop("schemaLocation", None)
            if target:
                key = next((k for k, p in self._paths.items() if p == target), len(self._paths))
                self._paths[str(key)] = target
                link.set("schemaLocation", str(key))
        if root.get("targetNamespace") == NS["premis"]:
            _relax_premis(root)
        data = etree.tostring(root)
        lacks_namespace = namespace and not root.get("targetNamespace")
        return bundled.in_namespace(data, namespace) if lacks_namespace else data

    def resolve(self, url: str | None, public_id: str | None, context: object) -> object:  # type: ignore[override]
        return self.resolve_string(self.load(self._paths[str(url)]), context, base_url=url)

    def _target(self, link: etree._Element, origin: Path) -> Path | None:
        if link.tag != f"{XS}import":
            place = link.get("schemaLocation", "")
            return origin.parent / (place.rpartition("/")[2] if "://" in place else place)
        namespace = link.get("namespace", "")
        if files := _index(self._folder).get(namespace):
            return files[0].path
        return SCHEMAS / STAND_INS[namespace] if namespace in STAND_INS else None


def _relax_premis(schema: etree._Element) -> None:
    """The DVV leaves two elements out. To overlook the error would not do: libxml2 stops at it."""
    for element in schema.iterfind(f".//{XS}sequence/{XS}element"):
        if element.get("name", element.get("ref")) in {"objectIdentifier", "objectCategory"}:
            element.set("minOccurs", "0")


@cache
def _compile(folder: Path, path: Path, namespace: str) -> etree.XMLSchema:
    resolver, parser = _Offline(folder), etree.XMLParser(resolve_entities=False)
    parser.resolvers.add(resolver)
    try:
        with bundled.LOCK:
            return etree.XMLSchema(etree.fromstring(resolver.load(path, namespace), parser))
    except (etree.LxmlError, FaultError) as error:
        raise NdnpError(f"The schema {path} cannot be used. {error}") from error
