import base64
import csv
import io
import subprocess
import sys
import zlib

import pikepdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image, ImageCms

from ndnp import limits
from ndnp.catalogue import describe
from pdf_bytes import (
    CATALOG,
    CONTENT,
    FONT,
    IMAGE,
    INFO,
    OBJECTS,
    PAGE,
    PICTURE,
    SPARE,
    TEXT,
    TREE,
    added,
    build,
    examine,
    form,
    image,
    jpeg,
    stream,
    swapped,
    with_content,
)

SOUND = build()
DEFLATED = zlib.compress(PICTURE + TEXT * 20)
PROFILE = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
LINK = b"/Annots [<< /Subtype /Link /Rect [0 0 1 1] %s >>]"
OUTLINE = b"/Outlines << /First 8 0 R >>"


def deflated(data):
    return build({CONTENT: stream(data, b"/Filter /FlateDecode")})


def dated(date):
    return build({INFO: b"<< /CreationDate (%s) >>" % date})


def resaved(data=SOUND, **options):
    saved = io.BytesIO()
    with pikepdf.open(io.BytesIO(data)) as pdf:
        pdf.save(saved, **options)
    return saved.getvalue()


def lzw(data):
    """TIFF's LZW is PDF's."""
    saved = io.BytesIO()
    Image.frombytes("L", (len(data), 1), data).save(saved, "TIFF", compression="tiff_lzw")
    tags = Image.open(saved).tag_v2
    return saved.getvalue()[tags[273][0] :][: tags[279][0]]


NOT_WELL_FORMED = [
    ("pdf.header", b""),
    ("pdf.header", SOUND.replace(b"%PDF-1.4", b"%PDF-14 ")),
    ("pdf.header", SOUND.replace(b"%PDF-1.4", b"%PDF.1.4")),
    ("pdf.header", SOUND.replace(b"%PDF-1.4", b"%PDF-2.4")),
    ("pdf.truncated", SOUND[: len(SOUND) // 2]),
    ("pdf.truncated", SOUND.replace(b"%%EOF", b"%EOF")),
    ("pdf.xref", SOUND.replace(b"startxref", b"start")),
    ("pdf.xref", SOUND.replace(b"Marrow", b"Marow")),
    ("pdf.xref", SOUND.replace(b"\n0 9\n", b"\n0 8\n")),
    ("pdf.xref", SOUND.replace(b"00000 n", b"00000 x", 1)),
    ("pdf.xref", SOUND.replace(b"5 0 obj", b"6 0 obj")),
    ("pdf.xref", SOUND.replace(b"/Size", b"/Prev %d /Size" % SOUND.index(b"xref"))),
    ("pdf.trailer", SOUND.replace(b"/Size 9", b"")),
    ("pdf.catalog", SOUND.replace(b"/Root 1 0 R", b"")),
    ("pdf.catalog", swapped(CATALOG, b"/Type /Catalog", b"")),
    ("pdf.catalog", swapped(CATALOG, b"/Catalog", b"/Catalogue")),
    ("pdf.catalog", swapped(CATALOG, b"2 0 R", b"20 0 R")),
    ("pdf.object", build({SPARE: b"<< /Key >>"})),
    ("pdf.object", build({SPARE: b"[ 1 2 } rubbish ]"})),
    ("pdf.object", SOUND.replace(b"endobj\n6", b"      \n6")),
    ("pdf.stream-length", swapped(CONTENT, b"/Length 7", b"/Length 3")),
    ("pdf.stream-length", swapped(CONTENT, b"/Length", b"/Size")),
    ("pdf.page-tree", swapped(CATALOG, b"2 0 R", b"3 0 R")),
    ("pdf.page-tree", swapped(TREE, b"/Type /Pages", b"")),
    ("pdf.page-tree", swapped(TREE, b"/Count 1", b"")),
    ("pdf.page-tree", swapped(TREE, b"/Kids [3 0 R]", b"")),
    ("pdf.page-tree", swapped(TREE, b"3 0 R", b"2 0 R")),
    ("pdf.page-tree", swapped(TREE, b"3 0 R", b"3 0 R 3 0 R")),
    ("pdf.page-tree", swapped(TREE, b"3 0 R", b"30 0 R")),
    ("pdf.page-tree", swapped(PAGE, b"/Page ", b"/Leaf ")),
]
NOT_VALID = [
    ("pdf.header", SOUND.replace(b"%PDF-1.4", b"%PDF-1.9")),
    ("pdf.trailer", SOUND.replace(b"/Size 9", b"/Size 4")),
    ("pdf.trailer", SOUND.replace(b"/Size", b"/ID [(one)] /Size")),
    ("pdf.trailer", SOUND.replace(b"/Info 7 0 R", b"/Info << >>")),
    ("pdf.catalog-entry", added(CATALOG, b"/Metadata << /Type /Metadata >>")),
    ("pdf.catalog-entry", added(CATALOG, b"/Version /Latest")),
    ("pdf.catalog-entry", added(CATALOG, b"/Names << /Dests << /Names [(odd)] >> >>")),
    ("pdf.catalog-entry", added(CATALOG, b"/PageLabels << /Nums [0 << /St 0 >>] >>")),
    ("pdf.page-tree", build({TREE: b"<< /Type /Pages /Kids [] /Count 0 >>"})),
    ("pdf.page", swapped(PAGE, b"/MediaBox [0 0 72 144]", b"")),
    ("pdf.page", swapped(PAGE, b"0 0 72 144", b"0 0 72")),
    ("pdf.page", added(PAGE, b"/Rotate 45")),
    ("pdf.page", swapped(PAGE, b"4 0 R", b"5 0 R")),
    ("pdf.page", swapped(PAGE, b"4 0 R", b"[4 0 R 40 0 R]")),
    ("pdf.resources", swapped(PAGE, b"<< /F1 5 0 R >>", b"[5 0 R]")),
    ("pdf.resources", build({FONT: b"(Times)"})),
    ("pdf.stream-damaged", deflated(DEFLATED[:-1] + b"?")),
    ("pdf.stream-damaged", deflated(DEFLATED[:40])),
    ("pdf.stream-damaged", deflated(TEXT)),
    ("pdf.stream-damaged", build({SPARE: stream(b"\xff~>", b"/Filter /ASCII85Decode")})),
    ("pdf.stream-damaged", build({SPARE: stream(b"data", b"/Filter /Zip")})),
    ("pdf.content-syntax", with_content(TEXT + b"BT (never closed Tj ET")),
    ("pdf.content-syntax", with_content(TEXT + b"BT [(a) 5 TJ ET")),
    ("pdf.content-syntax", with_content(TEXT + b"BT <4g> Tj ET")),
    ("pdf.content-syntax", with_content(TEXT + b"BT (cut short) Tj")),
    ("pdf.content-syntax", with_content(TEXT + b"1 0 0")),
    ("pdf.content-syntax", with_content(b"BI /W 9 /H 9 /BPC 8 /CS /G ID too short EI")),
    ("pdf.content-syntax", with_content(b"[" * 200_000)),
    ("pdf.content-syntax", with_content(b"q " * 20_000)),
    ("pdf.content-operator", with_content(TEXT + TEXT.replace(b"Tj", b"Tk"))),
    ("pdf.content-operands", with_content(TEXT + TEXT.replace(b"10 10", b"10"))),
    ("pdf.content-operands", with_content(TEXT + TEXT.replace(b"10 10", b"10 10 10"))),
    ("pdf.content-operands", with_content(b"/Fm1 Do", {SPARE: form(b"(red) g")})),
    ("pdf.content-resource", with_content(TEXT + TEXT.replace(b"F1", b"F2"))),
    ("pdf.content-resource", with_content(b"/Im2 Do")),
    ("pdf.content-resource", with_content(b"BT (no font) Tj ET", {FONT: b"null"})),
    ("pdf.content-resource", with_content(b"/Fm1 Do", {SPARE: form(b"/Fm1 Do")})),
    ("pdf.image", build({IMAGE: image(jpeg(), size=(0, 300))})),
    ("pdf.image", build({IMAGE: image(jpeg("RGB"))})),
    ("pdf.image", build({IMAGE: image(zlib.compress(bytes(99)), b"/FlateDecode")})),
    ("jpeg.truncated", build({IMAGE: image(jpeg()[:-40])})),
    ("icc.malformed", build({SPARE: stream(PROFILE[:200], b"/N 3")})),
    ("xmp.malformed", added(CATALOG, b"/Metadata 8 0 R", {SPARE: stream(b"<a>R&D</a>")})),
    ("pdf.date", dated(b"Tue Feb 03 2004")),
    ("pdf.date-form", dated(b"D:2004-02-03")),
    ("pdf.outline", added(CATALOG, OUTLINE, {SPARE: b"<< /Parent 1 0 R >>"})),
    ("pdf.annotation", added(PAGE, b"/Annots [<< /Subtype /Link >>]")),
    ("pdf.annotation", added(PAGE, b"/Annots 5")),
    ("pdf.destination", added(PAGE, LINK % b"/Dest [null /Fit]")),
    ("pdf.destination", added(PAGE, LINK % b"/A << /D [3 0 R /Fit] >>")),
]
REMARKS = [
    ("pdf.stray-bytes", b"\n\n" + SOUND),
    ("pdf.stray-bytes", build(start=b"\xef\xbb\xbf%PDF-1.4\n")),
    ("pdf.stray-bytes", SOUND + b"</html>"),
    ("pdf.loose-syntax", swapped(CONTENT, b"stream\n", b"stream\r")),
    ("pdf.loose-syntax", added(CATALOG, b"/Type /Catalog")),
    ("pdf.loose-syntax", build({SPARE: b"<< /StructParent 18446744073709551615 >>"})),
    ("pdf.stream-unclosed", deflated(DEFLATED[:-4])),
    ("pdf.page-tree-links", swapped(TREE, b"/Count 1", b"/Count 2")),
    ("pdf.page-tree-links", swapped(PAGE, b"/Parent 2 0 R", b"")),
    ("pdf.font", swapped(FONT, b"/BaseFont /Times-Roman", b"")),
    ("pdf.content-nesting", with_content(TEXT + b"q")),
    ("pdf.content-nesting", with_content(TEXT + b"Q")),
    ("pdf.content-nesting", with_content(TEXT + b"BT " + TEXT)),
    ("pdf.content-nesting", with_content(TEXT + b"(outside) Tj")),
    ("pdf.content-nesting", with_content(b"/Artifact BMC")),
    ("pdf.content-number", with_content(TEXT + b"NaN Tz 1e-05 Tc")),
    ("pdf.content-setting", with_content(b"/GS1 gs")),
    ("pdf.image-size", build({IMAGE: image(jpeg(), size=(151, 300))})),
    ("pdf.date-form", dated(b"D:20040231")),
    ("pdf.destination", added(PAGE, LINK % b"/Dest (elsewhere)")),
    (
        "pdf.outline",
        added(CATALOG, OUTLINE, {SPARE: b"<< /Title (A) /Parent 1 0 R /Next 8 0 R >>"}),
    ),
    ("pdf.linearisation-hints", resaved(linearize=True).replace(b"/N 1 ", b"/N 2 ")),
]
CASES = [
    pytest.param(status, rule, data, id=f"{rule}-{status}-{index}")
    for status, cases in (
        ("not-well-formed", NOT_WELL_FORMED),
        ("not-valid", NOT_VALID),
        ("valid", REMARKS),
    )
    for index, (rule, data) in enumerate(cases)
]


@pytest.mark.parametrize(("status", "rule", "data"), CASES)
def test_one_fault_gives_one_finding(status, rule, data):
    found = examine(data)
    assert ([fault.rule for fault in found.faults], found.status) == ([rule], status)
    assert describe(rule)["fix"]
    assert "BytesIO" not in found.faults[0].message


ORDINARY = {
    "plain": SOUND,
    "version 2.0": build(start=b"%PDF-2.0\n"),
    "padded": SOUND + bytes(100),
    "object streams": resaved(object_stream_mode=pikepdf.ObjectStreamMode.generate),
    "linearised": resaved(linearize=True),
    "inherited size": swapped(
        PAGE,
        b"/MediaBox [0 0 72 144]",
        b"",
        {TREE: OBJECTS[TREE].replace(b"<<", b"<< /MediaBox [0 0 72 144]")},
    ),
    "split content": swapped(
        PAGE,
        b"4 0 R",
        b"[4 0 R 8 0 R]",
        {CONTENT: stream(PICTURE + TEXT[:-7]), SPARE: stream(TEXT[-7:])},
    ),
    "ASCII85 and Flate": build(
        {CONTENT: stream(base64.a85encode(DEFLATED) + b"~>", b"/Filter [/A85 /Fl]")}
    ),
    "LZW": build({CONTENT: stream(lzw(PICTURE + TEXT), b"/Filter /LZWDecode")}),
    "Flate over JPEG": build({IMAGE: image(zlib.compress(jpeg()), b"[/FlateDecode /DCTDecode]")}),
    "ICC grey": build(
        {IMAGE: image(jpeg(), space=b"[/ICCBased 8 0 R]"), SPARE: stream(PROFILE, b"/N 1")}
    ),
    "in a form": with_content(
        b"0.5 0 0 0.5 0 0 cm /Fm1 Do", {SPARE: form(PICTURE + TEXT, b"/Matrix [2 0 0 2 0 0]")}
    ),
    "user unit": swapped(
        PAGE,
        b"[0 0 72 144]",
        b"[0 0 36 72] /UserUnit 2",
        {CONTENT: stream(b"36 0 0 72 0 0 cm /Im1 Do " + TEXT)},
    ),
    "turned": swapped(
        PAGE,
        b"[0 0 72 144]",
        b"[0 0 144 72] /Rotate 90",
        {CONTENT: stream(b"0 72 -144 0 144 0 cm /Im1 Do " + TEXT)},
    ),
    "every kind of token": with_content(
        PICTURE + b"%note\n/P <</A [true (x)]>> BDC BT/F#31 9 Tf[(a(b)\\))-.5<41 4>]TJ ET EMC "
        b"BX 1 future EX /DeviceGray cs 1 scn BI /W 4 /H 1 /BPC 8 /CS /G ID  EI \nEI n"
    ),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_ordinary_ways_of_saving_give_the_same_page(name):
    found = examine(ORDINARY[name])
    page = {
        "pages": 1,
        "width_inches": 1,
        "height_inches": 2,
        "has_text": True,
        "fonts": ["Times-Roman"],
        "image_resolution": [150, 150],
        "image_orientation": 1,
        "image_inverted": False,
        "image_compression": "JPEG",
        "image_colour": "grey",
        "image_fingerprint": examine(SOUND).properties["image_fingerprint"],
    }
    assert found.faults == []
    assert {key: found.properties[key] for key in page} == page
    assert found.content == jpeg()


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (b"D:20240131120000-05'00'", "2024-01-31T12:00:00-05:00"),
        (b"D:20240131120000+05'30", "2024-01-31T12:00:00+05:30"),
        (b"D:20240131120000Z00'00'", "2024-01-31T12:00:00+00:00"),
        (b"2024013112", "2024-01-31T12:00:00"),
        (b"D:2024", "2024-01-01T00:00:00"),
        (b"", None),
    ],
)
def test_dates(written, read):
    found = examine(dated(written))
    assert (found.properties["created"], found.faults) == (read, [])


@pytest.mark.parametrize(
    ("matrix", "turn", "orientation"),
    [
        (b"-1 0 0 1", 0, 2),
        (b"1 0 0 1", 180, 3),
        (b"1 0 0 -1", 0, 4),
        (b"0 -1 -1 0", 0, 5),
        (b"1 0 0 1", 90, 6),
        (b"0 1 1 0", 0, 7),
        (b"1 0 0 1", -90, 8),
    ],
)
def test_orientation(matrix, turn, orientation):
    data = added(PAGE, b"/Rotate %d" % turn, {CONTENT: stream(matrix + b" 0 0 cm /Im1 Do")})
    assert examine(data).properties["image_orientation"] == orientation


def test_reversed_greys():
    assert examine(added(IMAGE, b"/Decode [1.0 0]")).properties["image_inverted"]


@pytest.mark.parametrize("stderr", [io.StringIO(), None], ids=["console", "no console"])
def test_standard_error_is_left_in_place(monkeypatch, stderr):
    monkeypatch.setattr(sys, "stderr", stderr)
    assert examine(ORDINARY["linearised"]).faults == []
    assert sys.stderr is stderr


def test_a_page_may_be_blank():
    found = examine(swapped(PAGE, b"/Contents 4 0 R", b""))
    assert (found.faults, found.properties["has_text"], found.content) == ([], False, None)


def test_faults_are_located():
    cut = jpeg()[:-40]
    data = build({IMAGE: image(cut), CONTENT: stream(TEXT + b"nonsense")})
    content, picture = examine(data).faults
    assert content.offset == data.index(b"4 0 obj")
    assert f"byte {len(TEXT)} of the expanded stream (object 4)" in content.message
    assert picture.offset == data.index(cut) + len(cut)


def test_a_password_leaves_a_file_unchecked():
    found = examine(resaved(encryption=pikepdf.Encryption(user="open", owner="own")))
    assert (found.status, found.properties["needs_password"]) == ("unchecked", True)


def test_restrictions_are_named():
    allow = pikepdf.Permissions(extract=False, modify_assembly=True)
    found = examine(resaved(encryption=pikepdf.Encryption(owner="own", allow=allow)))
    assert (found.status, found.properties["restrictions"]) == ("valid", ["copy"])
    assert found.content == jpeg()


def padded_object_stream():
    with pikepdf.open(io.BytesIO(SOUND)) as pdf:
        pdf.Root.Padding = pdf.make_indirect(pikepdf.String(" " * 3_000_000))
        saved = io.BytesIO()
        pdf.save(saved, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return saved.getvalue()


def padded_table():
    table = stream(
        zlib.compress(bytes(3_000_000)), b"/Type /XRef /W [1 2 0] /Size 9 /Filter /FlateDecode"
    )
    return b"%%PDF-1.5\n1 0 obj\n%s\nendobj\nstartxref\n9\n%%%%EOF" % table


BOMBS = {
    "Flate": lambda: deflated(zlib.compress(bytes(3_000_000))),
    "LZW": lambda: build({SPARE: stream(lzw(bytes(3_000_000)), b"/Filter /LZWDecode")}),
    "run-length": lambda: build({SPARE: stream(b"\x81\0" * 20_000, b"/Filter /RunLengthDecode")}),
    "repeated": lambda: swapped(
        PAGE,
        b"4 0 R",
        b"[%s]" % (b"4 0 R " * 50),
        {CONTENT: stream(zlib.compress(bytes(500_000)), b"/Filter /FlateDecode")},
    ),
    "many streams": lambda: build(
        {SPARE + n: stream(zlib.compress(bytes(900_000)), b"/Filter /Fl") for n in range(9)}
    ),
    "instructions": lambda: deflated(zlib.compress(b"q Q " * 100_000)),
    "object stream": padded_object_stream,
    "cross-reference stream": padded_table,
}


@pytest.mark.parametrize("name", BOMBS)
def test_expansion_is_bounded(name, monkeypatch):
    data = BOMBS[name]()
    monkeypatch.setattr(limits, "EXPANDED_BYTES", limits.MB)
    found = examine(data)
    assert ([fault.rule for fault in found.faults], found.status) == (
        ["pdf.too-large"],
        "unchecked",
    )


@pytest.mark.parametrize("limit", ["PDF_OBJECTS", "PDF_PACKED_VALUES"])
def test_objects_and_their_values_are_bounded(limit, monkeypatch):
    with pikepdf.open(io.BytesIO(build())) as pdf:
        pdf.Root.Extra = [pdf.make_indirect(pikepdf.Array([n, n])) for n in range(200)]
        pdf.save(saved := io.BytesIO(), object_stream_mode=pikepdf.ObjectStreamMode.generate)
    assert examine(saved.getvalue()).status == "valid"
    monkeypatch.setattr(limits, limit, 200)
    assert [fault.rule for fault in examine(saved.getvalue()).faults] == ["pdf.too-large"]


def test_verdicts_agree_with_jhove(shared):
    with (shared / "formats" / "expected.tsv").open(encoding="utf-8") as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t") if row["path"][:4] == "pdf/"]
    ours = [examine((shared / "formats" / row["path"]).read_bytes()).status for row in rows]
    assert rows
    assert ours == [row["verdict"] for row in rows]


RICH = added(
    CATALOG,
    b"/Names << /Dests << /Names [(a) [3 0 R /Fit]] >> >> /OpenAction << /S /GoTo /D (a) >> "
    b"/AcroForm << /Fields [<< /FT /Sig /V << >> >>] >> /PageLabels << /Nums [0 << /St 1 >>] >> "
    b"/Version /1.5 /Metadata 9 0 R /Outlines << /First 10 0 R >>",
    {
        PAGE: OBJECTS[PAGE].replace(b"<<", b"<< " + LINK % b"/Dest (a)", 1),
        CONTENT: stream(b"/Fm1 Do BI /W 1 /H 1 /BPC 8 /CS /G ID x EI " + TEXT),
        IMAGE: image(zlib.compress(bytes(4)), b"/Fl /DecodeParms << /Predictor 2 >>", size=(2, 2)),
        SPARE: form(PICTURE, b"/Matrix [1 0 0 1 0 0]"),
        9: stream(b"<a/>"),
        10: b"<< /Title (A) /Parent 1 0 R /Dest [3 0 R /Fit] >>",
    },
)
#: Each is written over the file's own bytes, so that the cross-references stay true.
PATCHES = [b"/\xff", b"null", b"[]", b"()", b"<<>>", b"-1", b"9" * 12, b"1 0 R", b"4 0 R", b"1.5"]


@settings(max_examples=600, derandomize=True, deadline=None, database=None)
@given(
    st.sampled_from([RICH, ORDINARY["object streams"], ORDINARY["linearised"]]),
    st.lists(
        st.tuples(st.integers(0, 10_000), st.sampled_from(PATCHES) | st.binary(max_size=2)),
        min_size=1,
        max_size=3,
    ),
)
def test_any_mutation_gives_a_verdict(original, patches):
    data = bytearray(original)
    for place, patch in patches:
        data[place % len(data) : place % len(data) + len(patch)] = patch
    found = examine(bytes(data))
    assert all(describe(fault.rule) for fault in found.faults)
    assert found.status == "valid" or found.faults


def test_nothing_is_printed(tmp_path):
    for index, (_, data) in enumerate(NOT_WELL_FORMED + NOT_VALID + REMARKS):
        (tmp_path / f"{index}.pdf").write_bytes(data)
    script = (
        "import pathlib; from ndnp.files.source import Source; from ndnp.formats import pdf\n"
        "for path in pathlib.Path().glob('*.pdf'): pdf.examine(Source.of(path.read_bytes()))"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")
