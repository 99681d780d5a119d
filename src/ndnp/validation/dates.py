"""Reading a date as a newspaper prints it, and as OCR garbles it."""

import datetime
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

#: English, German, Spanish, French, Italian, Swedish, Danish, Norwegian, Dutch, Polish and Czech.
_MONTHS = """
january januar janner enero janvier gennaio januari stycznia ledna jan jany janv
february februar febrero fevrier febbraio februari lutego unora feb feby febr fevr
march marz maerz marzo mars marts maart marca brezna mar mch
april abril avril aprile kwietnia dubna apr
may mai mayo maggio maj mei maja kvetna
june juni juny junio juin giugno czerwca cervna jun
july juli julio juillet luglio lipca cervence jul
august agosto aout augusti augustus sierpnia srpna aug
september septiembre setiembre septembre settembre wrzesnia zari sep sept
october oktober octubre octobre ottobre pazdziernika rijna oct okt
november noviembre novembre listopada listopadu nov
december dezember diciembre decembre dicembre desember grudnia prosince dec dez
"""
_WEEKDAYS = """
monday montag lunes lundi lunedi mandag maandag
tuesday dienstag martes mardi martedi tisdag tirsdag dinsdag
wednesday mittwoch miercoles mercredi mercoledi onsdag woensdag
thursday donnerstag jueves jeudi giovedi torsdag donderdag
friday freitag viernes vendredi venerdi fredag vrijdag
saturday samstag sonnabend sabado samedi sabato lordag zaterdag
sunday sonntag domingo dimanche domenica sondag zondag
"""
MONTHS, WEEKDAYS = (
    {
        word: number
        for number, line in enumerate(names.split("\n")[1:], first)
        for word in line.split()
    }
    for names, first in ((_MONTHS, 1), (_WEEKDAYS, 0))
)
#: Words that may stand between the parts of a date, and the endings of ordinals set apart.
_FILLER = {
    "de",
    "del",
    "den",
    "dcn",
    "the",
    "of",
    "le",
    "a",
    "d",
    "th",
    "st",
    "nd",
    "rd",
    "er",
    "ten",
    "ano",
}
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th|d|er|ere|s?t[ec][nr]?|o|ro|go)$")
_TOKEN = re.compile(r"[^\W_]+")
#: Letters that OCR reads for a figure. The sure ones can stand for only that figure.
_SURE = str.maketrans("oli", "011")
_UNSURE = {"s": "58", "g": "69", "b": "68", "z": "2", "t": "17", "q": "09", "j": "1", "c": "06"}
_AS_LETTERS = str.maketrans("0158", "oisb")
#: How many words before a date its weekday may stand, as in "Thursday Morning, the 3d".
_WEEKDAY_REACH = 4


@dataclass(frozen=True, slots=True)
class Reading:
    #: What it may say. Where a letter stands for one of two figures, there are several.
    dates: tuple[datetime.date, ...]
    weekday: int | None
    #: The first and the last word of it.
    start: int
    end: int


def read_dates(words: Sequence[str]) -> Iterator[Reading]:
    tokens = [(token, place) for token, place in _tokens(words) if token not in _FILLER]
    texts = [token for token, _ in tokens]
    for at, text in enumerate(texts):
        month = _named(text, False)
        if month is None:
            continue
        # "May 12, 1916" or "12. Mai 1916"
        for day_at, year_at in ((at + 1, at + 2), (at - 1, at + 1)):
            if day_at < 0 or year_at >= len(texts):
                continue
            if dates := _dates(texts[year_at], month, texts[day_at]):
                first = min(at, day_at)
                before = range(first - 1, max(first - 1 - _WEEKDAY_REACH, -1), -1)
                named = ((n, _named(texts[n], True)) for n in before)
                first, weekday = next(((n, d) for n, d in named if d is not None), (first, None))
                yield Reading(dates, weekday, tokens[first][1], tokens[year_at][1])
                break


def _tokens(words: Sequence[str]) -> list[tuple[str, int]]:
    """Without accents or punctuation, with what was joined parted, and what was parted joined."""
    tokens: list[tuple[str, int]] = []
    for place, word in enumerate(words):
        plain = unicodedata.normalize("NFKD", word.lower().replace("ø", "o"))
        for token in _TOKEN.findall("".join(c for c in plain if not unicodedata.combining(c))):
            parts = re.fullmatch(r"([a-z]{3,})(\d{1,2})", token)
            tokens += [(each, place) for each in (parts.groups() if parts else [token])]
    joined: list[tuple[str, int]] = []
    at = 0
    while at < len(tokens):
        ends = range(min(at + 10, len(tokens)), at + 1, -1)
        end = next((end for end in ends if _is_one_word([t for t, _ in tokens[at:end]])), at + 1)
        text = "".join(token for token, _ in tokens[at:end])
        # A capital M is often read as two figures.
        joined.append((re.sub("^31(?=a)", "m", text), tokens[at][1]))
        at = end
    return joined


def _is_one_word(parts: list[str]) -> bool:
    whole = re.sub("^31(?=a)", "m", "".join(parts))
    is_year = len(whole) == 4 and whole[:2] in ("17", "18", "19") and whole.isdecimal()
    return whole in MONTHS or whole in WEEKDAYS or (is_year and len(parts) == 4)


@lru_cache(maxsize=4096)
def _named(token: str, is_weekday: bool) -> int | None:
    """The month or weekday, give or take a letter or two, if no other is as near."""
    names, word = WEEKDAYS if is_weekday else MONTHS, token.translate(_AS_LETTERS)
    if word in names or len(word) < 4 or token.isdecimal():
        return names.get(word)
    near = {
        number
        for name, number in names.items()
        if len(name) > 3 and _within(word, name, 2 if len(name) >= 8 else 1)
    }
    return near.pop() if len(near) == 1 else None


def _within(one: str, other: str, edits: int) -> bool:
    if abs(len(one) - len(other)) > edits:
        return False
    while one and other and one[0] == other[0]:
        one, other = one[1:], other[1:]
    if not (one and other):
        return True
    rests = ((one[1:], other[1:]), (one[1:], other), (one, other[1:]))
    return edits > 0 and any(_within(a, b, edits - 1) for a, b in rests)


def _dates(year: str, month: int, day: str) -> tuple[datetime.date, ...]:
    bare = day if re.fullmatch("[123]o", day) else _ORDINAL.sub("", day)
    if len(year) != 4 or len(bare) > 2 or sum(map(str.isdecimal, year)) < 2:
        return ()
    dates = []
    for y in _numbers(year):
        for d in _numbers(bare):
            if 1600 < y < 2100:
                try:
                    dates.append(datetime.date(y, month, d))
                except ValueError:
                    continue
    # In Spanish, 1o is the first.
    first = [date.replace(day=1) for date in dates if day == "1o"]
    return (*dates, *first)


def _numbers(token: str) -> list[int]:
    spellings = [""]
    for sign in token.translate(_SURE):
        figures = sign if sign in "0123456789" else _UNSURE.get(sign, "")
        spellings = [start + figure for start in spellings for figure in figures]
    return [int(each) for each in spellings if each]
