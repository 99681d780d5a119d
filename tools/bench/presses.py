"""Conforming pages by the thousand, no two with the same pixels."""

import random
from collections.abc import Callable
from functools import cache
from pathlib import Path

from PIL import Image, ImageChops

from bench import tiles
from bench.tiles import TILE
from samples.batches import write_files
from samples.jp2 import encode_jp2
from samples.layouts import compose
from samples.model import Frame
from samples.sheet import Box, Sheet

#: Writes a frame's four files into a folder. The number, below 10,000, makes the image unique.
Press = Callable[[Path, Frame, int], None]

STAMP = (64, 48)


def full_size() -> Press:
    """A 50 MB TIFF, a 6 MB JP2 and just over 9,000 words, in seven columns."""
    plan = "HHH.... ....... ..PP... ....... ....... RR...AA"
    return _stamping(compose(Frame(3), (6000, 8336), 27, plan))


def tiny() -> Press:
    """The smallest page with two tiles to stamp: a strip that holds one line."""
    sheet = Sheet((TILE + STAMP[0], STAMP[1]))
    sheet.display("Wheat advanced two cents during the week", Box(STAMP[0], 0, TILE, STAMP[1]))
    return _stamping(sheet)


def huge() -> Press:
    """A 507 MB TIFF: one tile, 22 times each way."""
    repeats = 22
    square = compose(Frame(3), (TILE, TILE))
    head, tile = tiles.split(encode_jp2(square.image))
    sheet = Sheet((TILE * repeats, TILE * repeats))
    sheet.blocks = square.blocks
    for n in range(repeats**2):
        sheet.image.paste(square.image, (n % repeats * TILE, n // repeats * TILE))
    jp2 = tiles.join(head, tile * repeats**2, sheet.image.size)
    return lambda folder, frame, _: write_files(folder, frame, sheet, jp2)


def _stamping(master: Sheet) -> Press:
    """Copies of one sheet, with two digits of the number in each of the first two tiles."""
    size = width, height = master.image.size
    image = _grainy(master.image)
    head, coded = tiles.split(encode_jp2(image))

    @cache
    def stamped(column: int, digits: int) -> tuple[Image.Image, bytes]:
        stamp = Sheet(STAMP)
        stamp.display(f"{digits:02}", stamp.box)
        left = column * TILE
        tile = image.crop((left, 0, min(left + TILE, width), min(TILE, height)))
        tile.paste(stamp.image)
        return tile, tiles.split(encode_jp2(tile))[1][0]

    def press(folder: Path, frame: Frame, number: int) -> None:
        sheet, parts = Sheet(size), list(coded)
        sheet.blocks = master.blocks
        sheet.image.paste(image)
        for column, digits in enumerate(divmod(number, 100)):
            tile, parts[column] = stamped(column, digits)
            sheet.image.paste(tile, (column * TILE, 0))
        write_files(folder, frame, sheet, tiles.join(head, parts, size))

    return press


def _grainy(image: Image.Image) -> Image.Image:
    """Film has grain, which is what fills a JP2's 8:1 budget and makes it slow to decode."""
    noise = Image.frombytes("L", image.size, random.Random(0).randbytes(image.width * image.height))
    return ImageChops.subtract(image, noise.point(lambda level: level // 16))
