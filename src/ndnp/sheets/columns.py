"""The columns that each kind of sheet may have, and what people call them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from ndnp.sheets import values

Reader = Callable[[str], str] | Literal["date", "dates", "moment", "year or date"]


@dataclass(frozen=True, slots=True)
class Column:
    read: Reader = values.text
    #: Its other headings, with commas between them.
    also: str = ""


Columns = Mapping[str, Column]

_FILE = Column(also="file name, master, master file, tiff, tif, image, image file, path")
_LCCN = Column(values.lccn, "lc control number, library of congress control number, title lccn")
_REEL = Column(values.reel, "reel number, reel no, reel id, barcode, reel barcode, lc reel number")
_PRESENCE = "note about reproduction, present indicator"
_FRAME = Column(values.ordinal, "reel sequence number, reel seq, frame, frame number, frame no")

#: Facts of the scanning, which `build` needs where a master's tags lack them.
SCANNING: Columns = {
    "scanner_make": Column(also="make, scanner manufacturer"),
    "scanner_model": Column(values.label, "model"),
    "scanner_serial": Column(values.label, "scanner serial number, serial number, serial"),
    "scanner_software": Column(also="software, scanning software"),
    "scan_date": Column("moment", "date scanned, scanned on"),
    "producer": Column(also="image producer, scanned by"),
    "resolution": Column(values.ordinal, "dpi"),
}

#: What a library's own list of its film may have.
COLLATION: Columns = {
    "file": _FILE,
    "lccn": _LCCN,
    "title": Column(also="newspaper, newspaper title, paper"),
    "date": Column("date", "issue date, date issued, date of issue, publication date, pub date"),
    "year": Column(values.label),
    "month": Column(values.label),
    "day": Column(values.label),
    "edition": Column(values.ordinal, "ed, edition number, edition no, edition order"),
    "volume": Column(values.label, "vol, volume number, volume no, vol no"),
    "number": Column(values.label, "no, num, issue, issue number, issue no"),
    "page": Column(values.label, "page number, page no, page label, printed page"),
    "section": Column(values.label, "section label"),
    "form": Column(values.form, "original form"),
    "reel": _REEL,
    "reel_sequence": _FRAME,
    "presence": Column(values.rough_presence, _PRESENCE),
    "sequence": Column(values.ordinal, "seq, page sequence, page sequence number"),
    "pages": Column(
        values.page_count,
        "page count, number of pages, no of pages, # of pages, # pages, total pages, pp, "
        "pages filmed, pages on film, pages per issue, num pages, pgs",
    ),
}

PAGES: Columns = {
    **COLLATION,
    "presence": Column(values.presence, _PRESENCE),
    "place": Column(also="place of publication"),
    "edition_label": Column(also="edition caption, edition name"),
    "questionable_date": Column("dates", "misprinted date, date as labeled, questionable dates"),
    "mets": Column(),
    "batch": Column(also="batch name"),
    **SCANNING,
}

DELIVERED: Columns = {
    name: COLLATION.get(name) or PAGES[name]
    for name in ("lccn", "date", "year", "month", "day", "edition", "presence", "batch")
}

TITLES: Columns = {
    "lccn": _LCCN,
    "start": Column(
        "year or date",
        "start date, start year, first, first issue, first year, "
        "first date, from, begin, began, begin year, begin date, first issue date, date from, "
        "from date, year from, from year, year started, started, date start, date 1",
    ),
    "end": Column(
        "year or date",
        "end date, end year, last, last issue, last year, last date, to, until, ended, ceased, "
        "last issue date, date to, to date, year to, to year, year ended, date end, date 2",
    ),
    "years": Column(also="dates, run, date range, dates of publication, years published"),
}

#: The elements of a reel's technical metadata, in their order. Each is a column of that name.
FILM: Columns = {
    "titles": Column(),
    "startDate": Column("date", "start"),
    "endDate": Column("date", "end"),
    "position": Column(str.lower),
    "reductionRatio": Column(values.label, "ratio, reduction"),
    "captureResolutionOriginal": Column(values.ordinal),
    "captureResolutionFilm": Column(values.ordinal),
    "guideToContentsPresentFlag": Column(values.flag, "guide to contents present"),
    "guideToContentsString": Column(also="guide to contents"),
    "dateMicrofilmCreated": Column("year or date", "date filmed"),
    "looseLeavesFlag": Column(values.flag, "loose leaves"),
    "boundVolumeFlag": Column(values.flag, "bound volume"),
    "comments": Column(),
    "dimensions": Column(),
    "pagesPerIssue": Column(values.label),
    "numberOfResolutionTargets": Column(values.whole),
    **{
        name.format(film): Column()
        for film in ("Master", "DuplicateNegative")
        for name in (
            "resolutionOf{}",
            "resolutionComment{}",
            "densityReading{}",
            "averageDensity{}",
            "dmin{}",
        )
    },
}

REELS: Columns = {
    "reel": _REEL,
    "file": _FILE,
    "target": Column(values.target, "kind, type, target type"),
    "target_title": Column(values.target, "title"),
    "reel_sequence": _FRAME,
    **FILM,
    **SCANNING,
}
