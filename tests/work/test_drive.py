"""Reading in one stream or all at once, by what the reads take. The times are given, not taken."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from itertools import groupby

import pytest

import ndnp
from ndnp.files import turns
from ndnp.files.source import Source
from ndnp.files.turns import CheckIn, Pace
from ndnp.work import runner
from ndnp.work.drive import Drive
from ndnp.work.pool import WorkerDied, WorkerPool
from support import ISSUE, SAMPLE
from worker_tasks import die_in_turn

WAITING = CheckIn(0, 0, has_more=True)


def read(speed, has_more=True):
    return CheckIn(int(speed * 1e6 * 0.05), 0.05, has_more)


@pytest.fixture
def tasks():
    """A drive with a clock that the test sets, and two tasks that have found it slow."""
    now = [0.0]
    drive = Drive(lambda: now[0])
    with ThreadPoolExecutor(1) as pool, ExitStack() as stack:
        (_, first), (_, second) = (stack.enter_context(drive.task()) for _ in range(2))
        assert first(read(25)) is Pace.MEASURING
        waiting = pool.submit(second, read(25))
        while not drive._queue:
            threading.Event().wait(0.001)
        # The first measure was disturbed by the second task, and does not count.
        assert first(read(25)) is Pace.MEASURING and not waiting.done()
        yield drive, now, first, second, waiting, pool
        first(CheckIn(0, 0, has_more=False))


def test_a_drive_that_is_fast_for_one_is_read_by_all(tasks):
    _, _, first, _, waiting, _ = tasks
    assert first(read(500)) is waiting.result(30) is Pace.PARALLEL


def test_a_share_that_is_as_fast_for_two_is_read_by_all(tasks):
    _, now, first, second, waiting, _ = tasks
    assert first(read(40)) is waiting.result(30) is Pace.ONE_STREAM
    assert second(read(38)) is first(read(38)) is Pace.PARALLEL
    now[0] = 31
    assert first(read(38)) is Pace.MEASURING


def test_a_spinning_disk_is_read_in_one_stream(tasks):
    drive, _, first, second, waiting, pool = tasks
    assert first(read(150)) is waiting.result(30) is Pace.ONE_STREAM
    again = pool.submit(second, read(27))
    while not drive._queue:
        threading.Event().wait(0.001)
    assert first(read(27)) is first(read(150)) is Pace.ONE_STREAM and not again.done()
    first(read(150, has_more=False))
    assert again.result(30) is Pace.ONE_STREAM


def test_a_fast_drive_never_makes_a_task_wait():
    drive = Drive()
    with drive.task() as (pace, first), drive.task() as (_, second):
        assert pace is first(read(2000)) is second(read(900)) is Pace.PARALLEL


class OneStream(Drive):
    def __init__(self):
        super().__init__()
        self.pace, self._next_test = Pace.ONE_STREAM, float("inf")

    def _learn(self, task, read):
        pass


def test_in_one_stream_each_file_is_read_once_from_start_to_end(batch, monkeypatch, executor):
    expected = ndnp.sign(batch, executor=executor)
    reads, reading = [], Source._reading

    def spy(self, offset, length):
        with reading(self, offset, length):
            reads.append((self, offset, length)) if self.size > turns._MEASURED * 2 else None
            yield

    monkeypatch.setattr(Source, "_reading", contextmanager(spy))
    monkeypatch.setattr(runner, "Drive", OneStream)
    monkeypatch.setattr(runner, "WorkerPool", type("Threads", (ThreadPoolExecutor,), {}))
    monkeypatch.setattr(runner.Runner, "warm_up", lambda *_: None)
    monkeypatch.setattr(runner.Runner, "_submit", in_turns)
    for verb in (ndnp.validate, ndnp.verify):
        reads.clear()
        report = verb(batch, jobs=4)
        assert (report.findings, report.counts["pages"]) == ([], expected.counts["pages"])
        streams = [list(each) for _, each in groupby(reads, key=lambda each: each[0])]
        assert len(streams) == len(list(batch.rglob("*.tif")))
        for stream in streams:
            ends = [0] + [offset + length for _, offset, length in stream]
            assert [offset for _, offset, _ in stream] + [stream[0][0].size] == ends


def in_turns(self, task):
    return self._executor.submit(self._drive.run, task.fn, *task.args)


def test_worker_processes_take_turns_too(monkeypatch):
    monkeypatch.setattr(runner, "Drive", OneStream)
    assert ndnp.validate(SAMPLE / ISSUE, jobs=2).findings == []


def test_a_worker_that_dies_in_its_turn_gives_it_up():
    drive = OneStream()
    with WorkerPool(1) as pool, pytest.raises(WorkerDied):
        pool.submit_reading(drive, die_in_turn, ()).result(120)
    with drive.task() as (_, ask):
        assert ask(WAITING) is Pace.ONE_STREAM
