"""Workers that crash, runs that are cancelled, and the bound on work in flight."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import ndnp
import worker_tasks
from ndnp.files.source import BLOCK, Source
from ndnp.findings import FaultError
from ndnp.work.runner import Crash, Runner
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
