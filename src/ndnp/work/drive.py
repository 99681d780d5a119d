"""Whether tasks read at once or one after another, decided by what their reads take.

All read at once until one finds the drive slow. Then one reads alone, to measure it. If it is
slow for one too, a second is let in for a moment: a network share gives both the same speed, and
all read at once again; a spinning disk gives each a fraction, and one stream it is. Either answer
is tested again from time to time, as a run may pass from one drive to another.
"""

import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

from ndnp.files.turns import BYTES, FAST, SECONDS, CheckIn, Pace, Reader, reading_as

T = TypeVar("T")

#: The share of one stream's speed that a second must get for reading at once to be worth it.
_WORTH_IT = 0.65
#: How many seconds an answer stands. Measuring a fast drive costs nothing; a trial does.
_IS_FAST_FOR, _TRIAL_HOLDS_FOR = 0.5, 30


class Drive:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self.pace = Pace.PARALLEL
        self._clock, self._changed = clock, threading.Condition()
        #: Tasks that take it that all may read, and those that wait for a turn.
        self._free: set[object] = set()
        self._queue: deque[object] = deque()
        #: The task whose turn it is, and the one that is let in beside it for a trial.
        self._holder: object | None = None
        self._guest: object | None = None
        #: Whether the holder has had the drive to itself since it last checked in.
        self._is_alone = False
        self._size, self._seconds = 0, 0.0
        #: The speed of one stream, and when the answer may next be tested.
        self._speed = self._next_test = 0.0

    @contextmanager
    def task(self) -> Iterator[tuple[Pace, Callable[[CheckIn], Pace]]]:
        """What a task's `Reader` needs. However the task ends, its turn ends too."""
        task = object()
        with self._changed:
            pace = self._pace_for(task)
        try:
            yield pace, partial(self._check_in, task)
        finally:
            self._check_in(task, CheckIn(0, 0, has_more=False))
            with self._changed:
                self._free.discard(task)

    def run(self, fn: Callable[..., T], *args: Any) -> T:
        """Run a task on this thread."""
        with self.task() as given, reading_as(Reader(*given)):
            return fn(*args)

    def _pace_for(self, task: object) -> Pace:
        if self.pace is Pace.PARALLEL:
            self._free.add(task)
        return self.pace

    def _check_in(self, task: object, read: CheckIn) -> Pace:
        with self._changed:
            self._learn(task, read)
            self._free.discard(task)
            if task is self._guest:
                self._guest = None
            elif task is self._holder and not read.has_more:
                self._holder, self._guest = self._guest, None
                self._is_alone = False
            self._changed.notify_all()
            if read.has_more and task is not self._holder:
                self._queue.append(task)
                self._changed.wait_for(lambda: self.pace is Pace.PARALLEL or self._admits(task))
                self._queue.remove(task)
                self._changed.notify_all()
            if task is self._holder:
                self._is_alone = not (self._free or self._guest)
            return self._pace_for(task)

    def _admits(self, task: object) -> bool:
        if self._queue[0] is not task or self._guest:
            return False
        if self._holder is None:
            self._holder = task
        elif self.pace is Pace.ONE_STREAM and self._clock() >= self._next_test:
            self._guest, self._is_alone = task, False
        return task is self._holder or task is self._guest

    def _learn(self, task: object, read: CheckIn) -> None:
        if not read.size:
            return
        if self.pace is Pace.PARALLEL:
            if read.size < FAST * read.seconds and self._clock() >= self._next_test:
                self.pace, self._next_test = Pace.MEASURING, 0
        elif task is self._guest and read.seconds >= SECONDS:
            self._next_test = self._clock() + _TRIAL_HOLDS_FOR
            if read.size >= _WORTH_IT * self._speed * read.seconds:
                self._let_all_read()
        elif task is self._holder and self._is_alone:
            self._size, self._seconds = self._size + read.size, self._seconds + read.seconds
            if self._seconds >= SECONDS or self._size >= BYTES:
                self._take_speed(self._size / max(self._seconds, 1e-9))

    def _take_speed(self, speed: float) -> None:
        self._size, self._seconds = 0, 0
        if speed >= FAST:
            self._next_test = self._clock() + _IS_FAST_FOR
            self._let_all_read()
        else:
            # One seek must not make the drive look slow for a trial to be held against.
            is_first = self.pace is Pace.MEASURING
            self._speed = speed if is_first else max(speed, (self._speed + speed) / 2)
            self.pace = Pace.ONE_STREAM

    def _let_all_read(self) -> None:
        self.pace = Pace.PARALLEL
        self._free |= {task for task in (self._holder, self._guest) if task}
        self._holder = self._guest = None
