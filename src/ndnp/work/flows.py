"""Jobs in steps, and the order in which their tasks become ready."""

from collections import deque
from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias, TypeVar

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Task:
    fn: Callable[..., Any]
    args: tuple[Any, ...]
    #: For progress: a file that the task reads, and how many bytes it reads in all.
    path: str = ""
    weight: int = 0
    #: Whether it is over so soon that sending it to a worker by itself would cost much of its time.
    is_light: bool = False


#: A job in steps. It yields tasks, or smaller flows, that may run side by side; is sent their
#: results in the same order; and returns its own. A smaller flow's exception is raised in it.
Flow: TypeAlias = Generator[Sequence["Task | Flow[Any]"], list[Any], T]


def run_each(tasks: Sequence[Task]) -> list[Any]:
    return [task.fn(*task.args) for task in tasks]


def run_here(flow: Flow[T]) -> T:
    """Run a flow and all its tasks in this thread, as a worker does with a whole small job."""
    results: Any = None
    while True:
        try:
            steps = flow.send(results)
        except StopIteration as end:
            result: T = end.value
            return result
        results = [s.fn(*s.args) if isinstance(s, Task) else run_here(s) for s in steps]


@dataclass(slots=True, eq=False)
class _Waiting:
    flow: Flow[Any]
    #: Where its result goes. None for a flow of the caller's own.
    slot: "Slot | None"
    results: list[Any] = field(default_factory=list)
    outstanding: int = 0
    error: Exception | None = None


#: A flow that waits, and which of its steps this is.
Slot = tuple[_Waiting, int]


class Schedule:
    """Work that has begun is finished first, so that few flows hold memory at any time."""

    def __init__(self) -> None:
        #: The results of the caller's own flows, as they end.
        self.finished: deque[Any] = deque()
        self._tasks: deque[tuple[Slot, Task]] = deque()
        self._flows: deque[tuple[Slot, Flow[Any]]] = deque()
        self._begun: set[_Waiting] = set()

    def begin(self, flow: Flow[Any], slot: Slot | None = None) -> None:
        self._begun.add(waiting := _Waiting(flow, slot))
        self._advance(waiting, None)

    def next_task(self) -> tuple[Slot, Task] | None:
        while self._flows and not self._tasks:
            slot, flow = self._flows.popleft()
            if slot[0].error:
                self.complete(slot, None)
            else:
                self.begin(flow, slot)
        return self._tasks.popleft() if self._tasks else None

    def more_light_tasks(self, most: int) -> list[tuple[Slot, Task]]:
        taken: list[tuple[Slot, Task]] = []
        while self._tasks and self._tasks[0][1].is_light and len(taken) < most:
            taken.append(self._tasks.popleft())
        return taken

    def try_singly(self, tasks: Sequence[tuple[Slot, Task]]) -> None:
        """One of these failed the others, with which it was sent."""
        self._tasks.extendleft((slot, replace(task, is_light=False)) for slot, task in tasks[::-1])

    def complete(self, slot: Slot, result: Any) -> None:
        waiting, index = slot
        waiting.results[index] = result
        waiting.outstanding -= 1
        if not waiting.outstanding:
            self._advance(waiting, waiting.results)

    def fail(self, slot: Slot, error: Exception) -> None:
        """Raise a task's error in the flow that waits for it."""
        slot[0].error = slot[0].error or error
        self.complete(slot, None)

    def close(self) -> None:
        """Let each unfinished flow release what it holds."""
        while self._begun:
            self._begun.pop().flow.close()

    def _advance(self, waiting: _Waiting, results: Any) -> None:
        flow, slot, error, waiting.error = waiting.flow, waiting.slot, waiting.error, None
        try:
            steps = flow.throw(error) if error else flow.send(results)
            while not steps:
                steps = flow.send([])
        except StopIteration as end:
            result = end.value
        except Exception as raised:
            if slot is None:
                raise
            result, slot[0].error = None, slot[0].error or raised
        else:
            waiting.results, waiting.outstanding = [None] * len(steps), len(steps)
            for index, step in enumerate(steps):
                if isinstance(step, Task):
                    self._tasks.append(((waiting, index), step))
                else:
                    self._flows.append(((waiting, index), step))
            return
        self._begun.discard(waiting)
        if slot is None:
            self.finished.append(result)
        else:
            self.complete(slot, result)
