"""The tags of a master's copy: those that follow from the sheet, and the facts of its scanning."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from ndnp.catalogue import describe
from ndnp.production.building.scans import Scan
from ndnp.production.writers.tiff import Value
from ndnp.sheets.read import Row

#: For each fact: its tag, the property that reads it, and what it is in a sentence.
_FACTS = {
    "scanner_make": (271, "make", "the scanner's make"),
    "scanner_model": (272, "model", "the scanner's model"),
    "scanner_software": (305, "software", "the scanning software"),
    "scan_date": (306, "date_time", "the date of scanning"),
    "producer": (315, "artist", "who scanned it"),
}
_MODEL, _DATE, _ORIENTATION, _UNIT, _RESOLUTIONS = 272, 306, 274, 296, (282, 283)
_INCHES, _PER_INCH = 2, {2: 1.0, 3: 2.54}
#: A resolution this near a whole number has only been rounded, on its way through centimeters.
_ROUNDING = 0.2


@dataclass(slots=True)
class Scanning:
    tags: dict[int, Value | None] = field(default_factory=dict)
    dpi: tuple[float, float] = (0, 0)
    #: The facts that nothing gives: each column, and what it is in a sentence.
    lacking: dict[str, str] = field(default_factory=dict)
    mistake: str | None = None


def scanning_of(scan: Scan, row: Row, options: Mapping[str, str]) -> Scanning:
    """A fact is taken from the row; else from the master's own tag; else from the options."""
    found, result = scan.properties, Scanning({_ORIENTATION: 1})
    for column, (tag, name, what) in _FACTS.items():
        if value := row[column] or found[name] or options.get(column):
            result.tags[tag] = (
                value[:19].replace("-", ":").replace("T", " ") if tag == _DATE else value
            )
        else:
            result.lacking[column] = what
    model = str(result.tags.get(_MODEL, ""))
    if not re.search(describe("tiff.serial-number")["matches"], model):
        if serial := row["scanner_serial"] or options.get("scanner_serial"):
            result.tags[_MODEL] = f"{model}, SN#{re.sub('(?i)^s/?n[ #:]+', '', serial)}"
        else:
            result.lacking["scanner_serial"] = "the scanner's serial number"
    _resolution(scan, row["resolution"], options.get("resolution"), result)
    return result


def _resolution(scan: Scan, stated: str, default: str | None, result: Scanning) -> None:
    found, rule = scan.properties, describe("tiff.resolution")
    factor = _PER_INCH.get(found["resolution_unit"], 0)
    sides = [(found[f"{side}_resolution"] or 0) * factor for side in "xy"]
    sides = sides[::-1] if scan.is_sideways else sides
    if stated or min(sides) <= 1:
        sides = [int(stated or default or 0)] * 2
    x, y = (
        round(side) if abs(side - round(side)) < _ROUNDING else round(side, 2) for side in sides
    )
    if not x:
        result.lacking["resolution"] = "its resolution"
    elif not all(rule["min"] <= side <= rule["max"] for side in (x, y)):
        result.mistake = (
            f"{scan.master} is of {min(x, y) if min(x, y) < rule['min'] else max(x, y):g} dpi; "
            "NDNP "
            f"requires {rule['min']} to {rule['max']}. Scan it again; or, if only its tag is "
            "wrong, give the true value in a column named resolution."
        )
    result.dpi = x, y
    result.tags |= {
        tag: Fraction(str(side)) for tag, side in zip(_RESOLUTIONS, (x, y), strict=True)
    }
    result.tags[_UNIT] = _INCHES
