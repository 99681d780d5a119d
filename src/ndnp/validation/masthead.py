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
    r"\b(?=[A-Z])(?i:vol(ume)?|[nx]o|number|jahrg\w*|nummer|nro?|a[nñ]o|tomo|n[uú]m\w*|ann[eé]e)\b"
)
_ANOTHER_DAY = re.compile(
    r"(?i)\b(entered|act|class|\w*stabl\w*|found\w*|since|\w*solid\w*|gegr\w*|fund\w*|fond\w*|"
    r"ending|until|dated|expir\w*)\b|\b(on|from|for|to)\W*$"
)
_YEAR = re.compile(r"[1lIi2][6789S0]|\d{3}|['\u2019]\d\d")
#: Figures that OCR takes for each other.
_ALIKE = re.compile("0[689]|1[47]|27|3[589]|49|5[689]|6[89]|89")
#: The words of a masthead run across the page. A news story's are within one column.
_COLUMN = 0.2
#: Below the masthead, a row holds a line of each column, and so more words and letters than this.
_WORDS, _LETTERS = 24, 130
#: A dispatch may be dated this many days before the issue.
_NEWS_DAYS = 31


@dataclass(frozen=True, slots=True)
class _Candidate:
    reading: Reading
    words: list[Word]
    line: Line
    #: How many signs there are that it is the masthead's.
    signs: int
    #: It may be the dateline of a dispatch, but for its date.
    is_like_news: bool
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
    found = [
        each
        for row, is_in_head in _rows(text, height * _TOP)
        for each in _candidates(row, is_in_head, width, date.year)
        if each.signs and not _is_of_something_else(each, date)
    ]
    # Rows come from the top down, so of equals the highest is taken.
    best = max(found, key=lambda each: each.signs, default=None)
    if best is None:
        return {}
    meant = sorted(best.reading.meant, key=lambda each: abs(each - date))
    if meant[0] == date and all(abs(each.year - date.year) > 1 for each in meant[1:]):
        verdict = CONFIRMED
    elif all(date not in each.reading.dates for each in found) and _differs(best.reading, date):
        verdict = CONTRADICTED
    else:
        verdict = NOT_LEGIBLE
    box = best.words[0].box
    return {
        "masthead": verdict,
        "masthead_read": " ".join(word.text for word in best.words)[:200],
        "masthead_beside": " ".join(best.beside)[:200],
        "masthead_date": meant[0].isoformat(),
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


def _rows(text: OcrText, limit: float) -> Iterator[tuple[list[tuple[Word, Line]], bool]]:
    """Lines that stand side by side and may hold a year, and whether they are above the news."""
    lines = sorted(
        (each for each in text.lines_above(limit) if each[1]), key=lambda e: _middle(e[0])
    )
    first = crowded = 0
    for place in range(1, len(lines) + 1):
        box = lines[first][0]
        if place == len(lines) or _middle(lines[place][0]) - _middle(box) > box.height * 0.6:
            row, first = sorted(lines[first:place], key=lambda each: each[0].left), place
            written = "".join(written for _, written, _ in row)
            is_in_head, is_crowded = crowded < 3, len(written) > _LETTERS
            crowded += is_crowded
            if (is_in_head or not is_crowded) and _YEAR.search(written):
                whole = (read() for *_, read in row)
                yield [(word, line) for line in whole for word in line.words], is_in_head


def _middle(box: Box) -> float:
    return box.top + box.height / 2


def _candidates(
    row: list[tuple[Word, Line]], is_in_head: bool, width: float, year: int
) -> Iterator[_Candidate]:
    texts = [word.text for word, _ in row]
    for reading in read_dates(texts, year):
        words = [word for word, _ in row[reading.start : reading.end + 1]]
        line, has_weekday = row[reading.end][1], reading.weekday is not None
        own = [word.text for word, each in row[: reading.start] if each is line]
        if _ANOTHER_DAY.search(" ".join(own[-2 if has_weekday else -6 :])):
            continue
        middle = (words[0].box.left + words[-1].box.left + words[-1].box.width) / 2
        is_wide = line.box.width > _COLUMN * width
        is_central = is_wide and abs(middle / width - 0.5) < _COLUMN
        beside = texts[: reading.start] + texts[reading.end + 1 :]
        is_numbered = bool(_NUMBERING.search(" ".join(beside)))
        in_capitals = sum(word.text.isupper() for word in words) > 1
        # Postal notices and prices crowd some mastheads.
        stands_out = is_in_head and has_weekday and (is_central or (in_capitals and is_numbered))
        signs = 2 * has_weekday + 2 * is_numbered + is_central
        if (len(row) <= _WORDS or stands_out) and (is_in_head or signs > 2):
            is_like_news = not (is_numbered or is_central or in_capitals)
            yield _Candidate(reading, words, line, signs, is_like_news, beside)


def _is_of_something_else(found: _Candidate, date: datetime.date) -> bool:
    """A dispatch of some days before, or the founding of the paper, whose caption is garbled."""
    read = min(found.reading.meant, key=lambda each: abs(each - date))
    is_other_day = (read.month, read.day) != (date.month, date.day)
    is_founding = found.reading.weekday is None and is_other_day and (date - read).days > 366
    return is_founding or (found.is_like_news and 0 < (date - read).days <= _NEWS_DAYS)


def _differs(reading: Reading, date: datetime.date) -> bool:
    read = reading.meant[0]
    if reading.weekday not in (None, read.weekday()):
        # The weekday shows that some figure was misread.
        return False
    is_same_day = (read.month, read.day) == (date.month, date.day)
    if (
        reading.is_inferred
        and not is_same_day
        and (abs(read - date).days > 14 or (read - date).days % 7)
    ):
        # Some year or month fits nearly any weekday, so a misread day would go unnoticed.
        return False
    if reading.weekday not in (None, date.weekday()):
        return True
    return not any(_could_be_a_slip(each, date) for each in reading.meant)


def _could_be_a_slip(read: datetime.date, date: datetime.date) -> bool:
    same_month = (read.year, read.month) == (date.year, date.month)
    if same_month and read.day < 10 <= date.day and str(read.day) in str(date.day):
        return True
    # June and July, or March and May, are a letter apart in several languages.
    same_day = (read.year, read.day) == (date.year, date.day)
    if read.month != date.month:
        return same_day and {read.month, date.month} in ({6, 7}, {3, 5}, {1, 6})
    pairs = (sorted(pair) for pair in zip(read.isoformat(), date.isoformat(), strict=True))
    return abs(read.year - date.year) >= 100 or all(
        a == b or _ALIKE.fullmatch(a + b) for a, b in pairs
    )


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
