"""What a reader sees of a PDF's first page, and the text that can be searched in it."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import Any

from pikepdf import Matrix, Rectangle

from ndnp.formats.patterns import find
from ndnp.formats.pdf.content.painting import Layer, Painting
from ndnp.formats.pdf.document import entries, get, name, number, numbers
from ndnp.formats.pdf.pages import Page

_NUMBER = rb"([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+))\s+"
_SHOW = re.compile(rb"""[)>\]]\s*(?:T[jJ]|['"])""")
_MODE = re.compile(rb"([0-7])\s+\Z")
_STATE = re.compile(rb"/([^\s/()<>\[\]]++)\s+gs(?![A-Za-z])")
_INVISIBLE = (b"3", b"7")
_PLACING = frozenset(b"Tj TJ ' Td TD Tm cm BT q Q".split())
_DELIMITERS = bytes.maketrans(b"[]<>", b"    ")
#: Signs that a path may be filled. Each begins with one letter, which makes it quick to look for.
_FILLS = [
    re.compile(rb"%s(?:(?<=[elh]\s.)|(?<=[elh]\s\s.))\*?(?!\S)" % operator)
    for operator in (b"f", b"B", b"F", b"b")
]
_TEXT_OBJECT = re.compile(rb"BT\s.*?\sET(?!\S)", re.DOTALL)
_NESTING = re.compile(rb"[qQ](?<!\S.)(?!\S)")
#: Where a text matrix puts the string that follows it, with nothing but a font set between.
_ORIGIN = re.compile(rb"\s%s%sTm\s+(?:/\S+\s+\S+\s+Tf\s*)?[(<\[]" % (_NUMBER, _NUMBER))
_PLACES_SAMPLED = 20
_LITERAL = re.compile(rb"\(((?:[^()\\]++|\\.)*)\)", re.DOTALL)
#: With its escaped brackets and backslashes gone, this is a string's text, and far quicker to find.
_UP_TO_A_BRACKET, _BRACKET_ESCAPE = re.compile(rb"\(([^)]*+)"), re.compile(rb"\\[\\()]")
_RESTORE = re.compile(rb"Q(?<=\sQ)")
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
        found["image_covered"] = min(_percent(sum(covers), _area(image)), 100)
        found["text_over_image"] = _shows_text(layers, place + 1, opaque)
    return found


def hidden_text(painting: Painting) -> bytes | None:
    """The strings that are shown, run together. None unless every font codes ASCII as itself."""
    if not (painting.is_layered and all(map(_is_plain, painting.fonts))):
        return None
    content = b"".join(layer.content for layer in painting.layers if layer.may_hold_text)
    content = _BRACKET_ESCAPE.sub(b"", content) if b"\\" in content else content
    text = b"".join(_UP_TO_A_BRACKET.findall(content))
    text = _OCTAL.sub(lambda code: bytes([int(code[1], 8) & 255]), text)
    digits = (b"".join(each.split()) for each in (_HEX.findall(content) if b"<" in content else ()))
    return text + bytes.fromhex(b"".join(d + b"0" * (len(d) % 2) for d in digits).decode())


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
    """Whether the text after the image is drawn, at its start or halfway, and not merely placed."""
    for place, layer in enumerate(layers[first:], first):
        if show := _SHOW.search(layer.content):
            before = _before(layers, place, show.start())
            if not _is_invisible(before):
                return not _is_see_through(before, opaque)
            halfway = _SHOW.search(layer.content, len(layer.content) // 2) or show
            before = _before(layers, place, halfway.start())
            return not (_is_invisible(before) or _is_see_through(before, opaque))
    return False


def _is_invisible(before: bytes) -> bool:
    """Whether the last rendering mode that no Q has undone is one that draws nothing."""
    at, undone = len(before), 0
    while (at := before.rfind(b"Tr", 0, at)) >= 0 and undone < _PLACES_SAMPLED:
        is_operator = not before[at + 2 : at + 3].isalpha()
        if not (mode := is_operator and _MODE.search(before, max(at - 9, 0), at)):
            continue
        # Most pages hold no Q among their words, and are spared the count.
        rest = _LITERAL.sub(b" ", before[at:]) if _RESTORE.search(before, at) else b""
        depths = accumulate(1 if word == b"q" else -1 for word in _NESTING.findall(rest))
        if min(depths, default=0) >= 0:
            return mode[1] in _INVISIBLE
        undone += 1
    return False


def _painted(layers: Sequence[Layer], first: int, opaque: set[bytes]) -> Iterator[Rectangle]:
    for place, layer in enumerate(layers[first:], first):
        masks = ("ImageMask", "SMask", "Mask")
        is_solid = layer.image and all(get(layer.image.stream, key) is None for key in masks)
        may_fill = layer.may_hold_paths and any(fill.search(layer.content) for fill in _FILLS)
        if not (is_solid or may_fill):
            continue
        is_clear = _is_see_through(_before(layers, place, 0), opaque)
        if layer.image is None:
            yield from _filled(layer, is_clear, opaque)
        elif not is_clear:
            yield layer.image.matrix.transform(Rectangle(0, 0, 1, 1))


def _filled(layer: Layer, is_clear: bool, opaque: set[bytes]) -> Iterator[Rectangle]:
    """Rectangles, however they are drawn. A shape with a hole in it may be only a frame."""
    drawing = _LITERAL.sub(b" ", _TEXT_OBJECT.sub(b" ", layer.content))
    tokens = drawing.split(maxsplit=_FOLLOWED)
    saved = [(matrix, is_clear) for matrix in layer.matrices]
    shapes: list[list[tuple[float, float]]] = []
    with suppress(ValueError, IndexError, TypeError):
        for at, token in enumerate(tokens):
            matrix, is_clear = saved[-1]
            if token == b"q":
                saved.append(saved[-1])
            elif token == b"Q":
                saved.pop()
            elif token == b"cm":
                saved[-1] = Matrix(*map(float, tokens[at - 6 : at])) @ matrix, is_clear
            elif token == b"gs":
                saved[-1] = matrix, tokens[at - 1][1:] not in opaque
            elif token == b"re":
                x, y, width, height = map(float, tokens[at - 4 : at])
                shapes.append([(a, b) for a in (x, x + width) for b in (y, y + height)])
            elif token in (b"m", b"l"):
                shapes += [[]] if token == b"m" else []
                shapes[-1].append((float(tokens[at - 2]), float(tokens[at - 1])))
            elif token.rstrip(b"*") in (b"f", b"F", b"B", b"b", b"S", b"s", b"n"):
                is_frame = token.endswith(b"*") and len(shapes) > 1
                for shape in () if is_clear or is_frame or token in b"Ssn" else shapes:
                    xs, ys = ({point[n] for point in shape} for n in (0, 1))
                    if len(xs) == len(ys) == 2 and len(set(shape)) == 4:
                        yield matrix.transform(Rectangle(min(xs), min(ys), max(xs), max(ys)))
                shapes = []


def _share_on(sheet: Rectangle, layers: Sequence[Layer]) -> int | None:
    layer = next((each for each in layers if each.may_hold_text), None)
    left, bottom, right, top = sheet.llx - 9, sheet.lly - 9, sheet.urx + 9, sheet.ury + 9
    on = [left <= x <= right and bottom <= y <= top for x, y in _places(layer)] if layer else []
    return _percent(sum(on), len(on)) if on else None


def _places(layer: Layer) -> list[tuple[float, float]]:
    """Of words all through the text, if each is placed on its own, and otherwise of the first."""
    content, words = layer.content, _first_words(layer)
    if (first := next(words, None)) is None:
        return []
    start, end = content.find(b"BT"), content.rfind(b"ET")
    if end - start > _FOLLOWED and find(content, b" cm", start, end) < 0:
        steps = range(start, end, (end - start) // _PLACES_SAMPLED)
        origins = [found for at in steps if (found := _ORIGIN.search(content, at, at + 200))]
        if 2 * len(origins) > _PLACES_SAMPLED:
            return [first[0].transform((float(each[1]), float(each[2]))) for each in origins]
    return [page.transform(place) for page, place in (first, *words)]


def _first_words(layer: Layer) -> Iterator[tuple[Matrix, tuple[float, float]]]:
    """The matrix in force for each of the first strings, and where it or its line begins."""
    tokens = _LITERAL.sub(b" ", layer.content[:_FOLLOWED]).translate(_DELIMITERS).split()
    *saved, page = layer.matrices
    line = Matrix()
    # What cannot be followed, such as a string that was cut short, ends the look.
    with suppress(ValueError, IndexError, TypeError):
        for at, token in enumerate(tokens):
            if token not in _PLACING:
                continue
            if token in (b"Tj", b"TJ", b"'"):
                yield page, (line.e, line.f)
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
