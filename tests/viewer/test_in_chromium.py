"""The viewer and the HTML report in a real browser. One module, so that they share it."""

import io
import re
import shutil
from datetime import date, timedelta
from urllib.parse import urljoin

import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image, ImageChops, ImageStat
from playwright.sync_api import expect, sync_playwright

from ndnp.findings import Finding, Report, Severity
from ndnp.reports.html import render_html
from samples.batches import write_records
from samples.model import Reel, make_issue
from support import FAULTY_SAMPLE, ISSUE, PAGE, REEL, SAMPLE, SECTIONED_ISSUE, unavailable
from viewing import FIRST_PAGE, running

LAPTOP = {"width": 1366, "height": 768}
BROWSERS = ("chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="module")
def browser():
    executable = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not executable:
        unavailable("chromium is not installed")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable)


@pytest.fixture
def tab(browser):
    """A window that fails its test on a script error, a blocked resource or an outside request."""
    trouble = []
    with browser.new_context(viewport=LAPTOP, reduced_motion="reduce") as context:
        tab = context.new_page()
        tab.on("pageerror", trouble.append)
        tab.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        local = ("http://127.0.0.1:", "file:", "data:")
        tab.on("request", lambda sent: sent.url.startswith(local) or trouble.append(sent.url))
        yield tab
    assert trouble == []


@pytest.fixture(scope="module")
def sample_url():
    with running(SAMPLE) as (_, url):
        yield url


def visit(tab, printed_url, view):
    tab.goto(printed_url)
    tab.goto(urljoin(printed_url, view))


def canvas(tab, number=0):
    """What a stage shows, once its tiles have come."""
    tab.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
    expect(tab.locator(".stage[aria-busy=true]")).to_have_count(0)
    return Image.open(io.BytesIO(tab.locator("canvas").nth(number).screenshot())).convert("RGB")


def difference(one, other):
    return ImageStat.Stat(ImageChops.difference(one.convert("L"), other.convert("L"))).mean[0]


def test_full_resolution_shows_the_scan_and_a_drag_moves_it(tab, sample_url):
    visit(tab, sample_url, f"{FIRST_PAGE}?format=tiff")
    tab.keyboard.press("1")
    expect(tab.locator("#scale")).to_have_text("100%")
    tab.mouse.move(500, 500)
    tab.mouse.down()
    tab.mouse.move(450, 300)
    tab.mouse.up()
    shown = canvas(tab)
    with Image.open(SAMPLE / f"{PAGE}.tif") as scan:
        left, top = (scan.width - shown.width) // 2 + 50, (scan.height - shown.height) // 2 + 200
        # Half a pixel may round either way.
        crops = [
            scan.crop((x + 9, y + 9, x + 800, y + 560))
            for x in (left, left + 1)
            for y in (top, top + 1)
        ]
    assert min(difference(shown.crop((9, 9, 800, 560)), crop) for crop in crops) < 2


@pytest.mark.slow
def test_both_formats_follow_the_wheel_and_the_address_brings_the_view_back(tab, sample_url):
    visit(tab, sample_url, f"{FIRST_PAGE}?format=tiff&beside=jp2")
    whole = canvas(tab)
    tab.mouse.move(300, 300)
    tab.mouse.wheel(0, -250)
    expect(tab).to_have_url(re.compile(r"#[\d.]+,[\d.]+,2\.000$"))
    zoomed = canvas(tab)
    assert difference(zoomed, canvas(tab, 1)) < 5 < 20 < difference(zoomed, whole)
    tab.reload()
    assert difference(zoomed, canvas(tab)) < 5


@pytest.mark.slow
def test_keys_turn_pages_and_keep_the_view(tab, sample_url):
    visit(tab, sample_url, f"/page/{ISSUE}/3")
    assert "token" not in tab.url
    tab.keyboard.press("m")
    for key, view in [
        ("t", f"{ISSUE}/3?format=tiff#0.5000"),
        ("ArrowRight", f"{SECTIONED_ISSUE}/1?format=tiff#0.5000"),
        ("[", f"{ISSUE}/1?format=tiff#0.5000"),
    ]:
        with tab.expect_navigation(url=re.compile(re.escape(view))):
            tab.keyboard.press(key)
        canvas(tab)


def test_search_steps_through_matches_without_leaving_the_page(tab, sample_url):
    visit(tab, sample_url, FIRST_PAGE)
    tab.keyboard.press("/")
    expect(tab.get_by_role("searchbox")).to_be_focused()
    tab.keyboard.type("county\n")
    expect(tab.locator(".matches")).to_contain_text("1 of 3 matches")
    tab.keyboard.press("Enter")
    expect(tab.locator(".matches")).to_contain_text("2 of 3 matches")
    expect(tab.locator(".ocr .chosen")).to_have_text("county")
    tab.get_by_role("link", name="page 2", exact=True).click()
    expect(tab.locator(".matches")).to_contain_text("1 of 4 matches")


def test_a_note_is_written_with_the_keyboard_alone(tab, sample_url):
    visit(tab, sample_url, FIRST_PAGE)
    tab.keyboard.press("n")
    expect(tab.locator("textarea")).to_be_focused()
    tab.keyboard.type("Top is cropped")
    tab.keyboard.press("Control+Enter")
    expect(tab.locator(".strip .flag")).to_be_visible()
    tab.get_by_role("link", name="Flags", exact=True).click()
    with tab.expect_download() as download:
        tab.get_by_role("link", name="Export as CSV").click()
    assert b"Top is cropped" in download.value.path().read_bytes()


def assert_drawn_boxes_cover_ink(tab):
    plain, white = canvas(tab), io.BytesIO()
    # On a blank page, whatever is blue is a box.
    Image.new("L", (8, 8), "white").save(white, "PNG")
    tab.route("**/tile/**", lambda route: route.fulfill(body=white.getvalue()))
    tab.reload()
    with tab.expect_response(re.compile("/words/")) as words:
        tab.keyboard.press("w")
    words.value.finished()
    for _ in range(20):
        red, _, blue = canvas(tab).split()
        boxes = ImageChops.subtract(blue, red).point(lambda level: 255 * (level > 3))
        if boxes.getbbox():
            break

    def brightness(right, down):
        return ImageStat.Stat(plain.convert("L"), ImageChops.offset(boxes, right, down)).mean[0]

    assert brightness(0, 0) < min(brightness(*move) for move in [(7, 0), (-7, 0), (0, 6), (0, -6)])


def test_drawn_boxes_sit_on_the_words_of_the_sample(tab, sample_url):
    visit(tab, sample_url, f"{FIRST_PAGE}#0.5,0.7,2.5")
    assert_drawn_boxes_cover_ink(tab)


@pytest.mark.parametrize(
    ("path", "mets"),
    [
        ("issue_beaver_county_news/1916051201.xml", "1916051201.xml"),
        ("batch_mnhi_german_ver01", "sn83045350/00295876384/1878010301/1878010301.xml"),
    ],
)
@pytest.mark.slow
def test_drawn_boxes_sit_on_the_words_of_real_pages(tab, shared, path, mets):
    with running(shared / "real" / path) as (_, url):
        visit(tab, url, f"/page/{mets}/1#0.6,0.7,9")
        assert_drawn_boxes_cover_ink(tab)
        tab.close()


def test_no_view_is_wider_than_a_laptop(tab, sample_url):
    tab.goto(sample_url)
    for view in (
        "/",
        "/issues",
        "/calendar",
        "/home",
        "/review/wall",
        f"/files/{ISSUE}",
        f"{FIRST_PAGE}?beside=tiff",
    ):
        tab.goto(urljoin(sample_url, view))
        assert tab.evaluate("document.documentElement.scrollWidth") <= LAPTOP["width"]


@pytest.mark.slow
def test_from_validate_to_a_faulty_page_and_the_report(tab, tmp_path):
    with running(FAULTY_SAMPLE) as (_, url):
        tab.goto(url)
        tab.get_by_role("button", name="Validate").click()
        expect(tab.locator(".verdict")).to_contain_text("Not valid")
        with tab.expect_download() as download:
            tab.get_by_role("link", name="HTML").click()
        download.value.save_as(tmp_path / "report.html")
        tab.get_by_role("link", name="0005.jp2").click()
        expect(tab.locator(".reader .notice").first).to_contain_text("Showing the TIFF instead")
        tab.goto((tmp_path / "report.html").as_uri())
    expect(tab.locator(".verdict")).to_have_css("border-left-width", "5px")
    assert len(re.findall(rb"/Type /Page\b", tab.pdf())) <= 2


@pytest.mark.slow
def test_a_report_of_50_000_findings_can_be_filtered_and_printed(tab, tmp_path):
    findings = [
        Finding(f"made.rule-{n % 5}", Severity.ERROR, f"reel/{n:05}.tif", f"Fault {n}.")
        for n in range(50_000)
    ]
    report = tmp_path / "report.html"
    report.write_text(render_html(Report("validate", ["batch"], [], findings)), encoding="utf-8")
    tab.goto(report.as_uri())
    assert tab.evaluate("document.querySelectorAll('*').length") < 2000
    assert len(re.findall(rb"/Type /Page\b", tab.pdf())) < 10
    tab.get_by_role("searchbox").fill("49999.TIF")
    expect(tab.get_by_role("status")).to_have_text("Findings that match “49999.tif”: 1")
    expect(tab.locator("pre:visible")).to_have_text("Fault 49999. reel/49999.tif")
    tab.get_by_role("searchbox").fill("rule-2")
    expect(tab.get_by_role("status")).to_contain_text("10,000")


def screen(tab):
    """The cards in sight, once their pictures have come."""
    expect(tab.locator("#cards")).to_have_attribute("aria-busy", "false")
    return tab.locator("#cards li")


def test_the_wall_is_flagged_and_passed_with_keys_alone(tab):
    with running(FAULTY_SAMPLE) as (_, url):
        visit(tab, url, "/review/wall")
        cards = screen(tab)
        for key in ("ArrowRight", "ArrowRight", "i", "o", "o", "n"):
            tab.keyboard.press(key)
        tab.keyboard.type("Dim, and cut")
        tab.keyboard.press("Control+Enter")
        expect(cards.nth(2).locator(".flag")).to_have_attribute("title", "Bad image: Dim, and cut")
        tab.keyboard.press("Space")
        expect(tab.locator("#finished")).to_have_text("All 6 pages are reviewed.")
        tab.keyboard.press("Backspace")
        states = screen(tab).evaluate_all("(cards) => cards.map((card) => card.dataset.state)")
        assert states == ["passed", "passed", "flagged", "passed", "passed", "passed"]


@pytest.mark.slow
def test_control_z_takes_back_screens_and_verdicts_in_turn(tab, batch):
    def press(*keys):
        for key in keys:
            with tab.expect_response(lambda answer: answer.request.method == "POST"):
                tab.keyboard.press(key)

    with running(batch) as (_, url):
        visit(tab, url, "/review/mastheads")
        first = screen(tab).first
        for key, reasons in (("d", "date"), ("i", "date image"), ("u", "")):
            press(key)
            expect(first).to_have_attribute("data-reasons", reasons)
        # The button must not keep the focus.
        tab.get_by_role("button", name="The screen before").click()
        press("Space")
        expect(tab.locator("#finished")).to_have_text("All 4 issues are reviewed.")
        for reasons, seen in (("", 0), ("date image", 1), ("date", 1), ("", 0)):
            press("Control+z")
            expect(tab.locator("#tally")).to_have_text(f"{seen} of 4 issues reviewed")
            expect(screen(tab).first).to_have_attribute("data-reasons", reasons)


@pytest.fixture(scope="module")
def real_run(shared, tmp_path_factory):
    """Twenty weeks of one real issue's pages. The third week's front page has no image."""
    root, real = tmp_path_factory.mktemp("real") / "batch_sample_real", shared / "real"
    days = [str(date(1916, 5, 12) - timedelta(weeks=n)) for n in range(20)][::-1]
    issues = [make_issue(day, 3 + 2 * n, 2) for n, day in enumerate(days)]
    for folder, frame, _ in write_records(root, issues, [Reel(days[0], days[-1])]):
        for ending in ("jp2", "xml") if (frame.date, frame.sequence) != (days[2], 1) else ():
            page = real / f"issue_beaver_county_news/{frame.sequence:04}.{ending}"
            shutil.copy(page, folder / f"{frame.name}.{ending}")
    return root


@pytest.mark.slow
def test_real_mastheads_are_whole_prefetched_and_passed_by_the_screen(tab, real_run):
    with running(real_run) as (_, url):
        asked = []
        tab.on("request", lambda sent: "/masthead/" in sent.url and asked.append(sent.url))
        visit(tab, url, "/review/mastheads")
        expect(screen(tab)).to_have_count(8)
        expect(screen(tab).first.locator(".ocr")).to_have_text("OCR disagrees")
        for image in tab.locator(".picture img").all():
            expect(image).to_have_css("object-fit", "contain")
            expect(image).to_be_in_viewport(ratio=1)
        while len(asked) < 20:
            tab.wait_for_timeout(100)
        tab.keyboard.press("d")
        expect(tab.locator("#pass")).to_contain_text("Pass these 7")
        for _ in range(3):
            screen(tab)
            tab.keyboard.press("Space")
        expect(tab.locator("#finished")).to_contain_text("Still unseen: 1")
        assert len(asked) == len(set(asked))
        tab.get_by_role("link", name="Go through those").click()
        expect(screen(tab)).to_contain_text("No image can be shown")
        tab.keyboard.press("p")
        expect(tab.locator("#tally")).to_have_text("20 of 20 issues reviewed")


@pytest.mark.slow
def test_a_screen_that_cannot_be_saved_says_so_and_is_not_counted(tab, batch):
    with running(batch) as (_, url):
        visit(tab, url, "/review/mastheads")
        screen(tab)
        tab.evaluate(
            "() => { const real = fetch; fetch = (to, how) => how ? Promise.reject() : real(to) }"
        )
        tab.keyboard.press("Space")
        expect(tab.get_by_role("alert")).to_contain_text("The last screen was not saved")
        expect(screen(tab)).to_have_count(4)
        expect(tab.locator("#tally")).to_have_text("0 of 4 issues reviewed")


@pytest.mark.slow
def test_a_page_is_turned_and_brightened_and_space_passes_it(tab, batch):
    with running(batch) as (_, url):
        visit(tab, url, f"{FIRST_PAGE}?panel=text")
        upright = canvas(tab)
        tab.keyboard.press(".")
        tab.keyboard.press(".")
        assert difference(canvas(tab).rotate(180), upright) < 6 < difference(canvas(tab), upright)
        tab.keyboard.press(",")
        words = tab.request.get(urljoin(url, f"/words/{ISSUE}/1")).json()["words"]
        (left, top, width, height), room = words[1]["box"], tab.locator(".stage").bounding_box()
        # Turned to the right, the page's top is on the right, and its left side is above.
        scale = min((room["width"] - 32) / 1500, (room["height"] - 32) / 1100)
        tab.mouse.click(
            room["x"] + room["width"] / 2 + (0.5 - top - height / 2) * 1500 * scale,
            room["y"] + room["height"] / 2 + (left + width / 2 - 0.5) * 1100 * scale,
        )
        expect(tab.locator(".ocr .chosen")).to_have_text(words[1]["text"])
        tab.keyboard.press("c")
        with tab.expect_navigation(url=re.compile(f"{ISSUE}/2")):
            tab.keyboard.press("Space")
        expect(tab.locator(".strip a").first).to_contain_text("Passed")
        expect(tab.locator("canvas")).to_have_css("filter", "contrast(1.8)")


@pytest.mark.slow
def test_axe_finds_nothing_on_any_view(tab, real_run):
    def faults(view=None):
        if view:
            tab.goto(urljoin(url, view))
        if tab.locator("#cards:visible").count():
            screen(tab)
        found = Axe().run(tab).response["violations"]
        return [(tab.url, each["id"], each["nodes"][0]["html"]) for each in found]

    issue = "sn99123456/00299000017/1916051201/1916051201.xml"
    with running(None) as (_, url):
        tab.goto(url)
        found = faults() + faults("/keys") + faults(f"/home?folder={real_run.parent}")
        tab.get_by_role("button", name=f"Open: {real_run.name}").click()
        tab.get_by_role("button", name="Validate").click()
        expect(tab.locator(".verdict")).to_be_visible()
        tab.locator("#sign summary").click()
        found += faults()
        tab.locator("#sign [data-pick]").click()
        expect(tab.locator("dialog .places")).to_be_visible()
        found += faults()
        for view in ("/review/mastheads", "/review/wall"):
            tab.goto(urljoin(url, view))
            screen(tab)
            tab.keyboard.press("i")
            tab.keyboard.press("ArrowRight")
            tab.keyboard.press("p")
            expect(tab.locator("[data-state=passed]")).to_have_count(1)
            found += faults()
        for view in (
            *(
                "/review",
                "/review/oddities",
                "/notes",
                "/issues?sort=number",
                "/calendar",
                "/reels",
            ),
            *(f"/mets/{issue}", f"/mets/{REEL}", "/files/", "/files/batch.xml"),
            *(f"/page/{issue}/1?panel={panel}" for panel in ("details", "headers", "note")),
        ):
            found += faults(view)
        tab.goto(urljoin(url, "/"))
        tab.get_by_role("button", name="Sign", exact=True).click()
        expect(tab.get_by_role("button", name="Sign anyway")).to_be_visible()
        found += faults()
        tab.get_by_role("button", name="Quit").click()
        expect(tab.locator("h1")).to_have_text("ndnp has stopped")
        assert found + faults() == []
