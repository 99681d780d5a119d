"""Whether a page's OCR is text, lies where the words are, and is the text of its PDF."""

import re
import string
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import xxhash

from ndnp.findings import Fault
from ndnp.formats.alto.text import Line, OcrText
from ndnp.formats.patterns import find
from ndnp.validation.model import CheckedPage, Examined
from ndnp.validation.settings import Settings

#: A page with fewer words says too little for a share of them to mean anything.
_ENOUGH = 40
#: With fewer, words need not recur, nor reach across the page.
_FULL_PAGE = 300
#: What is counted on a shorter page is scaled up to so many words.
_SHORT_PAGE = 200
#: Words whose boxes are less high than this, in 1200ths of an inch, are too small to be type.
_TINY = 70
_LINES_SAMPLED = 40
_WORDS_SAMPLED = 45
#: UTF-8 that was read as a Windows code page, a lost character, or an entity escaped twice.
_MISCODED = re.compile(
    r"[ÃÂÐ][\x80-\xbf\u0152-\u2122]|[ÄÅÑ][\x80-\xaa\xb1-\xba\xbc-\xbe\u0152-\u02dc"
    r"\u201a†‡…\u203a™€]|"
    r"â€|â\x80|√[©§º∂ü±°≠≥∫®†]|\u201aÄ[ôúùîì]|\ufffd|ï¿½|&(?:amp|quot|apos|lt|gt|#x?\w+|nbsp|szlig|"
    r"\w(?:acute|grave|uml|tilde|circ|cedil|dash|[sd]quo));"
)
#: A vowel beside a consonant, or a letter of another alphabet.
_SYLLABLE = re.compile(r"(?i)[aeiouy][^aeiouy]|[^aeiouy][aeiouy]|[^\0-\x7f]")
_NOT_LETTERS = bytes(set(range(256)) - set(string.ascii_letters.encode()))
MEASURES = (
    *("reach", "flat_boxes", "boxes_off_line", "miscoded", "miscoded_count", "miscoded_example"),
    *("recurring", "single_letters", "doubled", "in_pdf"),
)


def measure_text(page: Mapping[str, Examined], is_target: bool) -> dict[str, Any]:
    facts: dict[str, Any] = {}
    alto, pdf = page.get("alto"), page.get("pdf")
    hidden = pdf.examination.text if pdf else None
    letters = None if hidden is None else hidden.translate(None, _NOT_LETTERS).lower()
    if pdf:
        facts |= {"pdf.letters": None if letters is None else len(letters), "pdf.text_share": None}
    if alto and isinstance(text := alto.examination.text, OcrText):
        found, properties = dict.fromkeys(MEASURES), alto.examination.properties
        if not properties["words"]:
            alto.traits["text"] = "none"
        # What OCR makes of a target's few words and its patterns is of no account.
        elif len(words := text.words) >= (_FULL_PAGE if is_target else _ENOUGH):
            joined = "\n".join(words)
            alto.traits["text"] = xxhash.xxh3_64_hexdigest(joined.encode(errors="replace"))
            # Some programs put several words into a String. Mojibake may hold other white space.
            if " " in joined:
                words = list(filter(None, joined.replace("\n", " ").split(" ")))
            counts = Counter(words)
            found |= _boxes(text.sample(_LINES_SAMPLED), properties)
            found |= _wording(words, counts) if words else {}
            if letters is not None:
                own = len(joined.encode(errors="replace").translate(None, _NOT_LETTERS))
                facts["pdf.text_share"] = _percent(len(letters), own) if own >= 100 else None
                found["in_pdf"] = _in_pdf(counts, letters)
        facts |= {f"alto.{name}": value for name, value in found.items()}
    return facts


def _boxes(lines: list[Line], page: Mapping[str, Any]) -> dict[str, Any]:
    placed = [(word.box, line.box) for line in lines for word in line.words]
    solid = [(box, line) for box, line in placed if box.width > 0 and box.height > 0]
    solid = [(box, line) for box, line in solid if box.left + box.width > 0 < box.top + box.height]
    solid = [(box, line) for box, line in solid if box.left or box.top]
    found: dict[str, Any] = {"flat_boxes": _percent(len(placed) - len(solid), len(placed))}
    is_tiny = 2 * sum(box.height < _TINY for box, _ in solid) > len(solid)
    should_reach = is_tiny or page["words"] >= _FULL_PAGE
    if solid and should_reach and page["page_width"] and page["page_height"]:
        right = max(box.left + box.width for box, _ in solid) / page["page_width"]
        bottom = max(box.top + box.height for box, _ in solid) / page["page_height"]
        found["reach"] = round(100 * min(max(right, bottom), 9))
    in_lines = [(box, line) for box, line in solid if line.width > 0 and line.height > 0]
    outside = sum(
        not (line.left - box.width <= box.left <= line.left + line.width)
        or not (line.top - box.height <= box.top <= line.top + line.height)
        for box, line in in_lines
    )
    return found | {"boxes_off_line": _percent(outside, len(in_lines))}


def _wording(words: list[str], counts: Counter[str]) -> dict[str, Any]:
    total = len(words)
    unusual = [word for word in counts if not word.isascii() or "&" in word]
    spoiled = [word for word in unusual if _MISCODED.search(word)]
    miscoded = sum(counts[word] * len(_MISCODED.findall(word)) for word in spoiled)
    found: dict[str, Any] = {
        "miscoded": round(miscoded * max(_SHORT_PAGE / total, 1)),
        "miscoded_count": miscoded,
        "miscoded_example": next(iter(spoiled), None),
    }
    # Where every word is there twice, no word is there once. A few may do that by chance.
    half = total // 2
    if len(counts) >= _ENOUGH or words[::2] == words[1::2] or words[:half] == words[half:]:
        often = Counter(counts.values())
        even = sum(n for times, n in often.items() if not times % 2)
        found["doubled"] = _percent(even, len(counts))
    # In Chinese or Japanese a character is a word, and words need not recur.
    if max(counts) < "\u2e80" or sum(n for w, n in counts.items() if w >= "\u2e80") < total / 4:
        found["single_letters"] = _percent(
            sum([n for w, n in counts.items() if len(w) == 1]), total
        )
        # Any language repeats its words, and a table its figures. Noise does neither.
        least = 2 if total >= _FULL_PAGE else 1
        recurring = [
            count
            for word, count in counts.items()
            if (count >= least and len(word) > 2 and word.isalpha() and _SYLLABLE.search(word))
            or (len(word) > 1 and word.strip("$.,").isdigit())
        ]
        found["recurring"] = _percent(sum(recurring), total)
    return found


def _in_pdf(counts: Counter[str], letters: bytes) -> int | None:
    """Long words that stand once on a page are those that another page lacks."""
    rare = [w for w, n in counts.items() if n == 1 and len(w) > 5 and w.isascii() and w.isalpha()]
    if len(rare) < _WORDS_SAMPLED // 2 and counts.total() < _FULL_PAGE:
        rare = [w for w in counts if len(w) > 3 and w.isascii() and w.isalpha()]
    if len(rare) < (8 if counts.total() < _FULL_PAGE else _WORDS_SAMPLED // 2):
        return None
    sample = rare[:: max(len(rare) // _WORDS_SAMPLED, 1)]
    return _percent(sum(find(letters, word.lower().encode()) >= 0 for word in sample), len(sample))


def _percent(part: float, whole: float) -> int | None:
    return round(100 * part / whole) if whole else None


def repeated_text(pages: Sequence[CheckedPage], _: Settings) -> Iterator[tuple[str, Fault]]:
    first_with: dict[str, CheckedPage] = {}
    for page in pages:
        text = page.traits.get("alto", {}).get("text", "none")
        if text == "none" or page.facts["page.kind"] != "page":
            continue
        first = first_with.setdefault(text, page)
        # Where the images are the same too, the whole page is repeated, and that is said already.
        same_scan = not set(page.fingerprints.values()).isdisjoint(first.fingerprints.values())
        if first.paths["alto"] != page.paths["alto"] and not same_scan:
            other = first.paths["alto"]
            message = f"The words are the very same as those of {other}."
            yield page.paths["alto"], Fault("alto.repeated", message, found=other)


def no_text(pages: Sequence[CheckedPage], settings: Settings) -> Iterator[tuple[str, Fault]]:
    with_ocr = [
        page for page in pages if page.facts["page.kind"] == "page" and "alto" in page.paths
    ]
    if with_ocr and all(page.traits.get("alto", {}).get("text") == "none" for page in with_ocr):
        facts = {"batch.pages_without_words": len(with_ocr)}
        yield from settings.judge.property_faults(facts, {"batch": with_ocr[0].paths["alto"]})
