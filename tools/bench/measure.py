"""Running commands, and what they cost in time, CPU and memory."""

import os
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import psutil

CORES = len(os.sched_getaffinity(0))
SAMPLING_INTERVAL = 0.02

Command = Sequence[str | Path | int]
Action = Callable[[], object]


class BenchmarkError(Exception):
    """Something did not run as it should, so its time would mean nothing."""


def ndnp(*arguments: str | Path | int) -> Command:
    """The `ndnp` command installed beside this Python."""
    return [Path(sys.executable).with_name("ndnp"), *arguments]


def start(command: Command) -> subprocess.Popen[str]:
    arguments = [str(part) for part in command]
    return subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def finish(process: subprocess.Popen[str], may_find_errors: bool = False) -> str:
    """Wait for a process, which must succeed, and return what it printed."""
    output, _ = process.communicate()
    if process.returncode not in (0, int(may_find_errors)):
        raise BenchmarkError(
            f"{process.args!r} exited with {process.returncode}:\n{output[-2000:]}"
        )
    return output


def run(command: Command) -> str:
    return finish(start(command))


def running(command: Command) -> Action:
    return lambda: run(command)


def seconds(action: Action) -> float:
    began = time.perf_counter()
    action()
    return time.perf_counter() - began


def medians(
    actions: Sequence[Action], runs: int, before: Action = lambda: None, warm: bool = True
) -> list[float]:
    """Each action's median time. They take turns, so that a slow spell falls on all alike.

    To `warm` the caches, a first round is not counted. `before` precedes every action, untimed.
    """
    rounds = []
    for _ in range(runs + warm):
        times = []
        for action in actions:
            before()
            times.append(seconds(action))
        rounds.append(times)
    return [statistics.median(times) for times in zip(*rounds[warm:], strict=True)]


@dataclass
class Usage:
    """What a process and all its descendants have used, as last sampled."""

    pid: int
    peak_bytes: int = 0
    cpu_seconds: dict[int, float] = field(default_factory=dict)

    def sample(self) -> None:
        # wait4() would miss the workers of a fork server, and count our own memory as theirs.
        with suppress(psutil.Error):
            root = psutil.Process(self.pid)
            for process in [root, *root.children(recursive=True)]:
                with suppress(psutil.Error, OSError):
                    times = process.cpu_times()
                    self.cpu_seconds[process.pid] = times.user + times.system
                    status = Path(f"/proc/{process.pid}/status").read_text()
                    for kilobytes in re.findall(r"VmHWM:\s*(\d+)", status):
                        self.peak_bytes = max(self.peak_bytes, int(kilobytes) * 1024)


def watch(command: Command, may_find_errors: bool = False) -> tuple[float, Usage]:
    """Run a command while sampling it, which takes CPU: its time is not for comparing."""
    began = time.perf_counter()
    process = start(command)
    usage = Usage(process.pid)
    with ThreadPoolExecutor(1) as pool:
        outcome = pool.submit(finish, process, may_find_errors)
        while not outcome.done():
            usage.sample()
            time.sleep(SAMPLING_INTERVAL)
    outcome.result()
    return time.perf_counter() - began, usage


def files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def evict(folder: Path) -> None:
    """Drop a folder's files from the page cache. A hypervisor's cache is out of our reach."""
    for path in files_in(folder):
        with path.open("rb") as file:
            os.fsync(file.fileno())
            os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)
