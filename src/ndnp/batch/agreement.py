"""Rules that no single file can break: the batch file, its records and their pages must agree."""

import datetime
import posixpath
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from ndnp.batch.model import Entry, Listing, Record
from ndnp.batch.names import LCCN, original_name
from ndnp.batch.read import whole_number
from ndnp.findings import Fault

Faults = Iterator[tuple[str, Fault]]
IssueKey = tuple[str, str, int]

_EXTENSIONS = {"master": ".tif", "service": ".jp2", "derivative": ".pdf", "ocr": ".xml"}


def real_date(text: str | None) -> datetime.date | None:
    try:
        date = datetime.date.fromisoformat(text or "")
    except ValueError:
        return None
    return date if date.isoformat() == text else None


def normalised_lccn(text: str | None) -> str | None:
    return text if LCCN.fullmatch(text or "") else None


def issue_key(item: Entry | Record) -> IssueKey | None:
    edition = whole_number(item.edition)
    if item.kind == "issue" and item.lccn and item.date and edition:
        return item.lccn, item.date, edition
    return None


def describe_issue(key: IssueKey) -> str:
    return "{} of {}, edition {}".format(*key)


def disagreements(listing: Listing, records: Mapping[str, Record]) -> Faults:
    """`records` holds each METS that could be read, by its path."""
    if not listing.entries:
        yield listing.path, Fault("batch.empty", "The batch file lists nothing.")
    listed: dict[str, Entry] = {}
    for entry in listing.entries:
        path = entry.link.path
        if path and (first := listed.setdefault(path, entry)) is not entry:
            message = f"“{path}” is listed already, on line {first.link.line}."
            yield listing.path, Fault("batch.listed-twice", message, entry.link.line, found=path)
            continue
        record = records.get(path or "")
        faults = list(_entry_values(entry)) or list(entry_against_record(entry, record))
        yield from ((listing.path, fault) for fault in faults)
        if record and not faults:
            yield from _layout(entry, record)
    ordered = [(entry, records[path]) for path, entry in listed.items() if path in records]
    for path, fault in repeated_issues(record for _, record in ordered):
        yield listing.path, replace(fault, line=listed[path].link.line)
    yield from repeated_within([record for _, record in ordered])
    reels = {e.reel: records.get(e.link.path or "") for e in listing.entries if e.kind == "reel"}
    # Where an entry and its METS differ, that one fault must not also disown the reel's pages.
    reels |= {record.reel: record for _, record in ordered if record.kind == "reel"}
    yield from _reel_membership([record for _, record in ordered], reels)


def repeated_issues(records: Iterable[Record]) -> Faults:
    """Among objects that no batch file lists, the second METS of one issue."""
    issues: dict[IssueKey, str] = {}
    for record in records:
        key = issue_key(record)
        if key and (first := issues.setdefault(key, record.path)) != record.path:
            message = f"{describe_issue(key)} is both {first} and {record.path}."
            yield record.path, Fault("batch.duplicate-issue", message, found=record.path)


def outside_their_reels(records: Collection[Record]) -> Faults:
    """Among objects that no batch file lists, each issue against those reels that are there."""
    reels = {record.reel: record for record in records if record.kind == "reel"}
    faults = _reel_membership(list(records), reels)
    return (each for each in faults if each[1].rule != "batch.unlisted-reel")


def repeated_within(records: Collection[Record]) -> Faults:
    """Files and frames that two pages claim."""
    yield from _shared_files(records)
    yield from _reel_sequences(records)


def identical_images(fingerprints: Iterable[tuple[str, str, str]]) -> Faults:
    """Takes (page, file, fingerprint) in the batch's order, and names each repeated page once."""
    first_with: dict[str, tuple[str, str]] = {}
    reported = set()
    for page, path, fingerprint in fingerprints:
        first_page, first_path = first_with.setdefault(fingerprint, (page, path))
        if first_page != page and first_path != path and page not in reported:
            reported.add(page)
            message = f"The image data is identical to that of {first_path}."
            yield path, Fault("batch.identical-images", message, found=first_path)


def _entry_values(entry: Entry) -> Iterator[Fault]:
    def wrong(rule: str, name: str, found: str | None, expected: str) -> Fault:
        state = f"is “{found}”" if found else "is missing"
        message = f"The entry's {name} {state}; it must be {expected}."
        return Fault(rule, message, entry.link.line, expected=expected, found=found)

    if entry.kind in ("issue", "title") and not normalised_lccn(entry.lccn):
        yield wrong("batch.lccn", "lccn", entry.lccn, "in normalised form, such as sn99123456")
    if entry.kind == "issue" and not real_date(entry.date):
        yield wrong("batch.date", "issueDate", entry.date, "a real date, written YYYY-MM-DD")
    if entry.kind == "issue" and not whole_number(entry.edition):
        yield wrong("batch.edition", "editionOrder", entry.edition, "a whole number from 1 up")
    if entry.kind == "reel" and not entry.reel:
        yield wrong("batch.reel-number", "reelNumber", None, "the reel's barcode")


def entry_against_record(entry: Entry, record: Record | None) -> Iterator[Fault]:
    """A value that the METS lacks or misspells is the METS's fault, and is passed over here."""
    if record is None:
        return
    pairs = {
        "LCCN": (entry.lccn, normalised_lccn(record.lccn)),
        "date": (entry.date, real_date(record.date)),
        "edition": (whole_number(entry.edition), whole_number(record.edition)),
        "reel number": (entry.reel, record.reel),
    }
    for name, (listed, recorded) in pairs.items():
        if listed and recorded and str(listed) != str(recorded):
            message = f"The entry gives the {name} {listed}, but {record.path} gives {recorded}."
            yield Fault(
                "batch.entry-mismatch",
                message,
                entry.link.line,
                expected=str(recorded),
                found=str(listed),
            )


def _shared_files(records: Iterable[Record]) -> Faults:
    owners: dict[str, tuple[str, str | None]] = {}
    for record in records:
        for link in record.links:
            mine = (record.path, link.id)
            # One file element under two divs is the METS's own fault.
            if link.path and (owner := owners.setdefault(link.path, mine)) != mine:
                message = f"“{link.path}” is already the file {owner[1]} of {owner[0]}."
                yield record.path, Fault("batch.shared-file", message, link.line, found=link.path)


def _layout(entry: Entry, record: Record) -> Faults:
    path = original_name(record.path)
    if key := issue_key(entry):
        name = f"{key[1].replace('-', '')}{key[2]:02}"
        reels = [page.reel or "print" for page in record.pages if page.files]
        # An issue may run over two reels, and one that was not digitized is on none.
        folder = posixpath.basename(posixpath.dirname(posixpath.dirname(path)))
        reel = folder if folder and (folder in reels or not reels) else (*reels, "<reel>")[0]
        expected = f"{key[0]}/{reel}/{name}/{name}.xml"
    elif record.kind == "reel":
        title = path.partition("/")[0]
        expected = f"{title if LCCN.fullmatch(title) else '<lccn>'}/{entry.reel}/{entry.reel}.xml"
    else:
        return
    if path != expected:
        message = f"By the usual layout this METS would be {expected}."
        yield record.path, Fault("batch.layout", message, expected=expected, found=path)
    yield from _file_names(record)


def _file_names(record: Record) -> Faults:
    folder = posixpath.dirname(record.path)
    for page in record.pages:
        # Technical targets are not frames of the reel, and vendors name them freely.
        links = [] if page.kind == "technical target" else page.files
        named = [(link, link.path) for link in links if link.path and link.use in _EXTENSIONS]
        stems = [posixpath.splitext(posixpath.basename(path))[0] for _, path in named]
        stem = max(stems, key=stems.count, default="")
        stem = stem if re.fullmatch("[0-9]{4}", stem) else "NNNN"
        for link, path in named:
            expected = posixpath.join(folder, stem + _EXTENSIONS[link.use or ""])
            if path != expected:
                message = f"By the usual layout “{link.written.strip()}” would be {expected}."
                yield (
                    record.path,
                    Fault("batch.file-name", message, link.line, expected=expected, found=path),
                )
                break


def _reel_membership(records: list[Record], reels: Mapping[str | None, Record | None]) -> Faults:
    for record in records:
        if record.kind != "issue":
            continue
        lines = {page.reel: page.line for page in reversed(record.pages) if page.files}
        for number, line in lines.items():
            if number and number not in reels:
                message = f"A page is on reel {number}, which the batch file does not list."
                yield record.path, Fault("batch.unlisted-reel", message, line, found=number)
            elif number and (reel := reels[number]):
                yield from _within_reel(record, reel)


def _within_reel(issue: Record, reel: Record) -> Faults:
    start, end = (real_date(reel.film.get(name, [""])[0]) for name in ("startDate", "endDate"))
    date = real_date(issue.date)
    if date and start and end and start <= end and not start <= date <= end:
        span = f"{start} to {end}"
        message = f"The issue is dated {date}, but its reel runs from {span}."
        yield issue.path, Fault("batch.outside-reel-dates", message, expected=span, found=str(date))


def _reel_sequences(records: Iterable[Record]) -> Faults:
    frames: dict[tuple[str, int], tuple[str, int | None]] = {}
    for record in records:
        for page in record.pages:
            if not (page.reel and page.reel_sequence and page.files):
                continue
            frame = (page.reel, page.reel_sequence)
            if frame in frames:
                path, line = frames[frame]
                message = (
                    f"Sequence number {frame[1]} of reel {frame[0]} is used already, "
                    f"on line {line} of {path}."
                )
                fault = Fault("batch.reel-sequence-twice", message, page.line, found=str(frame[1]))
                yield record.path, fault
            frames.setdefault(frame, (record.path, page.line))
