"""From a batch file or a METS to the model."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from lxml import etree

from ndnp import limits
from ndnp.batch.model import USES, Entry, Link, Listing, Page, Record
from ndnp.batch.paths import follow, inside
from ndnp.files.source import read_file
from ndnp.findings import Fault, FaultError, Kind
from ndnp.xmlkit.names import NS, tag
from ndnp.xmlkit.parse import line_of, parse_xml

Element = etree._Element

ENTRY_KINDS: dict[str, Kind] = {
    tag("ndnp:issue"): "issue",
    tag("ndnp:reel"): "reel",
    tag("ndnp:newspaperTitle"): "title",
    tag("ndnp:encyclopediaEntry"): "essay",
}
_KIND_WORDS: dict[str, Kind] = {
    "microfilmReel": "reel",
    "newspaperTitle": "title",
    "encyclopediaEntry": "essay",
}
_PLACE, _HREF = tag("mets:FLocat"), tag("xlink:href")
_ROMAN = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}
_ORIGINAL = "mods:relatedItem[@type='original']"
_HOST = "mods:relatedItem[@type='host']"
_PRESENCE = "mods:note[@type='noteAboutReproduction']"


def load_listing(root: Path, name: str) -> Listing:
    return read_listing(parse_xml(read_file(inside(root, name), limits.XML_BYTES)), name, root)


def load_record(root: Path, path: str) -> Record:
    return read_record(parse_xml(read_file(inside(root, path), limits.XML_BYTES)), path)


def kind_of(root: Element) -> Kind:
    name = str(root.tag).rpartition("}")[2]
    if name != "mets":
        return "batch" if name == "batch" else "file"
    claim = f"{root.get('TYPE')} {root.get('PROFILE')}"
    return next((kind for word, kind in _KIND_WORDS.items() if word in claim), "issue")


def read_listing(root: Element, path: str, folder: Path | None = None) -> Listing:
    """`folder` is where the batch is, for entries that name it."""
    _require_root(root, "ndnp:batch", "a batch file")
    entries = tuple(
        Entry(
            ENTRY_KINDS[str(element.tag)],
            _link(path, element.text or "", element, folder=folder),
            lccn=_attribute(element, "lccn"),
            date=_attribute(element, "issueDate"),
            edition=_attribute(element, "editionOrder"),
            reel=_attribute(element, "reelNumber"),
            sha256=element.get("sha256"),
        )
        for element in root.iterchildren(*ENTRY_KINDS)
    )
    name, awardee, year = (_attribute(root, key) for key in ("name", "awardee", "awardYear"))
    return Listing(path, name, awardee, year, entries)


def read_record(root: Element, path: str, kind: Kind | None = None, brief: bool = False) -> Record:
    """A `brief` record has its files, but no pages, which take most of the time."""
    _require_root(root, "mets:mets", "a METS file")
    mets = _Mets(root, path)
    kind = kind or kind_of(root)
    pages = tuple(
        mets.page(div)
        for div in (() if brief else root.iterfind("mets:structMap//mets:div", NS))
        if div.get("TYPE") in ("np:page", "np:target")
    )
    on_pages = {link.id for page in pages for link in page.files}
    others = [link for link in mets.files.values() if link.id not in on_pages]
    others += mets.described_elsewhere()
    header = root.find("mets:metsHdr", NS)
    created = None if header is None else _attribute(header, "CREATEDATE")
    if kind == "reel":
        film = defaultdict(list)
        for element in root.iterfind("mets:amdSec//ndnp:reelTechMD/*", NS):
            film[etree.QName(element).localname].append(_clean(element.text) or "")
        reel = next((page.reel for page in pages if page.reel), None)
        label = _attribute(root, "LABEL")
        return Record(
            path,
            kind,
            label,
            reel=reel,
            film=dict(film),
            pages=pages,
            others=tuple(others),
            created=created,
        )
    mods = mets.mods(root.find("mets:structMap/mets:div", NS))
    dates = [] if mods is None else mods.findall("mods:originInfo/mods:dateIssued", NS)
    part = f"{_HOST}/mods:part/mods:detail"
    lccn = _text(mods, f"{_HOST}/mods:identifier[@type='lccn']")
    return Record(
        path,
        kind,
        label=_attribute(root, "LABEL"),
        lccn=_attribute(root, "OBJID") if kind == "title" else lccn,
        date=next((_clean(date.text) for date in dates if not date.get("qualifier")), None),
        questionable_dates=tuple(_clean(d.text) or "" for d in dates if d.get("qualifier")),
        edition=_text(mods, f"{part}[@type='edition']/mods:number"),
        edition_label=_text(mods, f"{part}[@type='edition']/mods:caption"),
        volume=_text(mods, f"{part}[@type='volume']/mods:number"),
        number=_text(mods, f"{part}[@type='issue']/mods:number"),
        presence=_text(mods, _PRESENCE),
        pages=pages,
        others=tuple(others),
        created=created,
    )


def whole_number(text: str | None) -> int | None:
    usable = text and text.isascii() and text.isdigit() and len(text) < 19
    return int(text) if text and usable else None


def roman_number(text: str) -> int | None:
    """Of a numeral in small letters."""
    if not text or not set(text) <= _ROMAN.keys():
        return None
    return sum(-a if a < b else a for a, b in pairwise([*map(_ROMAN.__getitem__, text), 0]))


class _Mets:
    """A METS with its sections indexed, so that reading takes time in step with its length."""

    def __init__(self, root: Element, path: str) -> None:
        self.root, self.path = root, path
        self.sections = {
            _attribute(section, "ID"): _first(section, "mets:mdWrap/mets:xmlData/mods:mods")
            for section in root.iterfind("mets:dmdSec", NS)
        }
        self.files: dict[str | None, Link] = {}
        for file in root.iterfind("mets:fileSec//mets:file", NS):
            place, use = next(file.iterchildren(_PLACE), None), _attribute(file, "USE")
            if place is not None:
                href, name = place.get(_HREF, ""), _attribute(file, "ID")
                self.files[name] = _link(path, href, place, name, use if use in USES else None)

    def mods(self, div: Element | None) -> Element | None:
        names = [] if div is None else div.get("DMDID", "").split()
        return next((mods for n in names if (mods := self.sections.get(n)) is not None), None)

    def page(self, div: Element) -> Page:
        mods, parent = self.mods(div), div.getparent()
        within = None if parent is None else parent.get("TYPE")
        kind = "page" if div.get("TYPE") == "np:page" else "target"
        form = _first(mods, f"{_ORIGINAL}//mods:form")
        names = dict.fromkeys(_attribute(p, "FILEID") for p in div.iterchildren(tag("mets:fptr")))
        section = self.mods(parent) if within == "np:section" else None
        return Page(
            "technical target" if within == "np:techtargetreel" else kind,
            line_of(div),
            tuple(self.files[name] for name in names if name in self.files),
            sequence=whole_number(_text(mods, "mods:part/mods:extent/mods:start")),
            label=_text(mods, "mods:part/mods:detail[@type='page number']/mods:number")
            or _text(mods, "mods:titleInfo/mods:title"),
            section=_text(section, "mods:part/mods:detail[@type='section label']/mods:number"),
            presence=_text(mods, _PRESENCE),
            form=None if form is None else _attribute(form, "type"),
            reel=_text(mods, f"{_ORIGINAL}/mods:identifier[@type='reel number']"),
            reel_sequence=whole_number(
                _text(mods, f"{_ORIGINAL}/mods:identifier[@type='reel sequence number']")
            ),
            agency=_text(mods, "mods:note[@type='agencyResponsibleForReproduction']"),
        )

    def described_elsewhere(self) -> list[Link]:
        """The MARCXML and MODS files that `mdRef` elements point to."""
        return [
            _link(self.path, reference.get(tag("xlink:href"), ""), reference, name, use)
            for section in self.root.iter(tag("mets:dmdSec"), tag("mets:sourceMD"))
            for reference in section.iterchildren(tag("mets:mdRef"))
            if (use := reference.get("MDTYPE", "").lower()) in ("marc", "mods")
            and (name := _attribute(section, "ID"))
        ]


def _require_root(root: Element, name: str, what: str) -> None:
    if root.tag != tag(name):
        wanted, found = (_spelt(etree.QName(text)) for text in (tag(name), str(root.tag)))
        message = f"This is not {what}: its root element is {found}."
        raise FaultError(
            Fault("file.wrong-format", message, line_of(root), expected=wanted, found=found)
        )


def _spelt(name: etree.QName) -> str:
    return f"<{name.localname}> in {name.namespace or 'no namespace'}"


def _link(
    holder: str,
    written: str,
    element: Element,
    name: str | None = None,
    use: str | None = None,
    folder: Path | None = None,
) -> Link:
    line = line_of(element)
    path, fault = follow(holder, written, line, folder)
    return Link(written, path, line, fault, name, use)


def _clean(text: str | None) -> str | None:
    return " ".join((text or "").split()) or None


def _attribute(element: Element, name: str) -> str | None:
    return _clean(element.get(name))


def _text(element: Element | None, path: str) -> str | None:
    found = _first(element, path)
    return None if found is None else _clean(found.text)


def _first(element: Element | None, path: str) -> Element | None:
    found: list[Element] = [] if element is None else _compiled(path)(element)
    return found[0] if found else None


@cache
def _compiled(path: str) -> Callable[[Element], Any]:
    """It takes a third of the time that `find` does."""
    return etree.XPath(path, namespaces=NS, regexp=False)
