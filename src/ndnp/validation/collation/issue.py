"""What one METS says against itself, and against the other issues of its title."""

import datetime
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from itertools import pairwise

from ndnp.batch.agreement import real_date
from ndnp.batch.model import Record
from ndnp.validation.collation.oddity import Oddity
from ndnp.validation.dates import read_dates

_DATE = re.compile(r"(?<!\w)(1[6-9]\d\d|20\d\d)[-/.]?(0[1-9]|1[0-2])[-/.]?([0-3]\d)(?:0\d)?(?!\w)")
_YEAR_LAST = re.compile(r"\b(\d\d?)[-/.](\d\d?)[-/.](\d{4})\b")


def issue_oddities(record: Record) -> Iterator[Oddity]:
    path, date = record.path, real_date(record.date)
    if created := real_date((record.created or "")[:10]):
        days = (created - datetime.date.today()).days
        yield Oddity(
            path, "created_days_ahead", days, f"Its CREATEDATE, {created}, is in the future."
        )
    if record.kind != "issue":
        return
    labelled = _dates_in(record.label or "", date.year) if date else []
    if date and labelled and {record.date, *record.questionable_dates}.isdisjoint(labelled):
        words = f"The LABEL gives the date {labelled[-1]}, but the issue is dated {date}."
        yield Oddity(path, "label_dates", 1, words)
    if record.date in record.questionable_dates:
        yield Oddity(
            path, "needless_dates", 1, f"The questionable date, {record.date}, is the true date."
        )
    for before, page in pairwise(record.pages):
        if before.sequence and page.sequence and page.sequence < before.sequence:
            words = f"In the structMap, page {page.sequence} comes after page {before.sequence}."
            yield Oddity(path, "pages_out_of_order", 1, words, page.line)
            break
    yield from _page_numbers(record)
    agencies = Counter(page.agency for page in record.pages if page.agency)
    for usual, count in agencies.most_common(1):
        for page in (p for p in record.pages if p.agency not in (None, usual)):
            words = (
                f"Page {page.sequence} names the agency “{page.agency}”; the others name “{usual}”."
            )
            yield Oddity(
                path,
                "pages_of_usual_agency",
                round(100 * count / (agencies.total() - 1)),
                words,
                page.line,
            )
            break


def _dates_in(label: str, year: int) -> list[str]:
    """In figures, or else with the month in words."""
    if found := _YEAR_LAST.search(label):
        # The month may come first or second.
        return [f"{found[3]}-{found[a]:0>2}-{found[b]:0>2}" for a, b in ((2, 1), (1, 2))]
    return ["-".join(parts) for parts in _DATE.findall(label)] or [
        date.isoformat() for reading in read_dates(label.split(), year) for date in reading.dates
    ]


def _page_numbers(record: Record) -> Iterator[Oddity]:
    """A section or a supplement may number its pages from 1 again."""
    seen: dict[tuple[str | None, str], int | None] = {}
    pages = sorted(record.pages, key=lambda page: page.sequence or 0)
    for before, page, after in zip([None, *pages], pages, [*pages[1:], None], strict=False):
        restarts = page.label == "1" and after and after.label == "2"
        if restarts and before and before.label != "1":
            seen.clear()
        if page.label and any(map(str.isdecimal, page.label)):
            first = seen.setdefault((page.section, page.label), page.sequence)
            if first != page.sequence:
                words = (
                    f"Pages {first} and {page.sequence} both have the printed number {page.label}."
                )
                yield Oddity(record.path, "page_numbers_twice", 1, words, page.line)
                return


def label_oddities(records: Collection[Record]) -> Iterator[Oddity]:
    """One issue whose LABEL names another paper than those of its title before and after it."""
    titles: dict[str, list[tuple[str, Record]]] = defaultdict(list)
    for record in records:
        if record.kind == "issue" and record.lccn and (name := _paper(record.label or "")):
            titles[record.lccn].append((name, record))
    for labelled in titles.values():
        names = Counter(name for name, _ in labelled)
        [(usual, count)] = names.most_common(1)
        example = next(record.label for name, record in labelled if name == usual)
        for name, record in labelled:
            if names[name] == 1 < count and usual not in name and name not in usual:
                words = (
                    f"The LABEL is “{record.label}”, but others of {record.lccn} are like "
                    f"“{example}”."
                )
                yield Oddity(record.path, "issues_of_usual_label", count, words)


def _paper(label: str) -> str:
    words = label.split()
    dated = next((reading.start for reading in read_dates(words, 1900)), len(words))
    name = re.split(r"\(|[0-9/.-]{4}", " ".join(words[:dated]).casefold())[0]
    return re.sub(r"^the|[\W_]", "", name.strip())
