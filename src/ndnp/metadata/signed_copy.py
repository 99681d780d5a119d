"""The signed copy of a METS or a batch file, all but the signature itself."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lxml import etree

from ndnp.batch.model import Link, Record
from ndnp.batch.paths import beside, follow, seen_from, signed_name
from ndnp.batch.read import ENTRY_KINDS
from ndnp.findings import Fault, FaultError
from ndnp.metadata.elements import Element, add, leaves, start
from ndnp.metadata.promise import Promise, write_promise
from ndnp.metadata.technical import Technical, read_fixity, read_technical, write_mix, write_premis
from ndnp.xmlkit.names import NS, tag
from ndnp.xmlkit.parse import parse_xml

#: The order of the children of an amdSec, after its techMD elements.
_ORDER = {tag("mets:rightsMD"): 1, tag("mets:sourceMD"): 2, tag("mets:digiprovMD"): 3}
_WRAPPED: Callable[[Element], Any] = etree.XPath("mets:mdWrap/mets:xmlData/*[1]", namespaces=NS)
_TOP = "mets:structMap/mets:div"
#: Canonical XML has no form for any other namespace name, and programs differ on one with &.
_ABSOLUTE_URI = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:[\w.~:/?#\[\]@!$'()*+,;=%-]*", re.ASCII)


@dataclass(frozen=True, slots=True)
class Recorded:
    """A file as a signed METS vouches for it."""

    link: Link
    technical: Technical | None
    #: The rules that were waived for it: ours, or the DVV's.
    exempt: tuple[str, ...] = ()


def obstacle(root: Element, record: Record | None = None) -> Fault | None:
    """What would keep a document from being signed. It takes earlier signatures out of `root`."""
    try:
        if record:
            _make_room(root, [link.id or "" for link in record.links])
        declared: Iterable[Any] = etree.iterwalk(root, events=("start-ns",))
        for _, (_, namespace) in declared:
            if namespace and not _ABSOLUTE_URI.fullmatch(namespace):
                message = f"The namespace “{namespace}” is not a full URI, as a signature requires."
                if "&" in namespace:
                    message = f"The namespace “{namespace}” holds an &, which a signature cannot."
                return Fault("sign.in-the-way", message, found=namespace)
    except FaultError as error:
        return error.fault
    return None


def prepare_mets(
    source: bytes,
    record: Record,
    files: Mapping[str, Technical],
    inline: Mapping[str, bytes],
    promise: Promise,
) -> tuple[Element, Element]:
    """The root, and the element that is to hold the signature.

    `inline` has the content of a title's MARCXML and MODS files.
    """
    root = parse_xml(source)
    links = {each.id or "": each.path for each in record.links if each.path and each.path in files}
    by_id = _make_room(root, links)
    section = _administrative_section(root)
    exempt = defaultdict(list)
    for found in promise.findings:
        if found.exemption:
            exempt[found.path].append(found.rule)
    for name, path in links.items():
        technical, added = files[path], []
        if technical.image:
            added.append(f"mix{name}")
            holder = _wrap(section, "techMD", added[-1], "NISO still image metadata", None)
            write_mix(holder, technical)
        added.append(f"premis{name}")
        holder = _wrap(section, "techMD", added[-1], "PREMIS object metadata", "PREMIS")
        write_premis(holder, seen_from(record.path, path), technical, exempt[path])
        _refer(by_id[name], added)
        if path in inline:
            _embed(by_id[name], inline[path])
    holder = _wrap(section, "digiprovMD", "validation", "Validation event", "PREMIS")
    write_promise(holder, promise)
    etree.indent(holder, level=2)
    label = "Mets record validation signature"
    slot = _wrap(section, "digiprovMD", "digSig", label, "XML-Signature")
    section[:] = sorted(section, key=lambda child: _ORDER.get(str(child.tag), 0))
    header = root.find("mets:metsHdr", NS)
    if header is None:
        root.insert(0, header := add(root, "mets:metsHdr"))
    header.set("RECORDSTATUS", "Validated")
    _refer(header, ["digSig"])
    # The header names the signature alone, as the DVV's does.
    _refer(root.findall(_TOP, NS)[0], ["validation"], first=False)
    return root, slot


def prepare_seal(
    source: bytes, digests: Mapping[str, str], promise: Promise, folder: Path | None = None
) -> Element:
    """A batch file that lists the signed copies. `digests` has theirs, by their sources' paths."""
    root = parse_xml(source)
    for leftover in root.xpath("check:seal | ds:Signature", namespaces=NS):
        root.remove(leftover)
    for entry in root.iterchildren(*ENTRY_KINDS):
        path = follow(promise.source, entry.text or "", None, folder)[0] or ""
        entry.text = signed_name(path)
        entry.set("sha256", digests[path])
    write_promise(start(root, "check:seal"), promise)
    etree.indent(root)
    return root


def recorded_files(
    root: Element, record: Record, brief: bool = False, fixity_only: bool = False
) -> list[Recorded]:
    """Every file that a signed METS refers to, or holds a copy of. If `brief`, only which."""
    wrapped = (
        {}
        if brief and record.kind != "title"
        else {
            section.get("ID"): content
            for section in root.iterfind("mets:amdSec/mets:techMD", NS)
            for content in _WRAPPED(section)
        }
    )
    links = list(record.links)
    for section in root.iter(tag("mets:dmdSec"), tag("mets:sourceMD")):
        name = section.get("ID")
        premis = wrapped.get(f"premis{name}")
        if premis is not None and (written := leaves(premis).get("objectIdentifierValue")):
            links.append(Link(written, beside(record.path, written), section.sourceline, id=name))
    return [
        _recorded(link, wrapped.get(f"premis{link.id}"), wrapped.get(f"mix{link.id}"), fixity_only)
        for link in links
    ]


def _recorded(
    link: Link, premis: Element | None, mix: Element | None, fixity_only: bool
) -> Recorded:
    if premis is None:
        return Recorded(link, None)
    codes = tuple((code.text or "").strip() for code in premis.iter(tag("ndnp:code")))
    return Recorded(
        link, read_fixity(premis) if fixity_only else read_technical(premis, mix), codes
    )


def _make_room(root: Element, files: Collection[str]) -> dict[str, Element]:
    """Drop what an earlier signing left under the IDs that we write, and index the rest."""
    if root.find(_TOP, NS) is None or "" in files:
        raise _in_the_way("The METS has no structMap, or a file with no ID.", root)
    ours = {"validation", "digSig", *(kind + name for name in files for kind in ("mix", "premis"))}
    by_id = {}
    for element in list(root.iterfind(".//*[@ID]")):
        name, parent = element.attrib["ID"].strip(), element.getparent()
        if name not in ours:
            by_id[name] = element
        elif parent is not None and parent.tag == tag("mets:amdSec"):
            parent.remove(element)
        else:
            raise _in_the_way(f"The ID “{name}” is one that signing must write.", element)
    for signature in root.iter(tag("ds:Signature")):
        raise _in_the_way("The METS holds an XML signature of its own.", signature)
    return by_id


def _in_the_way(message: str, element: Element) -> FaultError:
    return FaultError(Fault("sign.in-the-way", message, element.sourceline))


def _administrative_section(root: Element) -> Element:
    section = root.find("mets:amdSec", NS)
    if section is None:
        section = add(root, "mets:amdSec")
        following = next(root.iterchildren(tag("mets:fileSec"), tag("mets:structMap")))
        following.addprevious(section)
        section.tail = "\n  "
    return section


def _wrap(section: Element, kind: str, name: str, label: str, other_type: str | None) -> Element:
    part = add(section, f"mets:{kind}", ID=name)
    # A line for each: indenting them in full would double the memory that a signature takes.
    part.tail = "\n    "
    wrap = add(
        part,
        "mets:mdWrap",
        LABEL=label,
        MDTYPE="OTHER" if other_type else "NISOIMG",
        OTHERMDTYPE=other_type,
    )
    return add(wrap, "mets:xmlData")


def _refer(element: Element, names: list[str], first: bool = True) -> None:
    theirs = element.get("ADMID", "").split()
    element.set("ADMID", " ".join(dict.fromkeys(names + theirs if first else theirs + names)))


def _embed(section: Element, content: bytes) -> None:
    reference = section.findall("mets:mdRef", NS)[0]
    for child in list(section):
        section.remove(child)
    wrap = add(section, "mets:mdWrap", LABEL=reference.get("LABEL"), MDTYPE=reference.get("MDTYPE"))
    add(wrap, "mets:xmlData").append(parse_xml(content))
