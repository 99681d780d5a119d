"""The command as scripts and people meet it, with its real worker processes."""

import contextlib
import json
import os
import subprocess
import sys

import pytest

import ndnp
from support import FAULTY_SAMPLE, PAGE, SAMPLE, run_ndnp


def test_validate_sign_verify(batch):
    for verb, last in (("validate", "Valid"), ("sign", "Signed"), ("verify", "Verified")):
        result = run_ndnp(verb, batch)
        assert (result.returncode, result.stderr) == (0, "")
        assert result.stdout.endswith(f"{last}: no errors.\n")


def test_the_report_is_the_same_whatever_the_number_of_jobs(tmp_path):
    one = run_ndnp("validate", FAULTY_SAMPLE, "--format", "json", "--jobs", 1)
    many = run_ndnp(
        "validate", FAULTY_SAMPLE, "--format", "json", "--jobs", 3, "--output", tmp_path / "r"
    )
    assert (one.returncode, many.returncode, many.stdout) == (1, 1, "")
    assert one.stdout == (tmp_path / "r").read_text(encoding="utf-8")
    assert json.loads(one.stdout)["ok"] is False


def test_strict_and_without(batch):
    for path in (f"{PAGE}.tif", f"{PAGE}.jp2"):
        (batch / path).unlink()
    (batch / "Notiz für März.txt").write_text("x")
    options = ("validate", batch, "--without", "master,service")
    result = run_ndnp(*options, env={**os.environ, "PYTHONIOENCODING": "ascii"})
    assert result.returncode == 0 and "partial" in result.stdout and "für März" in result.stdout
    assert run_ndnp(*options, "--strict").returncode == 1


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["validate", "nowhere"], "nowhere: There is no such file"),
        (["validate", SAMPLE, "--profile", "strict"], "no profile “strict”"),
        (["validate", SAMPLE, "--output", "no/folder/r.txt"], "its folder does not exist"),
        (["validate", SAMPLE, "--jobs", "0"], "--jobs"),
        (["verify", SAMPLE, "--spot-check", "101"], "from 0 to 100"),
        (["verify", SAMPLE, "--trust", "nowhere.json"], "nowhere.json"),
        (["rules", "tiff.resolutoin"], "Did you mean tiff.resolution?"),
    ],
)
def test_a_run_that_cannot_be_made(arguments, cause):
    result = run_ndnp(*arguments)
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr and "Traceback" not in result.stderr


@pytest.mark.parametrize("path", ["batch.xml", f"{PAGE}.tif"])
def test_a_report_never_replaces_a_source_file(batch, path):
    assert run_ndnp("validate", batch, "--output", batch / path).returncode == 2
    assert (batch / path).read_bytes() == (SAMPLE / path).read_bytes()


def test_version():
    assert run_ndnp("--version").stdout.split()[-1] == ndnp.__version__


def test_help_loads_no_heavy_library():
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "ndnp", "--help"], capture_output=True, text=True
    )
    assert "validate" in result.stdout
    assert not [name for name in ("lxml", "cryptography", "flask") if name in result.stderr]


def test_rules_are_listed_and_explained():
    assert "jp2.layers" in run_ndnp("rules").stdout
    explained = run_ndnp("rules", "tiff.resolution").stdout
    assert all(text in explained for text in ("300 to 400 dpi", "DVV 2.3.0", "Rescan"))
    assert run_ndnp("rules", "tiff_8_bits").stdout.startswith("tiff.bits-per-sample")


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_progress_with_time_left_shows_on_a_terminal():
    ours, theirs = os.openpty()
    command = [sys.executable, "-m", "ndnp", "validate", SAMPLE, "--format", "json"]
    environment = {**os.environ, "TERM": "xterm"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=theirs, env=environment) as run:
        os.close(theirs)
        shown = b""
        with contextlib.suppress(OSError):
            while piece := os.read(ours, 4096):
                shown += piece
        assert json.load(run.stdout)["ok"]
    os.close(ours)
    assert b"Validating" in shown and b"left" in shown


def test_the_library_prints_nothing_and_needs_no_main_guard(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        f"import ndnp\nassert len(ndnp.validate({str(FAULTY_SAMPLE)!r}).findings) == 6"
    )
    result = subprocess.run([sys.executable, script], capture_output=True)
    assert (result.returncode, result.stdout, result.stderr) == (0, b"", b"")
