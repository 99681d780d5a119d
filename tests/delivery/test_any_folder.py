"""Any folder stands for all that is below it, and nothing that is skipped ends in a pass."""

import json
import os
import shutil

import bagit
import jsonschema
import pytest

import ndnp
from ndnp.batch import tree
from ndnp.reports.render import render
from small_batch import (
    FIRST,
    FIRST_DIR,
    MASTER,
    OCR,
    REEL_DIR,
    SECOND_DIR,
    THIRD,
    another,
    drop_entry,
    errors,
    found,
    verdicts,
)
from support import REPO, replace_in, rules


@pytest.mark.parametrize("folder", [REEL_DIR, "sn99123456"], ids=["reel", "title"])
def test_a_folder_inside_a_batch(plain, validate, sign, verify, folder):
    given, inner = plain / folder, f"{folder}/"
    for run in (validate, sign, verify):
        report = run(given)
        assert (len(report.objects), report.counts["pages"], report.findings) == (4, 2, [])
    (plain / MASTER).write_bytes(b"")
    assert found(validate(given)) == [("file.empty", MASTER.removeprefix(inner))]
    assert found(verify(given)) == [("fixity.changed", MASTER.removeprefix(inner))]


@pytest.mark.parametrize("spoil", [os.unlink, lambda path: path.write_bytes(b"\0" * 99)])
def test_an_issue_whose_mets_is_lost_or_ruined_fails_its_reel(plain, validate, verify, spoil):
    spoil(plain / FIRST)
    assert [path for _, path in errors(validate(plain / REEL_DIR))] == ["1901010501/1901010501.xml"]
    assert any(path.startswith("1901010501/") for _, path in errors(verify(plain / REEL_DIR)))


def test_an_exemption_may_be_written_from_the_batch_or_from_the_drive(plain, tmp_path, validate):
    replace_in(plain / OCR, "inch1200", "pixel")
    for given, path in [(plain / REEL_DIR, OCR), (plain.parent, f"{plain.name}/{OCR}")]:
        (tmp_path / "e").write_text(f'[[exemption]]\nrules="alto.unit"\npaths="{path}"\nreason="x"')
        assert validate(given, exemptions=tmp_path / "e").ok and not validate(given).ok


def test_a_folder_of_page_files(plain, tmp_path, validate, sign, verify):
    folder = shutil.copytree(plain / FIRST_DIR, tmp_path / "scans")
    (folder / "1901010501.xml").unlink()
    (folder / "0003.pdf").write_bytes(b"")
    assert errors(validate(folder)) == [("file.empty", "0003.pdf")]
    assert rules(verify(folder)) == ["file.no-mets"]
    with pytest.raises(ndnp.NdnpError, match="Only a batch or a METS"):
        sign(folder)


@pytest.mark.parametrize(
    ("spoil", "rule"),
    [
        (os.unlink, "file.missing"),
        (lambda path: path.write_bytes(b""), "file.empty"),
        (lambda path: path.write_bytes(path.read_bytes()[:200]), "xml.truncated"),
    ],
)
def test_with_a_broken_batch_file_the_issues_are_still_checked(plain, validate, sign, spoil, rule):
    folder = plain.rename(plain.with_name("delivery"))
    spoil(folder / "batch.xml")
    (folder / MASTER).unlink()
    for run in (validate, sign):
        report = run(folder)
        assert found(report) == [(rule, "batch.xml"), ("file.missing", MASTER)]
        assert [each.status for each in report.objects].count("valid") == 3
    assert not (folder / "batch_1.xml").exists()


def test_a_batch_with_both_batch_files_gone_does_not_verify(sealed, verify):
    folder = sealed.rename(sealed.with_name("delivery"))
    for path in (folder / "batch.xml", folder / "batch_1.xml"):
        path.unlink()
    shutil.rmtree(folder / SECOND_DIR)
    assert found(verify(folder)) == [("file.missing", "batch.xml")]


def test_nor_does_one_that_is_laid_out_in_its_own_way(plain, sign, verify):
    folder = plain.rename(plain.with_name("delivery"))
    (folder / "sn99123456").rename(folder / "courier")
    replace_in(folder / "batch.xml", "sn99123456/", "courier/", count=-1)
    assert sign(folder).ok
    for path in (folder / "batch.xml", folder / "batch_1.xml"):
        path.unlink()
    assert found(verify(folder)) == [("seal.missing", "batch_1.xml")]
    assert verify(folder / "courier").ok


def test_an_issue_that_the_batch_file_leaves_out(plain, validate):
    drop_entry(plain / "batch.xml", "1901010501")
    report = validate(plain)
    assert found(report) == [("batch.unlisted-object", FIRST)]
    assert "Not all checked (partial check)" in render(report, "text").decode()


def test_a_drive_has_a_verdict_for_each_batch(plain, validate, sign, verify, bag):
    drive = plain.parent
    bad = another(plain, "2024/batch_xx_bad", "sn99000001")
    bagged = another(plain, "batch_xx_bagged", "sn99000002")
    assert sign(bagged).ok and bag(bagged).ok
    next(bad.rglob("1901011901.xml")).write_text("<mets")
    (drive / "batch_xx_empty").mkdir()
    (drive / "$RECYCLE.BIN").mkdir()
    shutil.copytree(bad, drive / "$RECYCLE.BIN" / "$R1")
    (drive / "packing list.pdf").write_text("Four batches")
    expected = {
        plain.name: "valid",
        "batch_xx_bagged": "valid",
        "batch_xx_bad": "invalid",
        "batch_xx_empty": "invalid",
    }
    for run in (validate, sign, verify):
        report = run(drive)
        assert verdicts(report) == expected and not report.ok
        assert any("packing list.pdf" in note for note in report.notes)
    assert "batch_xx_bagged/data/batch_1.xml" in [each.path for each in report.objects]
    text = render(report, "text").decode()
    assert all(f"{name}: " in text for name in expected)
    schema = json.loads((REPO / "schemas/report.schema.json").read_text("utf-8"))
    jsonschema.validate(json.loads(render(report, "json")), schema)


def test_one_bad_folder_never_costs_the_others(sealed, validate, sign, verify, monkeypatch):
    drive, scandir = sealed.parent, os.scandir
    for name in ("locked", "half/.ndnp-bagging"):
        (drive / name).mkdir(parents=True)
    (drive / "batch_xx_packed.zip").write_bytes(b"PK\3\4")

    def refuse(path):
        if str(path).endswith("locked"):
            raise PermissionError(13, "Permission denied")
        return scandir(path)

    monkeypatch.setattr(tree.os, "scandir", refuse)
    for run in (validate, sign, verify):
        report = run(drive)
        assert verdicts(report)[sealed.name] == "valid"
        assert errors(report) == [
            ("batch.packed", "batch_xx_packed.zip"),
            ("batch.not-checked", "half"),
            ("file.unreadable", "locked"),
        ]
    report = verify(drive / "nowhere", sealed, drive / "batch_xx_packed.zip")
    assert [batch.status for batch in report.batches] == ["valid", "unchecked", "unchecked"]
    assert rules(validate(drive / "batch_xx_packed.zip")) == ["batch.packed"]


def test_a_batch_that_cannot_be_signed_does_not_stop_the_others(plain, sign):
    theirs = another(plain, "batch_xx_dvv", "sn99000001")
    shutil.copy(theirs / "batch.xml", theirs / "batch_1.xml")
    report = sign(plain.parent)
    assert verdicts(report) == {plain.name: "valid", "batch_xx_dvv": "unchecked"}
    assert "--detached" in report.findings[0].message


def test_a_batch_inside_a_batch_is_checked_too(plain, validate, sign, verify):
    inner = another(plain, f"{plain.name}/more", "sn99000001")
    assert sign(plain).ok and verdicts(verify(plain)) == {plain.name: "valid", "more": "valid"}
    next(inner.rglob("1901011901.xml")).write_text("<mets")
    assert verdicts(validate(plain)) == {plain.name: "valid", "more": "invalid"}


def test_two_batches_in_one_bag(plain, sign, verify):
    another(plain, "batch_xx_other", "sn99000001")
    bagit.make_bag(str(drive := plain.parent), checksums=["md5"])
    assert sign(drive).findings == verify(drive).findings == []
    assert bagit.Bag(str(drive)).validate()


@pytest.mark.skipif(os.name == "nt", reason="Links need a privilege on Windows")
def test_a_store_that_is_put_together_from_links(plain, tmp_path, validate):
    (store := tmp_path / "store").mkdir()
    (store / "first").symlink_to(plain)
    (store / "loop").symlink_to(store)
    (plain / THIRD).unlink()
    assert found(validate(store)) == [("file.missing", f"first/{THIRD}")]


def test_a_batch_and_its_renamed_copy(sealed, validate, verify):
    shutil.copytree(sealed, sealed.with_name("copy"))
    assert rules(verify(sealed.parent)) == ["batch.in-two-batches"] * 3
    assert rules(validate(sealed.parent)).count("batch.in-two-batches") == 3
    assert verify(sealed, sealed / FIRST).ok
