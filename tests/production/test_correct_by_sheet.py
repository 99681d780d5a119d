"""`correct --sheet`: after it, the batch's own sheet is the edited one."""

import shutil

import bagit
import pytest

import ndnp
from production_kit import facts, snapshot, write_rows
from small_batch import FIRST_DIR, SECOND_DIR, another
from support import ISSUE, SECTIONED_ISSUE, replace_in, rules

MISSING = {"file": "", "presence": "Not digitized, published", "reel_sequence": ""}


def each(rows, **changes):
    for row in rows:
        row.update(changes)


def swap_dates(rows):
    each(rows[:3], date="1901-01-12")
    each(rows[3:6], date="1901-01-05")


def add_missing_page(rows):
    rows.insert(1, rows[1] | MISSING | {"page": "1a"})
    for number, row in enumerate(rows[:4], 1):
        row["sequence"] = str(number)


def swap_pages(rows):
    rows[1:3] = rows[2] | {"sequence": "2"}, rows[1] | {"sequence": "3"}


def add_missing_issues(rows):
    rows.insert(7, rows[6] | {"date": "1901-01-20", "presence": "Not digitized, not published"})
    blank = dict.fromkeys(("page", "form", "reel", "sequence"), "")
    rows.append(rows[0] | MISSING | blank | {"date": "1901-02-02", "number": "5"})


EDITS = {
    "dates change places": swap_dates,
    "labels": lambda rows: (each(rows[:1], page="i"), each(rows[1:2], page="")),
    "new sections": lambda rows: (each(rows[:1], section="A & B"), each(rows[2:3], section="C")),
    "section renamed": lambda rows: each(rows[4:6], section="Farm"),
    "sections joined": lambda rows: each(rows[3:6], section="News"),
    "sections dropped": lambda rows: each(rows[3:6], section=""),
    "page changes section": lambda rows: each(rows[4:5], section="News"),
    "missing page": add_missing_page,
    "order": swap_pages,
    "missing issues": add_missing_issues,
    "missing issue redated": lambda rows: each(rows[6:7], date="1901-01-18", number="3a"),
    "presence": lambda rows: each(rows[5:7], presence="Not digitized, publishing unknown"),
    "frame": lambda rows: each(rows[4:5], reel_sequence="19"),
    "edition label": lambda rows: (
        each(rows[:3], edition_label="Extra", questionable_date="1900-01-05; 1901-01-06"),
        each(rows[3:6], edition_label="", questionable_date=""),
    ),
    "title": lambda rows: each(rows[7:], title="Courier", place="Elm, Neb.", lccn="sn99000001"),
}


@pytest.mark.parametrize("edit", EDITS)
def test_the_batch_comes_to_say_what_the_sheet_does(batch, tmp_path, correct, edit):
    before, rows = snapshot(batch), ndnp.sheet(batch)
    EDITS[edit](rows)
    done = correct(batch, sheet=write_rows(tmp_path / "edited.csv", rows), apply=True)
    assert facts(ndnp.sheet(batch)) == facts(rows)
    made_up = ("run.", "issue.masthead-date")
    assert [rule for rule in rules(done.report) if not rule.startswith(made_up)] == []
    assert correct(batch, safe=True).is_empty
    correct(batch, undo=True)
    assert snapshot(batch) == before


@pytest.mark.parametrize("name", ["same.csv", "same.xlsx"])
def test_an_unedited_sheet_changes_nothing(batch, tmp_path, correct, name):
    replace_in(batch / ISSUE, "<mods:number>12<", "<mods:number>012<")
    ndnp.sheet(batch, output=tmp_path / name)
    if name.endswith(".csv"):
        for old, new in (
            ('"012"', "12"),
            ('"00299000017"', "299000017"),
            ("1901-01-26", "1/26/1901"),
        ):
            replace_in(tmp_path / name, old, new, count=-1)
    assert correct(batch, sheet=tmp_path / name).is_empty


def test_a_few_rows_and_columns_are_enough(small, tmp_path, correct):
    rows = [
        {"file": f"{FIRST_DIR}/0003.tif".replace("/", "\\"), "date": "1901-01-06"},
        {"date": "1901-01-05", "presence": "not published"},
    ]
    correct(small, sheet=write_rows(tmp_path / "few.csv", rows), apply=True)
    assert [
        (row["date"][-2:], row["volume"], row["presence"][:3]) for row in ndnp.sheet(small)
    ] == [*(("05", "", "Not"), ("06", "12", "Pre"), ("12", "12", "Pre"), ("19", "12", "Not"))]


def test_row_order_gives_the_sequence_and_comments_go_with_their_pages(batch, tmp_path, correct):
    page = '<div TYPE="np:page" DMDID="pageModsBib2">'
    replace_in(batch / SECTIONED_ISSUE, page, f"<!-- torn -->{page}")
    rows = facts(ndnp.sheet(batch)[3:6], but=["sequence"])
    each(rows, section="")
    correct(batch, sheet=write_rows(tmp_path / "order.csv", rows[::-1]), apply=True)
    assert [row["page"] for row in ndnp.sheet(batch)[3:6]] == ["3", "2", "1"]
    assert f"<!-- torn -->{page}" in (batch / SECTIONED_ISSUE).read_text("utf-8")


def test_every_mistake_is_named_and_nothing_is_changed(batch, tmp_path, correct):
    before, rows = snapshot(batch), ndnp.sheet(batch)
    rows[1]["date"] = "1901-01-06"
    rows[3]["presence"] = "Not digitized, published"
    rows[4]["reel"] = "00299000029"
    rows[6]["presence"] = ""
    rows[7]["file"] = "nowhere.tif"
    with pytest.raises(ndnp.SheetError) as refusal:
        correct(batch, sheet=write_rows(tmp_path / "bad.csv", rows), apply=True)
    named = [mistake.partition(":")[0] for mistake in refusal.value.mistakes]
    assert named == [f"bad.csv, row {n}" for n in (3, 5, 6, 8, 9)] and snapshot(batch) == before


def test_two_issues_cannot_get_one_date(small, tmp_path, correct):
    rows = [{"file": f"{FIRST_DIR}/0003.tif"}, {"file": f"{SECOND_DIR}/0004.tif"}]
    each(rows, date="1901-01-06")
    with pytest.raises(ndnp.NdnpError, match="is that issue"):
        correct(small, sheet=write_rows(tmp_path / "twice.csv", rows))


def test_a_drive_of_batches_is_one_correction(small, tmp_path, correct):
    drive = tmp_path / "drive"
    one = shutil.move(small, drive / small.name)
    other = another(one, "batch_sample_other", "sn99000001")
    bagit.make_bag(str(other), checksums=["sha1"])
    before, rows = snapshot(drive), ndnp.sheet(drive)
    each(rows, volume="13")
    rows.insert(1, rows[0] | {"date": "1901-01-26", "number": "4", "mets": ""})
    correct(drive, sheet=write_rows(tmp_path / "all.csv", rows), apply=True)
    assert facts(ndnp.sheet(drive)) == facts(rows)
    bagit.Bag(str(other)).validate()
    correct(drive, undo=True)
    assert snapshot(drive) == before


def test_an_issue_outside_any_batch(small, tmp_path, correct):
    issue = shutil.copytree(small / FIRST_DIR, tmp_path / "loose" / "1901010501")
    rows = ndnp.sheet(issue)
    each(rows, date="1901-01-06", page="i")
    correct(issue, sheet=write_rows(tmp_path / "one.csv", rows), apply=True)
    assert facts(ndnp.sheet(issue.with_name("1901010601"))) == facts(rows)


def test_a_missing_page_follows_its_issue_to_a_new_date(batch, tmp_path, correct):
    rows = ndnp.sheet(batch)
    each(rows[3:5], date="1901-01-13")
    with pytest.raises(ndnp.SheetError, match=r"row 7: .* in every row of the issue"):
        correct(batch, sheet=write_rows(tmp_path / "some.csv", rows))
    plan = correct(batch, sheet=write_rows(tmp_path / "files.csv", rows[:5]))
    assert plan.new_path(SECTIONED_ISSUE).endswith("1901011301/1901011301.xml")
