"""The NDNP profile's rules on masters and service images, each from a single fault."""

from fractions import Fraction

import pytest
from PIL import Image

from image_files import (
    QCD,
    icc_profile,
    patched,
    segment,
    with_box,
    with_colours,
    with_segment,
    with_tile_segment,
)
from samples.documents import describe
from samples.jp2 import encode_jp2, with_rdf
from samples.model import Frame
from samples.tiff import frame_tags, write_tiff
from support import ISSUE, PAGE, PRINT_ISSUE, SAMPLE, rules
from tiff_builder import RATIONAL, build, text

FRAME = Frame(3)
TAGS = frame_tags(FRAME)
SIZE = (1100, 1500)
SMALL = Image.effect_noise((128, 128), 40)
GREY, RGB = b"\1\0\0\0\0\0\x11", b"\1\0\0\0\0\0\x10"

TIFF_FAULTS = [
    ("tiff.compression", "error", {259: 5}),
    ("tiff.compression", "error", {259: 40000}),
    ("tiff.photometric", "error", {262: 5}),
    ("tiff.resolution-unit", "error", {296: 3, 282: Fraction(118), 283: Fraction(118)}),
    ("tiff.resolution-missing", "error", {283: None}),
    ("tiff.resolution", "error", {282: Fraction(299)}),
    ("tiff.resolution", "error", {283: Fraction(801, 2)}),
    ("tiff.tag-type", "error", {282: "300"}),
    ("tiff.document-name", "error", {269: None}),
    ("tiff.make", "error", {271: " "}),
    ("tiff.model", "error", {272: None}),
    ("tiff.serial-number", "error", {272: "Snapscan 500"}),
    ("tiff.software", "error", {305: None}),
    ("tiff.date-time", "error", {306: None}),
    ("tiff.date-format", "error", {306: ""}),
    ("tiff.producer", "error", {315: None}),
    ("tiff.image-id", "error", {42016: None}),
    ("tiff.file-source-missing", "error", {41728: None}),
    ("tiff.file-source", "error", {41728: "negative"}),
    ("tiff.file-source", "error", {41728: 4}),
    ("tiff.orientation", "warning", {274: None}),
    ("tiff.turned", "warning", {274: 3}),
]
MISMATCHES = [
    ("tiff.document-name-mismatch", {269: "00299000018"}),
    ("tiff.image-id-mismatch", {42016: "13"}),
    ("tiff.file-source-mismatch", {41728: "print"}),
]
VENDORS = [
    {272: "Mach 5,N/A,SN#90104", 41728: b"\1", 42016: "0003", 269: "299000017"},
    {272: "Eclipse 300D,SN# sn713152", 41728: "Microfilm\0\0", 42016: "00299000017_0003.tif"},
    {272: "SN#327007", 41728: 3, 42016: 3, 315: "Bibliothèque", 262: 0},
    {259: None, 277: None, 296: None, 282: Fraction(2999994, 10000), 41728: b"microfilm"},
]


@pytest.mark.parametrize(("rule", "severity", "tags"), TIFF_FAULTS, ids=str)
def test_master_with_one_fault(tmp_path, validate, rule, severity, tags):
    write_tiff(tmp_path / "a.tif", SMALL, {**TAGS, **tags})
    report = validate(tmp_path / "a.tif")
    assert [(found.rule, found.severity) for found in report.findings] == [(rule, severity)]


@pytest.mark.parametrize(("rule", "tags"), MISMATCHES, ids=str)
def test_master_that_disagrees_with_its_mets(batch, validate, rule, tags):
    write_tiff(batch / f"{PAGE}.tif", SIZE, {**TAGS, **tags})
    report = validate(batch / ISSUE)
    assert (rules(report), report.ok) == ([rule], True)
    assert rules(validate(batch / f"{PAGE}.tif")) == []


@pytest.mark.parametrize("tags", VENDORS)
def test_the_ways_of_vendors_raise_no_alarm(batch, validate, tags):
    write_tiff(batch / f"{PAGE}.tif", SIZE, {**TAGS, **tags})
    assert rules(validate(batch / ISSUE)) == []


def test_a_scan_from_paper_is_named_after_its_title(batch, validate):
    tags = {**frame_tags(Frame(1, reel=None)), 269: "00299000017"}
    write_tiff((batch / PRINT_ISSUE).with_name("0001.tif"), SIZE, tags)
    [finding] = validate(batch / PRINT_ISSUE).findings
    assert (finding.rule, finding.expected) == ("tiff.document-name-mismatch", "sn99123456")


@pytest.mark.parametrize(
    ("mode", "expected"),
    [("1", "tiff.bits-per-sample"), ("I;16", "tiff.bits-per-sample"),
     ("RGB", "tiff.samples-per-pixel"), ("P", "tiff.photometric")],
)  # fmt: skip
def test_other_kinds_of_master_can_be_exempted(tmp_path, validate, mode, expected):
    SMALL.convert(mode).save(tmp_path / "a.tif", dpi=(300, 300), tiffinfo={**TAGS, 41728: b"\1"})
    assert rules(validate(tmp_path / "a.tif")) == [expected]
    exemptions = tmp_path / "exemptions.toml"
    exemptions.write_text(
        f'[[exemption]]\nrules = ["{expected}"]\npaths = ["*.tif"]\nreason = "As agreed."\n'
    )
    assert validate(tmp_path / "a.tif", exemptions=exemptions).ok


def test_a_second_page_is_remarked_on_but_not_a_thumbnail(tmp_path, validate):
    page = {tag: text(value) for tag, value in TAGS.items() if isinstance(value, str)}
    page |= {274: (3, [1]), 282: (RATIONAL, [300, 1]), 283: (RATIONAL, [300, 1])}
    for second, expected in (({}, ["tiff.pages"]), ({254: (4, [1])}, [])):
        (tmp_path / "a.tif").write_bytes(build(page, second))
        assert rules(validate(tmp_path / "a.tif")) == expected


def test_an_odd_offset_is_allowed(tmp_path, validate):
    write_tiff(path := tmp_path / "a.tif", SMALL, TAGS)
    data = path.read_bytes()
    entry = b"\x0f\x01\x02\0"
    moved = patched(data, entry, 8, (len(data) + 1).to_bytes(4, "little"))
    path.write_bytes(moved + b"\0" + TAGS[271].encode() + b"\0")
    assert rules(validate(path)) == []


def service(image=SMALL, options=None):
    return with_rdf(encode_jp2(image, options), describe(FRAME, "image/jp2"))


def sample():
    return (SAMPLE / f"{PAGE}.jp2").read_bytes()


def with_depth(data, code):
    return patched(patched(data, b"ihdr", 14, code), b"\xff\x4f\xff\x51", 42, code)


JP2_FAULTS = [
    ("jp2.components", "error", lambda: service(SMALL.convert("RGB"))),
    ("jp2.bit-depth", "error", lambda: with_depth(sample(), b"\x0f")),
    ("jp2.signed", "warning", lambda: with_depth(sample(), b"\x87")),
    ("jp2.colour-specifications", "error", lambda: with_colours(sample(), GREY, GREY)),
    ("jp2.colour-space", "error", lambda: with_colours(sample(), RGB)),
    (
        "jp2.icc-monochrome",
        "error",
        lambda: with_colours(sample(), b"\2\0\0" + icc_profile(space=b"RGB ")),
    ),
    ("jp2.origin", "error", lambda: service(options={"-d": "8,0"})),
    ("jp2.progression", "error", lambda: service(options={"-p": "LRCP"})),
    ("jp2.levels", "error", lambda: service(options={"-n": "6"})),
    ("jp2.layers", "error", lambda: service(options={"-r": "16,8"})),
    ("jp2.transform", "error", lambda: service(options={"-I": None})),
    ("jp2.tiles", "error", lambda: service(options={"-t": None})),
    ("jp2.code-blocks", "error", lambda: service(options={"-b": "32,64"})),
    ("jp2.region-of-interest", "error", lambda: with_segment(sample(), b"\xff\x5e\0\5\0\0\3")),
    ("jp2.precincts", "warning", lambda: service(options={"-c": "[256,256]"})),
    ("jp2.tile-settings", "warning", lambda: with_tile_segment(sample(), segment(sample(), QCD))),
    ("jp2.rights-box", "warning", lambda: with_box(sample(), b"jp2i", b"All rights reserved")),
    ("jp2.bypass", "warning", lambda: service(options={"-M": None})),
    ("jp2.comment", "warning", lambda: with_segment(sample(), b"\xff\x64\0\x06\0\1a\0")),
    ("jp2.truncated", "error", lambda: sample()[:50_000]),
]


@pytest.mark.parametrize(("rule", "severity", "make"), JP2_FAULTS, ids=[r[0] for r in JP2_FAULTS])
def test_service_image_with_one_fault(tmp_path, validate, rule, severity, make):
    (tmp_path / "a.jp2").write_bytes(make())
    report = validate(tmp_path / "a.jp2")
    assert [(found.rule, found.severity) for found in report.findings] == [(rule, severity)]


def test_a_monochrome_profile_is_allowed(tmp_path, validate):
    (tmp_path / "a.jp2").write_bytes(with_colours(sample(), b"\2\0\0" + icc_profile()))
    assert rules(validate(tmp_path / "a.jp2")) == []


@pytest.mark.parametrize(
    ("size", "expected"),
    [((1097, 1500), []), ((1096, 1500), ["jp2.size"]), ((1101, 1500), ["jp2.size"]),
     ((1100, 1499), ["jp2.size"])],
)  # fmt: skip
def test_size_is_the_masters_but_for_padding(batch, validate, size, expected):
    write_tiff(batch / f"{PAGE}.tif", size, TAGS)
    assert rules(validate(batch / ISSUE)) == expected


def test_a_page_far_from_eight_to_one(batch, validate):
    (batch / f"{PAGE}.jp2").write_bytes(service(Image.new("L", SIZE, 200)))
    report = validate(batch / ISSUE)
    assert (rules(report), report.ok) == (["jp2.compression-ratio"], True)
