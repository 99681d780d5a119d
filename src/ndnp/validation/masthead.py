"""The date on the front page against the date in the METS. When unsure, it says nothing."""

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ndnp.batch.agreement import real_date
from ndnp.findings import Fault
from ndnp.formats.alto.text import Box, Line, OcrText, Word
from ndnp.validation.dates import Reading, read_dates
from ndnp.validation.model import CheckedPage, Examined, Traits
from ndnp.validation.settings import Settings

CONFIRMED, CONTRADICTED, NOT_LEGIBLE = "confirmed", "contradicted", "not legible"
#: The share of the page, from its top, in which a masthead lies.
_TOP = 0.25
#: Words beside a masthead's date, and words before a date that is not the issue's.
_NUMBERING = re.compile(
    r"(?i)\b(vol(ume)?|no|number|jahrgang|nummer|nro?|a[nñ]o|tomo|n[uú]m\w*|ann[eé]e)\b"
)
_ANOTHER_DAY = re.compile(
    r"(?i)\b(entered|act|class|establish\w*|found\w*|since|consolid\w*|gegr\w*|fund\w*|fond\w*|"
    r"ending|until|dated|expir\w*|on|from|for)\b"
)
_YEAR = re.compile("[1lIi2][6789S0]")
#: Figures that OCR takes for each other.
_ALIKE = {
    frozenset(pair) for pair in ("38", "68", "06", "56", "08", "09", "89", "35", "58", "17", "14")
}
#: The words of a masthead run across the page. A news story's are within one column.
_COLUMN = 0.2


@dataclass(frozen=True, slots=True)
class _Candidate:
    reading: Reading
    words: list[Word]
    line: Line
    #: How many signs there are that it is the masthead's.
    signs: int
    #: The other words of its row, among which are the volume and the number.
    beside: list[str]


def read_masthead(page: Mapping[str, Examined], facts: Mapping[str, Any]) -> None:
    """Put the verdict among the traits of a front page's OCR."""
    alto, date = page.get("alto"), real_date(facts.get("page.date"))
    if alto and date and facts.get("page.sequence") == 1 and alto.examination.text:
        size = [alto.examination.properties[f"page_{side}"] for side in ("width", "height")]
        if all(size):
            alto.traits.update(judge_date(alto.examination.text, size[0], size[1], date))


def judge_date(text: OcrText, width: float, height: float, date: datetime.date) -> Traits:
    found = [c for row in _rows(text, height * _TOP) for c in _candidates(row, width)]
    # Rows come from the top down, so of equals the highest is taken.
    best = max(found, key=lambda each: each.signs, default=None)
    if best is None or not best.signs:
        return {}
    agrees = [each for each in found if date in each.reading.dates]
    if best in agrees:
        verdict = CONFIRMED
    elif not any(each.signs for each in agrees) and _clearly_differs(best.reading, date):
        verdict = CONTRADICTED
    else:
        verdict = NOT_LEGIBLE
    box = best.words[0].box
    return {
        "masthead": verdict,
        "masthead_read": " ".join(word.text for word in best.words)[:200],
        "masthead_beside": " ".join(best.beside)[:200],
        "masthead_date": _meant(best.reading)[0].isoformat(),
        "masthead_box": _around(best.words, width, height),
        "masthead_place": f"line {text.line_number(best.line)}, {box.top / height:.0%} down the "
        f"page and {box.left / width:.0%} across",
    }


def _around(words: list[Word], width: float, height: float) -> str:
    """Left, top, right and bottom, as shares of the page."""
    boxes = [word.box for word in words]
    left, right = min(b.left for b in boxes), max(b.left + b.width for b in boxes)
    top, bottom = min(b.top for b in boxes), max(b.top + b.height for b in boxes)
    edges = (left / width, top / height, right / width, bottom / height)
    return " ".join(f"{min(max(edge, 0), 1):.4f}" for edge in edges)


def _rows(text: OcrText, limit: float) -> Iterator[list[tuple[Word, Line]]]:
    """Lines that stand side by side, as the parts of a masthead do, and may hold a year."""
    lines = sorted(
        (each for each in text.lines_above(limit) if each[1]), key=lambda e: _middle(e[0])
    )
    first = 0
    for place in range(1, len(lines) + 1):
        box = lines[first][0]
        if place == len(lines) or _middle(lines[place][0]) - _middle(box) > box.height * 0.6:
            row, first = sorted(lines[first:place], key=lambda each: each[0].left), place
            if _YEAR.search("".join(written for _, written, _ in row)):
                yield [(word, line) for line in (read() for *_, read in row) for word in line.words]


def _middle(box: Box) -> float:
    return box.top + box.height / 2


def _candidates(row: list[tuple[Word, Line]], width: float) -> Iterator[_Candidate]:
    texts = [word.text for word, _ in row]
    for reading in read_dates(texts):
        words = [word for word, _ in row[reading.start : reading.end + 1]]
        line = row[reading.end][1]
        own = [word.text for word, each in row[: reading.start] if each is line]
        if _ANOTHER_DAY.search(" ".join(own[-6:])):
            continue
        middle = (words[0].box.left + words[-1].box.left + words[-1].box.width) / 2
        # Below the masthead, a row holds a line of each column, and so very many words.
        is_sparse = len(row) <= 24
        signs = (
            2 * (reading.weekday is not None and is_sparse)
            + 2 * (is_sparse and bool(_NUMBERING.search(" ".join(texts))))
            + (
                is_sparse
                and abs(middle / width - 0.5) < _COLUMN
                and line.box.width > _COLUMN * width
            )
        )
        beside = texts[: reading.start] + texts[reading.end + 1 :]
        yield _Candidate(reading, words, line, signs, beside if is_sparse else [])


def _meant(reading: Reading) -> list[datetime.date]:
    fitting = [date for date in reading.dates if date.weekday() == reading.weekday]
    return fitting or list(reading.dates)


def _clearly_differs(reading: Reading, date: datetime.date) -> bool:
    meant = _meant(reading)
    if reading.weekday is not None and meant[0].weekday() != reading.weekday:
        # The weekday shows that some figure was misread.
        return False
    if reading.weekday not in (None, date.weekday()):
        return True
    return not any(_could_be_a_slip(each, date) for each in meant)


def _could_be_a_slip(read: datetime.date, date: datetime.date) -> bool:
    same_month = (read.year, read.month) == (date.year, date.month)
    if same_month and read.day < 10 <= date.day and str(read.day) in str(date.day):
        return True
    pairs = [{a, b} for a, b in zip(read.isoformat(), date.isoformat(), strict=True) if a != b]
    # June and July, or March and May, are a letter apart in several languages.
    same_day = (read.year, read.day) == (date.year, date.day)
    if read.month != date.month:
        return same_day and {read.month, date.month} in ({6, 7}, {3, 5}, {1, 6})
    return len(pairs) == 1 and frozenset(pairs[0]) in _ALIKE


def contradicted(pages: Sequence[CheckedPage], settings: Settings) -> Iterator[tuple[str, Fault]]:
    for page in pages:
        traits, record = page.traits.get("alto", {}), page.record
        if traits.get("masthead") != CONTRADICTED:
            continue
        if traits["masthead_date"] in record.questionable_dates:
            # The METS records that the paper misprinted its date, and how.
            traits["masthead"] = CONFIRMED
        elif (read := real_date(traits["masthead_date"])) and (date := real_date(record.date)):
            facts = {
                "issue.date": record.date,
                "issue.masthead_days_off": abs((read - date).days),
                "issue.masthead_date": traits["masthead_date"],
                "issue.masthead_read": traits["masthead_read"],
                "issue.masthead_place": f"{page.paths['alto']}, {traits['masthead_place']}",
            }
            for path, fault in settings.judge.property_faults(facts, {"issue": record.path}):
                yield path, replace(fault, expected=traits["masthead_date"], found=record.date)
