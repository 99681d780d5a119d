"""Runs tasks on an executor, with a bounded number in flight."""

import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from typing import Any, Self, TypedDict, TypeVar

from ndnp.errors import Cancelled, NdnpError, OutOfReach
from ndnp.findings import Fault
from ndnp.work.cluster import Cluster
from ndnp.work.drive import Drive
from ndnp.work.flows import Flow as Flow
from ndnp.work.flows import Schedule, Slot, run_each
from ndnp.work.flows import Task as Task
from ndnp.work.pool import WorkerDied, WorkerPool
from ndnp.work.progress import OnProgress, Progress

T = TypeVar("T")
R = TypeVar("R")

#: Tasks in flight for each worker: enough that none waits for the client.
_AHEAD = 3
#: How many light tasks go to a worker together.
_TOGETHER = 8
_POLL_SECONDS = 0.2
#: The rest start when there is work for them, which a small batch never has.
_STARTED_EARLY = 4
#: A task of fewer bytes costs a seek for each file, whatever else is being read.
_TAKES_TURNS = 1_500_000


class RunOptions(TypedDict, total=False):
    """The keywords that every verb takes."""

    #: The number of local workers; by default one for each core.
    jobs: int | None
    #: An executor of the caller's to run on instead.
    executor: Executor | None
    #: The address of a Dask scheduler to run on instead.
    scheduler: str | None
    progress: OnProgress | None
    #: Set it to make the verb raise `Cancelled`.
    cancel: threading.Event | None


@dataclass(frozen=True, slots=True)
class Crash:
    """Stands in for the result of a task that failed or took its worker down."""

    cause: str

    @classmethod
    def of(cls, error: Exception) -> Self:
        return cls(str(error) if isinstance(error, WorkerDied) else repr(error))

    @property
    def fault(self) -> Fault:
        return Fault("file.check-failed", f"The file could not be checked: {self.cause}.")


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


class Runner:
    def __init__(
        self,
        jobs: int | None = None,
        executor: Executor | None = None,
        scheduler: str | None = None,
        progress: OnProgress | None = None,
        cancel: threading.Event | None = None,
        *,
        isolated: bool = True,
    ) -> None:
        """Tasks that parse no format need not be `isolated`: threads start sooner."""
        if jobs is not None and jobs < 1:
            raise NdnpError(f"The number of jobs must be 1 or more, not {jobs}.")
        self.progress = progress
        #: The bytes that the whole run is expected to read.
        self.total = 0
        self._done = 0
        self._jobs, self._cancel, self._borrowed = jobs or cores(), cancel, executor is not None
        local = WorkerPool if isolated else ThreadPoolExecutor
        self._executor = executor or (Cluster(scheduler) if scheduler else local(self._jobs))
        self._drive = None if executor or scheduler or self._jobs == 1 else Drive()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if not self._borrowed:
            self._executor.shutdown(cancel_futures=True)

    def warm_up(self, fn: Callable[[], None]) -> None:
        """Have the first local workers start and call `fn`, while this process does other work."""
        if isinstance(self._executor, WorkerPool):
            for _ in range(min(self._jobs, _STARTED_EARLY)):
                self._executor.submit(fn)

    def hand_out(self, fn: Callable[[T], None], value: T) -> None:
        """Have each local worker call `fn` before its next task. It may only save them work."""
        if isinstance(self._executor, WorkerPool):
            self._executor.first_call = fn, value

    def start_again(self) -> None:
        """Count progress from nothing, for work of another kind."""
        self.total = self._done = 0

    def run(self, tasks: Iterable[Task]) -> list[Any]:
        """The result of each task, in the order given."""

        def together() -> Flow[list[Any]]:
            return (yield list(tasks))

        [results] = self.drive([together()])
        return results

    def map(self, fn: Callable[[T], R], items: Iterable[T]) -> Iterator[tuple[T, R | Crash]]:
        """Each item with its result, in the order of completion. An item counts as one byte."""

        def one(item: T) -> Flow[tuple[T, R | Crash]]:
            [result] = yield [Task(fn, (item,), weight=1)]
            return item, result

        return self.drive(one(item) for item in items)

    def drive(self, flows: Iterable[Flow[T]]) -> Iterator[T]:
        """The results of flows, in the order of completion. A flow starts when there is room."""
        unstarted, schedule = iter(flows), Schedule()
        running: dict[Future[Any], list[tuple[Slot, Task]]] = {}
        finished: SimpleQueue[Future[Any]] = SimpleQueue()
        try:
            while True:
                if self._cancel and self._cancel.is_set():
                    raise Cancelled("The run was cancelled.")
                room = len(running) < self._window()
                if room and (ready := schedule.next_task()):
                    is_light = ready[1].is_light and not self._borrowed
                    sent = [ready, *schedule.more_light_tasks(_TOGETHER - 1 if is_light else 0)]
                    tasks = [task for _, task in sent]
                    future = self._submit(Task(run_each, (tasks,)) if tasks[1:] else tasks[0])
                    running[future] = sent
                    future.add_done_callback(finished.put)
                elif schedule.finished:
                    yield schedule.finished.popleft()
                elif room and (flow := next(unstarted, None)):
                    schedule.begin(flow)
                elif not running:
                    return
                elif done := _next(finished):
                    self._settle(schedule, running.pop(done), self._result(done))
        finally:
            for future in running:
                future.cancel()
            schedule.close()

    def _settle(self, schedule: Schedule, sent: list[tuple[Slot, Task]], answer: Any) -> None:
        if sent[1:] and isinstance(answer, Crash | OutOfReach):
            schedule.try_singly(sent)
            return
        for (slot, task), result in zip(sent, answer if sent[1:] else [answer], strict=True):
            self._count(task)
            if isinstance(result, OutOfReach):
                schedule.fail(slot, result)
            else:
                schedule.complete(slot, result)

    def _submit(self, task: Task) -> Future[Any]:
        if self._drive is None or task.weight < _TAKES_TURNS:
            return self._executor.submit(task.fn, *task.args)
        if isinstance(self._executor, WorkerPool):
            return self._executor.submit_reading(self._drive, task.fn, task.args)
        return self._executor.submit(self._drive.run, task.fn, *task.args)

    def _window(self) -> int:
        cluster = self._executor if isinstance(self._executor, Cluster) else None
        return _AHEAD * (max(cluster.threads(), 1) if cluster else self._jobs)

    def _result(self, future: Future[Any]) -> Any:
        if future.cancelled() and isinstance(self._executor, Cluster):
            raise self._executor.lost()
        try:
            return future.result()
        except OutOfReach as error:
            # One batch's drive may have gone while another's is there.
            return error
        except NdnpError:
            raise
        except Exception as error:
            return Crash.of(error)

    def _count(self, task: Task) -> None:
        self._done += task.weight
        if self.progress:
            self.progress(Progress(self._done, max(self.total, self._done), task.path))


def _next(finished: SimpleQueue[Future[Any]]) -> Future[Any] | None:
    try:
        return finished.get(timeout=_POLL_SECONDS)
    except Empty:
        return None
