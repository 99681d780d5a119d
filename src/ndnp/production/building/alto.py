"""ALTO that was made elsewhere, brought into NDNP's form; and its words, for the PDF."""

import re
from collections.abc import Iterator
from xml.sax.saxutils import escape

from lxml import etree

from ndnp.findings import Fault, FaultError
from ndnp.production.languages import mend_languages
from ndnp.production.writers.alto import UNITS_PER_INCH
from ndnp.production.writers.pdf import COURIER_WIDTH, POINTS_PER_INCH, HiddenWord
from ndnp.production.xmltext import Element, XmlText, fitted
from ndnp.xmlkit.parse import parse_xml

_ACROSS = {"HPOS", "WIDTH", "HLENGTH", "RADIUS", "LEFT", "RIGHT", "FIRSTLINE"}
_DOWN = {"VPOS", "HEIGHT", "VLENGTH", "LINESPACE"}
_NUMBER = re.compile(r"-?[0-9]{1,9}(?:\.[0-9]*)?")
_TENTHS_OF_A_MM = 254
#: How much of a word's box lies below its baseline.
_DESCENT = 0.2


def unit_of(root: Element) -> str:
    """Raises `FaultError` for what is not one page of ALTO in a known unit."""
    unit = (root.findtext("{*}Description/{*}MeasurementUnit") or "").strip()
    if etree.QName(root).localname != "alto" or len(root.findall("{*}Layout/{*}Page")) != 1:
        raise FaultError(Fault("file.wrong-format", "This is not the ALTO of one page."))
    if unit not in ("inch1200", "pixel", "mm10"):
        message = "Its MeasurementUnit must be inch1200, pixel or mm10."
        raise FaultError(Fault("file.wrong-format", message, found=unit))
    return unit


def conformed(data: bytes, name: str, size: tuple[int, int], dpi: tuple[float, float]) -> bytes:
    """In inch1200, with three-letter languages, and naming the master by its new name."""
    xml = XmlText(data)
    if unit_of(xml.root) != "inch1200":
        xml = XmlText(_converted(parse_xml(data, keep_comments=True), size, dpi))
    mend_languages(xml)
    description = xml.root.findall("{*}Description")[0]
    named, source = f"<fileName>{escape(name)}.tif</fileName>", "sourceImageInformation"
    own = {"": etree.QName(xml.root).namespace or ""}
    if (element := description.find(f"{{*}}{source}/{{*}}fileName")) is not None:
        # A whole path tells of the vendor's working copy, and cannot be taken for a file here.
        if not re.match(r"[/\\]|[A-Za-z]+:", (element.text or "").strip()):
            xml.set_text(element, f"{name}.tif")
    elif (element := description.find(f"{{*}}{source}")) is not None:
        others = xml.text[xml.span(element).inner : xml.span(element).closing]
        xml.set_content(element, fitted(named, element, own) + others)
    else:
        xml.insert_after(description[0], fitted(f"<{source}>{named}</{source}>", description, own))
    return xml.bytes()


def _converted(root: Element, size: tuple[int, int], dpi: tuple[float, float]) -> bytes:
    page, unit = root.findall("{*}Layout/{*}Page")[0], root.findall(".//{*}MeasurementUnit")[0]
    true = [pixels * UNITS_PER_INCH / each for pixels, each in zip(size, dpi, strict=True)]
    scales = [
        UNITS_PER_INCH / (each if unit_of(root) == "pixel" else _TENTHS_OF_A_MM) for each in dpi
    ]
    stated = [_number(page.get(side)) for side in ("WIDTH", "HEIGHT")]
    # The OCR may have been given a smaller or larger copy of the image.
    if all(stated) and abs(stated[0] * size[1] / (stated[1] * size[0]) - 1) < 0.02:
        scales = [length / given for length, given in zip(true, stated, strict=True)]
    unit.text = "inch1200"
    for element in list(root.iter(etree.Element)):
        for name, value in element.items():
            if name in _ACROSS or name in _DOWN or name in ("POINTS", "BASELINE"):
                element.set(name, _scaled(value, scales, starts_down=name in _DOWN))
    for side, length, given in zip(("WIDTH", "HEIGHT"), true, stated, strict=True):
        page.set(side, page.get(side, "") if given else str(round(length)))
    _drop_blanks(root)
    return etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=True)


def _scaled(value: str, scales: list[float], starts_down: bool) -> str:
    """One length, or a list of points. A lone BASELINE is a height."""
    places = iter(range(len(value)))
    return _NUMBER.sub(
        lambda match: str(round(float(match[0]) * scales[(next(places) + starts_down) % 2])), value
    )


def _drop_blanks(root: Element) -> None:
    """Tesseract gives a rule or a picture as a line with one blank word."""
    for line in list(root.iter("{*}TextLine")):
        words, parent = line.findall("{*}String"), line.getparent()
        if parent is not None and not any(word.get("CONTENT", "").strip() for word in words):
            parent.remove(line)


def hidden_words(
    alto: bytes, size: tuple[int, int], dpi: tuple[float, float]
) -> Iterator[HiddenWord]:
    """Each word in Courier, as high and as wide as its box."""
    root = parse_xml(alto)
    page = root.findall("{*}Layout/{*}Page")[0]
    x, y = (
        pixels
        * POINTS_PER_INCH
        / each
        / (_number(page.get(side)) or pixels * UNITS_PER_INCH / each)
        for pixels, each, side in zip(size, dpi, ("WIDTH", "HEIGHT"), strict=True)
    )
    for word in page.iter("{*}String"):
        if text := " ".join(word.get("CONTENT", "").split()):
            left, top = _number(word.get("HPOS")) * x, _number(word.get("VPOS")) * y
            width, height = _number(word.get("WIDTH")) * x, _number(word.get("HEIGHT")) * y
            width, height = max(width, 1), max(height, 1)
            stretch = width / (COURIER_WIDTH * height * len(text))
            yield HiddenWord(text, left, top + height * (1 - _DESCENT), height, max(stretch, 0.01))


def _number(text: str | None) -> float:
    match = _NUMBER.match((text or "").strip())
    return float(match[0]) if match else 0
