"""A master and the files beside it, as far as can be told without decoding an image."""

import struct
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ndnp import limits
from ndnp.batch.tree import Tree
from ndnp.files.source import Source, read_head
from ndnp.files.windows import reachable
from ndnp.findings import FaultError, Severity
from ndnp.formats import tiff
from ndnp.formats.sniff import NAMES, sniff
from ndnp.production.building.alto import unit_of
from ndnp.production.embedded import jp2, pdf
from ndnp.xmlkit.parse import parse_xml

#: The endings of each kind of file beside a master, the likeliest first.
_BESIDE = {"jp2": (".jp2",), "pdf": (".pdf",), "alto": (".alto.xml", "_alto.xml", ".xml", ".alto")}
#: Above this, Pillow refuses an image.
_MOST_PIXELS = 178_000_000
#: Some vendors pad a JP2's width to a multiple of 4.
_PADDING = 3
_TURNED, _SIDEWAYS = range(2, 9), range(5, 9)
#: By tag 262: gray in either direction, RGB, a palette, and YCbCr.
_GRAY, _COLOR = (0, 1), (2, 3, 6)


@dataclass(slots=True)
class Scan:
    master: Path
    #: By kind: "jp2", "pdf" or "alto".
    beside: dict[str, Path] = field(default_factory=dict)
    #: What `formats.tiff` says of the master; nothing if it cannot be used.
    properties: dict[str, Any] = field(default_factory=dict)
    #: Whether its pixels are stored as NDNP wants them, so that the file can be copied.
    is_plain: bool = False
    #: Whether it is in color or of 16 bits, so that its copy is made 8-bit grayscale.
    is_converted: bool = False
    #: The size and time of each file, by which a later run knows it.
    stamps: tuple[tuple[int, int], ...] = ()
    #: As sentences.
    mistakes: list[str] = field(default_factory=list)

    @property
    def is_turned(self) -> bool:
        """Whether tag 274 says that its pixels are stored turned or mirrored."""
        return self.properties["orientation"] in _TURNED

    @property
    def is_sideways(self) -> bool:
        return self.properties["orientation"] in _SIDEWAYS

    @property
    def size(self) -> tuple[int, int]:
        """When it is upright."""
        width, height = self.properties["width"], self.properties["height"]
        return (height, width) if self.is_sideways else (width, height)


class Folders:
    """Finds files by names in any letter case, as Windows would, listing each folder once."""

    def __init__(self) -> None:
        self._names: dict[Path, dict[str, list[str]]] = {}

    def scan(self, sheet: Path, written: str) -> Scan:
        path = sheet.parent
        for part in Path(written.replace("\\", "/")).parts:
            path = self._find(path, part) or path / part
        found = {
            kind: next(
                filter(None, (self._find(path.parent, path.stem + e) for e in endings)), None
            )
            for kind, endings in _BESIDE.items()
        }
        return Scan(path, {kind: file for kind, file in found.items() if file})

    def _find(self, folder: Path, name: str) -> Path | None:
        if folder not in self._names:
            self._names[folder] = {}
            for each in Tree(folder).entries(""):
                self._names[folder].setdefault(each.casefold(), []).append(each)
        alike = self._names[folder].get(name.casefold(), [])
        return folder / (name if name in alike else alike[0]) if alike else None


def survey(scan: Scan, grayscale: bool) -> Scan:
    """The task that looks into a scan's files."""
    checks = {"jp2": _check_jp2, "pdf": pdf.packets, "alto": _check_alto}
    try:
        with Source.open(scan.master) as source:
            _read_master(scan, source, grayscale)
    except FaultError as error:
        scan.mistakes.append(f"{scan.master}: {error}")
    if scan.mistakes:
        scan.properties = {}
        return scan
    for kind, path in list(scan.beside.items()):
        # A scanner may leave XML of its own beside each image.
        if kind == "alto" and _is_other_xml(path):
            del scan.beside[kind]
            continue
        if scan.is_turned:
            scan.mistakes.append(
                f"{scan.master} is stored turned or mirrored (tag 274), so it is not clear which "
                f"way up {path.name} is. Save the master upright, or move that file away from it."
            )
            continue
        try:
            with Source.open(path) as source:
                size = checks[kind](source)
        except FaultError as error:
            scan.mistakes.append(f"{path}: {error} Mend it, or move it away from the master.")
            continue
        if isinstance(size, tuple) and not _fits(size, scan.size):
            sizes = (" x ".join(map(str, each)) for each in (size, scan.size))
            scan.mistakes.append(
                f"{path} is {next(sizes)} pixels, but its master is {next(sizes)}."
            )
    found = (reachable(path).stat() for path in (scan.master, *scan.beside.values()))
    scan.stamps = tuple((each.st_size, each.st_mtime_ns) for each in found)
    return scan


def _read_master(scan: Scan, source: Source, grayscale: bool) -> None:
    if (kind := sniff(source.head(2048))) != "tiff":
        what = f"is {NAMES[kind]}, not a TIFF" if kind else "is not a TIFF"
        scan.mistakes.append(f"{scan.master} {what}.")
        return
    found = tiff.examine(source)
    errors = [fault for fault in found.faults if fault.severity is Severity.ERROR]
    if not found.well_formed:
        scan.mistakes.append(f"{scan.master} is damaged: {(errors or found.faults)[0].message}")
        return
    scan.properties = tags = found.properties
    stored = tags["compression"], tags["fill_order"], tags["main_image"]
    bits = tags["bits_per_sample"]
    depths = set(bits) if isinstance(bits, list) else {bits}
    is_gray = tags["photometric"] in _GRAY and tags["samples_per_pixel"] == 1
    scan.is_converted = not (is_gray and depths == {8})
    scan.is_plain = stored == (1, 1, 1) and not (errors or scan.is_converted or scan.is_turned)
    # Black and white has lost its grays for good.
    has_grays = depths in ({8}, {16}) and tags["photometric"] in (*_GRAY, *_COLOR)
    if scan.is_converted and not (has_grays and tags["sample_format"] in (1, [1])):
        cause = "is not 8-bit grayscale, as NDNP requires. Convert it, or scan it again"
    elif scan.is_converted and not grayscale:
        cause = "is not 8-bit grayscale, as NDNP requires. Add --grayscale to convert its copy"
    elif tags["pages"] > 1:
        cause = f"holds {tags['pages']} pages. Save each as a file of its own"
    elif tags["orientation"] not in (None, 1, *_TURNED):
        cause = "does not say plainly which way is up (tag 274). Save it upright"
    elif tags["width"] * tags["height"] > _MOST_PIXELS:
        cause = f"has more than {_MOST_PIXELS // limits.MB} megapixels"
    else:
        return
    scan.mistakes.append(f"{scan.master} {cause}.")


def _check_jp2(source: Source) -> tuple[int, int]:
    header = next((box for box in list(jp2.boxes(source)) if box.kind == b"jp2h"), None)
    sides = source.read_at(header.content + 8, 8) if header else b""
    height, width = struct.unpack(">II", sides.ljust(8, b"\0"))
    return width, height


def _fits(size: tuple[int, int], master: tuple[int, int]) -> bool:
    return size[1] == master[1] and 0 <= size[0] - master[0] <= _PADDING * (size[0] % 4 == 0)


def _check_alto(source: Source) -> None:
    unit_of(parse_xml(source.read_all(limits.XML_BYTES)))


def _is_other_xml(path: Path) -> bool:
    head = read_head(path, 4096).replace(b"\0", b"")
    return b"<" in head and b"alto" not in head.lower()
