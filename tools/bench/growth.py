"""Each input that is a list, at about its usual size and at ten times that."""

import re
import shutil
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from bench.measure import Command, ndnp, run, watch
from bench.sections import Setup
from bench.table import TIMES, Row
from samples.batches import write_records
from samples.model import Issue, make_issue

SAMPLE = Path(__file__).resolve().parents[2] / "sample_batches" / "batch_sample_valid"
#: Writes so many of something into an empty folder, and gives the command that reads them.
Input = Callable[[Path, int], Command]


def _days(count: int) -> list[str]:
    return [str(date(1870, 1, 1) + timedelta(n)) for n in range(count)]


def _issues(folder: Path, count: int, faulty: bool = False) -> Command:
    write_records(folder, [Issue(day) for day in _days(count)])
    for mets in folder.glob("*/*/*/*.xml") if faulty else ():
        mets.write_bytes(mets.read_bytes().replace(b"<dmdSec ", b'<dmdSec COLOR="red" '))
    return ndnp("validate", folder)


def _misplaced(folder: Path, count: int) -> Command:
    issues = [make_issue(day, 1, 2, reel=None) for day in _days(count // 8)]
    for place, frame, _ in write_records(folder, issues):
        (place / "images").mkdir(exist_ok=True)
        for ending in ("tif", "jp2", "pdf", "xml"):
            (place / "images" / f"{frame.name}.{ending}").write_bytes(b"x")
    return ndnp("validate", folder)


def _strays(folder: Path, count: int) -> list[str]:
    write_records(folder, [Issue("1901-01-05")])
    for name in (names := [f"note{n}.txt" for n in range(count)]):
        (folder / name).write_bytes(b"x")
    return names


def _exemptions(folder: Path, count: int) -> Command:
    entry = '[[exemption]]\nrules = ["file.stray"]\npaths = ["%s"]\nreason = "Kept"\n'
    file = folder.with_name("exemptions.toml")
    file.write_text("".join(entry % name for name in _strays(folder, count)), encoding="utf-8")
    return ndnp("sign", folder, "--exemptions", file)


def _bag(folder: Path, count: int, changed: bool = False) -> Command:
    names = _strays(folder, count)
    run(ndnp("sign", folder))
    run(ndnp("bag", folder))
    for name in names if changed else ():
        (folder / "data" / name).write_bytes(b"y")
    return ndnp("verify", folder)


def _words(folder: Path, count: int, faulty: bool = False) -> Command:
    text = next(SAMPLE.glob("*/*/*/0004.xml")).read_text(encoding="utf-8")
    start, end = text.index("<TextBlock"), text.rindex("</PrintSpace>")
    blocks = re.sub(r' ID="[^"]*"(?= STYLEREFS)|<SP [^>]*>', "", text[start:end])
    copies = range(count // blocks.count("<String"))
    body = "".join(blocks.replace('ID="TB', f'ID="C{n}TB') for n in copies)
    body = body.replace('WC="0.98"', 'WC="98"') if faulty else body
    (folder / "0004.xml").write_text(text[:start] + body + text[end:], encoding="utf-8")
    return ndnp("validate", folder / "0004.xml")


INPUTS: dict[str, tuple[int, Input]] = {
    "issues in a batch": (1000, _issues),
    "issues, each with a fault": (1000, partial(_issues, faulty=True)),
    "files that lie one folder off": (4000, _misplaced),
    "exemptions, each for one file": (1000, _exemptions),
    "files in a bag": (4000, _bag),
    "files in a bag, all changed": (4000, partial(_bag, changed=True)),
    "words of an ALTO file": (9000, _words),
    "words, each with a fault": (9000, partial(_words, faulty=True)),
}


def growth(setup: Setup) -> Iterator[Row]:
    folder = setup.data.work / "growth" / "batch_sample_growth"
    for what, (usual, write) in INPUTS.items():
        seconds = []
        for count in (usual, usual * 10):
            shutil.rmtree(folder.parent, ignore_errors=True)
            folder.mkdir(parents=True)
            usage = watch(write(folder, count), may_find_errors=True)[1]
            seconds.append(sum(usage.cpu_seconds.values()))
        result = f"{seconds[1]:.1f} core-s, {usage.peak_bytes / 1e6:.0f} MB"
        yield Row(f"{usual * 10:,} {what}", result, f"{seconds[1] / seconds[0]:.1f}{TIMES} a tenth")
    shutil.rmtree(folder.parent)
