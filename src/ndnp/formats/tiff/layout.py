"""An image's strips or tiles: inside the file, adding up to the image, and overlapping nothing."""

from bisect import bisect_right
from itertools import accumulate

from ndnp.findings import Severity
from ndnp.formats.base import Examination
from ndnp.formats.tiff.directories import Directory, truncated
from ndnp.formats.tiff.image import OLD_JPEG, STRIP_TAGS, TILE_TAGS, YCBCR, bits_per_sample
from ndnp.formats.tiff.tags import Tag


class Structures:
    """The parts of the file that image data may not lie in: its header, tags and their values."""

    def __init__(self, directories: list[Directory]) -> None:
        ranges = [(0, directories[0].reader.header_size)]
        for directory in directories:
            ranges.append((directory.offset, directory.offset + directory.size))
            ranges += [(e.start, e.start + e.size) for e in directory.entries if e.size]
        ranges.sort()
        self._starts = [start for start, _ in ranges]
        self._reach = list(accumulate((end for _, end in ranges), max))

    def overlap(self, start: int, end: int) -> bool:
        return self._reach[bisect_right(self._starts, end - 1) - 1] > start


def check_layout(
    image: Directory, structures: Structures, result: Examination
) -> list[tuple[int, int]] | None:
    """The (offset, length) of each strip or tile, without padding; None if they do not add up."""
    tiled = Tag.TILE_OFFSETS in image
    noun, (offsets_tag, counts_tag) = ("tile", TILE_TAGS[:2]) if tiled else ("strip", STRIP_TAGS)
    offsets, counts = image.integers(offsets_tag), image.integers(counts_tag)
    at = image.tags[counts_tag].offset
    if len(offsets) != len(counts):
        message = (
            f"The {noun}s' offsets number {len(offsets):,}, but their lengths {len(counts):,}."
        )
        result.malformed("tiff.image-data", message, offset=at)
        return None
    end, size = max(map(sum, zip(offsets, counts, strict=True))), image.reader.source.size
    if end > size:
        raise truncated("the image", end, size)
    grid = _Grid(image, tiled)
    compression = image.integer(Tag.COMPRESSION, 1)
    if len(offsets) < grid.pieces and compression != OLD_JPEG:
        found, wanted = f"{len(offsets):,}", f"{grid.pieces:,}"
        message = f"The image needs {wanted} {noun}s for its size, but has {found}."
        result.malformed("tiff.image-data", message, offset=at, expected=wanted, found=found)
        return None
    if compression == 1:
        lengths = _uncompressed_lengths(grid, counts, noun, at, result)
        if lengths is None:
            return None
    elif not all(lengths := list(counts)):
        message = f"The image lacks data: {noun} {lengths.index(0) + 1:,} is empty."
        # Writers of maps leave out the tiles that hold nothing.
        severity = Severity.WARNING if tiled else Severity.ERROR
        result.invalid("tiff.image-data", message, offset=at, severity=severity)
    pieces = list(zip(offsets, lengths, strict=False))
    _check_overlap(pieces, structures, noun, compression == 1, result)
    return pieces


class _Grid:
    """How the tags say that the image is cut into pieces."""

    def __init__(self, image: Directory, tiled: bool) -> None:
        width, self.height = image.integer(Tag.WIDTH, 1), image.integer(Tag.LENGTH, 1)
        self.tiled = tiled
        self.columns = image.integer(Tag.TILE_WIDTH, width)
        self.stated_rows = image.integer(Tag.TILE_LENGTH if tiled else Tag.ROWS_PER_STRIP, 0)
        self.rows = self.stated_rows if tiled else min(self.stated_rows or self.height, self.height)
        bits = bits_per_sample(image)
        planar = image.integer(Tag.PLANAR_CONFIGURATION, 1) == 2
        #: The bits of one pixel in each plane.
        self.planes = bits if planar else [sum(bits)]
        self.per_plane = _ceil(width, self.columns) * _ceil(self.height, self.rows)
        self.pieces = self.per_plane * len(self.planes)
        self.subsampling = [1, 1]
        if image.integer(Tag.PHOTOMETRIC, 1) == YCBCR and len(bits) == 3:
            self.subsampling = [n or 1 for n in image.integers(Tag.YCBCR_SUBSAMPLING, 2) or (2, 2)]

    def size(self, rows: int, plane: int = 0) -> int:
        """The bytes that so many rows of one piece take, uncompressed."""
        bits, (across, down) = self.planes[plane], self.subsampling
        if len(self.planes) == 1 and across * down > 1:
            # Each block of luminance samples shares one pair of chroma samples.
            bits = bits // 3 * (across * down + 2)
        elif not plane:
            across = down = 1
        return _ceil(_ceil(self.columns, across) * bits, 8) * _ceil(rows, down)

    def sizes(self) -> list[int]:
        last = self.rows if self.tiled else self.height - self.rows * (self.per_plane - 1)
        sizes = []
        for plane in range(len(self.planes)):
            sizes += [self.size(self.rows, plane)] * (self.per_plane - 1) + [self.size(last, plane)]
        return sizes


def _uncompressed_lengths(
    grid: _Grid, counts: tuple[int, ...], noun: str, at: int, result: Examination
) -> list[int] | None:
    sizes = grid.sizes()
    total, needed = sum(counts), sum(sizes)
    message = f"The {noun}s hold {total:,} bytes, but an image of this size has {needed:,}."
    where = {"offset": at, "expected": f"{needed:,} bytes", "found": f"{total:,}"}
    short = next((index for index, size in enumerate(sizes) if counts[index] < size), None)
    if short is not None:
        if total >= needed:
            found, wanted = f"{counts[short]:,}", f"{sizes[short]:,}"
            message = f"The image needs {wanted} bytes in {noun} {short + 1:,}, which has {found}."
            where |= {"expected": f"{wanted} bytes", "found": found}
        result.malformed("tiff.image-data", message, **where)
        return None
    # Writers fill the last strip to the height of the others, and round lengths up a little.
    filled = max(sizes) * len(sizes)
    slack = max(grid.size(1), 16) + 4 * len(sizes)
    if total > filled + slack and total != grid.size(grid.stated_rows):
        result.remark("tiff.surplus-data", message, **where)
    return sizes


def _check_overlap(
    pieces: list[tuple[int, int]],
    structures: Structures,
    noun: str,
    uncompressed: bool,
    result: Examination,
) -> None:
    # Compressed pieces may share their data, and their stated lengths are often generous.
    ordered, reach = sorted(pieces if uncompressed else set(pieces)), 0
    # Mostly all the data lies in one stretch, which spares a search for each piece.
    mingled = structures.overlap(ordered[0][0], sum(ordered[-1]) + (not uncompressed))
    for start, length in ordered:
        end = start + (length if uncompressed else 1)
        if length and (start < reach or (mingled and structures.overlap(start, end))):
            other = f"another {noun}" if start < reach else "the file's header or tags"
            message = f"The {noun} at byte {start:,} overlaps {other}."
            result.invalid("tiff.overlap", message, offset=start)
            return
        reach = end if length else reach


def _ceil(numerator: int, denominator: int) -> int:
    return -(-numerator // denominator)
