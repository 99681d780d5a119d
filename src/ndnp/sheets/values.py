"""The values of cells other than dates. A `ValueError` holds the rest of a sentence."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

from ndnp.batch.names import LCCN
from ndnp.batch.read import roman_number

PRESENT = "Present"
PUBLISHED = "Not digitized, published"
OLD_WORDING = "Published, not digitized"
_PRESENCES = {
    PRESENT: ("yes", "digitized"),
    PUBLISHED: (OLD_WORDING,),
    "Not digitized, not published": ("not published",),
    "Not digitized, publishing unknown": ("publishing unknown",),
}
#: In a list of film, where it need not say whether what is missing was published.
MISSING = "missing"
ISO_TARGET, PMT_TARGET = "ISO 16067 Calibrated Target", "Preservation Microfilm Scanner Target PMT1"
TECHNICAL, PLAIN = "technical", "plain"
_FORMS = {"film": "microfilm", "fiche": "microfiche"} | {
    form: form for form in ("microfilm", "microfiche", "print", "paper")
}
_NOT_THERE = ("missing", "absent", "notfilmed", "notdigitized")
_REEL_LENGTH = 11


def key(text: str) -> str:
    """The same for all spellings that differ in case, spacing or punctuation."""
    return re.sub(
        r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold().replace("#", "number")
    )


def text(written: str) -> str:
    return written


def label(written: str) -> str:
    """Free text, which a spreadsheet may have taken for a number."""
    plain = unicodedata.normalize("NFKC", written) if written.isdecimal() else written
    if re.fullmatch(r"[0-9](\.[0-9]{1,9})?E\+0?[0-9]", plain):
        plain = f"{Decimal(plain):f}"
    return re.sub(r"^([0-9]+)\.0+$", r"\1", plain)


def whole(written: str) -> str:
    match = re.fullmatch(r"\+?([0-9]{1,9})(?:[.,]00?)?|([0-9]{1,3}[, ][0-9]{3})", label(written))
    if match is None:
        raise ValueError("is not a whole number.")
    return str(int(re.sub("[, ]", "", match[1] or match[2])))


def ordinal(written: str) -> str:
    number = whole(re.sub(r"(?i)(?<=[0-9])(st|nd|rd|th)$", "", written))
    if number == "0":
        raise ValueError("must be 1 or more.")
    return number


def lccn(written: str) -> str:
    """Normalized as the Library of Congress does it."""
    bare = "".join(_digits_kept(written).lower().split())
    bare = re.sub(r"^https?://lccn\.loc\.gov/", "", bare).partition("/")[0]
    start, _, serial = bare.partition("-")
    normal = start + (serial.zfill(6) if serial else "")
    # The numbers of 2000 begin with 00, which a spreadsheet drops.
    normal = normal.zfill(8) if normal.isdigit() and len(normal) == 6 else normal
    if not LCCN.fullmatch(normal):
        raise ValueError("is not an LCCN, such as sn83045350.")
    return normal


def reel(written: str) -> str:
    """With the leading zeros of a barcode, which a spreadsheet drops."""
    number = re.sub("[, ]", "", _digits_kept(written))
    if not re.fullmatch("[0-9A-Za-z][0-9A-Za-z_-]{0,49}", number):
        raise ValueError("is not a reel number, such as 00295876384.")
    is_barcode = re.fullmatch("[0-9]+[A-Za-z]?", number)
    return number.upper().zfill(_REEL_LENGTH) if is_barcode else number


def form(written: str) -> str:
    if key(written) not in _FORMS:
        raise ValueError("must be microfilm, microfiche or print.")
    return _FORMS[key(written)]


def presence(written: str) -> str:
    spelling = key(written).replace("digitised", "digitized")
    for wording, others in _PRESENCES.items():
        if spelling in map(key, (wording, *others)):
            return wording
    choices = "; ".join(f"“{wording}”" for wording in _PRESENCES)
    raise ValueError(f"must be empty, or one of these: {choices}.")


def rough_presence(written: str) -> str:
    return MISSING if key(written) in (*_NOT_THERE, "no") else presence(written)


def page_count(written: str) -> str:
    if key(written) in _NOT_THERE:
        return "0"
    return whole(re.sub(r"(?i) ?(pages?|pp?)\.?$", "", written))


def target(written: str) -> str:
    """The title of a technical target; or else only which kind it is."""
    for pattern, kind in (
        (r"16067|\biso\b", ISO_TARGET),
        (r"\bpmt", PMT_TARGET),
        (r"\btech", TECHNICAL),
    ):
        if re.search(pattern, written, re.IGNORECASE):
            return kind
    return PLAIN


def flag(written: str) -> str:
    if key(written) not in ("true", "yes", "y", "1", "false", "no", "n", "0"):
        raise ValueError("must be yes or no.")
    return "true" if key(written) in ("true", "yes", "y", "1") else "false"


def same_reel(one: str | None, other: str | None) -> bool:
    return (one or "").upper().lstrip("0") == (other or "").upper().lstrip("0")


def same_presence(stated: str, recorded: str) -> bool:
    """The wording of 2005 is the same as today's."""
    if stated == MISSING:
        return recorded != PRESENT
    return stated == recorded or (stated, recorded) == (PUBLISHED, OLD_WORDING)


def same_number(one: str, other: str) -> bool:
    """Whether two printed numbers are one: XII and 12, or “No. 1,887” and 1887."""
    return _number(one) == _number(other)


@lru_cache(maxsize=8192)
def _number(written: str) -> str:
    bare = re.sub(r"^(volume|vol|number|no|page|p)(?=[0-9]|[ivxlc]+$)", "", key(written))
    return bare.lstrip("0") if (worth := roman_number(bare)) is None else str(worth)


def _digits_kept(written: str) -> str:
    if re.fullmatch(r"[0-9]([.,][0-9]+[Ee]\+?|[Ee]\+)[0-9]+", written):
        raise ValueError(
            "has lost digits in a spreadsheet. Format the column as text, and retype it."
        )
    return label(written)
