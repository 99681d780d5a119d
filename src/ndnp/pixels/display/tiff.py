"""Parts of a TIFF. An uncompressed master is never read whole: a row's place can be computed."""

from pathlib import Path

from PIL import Image, TiffImagePlugin
from PIL.ExifTags import Base as Tag

from ndnp.pixels.display.picture import (
    Box,
    Picture,
    Undisplayable,
    decode_whole,
    for_screen,
    halved,
)

#: A row of a reduced image is the mean of at most 2 to this power of the rows that it covers.
_SAMPLED_LEVELS = 2


def open_tiff(path: Path) -> Picture:
    with path.open("rb") as file:
        image = TiffImagePlugin.TiffImageFile(file)
        return _Strips(path, image) if _has_plain_rows(image) else decode_whole(image)


def _has_plain_rows(image: TiffImagePlugin.TiffImageFile) -> bool:
    tags = image.tag_v2
    plain = (Tag.Compression, Tag.PlanarConfiguration, Tag.Orientation)
    return (
        Tag.StripOffsets in tags
        and image.mode != "P"
        and all(tags.get(tag, 1) == 1 for tag in plain)
        and image.tile[0].codec_name == "raw"
    )


class _Strips(Picture):
    def __init__(self, path: Path, image: TiffImagePlugin.TiffImageFile) -> None:
        super().__init__(image.size, image.info.get("dpi"))
        tags, layout = image.tag_v2, image.tile[0].args
        assert isinstance(layout, tuple)
        self._path, self._mode, self._raw_mode = path, image.mode, layout[0]
        self._bits: int = tags.get(Tag.BitsPerSample, (1,))[0] * tags.get(Tag.SamplesPerPixel, 1)
        self._offsets: tuple[int, ...] = tags[Tag.StripOffsets]
        self._strip_rows: int = tags.get(Tag.RowsPerStrip, self.height)
        self._row_bytes = halved(self.width * self._bits, 3)
        # A reduced view might skip the very rows that are lost, and make the file look whole.
        if self._offset(self.height - 1) + self._row_bytes > path.stat().st_size:
            raise Undisplayable("The file ends before its image does.")

    @property
    def weight(self) -> int:
        return 40 * len(self._offsets)

    def region(self, box: Box, level: int) -> Image.Image:
        left, top, right, bottom = box
        averaged = min(level, _SAMPLED_LEVELS)
        rows = range(top, bottom, 1 << (level - averaged))
        start, length = left * self._bits // 8, halved((right - left) * self._bits, 3)
        data = bytearray()
        with self._path.open("rb", buffering=0) as file:
            for row in rows:
                file.seek(self._offset(row) + start)
                data += file.read(length)
        image = Image.frombytes(self._mode, (right - left, len(rows)), data, "raw", self._raw_mode)
        return for_screen(image).reduce((1 << level, 1 << averaged))

    def _offset(self, row: int) -> int:
        strip, within = divmod(row, self._strip_rows)
        return self._offsets[strip] + within * self._row_bytes
