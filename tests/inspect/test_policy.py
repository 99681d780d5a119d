"""Policies, which alone decide whether a deposit is accepted."""

import json

import pytest

from archives import DATA, FORMAT, wave, zipped
from deposits import deposit, found, image
from ndnp import NdnpError
from support import REPO, run_ndnp

TIFF = image("TIFF", dpi=(300, 300))
EXAMPLE = REPO / "examples" / "ingest-policy.toml"


@pytest.fixture
def folder(tmp_path):
    """Its files reach the levels 4, 2 and 2."""
    files = {"good.tif": TIFF, "cut.tif": TIFF[:-100], "a.bmp": image("BMP")}
    return deposit(tmp_path / "deposit", files)


@pytest.fixture
def policy(tmp_path):
    return lambda text: deposit(tmp_path, {"policy.toml": text.encode()}) / "policy.toml"


@pytest.mark.parametrize(
    ("text", "depositor", "rejected"),
    [
        ("", None, []),
        ("minimum = 3", None, ["a.bmp", "cut.tif"]),
        ('formats."fmt/353" = 4', None, ["cut.tif"]),
        ('minimum = 4\nformats."fmt/116" = 1', None, ["cut.tif"]),
        ("depositors.a.minimum = 4", None, []),
        ("depositors.a.minimum = 4", "a", ["a.bmp", "cut.tif"]),
        ('formats."fmt/353" = 4\ndepositors.a.minimum = 0', "a", ["cut.tif"]),
        ('formats."fmt/353" = 4\ndepositors.a.formats."fmt/353" = 2', "a", []),
    ],
)
def test_the_most_specific_level_holds(folder, policy, inspect, text, depositor, rejected):
    report = inspect(folder, policy=policy(text), depositor=depositor)
    assert [file.path for file in report.files if not file.accepted] == rejected
    assert [path for path, rule in found(report) if rule == "policy.level"] == rejected
    assert report.ok == report.summary["accepted"] == (not rejected)


def test_the_faults_of_an_accepted_file_stay_visible(folder, policy, inspect):
    report = inspect(folder, policy=policy("minimum = 1"))
    assert {(each.path, each.severity) for each in report.findings} == {("cut.tif", "warning")}


def test_a_format_can_be_refused(folder, policy, inspect):
    report = inspect(folder / "a.bmp", policy=policy('formats."fmt/116" = "refused"'))
    assert (found(report), report.ok) == ([("a.bmp", "policy.refused")], False)


def test_no_policy_accepts_a_changed_file(folder, policy, inspect):
    sums = deposit(folder, {"sums": f"{'0' * 32}  a.bmp".encode()}) / "sums"
    report = inspect(folder / "a.bmp", policy=policy("minimum = 0"), manifest=sums)
    assert (found(report), report.ok) == ([("a.bmp", "manifest.changed")], False)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("minimum = 5", "minimum is 5"),
        ("minimum = true", "minimum is True"),
        ("minimun = 2", "minimun is unknown"),
        ("formats = 2", "formats must be a table"),
        ("formats.tiff = 2", "“tiff” is not a PUID"),
        ('depositors.b.formats."fmt/1" = "4"', 'depositors.b.formats."fmt/1" is'),
        ("depositors.b.minimum = 1", "no depositor “a”. The policy names b"),
        ('formats."fmt/99999" = 4', "fmt/99999 is not a PUID that PRONOM has"),
        ('formats."x-fmt/999" = 4', "x-fmt/999 is not a PUID that PRONOM has"),
        ('formats."fmt/0353" = 4', "fmt/0353 is not a PUID that PRONOM has"),
        ("minimum =", "not valid TOML"),
    ],
)
def test_a_mistake_in_a_policy_is_named(folder, policy, inspect, text, complaint):
    with pytest.raises(NdnpError, match=f"policy.toml: .*{complaint}"):
        inspect(folder, policy=policy(text), depositor="a")


def test_a_puid_that_may_be_newer_than_ours_is_noted(folder, policy, inspect):
    report = inspect(folder, policy=policy('formats."fmt/2999" = 4'))
    assert any("names fmt/2999" in note for note in report.notes)


RULES = """
[rules."house.resolution"]
property = "tiff.x_resolution"
min = 400
unit = "dpi"
when = { "tiff.photometric" = 1 }
fix = "Scan it again."

[rules."house.broadcast"]
property = "wave.bwf.originator"
present = true
severity = "warning"

[depositors.bequest.rules."house.resolution"]
severity = "off"
"""


def test_rules_test_the_properties_of_files_and_members(tmp_path, policy, inspect):
    files = {"a.zip": zipped({"a.tif": TIFF}), "b.wav": wave(FORMAT, DATA), "c.txt": b"Text"}
    report = inspect(deposit(tmp_path / "in", files), policy=policy(RULES))
    low, unnamed = report.findings
    assert (low.path, low.rule, low.fix) == ("a.zip!/a.tif", "house.resolution", "Scan it again.")
    assert low.message == "tiff.x_resolution is 300; the policy requires at least 400 dpi."
    assert (unnamed.path, unnamed.severity) == ("b.wav", "warning")
    assert [file.path for file in report.files if not file.accepted] == [low.path]
    assert not report.ok
    assert inspect(tmp_path / "in", policy=policy(RULES), depositor="bequest").ok


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("tiff.x_resolution", "tiff.x_resolutoin", "line 3: .*Did you mean tiff.x_resolution"),
        ("min = 400", "least = 400", "line 4: There is no key “least”"),
        ("min = 400", "", "has no test"),
    ],
)
def test_a_mistake_in_a_rule_is_named(folder, policy, inspect, old, new, complaint):
    with pytest.raises(NdnpError, match=complaint):
        inspect(folder, policy=policy(RULES.replace(old, new)))


def test_a_depositor_needs_a_policy(folder, inspect):
    with pytest.raises(NdnpError, match="give the policy too"):
        inspect(folder, depositor="a")


def test_the_example_policy_decides_the_exit_status(folder):
    refusal = run_ndnp("inspect", folder, "--policy", EXAMPLE)
    assert (refusal.returncode, "The policy rejects" in refusal.stdout) == (1, True)
    options = ("--depositor", "bequest", "--format", "json")
    consent = run_ndnp("inspect", folder, "--policy", EXAMPLE, *options)
    assert (consent.returncode, json.loads(consent.stdout)["ok"]) == (0, True)
