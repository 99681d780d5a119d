import pytest

from image_files import (
    COD,
    QCD,
    SOT,
    SRGB,
    box,
    box_at,
    encoded,
    examined,
    fault_rules,
    icc_profile,
    patched,
    segment,
    spliced,
    with_box,
    with_colours,
    with_segment,
)
from ndnp import limits
from ndnp.formats import jp2

GOOD = encoded("JPEG2000", tile_size=(48, 32), num_resolutions=3)
RDF = (
    b'<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
    b'<r:Description r:about="page"/></r:RDF>'
)
XMP_UUID = bytes.fromhex("be7acfcb97a942e89c71999491e3afac")
SECOND_TILE = GOOD.index(SOT, GOOD.index(SOT) + 1)
OPEN_ENDED = patched(GOOD, b"jp2c", -4, bytes(4))
HEADER_END = box_at(GOOD, b"jp2h")[1]


def in_header(kind, contents):
    return spliced(GOOD, b"jp2h", HEADER_END, HEADER_END, box(kind, contents))


VALID = {
    "plain": GOOD,
    "colour": encoded("JPEG2000", "RGB"),
    "packet lengths": encoded("JPEG2000", plt=True),
    "open-ended box": OPEN_ENDED,
    "open-ended tile": GOOD[: GOOD.rindex(SOT)]
    + patched(GOOD[GOOD.rindex(SOT) :], SOT, 6, bytes(4)),
    "long box header": GOOD + b"\0\0\0\1free" + (20).to_bytes(8) + b"abcd",
    "unknown box": with_box(GOOD, b"abcd", b"anything"),
    "unknown box in the header": in_header(b"abcd", b""),
    "rights box": patched(with_box(GOOD, b"jp2i", b"rights"), b"ihdr", 17, b"\1"),
    "profile": with_colours(GOOD, b"\2\0\0" + icc_profile()),
}

FAULTS = [
    ("jp2.not-jp2", b""),
    ("jp2.not-jp2", encoded("JPEG2000", no_jp2=True)),
    ("jp2.structure", patched(GOOD, b"\r\n\x87", 0, b"\n")),
    ("jp2.structure", patched(GOOD, b"ihdr", -4, b"\0\0\1\0")),
    ("jp2.structure", GOOD.replace(b"colr", b"abcd")),
    ("jp2.structure", GOOD[: box_at(GOOD, b"jp2c")[0]]),
    ("jp2.structure", GOOD[:12] + box(b"abcd", b"") + GOOD[12:]),
    ("jp2.structure", GOOD + GOOD[slice(*box_at(GOOD, b"jp2h"))]),
    ("jp2.header", patched(GOOD, b"ihdr", 7, b"\x41")),
    ("jp2.header", patched(GOOD, b"ihdr", 14, b"\x0f")),
    ("jp2.header", patched(GOOD, COD, 5, b"\x09")),
    ("jp2.header", in_header(b"pclr", b"\xff\xff\xff")),
    ("jp2.codestream", patched(GOOD, b"jp2c", 4, b"\0")),
    ("jp2.codestream", patched(GOOD, SOT, 9, b"\1")),
    ("jp2.codestream", spliced(GOOD, b"jp2c", GOOD.index(SOT), SECOND_TILE, b"")),
    ("jp2.codestream", GOOD.replace(segment(GOOD, QCD)[:3], b"\xff\x70\0", 1)),
    ("jp2.codestream", GOOD[:-2] + bytes(2)),
    ("jp2.codestream", OPEN_ENDED + b"junk"),
    ("jp2.brand", patched(GOOD, b"ftyp", 4, b"jpx ")),
    ("jp2.brand", patched(GOOD, b"ftyp", 12, b"jpx ")),
    ("jp2.colour", with_colours(GOOD, b"\3\1\1" + SRGB)),
    ("jp2.colour", with_colours(GOOD, b"\1\0\0\0\0\0\x0c")),
    ("jp2.colour", with_colours(GOOD, b"\2\0\0")),
    ("jp2.icc-kind", with_colours(GOOD, b"\2\0\0" + icc_profile(b"prtr"))),
    ("jp2.reserved-field", patched(GOOD, b"colr", 5, b"\1")),
    ("jp2.reserved-field", patched(GOOD, b"ihdr", 17, b"\1")),
    ("jp2.reserved-field", in_header(b"res ", box(b"resc", b"\0\0\0\1\0\1\0\1\0\0"))),
    ("jp2.reserved-field", in_header(b"res ", box(b"resd", bytes(10)))),
    ("jp2.comment", with_segment(GOOD, b"\xff\x64\0\x06\0\1a\0")),
    ("jp2.xml-padding", with_box(GOOD, b"xml ", RDF + b"\0")),
    ("xmp.malformed", with_box(GOOD, b"xml ", b"<a>&</a>")),
    ("xmp.malformed", with_box(GOOD, b"uuid", XMP_UUID + b"<a>")),
]
REMARKS = [
    ("jp2.trailing-data", GOOD + b"\r\n"),
    ("jp2.trailing-data", GOOD + bytes(512)),
    ("icc.malformed", with_colours(GOOD, b"\2\0\0" + patched(icc_profile(), b"acsp", 92, b"\1"))),
]


@pytest.mark.parametrize("name", VALID)
def test_valid_file_has_no_fault_and_prints_nothing(name, capfd):
    assert examined(jp2, VALID[name]).faults == []
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("rule", "data"), FAULTS + REMARKS, ids=[row[0] for row in FAULTS + REMARKS]
)
def test_one_cause_gives_one_fault_with_its_offset(rule, data, capfd):
    result = examined(jp2, data)
    assert fault_rules(result) == [rule]
    assert (result.status == "valid") == ((rule, data) in REMARKS)
    assert 0 <= result.faults[0].offset <= len(data)
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("whole", [GOOD, OPEN_ENDED], ids=["stated length", "open-ended"])
def test_a_file_cut_anywhere_in_its_image_is_truncated(whole):
    for size in range(box_at(whole, b"jp2c")[0] + 1, len(whole)):
        assert fault_rules(examined(jp2, whole[:size])) == ["jp2.truncated"], size


def test_a_fault_in_a_later_tile_has_that_tiles_offset():
    data = GOOD[: SECOND_TILE + 10] + b"\xff" + GOOD[SECOND_TILE + 11 :]
    [fault] = examined(jp2, data).faults
    assert fault.offset == SECOND_TILE
    assert fault.message == "The SOT marker has an impossible value for tpsot."


@pytest.mark.parametrize(("kind", "prefix"), [(b"xml ", b""), (b"uuid", XMP_UUID)])
def test_rdf_is_found_behind_other_xml(kind, prefix):
    data = with_box(with_box(GOOD, b"xml ", b"<other/>"), kind, prefix + RDF)
    assert examined(jp2, data).properties["xmp"] == {"about": "page"}


def test_a_components_own_settings_replace_the_defaults():
    found = examined(jp2, with_segment(GOOD, b"\xff\x53\0\x09\0\0\1\3\3\0\1")).properties
    assert (found["levels"], found["code_block_width"]) == (1, 32)


@pytest.mark.parametrize("limit", ["IMAGE_PARTS", "EMBEDDED_BYTES"])
def test_a_file_beyond_a_limit_is_refused(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 10)
    assert fault_rules(examined(jp2, with_box(GOOD, b"xml ", RDF))) == ["jp2.too-complex"]
