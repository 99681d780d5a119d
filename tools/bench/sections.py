"""The measurements of commands. Each section yields rows of the table."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path
from statistics import median

from bench.data import PAGES_PER_ISSUE, Data
from bench.measure import CORES, Command, evict, files_in, medians, ndnp, run, running, watch
from bench.table import Row, against, duration, memory
from bench.yardsticks import bare_start, floor, separate_tools

#: Short times are noisier, and cheap to repeat.
START_UP_RUNS_FACTOR = 5
REAL_COPIES = 12


@dataclass(frozen=True)
class Setup:
    data: Data
    pages: int
    small_pages: int
    runs: int
    real: Path
    schemas: Path
    batches: int
    drive_model: Path


def sign(path: Path, *options: str | int) -> Command:
    return ndnp("sign", path, "--revalidate", *options)


def verify(path: Path, *options: str | int) -> Command:
    return ndnp("verify", path, *options)


def describe(count: int, kind: str, folder: Path) -> str:
    size = sum(path.stat().st_size for path in files_in(folder))
    return f"{count} {kind} pages ({size / 1e9:.2f} GB)"


def speed(setup: Setup) -> Iterator[Row]:
    """Whole commands on full-size pages."""
    batch = setup.data.full_size(setup.pages)
    alto = next(path for path in files_in(batch) if path.name == "0003.xml")
    confidences = cycle(("0.51", "0.52"))

    def mend_and_sign() -> None:
        mended = f'WC="{next(confidences)}"'.encode()
        alto.write_bytes(re.sub(rb'WC="[\d.]+"', mended, alto.read_bytes(), count=1))
        run(ndnp("sign", batch))

    actions = [
        floor(batch),
        running(ndnp("validate", batch)),
        running(sign(batch)),
        mend_and_sign,
        running(verify(batch)),
        separate_tools(batch, setup.schemas, setup.data.work),
    ]
    base, validating, signing, again, verifying, tools = medians(actions, setup.runs)
    yield duration(f"Floor: read and SHA-256 {describe(setup.pages, 'full-size', batch)}", base)
    yield against("`validate`", validating, base)
    yield against("`sign --revalidate`", signing, base)
    yield against("`sign` again, after one page is mended", again, base)
    yield against("`verify`", verifying, base)
    yield against("jpylyzer + `qpdf --check` + `xmllint --schema` + `sha256sum`", tools, base)


def deep(setup: Setup) -> Iterator[Row]:
    """CPU time, with the start of the command and its workers shared among the pages."""
    real_issue = setup.data.real(setup.real, 1, decode=True)
    batches = {
        "full-size": (setup.data.full_size(setup.pages), setup.pages),
        "real": (real_issue, len(list(real_issue.rglob("*.tif")))),
    }
    for kind, (path, pages) in batches.items():
        usages = [watch(sign(path, "--deep"))[1] for _ in range(setup.runs)]
        seconds = median(sum(usage.cpu_seconds.values()) for usage in usages)
        yield duration(f"`sign --deep`, CPU time for each of {pages} {kind} pages", seconds / pages)
        yield memory(f"`sign --deep`, {kind} pages", max(usage.peak_bytes for usage in usages))


def cold(setup: Setup) -> Iterator[Row]:
    batch = setup.data.full_size(setup.pages)
    commands = {
        "`sign --revalidate`": sign(batch),
        "`sign --revalidate --jobs 1`": sign(batch, "--jobs", 1),
        "`verify`": verify(batch),
        "`verify --jobs 1`": verify(batch, "--jobs", 1),
    }
    actions = [floor(batch), floor(batch, threads=1), *map(running, commands.values())]
    base, single, *times = medians(actions, setup.runs, before=lambda: evict(batch))
    yield duration(f"Cold cache: floor, {setup.pages} full-size pages", base)
    for what, seconds in zip(["floor on one core", *commands], [single, *times], strict=True):
        yield against(f"Cold cache: {what}", seconds, base, "cold floor")


def real(setup: Setup) -> Iterator[Row]:
    folder = setup.data.real(setup.real, REAL_COPIES)
    actions = [floor(folder), running(sign(folder)), running(verify(folder))]
    base, signing, verifying = medians(actions, setup.runs)
    pages = describe(len(list(folder.glob("*/*.tif"))), "real", folder)
    yield duration(f"Floor: {pages}, with stand-in TIFFs", base)
    yield against("Real pages: `sign --revalidate`", signing, base)
    yield against("Real pages: `verify`", verifying, base)


def start_up(setup: Setup) -> Iterator[Row]:
    batch = setup.data.tiny(PAGES_PER_ISSUE)
    run(sign(batch))
    (issue,) = batch.glob("*/*/*/*_1.xml")
    actions = [bare_start, running(ndnp("--help")), running(verify(issue))]
    base, helping, verifying = medians(actions, setup.runs * START_UP_RUNS_FACTOR)
    yield duration('Bare start: `python -c "import lxml.etree, typer"`', base)
    yield against("`ndnp --help`", helping, base, "bare start")
    yield against("`verify` of one small issue", verifying, base, "bare start")


def peak_memory(setup: Setup) -> Iterator[Row]:
    batches = {
        f"{setup.pages} full-size pages": setup.data.full_size(setup.pages),
        "a page with a 507 MB TIFF": setup.data.huge(),
    }
    for what, batch in batches.items():
        yield from _memory_rows(what, batch)


def _memory_rows(what: str, batch: Path) -> Iterator[Row]:
    yield memory(f"`sign --revalidate`, {what}", watch(sign(batch))[1].peak_bytes)
    yield memory(f"`verify`, {what}", watch(verify(batch))[1].peak_bytes)


def scaling(setup: Setup) -> Iterator[Row]:
    """Ten times the pages, in a batch and then in one issue."""
    many, long = setup.small_pages, setup.small_pages // 25
    batches = {f"{n:,} small pages": setup.data.tiny(n) for n in (many // 10, many)}
    issues = {f"an issue of {n} small pages": setup.data.tiny(n, n) for n in (long // 10, long)}
    for pair in (batches, issues):
        (few, small), (more, large) = pair.items()
        for name, command in (("`sign --revalidate`", sign), ("`verify`", verify)):
            actions = [running(command(batch)) for batch in (small, large)]
            base, seconds = medians(actions, setup.runs)
            yield duration(f"{name}, {few}", base)
            yield against(f"{name}, {more}", seconds, base, "the row above")
        yield from _memory_rows(more, large)


def cores(setup: Setup) -> Iterator[Row]:
    """Whether the pages of a single issue are shared out."""
    pages = setup.pages // 2
    batch = setup.data.full_size(pages, per_issue=pages)
    floor(batch)()
    for name, command in (("`sign --revalidate`", sign), ("`verify`", verify)):
        seconds, usage = watch(command(batch))
        busy = sum(usage.cpu_seconds.values()) / seconds
        what = f"Cores kept busy, {name}, one issue of {pages} full-size pages"
        yield Row(what, f"{busy:.2f}", f"{busy / CORES:.0%} of {CORES}")
