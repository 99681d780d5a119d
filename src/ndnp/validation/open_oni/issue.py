"""An issue's METS as the loader reads it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import Any

from lxml import etree

from ndnp.batch.names import LCCN
from ndnp.findings import Fault
from ndnp.profile.judge import Judge
from ndnp.validation.open_oni.files import file_faults
from ndnp.xmlkit.names import NS, tag
from ndnp.xmlkit.parse import line_of
from ndnp.xmlkit.syntax import shorten

Element = etree._Element

#: These rules are put to the values that the loader reads, and not to NDNP's.
LENGTH_RULES = re.compile(r"oni\.(number|page-number|edition-label|section-label)-length")
_HOST = "mods:relatedItem[@type='host']"
#: For each value of an issue, the loader's search; and for some, where the true one is.
_VALUES = {
    "LCCN": ("mods:identifier[@type='lccn']", f"{_HOST}/"),
    "date": ("mods:dateIssued", "mods:originInfo/"),
    "volume": ("mods:detail[@type='volume']/mods:number", f"{_HOST}//"),
    "issue number": ("mods:detail[@type='issue']/mods:number", f"{_HOST}//"),
    "edition": ("mods:detail[@type='edition']/mods:number", f"{_HOST}//"),
}
_ATTRIBUTES_READ = (
    "type",
    "displayLabel",
    "ID",
    "USE",
    "TYPE",
    "DMDID",
    "FILEID",
    tag("xlink:href"),
)
_LONGEST_TYPE = 50
_LARGEST_NUMBER = 2**31 - 1


def issue_faults(root: Element, judge: Judge) -> list[Fault]:
    return list(dict.fromkeys(_Issue(root, judge).faults()))


def loaded_pages(root: Element) -> list[Element]:
    issue = root.find(".//mets:div[@TYPE='np:issue']", NS)
    return [] if issue is None else issue.findall(".//mets:div[@TYPE='np:page']", NS)


def as_loaded(root: Element) -> list[tuple[str | None, ...]]:
    """All that the loader might store: the MODS, the files and the structure."""
    parts = ("mods:mods", "mets:fileSec", "mets:structMap")
    return [
        (str(each.tag), (each.text or "").strip(), *map(each.get, _ATTRIBUTES_READ))
        for name in parts
        for part in root.iter(tag(name))
        for each in part.iter(etree.Element)
    ]


class _Issue:
    def __init__(self, root: Element, judge: Judge) -> None:
        self._root, self._judge = root, judge
        self._descriptions: dict[str | None, Element] = {}
        for section in root.iter(tag("mets:dmdSec")):
            if (mods := section.find(".//mods:mods", NS)) is not None and "ID" in section.attrib:
                self._descriptions.setdefault(section.get("ID"), mods)
        self._sequences: set[int] = set()

    def faults(self) -> Iterator[Fault]:
        div = self._root.find(".//mets:div[@TYPE='np:issue']", NS)
        if div is None:
            message = "No div has the TYPE np:issue, which stops the load."
            yield Fault("oni.structure", message, line_of(self._root))
            return
        if (mods := self._descriptions.get(div.get("DMDID"))) is None:
            yield _undescribed(div, "issue")
        else:
            yield from self._issue(mods)
        pages = loaded_pages(self._root)
        for page in pages:
            if (mods := self._descriptions.get(page.get("DMDID"))) is None:
                yield _undescribed(page, "page")
            else:
                yield from self._page(page, mods)
        lost = list(self._lost_pages(div, set(pages)))
        for page in lost:
            message = "Open ONI passes over this div: it is not an np:page in the first np:issue."
            yield Fault("oni.structure", message, line_of(page), found=page.get("TYPE"))
        yield from file_faults(self._root, pages, are_all=not lost)

    def _lost_pages(self, issue: Element, loaded: set[Element]) -> Iterator[Element]:
        described = {page.get("DMDID") for page in loaded}
        for div in self._root.iter(tag("mets:div")):
            mods = self._descriptions.get(div.get("DMDID"))
            has_sequence = mods is not None and bool(_first(mods, "mods:extent/mods:start")[0])
            is_leaf = div is not issue and div.find("mets:div", NS) is None
            # A second structMap may describe the same pages in another way.
            is_other = div.get("DMDID") not in described
            if is_leaf and has_sequence and div not in loaded and is_other:
                yield div

    def _issue(self, mods: Element) -> Iterator[Fault]:
        read = {name: _first(mods, search) for name, (search, _) in _VALUES.items()}
        for name, (search, place) in _VALUES.items():
            (text, line), true = read[name], mods.find(place + search, NS)
            if true is not None and (meant := _text(true).strip()) != text.strip():
                message = (
                    f"Open ONI takes the first {name} that it meets, “{shorten(text)}”, and not "
                    f"the issue's own, “{shorten(meant)}”."
                )
                yield Fault("oni.first-value", message, line)
        text, line = read["date"]
        try:
            datetime.strptime(text, "%Y-%m-%d")
        except ValueError:
            flaw = "has white space around it" if text != text.strip() else "is not YYYY-MM-DD"
            said = (
                f"The date “{shorten(text.strip())}” {flaw}" if text else "There is no dateIssued"
            )
            yield Fault("oni.date", f"{said}, so Open ONI would skip the issue.", line)
        text, line = read["edition"]
        if _whole_number(text) is None:
            message = f"The edition is “{shorten(text)}”, so Open ONI would not load the issue."
            yield Fault("oni.edition", message, line)
        text, line = read["LCCN"]
        if not LCCN.fullmatch(text.strip().lower()):
            message = f"Open ONI would find no title with the LCCN “{shorten(text)}”, and stop."
            yield Fault("oni.lccn", message, line)
        yield from _note_faults(mods)
        yield from self._too_long("issue.volume", *read["volume"])
        yield from self._too_long("issue.number", *read["issue number"])
        caption = _first(mods, "mods:detail[@type='edition']/mods:caption")
        yield from self._too_long("issue.edition_label", *caption)

    def _page(self, div: Element, mods: Element) -> Iterator[Fault]:
        text, line = _first(mods, "mods:extent/mods:start")
        if (sequence := _whole_number(text)) is None:
            message = (
                f"The sequence number is “{shorten(text)}”, so Open ONI would not load the page."
            )
            yield Fault("oni.sequence", message, line)
        elif sequence in self._sequences:
            message = f"A second page has the sequence number {sequence}, and would hide the first."
            yield Fault("oni.sequence", message, line_of(div))
        else:
            self._sequences.add(sequence)
        yield from _note_faults(mods)
        # The page number is all the text of its detail: the caption too, and the space between.
        yield from self._too_long("page.label", *_first(mods, "mods:detail[@type='page number']"))
        yield from self._too_long(
            "page.reel", *_first(mods, "mods:identifier[@type='reel number']")
        )
        above = div.iterancestors(tag("mets:div"))
        sections = [s for s in above if s.get("TYPE") == "np:section" and "DMDID" in s.attrib]
        if sections and (name := sections[-1].get("DMDID")):
            if (section := self._descriptions.get(name)) is None:
                yield _undescribed(sections[-1], "section")
            else:
                label = _first(section, "mods:detail[@type='section label']/mods:number")
                yield from self._too_long("page.section", *label)

    def _too_long(self, name: str, text: str, line: int | None) -> Iterator[Fault]:
        facts: dict[str, Any] = {name: re.sub(r"\s", " ", text.strip()), "page.kind": "page"}
        for rule in self._judge.profile.checks.get(name.partition(".")[0], ()):
            check = rule.check if LENGTH_RULES.fullmatch(rule.id) else None
            if check and (fault := check.fault(rule.id, facts)):
                yield replace(fault, line=line)


def _undescribed(div: Element, what: str) -> Fault:
    name = div.get("DMDID")
    said = "has no DMDID" if name is None else f"has the DMDID “{shorten(name)}”"
    needed = "exactly the ID of one dmdSec that holds MODS"
    message = f"This {what} {said}, which stops the load: Open ONI needs {needed}."
    return Fault("oni.reference", message, line_of(div))


def _note_faults(mods: Element) -> Iterator[Fault]:
    for note in mods.iter(tag("mods:note")):
        if (length := len(note.get("type", ""))) > _LONGEST_TYPE:
            message = (
                f"A note's type has {length} characters: Open ONI stores at most {_LONGEST_TYPE}."
            )
            yield Fault("oni.note-type-length", message, line_of(note))


def _first(mods: Element, search: str) -> tuple[str, int | None]:
    """The text of the first match at any depth, and its line."""
    found = mods.find(f".//{search}", NS)
    return ("", line_of(mods)) if found is None else (_text(found), line_of(found))


def _text(element: Element) -> str:
    return str(element.xpath("string()"))


def _whole_number(text: str) -> int | None:
    """One that Python reads, that the database holds, and that a page's address can have."""
    try:
        number = int(text)
    except ValueError:
        return None
    return number if 0 <= number <= _LARGEST_NUMBER else None
