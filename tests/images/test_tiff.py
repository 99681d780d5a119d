import subprocess

import pytest

from image_files import SRGB, encoded, examined, fault_rules
from ndnp import limits
from ndnp.files.source import BLOCK, Source
from ndnp.formats import tiff
from samples.tiff import write_tiff
from support import tool
from tiff_builder import (
    ASCII,
    BYTE,
    GREY,
    LONG,
    PIXELS,
    RATIONAL,
    SHORT,
    UNDEFINED,
    Raw,
    build,
    long,
    short,
    text,
)

NO_STRIPS = {273: None, 278: None, 279: None}
TILES = {**NO_STRIPS, 322: short(16), 323: short(16), 324: long(8, 264), 325: long(256, 256)}
ONE_STRIP = {273: long(8), 278: None, 279: long(512)}
THUMBNAIL = {254: long(1), 256: short(4), 257: short(2), **ONE_STRIP, 279: long(8)}
LZW = {259: short(5)}

VALID = {
    "little-endian": build(),
    "big-endian": build(order=">"),
    "one strip": build(ONE_STRIP),
    "endless strip": build({**ONE_STRIP, 278: long(2**32 - 1)}),
    "tiles": build(TILES),
    "strips out of order": build({273: long(264, 8)}),
    "last strip filled up": build({257: short(9)}),
    "only strip filled up": build({**ONE_STRIP, 257: short(9), 278: short(16)}),
    "length rounded up into the tags": build({279: long(256, 258)}),
    "any unsigned type": build({258: long(8), 262: (BYTE, [1])}),
    "one depth for all samples": build({256: short(8), 262: short(2), 277: short(4)}),
    "planes": build({257: short(8), 277: short(2), 284: short(2), 338: short(0)}),
    "subsampled colour": build({256: short(20), 262: short(6), 277: short(3), 279: long(240, 240)}),
    "bits that do not fill a byte": build({256: short(250), 258: short(1)}),
    "shared compressed strips": build({**LZW, 273: long(8, 8)}),
    "thumbnail": build({}, THUMBNAIL),
    "sub-directory": build({330: {**GREY, **THUMBNAIL}}),
    "Exif and GPS": build({34665: {36864: (UNDEFINED, b"0230")}, 34853: {0: (BYTE, [2, 2, 0, 0])}}),
    "private tag": build({65000: text("anything")}),
    "profile and XMP": build({34675: (UNDEFINED, SRGB), 700: (BYTE, b"<x/>  \0")}),
}

FAULTS = [
    ("tiff.not-tiff", "not-well-formed", b""),
    ("tiff.not-tiff", "not-well-formed", encoded("PNG")),
    ("tiff.truncated", "not-well-formed", build()[:6]),
    ("tiff.truncated", "not-well-formed", build()[:300]),
    ("tiff.truncated", "not-well-formed", build()[:-2]),
    ("tiff.truncated", "not-well-formed", build({273: long(8, 9000)})),
    ("tiff.truncated", "not-well-formed", build({270: Raw(ASCII, 2**32 - 1, 8)})),
    ("tiff.directory", "not-well-formed", b"II*\0" + bytes(4) + PIXELS),
    ("tiff.directory", "not-well-formed", b"II*\0\x08\0\0\0" + bytes(512)),
    ("tiff.directory", "not-well-formed", b"II*\0\x08\0\0\0\x02\0" + b"\x55" * 512),
    ("tiff.loop", "not-valid", build({}, THUMBNAIL, loop=True)),
    ("tiff.image-data", "not-well-formed", build({279: long(256)})),
    ("tiff.image-data", "not-well-formed", build({279: long(256, 100)})),
    ("tiff.image-data", "not-well-formed", build({279: long(312, 200)})),
    ("tiff.image-data", "not-well-formed", build({257: long(2**32 - 1), 278: short(1)})),
    ("tiff.image-data", "not-well-formed", build({**LZW, 257: short(17)})),
    ("tiff.image-data", "not-valid", build({**LZW, 279: long(256, 0)})),
    ("tiff.image-data", "not-well-formed", build({**TILES, 256: short(33)})),
    ("tiff.surplus-data", "valid", build({256: short(16)})),
    ("tiff.overlap", "not-valid", build({273: long(8, 8)})),
    ("tiff.overlap", "not-valid", build({273: long(0, 264)})),
    ("tiff.overlap", "not-valid", build({273: long(8, 280)})),
    ("tiff.missing-tag", "not-well-formed", build({256: None})),
    ("tiff.missing-tag", "not-well-formed", build(NO_STRIPS)),
    ("tiff.missing-tag", "not-well-formed", build({**TILES, 323: None})),
    ("tiff.missing-tag", "not-valid", build({262: None})),
    ("tiff.missing-tag", "not-valid", build({262: short(3)})),
    ("tiff.missing-tag", "not-valid", build({259: short(6)})),
    ("tiff.conflict", "not-well-formed", build({322: short(16)})),
    ("tiff.conflict", "not-valid", build({262: short(2)})),
    ("tiff.conflict", "not-valid", build({262: short(3), 320: short(*range(48))})),
    ("tiff.conflict", "not-valid", build({254: long(4)})),
    ("tiff.conflict", "not-valid", build({265: short(2)})),
    ("tiff.conflict", "not-valid", build({336: short(0, 256)})),
    ("tiff.conflict", "not-valid", build({**TILES, **LZW, 322: short(20)})),
    ("tiff.tag-order", "not-valid", build(arrange=lambda tags: sorted(tags, reverse=True))),
    ("tiff.repeated-tag", "valid", build(arrange=lambda tags: sorted([*tags, 262]))),
    ("tiff.tag-type", "not-well-formed", build({256: text("32")})),
    ("tiff.tag-type", "not-valid", build({282: short(300)})),
    ("tiff.tag-type", "not-valid", build({34665: {33434: text("1/60")}})),
    ("tiff.tag-count", "not-valid", build({318: (RATIONAL, [1, 3])})),
    ("tiff.tag-count", "not-well-formed", build({256: short(32, 32)})),
    ("tiff.tag-value", "not-valid", build({266: short(7)})),
    ("tiff.tag-value", "not-valid", build({34735: short(1, 1, 0, 2, 9, 0, 1, 1, 8, 0, 1, 1)})),
    ("tiff.tag-value", "not-well-formed", build({257: short(0)})),
    ("tiff.unknown-code", "valid", build({274: short(0)})),
    ("tiff.unknown-type", "valid", build({65000: Raw(99, 1, 0)})),
    ("tiff.date-format", "not-valid", build({306: text("2024-03-09 14:05:00")})),
    ("tiff.date-format", "not-valid", build({306: text("2024:13:09 14:05:00")})),
    ("tiff.date-format", "not-valid", build({306: (ASCII, b"2024:03:09 14:05:00")})),
    ("tiff.impossible-date", "valid", build({306: text("2023:02:29 14:05:00")})),
    ("tiff.odd-offset", "not-valid", build({65000: Raw(SHORT, 4, 523)})),
    ("tiff.text", "valid", build({315: text("Bibliothèque")})),
    ("tiff.xmp", "valid", build({700: (BYTE, b"<x>&</x>")})),
    ("icc.malformed", "not-valid", build({34675: (UNDEFINED, SRGB[:200])})),
]


@pytest.mark.parametrize("name", VALID)
def test_valid_file_has_no_fault(name):
    assert examined(tiff, VALID[name]).faults == []


@pytest.mark.parametrize(("rule", "status", "data"), FAULTS, ids=[row[0] for row in FAULTS])
def test_one_cause_gives_one_fault_with_its_offset(rule, status, data):
    result = examined(tiff, data)
    assert (fault_rules(result), result.status) == ([rule], status)
    assert 0 <= result.faults[0].offset <= len(data)


@pytest.mark.parametrize("mode", ["1", "L", "P", "RGB", "RGBA", "CMYK", "I;16", "F", "LAB"])
@pytest.mark.parametrize("compression", ["raw", "tiff_lzw", "packbits"])
def test_files_of_pillow_are_valid(mode, compression):
    result = examined(tiff, encoded("TIFF", mode, compression=compression))
    assert result.faults == []
    assert (result.properties["width"], result.properties["height"]) == (96, 64)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("-B -t -w 32 -l 32", []),
        ("-p separate -r 5", []),
        ("-c jpeg -r 16", []),
        ("-t -c zip:2 -p separate", []),
        ("-8", ["tiff.bigtiff"]),
        ("-8 -B", ["tiff.bigtiff"]),
    ],
)
def test_files_of_libtiff(tmp_path, options, expected):
    (tmp_path / "in.tif").write_bytes(encoded("TIFF", "RGB"))
    subprocess.run(
        [tool("tiffcp"), *options.split(), "in.tif", "out.tif"], cwd=tmp_path, check=True
    )
    result = examined(tiff, (tmp_path / "out.tif").read_bytes())
    assert fault_rules(result) == expected
    assert result.properties["bits_per_sample"] == [8, 8, 8]


def test_offset_is_that_of_the_entry():
    data = build({266: short(7)})
    [fault] = examined(tiff, data).faults
    assert data[fault.offset :].startswith((266).to_bytes(2, "little"))


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        (text("microfilm"), "microfilm"),
        ((ASCII, b"print\0\0\0junk\0"), "print"),
        ((UNDEFINED, b"microfiche"), "microfiche"),
        ((BYTE, b"microfilm\0"), "microfilm"),
        (text("3"), "3"),
        (text("\3"), "3"),
        ((UNDEFINED, b"\1"), "1"),
        ((UNDEFINED, b"\0\0\0\2"), "2"),
        ((BYTE, [2]), "2"),
        (short(3), "3"),
        ((LONG, [300]), "300"),
        (text(" "), None),
    ],
)
@pytest.mark.parametrize("order", "<>")
def test_file_source_is_read_in_any_type_and_place(field, expected, order):
    for tags in ({41728: field}, {34665: {41728: field}}):
        assert examined(tiff, build(tags, order=order)).properties["file_source"] == expected


def test_properties_are_of_the_image_and_not_of_a_thumbnail_before_it():
    tags = {
        282: (RATIONAL, [2999994, 10000]),
        283: (RATIONAL, [601, 2]),
        306: text("2024:03:09 14:05:00"),
        315: (ASCII, "Bibliothèque\0".encode("cp1252")),
    }
    found = examined(tiff, build(THUMBNAIL, tags)).properties
    names = ("width", "pages", "x_resolution", "y_resolution", "date_time", "artist")
    assert [found[name] for name in names] == [
        *(32, 1, 300, 300.5),
        *("2024-03-09T14:05:00", "Bibliothèque"),
    ]


def test_fingerprint_is_of_the_pixels_alone():
    def fingerprint(data):
        source = Source.of(data)
        tiff.examine(source)
        source.digests()
        return source.fingerprint

    assert fingerprint(build()) == fingerprint(build({**ONE_STRIP, 270: text("retagged")}))
    assert fingerprint(build()) != fingerprint(build(pixels=PIXELS[::-1]))


def test_image_data_is_not_read(tmp_path, monkeypatch):
    write_tiff(tmp_path / "a.tif", (2000, 4000), {})
    lengths = []
    with Source.open(tmp_path / "a.tif") as source:
        read_at = source.read_at
        monkeypatch.setattr(source, "read_at", lambda at, n: lengths.append(n) or read_at(at, n))
        assert tiff.examine(source).status == "valid"
    assert 0 < sum(lengths) < BLOCK / 100


@pytest.mark.parametrize(
    ("limit", "value"), [("TIFF_VALUES", 10), ("IMAGE_PARTS", 1), ("EMBEDDED_BYTES", 5)]
)
def test_a_file_beyond_a_limit_is_refused(monkeypatch, limit, value):
    monkeypatch.setattr(limits, limit, value)
    data = build({270: text("A description")}, THUMBNAIL)
    assert fault_rules(examined(tiff, data)) == ["tiff.too-complex"]
