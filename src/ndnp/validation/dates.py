"""Reading a date as a newspaper prints it, and as OCR garbles it."""

import datetime
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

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
_FILLER = re.compile("de[ln]?|dcn|the?|of|le|a|d|st|nd|rd|er|ten|ano")
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|t[hb]|d|er|ere|s?t[ec][nr]?|o|ro|go)$")
_TOKEN = re.compile(r"[^\W_]+")
#: Parts that OCR runs together: a month and a day, or a day and a year.
_JOINED = re.compile(r"([a-z]{3,})?(\d{1,2})(1[789]\d\d)?|(\d{1,2})([a-z]{5,})")
#: Letters that OCR reads for a figure. The sure ones can stand for only that figure.
_SURE = str.maketrans("oli", "011")
_UNSURE = {"s": "589", "g": "69", "b": "68", "z": "2", "t": "17", "q": "09", "j": "1", "c": "06"}
_AS_LETTERS = str.maketrans("0158", "oisb")
#: Taking one of these letters for the other is half a slip.
_ALIKE = re.compile("b[ershd]|c[ego]|d[ot]|e[kfo]|f[ps]|h[nr]|i[lt]|kr|m[nw]|n[ux]|oa|uv|vy")
#: How many words before a date its weekday may stand, as in "Thursday Morning, the 3d".
_WEEKDAY_REACH = 4
#: A garbled year is looked for this many years on either side of the one expected.
_YEARS_TRIED = 2


@dataclass(frozen=True, slots=True)
class Reading:
    #: What it may say. Where a letter stands for one of two figures, there are several.
    dates: tuple[datetime.date, ...]
    weekday: int | None
    #: The first and the last word of it.
    start: int
    end: int
    #: The year or the month is garbled, and was worked out from the weekday.
    is_inferred: bool = False

    @property
    def meant(self) -> tuple[datetime.date, ...]:
        """Those that fall on its weekday, or all if none does."""
        return _falling_on(self.weekday, self.dates) or self.dates


def read_dates(words: Sequence[str], expected_year: int) -> Iterator[Reading]:
    tokens = [(token, place) for token, place in _tokens(words) if not _FILLER.fullmatch(token)]
    texts = [token for token, _ in tokens]
    for at, year in enumerate(texts):
        if at < 2 or len(year) > 5 or sum(map(str.isdecimal, year)) < 2:
            continue
        for first, month, days in _arrangements(texts, at):
            if _named(month, False, True) is None:
                continue
            before = range(first - 1, max(first - 1 - _WEEKDAY_REACH, -1), -1)
            named = ((n, _named(texts[n], True)) for n in before)
            first, weekday = next(((n, d) for n, d in named if d is not None), (first, None))
            dates, is_inferred = _read(year, month, days, weekday, expected_year)
            if dates:
                yield Reading(dates, weekday, tokens[first][1], tokens[at][1], is_inferred)
                break


def _arrangements(texts: Sequence[str], at: int) -> Iterator[tuple[int, str, list[int]]]:
    """Where a date that ends there may begin, with its month and its day."""
    one, two = texts[at - 2 : at]
    # "May 12, 1916", "12. Mai 1916" or "May 1 2, 1916"
    options = [(at - 2, one, two), (at - 2, two, one)]
    if at > 2 and len(one) == len(two) == 1:
        options.append((at - 3, texts[at - 3], one + two))
    return ((first, month, days) for first, month, day in options if (days := _days(day)))


def _read(
    year: str, month: str, days: list[int], weekday: int | None, expected: int
) -> tuple[tuple[datetime.date, ...], bool]:
    """The dates, and whether they are inferred. Only one part of a date may be."""
    years = [each for each in _numbers(year) if 1600 < each < 2100]
    # Where a letter may stand for several centuries, it is not for a distant one.
    years = [each for each in years if abs(each - expected) < 50] or years
    if (number := _named(month, False)) is None:
        return _falling_on(weekday, _dates(years, _named(month, False, True) or 0, days)), True
    dates = _dates(years, number, days)
    near = range(expected - _YEARS_TRIED, expected + _YEARS_TRIED + 1)
    if weekday is None or _falling_on(weekday, dates) or any(each in near for each in years):
        return dates, False
    alike = [each for each in near if _slips(year.translate(_SURE), str(each)) <= 2]
    inferred = _falling_on(weekday, _dates(alike, number, days))
    return inferred or dates, bool(inferred)


def _falling_on(weekday: int | None, dates: Sequence[datetime.date]) -> tuple[datetime.date, ...]:
    return tuple(date for date in dates if date.weekday() == weekday)


def _tokens(words: Sequence[str]) -> list[tuple[str, int]]:
    """Without accents or punctuation, with what was joined parted, and what was parted joined."""
    tokens: list[tuple[str, int]] = []
    for place, word in enumerate(words):
        plain = word.lower()
        if not plain.isascii():
            parted = unicodedata.normalize("NFKD", plain.replace("ø", "o"))
            plain = "".join(c for c in parted if not unicodedata.combining(c))
        for token in _TOKEN.findall(plain):
            parts = _JOINED.fullmatch(token) if token not in MONTHS else None
            # A figure at the start of a name is as likely to be its first letter.
            if parts and parts[5] and parts[5] not in MONTHS:
                parts = None
            tokens += [(each, place) for each in (parts.groups() if parts else [token]) if each]
    joined: list[tuple[str, int]] = []
    at = 0
    while at < len(tokens):
        text, length = _whole_word([token for token, _ in tokens[at : at + 10]])
        joined.append((text, tokens[at][1]))
        at += length
    return joined


def _whole_word(parts: list[str]) -> tuple[str, int]:
    """The longest name or year that these parts begin with, and how many of them it takes."""
    found, whole = (parts[0], 1), ""
    for count, part in enumerate(parts, 1):
        whole += part
        # A capital M is often read as two figures.
        name = "m" + whole[2:] if whole.startswith("31a") else whole
        is_year = len(whole) == 4 and whole[:2] in ("17", "18", "19") and whole.isdecimal()
        # "18 68" may as well be a day and a year of two figures.
        if name in MONTHS or name in WEEKDAYS or (is_year and len(parts[0]) != 2):
            found = name, count
    return found


@lru_cache(maxsize=4096)
def _named(token: str, is_weekday: bool, loosely: bool = False) -> int | None:
    """The month or weekday, give or take a letter or two, if no other is as near."""
    names, word = WEEKDAYS if is_weekday else MONTHS, token.translate(_AS_LETTERS)
    if word in names or len(word) < 4 - loosely or token.isdecimal():
        return names.get(word)
    if len(word) == 4 and word[3] in "ijlt" and word[:3] in names:
        # The point after an abbreviation, read as a letter.
        return names[word[:3]]
    near, letters = [], set(word)
    for name, number in names.items():
        most = (len(name) - 1) // 3 + loosely
        if abs(len(name) - len(word)) > most or len(set(name) - letters) > 2 * most:
            continue
        if (slips := _slips(word, name)) <= most:
            near.append((slips, number))
    nearest = {number for slips, number in near if slips < min(near)[0] + 1}
    return nearest.pop() if len(nearest) == 1 else None


def _slips(one: str, other: str) -> float:
    """The edit distance."""
    costs: list[float] = list(range(len(other) + 1))
    for done, a in enumerate(one, 1):
        above, costs = costs, [done]
        for at, b in enumerate(other):
            costs.append(min(above[at] + _cost(a, b), above[at + 1] + 1, costs[at] + 1))
    return costs[-1]


@lru_cache(maxsize=4096)
def _cost(one: str, other: str) -> float:
    is_alike = _ALIKE.fullmatch(one + other) or _ALIKE.fullmatch(other + one)
    return 0 if one == other else 0.5 if is_alike else 1


def _days(token: str) -> list[int]:
    bare = token if re.fullmatch("[123]o", token) else _ORDINAL.sub("", token)
    # A comma is often read as a letter.
    bare = bare[:2] if re.fullmatch(r"\d\d[a-z]", bare) else bare
    # In Spanish, 1o is the first.
    return _numbers(bare) + [1] * (token == "1o") if len(bare) <= 2 else []


def _dates(years: list[int], month: int, days: list[int]) -> tuple[datetime.date, ...]:
    dates = []
    for year, day in product(years, days):
        with suppress(ValueError):
            dates.append(datetime.date(year, month, day))
    return tuple(dates)


def _numbers(token: str) -> list[int]:
    spellings = [""]
    for sign in token.translate(_SURE):
        figures = sign if sign in "0123456789" else _UNSURE.get(sign, "")
        spellings = [start + figure for start in spellings for figure in figures]
    return [int(each) for each in spellings if each]
