"""Tiles and thumbnails of a batch's images, behind caches of bounded size."""

import time
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from pathlib import Path

from ndnp import limits
from ndnp.pixels.display import tiles
from ndnp.pixels.display.picture import Picture, Undisplayable
from ndnp.viewer.cache import Cache, stamp

#: Twice the size at which it is shown, for dense screens.
THUMBNAIL = 360
#: What an entry costs beyond its data, so that a cache of failures is bounded too.
_OVERHEAD = 1000
#: For this many seconds after a picture was asked for, the drive is left free for the next.
_BUSY_SECONDS = 1.0


class Images:
    """Every method raises `Undisplayable` for an image that is absent or damaged."""

    def __init__(self) -> None:
        # A failure is kept as its reason, since it may have been slow to come by.
        self._pictures: Cache[Picture | str] = Cache(limits.IMAGE_CACHE_BYTES, _weigh)
        # A page that is only glanced at is let go sooner: a review goes through thousands.
        self._glanced: Cache[Picture | str] = Cache(limits.IMAGE_CACHE_BYTES // 2, _weigh)
        self._tiles: Cache[bytes | str | None] = Cache(limits.TILE_CACHE_BYTES, _weigh)
        # Few threads decode, since each keeps hold of the memory that it once needed. Thumbnails
        # have their own, so that the page being read never waits behind them.
        self._for_pages, self._for_thumbnails = ThreadPoolExecutor(2), ThreadPoolExecutor(2)
        self._last_asked = -_BUSY_SECONDS

    @property
    def is_busy(self) -> bool:
        return time.monotonic() - self._last_asked < _BUSY_SECONDS

    def picture(self, file: Path) -> Picture:
        """An open image whose first, whole-page tile has been made."""
        picture = self._for_pages.submit(_open, self._pictures, file).result()
        self.tile(file, tiles.top_level(picture), 0, 0)
        return picture

    def tile(self, file: Path, level: int, column: int, row: int) -> bytes | None:
        return self._cut(self._for_pages, file, tiles.tile, level, column, row)

    def thumbnail(self, file: Path) -> bytes | None:
        return self._cut(self._for_thumbnails, file, tiles.thumbnail, THUMBNAIL)

    def part(self, file: Path, width: int, edges: Sequence[float]) -> bytes | None:
        return self._cut(self._for_thumbnails, file, tiles.part, width, *edges)

    def close(self) -> None:
        for threads in (self._for_pages, self._for_thumbnails):
            threads.shutdown(wait=False)

    def _cut(
        self, threads: Executor, file: Path, cut: Callable[..., bytes | None], *arguments: float
    ) -> bytes | None:
        pictures = self._pictures if threads is self._for_pages else self._glanced

        def make() -> bytes | str | None:
            try:
                return threads.submit(lambda: cut(_open(pictures, file), *arguments)).result()
            except Undisplayable as error:
                return str(error)

        self._last_asked = time.monotonic()
        jpeg = self._tiles.get((file, stamp(file), arguments), make)
        if isinstance(jpeg, str):
            raise Undisplayable(jpeg)
        return jpeg


def _open(pictures: Cache[Picture | str], file: Path) -> Picture:
    def attempt() -> Picture | str:
        try:
            return tiles.open_picture(file)
        except Undisplayable as error:
            return str(error)

    picture = pictures.get((file, stamp(file)), attempt)
    if isinstance(picture, str):
        raise Undisplayable(picture)
    return picture


def _weigh(value: Picture | bytes | str | None) -> int:
    return _OVERHEAD + (value.weight if isinstance(value, Picture) else len(value or ""))
