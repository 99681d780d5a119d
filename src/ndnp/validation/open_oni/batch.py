"""What the loader would make of a batch's folder, and of the documents that it would pick."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from lxml import etree

from ndnp import limits
from ndnp.batch.model import Listing
from ndnp.batch.names import LOADER_ORDER, original_name
from ndnp.batch.paths import inside, source_name
from ndnp.batch.read import read_listing, read_record
from ndnp.batch.tree import MISSING
from ndnp.files.source import read_file
from ndnp.files.windows import reachable
from ndnp.findings import Fault, FaultError, Finding, Severity
from ndnp.metadata.promise import read_promise
from ndnp.validation.model import PageFiles
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.validation.open_oni import is_for_loader
from ndnp.validation.open_oni.documents import with_loader_faults
from ndnp.validation.open_oni.files import size_faults
from ndnp.validation.open_oni.issue import as_loaded, loaded_pages
from ndnp.xmlkit.parse import parse_xml

Faults = Iterator[tuple[str, Fault]]

#: The loader tests only how the name begins, and then makes an address of it.
_FOLDER = re.compile(r"batch_[A-Za-z0-9]+_\w+_ver[0-9]{2}[\w.-]*", re.ASCII)
#: Copying a folder gives its files times that differ by about this many seconds.
_SAME_TIME = 2


def check_for_loader(validation: Validation, signing: bool) -> None:
    """Signing supplies the batch file and the MIX, and renews old copies, so it skips those."""
    if not is_for_loader(validation.settings.profile):
        return
    for each in validation.objects:
        each.pages = [_with_any_master(page) for page in each.pages]
    batch_file = validation.batch_file
    if batch_file and batch_file.document.listing:
        _check_folder(validation, batch_file, signing)
    if signing:
        return
    for each in validation.objects:
        if each.kind in ("reel", "title", "essay"):
            each.findings = list(filter(None, (_unread(validation, f) for f in each.findings)))
        elif each.document.record and not batch_file:
            validation.add(each, _sizes(each.path, parse_xml(each.document.data)))
    if batch_file and batch_file.document.listing:
        _check_loaded(validation, batch_file, batch_file.document.listing)


def _with_any_master(page: PageFiles) -> PageFiles:
    """The loader only notes a master's name, which may be that of the JP2 or of any other file."""
    others = {file.disk for file in page.files if file.kind != "tiff"}
    files = (
        file
        if file.kind != "tiff" or file.path.lower().endswith((".tif", ".tiff")) or not page.facts
        else replace(file, kind=None)
        for file in page.files
        if file.kind != "tiff" or file.disk not in others
    )
    return replace(page, files=tuple(files))


def _unread(validation: Validation, found: Finding) -> Finding | None:
    """The loader opens no reel, title or essay, and so does not miss one."""
    if found.rule not in (MISSING.rule, "file.wrong-case"):
        return found
    return validation.settings.judge.weigh_one(found.path, Fault("oni.unread-file", found.message))


def _check_folder(validation: Validation, batch_file: DigitalObject, signing: bool) -> None:
    root, path = validation.target.root, validation.target.name
    name = root.parent.name if root.name == "data" else root.name
    outside = Fault("oni.data-folder", f"The batch file is not in {name}/data.")
    if root.name != "data" and (found := validation.settings.judge.weigh_one(path, outside)):
        # `bag` moves a batch into data/, but only once it is signed.
        if signing and found.severity is Severity.ERROR:
            fix = "Once the batch is signed, run `ndnp bag`, which moves it there."
            found = replace(found, severity=Severity.WARNING, fix=fix)
        batch_file.findings.append(found)
    if not _FOLDER.fullmatch(name):
        expected, message = "batch_<org>_<name>_verNN", f"The batch's folder is named “{name}”."
        fault = Fault("oni.folder-name", message, expected=expected, found=name)
        validation.add(batch_file, [(path, fault)])


def _check_loaded(validation: Validation, batch_file: DigitalObject, source: Listing) -> None:
    """The loader prefers signed copies, which need not be the documents that were validated."""
    name = next((name for name in LOADER_ORDER if name in validation.tree.entries("")), None)
    if name is None:
        message = f"The loader never looks for {batch_file.path}."
        validation.add(batch_file, [(batch_file.path, Fault("oni.batch-file", message))])
        return
    listing = source
    if name != batch_file.path:
        try:
            xml = _read(validation, name)
            listing = read_listing(xml, name, validation.tree.root)
        except FaultError as error:
            validation.add(batch_file, [(name, _broken(error))])
            return
        lost = len({*map(original_name, _issues(source))} - {*map(original_name, _issues(listing))})
        faults = with_loader_faults([], xml, None, validation.settings.judge)
        faults += (e.link.fault for e in listing.entries if e.kind == "issue" and e.link.fault)
        _add_new(
            validation,
            batch_file,
            name,
            [*faults, *_stale(validation, batch_file, name, xml, lost)],
        )
    owners = {each.path: each for each in validation.objects}
    for path in _issues(listing):
        owner = owners.get(path) or owners.get(source_name(path)) or owners.get(original_name(path))
        if owner is None or owner.path != path:
            _check_copy(validation, owner or batch_file, path)
        elif owner.document.record:
            validation.add(owner, _sizes(path, parse_xml(owner.document.data)))


def _check_copy(validation: Validation, owner: DigitalObject, path: str) -> None:
    source = owner.document.record
    try:
        xml = _read(validation, path)
        record = read_record(xml, path, "issue")
    except FaultError as error:
        _add_new(validation, owner, path, [_broken(error)])
        return
    faults = with_loader_faults([], xml, record, validation.settings.judge)
    faults += (fault for _, fault in _sizes(path, xml))
    if source:
        faults += _stale(validation, owner, path, xml, len(source.pages) - len(record.pages))
    checked = {link.path for link in source.links} if source else set()
    for link in (link for page in record.pages for link in page.files if link.use != "master"):
        if link.use and link.path and link.path not in checked:
            fault = validation.tree.find(link.path).fault
            validation.add(owner, [(link.path, fault)] if fault else [])
    _add_new(validation, owner, path, faults)


def _add_new(validation: Validation, owner: DigitalObject, path: str, faults: list[Fault]) -> None:
    """What is wrong with a source is not said of its copy again."""
    said = {found.rule for found in owner.findings if found.path == owner.path}
    if owner.disk is not None:
        new = (
            fault for fault in faults if fault.rule not in said or fault.rule == "oni.broken-copy"
        )
        validation.add(owner, ((path, fault) for fault in new))


def _issues(listing: Listing) -> list[str]:
    return [
        entry.link.path for entry in listing.entries if entry.kind == "issue" and entry.link.path
    ]


def _read(validation: Validation, path: str) -> etree._Element:
    if fault := validation.tree.find(path).fault:
        raise FaultError(fault)
    data = read_file(inside(validation.tree.root, path), limits.XML_BYTES)
    if not data:
        raise FaultError(Fault("file.empty", "The file is empty."))
    return parse_xml(data)


def _broken(error: FaultError) -> Fault:
    message = f"The loader reads this signed copy, and would stop at it. {error.fault.message}"
    return Fault("oni.broken-copy", message, error.fault.line)


def _sizes(path: str, xml: etree._Element) -> Faults:
    return ((path, fault) for fault in size_faults(xml, loaded_pages(xml)))


def _stale(
    validation: Validation, source: DigitalObject, path: str, xml: etree._Element, lost: int
) -> Iterator[Fault]:
    """`lost` is how many more issues or pages the source has."""
    if lost > 0:
        what = "issues" if source.kind == "batch" else "pages"
        message = (
            f"It lacks {lost:,} of the {what} in {source.path}, but the loader reads the copy."
        )
        yield Fault("oni.stale-copy", message)
    elif source.disk and original_name(path) != path and _is_older(validation, source, path, xml):
        if source.kind == "issue" and as_loaded(xml) == as_loaded(parse_xml(source.document.data)):
            return
        message = (
            f"{source.path} has changed since this copy was made, but the loader reads the copy."
        )
        yield Fault("oni.stale-copy", message)


def _is_older(
    validation: Validation, source: DigitalObject, path: str, xml: etree._Element
) -> bool:
    with suppress(FaultError):
        return read_promise(xml, path).source_digest != source.document.digests["sha256"]
    root = validation.tree.root
    theirs, ours = (reachable(root / each).stat().st_mtime for each in (source.disk or "", path))
    return theirs > ours + _SAME_TIME
