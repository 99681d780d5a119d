"""What a receiver learns: digests, the promise in a signature, and the spot check."""

import subprocess
import sys

import pytest
from lxml import etree

import ndnp
from ndnp.trust.keyfiles import read_public_key
from ndnp.trust.signature import sign_document
from ndnp.trust.store import load_trust, signing_key
from ndnp.validation import pages
from ndnp.xmlkit.names import NS
from samples.model import Frame
from samples.tiff import frame_tags, write_tiff
from support import ISSUE, ISSUE_DIR, PAGE, REPO, flip_bit, remove, rules

SIGNED_ISSUE = f"{ISSUE_DIR}/1901010501_1.xml"


def without_software(batch):
    write_tiff(batch / f"{PAGE}.tif", (1100, 1500), {**frame_tags(Frame(3)), 305: None})


def test_each_changed_or_missing_file_is_named(batch, sign, verify):
    sign(batch)
    flip_bit(batch / f"{PAGE}.tif")
    (batch / f"{PAGE}.pdf").unlink()
    (batch / f"{PAGE}.xml").write_text("")
    report = verify(batch)
    assert [(found.rule, found.path) for found in report.findings] == [
        ("file.missing", f"{PAGE}.pdf"),
        ("fixity.changed", f"{PAGE}.tif"),
        ("fixity.changed", f"{PAGE}.xml"),
    ]
    assert [o.path for o in report.objects if o.status != "valid"] == ["batch_1.xml", SIGNED_ISSUE]
    assert {item.signature.status for item in report.objects} == {"good"}


def test_a_public_copy_without_masters(batch, sign, verify):
    sign(batch)
    for master in list(batch.rglob("*.tif"))[1:]:
        master.unlink()
    report = verify(batch, without=["master"])
    assert report.ok and report.partial
    flip_bit(next(batch.rglob("*.tif")))
    assert rules(verify(batch, without=["master"])) == ["fixity.changed"]


def test_no_format_is_parsed(batch, sign):
    sign(batch)
    script = (
        "import sys, ndnp; assert ndnp.verify(sys.argv[1]).ok; "
        "print([m for m in sys.modules if m.startswith(('ndnp.formats', 'pikepdf', 'jpylyzer'))])"
    )
    assert subprocess.check_output([sys.executable, "-c", script, batch], text=True) == "[]\n"


def test_an_unsigned_batch(batch, verify):
    report = verify(batch)
    assert set(rules(report)) == {"signature.unsigned"}
    assert {(item.status, item.signature.status) for item in report.objects} == {
        ("invalid", "unsigned")
    }


def test_the_promise_is_shown(batch, tmp_path, sign, verify):
    without_software(batch)
    exemptions = tmp_path / "exemptions.toml"
    exemptions.write_text(
        '[[exemption]]\nrules = "tiff.software"\npaths = "*.tif"\nreason = "Lost"'
    )
    sign(batch, exemptions=exemptions)
    report = verify(batch / ISSUE, spot_check=100)
    signature = report.objects[0].signature
    assert (signature.version, signature.profile) == (ndnp.__version__, "ndnp")
    assert signature.exemptions == ("tiff.software",)
    assert report.ok and [(f.path, f.exemption) for f in report.findings] == [("0003.tif", "Lost")]
    codes = "//premis:significantProperties/ndnp:exemptionSet/ndnp:code/text()"
    assert etree.parse(batch / SIGNED_ISSUE).xpath(codes, namespaces=NS) == ["tiff.software"]


def test_another_profile_must_be_accepted_whatever_it_calls_itself(batch, tmp_path, sign, verify):
    without_software(batch)
    profile = tmp_path / "ndnp.toml"
    text = 'name = "ndnp"\n[rules."tiff.software"]\nseverity = "off"\n'
    profile.write_text(text)
    assert sign(batch, profile=profile).ok
    assert set(rules(verify(batch))) == {"promise.profile"}
    profile.write_bytes(f"# As agreed\n{text}".replace("\n", "\r\n").encode("utf-16"))
    assert verify(batch, accept_profiles=[profile], spot_check=100).findings == []
    profile.write_text(text.replace("off", "warning"))
    assert set(rules(verify(batch, accept_profiles=[profile]))) == {"promise.profile"}


def set_attribute(name, value):
    return lambda element: element.set(name, value)


@pytest.mark.parametrize(
    ("rule", "xpath", "change"),
    [
        ("promise.unreadable", "//mets:digiprovMD[@ID='validation']", remove),
        ("promise.unreadable", "//check:validation", set_attribute("format", "3")),
        ("promise.unreadable", "//check:run", lambda run: run.attrib.pop("sourceDigest")),
        ("promise.other-key", "//check:run", set_attribute("version", "9.0")),
        ("fixity.no-digest", "//premis:fixity", remove),
        (
            "fixity.no-digest",
            "//premis:messageDigestAlgorithm",
            lambda a: setattr(a, "text", "SHA-1"),
        ),
        ("file.missing", "//check:run", set_attribute("source", "../../x.xml")),
    ],
)
def test_a_key_holder_signs_a_faulty_promise(batch, sign, verify, rule, xpath, change):
    sign(batch / ISSUE)
    root = etree.parse(batch / SIGNED_ISSUE).getroot()
    [signature] = root.xpath("//ds:Signature", namespaces=NS)
    slot = signature.getparent()
    remove(signature)
    change(root.xpath(xpath, namespaces=NS)[0])
    (batch / SIGNED_ISSUE).write_bytes(sign_document(root, slot, signing_key(None, None)[0]))
    assert rules(verify(batch / ISSUE)) == [rule]


def test_the_spot_check_catches_a_key_holder_who_lies(batch, sign, verify, monkeypatch):
    without_software(batch)
    honest = pages.check_page

    def lying(*arguments):
        checked = honest(*arguments)
        checked.findings = []
        return checked

    with monkeypatch.context() as patch:
        patch.setattr("ndnp.validation.files.check_page", lying)
        assert sign(batch).ok
    assert verify(batch).ok
    report = verify(batch, spot_check=100)
    assert [(found.rule, found.path) for found in report.findings] == [
        ("tiff.software", f"{PAGE}.tif"),
        ("promise.broken", SIGNED_ISSUE),
    ]


def test_the_spot_check_does_not_blame_the_signer_for_later_damage(batch, sign, verify):
    sign(batch)
    (batch / f"{PAGE}.jp2").write_bytes(b"")
    assert rules(verify(batch, spot_check=100)) == ["fixity.changed"]


@pytest.mark.parametrize(("percent", "pages"), [(0.1, 1), (50, 4), (100, 8)])
def test_the_spot_check_takes_its_share_and_at_least_one_page(batch, sign, verify, percent, pages):
    sign(batch)
    assert verify(batch, spot_check=percent).counts["spot_checked_pages"] == pages


@pytest.mark.parametrize("release", sorted((REPO / "tests" / "data").glob("signed-*")))
def test_what_a_release_signed_still_verifies(release, verify):
    for detached in release.glob("*.ndnp-signature"):
        assert verify(release / "batch", trust=release / "trust.json", detached=detached).ok
        assert not verify(release / "batch", trust=release / "revoked.json", detached=detached).ok
    for public in release.glob("*.pub"):
        assert read_public_key(public).name in load_trust(release / "trust.json").keys
    report = verify(release / "batch", trust=release / "trust.json")
    assert report.ok and report.counts["pages"] == 1
    assert {item.signature.status for item in report.objects} == {"good"}
    assert [found.exemption for found in report.findings] == ["The scanner did not record it"]
    assert set(rules(verify(release / "batch", trust=release / "revoked.json"))) == {
        "signature.revoked"
    }
