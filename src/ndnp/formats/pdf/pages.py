"""The page tree, walked as it is written."""

from dataclasses import dataclass
from typing import Any

from pikepdf import Array, Dictionary, Stream

from ndnp.formats.pdf.document import (
    Document,
    Visits,
    get,
    integer,
    is_same,
    items,
    label,
    name,
    number,
    numbers,
)
from ndnp.formats.pdf.streams import filters

POINTS_PER_INCH = 72

_INHERITED = ("Resources", "MediaBox", "CropBox", "Rotate")
_BOXES = ("MediaBox", "CropBox", "BleedBox", "TrimBox", "ArtBox")


@dataclass(slots=True)
class Page:
    number: int
    node: Dictionary
    #: The values of the keys that a page may inherit.
    settings: dict[str, Any]
    #: None if the entry is damaged.
    contents: list[Stream] | None = None

    @property
    def unit(self) -> float:
        """The length of one unit of the page's coordinates, in points."""
        return number(get(self.node, "UserUnit")) or 1

    @property
    def turn(self) -> float:
        """How far the page is turned clockwise when it is shown, in degrees."""
        return number(self.settings["Rotate"]) or 0


def read_pages(document: Document) -> list[Page]:
    pages = _walk(document)
    if document.found.well_formed and not pages:
        document.invalid("pdf.page-tree", "The document has no pages.", document.pdf.Root)
    for page in pages:
        _check_geometry(document, page)
        page.contents = _contents(document, page)
    return pages


def describe_pages(pages: list[Page]) -> dict[str, Any]:
    """Counts over all pages, and the size of the first as it is shown."""
    streams = [stream for page in pages for stream in page.contents or ()]
    properties: dict[str, Any] = {
        "pages": len(pages) or None,
        "thumbnails": sum(get(page.node, "Thumb") is not None for page in pages),
        # Writers leave a few bytes such as "q" uncompressed, which Flate would only lengthen.
        "content_filters": sorted(
            {
                (filters(stream) or ["none"])[-1]
                for stream in streams
                if (integer(get(stream, "Length")) or 0) > 128
            }
        ),
        "width_inches": None,
        "height_inches": None,
    }
    for page in pages[:1]:
        if box := numbers(page.settings["CropBox"], 4) or numbers(page.settings["MediaBox"], 4):
            sides = [abs(box[2] - box[0]), abs(box[3] - box[1])]
            if page.turn % 180 == 90:
                sides.reverse()
            width, height = (round(side * page.unit / POINTS_PER_INCH, 2) for side in sides)
            properties.update(width_inches=width, height_inches=height)
    return properties


def _walk(document: Document) -> list[Page]:
    pages: list[Page] = []
    visits = Visits()
    waiting: list[tuple[Any, Any, dict[str, Any]]] = [
        (get(document.pdf.Root, "Pages"), None, dict.fromkeys(_INHERITED))
    ]
    branches = []
    while waiting:
        node, parent, above = waiting.pop()
        if fault := _node_fault(node, parent, visits):
            holder = node if isinstance(node, Dictionary) and node.is_indirect else parent
            document.malformed("pdf.page-tree", f"The page tree {fault}.", holder)
            continue
        if parent is not None and not is_same(parent, get(node, "Parent")):
            message = f"A node of the page tree{label(node)} does not name its true parent."
            document.remark("pdf.page-tree-links", message, node)
        settings = {key: above[key] if get(node, key) is None else get(node, key) for key in above}
        if name(get(node, "Type")) == "Page":
            pages.append(Page(len(pages) + 1, node, settings))
        else:
            branches.append(node)
            waiting += [(kid, node, settings) for kid in reversed(items(get(node, "Kids")))]
    if document.found.well_formed:
        _check_counts(document, branches)
    return pages


def _node_fault(node: Any, parent: Any, visits: Visits) -> str | None:
    if not isinstance(node, Dictionary):
        return f"lists a page that is missing or is not a dictionary{label(node)}"
    if not node.is_indirect:
        return "holds a node itself, where it should refer to one"
    if not visits.first(node):
        return f"loops, or lists the same node twice{label(node)}"
    kind, allowed = name(get(node, "Type")), ("Pages",) if parent is None else ("Pages", "Page")
    if kind not in allowed:
        return f"has a node{label(node)} whose Type is {kind or 'missing'}, not {allowed[-1]}"
    if kind == "Pages" and not isinstance(get(node, "Kids"), Array):
        return f"has a node{label(node)} with no list of pages (Kids)"
    if kind == "Pages" and integer(get(node, "Count")) is None:
        return f"has a node{label(node)} with no count of its pages"
    return None


def _check_counts(document: Document, branches: list[Dictionary]) -> None:
    """A wrong count loses nothing, since the pages can be counted."""
    totals: dict[tuple[int, int], int] = {}
    for node in reversed(branches):
        total = totals[node.objgen] = sum(totals.get(kid.objgen, 1) for kid in items(node.Kids))
        if (stated := get(node, "Count")) != total:
            message = f"The page tree{label(node)} gives a count of {stated}, but holds {total}."
            document.remark(
                "pdf.page-tree-links", message, node, expected=str(total), found=str(stated)
            )


def _check_geometry(document: Document, page: Page) -> None:
    for key in _BOXES:
        value = page.settings.get(key, get(page.node, key))
        box = numbers(value, 4)
        if value is not None and box is None:
            fault = f"has a {key} that is not four numbers"
        elif key == "MediaBox" and (box is None or box[0] == box[2] or box[1] == box[3]):
            fault = "has no size (MediaBox)"
        else:
            continue
        document.invalid("pdf.page", f"Page {page.number} {fault}.", page.node)
    turn = page.settings["Rotate"]
    if turn is not None and ((angle := number(turn)) is None or angle % 90):
        message = f"Page {page.number} has a rotation that is not a multiple of 90 degrees."
        document.invalid("pdf.page", message, page.node)


def _contents(document: Document, page: Page) -> list[Stream] | None:
    resources, streams = page.settings["Resources"], items(get(page.node, "Contents"))
    if resources is not None and not isinstance(resources, Dictionary):
        fault = "Resources that are not a dictionary"
    elif not all(isinstance(stream, Stream) for stream in streams):
        fault = "Contents that are missing or are not streams"
    else:
        return streams
    document.invalid("pdf.page", f"Page {page.number} has {fault}.", page.node)
    return None
