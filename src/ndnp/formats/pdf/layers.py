"""What a reader sees of a PDF's first page, and the text that can be searched in it."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, islice
from typing import Any

from pikepdf import Matrix, Rectangle

from ndnp.formats.pdf.content.painting import Layer, Painting
from ndnp.formats.pdf.document import entries, get, name, number, numbers
from ndnp.formats.pdf.pages import Page

_NUMBER = rb"([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+))\s+"
_SHOW = re.compile(rb"""[)>\]]\s*(?:T[jJ]|['"])""")
_MODE = re.compile(rb"([0-7])\s+Tr(?![A-Za-z])")
_STATE = re.compile(rb"/([^\s/()<>\[\]]++)\s+gs(?![A-Za-z])")
_FILLS_FOLLOWED = 20
_INVISIBLE = (b"3", b"7")
_PLACING = frozenset(b"Tj TJ ' Td TD Tm cm BT q Q".split())
_DELIMITERS = bytes.maketrans(b"[]<>", b"    ")
_FILL = re.compile(rb"re\s+[fFBb]\*?(?![A-Za-z])")
_RECTANGLE = re.compile(rb"(?<![\d.+-])%s\Z" % (_NUMBER * 4))
_LITERAL = re.compile(rb"\(((?:[^()\\]++|\\.)*)\)", re.DOTALL)
_HEX = re.compile(rb"<([0-9A-Fa-f\s]+)>")
_OCTAL = re.compile(rb"\\([0-7]{1,3})")
#: How much of the text is followed to see where it lies: a hundred words or so.
_FOLLOWED = 5_000
_ENCODINGS = ("WinAnsiEncoding", "MacRomanEncoding", "StandardEncoding", "PDFDocEncoding")


def describe_layers(page: Page, painting: Painting) -> dict[str, Any]:
    box = numbers(page.settings["CropBox"], 4) or numbers(page.settings["MediaBox"], 4)
    layers = painting.layers
    found: dict[str, Any] = {
        "has_text_object": painting.has_text or any(b"BT" in layer.content for layer in layers),
        **dict.fromkeys(("image_on_page", "image_covered", "text_over_image", "text_on_page")),
    }
    if box is None or not painting.is_layered:
        return found
    shown = Matrix().scaled(page.unit, page.unit).rotated(-page.turn)
    sheet = shown.transform(Rectangle(*box))
    found["text_on_page"] = _share_on(sheet, layers)
    place = next((n for n, layer in enumerate(layers) if _is(layer, painting)), None)
    if painting.largest and place is not None:
        image = painting.largest.matrix.transform(Rectangle(0, 0, 1, 1))
        found["image_on_page"] = _percent(_overlap(image, sheet), _area(image))
        opaque = _opaque_states(page)
        covers = (_overlap(each, image) for each in _painted(layers, place + 1, opaque))
        found["image_covered"] = _percent(max(covers, default=0), _area(image))
        found["text_over_image"] = _shows_text(layers, place + 1, opaque)
    return found


def hidden_text(painting: Painting) -> bytes | None:
    """The strings that are shown, run together. None unless every font codes ASCII as itself."""
    if not (painting.is_layered and all(map(_is_plain, painting.fonts))):
        return None
    content = b"".join(layer.content for layer in painting.layers if layer.may_hold_text)
    text = b"".join(_LITERAL.findall(content))
    if b"\\" in text:
        text = _OCTAL.sub(lambda code: bytes([int(code[1], 8) & 255]), text)
    if len(text) < len(content) // 100:
        digits = (b"".join(each.split()) for each in _HEX.findall(content))
        text += bytes.fromhex(b"".join(d + b"0" * (len(d) % 2) for d in digits).decode())
    return text


def _is(layer: Layer, painting: Painting) -> bool:
    image, largest = layer.image, painting.largest
    return bool(
        image and largest and (image.width, image.height) == (largest.width, largest.height)
    )


def _is_plain(font: Any) -> bool:
    encoding = get(font, "Encoding")
    if name(get(font, "Subtype")) == "Type0":
        # Tesseract's font codes every character as itself, in two bytes.
        return "GlyphLess" in (name(get(font, "BaseFont")) or "")
    return name(encoding) in _ENCODINGS or (
        encoding is None and get(font, "FontDescriptor") is None
    )


def _opaque_states(page: Page) -> set[bytes]:
    return {
        key.removeprefix(b"/")
        for key, state in entries(get(page.settings["Resources"], "ExtGState")).items()
        if number(get(state, "ca")) in (None, 1) and name(get(state, "BM")) in (None, "Normal")
    }


def _before(layers: Sequence[Layer], place: int, offset: int) -> bytes:
    return b"\n".join([*(each.content for each in layers[:place]), layers[place].content[:offset]])


def _is_see_through(before: bytes, opaque: set[bytes]) -> bool:
    """Whether a state that is not known to be opaque was chosen, and is still in force."""
    chosen = [each for each in _STATE.finditer(before) if each[1] not in opaque]
    rest = _LITERAL.sub(b" ", before[chosen[-1].end() :]).split() if chosen else [b"Q"]
    return min(accumulate((word == b"q") - (word == b"Q") for word in rest), default=0) >= 0


def _shows_text(layers: Sequence[Layer], first: int, opaque: set[bytes]) -> bool:
    """Whether the first text after the image is drawn, and not merely placed."""
    for place, layer in enumerate(layers[first:], first):
        if show := _SHOW.search(layer.content):
            before = _before(layers, place, show.start())
            modes = _MODE.findall(before)
            return not ((modes and modes[-1] in _INVISIBLE) or _is_see_through(before, opaque))
    return False


def _painted(layers: Sequence[Layer], first: int, opaque: set[bytes]) -> Iterator[Rectangle]:
    for place, layer in enumerate(layers[first:], first):
        masks = ("ImageMask", "SMask", "Mask")
        is_solid = layer.image and all(get(layer.image.stream, key) is None for key in masks)
        if layer.image and is_solid and not _is_see_through(_before(layers, place, 0), opaque):
            yield layer.image.matrix.transform(Rectangle(0, 0, 1, 1))
        for fill in islice(_FILL.finditer(layer.content), _FILLS_FOLLOWED):
            sides = _RECTANGLE.search(layer.content[max(fill.start() - 100, 0) : fill.start()])
            if sides and not _is_see_through(_before(layers, place, fill.start()), opaque):
                x, y, width, height = map(float, sides.groups())
                yield layer.matrix.transform(Rectangle(x, y, x + width, y + height))


def _share_on(sheet: Rectangle, layers: Sequence[Layer]) -> int | None:
    layer = next((each for each in layers if each.may_hold_text), None)
    left, bottom, right, top = sheet.llx - 9, sheet.lly - 9, sheet.urx + 9, sheet.ury + 9
    on = (
        [left <= x <= right and bottom <= y <= top for x, y in _first_words(layer)] if layer else []
    )
    return _percent(sum(on), len(on)) if on else None


def _first_words(layer: Layer) -> Iterator[tuple[float, float]]:
    """Where each of the first strings begins, or the line that it is on."""
    tokens = _LITERAL.sub(b" ", layer.content[:_FOLLOWED]).translate(_DELIMITERS).split()
    *saved, page = layer.matrices
    line = Matrix()
    # What cannot be followed, such as a string that was cut short, ends the look.
    with suppress(ValueError, IndexError, TypeError):
        for at, token in enumerate(tokens):
            if token not in _PLACING:
                continue
            if token in (b"Tj", b"TJ", b"'"):
                yield page.transform((line.e, line.f))
            elif token in (b"Td", b"TD"):
                line = line.translated(float(tokens[at - 2]), float(tokens[at - 1]))
            elif token in (b"Tm", b"cm"):
                matrix = Matrix(*map(float, tokens[at - 6 : at]))
                line, page = (matrix, page) if token == b"Tm" else (line, matrix @ page)
            elif token == b"BT":
                line = Matrix()
            elif token == b"q":
                saved.append(page)
            else:
                page = saved.pop()


def _area(box: Rectangle) -> float:
    return abs(box.width * box.height)


def _overlap(one: Rectangle, other: Rectangle) -> float:
    width = min(one.urx, other.urx) - max(one.llx, other.llx)
    return max(width, 0) * max(min(one.ury, other.ury) - max(one.lly, other.lly), 0)


def _percent(part: float, whole: float) -> int:
    return round(100 * part / whole) if 0 < whole < 1e30 else 0
