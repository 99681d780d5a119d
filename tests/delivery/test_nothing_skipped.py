"""Ways in which a batch, or part of one, could lie below a PATH and never be looked at."""

import os
import shutil

import pytest

import ndnp
from ndnp.reports.render import render
from small_batch import (
    FIRST,
    FIRST_DIR,
    FIRST_SIGNED,
    MASTER,
    OCR,
    REEL_DIR,
    SECOND_DIR,
    another,
    errors,
    found,
    mend,
    verdicts,
)
from support import flip_bit, rules

with_links = pytest.mark.skipif(os.name == "nt", reason="Making a link takes special rights")


@with_links
@pytest.mark.parametrize("names", [("a", "b"), ("b", "a")])
def test_links_that_overlap(sealed, tmp_path, verify, names):
    damaged = shutil.copytree(sealed, sealed.with_name("damaged"))
    flip_bit(damaged / MASTER)
    (links := tmp_path / "links").mkdir()
    (links / names[0]).symlink_to(sealed)
    (links / names[1]).symlink_to(sealed.parent)
    report = verify(links)
    assert len(report.batches) == 2 and verdicts(report)["damaged"] == "invalid"
    assert any(path.endswith(f"damaged/{MASTER}") for _, path in errors(report))


@with_links
@pytest.mark.parametrize("leads_to", ["/not/mounted", ".."])
def test_a_link_that_cannot_be_followed(sealed, verify, leads_to):
    sealed.with_name("batch_xx_two_ver01").symlink_to(leads_to)
    report = verify(sealed.parent)
    assert verdicts(report) == {sealed.name: "valid", "batch_xx_two_ver01": "unchecked"}
    assert not report.ok


@pytest.mark.parametrize("name", ["batch_x_ver01.rar", "batch_x_ver01.zip.001", "x_ver02.7z"])
def test_a_packed_batch(sealed, verify, name):
    sealed.with_name(name).write_bytes(b"packed")
    assert errors(verify(sealed.parent)) == [("batch.packed", name)]


def test_what_may_hold_a_batch_makes_the_check_partial(sealed, verify):
    (sealed.parent / "$RECYCLE.BIN/S-1").mkdir(parents=True)
    assert verify(sealed.parent, strict=True).ok
    sealed.with_name("reels 2024.tar").write_bytes(b"packed")
    another(sealed, "Recycler/old", "sn99000001")
    report = verify(sealed.parent)
    assert found(report) == [("batch.not-opened", n) for n in ("Recycler", "reels 2024.tar")]
    assert report.partial and not verify(sealed.parent, strict=True).ok


def test_an_empty_batch_that_is_named_without_the_word(sealed, verify):
    (sealed.with_name("xx_birch_ver01") / "data").mkdir(parents=True)
    assert verdicts(verify(sealed.parent)) == {sealed.name: "valid", "xx_birch_ver01": "invalid"}


@pytest.mark.parametrize("left", ["Thumbs.db", "notes.txt"])
def test_an_issue_that_was_emptied(plain, validate, left):
    shutil.rmtree(plain / FIRST_DIR)
    (plain / FIRST_DIR).mkdir()
    (plain / FIRST_DIR / left).write_bytes(b"left")
    assert errors(validate(plain / REEL_DIR)) == [("file.missing", "1901010501/1901010501.xml")]


def test_an_issue_beside_the_payload_of_a_bag(sealed, bag, validate, verify):
    bag(sealed)
    (sealed / "about").mkdir()
    (sealed / "about/readme.txt").write_text("A bag may hold such files.")
    assert verify(sealed, strict=True).ok
    late = shutil.copytree(sealed / "data" / FIRST_DIR, sealed / "late/1901010501")
    (late / "0003.jp2").write_bytes(b"junk")
    for report in (validate(sealed), verify(sealed), verify(sealed.parent)):
        assert any(path.endswith("late/1901010501/0003.jp2") for _, path in errors(report))


@pytest.mark.parametrize("folder", ["sn99123456/@eaDir", "__MACOSX", f"{REEL_DIR}/recycler"])
def test_an_issue_in_a_folder_that_is_named_as_litter(sealed, verify, folder):
    (sealed / folder).mkdir()
    (sealed / folder / "._1901010501.xml").write_bytes(b"\0\5\x16\7")
    assert verify(sealed, strict=True).ok
    shutil.copy(sealed / FIRST, sealed / folder)
    assert errors(verify(sealed)) == [("seal.added", f"{folder}/1901010501.xml")]


def test_a_drives_own_trash_may_hold_a_deleted_issue(sealed, verify):
    shutil.copytree(sealed / FIRST_DIR, sealed / "$RECYCLE.BIN/S-1/$R1")
    assert verify(sealed, strict=True).ok


@pytest.mark.parametrize("padding", [b"<!--%s-->", b"%s"])
def test_a_mets_that_begins_late(sealed, verify, padding):
    declaration, _, rest = (sealed / FIRST).read_bytes().partition(b"\n")
    (sealed / "late.txt").write_bytes(declaration + padding % (b" " * 70_000) + rest)
    assert errors(verify(sealed)) == [("seal.added", "late.txt")]


@with_links
def test_a_link_named_data(sealed, tmp_path, templates, verify):
    (sealed / "data").symlink_to(".")
    assert errors(verify(sealed)) == []
    (sealed / "data").unlink()
    (sealed / "data").symlink_to(templates[0])
    assert errors(verify(sealed)) == [("seal.added", "data")]


def test_part_of_a_batch_against_its_seal(sealed, sign, verify):
    title = sealed / "sn99123456"
    assert verify(title, strict=True).ok
    mend(sealed / FIRST)
    assert any("Sign it again" in note for note in sign(sealed / FIRST_DIR).notes)
    shutil.rmtree(sealed / SECOND_DIR)
    paths = (FIRST_SIGNED, f"{SECOND_DIR}/1901011201_1.xml")
    assert found(verify(title)) == [("seal.above", p.removeprefix("sn99123456/")) for p in paths]


def test_objects_that_were_signed_before_their_batch_know_of_it(plain, sign, verify):
    batch = plain.rename(plain.with_name("delivery"))
    (batch / "sn99123456").rename(batch / "paper")
    text = (batch / "batch.xml").read_text("utf-8")
    (batch / "batch.xml").write_text(text.replace("./sn99123456/", "./paper/"), "utf-8")
    assert sign(batch / "paper").ok and sign(batch).ok
    for name in ("batch.xml", "batch_1.xml"):
        (batch / name).unlink()
    assert "seal.missing" in rules(verify(batch))


def test_a_private_key_in_the_batch(plain, holders, validate, sign):
    shutil.copy(holders["awardee"][1], plain / "ours")
    for report in (validate(plain), sign(plain)):
        assert errors(report) == [("file.private-key", "ours")]
    assert not (plain / "batch_1.xml").exists()


def test_a_file_that_changes_while_its_batch_is_bagged(sealed, executor):
    def edit(progress):
        if progress.done and progress.done == progress.total:
            mend(sealed / OCR)

    with pytest.raises(ndnp.NdnpError, match="changed during the run"):
        ndnp.bag(sealed, executor=executor, progress=edit)
    assert not (sealed / "bagit.txt").exists()


def test_a_run_that_passes_every_batch_over_does_not_say_signed(plain, sign):
    assert render(sign(plain, only_revoked=True), "text").endswith(
        b"Nothing was signed: no errors.\n"
    )
