"""An issue's pages in its METS: their values, their order, their sections, and missing ones."""

import re
from dataclasses import dataclass, field
from itertools import count

from ndnp.batch.model import Page, Record
from ndnp.findings import Fault, FaultError
from ndnp.production.correcting.draft import Document
from ndnp.production.correcting.issues import (
    NUMBER,
    PART,
    PRESENCE,
    Step,
    in_mets,
    mods_of,
    set_value,
)
from ndnp.production.writers.records import Agency, page_section, section_section
from ndnp.production.xmltext import BLANK, Element, XmlText
from ndnp.xmlkit.names import NS

_FIELDS: dict[str, tuple[str, list[Step]]] = {
    "sequence": ("sequence", [PART, ("extent", {"unit": "pages"}), ("start", {})]),
    "label": ("printed number", [PART, ("detail", {"type": "page number"}), NUMBER]),
    "presence": ("presence", [PRESENCE]),
    "reel_sequence": (
        "reel sequence number",
        [("relatedItem", {"type": "original"}), ("identifier", {"type": "reel sequence number"})],
    ),
}
_SECTION_LABEL: list[Step] = [PART, ("detail", {"type": "section label"}), NUMBER]


@dataclass(slots=True)
class _Run:
    """Pages that stand together in one section, or in none."""

    label: str | None
    #: The section div that they keep, if they can keep one.
    div: Element | None
    pages: list[tuple[Page, Element | None]] = field(default_factory=list)


def agency_in(document: XmlText) -> Agency:
    note = document.root.find(".//mods:note[@type='agencyResponsibleForReproduction']", NS)
    creator = document.root.findtext("mets:metsHdr/mets:agent/mets:name", "", NS)
    code, name = ("", None) if note is None else (note.text or "", note.get("displayLabel"))
    return Agency(code.strip(), " ".join((name or creator).split()))


def revise_pages(
    document: Document, old: Record, new: Record, origins: tuple[int | None, ...]
) -> None:
    for name, (what, steps) in _FIELDS.items():
        divs = _page_divs(document)
        for page, origin in zip(new.pages, origins, strict=True):
            value = getattr(page, name)
            if origin is not None and value != getattr(was := old.pages[origin], name):
                mods, text = mods_of(document, divs[origin]), value and str(value)
                set_value(document, mods, steps, f"{what} of page {was.sequence}", text)
        document.settle()
    sections = [[page.section for page in record.pages] for record in (old, new)]
    if origins != tuple(range(len(old.pages))) or sections[0] != sections[1]:
        _rearrange(document, old, new, origins)


def _page_divs(document: Document) -> list[Element]:
    divs = document.root.iterfind("mets:structMap//mets:div", NS)
    return [div for div in divs if div.get("TYPE") in ("np:page", "np:target")]


def _rearrange(
    document: Document, old: Record, new: Record, origins: tuple[int | None, ...]
) -> None:
    issue, divs = document.root.findall("mets:structMap/mets:div", NS)[0], _page_divs(document)
    sections = issue.findall("mets:div[@TYPE='np:section']", NS)
    known = {*sections, *divs}
    if any(child not in known for parent in (issue, *sections) for child in parent):
        message = "Its structMap holds more than sections and pages, so it cannot be rearranged."
        raise FaultError(Fault("issue.structure", message))
    runs = _runs(old, new, origins, divs, sections)
    for page, origin in zip(new.pages, origins, strict=True):
        if origin is None:
            document.changes.append((f"new page {page.sequence}", None, page.presence))
        elif page.section != (was := old.pages[origin]).section:
            document.changes.append((f"section of page {was.sequence}", was.section, page.section))
    document.changes = document.changes or [("order of the pages", None, "by sequence number")]
    layout = _Layout(document, issue)
    parts = [layout.run(run) for run in runs]
    gone = [section for section in sections if all(run.div is not section for run in runs)]
    # The comments around a section that goes are kept, after the pages.
    remarks = "".join(
        layout.gap(each).rstrip(BLANK) + layout.tail(each).rstrip(BLANK) for each in gone
    )
    document.set_content(issue, "".join(parts) + remarks + layout.tail(issue))
    used = {name for run in runs if run.div is not None for name in _names(run.div)}
    unused = {name for section in gone for name in _names(section)} - used
    for section in document.root.iterfind("mets:dmdSec", NS):
        if section.get("ID") in unused:
            document.remove(section)
    document.settle()
    last = document.root.findall("mets:dmdSec", NS)[-1]
    for markup in layout.descriptions:
        document.insert_after(last, in_mets(markup, document.root))


def _runs(
    old: Record,
    new: Record,
    origins: tuple[int | None, ...],
    divs: list[Element],
    sections: list[Element],
) -> list[_Run]:
    runs: list[_Run] = []
    free = set(sections)
    for page, origin in zip(new.pages, origins, strict=True):
        div = None if origin is None else divs[origin]
        parent = None if div is None else div.getparent()
        stays = origin is not None and old.pages[origin].section == page.section
        home = parent if stays and parent in sections else None
        last = runs[-1] if runs and runs[-1].label == page.section else None
        # Two sections side by side may have one label, or none.
        if last is None or (
            stays and home is not last.div and not (page.section and last.div is None)
        ):
            runs.append(last := _Run(page.section, None))
        if last.div is None and home in free:
            last.div = home
            free.remove(home)
        last.pages.append((page, div))
    for run in runs:
        # A section that only gets another label keeps its div.
        parents = (div.getparent() for _, div in run.pages if div is not None)
        home = next((each for each in parents if each in free and _names(each)), None)
        if run.label and run.div is None and home is not None:
            run.div = home
            free.remove(home)
    return runs


class _Layout:
    """Writes the divs of an issue anew, each old one with its own text and the comments above."""

    def __init__(self, document: Document, issue: Element) -> None:
        self._document, self._issue = document, issue
        self._lead = document.lead(issue[0]) if len(issue) else ""
        self._taken = {element.get("ID") for element in document.root.iterfind(".//*[@ID]")}
        #: The dmdSecs to add.
        self.descriptions: list[str] = []

    def run(self, run: _Run) -> str:
        document, is_inside = self._document, run.div is not None or bool(run.label)
        lead = self._lead and self._lead + document.step * is_inside
        pages = "".join(self._page(page, div, run, lead) for page, div in run.pages)
        if run.div is not None:
            if run.label:
                noted = list(document.changes)
                set_value(document, mods_of(document, run.div), _SECTION_LABEL, "", run.label)
                document.changes = noted
            span, text = document.span(run.div), document.text
            start, end = text[span.start : span.inner], text[span.closing : span.end]
            return self.gap(run.div) + start + pages + self.tail(run.div) + end
        if not run.label:
            return pages
        self.descriptions.append(section_section(name := self._name("sectionModsBib"), run.label))
        tag = document.name(self._issue)
        return f'{self._lead}<{tag} TYPE="np:section" DMDID="{name}">{pages}{self._lead}</{tag}>'

    def _page(self, page: Page, div: Element | None, run: _Run, lead: str) -> str:
        document = self._document
        if div is None:
            name = self._name("pageModsBib")
            self.descriptions.append(page_section(name, page, agency_in(document)))
            return f'{lead}<{document.name(self._issue)} TYPE="np:page" DMDID="{name}"/>'
        text, was = self.gap(div) + document.source(div), document.lead(div)
        is_inside = run.div is not None or bool(run.label)
        changes_depth = is_inside == (div.getparent() is self._issue)
        return re.sub(re.escape(was), lambda _: lead, text) if was and changes_depth else text

    def gap(self, div: Element) -> str:
        """The white space and comments before a div."""
        span, earlier, parent = self._document.span, div.getprevious(), div.getparent()
        start = (
            span(earlier).end
            if earlier is not None
            else span(div if parent is None else parent).inner
        )
        return self._document.text[start : span(div).start]

    def tail(self, div: Element) -> str:
        span = self._document.span
        start = span(div[-1]).end if len(div) else span(div).inner
        return self._document.text[start : span(div).closing]

    def _name(self, stem: str) -> str:
        name = next(f"{stem}{n}" for n in count(1) if f"{stem}{n}" not in self._taken)
        self._taken.add(name)
        return name


def _names(div: Element) -> list[str]:
    return div.get("DMDID", "").split()
