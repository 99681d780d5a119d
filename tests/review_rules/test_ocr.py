"""The ALTO, the PDF's text and its image: of one page, in the right places, and text."""

import copy
import io
import random
import re
import shutil
import string

import pikepdf
import pytest
from lxml import etree
from pikepdf import Dictionary, Name

from ndnp.formats.alto.text import OcrText
from ndnp.xmlkit.parse import read_text
from support import ISSUE, ISSUE_DIR, PAGE, SAMPLE, rules

BOX = ("HPOS", "VPOS", "WIDTH", "HEIGHT")
SOURCES = ["sample", "utah", "minnesota"]


def edit_alto(stem, change):
    tree = etree.parse(stem.with_suffix(".xml"))
    change(tree.getroot())
    tree.write(stem.with_suffix(".xml"), encoding="UTF-8")


def edit_pdf(stem, change):
    path = stem.with_suffix(".pdf")
    with pikepdf.open(io.BytesIO(path.read_bytes())) as pdf:
        pdf.pages[0].contents_coalesce()
        change(pdf)
        pdf.save(path, linearize=True, fix_metadata_version=False)


def words(root):
    return list(root.iter("{*}String"))


def reworded(change, share=1.0):
    def reword(root):
        chance = random.Random(1)
        for word in words(root):
            if chance.random() < share:
                word.set("CONTENT", change(word.get("CONTENT"), chance))

    return reword


def moved(change, *tags, names=BOX):
    def move(root):
        for element in root.iter(*(f"{{*}}{tag}" for tag in tags)):
            for name in set(names) & set(element.attrib):
                element.set(name, str(round(change(float(element.get(name))))))

    return move


def emptied(root):
    for block in list(root.iter("{*}TextBlock")):
        block.getparent().remove(block)


def noise(text, chance):
    return "".join(chance.choices(string.ascii_letters + "^~;|", k=max(len(text), 2)))


def slipped(text, chance):
    at = chance.randrange(len(text))
    return text[:at] + chance.choice("cilnu") + text[at + 1 :]


def each_word_as(parts):
    def split(root):
        for word in words(root):
            for name in ("ID", "SUBS_TYPE", "SUBS_CONTENT"):
                word.attrib.pop(name, None)
            *first, last = parts(word.get("CONTENT"))
            for part in first:
                word.addprevious(twin := copy.copy(word))
                twin.set("CONTENT", part)
            word.set("CONTENT", last)

    return split


def lines_shuffled(root):
    lines = list(root.iter("{*}TextLine"))
    tops = [line.get("VPOS") for line in lines]
    for line, top in zip(lines, random.Random(1).sample(tops, len(tops)), strict=True):
        for word in words(line):
            word.set("VPOS", top)


ALTO_FAULTS = {
    "empty": ("alto.no-words", emptied),
    "pixels": ("alto.words-in-a-corner", moved(lambda v: v / 4, "String", "TextLine")),
    "pixels at 400 dpi": ("alto.words-in-a-corner", moved(lambda v: v / 3, "String", "TextLine")),
    "zero": ("alto.flat-boxes", moved(lambda v: 0, "String")),
    "negative": ("alto.flat-boxes", moved(lambda v: -1, "String")),
    "off line": ("alto.words-off-line", lines_shuffled),
    "mojibake": ("alto.miscoded", reworded(lambda text, _: text + "Ã©", 0.1)),
    "lost": ("alto.miscoded", reworded(lambda text, _: text + "\ufffd", 0.1)),
    "escaped twice": ("alto.miscoded", reworded(lambda text, _: text + "&apos;s", 0.1)),
    "Polish mojibake": (
        "alto.miscoded",
        reworded(lambda text, _: text + "ł".encode().decode("cp1252"), 0.1),
    ),
    "Mac mojibake": ("alto.miscoded", reworded(lambda text, _: text + "√©", 0.1)),
    "a named entity": ("alto.miscoded", reworded(lambda text, _: text + "&eacute;", 0.1)),
    "at the origin": ("alto.flat-boxes", moved(lambda v: 0, "String", names=BOX[:2])),
    "the same noise": ("alto.garbage", reworded(lambda _, c: c.choice(["xqz", "iiii", "1", "~^"]))),
    "garbage": ("alto.garbage", reworded(noise, 0.97)),
    "letters": ("alto.single-letters", each_word_as(list)),
    "twice": ("alto.doubled", each_word_as(lambda text: [text, text])),
}


@pytest.mark.parametrize("source", SOURCES[:2])
@pytest.mark.parametrize(("rule", "change"), ALTO_FAULTS.values(), ids=ALTO_FAULTS)
def test_one_fault_of_the_alto(one_page, oddities, source, rule, change):
    mets, stem = one_page(source, ".xml", ".pdf")
    edit_alto(stem, change)
    assert [(f.rule, f.path, f.severity) for f in oddities(mets)] == [(rule, "0004.xml", "warning")]


def first_words(root):
    for line in list(root.iter("{*}TextLine"))[16:]:
        line.getparent().remove(line)


@pytest.mark.parametrize("name", [None, "pixels", "zero", "garbage", "letters", "twice"])
def test_a_page_of_few_words(one_page, oddities, name):
    mets, stem = one_page("sample", ".xml")
    rule, change = ALTO_FAULTS.get(name, (None, lambda _: None))
    edit_alto(stem, first_words)
    assert 40 < len(words(etree.parse(stem.with_suffix(".xml")))) < 150
    edit_alto(stem, reworded(lambda *_: "~^;") if name == "garbage" else change)
    assert [found.rule for found in oddities(mets)] == [rule] * bool(rule)


def a_string_for_each_line(root):
    for line in root.iter("{*}TextLine"):
        first, *rest = words(line)
        first.set("CONTENT", " ".join(word.get("CONTENT") for word in (first, *rest)))
        line[:] = [first]


def upper_third(root):
    height = float(next(root.iter("{*}Page")).get("HEIGHT"))
    for line in list(root.iter("{*}TextLine")):
        if float(line.get("VPOS")) > height / 3:
            line.getparent().remove(line)


INNOCENT_ALTO = {
    "poor OCR": reworded(slipped, 0.4),
    "accents": reworded(lambda text, _: text + "ßé", 0.3),
    "a few lost characters": reworded(lambda text, _: text + "\ufffd", 0.002),
    "ampersands": reworded(lambda text, _: text + "&Co;", 0.1),
    "a table": reworded(lambda _, chance: f"${chance.randrange(10_000)}", 0.4),
    "boxes a little off": moved(lambda v: v + 20, "String", names=BOX[:2]),
    "a torn page": upper_third,
    "a String for each line": a_string_for_each_line,
    "German quotes": reworded(lambda text, _: text + "Ä“", 0.1),
}


@pytest.mark.parametrize("change", INNOCENT_ALTO.values(), ids=INNOCENT_ALTO)
def test_what_real_ocr_is_like(one_page, oddities, change):
    mets, stem = one_page("utah", ".xml", ".pdf")
    edit_alto(stem, change)
    assert oddities(mets) == []


@pytest.mark.parametrize(("source", "other"), [("utah", "minnesota"), ("minnesota", "utah")])
def test_the_alto_of_another_page(one_page, oddities, source, other):
    one_page(other, ".xml")
    mets, _ = one_page(source, ".pdf")
    assert [found.rule for found in oddities(mets)] == ["alto.other-page"]


def test_the_alto_of_the_next_page_of_one_issue(shared, one_page, oddities):
    mets, stem = one_page("utah", ".pdf")
    shutil.copyfile(shared / "real/issue_beaver_county_news/0006.xml", stem.with_suffix(".xml"))
    assert [found.rule for found in oddities(mets)] == ["alto.other-page"]


def test_ocr_that_repeats_that_of_another_issue(batch, oddities, sign):
    [other] = batch.glob("*/print/*/0001.xml")
    other.write_bytes((batch / f"{ISSUE_DIR}/0004.xml").read_bytes().replace(b"0004.", b"0001."))
    [found] = [each for each in oddities(batch) if each.rule == "alto.repeated"]
    assert found.path.endswith("0001.xml") and found.found == f"{ISSUE_DIR}/0004.xml"
    first, second = sign(batch), sign(batch)
    assert found in first.findings and first.findings == second.findings
    assert second.counts["unchanged_pages"] > 0


def test_a_batch_with_no_word_at_all(batch, oddities):
    for pdf in batch.rglob("*.pdf"):
        pdf.unlink()
    *most, last = sorted(batch.glob("*/*/19*/000?.xml"))
    for path in most:
        edit_alto(path, emptied)
    assert oddities(batch) == []
    edit_alto(last, emptied)
    assert [found.rule for found in oddities(batch)] == ["alto.all-empty"]


def in_content(change):
    def rewrite(pdf):
        page = pdf.pages[0]
        page.Contents = pdf.make_stream(change(page.Contents.read_bytes()))

    return rewrite


def text_as(new):
    return in_content(lambda data: re.sub(rb"(?s)\bBT\s.*\sET\b", new, data))


def image_again(pdf):
    page = pdf.pages[0]
    [name], (_, _, width, height) = page.Resources.XObject.keys(), page.MediaBox
    return f" q {width} 0 0 {height} 0 0 cm {name} Do Q ".encode()


def text_on_top(pdf):
    def paint(data):
        return image_again(pdf) + re.sub(rb"/\S+\s+Do\b|\b3\s+Tr\b", b" ", data)

    in_content(paint)(pdf)


def text_below(pdf):
    text_on_top(pdf)
    in_content(lambda data: b"q %s Q" % data.removeprefix(image_again(pdf)) + image_again(pdf))(pdf)


def see_through_text(pdf):
    text_on_top(pdf)
    pdf.pages[0].Resources.ExtGState = Dictionary(Clear={"/ca": 0})
    in_content(lambda data: data.replace(b"BT", b"/Clear gs BT", 1))(pdf)


def one_word(pdf):
    font = next(iter(pdf.pages[0].Resources.Font.keys())).encode()
    text_as(b"BT 3 Tr %s 9 Tf 20 20 Td (News) Tj ET" % font)(pdf)


def shifted(part):
    return in_content(lambda data: re.sub(part, rb"q 1 0 0 1 5000 0 cm \g<0> Q", data))


def in_catalog(**entries):
    return lambda pdf: pdf.Root.update(Dictionary(**entries))


def labelled(number):
    return in_catalog(PageLabels={"/Nums": [0, {"/S": Name.D, "/St": number}]})


PDF_FAULTS = [
    ("pdf.text-visible", text_on_top),
    ("pdf.little-text", one_word),
    ("pdf.text-off-page", shifted(rb"(?s)\bBT\s.*\sET\b")),
    ("pdf.image-off-page", shifted(rb"/\S+\s+Do\b")),
    ("pdf.image-covered", in_content(lambda data: b"q %s Q 1 g 0 0 3000 3000 re f" % data)),
    ("pdf.opens-centered", in_catalog(ViewerPreferences={"/CenterWindow": True})),
    ("pdf.private-data", in_catalog(PieceInfo={"/Editor": {"/Private": 1}})),
    ("pdf.page-label", labelled(7)),
]


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(("rule", "change"), PDF_FAULTS, ids=[row[0] for row in PDF_FAULTS])
def test_one_fault_of_the_pdf(one_page, oddities, source, rule, change):
    mets, stem = one_page(source, ".xml", ".pdf")
    edit_pdf(stem, change)
    assert [(f.rule, f.path, f.severity) for f in oddities(mets)] == [(rule, "0004.pdf", "warning")]


def drawn_over(instructions):
    return in_content(lambda data: b"q %s Q %s" % (data, instructions))


def visible_after(change):
    def paint(pdf):
        text_on_top(pdf)
        in_content(change)(pdf)

    return paint


OTHER_WAYS = {
    "a path": ("pdf.image-covered", drawn_over(b"0 0 m 3000 0 l 3000 3000 l 0 3000 l h f")),
    "a scaled square": ("pdf.image-covered", drawn_over(b"q 3000 0 0 3000 0 0 cm 0 0 1 1 re f Q")),
    "strips": (
        "pdf.image-covered",
        drawn_over(b"".join(b"0 %d 3000 20 re f " % y for y in range(0, 1400, 20))),
    ),
    "a mode that is undone": (
        "pdf.text-visible",
        visible_after(lambda data: data.replace(b"BT", b"q BT 3 Tr ET Q BT", 1)),
    ),
    "one hidden word": (
        "pdf.text-visible",
        visible_after(
            lambda data: data.replace(b"BT", b"BT 3 Tr", 1).replace(b"Tj", b"Tj 0 Tr", 1)
        ),
    ),
    "all but the top": (
        "pdf.text-off-page",
        in_content(
            lambda data: re.sub(rb"(?s)\bBT\s.*\sET\b", rb"q 1 0 0 1 0 -1000 cm \g<0> Q", data)
        ),
    ),
}


@pytest.mark.parametrize(("rule", "change"), OTHER_WAYS.values(), ids=OTHER_WAYS)
def test_the_same_faults_drawn_in_other_ways(one_page, oddities, rule, change):
    mets, stem = one_page("utah", ".pdf")
    edit_pdf(stem, change)
    assert [found.rule for found in oddities(mets)] == [rule]


def test_text_that_is_partly_in_hexadecimal(one_page, oddities):
    mets, stem = one_page("minnesota", ".xml", ".pdf")
    plain = re.compile(rb"(?m)^\(([A-Za-z ,.]+)\)(?=Tj)")
    edit_pdf(
        stem, in_content(lambda data: plain.sub(lambda s: b"<%s>" % s[1].hex().encode(), data))
    )
    assert oddities(mets) == []


INNOCENT_PDF = {
    "a frame": drawn_over(b"0 0 3000 3000 re 5 5 2990 2990 re f*"),
    "an outline": drawn_over(b"0 0 3000 3000 re S 0 0 1 1 re f"),
    "text under the image": text_below,
    "a white ground": in_content(lambda data: b"q 1 g 0 0 3000 3000 re f Q " + data),
    "a small stamp": in_content(lambda data: data + b" 0 0 30 10 re f"),
    "a little off the page": in_content(lambda data: b"q 1 0 0 1 4 -4 cm %s Q" % data),
    "text with its axis down": text_as(
        b"q 1 0 0 -1 0 300 cm BT 3 Tr /F1 9 Tf 1 0 0 -1 0 0 Tm %s ET Q"
        % (b"0 -1 Td (courier) Tj " * 250)
    ),
    "text that is see-through": see_through_text,
    "not centered": in_catalog(ViewerPreferences={"/CenterWindow": False}),
    "its own number": labelled(2),
}


@pytest.mark.parametrize("change", INNOCENT_PDF.values(), ids=INNOCENT_PDF)
def test_what_a_sound_pdf_may_do(one_page, oddities, change):
    mets, stem = one_page("sample", ".pdf")
    edit_pdf(stem, change)
    assert oddities(mets) == []


@pytest.mark.parametrize(("text", "expected"), [(b"", ["pdf.text-object"]), (b"BT ET", [])])
def test_the_pdf_of_a_page_without_words(batch, validate, text, expected):
    edit_pdf(batch / PAGE, text_as(text))
    edit_alto(batch / PAGE, emptied)
    assert rules(validate(batch / ISSUE)) == expected


def test_a_profile_sets_the_thresholds(one_page, oddities, tmp_path):
    mets, stem = one_page("sample", ".xml")
    edit_alto(stem, reworded(lambda text, _: text + "\ufffd", 0.01))
    profile = tmp_path / "house.toml"
    profile.write_text('name = "house"\nextends = "ndnp"\n[rules."alto.miscoded"]\nmax = 0\n')
    assert oddities(mets) == []
    assert [found.rule for found in oddities(mets, profile=profile)] == ["alto.miscoded"]


def test_the_untouched_real_pages_are_quiet(shared, oddities):
    real = shared / "real"
    found = [f for path in real.iterdir() if path.is_dir() for f in oddities(path)]
    # Both batches were put into folders of other names when they were published.
    assert [each.rule for each in found] == ["batch.names"] * 2


SAVED = {
    "as it is": lambda text: text,
    "single quotes": lambda text: re.sub(r'="([^"\']*)"', r"='\1'", text),
    "one file with both quotes": lambda text: re.sub(r'CONTENT="(the)"', r"CONTENT = '\1'", text),
    "a prefix": lambda text: re.sub(r"<(/?)(?=\w)", r"<\1a:", text).replace("xmlns=", "xmlns:a="),
    "a comment": lambda text: text.replace("<SP ", '<!-- <String CONTENT="x"/> --><SP '),
    "references": lambda text: text.replace('CONTENT="t', 'CONTENT="&#116;&gt;>'),
    "a line for each attribute": lambda text: re.sub(r'" (?=[A-Z]+=)', '"\r\n\t', text),
}


@pytest.mark.parametrize("saved", SAVED.values(), ids=SAVED)
def test_the_quick_reading_is_what_the_parser_reads(saved):
    assert_read_alike(saved((SAMPLE / f"{PAGE}.xml").read_text("utf-8")).encode())


def test_it_is_on_real_pages_too(shared):
    real = shared / "real"
    for path in ("page_alto_1/ocr.xml", "issue_beaver_county_news/0010.xml"):
        assert_read_alike((real / path).read_bytes())


def assert_read_alike(data):
    root, text = etree.fromstring(data), OcrText(read_text(data).data)
    assert text.words == [each.get("CONTENT") for each in root.iter("{*}String", "{*}HYP")]
    read = [word for *_, line in text.lines_above(1e9) for word in line().words]
    parsed = [(w.get("CONTENT"), tuple(float(w.get(name)) for name in BOX)) for w in words(root)]
    assert read == parsed
