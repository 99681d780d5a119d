"""The first half of validation: the XML, the inventory, and whether they agree.

It ends with every page's files found, so that a METS is known to be at fault before it is signed.
"""

import posixpath
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import Any

from ndnp.batch import agreement, names
from ndnp.batch.absent import missing_faults
from ndnp.batch.contents import Member, batch_file_of, members_of
from ndnp.batch.inventory import describe_unlisted, near_misses
from ndnp.batch.loose import PACKED, left_out, loose_pages
from ndnp.batch.manifests import read_manifests
from ndnp.batch.model import USES, Link, Target
from ndnp.batch.tree import MISSING, Tree
from ndnp.batch.unlisted import unlisted_files
from ndnp.files.source import read_head
from ndnp.formats.sniff import sniff
from ndnp.validation.collate import collate_records
from ndnp.validation.documents import check_document, page_facts
from ndnp.validation.model import PageFile, PageFiles
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.validation.settings import Settings
from ndnp.work.runner import Crash, Flow, Task
from ndnp.xmlkit.peek import peek_file

_BY_EXTENSION = {".tif": "tiff", ".tiff": "tiff", ".jp2": "jp2", ".pdf": "pdf", ".xml": "alto"}
_BY_ROOT = {"record": "marc", "records": "marc", "collection": "marc", "mods": "mods"}

#: Each file that is missing, with the object that lacks it.
Missing = list[tuple[DigitalObject, str]]


def check_structure(
    target: Target, settings: Settings, without: Collection[str] = (), signed: bool = False
) -> Flow[Validation]:
    """With `signed`, an object that no batch file lists is read from its signed copy."""
    tree, manifests = Tree(target.root), read_manifests(target)
    settings = replace(settings, algorithms=tuple({*settings.algorithms, *manifests.algorithms}))
    validation = Validation(target, settings, tree, manifests, None, [])
    if target.kind == "file":
        validation.objects = [_lone_file(validation, target.name)]
        return validation
    missing: Missing = []
    listing = None
    if member := batch_file_of(target):
        [validation.batch_file] = yield from _read(validation, [member], missing)
        listing = validation.batch_file.document.listing
    signed |= names.original_name(target.name) != target.name
    members = members_of(target, tree, listing, prefer_signed=signed)
    validation.objects = yield from _read(validation, members, missing)
    optional = {*without, *settings.profile.optional_uses}
    for each in validation.objects:
        each.pages = list(_pages(validation, each, optional, missing))
    _compare(validation)
    _take_inventory(validation, missing)
    collate_records(validation)
    return validation


def _read(
    validation: Validation, members: list[Member], missing: Missing
) -> Flow[list[DigitalObject]]:
    objects, tasks = [], []
    for member in members:
        found = member.find(validation.tree)
        objects.append(each := DigitalObject(member.path, member.kind, found.disk))
        if found.fault == MISSING:
            missing.append((each, member.path))
        elif found.fault:
            validation.add(each, [(member.path, found.fault)])
        if found.disk:
            place = (validation.target.root, member.path, found.disk)
            reel = member.entry.reel if member.entry else None
            arguments = (validation.settings, *place, member.kind, reel)
            tasks.append(Task(check_document, arguments, member.path))
    results = yield tasks
    for each, result in zip((each for each in objects if each.disk), results, strict=True):
        if isinstance(result, Crash):
            validation.add(each, [(each.path, result.fault)])
        else:
            each.document = result
            each.findings += result.findings
    return objects


def _pages(
    validation: Validation, owner: DigitalObject, optional: Collection[str], missing: Missing
) -> Iterator[PageFiles]:
    def present(links: Iterable[Link]) -> Iterator[PageFile]:
        for link in links:
            if link.path is None:
                continue
            found = validation.tree.find(link.path)
            if found.fault == MISSING and link.use in optional:
                owner.absent.append(link.path)
            elif found.fault == MISSING:
                missing.append((owner, link.path))
            elif found.fault:
                validation.add(owner, [(link.path, found.fault)])
            if found.disk:
                size = validation.tree.size(found.disk)
                yield PageFile(USES.get(link.use or "", link.use), link.path, found.disk, size)

    if record := owner.document.record:
        groups: list[tuple[Iterable[Link], dict[str, Any]]] = [
            *((page.files, page_facts(record, page)) for page in record.pages),
            *(([link], {}) for link in record.others),
        ]
        for links, facts in groups:
            if files := tuple(present(links)):
                yield PageFiles(files, facts)


def _compare(validation: Validation) -> None:
    objects = {each.path: each for each in validation.documents}
    records = {path: r for path, each in objects.items() if (r := each.document.record)}
    batch_file = validation.batch_file
    if batch_file and batch_file.document.listing:
        faults = [*agreement.disagreements(batch_file.document.listing, records)]
    else:
        faults = [
            *agreement.repeated_issues(records.values()),
            *agreement.repeated_within(records.values()),
            *agreement.outside_their_reels(records.values()),
        ]
    for path, fault in faults:
        validation.add(objects.get(path), [(path, fault)])


def _take_inventory(validation: Validation, missing: Missing) -> None:
    target, tree, batch_file = validation.target, validation.tree, validation.batch_file
    listing = batch_file.document.listing if batch_file else None
    documents = [each.disk or each.path for each in validation.documents]
    unknown = [each.disk or each.path for each in validation.objects if _hides_files(each)]
    if target.kind == "folder":
        validation.add(None, left_out(target, tree, documents))
    # A METS that is named alone shares its folder with others, so it can have no strays.
    if target.kind in ("batch", "folder"):
        validation.unlisted = unlisted_files(tree, documents, listing, target.apart)
    if target.kind == "folder":
        loose = set(loose_pages(target, documents, validation.unlisted))
        validation.objects += (_lone_file(validation, path) for path in sorted(loose))
        validation.unlisted = [each for each in validation.unlisted if each.path not in loose]
    # An entry that leads nowhere is the one cause of the METS that nothing leads to.
    astray = any(each.disk is None for each in validation.objects)
    astray |= any(entry.link.path is None for entry in (listing.entries if listing else ()))
    faults = describe_unlisted(validation.unlisted, documents, unknown)
    validation.add(
        None, (f for f in faults if not (astray and f[1].rule == "batch.unlisted-object"))
    )
    unused = [path for path, _ in tree.walk() if path not in tree.used] if missing else []
    guesses = near_misses([path for _, path in missing], unused)
    records = {owner.path: owner.document.record for owner, _ in missing}
    kinds = {f.path: USES.get(f.use or "") for r in records.values() if r for f in r.links}
    issues = (each for each in validation.objects if each.kind == "issue")
    present = {file.kind for each in issues for file in each.files} | {*map(kinds.get, guesses)}
    of_pages = (kinds.get(path) for owner, path in missing if owner.kind == "issue")
    absent = missing_faults(of_pages, present)
    for owner, path in missing:
        hint = f" Did you mean {guesses[path]}?" if path in guesses else ""
        fault = absent.get(kinds.get(path) or "", MISSING)
        validation.add(owner, [(path, replace(fault, message=fault.message + hint))])


def _hides_files(owner: DigitalObject) -> bool:
    """Whether a METS may have files in its folder that it does not lead to."""
    record = owner.document.record
    if record is None or not all(link.path for link in record.links):
        return True
    # A signed title holds its records, and no longer names their files.
    return record.kind == "title" and not record.links


def _lone_file(validation: Validation, path: str) -> DigitalObject:
    file, lone = validation.target.root / path, DigitalObject(path, "file")
    kind = _BY_EXTENSION.get(posixpath.splitext(path)[1].lower())
    found = sniff(read_head(file, 2048)) if kind is None else None
    if kind is None and (found == "zip" or names.is_archive(path)):
        validation.add(lone, [(path, PACKED)])
        return lone
    kind = kind or (found if found in ("tiff", "jp2", "pdf") else "alto")
    if kind == "alto" and (root := peek_file(file)) is not None:
        kind = _BY_ROOT.get(str(root.tag).rpartition("}")[2], kind)
    lone.pages = [PageFiles((PageFile(kind, path, path, validation.tree.size(path)),))]
    return lone
