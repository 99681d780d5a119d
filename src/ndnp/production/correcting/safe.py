"""The faults of the XML, and of names, that have one right answer."""

import posixpath
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace

from lxml import etree

from ndnp.batch import names
from ndnp.batch.agreement import issue_key, normalised_lccn, real_date
from ndnp.batch.model import Entry, Record
from ndnp.production.correcting.draft import Document, Draft
from ndnp.production.correcting.listing import entries_astray
from ndnp.production.writers.records import EXTENSIONS
from ndnp.production.xmltext import Element
from ndnp.sheets import values
from ndnp.xmlkit.names import NS, tag

_PADDING = " \t\r\n\xa0"
_WITH_VALUES = {NS["mets"], NS["mods"], NS["ndnp"]}
#: Running text, whose white space may be meant.
_PROSE = {"abstract", "comments", "guideToContentsString", "binData"}


def mend_values(document: Document) -> None:
    """Take the padding off every value, and write LCCNs and notes in their one right form."""
    for element in document.root.iter(etree.Element):
        name = etree.QName(element)
        if name.namespace not in _WITH_VALUES:
            continue
        for attribute, text in element.items():
            key = str(attribute)
            if "XMLSchema-instance" not in key and (bare := text.strip(_PADDING)):
                value = _lccn(bare) if key == "lccn" else bare
                document.put(element, key.rpartition("}")[2], value, key)
        bare = (element.text or "").strip(_PADDING)
        if bare and not len(element) and name.localname not in _PROSE:
            document.put(element, name.localname, _right_form(element, bare))
    document.settle()


def _right_form(element: Element, text: str) -> str:
    if element.tag == tag("mods:identifier") and element.get("type") == "lccn":
        return _lccn(text)
    is_presence = element.get("type") == "noteAboutReproduction"
    return values.PUBLISHED if is_presence and text == values.OLD_WORDING else text


def _lccn(text: str) -> str:
    with suppress(ValueError):
        # Digits alone may be too few for any reason.
        return text if text.isdigit() else values.lccn(text)
    return text


def as_mended(record: Record) -> Record:
    return replace(record, lccn=record.lccn and _lccn(record.lccn))


def mend_case(draft: Draft) -> None:
    """Where a reference and the disk differ in letter case, the usual spelling of the two wins."""
    scope, chosen = draft.scope, {record.path for record in draft.scope.chosen}
    entries = scope.listing.entries if scope.listing else ()
    links = [e.link for e in entries if scope.is_whole or scope.disk(e.link.path) in chosen]
    for link in [*links, *(link for record in scope.chosen for link in record.links)]:
        found = scope.tree.find(link.path) if link.path else None
        if found is None or found.disk is None or link.path is None:
            continue
        written, on_disk = link.path.split("/"), found.disk.split("/")
        if len(written) != len(on_disk) or link.path.casefold() != found.disk.casefold():
            continue
        for depth, (wanted, name) in enumerate(zip(written, on_disk, strict=True), 1):
            stem, extension = posixpath.splitext(usual := _usual(wanted, name))
            if depth == len(written) and extension.lower() in EXTENSIONS.values():
                usual = stem + extension.lower()
            path = "/".join(on_disk[:depth])
            if usual != name and usual not in scope.tree.entries(posixpath.dirname(path)):
                draft.names.setdefault(path, usual)


def _usual(written: str, on_disk: str) -> str:
    """Names are in small letters, but for the letter that may end a reel number."""
    if written != on_disk and names.REEL.fullmatch(on_disk.partition(".")[0]):
        return min(written, on_disk, key=lambda name: name[:11])
    return on_disk if on_disk == on_disk.lower() else written


def unlisted(draft: Draft, document: Document) -> list[Record]:
    """The objects to add to the batch file. An entry with a wrong path gets the right one."""
    scope, adding = draft.scope, list[Record]()
    entries = scope.listing.entries if scope.listing else ()
    astray = {_identity_in(element): element for element in entries_astray(draft, document)}
    known = {_identity(e) for e in entries if scope.disk(e.link.path)}
    known |= {_identity(as_mended(scope.records[p])) for p in scope.listed if p in scope.records}
    candidates = [as_mended(r) for r in scope.chosen if r.path not in scope.listed]
    alike = Counter(map(_identity, candidates))
    for record in (each for each in candidates if each.kind in ("issue", "reel")):
        identity, path = _identity(record), draft.new_path(record.path)
        if identity is None or names.original_name(record.path) != record.path:
            cause = "it is a signed copy, or does not say plainly what it is of"
        elif identity in known or alike[identity] > 1:
            cause = f"another METS is of the same {record.kind}"
        elif identity in astray:
            document.put(astray[identity], "path", f"./{path}")
            continue
        else:
            adding.append(replace(record, path=path))
            continue
        draft.notes.append(f"{record.path} was not added to the batch file: {cause}.")
    return adding


def _identity(item: Entry | Record) -> object:
    if item.kind == "reel":
        return item.reel
    return issue_key(item) if normalised_lccn(item.lccn) and real_date(item.date) else None


def _identity_in(entry: Element) -> object:
    lccn, date, edition = (entry.get(name) for name in ("lccn", "issueDate", "editionOrder"))
    issue = Record("", "issue", lccn=lccn, date=date, edition=edition)
    return entry.get("reelNumber") or _identity(issue)


def doubtful_issues(draft: Draft, settled: Collection[str]) -> Iterator[str]:
    """Those whose entry and METS disagree, so that no one can say which the RDF should follow."""
    scope, chosen = draft.scope, {record.path: record for record in draft.scope.chosen}
    for entry in scope.listing.entries if scope.listing else ():
        record = chosen.get(scope.disk(entry.link.path) or "")
        if record is None or record.kind != "issue" or record.path in settled:
            continue
        listed = issue_key(replace(entry, lccn=entry.lccn and _lccn(entry.lccn)))
        if listed and listed != issue_key(as_mended(record)):
            draft.notes.append(
                f"{record.path} and the batch file disagree on its LCCN, date or edition, so its "
                "RDF was left alone. Say which is right with --lccn, --date or --edition."
            )
            yield record.path
