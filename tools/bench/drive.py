"""Whole commands behind a model of a spinning USB drive, against one plain read."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bench.measure import BenchmarkError, files_in, medians, ndnp, run, running
from bench.sections import Setup, describe, sign, verify
from bench.table import Row, against, duration

PAGES = 48


def drive(setup: Setup) -> Iterator[Row]:
    batch = setup.data.full_size(pages := min(PAGES, setup.pages))
    run(sign(batch))
    with _mounted(setup.drive_model, batch.parent) as top, tempfile.TemporaryDirectory() as kept:
        slow = top / batch.name
        commands = {
            "`validate%s`": ndnp("validate", slow),
            "`sign --detached --revalidate%s`": sign(slow, "--detached", f"{kept}/signature"),
            "`verify%s`": verify(slow),
        }
        runs = {
            name % "".join(f" {each}" for each in jobs): running([*command, *jobs])
            for name, command in commands.items()
            for jobs in ((), ("--jobs", "8"))
        }
        # The model has no cache to warm.
        base, *times = medians([lambda: _read(slow), *runs.values()], setup.runs, warm=False)
    yield duration(f"Modelled drive: one plain read of {describe(pages, 'full-size', batch)}", base)
    for name, seconds in zip(runs, times, strict=True):
        yield against(f"Modelled drive: {name}", seconds, base, "plain read")


def _read(folder: Path) -> None:
    for path in files_in(folder):
        with path.open("rb", buffering=0) as file:
            while file.read(1 << 20):
                pass


@contextmanager
def _mounted(model: Path, folder: Path) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as point:
        server = subprocess.Popen([sys.executable, model, folder, point], stdout=subprocess.DEVNULL)
        while not os.path.ismount(point):
            if server.poll() is not None:
                raise BenchmarkError(f"{model} did not start. It needs FUSE and mfusepy.")
            time.sleep(0.1)
        try:
            yield Path(point)
        finally:
            run(["umount", point])
            server.wait()
