"""ALTO, the format of OCR text, in versions 1 to 4."""

from pathlib import Path

from lxml import etree

from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError
from ndnp.formats.alto.page import describe_page
from ndnp.formats.alto.shortcut import clean_properties
from ndnp.formats.alto.text import OcrText
from ndnp.formats.alto.thinning import thin_out
from ndnp.formats.alto.words import describe_words
from ndnp.formats.base import Examination
from ndnp.xmlkit.bundled import is_alto, split
from ndnp.xmlkit.parse import line_of, parse_text, read_text
from ndnp.xmlkit.peek import peek_root
from ndnp.xmlkit.syntax import shorten
from ndnp.xmlkit.xsd import check_schema

_FIRST_BYTES = 300_000


def examine(source: Source, official: Path | None = None, *, keep_tree: bool = True) -> Examination:
    """Check a file against the ALTO schema, and against those in the folder `official`.

    `content` is the root element. Without `keep_tree` it may be None, as a valid file is then
    judged with few of its words in a tree, which is several times quicker.
    """
    data = source.read_all(limits.XML_BYTES)
    try:
        text = read_text(data)
        if not (keep_tree or official) and (properties := clean_properties(text)):
            return Examination(properties, text=OcrText(text.data))
        root = parse_text(text)
    except FaultError as error:
        is_long = error.fault.rule == "xml.too-complex"
        return Examination(
            faults=[error.fault, *(_first_faults(data) if is_long else ())], well_formed=False
        )
    if not is_alto(root):
        return _not_alto(root)
    page = describe_page(root)
    words = describe_words(root, page["page_width"], page["page_height"])
    is_thinned = thin_out(root)
    result = Examination(page | words, check_schema(root, official), text=OcrText(text.data))
    if is_thinned:
        del root
        result.content = parse_text(text) if keep_tree else None
    else:
        result.content = root
    return result


def _first_faults(data: bytes) -> list[Fault]:
    """Sound lines do not count toward the limit, so what is wrong with them is the cause."""
    root = peek_root(data[: data.rfind(b"<TextLine", 0, _FIRST_BYTES) + 1][:-1])
    faults = check_schema(root) if root is not None and is_alto(root) else []
    return [each for each in faults if each.rule != "schema.missing-element"]


def _not_alto(root: etree._Element) -> Examination:
    namespace, name = split(root.tag)
    result = Examination()
    if name == "alto":
        expected = "a namespace of ALTO 1 to 4, such as http://www.loc.gov/standards/alto/ns-v3#"
        found = shorten(namespace, 100)
        message = f'The file is in the namespace "{found}", which is that of no version of ALTO.'
    else:
        expected, found = "<alto>", f"<{shorten(name)}>"
        message = f"The file is XML, but not ALTO: its root element is {found}."
    result.malformed("alto.not-alto", message, line=line_of(root), expected=expected, found=found)
    return result
