"""Workers that crash, runs that are cancelled, and the bound on work in flight."""

import contextlib
import hashlib
import os
import subprocess
import sys
import threading
import time
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

import ndnp
import worker_tasks
from ndnp.files.source import BLOCK, Source
from ndnp.findings import FaultError
from ndnp.work.runner import Crash, Runner, Task
from support import ISSUE, PAGE, SAMPLE


def test_a_crash_costs_only_its_own_task():
    with Runner(jobs=2) as runner:
        results = dict(runner.map(worker_tasks.die_on_odd, range(5)))
    assert [results[n] for n in (0, 2, 4)] == [0, 2, 4]
    assert all(isinstance(results[n], Crash) and "crashed" in results[n].cause for n in (1, 3))


def test_the_file_that_crashes_a_worker_gets_the_error_and_is_not_signed(batch, monkeypatch):
    monkeypatch.setattr("ndnp.validation.files.check_page", worker_tasks.crash_on_one_pdf)
    report = ndnp.sign(batch, jobs=1)
    assert [(f.rule, f.path) for f in report.findings] == [("file.check-failed", f"{PAGE}.pdf")]
    unsigned = {o.path: o.status for o in report.objects if o.signature.status != "good"}
    assert unsigned == {"batch.xml": "unchecked", ISSUE: "unchecked"}


def test_a_library_that_raises_costs_only_that_file(batch, validate, monkeypatch):
    monkeypatch.setattr("ndnp.formats.jp2.examine", lambda source: 1 / 0)
    (batch / f"{PAGE}.pdf").write_bytes(b"")
    found = [(f.rule, f.path) for f in validate(batch / ISSUE).findings if "0003" in f.path]
    assert found == [("file.check-failed", "0003.jp2"), ("file.empty", "0003.pdf")]


def test_work_in_flight_is_bounded():
    started = []

    def items():
        for number in range(1000):
            started.append(number)
            yield number

    with ThreadPoolExecutor(2) as pool, Runner(jobs=2, executor=pool) as runner:
        ahead = [len(started) - done for done, _ in enumerate(runner.map(str, items()))]
    assert len(ahead) == 1000 and max(ahead) <= 6


def test_progress_reaches_its_total(validate):
    steps = []
    validate(SAMPLE, progress=steps.append)
    assert [step.done for step in steps] == sorted(step.done for step in steps)
    assert steps[-1].done == steps[-1].total > 10_000_000


def test_cancelling():
    cancel = threading.Event()
    with pytest.raises(ndnp.Cancelled):
        ndnp.validate(SAMPLE, progress=lambda _: cancel.set(), cancel=cancel)


def test_a_digest_is_of_the_bytes_that_were_judged(tmp_path):
    path, data = tmp_path / "file", bytes(3 * BLOCK)
    path.write_bytes(data)
    with Source.open(path) as source:
        assert source.read_at(BLOCK - 2, 4) == bytes(4)
        with path.open("r+b") as file:
            file.write(b"\1" * 2 * BLOCK)
        assert source.digests() == Source.of(data).digests()


@pytest.mark.parametrize("size", [BLOCK, 3 * BLOCK])
def test_a_file_that_shrinks_or_grows_while_it_is_read(tmp_path, size):
    path = tmp_path / "file"
    path.write_bytes(bytes(2 * BLOCK))
    with Source.open(path) as source, pytest.raises(FaultError, match="changed while"):
        path.write_bytes(bytes(size))
        source.digests()


def test_batches_overlap_and_a_failure_reaches_the_flow_that_waits():
    """Neither task ends unless the other, of another batch, is running."""
    meeting = threading.Barrier(2, timeout=30)

    def part(fails):
        yield [Task(meeting.wait, ())]
        if fails:
            raise ndnp.NdnpError("The disk is full.")
        return "signed"

    def batch(fails):
        try:
            return (yield [part(fails)])
        except ndnp.NdnpError as error:
            return [str(error)]

    with ThreadPoolExecutor(2) as pool, Runner(jobs=2, executor=pool) as runner:
        assert sorted(runner.drive(map(batch, (True, False)))) == [
            ["The disk is full."],
            ["signed"],
        ]


def test_a_busy_worker_ends_with_its_parent():
    script = (
        "import os, time; from ndnp.work.pool import WorkerPool; pool = WorkerPool(1); "
        "print(pool.submit(os.getpid).result(), flush=True); "
        "pool.submit(time.sleep, 600); time.sleep(0.2); os._exit(0)"
    )
    pid = int(subprocess.check_output([sys.executable, "-c", script], timeout=60))
    with contextlib.suppress(psutil.NoSuchProcess):
        worker = psutil.Process(pid)
        for _ in range(600):
            if worker.status() == psutil.STATUS_ZOMBIE:
                return
            time.sleep(0.05)
        worker.kill()
        pytest.fail("The worker outlived its parent")


def test_light_tasks_travel_together_and_a_crash_still_costs_only_its_own():
    def light(fn, count):
        return [Task(fn, (number,), is_light=True) for number in range(count)]

    with Runner(jobs=2) as runner:
        assert len(set(runner.run(light(worker_tasks.process_id, 8)))) == 1
        results = runner.run(light(worker_tasks.die_on_odd, 5))
    assert [isinstance(each, Crash) or each for each in results] == [0, True, 2, True, 4]


def test_what_is_handed_out_reaches_each_worker_even_a_later_one():
    with Runner(jobs=1) as runner:
        runner.hand_out(worker_tasks.keep, "a profile")
        asking, dying = Task(worker_tasks.kept, ()), Task(worker_tasks.die_on_odd, (1,))
        results = runner.run([asking, asking, dying, asking])
    assert [results[n] for n in (0, 1, 3)] == [["a profile"]] * 3


def test_no_more_of_a_file_is_kept_than_the_limit_however_it_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr("ndnp.files.source.KEPT_TIFF_BYTES", 0)
    (file := tmp_path / "frames.tif").write_bytes(data := os.urandom(12 * BLOCK))
    with Source.open(file) as source:
        tracemalloc.start()
        for at in range(5, len(data), BLOCK):
            assert source.read_at(at, 9) == data[at : at + 9]
        held = tracemalloc.get_traced_memory()[0]
        tracemalloc.stop()
        assert source.digests() == {"sha256": hashlib.sha256(data).hexdigest()}
    assert held < 3 * BLOCK
