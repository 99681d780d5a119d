"""What HTML and XHTML ask of a page's elements, whichever syntax they are written in."""

import re
from collections.abc import Mapping
from typing import Any

from ndnp.formats.base import Examination
from ndnp.formats.markup import vocabulary as words
from ndnp.xmlkit.syntax import shorten

_PUBLIC = re.compile(r"//DTD (X?HTML) (\d\.\d+)(?: (Strict|Transitional|Frameset|Final))?//", re.I)


class Elements:
    """Takes each element of a page in turn."""

    def __init__(self, found: Examination) -> None:
        #: Such as "HTML 4.01"; None with no DOCTYPE, or a DTD of someone's own.
        self.version: str | None = None
        self._edition, self._is_classic, self._strict = "", False, False
        self._children = words.CHILDREN
        self._found = found
        self._ids: set[str] = set()
        self._counts = dict.fromkeys(("title", "a", "img", "script"), 0)
        self._language: str | None = None
        self._last_text: tuple[str, int | None] | None = None

    def declare(self, public_id: str | None, syntax: str) -> None:
        """Take the DOCTYPE of a page that is written as "HTML" or as "XHTML"."""
        if not public_id:
            self.version = self._edition = f"{syntax} 5"
        elif match := _PUBLIC.search(public_id):
            self.version, self._is_classic = f"{match[1].upper()} {match[2]}", True
            implied = "strict" if self.version.startswith(("HTML 4", "XHTML 1.1")) else ""
            self._strict = (match[3] or implied).lower() == "strict" and match[2] != "2.0"
            self._edition = self.version + " Strict" * (self._strict and match[2] != "1.1")
            self._children = words.STRICT_CHILDREN if self._strict else words.CHILDREN

    def take(self, name: str, attributes: Mapping[Any, Any], parent: str, line: int | None) -> None:
        if name in self._counts:
            self._counts[name] += name != "a" or "href" in attributes
        if name == "html":
            self._language = attributes.get("lang") or None
        fault = (
            self._unknown(name)
            or self._misplaced(name, parent)
            or self._wrong_attribute(name, attributes)
        )
        if identifier := attributes.get("id"):
            if identifier in self._ids:
                fault = f"Two elements have the id “{shorten(identifier)}”."
            self._ids.add(identifier)
        if fault:
            self._found.invalid("html.element", fault, line=line)

    def allows_text(self, parent: str) -> bool:
        return parent not in self._children

    def refuse_text(self, parent: str, line: int | None) -> None:
        """One stretch of text may come in many pieces."""
        if (parent, line) != self._last_text:
            message = f"Text is not allowed directly inside <{parent}>."
            self._found.invalid("html.element", message, line=line)
        self._last_text = parent, line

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

    def _unknown(self, name: str) -> str | None:
        if self._is_classic:
            known = name in words.CLASSIC and not (self._strict and name in words.LOOSE)
        else:
            # A page may define elements of its own, with a hyphen in their names.
            known = not self.version or name in words.CURRENT or "-" in name
        return None if known else f"{self._edition} has no element <{shorten(name)}>."

    def _misplaced(self, name: str, parent: str) -> str | None:
        classic = self._is_classic
        if parent in words.CLASSIC - {"ins", "del"} and (
            (name in words.BLOCKS and (parent in words.INLINE or (classic and parent == "a")))
            or name not in self._children.get(parent, (name,))
            or parent not in words.PARENTS.get(name, (parent,))
            or (classic and name in words.HEAD_ONLY and parent != "head")
            or (classic and parent == "div" and name in words.PARENTS)
        ):
            return f"<{shorten(name)}> is not allowed directly inside <{parent}>."
        return None

    def _wrong_attribute(self, name: str, attributes: Mapping[Any, Any]) -> str | None:
        if not (self.version or "").startswith(("HTML 3", "HTML 4", "XHTML 1")):
            return None
        edition, required = self._edition, words.REQUIRED.get(name, frozenset())
        if (missing := required.difference(attributes)) and self.version != "HTML 3.2":
            return f"In {edition}, <{name}> must have the attribute {min(missing)}."
        known = words.COMMON.union(
            words.ATTRIBUTES.get(name, ()),
            () if self._strict else words.LOOSE_ATTRIBUTES.get(name, ()),
        )
        for key, value in attributes.items():
            # One in a namespace, such as xml:lang, is not HTML's to judge.
            if key not in known and not key.startswith("{"):
                return f"In {edition}, <{name}> has no attribute {shorten(key)}."
            if key in words.VALUES and value.strip().lower() not in words.VALUES[key]:
                return f"In {edition}, the attribute {key} cannot be “{shorten(value)}”."
        return None
