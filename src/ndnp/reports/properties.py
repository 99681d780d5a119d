"""A file's properties as rows that a person can read."""

from collections.abc import Iterator
from typing import Any


def property_rows(values: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Each name with its value in words. What the file does not state is left out."""
    for name, value in values.items():
        if isinstance(value, dict):
            yield from property_rows(value, f"{prefix}{name} ")
        elif value not in (None, "", []):
            yield f"{prefix}{name}", " ".join(_in_words(value).split())


def _in_words(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, dict):
        return "; ".join(f"{name}: {text}" for name, text in property_rows(value))
    return ", ".join(map(_in_words, value)) if isinstance(value, list | tuple) else str(value)
