"""What a page's PDF should be, given its master and its OCR."""

from typing import Any

#: How many of each of TIFF's resolution units make an inch.
_PER_INCH = {2: 1, 3: 2.54}


def derive(facts: dict[str, Any]) -> None:
    if "pdf.version" not in facts:
        return
    facts["pdf.expected_width_inches"] = _true_length(facts, "width", "x_resolution")
    facts["pdf.expected_height_inches"] = _true_length(facts, "height", "y_resolution")
    # A page with no printed number goes by its place in the issue.
    numbers = [str(n) for n in (facts.get("page.label"), facts.get("page.sequence")) if n]
    label = facts.get("pdf.page_label")
    agrees = not numbers or not label or label in numbers or label.split()[-1:] == numbers[:1]
    facts["pdf.expected_page_label"] = label if agrees else numbers[0]


def _true_length(facts: dict[str, Any], side: str, resolution: str) -> float | None:
    pixels, density = facts.get(f"tiff.{side}"), facts.get(f"tiff.{resolution}")
    units = _PER_INCH.get(facts.get("tiff.resolution_unit") or 0)
    return round(float(pixels / density / units), 2) if pixels and density and units else None
