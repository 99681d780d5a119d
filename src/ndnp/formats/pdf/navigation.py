"""Bookmarks, annotations, actions and the destinations that they lead to."""

from typing import Any

from pikepdf import Array, Dictionary, Name, String

from ndnp.formats.pdf.document import (
    Document,
    Visits,
    entries,
    get,
    integer,
    items,
    label,
    name,
    numbers,
    tree_pairs,
)
from ndnp.formats.pdf.pages import Page


def check_navigation(document: Document, pages: list[Page]) -> None:
    root, navigation = document.pdf.Root, _Navigation(document)
    bookmarks = navigation.check_outline(get(root, "Outlines"))
    annotations = [kind for page in pages for kind in navigation.check_annotations(page)]
    # Readers ignore an opening action that leads nowhere, so its destination is not judged.
    opening = get(root, "OpenAction")
    navigation.note_scripts(opening)
    for holder in (root, *(page.node for page in pages)):
        navigation.note_scripts(*entries(get(holder, "AA")).values())
    document.found.properties.update(
        bookmarks=bookmarks,
        annotations=sorted(set(annotations)),
        named_destinations=len(navigation.named),
        has_javascript=navigation.scripted or any(tree_pairs(get(root, "Names", "JavaScript"))),
        opening_view=navigation.view(opening),
    )


class _Navigation:
    def __init__(self, document: Document) -> None:
        self.document = document
        root = document.pdf.Root
        self.named = entries(get(root, "Dests")) | {
            bytes(key): value
            for key, value in tree_pairs(get(root, "Names", "Dests"))
            if isinstance(key, String)
        }
        self.scripted = False
        self._actions = Visits()

    def check_outline(self, outline: Any) -> int:
        """Check every bookmark, and count them."""
        count, waiting, visits = 0, [get(outline, "First")], Visits()
        while waiting:
            if (item := waiting.pop()) is None:
                continue
            what = f"A bookmark{label(item)}"
            if not isinstance(item, Dictionary):
                self.document.invalid("pdf.outline", f"{what} is not a dictionary.", outline)
            elif not visits.first(item):
                self.document.remark("pdf.outline", f"{what} is linked in a loop.", item)
            else:
                count += 1
                self._check_bookmark(item, what)
                waiting += [get(item, "Next"), get(item, "First")]
        return count

    def _check_bookmark(self, item: Dictionary, what: str) -> None:
        if not isinstance(get(item, "Title"), String):
            self.document.invalid("pdf.outline", f"{what} has no title.", item)
        if not isinstance(get(item, "Parent"), Dictionary):
            self.document.invalid("pdf.outline", f"{what} does not name its parent.", item)
        if get(item, "Count") is not None and integer(get(item, "Count")) is None:
            self.document.invalid("pdf.outline", f"{what} has a Count that is no integer.", item)
        # Editors that remove pages commonly leave a bookmark's name or action leading nowhere.
        self._check_link(item, what, strict=isinstance(get(item, "Dest"), Array | Dictionary))

    def check_annotations(self, page: Page) -> list[str]:
        """Check a page's annotations, and return their kinds."""
        listed, kinds = get(page.node, "Annots"), []
        if listed is not None and not isinstance(listed, Array):
            message = f"The annotations of page {page.number} are not a list."
            self.document.invalid("pdf.annotation", message, page.node)
            return []
        for annotation in items(listed):
            what = f"An annotation on page {page.number}{label(annotation)}"
            kind = name(get(annotation, "Subtype"))
            if kind is None or numbers(get(annotation, "Rect"), 4) is None:
                message = f"{what} is missing, or lacks its kind (Subtype) or its place (Rect)."
                self.document.invalid("pdf.annotation", message, page.node)
                continue
            kinds.append(kind)
            self._check_link(annotation, what, strict=True)
            self.note_scripts(*entries(get(annotation, "AA")).values())
        return kinds

    def _check_link(self, holder: Any, what: str, *, strict: bool) -> None:
        action, destination = get(holder, "A"), get(holder, "Dest")
        self.note_scripts(action)
        report = self.document.invalid if strict else self.document.remark
        # In a movie annotation, A says how the movie is played.
        if isinstance(action, Dictionary) and name(get(holder, "Subtype")) != "Movie":
            if name(get(action, "S")) is None:
                report("pdf.destination", f"{what} has an action of no kind (S).", holder)
            elif name(get(action, "S")) == "GoTo":
                destination = get(action, "D")
        if destination is None:
            return
        target = self._resolve(destination)
        if target is None:
            # A page cut out of a longer document keeps its links, but none of the names.
            report = report if self.named else self.document.remark
            report("pdf.destination", f"{what} leads to a name that is not defined.", holder)
        elif not (isinstance(target, Array) and isinstance(next(iter(target), None), Dictionary)):
            report("pdf.destination", f"{what} does not lead to a page.", holder)

    def _resolve(self, destination: Any) -> Any:
        """A destination's array, whether it is given outright or by name."""
        if not isinstance(destination, Name | String):
            return destination
        key = bytes(destination)
        target = self.named.get(key[1:] if isinstance(destination, Name) else key)
        return get(target, "D") if isinstance(target, Dictionary) else target

    def note_scripts(self, *actions: Any) -> None:
        waiting = list(actions)
        while waiting:
            action = waiting.pop()
            if isinstance(action, Dictionary | Array) and self._actions.first(action):
                self.scripted |= name(get(action, "S")) == "JavaScript"
                waiting += items(action) if isinstance(action, Array) else [get(action, "Next")]

    def view(self, opening: Any) -> str:
        """How an opening action fits the page in the window: "Fit", "XYZ" and so on."""
        if name(get(opening, "S")) == "Named" and name(get(opening, "N")) == "FitPage":
            return "Fit"
        destination = get(opening, "D") if isinstance(opening, Dictionary) else opening
        return next(filter(None, map(name, items(self._resolve(destination)))), "unset")
