"""A batch's names, a title's years and a reel's figures, each against the rest of the batch."""

import datetime
import re
from collections.abc import Collection, Iterable, Iterator, Mapping

from ndnp.batch.agreement import real_date
from ndnp.batch.model import Listing, Record, Target
from ndnp.findings import FaultError
from ndnp.validation.collation.oddity import Oddity
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml

_NAME = re.compile(
    r"(?:batch_)?+(?P<awardee>[a-z0-9-]+)_(?P<keyword>.+?)(?:_(?P<version>v(?:er)?[0-9]*))?", re.I
)
_FIRST_AWARD = 2004


def name_oddities(target: Target, listing: Listing) -> Iterator[Oddity]:
    if words := next(_disagreements(target, listing), None):
        yield Oddity(listing.path, "names_differing", 1, words)
    year = listing.award_year
    latest = datetime.date.today().year + 1
    if year is not None and not (
        re.fullmatch("[0-9]{4}", year) and _FIRST_AWARD <= int(year) <= latest
    ):
        words = f"The awardYear is “{year}”, which is not a year from {_FIRST_AWARD} to {latest}."
        yield Oddity(listing.path, "award_years_wrong", 1, words)


def _disagreements(target: Target, listing: Listing) -> Iterator[str]:
    name = _NAME.fullmatch(listing.name or "")
    if name and listing.awardee and name["awardee"].lower() != listing.awardee.lower():
        yield f"The batch is named {listing.name}, but its awardee is {listing.awardee}."
    written = (target.root.parent if target.root.name == "data" else target.root).name
    folder = _NAME.fullmatch(written)
    # A working copy may lie in a folder of any name. Only one that is named as a batch must agree.
    if not (folder and (folder["version"] or written.startswith("batch_"))):
        return
    if name and any(name[part].lower() != folder[part].lower() for part in ("awardee", "keyword")):
        yield f"The batch is named {listing.name}, but its folder is {written}."
    elif folder["version"] and not re.fullmatch("ver[0-9]{2}", folder["version"]):
        yield f"The folder {written} should end in _ver and two figures, such as _ver01."
    elif name and name["version"] and folder["version"] not in (None, name["version"]):
        yield f"The batch is named {listing.name}, but its folder is {written}."


def years_published(marc: Iterable[bytes]) -> tuple[int, int] | None:
    """From field 008 of a bibliographic record, in which u stands for a figure that is unknown."""
    for data in marc:
        try:
            records = list(parse_xml(data).iter(f"{{{NS['marc']}}}record"))
        except FaultError:
            continue
        for record in records:
            fixed = record.findtext("marc:controlfield[@tag='008']", "", NS)
            is_serial = record.findtext("marc:leader", "", NS)[6:8] == "as"
            if is_serial and re.fullmatch("[0-9u]{8}", years := fixed[7:15]):
                return int(years[:4].replace("u", "0")), int(years[4:].replace("u", "9"))
    return None


def year_oddities(
    records: Collection[Record], years: Mapping[str, tuple[int, int]]
) -> Iterator[Oddity]:
    for record in records:
        date, span = real_date(record.date), years.get(record.lccn or "")
        if date and span and not span[0] <= date.year <= span[1]:
            words = (
                f"The issue is dated {date}, but its title's MARC record runs from {span[0]} to "
                f"{span[1]}."
            )
            yield Oddity(
                record.path, "years_outside_title", min(abs(date.year - y) for y in span), words
            )


def resolution_oddities(
    records: Collection[Record], scanned: Mapping[str, Collection[float]]
) -> Iterator[Oddity]:
    """`scanned` has the resolutions of the masters of each reel's pages."""
    for reel in (record for record in records if record.kind == "reel"):
        stated = re.match(r"[0-9]+(\.[0-9]+)?", reel.film.get("captureResolutionOriginal", [""])[0])
        if stated and (masters := scanned.get(reel.reel or "")):
            nearest = min(masters, key=lambda dpi: abs(dpi - float(stated[0])))
            words = (
                f"captureResolutionOriginal is {stated[0]}, but the reel's masters have "
                f"{nearest:g} dpi."
            )
            yield Oddity(
                reel.path, "resolution_off", round(100 * abs(float(stated[0]) / nearest - 1)), words
            )
