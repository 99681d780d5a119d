"""`correct --safe`: each fault that says it can be mended is, and nothing else is touched."""

import re
import shutil

import pikepdf
import pytest

from ndnp.production.embedded import jp2, pdf
from production_kit import pixels, snapshot
from small_batch import FIRST, FIRST_DIR, OCR, REEL_DIR, SECOND, SECOND_DIR, THIRD, drop_entry
from support import REEL, replace_in, rules

JP2, PDF = f"{FIRST_DIR}/0003.jp2", f"{FIRST_DIR}/0003.pdf"
AS_ATTRIBUTES = b"""<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><r:Description
 xmlns:d="http://purl.org/dc/elements/1.1/" d:date='1899-01-05' d:format="image/png"
 d:title="Courier. (Here) 1899-01-05 [p 1]." d:rights="None"/></r:RDF>"""


def text(path, old, new):
    return lambda root: replace_in(root / path, old, new, count=-1)


def rename(path, name):
    return lambda root: (root / path).rename((root / path).with_name(name))


def in_jp2(path, change):
    def edit(root):
        (root / path).write_bytes(jp2.revised((root / path).read_bytes(), lambda x, _: change(x)))

    return edit


def in_pdf(change):
    def edit(root):
        with pikepdf.open(root / PDF, allow_overwriting_input=True) as document:
            packet = change(document.Root.Metadata.read_bytes())
            del document.Root.Metadata
            if packet:
                document.Root.Metadata = document.make_stream(packet)
            document.save(linearize=True, fix_metadata_version=False)

    return edit


def as_xmp(root):
    data = (root / JP2).read_bytes()
    at = data.index(b"xml ") - 4
    size = (int.from_bytes(data[at : at + 4]) + 16).to_bytes(4)
    (root / JP2).write_bytes(data[:at] + size + b"uuid" + jp2._XMP_UUID + data[at + 8 :])


#: Each with whether mending gives back the very bytes.
FAULTS = {
    "en": (text(OCR, '"eng"', '"en"'), True),
    "EN-us": (text(OCR, '"eng"', '"EN-us"'), True),
    "file case": (rename(JP2, "0003.JP2"), True),
    "folder case": (rename("sn99123456", "SN99123456"), True),
    "METS case": (rename(FIRST, "1901010501.XML"), True),
    "reference case": (text(FIRST, "0003.tif", "0003.TIF"), True),
    "backslashes": (text("batch.xml", "17/19", "17\\19"), True),
    "LCCN": (text(FIRST, ">sn99123456<", ">SN 99123456<"), True),
    "old wording": (text(THIRD, "Not digitized, published", "Published, not digitized"), True),
    "unlisted issue": (lambda root: drop_entry(root / "batch.xml", "1901011201"), True),
    "unlisted first": (lambda root: drop_entry(root / "batch.xml", "1901010501"), True),
    "unlisted reel": (lambda root: drop_entry(root / "batch.xml", "reelNumber"), True),
    "stale date": (text(JP2, "1901-01-05", "1901-01-12"), True),
    "stale LCCN": (text(PDF, "sn99123456", "sn99000001"), True),
    "stale reel": (text(f"{REEL_DIR}/0002.jp2", "00299000017", "00299000029"), True),
    "stale frame": (text(JP2, "number 3", "number 4"), True),
    "no RDF in a JP2": (text(JP2, "xml ", "free"), False),
    "no RDF in a target": (text(f"{REEL_DIR}/0001.jp2", "xml ", "free"), False),
    "no RDF in a PDF": (in_pdf(lambda _: None), False),
    "only XMP": (as_xmp, False),
    "no title": (in_pdf(lambda x: re.sub(rb"(?s)<dc:title>.*</dc:title>", b"", x)), False),
    "odd wording": (in_jp2(JP2, lambda x: x.replace(b"Page from", b"Leaf of")), False),
    "attributes": (in_jp2(JP2, lambda _: AS_ATTRIBUTES), False),
    "padded": (in_pdf(lambda _: b"\n" + pdf.xmp(AS_ATTRIBUTES) + b"\0\0"), False),
    "UTF-16": (in_pdf(lambda _: AS_ATTRIBUTES.decode().encode("utf-16")), False),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_says_that_it_can_be_mended_and_is(small, correct, validate, fault):
    sound, images, (make, is_exact) = snapshot(small), pixels(small), FAULTS[fault]
    make(small)
    faulty = snapshot(small)
    assert any("--safe" in finding.fix for finding in validate(small).findings)
    done = correct(small, safe=True, apply=True)
    assert done.applied and not done.report.findings and pixels(small) == images
    assert snapshot(small) == sound if is_exact else correct(small, safe=True).is_empty
    correct(small, undo=True)
    assert snapshot(small) == faulty


def test_a_sound_batch_is_left_alone(batch, correct, home):
    before = snapshot(batch)
    assert correct(batch, safe=True, apply=True).is_empty
    assert snapshot(batch) == before and not (home / "corrections").exists()


def test_padded_values(small, correct):
    before = snapshot(small)
    replace_in(small / FIRST, ">1901-01-05<", ">\n  1901-01-05\n<")
    replace_in(small / FIRST, '"./0003.tif"', '" ./0003.tif "')
    replace_in(small / REEL, ">18x<", ">18x <")
    replace_in(small / "batch.xml", '"01">./', '" 01"> ./')
    correct(small, safe=True, apply=True)
    assert snapshot(small) == before


def test_an_entry_with_a_wrong_path_gets_the_right_one(small, correct):
    before = snapshot(small)
    replace_in(small / "batch.xml", "1901010501.xml", "190101051.xml")
    correct(small, safe=True, apply=True)
    assert snapshot(small) == before


def test_an_issue_is_listed_and_unlisted_again_by_its_own_folder(small, correct):
    drop_entry(small / "batch.xml", "1901010501")
    before = snapshot(small)
    assert correct(small / FIRST_DIR, safe=True, apply=True).files == ["batch.xml"]
    correct(small / FIRST_DIR, undo=True)
    assert snapshot(small) == before


def test_only_what_the_path_holds_is_mended(small, correct, validate):
    for path in (OCR, f"{SECOND_DIR}/0004.xml"):
        replace_in(small / path, '"eng"', '"de"')
    [edit] = correct(small / FIRST_DIR, safe=True, apply=True).edits
    assert (edit.old, edit.new) == ("de", "ger")
    assert rules(validate(small)) == ["alto.language-two-letter"]


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda root: shutil.copy(root / SECOND_DIR / "0004.jp2", root / JP2), "that of page 1 of"),
        (text(FIRST, ">1901-01-05<", ">1901-01-04<"), "Say which is right"),
        (
            lambda root: shutil.copytree(root / SECOND_DIR, root / f"{SECOND_DIR} copy"),
            "another METS is of the same issue",
        ),
        (text(SECOND, "</mets>", ""), "was left alone"),
    ],
)
def test_what_has_no_one_right_answer_is_left_and_named(small, correct, make, said):
    make(small)
    done = correct(small, safe=True, apply=True)
    assert done.is_empty and said in done.notes[0]
