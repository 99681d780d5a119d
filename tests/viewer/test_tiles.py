"""Tiles hold the pixels that a whole decode gives, and bad images are refused."""

import io
import struct
import threading
from concurrent.futures import ThreadPoolExecutor

import pikepdf
import pytest
from PIL import Image, ImageChops, ImageStat

from ndnp import limits
from ndnp.pixels.display import jp2, tiles
from ndnp.pixels.display.picture import Undisplayable
from ndnp.viewer.cache import Cache
from ndnp.viewer.images import Images
from support import PAGE, SAMPLE


@pytest.fixture(scope="module")
def scan():
    """Its sides are ones that Pillow and OpenJPEG round differently when they reduce."""
    with Image.open(SAMPLE / f"{PAGE}.tif") as image:
        return image.crop((0, 0, 1057, 1089))


def difference(one, other):
    assert one.size == other.size
    return ImageStat.Stat(ImageChops.difference(one.convert("L"), other.convert("L"))).mean[0]


def whole(picture, level=0):
    return picture.region((0, 0, picture.width, picture.height), level)


@pytest.mark.parametrize(
    ("mode", "options", "in_parts"),
    [
        ("L", {"format": "TIFF"}, True),
        ("L", {"format": "TIFF", "tiffinfo": {278: 7}}, True),
        ("L", {"format": "TIFF", "tiffinfo": {262: 0}}, True),
        ("1", {"format": "TIFF"}, True),
        ("RGB", {"format": "TIFF"}, True),
        ("P", {"format": "TIFF"}, False),
        ("L", {"format": "TIFF", "compression": "tiff_lzw"}, False),
        ("L", {"format": "JPEG2000", "tile_size": (1024, 1024), "num_resolutions": 6}, True),
        ("RGB", {"format": "JPEG2000", "tile_size": (256, 512), "num_resolutions": 2}, True),
        ("L", {"format": "JPEG2000", "tile_size": (512, 512), "progression": "PCRL"}, True),
        ("L", {"format": "JPEG2000", "tile_size": (600, 600)}, False),
        ("L", {"format": "JPEG2000"}, False),
        ("L", {"format": "JPEG2000", "offset": (5, 3), "tile_size": (600, 600)}, False),
        ("L", {"format": "PNG"}, False),
    ],
)
def test_every_level_shows_the_image(tmp_path, scan, mode, options, in_parts):
    image = scan.convert(mode, dither=Image.Dither.NONE)
    image.save(tmp_path / "image", **options)
    picture = tiles.open_picture(tmp_path / "image")
    assert (picture.weight < image.width * image.height * len(mode)) is in_parts
    corner = (1024, 1024, 1057, 1089)
    assert difference(picture.region(corner, 0), image.crop(corner)) == 0
    assert difference(picture.region((0, 0, 1024, 1024), 0), image.crop((0, 0, 1024, 1024))) == 0
    for level in (2, 3, 5):
        # A wavelet's reduction is sharper than a mean, so compare more coarsely still.
        reduced = whole(picture, level)
        expected = image.convert("L").reduce(1 << level)
        assert reduced.size == expected.size
        assert difference(reduced.resize((4, 4)), expected.resize((4, 4))) < 8


def test_sixteen_bits_are_scaled_and_not_clipped(tmp_path):
    Image.new("I;16", (8, 8), 0x8000).save(tmp_path / "deep.tif")
    assert whole(tiles.open_picture(tmp_path / "deep.tif")).getextrema() == (128, 128)


def test_a_real_jp2_decoded_by_tiles_equals_its_whole_decode(shared):
    path = shared / "real/issue_beaver_county_news/0006.jp2"
    picture, box = tiles.open_picture(path), (2048, 4096, 3960, 5721)
    with Image.open(path) as image:
        assert difference(picture.region(box, 0), image.crop(box)) == 0
    sizes = [whole(picture, level).size for level in (2, 5, 7)]
    assert sizes == [(990, 1431), (124, 179), (31, 45)]


@pytest.mark.parametrize(
    "options",
    [
        {"progression": "RLCP", "irreversible": True, "quality_layers": [40, 20, 8]},
        {"progression": "RPCL", "precinct_size": (64, 64), "plt": True},
        {"progression": "LRCP", "quality_layers": [40, 8]},
    ],
)
def test_a_far_view_of_a_jp2_equals_its_tiles_decoded_one_by_one(
    tmp_path, scan, options, monkeypatch
):
    scan.crop((0, 0, 700, 515)).save(tmp_path / "a.jp2", tile_size=(256, 256), **options)
    picture = tiles.open_picture(tmp_path / "a.jp2")
    views = [((0, 0, 700, 515), 3), ((0, 0, 700, 515), 5), ((272, 16, 600, 300), 4)]
    quick = [picture.region(*view).tobytes() for view in views]
    monkeypatch.setattr(jp2, "_FAR_OUT", 99)
    assert quick == [picture.region(*view).tobytes() for view in views]


def test_a_pdf_shows_as_in_a_reader(tmp_path):
    upright = whole(tiles.open_picture(SAMPLE / f"{PAGE}.pdf"))
    with pikepdf.open(SAMPLE / f"{PAGE}.pdf") as pdf:
        [scan] = pdf.pages[0].Resources.XObject.values()
        assert difference(upright, Image.open(io.BytesIO(scan.read_raw_bytes()))) < 1
        pdf.pages[0].Rotate = 90
        pdf.save(tmp_path / "turned.pdf")
    turned = whole(tiles.open_picture(tmp_path / "turned.pdf"))
    assert difference(turned, upright.rotate(-90, expand=True)) < 1


@pytest.mark.filterwarnings("ignore:Corrupt EXIF data")
@pytest.mark.parametrize("ending", ["tif", "jp2", "pdf"])
@pytest.mark.parametrize("share", [0, 0.0005, 0.5])
def test_a_file_cut_short_is_refused(tmp_path, ending, share):
    data = (SAMPLE / f"{PAGE}.{ending}").read_bytes()
    (tmp_path / "cut").write_bytes(data[: int(len(data) * share)])
    with pytest.raises(Undisplayable):
        tiles.thumbnail(tiles.open_picture(tmp_path / "cut"), 100)


def huge_tiff(path):
    Image.new("L", (8, 8)).save(path, "TIFF", compression="tiff_lzw")
    data = path.read_bytes()
    for tag in (256, 257):
        data = data.replace(
            struct.pack("<HHII", tag, 3, 1, 8), struct.pack("<HHII", tag, 3, 1, 60_000)
        )
    path.write_bytes(data)


def huge_jp2(path):
    data = bytearray((SAMPLE / f"{PAGE}.jp2").read_bytes())
    struct.pack_into(">II", data, data.index(b"\xff\x4f\xff\x51") + 8, 60_000, 60_000)
    path.write_bytes(data)


def huge_pdf(path):
    with pikepdf.open(SAMPLE / f"{PAGE}.pdf") as pdf:
        [scan] = pdf.pages[0].Resources.XObject.values()
        scan.Width = scan.Height = 60_000
        pdf.save(path)


@pytest.mark.parametrize("write", [huge_tiff, huge_jp2, huge_pdf])
def test_a_pixel_bomb_is_refused_undecoded(tmp_path, write):
    write(tmp_path / "bomb")
    with pytest.raises(Undisplayable, match=r"60,000 by 60,000|3,600,000,000 pixels"):
        tiles.open_picture(tmp_path / "bomb")


def test_a_pdf_that_takes_too_long_is_given_up(monkeypatch):
    monkeypatch.setattr(limits, "DRAWING_SECONDS", 0)
    with pytest.raises(Undisplayable, match="still not drawn"):
        tiles.open_picture(SAMPLE / f"{PAGE}.pdf")


def test_tiles_are_kept_within_the_limit(monkeypatch):
    made, make = [], tiles.tile
    monkeypatch.setattr(tiles, "tile", lambda *arguments: made.append(1) or make(*arguments))
    file, places = SAMPLE / f"{PAGE}.tif", [(0, 0, 0), (0, 0, 1), (0, 0, 0)]
    for limit, times in ((10 * limits.MB, 2), (10_000, 3)):
        monkeypatch.setattr(limits, "TILE_CACHE_BYTES", limit)
        images = Images()
        made.clear()
        assert all(images.tile(file, *place) for place in places)
        assert len(made) == times


def test_the_cache_drops_what_was_used_longest_ago():
    cache = Cache(10, len)
    for key in "abac":
        cache.get(key, lambda: "old.")
    assert [cache.get(key, lambda: "new.") for key in "acb"] == ["old.", "old.", "new."]


def test_threads_that_want_one_value_share_its_making():
    cache, together = Cache(10), threading.Barrier(4)

    def make():
        threading.Event().wait(0.05)
        return object()

    def ask(_):
        together.wait()
        return cache.get("key", make)

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(ask, range(4)))) == 1
