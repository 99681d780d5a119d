"""--output: what is refused before the run, and what becomes of a report after it."""

import json
import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest
from typer.testing import CliRunner

import ndnp
from ndnp.batch.own_reports import is_report
from ndnp.cli.main import app
from ndnp.files import writing
from ndnp.reports.render import FORMATS, render
from signing_kit import snapshot
from small_batch import FIRST, MASTER, found


@pytest.fixture
def run(monkeypatch, executor):
    """The command, in this process."""
    for verb in ("validate", "sign", "verify", "inspect"):
        monkeypatch.setattr(ndnp, verb, partial(getattr(ndnp, verb), executor=executor), False)
    return lambda *words: CliRunner().invoke(app, list(map(str, words)))


def refusal(result):
    assert isinstance(result.exception, ndnp.NdnpError)
    return str(result.exception)


@pytest.mark.parametrize(
    ("name", "options", "start"),
    [
        ("r.html", [], b"<!doctype html>"),
        ("R.HTM", [], b"<!doctype html>"),
        ("r.json", [], b"{"),
        ("r.csv", [], b'\xef\xbb\xbf"severity"'),
        ("r.xml", [], b"<?xml"),
        ("r.log", [], b"Checked"),
        ("r.html", ["--format", "text"], b"Checked"),
    ],
)
def test_the_extension_decides_the_format(run, sealed, tmp_path, name, options, start):
    result = run("verify", sealed, "--output", tmp_path / name, *options)
    assert (tmp_path / name).read_bytes().startswith(start)
    assert (result.exit_code, result.stdout) == (0, "")
    assert result.stderr == f"Verified: no errors. The report is in {tmp_path / name}\n"


def test_so_it_does_for_inspect(run, plain, tmp_path):
    run("inspect", plain / MASTER, "--output", tmp_path / "r.json")
    assert json.loads((tmp_path / "r.json").read_bytes())["command"] == "inspect"


def refuse_to_write(monkeypatch, is_held):
    replace = writing.replace_file

    def guarded(new, path):
        if is_held(path):
            raise PermissionError(13, "Permission denied")
        replace(new, path)

    monkeypatch.setattr(writing, "replace_file", guarded)


def test_a_report_whose_file_is_held_is_saved_beside_it(run, sealed, tmp_path, monkeypatch):
    for name in ("r.json", "r (2).json"):
        (tmp_path / name).write_text("Earlier")
    refuse_to_write(monkeypatch, lambda path: path.name == "r.json")
    result = run("verify", sealed, "--output", tmp_path / "r.json")
    assert result.exit_code == 0 and json.loads((tmp_path / "r (3).json").read_bytes())["ok"]
    assert "Cannot write" in result.stderr and result.stderr.endswith("r (3).json\n")
    assert {(tmp_path / name).read_text() for name in ("r.json", "r (2).json")} == {"Earlier"}


def test_or_in_the_users_own_folder(run, sealed, tmp_path, home, monkeypatch):
    refuse_to_write(monkeypatch, lambda path: path.parent == tmp_path)
    (sealed / MASTER).unlink()
    result = run("verify", sealed, "--output", tmp_path / "r.csv")
    assert result.exit_code == 1 and str(home / "reports" / "r.csv") in result.stderr
    assert MASTER.encode() in (home / "reports" / "r.csv").read_bytes()


def test_or_at_the_last_shown(run, sealed, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    refuse_to_write(monkeypatch, lambda path: True)
    assert json.loads(run("verify", sealed, "--output", tmp_path / "r.json").stdout)["ok"]


def test_a_folder_that_takes_no_file_is_refused_first(run, plain, tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise OSError(30, "Read-only file system")

    monkeypatch.setattr(Path, "touch", refuse)
    before = snapshot(plain)
    assert "Read-only file system" in refusal(run("sign", plain, "--output", tmp_path / "r.txt"))
    assert snapshot(plain) == before


def test_a_report_never_takes_the_place_of_a_signature_or_key(run, plain, tmp_path, holders):
    key, file = holders["awardee"][1], tmp_path / "signature.zip"
    for output in (file, tmp_path / "drive" / ".." / "Signature.ZIP", key):
        result = run("sign", plain, "--key", key, "--detached", file, "--output", output)
        assert "would take the place" in refusal(result)
    named = tmp_path / f"{plain.name}.ndnp-signature"
    assert refusal(run("sign", plain, "--detached", tmp_path, "--output", named))
    assert not (file.exists() or named.exists())


def test_nor_of_what_the_run_itself_wrote(run, plain, verify):
    result = run("sign", plain, "--output", plain / "batch_1.xml")
    assert result.exit_code == 0 and "batch_1 (2).xml" in result.stderr
    assert verify(plain).ok


def test_a_report_in_the_signed_batch_draws_no_warning(run, plain, verify, bag):
    for _ in range(2):
        assert run("sign", plain, "--strict", "--output", plain / "r.html").exit_code == 0
        assert found(report := verify(plain, strict=True)) == [("file.clutter", "r.html")]
        assert report.ok
    assert bag(plain).ok and (plain / "r.html").exists() and found(verify(plain)) == []
    assert "inside a bag" in refusal(run("sign", plain, "--output", plain / "data" / "r.html"))
    assert refusal(run("sign", plain, "--output", plain / "manifest-sha256.txt"))


def test_sign_overwrites_no_other_file_of_the_batch(run, plain):
    (plain / "notes.txt").write_text("From the vendor")
    assert "is not a report" in refusal(run("sign", plain, "--output", plain / "notes.txt"))


def test_a_report_is_known_by_its_content(sealed, tmp_path, verify):
    reports = [verify(sealed), verify(sealed, signatures_only=True)]
    (sealed / MASTER).unlink()
    for report in (*reports, verify(sealed)):
        for format in FORMATS:
            (tmp_path / "saved").write_bytes(render(report, format))
            assert is_report(tmp_path / "saved"), format
    assert not is_report(sealed / FIRST)


def start(*words, **options):
    return subprocess.Popen([sys.executable, "-m", "ndnp", *map(str, words)], **options)


def test_a_closed_pipe_leaves_the_exit_status_to_the_batch(sealed):
    ours, theirs = os.pipe()
    os.close(ours)
    with start("verify", sealed, stdout=theirs, stderr=subprocess.PIPE) as process:
        assert (process.stderr.read(), process.wait()) == (b"", 0)
    assert start("--version", stdout=theirs).wait() == 2
    os.close(theirs)


def test_redirected_errors_are_in_utf8():
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    with start("verify", "März", stderr=subprocess.PIPE, env=environment) as process:
        assert "März".encode() in process.stderr.read()
