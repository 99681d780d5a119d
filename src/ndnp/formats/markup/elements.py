"""What HTML and XHTML ask of a page's elements, whichever syntax they are written in."""

import re
from collections.abc import Mapping
from typing import Any

from ndnp.formats.base import Examination
from ndnp.xmlkit.syntax import shorten


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


#: The elements of every version up to HTML 4.01 and XHTML 1.1.
_CLASSIC = _words(
    "a abbr acronym address applet area b base basefont bdo big blockquote body br button caption "
    "center cite code col colgroup dd del dfn dir div dl dt em fieldset font form frame frameset "
    "h1 h2 h3 h4 h5 h6 head hr html i iframe img input ins isindex kbd label legend li link "
    "listing map menu meta nextid noframes noscript object ol optgroup option p param plaintext "
    "pre q rb rbc rp rt rtc ruby s samp script select small span strike strong style sub sup table "
    "tbody td textarea tfoot th thead title tr tt u ul var xmp"
)
_BLOCKS = _words("blockquote center div dl fieldset form h1 h2 h3 h4 h5 h6 ol p pre table ul")
#: The elements that no version allows to hold a block.
_INLINE = _words(
    "abbr b big cite code dfn em font h1 h2 h3 h4 h5 h6 i kbd label p q s samp small span strike "
    "strong sub sup tt u var"
)
_LISTS = _words("ul ol")
_IN_LISTS = _words("li script template ins del")
#: The attributes that HTML 4 and XHTML 1 require.
_REQUIRED = {
    "area": ["alt"],
    "bdo": ["dir"],
    "form": ["action"],
    "img": ["src", "alt"],
    "meta": ["content"],
    "optgroup": ["label"],
    "script": ["type"],
    "style": ["type"],
    "textarea": ["rows", "cols"],
}
_PUBLIC = re.compile(r"//DTD (X?HTML) (\d\.\d+)(?: (Strict|Transitional|Frameset|Final))?//", re.I)


def version_of(public_id: str | None) -> str | None:
    """Such as "HTML 4.01"; None for a DTD of someone's own."""
    if not public_id:
        return "HTML 5"
    match = _PUBLIC.search(public_id)
    return f"{match[1].upper()} {match[2]}" if match else None


class Elements:
    """Takes each element of a page in turn."""

    def __init__(self, found: Examination, version: str | None) -> None:
        self.version = version
        self._found = found
        self._ids: set[str] = set()
        self._counts = dict.fromkeys(("title", "a", "img", "script"), 0)
        self._language: str | None = None

    def take(self, name: str, attributes: Mapping[Any, Any], parent: str, line: int | None) -> None:
        if name in self._counts:
            self._counts[name] += name != "a" or "href" in attributes
        if name == "html":
            self._language = attributes.get("lang") or None
        if fault := self._fault(name, attributes, parent):
            self._found.invalid("html.element", fault, line=line)
        if identifier := attributes.get("id"):
            self._ids.add(identifier)

    def finish(self, title: str | None) -> None:
        counts = self._counts
        if counts["title"] != 1 and self._found.well_formed:
            many = "more than one" if counts["title"] else "no"
            self._found.invalid("html.element", f"The page has {many} <title>.")
        self._found.properties |= {
            "version": self.version,
            "title": shorten(" ".join((title or "").split()), 1000) or None,
            "language": self._language,
            "links": counts["a"],
            "images": counts["img"],
            "scripts": counts["script"],
        }

    def _fault(self, name: str, attributes: Mapping[Any, Any], parent: str) -> str | None:
        version = self.version or ""
        classic = version not in ("", "HTML 5", "XHTML 5")
        if attributes.get("id") in self._ids:
            return f"Two elements have the id “{shorten(attributes['id'])}”."
        if classic and name not in _CLASSIC:
            return f"{version} has no element <{shorten(name)}>."
        if (
            (name in _BLOCKS and (parent in _INLINE or (classic and parent == "a")))
            or (parent in _LISTS and name not in _IN_LISTS)
            or (name == "li" and parent in _CLASSIC - _LISTS - _IN_LISTS - {"menu", "dir"})
        ):
            return f"<{shorten(name)}> is not allowed directly inside <{parent}>."
        if version.startswith(("HTML 4", "XHTML 1")):
            for attribute in (each for each in _REQUIRED.get(name, ()) if each not in attributes):
                return f"In {version}, <{name}> must have the attribute {attribute}."
        return None
