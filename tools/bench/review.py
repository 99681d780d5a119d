"""A whole review of a batch's mastheads, and of a reel's pages, in Chromium on a laptop."""

import os
import shutil
import statistics
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from pathlib import Path
from urllib.parse import urljoin

from playwright.sync_api import Page, sync_playwright

from bench import presses
from bench.data import PAGES_PER_ISSUE, PAGES_PER_REEL
from bench.measure import BenchmarkError, Usage, ndnp, start
from bench.sections import Setup
from bench.table import Row, duration
from samples.batches import write_records
from samples.model import Frame, Reel, make_issue

#: What a browser has left of a screen of 1366 by 768.
LAPTOP = {"width": 1366, "height": 641}
#: One front page in so many bears the date of the week before.
MISDATED = 97
SETTLED = "#cards[aria-busy=false]:not([hidden]), #finish:not([hidden])"


def weekly(work: Path, issues: int) -> Path:
    """Full-size pages. The images are links to one page's; each front page has its own OCR."""
    root = work / f"batch_sample_weekly{issues}"
    if (done := root.with_suffix(".done")).exists():
        return root
    print(f"Generating {root}", file=sys.stderr)
    shutil.rmtree(root, ignore_errors=True)
    (pattern := work / "weekly-page").mkdir(parents=True, exist_ok=True)
    presses.full_size()(pattern, first := Frame(3), 0)
    days = [date.fromisoformat(first.date) + timedelta(weeks=n) for n in range(issues)]
    filmed, reels, per_reel = [], [], PAGES_PER_REEL // PAGES_PER_ISSUE
    for place in range(0, issues, per_reel):
        number, own = f"002990{len(reels):05}", days[place : place + per_reel]
        reels.append(Reel(str(own[0]), str(own[-1]), number))
        filmed += (
            make_issue(str(day), 3 + n * PAGES_PER_ISSUE, PAGES_PER_ISSUE, number)
            for n, day in enumerate(own)
        )
    ocr = (pattern / f"{first.name}.xml").read_text(encoding="utf-8")
    for folder, frame, _ in write_records(root, filmed, reels):
        for file in pattern.iterdir():
            path = folder / f"{frame.name}{file.suffix}"
            if file.suffix == ".xml" and frame.kind == "page" and frame.sequence == 1:
                day = date.fromisoformat(frame.date)
                printed = day - timedelta(weeks=days.index(day) % MISDATED == MISDATED - 1)
                path.write_text(_redated(ocr, days[0], printed), encoding="utf-8")
            else:
                os.link(file, path)
    done.touch()
    return root


def _redated(ocr: str, old: date, new: date) -> str:
    before, after = (f"{day:%B} {day.day}, {day.year}".upper().split() for day in (old, new))
    for was, now in zip(before, after, strict=True):
        ocr = ocr.replace(f'CONTENT="{was}"', f'CONTENT="{now}"', 1)
    return ocr


@contextmanager
def _reviewing(batch: Path) -> Iterator[tuple[Page, Usage]]:
    """A window on the overview of a fresh viewer."""
    if not (chromium := shutil.which("chromium")):
        raise BenchmarkError("The review section needs Chromium.")
    process = start(ndnp("view", batch, "--no-browser"))
    try:
        with sync_playwright() as playwright:
            tab = playwright.chromium.launch(executable_path=chromium).new_page(viewport=LAPTOP)
            tab.set_default_timeout(600_000)
            tab.goto(process.stdout.readline().strip() if process.stdout else "")
            yield tab, Usage(process.pid)
    finally:
        process.terminate()
        process.communicate()


def _pass_all(tab: Page, view: str, usage: Usage) -> list[float]:
    """The wait for each screen, for one who presses Space the moment that it is whole."""
    began, waits = time.perf_counter(), []
    tab.goto(urljoin(tab.url, view))
    while True:
        tab.wait_for_function("(settled) => document.querySelector(settled)", arg=SETTLED)
        if tab.locator("#finish").is_visible():
            break
        waits.append(time.perf_counter() - began)
        usage.sample()
        began = time.perf_counter()
        tab.keyboard.press("Space")
    tab.wait_for_selector("#finished:focus")
    if not (said := tab.locator("#finished").inner_text()).startswith("All "):
        raise BenchmarkError(f"The review did not cover everything: {said}")
    return waits


def _waits(what: str, waits: list[float]) -> Iterator[Row]:
    yield duration(f"Review: the first screenful of {what}", waits[0])
    yield duration("Review: each later one, median", statistics.median(waits[1:]))
    yield duration("Review: each later one, slowest", max(waits[1:]))


def review(setup: Setup) -> Iterator[Row]:
    issues = setup.small_pages // 10
    with _reviewing(weekly(setup.data.work, issues)) as (tab, usage):
        tab.wait_for_selector("#survey:not([data-again])")
        waits = _pass_all(tab, "/review/mastheads", usage)
        tab.goto(urljoin(tab.url, "/review"))
        tab.wait_for_selector("#reading:not([data-again])", state="attached")
        if issues >= MISDATED and "oddities settled" not in tab.locator("#oddities").inner_text():
            raise BenchmarkError("The misdated front pages were not found.")
        # Two clicks lead from the overview to the first screen.
        what = f"Review: keys and clicks to pass {issues:,} mastheads"
        yield Row(what, str(len(waits) + 2))
        yield from _waits("mastheads", waits)
        yield from _waits("a reel's pages", _pass_all(tab, "/review/wall?reel=00299000000", usage))
        usage.sample()
        what = "Peak memory, viewer, over that whole review"
        yield Row(what, f"{usage.peak_bytes / 1e6:.0f} MB")
