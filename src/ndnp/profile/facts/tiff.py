"""What a master's tags should be, given its page in the METS.

Each `expected_` value equals the tag's own where the two agree in all but their spelling, so that
a rule can compare them and still quote the tag as it is.
"""

import re
from typing import Any

_FORMS = {"microfilm": "microfilm", "microfiche": "microfiche", "print": "print", "paper": "print"}


def derive(facts: dict[str, Any]) -> None:
    if "tiff.width" not in facts:
        return
    form = _FORMS.get(facts.get("page.form") or "")
    source = (facts["tiff.file_source"] or "").lower() or None
    facts["tiff.source"] = source
    # The numbers 1 to 3 stand for kinds of scanner, which say nothing sure about the original.
    facts["tiff.expected_source"] = form if form and source in _FORMS else source
    facts["tiff.expected_document_name"] = _document_name(facts, form)
    facts["tiff.expected_image_unique_id"] = _unique_id(facts)
    facts["tiff.size"] = f"{facts['tiff.width']} x {facts['tiff.height']}"
    facts["tiff.resolution_shown"] = _resolution_shown(facts)


def _resolution_shown(facts: dict[str, Any]) -> float | None:
    """The resolution that the other files, or plain rounding, show it to have been scanned at."""
    stated = [facts["tiff.x_resolution"], facts["tiff.y_resolution"]]
    rounded = {round(float(dpi), -2) for dpi in stated if dpi}
    if rounded in ({300}, {400}) and all(dpi and abs(dpi - round(dpi, -2)) < 0.5 for dpi in stated):
        return rounded.pop()
    alto = facts.get("alto.page_width") if facts.get("alto.unit") == "inch1200" else None
    widths = [each for each in (facts.get("pdf.width_inches"), alto and alto / 1200) if each]
    shown = [facts["tiff.width"] / inches for inches in widths]
    return round(shown[0], -1) if shown and max(shown) < 1.05 * min(shown) else None


def _document_name(facts: dict[str, Any], form: str | None) -> str | None:
    found: str | None = facts["tiff.document_name"]
    wanted = facts.get("page.lccn" if form == "print" else "page.reel")
    return found if not (found and wanted) or _bare(found) == _bare(wanted) else wanted


def _unique_id(facts: dict[str, Any]) -> str | None:
    found: str | None = facts["tiff.image_unique_id"]
    wanted = facts.get("page.reel_sequence")
    if not found or wanted is None:
        return found
    # The number may follow the reel's, or be that of a file name.
    last = re.findall(r"\d+", found)[-1:]
    return found if [*map(_bare, last)] == [_bare(str(wanted))] else str(wanted)


def _bare(identifier: str) -> str:
    return "".join(identifier.lower().split()).lstrip("0")
