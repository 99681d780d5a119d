"""What only the pixels show."""

import io
import random
import subprocess
import tracemalloc
from functools import cache
from itertools import combinations

import pikepdf
import pytest
from PIL import Image, ImageChops, ImageDraw, ImageOps
from PIL.Image import Transpose

from image_files import SOD, encoded, patched
from ndnp import limits
from ndnp.files.source import Source
from ndnp.findings import FaultError
from ndnp.formats import jp2, pdf, tiff
from ndnp.pixels.compare import compare, look
from ndnp.pixels.decode import decode, view
from ndnp.pixels.likeness import relate
from ndnp.pixels.picture import Picture
from samples.tiff import write_tiff
from support import ISSUE, ISSUE_DIR, PAGE, SAMPLE, rules, tool

MODULES = {"tiff": tiff, "jp2": jp2, "pdf": pdf}


@cache
def page(name="0003"):
    with Image.open(SAMPLE / ISSUE_DIR / f"{name}.tif") as image:
        return image.reduce(2)


def saved(image, format, **options):
    image.save(buffer := io.BytesIO(), format, **options)
    return buffer.getvalue()


def opened(kind, content):
    if isinstance(content, Image.Image):
        options = {"quality_layers": [10]} if kind == "jp2" else {}
        content = saved(content, {"jp2": "JPEG2000"}.get(kind, kind), **options)
    source = Source.of(content)
    examination = MODULES[kind].examine(source)
    assert examination.well_formed
    return source, examination


def seen(**files):
    faults = look({kind: opened(kind, content) for kind, content in files.items()})
    return [(kind, fault.rule) for kind, fault in faults]


def blank():
    """Grain, uneven light and the dark edge of the film."""
    grain = Image.effect_noise(page().size, 6)
    light = Image.linear_gradient("L").resize(page().size).point(lambda level: 60 + level // 8)
    return ImageOps.expand(ImageChops.add(grain, light), 15).resize(page().size)


def banded():
    image = page().copy()
    ImageDraw.Draw(image).rectangle((0, 300, image.width, 450), fill=0)
    return image


CHANGES = {
    "pixels.other-page": lambda: page("0004"),
    "pixels.turned": lambda: page().transpose(Transpose.ROTATE_180),
    "pixels.inverted": lambda: ImageChops.invert(page()),
}


def test_the_sample_batch_is_clean(validate):
    assert rules(validate(SAMPLE, deep=True)) == []


def test_only_deep_finds_a_pdf_of_another_page(batch, validate):
    with (
        pikepdf.open(batch / f"{PAGE}.pdf", allow_overwriting_input=True) as document,
        Image.open(batch / ISSUE_DIR / "0004.tif") as other,
    ):
        [image] = document.pages[0].Resources.XObject.values()
        data = saved(other.resize((image.Width, image.Height)), "JPEG", quality=40)
        image.write(data, filter=pikepdf.Name.DCTDecode)
        document.save(linearize=True)
    assert rules(validate(batch / ISSUE)) == []
    [finding] = validate(batch / ISSUE, deep=True).findings
    assert (finding.rule, finding.path) == ("pixels.other-page", "0003.pdf")


@pytest.mark.parametrize("kind", MODULES)
@pytest.mark.parametrize("rule", CHANGES)
def test_the_odd_one_of_three_is_blamed(kind, rule):
    pictures = dict.fromkeys(MODULES, Picture(page())) | {kind: Picture(CHANGES[rule]())}
    assert [(name, fault.rule) for name, fault in compare(pictures)] == [(kind, rule)]


@pytest.mark.parametrize(
    ("kind", "rule"),
    [
        ("tiff", "pixels.damaged-area"),
        ("jp2", "pixels.damaged-area"),
        ("pdf", "pixels.partly-different"),
    ],
)
def test_a_band_across_one_image(kind, rule):
    pictures = dict.fromkeys(MODULES, Picture(page())) | {kind: Picture(banded())}
    assert [(name, fault.rule) for name, fault in compare(pictures)] == [(kind, rule)]


def test_of_two_the_derivative_is_blamed_unless_the_other_gives_itself_away():
    assert seen(tiff=page("0004"), jp2=page()) == [("jp2", "pixels.other-page")]
    assert seen(jp2=page("0004"), pdf=page()) == [("pdf", "pixels.other-page")]
    assert seen(jp2=ImageChops.invert(page()), pdf=page()) == [("jp2", "pixels.inverted")]
    assert seen(jp2=blank(), pdf=page()) == [("jp2", "pixels.other-page")]


@pytest.mark.parametrize("turn", Transpose)
def test_each_turn_is_named(turn):
    assert relate(Picture(page()), Picture(page().transpose(turn))).turn == turn


def test_a_blank_page_is_one_finding():
    assert seen(tiff=blank(), jp2=blank(), pdf=blank()) == [("tiff", "pixels.blank")]
    assert seen(jp2=Image.new("L", (64, 64))) == [("jp2", "pixels.blank")]


def test_a_lighter_cropped_smaller_pdf_is_the_same_page():
    derivative = ImageOps.crop(page(), 4).point(lambda level: level + 30).reduce(2)
    assert seen(tiff=page(), pdf=derivative) == []


MASTERS = {
    "white is zero": lambda: saved(page(), "TIFF", tiffinfo={262: 0}),
    "white is zero, compressed": lambda: saved(
        page(), "TIFF", tiffinfo={262: 0}, compression="tiff_lzw"
    ),
    "colour": lambda: saved(page().convert("RGB"), "TIFF"),
    "bitonal": lambda: saved(page().convert("1"), "TIFF", compression="group4"),
    "16 bits": lambda: saved(page().convert("I").point(lambda v: v * 256).convert("I;16"), "TIFF"),
    "stored turned": lambda: saved(
        page().transpose(Transpose.ROTATE_90), "TIFF", tiffinfo={274: 6}
    ),
    "stored turned, compressed": lambda: saved(
        page().transpose(Transpose.ROTATE_90), "TIFF", tiffinfo={274: 6}, compression="tiff_lzw"
    ),
}


@pytest.mark.parametrize("name", MASTERS)
def test_a_master_is_judged_as_it_is_shown(name):
    assert seen(tiff=MASTERS[name](), pdf=page()) == []


def test_a_tiled_master(tmp_path):
    page().save(tmp_path / "in.tif")
    subprocess.run([tool("tiffcp"), "-t", "in.tif", "out.tif"], cwd=tmp_path, check=True)
    assert seen(tiff=(tmp_path / "out.tif").read_bytes(), pdf=page()) == []


@pytest.mark.parametrize(
    ("stored", "change", "expected"),
    [
        (page, "Rotate", [("pdf", "pixels.turned")]),
        (lambda: page().transpose(Transpose.ROTATE_90), "Rotate", []),
        (page, "Decode", [("pdf", "pixels.inverted")]),
        (lambda: ImageChops.invert(page()), "Decode", []),
    ],
)
def test_a_pdf_is_judged_as_it_is_shown(stored, change, expected):
    with pikepdf.open(io.BytesIO(saved(stored(), "PDF"))) as document:
        if change == "Rotate":
            document.pages[0].Rotate = 90
        else:
            document.pages[0].Resources.XObject.image.Decode = [1, 0]
        document.save(buffer := io.BytesIO())
    assert seen(tiff=page(), pdf=buffer.getvalue()) == expected


NOISE = random.Random(0).randbytes(2000)
DAMAGED = {
    "noise in a JP2": ("jp2", lambda: patched(saved(page(), "JPEG2000"), SOD, 90_000, NOISE)),
    "a JP2's packet headers": (
        "jp2",
        lambda: patched((SAMPLE / f"{PAGE}.jp2").read_bytes(), SOD, 2, bytes(range(200, 100, -1))),
    ),
    "a hole in a JPEG": ("pdf", lambda: patched(saved(page(), "PDF"), b"JFIF", 9000, bytes(4096))),
    "noise in a TIFF": (
        "tiff",
        lambda: patched(saved(page(), "TIFF", compression="tiff_deflate"), b"II*", 900, NOISE),
    ),
}


@pytest.mark.parametrize("name", DAMAGED)
def test_damage_that_no_header_shows(name):
    kind, make = DAMAGED[name]
    assert seen(**{kind: make()}) == [(kind, "pixels.undecodable")]


@pytest.mark.parametrize("filler", [b"\0", b"x"])
def test_a_lost_sector_of_a_jp2(filler):
    data = patched(saved(page(), "JPEG2000"), SOD, 90_000, filler * 512)
    assert seen(jp2=data) == [("jp2", "pixels.overwritten")]


@cache
def large_jp2():
    """One that is decoded at half its size, which does not divide evenly."""
    image = page().resize((1301, 1403))
    return image, saved(
        image, "JPEG2000", quality_layers=[200, 40, 8], tile_size=(512, 512), irreversible=True
    )


def test_a_reduced_jp2_lines_up_with_its_master():
    image, data = large_jp2()
    assert not view("jp2", *opened("jp2", data), closely=False).full_size
    assert relate(Picture(image), decode("jp2", *opened("jp2", data))).score > 0.99


def test_a_reduced_jp2_shows_the_damage_that_the_full_size_does():
    image, data = large_jp2()
    master, chance, verdicts = Picture(image), random.Random(3), set()

    def verdict(damaged, closely):
        try:
            picture = view("jp2", *opened("jp2", damaged), closely).picture
        except FaultError as error:
            return error.fault.rule
        return tuple(fault.rule for _, fault in compare({"tiff": master, "jp2": picture}))

    for start in (2, 150, 2500):
        for patch in (bytes(300), b"\xff\x7f" * 50, bytes(chance.choices(range(255), k=300))):
            damaged = patched(data, SOD, start, patch)
            verdicts.add(full := verdict(damaged, closely=True))
            assert verdict(damaged, closely=False) == full
    assert {"pixels.undecodable", ("pixels.damaged-area",)} <= verdicts


def test_a_jp2_with_no_master_is_reduced_only_to_fit_in_memory(monkeypatch):
    files = opened("jp2", large_jp2()[1])
    assert view("jp2", *files, closely=True).excerpt.page.size == (1301, 1403)
    monkeypatch.setattr(limits, "DECODED_JP2_BYTES", 2_000_000)
    assert view("jp2", *files, closely=True).excerpt.page.size == (651, 702)


def test_zeros_that_pad_a_jpeg_are_no_damage():
    source, examination = opened("pdf", page())
    examination.content = examination.content[:-2] + bytes(64) + examination.content[-2:]
    assert look({"pdf": (source, examination)}) == []


@pytest.mark.parametrize("kind", MODULES)
def test_a_pixel_bomb_is_not_decoded(monkeypatch, kind):
    monkeypatch.setattr(limits, "PIXELS", 1000)
    assert seen(**{kind: page()}) == [(kind, "pixels.too-large")]


def test_an_unknown_compression_is_not_called_damage():
    data = patched(encoded("TIFF"), b"\3\1\3\0", 8, b"\x39\x30")
    assert seen(tiff=data) == [("tiff", "pixels.not-decoded")]


def test_a_large_master_is_read_once_for_its_picture_and_its_digest(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "KEPT_TIFF_BYTES", 0)
    write_tiff(file := tmp_path / "a.tif", page().resize((2000, 3000)), {})
    with Source.open(file) as plain, Source.open(file) as source:
        tiff.examine(plain)
        source.algorithms = ("sha256", "md5")
        decode("tiff", source, tiff.examine(source))
        source.__exit__()
        assert source.digests(("sha256", "md5")) == plain.digests(("sha256", "md5"))
        assert source.fingerprint == plain.fingerprint is not None


def test_a_large_master_is_not_held_in_memory(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "KEPT_TIFF_BYTES", 0)
    write_tiff(tmp_path / "a.tif", page().resize((4000, 6000)), {})
    with Source.open(tmp_path / "a.tif") as source:
        examination = tiff.examine(source)
        tracemalloc.start()
        picture = decode("tiff", source, examination)
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
    assert peak < source.size / 2
    assert relate(picture, Picture(page())).score > 0.9


def test_real_pages_match_themselves_and_no_other(shared):
    folder = shared / "real" / "issue_beaver_county_news"

    def picture(path):
        return decode(path.suffix[1:], *opened(path.suffix[1:], path.read_bytes()))

    pictures = [picture(path) for path in sorted(folder.glob("*.pdf"))[:5]]
    assert list(compare({"jp2": picture(folder / "0001.jp2"), "pdf": pictures[0]})) == []
    assert not any(relate(one, other).matches for one, other in combinations(pictures, 2))
