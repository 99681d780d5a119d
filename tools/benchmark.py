"""Time whole `ndnp` commands beside the floor, the time to read and SHA-256 the same files.

Prints a Markdown table. Runs on Linux, with opj_compress, qpdf, xmllint and the Liberation Serif
fonts. The default sizes need 11 GB in the --work folder, and 7 GB of memory to cache a batch.
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from bench import sections
from bench.build import build
from bench.data import Data
from bench.drive import drive
from bench.growth import growth
from bench.inspection import inspection
from bench.measure import BenchmarkError
from bench.review import review
from bench.sweep import sweep
from bench.table import HEADING, preamble
from bench.viewer import viewer

SHARED = Path(__file__).resolve().parents[2] / "shared"

SECTIONS = {
    "speed": sections.speed,
    "real": sections.real,
    "drive": drive,
    "growth": growth,
    "start-up": sections.start_up,
    "memory": sections.peak_memory,
    "scaling": sections.scaling,
    "cores": sections.cores,
    "cold": sections.cold,
    "deep": sections.deep,
    "inspect": inspection,
    "sweep": sweep,
    "build": build,
    "viewer": viewer,
    "review": review,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--work", type=Path, required=True, help="where generated batches are kept between runs")
    add("--only", action="append", choices=SECTIONS, help="run this section; may be repeated")
    add("--pages", type=int, default=96, help="full-size pages (default 96)")
    add("--small-pages", type=int, default=10_000, help="from 250 to the default, 10000")
    add("--batches", type=int, default=1000, help="batches to sweep, in tens (default 1000)")
    add("--runs", type=int, default=5, help="runs to take the median of (default 5)")
    add(
        "--real",
        type=Path,
        default=SHARED / "real" / "issue_beaver_county_news",
        help="the folder of a real issue with its signed METS, complete but for its TIFFs",
    )
    add(
        "--schemas",
        type=Path,
        default=SHARED / "schemas",
        help="a folder with the official alto/alto-2-0.xsd and xlink/xlink.xsd, for xmllint",
    )
    add(
        "--drive-model",
        type=Path,
        default=SHARED / "slow_drive.py",
        help="a script that mounts FOLDER at MOUNT_POINT as a slow drive",
    )
    options = parser.parse_args()
    if options.pages < 2 or options.runs < 1 or not 250 <= options.small_pages <= 10_000:
        parser.error("give at least 2 --pages and 1 --runs, and 250 to 10000 --small-pages")
    return options


def main() -> None:
    options = parse_arguments()
    setup = sections.Setup(
        Data(options.work.resolve()),
        options.pages,
        options.small_pages,
        options.runs,
        options.real,
        options.schemas,
        options.batches,
        options.drive_model,
    )
    # The benchmark's signing key must not enter the user's own trust list.
    with tempfile.TemporaryDirectory() as home:
        os.environ["NDNP_HOME"] = home
        print(preamble(options.runs), HEADING, sep="\n")
        for name in options.only or SECTIONS:
            for row in SECTIONS[name](setup):
                print(row, flush=True)


if __name__ == "__main__":
    try:
        main()
    except (BenchmarkError, FileNotFoundError) as error:
        sys.exit(str(error))
