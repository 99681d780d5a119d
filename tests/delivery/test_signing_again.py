"""Signing again hides nothing, and reuses only what still holds."""

import hashlib
import shutil

import bagit
import pytest
from lxml import etree

import ndnp
from ndnp.reports.render import render
from ndnp.xmlkit.names import NS
from signing_kit import snapshot
from small_batch import (
    FIRST,
    FIRST_DIR,
    FIRST_SIGNED,
    MASTER,
    OCR,
    REEL_DIR,
    SECOND_DIR,
    SECOND_SIGNED,
    THIRD,
    THIRD_DIR,
    THIRD_SIGNED,
    drop_entry,
    errors,
    found,
    mend,
)
from support import flip_bit, replace_in, rules

MANIFEST = "manifest-sha256.txt"


def sha256(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def changes(report):
    return [(change.path, change.old, change.accepted) for change in report.changes]


def is_valid_bag(folder):
    return bagit.Bag(str(folder)).is_valid()


@pytest.mark.parametrize("path", [MASTER, FIRST, "batch.xml"])
@pytest.mark.parametrize("options", [{}, {"strict": True, "revalidate": True, "by": "aggregator"}])
def test_a_mended_file_is_named_and_its_old_digest_kept(sealed, sign, verify, path, options):
    old = sha256(sealed / path)
    flip_bit(sealed / path) if path == MASTER else mend(sealed / path)
    report = sign(sealed, **options)
    [warning] = report.findings
    assert (report.ok, warning.rule, warning.severity) == (True, "sign.changed", "warning")
    assert (warning.path, warning.expected, warning.found) == (path, old, sha256(sealed / path))
    assert sign(sealed, revalidate=True).findings == []
    received = verify(sealed, strict=True)
    assert received.ok and changes(received) == [(path, old, False)]
    for format in ("text", "json", "html"):
        assert old in render(received, format).decode()


def test_every_change_stays_on_record(sealed, sign, verify):
    olds = []
    for _ in range(2):
        olds.append(sha256(sealed / OCR))
        mend(sealed / OCR)
        sign(sealed)
    assert changes(verify(sealed)) == [(OCR, old, False) for old in olds]


def test_an_issue_that_is_taken_out(sealed, sign, verify):
    old = sha256(sealed / THIRD_SIGNED)
    drop_entry(sealed / "batch.xml", "1901011901")
    shutil.rmtree(sealed / THIRD_DIR)
    assert found(sign(sealed)) == [("sign.changed", "batch.xml"), ("sign.changed", THIRD_SIGNED)]
    assert (THIRD_SIGNED, old, False) in changes(verify(sealed))


def test_deleting_a_signed_copy_does_not_hide_a_change(sealed, sign):
    flip_bit(sealed / MASTER)
    (sealed / FIRST_SIGNED).unlink()
    assert found(sign(sealed)) == [("sign.changed", FIRST_SIGNED)]


def test_an_issue_signed_alone_is_no_change_but_one_rolled_back_is(sealed, sign):
    older = snapshot(sealed / FIRST_DIR)
    assert sign(sealed / FIRST, revalidate=True).ok and sign(sealed).findings == []
    for name, data in older.items():
        (sealed / FIRST_DIR / name).write_bytes(data)
    assert found(sign(sealed)) == [("sign.changed", FIRST_SIGNED)]


@pytest.mark.parametrize("why", ["revoked", "revoked in our bag", "another's bag"])
def test_rot_under_doubtful_evidence_takes_a_decision(sealed, sign, verify, bag, revoke, why):
    old, inner = sha256(sealed / MASTER), "data/" if "bag" in why else ""
    if why == "another's bag":
        bagit.make_bag(str(sealed), checksums=["sha256", "md5"])
    elif inner:
        bag(sealed)
    if "revoked" in why:
        revoke()
    master, evidence = inner + MASTER, (sealed / inner / FIRST_SIGNED).read_bytes()
    flip_bit(sealed / master)
    for _ in range(2):
        assert found(sign(sealed, by="aggregator")) == [("sign.unaccepted-change", master)]
        assert (sealed / inner / FIRST_SIGNED).read_bytes() == evidence
        assert not inner or f"{old}  {master}" in (sealed / MANIFEST).read_text()
        assert not verify(sealed).ok
    accepted = sign(sealed, by="aggregator", accept_changes=True)
    assert accepted.ok and found(accepted) == [("sign.changed", master)]
    report = verify(sealed)
    assert report.ok and set(found(report)) == {("promise.changed", master)}
    assert (master, old, True) in changes(report)
    assert not inner or is_valid_bag(sealed)
    assert sign(sealed, by="aggregator").findings == []


def test_after_a_revocation_what_is_unchanged_needs_no_decision(sealed, sign, verify, revoke):
    bagit.make_bag(str(sealed), checksums=["md5"])
    revoke()
    assert sign(sealed, by="aggregator").findings == verify(sealed).findings == []
    assert is_valid_bag(sealed)


def test_a_mend_in_our_own_bag(sealed, bag, validate, sign, verify):
    bag(sealed)
    mend(sealed / "data" / OCR)
    report = validate(sealed)
    assert report.ok and found(report) == [("bag.mismatch", f"data/{OCR}")]
    assert sign(sealed).ok and is_valid_bag(sealed)
    assert validate(sealed).findings == verify(sealed).findings == []


@pytest.mark.parametrize("name", ["data/notes.txt", "bag-info.txt"])
def test_a_file_that_sign_cannot_validate_keeps_its_digest(sealed, bag, validate, sign, name):
    (sealed / "notes.txt").write_text("Scanned in May.\n")
    bag(sealed)
    mend(sealed / name)
    assert ("bag.mismatch", name) in found(validate(sealed))
    for _ in range(2):
        report = sign(sealed, revalidate=True)
        assert report.ok and ("sign.changed", name) in found(report) and not is_valid_bag(sealed)
    assert sign(sealed, accept_changes=True).ok and is_valid_bag(sealed)


def test_a_failed_run_drops_nothing_from_a_manifest(sealed, bag, sign):
    (sealed / "notes.txt").write_text("Scanned in May.")
    bag(sealed)
    listed = {line[66:] for line in (sealed / MANIFEST).read_text().splitlines()}
    for path in (MASTER, "notes.txt"):
        (sealed / "data" / path).unlink()
    mend(sealed / "data" / THIRD)
    assert errors(sign(sealed)) == [("file.missing", f"data/{MASTER}")]
    assert {line[66:] for line in (sealed / MANIFEST).read_text().splitlines()} == listed
    with pytest.raises(bagit.BagValidationError):
        bagit.Bag(str(sealed)).validate(fast=True)


def test_a_file_that_is_gone_leaves_a_manifest_in_the_open(sealed, bag, sign, verify):
    (sealed / "notes.txt").write_text("Scanned in May.")
    bag(sealed)
    (sealed / "data/notes.txt").unlink()
    assert found(sign(sealed)) == [("sign.changed", "data/notes.txt")]
    assert is_valid_bag(sealed)
    assert [change.new for change in verify(sealed).changes] == [None]


def test_litter_is_not_signed_into_a_bag(sealed, bag, sign):
    bag(sealed)
    (sealed / "data/Thumbs.db").write_text("x")
    assert ("bag.mismatch", "data/Thumbs.db") in found(sign(sealed))
    assert "Thumbs.db" not in (sealed / MANIFEST).read_text()


def test_a_second_run_repeats_a_house_rule_whatever_its_id(plain, tmp_path, validate, sign):
    profile = tmp_path / "house.toml"
    profile.write_text('[rules."file.big"]\nseverity="warning"\nproperty="tiff.file_size"\nmax=9')
    first = sign(plain, profile=profile)
    assert first.findings == sign(plain, profile=profile).findings != []
    assert not sign(plain, profile=profile, strict=True).ok


def test_an_exemption_that_no_longer_reaches_a_file(plain, tmp_path, validate, sign):
    replace_in(plain / OCR, "inch1200", "pixel")
    waived = tmp_path / "waived.toml"
    waived.write_text('[[exemption]]\nrules="alto.unit"\npaths=["0003.*", "*.pdf"]\nreason="Old"')
    assert sign(plain / FIRST, exemptions=waived).ok
    assert (
        errors(sign(plain, exemptions=waived)) == errors(validate(plain, exemptions=waived)) != []
    )


@pytest.mark.parametrize(
    ("path", "old", "new"),
    [
        (FIRST, "<mets ", '<mets xmlns:v="www.example.org/ns" '),
        (FIRST, "<mets ", '<mets xmlns:v="http://example.org/?a=1&amp;b=2" '),
        ("batch.xml", " name=", ' xmlns:v="vendor" name='),
        (FIRST, "pageFileGrp1", "validation"),
    ],
)
def test_what_cannot_be_signed_is_not_valid(plain, validate, sign, path, old, new):
    replace_in(plain / path, old, new)
    assert found(validate(plain)) == found(sign(plain)) == [("sign.in-the-way", path)]


def test_a_copy_that_cannot_be_read_is_not_called_anothers(sealed, sign):
    (sealed / FIRST_SIGNED).unlink()
    (sealed / FIRST_SIGNED).mkdir()
    with pytest.raises(ndnp.NdnpError, match="a folder, not a file"):
        sign(sealed)


def test_the_premis_objects_are_valid_under_the_official_schema(shared, sealed):
    schema = etree.XMLSchema(file=shared / "schemas/premis/1.0/Object-v1-0.xsd")
    objects = etree.parse(sealed / FIRST_SIGNED).xpath("//premis:object", namespaces=NS)
    assert len(objects) == 4
    for each in objects:
        schema.assertValid(etree.fromstring(etree.tostring(each)))


def test_a_moved_page_is_on_record_as_gone(sealed, sign):
    (sealed / SECOND_DIR / "0004.pdf").rename(sealed / SECOND_DIR / "0009.pdf")
    replace_in(sealed / SECOND_DIR / "1901011201.xml", "0004.pdf", "0009.pdf")
    assert ("sign.changed", f"{SECOND_DIR}/0004.pdf") in found(sign(sealed))
    assert "sign.changed" not in rules(sign(sealed))


def cut(path, length):
    path.write_bytes(path.read_bytes()[:length])


@pytest.mark.parametrize("length", [-200, 2000, 0])
def test_a_signed_copy_that_is_cut_short_hides_nothing(sealed, home, sign, verify, length):
    flip_bit(sealed / MASTER)
    cut(sealed / FIRST_SIGNED, length)
    remains = (sealed / FIRST_SIGNED).read_bytes()
    report = sign(sealed)
    named = [MASTER, FIRST_SIGNED] if length < 0 else [FIRST_SIGNED]
    assert report.ok and found(report) == [("sign.changed", path) for path in named]
    assert [kept.read_bytes() for kept in home.glob("replaced/**/*_1.xml")] == [remains]
    report = verify(sealed, strict=True)
    assert report.ok and {change.path for change in report.changes} == set(named)
    assert any("gone or damaged" in note for note in report.notes)


@pytest.mark.parametrize("part", ["", REEL_DIR])
def test_nor_under_a_revoked_key(sealed, sign, revoke, part):
    flip_bit(sealed / MASTER)
    for path in (FIRST_SIGNED, "batch_1.xml"):
        cut(sealed / path, -200)
    revoke()
    report = sign(sealed / part, by="aggregator")
    assert ("sign.unaccepted-change", MASTER.removeprefix(part).lstrip("/")) in errors(report)
    assert sign(sealed / part, by="aggregator", accept_changes=True).ok


def test_a_seal_that_is_cut_short_still_shows_a_dropped_issue(sealed, sign):
    cut(sealed / "batch_1.xml", -200)
    shutil.rmtree(sealed / SECOND_DIR)
    drop_entry(sealed / "batch.xml", "1901011201")
    assert ("sign.changed", SECOND_SIGNED) in found(sign(sealed))


def test_a_mets_that_is_renamed_hides_nothing(sealed, sign, verify):
    flip_bit(sealed / MASTER)
    (sealed / FIRST).rename(sealed / FIRST_DIR / "issue.xml")
    replace_in(sealed / "batch.xml", "1901010501.xml", "issue.xml")
    report = sign(sealed)
    assert report.ok and {("sign.changed", MASTER), ("file.stray", FIRST_SIGNED)} <= {
        *found(report)
    }
    (sealed / FIRST_SIGNED).unlink()
    assert sign(sealed).ok and MASTER in {change.path for change in verify(sealed).changes}
