"""Lost data in a page's images, found in the read that is made anyway."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from ndnp.findings import Fault
from ndnp.formats.patterns import find
from ndnp.pixels.holes import HoleFinder, Stretch
from ndnp.validation.model import Examined

#: No coder writes so many zeros for a picture. Fewer are looked for only by `--deep`.
_ZEROS = 2048
#: A band of less of the page's height cannot be seen in a derivative's thumbnail.
_VISIBLE = 0.01
#: How many levels of grey a derivative must be from the fill to show that a picture was there.
_PICTURE = 48


def damaged_derivatives(page: Mapping[str, Examined]) -> dict[str, Fault]:
    """By the kind of file."""
    from ndnp.pixels import traces  # It brings jpylyzer, which only a worker needs.

    faults = {}
    if "jp2" in page and (offset := traces.lost_sectors(page["jp2"].examination, _ZEROS)):
        message = f"From byte {offset:,}, the image data is one value repeated, as if overwritten."
        faults["jp2"] = Fault("pixels.overwritten", message, offset=offset)
    jpeg = page["pdf"].examination.content if "pdf" in page else None
    # A blank target's JPEG may rightly be all zeros, so the decoder has the last word.
    if jpeg and find(jpeg, bytes(_ZEROS)) >= 0 and traces.is_corrupt_jpeg(jpeg):
        message = "Part of the page image is all zeros, and the image does not decode."
        faults["pdf"] = Fault("pixels.undecodable", message)
    return faults


def watch_master(page: Mapping[str, Examined]) -> HoleFinder | None:
    """Have the master's pixels looked at as they are hashed, if they are plain rows of bytes."""
    tiff = page.get("tiff")
    found, strips = (tiff.examination.properties, tiff.examination.content) if tiff else ({}, [])
    if not (tiff and strips) or found["compression"] != 1 or set(found["bits_per_sample"]) != {8}:
        return None
    # A few bytes may lie between strips, which then count as pixels.
    in_order = all(
        0 <= after - start - size <= 16 for (start, size), (after, _) in pairwise(strips)
    )
    if (
        not in_order
        or found["tile_width"]
        or found["planar_configuration"] == 2 < len(found["bits_per_sample"])
    ):
        return None
    start, row = strips[0][0], found["width"] * found["samples_per_pixel"]
    finder = HoleFinder(start, sum(strips[-1]) - start, row)
    tiff.source.watcher = finder.take
    return finder


def lost_from_master(
    page: Mapping[str, Examined], finder: HoleFinder, is_target: bool
) -> Iterator[tuple[str, Fault]]:
    """Called once the master has been hashed."""
    size = finder.end - finder.start
    for stretch in sorted(finder.stretches, key=lambda each: each.start - each.end)[:8]:
        length = stretch.end - stretch.start
        # White margins are common and wide. So much pure black is worth a look wherever it lies.
        is_wide = length > size / (3 if stretch.fill else 25)
        is_large = is_wide or (length >= _VISIBLE * size and stretch.contrast > 0.3)
        shown = _shown_by_a_derivative(page, finder, stretch) if is_large else None
        is_void = length == size and stretch.fill == 0 and shown is None and not is_target
        breaks_in = stretch.fill == 0 and shown is None and finder.begins_in_a_row(stretch)
        if (
            shown
            or is_void
            or (breaks_in and length > 2 * finder.row)
            or finder.is_cut_off(stretch)
        ):
            share = f"{length / size:.0%}" if length >= _VISIBLE * size else f"{length:,} bytes"
            row, value = (
                (stretch.start - finder.start) // finder.row + 1,
                "255" if stretch.fill else "zero",
            )
            message = (
                f"From row {row:,} on, {share} of the image data is all {value}, "
                f"{'where a derivative shows the page' if shown else 'as a failed copy leaves it'}."
            )
            yield page["tiff"].file.path, Fault("pixels.lost-data", message, offset=stretch.start)
            return


def _shown_by_a_derivative(
    page: Mapping[str, Examined], finder: HoleFinder, stretch: Stretch
) -> bool | None:
    """None if there is no derivative to ask."""
    from ndnp.pixels.thumbnail import rows_of

    found = page["tiff"].examination.properties
    kinds = [kind for kind in ("jp2", "pdf") if kind in page and found["orientation"] in (None, 1)]
    size, level = (
        finder.end - finder.start,
        255 - stretch.fill if found["photometric"] == 0 else stretch.fill,
    )
    top, bottom = (stretch.start - finder.start) / size, (stretch.end - finder.start) / size
    for kind in kinds:
        # The band's own edges are left out, where the thumbnail blurs them.
        levels = rows_of(kind, page[kind].examination, top + _VISIBLE / 4, bottom - _VISIBLE / 4)
        if levels:
            far = sum(count for grey, count in enumerate(levels) if abs(grey - level) > _PICTURE)
            return far > sum(levels) / 5
    return None
