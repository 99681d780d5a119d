"""What Open ONI's loader would make of a batch's folder, and of the files that it would pick."""

import hashlib
import re
from collections.abc import Iterator
from contextlib import suppress

from lxml import etree

from ndnp import limits
from ndnp.batch.model import Link
from ndnp.batch.paths import inside, signed_name, source_name
from ndnp.batch.read import load_listing
from ndnp.files.source import read_file
from ndnp.findings import Fault, FaultError
from ndnp.metadata.promise import read_promise
from ndnp.validation.objects import Validation
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml

Faults = Iterator[tuple[str, Fault]]

_FOLDER = re.compile(r"batch_[A-Za-z0-9-]+_\w+_ver[0-9]{2}", re.ASCII)
_BATCH_FILES = ("batch_1.xml", "BATCH_1.xml", "batch.xml")
_UNSAFE = re.compile(r"[^A-Za-z0-9/._~!$&'()*+,=@-]")
_LONGEST_PATH = 250
_SIZE = "mets:mdWrap/mets:xmlData/mix:mix/mix:ImagingPerformanceAssessment/mix:SpatialMetrics"
#: Copying a folder gives its files times that differ by about this many seconds.
_SAME_TIME = 2


def check_for_loader(validation: Validation, signing: bool) -> None:
    """Signing supplies the batch file and the MIX, and renews old copies, so it skips those."""
    if not any(rule.startswith("oni.") for rule in validation.settings.profile.rules):
        return
    listing = validation.batch_file.document.listing if validation.batch_file else None
    if listing:
        validation.add(validation.batch_file, _folder(validation))
        validation.add(
            validation.batch_file, _links(listing.path, [entry.link for entry in listing.entries])
        )
    for each in validation.objects:
        if (record := each.document.record) and record.kind == "issue":
            validation.add(each, _links(record.path, record.links))
    if listing and not signing:
        validation.add(validation.batch_file, _loaded_files(validation))


def _folder(validation: Validation) -> Faults:
    root, path = validation.target.root, validation.target.name
    name = root.parent.name if root.name == "data" else root.name
    if root.name != "data":
        yield path, Fault("oni.data-folder", f"The batch file is not in {name}/data.")
    if not _FOLDER.fullmatch(name):
        expected, message = "batch_<org>_<name>_verNN", f"The batch's folder is named “{name}”."
        yield path, Fault("oni.folder-name", message, expected=expected, found=name)


def _links(holder: str, links: list[Link]) -> Faults:
    for link in links:
        text = link.written.strip()
        if text != link.written:
            message = f"There is white space around the path “{text}”."
            yield holder, Fault("oni.path-space", message, link.line, found=link.written)
        if unsafe := _UNSAFE.search(text):
            message = f"The path “{text}” holds “{unsafe[0]}”, which is not safe in a URL."
            yield holder, Fault("oni.path-unsafe", message, link.line, found=text)
        if (length := len(link.path or "")) > _LONGEST_PATH:
            message, most = f"A path is {length} characters long.", f"at most {_LONGEST_PATH}"
            yield holder, Fault("oni.path-length", message, link.line, None, most, str(length))


def _loaded_files(validation: Validation) -> Faults:
    tree = validation.tree
    name = next((name for name in _BATCH_FILES if tree.find(name).disk == name), None)
    if name is None:
        expected, found = " or ".join(_BATCH_FILES), validation.target.name
        message = f"The loader looks for {expected}, and never for {found}."
        yield found, Fault("oni.batch-file", message, expected=expected, found=found)
        return
    # A file that cannot be read has its finding already, if it is part of the batch.
    with suppress(FaultError):
        entries = load_listing(tree.root, name).entries
        for path in [name, *(e.link.path for e in entries if e.kind == "issue" and e.link.path)]:
            with suppress(FaultError):
                xml = parse_xml(read_file(inside(tree.root, path), limits.XML_BYTES))
                yield from _stale(validation, path, xml)
                yield from _image_sizes(path, xml)


def _stale(validation: Validation, path: str, xml: etree._Element) -> Faults:
    disk = validation.tree.find(source_name(path)).disk
    if disk is None or signed_name(disk).lower() != path.lower():
        return
    source, copy = validation.tree.root / disk, validation.tree.root / path
    try:
        digest = hashlib.sha256(read_file(source, limits.XML_BYTES)).hexdigest()
        stale = digest != read_promise(xml, path).source_digest
    except FaultError:
        stale = source.stat().st_mtime > copy.stat().st_mtime + _SAME_TIME
    if stale:
        message = f"{disk} has changed since this copy was made, but the loader reads the copy."
        yield path, Fault("oni.stale-copy", message)


def _image_sizes(path: str, xml: etree._Element) -> Faults:
    sized = {
        section.get("ID")
        for section in xml.iterfind("mets:amdSec/mets:techMD", NS)
        if all(
            section.findtext(f"{_SIZE}/mix:{name}", "", NS).strip().isdecimal()
            for name in ("ImageWidth", "ImageLength")
        )
    }
    for file in xml.iterfind("mets:fileSec//mets:file[@USE='service']", NS):
        if sized.isdisjoint(file.get("ADMID", "").split()):
            message = f"The file {file.get('ID')} has no ADMID that leads to its width and length."
            yield path, Fault("oni.jp2-size", message, file.sourceline)
            return
