"""The loader's faults of one batch file or issue, whether it is a source or a signed copy."""

from collections.abc import Iterator

from lxml import etree

from ndnp.batch.model import Record
from ndnp.findings import Fault
from ndnp.profile.judge import Judge
from ndnp.validation.open_oni.files import path_faults
from ndnp.validation.open_oni.issue import LENGTH_RULES, issue_faults
from ndnp.xmlkit.names import tag
from ndnp.xmlkit.parse import line_of

_LONGEST_PATH = 250
_LONGEST_REEL = 50


def with_loader_faults(
    faults: list[Fault], root: etree._Element, record: Record | None, judge: Judge
) -> list[Fault]:
    """`record` is None for a batch file."""
    faults = [fault for fault in faults if not LENGTH_RULES.fullmatch(fault.rule)]
    if record is None:
        faults += _batch_file_faults(root)
    elif record.kind == "issue":
        faults += (*issue_faults(root, judge), *_long_paths(record))
    return faults


def _batch_file_faults(root: etree._Element) -> Iterator[Fault]:
    for entry in root.iterdescendants(etree.Element):
        line, is_read = line_of(entry), entry.getparent() is root
        if is_read and entry.tag == tag("ndnp:issue"):
            yield from path_faults(entry.text or "", line)
        elif is_read and entry.tag == tag("ndnp:reel"):
            number = entry.get("reelNumber")
            if number is None or len(number.strip()) > _LONGEST_REEL:
                flaw = "no reelNumber" if number is None else "a reelNumber that is too long"
                yield Fault("oni.reel-number", f"A reel has {flaw}, which stops the load.", line)
        elif str(entry.tag).rpartition("}")[2].lower() == "issue" or "issueDate" in entry.attrib:
            message = "Open ONI passes over this entry, and would not load its issue."
            yield Fault("oni.entry", message, line)


def _long_paths(record: Record) -> Iterator[Fault]:
    for link in (link for page in record.pages for link in page.files if link.use):
        if (length := len(link.path or "")) > _LONGEST_PATH:
            message, most = f"A path is {length} characters long.", f"at most {_LONGEST_PATH}"
            yield Fault("oni.path-length", message, link.line, None, most, str(length))
