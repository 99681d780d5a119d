"""Whatever is done to a file, its module gives a verdict."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from image_files import SRGB, encoded, examined, icc_profile, mutations, with_box, with_colours
from ndnp import catalogue
from ndnp.files.source import Source
from ndnp.formats import icc, jp2, jpeg, tiff
from ndnp.formats import text as plain_text
from ndnp.pixels.compare import look
from tiff_builder import GREY, RATIONAL, UNDEFINED, build, short, text

_TAGS = {
    274: short(1),
    277: short(1),
    282: (RATIONAL, [300, 1]),
    284: short(1),
    306: text("2024:03:09 14:05:00"),
    330: GREY,
    34665: {41728: (UNDEFINED, b"\3")},
}
_JP2 = encoded("JPEG2000", size=(16, 16), tile_size=(8, 16), num_resolutions=2)
SEEDS = {
    "TIFF": (tiff, build(_TAGS)),
    "compressed TIFF": (tiff, encoded("TIFF", "RGB", (8, 8), compression="packbits")),
    "BigTIFF": (tiff, encoded("TIFF", size=(4, 4), big_tiff=True)),
    "JP2": (jp2, with_box(_JP2, b"xml ", b"<a/>")),
    "JP2 with a profile": (jp2, with_colours(_JP2, b"\2\0\0" + icc_profile())),
    "JPEG": (jpeg, encoded("JPEG", size=(16, 16), optimize=True, exif=b"Exif\0\0" + build(_TAGS))),
    "progressive JPEG": (jpeg, encoded("JPEG", "RGB", (16, 16), progressive=True)),
    "ICC": (icc, SRGB),
    "text": (plain_text, "Zeitung für Stadt\r\nund Land\n".encode()),
}


@pytest.mark.parametrize("name", SEEDS)
@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(st.data())
def test_a_mutated_file_gets_a_verdict(name, data):
    module, seed = SEEDS[name]
    mutated = data.draw(mutations(seed))
    result = examined(module, mutated)
    json.dumps(result.properties, allow_nan=False)
    assert result.well_formed or result.faults
    faults = result.faults
    if module in (tiff, jp2) and result.well_formed and result.properties["width"] < 1000:
        kind = module.__name__.rpartition(".")[2]
        faults = faults + [fault for _, fault in look({kind: (Source.of(mutated), result)})]
    assert all(catalogue.describe(fault.rule) for fault in faults)
