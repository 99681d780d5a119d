"""What the RDF in a JP2 and in a PDF says of its page, picked out of NDNP's set phrases."""

import re
from typing import Any
from urllib.parse import unquote

_OF_EVERY_FILE = ("dc:format", "dc:description")
_OF_PAGES = ("dc:title", "dc:date", "dc:type")

_BEHALF = r".*Prepared\s*on\s*behalf\s*of"
_PAGE = re.compile(rf"Page\s*from.*?LCCN\W*(?P<lccn>[a-z]{{0,3}} ?\d[\d -]*){_BEHALF}", re.I)
_TARGET = re.compile(rf"Target\s*from.*?reel\W*(?P<reel>\w*){_BEHALF}", re.I)
_IDENTIFIER = re.compile(r"Reel\s*number\W*(?P<reel>\w*)\W*Sequence\s*number\W*(?P<n>\d*)", re.I)
_DATE = re.compile(r"\b\d{4}-\d\d-\d\d(?!\d)")
_SUBJECT = "urn:library-of-congress:ndnp:mets:newspaper:"
#: Far more than any of the phrases needs, and little enough for the patterns to stay quick.
_LONGEST = 2000


def derive(facts: dict[str, Any]) -> None:
    for file in ("jp2", "pdf"):
        if f"{file}.xmp" in facts:
            found = _read(facts[f"{file}.xmp"] or {}, facts)
            facts.update({f"{file}.rdf_{name}": value for name, value in found.items()})
    if "jp2.xmp" in facts:
        about = (facts["jp2.xmp"] or {}).get("about")
        facts["jp2.rdf_about"] = about
        facts["jp2.expected_rdf_about"] = about and _expected_subject(about, facts)


def _read(xmp: dict[str, Any], facts: dict[str, Any]) -> dict[str, Any]:
    descriptions, identifiers = xmp.get("dc:description", []), xmp.get("dc:identifier", [])
    page, target = _first(_PAGE, descriptions), _first(_TARGET, descriptions)
    identifier = _first(_IDENTIFIER, identifiers)
    kind = facts.get("page.kind") or _guess_kind(xmp)
    on_film = kind == "target" or facts.get("page.form") == "microfilm"
    required = _OF_EVERY_FILE + (_OF_PAGES if kind == "page" else ())
    required += ("dc:identifier",) if on_film and "page.kind" in facts else ()
    reels = [match["reel"] for match in (identifier, target) if match and match["reel"]]
    present = any(key.startswith("dc:") for key in xmp)
    return {
        "present": present,
        "kind": kind,
        "missing": [name for name in required if present and not xmp.get(name)],
        "format": xmp.get("dc:format") or None,
        "types": [word.lower() for word in xmp.get("dc:type", [])] or None,
        "odd_description": None if page or (target and kind != "page") else _one(descriptions),
        "odd_identifier": None if identifier or not on_film else _one(identifiers),
        "lccn": _normal_lccn(page["lccn"]) if page else None,
        "written_date": _one(xmp.get("dc:date", [])),
        "date": _telling(_dates(xmp), facts.get("page.date")),
        "reel": _telling(reels, facts.get("page.reel")),
        # Producers write 0 for a frame that has no number.
        "sequence": (identifier and int(identifier["n"] or 0)) or None,
    }


def _guess_kind(xmp: dict[str, Any]) -> str:
    """With no METS to say, a file is a page unless it speaks of a target or has no page's marks."""
    description = (_one(xmp.get("dc:description", [])) or "").lower()
    if description.startswith(("page", "target")):
        return "page" if description.startswith("page") else "target"
    return "page" if any(xmp.get(name) for name in _OF_PAGES) else "target"


def _one(texts: list[str]) -> str | None:
    return texts[0] if texts else None


def _first(pattern: re.Pattern[str], texts: list[str]) -> re.Match[str] | None:
    return next(filter(None, (pattern.search(text[:_LONGEST]) for text in texts)), None)


def _dates(xmp: dict[str, Any]) -> list[str]:
    """The date itself, and the one that follows the newspaper's name in the title."""
    texts = xmp.get("dc:date", [])[:1] + xmp.get("dc:title", [])[:1]
    return [date for text in texts for date in _DATE.findall(text)[-1:]]


def _telling(values: list[str], wanted: str | None) -> str | None:
    """Of a fact that is stated more than once, the statement that disagrees with the METS."""
    if wanted is None or not values:
        return _one(values)
    return next((value for value in values if _bare(value) != _bare(wanted)), wanted)


def _bare(value: object) -> str:
    return str(value).strip().lower().lstrip("0")


def _normal_lccn(written: str) -> str:
    start, _, serial = "".join(written.lower().split()).partition("-")
    return start + (serial.zfill(6) if serial else "")


def _expected_subject(about: str, facts: dict[str, Any]) -> str:
    """`about` itself where it agrees with the METS in all but spelling, else what it should be."""
    if "page.kind" not in facts:
        return about
    kind = "page" if facts["page.kind"] == "page" else "target"
    names = ("lccn", "date", "edition", "sequence") if kind == "page" else ("reel", "reel_sequence")
    wanted = [facts.get(f"page.{name}") for name in names]
    scheme, _, path = unquote(about).lstrip("#").partition("://")
    parts = path.strip("/").split("/")
    # Producers number a page within its issue or within its reel.
    options = (wanted, [*wanted[:-1], facts.get("page.reel_sequence") or wanted[-1]])
    if scheme == _SUBJECT + kind and any(_agree(parts, option) for option in options):
        return about
    return f"{_SUBJECT}{kind}://" + "/".join("…" if part is None else str(part) for part in wanted)


def _agree(parts: list[str], wanted: list[Any]) -> bool:
    return len(parts) == len(wanted) and all(
        value is None or _bare(part) == _bare(value)
        for part, value in zip(parts, wanted, strict=True)
    )
