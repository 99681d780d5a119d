"""What signing writes, what it leaves alone, and what a second run does."""

import hashlib
import os
import shutil

import pytest
from lxml import etree

import ndnp
from ndnp.files.source import Source
from ndnp.validation import pages
from ndnp.xmlkit.names import NS
from samples.model import Frame
from samples.tiff import frame_tags, write_tiff
from signing_kit import keys, new_key, snapshot
from support import (
    ISSUE,
    ISSUE_DIR,
    PAGE,
    PRINT_ISSUE,
    REEL_DIR,
    TITLE,
    flip_bit,
    replace_in,
    rules,
)

SIGNED_ISSUE = f"{ISSUE_DIR}/1901010501_1.xml"
OBJECTS = 8


@pytest.fixture
def validated(monkeypatch):
    """The first file of each page that is validated in full."""
    seen, examine = [], pages._examine

    def spy(settings, file, source):
        if file.kind == "tiff":
            seen.append(file.path)
        return examine(settings, file, source)

    monkeypatch.setattr(pages, "_examine", spy)
    return seen


def changed(before, after):
    return sorted(path for path in after if before.get(path) != after[path])


def test_each_object_gets_a_signed_copy_and_no_source_changes(batch, sign, home):
    before = snapshot(batch)
    report = sign(batch)
    assert changed(before, snapshot(batch)) == sorted(item.path for item in report.objects)
    assert [item.signature.status for item in report.objects] == ["good"] * OBJECTS
    assert "local key" in report.notes[0] and "made" in report.notes[0]
    if os.name == "posix":
        assert next(home.rglob("*.key")).stat().st_mode & 0o777 == 0o600


def test_the_seal_holds_the_digest_of_each_signed_copy(batch, sign):
    sign(batch)
    entries = etree.parse(batch / "batch_1.xml").xpath("ndnp:*", namespaces=NS)
    assert len(entries) == OBJECTS - 1
    for entry in entries:
        assert entry.text.endswith("_1.xml")
        assert entry.get("sha256") == hashlib.sha256((batch / entry.text).read_bytes()).hexdigest()


def test_sha1_can_be_recorded_beside_sha256(batch, sign, verify):
    sign(batch)
    assert sign(batch, sha1=True).ok and verify(batch).findings == []
    data, signed = (batch / f"{PAGE}.pdf").read_bytes(), (batch / SIGNED_ISSUE).read_text("utf-8")
    assert all(hashlib.new(name, data).hexdigest() in signed for name in ("sha1", "sha256"))


def test_a_signed_title_holds_its_records(batch, sign, verify):
    sign(batch / TITLE)
    title = etree.parse(batch / "sn99123456/title_1.xml")
    assert title.xpath("count(//mets:mdRef)", namespaces=NS) == 0
    assert title.xpath("count(//mets:xmlData/marc:record)", namespaces=NS) == 2
    replace_in(batch / "sn99123456/marc_bib.xml", "<leader>", "<leader> ")
    assert [found.path for found in verify(batch / TITLE).findings] == ["marc_bib.xml"]


def test_signed_copies_are_valid_themselves(batch, sign, validate):
    sign(batch)
    assert rules(validate(batch / "batch_1.xml")) == rules(validate(batch)) == []


def test_an_invalid_object_is_not_signed_nor_its_batch_sealed(batch, sign, verify):
    (batch / f"{PAGE}.pdf").unlink()
    report = sign(batch)
    unsigned = [item.path for item in report.objects if item.signature.status == "unsigned"]
    assert unsigned == ["batch.xml", ISSUE]
    assert not (batch / SIGNED_ISSUE).exists() and not (batch / "batch_1.xml").exists()
    assert rules(verify(batch)) == ["file.missing", "seal.missing", "signature.unsigned"]


def test_strict_signs_nothing_that_has_a_warning(batch, sign):
    write_tiff(batch / f"{PAGE}.tif", (1100, 1500), {**frame_tags(Frame(3)), 274: None})
    assert not sign(batch, strict=True).ok
    assert not (batch / SIGNED_ISSUE).exists()


def test_an_id_that_signing_needs(batch, sign):
    replace_in(batch / ISSUE, "pageFileGrp1", "digSig")
    assert rules(sign(batch)) == ["sign.in-the-way"]
    assert not (batch / "batch_1.xml").exists()


def test_each_byte_is_read_once(batch, sign, monkeypatch):
    read, original = [], Source._reading

    def spy(source, offset, length):
        read.append((os.fstat(source._file.fileno()).st_ino, length))
        return original(source, offset, length)

    monkeypatch.setattr(Source, "_reading", spy)
    sources = [path for path in batch.rglob("*") if path.is_file()]
    assert sign(batch).ok
    for path in sources:
        assert sum(n for inode, n in read if inode == path.stat().st_ino) == path.stat().st_size


def test_a_second_run_validates_and_writes_nothing(batch, sign, validated):
    sign(batch)
    before = snapshot(batch)
    validated.clear()
    report = sign(batch)
    assert (validated, report.counts["kept"], report.ok) == ([], OBJECTS, True)
    assert snapshot(batch) == before
    assert sign(batch, revalidate=True).counts["signed"] == OBJECTS
    assert len(validated) == 8


def test_only_a_mended_page_is_validated_again(batch, sign, verify, validated):
    sign(batch)
    before = snapshot(batch)
    master = batch / f"{PAGE}.tif"
    times = master.stat()
    flip_bit(master)
    os.utime(master, ns=(times.st_atime_ns, times.st_mtime_ns))
    validated.clear()
    assert sign(batch).ok and validated == [f"{PAGE}.tif"]
    assert changed(before, snapshot(batch)) == ["batch_1.xml", f"{PAGE}.tif", SIGNED_ISSUE]
    assert verify(batch).findings == []
    sections = "//mets:techMD"
    partly = [
        etree.tostring(s) for s in etree.parse(batch / SIGNED_ISSUE).xpath(sections, namespaces=NS)
    ]
    sign(batch, revalidate=True)
    wholly = [
        etree.tostring(s) for s in etree.parse(batch / SIGNED_ISSUE).xpath(sections, namespaces=NS)
    ]
    assert partly == wholly


def test_a_page_broken_since_is_not_passed(batch, sign, verify):
    sign(batch)
    (batch / f"{PAGE}.jp2").write_bytes((batch / f"{PAGE}.jp2").read_bytes()[:9000])
    assert rules(sign(batch)) == ["jp2.truncated"]
    assert rules(verify(batch)) == ["fixity.changed"]


def test_a_changed_source_mets_counts_as_a_change(batch, sign, validated):
    sign(batch)
    replace_in(batch / ISSUE, "<mods:number>12<", "<mods:number>13<")
    validated.clear()
    assert sign(batch).counts["signed"] == 2
    assert len(validated) == 3 and b">13<" in (batch / SIGNED_ISSUE).read_bytes()


def test_another_profile_counts_as_a_change(batch, tmp_path, sign):
    sign(batch)
    profile = tmp_path / "fine.toml"
    profile.write_text('[rules."tiff.resolution"]\nmin = 400')
    assert set(rules(sign(batch, profile=profile))) == {"tiff.resolution"}


def test_a_changed_exemption_counts_for_the_files_that_it_reaches(batch, tmp_path, sign, validated):
    write_tiff(batch / f"{PAGE}.tif", (1100, 1500), {**frame_tags(Frame(3)), 305: None})
    exemptions = tmp_path / "exemptions.toml"
    text = f'[[exemption]]\nrules = ["tiff.software"]\npaths = ["{PAGE}.tif"]\nreason = "Lost"'
    exemptions.write_text(text)
    assert sign(batch, exemptions=exemptions).ok
    exemptions.write_text(text.replace("Lost", "Never recorded"))
    validated.clear()
    assert sign(batch, exemptions=exemptions).ok and len(validated) == 3
    assert b"Never recorded" in (batch / SIGNED_ISSUE).read_bytes()
    assert not sign(batch).ok


def test_deep_validates_again_what_was_signed_without_it(batch, sign, verify, validated):
    sign(batch / PRINT_ISSUE)
    assert sign(batch / PRINT_ISSUE, deep=True).counts["signed"] == 1
    assert sign(batch / PRINT_ISSUE).counts["kept"] == 1
    assert len(validated) == 2
    assert verify(batch / PRINT_ISSUE).objects[0].signature.deep


def test_a_second_run_repeats_warnings_and_runs_the_rules_across_the_batch(batch, sign):
    tags = {**frame_tags(Frame(3)), 274: None}
    from PIL import Image

    with Image.open(batch / REEL_DIR / "1901011201/0006.tif") as image:
        write_tiff(batch / f"{PAGE}.tif", image, tags)
    first = sign(batch)
    assert rules(first) == ["batch.identical-images", "tiff.orientation"]
    assert sign(batch).findings == first.findings
    (batch / "notes.txt").write_text("x")
    assert "file.stray" in rules(sign(batch))


def test_only_what_a_revoked_key_signed_is_validated_again(batch, tmp_path, sign, validated):
    first, second = (new_key(tmp_path / name) for name in ("first", "second"))
    keys("add", tmp_path / "first.pub")
    sign(batch / PRINT_ISSUE, key=tmp_path / "first")
    report = sign(batch, key=tmp_path / "second")
    assert {item.signature.key for item in report.objects} == {first.name, second.name}
    keys("revoke", first.name, "--reason", "Lost")
    validated.clear()
    report = sign(batch, key=tmp_path / "second")
    assert {item.signature.key for item in report.objects} == {second.name}
    assert len(validated) == 1


def test_one_key_never_vouches_for_pages_on_the_word_of_another(batch, tmp_path, sign, validated):
    new_key(tmp_path / "first"), new_key(tmp_path / "second")
    keys("add", tmp_path / "first.pub")
    sign(batch / ISSUE, key=tmp_path / "first")
    flip_bit(batch / f"{PAGE}.tif")
    validated.clear()
    assert sign(batch / ISSUE, key=tmp_path / "second").counts["signed"] == 1
    assert len(validated) == 3


def test_a_trial_with_the_local_key_leaves_no_signature_in_the_delivery(batch, tmp_path, sign):
    sign(batch)
    key = new_key(tmp_path / "key")
    assert {item.signature.key for item in sign(batch, key=tmp_path / "key").objects} == {key.name}


def test_copies_of_another_tool_are_replaced_only_on_request_and_kept(batch, sign, verify, home):
    shutil.copy(batch / ISSUE, batch / SIGNED_ISSUE)
    before = snapshot(batch)
    with pytest.raises(ndnp.NdnpError, match=r"1901010501_1\.xml: .*--replace"):
        sign(batch)
    assert snapshot(batch) == before
    report = sign(batch, replace=True)
    [kept] = (home / "replaced").rglob("*.xml")
    assert kept.read_bytes() == before[SIGNED_ISSUE]
    assert any(str(home / "replaced") in note for note in report.notes)
    assert verify(batch).findings == []


def test_a_damaged_copy_of_ours_is_simply_written_again(batch, sign, verify):
    sign(batch)
    flip_bit(batch / SIGNED_ISSUE, 2000)
    assert sign(batch).counts["signed"] == 2
    assert verify(batch).findings == []


def test_a_source_under_the_name_of_a_signed_copy_is_never_replaced(batch, sign):
    (batch / f"{PAGE}.xml").rename(batch / SIGNED_ISSUE)
    replace_in(batch / ISSUE, "./0003.xml", "1901010501_1.xml")
    before = snapshot(batch)
    with pytest.raises(ndnp.NdnpError, match="uses for another file"):
        sign(batch, replace=True)
    assert snapshot(batch) == before


def test_a_page_file_cannot_be_signed(batch, sign):
    with pytest.raises(ndnp.NdnpError, match="Only a batch or a METS"):
        sign(batch / f"{PAGE}.tif")
