"""The entries of the batch file, and the dates of a reel."""

from collections.abc import Iterator, Sequence
from xml.sax.saxutils import escape

from ndnp.batch import names
from ndnp.batch.agreement import real_date
from ndnp.batch.model import Record
from ndnp.batch.paths import follow
from ndnp.batch.read import whole_number
from ndnp.production.correcting.draft import Document, Draft
from ndnp.production.correcting.revision import Revision
from ndnp.production.xmltext import Element, fitted, quoted
from ndnp.xmlkit.names import NS

_ATTRIBUTES = {"lccn": "lccn", "date": "issueDate", "edition": "editionOrder"}
_ELEMENTS = {
    "essay": "encyclopediaEntry",
    "title": "newspaperTitle",
    "issue": "issue",
    "reel": "reel",
}


def batch_files(draft: Draft) -> list[str]:
    """The one that was read, and any twin of it, such as BATCH.xml beside batch.xml."""
    scope = draft.scope
    if scope.listing is None:
        return []
    twins = (name for name in scope.tree.entries("") if name.lower() == scope.target.name.lower())
    return list(dict.fromkeys([scope.target.name, *twins]))


def revise_entries(draft: Draft, document: Document, revisions: Sequence[Revision]) -> None:
    revised = {each.old.path: each for each in revisions if each.old}
    for entry in document.root.iterfind("ndnp:issue", NS):
        revision = revised.get(_leads_to(draft, entry) or "")
        for name in _ATTRIBUTES if revision else ():
            if revision and name in revision.fields and (value := getattr(revision.new, name)):
                was = entry.get(_ATTRIBUTES[name], "").strip()
                value = value.zfill(len(was)) if name == "edition" and was[:1] == "0" else value
                document.put(entry, _ATTRIBUTES[name], value, _ATTRIBUTES[name])


def add_entries(document: Document, records: Sequence[Record]) -> None:
    """Each goes after the last entry that comes before it by kind and date. Paths are new ones."""
    entries = document.root.findall("ndnp:*", NS)
    start = "./" if not entries or (entries[-1].text or "").strip().startswith("./") else ""
    is_padded = any(entry.get("editionOrder", "").startswith("0") for entry in entries)
    tags = [f"{{{NS['ndnp']}}}{name}" for name in _ELEMENTS.values()]
    ranks = {
        entry: (tags.index(entry.tag), entry.get("lccn", ""), entry.get("issueDate", ""))
        for entry in entries
        if entry.tag in tags
    }
    markups = []
    for record in sorted(records, key=_rank):
        edition = record.edition and str(whole_number(record.edition)).zfill(1 + is_padded)
        values = {"lccn": record.lccn, "issueDate": record.date, "editionOrder": edition}
        values = {"reelNumber": record.reel} if record.kind == "reel" else values
        name = _ELEMENTS[record.kind]
        opening = " ".join([name, *(f"{k}={quoted(v)}" for k, v in values.items() if v)])
        markup = f"<{opening}>{escape(start + record.path)}</{name}>"
        markups.append(markup := fitted(markup, document.root, {"": NS["ndnp"]}))
        document.changes.append(("new entry", None, start + record.path))
        if earlier := [entry for entry, rank in ranks.items() if rank <= _rank(record)]:
            document.insert_after(earlier[-1], markup)
        elif entries:
            document.insert_before(entries[0], markup)
    if markups and not entries:
        document.append(document.root, "\n".join(markups))


def _rank(record: Record) -> tuple[int, str, str]:
    return list(_ELEMENTS).index(record.kind), record.lccn or "", record.date or ""


def entries_astray(draft: Draft, document: Document) -> Iterator[Element]:
    return (e for e in document.root.iterfind("ndnp:*", NS) if _leads_to(draft, e) is None)


def _leads_to(draft: Draft, entry: Element) -> str | None:
    scope = draft.scope
    disk = scope.disk(follow(scope.target.name, entry.text or "", None, scope.target.root)[0])
    return disk if disk is None or disk in scope.records else names.original_name(disk)


def revise_reels(draft: Draft, revisions: Sequence[Revision]) -> None:
    """An end of a reel's range moves with the issue that it was the date of, or to take one in."""
    scope = draft.scope
    dated = {
        r.old.path: (r.old.date, r.new.date) for r in revisions if r.old and "date" in r.fields
    }
    for reel in scope.records.values() if dated else ():
        number = reel.reel or reel.label
        issues = [e for e in scope.issues if reel.kind == "reel" and number in scope.reel_of(e)]
        changes = [dated[issue.path] for issue in issues if issue.path in dated]
        now = (dated.get(issue.path, (None, issue.date))[1] for issue in issues)
        dates = [date for date in now if date and real_date(date)]
        if not (changes and dates):
            continue
        with draft.editing(reel.path) as document:
            for name, outermost in (("startDate", min), ("endDate", max)):
                for element in document.root.findall(f".//ndnp:reelTechMD/ndnp:{name}", NS)[:1]:
                    end = (element.text or "").strip()
                    if any(end == old != new for old, new in changes):
                        document.put(element, name, outermost(dates))
                    elif real_date(end):
                        document.put(element, name, outermost(end, *(n or end for _, n in changes)))
