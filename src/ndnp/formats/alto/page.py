"""What an ALTO file says above the level of lines: its making, its page and its blocks."""

import math
from typing import Any

from lxml import etree

from ndnp.xmlkit.bundled import ALTO_VERSIONS, split
from ndnp.xmlkit.parse import line_of, text_of

#: More than any page has. It bounds the work of finding the line of each.
_MOST_LANGUAGES = 50


def describe_page(root: etree._Element) -> dict[str, Any]:
    namespace = split(root.tag)[0]
    text = text_of(root)
    return {
        "version": int(ALTO_VERSIONS[namespace][0][0]),
        "namespace": namespace or None,
        "encoding": text.encoding if text else None,
        "prefixed": root.prefix is not None,
        "root_line": line_of(root),
        **_value(root, "unit", "{*}Description/{*}MeasurementUnit"),
        **_value(root, "file_name", "{*}Description/{*}sourceImageInformation/{*}fileName"),
        **_software(root),
        **_size(root),
        **_languages(root),
    }


def number(value: str | None) -> float | None:
    try:
        return float(value or "")
    except ValueError:
        return None


def _value(root: etree._Element, name: str, path: str) -> dict[str, Any]:
    element = root.find(path)
    if element is None:
        description = next(root.iterchildren("{*}Description"), root)
        return {name: None, f"{name}_line": line_of(description)}
    return {name: (element.text or "").strip(), f"{name}_line": line_of(element)}


def _software(root: etree._Element) -> dict[str, Any]:
    steps = root.findall("{*}Description/{*}OCRProcessing/{*}ocrProcessingStep")
    silent = [step for step in steps if step.find("{*}processingSoftware") is None]
    # ALTO 4 has a plain list of steps in place of OCRProcessing.
    steps += root.findall("{*}Description/{*}Processing")
    return {
        "software": next(filter(None, map(_software_name, steps)), None),
        "steps_without_software": len(silent),
        "steps_without_software_line": line_of(silent[0]) if silent else None,
    }


def _software_name(step: etree._Element) -> str:
    """Creator, name and version, as the DVV joins them."""
    parts = ("softwareCreator", "softwareName", "softwareVersion")
    texts = (step.findtext(f"{{*}}processingSoftware/{{*}}{part}", "") for part in parts)
    return " ".join(" ".join(texts).split())


def _size(root: etree._Element) -> dict[str, Any]:
    pages = root.findall("{*}Layout/{*}Page")
    first = pages[0] if pages else root
    return {
        "pages": len(pages),
        "page_line": line_of(first),
        "second_page_line": line_of(pages[1]) if len(pages) > 1 else None,
        "page_width": _length(first.get("WIDTH")),
        "page_height": _length(first.get("HEIGHT")),
    }


def _length(value: str | None) -> float | None:
    length = number(value)
    if length is None or not math.isfinite(length):
        return None
    return int(length) if length.is_integer() else length


def _languages(root: etree._Element) -> dict[str, Any]:
    lines: dict[str, int | None] = {}
    only_in_lang = empty = False
    for block in root.iter("{*}TextBlock"):
        old, new = block.get("language"), block.get("LANG")
        only_in_lang |= old is None and new is not None
        for code in (value.strip() for value in (old, new) if value is not None):
            empty |= not code
            if code and code not in lines and len(lines) < _MOST_LANGUAGES:
                lines[code] = line_of(block)
    return {
        "languages": list(lines),
        "language_lines": lines,
        "language_only_in_lang": only_in_lang,
        "empty_language": empty,
    }
