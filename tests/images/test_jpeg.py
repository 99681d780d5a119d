import pytest
from PIL import Image

from image_files import SRGB, encoded, examined, fault_rules, patched
from ndnp.formats import jpeg

SOF, DHT, DQT, SOS, EOI = b"\xff\xc0", b"\xff\xc4", b"\xff\xdb", b"\xff\xda", b"\xff\xd9"
GOOD = encoded("JPEG")
RESTARTING = encoded("JPEG", "RGB", restart_marker_blocks=2)
JFIF = GOOD[2:20]
BARE = GOOD.replace(JFIF, b"")


def with_segment(marker, body):
    return GOOD.replace(JFIF, JFIF + marker + (len(body) + 2).to_bytes(2) + body)


VALID = {
    "grey": GOOD,
    "progressive": encoded("JPEG", "RGB", progressive=True),
    "CMYK": encoded("JPEG", "CMYK"),
    "restart markers": RESTARTING,
    "fill bytes": GOOD.replace(SOF, b"\xff\xff" + SOF).replace(EOI, b"\xff" + EOI),
    "data after the end": GOOD + b"a camera's trailer",
    "height at the end": patched(GOOD, SOF, 5, bytes(2))[:-2] + b"\xff\xdc\0\4\0\x40" + EOI,
    "profile in several segments": encoded("JPEG", icc_profile=SRGB + bytes(70_000)),
}

FAULTS = [
    ("jpeg.not-jpeg", "not-well-formed", encoded("PNG")),
    ("jpeg.structure", "not-well-formed", GOOD.replace(SOF, b"junk" + SOF)),
    ("jpeg.structure", "not-well-formed", GOOD[: GOOD.index(SOS)] + EOI),
    ("jpeg.structure", "not-well-formed", patched(GOOD, SOF, 1, b"\xfe")),
    ("jpeg.structure", "not-well-formed", patched(GOOD, SOF, 7, bytes(2))),
    ("jpeg.structure", "not-well-formed", patched(GOOD, SOF, 5, b"\xf0\0\xf0\0")),
    ("jpeg.structure", "not-well-formed", patched(GOOD, SOS, 5, b"\x09")),
    ("jpeg.structure", "not-well-formed", patched(GOOD, SOS, 50, b"\xff\x12")),
    ("jpeg.structure", "not-well-formed", RESTARTING.replace(b"\xff\xd2", b"", 1)),
    ("jpeg.structure", "not-well-formed", RESTARTING[: RESTARTING.index(b"\xff\xd5")] + EOI),
    ("jpeg.table", "not-well-formed", patched(GOOD, DQT, 1, b"\xfe")),
    ("jpeg.table", "not-well-formed", patched(GOOD, DQT, 4, b"\x07")),
    ("jpeg.table", "not-well-formed", patched(GOOD, DHT, 1, b"\xfe")),
    ("jpeg.table", "not-well-formed", patched(GOOD, DHT, 5, b"\3\0\3")),
    ("jpeg.header", "not-valid", BARE),
    ("jpeg.header", "not-valid", BARE.replace(SOF, JFIF + SOF)),
    ("jpeg.metadata", "valid", with_segment(b"\xff\xe1", b"Exif\0\0II*\0\xff\0\0\0")),
    ("jpeg.metadata", "valid", with_segment(b"\xff\xe1", b"http://ns.adobe.com/xap/1.0/\0<a>")),
    ("icc.malformed", "valid", encoded("JPEG", icc_profile=SRGB[:300])),
]


@pytest.mark.parametrize("name", VALID)
def test_valid_file_has_no_fault(name):
    result = examined(jpeg, VALID[name])
    assert result.faults == []
    assert (result.properties["width"], result.properties["height"]) == (96, 64)


@pytest.mark.parametrize(("rule", "status", "data"), FAULTS, ids=[row[0] for row in FAULTS])
def test_one_cause_gives_one_fault_with_its_offset(rule, status, data):
    result = examined(jpeg, data)
    assert (fault_rules(result), result.status) == ([rule], status)
    assert 0 <= result.faults[0].offset <= len(data)


def test_a_file_cut_anywhere_is_truncated():
    for size in range(3, len(GOOD)):
        assert fault_rules(examined(jpeg, GOOD[:size])) == ["jpeg.truncated"], size


def test_an_embedded_image_needs_no_header():
    assert examined(jpeg, BARE, embedded=True).faults == []


def test_metadata_is_read():
    exif = Image.Exif()
    exif[271] = "Scanner Works"
    data = encoded("JPEG", dpi=(150, 160), exif=exif, icc_profile=SRGB, comment="Page 1")
    found = examined(jpeg, data).properties
    names = ("y_resolution", "make", "icc_name", "comments")
    assert [found[name] for name in names] == [160, "Scanner Works", "sRGB built-in", ["Page 1"]]
