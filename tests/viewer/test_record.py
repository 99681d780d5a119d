"""The record of a review: what it survives, what undoes it, and how colleagues share it."""

import csv
import io
import json
import os
import shutil
import sqlite3
import time
from contextlib import closing

import pikepdf
import pytest

import ndnp
from ndnp.review import record as review_record
from ndnp.viewer.images import Images
from ndnp.viewer.notes import Note, Notes
from small_batch import FIRST, FIRST_DIR, MASTER, NAME, REEL_DIR, SECOND, SECOND_DIR, THIRD
from support import ISSUE, PRINT_ISSUE, flip_bit, replace_in
from viewing import Client, press, text_of

pytestmark = pytest.mark.usefixtures("verbs_in_this_process")

#: On the wall, the reel's two targets come before the two issues' pages.
REVIEWED = ["unseen", "unseen", "passed", "flagged"]


def reviewed(batch):
    client = Client(batch)
    client.post("/review/pass", item=[f"1:{FIRST}", f"0:{FIRST}"])
    client.mark(SECOND, 1, "image")
    client.mark(SECOND, 0, "date")
    return client


def redate(batch, mets, new):
    """As a vendor would: the folder, the METS, the batch file and each file's own description."""
    folder = (batch / mets).parent
    old = f"{folder.name[:4]}-{folder.name[4:6]}-{folder.name[6:8]}"
    name = new.replace("-", "") + "01"
    for file in (batch / "batch.xml", batch / mets, *folder.glob("*.jp2")):
        data = file.read_bytes().replace(old.encode(), new.encode())
        file.write_bytes(data.replace(folder.name.encode(), name.encode()))
    for file in folder.glob("*.pdf"):
        with pikepdf.open(file, allow_overwriting_input=True) as pdf:
            pdf.Root.Metadata.write(
                pdf.Root.Metadata.read_bytes().replace(old.encode(), new.encode())
            )
            pdf.save()
    (batch / mets).rename(folder / f"{name}.xml")
    folder.rename(folder.with_name(name))
    return f"{mets.rsplit('/', 2)[0]}/{name}/{name}.xml"


def test_a_verdict_names_who_and_when_and_is_kept_in_sqlite_outside_the_batch(small, home):
    before = sorted(small.rglob("*"))
    Client(small).post("/review/reviewer", name="A. Reader")
    reviewed(small).post(f"/note/{SECOND}/1", text="Torn at the fold\r\nRefilm?")
    later = Client(small)
    assert later.states() == REVIEWED
    assert "Bad image Flagged by A. Reader on " in later.text(
        f"/page/{SECOND}/1?panel=note", ".panel"
    )
    assert later.text(f"/page/{SECOND}/1?panel=note", "textarea") == "Torn at the fold Refilm?"
    assert later.text("/issues", ".flag") == "2 flagged"
    assert sorted(small.rglob("*")) == before
    [file] = home.glob("reviews/*")
    with closing(sqlite3.connect(file)) as database:
        assert database.execute("SELECT count(*) FROM verdicts").fetchone() == (5,)


def test_each_reason_goes_on_and_off_and_passing_a_screen_leaves_a_flag(original):
    client = Client(original)
    for order, expected in [
        ("ocr", "Bad OCR"),
        ("pages", "Missing or repeated page; Bad OCR"),
        ("glance", "Missing or repeated page; Bad OCR"),
        ("ocr", "Missing or repeated page"),
        ("pages", "Unseen"),
        ("numbering", "Wrong volume or number"),
        ("pass", "Passed"),
        ("unsee", "Unseen"),
        ("date", "Wrong date"),
    ]:
        client.mark(FIRST, 0, order)
        assert client.text(f"/mets/{FIRST}", "#review .tag:first-child") == expected
    client.post("/review/pass", item=[f"0:{FIRST}", f"0:{SECOND}"])
    assert client.text("/issues", ".tag.flag, .tag.good") == "Flagged Passed"


@pytest.mark.parametrize(
    "form", [{"item": f"2:{FIRST}"}, {"item": "x"}, {"do": "x"}, {"text": "x" * 5001}]
)
def test_a_bad_verdict_is_refused(original, form):
    client = Client(original)
    form = {"item": f"1:{FIRST}", "do": "note", "text": "Torn"} | form
    assert client.post("/review/mark", **form).status_code in (400, 404)
    assert set(client.states()) == {"unseen"}


def test_it_survives_moving_copying_a_new_version_signing_and_bagging(small, tmp_path):
    reviewed(small)
    moved = small.rename(tmp_path / "elsewhere")
    assert Client(moved).states() == REVIEWED
    # This copy gives every file a new time.
    copy = shutil.copytree(moved, tmp_path / "copy", copy_function=shutil.copyfile)
    replace_in(copy / "batch.xml", NAME, f"{NAME}_ver02")
    client = Client(copy)
    assert client.states() == REVIEWED
    press(client, client.submit("/run/sign"), "Sign anyway")
    client.viewer.runs._thread.join()
    assert client.run("bag").startswith("Bagged")
    assert client.states() == Client(copy).states() == REVIEWED
    assert Client(copy / "data" / REEL_DIR).states() == REVIEWED


def test_another_batch_at_the_same_path_has_its_own_but_a_renamed_one_can_take_it_over(small):
    reviewed(small)
    replace_in(small / "batch.xml", NAME, "batch_sample_other")
    client = Client(small)
    assert set(client.states()) == {"unseen"}
    assert "No page is flagged" in client.text("/notes")
    press(client, client.tree("/review"), "Take over its review")
    assert client.states() == REVIEWED


def test_a_batch_with_no_name_finds_its_review_after_a_move_and_after_new_verdicts(small, tmp_path):
    replace_in(small / "batch.xml", f'name="{NAME}"', "")
    reviewed(small)
    client = Client(small.rename(tmp_path / "elsewhere"))
    client.mark(THIRD, 0, "pass")
    press(client, client.tree("/review"), "Take over its review")
    assert client.states() == REVIEWED
    assert "Take over" not in client.text("/review")


def test_an_issue_that_was_reviewed_alone_brings_its_verdicts_into_its_batch(small, tmp_path):
    alone = shutil.copytree(small / SECOND_DIR, tmp_path / "alone")
    Client(alone).mark(SECOND.rpartition("/")[2], 1, "image")
    client = Client(small)
    press(client, client.tree("/review"), "Take over its review")
    assert client.states() == ["unseen", "unseen", "unseen", "flagged"]


def test_another_issue_on_the_same_film_in_a_batch_of_the_same_name_undoes_no_flag(small, tmp_path):
    reviewed(small)
    other = shutil.copytree(small, tmp_path / "other")
    mets = redate(other, SECOND, "1907-03-02")
    replace_in(other / mets, "<mods:number>12<", "<mods:number>18<")
    flip_bit((other / mets).with_name("0004.tif"))
    client = Client(other)
    assert "Changed since" not in client.text("/notes")
    client.post("/review/pass", item=[f"0:{mets}", f"1:{mets}"])
    assert client.states()[3] == "passed"
    assert Client(small).states() == REVIEWED


@pytest.fixture
def no_digests(monkeypatch):
    """The viewer never gets to read what was judged."""
    for allowance in ("_TO_PASS", "_TO_FLAG"):
        monkeypatch.setattr(review_record, allowance, 0)
    monkeypatch.setattr(Images, "is_busy", True)


def test_a_copy_made_before_any_digest_is_compared_with_the_original(small, tmp_path, no_digests):
    first = reviewed(small)
    assert "yet to read 8 of the files" in first.text("/review", "#unread")
    first.session.close()
    copy = shutil.copytree(small, tmp_path / "copy", copy_function=shutil.copyfile)
    flip_bit(copy / f"{SECOND_DIR}/0004.tif")
    assert Client(copy).states() == ["unseen", "unseen", "passed", "unseen"]


def test_the_correct_command_takes_the_digests_that_an_open_viewer_had_not(small, no_digests):
    client = reviewed(small)
    assert client.states() == REVIEWED
    ndnp.correct(small / FIRST, apply=True, date="1901-01-04")
    assert client.states() == REVIEWED
    client.session.close()


def test_what_was_passed_after_a_correction_stays_passed_when_that_is_undone(small, no_digests):
    ndnp.correct(small / SECOND, apply=True, date="1901-01-13")
    client = Client(small)
    client.post("/review/pass", item=[f"1:{SECOND.replace('0112', '0113')}"])
    before = client.states()
    ndnp.correct(small, undo=True)
    assert client.states() == before == ["unseen", "unseen", "unseen", "passed"]
    client.session.close()


@pytest.mark.parametrize("ending", ["tif", "jp2", "pdf", "xml"])
@pytest.mark.parametrize("change", [flip_bit, os.unlink])
def test_a_file_that_changes_makes_its_page_unseen(small, ending, change):
    client = reviewed(small)
    change(small / f"{FIRST_DIR}/0003.{ending}")
    assert client.states() == ["unseen", "unseen", "unseen", "flagged"]
    assert client.text(f"/mets/{FIRST}", "#review .tag:first-child") == "Changed"


def test_a_mended_page_keeps_its_flag_in_sight_until_it_is_looked_at(small):
    client = reviewed(small)
    flip_bit(small / f"{SECOND_DIR}/0004.tif")
    said = client.text("/notes")
    assert "No page is flagged" in said
    assert "Changed since they were flagged" in said and "Bad image" in said
    both = [f"0:{SECOND}", f"1:{SECOND}"]
    assert client.post("/review/pass", item=both).json == {"refused": both}
    assert client.get("/review/queue?view=mastheads").json["items"][0] == both[0]
    assert client.text(f"/review/cards?item={both[0]}", ".tags").endswith("flagged: Wrong date")
    assert "2 flags are still open" in text_of(client.submit("/run/sign"))
    for number in (0, 1):
        client.mark(SECOND, number, "pass")
    assert "Changed since" not in client.text("/notes")


def test_a_file_that_changes_while_it_is_on_the_screen_is_not_passed(small):
    client, items = Client(small), [f"1:{FIRST}", f"1:{SECOND}"]
    cards = client.tree(f"/review/cards?view=wall&item={items[0]}&item={items[1]}")
    flip_bit(small / MASTER)
    answer = client.post("/review/pass", item=items, sight=cards.xpath("//@data-sight"))
    assert (answer.json["refused"], client.states()[2:]) == (items[:1], ["unseen", "passed"])


def test_a_pass_says_how_the_issue_was_numbered_then(small):
    reviewed(small)
    replace_in(small / FIRST, "<mods:number>12<", "<mods:number>99<")
    for view in (f"/mets/{FIRST}", f"/review/cards?item=0:{FIRST}"):
        assert "It was then Vol. 12, No. 1" in Client(small).text(view, ".history, .tags")


def test_an_issue_shows_the_flags_of_its_pages(original):
    client = Client(original)
    client.mark(SECOND, 1, "date")
    [item] = client.get("/review/queue?view=mastheads&show=flagged").json["items"]
    assert item == f"0:{SECOND}"
    assert client.text(f"/review/cards?item={item}", ".tags .flag") == "1 page flagged"


def test_digests_that_are_taken_later_tell_a_copy_from_a_change(small, tmp_path, monkeypatch):
    def settle(client):
        client.states()
        while client.viewer.desk.review.evidence.waiting:
            time.sleep(0.05)
        return client.states()

    for allowance in ("_TO_SHOW", "_TO_PASS", "_TO_FLAG"):
        monkeypatch.setattr(review_record, allowance, 0)
    assert settle(reviewed(small)) == REVIEWED
    copy = shutil.copytree(small, tmp_path / "copy", copy_function=shutil.copyfile)
    flip_bit(copy / MASTER)
    with monkeypatch.context() as patch:
        patch.setattr(Images, "is_busy", True)
        waiting = Client(copy)
        assert waiting.states()[2:] == ["unseen", "flagged"]
        assert waiting.text(f"/mets/{FIRST}", "#review .tag:first-child") == "Comparing"
        waiting.session.close()
    assert settle(Client(copy)) == ["unseen", "unseen", "unseen", "flagged"]


def test_it_survives_corrected_dates_even_where_one_issue_takes_anothers(small):
    reviewed(small)
    second = redate(small, SECOND, "1901-01-13")
    first = redate(small, FIRST, "1901-01-12")
    client = Client(small)
    assert client.states() == REVIEWED
    assert "It was then dated January 5, 1901" in client.text(f"/mets/{first}", "#review")
    assert client.text("/notes", "tbody th a") == "January 13, 1901 January 13, 1901, page 1"
    client.mark(second, 0, "pass")
    assert Client(small).text("/notes", "tbody th a") == "January 13, 1901, page 1"
    flip_bit((small / first).with_name("0003.jp2"))
    assert client.states()[2] == "unseen"


def test_an_issue_from_paper_survives_a_corrected_date_too(batch):
    Client(batch).mark(PRINT_ISSUE, 1, "ocr")
    redate(batch, PRINT_ISSUE, "1901-01-27")
    assert Client(batch).text("/notes", "tbody th a") == "January 27, 1901, page 1"


@pytest.mark.parametrize(
    ("mets", "change"), [(ISSUE, "date"), (PRINT_ISSUE, "date"), (PRINT_ISSUE, "lccn")]
)
def test_it_survives_the_correct_command(batch, mets, change):
    client = Client(batch)
    client.mark(mets, 0, "date")
    client.mark(mets, 1, "pass")
    ndnp.correct(
        batch / mets, apply=True, **{change: {"date": "1901-01-04", "lccn": "sn99000001"}[change]}
    )
    later = Client(batch)
    assert later.states().count("passed") == later.states("mastheads").count("flagged") == 1


@pytest.mark.parametrize("opened", ["", SECOND_DIR])
def test_a_flagged_issue_is_corrected_after_its_plan_is_shown_and_undone(
    small, opened, monkeypatch
):
    # So large that no digest has been taken by the time of the correction.
    monkeypatch.setattr(review_record, "_TO_FLAG", 0)
    monkeypatch.setattr(Images, "is_busy", True)
    reviewed(small).session.close()
    client = Client(small / opened)
    [address] = client.tree("/notes").xpath("//a[text()='Correct it here']/@href")
    assert "1901-01-05" in text_of(client.submit(address, date="1901-01-05"), ".notice.error")
    plan = client.submit(address, date="1901-01-13", plan="another")
    assert "1901-01-12 1901-01-13" in " ".join(plan.xpath("//*[@id='plan']//td/text()")).replace(
        "\n", ""
    )
    assert (small / SECOND).exists()
    done = press(client, plan, "Make these changes")
    assert "Sunday, January 13, 1901" in text_of(done, ".lead")
    assert text_of(done, ".verdict b").startswith("Valid")
    assert client.text("/notes", "tbody th a") == "January 13, 1901 January 13, 1901, page 1"
    press(client, done, "Undo the correction")
    assert client.text("/notes", "tbody th a") == "January 12, 1901 January 12, 1901, page 1"
    client.session.close()


def test_no_signatures_verdict_outlasts_a_correction(small):
    client = Client(small)
    assert client.run("sign").startswith("Signed")
    plan = client.submit(f"/correct/{FIRST}", volume="13")
    assert "will be stale" in text_of(plan)
    press(client, plan, "Make these changes")
    assert client.viewer.runs.report is Client(small).viewer.runs.report is None


def test_a_flag_whose_issue_has_gone_is_listed_apart_until_it_is_removed(small):
    reviewed(small).mark(SECOND, 0, "unsee")
    shutil.rmtree(small / SECOND_DIR)
    client = Client(small)
    assert "No longer in the batch" in client.text("/notes")
    assert "January 12" not in text_of(press(client, client.tree("/notes"), "Remove the flag"))


def test_colleagues_merge_and_a_flag_outweighs_a_pass_that_did_not_know_of_it(
    small, tmp_path, monkeypatch
):
    def at(name):
        monkeypatch.setenv("NDNP_HOME", str(tmp_path / name))
        return Client(small if name == "ours" else copy)

    def exported(name):
        (file := tmp_path / f"{name}.ndnp-review").write_bytes(at(name).get("/review/export").data)
        return file

    copy = shutil.copytree(small, tmp_path / "copy", copy_function=shutil.copyfile)
    at("ours").mark(FIRST, 1, "image")
    at("theirs").post("/review/pass", item=[f"1:{FIRST}", f"1:{SECOND}"])
    ours, theirs = exported("ours"), exported("theirs")
    assert "2 verdicts merged" in text_of(at("ours").submit("/review/import", reviews=theirs))
    assert "nothing new" in text_of(at("ours").submit("/review/import", reviews=theirs))
    at("theirs").submit("/review/import", reviews=ours)
    assert at("ours").states()[2:] == at("theirs").states()[2:] == ["flagged", "passed"]
    at("theirs").mark(FIRST, 1, "pass")
    theirs = exported("theirs")
    at("ours").submit("/review/import", reviews=theirs)
    assert at("ours").states()[2:] == ["passed", "passed"]


@pytest.mark.parametrize(
    ("damage", "expected"),
    [
        (lambda text: text[:-40], "cut short"),
        (lambda text: "[]", "not a review"),
        (lambda text: text.replace('"version": 1', '"version": 2'), "Upgrade ndnp"),
        (lambda text: text.replace(NAME, "batch_xx_other"), "review of batch_xx_other"),
        (lambda text: text.replace('"flagged"', '"odd"'), "damaged"),
        (lambda text: text.replace('"page": 1', '"page": "1"'), "damaged"),
        (lambda text: text.replace('"reasons": ["date"]', '"reasons": 5'), "damaged"),
    ],
)
def test_a_bad_export_is_refused_whole(original, tmp_path, monkeypatch, damage, expected):
    (file := tmp_path / "theirs").write_text(damage(reviewed(original).get("/review/export").text))
    monkeypatch.setenv("NDNP_HOME", str(tmp_path / "ours"))
    client = Client(original)
    assert expected in text_of(client.submit("/review/import", reviews=file), ".notice.error")
    assert set(client.states()) == {"unseen"}


def test_two_viewers_see_each_others_verdicts_and_work_resumes_where_it_stopped(original):
    one, other = Client(original), Client(original)
    assert set(other.states()) == {"unseen"}
    one.post("/review/pass", item=f"0:{FIRST}", place="/review/wall?share=10&seed=7")
    one.post("/review/pass", item=f"0:{THIRD}", place="//elsewhere.example")
    assert other.get("/review/queue?view=mastheads").json["items"] == [f"0:{SECOND}"]
    resume = other.tree("/review").cssselect(".heading .primary")
    assert [link.get("href") for link in resume] == ["/review/wall?share=10&seed=7"]


def test_a_damaged_record_is_not_overwritten_and_hides_no_page(original, home):
    reviewed(original)
    [file] = home.glob("reviews/*")
    file.write_bytes(damaged := b"not a database" * 100)
    client = Client(original)
    assert "The review is damaged" in client.post(f"/note/{FIRST}/1", text="Torn").text
    assert "The review is damaged" in client.text(f"/page/{FIRST}/1?panel=note")
    assert client.images(f"/page/{FIRST}/1")
    client.run("validate")
    assert "its flags are not here" in client.text("/report/html", ".verdict")
    assert file.read_bytes() == damaged


def test_signing_shows_open_flags_first(small):
    client = reviewed(small)
    question = client.submit("/run/sign", passphrase="secret word")
    assert text_of(question, "h1, .flags .tag") == "2 flags are still open Wrong date Bad image"
    assert client.viewer.runs.latest is None
    assert not question.xpath("//*[@value='secret word']")
    press(client, question, "Sign anyway")
    client.viewer.runs._thread.join()
    assert client.text("/", ".verdict").startswith("Signed")
    assert "Nothing was signed" in text_of(press(client, question, "Sign anyway"))


def test_signing_a_drive_shows_the_flags_of_its_batches(small):
    reviewed(small)
    (other := small.parent / "batch_xx_empty").mkdir()
    (other / "batch.xml").write_text("<batch/>")
    assert "2 flags are still open" in text_of(Client(small.parent).submit("/run/sign"))


def test_flags_export_as_csv_that_holds_no_formula(original):
    client = Client(original)
    client.post(f"/note/{SECOND}/1", text='Says "née",\non two lines')
    client.post(f"/note/{FIRST}/1", text="=1+1")
    rows = list(csv.DictReader(io.StringIO(client.get("/notes.csv").data.decode("utf-8-sig"))))
    assert [row["note"] for row in rows] == ["'=1+1", 'Says "née",\non two lines']
    assert (rows[0]["date"], rows[0]["file"]) == ("1901-01-05", MASTER)
    client.post(f"/note/{FIRST}/1", text="Torn", remove="")
    assert client.text("/notes", "tbody th a") == "January 12, 1901, page 1"


def old_notes(root):
    """As release 0.1.0 wrote them: on a page, on a target, and on a page that has since gone."""
    reel, written = "00299000017", "2026-03-04T10:20:30-05:00"
    notes = [
        Note(FIRST, 1, "sn99123456", "1901-01-05", "1", reel, MASTER, "Torn\n“é”", written),
        Note(f"{REEL_DIR}/{reel}.xml", 2, "", "", "", reel, f"{REEL_DIR}/0002.tif", "Dim", written),
        Note(SECOND, 9, "sn99123456", "1901-01-12", "1", reel, "0099.tif", "Twice", written),
    ]
    for note in notes:
        Notes(root).save(note)
    return Notes(root).file


@pytest.mark.parametrize("then", ["stays", "moves"])
def test_the_notes_of_the_last_release_migrate_whole_and_once(small, tmp_path, then):
    file = old_notes(small)
    before = file.read_bytes()
    batch = small if then == "stays" else small.rename(tmp_path / "moved")
    client = Client(batch)
    rows = list(csv.DictReader(io.StringIO(client.get("/notes.csv").data.decode("utf-8-sig"))))
    assert [(row["note"], row["page"], row["in_batch"]) for row in rows] == [
        ("Dim", "2", "yes"),
        ("Torn\n“é”", "1", "yes"),
        ("Twice", "9", "no"),
    ]
    assert {row["written"] for row in rows} == {"2026-03-04T15:20:30+00:00"}
    client.mark(FIRST, 1, "pass")
    assert Client(batch).states() == ["unseen", "flagged", "passed", "unseen"]
    assert file.read_bytes() == before


def test_old_notes_do_not_show_on_a_later_batch_at_their_path(small):
    old_notes(small)
    assert "Torn" in Client(small).text("/notes")
    replace_in(small / "batch.xml", NAME, "batch_sample_other")
    assert "No page is flagged" in Client(small).text("/notes")


def test_old_notes_of_two_batches_at_one_path_each_reach_their_own(small, original):
    old_notes(small)
    Notes(small).save(Note(SECOND, 1, "sn99123456", "1901-01-12", "1", "", "", "Smudged", ""))
    redate(small, SECOND, "1901-01-13")
    assert Client(small).states()[2:] == ["flagged", "unseen"]
    shutil.rmtree(small)
    shutil.copytree(original, small)
    replace_in(small / "batch.xml", NAME, "batch_sample_other")
    assert Client(small).states()[2:] == ["unseen", "flagged"]


@pytest.mark.parametrize(
    "damage", ["[{", "[1]", '{"a": 1}', json.dumps([dict.fromkeys(Note.__slots__, 1)])]
)
def test_damaged_old_notes_are_named_and_kept_and_stop_no_review(original, damage):
    (file := old_notes(original)).write_text(damage)
    client = reviewed(original)
    assert "The notes are damaged" in client.text("/notes")
    assert client.states() == REVIEWED
    assert file.read_text() == damage
