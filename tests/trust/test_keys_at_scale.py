"""An aggregator's list of many keys, and what a report says of the list."""

import json
import shutil

import pytest

from ndnp.errors import NdnpError
from ndnp.trust import store
from signing_kit import keys, new_key
from support import MISSING_ISSUE, SAMPLE


@pytest.fixture
def made(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sent").mkdir()
    holders = {"a": "Alder Library", "b": "Birch Library", "c": "alder library"}
    return [new_key(tmp_path / "sent" / name, "--holder", who) for name, who in holders.items()]


@pytest.fixture
def terminal(monkeypatch):
    """Answers each question in turn, and keeps them."""
    asked, answers = [], []
    monkeypatch.setattr("ndnp.cli.keys._on_terminal", lambda: True)
    monkeypatch.setattr("typer.confirm", lambda text, **_: asked.append(text) or answers.pop(0))
    return asked, answers


def listed():
    return [name for name in store.load_trust(None).keys if name.startswith("ndnp-py")]


@pytest.mark.parametrize("given", [["sent"], ["sent/a.pub", "sent/b.pub", "sent/c.pub"]])
def test_many_keys_are_added_and_a_repeated_holder_remarked_on(made, given):
    said = keys("add", *given)
    assert listed() == [key.name for key in made]
    assert said.count("same holder") == 2 and f"named for {made[0].name} too" in said


def test_fingerprints_are_checked_before_any_key_is_added(made, tmp_path):
    spaced = " ".join(made[1].fingerprint.upper()[n : n + 4] for n in range(0, 64, 4))
    roster = tmp_path / "roster.csv"
    roster.write_text(f"holder,fingerprint\r\nAlder,{made[0].fingerprint}\r\nB,{spaced}", "utf-16")
    with pytest.raises(NdnpError, match=r"c\.pub: Its fingerprint"):
        keys("add", "sent", "--fingerprint", roster)
    with pytest.raises(NdnpError, match="64 hex digits"):
        keys("add", "sent/a.pub", "--fingerprint", made[0].fingerprint[:16])
    assert listed() == []
    keys("add", "sent", "--fingerprint", roster, "--fingerprint", made[2].fingerprint)
    assert len(listed()) == 3


def test_one_key_that_is_refused_keeps_all_out(made):
    keys("revoke", made[2].name, "--reason", "Lost")
    with pytest.raises(NdnpError, match="final"):
        keys("add", "sent")
    assert listed() == []


def test_a_terminal_is_asked_before_adding(made, terminal):
    terminal[1].extend([False, True])
    with pytest.raises(NdnpError, match="No key was added"):
        keys("add", "sent")
    assert listed() == [] and made[1].fingerprint in keys("add", "sent") and len(listed()) == 3


def test_the_dvvs_keys_are_folded(made):
    keys("add", "sent")
    assert len(keys("list").splitlines()) < 15 and "85 keys" in keys("list")
    assert "NDNP.3.13" in keys("list", "--all")


def test_an_unknown_name_is_offered_the_nearest(made):
    keys("add", "sent")
    key = made[1]
    for typed in (key.name.upper(), key.name[:-2], key.fingerprint[:16], "birch libary"):
        with pytest.raises(NdnpError, match=rf"Did you mean {key.name} \(Birch Library\)"):
            keys("revoke", typed, "--reason", "Lost")
    with pytest.raises(NdnpError, match=r"Did you mean NDNP\.3\.14"):
        keys("revoke", "ndnp.3.14", "--reason", "Old")


def test_a_terminal_is_asked_before_revoking_what_no_list_holds(made, terminal):
    asked, answers = terminal
    answers.extend([True, False, False, True])
    keys("add", "sent/a.pub")
    for subject in ([made[1].name], ["--version", "0.0.7"]):
        with pytest.raises(NdnpError, match="Nothing was revoked"):
            keys("revoke", *subject, "--reason", "Lost")
    keys("revoke", made[0].name[:-1], "--reason", "Lost")
    assert made[0].name in asked[-1]
    own = [e.subject for e in store.load_trust(None).revocations if "NDNP" not in e.subject]
    assert own == [made[0].name]


class TestWhatVerifySaysOfTheList:
    @pytest.fixture
    def issue(self, made, tmp_path, sign):
        sign(issue := shutil.copy(SAMPLE / MISSING_ISSUE, tmp_path), key="sent/a")
        keys("add", "sent/a.pub", "--trust", "working.json")
        return issue

    def edit(self, path, **changes):
        listed = json.loads(path.read_text("utf-8")) | changes
        listed.pop("signature", None)
        path.write_text(json.dumps({k: v for k, v in listed.items() if v is not None}))

    def test_its_serial_and_date(self, issue, verify):
        for _ in range(2):
            keys("publish", "--trust", "working.json", "--out", "published.json")
        keys("import", "published.json")
        for options in ({}, {"trust": "published.json"}):
            [note] = verify(issue, **options).notes
            assert "serial number 2, published on 20" in note

    def test_a_published_list_without_its_signature(self, issue, made, tmp_path, verify):
        keys("revoke", made[0].name, "--reason", "Lost", "--trust", "working.json")
        keys("publish", "--trust", "working.json", "--out", "published.json")
        keys("import", "published.json")
        self.edit(tmp_path / "published.json", revocations=[])
        report = verify(issue, trust="published.json")
        assert not report.ok and "is not signed" in report.notes[0]
        self.edit(tmp_path / "published.json", authority=None)
        report = verify(issue, trust="published.json")
        assert report.ok and "was revoked" in report.notes[0]

    def test_a_revocation_that_names_no_key(self, issue, made, tmp_path, verify):
        entry = {"key": made[0].name[:-1], "reason": "Lost"}
        self.edit(tmp_path / "working.json", revocations=[entry])
        assert "not the name of any key" in verify(issue, trust="working.json").notes[0]


def test_a_private_key_that_others_can_read(made, tmp_path, monkeypatch):
    assert store.signing_key(tmp_path / "sent/a", None)[2] == []
    monkeypatch.setattr("ndnp.trust.keyfiles.is_open_to_all", lambda path: True)
    assert "others can read" in store.signing_key(tmp_path / "sent/a", None)[2][0]
    assert "exFAT" in keys("new", "--out", "d")
    monkeypatch.setenv("NDNP_PASSPHRASE", "sesame")
    assert "Warning" not in keys("new", "--out", "e")
