"""Starting with nothing: the home page, and all that the guides do, with no terminal."""

import json
import shutil
import subprocess
import sys
import threading
from urllib.parse import quote, urljoin
from urllib.request import Request, urlopen

import pytest

import ndnp
from ndnp.files.writing import BAGGING
from ndnp.reports.render import render
from ndnp.trust.keyfiles import create_key_files, read_public_key
from ndnp.trust.keys import SigningKey
from ndnp.viewer import server
from ndnp.viewer.app import create_app
from ndnp.viewer.contents import find_target
from ndnp.viewer.session import Session
from ndnp.viewer.state import Settings, Viewer
from small_batch import FIRST, FIRST_DIR, MASTER, NAME, REEL_DIR, another
from support import FAULTY_SAMPLE, SAMPLE, flip_bit, replace_in
from viewing import TOKEN, Client, press, text_of

pytestmark = pytest.mark.usefixtures("verbs_in_this_process")


@pytest.mark.parametrize("folder", [REEL_DIR, "sn99123456"])
def test_a_reel_or_a_title_shows_its_issues(original, folder):
    client = Client(original / folder)
    assert "3 issues 2 pages 1 reel" in client.text("/")
    [first, *_] = client.tree("/issues").xpath("//tbody//a/@href")
    assert client.images(client.tree(first).cssselect(".gallery a")[0].get("href"))
    assert find_target(original / folder).kind == "folder"


def test_a_drive_offers_its_batches_serves_no_file_and_gives_each_a_verdict(small):
    another(small, "batch_xx_other", "sn99000001")
    (small.parent / "letter.txt").write_text("private words")
    client = Client(small.parent)
    assert client.text("/", "#shelf b") == f"{NAME} batch_xx_other"
    for path in ("letter.txt", f"{NAME}/batch.xml"):
        assert client.get(f"/files/{path}").status_code == 404
    for view in ("/files/", "/review"):
        assert "Open one of them first" in client.text(view, status=404)
    (small / MASTER).unlink()
    client.run("validate")
    assert client.text("/", "#shelf .tag") == "Validate: failed Validate: passed"
    assert "1 issue" in text_of(press(client, client.tree("/"), "Open: batch_xx_other"))


def test_a_folder_that_is_no_batch_shows_its_issues_and_nothing_else(small, tmp_path):
    papers = tmp_path / "papers"
    shutil.copytree(small / FIRST_DIR, papers / "scans/1901010501")
    (papers / "taxes").mkdir()
    for path in ("letter.txt", "taxes/letter.txt", "scans/letter.txt"):
        (papers / path).write_text("private words")
    client = Client(papers)
    assert client.images("/page/scans/1901010501/1901010501.xml/1")
    assert client.text("/files/", "tbody th") == "scans/"
    for path in ("letter.txt", "taxes/letter.txt", "scans/letter.txt", "taxes"):
        assert "private words" not in client.text(f"/files/{path}", status=404)


def test_the_users_keys_are_not_served_from_a_batch_that_holds_them(small, monkeypatch):
    monkeypatch.setenv("NDNP_HOME", str(small / "home"))
    client = Client(small)
    client.submit("/keys/new", holder="Example")
    [key] = small.rglob("*.key")
    assert client.get(f"/files/{key.relative_to(small).as_posix()}").status_code == 404


def test_the_chooser_lists_folders_only_and_opens_switches_and_reopens(small):
    (small.parent / "letter.txt").write_text("private words")
    (small.parent / "$RECYCLE.BIN").mkdir()
    client = Client()
    assert client.text("/issues", "h1") == "Open a batch"
    listing = client.tree(f"/home?folder={quote(f'{chr(34)}{small.parent}{chr(34)}')}")
    assert text_of(listing, ".chooser .rows") == f"{NAME} Batch Open"
    assert "3 issues" in text_of(press(client, listing, f"Open: {NAME}"))
    assert "no such folder" in text_of(client.submit("/open", path=str(small / MASTER)), ".notice")
    assert "no such folder" in client.text(f"/home?folder={quote(str(small / MASTER))}", ".notice")
    assert text_of(client.submit("/open", path=str(FAULTY_SAMPLE)), "h1") == FAULTY_SAMPLE.name
    later = Client()
    assert later.text("/", "#recent + ul b") == f"{FAULTY_SAMPLE.name} {NAME}"
    assert "3 issues" in text_of(press(later, later.tree("/"), f"Open: {NAME}"))
    remaining = press(later, later.tree("/home"), f"Forget {NAME}")
    assert text_of(remaining, "#recent + ul b") == FAULTY_SAMPLE.name


def test_a_window_left_on_one_batch_cannot_act_on_the_next(small):
    client = Client(SAMPLE)
    stale = client.tree("/")
    client.submit("/open", path=str(small))
    assert "Another batch has been opened" in text_of(press(client, stale, "Sign"))
    assert client.viewer.runs.latest is None


def test_another_local_page_cannot_use_the_cookie():
    response = Client().get("/home?folder=/", headers={"Sec-Fetch-Site": "same-site"})
    assert response.status_code == 403


def test_no_switch_is_made_during_a_run(small, monkeypatch):
    monkeypatch.setattr(ndnp, "validate", lambda *_, cancel, **__: cancel.wait(60) and 1 / 0)
    client = Client(small)
    client.post("/run/validate")
    assert "A run is still going" in text_of(client.submit("/open", path=str(SAMPLE)))
    assert client.viewer.path == small.resolve()
    client.session.close()


def test_the_last_run_outlives_the_viewer_but_not_the_batch(small, tmp_path):
    (small / MASTER).unlink()
    first = Client(small)
    first.run("sign")
    later = Client(small)
    assert later.viewer.runs.report == first.viewer.runs.report
    assert "files may have changed since" in later.text("/", ".verdict")
    assert later.get("/report/json").data == render(first.viewer.runs.report, "json")
    assert Client(shutil.copytree(small, tmp_path / "copy")).viewer.runs.report is None
    replace_in(small / "batch.xml", NAME, "batch_xx_other")
    assert Client(small).viewer.runs.report is None


@pytest.mark.parametrize("damage", ["[", "[]", '{"recent": [1], "version": 2}'])
def test_damaged_memory_costs_only_itself(small, home, damage):
    Client(small).run("verify")
    for file in (home / "viewer.json", *home.glob("runs/*")):
        file.write_text(damage)
    assert "will be listed here" in Client().text("/")
    assert "Nothing has been checked" in Client(small).text("/")


def test_from_an_awardee_through_the_aggregator_to_a_receiver(small, tmp_path, monkeypatch):
    def computer(name):
        monkeypatch.setenv("NDNP_HOME", str(tmp_path / name))
        return Client(small)

    awardee = computer("awardee")
    assert "differ" in text_of(awardee.submit("/keys/new", holder="A", passphrase="x"), ".notice")
    keys = awardee.submit("/keys/new", holder="State Library", passphrase="word", again="word")
    public = tmp_path / "awardee.key.pub"
    public.write_bytes(awardee.get(keys.cssselect("#own-keys a")[0].get("href")).data)
    [name] = awardee.tree("/").xpath("//select[@name='key']/option[@selected]/@value")
    assert awardee.run("sign", key=name, passphrase="word").startswith("Signed")
    assert awardee.run("bag").startswith("Bagged")
    assert awardee.images(f"/page/{FIRST}/1")
    assert Client(small).text("/", ".verdict").startswith("Bagged")

    aggregator = computer("aggregator")
    question = aggregator.submit("/keys/add", keys=public)
    assert text_of(question, ".fingerprint").replace(" ", "") == read_public_key(public).fingerprint
    assert aggregator.run("verify").startswith("Not verified")
    assert "Now trusted: State Library" in text_of(
        press(aggregator, question, "It is the same: trust it")
    )
    aggregator.submit("/keys/authority", holder="Aggregator")
    (published := tmp_path / "list.json").write_bytes(aggregator.post("/keys/publish").data)

    receiver = computer("receiver")
    assert receiver.run("verify", trust=published).startswith("Verified")
    question = receiver.submit("/keys/import", list=published)
    assert receiver.run("verify").startswith("Not verified")
    assert "serial number 1" in text_of(press(receiver, question, "It is the same: import it"))
    assert "held by State Library" in receiver.run("verify", no_legacy="on")
    listed = json.loads(published.read_text())
    published.write_text(json.dumps(listed | {"serial": 2}))
    refusal = text_of(receiver.submit("/keys/import", list=published), ".notice.error")
    assert refusal.startswith("list.json")


def test_a_detached_signature_with_an_issued_key(small, tmp_path):
    issued, signatures = tmp_path / "issued.key", tmp_path / "signatures"
    create_key_files(issued, key := SigningKey.generate("Issued"), "word")
    signatures.mkdir()
    before, client = sorted(small.rglob("*")), Client(small)
    assert "has a passphrase" in text_of(client.submit("/keys/take", key=issued), ".notice")
    client.submit("/keys/take", key=issued, passphrase="word")
    detached = {"detached": "on", "signatures": str(signatures)}
    assert client.run("sign", key=key.name, passphrase="word", **detached).startswith("Signed")
    assert sorted(small.rglob("*")) == before
    assert client.run("verify", **detached).startswith("Verified")
    flip_bit(small / MASTER)
    assert client.run("verify", **detached).startswith("Not verified")
    assert "PRIVATE" not in client.get(f"/keys/public/{key.name}").text


def test_a_bag_that_was_cut_short_is_put_right(small):
    (small / BAGGING / "data").mkdir(parents=True)
    (small / "batch.xml").rename(small / BAGGING / "data/batch.xml")
    client = Client()
    refusal = client.submit("/open", path=str(small))
    assert "back where they were" in text_of(press(client, refusal, "Put this batch right"))
    assert (small / "batch.xml").is_file()


def test_one_file_is_validated_without_losing_the_last_report():
    client = Client(FAULTY_SAMPLE)
    master = next(FAULTY_SAMPLE.rglob("0004.tif")).relative_to(FAULTY_SAMPLE).as_posix()
    answer = press(client, client.tree(f"/files/{master}"), "Validate this file")
    assert "tiff.resolution" in text_of(answer)
    assert client.viewer.runs.report is None


def test_the_application_is_still_made_from_a_viewer():
    app = create_app(Viewer(Settings(SAMPLE)), TOKEN, 80)
    assert "Marrow Creek" in app.test_client().get(f"/?token={TOKEN}").text


def test_only_a_viewer_with_no_console_ends_when_it_is_forgotten(monkeypatch):
    monkeypatch.setattr(server, "MINUTE", 0)
    server.wait_for_the_end(Session(Settings()), unattended=True)
    attended = Session(Settings())
    waiting = threading.Thread(target=server.wait_for_the_end, args=(attended, False))
    waiting.start()
    waiting.join(0.2)
    assert waiting.is_alive()
    attended.ended.set()


NO_CONSOLE = """
import sys, webbrowser
out = sys.stdout
webbrowser.open = lambda url: print(url, file=out, flush=True) or True
sys.stdin = sys.stdout = sys.stderr = None
from ndnp.cli.main import main
main()
"""


def test_with_no_console_a_bad_path_is_told_on_the_page_and_quit_ends_the_process(small, home):
    command = [sys.executable, "-c", NO_CONSOLE, "view", small / "absent"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = process.stdout.readline().strip()
            token = url.partition("?")[2]

            def ask(path, data=None):
                with urlopen(Request(urljoin(url, path), data), timeout=60) as response:
                    return response.read().decode()

            assert "There is no such file or folder" in ask(url)
            with pytest.raises(OSError, match="403"):
                # The answer leads on to the overview, and this client keeps no cookie.
                ask(f"/open?{token}", f"path={quote(str(small))}".encode())
            page = ask(f"/page/{FIRST}/1?format=pdf&panel=headers&{token}")
            assert "check-failed" not in page and "not read" not in page
            assert "ndnp has stopped" in ask(f"/quit?{token}", b"")
            assert process.wait(60) == 0
        finally:
            process.kill()
    assert token not in (home / "viewer.log").read_text()
