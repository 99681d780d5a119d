"""The results as Markdown."""

import os
import platform
import re
import sys
from dataclasses import dataclass
from pathlib import Path

from bench.measure import CORES, ndnp, run

TIMES = "\N{MULTIPLICATION SIGN}"
HEADING = "| measurement | result | in proportion |\n| --- | ---: | --- |"


@dataclass(frozen=True)
class Row:
    what: str
    result: str
    proportion: str = ""

    def __str__(self) -> str:
        return f"| {self.what} | {self.result} | {self.proportion} |"


def duration(what: str, seconds: float) -> Row:
    return Row(what, f"{seconds:.3f} s" if seconds < 1 else f"{seconds:.2f} s")


def against(what: str, seconds: float, base: float, name: str = "floor") -> Row:
    return Row(what, duration(what, seconds).result, f"{seconds / base:.2f}{TIMES} {name}")


def memory(what: str, peak_bytes: int) -> Row:
    return Row(f"Peak memory, {what}", f"{peak_bytes / 1e6:.0f} MB")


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
