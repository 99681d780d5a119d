"""A task's side of sharing a drive: it times its reads, and reads only in its turn if told to.

A drive with one head loses most of its speed when it must jump between files. `work/drive.py`
decides whether that is so. A task that was given no `Reader` reads whenever it likes.
"""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import Enum, auto
from typing import NamedTuple

#: Bytes a second that no single spinning disk gives.
FAST = 400e6
#: A shorter read says more about seeking and about Python than about the drive.
_MEASURED = 1 << 19
#: A reader checks in after so much reading, or in its turn after so many bytes.
SECONDS, BYTES = 0.04, 16e6


class Pace(Enum):
    #: All tasks read at once.
    PARALLEL = auto()
    #: One reads at a time, to find out what the drive gives to one.
    MEASURING = auto()
    #: One reads at a time, as that has proved quickest.
    ONE_STREAM = auto()


class CheckIn(NamedTuple):
    """What was read since the last, and whether there is more to read."""

    size: int
    seconds: float
    has_more: bool


class Reader:
    def __init__(self, pace: Pace, ask: Callable[[CheckIn], Pace]) -> None:
        """`ask` returns when the reader may go on."""
        self.pace, self._ask = pace, ask
        self._size, self._seconds = 0, 0.0
        self._depth, self._has_turn = 0, False

    @contextmanager
    def keeping_the_turn(self) -> Iterator[None]:
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1
            if self._has_turn and not self._depth:
                self._check_in(has_more=False)

    @contextmanager
    def reading(self, size: int) -> Iterator[None]:
        with self.keeping_the_turn():
            is_due = self._seconds >= SECONDS
            if self.pace is Pace.PARALLEL:
                if is_due and self._size < FAST * self._seconds:
                    self._check_in(has_more=True)
                elif is_due:
                    self._size, self._seconds = 0, 0
            elif is_due or self._size >= BYTES or not self._has_turn:
                self._check_in(has_more=True)
            began = time.perf_counter()
            yield
            if size >= _MEASURED:
                self._size += size
                self._seconds += time.perf_counter() - began

    def finish(self) -> None:
        """A task that was too short to check in still tells of a slow drive."""
        if self._size < FAST * self._seconds:
            self._check_in(has_more=False)

    def _check_in(self, has_more: bool) -> None:
        self.pace = self._ask(CheckIn(self._size, self._seconds, has_more))
        self._has_turn = has_more and self.pace is not Pace.PARALLEL
        self._size, self._seconds = 0, 0


class _Current(threading.local):
    def __init__(self) -> None:
        self.reader = Reader(Pace.PARALLEL, lambda _: Pace.PARALLEL)


_current = _Current()


def reader() -> Reader:
    """That of the task on this thread."""
    return _current.reader


@contextmanager
def reading_as(task: Reader) -> Iterator[None]:
    before, _current.reader = _current.reader, task
    try:
        yield
        task.finish()
    finally:
        _current.reader = before
