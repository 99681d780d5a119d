"""One value of an issue, changed everywhere and changed back."""

import io
import json
import os
import shutil
import zipfile

import bagit
import pikepdf
import pytest

import ndnp
from ndnp.production.correcting.delta import delta
from ndnp.production.embedded import read_rdf
from ndnp.production.embedded.rdf import FACTS, WORDS, Recaption
from ndnp.production.writers.rdf import Caption
from ndnp.reports.correction import correction_text
from production_kit import pixels, snapshot
from small_batch import FIRST, FIRST_DIR, REEL_DIR, SECOND, SECOND_DIR, THIRD_DIR, errors, found
from support import ISSUE, PRINT_ISSUE, REEL, replace_in, rules, run_ndnp

MOVED_DIR = f"{REEL_DIR}/1901010401"
MOVED = f"{MOVED_DIR}/1901010401.xml"


def faults(report):
    """The front page and the run of the title rightly object to a date that a test makes up."""
    return [r for r in rules(report) if not r.startswith("run.") and r != "issue.masthead-date"]


def test_a_plan_changes_nothing_and_names_every_change(small, correct):
    before = snapshot(small)
    plan = correct(small / FIRST_DIR, date="Jan. 4, 1901")
    assert snapshot(small) == before and not plan.applied
    assert {(edit.path.rpartition("/")[2], edit.what) for edit in plan.edits} == {
        *(("batch.xml", "issueDate"), ("batch.xml", "path"), ("00299000017.xml", "startDate")),
        *(("1901010501.xml", "date"), ("1901010501.xml", "LABEL"), ("0003.jp2", "embedded about")),
        *((f"0003.{e}", f"embedded {name}") for e in ("jp2", "pdf") for name in ("date", "title")),
    }
    assert [(move.old, move.new) for move in plan.moves] == [(FIRST_DIR, MOVED_DIR), (FIRST, MOVED)]
    assert plan.edits == correct(small / FIRST, date="1901-01-04", apply=True).edits


def test_a_date_changes_everywhere_and_nothing_else_does(small, correct, validate):
    old = {path: path.read_bytes() for path in small.rglob("*") if path.is_file()}
    before, times = snapshot(small), [path.stat().st_mtime_ns for path in old]
    done = correct(small / FIRST_DIR, date="1901-01-04", apply=True)
    assert done.ok and [each.path for each in done.report.objects] == ["batch.xml", MOVED, REEL]
    assert faults(validate(small)) == []
    for path, data in old.items():
        new = small / done.new_path(path.relative_to(small).as_posix())
        expected = data.replace(b"1901-01-05", b"1901-01-04").replace(b"1901010501", b"1901010401")
        assert new.read_bytes() == expected, path.name
    assert correct(small, undo=True).undone
    assert snapshot(small) == before and [path.stat().st_mtime_ns for path in old] == times
    with pytest.raises(ndnp.NdnpError, match="no correction of it to undo"):
        correct(small, undo=True)


@pytest.mark.parametrize(
    ("change", "column", "path"),
    [
        ({"edition": 12}, "edition", f"{REEL_DIR}/1901010512/0003.tif"),
        ({"lccn": "sn 99-1"}, "lccn", "sn99000001/00299000017/1901010501/0003.tif"),
        ({"volume": "XII & <½>"}, "volume", f"{FIRST_DIR}/0003.tif"),
        ({"number": ""}, "number", f"{FIRST_DIR}/0003.tif"),
    ],
)
def test_each_other_value(small, correct, validate, change, column, path):
    before, images = snapshot(small), pixels(small)
    correct(small / FIRST_DIR, apply=True, **change)
    row = ndnp.sheet(small)[0]
    assert (row[column], row["file"]) == (str(change[column]).replace(" 99-", "9900000"), path)
    assert faults(validate(small)) == [] and pixels(small) == images
    correct(small / FIRST_DIR, undo=True)
    assert snapshot(small) == before


def test_a_number_that_was_absent_is_laid_out_like_its_neighbors(small, correct):
    before = snapshot(small)
    correct(small / FIRST, volume="", number="", apply=True)
    correct(small / FIRST, volume=12, number=1, apply=True)
    assert snapshot(small) == before


def test_the_lccn_of_a_whole_batch(batch, correct, validate):
    before, master = snapshot(batch), (batch / PRINT_ISSUE).with_name("0001.tif").read_bytes()
    done = correct(batch, lccn="2004260523", apply=True)
    assert not validate(batch).findings and "catalog record of sn99123456" in done.notes[0]
    assert not (batch / REEL_DIR).exists()
    assert (batch / "2004260523/print/1901012601/0001.tif").read_bytes()[8:].startswith(master[8:])
    correct(batch, undo=True)
    assert snapshot(batch) == before


@pytest.mark.parametrize(
    ("issue", "date", "span"),
    [
        (SECOND_DIR, "1901-01-11", ("1901-01-05", "1901-01-19")),
        (SECOND_DIR, "1901-01-26", ("1901-01-05", "1901-01-26")),
        (FIRST_DIR, "1901-01-13", ("1901-01-12", "1901-01-19")),
        (THIRD_DIR, "1901-01-18", ("1901-01-05", "1901-01-18")),
    ],
)
def test_the_reels_range_follows(small, correct, issue, date, span):
    correct(small / issue, date=date, apply=True)
    text = (small / REEL).read_text("utf-8")
    assert f"startDate>{span[0]}<" in text and f"endDate>{span[1]}<" in text


def test_a_date_that_only_the_mets_has_yet_is_carried_to_the_rest(small, correct, validate):
    replace_in(small / FIRST, ">1901-01-05<", ">1901-01-04<")
    correct(small / FIRST_DIR, date="1901-01-04", apply=True)
    assert faults(validate(small)) == [] and (small / MOVED).exists()


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16"),
        lambda text: ("\ufeff" + text.replace("UTF-8", "UTF-16")).encode("utf-16-be"),
        lambda text: text.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
        lambda text: text.replace("\n", "\r\n").replace('"', "'").encode("utf-8-sig"),
        lambda text: (
            text.replace("mods:", "m:").replace(":mods=", ":m=").replace("\n", "").encode()
        ),
    ],
)
def test_xml_keeps_its_encoding_layout_and_comments(small, correct, saved):
    text = (small / FIRST).read_text("utf-8").replace("<metsHdr", "<!-- Zoë <a b='>'> --><metsHdr")
    text = text.replace("<mets ", "<!DOCTYPE mets [<!-- ] > -->]><?note <b> ?><mets ")
    text = text.replace(">12<", "><![CDATA[12]]><!-- sic --><")
    (small / FIRST).write_bytes(saved(text))
    correct(small / FIRST_DIR, date="1901-01-04", volume="13é", apply=True)
    expected = text.replace("1901-01-05", "1901-01-04").replace("<![CDATA[12]]>", "13é")
    assert (small / MOVED).read_bytes() == saved(expected)


@pytest.mark.parametrize(
    ("path", "change", "said"),
    [
        (FIRST_DIR, {"date": "1901-01-12"}, "is that issue"),
        (FIRST_DIR, {"date": "1901-01-19"}, "is that issue"),
        (FIRST_DIR, {"date": "1901-01-04"}, "exists already"),
        (FIRST_DIR, {"date": "2/3/1901"}, "ambiguous"),
        (FIRST_DIR, {"edition": 0}, "1 or more"),
        (FIRST_DIR, {"lccn": "../x"}, "not an LCCN"),
        (FIRST_DIR, {}, "what to correct"),
        ("", {"date": "1901-01-04"}, "holds 3 issues"),
        (REEL, {"volume": "1"}, "no issue here"),
        (f"{FIRST_DIR}/0003.tif", {"volume": "1"}, "Name a batch"),
    ],
)
def test_refusals(small, correct, path, change, said):
    (small / MOVED_DIR).mkdir()
    before = snapshot(small)
    with pytest.raises(ndnp.NdnpError, match=said):
        correct(small / path, apply=True, **change)
    assert snapshot(small) == before


def test_a_damaged_image_is_left_alone_and_named(small, correct):
    (small / FIRST_DIR / "0003.pdf").write_bytes(b"%PDF-1.4 and no more")
    done = correct(small / FIRST_DIR, date="1901-01-04", apply=True)
    assert "0003.pdf was left alone" in done.notes[0] and not done.ok
    assert (small / MOVED_DIR / "0003.pdf").read_bytes() == b"%PDF-1.4 and no more"


@pytest.mark.parametrize("file", ["1901010401.xml", "0003.tif", "notes.txt"])
def test_no_undoing_once_a_file_has_changed(small, correct, file):
    correct(small / FIRST_DIR, date="1901-01-04", apply=True)
    with (small / MOVED_DIR / file).open("ab") as changed:
        changed.write(b"\n")
    before = snapshot(small)
    with pytest.raises(ndnp.NdnpError, match=f"changed since: {MOVED_DIR}/{file}"):
        correct(small, undo=True)
    assert snapshot(small) == before


def test_corrections_are_undone_in_turn_wherever_the_batch_now_is(small, correct):
    before = snapshot(small)
    correct(small / FIRST_DIR, date="1901-01-04", apply=True)
    between = snapshot(small)
    correct(small / SECOND, date="1901-01-05", apply=True)
    moved = small.rename(small.with_name("elsewhere"))
    correct(moved, undo=True)
    assert snapshot(moved) == between
    correct(moved / "batch.xml", undo=True)
    assert snapshot(moved) == before


def test_a_copy_is_undone_and_the_original_still_can_be(small, correct, tmp_path):
    before = snapshot(small)
    correct(small / FIRST_DIR, date="1901-01-04", apply=True)
    correct(small / SECOND, date="1901-01-05", apply=True)
    for batch in (shutil.copytree(small, tmp_path / "copy"), small):
        correct(batch, undo=True)
        correct(batch, undo=True)
        assert snapshot(batch) == before
        with pytest.raises(ndnp.NdnpError, match="no correction of it"):
            correct(batch, undo=True)


def test_a_colleague_undoes_with_the_record(small, correct, tmp_path):
    before = snapshot(small)
    record = correct(small / FIRST_DIR, date="1901-01-04", apply=True).record
    copy = shutil.copytree(small, tmp_path / "copy")
    for file in copy.rglob("*"):
        os.utime(file, (1e9, 1e9))
    with pytest.raises(ndnp.NdnpError, match=f"If it is a copy.*--record .*{record.name}"):
        correct(copy, undo=True)
    sent = shutil.move(record, tmp_path / "sent.zip")
    with pytest.raises(ndnp.NdnpError, match="If a colleague"):
        correct(copy, undo=True)
    assert correct(copy / MOVED_DIR, undo=True, record=sent).undone and snapshot(copy) == before
    with pytest.raises(ndnp.NdnpError, match="as it was before"):
        correct(copy, undo=True, record=sent)
    with zipfile.ZipFile(sent) as old, zipfile.ZipFile(tmp_path / "astray.zip", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'"old": "batch', b'"old": "../batch'))
    for wrong in (tmp_path / "astray.zip", small / "batch.xml"):
        with pytest.raises(ndnp.NdnpError, match="not the record"):
            correct(small, undo=True, record=wrong)


def test_detached_signatures_go_stale_too(small, correct, sign):
    sign(small, detached=small.parent / "mine.sig")
    (small.parent / "kept").mkdir()
    shutil.copy(small.parent / "mine.sig", small.parent / "kept" / "a.ndnp-signature")
    (small.parent / "list.txt").write_text("A packing list")
    plan = correct(small / FIRST_DIR, number=9)
    assert [(each.path, each.detached, each.key[:7]) for each in plan.stale] == [
        (path, True, "ndnp-py") for path in ("../mine.sig", "../kept/a.ndnp-signature")
    ]
    assert ["--detached" in note for note in plan.notes] == [True]


def test_a_batch_that_only_looks_the_same_is_not_undone(small, correct, tmp_path):
    other = shutil.copytree(small, tmp_path / "other")
    replace_in(other / FIRST, ">12<", ">13<")
    correct(other / FIRST, volume="12", apply=True)
    shutil.rmtree(other)
    with pytest.raises(ndnp.NdnpError, match="no correction of it"):
        correct(small, undo=True)


def test_a_signed_bag_stays_true_and_can_be_signed_again(small, correct, sign, verify, executor):
    sign(small)
    ndnp.bag(small, executor=executor)
    before = snapshot(small)
    done = correct(small / "data" / FIRST_DIR, date="1901-01-04", edition=10, apply=True)
    assert [(each.path, each.legacy) for each in done.stale] == [
        (f"data/{REEL_DIR}/{name}_1.xml", False)
        for name in ("1901010410/1901010410", "00299000017")
    ] + [("data/batch_1.xml", False)]
    bagit.Bag(str(small)).validate()
    assert not verify(small).ok
    copy = shutil.copytree(small, small.with_name("copy") / small.name)
    assert errors(sign(copy)) == [] and verify(copy).ok
    correct(small, undo=True)
    assert snapshot(small) == before and verify(small).ok


def test_a_digest_that_was_wrong_before_stays_as_evidence(small, correct, validate):
    bagit.make_bag(str(small), checksums=["md5", "sha512"])
    replace_in(small / "data" / FIRST, "<metsHdr", "<metsHdr ")
    done = correct(small / "data" / FIRST, volume="13", apply=True)
    assert "keeps its digest" in done.notes[0]
    assert ("bag.mismatch", f"data/{FIRST}") in found(validate(small))


@pytest.mark.slow
def test_the_command(small):
    plan = run_ndnp("correct", small / FIRST_DIR, "--date", "1901-01-04", "--jobs", 1)
    assert plan.returncode == 0 and 'date: "1901-01-05" -> "1901-01-04"' in plan.stdout
    assert "add --apply" in plan.stdout
    done = run_ndnp(
        "correct", small / FIRST, "--volume", "13", "--apply", "--format", "json", "--jobs", 1
    )
    result = json.loads(done.stdout)
    assert result["edits"] == [{"path": FIRST, "what": "volume", "old": "12", "new": "13"}]
    assert result["applied"] and result["report"]["ok"]


def test_the_plan_as_text(batch, correct):
    text = correction_text(correct(batch / ISSUE, date="1901-01-04"))
    assert "Embedded date, in 6 files (--all lists them)" in text
    assert text.endswith("9 files and 2 names. Nothing has been changed: add --apply to do it.\n")


@pytest.mark.slow
def test_every_real_pdf_takes_a_longer_description(shared):
    caption = Caption(True, "A library", "A paper", "A place", "sn99123456", "1901-01-05", 1, 1)
    for file in (each for each in shared.glob("real/**/*.pdf") if each.stat().st_size > 3):
        old = file.read_bytes()
        new = Recaption(caption, "pdf", FACTS | WORDS, completes=True, replaces=True).image(old)
        with pikepdf.open(file) as before, pikepdf.open(io.BytesIO(new)) as after:
            assert after.Root.Metadata.read_bytes().count(b"A paper.(A place) 1901-01-05") == 1
            assert (after.is_linearized, after.pdf_version) == (
                before.is_linearized,
                before.pdf_version,
            )
            assert all(
                image.read_raw_bytes() in new for image in before.pages[0].get_images().values()
            )
        assert len(delta(new, old)) < len(old) / 4 + 4000


def test_the_real_beaver_county_issue(shared, tmp_path, correct):
    issue = tmp_path / "1916051201"
    issue.mkdir()
    for file in (shared / "real" / "issue_beaver_county_news").iterdir():
        shutil.copyfile(file, issue / file.name)
    before, images = snapshot(tmp_path), pixels(tmp_path)
    done = correct(issue, date="1916-05-13", edition=2, without=["tiff"], apply=True)
    issue = tmp_path / "1916051302"
    assert done.ok and done.report.counts["pages"] == 10 and pixels(tmp_path) == images
    assert [(s.path, s.legacy) for s in done.stale] == [("1916051302/1916051302_1.xml", True)]
    for file in (issue / "1916051302.xml", issue / "articles_1916051302.xml"):
        assert b"1916-05-12" not in file.read_bytes()
    for kind in ("jp2", "pdf"):
        title = read_rdf(issue / f"0010.{kind}", kind)["dc:title"]
        assert title == ["Beaver County news. (Milford, Utah) 1916-05-13 [p ]."]
    correct(issue, undo=True)
    assert snapshot(tmp_path) == before


@pytest.mark.slow
@pytest.mark.parametrize(
    "name",
    [
        *(f"real/batch_{n}" for n in ("lc_2005", "mnhi_german_ver01", "nbu_manyissues_ver01")),
        *(f"open-oni/batch_oru_{n}_ver01" for n in ("nca", "testbatch")),
    ],
)
def test_every_producers_batch(shared, tmp_path, correct, validate, name):
    root = shutil.copytree(shared / name, tmp_path / name, copy_function=shutil.copyfile)
    for folder in (root, *root.rglob("*/")):
        folder.chmod(0o755)
    inner = root / "data" if (root / "data").exists() else root
    before, was, row = snapshot(root), set(faults(validate(root))), ndnp.sheet(root)[0]
    date = row["date"][:-2] + "01"
    done = correct(inner / row["mets"], date=date, edition=11, lccn="2004260599", apply=True)
    assert set(faults(validate(root))) <= was
    assert [ndnp.sheet(root)[0][key] for key in ("date", "lccn")] == [date, "2004260599"]
    assert bool(done.stale) == name.startswith("real")
    faulty = {found.path for found in validate(inner).findings if "--safe" in (found.fix or "")}
    mended = correct(root, safe=True, apply=True)
    assert {path for path in mended.files if not path.endswith(".xml")} <= faulty
    if mended.applied:
        assert not [r for r in rules(validate(root)) if ".rdf-" in r or "two-letter" in r]
        assert correct(root, safe=True).is_empty
        correct(root, undo=True)
    correct(root, undo=True)
    assert snapshot(root) == before
