"""What is wrong with the scan itself, in all of a page's images."""

import io
import random
from functools import cache

import pytest
from PIL import Image, ImageChops, ImageDraw
from PIL.Image import Transpose

from ndnp.files.source import Source
from ndnp.formats import alto, jp2, pdf, tiff
from ndnp.formats.base import Examination
from ndnp.validation.model import Examined, PageFile
from ndnp.validation.scans import look_at
from ndnp.validation.settings import Settings
from real_pages import real_pages
from scan_faults import CASES, bytes_lost, exposed, skewed
from support import ISSUE_DIR, SAMPLE

MODULES = {"tiff": (tiff, "TIFF"), "jp2": (jp2, "JPEG2000"), "pdf": (pdf, "PDF")}
#: Quoted here, so that each is known to have a case.
RULES = {
    *("scan.sideways", "scan.upside-down", "scan.mirrored", "scan.negative", "scan.skewed"),
    *("scan.blurred", "scan.washed-out", "scan.too-dark", "scan.cut-off", "scan.bitonal"),
    *("scan.upsampled", "scan.sheared"),
}
UPSIDE_DOWN = CASES["upside down"][1]


@cache
def page():
    return Image.open(SAMPLE / ISSUE_DIR / "0004.tif").copy()


def examined(kind, image, **options):
    module, format = MODULES[kind]
    image.save(buffer := io.BytesIO(), format, **options)
    source = Source.of(buffer.getvalue())
    return Examined(PageFile(kind, kind, kind, source.size), source, module.examine(source))


def findings(profile="ndnp", is_target=False, **files):
    files = {k: v if isinstance(v, Examined) else examined(k, v) for k, v in files.items()}
    settings = Settings.load(profile, deep=True)
    return settings.judge.weigh(look_at(files, MODULES, settings, is_target))


def seen(**options):
    return [(found.path, found.rule) for found in findings(**options)]


def test_each_rule_has_a_case():
    assert {rule for rule, _ in CASES.values()} == RULES | {None}


@pytest.mark.parametrize("name", CASES)
def test_a_fault_is_one_finding_and_the_innocent_case_none(name):
    rule, change = CASES[name]
    assert seen(tiff=change(page())) == ([("tiff", rule)] if rule else [])


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_the_same_of_a_real_page(real_page, name):
    rule, change = CASES[name]
    assert seen(tiff=change(real_page)) == ([("tiff", rule)] if rule else [])


@pytest.fixture(scope="module")
def real_page(shared):
    return Image.open(shared / "real/issue_beaver_county_news/0004.jp2").copy()


@pytest.mark.slow
def test_real_pages_draw_no_warning(shared):
    found = {path: seen(tiff=image) for _, path, image in real_pages(shared / "real")}
    assert len(found) > 20 and not any(found.values())


@pytest.mark.parametrize("kinds", [("tiff", "jp2", "pdf"), ("jp2", "pdf"), ("pdf",)])
def test_the_master_is_named_or_else_the_best_image(kinds):
    assert seen(**dict.fromkeys(kinds, UPSIDE_DOWN(page()))) == [(kinds[0], "scan.upside-down")]


def test_images_that_disagree_are_not_judged_as_a_scan():
    assert seen(tiff=UPSIDE_DOWN(page()), pdf=page()) == [("pdf", "pixels.turned")]


def test_a_target_is_not_judged():
    assert seen(tiff=ImageChops.invert(page()), is_target=True) == []


def test_a_blank_page_is_not_judged_and_a_faint_one_is_not_blank():
    assert seen(tiff=Image.new("L", page().size, 40)) == [("tiff", "pixels.blank")]
    assert seen(tiff=exposed(238, 250)(page())) == [("tiff", "scan.washed-out")]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("size", [(1, 1), (3, 900), (5100, 2), (200, 200), (256, 256), (260, 5100)])
def test_an_image_of_any_shape_is_looked_at(size):
    noise = Image.frombytes("L", size, random.Random(0).randbytes(size[0] * size[1]))
    for image in (noise, Image.new("L", size)):
        assert {rule for _, rule in seen(tiff=image)} <= {"pixels.blank"}


def test_two_faults_are_two_findings():
    wrong_side = ImageChops.invert(page().transpose(Transpose.FLIP_LEFT_RIGHT))
    assert seen(tiff=wrong_side) == [("tiff", "scan.mirrored"), ("tiff", "scan.negative")]


def test_a_part_that_is_printed_sideways_or_reversed_is_no_fault():
    image, part = page().copy(), page().crop((40, 200, 560, 720))
    image.paste(part.transpose(Transpose.ROTATE_90), (40, 200))
    image.paste(ImageChops.invert(part), (40, 900))
    assert seen(tiff=image) == []


def test_a_page_with_no_running_text():
    poster = Image.open(SAMPLE / ISSUE_DIR / "../0002.tif").copy()
    assert seen(tiff=poster) == []
    assert seen(tiff=ImageChops.invert(poster)) == [("tiff", "scan.negative")]


def test_a_dark_border_with_the_marks_of_a_ruler_is_not_text():
    image = page().copy()
    draw, chance = ImageDraw.Draw(image), random.Random(0)
    draw.rectangle((0, 0, image.width, image.height), outline=10, width=12)
    for y in range(0, image.height, 70):
        draw.rectangle((0, y, 12, y + chance.randrange(4, 12)), 230)
    assert seen(tiff=image) == []


@pytest.mark.parametrize("options", [{}, {"compression": "tiff_lzw"}])
def test_a_master_is_judged_as_it_is_shown(options):
    stored = page().transpose(Transpose.ROTATE_90)
    assert seen(tiff=examined("tiff", stored, tiffinfo={274: 6, 262: 0}, **options)) == []


def test_the_marks_of_compression_are_not_those_of_enlarging():
    soft = CASES["blurred by a thirtieth of a line"][1](page())
    assert seen(jp2=examined("jp2", soft, quality_layers=[20], irreversible=True)) == []
    soft.save(buffer := io.BytesIO(), "JPEG", quality=60)
    assert seen(tiff=Image.open(buffer)) == []


@pytest.mark.parametrize(
    ("word", "expected"), [("news", [("tiff", "scan.sideways")]), ("新聞", [])]
)
def test_lines_may_run_down_a_page_in_another_script(word, expected):
    data = (SAMPLE / ISSUE_DIR / "0004.xml").read_text("utf-8")
    source = Source.of(data.replace(' CONTENT="', f' CONTENT="{word}').encode())
    text = Examined(None, source, Examination(text=alto.examine(source).text))
    assert seen(tiff=page().transpose(Transpose.ROTATE_90), alto=text) == expected


def test_the_messages_say_which_way_and_where():
    [skew] = findings(tiff=skewed(-5)(page()))
    assert "skewed clockwise by 5" in skew.message or "skewed clockwise by 4.9" in skew.message
    [slip] = findings(tiff=bytes_lost(100, 0.4321)(page()))
    assert "From about row 64" in slip.message and "57% of the image" in slip.message
    [cut] = findings(tiff=CASES["12% cut from the right"][1](page()))
    assert "right edge" in cut.message


def test_a_profile_changes_a_threshold(tmp_path):
    (profile := tmp_path / "house.toml").write_text(
        'extends = "ndnp"\nname = "house"\n[rules."scan.skewed"]\nmax = 1\n'
    )
    assert seen(tiff=skewed(2)(page()), profile=profile) == [("tiff", "scan.skewed")]
