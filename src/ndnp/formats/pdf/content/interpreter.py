"""Follows the instructions of one content stream, as a viewer would, without drawing."""

from collections.abc import Callable, Mapping
from typing import Any

from pikepdf import Matrix

from ndnp import limits
from ndnp.formats.pdf.content import runs
from ndnp.formats.pdf.content.grammar import NEED_TEXT_OBJECT, OPERANDS, SHOW_TEXT
from ndnp.formats.pdf.content.painting import MOST_CONTENT, Layer, Painting
from ndnp.formats.pdf.content.reader import ContentError, Instruction, Reader

_MATRICES_KEPT = 28
_PATIENCE = 17
#: By kind, such as "Font", and then by name.
Resources = Mapping[str, Mapping[bytes, Any]]

#: The kind of resource that an operator's last operand names, and its name in a message.
_SETTINGS = {
    "gs": ("ExtGState", "graphics state"),
    "sh": ("Shading", "shading"),
    "cs": ("ColorSpace", "colour space"),
    "CS": ("ColorSpace", "colour space"),
    "scn": ("Pattern", "pattern"),
    "SCN": ("Pattern", "pattern"),
}
_PATH_STARTS = ("m", "re")
_BUILT_IN = {b"DeviceGray", b"DeviceRGB", b"DeviceCMYK", b"Pattern"}
_WORDS = {"n": "number", "/": "name", "s": "string", "a": "array", "x": "array", "d": "dictionary"}


class Interpreter:
    """`draw` gives what an XObject paints; `spend` is told how many tokens were read singly."""

    def __init__(
        self,
        data: bytes,
        resources: Resources,
        draw: Callable[[Any], Painting],
        spend: Callable[[int], None],
    ) -> None:
        self.reader = Reader(data)
        self.painting = Painting(is_layered=len(data) <= MOST_CONTENT)
        #: The first remark under each rule, and its place in the stream.
        self.remarks: dict[str, tuple[str, int]] = {}
        self._resources, self._draw, self._spend = resources, draw, spend
        self._matrix = Matrix()
        self._saved: list[Matrix] = []
        self._in_text = False
        self._marked = 0
        self._lenient = 0
        self._layer_start = 0
        self._layer_matrices: tuple[Matrix, ...] = (self._matrix,)
        self._has_shown_text = self._may_hold_paths = False
        self._fruitless = 0

    def run(self, *, skim: bool = True) -> None:
        """Raises `ContentError`. Without `skim` it is slower, and comes to the same."""
        reader = self.reader
        skim = skim and not runs.may_lack_a_font(reader.data, self._resources["Font"])
        while True:
            if skim:
                self._skim()
            instruction = reader.instruction()
            self._spend(reader.tokens)
            reader.tokens = 0
            if instruction is None:
                break
            self._follow(instruction)
            if reader.odd_number:
                written = _shown(reader.odd_number)
                self._remark("pdf.content-number", f"{written} is not a number as PDF writes them")
        self._finish()

    def _skim(self) -> None:
        # A try costs about as much as reading an instruction, so after many failures few are made.
        self._fruitless += 1
        if self._fruitless > _PATIENCE and self._fruitless % _PATIENCE:
            return
        if not self._in_text and self.reader.skip(runs.graphics()):
            self._fruitless, self._may_hold_paths = 0, True
        # Text is read singly until some has been seen, since a run does not tell what it held.
        run = runs.within_text if self._in_text else runs.text_objects
        if self.painting.has_text and self.reader.skip(run()):
            self._fruitless = 0

    def _follow(self, instruction: Instruction) -> None:
        operator, _, operands = instruction
        if not self._is_known(instruction):
            return
        if operator in NEED_TEXT_OBJECT and not self._in_text:
            self._unbalanced(f"{operator} is used outside a text object (BT to ET)")
        if operator in SHOW_TEXT:
            self._show(operands[-1] if operator == "TJ" else operands)
        elif operator == "Tf":
            self._require("Font", "font", operands[0])
        elif operator == "cm":
            self._matrix = Matrix(*operands) @ self._matrix
        elif operator == "Do":
            drawn = self._require("XObject", "image or form", operands[0])
            self._end_layer()
            self.painting.include(self._draw(drawn), self._matrix)
        elif operator == "BI":
            self._end_layer()
            image = self.reader.inline_image()
            self._layer_start = self.reader.position
            inline = Painting.of_image(None, int(image[b"Width"]), int(image[b"Height"]))
            self.painting.include(inline, self._matrix)
        elif operator in _PATH_STARTS:
            self._may_hold_paths = True
        elif operator in _SETTINGS:
            self._check_setting(*_SETTINGS[operator], operands[-1])
        else:
            self._nest(operator)

    def _is_known(self, instruction: Instruction) -> bool:
        operator, kinds, _ = instruction
        if operator not in OPERANDS:
            if self._lenient:
                return False
            what = f"{_shown(operator.encode('latin-1'))} is not a PDF operator"
            raise ContentError("pdf.content-operator", what)
        if not OPERANDS[operator].fullmatch(kinds):
            given = ", ".join(_WORDS.get(kind, "constant") for kind in kinds[:12]) or "none"
            what = f"{operator} has the wrong operands ({given})"
            raise ContentError("pdf.content-operands", what)
        return True

    def _show(self, operands: list[Any]) -> None:
        if any(operand is True for operand in operands):
            if not self._resources["Font"]:
                raise ContentError("pdf.content-resource", "text is shown, but there is no font")
            if not self._has_shown_text:
                self._has_shown_text = True
                self.painting.fonts += self._resources["Font"].values()
            self.painting.has_text = True

    def _end_layer(self) -> None:
        if self.painting.is_layered:
            content = self.reader.data[self._layer_start : self.reader.position]
            holds = self._has_shown_text, self._may_hold_paths
            self.painting.add([Layer(content, None, self._layer_matrices, self._matrix, *holds)])
            self._layer_matrices = (*self._saved[-_MATRICES_KEPT:], self._matrix)
        self._layer_start = self.reader.position

    def _require(self, kind: str, words: str, name: bytes) -> Any:
        if name not in self._resources[kind]:
            raise ContentError("pdf.content-resource", f"the {words} {_shown(name)} is missing")
        return self._resources[kind][name]

    def _check_setting(self, kind: str, words: str, name: Any) -> None:
        if isinstance(name, bytes) and name not in self._resources[kind] and name not in _BUILT_IN:
            self._remark("pdf.content-setting", f"the {words} {_shown(name)} is missing")

    def _nest(self, operator: str) -> None:
        match operator:
            case "q" if len(self._saved) >= limits.PDF_NESTING:
                what = f"more than {limits.PDF_NESTING:,} graphics states are saved at once"
                raise ContentError("pdf.content-syntax", what)
            case "q":
                self._saved.append(self._matrix)
            case "Q" if self._saved:
                self._matrix = self._saved.pop()
            case "BT" if not self._in_text:
                self._in_text = True
            case "ET" if self._in_text:
                self._in_text = False
            case "BMC" | "BDC":
                self._marked += 1
            case "EMC" if self._marked:
                self._marked -= 1
            case "BX":
                self._lenient += 1
            case "EX" if self._lenient:
                self._lenient -= 1
            case "BT":
                self._unbalanced("a text object (BT) begins inside another")
            case "Q" | "ET" | "EMC" | "EX":
                self._unbalanced(f"{operator} closes nothing")

    def _finish(self) -> None:
        self.reader.start = self.reader.position = len(self.reader.data)
        self._end_layer()
        if self._in_text:
            raise ContentError("pdf.content-syntax", "the content ends inside a text object (BT)")
        if self._saved:
            self._unbalanced("a saved graphics state (q) is never restored")
        if self._marked:
            self._unbalanced("marked content is never closed")

    def _unbalanced(self, what: str) -> None:
        self._remark("pdf.content-nesting", what)

    def _remark(self, rule: str, what: str) -> None:
        self.remarks.setdefault(rule, (what, self.reader.start))


def _shown(written: bytes) -> str:
    return ascii(written[:24].decode("latin-1"))
