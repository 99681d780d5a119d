"""What test_windows_ways.py imitates, met for real. CI runs these under Wine."""

import json
import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

import ndnp
from ndnp.files import windows
from ndnp.files.writing import locked_folder
from signing_kit import snapshot
from small_batch import FIRST, MASTER, verdicts
from support import run_ndnp, unavailable

pytestmark = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows")

GENERIC_READ, OPEN_EXISTING, FOLDERS_TOO = 0x80000000, 3, 0x02000000
#: What others may do meanwhile: Excel lets them read, and a virus scanner may allow nothing.
READING, NOTHING = 1, 0


@pytest.fixture(autouse=True)
def _little_patience(monkeypatch):
    monkeypatch.setattr(windows, "_PAUSES", (0.01, 0.01))
    monkeypatch.setattr(windows, "_refused_in_a_row", 0)


@contextmanager
def held(path, allowing):
    import _winapi

    handle = _winapi.CreateFile(str(path), GENERIC_READ, allowing, 0, OPEN_EXISTING, FOLDERS_TOO, 0)
    try:
        yield
    finally:
        _winapi.CloseHandle(handle)


@pytest.fixture
def drive():
    """The top of an empty drive, which is left empty again."""
    top = Path(os.environ.get("NDNP_TEST_DRIVE") or unavailable("NDNP_TEST_DRIVE names no drive"))
    assert top == Path(top.anchor) and not os.listdir(top)  # noqa: PTH208 (it takes an empty drive)
    yield top
    for entry in top.iterdir():
        shutil.rmtree(entry) if entry.is_dir() else entry.unlink()


def typed(line, folder):
    """Run a command line just as it was typed."""
    command = f'"{sys.executable}" -m ndnp {line}'
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", timeout=300)


@pytest.mark.parametrize("allowing", [READING, NOTHING])
@pytest.mark.parametrize("name", ["data/batch_1.xml", "manifest-sha256.txt"])
def test_a_batch_that_verified_is_never_left_failing(sealed, bag, sign, verify, name, allowing):
    bag(sealed)
    before = snapshot(sealed / "data")
    with held(sealed / name, allowing):
        try:
            said = " ".join(each.message for each in sign(sealed, revalidate=True).findings)
        except ndnp.NdnpError as error:
            said = str(error)
    assert windows.HELD in said
    assert snapshot(sealed / "data") == before and verify(sealed).findings == []


def test_a_file_that_a_scanner_holds_is_waited_for_and_then_named(sealed, verify, monkeypatch):
    with held(sealed / MASTER, NOTHING):
        [finding] = verify(sealed).findings
    assert (finding.rule, finding.path) == ("file.unreadable", MASTER)
    assert windows.HELD in finding.message

    scanner = held(sealed / MASTER, NOTHING)
    scanner.__enter__()
    monkeypatch.setattr(windows.time, "sleep", lambda _: scanner.__exit__(None, None, None))
    assert verify(sealed).findings == []


def test_a_held_file_costs_the_bagging_nothing(sealed, bag, verify):
    before = snapshot(sealed)
    with held(sealed / "batch.xml", READING), pytest.raises(ndnp.NdnpError, match="Excel"):
        bag(sealed)
    assert verify(sealed).ok
    assert bag(sealed).ok and snapshot(sealed / "data") == before


def test_a_report_that_is_open_in_excel_is_not_lost(plain, tmp_path):
    (report := tmp_path / "report.csv").write_text("Yesterday's")
    (plain / MASTER).unlink()
    with held(report, READING):
        done = run_ndnp("validate", plain, "--format", "csv", "--output", report, "--jobs", 1)
    [beside] = set(tmp_path.glob("*.csv")) - {report}
    assert "file.missing" in beside.read_text("utf-8") and beside.name in done.stderr
    assert report.read_text() == "Yesterday's"


def test_errors_are_in_utf_8_when_redirected(tmp_path):
    done = run_ndnp("validate", tmp_path / "Łódź é")
    assert done.returncode == 2 and "Łódź é" in done.stderr


def test_a_whole_drive_is_bagged_without_its_own_folders(sealed, drive, bag, verify):
    shutil.copytree(sealed, drive, dirs_exist_ok=True)
    own = [drive / "System Volume Information", drive / "$RECYCLE.BIN"]
    for folder in own:
        folder.mkdir()
        (folder / "theirs.dat").write_text("x")
    with held(own[0], NOTHING), held(own[1], NOTHING):
        assert bag(drive).ok
        done = typed(f'verify "{drive}" --jobs 1', sealed)
    assert done.returncode == 0 and "warning" not in done.stdout, done.stdout + done.stderr
    assert snapshot(drive / "data") == snapshot(sealed) and all(map(Path.exists, own))


def test_one_unreadable_folder_costs_a_drive_only_itself(sealed, verify):
    (shut := sealed.with_name("Personnel")).mkdir()
    with held(shut, NOTHING):
        report = verify(sealed.parent)
    assert verdicts(report)[sealed.name] == "valid"
    assert [each.path for each in report.findings] == ["Personnel"]


def test_paths_as_they_are_typed(plain, tmp_path):
    for name in ("batch1", "batch[1]"):
        shutil.copytree(plain, tmp_path / "my work" / name / plain.name)
    (tmp_path / "my work/batch1" / plain.name / MASTER).unlink()
    done = typed('validate "my work\\batch[1]\\" --format json --output "a report.json"', tmp_path)
    assert done.returncode == 0, done.stderr
    assert json.loads((tmp_path / "a report.json").read_bytes())["ok"]
    assert typed("validate batch[1] --jobs 1", tmp_path / "my work").returncode == 0


def test_another_process_is_kept_out_of_a_locked_batch(plain, holders):
    with locked_folder(plain):
        done = run_ndnp("sign", plain / FIRST, "--key", holders["awardee"][1])
    assert done.returncode == 2 and "Another ndnp run" in done.stderr
