"""The reel, issue and page that a report's path belongs to, as a vendor looks them up."""

import posixpath
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

from ndnp.batch import names
from ndnp.batch.model import Record
from ndnp.batch.read import load_record
from ndnp.findings import FaultError, Report
from ndnp.review.identity import looked_at, reel_of

#: Findings come in the order of their paths, so few folders are wanted at a time.
_KEPT_FOLDERS = 8


@dataclass(frozen=True, slots=True)
class Place:
    """What does not apply, or is not known, is empty."""

    lccn: str = ""
    date: str = ""
    edition: str = ""
    reel: str = ""
    #: The page's sequence number in its issue, or a target's place among those of its reel.
    page: str = ""


def place_of(record: Record, number: int = 0) -> Place:
    """Of a page or, by 0, of the whole."""
    page = record.pages[number - 1] if number else None
    reel = (page and page.reel) or reel_of(record)
    sequence = str((page.sequence if page and record.kind == "issue" else 0) or number or "")
    return Place(record.lccn or "", record.date or "", record.edition or "", reel, sequence)


class Places:
    """Each METS is read when a path in its folder is asked about."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._in_folder = lru_cache(_KEPT_FOLDERS)(self._read)

    @cached_property
    def _objects(self) -> dict[str, list[str]]:
        """The issues and reels in each folder."""
        found = defaultdict(list)
        for each in self._report.objects:
            if each.kind in ("issue", "reel"):
                found[posixpath.dirname(each.path)].append(each.path)
        return dict(found)

    def of(self, path: str) -> Place:
        if self._report.command == "inspect":
            return Place()
        folder, named = posixpath.dirname(path), self._named(path)
        # A finding may be on an issue's folder itself.
        records, places = self._in_folder(path if path in self._objects else folder)
        place = places.get(names.original_name(path).casefold())
        if (
            place is None
            and len(records) == 1
            and not names.is_batch_file(posixpath.basename(path))
        ):
            place = place_of(records[0])
        place = place or named
        return replace(place, lccn=place.lccn or named.lccn, reel=place.reel or named.reel)

    def front_page(self, mets: str) -> list[str]:
        """The report's paths for the files of an issue's front page."""
        folder, name = posixpath.split(names.original_name(mets))
        own = (r for r in self._in_folder(folder)[0] if names.original_name(r.path) == name)
        page = next((looked_at(record, 0) for record in own), None)
        return [_beside(folder, link.path) for link in (page.files if page else ()) if link.path]

    def _read(self, folder: str) -> tuple[list[Record], dict[str, Place]]:
        records, places = {}, {}
        for path in self._objects.get(folder, ()):
            with suppress(FaultError):
                if file := self._report.locate(path):
                    record = records[names.original_name(path)] = load_record(
                        file.parent, file.name
                    )
                    places[names.original_name(path).casefold()] = place_of(record)
                    for number, page in enumerate(record.pages, start=1):
                        files = (_beside(folder, link.path) for link in page.files if link.path)
                        places |= dict.fromkeys(map(str.casefold, files), place_of(record, number))
        return list(records.values()), places

    def _named(self, path: str) -> Place:
        """What the folders' names say, which is all there is to go by for a broken METS."""
        parts = ("", "", *((self._report.base or Path()) / path).parts[-4:])
        for at in range(len(parts) - 1, 1, -1):
            is_issue = names.ISSUE.fullmatch(parts[at])
            lccn = parts[at - 2] if is_issue else parts[at - 1]
            if names.LCCN.fullmatch(lccn) and is_issue:
                reel = parts[at - 1] if names.REEL.fullmatch(parts[at - 1]) else ""
                return Place(lccn, "-".join(is_issue.groups()[:3]), is_issue[4].lstrip("0"), reel)
            if names.LCCN.fullmatch(lccn) and names.REEL.fullmatch(parts[at]):
                return Place(lccn, reel=parts[at])
        return Place()


def _beside(folder: str, path: str) -> str:
    return posixpath.normpath(posixpath.join(folder, path))
