"""What a failed copy leaves is an error without --deep. What a scanner leaves is not."""

import shutil

import pikepdf
import pytest
from PIL import Image, ImageDraw

from samples.jp2 import encode_jp2
from samples.model import Frame
from samples.tiff import frame_tags, write_tiff
from support import ISSUE, PAGE, REEL, REEL_DIR, rules

ALL = (".tif", ".jp2", ".pdf")


def overwrite(path, start, length=None, fill=0):
    data = bytearray(path.read_bytes())
    end = len(data) if length is None else start + length
    data[start:end] = bytes([fill]) * (end - start)
    path.write_bytes(data)


def pixels_of(master):
    with Image.open(master) as image:
        return image.tag_v2[273][0], image.width * image.height


def lose_the_end(master, share, fill=0):
    start, size = pixels_of(master)
    first = max((start + round(size * (1 - share))) // 4096 * 4096, start)
    overwrite(master, first, start + size - first, fill)


def real_master(stem):
    with Image.open(stem.with_suffix(".jp2")) as image:
        image.reduce = 1
        image.load()
        write_tiff(stem.with_suffix(".tif"), image, frame_tags(Frame(4)))


def errors(found):
    return [(each.rule, each.path) for each in found if each.severity == "error"]


@pytest.mark.parametrize("endings", [ALL, ALL[:1]], ids=["with derivatives", "alone"])
@pytest.mark.parametrize(("share", "fill"), [(0.05, 0), (0.45, 0), (1, 0), (0.45, 255)])
def test_a_master_whose_end_is_lost(one_page, oddities, endings, share, fill):
    mets, stem = one_page("sample", *endings)
    with Image.open(stem.with_suffix(".tif")) as image:
        # Scanned paper is grey, and erased flash memory is whiter.
        grey = image.point(lambda level: level * 3 // 4)
    write_tiff(stem.with_suffix(".tif"), grey, frame_tags(Frame(4)))
    lose_the_end(stem.with_suffix(".tif"), share, fill)
    assert errors(oddities(mets)) == [("pixels.lost-data", "0004.tif")]


@pytest.mark.parametrize("start", [1 << 16, 4096 * 101, 512 * 2047, 777_777])
def test_a_hole_in_a_master(one_page, oddities, start):
    mets, stem = one_page("sample", *ALL)
    overwrite(stem.with_suffix(".tif"), start, 1 << 16)
    assert errors(oddities(mets)) == [("pixels.lost-data", "0004.tif")]


@pytest.mark.parametrize(
    ("endings", "start", "length"),
    [(ALL, 0, 300_000), (ALL[:1], 1100 * 700, 1 << 16), (ALL[:1], 1100 * 1400 + 333, 109_667)],
    ids=["the start", "blocks from the start of a row", "the end, from within a row"],
)
def test_a_loss_that_begins_at_no_sector(one_page, oddities, endings, start, length):
    mets, stem = one_page("sample", *endings)
    master = stem.with_suffix(".tif")
    overwrite(master, pixels_of(master)[0] + start, length)
    assert errors(oddities(mets)) == [("pixels.lost-data", "0004.tif")]


def test_a_real_page(one_page, oddities):
    mets, stem = one_page("utah", ".jp2")
    real_master(stem)
    master = stem.with_suffix(".tif")
    whole = master.read_bytes()
    assert oddities(mets) == []
    for lose in (
        lambda: lose_the_end(master, 0.05),
        lambda: lose_the_end(master, 0.45),
        lambda: overwrite(master, 1 << 21, 1 << 16),
        lambda: overwrite(master, (1 << 21) + 777, 20_000),
    ):
        master.write_bytes(whole)
        lose()
        assert errors(oddities(mets)) == [("pixels.lost-data", "0004.tif")]


def test_a_master_of_half_zeros_is_not_signed(batch, sign):
    lose_the_end(batch / f"{PAGE}.tif", 0.5)
    for deep in (False, True):
        assert rules(sign(batch / ISSUE, deep=deep)) == ["pixels.lost-data"]
    assert not list(batch.glob("*/*/*/*_1.xml"))


def test_deep_finds_a_lost_half_that_is_not_zeros(batch, validate):
    lose_the_end(batch / f"{PAGE}.tif", 0.55, fill=90)
    assert errors(validate(batch / ISSUE, deep=True).findings) == [
        ("pixels.damaged-area", "0003.tif")
    ]


def bordered(level):
    def draw(image):
        ImageDraw.Draw(image).rectangle((0, 0, *image.size), outline=level, width=150)
        return image

    return draw


def torn(image):
    width, height = image.size
    corners = [(0, height * 0.6), (width, height * 0.55), (width, height), (0, height)]
    ImageDraw.Draw(image).polygon(corners, fill=0)
    return image


def banded(image):
    ImageDraw.Draw(image).rectangle((0, 640, image.width, 703), fill=0)
    return image


SCANS = {
    "a black border": bordered(0),
    "a white border": bordered(255),
    "white wedges": lambda image: image.rotate(2, fillcolor=255, expand=True),
    "black wedges": lambda image: image.rotate(-0.3, fillcolor=0, expand=True),
    "a wedge of a few rows": lambda image: image.rotate(0.15, fillcolor=0, expand=True),
    "a torn page on a black ground": torn,
    "a black band": banded,
    "a white page": lambda image: image.point(lambda _: 255),
}


@pytest.mark.parametrize("endings", [ALL[:2], ALL[:1]], ids=["with a JP2", "alone"])
@pytest.mark.parametrize("change", SCANS.values(), ids=SCANS)
def test_what_a_scan_may_look_like(one_page, oddities, change, endings):
    mets, stem = one_page("sample", *endings)
    with Image.open(stem.with_suffix(".tif")) as image:
        scan = change(image.copy())
    write_tiff(stem.with_suffix(".tif"), scan, frame_tags(Frame(4)))
    if ".jp2" in endings:
        stem.with_suffix(".jp2").write_bytes(encode_jp2(scan))
    assert oddities(mets) == []


def test_a_target_that_is_all_black(batch, oddities):
    stem, black = batch / REEL_DIR / "0002", Image.new("L", (1100, 1500))
    write_tiff(stem.with_suffix(".tif"), black, frame_tags(Frame(2, "target")))
    stem.with_suffix(".jp2").write_bytes(encode_jp2(black))
    assert oddities(batch / REEL) == []


@pytest.mark.parametrize("source", ["sample", "utah"])
def test_zeros_in_a_jp2(one_page, oddities, source):
    mets, stem = one_page(source, ".jp2")
    jp2 = stem.with_suffix(".jp2")
    data = jp2.read_bytes()
    tile = data.index(b"\xff\x90\0\x0a", len(data) // 20)
    first = data.index(b"\xff\x93", tile) + 2
    for start, length in (
        (first + 3000, 4096),
        (first, tile + int.from_bytes(data[tile + 6 : tile + 10]) - first),
    ):
        jp2.write_bytes(data)
        overwrite(jp2, start, length)
        assert errors(oddities(mets)) == [("pixels.overwritten", "0004.jp2")]


@pytest.mark.parametrize("source", ["sample", "utah", "minnesota"])
def test_zeros_in_the_image_of_a_pdf(one_page, oddities, source):
    mets, stem = one_page(source, ".pdf")
    path = stem.with_suffix(".pdf")
    with pikepdf.open(path) as pdf:
        [jpeg] = (each.read_raw_bytes() for each in pdf.pages[0].Resources.XObject.values())
    overwrite(path, path.read_bytes().index(jpeg) + len(jpeg) // 2, 8192)
    assert errors(oddities(mets)) == [("pixels.undecodable", "0004.pdf")]


@pytest.fixture
def alder(shared, tmp_path):
    """An issue of the batch that the files in cases/ were made from."""
    source = shared / "cases/batch_xsl_alder/sn99123456/00299000017/1901010101"
    folder = shutil.copytree(source, tmp_path / source.name, copy_function=shutil.copyfile)
    folder.chmod(0o755)
    return folder


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("opj-xmp-uuid.jp2", [("jp2.rdf-box", "error")]),
        ("et-default.tif", [("tiff.exif-tags", "warning")]),
        ("tiffcp-fill2.tif", [("tiff.exif-tags", "warning")]),
    ],
)
def test_what_other_programs_write(shared, alder, validate, name, expected):
    path = alder / f"0003{name[-4:]}"
    shutil.copyfile(shared / "cases/files" / name, path)
    watched = ("jp2.rdf-box", "tiff.exif-tags", "pixels.")
    found = validate(alder, deep=True).findings
    assert [(f.rule, f.severity) for f in found if f.rule.startswith(watched)] == expected


def test_a_word_that_is_hyphenated_across_columns(shared, validate):
    assert "alto.hyphen-half" not in rules(
        validate(shared / "cases/files/hyphen-across-columns.xml")
    )
