"""Something in the records that a reviewer would want a second look at."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Oddity:
    #: The file to mend.
    path: str
    #: The name of a property under `collation`, and its value.
    measure: str
    value: float
    words: str
    line: int | None = None
