import shutil

import pytest

from ndnp.batch.paths import signed_name
from ndnp.errors import NdnpError
from ndnp.reports.render import render
from ndnp.trust.editing import today
from ndnp.version import VERSION
from signing_kit import keys, new_key, signed_copies, snapshot
from support import ISSUE, rules


@pytest.fixture
def second_key(tmp_path):
    """The file of another trusted key."""
    new_key(tmp_path / "second.key")
    keys("add", tmp_path / "second.key.pub")
    return tmp_path / "second.key"


@pytest.mark.parametrize("by_version", [False, True])
def test_every_signature_fails_and_says_why(signed, verify, awardee, by_version):
    subject = ["--version", VERSION] if by_version else [awardee.name]
    keys("revoke", *subject, "--reason", "It passed bad files")
    report = verify(signed)
    assert {(each.status, each.signature.status) for each in report.objects} == {
        ("invalid", "revoked")
    }
    assert rules(report) == ["signature.revoked"] * len(report.objects)
    assert f"revoked on {today()} (It passed bad files)" in report.findings[0].message
    assert "ndnp sign" in report.findings[0].fix


def test_many_batches_end_with_those_to_validate_again(
    tmp_path, signed, sign, verify, awardee, second_key
):
    sound, mixed = (shutil.copytree(signed, tmp_path / name) for name in ("sound", "mixed"))
    assert sign(sound, key=second_key, revalidate=True).ok
    assert sign(mixed / ISSUE, key=second_key, revalidate=True).ok
    assert sign(mixed, key=second_key).ok
    keys("revoke", awardee.name, "--reason", "Leaked")

    report = verify(signed, sound, mixed)
    assert report.revalidate == [str(signed), str(mixed)]
    ending = "\n".join(render(report, "text").decode().splitlines()[-6:])
    assert str(mixed) in ending
    assert str(sound) not in ending


def test_sign_does_again_only_what_the_revoked_key_signed(
    signed, sign, verify, awardee, key_file, second_key
):
    assert sign(signed / ISSUE, key=second_key, revalidate=True).ok
    keys("revoke", awardee.name, "--reason", "Leaked")
    before = snapshot(signed)
    with pytest.raises(NdnpError, match="revoked"):
        sign(signed, key=key_file)
    assert snapshot(signed) == before

    assert sign(signed, key=second_key).ok
    rewritten = {name for name, data in snapshot(signed).items() if data != before[name]}
    assert rewritten == signed_copies(signed).keys() - {signed_name(ISSUE)}
    assert rules(verify(signed)) == []


def test_a_given_list_alone_decides(tmp_path, signed, verify, second_key):
    keys("add", f"{second_key}.pub", "--trust", tmp_path / "theirs.json")
    assert verify(signed).ok
    assert set(rules(verify(signed, trust=tmp_path / "theirs.json"))) == {"signature.unknown-key"}
