import json
from dataclasses import replace

import pytest
from typer.testing import CliRunner

from ndnp.cli.keys import app
from ndnp.errors import NdnpError
from ndnp.trust import store
from ndnp.trust.keys import SigningKey
from ndnp.trust.listfiles import Handover, ListFile, read_list
from ndnp.trust.lists import Revocation, TrustList
from ndnp.trust.publishing import import_list, publish
from signing_kit import keys, new_key
from support import replace_in

AUTHORITIES = {letter: SigningKey.generate(authority=True) for letter in "ABCD"}
LEAKED = Revocation("version", "0.0.1", "Leaked", "2026-01-01")


def handover(old, new, signer=None):
    successor = AUTHORITIES[new].public.fingerprint
    signature = AUTHORITIES[signer or old].sign(f"ndnp-handover 1\n{successor}\n".encode())
    return Handover(AUTHORITIES[old].public, successor, signature)


def edition(signer, serial, *handovers, revoked=()):
    """A published list, whether or not `publish` would have agreed to make it."""
    key = AUTHORITIES[signer]
    listed = ListFile(
        TrustList.of(revocations=revoked), serial, "2026-01-01", key.public, handovers
    )
    return replace(listed, signature=key.sign(listed.signed_bytes()))


@pytest.fixture
def take(tmp_path):
    def take(listed, **options):
        (tmp_path / "offered.json").write_bytes(listed.to_bytes())
        import_list(tmp_path / "offered.json", **options)

    return take


@pytest.fixture
def working(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    new_key(tmp_path / "a.key")
    keys("add", "a.key.pub", "--trust", "working.json")
    return tmp_path / "working.json"


A_B, B_C = handover("A", "B"), handover("B", "C")
#: The list imported first, the one offered next, and why that is refused.
SUCCESSIONS = {
    "next": (edition("A", 1), edition("A", 2), None),
    "same again": (edition("A", 1), edition("A", 1), None),
    "some missed": (edition("A", 1), edition("A", 9, revoked=[LEAKED]), None),
    "rotated": (edition("A", 1), edition("B", 2, A_B), None),
    "rotated twice": (edition("A", 1), edition("C", 3, A_B, B_C), None),
    "joined midway": (edition("B", 2, A_B), edition("C", 3, A_B, B_C), None),
    "older": (edition("A", 2), edition("A", 1), "older"),
    "serial reused": (edition("A", 1), edition("A", 1, revoked=[LEAKED]), "differs"),
    "revocation dropped": (edition("A", 1, revoked=[LEAKED]), edition("A", 2), "drops"),
    "dropped in rotating": (edition("A", 1, revoked=[LEAKED]), edition("B", 2, A_B), "drops"),
    "older in rotating": (edition("A", 5), edition("B", 2, A_B), "older"),
    "stranger": (edition("A", 1), edition("D", 2), "another authority"),
    "retired key": (edition("B", 2, A_B), edition("A", 3), "another authority"),
    "retired key hands over": (
        edition("B", 2, A_B),
        edition("D", 3, handover("A", "D")),
        "another authority",
    ),
    "broken chain": (edition("A", 1), edition("C", 3, B_C), "another authority"),
    "borrowed handover": (edition("A", 1), edition("D", 2, A_B), "another authority"),
    "forged handover": (
        edition("A", 1),
        edition("D", 2, handover("A", "D", signer="D")),
        "another authority",
    ),
    "unsigned": (edition("A", 1), replace(edition("A", 2), signature=None), "not signed"),
    "edited": (edition("A", 1), replace(edition("A", 2), serial=3), "edited"),
}


@pytest.mark.parametrize(("first", "second", "refusal"), SUCCESSIONS.values(), ids=SUCCESSIONS)
def test_succession(take, first, second, refusal):
    take(first)
    if refusal:
        with pytest.raises(NdnpError, match=refusal):
            take(second)
    else:
        take(second)
    assert read_list(store.imported_list()) == (first if refusal else second)


def test_a_fingerprint_is_insisted_on(take):
    fingerprint = AUTHORITIES["A"].public.fingerprint
    with pytest.raises(NdnpError, match="did not sign"):
        take(edition("D", 1), fingerprint=fingerprint)
    with pytest.raises(NdnpError, match="whole"):
        take(edition("A", 1), fingerprint=fingerprint[:8])
    assert not store.imported_list().exists()
    take(edition("B", 2, A_B), fingerprint=fingerprint.upper())
    assert read_list(store.imported_list()).serial == 2


def test_a_lost_authority_is_replaced_only_on_purpose(take):
    fingerprint = AUTHORITIES["D"].public.fingerprint
    take(edition("A", 7, revoked=[LEAKED]))
    for offered, options, refusal in [
        (edition("D", 1, revoked=[LEAKED]), {"fingerprint": fingerprint}, "another authority"),
        (edition("D", 1, revoked=[LEAKED]), {"repin": True}, "needs the --fingerprint"),
    ]:
        with pytest.raises(NdnpError, match=refusal):
            take(offered, **options)
    take(edition("D", 1, revoked=[LEAKED]), fingerprint=fingerprint, repin=True)
    assert read_list(store.imported_list()).authority.fingerprint == fingerprint


def test_a_new_pin_undoes_what_a_thief_revoked_and_says_so(tmp_path, take):
    take(edition("A", 7, revoked=[LEAKED]))
    (tmp_path / "new.json").write_bytes(edition("D", 1).to_bytes())
    fingerprint = AUTHORITIES["D"].public.fingerprint
    said = keys("import", tmp_path / "new.json", "--repin", "--fingerprint", fingerprint)
    assert f"dropped      {LEAKED}" in said and not store.load_trust(None).revocation(
        LEAKED.subject
    )


def test_publish_import_revoke_and_rotate_from_the_command_line(tmp_path, working):
    [name] = store.load_trust(working).keys
    first = new_key(tmp_path / "first.key", "--authority")
    second = new_key(tmp_path / "second.key", "--authority")
    common = ["publish", "--trust", working, "--out", "out.json", "--key"]
    keys(*common, "first.key")
    assert first.fingerprint in keys("import", "out.json")
    assert name in store.load_trust(None).keys

    keys("revoke", name, "--reason", "Leaked", "--trust", working)
    with pytest.raises(NdnpError, match="--previous-key"):
        keys(*common, "second.key")
    keys(*common, "second.key", "--previous-key", "first.key")
    said = keys("import", "out.json")
    assert second.fingerprint in said
    assert "serial number 2" in said
    assert "Leaked" in said
    assert store.load_trust(None).revocation(name)
    with pytest.raises(NdnpError, match="retired"):
        keys(*common, "first.key", "--previous-key", "second.key")


def test_publish_has_a_local_authority_key(working):
    assert "Made the authority key" in keys("publish", "--trust", working, "--out", "out.json")
    keys("import", "out.json")
    assert "Made" not in keys("publish", "--trust", working, "--out", "out.json")
    assert "pinned before" in keys("import", "out.json")


def test_a_published_list_serves_as_a_given_list_but_is_not_changed(tmp_path, working):
    out = tmp_path / "out.json"
    publish(working, out, AUTHORITIES["A"])
    out.write_text(json.dumps(json.loads(out.read_bytes()), sort_keys=True, indent=8))
    assert store.load_trust(out) == store.load_trust(working)
    with pytest.raises(NdnpError, match="is a published list"):
        keys("revoke", "NDNP.3.14", "--reason", "x", "--trust", out)
    replace_in(out, '"holder": null', '"holder": "Anyone"')
    with pytest.raises(NdnpError, match="edited"):
        store.load_trust(out)


@pytest.mark.parametrize("out", ["working.json", "a.key"])
def test_publish_overwrites_only_a_published_list(tmp_path, working, out):
    before = (tmp_path / out).read_bytes()
    with pytest.raises(NdnpError, match="not a published list"):
        publish(working, tmp_path / out, AUTHORITIES["A"])
    assert (tmp_path / out).read_bytes() == before


@pytest.mark.parametrize("answer", ["y", "n"])
def test_on_a_terminal_the_first_authority_must_be_approved(working, monkeypatch, answer):
    publish(working, working.with_name("out.json"), AUTHORITIES["A"])
    monkeypatch.setattr("ndnp.cli.keys._on_terminal", lambda: True)
    result = CliRunner().invoke(app, ["import", "out.json"], input=f"{answer}\n")
    assert AUTHORITIES["A"].public.fingerprint in result.output
    assert store.imported_list().exists() == (answer == "y")
