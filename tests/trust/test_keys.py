import json
import os
import pickle
import stat
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from ndnp.errors import NdnpError
from ndnp.trust import store
from ndnp.trust.editing import today
from ndnp.trust.keyfiles import read_private_key, write_key_files
from ndnp.trust.keys import SigningKey
from ndnp.trust.store import load_trust, signing_key
from ndnp.version import VERSION
from signing_kit import keys, new_key, snapshot
from support import replace_in


@pytest.fixture(autouse=True)
def _in_tmp_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def key(tmp_path):
    return new_key(tmp_path / "a.key", "--holder", "Bibliothèque d'État")


@pytest.fixture
def listed(tmp_path, key):
    keys("add", "a.key.pub", "--trust", "trust.json")
    return tmp_path / "trust.json"


def test_a_key_is_named_for_its_version_and_fingerprint(key, listed):
    assert key.name == f"ndnp-py.{VERSION}.{key.fingerprint[:16]}"
    assert load_trust(listed).keys == {key.name: key}
    assert f"{key.name}  trusted  Bibliothèque d'État" in keys("list", "--trust", listed)


@pytest.mark.parametrize("existing", ["b.key", "b.key.pub"])
def test_new_never_overwrites(tmp_path, existing):
    (tmp_path / existing).write_bytes(b"precious")
    with pytest.raises(NdnpError, match="never overwritten"):
        keys("new", "--out", "b.key")
    assert snapshot(tmp_path) == {existing: b"precious"}


@pytest.mark.skipif(os.name == "nt", reason="Windows has no permission bits")
def test_private_keys_are_private(tmp_path, key):
    signing_key(None, None)
    for path in (tmp_path / "a.key", store.default_key()):
        assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_runs_that_start_together_make_one_local_key():
    with ThreadPoolExecutor(6) as pool:
        results = list(pool.map(lambda _: signing_key(None, None), range(6)))
    [name] = {key.name for key, _, _ in results}
    assert sum("was made" in notes[0] for _, _, notes in results) == 1
    assert name in load_trust(None).keys


def test_a_given_key_checks_its_own_output_but_is_not_enrolled(tmp_path, key):
    _, trust, _ = signing_key(tmp_path / "a.key", None)
    assert key.name in pickle.loads(pickle.dumps(trust)).keys
    assert key.name not in load_trust(None).keys


def test_a_private_key_cannot_be_sent_to_a_worker():
    with pytest.raises(TypeError):
        pickle.dumps(SigningKey.generate())


def test_passphrase(tmp_path, monkeypatch):
    path = tmp_path / "locked.key"
    monkeypatch.setenv("NDNP_PASSPHRASE", "sésame")
    name = new_key(path).name
    assert signing_key(path, None)[0].name == name
    monkeypatch.delenv("NDNP_PASSPHRASE")
    assert signing_key(path, lambda: "sésame")[0].name == name
    with pytest.raises(NdnpError, match="has a passphrase"):
        signing_key(path, None)
    with pytest.raises(NdnpError, match="passphrase is wrong"):
        signing_key(path, "barley")
    with pytest.raises(NdnpError, match="no terminal"):
        keys("new", "--out", "other.key", "--passphrase")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_by_a_windows_editor(tmp_path, key, listed, encoding):
    for path in (tmp_path / "a.key", listed):
        path.write_text(path.read_text("utf-8"), encoding, newline="\r\n")
    assert signing_key(tmp_path / "a.key", None)[0].public == load_trust(listed).keys[key.name]


def test_a_key_cannot_be_relabelled_for_another_version(tmp_path):
    old, path = SigningKey.generate(version="0.0.1"), tmp_path / "old.key"
    write_key_files(path, old, None)
    keys("add", "old.key.pub")
    replace_in(path, ".0.0.1.", f".{VERSION}.")
    with pytest.raises(NdnpError, match="edited"):
        signing_key(path, None)

    # Its holder can sign new labels, but the list knows the key.
    renamed = replace(old.public, name=old.name.replace(".0.0.1.", f".{VERSION}."))
    write_key_files(path, replace(old, public=renamed), None)
    with pytest.raises(NdnpError, match=f"listed as {old.name}"):
        signing_key(path, None)
    with pytest.raises(NdnpError, match="listed already"):
        keys("add", "old.key.pub")
    keys("revoke", old.name, "--reason", "Leaked")
    assert load_trust(None).revocation(renamed.name).reason == "Leaked"


@pytest.mark.parametrize("by_version", [False, True])
def test_a_revoked_key_neither_signs_nor_is_enrolled(tmp_path, key, by_version):
    keys("revoke", *(["--version", VERSION] if by_version else [key.name]), "--reason", "Leaked.")
    with pytest.raises(NdnpError, match=rf"revoked on {today()} \(Leaked\)"):
        signing_key(tmp_path / "a.key", None)
    with pytest.raises(NdnpError, match="final"):
        keys("add", "a.key.pub")


def test_a_revoked_version_takes_its_future_keys_with_it(listed):
    keys("revoke", "--version", "0.0.1", "--reason", "Missed a fault", "--trust", listed)
    trust = load_trust(listed)
    assert trust.revocation(SigningKey.generate(version="0.0.1").name)
    assert not trust.revocation(SigningKey.generate(version="0.0.11").name)


@pytest.mark.parametrize("subject", [["NDNP.3.14"], ["--version", "3.14"]])
def test_a_local_revocation_beats_the_built_in_list(subject):
    keys("revoke", *subject, "--reason", "Too lenient")
    rows = [line.split()[:2] for line in keys("list", "--all").splitlines()]
    assert ["NDNP.3.14", "revoked"] in rows
    assert ["NDNP.3.13", "trusted"] in rows


def test_the_first_revocation_stands(key, listed):
    for reason in ("First", "Second"):
        keys("revoke", key.name, "--reason", reason, "--trust", listed)
    assert [entry.reason for entry in load_trust(listed).revocations] == ["First"]


def test_a_mistyped_name_is_not_revoked_in_silence(key, listed):
    slip = key.name[:-1] + ("0" if key.name[-1] != "0" else "1")
    with pytest.raises(NdnpError, match=f"Did you mean {key.name}"):
        keys("revoke", slip, "--reason", "Leaked", "--trust", listed)


def test_a_given_list_replaces_the_others_unless_it_copies_them(key, listed):
    assert list(load_trust(listed).keys) == [key.name]
    keys("add", "--dvv", "--trust", listed)
    assert "NDNP.3.14" in load_trust(listed).keys
    assert load_trust(listed).revocation("NDNP.1.0")


@pytest.mark.parametrize(
    ("command", "message"),
    [
        (["add", "a.key"], "private key"),
        (["add", "trust.json"], "not an ndnp key"),
        (["add", "absent.pub"], "missing"),
        (["add"], "Give the public key"),
        (["add", "a.key.pub", "--trust", "a.key"], "not a trust list"),
        (["new", "--out", "c.key", "--holder", "\x1b[2J"], "control character"),
        (["revoke", "nobody", "--reason", "x"], "No key is named"),
        (["revoke", "--version", "latest", "--reason", "x"], "not a version"),
        (["revoke", "NDNP.3.14", "--reason", " "], "Give a reason"),
        (["revoke", "--reason", "x"], "either"),
        (["revoke", "--version", VERSION, "--reason", "x", "--trust", "typo.json"], "missing"),
    ],
)
def test_refusals_change_nothing(tmp_path, listed, command, message):
    before = snapshot(tmp_path)
    with pytest.raises(NdnpError, match=message):
        keys(*command)
    assert snapshot(tmp_path) == before
    assert not store.local_list().exists()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Name: ndnp-py", "Name: NDNP", "belong to the Library's DVV"),
        ("Holder: B", "Holder: Another B", "edited"),
        ("ndnp-key 1", "ndnp-key 2", "Upgrade"),
        ("-----END", "", "cut short"),
    ],
)
def test_an_edited_public_key_is_refused(tmp_path, key, old, new, message):
    replace_in(tmp_path / "a.key.pub", old, new)
    with pytest.raises(NdnpError, match=message):
        keys("add", "a.key.pub")


def test_each_kind_of_key_has_one_job(tmp_path, listed):
    new_key(tmp_path / "authority.key", "--authority")
    with pytest.raises(NdnpError, match="authority key"):
        signing_key(tmp_path / "authority.key", None)
    with pytest.raises(NdnpError, match="authority key"):
        keys("add", "authority.key.pub")
    with pytest.raises(NdnpError, match="signs batches"):
        keys("publish", "--trust", listed, "--key", "a.key", "--out", "out.json")
    with pytest.raises(NdnpError, match="public key"):
        read_private_key(tmp_path / "a.key.pub", None)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format_version": 1', '"format_version": 2', "newer ndnp"),
        ('"revocations": []', '"revocations": [], "revocations": []', "twice"),
        ('"revocations": []', '"revocations": [{"reason": "x"}]', "either 'key' or 'version'"),
        ('"revocations"', '"revoked"', "'revocations' is missing"),
        ('"public_key": "MFkw', '"public_key": "MFkx', "does not belong"),
        ('"keys": [', '"keys": ' + "[" * 100_000, "trust list"),
    ],
    ids=["newer", "repeated", "no subject", "misspelt", "swapped key", "nested"],
)
def test_a_faulty_list_is_refused_whole(listed, old, new, message):
    replace_in(listed, old, new)
    with pytest.raises(NdnpError, match=message):
        load_trust(listed)


JSON = st.recursive(
    st.none() | st.integers() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["name", "key", "reason", "public_key", "old"]), inner)
    ),
    max_leaves=6,
)


@settings(derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.sampled_from(["keys", "revocations", "authority", "signature"]), JSON)
def test_any_json_is_a_list_or_a_plain_refusal(listed, name, value):
    mutated = listed.with_name("mutated.json")
    mutated.write_text(json.dumps(json.loads(listed.read_bytes()) | {name: value}))
    try:
        assert len(load_trust(mutated).keys) <= 1
    except NdnpError as error:
        assert str(error).startswith(str(mutated))
