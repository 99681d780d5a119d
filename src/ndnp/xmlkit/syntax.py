"""Turns libxml2's first complaint about a file into a fault that names the cause."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from html.entities import html5

from ndnp import limits
from ndnp.findings import Fault
from ndnp.xmlkit.encoding import undecodable

_CONTROL = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|\xef\xbf[\xbe\xbf]")
_ROOT = re.compile(rb"<([A-Za-z_][^\s/<>]{0,200})")
_UNFINISHED = {"ERR_TAG_NOT_FINISHED", "ERR_COMMENT_NOT_FINISHED", "ERR_CDATA_NOT_FINISHED"}
_PLAINLY = {
    "ERR_LT_IN_ATTRIBUTE": 'an attribute\'s value holds "<", or lacks its closing quotation mark',
    "ERR_ATTRIBUTE_NOT_STARTED": "an attribute's value is not in quotation marks",
    "ERR_SPACE_REQUIRED": "a space is missing in a tag, or a value holds a quotation mark",
    "ERR_NAME_REQUIRED": 'a name is missing in a tag, or "<" is not written as "&lt;"',
}


@dataclass(frozen=True, slots=True)
class Complaint:
    """What libxml2 said, and of which text."""

    kind: str
    message: str
    line: int
    data: bytes


def explain(complaint: Complaint) -> Fault:
    for cause in _CAUSES:
        if fault := cause(complaint):
            return fault
    reason = _PLAINLY.get(complaint.kind) or shorten(complaint.message.strip().rstrip("."), 200)
    return Fault("xml.malformed", f"The file is not well-formed XML: {reason}.", complaint.line)


def shorten(value: str, most: int = 60) -> str:
    return value if len(value) <= most else value[:most] + "…"


def _bad_start(complaint: Complaint) -> Fault | None:
    data = complaint.data
    start = data.find(b"<?xml ", 0, 1024)
    if start > 0 and not _CONTROL.search(data, 0, start) and not _ROOT.search(data, 0, start):
        before = data[:start].decode(errors="replace").strip()
        what = f'"{shorten(before)}"' if before else "white space"
        message = f"The XML declaration must open the file, but {what} comes before it."
        return Fault("xml.text-before-declaration", message, 1, expected="<?xml", found=what)
    if data.lstrip().startswith(b"<"):
        return None
    first = data.lstrip()[:20]
    if not first:
        found = "it is empty"
    elif _CONTROL.search(first) or not first.isascii():
        found = f"it begins with the bytes {first[:8].hex(' ').upper()}"
    else:
        found = f'it begins with "{first.decode().splitlines()[0]}"'
    return Fault("xml.not-xml", f"The file is not XML: {found}.", expected="XML")


def _truncated(complaint: Complaint) -> Fault | None:
    data = complaint.data
    root = _ROOT.search(data)
    if complaint.kind == "ERR_DOCUMENT_END" or (root and _is_closed(root[1], data)):
        return None
    if root and complaint.kind not in _UNFINISHED and data.rstrip().endswith(b">"):
        return None
    message = "The file ends before the XML does; it has been cut short."
    return Fault("xml.truncated", message, data.rstrip().count(b"\n") + 1)


def _is_closed(name: bytes, data: bytes) -> bool:
    return re.search(rb"</%s\s*>" % re.escape(name), data) is not None


def _wrong_encoding(complaint: Complaint) -> Fault | None:
    return undecodable(complaint.data)


def _control_character(complaint: Complaint) -> Fault | None:
    if complaint.kind not in {"ERR_INVALID_CHAR", "ERR_CDATA_NOT_FINISHED"}:
        return None
    if written := re.search(r"xmlChar value (\d+)", complaint.message):
        code = int(written[1])
    elif raw := _CONTROL.search(complaint.data):
        code = ord(raw[0].decode())
    else:
        return None
    found = f"U+{code:04X}"
    what = "control character" if code < 32 else "code"
    message = f"The file holds the {what} {found}, which XML does not allow."
    return Fault("xml.control-character", message, complaint.line, found=found)


def _ampersand(complaint: Complaint) -> Fault | None:
    if "EntityRef" not in complaint.message and not complaint.kind.endswith("_CHARREF"):
        return None
    message = 'The file has a bare "&", which XML requires to be written "&amp;".'
    return Fault("xml.bare-ampersand", message, complaint.line, expected="&amp;", found="&")


def _entity(complaint: Complaint) -> Fault | None:
    name = re.match(r"Entity '(.*)' not defined", complaint.message)
    if not name:
        return None
    found = f"&{shorten(name[1])};"
    if complaint.kind == "WAR_UNDECLARED_ENTITY":
        message = f'The entity "{found}" needs a DTD outside the file, which is never read.'
        return Fault("xml.doctype", message, complaint.line, found=found)
    expected = "".join(f"&#{ord(letter)};" for letter in html5.get(f"{name[1]};", "")) or None
    message = (
        f'"{found}" is an entity of HTML, which XML does not know; write "{expected}".'
        if expected
        else f'"{found}" is not an entity that XML knows.'
    )
    return Fault("xml.unknown-entity", message, complaint.line, expected=expected, found=found)


def _mismatch(complaint: Complaint) -> Fault | None:
    tags = re.search(r"tag mismatch: (\S+) line (\d+) and (\S+)", complaint.message)
    if not tags:
        return None
    opened, found = shorten(tags[1]), f"</{shorten(tags[3])}>"
    message = f"<{opened}>, opened on line {tags[2]}, is still open at the end tag {found}."
    expected = f"</{opened}>"
    return Fault("xml.mismatched-tag", message, complaint.line, expected=expected, found=found)


def _prefix(complaint: Complaint) -> Fault | None:
    used = re.match(r"Namespace prefix (\S+) .*is not defined", complaint.message)
    if not used:
        return None
    prefix = shorten(used[1])
    message = f'The prefix "{prefix}" is used, but no xmlns:{prefix} attribute declares it.'
    return Fault("xml.undeclared-prefix", message, complaint.line, found=prefix)


def _trailing(complaint: Complaint) -> Fault | None:
    if complaint.kind != "ERR_DOCUMENT_END":
        return None
    message = "The file goes on after the end tag of its root element."
    return Fault("xml.trailing-content", message, complaint.line)


def _beyond_limits(complaint: Complaint) -> Fault | None:
    if "Excessive depth" in complaint.message:
        message = f"Elements are nested more than {limits.XML_DEPTH} deep."
    elif re.search("XML_PARSE_HUGE|too long|huge", complaint.message):
        message = "A single name or value is too long to be read."
    else:
        return None
    return Fault("xml.too-complex", message, complaint.line)


#: In order: an earlier cause also produces the symptoms of later ones.
_CAUSES: tuple[Callable[[Complaint], Fault | None], ...] = (
    _bad_start,
    _beyond_limits,
    _truncated,
    _wrong_encoding,
    _control_character,
    _ampersand,
    _entity,
    _mismatch,
    _prefix,
    _trailing,
)
