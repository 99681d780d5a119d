"""How a run tells its caller how far it has come."""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Progress:
    #: Bytes dealt with, and bytes expected in all. The total may grow as batches are opened.
    done: int
    total: int
    #: The file last dealt with.
    path: str


OnProgress = Callable[[Progress], None]
