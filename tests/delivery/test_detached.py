"""A signature that lies outside the batch, and the sweep that finds what to sign again."""

import csv
import io
import shutil
import threading
import zipfile

import bagit
import pytest

import ndnp
from ndnp.files.source import Source
from ndnp.reports.render import render
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml
from signing_kit import snapshot
from small_batch import (
    FIRST,
    FIRST_DIR,
    FIRST_SIGNED,
    MASTER,
    OCR,
    REEL_DIR,
    THIRD,
    THIRD_DIR,
    THIRD_SIGNED,
    another,
    drop_entry,
    errors,
    found,
    mend,
    verdicts,
)
from support import flip_bit, replace_in, rules


@pytest.fixture
def file(tmp_path):
    return tmp_path / "signature.zip"


def rewrite(file, change):
    with zipfile.ZipFile(file) as archive:
        members, comment = {n: archive.read(n) for n in archive.namelist()}, archive.comment
    change(members)
    with zipfile.ZipFile(file, "w") as archive:
        archive.comment = comment
        for name, data in members.items():
            archive.writestr(name, data)


def test_nothing_is_written_into_the_batch(plain, file, sign, verify):
    before = {path: path.stat().st_mtime_ns for path in (plain, *plain.rglob("*"))}
    assert sign(plain, detached=file).findings == []
    assert {path: path.stat().st_mtime_ns for path in (plain, *plain.rglob("*"))} == before
    assert sorted(path.name for path in file.parent.iterdir()) == ["drive", file.name]
    report = verify(plain, detached=file, strict=True, spot_check=100)
    assert report.findings == [] and {each.signature.status for each in report.objects} == {"good"}
    assert not verify(plain).ok
    with zipfile.ZipFile(file) as archive:
        mets = parse_xml(archive.read(FIRST_SIGNED))
        assert "batch_1.xml" in archive.namelist()
    assert mets.xpath("count(//mix:mix | //premis:object)", namespaces=NS) == 6


def test_it_holds_once_the_batch_is_moved_and_bagged(plain, tmp_path, file, sign, verify):
    sign(plain, detached=file)
    moved = plain.rename(tmp_path / "elsewhere")
    bagit.make_bag(str(moved), checksums=["md5"])
    assert verify(moved, detached=file).findings == []
    flip_bit(moved / "data" / MASTER)
    assert found(verify(moved, detached=file)) == [("fixity.changed", f"data/{MASTER}")]


def test_signing_again_is_incremental(plain, file, sign, verify):
    sign(plain, detached=file)
    before = file.read_bytes()
    assert sign(plain, detached=file).counts["kept"] == 5 and file.read_bytes() == before
    mend(plain / OCR)
    report = sign(plain, detached=file)
    assert (report.counts["signed"], found(report)) == (2, [("sign.changed", OCR)])
    assert [change.path for change in verify(plain, detached=file).changes] == [OCR]


def test_a_run_that_fails_or_is_stopped_keeps_what_it_did(plain, file, sign, verify):
    cancel, master = threading.Event(), (plain / MASTER).read_bytes()
    with pytest.raises(ndnp.Cancelled):
        sign(plain, detached=file, cancel=cancel, progress=lambda p: p.done and cancel.set())
    (plain / MASTER).unlink()
    report = sign(plain, detached=file)
    assert report.counts["kept"] >= 1 and not report.ok and not verify(plain, detached=file).ok
    (plain / MASTER).write_bytes(master)
    assert sign(plain, detached=file).counts["signed"] <= 2 and verify(plain, detached=file).ok


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda members: members.pop(THIRD_SIGNED), ("signature.unsigned", THIRD)),
        (lambda members: members.pop("batch_1.xml"), ("signature.unsigned", "batch.xml")),
        (
            lambda m: m.update({FIRST_SIGNED: m[FIRST_SIGNED].replace(b"01-05", b"01-06")}),
            ("signature.altered", FIRST),
        ),
    ],
)
def test_an_edit_of_the_file(plain, file, sign, verify, change, expected):
    sign(plain, detached=file)
    rewrite(file, change)
    assert errors(verify(plain, detached=file)) == [expected]


def test_a_file_that_is_not_this_batchs_signature_is_never_overwritten(plain, file, sign, verify):
    other = another(plain, "batch_xx_other", "sn99000001")
    replace_in(other / "batch.xml", 'name="batch_', 'name="batch_x')
    sign(other, detached=file)
    assert not verify(plain, detached=file).ok
    for content, cause in [(None, "another batch"), (b"My notes", "not a detached signature")]:
        file.write_bytes(content := content or file.read_bytes())
        with pytest.raises(ndnp.NdnpError, match=cause):
            sign(plain, detached=file)
        assert file.read_bytes() == content
    with pytest.raises(ndnp.NdnpError, match="Keep the signature outside"):
        sign(plain, detached=plain / "signature.zip")
    with pytest.raises(ndnp.NdnpError, match="no such file"):
        verify(plain, detached=file.with_name("lost"))


def test_a_folder_inside_a_batch(plain, file, sign, verify):
    assert sign(plain / REEL_DIR, detached=file).ok
    assert verify(plain / REEL_DIR, detached=file).findings == []
    shutil.rmtree(plain / THIRD_DIR)
    assert rules(verify(plain / REEL_DIR, detached=file)) == ["file.missing"]


@pytest.mark.parametrize("given", ["", FIRST, FIRST_DIR])
def test_it_covers_the_signed_files_that_lie_in_the_batch(
    sealed, file, sign, verify, revoke, given
):
    revoke()
    assert sign(sealed / given, by="aggregator", detached=file).findings == []
    report = verify(sealed / given, detached=file)
    assert report.findings == report.revalidate == []
    copy = (sealed / FIRST_SIGNED).read_bytes()
    mend(sealed / FIRST_SIGNED)
    assert rules(verify(sealed / given, detached=file)) == ["fixity.changed"]
    (sealed / FIRST_SIGNED).unlink()
    assert rules(verify(sealed / given, detached=file)) == ["file.missing"]
    (sealed / FIRST_SIGNED).write_bytes(copy)
    (sealed / FIRST_DIR / "1901010501_2.xml").write_bytes(copy)
    assert rules(verify(sealed / given, detached=file)) == ["seal.added"]


def test_rot_in_a_stored_bag_takes_a_decision(sealed, file, sign, verify, revoke):
    bagit.make_bag(str(sealed), checksums=["md5"])
    revoke()
    flip_bit(sealed / "data" / MASTER)
    before, options = snapshot(sealed), {"by": "aggregator", "detached": file}
    assert found(sign(sealed, **options)) == [("sign.unaccepted-change", f"data/{MASTER}")]
    assert sign(sealed, accept_changes=True, **options).ok and snapshot(sealed) == before
    report = verify(sealed, detached=file)
    assert report.ok and set(rules(report)) == {"promise.changed"}
    assert sign(sealed, **options).findings == []


class TestBesideTheDvv:
    """On the real issue, whose masters could not be had."""

    @pytest.fixture
    def issue(self, shared, tmp_path, monkeypatch):
        folder = tmp_path / "issue"
        source = shared / "real/issue_beaver_county_news"
        shutil.copytree(source, folder, copy_function=shutil.copyfile)
        folder.chmod(0o755)
        # The DVV's signature covers the METS, so pages can only be left out by their absence.
        for path in folder.glob("00??.*"):
            if path.name != min(folder.glob("00??.xml")).name:
                path.unlink()
        profile = tmp_path / "public.toml"
        profile.write_text('optional_uses = ["master", "service", "derivative", "ocr"]')
        return folder / "1916051201.xml", profile

    @pytest.fixture
    def both(self, issue, file, sign, verify):
        mets, profile = issue
        return (
            lambda **options: sign(mets, detached=file, profile=profile, **options),
            lambda **options: verify(mets, detached=file, accept_profiles=[profile], **options),
        )

    def test_both_signatures_are_checked(self, both):
        sign, verify = both
        assert sign().ok
        report = verify(strict=True, legacy=False)
        assert report.ok
        assert [(o.signature.status, o.signature.legacy) for o in report.objects] == [
            ("good", False),
            ("good", True),
        ]

    def test_a_page_that_was_mended_after_the_dvv_ran(self, issue, both):
        sign, verify = both
        mend(ocr := next(issue[0].parent.glob("00??.xml")))
        for _ in range(2):
            report = sign()
            [said] = [each for each in report.findings if each.rule == "sign.changed"]
            assert report.ok and said.path == ocr.name and "run the DVV again" in said.message
            assert found(verify()) == [("promise.legacy-stale", ocr.name)]
        assert sign(accept_changes=True).ok and rules(verify()) == ["promise.changed"]

    def test_a_mets_that_was_mended_after_the_dvv_ran(self, issue, both):
        replace_in(issue[0], ">1916-05-12<", ">1916-05-13<")
        assert "sign.stale-copy" in rules(both[0]())

    @pytest.mark.parametrize(
        ("old", "new", "rule"),
        [
            (">1916-05-12<", ">1916-05-13<", "signature.altered"),
            (">NDNP.3.13<", ">NDNP.1.0<", "promise.legacy-unchecked"),
        ],
    )
    def test_a_signature_of_the_dvvs_that_does_not_hold(self, issue, both, old, new, rule):
        sign, verify = both
        replace_in(issue[0].with_name("1916051201_1.xml"), old, new)
        assert sign().ok and rules(verify()) == [rule]


class TestACollection:
    @pytest.fixture
    def drive(self, plain, sign):
        """Two batches of the awardee's, in folders of one name, and one of the aggregator's."""
        for name, lccn in [("2024/batch_xx_a", "sn99000001"), ("2025/batch_xx_a", "sn99000002")]:
            folder = another(plain, name, lccn)
            replace_in(folder / "batch.xml", 'name="batch_', f'name="batch_{lccn}')
            sign(folder)
        sign(plain, by="aggregator")
        return plain.parent

    def test_the_sweep_opens_no_page_file(self, drive, verify, holders, revoke, monkeypatch):
        opened, real = [], Source.open
        monkeypatch.setattr(Source, "open", lambda path: opened.append(path.name) or real(path))
        revoke()
        report = verify(drive, signatures_only=True)
        assert report.partial and not [name for name in opened if name.startswith("000")]
        assert "partial" in render(report, "text").decode()
        rows = list(csv.DictReader(io.StringIO(render(report, "csv").decode("utf-8-sig"))))
        names = [holders[name][0].name for name in ("awardee", "awardee", "aggregator")]
        assert [(row["state"], row["keys"], row["versions"]) for row in rows] == [
            (state, name, ndnp.__version__)
            for state, name in zip(["revoked", "revoked", "good"], names, strict=True)
        ]
        assert report.revalidate == [row["batch"] for row in rows[:2]]

    def test_the_sweep_still_sees_a_forged_document(self, sealed, verify):
        flip_bit(sealed / MASTER)
        assert verify(sealed, signatures_only=True).ok
        mend(sealed / FIRST)
        (sealed / THIRD_SIGNED).unlink()
        assert rules(verify(sealed, signatures_only=True)) == [
            "file.missing",
            "fixity.source-changed",
        ]

    def test_from_a_revocation_to_new_signatures(self, drive, tmp_path, sign, verify, revoke):
        revoke()
        before, folder = snapshot(drive), tmp_path / "signatures"
        for signed in (2, 0):
            report = sign(drive, by="aggregator", detached=folder, only_revoked=True)
            assert report.ok and len(report.batches) == signed
        assert len(list(folder.iterdir())) == 2 and snapshot(drive) == before
        (drive / "2024/batch_xx_a").rename(drive / "2024/renamed")
        for signatures_only in (False, True):
            report = verify(drive, detached=folder, signatures_only=signatures_only)
            assert report.ok and set(verdicts(report).values()) == {"valid"}

    def test_a_lost_signature_is_not_made_up_for_by_the_dvvs(self, dvv_batch, tmp_path, verify):
        (tmp_path / "signatures").mkdir()
        with pytest.raises(ndnp.NdnpError, match="holds none"):
            verify(dvv_batch, detached=tmp_path / "signatures")


def unsigned_copy(old, new):
    def write(batch):
        shutil.copy(batch / FIRST, batch / FIRST_SIGNED)
        replace_in(batch / FIRST_SIGNED, old, new)

    return write


@pytest.mark.parametrize(
    ("path", "spoil"),
    [
        (FIRST_SIGNED, lambda batch: (batch / FIRST_SIGNED).write_bytes(b"junk")),
        ("batch_1.xml", lambda batch: (batch / "batch_1.xml").write_bytes(b"")),
        (
            FIRST_SIGNED,
            lambda batch: replace_in(batch / FIRST_SIGNED, ">1901-01-05<", ">1901-01-06<"),
        ),
        (FIRST_SIGNED, unsigned_copy("./0003.jp2", "../1901011201/0004.jp2")),
        ("batch_1.xml", lambda batch: drop_entry(batch / "batch.xml", "1901011901")),
    ],
)
def test_a_copy_that_a_loader_reads_and_that_was_not_validated(sealed, tmp_path, sign, path, spoil):
    spoil(sealed)
    assert errors(sign(sealed, detached=tmp_path / "signature")) == [("seal.bad-copy", path)]


def test_the_receiver_is_told_of_a_copy_that_is_out_of_date(sealed, tmp_path, sign, verify):
    replace_in(sealed / FIRST, "<mods:number>12<", "<mods:number>XII<")
    assert sign(sealed, detached=tmp_path / "signature").ok
    report = verify(sealed, detached=tmp_path / "signature")
    assert report.ok and found(report) == [("sign.stale-copy", FIRST_SIGNED)]


def test_the_sweep_calls_a_sound_batch_of_the_dvvs_good(dvv_batch, verify):
    assert [each.signature for each in verify(dvv_batch, signatures_only=True).batches] == ["good"]
