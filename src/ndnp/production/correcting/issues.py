"""An issue's own values in its METS."""

import re
from xml.sax.saxutils import escape

from ndnp.batch.agreement import real_date
from ndnp.batch.model import Record
from ndnp.findings import Fault, FaultError
from ndnp.production.correcting.draft import Document
from ndnp.production.correcting.revision import Revision
from ndnp.production.papers import DATED
from ndnp.production.xmltext import Element, fitted
from ndnp.sheets.dates import MONTHS
from ndnp.xmlkit.names import NS

#: A step down from an element: its name in MODS, and its attributes.
Step = tuple[str, dict[str, str]]

_HOST: Step = ("relatedItem", {"type": "host"})
PART: Step = ("part", {})
NUMBER: Step = ("number", {})
PRESENCE: Step = ("note", {"type": "noteAboutReproduction"})
_EDITION: Step = ("detail", {"type": "edition"})
#: For each field of a record: what a librarian calls it, and the way to it.
_FIELDS: dict[str, tuple[str, list[Step]]] = {
    "lccn": ("LCCN", [_HOST, ("identifier", {"type": "lccn"})]),
    "edition": ("edition", [_HOST, PART, _EDITION, NUMBER]),
    "number": ("number", [_HOST, PART, ("detail", {"type": "issue"}), NUMBER]),
    "volume": ("volume", [_HOST, PART, ("detail", {"type": "volume"}), NUMBER]),
    "edition_label": ("edition label", [_HOST, PART, _EDITION, ("caption", {})]),
    "presence": ("presence", [PRESENCE]),
}
_ISO_DATE = re.compile(r"\d{4}-\d\d?-\d\d?(?!.*\d{4}-\d\d)")
_WRITTEN_DATE = re.compile(rf"\b(?:{'|'.join(m[:3] for m in MONTHS)})[a-z]*\.? \d\d?, \d{{4}}")


def revise_issue(document: Document, old: Record, revision: Revision) -> None:
    new = revision.new
    for name, (what, steps) in _FIELDS.items():
        if name in revision.fields:
            set_value(document, _issue_mods(document), steps, what, getattr(new, name))
            document.settle()
    if "date" in revision.fields and new.date:
        _set_date(document, new.date)
    # A misprint that has become the true date is a misprint no more.
    is_dated = "date" in revision.fields
    doubtful = [date for date in new.questionable_dates if not (is_dated and date == new.date)]
    if doubtful != list(old.questionable_dates):
        _set_questionable(document, old, doubtful)
    for attribute in ("LABEL", "OBJID"):
        if label := document.root.get(attribute):
            document.put(
                document.root, attribute, _label(label, attribute, old, revision), attribute
            )
        elif attribute == "LABEL" and revision.paper:
            document.put(document.root, attribute, f"{revision.paper}, {new.date}", attribute)


def mods_of(document: Document, div: Element | None) -> Element:
    wanted = [] if div is None else div.get("DMDID", "").split()
    for section in document.root.iterfind("mets:dmdSec", NS):
        mods = section.find("mets:mdWrap/mets:xmlData/mods:mods", NS)
        if mods is not None and section.get("ID", "").strip() in wanted:
            return mods
    message = "A div leads to no MODS, so there is nowhere to put its new value. Mend that first."
    raise FaultError(Fault("mets.description", message))


def set_value(
    document: Document, mods: Element, steps: list[Step], what: str, value: str | None
) -> None:
    """Set, add or remove a value. A number that is removed takes its detail with it."""
    element, depth = _deepest(mods, steps)
    if depth == len(steps) and value is not None:
        document.put(element, what, value)
    elif depth == len(steps):
        parent = element.getparent()
        document.changes.append((what, element.text, None))
        document.remove(parent if steps[-1] == NUMBER and parent is not None else element)
    elif value is not None:
        document.changes.append((what, None, value))
        markup = in_mets(_markup(steps[depth:], value), element)
        kind = steps[depth][1].get("type")
        if kind in ("volume", "issue") and (later := _details_after(element, kind)):
            document.insert_before(later[0], markup)
        elif steps[depth] == NUMBER and len(element):
            document.insert_before(element[0], markup)
        else:
            document.append(element, markup)


def in_mets(markup: str, parent: Element) -> str:
    return fitted(markup, parent, {"": NS["mets"], "mods": NS["mods"]})


def _issue_mods(document: Document) -> Element:
    return mods_of(document, document.root.find("mets:structMap/mets:div", NS))


def _deepest(element: Element, steps: list[Step]) -> tuple[Element, int]:
    """How far down the steps lead, and to what."""
    for depth in range(len(steps), 0, -1):
        path = "/".join(
            f"mods:{name}" + "".join(f"[@{key}='{value}']" for key, value in attributes.items())
            for name, attributes in steps[:depth]
        )
        if (found := element.find(path, NS)) is not None:
            return found, depth
    return element, 0


def _markup(steps: list[Step], value: str) -> str:
    (name, attributes), *rest = steps
    inner = f"\n{_markup(rest, value)}".replace("\n", "\n  ") + "\n" if rest else escape(value)
    start = " ".join([f"mods:{name}", *(f'{key}="{text}"' for key, text in attributes.items())])
    return f"<{start}>{inner}</mods:{name}>"


def _details_after(part: Element, kind: str) -> list[Element]:
    details = part.findall("mods:detail", NS)
    return [each for each in details if kind == "volume" or each.get("type") != "volume"]


def _dates(document: Document, doubtful: bool) -> list[Element]:
    dates = _issue_mods(document).findall("mods:originInfo/mods:dateIssued", NS)
    return [date for date in dates if bool(date.get("qualifier")) == doubtful]


def _set_date(document: Document, date: str) -> None:
    if true_dates := _dates(document, doubtful=False):
        document.put(true_dates[0], "date", date)
    else:
        steps: list[Step] = [("originInfo", {}), ("dateIssued", {"encoding": "iso8601"})]
        document.changes.append(("date", None, date))
        if doubtful := _dates(document, doubtful=True):
            document.insert_before(doubtful[0], in_mets(_markup(steps[1:], date), doubtful[0]))
        else:
            parent, depth = _deepest(_issue_mods(document), steps[:1])
            document.append(parent, in_mets(_markup(steps[depth:], date), parent))
    document.settle()


def _set_questionable(document: Document, old: Record, dates: list[str]) -> None:
    was, now = ("; ".join(each) or None for each in (old.questionable_dates, dates))
    document.changes.append(("questionable date", was, now))
    for element in _dates(document, doubtful=True):
        if (element.text or "").strip() not in dates:
            document.remove(element)
    document.settle()
    step: Step = ("dateIssued", {"encoding": "iso8601", "qualifier": "questionable"})
    for last in [*_dates(document, doubtful=False), *_dates(document, doubtful=True)][-1:]:
        for date in dates:
            if date not in old.questionable_dates:
                document.insert_after(last, in_mets(_markup([step], date), last))
    document.settle()


def _label(label: str, attribute: str, old: Record, revision: Revision) -> str:
    new = revision.new
    if revision.paper and attribute == "LABEL":
        dated = DATED.search(label)
        label = f"{revision.paper}{dated[0] if dated else ''}"
    if "lccn" in revision.fields and old.lccn and new.lccn:
        label = label.replace(old.lccn, new.lccn)
    if "date" in revision.fields and (date := real_date(new.date)):
        label = _ISO_DATE.sub(date.isoformat(), label)
        label = _WRITTEN_DATE.sub(f"{MONTHS[date.month - 1]} {date.day}, {date.year}", label)
        if was := real_date(old.date):
            label = label.replace(f"{was:%Y%m%d}", f"{date:%Y%m%d}")
    return label
