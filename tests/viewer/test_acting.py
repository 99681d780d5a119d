"""Runs started from the page."""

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
from viewing import Client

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
