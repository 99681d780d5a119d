"""A correction of one batch while it is being planned. Nothing here writes a file."""

import hashlib
import posixpath
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from ndnp import limits
from ndnp.batch.paths import inside
from ndnp.errors import NdnpError
from ndnp.files.source import read_file
from ndnp.findings import FaultError
from ndnp.production.correcting.rewriting import Change, Content, Recipe
from ndnp.production.correcting.scope import Scope
from ndnp.production.xmltext import Element, XmlText
from ndnp.xmlkit.names import NS


class Document(XmlText):
    """A METS or batch file that is being changed, with a list of its changes."""

    def __init__(self, data: bytes) -> None:
        super().__init__(data)
        self.changes: list[Change] = []

    def put(self, element: Element, what: str, value: str, attribute: str | None = None) -> None:
        old = element.get(attribute) if attribute else element.text
        if old != value:
            self.changes.append((what, old, value))
            if attribute:
                self.set_attribute(element, attribute, value)
            else:
                self.set_text(element, value)


@dataclass(slots=True)
class Draft:
    """Paths are those of before the correction, unless they are said to be new."""

    scope: Scope
    recipes: dict[str, Recipe] = field(default_factory=dict)
    #: Files to make, by their new paths.
    created: dict[str, Content] = field(default_factory=dict)
    #: The new name of a file or folder, and the new path of the folder that it goes to.
    names: dict[str, str] = field(default_factory=dict)
    parents: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def new_path(self, path: str) -> str:
        folder, name = posixpath.split(path)
        parent = self.parents[path] if path in self.parents else folder and self.new_path(folder)
        return posixpath.join(parent, self.names.get(path, name))

    def moves(self) -> dict[str, str]:
        """What does not merely go along with its folder."""
        return {
            path: new
            for path in sorted({*self.names, *self.parents})
            if (new := self.new_path(path))
            != posixpath.join(self.new_path(posixpath.dirname(path)), posixpath.basename(path))
        }

    def refusal(self, path: str, cause: str) -> NdnpError:
        return NdnpError(f"{self.scope.target.root / path}: {cause}")

    @contextmanager
    def editing(self, path: str) -> Iterator[Document]:
        """The document with the changes so far. Only its bytes are kept between uses."""
        content = self.recipes.get(path)
        try:
            if not isinstance(content, Content):
                data = read_file(inside(self.scope.target.root, path), limits.XML_BYTES)
                content = Content(data, (), hashlib.sha256(data).hexdigest())
            document = Document(content.data)
            yield document
            document.settle()
        except FaultError as error:
            raise self.refusal(path, str(error)) from error
        if not document.changes:
            return
        if document.root.find(".//ds:Signature", NS) is not None:
            cause = "This is a signed copy, which a change would break. Correct its source."
            raise self.refusal(path, cause)
        changes = (*content.changes, *document.changes)
        self.recipes[path] = Content(document.bytes(), changes, content.drafted_from)
