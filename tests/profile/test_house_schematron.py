"""A user's Schematron does what it says, and its digest is of what it tests."""

import shutil

import pytest

from ndnp.profile.load import load_profile
from support import MISSING_ISSUE, REPO, SAMPLE, replace_in, rules


@pytest.fixture
def house(tmp_path):
    folder = shutil.copytree(REPO / "tests/data/house-profile-0.1.0", tmp_path / "house")
    return folder / "house.toml"


@pytest.fixture
def issue(tmp_path):
    return tmp_path / shutil.copy(SAMPLE / MISSING_ISSUE, tmp_path)


@pytest.mark.parametrize(
    ("label", "rule", "message"),
    [
        ("The $title", "house.template", "A placeholder was left in."),
        ("Of 1901-07", "house.closed", "No paper appeared in July 1901."),
    ],
)
def test_variables_and_parameters(house, issue, validate, label, rule, message):
    assert validate(issue, profile=house).findings == []
    replace_in(issue, 'LABEL="', f'LABEL="{label} ')
    found = [(each.rule, each.message) for each in validate(issue, profile=house).findings]
    assert (rule, message) in found


def test_wording_is_no_part_of_the_digest(house):
    digest = load_profile(house).digest
    replace_in(house.with_suffix(".sch"), "left in.", 'left in <value-of select="@LABEL"/>.')
    assert load_profile(house).digest == digest
    replace_in(house.with_suffix(".sch"), 'id="house.closed"', 'id="house.closed" role="warning"')
    assert load_profile(house).digest != digest


def test_rules_that_are_edited_during_a_run_do_not_reach_it(house, tmp_path, sign):
    for day in ("01", "02", "03", "04", "05", "06", "07", "08"):
        (folder := tmp_path / "reel" / f"190107{day}01").mkdir(parents=True)
        text = (SAMPLE / MISSING_ISSUE).read_text("utf-8").replace("1901-01-19", f"1901-07-{day}")
        (folder / f"{folder.name}.xml").write_text(text, "utf-8")

    def relax(_):
        schematron = house.with_suffix(".sch")
        schematron.write_bytes(schematron.read_bytes().replace(b'"1901"', b'"19999"'))

    assert rules(sign(tmp_path / "reel", profile=house, progress=relax)) == ["house.closed"] * 8
