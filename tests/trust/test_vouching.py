"""A key is enrolled once, and vouches for the key of each later version."""

import shutil
import subprocess
from base64 import b64decode
from dataclasses import replace

import pytest
from lxml import etree

from ndnp.errors import NdnpError
from ndnp.reports.render import render
from ndnp.trust import store
from ndnp.trust.keyfiles import write_key_files
from ndnp.trust.keys import SigningKey
from ndnp.trust.lists import Revocation, TrustList
from ndnp.trust.signature import check_signature, sign_document
from ndnp.trust.vouching import key_for_version
from ndnp.version import VERSION
from signing_kit import find, keys
from support import MISSING_ISSUE, REPO, SAMPLE, rules, tool

OLD = SigningKey.generate("An awardee", version="0.1.0")
OTHER = SigningKey.generate("Another awardee", version="0.1.0")
VOUCHED = key_for_version(OLD)
TRUST = TrustList.of([OLD.public, OTHER.public])


def signed_by(key):
    root = etree.fromstring('<batch xmlns="http://www.loc.gov/ndnp"><issue>a.xml</issue></batch>')
    return sign_document(root, root, key)


@pytest.fixture
def issue(tmp_path):
    return shutil.copy(SAMPLE / MISSING_ISSUE, tmp_path)


def test_a_key_of_the_first_release_signs_under_this_one(tmp_path, issue, sign, verify):
    write_key_files(tmp_path / "old.key", OLD, "sesame")
    keys("add", tmp_path / "old.key.pub", "--trust", tmp_path / "receiver.json")
    made = sign(issue, key=tmp_path / "old.key", passphrase="sesame").objects[0].signature
    report = verify(issue, trust=tmp_path / "receiver.json")
    assert report.findings == [] and report.objects[0].signature == made
    assert (made.key, made.version, made.enrolled_key) == (VOUCHED.name, VERSION, OLD.name)
    assert made.key == f"ndnp-py.{VERSION}.{VOUCHED.public.fingerprint[:16]}"
    assert f"{OLD.name}, held by An awardee" in " ".join(render(report, "text").decode().split())
    assert sign(issue, key=tmp_path / "old.key", passphrase="sesame").counts["kept"] == 1


def test_the_local_key_of_an_earlier_version_goes_on_serving(home, issue, sign, verify):
    (home / "keys").mkdir()
    write_key_files(home / "keys/ndnp-py.0.1.0.key", OLD, None)
    assert sign(issue).objects[0].signature.enrolled_key == OLD.name and verify(issue).ok
    assert len(list(home.glob("keys/*.key"))) == 1
    write_key_files(home / "real.key", OTHER, None)
    assert sign(issue, key=home / "real.key").objects[0].signature.enrolled_key == OTHER.name
    keys("revoke", OLD.name, "--reason", "Lost")
    assert sign(issue, revalidate=True).objects[0].signature.enrolled_key is None


@pytest.mark.parametrize(
    ("scope", "subject", "failing"),
    [
        ("version", "0.1.0", {"0.1.0"}),
        ("version", VERSION, {VERSION}),
        ("key", OLD.name, {"0.1.0", VERSION, "9.0.0"}),
        ("key", VOUCHED.name, {VERSION}),
        ("key", OTHER.name, set()),
        ("key", f" {OLD.name.upper()} ", {"0.1.0", VERSION, "9.0.0"}),
        ("key", OLD.public.fingerprint[:16], {"0.1.0", VERSION, "9.0.0"}),
        ("key", OLD.public.fingerprint, {"0.1.0", VERSION, "9.0.0"}),
    ],
    ids=["old version", "version", "key", "vouched", "other", "spelling", "prefix", "fingerprint"],
)
def test_what_a_revocation_fails(scope, subject, failing):
    trust = TRUST | TrustList.of(revocations=[Revocation(scope, subject, "So")])
    for version in ("0.1.0", VERSION, "9.0.0"):
        status = check_signature(signed_by(key_for_version(OLD, version)), trust).signature.status
        assert status == ("revoked" if version in failing else "good")


def test_a_key_that_a_revoked_version_made_is_still_enrolled_and_used(tmp_path):
    write_key_files(tmp_path / "old.key", OLD, None)
    keys("revoke", "--version", "0.1.0", "--reason", "Too lenient")
    keys("add", tmp_path / "old.key.pub")
    assert store.signing_key(tmp_path / "old.key", None)[0].name == VOUCHED.name
    assert f"{OLD.name}  trusted" in keys("list")
    keys("revoke", OLD.name, "--reason", "Lost")
    with pytest.raises(NdnpError, match="revoked"):
        store.signing_key(tmp_path / "old.key", None)


FORGER = SigningKey.generate()
STRANGER = key_for_version(SigningKey.generate(version="0.1.0"))


@pytest.mark.parametrize(
    ("key", "rule"),
    [
        (replace(FORGER, voucher=VOUCHED.voucher), "signature.altered"),
        (replace(VOUCHED, private=FORGER.private), "signature.altered"),
        (replace(STRANGER, voucher=replace(STRANGER.voucher, by=OLD.name)), "signature.altered"),
        (replace(VOUCHED, voucher=replace(VOUCHED.voucher, by=OTHER.name)), "signature.altered"),
        (replace(VOUCHED, voucher=replace(VOUCHED.voucher, by="")), "signature.unknown-key"),
        (replace(VOUCHED, voucher=None), "signature.unknown-key"),
        (STRANGER, "signature.unknown-key"),
        (key_for_version(VOUCHED, "9.0.0"), "signature.unknown-key"),
    ],
    ids=["borrowed", "not its key", "false name", "swapped", "nobody", "none", "unlisted", "chain"],
)
def test_a_forged_voucher(key, rule):
    assert check_signature(signed_by(key), TRUST).fault.rule == rule


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        (b'format="1"', b'format="2"', "signature.later-version"),
        (b'format="1"', b'format="1" note="x"', "signature.altered"),
        (b"</ds:KeyInfo>", b"<ds:KeyValue/></ds:KeyInfo>", "signature.altered"),
        (
            VOUCHED.name.encode(),
            VOUCHED.name.replace(VERSION, "0.1.9").encode(),
            "signature.altered",
        ),
    ],
    ids=["later form", "attribute", "element", "another version's name"],
)
def test_an_edited_voucher(old, new, rule):
    assert check_signature(signed_by(VOUCHED).replace(old, new), TRUST).fault.rule == rule


def test_an_older_receiver_quotes_a_name_that_says_to_upgrade():
    name = find(etree.fromstring(signed_by(VOUCHED)), "//ds:KeyName").text
    assert name.startswith(VOUCHED.name) and "upgrade" in name[:100]
    later = signed_by(key_for_version(OLD, "9.0.0")).replace(b"xmlenc#sha256", b"sha3")
    assert "upgrade" in check_signature(later, TRUST).fault.message


def test_xmlsec1_checks_a_vouched_signature(tmp_path):
    (tmp_path / "signed.xml").write_bytes(data := signed_by(VOUCHED))
    root = etree.fromstring(data)
    (tmp_path / "key.der").write_bytes(b64decode(find(root, "//check:voucher/@key")))
    option = f"--pubkey-der:{find(root, '//ds:KeyName').text}"
    command = [tool("xmlsec1"), "--verify", option, "key.der", "signed.xml"]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True).returncode == 0


def test_a_house_profile_that_the_first_release_signed_under(tmp_path, verify):
    kept = shutil.copytree(REPO / "tests/data/house-profile-0.1.0", tmp_path / "kept")
    keys("add", kept / "awardee.key.pub")
    assert rules(verify(kept / "issue")) == ["promise.profile"]
    assert verify(kept / "issue", accept_profiles=[kept / "house.toml"]).findings == []
