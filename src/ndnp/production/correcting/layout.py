"""The names and places of files and folders, and the references that lead to them."""

import posixpath
from collections import Counter
from collections.abc import Iterator, Sequence

from ndnp.batch import names
from ndnp.batch.agreement import issue_key
from ndnp.batch.model import Record
from ndnp.batch.paths import follow, seen_from
from ndnp.production.correcting.draft import Document, Draft
from ndnp.production.correcting.revision import Revision
from ndnp.production.writers.records import issue_name
from ndnp.production.xmltext import Element
from ndnp.xmlkit.names import NS, tag

HREF = tag("xlink:href")


def rename_issues(draft: Draft, revisions: Sequence[Revision]) -> None:
    """Only a name that follows the usual layout stands for a date or an LCCN."""
    sharing = Counter(posixpath.dirname(path) for path in draft.scope.records)
    for revision in revisions:
        key, old = issue_key(revision.new), revision.old
        if old is None or key is None:
            continue
        folder, name = posixpath.dirname(old.path), issue_name(*key[1:])
        is_own = bool(folder) and sharing[folder] == 1
        if not revision.fields.isdisjoint({"date", "edition"}):
            if is_own and names.ISSUE.fullmatch(posixpath.basename(folder)):
                draft.names[folder] = name
            _rename_files(draft, old, name)
        title, _, rest = folder.partition("/")
        if "lccn" in revision.fields and is_own and rest and names.LCCN.fullmatch(title.lower()):
            draft.parents[folder] = posixpath.join(key[0], posixpath.dirname(rest)).rstrip("/")
    _move_reels(draft, [each for each in revisions if "lccn" in each.fields and each.old])


def _rename_files(draft: Draft, issue: Record, name: str) -> None:
    """The METS, its signed copies, and whatever a vendor has named after it."""
    folder, file = posixpath.split(issue.path)
    if stem := names.ISSUE.search(file):
        for other, kind in draft.scope.tree.entries(folder).items():
            if stem[0] in other and kind != "folder":
                draft.names[posixpath.join(folder, other)] = other.replace(stem[0], name)


def _move_reels(draft: Draft, revisions: Sequence[Revision]) -> None:
    """A reel's own files follow its issues, once all of those have gone to one other title."""
    scope, going = draft.scope, {each.new.path: each.new.lccn for each in revisions}
    for reel in scope.records.values() if going else ():
        title, _, rest = (folder := posixpath.dirname(reel.path)).partition("/")
        below = (each for each in scope.issues if each.path.startswith(f"{folder}/"))
        lccns = {going.get(issue.path) for issue in below} if reel.kind == "reel" else set()
        if rest and len(lccns) == 1 and (lccn := lccns.pop()) and names.LCCN.fullmatch(title):
            is_joining = lccn != title and scope.tree.find(f"{lccn}/{rest}").disk
            draft.parents |= (
                {} if is_joining else {folder: f"{lccn}/{posixpath.dirname(rest)}".rstrip("/")}
            )
            for name in scope.tree.entries(folder) if is_joining else ():
                draft.parents.setdefault(f"{folder}/{name}", f"{lccn}/{rest}")
    staying = {going.get(issue.path, issue.lccn) for issue in scope.issues}
    left = {each.old.lccn for each in revisions if each.old} - staying
    draft.notes += (
        f"{record.path} is the catalog record of {record.lccn}, and was left as it is. No issue "
        "here has that LCCN now, so you may want the record of the new one."
        for record in scope.records.values()
        if record.kind == "title" and record.lccn in left
    )


def follow_moves(draft: Draft, document: Document, path: str, tidy: bool) -> None:
    """Make each reference lead to its file's new place. `tidy` mends its spelling as well."""
    scope, new_holder = draft.scope, draft.new_path(path)
    for element, attribute in _references(document):
        written = (element.get(attribute) if attribute else element.text) or ""
        target, fault = follow(path, written, None, scope.target.root)
        found = scope.tree.find(target) if target else None
        if target is None or found is None:
            continue
        # A file that is missing from beside its METS is still looked for there.
        if (
            found.disk is None
            and posixpath.dirname(target) == posixpath.dirname(path)
            and not fault
        ):
            continue
        is_misspelt = found.fault is not None and found.fault.rule == "file.wrong-case"
        new = draft.new_path(found.disk if found.disk and is_misspelt else target)
        was, wanted = seen_from(path, target), seen_from(new_holder, new)
        has_moved = wanted != seen_from(path, found.disk if found.disk and is_misspelt else target)
        if (wanted != was and (has_moved or tidy)) or (tidy and fault):
            start = "./" if written.strip().startswith(("./", ".\\")) else ""
            document.put(element, "path", start + wanted, attribute)


def _references(document: Document) -> Iterator[tuple[Element, str | None]]:
    if document.root.tag == tag("ndnp:batch"):
        yield from ((entry, None) for entry in document.root.iterfind("ndnp:*", NS))
    for place in document.root.iter(tag("mets:FLocat"), tag("mets:mdRef")):
        yield place, HREF


def needs_new_references(draft: Draft, record: Record) -> bool:
    holder = draft.new_path(record.path)
    return any(
        seen_from(holder, draft.new_path(link.path)) != seen_from(record.path, link.path)
        for link in record.links
        if link.path
    )
