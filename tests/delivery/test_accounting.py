"""Under a seal, nothing that a loader could read passes unless it is as signed."""

import hashlib
import shutil
import unicodedata

import pytest

from ndnp.batch import bagging
from ndnp.reports.render import render
from small_batch import (
    FIRST,
    FIRST_DIR,
    FIRST_SIGNED,
    MASTER,
    OCR,
    REEL_DIR,
    SECOND_SIGNED,
    THIRD,
    THIRD_DIR,
    THIRD_SIGNED,
    drop_entry,
    errors,
    found,
    mend,
)
from support import REPO, replace_in, rules

PUBLIC = ["master", "service", "derivative", "ocr"]


def put(path, content=b"junk"):
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.exists():
        pytest.skip("This file system takes the two names for one")
    path.write_bytes(content)


@pytest.mark.parametrize(
    ("name", "copy_of"),
    [
        ("BATCH.xml", None),
        ("BATCH.xml", "batch.xml"),
        ("BATCH_1.xml", "batch_1.xml"),
        ("batch_1_1.xml", "batch_1.xml"),
        ("batch_2.xml", None),
        ("batchfile_1.xml", None),
        ("list.txt", "batch.xml"),
        ("old/batch.xml", "batch.xml"),
        (f"{FIRST_DIR}/1901010501_1_1.xml", None),
        (f"{FIRST_DIR}/1901010501_2.xml", None),
        (f"{FIRST_DIR}/1901010501_1.XML", None),
        (f"{FIRST_DIR}/0003.TIF", None),
        (f"{FIRST_DIR}/%30003.tif", None),
        (f"{REEL_DIR.upper()}/0001.pdf", None),
        (f"{REEL_DIR}/1901012601/1901012601.xml", FIRST),
        (f"{FIRST_DIR}/._notes", FIRST_SIGNED),
        (f"{FIRST_DIR}/Thumbs.db", FIRST),
    ],
)
def test_an_addition_that_a_loader_could_read(sealed, verify, name, copy_of):
    put(sealed / name, (sealed / copy_of).read_bytes() if copy_of else b"junk")
    assert errors(verify(sealed)) == [("seal.added", name)]


def test_the_batch_file_that_a_loader_reads_is_the_one_that_is_judged(sealed, verify):
    shutil.copy(sealed / "batch_1.xml", sealed / "batch_1_1.xml")
    drop_entry(sealed / "batch_1.xml", "1901011201")
    for given in (sealed, sealed / "batch.xml", sealed / "batch_1.xml"):
        assert ("signature.altered", "batch_1.xml") in errors(verify(given))
    assert not verify(sealed / "batch_1_1.xml").ok


def test_the_mets_that_is_named_is_the_one_that_is_judged(sealed, verify):
    shutil.copy(sealed / FIRST_SIGNED, sealed / FIRST_DIR / "1901010501_1_1.xml")
    replace_in(sealed / FIRST_SIGNED, "1901-01-05", "1901-07-04")
    for given in (FIRST, FIRST_SIGNED, FIRST_DIR, REEL_DIR):
        assert "signature.altered" in rules(verify(sealed / given))


def test_a_signed_copy_does_not_pass_for_another_source(sealed, verify):
    (sealed / FIRST_DIR / "other.xml").write_bytes((sealed / THIRD).read_bytes())
    shutil.copy(sealed / FIRST_SIGNED, sealed / FIRST_DIR / "other_1.xml")
    assert rules(verify(sealed / FIRST_DIR / "other.xml")) == ["promise.other-object"]


def test_a_second_batch_beside_the_payload_of_a_bag(sealed, bag, verify):
    bag(sealed)
    shutil.copytree(sealed / "data", sealed, dirs_exist_ok=True)
    mend(sealed / "data" / OCR)
    assert ("fixity.changed", f"data/{OCR}") in errors(verify(sealed))


def test_litter_never_fails_a_bare_batch(sealed, verify):
    for name in ("Thumbs.db", "._batch_1.xml", f"{FIRST_DIR}/.DS_Store", "__MACOSX/._batch.xml"):
        put(sealed / name, b"\0\5\x16\7")
    put(sealed / "$RECYCLE.BIN/S-1-5/$R1.xml", (sealed / FIRST_SIGNED).read_bytes())
    report = verify(sealed, strict=True)
    assert report.ok and set(rules(report)) == {"file.clutter"}


def test_a_stray_that_is_added_is_named_and_does_not_fail(sealed, verify):
    put(sealed / "report.html")
    assert verify(sealed).ok and found(verify(sealed)) == [("file.stray", "report.html")]


def test_what_lay_in_the_batch_is_on_record(plain, sign, verify):
    drop_entry(plain / "batch.xml", "1901011901")
    put(plain / "notes é.txt")
    put(plain / "batch old.xml", (plain / "batch.xml").read_bytes())
    put(plain / FIRST_DIR / "%30003.tif")
    warned = ["batch.second-file", "batch.unlisted-object", "file.stray", "file.twin"]
    assert set(warned) <= set(rules(sign(plain)))
    report = verify(plain)
    assert report.ok and report.partial and rules(report) == warned

    (plain / "notes é.txt").rename(notes := plain / unicodedata.normalize("NFD", "notes é.txt"))
    notes.write_text("Changed")
    assert verify(plain).ok and "seal.other-changed" in rules(verify(plain))
    notes.unlink()
    assert verify(plain).ok and "seal.other-gone" in rules(verify(plain))
    mend(plain / THIRD)
    assert errors(verify(plain)) == [("fixity.changed", THIRD)]


def test_a_batch_file_that_a_loader_prefers_is_not_left_beside_the_seal(plain, sign, verify, home):
    theirs = (plain / "batch.xml").read_bytes()
    (plain / "batch.xml").rename(plain / "BATCH.xml")
    (plain / "batch_1.xml").write_bytes(theirs)
    assert sign(plain, replace=True).ok and verify(plain).findings == []
    # Where the two names are one, the file system may keep either spelling.
    assert list(plain.glob("*_1.xml")) == [plain / "BATCH_1.xml"]
    assert [path.read_bytes() for path in home.rglob("batch_1.xml")] == [theirs]


def test_a_bad_path_in_the_seal_is_the_one_cause(sealed, verify):
    replace_in(sealed / "batch_1.xml", FIRST_SIGNED, f"{FIRST_DIR}/x_1.xml")
    assert rules(verify(sealed)) == ["file.missing", "signature.altered"]


def test_an_entry_that_goes_through_the_name_of_the_batch(plain, sign, verify, bag):
    replace_in(plain / "batch.xml", FIRST, f"../{plain.name}/{FIRST}")
    report = sign(plain)
    assert (rules(report), report.counts["pages"]) == (["path.roundabout"], 2)
    assert bag(plain).ok and verify(plain).findings == []


def test_a_bag_that_has_lost_its_declaration(sealed, bag, verify):
    put(sealed / "notes.txt")
    bag(sealed)
    (sealed / "bagit.txt").unlink()
    (sealed / "data/notes.txt").write_text("JUNK")
    assert errors(verify(sealed)) == [
        ("file.missing", "bagit.txt"),
        ("bag.changed", "data/notes.txt"),
    ]


def test_a_bag_holds_the_digests_that_were_verified(sealed, bag, verify, monkeypatch):
    sizes = bagging._plain_files

    def rot_in_between(*arguments):
        (sealed / MASTER).write_bytes((sealed / MASTER).read_bytes()[:-1] + b"?")
        return sizes(*arguments)

    verified = hashlib.sha256((sealed / MASTER).read_bytes()).hexdigest()
    monkeypatch.setattr(bagging, "_plain_files", rot_in_between)
    bag(sealed)
    assert f"{verified}  data/{MASTER}" in (sealed / "manifest-sha256.txt").read_text()


@pytest.mark.parametrize("in_seal", [False, True], ids=["of a page", "of the batch"])
def test_a_receiver_can_refuse_exemptions(plain, tmp_path, sign, verify, in_seal):
    rule = "file.stray" if in_seal else "alto.unit"
    (tmp_path / "waived").write_text(f'[[exemption]]\nrules="{rule}"\npaths="*"\nreason="Old"')
    assert sign(plain, exemptions=tmp_path / "waived").ok
    assert verify(plain, no_exemptions=True).ok
    put(plain / "notes.txt") if in_seal else replace_in(plain / OCR, "inch1200", "pixel")
    assert sign(plain, exemptions=tmp_path / "waived").ok and verify(plain).ok
    refused = errors(verify(plain, no_exemptions=True))
    assert refused == [("promise.exempted", "batch_1.xml" if in_seal else FIRST_SIGNED)]


class TestWhatTheFirstReleaseSealed:
    @pytest.fixture
    def kept(self, tmp_path, verify):
        folder = shutil.copytree(REPO / "tests/data/signed-0.1.0", tmp_path / "kept")
        return folder / "batch", lambda: verify(folder / "batch", trust=folder / "trust.json")

    def test_what_it_did_not_record_does_not_fail(self, kept, templates):
        batch, verify = kept
        shutil.copytree(templates[0] / THIRD_DIR, batch / THIRD_DIR)
        put(batch / "notes.txt")
        put(batch / "batch old.xml", (templates[0] / "batch.xml").read_bytes())
        put(batch / "BATCH.xml", (batch / "batch.xml").read_bytes())
        assert verify().ok

    @pytest.mark.parametrize(
        "name", ["batch_1_1.xml", "BATCH_1.xml", THIRD_SIGNED, "sn99123456/TITLE.xml"]
    )
    def test_an_addition_fails(self, kept, name):
        batch, verify = kept
        put(batch / name)
        assert errors(verify()) == [("seal.added", name)]


class TestTheDvvsBatches:
    ISSUE = "sn83045350/00295876384/1878010301/1878010301"

    def test_a_sound_one_is_said_once_to_be_of_the_legacy_kind(self, dvv_batch, verify):
        report = verify(dvv_batch, without=PUBLIC)
        text = render(report, "text").decode()
        assert report.ok and text.count("legacy") == 1 and "--replace" not in text

    def test_the_librarys_second_pair_of_batch_files(self, dvv_batch, verify, validate):
        before = found(verify(dvv_batch, without=PUBLIC))
        for name in ("batch.xml", "batch_1.xml"):
            put(dvv_batch / name.replace("batch", "BATCH"), (dvv_batch / name).read_bytes())
        assert found(verify(dvv_batch, without=PUBLIC)) == before

    def test_signed_files_that_end_in_2(self, dvv_batch, verify):
        replace_in(dvv_batch / "batch_1.xml", "_1.xml", "_2.xml", count=2)
        for path in list(dvv_batch.rglob("*_1.xml")):
            path.rename(path.with_name(path.name.replace("_1.xml", "_2.xml")))
        for given in ("", "batch.xml", f"{self.ISSUE}.xml", "sn83045350"):
            report = verify(dvv_batch / given, without=PUBLIC)
            assert report.ok and set(rules(report)) <= {"promise.legacy", "seal.legacy"}

    def test_a_vendors_mets_for_articles_is_only_a_stray(self, dvv_batch, verify):
        issue = dvv_batch / f"{self.ISSUE}.xml"
        shutil.copy(issue, issue.with_name("articles_1878010301.xml"))
        for given in (dvv_batch, issue.parent):
            report = verify(given, without=PUBLIC)
            assert report.ok and "file.stray" in rules(report)

    def test_without_its_signed_batch_file(self, dvv_batch, verify):
        (dvv_batch / "batch_1.xml").unlink()
        assert errors(verify(dvv_batch, without=PUBLIC)) == [("seal.bypassed", "batch.xml")]

    def test_an_issue_dropped_from_the_signed_batch_file(self, dvv_batch, verify):
        drop_entry(dvv_batch / "batch_1.xml", "1878010301")
        assert errors(verify(dvv_batch, without=PUBLIC)) == [("seal.bypassed", "batch_1.xml")]

    @pytest.mark.parametrize("ending", ["_1.xml", ".xml"], ids=["signed", "unsigned"])
    def test_an_issue_listed_as_an_essay(self, dvv_batch, verify, ending):
        drop_entry(dvv_batch / "batch_1.xml", "1878010301")
        entry = f"<ndnp:encyclopediaEntry>{self.ISSUE}{ending}</ndnp:encyclopediaEntry>"
        replace_in(dvv_batch / "batch_1.xml", "</ndnp:batch>", f"{entry}</ndnp:batch>")
        assert not verify(dvv_batch, without=PUBLIC).ok

    @pytest.mark.parametrize("template", [0, 1], ids=["nobody", "ndnp"])
    def test_it_hides_no_issue_that_another_signed(self, dvv_batch, templates, verify, template):
        shutil.copytree(templates[template] / THIRD_DIR, dvv_batch / THIRD_DIR)
        [(rule, path)] = errors(verify(dvv_batch, without=PUBLIC))
        assert rule == "seal.bypassed" and path.startswith(THIRD_DIR)

    def test_one_of_its_objects_does_not_excuse_a_lost_seal(self, dvv_batch, sealed, verify):
        shutil.copytree(dvv_batch / "sn83045350", sealed / "sn83045350")
        for name in ("batch.xml", "batch_1.xml"):
            shutil.copy(dvv_batch / name, sealed / name)
        assert ("seal.bypassed", SECOND_SIGNED) in errors(verify(sealed, without=PUBLIC))
