"""What the review puts before a reviewer: mastheads, the wall, oddities, lists and calendars."""

import io
import re
import shutil
import threading
import time
from datetime import date, timedelta

import pytest
from PIL import Image, ImageChops, ImageStat

import ndnp
from ndnp.pixels.display import tiles
from ndnp.viewer import collator
from samples.batches import write_records
from samples.model import Issue, Reel, make_issue
from small_batch import mend
from support import ISSUE, ISSUE_DIR, PAGE, PRINT_ISSUE, REEL, SAMPLE, SECTIONED_ISSUE, replace_in
from viewing import FIRST_PAGE, Client, press, text_of

pytestmark = pytest.mark.usefixtures("verbs_in_this_process")

REELS = ("00299000029", "00299000017")


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Records alone: a weekly across a new year, on two reels, with two weeks absent."""
    root = tmp_path_factory.mktemp("run") / "batch_sample_run"
    days = [str(date(1901, 11, 2) + timedelta(weeks=n)) for n in range(20) if n not in (3, 15)]
    issues = [
        make_issue(day, 3 + 4 * (n % 9), 2 + n % 3, REELS[n // 9]) for n, day in enumerate(days)
    ]
    issues[5] = Issue(days[5], reel=REELS[0])
    write_records(
        root, issues, [Reel(days[0], days[8], REELS[0]), Reel(days[9], days[-1], REELS[1])]
    )
    return root


def queue(client, query):
    return client.get(f"/review/queue?{query}").json["items"]


def misdate(batch):
    """The METS of the issue from paper is a week later than its front page."""
    for path in (PRINT_ISSUE, "batch.xml"):
        replace_in(batch / path, "1901-01-26", "1901-02-02", count=-1)


def test_doubtful_mastheads_come_first_beside_what_the_ocr_read(batch):
    misdate(batch)
    client = Client(batch)
    items = queue(client, "view=mastheads")
    # Last is the issue that was not digitized.
    assert items[:3] == [f"0:{PRINT_ISSUE}", f"0:{ISSUE}", f"0:{SECTIONED_ISSUE}"]
    card = client.tree(f"/review/cards?item={items[0]}")
    assert text_of(card, ".what, .ocr") == "Vol. 12 Saturday, February 2, 1901 No. 4 OCR disagrees"
    assert "JANUARY 26, 1901" in card.cssselect(".ocr .tag")[0].get("title")
    assert client.text("/issues?show=doubtful", ".tag.error") == "OCR disagrees"


def test_collate_agrees_with_validate_and_is_run_again_only_after_a_change(batch, monkeypatch):
    misdate(batch)
    light, full = ndnp.collate(batch), ndnp.validate(batch)
    assert "issue.masthead-date" in [found.rule for found in light.oddities]
    assert set(light.oddities) <= set(full.findings)
    dated = {each.path: each.masthead for each in full.objects if each.masthead}
    assert {path: each.verdict for path, each in light.mastheads.items()} == dated
    calls = []
    monkeypatch.setattr(ndnp, "collate", lambda *_, **__: calls.append(1) or light)
    for _ in range(2):
        assert "front page reads" in Client(batch).text("/review/oddities")
    assert len(calls) == 1
    mend(batch / f"{PAGE}.xml")
    Client(batch).get("/review/oddities")
    assert len(calls) == 2


def test_a_large_batch_is_read_in_the_background_while_its_mastheads_are_shown(batch, monkeypatch):
    misdate(batch)
    monkeypatch.setattr(collator, "FEW_ISSUES", 0)
    shown, read = threading.Event(), collator.collate_apart
    monkeypatch.setattr(collator, "collate_apart", lambda *given: shown.wait(60) and read(*given))
    client = Client(batch)
    first = client.get("/review/queue?view=mastheads").json
    assert (first["reading"], first["items"][0]) == (True, f"0:{ISSUE}")
    shown.set()
    while "data-again" in client.get("/review/reading").text:
        time.sleep(0.1)
    assert queue(client, "view=mastheads")[0] == f"0:{PRINT_ISSUE}"


@pytest.mark.parametrize("ending", ["tif", "jp2", "pdf"])
@pytest.mark.parametrize("edges", [(0, 0, 1, 0.2), (0.37, 0.11, 0.93, 0.14)])
def test_a_part_is_that_part_of_the_page_in_every_format(ending, edges):
    shown = Image.open(
        io.BytesIO(tiles.part(tiles.open_picture(SAMPLE / f"{PAGE}.{ending}"), 250, *edges))
    )
    with Image.open(SAMPLE / f"{PAGE}.tif") as scan:
        box = [edge * side for edge, side in zip(edges, scan.size * 2, strict=True)]
        wanted = scan.resize((40, 3), Image.Resampling.BOX, box)
    apart = ImageChops.difference(shown.convert("L").resize((40, 3), Image.Resampling.BOX), wanted)
    assert shown.width >= 225
    assert ImageStat.Stat(apart).mean[0] < 22


def test_a_masthead_reaches_below_its_date_and_one_with_no_image_has_no_picture(batch):
    client = Client(batch)
    queue(client, "view=mastheads")
    [address] = client.tree(f"/review/cards?item=0:{ISSUE}").xpath("//@data-src")
    bottom = client.viewer.desk.collator.result.mastheads[ISSUE].box[3]
    image = Image.open(io.BytesIO(client.get(address).data))
    assert bottom < image.height / image.width * 1100 / 1500 < bottom + 0.02
    for query in ("depth=0", "depth=nan", "width=99999", "box=0,0,1", "box=1,0,0,1"):
        assert client.get(f"/masthead/{ISSUE}/1?{query}").status_code == 400
    for file in (batch / ISSUE_DIR).glob("0003.*"):
        file.unlink()
    assert client.get(address).status_code == 204


def test_the_wall_is_in_film_order_with_targets_missing_pages_and_then_paper(run):
    assert queue(Client(SAMPLE), "view=wall") == [
        *(f"{n}:{REEL}" for n in (1, 2)),
        *(f"{n}:{mets}" for mets in (ISSUE, SECTIONED_ISSUE) for n in (1, 2, 3)),
        f"1:{PRINT_ISSUE}",
    ]
    client = Client(run)
    reels = [item.split("/")[1] for item in queue(client, "view=wall")]
    assert reels == sorted(reels)
    assert len(queue(client, f"view=wall&reel={REELS[0]}")) == reels.count(REELS[0]) == 25
    assert len(queue(client, f"view=mastheads&reel={REELS[0]}")) == 9


def test_a_sample_is_the_same_for_a_seed_anywhere_and_grows_by_adding(run, tmp_path):
    client = Client(run)
    everything, tenth = queue(client, "view=wall"), queue(client, "view=wall&share=10&seed=a")
    assert len(tenth) == 5
    assert tenth == [item for item in everything if item in tenth]
    assert tenth == queue(
        Client(shutil.copytree(run, tmp_path / "copy")), "view=wall&share=10&seed=a"
    )
    assert tenth != queue(client, "view=wall&share=10&seed=b")
    assert set(tenth) < set(queue(client, "view=wall&share=30&seed=a"))
    for share in ("0", "101", "nan", "many"):
        assert "percentage" in client.text(f"/review/wall?share={share}", status=400)


def test_oddities_are_dismissed_or_flagged_and_a_flag_closes_when_it_is_mended(batch):
    misdate(batch)
    client, odd = Client(batch), "/review/oddities?rule=issue.masthead-date"
    assert text_of(press(client, client.tree(odd), "Dismiss"), ".oddity") == ""
    assert "Dismissed by" in Client(batch).text(f"{odd}&show=passed", ".oddity")
    press(client, client.tree(f"{odd}&show=passed"), "Flag")
    assert "front page reads" in client.text("/notes", ".flags")
    assert "1 flag is still open" in text_of(client.submit("/run/sign"))
    for path in (PRINT_ISSUE, "batch.xml"):
        replace_in(batch / path, "1901-02-02", "1901-01-26", count=-1)
    assert "No page is flagged" in client.text("/notes")
    assert client.text("/notes", "h2") == "Mended"


def test_the_vendors_report_has_findings_and_flags_but_no_dismissed_oddity(batch):
    misdate(batch)
    client = Client(batch)
    client.post("/review/reviewer", name="A. Reader")
    client.mark(ISSUE, 0, "numbering")
    client.mark(ISSUE, 2, "image")
    client.mark(ISSUE, 2, "note", text="<b>Out</b> of focus")
    client.mark(ISSUE, 3, "ocr")
    alone = client.tree("/report/html")
    assert text_of(alone, ".verdict strong").startswith("The files have not been validated.")
    (batch / SECTIONED_ISSUE).with_name("0006.jp2").unlink()
    client.run("validate")
    press(client, client.tree("/review/oddities?rule=issue.masthead-date"), "Dismiss")
    report = client.tree("/report/html")
    said = text_of(report, ".issues")
    assert "Flag Page 2 (0004.tif) Bad image. <b>Out</b> of focus (A. Reader)" in said
    assert "1901-01-12 sn99123456 Error Page 1 (0006.jp2)" in said
    assert "front page reads" not in text_of(report)
    assert "review.image Flagged in the review: Bad image 1" in text_of(report, "table.summary")
    assert "0004.tif" in text_of(report, "#reason-1")
    assert [place[:6] for place in report.xpath("//td[@class='where']/text()")[1:3]] == [
        "Page 2",
        "Page 3",
    ]
    assert "1 of 4 mastheads, and 2 of 9 pages" in text_of(report, ".verdict")
    assert report.xpath("//img/@alt") == [ISSUE, f"{ISSUE_DIR}/0004.tif"]
    rows = client.get("/report/csv").text.splitlines()
    assert rows[-1].startswith('"flag","review.ocr"') and rows[-1].endswith('"1901-01-05","3"')
    assert "issue.masthead-date" in client.get("/report/json").text


def test_what_the_librarys_own_sheet_shows_joins_the_oddities(small, tmp_path):
    sheet = tmp_path / "film.csv"
    sheet.write_text(
        "lccn,date\n" + "".join(f"sn99123456,1901-01-{n}\n" for n in ("05", 12, 19, 26))
    )
    client = Client(small)
    assert "Nothing odd was found" in client.text("/review/oddities")
    client.run("validate", collation=sheet)
    assert client.text("/review/oddities", ".oddity .rule") == "sheet.absent-issue"


def test_a_verdict_on_a_sheets_oddity_outlasts_edits_and_a_run_without_the_sheet(small, tmp_path):
    def validate(name, text):
        (tmp_path / name).write_text(text)
        client.run("validate", collation=tmp_path / name)

    client, odd = Client(small), "/review/oddities"
    film = "date,pages\n1901-01-05,8\n1901-01-12,4\n"
    validate("film.csv", film)
    press(client, client.tree(odd), "Flag")
    press(client, client.tree(odd), "Dismiss")
    validate("film, second try.csv", f"Evaluation\n\n{film}")
    assert client.text(odd, ".heading nav") == "Open (0) Flagged (1) Dismissed (1)"
    client.run("validate")
    assert "1 flag is still open" in text_of(client.submit("/run/sign"))
    # Still wrong, though in other words.
    validate("film.csv", film.replace(",8", ",6"))
    assert "6 pages" in client.text("/notes", ".flags")
    press(client, client.tree(f"{odd}?show=flagged"), "Dismiss")
    assert client.text(odd, ".heading nav") == "Open (0) Flagged (0) Dismissed (2)"
    assert client.text("/notes", ".flags") == ""


def test_a_verdict_on_an_oddity_of_the_whole_batch_outlasts_bagging(small, tmp_path):
    (sheet := tmp_path / "film.csv").write_text("date\n1901-01-05\n1901-01-12\n1901-01-26\n")
    client, odd = Client(small), "/review/oddities"
    client.run("sign", collation=sheet)
    press(client, client.tree(odd), "Dismiss")
    client.run("bag")
    assert (small / "data").is_dir()
    client.run("validate", collation=sheet)
    assert client.text(odd, ".heading nav") == "Open (0) Flagged (0) Dismissed (1)"


def test_two_titles_with_the_same_oddity_on_one_day_are_judged_apart(small, tmp_path):
    shutil.copytree(small / "sn99123456", other := small / "sn99000001")
    for mets in other.glob("*/*/19*.xml"):
        replace_in(mets, "sn99123456", "sn99000001", count=-1)
    listing = (small / "batch.xml").read_text("utf-8")
    entries = "".join(re.findall(r"<issue .*?</issue>", listing, re.DOTALL))
    replace_in(small / "batch.xml", "<issue ", entries.replace("99123456", "99000001") + "<issue ")
    (tmp_path / "film.csv").write_text("date\n1901-01-05\n")
    client, odd = Client(small), "/review/oddities?rule=sheet.unlisted-issue"
    client.run("validate", collation=tmp_path / "film.csv")
    assert len(client.tree(odd).cssselect(".oddity")) == 2
    press(client, client.tree(odd), "Dismiss")
    assert client.get("/report/csv").text.count("sheet.unlisted-issue") == 1


def test_issue_lists_sort_and_filter_and_a_reel_lists_its_issues(run):
    client = Client(run)

    def column(query, place, url="/issues"):
        return client.text(f"{url}?{query}", f"tbody td:nth-child({place})").split()

    assert column("sort=-number", 4)[:3] == ["52", "51", "50"]
    assert column("sort=pages", 6)[:2] == ["0", "2"]
    assert column("sort=reel", 7)[0] == REELS[1]
    assert column(f"reel={REELS[1]}", 7) == [REELS[1]] * 9
    client.mark(queue(client, "view=wall")[5].partition(":")[2], 1, "image")
    assert len(column("show=flagged", 4)) == 1
    assert len(column("show=unseen", 4)) == 17
    reel = f"/mets/sn99123456/{REELS[0]}/{REELS[0]}.xml"
    assert column("", 3, reel) == ["44", "45", "46", "48", "49", "50", "51", "52", "1"]


def test_the_calendar_shows_the_gaps_of_all_years_at_once(run):
    client = Client(run)
    assert client.text("/calendar", "#years .lacking") == "4, 1 absent 3, 1 absent"
    gaps = client.text("/calendar", ".gaps")
    assert "November 23, 1901" in gaps and "February 15, 1902" in gaps


def test_word_confidence_is_shown(batch):
    replace_in(batch / f"{PAGE}.xml", ' WC="', ' WC="0.2" X="')
    client = Client(batch)
    assert len(client.tree(f"{FIRST_PAGE}?panel=text").cssselect(".ocr .unsure")) == 1
    assert client.get(f"/words/{ISSUE}/1").json["words"][0]["confidence"] == 0.2
