"""The measurements of `ndnp view`, asked for as a browser would ask."""

import json
import math
import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from typing import Any
from urllib.parse import urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import lxml.html

from bench.measure import BenchmarkError, Usage, ndnp, start
from bench.sections import Setup
from bench.table import Row, duration, memory
from ndnp.limits import TILE_CACHE_BYTES

SCREEN = (1920, 1080)
CONNECTIONS = 6
FORMATS = ("tiff", "jp2", "pdf")

#: What a page tells its script of the image: url, width, height, tile (size) and top (level).
Pyramid = dict[str, Any]


class Browser:
    def __init__(self, url: str, pid: int) -> None:
        self.usage = Usage(pid)
        self._url = url
        self._opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())

    def get(self, path: str = "") -> bytes:
        with self._opener.open(urljoin(self._url, path), timeout=300) as response:
            return bytes(response.read())

    def open_page(self, path: str) -> Pyramid:
        stage = lxml.html.fromstring(self.get(path)).find(".//*[@data-image]")
        if stage is None:
            raise BenchmarkError(f"The viewer shows no image at {path}.")
        return dict(json.loads(stage.attrib["data-image"]))

    def get_tiles(self, image: Pyramid, level: int, area: tuple[int, int] | None = None) -> int:
        """Fetch the tiles under the top left `area` of a level, or all. Returns their bytes."""
        sizes = area or (image["width"] / 2**level, image["height"] / 2**level)
        places = product(*(range(math.ceil(size / image["tile"])) for size in sizes))
        urls = (f"{image['url']}&level={level}&column={x}&row={y}" for x, y in places)
        with ThreadPoolExecutor(CONNECTIONS) as pool:
            return sum(map(len, pool.map(self.get, urls)))


@contextmanager
def _viewing(batch: Path) -> Iterator[Browser]:
    """A fresh viewer whose overview has arrived."""
    process = start(ndnp("view", batch, "--no-browser"))
    try:
        url = process.stdout.readline().strip() if process.stdout else ""
        if not url.startswith("http://127.0.0.1:"):
            raise BenchmarkError(f"The viewer gave no address: {url}")
        browser = Browser(url, process.pid)
        browser.get()
        yield browser
    finally:
        process.terminate()
        process.communicate()


def _page_paths(batch: Path) -> list[str]:
    return [
        f"/page/{folder.relative_to(batch).as_posix()}/{folder.name}.xml/{number}"
        for folder in sorted(batch.glob("*/*/*/"))
        for number, _ in enumerate(folder.glob("*.jp2"), start=1)
    ]


def _first_overview(batch: Path) -> float:
    began = time.perf_counter()
    with _viewing(batch) as browser:
        browser.get("/issues")
        return time.perf_counter() - began


def _first_screens(batch: Path, page: str) -> tuple[float, float]:
    """The time to show a page whole, and then a screenful of it at full resolution."""
    with _viewing(batch) as browser:
        began = time.perf_counter()
        image = browser.open_page(page)
        browser.get_tiles(image, image["top"])
        browser.get_tiles(image, int(math.log2(image["height"] / SCREEN[1])))
        fitted = time.perf_counter()
        browser.get_tiles(image, 0, SCREEN)
        return fitted - began, time.perf_counter() - fitted


def _overfill_cache(batch: Path, pages: list[str]) -> Row:
    """Read pages at full resolution until the tile cache has been filled three times over."""
    served = 0
    with _viewing(batch) as browser:
        for page in pages:
            served += browser.get_tiles(browser.open_page(page), 0)
            if served > 3 * TILE_CACHE_BYTES:
                break
        browser.usage.sample()
    what = f"viewer, {served / 1e6:.0f} MB of tiles through a {TILE_CACHE_BYTES / 1e6:.0f} MB cache"
    return memory(what, browser.usage.peak_bytes)


def viewer(setup: Setup) -> Iterator[Row]:
    many = setup.data.tiny(setup.small_pages)
    overview = statistics.median(_first_overview(many) for _ in range(setup.runs))
    yield duration(
        f"Viewer: from command to overview and issue list, {setup.small_pages:,} pages",
        overview,
    )

    batch = setup.data.full_size(setup.pages)
    pages = _page_paths(batch)
    for format in FORMATS:
        times = [_first_screens(batch, f"{pages[0]}?format={format}") for _ in range(setup.runs)]
        fitted, zoomed = map(statistics.median, zip(*times, strict=True))
        yield duration(f"Viewer: a full-size {format.upper()}, fitted to the screen", fitted)
        yield duration("Viewer: then a screenful of it at full resolution", zoomed)
    yield _overfill_cache(batch, pages)
