"""An ALTO file as the loader reads it: with Expat, and by the names of its elements as written."""

import codecs
import re
from collections.abc import Iterator

from lxml import etree

from ndnp.findings import Fault
from ndnp.validation.open_oni.languages import ENGLISH, found_by, meant_by
from ndnp.xmlkit.parse import line_of
from ndnp.xmlkit.syntax import shorten

Element = etree._Element

_DECLARED = re.compile(rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
#: Expat reads these itself. Of any other encoding it takes each byte for one character.
_EXPATS_OWN = ("UTF-8", "UTF-16", "UTF-16BE", "UTF-16LE", "ISO-8859-1", "US-ASCII")
_UTF32 = (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE, b"<\0\0\0", b"\0\0\0<")
_EVERY_BYTE = bytes(range(256))


def ocr_faults(data: bytes, root: Element) -> Iterator[Fault]:
    if encoding := _unreadable_encoding(data):
        message = f"The file is in “{encoding}”, which Open ONI cannot read."
        yield Fault("oni.alto-encoding", message, 1, expected="UTF-8", found=encoding)
    parts = root.iter("{*}Page", "{*}TextBlock", "{*}TextLine", "{*}String")
    prefixed = next((part for part in parts if part.prefix), None)
    if prefixed is not None:
        message = "The elements have a namespace prefix, so Open ONI would index no text."
        yield Fault("oni.alto-prefix", message, line_of(prefixed))
        return
    for page in list(root.iter("{*}Page"))[1:2]:
        yield Fault(
            "oni.alto-pages", "A second Page begins here, and stops the load.", line_of(page)
        )
    yield from _word_faults(root)
    yield from _language_faults(root)


def _unreadable_encoding(data: bytes) -> str | None:
    if data.startswith(_UTF32):
        return "UTF-32"
    declaration = _DECLARED.search(data[:600].replace(b"\0", b""))
    name = declaration[1].decode() if declaration else "UTF-8"
    if name.upper() in _EXPATS_OWN:
        return None
    try:
        letters = _EVERY_BYTE.decode(name, "replace")
    except (LookupError, ValueError):
        return name
    readable = bytes(byte for byte, letter in enumerate(letters[:256]) if letter != "\ufffd")
    unreadable = data.removeprefix(codecs.BOM_UTF8).translate(None, readable)
    return name if len(letters) != len(_EVERY_BYTE) or unreadable else None


def _word_faults(root: Element) -> Iterator[Fault]:
    """A word is stored when the next TextLine ends."""
    waiting = blank = None
    for element in root.iter("{*}TextLine", "{*}String", "{*}string", "{*}STRING"):
        name = str(element.tag).rpartition("}")[2]
        if name == "TextLine":
            waiting = None
        elif name != "String":
            message = f"Open ONI reads words in <String>, and passes over <{name}>."
            yield Fault("oni.alto-words", message, line_of(element))
            return
        elif blank is None and element.get("CONTENT") is None:
            blank = element
        elif waiting is None and next(element.iterancestors("{*}TextLine"), None) is None:
            waiting = element
    if blank is not None:
        yield Fault(
            "oni.alto-words", "A String has no CONTENT, and stops the load.", line_of(blank)
        )
    if waiting is not None:
        message = "From here on the words are in no TextLine, so Open ONI would leave them out."
        yield Fault("oni.alto-words", message, line_of(waiting))


def _language_faults(root: Element) -> Iterator[Fault]:
    firsts: dict[tuple[str | None, str | None], Element] = {}
    for block in root.iter("{*}TextBlock"):
        if block.find(".//{*}TextLine") is not None:
            given = block.get("language")
            firsts.setdefault((given, block.get("LANG") if given is None else None), block)
    stored: dict[str, str] = {}
    for (given, unread), block in firsts.items():
        line = line_of(block)
        if unread and unread.strip() and meant_by(unread) != ENGLISH:
            message = (
                "A block gives its language only in LANG, so Open ONI would take it for English."
            )
            yield Fault("oni.alto-lang", message, line, found=shorten(unread))
            continue
        given = ENGLISH if given is None else given
        if fault := _language_fault(given, line):
            yield fault
        elif (other := stored.setdefault((*found_by(given), ENGLISH)[0], given)) != given:
            message = (
                f"Open ONI stores “{shorten(other)}” and “{shorten(given)}” as one language, and "
                "then searches the text of only one of them. A block with no language is “eng”."
            )
            yield Fault("oni.alto-two-codes", message, line)


def _language_fault(given: str, line: int | None) -> Fault | None:
    if not given:
        message = "A block has an empty language, which Open ONI cannot index."
        return Fault("oni.alto-empty-language", message, line)
    found, meant, shown = found_by(given) or (ENGLISH,), meant_by(given), shorten(given)
    if len(found) > 1:
        outcome = f"cannot tell whether “{shown}” is {' or '.join(found[:2])}, and stops the load"
    elif found[0] != meant and given.strip():
        language = "English" if found[0] == ENGLISH else f"the language {found[0]}"
        outcome = f"does not know the language “{shown}”, and would store the text as {language}"
    else:
        return None
    fix = f"Write {meant} in its place." if meant else None
    return Fault("oni.alto-language", f"Open ONI {outcome}.", line, None, meant, shown, fix=fix)
