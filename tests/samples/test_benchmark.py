import sys

import pytest

if sys.platform != "linux":
    pytest.skip("the benchmark runs on Linux", allow_module_level=True)

from bench.data import Data
from bench.measure import BenchmarkError, run, watch
from support import tool


def test_pages_made_from_spliced_tiles_conform_and_differ(tmp_path, validate):
    tool("opj_compress")
    batch = Data(tmp_path).tiny(3, per_issue=2)
    assert len({path.read_bytes().partition(b"jp2c")[2] for path in batch.glob("*/*/*/*.jp2")}) == 3
    assert not validate(batch).findings


def test_a_command_that_fails_stops_the_benchmark():
    with pytest.raises(BenchmarkError, match="exited with 1:\nbroken"):
        run([sys.executable, "-c", "raise SystemExit('broken')"])


def test_peak_memory_counts_a_child_process():
    child = "import time; data = b'x' * 100_000_000; time.sleep(1)"
    parent = f"import subprocess, sys; subprocess.run([sys.executable, '-c', {child!r}])"
    _, usage = watch([sys.executable, "-c", parent])
    assert 100e6 < usage.peak_bytes < 150e6
