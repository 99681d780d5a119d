"""Tiles and thumbnails of a batch's images, behind caches of bounded size."""

import threading
from collections.abc import Callable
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
        # Thumbnails take turns, which leaves the processor to the page that is being read.
        self._thumbnail_turn = threading.Semaphore(2)

    def picture(self, file: Path) -> Picture:
        """An open image whose first, whole-page tile has been made."""
        picture = self._open(file)
        self.tile(file, tiles.top_level(picture), 0, 0)
        return picture

    def tile(self, file: Path, level: int, column: int, row: int) -> bytes | None:
        place = (level, column, row)
        return self._made(file, place, lambda: tiles.tile(self._open(file), *place))

    def thumbnail(self, file: Path) -> bytes | None:
        def make() -> bytes:
            with self._thumbnail_turn:
                return tiles.thumbnail(self._open(file), THUMBNAIL)

        return self._made(file, (), make)

    def _made(
        self, file: Path, place: tuple[int, ...], make: Callable[[], bytes | None]
    ) -> bytes | None:
        return self._tiles.get((file, stamp(file), place), make)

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
