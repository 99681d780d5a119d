"""A list of titles, in MARCXML or a sheet: each LCCN, and when that paper was published."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.source import read_file, read_head
from ndnp.findings import FaultError
from ndnp.sheets import values
from ndnp.sheets.columns import TITLES
from ndnp.sheets.read import read_sheet, refuse_mistakes
from ndnp.xmlkit.parse import parse_xml

_YEARS = re.compile(
    r"(?i)([0-9u?]{4})(?: ?(?:[-\u2013\u2014]|to) ?([0-9u?]{4}|current|present)?)?\.?"
)


@dataclass(frozen=True, slots=True)
class Run:
    """Each end is a year, month or day, with u for a digit that is not known; or is empty."""

    start: str
    end: str

    def holds(self, date: str) -> bool:
        first, last = self.start.replace("u", "0"), self.end.replace("u", "9")
        return first <= date and date[: len(last)] <= last

    def __str__(self) -> str:
        start, end = (
            "" if text in ("uuuu", "9999") else text.replace("u", "?")
            for text in (self.start, self.end)
        )
        return " ".join(filter(None, (start and f"from {start}", end and f"until {end}")))


def read_titles(path: Path, notes: list[str]) -> dict[str, list[Run]]:
    head = read_head(path, 400).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if re.match(rb"[0-9]{5}[acdnp][a-z]{2}", head):
        raise NdnpError(f"{path}: This is binary MARC. Export the records as MARCXML.")
    titles: dict[str, list[Run]] = {}
    for lccn, run in _from_marc(path) if head.startswith(b"<") else _from_sheet(path, notes):
        titles.setdefault(lccn, []).append(run)
    if not titles:
        raise NdnpError(f"{path}: It holds no title with an LCCN.")
    return titles


def _from_marc(path: Path) -> list[tuple[str, Run]]:
    try:
        root = parse_xml(read_file(path, limits.XML_BYTES))
    except FaultError as error:
        place = f", line {error.fault.line}" if error.fault.line else ""
        raise NdnpError(f"{path}{place}: {error}") from error
    titles = []
    for record in root.iter("{*}record"):
        # A record of holdings has other facts where a title has its years.
        if (record.findtext("{*}leader") or "")[6:7] in tuple("uvxy"):
            continue
        fixed = record.findtext("{*}controlfield[@tag='008']") or ""
        years = (fixed[7:11], fixed[11:15])
        run = Run(*(year if re.fullmatch("[0-9u]{4}", year) else "" for year in years))
        for number in record.iterfind("{*}datafield[@tag='010']/{*}subfield[@code='a']"):
            with suppress(ValueError):
                titles.append((values.lccn(number.text or ""), run))
    return titles


def _from_sheet(path: Path, notes: list[str]) -> list[tuple[str, Run]]:
    sheet, titles = read_sheet(path, TITLES, ["lccn"]), []
    for row in sheet.rows:
        run = Run(row["start"], row["end"])
        if years := _YEARS.fullmatch(row["years"].lower().replace("?", "u")):
            last = years[2] or ("" if years.end(1) < len(years[0].rstrip(".")) else years[1])
            run = Run(run.start or years[1], run.end or (last if len(last) == 4 else ""))
        elif row["years"]:
            sheet.mistake(row, f"The years “{row['years']}” must be written as in 1890-1922.")
        if run.start and not run.holds(run.start.replace("u", "0")):
            sheet.mistake(row, f"The title ends in {run.end}, before it starts in {run.start}.")
        if sheet.require(row, "lccn"):
            titles.append((row["lccn"], run))
    refuse_mistakes(sheet)
    if sheet.columns == {"lccn"}:
        notes.append(f"{path.name} has no column start, end or years, so no date was compared.")
    notes += sheet.notes
    return titles
