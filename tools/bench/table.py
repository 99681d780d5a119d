"""The results as Markdown."""

import os
import platform
import re
import sys
from dataclasses import dataclass
from pathlib import Path

from bench.measure import CORES, ndnp, run

TIMES = "\N{MULTIPLICATION SIGN}"
MEMORY_LIMIT_MB = 250
HEADING = "| measurement | result | in proportion | limit |\n| --- | ---: | --- | --- |"


@dataclass(frozen=True)
class Row:
    what: str
    result: str
    proportion: str = ""
    limit: str = ""

    def __str__(self) -> str:
        return f"| {self.what} | {self.result} | {self.proportion} | {self.limit} |"


def duration(what: str, seconds: float, limit: float | None = None) -> Row:
    result = f"{seconds:.3f} s" if seconds < 1 else f"{seconds:.2f} s"
    return Row(what, result, limit=_verdict(seconds, limit, " s"))


def against(
    what: str, seconds: float, base: float, name: str = "floor", limit: float | None = None
) -> Row:
    ratio = seconds / base
    verdict = _verdict(ratio, limit, TIMES)
    return Row(what, duration(what, seconds).result, f"{ratio:.2f}{TIMES} {name}", verdict)


def memory(what: str, peak_bytes: int, limit: int = MEMORY_LIMIT_MB) -> Row:
    megabytes = peak_bytes / 1e6
    verdict = _verdict(megabytes, limit, " MB")
    return Row(f"Peak memory, {what}", f"{megabytes:.0f} MB", limit=verdict)


def _verdict(value: float, limit: float | None, unit: str) -> str:
    if limit is None:
        return ""
    return f"{limit:g}{unit}, {'met' if value <= limit else '**missed**'}"


def preamble(runs: int) -> str:
    """The command, the hardware and the software."""
    names = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory_size = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return (
        f"`python {' '.join(sys.argv)}`\n\n"
        f"{CORES} cores of {names[0] if names else platform.machine()}, "
        f"{memory_size / 2**30:.0f} GiB of memory, {platform.system()}, "
        f"Python {platform.python_version()}, ndnp {run(ndnp('--version')).split()[-1]}. "
        f"Commands' times are medians of {runs}, with a warm cache unless marked. "
        "Peak memory is the resident size of the largest process.\n"
    )
