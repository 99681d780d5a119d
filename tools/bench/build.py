"""`ndnp build` beside the bare JP2 encoder."""

import os
import shutil
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from bench.measure import CORES, medians, ndnp, run, running, watch
from bench.sections import Setup
from bench.table import Row, against, duration, memory
from ndnp.production.writers.jp2 import PROFILE

#: Each takes seconds to encode, and every page costs the same.
MOST_PAGES = 24


def build(setup: Setup) -> Iterator[Row]:
    """From full-size masters with their ALTO beside them, so every PDF gets its words."""
    pages = min(setup.pages, MOST_PAGES)
    scans, out = setup.data.work / "scans", setup.data.work / "batch_sample_built"
    shutil.rmtree(scans, ignore_errors=True)
    derived = shutil.ignore_patterns("*.jp2", "*.pdf")
    shutil.copytree(setup.data.full_size(pages), scans, ignore=derived, copy_function=os.link)
    run(ndnp("sheet", scans, "--output", scans / "pages.csv"))
    masters = sorted(scans.glob("*/*/*/*.tif"))
    flags = [part for pair in PROFILE.items() for part in pair if part]
    who = ("--awardee", "sample", "--institution", "Sample State Library")
    command = ndnp("build", scans / "pages.csv", "--out", out, *who)

    def encode() -> None:
        out.mkdir()
        each = (["opj_compress", "-i", m, "-o", out / f"{m.stem}.jp2", *flags] for m in masters)
        with ThreadPoolExecutor(CORES) as pool:
            list(pool.map(run, each))

    def clear() -> None:
        shutil.rmtree(out, ignore_errors=True)

    bare, building = medians([encode, running(command)], setup.runs, clear)
    yield duration(f"`opj_compress` on every core, {len(masters)} full-size masters", bare)
    yield against("`build` from those masters and their ALTO", building, bare, "encoder")
    clear()
    yield memory("`build`", watch(command)[1].peak_bytes)
    clear()
