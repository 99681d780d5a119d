"""Signatures of other versions than this one."""

import pytest

from small_batch import FIRST_SIGNED, OCR, errors
from support import SAMPLE, TITLE, replace_in, rules


@pytest.fixture
def version(monkeypatch):
    """Makes some modules take this for another version."""

    def pretend(number, *modules):
        for module in modules:
            monkeypatch.setattr(f"ndnp.{module}.VERSION", number)

    return pretend


def test_another_versions_work_is_never_reused(sealed, sign, version):
    assert sign(sealed).counts["kept"] == 5
    version("9.9.0", "signing.reuse")
    counts = sign(sealed).counts
    assert (counts["signed"], counts["unchanged_pages"]) == (5, 0)


def test_a_receiver_that_is_too_old_is_told_to_upgrade(plain, tmp_path, sign, verify, version):
    (tmp_path / "ndnp.toml").write_text('[rules."tiff.software"]\nseverity = "off"')
    sign(plain, profile=tmp_path / "ndnp.toml")
    assert set(rules(verify(plain))) == {"promise.profile"}
    version("0.1.9", "verification.promises")
    report = verify(plain)
    assert (
        set(rules(report)) == {"promise.later-version"} and "Upgrade" in report.findings[0].message
    )


def test_a_stricter_version_does_not_accuse_an_honest_signer(sealed, verify, version, monkeypatch):
    from ndnp.formats import alto

    examine = alto.examine

    def stricter(*arguments, **options):
        found = examine(*arguments, **options)
        found.malformed("xml.malformed", "A fault that only this version finds.")
        return found

    monkeypatch.setattr(alto, "examine", stricter)
    assert ("promise.broken", FIRST_SIGNED) in errors(verify(sealed, spot_check=100))
    version("9.9.0", "spotcheck")
    report = verify(sealed, spot_check=100)
    assert {("promise.other-checks", FIRST_SIGNED), ("xml.malformed", OCR)} <= set(errors(report))
    assert not any("revok" in found.fix for found in report.findings)


def test_the_spot_check_honors_an_exemption_on_a_titles_record(tmp_path, sign, verify):
    title = tmp_path / "title" / "title.xml"
    title.parent.mkdir()
    for path in (SAMPLE / TITLE).parent.glob("[tm]*.xml"):
        title.with_name(path.name).write_bytes(path.read_bytes())
    replace_in(title.with_name("marc_bib.xml"), 'tag="245"', 'tag="x"')
    waived = tmp_path / "waived.toml"
    waived.write_text('[[exemption]]\nrules="schema.bad-value"\npaths="marc_bib.xml"\nreason="So"')
    assert not sign(title).ok
    assert sign(title, exemptions=waived).ok and verify(title, spot_check=1).ok
