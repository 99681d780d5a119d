"""The files that the loader finds for each page, and the paths that lead to them."""

import posixpath
import re
from collections.abc import Iterator

from lxml import etree

from ndnp.batch.model import USES
from ndnp.findings import Fault
from ndnp.xmlkit.names import NS, tag
from ndnp.xmlkit.parse import line_of
from ndnp.xmlkit.syntax import shorten

Element = etree._Element

#: The uses that a site shows and searches, by the endings of their files.
_SHOWN = {".jp2": "service", ".pdf": "derivative", ".xml": "ocr"}
_UNSAFE = re.compile(r"[^A-Za-z0-9/._~!$&'()*+,=@-]")
_SIZE = "mets:mdWrap/mets:xmlData/mix:mix/mix:ImagingPerformanceAssessment/mix:SpatialMetrics"


def path_faults(written: str, line: int | None) -> Iterator[Fault]:
    """The loader joins a path to an address as it stands."""
    text = written.strip()
    if text and text != written:
        message = f"There is white space around the path “{text}”."
        yield Fault("oni.path-space", message, line, found=text)
    if unsafe := _UNSAFE.search(text):
        message = f"The path “{text}” holds “{unsafe[0]}”, which is not safe in a URL."
        yield Fault("oni.path-unsafe", message, line, found=text)


def file_faults(root: Element, pages: list[Element], are_all: bool) -> Iterator[Fault]:
    """`are_all` is false if a page is lost, which is then the cause of its lost files."""
    files, stored = _by_id(root, "mets:file"), set[str | None]()
    for page in pages:
        faults, own = _page_files(page, files)
        are_all &= not faults
        yield from faults or _kept_faults(page, own, files)
        stored.update(_href(file) for file in own.values())
    for file in root.iter(tag("mets:file")) if are_all else ():
        if file.get("USE") in _SHOWN.values() and (href := _href(file)) and href not in stored:
            message = f"Open ONI would put {shorten(href)} on no page: " + (
                "an earlier file has its ID."
                if files.get(file.get("ID"), file) is not file
                else "no page points to it, or its page has a later file of the same USE."
            )
            yield Fault("oni.file-lost", message, line_of(file))


def size_faults(root: Element, pages: list[Element]) -> Iterator[Fault]:
    """The loader measures a JP2 that has no ADMID. With one, it looks only at the MIX."""
    files, sections = _by_id(root, "mets:file"), _by_id(root, "mets:techMD")
    for page in pages:
        file = _page_files(page, files)[1].get("service")
        if file is None or "ADMID" not in file.attrib:
            continue
        sizes = (
            _size(sections[name]) for name in file.get("ADMID", "").split(" ") if name in sections
        )
        if not all(
            side.strip().isdecimal() and int(side[:20]) for side in next(filter(all, sizes), ("",))
        ):
            message = (
                f"The ADMID of {file.get('ID')} does not lead to its width and length, so Open ONI "
                "would leave the page without its files."
            )
            yield Fault("oni.jp2-size", message, line_of(file))


def _size(section: Element) -> list[str]:
    return [section.findtext(f"{_SIZE}/mix:Image{side}", "", NS) for side in ("Width", "Length")]


def _page_files(
    page: Element, files: dict[str | None, Element]
) -> tuple[list[Fault], dict[str, Element]]:
    """What stops the load; and for each use, the last file that has it."""
    faults, own = [], {}
    for pointer in page.iterchildren(tag("mets:fptr")):
        name = pointer.get("FILEID")
        if (file := files.get(name)) is None:
            said = "has no FILEID" if name is None else f"has the FILEID “{shorten(name)}”"
            message = f"An fptr {said}, which stops the load: Open ONI needs exactly a file's ID."
            faults.append(Fault("oni.reference", message, line_of(pointer)))
        elif (use := file.get("USE")) is None:
            message = f"The file {shorten(name or '')} has no USE, which stops the load."
            faults.append(Fault("oni.reference", message, line_of(file)))
        elif use in USES:
            own[use] = file
    return faults, own


def _kept_faults(
    page: Element, own: dict[str, Element], files: dict[str | None, Element]
) -> Iterator[Fault]:
    pointed = [files[pointer.get("FILEID")] for pointer in page.iterchildren(tag("mets:fptr"))]
    for file in pointed:
        use, href = file.get("USE", ""), _href(file)
        meant = _SHOWN.get(posixpath.splitext(href or "")[1].lower())
        if use in _SHOWN.values() and href is None:
            message = f"The file {file.get('ID')} has no FLocat with an xlink:href."
            yield Fault("oni.file-lost", message, line_of(file))
        elif use in _SHOWN.values():
            yield from path_faults(href or "", line_of(file.findall("mets:FLocat", NS)[0]))
        elif use not in USES and meant and meant not in own:
            message = f"Open ONI passes over {href}, whose USE is “{shorten(use)}”, not {meant}."
            yield Fault("oni.file-lost", message, line_of(file))
    if pointed and "service" not in own:
        yield Fault("oni.page-image", "The page has no file of USE service.", line_of(page))
    if pointed and "ocr" not in own:
        yield Fault("oni.page-text", "The page has no file of USE ocr.", line_of(page))


def _href(file: Element) -> str | None:
    places = (place.get(tag("xlink:href")) for place in file.iterchildren(tag("mets:FLocat")))
    return next((href for href in places if href is not None), None)


def _by_id(root: Element, name: str) -> dict[str | None, Element]:
    """The first of each ID, with no space trimmed from it."""
    elements = reversed(list(root.iter(tag(name))))
    return {element.get("ID"): element for element in elements if "ID" in element.attrib}
