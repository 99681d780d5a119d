"""Reading XML that has a DOCTYPE, with its DTD as far as that is at hand."""

from dataclasses import dataclass, field
from html.entities import name2codepoint
from urllib.parse import quote

from lxml import etree

from ndnp import limits
from ndnp.findings import Fault, FaultError
from ndnp.formats.shelf import BESIDE, CHOSEN, Shelf
from ndnp.xmlkit.encoding import Text
from ndnp.xmlkit.syntax import Complaint, explain, shorten

#: The parser is told that the files of each place lie here, and so says where a path leads.
_HOMES = {place: f"ndnp://{place}/folder/" for place in (BESIDE, CHOSEN)}
#: These stand in for the DTD of XHTML, which few archives keep.
_XHTML_ENTITIES = "".join(
    f'<!ENTITY {name} "&#{code};">' for name, code in name2codepoint.items() if code > 127
).encode()
_UNDECLARED = ("WAR_UNDECLARED_ENTITY", "ERR_INVALID_URI", "ERR_URI_FRAGMENT")
#: libxml2 lets entities grow a text to this many times its size, and no tag is smaller than 4.
_MOST_EXPANDED = limits.XML_NODES * 4 // 10


@dataclass(slots=True)
class Reading:
    root: etree._Element
    #: The files that the DOCTYPE names, but that are not at hand.
    absent: list[str] = field(default_factory=list)
    validated: bool = False
    encoding: str = "UTF-8"
    faults: list[Fault] = field(default_factory=list)


class _Resolver(etree.Resolver):
    """Answers every request, so that libxml2 never opens anything itself."""

    def __init__(self, shelf: Shelf) -> None:
        super().__init__()
        self._shelf = shelf
        self.absent: list[str] = []
        self.loaded = 0

    def resolve(self, url: str | None, public_id: str | None, context: object) -> object:  # type: ignore[override]
        location = url or ""
        place = next((each for each, home in _HOMES.items() if location.startswith(home)), BESIDE)
        location = location.removeprefix(_HOMES[place])
        held = next(self._shelf.named(location, place), None)
        if held and self.loaded + len(held.data) <= limits.DTD_BYTES:
            self.loaded += len(held.data)
            base = _HOMES[held.place] + quote(held.path, errors="replace")
            return self.resolve_string(held.data or b" ", context, base_url=base)
        self.absent.append(
            location.rpartition("/")[2] if location.startswith("ndnp:") else location
        )
        is_xhtml = (public_id or "").startswith("-//W3C//DTD XHTML") and len(self.absent) == 1
        return self.resolve_string(_XHTML_ENTITIES if is_xhtml else b" ", context)


def read_with_dtd(text: Text, shelf: Shelf) -> Reading:
    """Raises `FaultError` for XML that is not well-formed."""
    resolver = _Resolver(shelf)
    parser = _parser(resolver, expand=False)
    root, error = _parse(text, parser)
    complaints = [each for each in parser.error_log if _is_grave(each)]
    resolver.absent += [each.message for each in complaints if "URI" in each.type_name]
    # An entity may be declared in the part that is not at hand.
    tolerated = _UNDECLARED if resolver.absent else ()
    first = next((each for each in complaints if each.type_name not in tolerated), None)
    if first or root is None:
        raise FaultError(_explain(first, error, text))
    reading = Reading(root, resolver.absent)
    if resolver.absent:
        return reading
    info = root.getroottree().docinfo
    # A DOCTYPE that only declares entities does not claim to describe the document.
    reading.validated = any(any(True for _ in dtd.iterelements()) for dtd in _dtds(info))
    has_entities = next(root.iter(etree.Entity), None) is not None
    expand = has_entities and len(text.data) + resolver.loaded <= _MOST_EXPANDED
    if reading.validated or expand:
        # One tree at a time.
        reading.root = root = etree.Element("none")
        del info
        resolver = _Resolver(shelf)
        _validate(text, _parser(resolver, expand, reading.validated), reading)
        if resolver.absent:
            # Part of the document itself is missing, which may be the part that the DTD asks for.
            return Reading(reading.root, resolver.absent)
    return reading


def _dtds(info: etree.DocInfo) -> list[etree.DTD]:
    return [dtd for dtd in (info.internalDTD, info.externalDTD) if dtd is not None]


def _validate(text: Text, parser: etree.XMLParser, reading: Reading) -> None:
    root, error = _parse(text, parser)
    for entry in parser.error_log.filter_from_errors():
        if entry.domain != etree.ErrorDomains.VALID or root is None:
            raise FaultError(_explain(entry, error, text))
        said = shorten(" ".join(entry.message.split()), 200)
        fault = Fault("xml.dtd", f"The file does not follow its DTD: {said}.", entry.line or None)
        reading.faults += [fault] if len(reading.faults) < limits.REPEATS else []
    if root is None:
        raise FaultError(_explain(None, error, text))
    reading.root = root


def _parser(resolver: _Resolver, expand: bool, validate: bool = False) -> etree.XMLParser:
    parser = etree.XMLParser(
        encoding="utf-8",
        load_dtd=True,
        dtd_validation=validate,
        resolve_entities=expand,
        no_network=True,
        # The log decides, as some complaints are only for want of the DTD.
        recover=True,
    )
    parser.resolvers.add(resolver)
    return parser


def _parse(text: Text, parser: etree.XMLParser) -> tuple[etree._Element | None, str]:
    try:
        return etree.fromstring(text.data, parser, base_url=f"{_HOMES[BESIDE]}document"), ""
    except etree.XMLSyntaxError as error:
        return None, str(error)


def _is_grave(entry: etree._LogEntry) -> bool:
    if entry.domain == etree.ErrorDomains.VALID:
        return False
    return entry.level >= etree.ErrorLevels.ERROR or entry.type_name in _UNDECLARED


def _explain(entry: etree._LogEntry | None, error: str, text: Text) -> Fault:
    if entry is None:
        return explain(Complaint("", error, 1, text.data))
    if "amplification" in entry.message:
        return Fault("xml.too-complex", "The file's entities expand to many times its size.")
    if entry.filename.startswith("ndnp:") and not entry.filename.endswith("/folder/document"):
        name = entry.filename.rpartition("/")[2]
        message = f"Line {entry.line} of {name}, which the DOCTYPE names, cannot be read."
        return Fault("xml.doctype", message)
    if entry.type_name.endswith("UNDECLARED_ENTITY"):
        message = f"An entity is used but not declared: {shorten(entry.message.strip())}."
        return Fault("xml.unknown-entity", message, entry.line)
    return explain(Complaint(entry.type_name, entry.message, entry.line, text.data))
