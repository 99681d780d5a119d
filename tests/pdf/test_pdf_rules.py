"""The NDNP rules for a PDF, each broken alone in the sample batch."""

import io
import re
import zlib

import pikepdf
import pytest
from pikepdf import Array, Dictionary, Name
from PIL import Image

from pdf_bytes import jpeg
from support import ISSUE, PAGE, flip_bit, rules

SCRIPT = {"/S": Name.JavaScript, "/JS": "app.beep()"}
RECT = [0, 0, 9, 9]


def edit(batch, change, **options):
    path = batch / f"{PAGE}.pdf"
    with pikepdf.open(io.BytesIO(path.read_bytes())) as pdf:
        change(pdf)
        pdf.save(path, **{"linearize": True, "fix_metadata_version": False, **options})
    return path


def in_catalog(**entries):
    return lambda pdf: pdf.Root.update(Dictionary(**entries))


def on_page(**entries):
    return lambda pdf: pdf.pages[0].obj.update(Dictionary(**entries))


def scan(pdf):
    return pdf.pages[0].Resources.XObject.Scan


def in_content(change):
    def rewrite(pdf):
        pdf.pages[0].Contents.write(change(pdf.pages[0].Contents.read_bytes()))

    return rewrite


def new_scan(mode, size):
    def replace(pdf):
        scan(pdf).write(jpeg(mode, size), filter=Name.DCTDecode)
        scan(pdf).Width, scan(pdf).Height = size
        scan(pdf).ColorSpace = Name.DeviceGray if mode == "L" else Name.DeviceRGB

    return replace


def deflate_scan(pdf):
    pixels = Image.open(io.BytesIO(scan(pdf).read_raw_bytes())).tobytes()
    scan(pdf).write(zlib.compress(pixels), filter=Name.FlateDecode)


def add_bookmark(pdf):
    with pdf.open_outline() as outline:
        outline.root.append(pikepdf.OutlineItem("Front page", 0))


def add_field(**entries):
    def add(pdf):
        field = pdf.make_indirect(Dictionary(Subtype=Name.Widget, Rect=RECT, T="one", **entries))
        pdf.Root.AcroForm, pdf.pages[0].Annots = Dictionary(Fields=[field]), Array([field])

    return add


def enlarge(pdf):
    pdf.pages[0].UserUnit = 2


def nothing(_):
    pass


FAULTS = [
    ("pdf.version", nothing, {"force_version": "2.0"}),
    ("pdf.pages", lambda pdf: pdf.add_blank_page(), {}),
    ("pdf.encrypted", nothing, {"encryption": pikepdf.Encryption(owner="own")}),
    ("pdf.password", nothing, {"encryption": pikepdf.Encryption(owner="own", user="open")}),
    ("pdf.signed", add_field(FT=Name.Sig, V={"/Type": Name.Sig}), {}),
    ("pdf.form", add_field(FT=Name.Tx), {}),
    ("pdf.tagged", in_catalog(MarkInfo={"/Marked": True}), {}),
    ("pdf.bookmarks", add_bookmark, {}),
    ("pdf.annotations", on_page(Annots=[{"/Subtype": Name.Link, "/Rect": RECT}]), {}),
    ("pdf.javascript", in_catalog(OpenAction=SCRIPT), {}),
    ("pdf.javascript", in_catalog(Names={"/JavaScript": {"/Names": ["a", SCRIPT]}}), {}),
    ("pdf.javascript", on_page(AA={"/O": {"/S": Name.Named, "/Next": [SCRIPT]}}), {}),
    ("pdf.attachments", lambda pdf: pdf.attachments.update({"note.txt": b"note"}), {}),
    ("pdf.named-destinations", in_catalog(Dests={"/top": [0, Name.Fit]}), {}),
    ("pdf.thumbnail", lambda pdf: on_page(Thumb=pdf.make_stream(b"\0"))(pdf), {}),
    ("pdf.linearised", nothing, {"linearize": False}),
    ("pdf.image-missing", in_content(lambda data: data.replace(b"/Scan Do", b"")), {}),
    ("pdf.image-jpeg", deflate_scan, {}),
    ("pdf.image-greyscale", new_scan("RGB", (550, 750)), {}),
    ("pdf.image-resolution", new_scan("L", (1100, 1500)), {}),
    ("pdf.image-alternates", lambda pdf: setattr(scan(pdf), "Alternates", Array([{}])), {}),
    ("pdf.page-width", enlarge, {}),
    ("pdf.page-height", on_page(MediaBox=[0, 0, 264, 400]), {}),
    ("pdf.text", in_content(lambda data: data.partition(b"BT")[0]), {}),
    ("pdf.text", in_content(lambda data: data.partition(b"BT")[0] + b"BT ( ) Tj ET"), {}),
    (
        "pdf.standard-fonts",
        lambda pdf: setattr(pdf.pages[0].Resources.Font.F1, "BaseFont", Name.Georgia),
        {},
    ),
    ("pdf.text-compression", in_content(bytes), {"compress_streams": False}),
    ("pdf.opening-view", lambda pdf: pdf.Root.OpenAction.__setitem__(1, Name.FitH), {}),
    ("pdf.opening-view", lambda pdf: delattr(pdf.Root, "OpenAction"), {}),
    ("pdf.page-layout", in_catalog(PageLayout=Name.TwoColumnLeft), {}),
    ("pdf.page-mode", in_catalog(PageMode=Name.UseThumbs), {}),
    ("pdf.hidden-controls", in_catalog(ViewerPreferences={"/HideToolbar": True}), {}),
    ("pdf.content-operator", in_content(lambda data: data.replace(b"ET\n", b"Et\n")), {}),
    ("jpeg.not-jpeg", lambda pdf: scan(pdf).write(b"no image", filter=Name.DCTDecode), {}),
]


@pytest.mark.parametrize(("rule", "change", "options"), FAULTS, ids=[row[0] for row in FAULTS])
def test_one_fault_gives_one_finding(batch, validate, rule, change, options):
    edit(batch, change, **options)
    found = validate(batch / ISSUE).findings
    assert [(finding.rule, finding.path) for finding in found] == [(rule, "0003.pdf")]


def test_a_flipped_bit_in_the_text_is_one_error(batch, validate):
    path = batch / f"{PAGE}.pdf"
    with pikepdf.open(path) as pdf:
        text = pdf.pages[0].Contents.read_raw_bytes()
    flip_bit(path, path.read_bytes().index(text) + len(text) // 2)
    report = validate(batch / ISSUE)
    assert (rules(report), report.ok) == (["pdf.stream-damaged"], False)


def test_empty_lists_and_defaults_are_no_fault(batch, validate):
    def change(pdf):
        on_page(Annots=[], Rotate=0)(pdf)
        in_catalog(
            Outlines=pdf.make_indirect(Dictionary(Type=Name.Outlines, Count=0)),
            AcroForm={"/Fields": []},
            MarkInfo={"/Marked": False},
            Names={"/JavaScript": {"/Names": []}, "/Dests": {"/Names": []}},
            ViewerPreferences={"/HideToolbar": False, "/FitWindow": True},
            PageMode=Name.UseNone,
        )(pdf)
        pdf.pages[0].Resources.Font.F1.BaseFont = Name("/ABCDEF+Times-Roman")

    edit(batch, change)
    assert rules(validate(batch / ISSUE)) == []


def test_text_is_not_asked_of_a_page_without_words(batch, validate):
    path = edit(batch, in_content(lambda data: data.partition(b"BT")[0] + b"BT ET"))
    assert rules(validate(path)) == []
    alto = batch / f"{PAGE}.xml"
    alto.write_bytes(re.sub(rb"(?s)<TextBlock.*</TextBlock>", b"", alto.read_bytes()))
    assert rules(validate(batch / ISSUE)) == []


def test_real_pages_have_nothing_above_information(shared, validate):
    paths = [path for path in (shared / "real").rglob("*.pdf") if path.stat().st_size > 3]
    assert len(paths) > 20
    assert set(rules(validate(*paths))) == {"pdf.linearised", "pdf.linearisation-hints"}
