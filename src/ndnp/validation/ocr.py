"""Whether a page's OCR is text, lies where the words are, and is the text of its PDF."""

import re
import string
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import xxhash

from ndnp.findings import Fault
from ndnp.formats.alto.text import Line, OcrText
from ndnp.validation.model import CheckedPage, Examined
from ndnp.validation.settings import Settings

#: A page with fewer words says too little for a share of them to mean anything.
_ENOUGH = 100
_LINES_SAMPLED = 40
_WORDS_SAMPLED = 45
#: UTF-8 that was read as a Windows code page, a lost character, or an entity escaped twice.
_MISCODED = re.compile(
    r"[ÃÂ][\x80-\xbf\u0152-\u2122]|â€|â\x80|\ufffd|ï¿½|&(?:amp|quot|apos|lt|gt|#x?\w+);"
)
_NOT_LETTERS = bytes(set(range(256)) - set(string.ascii_letters.encode()))
MEASURES = (
    *("reach", "flat_boxes", "boxes_off_line", "miscoded", "miscoded_example"),
    *("recurring", "single_letters", "doubled", "in_pdf"),
)


def measure_text(page: Mapping[str, Examined]) -> dict[str, Any]:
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
        elif len(words := text.words) >= _ENOUGH:
            joined = "\n".join(words)
            alto.traits["text"] = xxhash.xxh3_64_hexdigest(joined.encode(errors="replace"))
            counts = Counter(words)
            found |= _boxes(text.sample(_LINES_SAMPLED), properties) | _wording(counts, joined)
            if letters is not None:
                own = len(joined.encode(errors="replace").translate(None, _NOT_LETTERS))
                facts["pdf.text_share"] = _percent(len(letters), own) if own >= _ENOUGH else None
                found["in_pdf"] = _in_pdf(counts, letters)
        facts |= {f"alto.{name}": value for name, value in found.items()}
    return facts


def _boxes(lines: list[Line], page: Mapping[str, Any]) -> dict[str, Any]:
    placed = [(word.box, line.box) for line in lines for word in line.words]
    solid = [(box, line) for box, line in placed if box.width > 0 and box.height > 0]
    solid = [(box, line) for box, line in solid if box.left + box.width > 0 < box.top + box.height]
    found: dict[str, Any] = {"flat_boxes": _percent(len(placed) - len(solid), len(placed))}
    if solid and page["page_width"] and page["page_height"]:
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


def _wording(counts: Counter[str], joined: str) -> dict[str, Any]:
    total = counts.total()
    miscoded = _MISCODED.findall(joined) if any(map(joined.__contains__, "ÃÂâï\ufffd&")) else []
    example = next((word for word in counts if _MISCODED.search(word)), None) if miscoded else None
    found: dict[str, Any] = {"miscoded": len(miscoded), "miscoded_example": example}
    # Where every word is there twice, no word is there once.
    often = Counter(counts.values())
    found["doubled"] = _percent(sum(n for times, n in often.items() if not times % 2), len(counts))
    # In Chinese or Japanese a character is a word, and words need not recur.
    if max(counts) < "\u2e80" or sum(n for w, n in counts.items() if w >= "\u2e80") < total / 4:
        found["single_letters"] = _percent(
            sum([n for w, n in counts.items() if len(w) == 1]), total
        )
        # Any language repeats its words, and a table its figures. Noise does neither.
        recurring = [
            count
            for word, count in counts.items()
            if (count > 1 and len(word) > 2 and word.isalpha()) or word.strip("$.,").isdigit()
        ]
        found["recurring"] = _percent(sum(recurring), total) if total >= 3 * _ENOUGH else None
    return found


def _in_pdf(counts: Counter[str], letters: bytes) -> int | None:
    """Long words that stand once on a page are those that another page lacks."""
    rare = [w for w, n in counts.items() if n == 1 and len(w) > 5 and w.isascii() and w.isalpha()]
    if len(rare) < _WORDS_SAMPLED // 2:
        return None
    sample = rare[:: max(len(rare) // _WORDS_SAMPLED, 1)]
    return _percent(sum(word.lower().encode() in letters for word in sample), len(sample))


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
