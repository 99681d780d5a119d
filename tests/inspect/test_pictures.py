"""GIF, PNG, the relatives of JP2, ICC profiles, the classes of TIFF, and decoding."""

import io
import random
import struct
import zlib

import pytest
from PIL import Image, ImageDraw, PngImagePlugin

from image_files import SRGB, encoded, patched
from ndnp import limits
from ndnp.formats.tiff import fax
from pdf_bytes import IMAGE, build, image
from specimens import SPECIMENS

BROKEN, INVALID = "not-well-formed", "not-valid"
GIF, PNG = encoded("GIF", transparency=0), encoded("PNG")
CONTROL = GIF[GIF.index(b"!\xf9\4") :][:8]
J2C, JP2, JPX, JHC, JPH = (SPECIMENS[f"a.{end}"] for end in ("j2c", "jp2", "jpf", "jhc", "jph"))
EXTENDED = patched(JPX, b"jp2c", 10, b"\x80")


def part(name, data=b""):
    return len(data).to_bytes(4) + name + data + zlib.crc32(name + data).to_bytes(4)


def png(*parts, kind=0, depth=8, size=(2, 2), interlace=0):
    header = part(b"IHDR", struct.pack(">II5B", *size, depth, kind, 0, 0, interlace))
    return PNG[:8] + header + b"".join(parts) + part(b"IEND")


def rows(data):
    return part(b"IDAT", zlib.compress(data))


def animated(kind):
    frames = [Image.new("L", (8, 8), level) for level in (0, 99, 200)]
    frames[0].save(buffer := io.BytesIO(), kind, save_all=True, append_images=frames[1:], loop=2)
    return buffer.getvalue()


def texts():
    info = PngImagePlugin.PngInfo()
    info.add_text("Software", "Scan 2", zip=True)
    info.add_itxt("Title", "Zeitung für alle", zip=True)
    return info


ROWS, PALETTE = rows(b"\0\1\1" * 2), part(b"PLTE", bytes(6))
PROFILE = part(b"iCCP", b"a\0\0" + zlib.compress(SRGB))
PACKED = zlib.compress(bytes(6))
SOUND = [
    ("a.gif", GIF, {"version": "89a", "width": 96, "transparency": True}),
    ("a.gif", animated("GIF"), {"frames": 3, "loops": 2}),
    ("a.png", encoded("PNG", "RGBA", dpi=(300, 300)), {"x_resolution": 300, "version": "1.0"}),
    ("a.png", encoded("PNG", "RGB", icc_profile=SRGB), {"icc_colour_space": "RGB"}),
    ("a.png", encoded("PNG", "1", pnginfo=texts()), {"software": "Scan 2", "version": "1.2"}),
    ("a.png", encoded("PNG", "P", transparency=3), {"colour_space": "PaletteColor"}),
    ("a.png", animated("PNG"), {"frames": 3}),
    # Of the seven passes, a picture of 3 by 2 has the first, fourth, sixth and seventh.
    ("a.png", png(rows(b"\0a\1a\2a\4aaa"), size=(3, 2), interlace=1), {"interlaced": True}),
    ("a.png", png(part(b"IDAT", PACKED[:3]), part(b"IDAT", PACKED[3:]), part(b"owNs")), {}),
    ("a.j2c", J2C, {"width": 16, "height": 16, "levels": 4}),
    ("a.jpf", JPX, {"width": 16, "colour_space": "greyscale", "codestreams": 1}),
    ("a.jpf", EXTENDED, {"width": 16}),
    ("a.jp2", JP2, {"width": 16}),
    ("a.jpg", encoded("JPEG", "CMYK", progressive=True), {"components": 4}),
    ("a.tif", encoded("TIFF", "RGB", compression="tiff_lzw"), {"lowest_version": "5.0"}),
    ("a.pdf", build(), {"image_count": 1}),
]


@pytest.mark.parametrize(("name", "content", "expected"), SOUND)
def test_a_sound_picture_is_described_and_decoded(judge, name, content, expected):
    file, rules = judge(name, content, deep=True)
    assert (file.status, rules, file.decoded) == ("valid", [], True)
    assert file.properties.items() >= expected.items()


@pytest.mark.parametrize(
    ("name", "content", "module"),
    [("a.jhc", JHC, "jhc"), ("a.j2c", JHC, "jhc"), ("a.jph", JPH, "jph"), ("a.icc", SRGB, "icc")],
)
def test_relatives_are_told_apart_by_content(judge, name, content, module):
    file, rules = judge(name, content)
    assert (file.status, file.module, rules) == ("valid", module, [])


FAULTS = {
    "cut.gif": (GIF[:-1], BROKEN, "gif.truncated"),
    "header.gif": (b"GIF88a" + GIF[6:], BROKEN, "gif.structure"),
    "block.gif": (GIF[:-1] + b"?;", BROKEN, "gif.structure"),
    "label.gif": (GIF[:-1] + b"!\x07\0;", BROKEN, "gif.structure"),
    "application.gif": (GIF[:-1] + b"!\xff\1a\0;", BROKEN, "gif.structure"),
    "controls.gif": (GIF.replace(CONTROL, CONTROL * 2), INVALID, "gif.block"),
    "long control.gif": (GIF.replace(CONTROL, CONTROL[:-1] + b"\1a\0"), BROKEN, "gif.structure"),
    "small screen.gif": (GIF[:6] + b"\1\0" + GIF[8:], "valid", "gif.irregular"),
    "cut.png": (PNG[:-12], BROKEN, "png.truncated"),
    "text mode.png": (PNG.replace(b"\r\n", b"\n", 1), BROKEN, "png.structure"),
    "depth.png": (png(ROWS, kind=2, depth=4), BROKEN, "png.structure"),
    "no data.png": (png(), BROKEN, "png.structure"),
    "bit.png": (patched(PNG, b"IDAT", 30, b"??"), BROKEN, "png.checksum"),
    "few rows.png": (png(rows(b"\0ab")), INVALID, "png.data"),
    "filter.png": (png(rows(b"\0ab\5ab")), INVALID, "png.data"),
    "adler.png": (png(part(b"IDAT", PACKED[:-1] + b"?")), INVALID, "png.data"),
    "no palette.png": (png(ROWS, kind=3), INVALID, "png.order"),
    "late gamma.png": (png(ROWS, part(b"gAMA", bytes(4))), INVALID, "png.order"),
    "split.png": (png(ROWS, part(b"tEXt", b"a\0b"), part(b"IDAT")), INVALID, "png.order"),
    "tail.png": (PNG + b"tail", INVALID, "png.order"),
    "line end.png": (PNG + b"\r\n", "valid", "png.irregular"),
    "two colors.png": (png(part(b"sRGB", b"\0"), PROFILE, ROWS), INVALID, "png.order"),
    "gray palette.png": (png(PALETTE, ROWS), INVALID, "png.chunk"),
    "critical.png": (png(part(b"OWNS"), ROWS), INVALID, "png.chunk"),
    "time.png": (png(part(b"tIME", bytes(7)), ROWS), INVALID, "png.chunk"),
    "size.png": (png(part(b"pHYs", bytes(8)), ROWS), INVALID, "png.chunk"),
    "keyword.png": (png(part(b"tEXt", b"\0b"), ROWS), INVALID, "png.chunk"),
    "packed text.png": (png(part(b"zTXt", b"a\0\0??"), ROWS), INVALID, "png.chunk"),
    "more rows.png": (png(rows(bytes(9))), "valid", "png.irregular"),
    "cut.j2c": (J2C[:-9], BROKEN, "jp2.truncated"),
    "part two.j2c": (J2C[:6] + b"\x80" + J2C[7:], BROKEN, "jp2.header"),
    "depth.jpf": (patched(EXTENDED, b"jp2c", 46, b"\x7f"), BROKEN, "jp2.header"),
    "part one.jhc": (J2C, BROKEN, "jp2.header"),
    "brand.jph": (JPH.replace(b"jph ", b"jp2 ", 1), INVALID, "jp2.brand"),
    "cut.jpf": (JPX[:-9], BROKEN, "jp2.truncated"),
    "requirements.jpf": (JPX.replace(b"rreq", b"free"), INVALID, "jp2.structure"),
    "height.jpf": (patched(JPX, b"ihdr", 7, b"\1"), BROKEN, "jp2.header"),
    "cut.icc": (SRGB[:-9], BROKEN, "icc.malformed"),
    "class.icc": (SRGB.replace(b"mntr", b"none"), INVALID, "icc.content"),
    "tags.icc": (SRGB.replace(b"rTRC", b"own "), INVALID, "icc.content"),
}


@pytest.mark.parametrize("name", FAULTS)
def test_one_fault_gives_one_finding(judge, name):
    content, status, rule = FAULTS[name]
    file, rules = judge(name, content)
    assert (file.status, [each for each in rules if each != "inspect.extension"]) == (
        status,
        [rule],
    )


@pytest.mark.parametrize(
    ("mode", "options", "version", "met"),
    [
        ("1", {}, "4.0", "Baseline bilevel (Class B)"),
        ("L", {"software": "Scan 2"}, "5.0", "Baseline grayscale (Class G)"),
        ("P", {}, "5.0", "Baseline palette-color (Class P)"),
        ("RGB", {"compression": "packbits"}, "4.0", "Baseline RGB (Class R)"),
        ("L", {"dpi": None}, "4.0", None),
        ("1", {"compression": "group4"}, "4.0", None),
        ("CMYK", {}, "6.0", None),
    ],
)
def test_the_version_and_class_that_a_tiff_meets(judge, mode, options, version, met):
    options = {key: value for key, value in ({"dpi": (300, 300)} | options).items() if value}
    found = judge("a.tif", encoded("TIFF", mode, **options))[0].properties
    assert (found["lowest_version"], found["profiles"]) == (version, [met] if met else [])


def overwritten(data, fill):
    at = len(data) // 3
    return data[:at] + fill + data[at + len(fill) :]


JPEG = encoded("JPEG", size=(200, 200))
HALF_A_SCAN = JPEG[: len(JPEG) // 2] + b"\xff\xd9"
DAMAGED = {
    "lzw.tif": overwritten(encoded("TIFF", compression="tiff_lzw"), b"\xff" * 40),
    "deflate.tif": overwritten(encoded("TIFF", compression="tiff_adobe_deflate"), b"\xff" * 40),
    "fax.tif": overwritten(encoded("TIFF", "1", compression="group4"), bytes(8)),
    "half.jpg": HALF_A_SCAN,
    "half.pdf": build({IMAGE: image(HALF_A_SCAN, size=(200, 200))}),
    "codes.gif": patched(GIF, CONTROL, 30, b"\xff" * 40),
    "index.png": png(PALETTE, rows(b"\0\1\2" * 2), kind=3),
    "marker.jp2": overwritten(encoded("JPEG2000"), b"\xff\xa0"),
}


@pytest.mark.parametrize("name", DAMAGED)
def test_damage_in_the_pixels_needs_deep_and_the_report_says_so(tmp_path, inspect, judge, name):
    file, rules = judge(name, DAMAGED[name], deep=True)
    assert (file.status, rules) == (INVALID, ["pixels.undecodable"])
    report = inspect(tmp_path)
    assert (report.files[0].status, report.files[0].decoded) == ("valid", False)
    assert any(note.startswith("Pixels were not decoded in 1 file.") for note in report.notes)


def test_the_damaged_images_of_the_cases(shared, inspect):
    names = ("damaged-group4.tif", "damaged-tiff_lzw.tif", "half-scan-missing.jpg")
    report = inspect(*(shared / "cases" / "files" / name for name in names), deep=True)
    assert [file.status for file in report.files] == [INVALID] * 3


def test_a_picture_too_large_to_decode_is_not_called_damaged(judge, monkeypatch):
    monkeypatch.setattr(limits, "DECODED_BYTES", 1000)
    file, rules = judge("a.png", PNG, deep=True)
    assert (file.status, file.decoded, rules) == ("valid", False, ["pixels.not-decoded"])


@pytest.fixture(scope="module")
def every_run():
    """Runs of both colors and of each length that has a code, and then noise."""
    lengths = [*range(64), *range(64, 2700, 64)]
    picture = Image.new("1", (5500, 2 * len(lengths) + 6))
    for row, length in enumerate(lengths):
        ImageDraw.Draw(picture).line((length, 2 * row, 2 * length, 2 * row), 1)
    noise = Image.frombytes("1", (5500, 6), random.Random(1).randbytes(688 * 6))
    picture.paste(noise, (0, 2 * len(lengths)))
    return picture


@pytest.mark.parametrize(
    ("compression", "tags"),
    [
        ("group4", {}),
        ("group4", {266: 2}),
        ("group3", {}),
        ("group3", {292: 5}),
        ("tiff_ccitt", {}),
    ],
)
def test_all_that_libtiff_writes_as_fax_is_followed(judge, every_run, compression, tags):
    every_run.save(buffer := io.BytesIO(), "TIFF", compression=compression, tiffinfo=tags)
    file, rules = judge("a.tif", buffer.getvalue(), deep=True)
    assert (file.decoded, rules) == (True, [])


def test_the_row_where_fax_codes_break():
    two_white_rows = b"\xc0"
    assert fax.broken_row(two_white_rows, 9, 2, fax.GROUP_4, mixed=False, backward=False) is None
    assert fax.broken_row(two_white_rows, 9, 3, fax.GROUP_4, mixed=False, backward=False) == 2
