"""The DVV's own words, for the scripts that were written for it."""

import shutil

import pytest
from typer.testing import CliRunner

import ndnp
from ndnp.cli.main import app
from signing_kit import snapshot
from small_batch import FIRST, FIRST_DIR, FIRST_SIGNED, MASTER, OCR, REEL_DIR, found
from support import flip_bit, rules


@pytest.fixture
def dvv(executor):
    return lambda *words, **options: ndnp.dvv(*words, executor=executor, **options)


@pytest.mark.parametrize(("kind", "path"), [("BATCH", "batch.xml"), ("IssueMetsRecord", FIRST)])
def test_no_update_update_and_verify(plain, dvv, kind, path):
    before = snapshot(plain)
    assert dvv(kind, plain / path, "NO_UPDATE").ok and snapshot(plain) == before
    assert not dvv(kind, plain / path, "verify").ok
    report = dvv(kind, plain / path, "Update")
    assert report.ok and (plain / FIRST_SIGNED).exists()
    assert "not the Library of Congress's" in report.notes[-1]
    assert dvv(kind, plain / path, "verify").ok
    flip_bit(plain / MASTER)
    assert rules(dvv(kind, plain / path, "verify")) == ["fixity.changed"]


@pytest.mark.parametrize(("kind", "ending"), [("jpeg2000", "jp2"), ("TIFF", "tif"), ("Pdf", "pdf")])
def test_one_image(plain, dvv, kind, ending):
    path = plain / FIRST_DIR / f"0003.{ending}"
    assert dvv(kind, path).ok
    path.write_bytes(path.read_bytes()[:600])
    assert not dvv(kind, path, "no_update").ok


@pytest.mark.parametrize(
    ("kind", "path"),
    [
        ("PDF", MASTER),
        ("TIFF", OCR),
        ("BATCH", FIRST),
        ("ISSUEMETSRECORD", OCR),
        ("ISSUEMETSRECORD", f"{REEL_DIR}/00299000017.xml"),
    ],
)
def test_a_valid_file_of_another_kind_does_not_pass(plain, dvv, kind, path):
    assert found(dvv(kind, plain / path)) == [("file.wrong-format", path.rpartition("/")[2])]


def test_update_never_overwrites_the_dvvs_files(plain, tmp_path, dvv):
    shutil.copy(plain / FIRST, plain / FIRST_SIGNED)
    before, words = snapshot(plain), ("BATCH", plain / "batch.xml")
    with pytest.raises(ndnp.NdnpError, match="never overwrites") as refusal:
        dvv(*words, "update")
    assert "--replace" not in str(refusal.value)
    assert dvv(*words, "update", detached=tmp_path / "signature").ok
    assert dvv(*words, "verify", detached=tmp_path / "signature").ok and snapshot(plain) == before


@pytest.mark.parametrize(
    ("kind", "action", "cause"),
    [
        ("GIF", "update", "not a kind"),
        ("TIFF", "sign", "not an action"),
        ("TIFF", "update", "no sig"),
    ],
)
def test_words_that_it_does_not_know(plain, dvv, kind, action, cause):
    with pytest.raises(ndnp.NdnpError, match=cause):
        dvv(kind, plain / MASTER, action)


def test_the_command(sealed):
    done = CliRunner().invoke(app, ["dvv", "batch", str(sealed / "batch.xml"), "VERIFY"])
    assert done.exit_code == 0 and done.output.endswith("Verified: no errors.\n")
