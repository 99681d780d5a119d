"""The ingest levels of the German National Library. Each rests on all those before it."""

from collections.abc import Iterable

from ndnp.findings import InspectedFile

NAMES = ("integrity", "identified", "unrestricted", "described", "valid")

#: Formats that have no means of locking their content, by the start of their MIME type.
_NEVER_RESTRICTED = ("image/", "text/", "application/json")


def level(file: InspectedFile) -> int | None:
    """The highest level reached, or None if the file is not even intact."""
    if file.sha256 is None or file.integrity == "failed":
        return None
    described = file.status in ("valid", "not-valid") and bool(file.properties)
    # Where no module looked, it is unknown whether an archive or a document is locked.
    looked = described or "restrictions" in file.properties
    steps = (
        file.puid is not None or file.status == "valid",
        not file.properties.get("restrictions")
        and (looked or (file.mime or "").startswith(_NEVER_RESTRICTED)),
        described,
        file.status == "valid",
    )
    return [*steps, False].index(False)


def lowest(levels: Iterable[int | None]) -> int | None:
    """The level of an object of several files."""
    return min(levels, key=lambda each: -1 if each is None else each, default=None)


def in_words(reached: int | None) -> str:
    return "none" if reached is None else f"{reached} ({NAMES[reached]})"
