"""Runs started from the page, and a reviewer's notes."""

import csv
import io
import threading

import pytest

import ndnp
from ndnp.errors import Cancelled
from ndnp.findings import Finding, Report, Severity
from ndnp.reports.render import render
from ndnp.trust.keyfiles import create_key_files
from ndnp.trust.keys import SigningKey
from ndnp.work.progress import Progress
from support import FAULTY_SAMPLE, ISSUE, PAGE, SAMPLE, flip_bit, replace_in
from viewing import FIRST_PAGE, Client

pytestmark = pytest.mark.usefixtures("verbs_in_this_process")


def test_validate_gives_the_report_of_the_library_and_each_finding_leads_somewhere():
    client = Client(FAULTY_SAMPLE)
    assert client.run("validate").startswith("Not valid")
    assert client.get("/report/json").data == render(ndnp.validate(FAULTY_SAMPLE), "json")

    def follow(rule, selector):
        [link] = client.tree(f"/?rule={rule}").cssselect(".group a")
        return client.text(link.get("href"), selector)

    assert follow("tiff.resolution", "figcaption b") == "0004.tif"
    assert "200 dpi" in follow("tiff.resolution", ".panel")
    assert "Scanned" in follow("issue.presence", "[aria-current=location]")
    assert follow("file.stray", "h1") == "notes.txt"
    assert client.text("/?severity=warning", ".group h3 code") == "file.stray"
    assert client.text("/?q=0004.TIF", ".group h3 code") == "tiff.resolution"


def test_a_partial_batch_validates_without_its_masters(batch):
    for master in batch.rglob("*.tif"):
        master.unlink()
    assert Client(batch).run("validate", without=["master"]).startswith("Valid (partial check)")


def test_sign_then_verify(batch):
    client = Client(batch)
    assert client.run("sign").startswith("Signed")
    assert "7 METS with a good signature Batch file with a good" in client.text("/", ".signatures")
    flip_bit(batch / f"{PAGE}.tif")
    assert client.run("verify").startswith("Not verified: 1 error")
    assert client.text("/", ".group .path") == f"{PAGE}.tif"
    replace_in(batch / ISSUE.replace(".xml", "_1.xml"), "1901-01-05", "1901-01-06")
    assert client.text("/", ".signatures .error") == "1 METS altered after signing"


def test_a_key_with_a_passphrase(batch, tmp_path):
    create_key_files(tmp_path / "locked.key", SigningKey.generate(), "open sesame")
    client = Client(batch / ISSUE, key=tmp_path / "locked.key")
    assert "Sign could not run. The key has a passphrase." in client.run("sign")
    assert "Sign could not run" in client.run("sign", passphrase="wrong")
    assert client.run("sign", passphrase="open sesame").startswith("Signed")


def test_a_run_shows_its_progress_runs_alone_and_can_be_cancelled(monkeypatch):
    under_way = threading.Event()

    def endless(path, progress, cancel, **options):
        progress(Progress(25, 100, "some/file.tif"))
        under_way.set()
        assert cancel.wait(60)
        raise Cancelled

    monkeypatch.setattr(ndnp, "validate", endless)
    client = Client(SAMPLE)
    client.post("/run/validate")
    assert under_way.wait(60)
    assert "25%" in client.text("/issues", "#run")
    assert client.post("/run/verify").status_code == 409
    client.post("/run/cancel")
    assert client.viewer.runs.latest.cancel.is_set()
    client.viewer.runs.close()
    assert "Validate was cancelled" in client.text("/", ".notice")
    assert client.get("/report/json").status_code == 404


def test_many_findings_come_a_portion_at_a_time(monkeypatch):
    findings = [Finding("file.missing", Severity.ERROR, f"{n:04}.tif", "Gone.") for n in range(450)]
    monkeypatch.setattr(ndnp, "validate", lambda *_, **__: Report("validate", ["."], [], findings))
    client = Client(SAMPLE)
    client.run("validate")
    assert len(client.tree("/").cssselect(".group .path")) == 5
    last = client.text("/?rule=file.missing&part=3", ".group .path").split()
    assert last == [finding.path for finding in findings[400:]]


def test_a_note_outlives_the_viewer_and_leaves_the_batch_alone(batch, home):
    before = sorted(batch.rglob("*"))
    Client(batch).post(f"/note/{ISSUE}/2", text="Torn at the fold\r\nRefilm?")
    client = Client(batch)
    assert "January 5, 1901, page 2" in client.text("/notes")
    assert client.text(f"/page/{ISSUE}/2?panel=note", "textarea") == "Torn at the fold Refilm?"
    assert client.text("/issues", ".flag") == "Flagged"
    assert sorted(batch.rglob("*")) == before
    assert len(list(home.glob("notes/*.json"))) == 1
    assert "No page is flagged" in Client(SAMPLE).text("/notes")
    client.post(f"/note/{ISSUE}/2", text="Torn", remove="")
    assert "No page is flagged" in client.text("/notes")


def test_notes_export_as_csv_that_holds_no_formula():
    client = Client(SAMPLE)
    client.post(f"/note/{ISSUE}/3", text='Says "née",\non two lines')
    client.post(f"/note/{ISSUE}/1", text="=1+1")
    rows = list(csv.DictReader(io.StringIO(client.get("/notes.csv").data.decode("utf-8-sig"))))
    assert [row["note"] for row in rows] == ["'=1+1", 'Says "née",\non two lines']
    assert (rows[0]["date"], rows[0]["file"]) == ("1901-01-05", f"{PAGE}.tif")


@pytest.mark.parametrize("damage", ["[{", "[1]", '{"a": 1}'])
def test_damaged_notes_are_not_overwritten_and_hide_no_page(damage):
    client = Client(SAMPLE)
    client.post(f"/note/{ISSUE}/1", text="First")
    client.viewer.notes.file.write_text(damage)
    assert "The notes are damaged" in client.post(f"/note/{ISSUE}/2", text="Second").text
    assert client.viewer.notes.file.read_text() == damage
    assert "The notes are damaged" in client.text(f"{FIRST_PAGE}?panel=note")
