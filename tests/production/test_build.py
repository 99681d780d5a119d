"""`ndnp build`: from scans and a sheet to a batch whose own sheet is that one."""

import io
import re
import shlex
import shutil
import threading
from dataclasses import asdict
from fractions import Fraction

import numpy
import pypdfium2
import pytest
from lxml import etree
from PIL import Image, ImageChops

import ndnp
from ndnp.batch.read import load_record
from ndnp.production.building import steps
from ndnp.production.building.alto import conformed
from ndnp.production.building.tesseract import blocks_of
from ndnp.production.embedded import read_rdf
from ndnp.production.writers.alto import alto
from ndnp.production.writers.pdf import HiddenWord, pdf
from ndnp.production.writers.tiff import retag
from production_kit import facts, pixels, snapshot, write_rows
from samples.standin import complete_issue
from samples.tiff import write_tiff
from small_batch import FIRST_DIR, MASTER, REEL_DIR, SECOND_DIR, errors
from support import PAGE, REPO, SAMPLE, replace_in, rules, run_ndnp, tool

WHO = {"awardee": "sample", "institution": "Bibliothèque & Archives"}
SCANNER = {
    "scanner_make": "Acme",
    "scanner_model": "Mark 2",
    "scanner_serial": "77",
    "scanner_software": "Scan 1.0",
    "scan_date": "March 14, 2024",
}
REELS = (
    "Reel,File,Target,Frame,Position,Reduction ratio,Density reading master\n"
    f"299000017,{REEL_DIR}/0001.tif,PMT1,1,2B,18x,0.98; 1.02\n299000017,{REEL_DIR}/0002.tif,,2,,,\n"
)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "batch_sample_built"


@pytest.fixture
def build(executor, out):
    def build(folder, rows, **options):
        (folder / "reels.csv").write_text(REELS)
        options = {"reels": folder / "reels.csv", **WHO, **options}
        return ndnp.build(write_rows(folder / "pages.csv", rows), out, executor=executor, **options)

    return build


def without(folder, *extensions):
    for path in folder.rglob("0???.*"):
        if path.suffix in extensions:
            path.unlink()


def image_of(path):
    with Image.open(path) as image:
        return image.copy()


def text_of(data):
    return pypdfium2.PdfDocument(data)[0].get_textpage().get_text_range()


def test_every_kind_of_row_with_the_files_beside_the_masters(batch, build, out):
    rows = ndnp.sheet(batch)
    for row in rows:
        row.update(
            lccn="sn99000001", title="Le Courrier <du> Crêt", page=row["page"] and f"A{row['page']}"
        )
    report = build(batch, rows)
    before = snapshot(batch)
    assert not report.findings and facts(ndnp.sheet(out)) == facts(rows)
    built = out / PAGE.replace("sn99123456", "sn99000001")
    assert read_rdf(built.with_suffix(".pdf"), "pdf")["dc:title"] == [
        "Le Courrier <du> Crêt.(Marrow Creek, Neb.) 1901-01-05 [p A1]."
    ]
    assert pixels(built.parent)["0003.jp2"] == pixels((batch / PAGE).parent)["0003.jp2"]
    film = load_record(out, "sn99000001/00299000017/00299000017.xml").film
    assert (film["endDate"], film["densityReadingMaster"]) == (["1901-01-19"], ["0.98", "1.02"])
    assert build(batch, rows).counts["made"] == 0 and snapshot(batch) == before


@pytest.mark.parametrize("encoder", ["opj_compress", None])
def test_from_masters_and_alto_to_a_signed_batch(small, build, out, sign, monkeypatch, encoder):
    monkeypatch.setattr(steps, "find_encoder", lambda: encoder and tool(encoder))
    rows = ndnp.sheet(small)
    without(small, ".jp2", ".pdf")
    build(small, rows)
    assert set(rules(sign(out, deep=True))) == (set() if encoder else {"jp2.bypass"})
    assert ndnp.sheet(out) == rows and (out / "batch_1.xml").exists()
    words = etree.parse(small / FIRST_DIR / "0003.xml").xpath("//*[local-name()='String']/@CONTENT")
    assert sorted(text_of((out / FIRST_DIR / "0003.pdf").read_bytes()).split()) == sorted(words)
    with pytest.raises(ndnp.NdnpError, match="is not empty"):
        build(small, rows)


@pytest.mark.parametrize(
    "saved",
    [
        {"dpi": (300, 300)},
        {"dpi": (300, 300), "compression": "tiff_lzw", "description": "Frame 3"},
        {"resolution": 118.11, "resolution_unit": 3},
        {"dpi": (300, 300), "big_tiff": True},
        {},
    ],
)
def test_a_bare_master_gets_its_tags_and_keeps_its_pixels(small, build, out, saved):
    rows, image = ndnp.sheet(small), image_of(small / MASTER)
    image.save(small / MASTER, **saved)
    with pytest.raises(ndnp.SheetError, match=r"row 2: .*serial number.* Give --scanner-make"):
        build(small, rows)
    assert not out.exists()
    assert not build(small, rows, resolution=300, **SCANNER).findings
    with Image.open(out / MASTER) as copy:
        assert ImageChops.difference(copy, image).getbbox() is None
        assert [copy.tag_v2.get(tag) for tag in (269, 270, 272, 282, 306, 42016)] == [
            *(
                "00299000017",
                saved.get("description"),
                "Mark 2, SN#77",
                300,
                "2024:03:14 00:00:00",
                "3",
            )
        ]


@pytest.mark.parametrize("kind", ["RGB", "RGBA", "P", "I;16", "I;16B", "white is zero"])
def test_color_and_16_bits_are_converted_when_asked(small, build, out, kind):
    rows, image = ndnp.sheet(small)[:1], image_of(small / MASTER)
    if kind in ("RGB", "RGBA", "P"):
        other = image.convert(kind)
    else:
        values = ImageChops.invert(image) if kind == "white is zero" else image
        order = ">u2" if kind == "I;16B" else "<u2"
        other = Image.fromarray((numpy.asarray(values, "u2") * 256 + 99).astype(order))
    other.save(small / MASTER, dpi=(300, 300), icc_profile=b"of the scanner")
    with (small / MASTER).open("r+b") as file:
        retag(file, {262: 0} if kind == "white is zero" else {})
    with pytest.raises(ndnp.SheetError, match=r"row 2: .*Add --grayscale"):
        build(small, rows, **SCANNER)
    report = build(small, rows, grayscale=True, reels=None, **SCANNER)
    assert errors(report) == [] and "grayscale: 1." in report.notes[1]
    copy = image_of(out / MASTER)
    assert copy.tobytes() == image.tobytes() and "icc_profile" not in copy.info


def test_black_and_white_cannot_be_converted(small, build):
    image_of(small / MASTER).convert("1").save(small / MASTER, dpi=(300, 300))
    with pytest.raises(ndnp.SheetError, match=r"row 2: .*scan it again"):
        build(small, ndnp.sheet(small), grayscale=True, **SCANNER)


@pytest.mark.parametrize(
    ("tag", "turn", "compression"),
    [(3, "ROTATE_180", "raw"), (6, "ROTATE_90", "raw"), (8, "ROTATE_270", "tiff_lzw")],
)
def test_a_turned_master_is_set_upright(small, build, out, tag, turn, compression):
    rows, image = ndnp.sheet(small)[:1], image_of(small / MASTER).crop((0, 0, 300, 200))
    turned, dpi = image.transpose(Image.Transpose[turn]), (300, 302) if tag == 3 else (302, 300)
    turned.save(small / MASTER, dpi=dpi, compression=compression, tiffinfo={274: tag})
    with pytest.raises(ndnp.SheetError, match=r"which way up 0003\.xml is"):
        build(small, rows, **SCANNER)
    without(small, ".jp2", ".pdf", ".xml")
    assert errors(build(small, rows, reels=None, **SCANNER)) == []
    copy = image_of(out / MASTER)
    assert (copy.tobytes(), copy.info["dpi"]) == (image.tobytes(), (300, 302))


def test_each_block_names_its_language():
    def paragraph(language, *words):
        spans = "".join(
            f"<span class='ocrx_word' title='bbox 1 2 30 40; x_wconf 91' {own}>{text}</span>"
            for text, own in words
        )
        return f"<p class='ocr_par' lang='{language}'><span class='ocr_line'>{spans}</span></p>"

    def plain(read_as, text):
        return paragraph(read_as, *((word, "") for word in text.split()))

    hocr = plain("eng", "Die Wahl in der Stadt ist heute") + plain("frk", "The sale of hay")
    hocr += paragraph("eng", (" ", "")) + plain("eng", "<em>R&amp;D</em>\x01")
    hocr += paragraph("eng", ("A", ""), ("Газета", "lang='rus'"))
    blocks = blocks_of(f"<html>{hocr}</html>", ["eng", "frk", "rus"])
    root = etree.fromstring(alto("0001", (50, 50), (300, 300), blocks))
    assert root.xpath("//@language") == ["ger", "eng", "ger", "rus"]
    assert root.xpath("//@CONTENT")[-3:] == ["R&D", "A", "Газета"]


def test_a_big_endian_master_is_tagged_in_its_own_order(tmp_path):
    Image.new("I;16B", (3, 2), 513).save(file := io.BytesIO(), "TIFF")
    retag(file, {269: "sn99123456", 274: 1, 282: Fraction(601, 2)})
    with Image.open(file) as image:
        assert [image.tag_v2[tag] for tag in (269, 274, 282)] == ["sn99123456", 1, 300.5]
        assert file.getvalue()[:2] == b"MM" and image.getpixel((2, 1)) == 513


def test_the_least_that_a_sheet_may_say(small, build, out):
    rows = [
        {"File": MASTER.upper().replace("/", "\\"), "LCCN": "sn 99123456", "Date": "Jan 5 1901"},
        {
            "File": f"{SECOND_DIR}/0004.tif",
            "LCCN": "sn99123456",
            "Date": "Jan 12 1901",
            "Title": "Courier",
        },
    ]
    without(small, ".jp2", ".pdf", ".xml")
    (small / FIRST_DIR / "0003.xml").write_text("<scanner><lamp>on</lamp></scanner>")
    report = build(small, rows, reels=None)
    assert (
        errors(report) == [] and "--ocr" in report.notes[1] and "from print: 2" in report.notes[2]
    )
    assert [row["file"] for row in ndnp.sheet(out)] == [
        f"sn99123456/print/190101{day}01/0001.tif" for day in ("05", "12")
    ]


def test_every_mistake_is_named_with_its_row_before_anything_is_written(batch, build, out):
    rows = ndnp.sheet(batch)
    master = image_of(batch / rows[0]["file"])
    master.convert("RGB").save(batch / rows[0]["file"])
    rows[1]["volume"] = "13"
    rows[2]["reel_sequence"] = "2"
    write_tiff(batch / rows[3]["file"], master, {282: Fraction(200)})
    (batch / rows[4]["file"]).with_suffix(".jp2").write_bytes(b"none")
    rows[5]["presence"] = ""
    rows[6]["date"] = "2/3/1901"
    rows[7]["file"] = "nowhere.tif"
    rows += [rows[1] | {"date": "1901-03-02", "reel": "55", "volume": "12", "sequence": "1"}]
    with pytest.raises(ndnp.SheetError) as refusal:
        build(batch, rows)
    expected = [
        *((2, "8-bit grayscale"), (3, "volume"), (4, "also that of reels.csv, row 3")),
        *((5, "200 dpi"), (6, "not a JP2"), (7, "file is empty"), (8, "ambiguous")),
        *((9, "missing"), (10, "not in reels.csv"), (10, "also the file of")),
    ]
    for row, said in expected:
        assert any(f"pages.csv, row {row}: " in m and said in m for m in refusal.value.mistakes), (
            said
        )
    assert not out.exists()


def test_targets_that_are_no_frames_and_frames_that_are_counted(small, build, out):
    rows = facts(ndnp.sheet(small), but=["reel_sequence"])
    reels = small / "targets.csv"
    lines = (f"299000017,{REEL_DIR}/000{n}.tif,{kind},2b,18x\n" for n, kind in ("1x", "1y", "2z"))
    text = "reel,file,kind,position,ratio\n" + "".join(lines)
    reels.write_text(text.replace(",x", ",technical").replace(",y", ",ISO 16067"))
    with pytest.raises(ndnp.SheetError, match="row 2: Say which technical target"):
        build(small, rows, reels=reels)
    replace_in(reels, "technical", "PMT-1")
    assert not build(small, rows, reels=reels).findings
    names = sorted(path.stem for path in out.rglob("*.tif"))
    assert names == ["0000", "0000b", "0001", "0002", "0003"]


def test_it_goes_on_after_an_interruption_and_follows_the_sheet(small, build, out, validate):
    rows, stop = ndnp.sheet(small), threading.Event()
    with pytest.raises(ndnp.Cancelled):
        build(small, rows, cancel=stop, progress=lambda now: now.done and stop.set(), jobs=1)
    assert not validate(out).ok
    report = build(small, rows)
    assert not report.findings and report.counts["reused"] >= 1 <= report.counts["made"]
    rows[1]["edition"] = "2"
    assert build(small, rows).counts["made"] == 1 and not (out / SECOND_DIR).exists()


def test_a_folder_with_other_files_is_refused(small, build, out):
    out.mkdir()
    (out / "mine.txt").write_text("precious")
    with pytest.raises(ndnp.NdnpError, match=r"holds mine\.txt"):
        build(small, ndnp.sheet(small))
    assert list(snapshot(out)) == ["mine.txt"]


ALTO = """<a:alto xmlns:a="http://www.loc.gov/standards/alto/ns-v3#"><a:Description>
<a:MeasurementUnit>{}</a:MeasurementUnit></a:Description><a:Layout><a:Page {}><a:PrintSpace>
<a:TextBlock LANG="de"><a:Shape><a:Polygon POINTS="10,20 30,40"/></a:Shape><a:TextLine>
<a:String CONTENT="Wort" HPOS="127" VPOS="254.0" WIDTH="0" HEIGHT="127"/></a:TextLine>
<a:TextLine><a:String CONTENT=" "/></a:TextLine></a:TextBlock>
</a:PrintSpace></a:Page></a:Layout></a:alto>"""


@pytest.mark.parametrize(
    ("unit", "page", "left", "points"),
    [
        ("pixel", 'WIDTH="600" HEIGHT="900"', "508", "40,80 120,160"),
        ("pixel", 'WIDTH="300" HEIGHT="450"', "1016", "80,160 240,320"),
        ("pixel", "", "508", "40,80 120,160"),
        ("mm10", 'WIDTH="508" HEIGHT="762"', "600", "47,94 142,189"),
    ],
)
def test_alto_in_other_units_is_converted(unit, page, left, points):
    root = etree.fromstring(
        conformed(ALTO.format(unit, page).encode(), "0003", (600, 900), (300, 300))
    )
    [word], said = root.findall(".//{*}String"), [text for text in root.itertext() if text.strip()]
    assert (word.get("HPOS"), int(word.get("VPOS")), said) == (
        left,
        2 * int(left),
        ["inch1200", "0003.tif"],
    )
    assert dict(root.find(".//{*}Page").attrib) == {"WIDTH": "2400", "HEIGHT": "3600"}
    assert root.find(".//{*}Polygon").get("POINTS") == points
    assert root.find(".//{*}TextBlock").get("LANG") == "ger"


def test_words_of_any_alphabet_can_be_found_in_the_pdf():
    texts = ["Příliš", "Ελλάς", "(a\\b)", "".join(map(chr, range(0x4E00, 0x4F00)))]
    words = [HiddenWord(text, 1, 10 * n, 8, 1 / len(text)) for n, text in enumerate(texts, 1)]
    assert (
        text_of(pdf(Image.new("L", (400, 400)), (400, 400), words, None, "test")).split() == texts
    )


def test_without_tesseract_it_says_how_to_get_it(small, build, monkeypatch):
    monkeypatch.setattr(shutil, "which", lambda *_, **__: None)
    with pytest.raises(ndnp.NdnpError, match=r"not installed.*Windows.*brew.*apt"):
        build(small, ndnp.sheet(small), ocr="eng")


@pytest.mark.slow
def test_the_commands_with_ocr(batch, out, sign):
    tool("tesseract")
    assert run_ndnp("sheet", batch, "--output", batch / "pages.xlsx").returncode == 0
    without(batch, ".jp2", ".pdf", ".xml")
    (batch / "reels.csv").write_text(REELS)
    command = ["build", batch / "pages.xlsx", "--out", out, "--reels", batch / "reels.csv"]
    command += ["--awardee", "sample", "--institution", "Sample State Library", "--ocr"]
    assert "does not have the language “xxx”" in run_ndnp(*command, "eng+xxx").stderr
    assert run_ndnp(*command, "en").returncode == 0
    assert not sign(out, deep=True).findings and ndnp.sheet(out) == ndnp.sheet(SAMPLE)
    assert "Courier" in text_of((out / f"{PAGE}.pdf").read_bytes())


@pytest.mark.slow
@pytest.mark.parametrize("ocr", [None, "eng"])
def test_the_real_beaver_county_issue(shared, tmp_path, sign, ocr):
    """From TIFFs made of its JP2s, with its own ALTO or with Tesseract's.

    A full page takes Tesseract most of a minute, so it reads the first and the three shortest.
    """
    scans, out = tmp_path / "scans", tmp_path / "batch_uuml_beaver"
    mets = complete_issue(shared / "real" / "issue_beaver_county_news", scans, decode=True)
    vendors, rows = load_record(scans, mets.name), ndnp.sheet(mets)
    without(scans, ".jp2", ".pdf")
    for page in (1, 5, 6, 10) if ocr and tool("tesseract") else ():
        (scans / f"{page:04}.xml").unlink()
    who = {"awardee": "uuml", "institution": "University of Utah; J. Willard Marriott Library"}
    ndnp.build(write_rows(scans / "pages.csv", rows), out, ocr=ocr, **who)
    assert not sign(out, deep=True).findings and facts(ndnp.sheet(out)) == facts(rows)

    def said(record):
        files = [[(link.use, link.path[-8:]) for link in page.files] for page in record.pages]
        pages = [asdict(page) | {"line": 0, "files": 0} for page in record.pages]
        return asdict(record) | {"path": 0, "created": 0, "pages": pages, "files": files}

    issue = "sn85058040/print/1916051201"
    assert said(load_record(out, f"{issue}/1916051201.xml")) == said(vendors)
    assert "Milford" in text_of((out / issue / "0001.pdf").read_bytes())
    assert (b"Tesseract" in (out / issue / "0001.xml").read_bytes()) == bool(ocr)


@pytest.mark.slow
def test_the_commands_of_the_guides(tmp_path, monkeypatch):
    for name in ("scans", SAMPLE.name):
        shutil.copytree(SAMPLE, tmp_path / name)
    monkeypatch.chdir(tmp_path)
    texts = ((REPO / "docs" / name).read_text("utf-8") for name in ("build.md", "correct.md"))
    lines = [line for text in texts for line in re.findall(r"(?m)^ndnp (.*)", text)]
    for line in (line for line in lines if "uuml" not in line):
        assert run_ndnp(*shlex.split(line)).returncode == 0, line
    assert ndnp.sheet("batch_sample_mine")[-1]["number"] == "5"
    assert snapshot(tmp_path / SAMPLE.name) == snapshot(SAMPLE)
