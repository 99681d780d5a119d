"""The benchmark's batches, generated once and kept in a folder."""

import shutil
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import count
from pathlib import Path

from bench import presses
from bench.measure import CORES
from ndnp.batch.read import load_record
from ndnp.xmlkit.names import NS
from samples.batches import write_frame, write_records
from samples.model import Issue, Reel, make_issue
from samples.standin import complete_issue

PAGES_PER_ISSUE = 8
PAGES_PER_REEL = 1000


@dataclass(frozen=True)
class Data:
    """Each method returns an unsigned batch or issue."""

    work: Path

    def full_size(self, pages: int, per_issue: int = PAGES_PER_ISSUE) -> Path:
        return self._batch(presses.full_size, pages, per_issue)

    def tiny(self, pages: int, per_issue: int = PAGES_PER_ISSUE) -> Path:
        return self._batch(presses.tiny, pages, per_issue)

    def huge(self) -> Path:
        return self._batch(presses.huge, 1, 1)

    def real(self, issue_folder: Path, copies: int, decode: bool = False) -> Path:
        """Batches that each hold a real issue under another date, with stand-ins for its TIFFs."""
        top = self.work / "real"
        shutil.rmtree(top, ignore_errors=True)
        for number in range(copies):
            mets = complete_issue(issue_folder, top / f"week{number}", decode)
            pages = {tiff.stem for tiff in mets.parent.glob("*.tif")}
            record = load_record(mets.parent, mets.name)
            day = str(date.fromisoformat(record.date) + timedelta(7 * number))
            for file in mets.parent.iterdir():
                if file != mets and file.stem not in pages:
                    file.unlink()
                elif file.suffix != ".tif":
                    file.write_bytes(file.read_bytes().replace(record.date.encode(), day.encode()))
            entry = f'<issue lccn="{record.lccn}" issueDate="{day}" editionOrder="01">'
            batch = f'<batch xmlns="{NS["ndnp"]}">{entry}{mets.name}</issue></batch>'
            mets.with_name("batch.xml").write_text(batch, encoding="utf-8")
        return top

    def _batch(self, make_press: Callable[[], presses.Press], pages: int, per_issue: int) -> Path:
        kind = make_press.__name__.replace("_", "")
        root = self.work / f"batch_sample_{kind}{pages}by{per_issue}"
        done = root.with_suffix(".done")
        if not done.exists():
            print(f"Generating {root}", file=sys.stderr)
            shutil.rmtree(root, ignore_errors=True)
            _write(root, make_press(), pages, per_issue)
            done.touch()
        for signed in root.rglob("*_1.xml"):
            signed.unlink()
        return root


def _write(root: Path, press: presses.Press, pages: int, per_issue: int) -> None:
    numbers = count()
    with ThreadPoolExecutor(CORES) as pool:
        jobs = [
            pool.submit(press, folder, frame, next(numbers))
            if frame.kind == "page"
            else pool.submit(write_frame, folder, frame)
            for folder, frame, _ in write_records(root, *_plan(pages, per_issue))
        ]
    for job in jobs:
        job.result()


def _plan(pages: int, per_issue: int) -> tuple[list[Issue], list[Reel]]:
    """A weekly paper, on as many reels as it fills."""
    days = (str(date(1901, 1, 5) + timedelta(weeks=n)) for n in count())
    issues, reels = [], []
    for index, start in enumerate(range(0, pages, PAGES_PER_REEL)):
        number, frames = f"002990{index:05}", min(PAGES_PER_REEL, pages - start)
        filmed = [
            make_issue(next(days), 3 + before, min(per_issue, frames - before), number)
            for before in range(0, frames, per_issue)
        ]
        issues += filmed
        reels.append(Reel(filmed[0].date, filmed[-1].date, number))
    return issues, reels
