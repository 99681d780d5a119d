"""Tiles and thumbnails of a batch's images, behind caches of bounded size."""

from collections.abc import Callable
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


class Images:
    """Every method raises `Undisplayable` for an image that is absent or damaged."""

    def __init__(self) -> None:
        # A failure is kept as its reason, since it may have been slow to come by.
        self._pictures: Cache[Picture | str] = Cache(limits.IMAGE_CACHE_BYTES, _weigh)
        self._tiles: Cache[bytes | None] = Cache(limits.TILE_CACHE_BYTES, _weigh)
        # Few threads decode, since each keeps hold of the memory that it once needed. Thumbnails
        # have their own, so that the page being read never waits behind them.
        self._for_pages, self._for_thumbnails = ThreadPoolExecutor(2), ThreadPoolExecutor(1)

    def picture(self, file: Path) -> Picture:
        """An open image whose first, whole-page tile has been made."""
        picture = self._for_pages.submit(self._open, file).result()
        self.tile(file, tiles.top_level(picture), 0, 0)
        return picture

    def tile(self, file: Path, level: int, column: int, row: int) -> bytes | None:
        return self._cut(self._for_pages, file, tiles.tile, level, column, row)

    def thumbnail(self, file: Path) -> bytes | None:
        return self._cut(self._for_thumbnails, file, tiles.thumbnail, THUMBNAIL)

    def close(self) -> None:
        for threads in (self._for_pages, self._for_thumbnails):
            threads.shutdown(wait=False)

    def _cut(
        self, threads: Executor, file: Path, cut: Callable[..., bytes | None], *arguments: int
    ) -> bytes | None:
        def make() -> bytes | None:
            return threads.submit(lambda: cut(self._open(file), *arguments)).result()

        return self._tiles.get((file, stamp(file), arguments), make)

    def _open(self, file: Path) -> Picture:
        def attempt() -> Picture | str:
            try:
                return tiles.open_picture(file)
            except Undisplayable as error:
                return str(error)

        picture = self._pictures.get((file, stamp(file)), attempt)
        if isinstance(picture, str):
            raise Undisplayable(picture)
        return picture


def _weigh(value: Picture | bytes | str | None) -> int:
    return _OVERHEAD + (value.weight if isinstance(value, Picture) else len(value or ""))
