"""Checks the content and resources of pages, and of the forms that they draw."""

import re
from bisect import bisect_right
from itertools import accumulate
from typing import Any

from pikepdf import Dictionary, Matrix, Stream

from ndnp import limits
from ndnp.formats.pdf.content.interpreter import Interpreter, Resources
from ndnp.formats.pdf.content.painting import Painting
from ndnp.formats.pdf.content.reader import ContentError
from ndnp.formats.pdf.document import (
    Document,
    Key,
    TooLargeError,
    Visits,
    entries,
    get,
    label,
    name,
    number,
    numbers,
)
from ndnp.formats.pdf.pages import Page
from ndnp.formats.pdf.streams import decode

_KINDS = ("Font", "XObject", "ExtGState", "ColorSpace", "Pattern", "Shading")
_FONT_TYPES = {"Type0", "Type1", "MMType1", "Type3", "TrueType"}
#: What marks an embedded font as holding only the characters that are used.
_SUBSET = re.compile(r"\A[A-Z]{6}\+")
#: Reading one token takes about as long as expanding and skimming this many bytes.
_TOKEN_COST = 64


class Painter:
    def __init__(self, document: Document) -> None:
        self.document = document
        #: The names of the fonts among the resources that have been met.
        self.fonts: set[str] = set()
        self._drawn: dict[Key, Painting] = {}
        self._open_forms: list[Key] = []
        self._fonts_met = Visits()

    def paint(self, page: Page) -> Painting:
        if page.contents is None:
            return Painting(complete=False)
        what = f"page {page.number}"
        resources = self._resources(page.settings["Resources"], what, page.node)
        painting = Painting()
        content = self._run(page.contents, resources, what)
        painting.include(content, Matrix().scaled(page.unit, page.unit).rotated(-page.turn))
        return painting

    def _run(self, streams: list[Stream], resources: Resources | None, what: str) -> Painting:
        parts = self._expand(streams)
        if resources is None or parts is None:
            return Painting(complete=False)
        interpreter = Interpreter(
            b"\n".join(parts),
            resources,
            lambda drawn: self._draw(drawn, resources),
            lambda tokens: self.document.spend(tokens * _TOKEN_COST, next(iter(streams), None)),
        )

        def located(fault: str, position: int) -> tuple[str, Stream]:
            starts = list(accumulate((len(part) + 1 for part in parts), initial=0))
            index = bisect_right(starts, position) - 1
            place = (
                f"byte {position - starts[index]:,} of the expanded stream{label(streams[index])}"
            )
            return f"In the content of {what}, {fault}. This is at {place}.", streams[index]

        try:
            interpreter.run()
        except ContentError as error:
            self.document.invalid(error.rule, *located(error.what, interpreter.reader.start))
            return Painting(complete=False)
        for rule, (fault, position) in interpreter.remarks.items():
            self.document.remark(rule, *located(fault, position))
        return interpreter.painting

    def _expand(self, streams: list[Stream]) -> list[bytes] | None:
        parts, size = [], 0
        for stream in streams:
            if (part := decode(self.document, stream)) is None:
                return None
            parts.append(part)
            size += len(part)
            if size > limits.EXPANDED_BYTES:
                raise TooLargeError(self.document.offset(stream))
        return parts

    def _draw(self, drawn: Any, resources: Resources) -> Painting:
        kind = name(get(drawn, "Subtype"))
        if not isinstance(drawn, Stream) or kind not in ("Image", "Form", "PS"):
            what = f"what is drawn{label(drawn)} is neither an image nor a form"
            raise ContentError("pdf.content-resource", what)
        if kind == "Image":
            width, height = (int(number(get(drawn, key)) or 0) for key in ("Width", "Height"))
            return Painting.of_image(drawn, width, height)
        if kind == "PS":
            return Painting()
        if drawn.objgen in self._open_forms or len(self._open_forms) >= limits.PDF_FORM_DEPTH:
            what = f"a form{label(drawn)} draws itself, or is nested too deeply"
            raise ContentError("pdf.content-resource", what)
        if drawn.objgen not in self._drawn:
            self._open_forms.append(drawn.objgen)
            self._drawn[drawn.objgen] = self._paint_form(drawn, resources)
            self._open_forms.pop()
        return self._drawn[drawn.objgen]

    def _paint_form(self, form: Stream, inherited: Resources) -> Painting:
        what, painting = "a form", Painting()
        own = self._resources(get(form, "Resources"), what, form)
        # Readers look in the page's resources for what a form does not list.
        resources = own and {kind: {**inherited[kind], **own[kind]} for kind in _KINDS}
        matrix = Matrix(*numbers(get(form, "Matrix"), 6) or ())
        painting.include(self._run([form], resources, what), matrix)
        return painting

    def _resources(self, listed: Any, what: str, holder: Any) -> Resources | None:
        """The resources by kind and name, or None if they are damaged."""
        resources = {}
        for kind in _KINDS:
            group = get(listed, kind)
            if group is not None and not isinstance(group, Dictionary):
                message = f"The {kind} resources of {what} are not a dictionary."
                self.document.invalid("pdf.resources", message, holder)
                return None
            resources[kind] = entries(group)
            self.document.spend(len(resources[kind]) * _TOKEN_COST, holder)
        for font in resources["Font"].values():
            if not isinstance(font, Dictionary):
                message = f"A font of {what}{label(font)} is not a dictionary."
                self.document.invalid("pdf.resources", message, holder)
            elif self._fonts_met.first(font):
                self._note_font(font, what)
        return resources

    def _note_font(self, font: Dictionary, what: str) -> None:
        kind, base = name(get(font, "Subtype")), name(get(font, "BaseFont"))
        if kind not in _FONT_TYPES or (base is None and kind != "Type3"):
            message = f"A font of {what}{label(font)} lacks a known Subtype or a name (BaseFont)."
            self.document.remark("pdf.font", message, font)
        else:
            self.fonts.add(_SUBSET.sub("", base or "Type 3"))
