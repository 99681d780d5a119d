"""Held files, dropped shares, long paths and a drive's own folders."""

import errno
import shutil
import sys
import threading
from pathlib import Path

import bagit
import pytest
from typer.testing import CliRunner

import max_path
import ndnp
from ndnp.cli.main import app
from ndnp.cli.windows import expand, mend_quotes
from ndnp.files import windows, writing
from ndnp.files.source import unreadable
from ndnp.findings import FaultError
from ndnp.xmlkit.parse import parse_xml
from signing_kit import snapshot
from small_batch import FIRST, FIRST_DIR, FIRST_SIGNED, MASTER, OCR, REEL_DIR, another, found
from support import rules
from viewing import Client


@pytest.fixture
def hold(monkeypatch):
    """Makes a file refuse to be replaced, as Windows does, some number of times."""
    replace, pauses = Path.replace, []
    monkeypatch.setattr(windows, "IS_WINDOWS", True)
    monkeypatch.setattr(windows, "extended", lambda whole: whole)
    monkeypatch.setattr(windows, "_refused_in_a_row", 0)
    monkeypatch.setattr(windows, "_PAUSES", (0, 0, 0))

    def hold(name, times=99):
        def refuse(path, target):
            if Path(target).name == name and len(pauses) < times:
                pauses.append(name)
                raise PermissionError(errno.EACCES, "Access is denied")
            return replace(path, target)

        monkeypatch.setattr(Path, "replace", refuse)

    return hold


def test_a_file_that_is_held_for_a_moment(sealed, sign, verify, hold):
    hold("batch_1.xml", times=2)
    assert sign(sealed, revalidate=True).counts["signed"] == 5 and verify(sealed).ok


@pytest.mark.parametrize("name", ["batch_1.xml", "1901010501_1.xml", "manifest-sha256.txt"])
def test_a_batch_that_verified_is_never_left_failing(sealed, bag, sign, verify, hold, name):
    bag(sealed)
    before = snapshot(sealed / "data")
    hold(name)
    with pytest.raises(ndnp.NdnpError, match=f"{name}: .*Excel.*keeps its earlier"):
        sign(sealed, revalidate=True)
    assert snapshot(sealed / "data") == before and verify(sealed).findings == []


def test_nor_by_a_run_that_is_stopped_or_that_fails(sealed, tmp_path, sign, verify):
    before, cancel = snapshot(sealed), threading.Event()
    with pytest.raises(ndnp.Cancelled):
        sign(
            sealed,
            revalidate=True,
            cancel=cancel,
            progress=lambda p: "0004" in p.path and cancel.set(),
        )
    (tmp_path / "p.toml").write_text('[rules."house.x"]\nproperty = "issue.pages"\nmin = 1')
    report = sign(sealed, profile=tmp_path / "p.toml")
    assert not report.ok and not report.counts["signed"] and snapshot(sealed) == before


@pytest.mark.parametrize(("held", "wanted"), [("", FIRST), (FIRST_DIR, ""), (REEL_DIR, FIRST_DIR)])
def test_a_lock_file_guards_the_folders_above_and_below(plain, sign, monkeypatch, held, wanted):
    monkeypatch.setattr(writing, "_lock_in_place", lambda *_: False)
    with writing.locked_folder(plain / held), pytest.raises(ndnp.NdnpError, match="Another"):
        sign(plain / wanted)
    assert sign(plain / wanted).ok


def test_a_drives_own_folders_and_litter_are_not_bagged(sealed, bag, verify, home):
    staying = ["System Volume Information/WPSettings.dat", "$RECYCLE.BIN/S-1/$R1", "._batch.xml"]
    moved = [f"{FIRST_DIR}/Thumbs.db", f"{REEL_DIR}/@eaDir/0001.tif"]
    for name in (*staying, *moved):
        (sealed / name).parent.mkdir(parents=True, exist_ok=True)
        (sealed / name).write_text("x")
    assert "litter" in bag(sealed).notes[-1] and bagit.Bag(str(sealed)).is_valid()
    assert all((sealed / name).exists() for name in staying) and verify(sealed).findings == []
    assert sorted(snapshot(next((home / "replaced").iterdir()))) == moved
    (sealed / "data/.DS_Store").write_text("x")
    [error] = [each for each in verify(sealed).findings if each.severity == "error"]
    assert error.fix.startswith("Delete") and "sign" not in error.fix


def test_a_name_that_a_manifest_would_misread_is_refused_first(sealed, bag):
    (sealed / "a%0Ab.txt").write_text("x")
    before = snapshot(sealed)
    with pytest.raises(ndnp.NdnpError, match="%0A"):
        bag(sealed)
    assert snapshot(sealed) == before and not (sealed / "data").exists()


def test_a_share_that_drops_is_not_missing(sealed, tmp_path, sign, verify):
    other = shutil.move(another(sealed, "batch_xx_other", "sn99000001"), tmp_path)
    sign(other)

    def drop(progress):
        if sealed.exists():
            sealed.rename(tmp_path / "gone")

    report = verify(sealed, other, progress=drop, without=["master"], jobs=1)
    assert rules(report) == ["batch.not-checked"] and "share" in report.findings[0].message
    assert [batch.status for batch in report.batches] == ["unchecked", "valid"]
    error = FileNotFoundError(errno.ENOENT, "The network path was not found")
    error.winerror = 53
    assert unreadable(error).fault.rule == "file.unreadable"


@pytest.fixture(params=[225, 300] if sys.platform == "win32" else [300])
def deep(request, plain, tmp_path, monkeypatch):
    """An unsigned batch whose path has so many characters."""
    spare = request.param - len(str(tmp_path / plain.name))
    deep = tmp_path.joinpath(*["x" * (spare // 2 - 1)] * 2, plain.name)
    shutil.copytree(plain, windows.reachable(deep, always=True))
    max_path.enforce(monkeypatch)
    return deep


def test_long_paths_for_what_only_reads(deep, sign, verify, inspect):
    detached = deep.with_name("signatures")
    assert sign(deep, detached=f"{detached}/").ok and verify(deep, detached=detached).ok
    report = inspect(deep / FIRST_DIR)
    assert report.findings == [] and [each.status for each in report.files] == ["valid"] * 5
    assert all(each.modified for each in report.files)
    assert len(ndnp.sheet(deep)) == 3

    windows.reachable(deep / OCR).unlink()
    output = deep.with_name(f"{'report' * 9}.html")
    done = CliRunner().invoke(app, ["validate", str(deep), "--jobs", "1", "--output", str(output)])
    assert done.exit_code == 1 and f"is in {output}" in done.stderr
    assert "?\\" not in windows.reachable(output).read_text("utf-8")


def test_long_paths_in_the_viewer(deep):
    client = Client(deep)
    assert "0003.tif" in client.text(f"/files/{FIRST_DIR}")
    assert "?\\" not in client.text("/") and client.tree(f"/files/{MASTER}") is not None
    assert client.get(f"/thumbnail/{FIRST}/1").mimetype == "image/jpeg"
    client.session.close()


def test_long_paths_for_a_correction(deep, executor):
    assert ndnp.correct(deep / FIRST_DIR, date="1901-01-06", apply=True, executor=executor).ok
    assert windows.is_there(deep / FIRST.replace("0105", "0106"))
    assert ndnp.correct(deep, undo=True, executor=executor).ok and windows.is_there(deep / FIRST)


def test_long_paths_for_what_writes(deep, sign, verify, bag):
    assert sign(deep).findings == [] and windows.is_there(deep / FIRST_SIGNED)
    assert bag(deep).ok and verify(deep).findings == []
    windows.reachable(deep / "data" / MASTER).unlink()
    assert found(verify(deep)) == [("file.missing", f"data/{MASTER}")]
    assert windows.extended(r"E:\batch") == r"\\?\E:\batch"
    assert windows.extended(r"\\host\share\batch") == r"\\?\UNC\host\share\batch"


def test_a_folder_in_quotes_that_ends_in_a_backslash(tmp_path):
    line = f'ndnp validate "{tmp_path}\\" --output "my report.txt" --strict'
    as_windows_splits = ["validate", f'{tmp_path}" --output my', "report.txt --strict"]
    expected = ["validate", f"{tmp_path}\\", "--output", "my report.txt", "--strict"]
    assert mend_quotes(as_windows_splits, line) == expected
    reason = ["keys", "revoke", "--reason", 'It said "no"']
    assert mend_quotes(reason, r'ndnp keys revoke --reason "It said \"no\""') == reason


def test_square_brackets_are_part_of_a_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("batch1", "batch[1]", "batch[1]b"):
        Path(name).mkdir()
    assert expand("batch[1]") == ["batch[1]"] and expand("batch[2]") == ["batch[2]"]
    assert expand("batch[1]*") == ["batch[1]", "batch[1]b"] and expand("why?") == ["why?"]


@pytest.mark.parametrize(
    "form", ["<a>%s</a>", "<a b='%s'/>", "<a><![CDATA[<%s]]></a>", "<a><!--%s--></a>"]
)
def test_a_value_of_11_megabytes_fails_whatever_the_parser(form):
    with pytest.raises(FaultError, match="the limit is 9 MB"):
        parse_xml((form % ("x" * 11_000_000)).encode())
