"""A JP2's sizes as rules quote them."""

from typing import Any

#: Some encoders widen an image to a multiple of this, and the DVV accepts that.
_ROW_ALIGNMENT = 4


def derive(facts: dict[str, Any]) -> None:
    if "jp2.width" not in facts:
        return
    width, master = facts["jp2.width"], facts.get("tiff.width")
    if master and width == master + -master % _ROW_ALIGNMENT and _same_height(facts):
        width = master
    facts["jp2.size"] = f"{width} x {facts['jp2.height']}"
    for name in ("tile", "code_block"):
        across, down = facts.get(f"jp2.{name}_width"), facts.get(f"jp2.{name}_height")
        facts[f"jp2.{name}_size"] = f"{across} x {down}"


def _same_height(facts: dict[str, Any]) -> bool:
    return bool(facts["jp2.height"] == facts.get("tiff.height"))
