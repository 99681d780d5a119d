"""The catalogue against the code, the tests, the docs and the DVV's list."""

import re
import tomllib

import pytest

import make_docs
from ndnp.catalogue import describe
from ndnp.profile.grammar import Place, check_property_rule, known_properties
from ndnp.profile.judge import Judge
from ndnp.profile.load import BUNDLED, load_profile
from ndnp.profile.released import releases
from ndnp.version import VERSION
from ndnp.xmlkit.schematron import load_schematron
from support import REPO, SAMPLE


@pytest.fixture(scope="module")
def catalogue():
    return load_profile("open-oni").rules | load_profile().rules


def quoted_in(folder):
    text = " ".join(path.read_text(encoding="utf-8") for path in (REPO / folder).rglob("*.py"))
    return set(re.findall(r'"([a-z0-9]+\.[a-z0-9-]+)"', text))


def test_every_rule_says_what_it_requires_whence_and_how_to_mend(catalogue):
    assert [r.id for r in catalogue.values() if not (r.summary and r.fix and r.source)] == []
    assert [name for r in catalogue.values() for name in r.unless if name not in catalogue] == []


def test_a_summary_says_what_must_or_should_hold(catalogue):
    """A summary heads the findings of its rule, where the good case would read as its opposite."""
    assert [
        r.id for r in catalogue.values() if not re.search(r"(?<!that) (must|should) ", r.summary)
    ] == []


def test_no_rule_is_defined_twice():
    files = [*REPO.glob("profiles/common/*.toml"), *REPO.glob("profiles/ndnp/*.toml")]
    names = [n for path in files for n in tomllib.loads(path.read_text("utf-8")).get("rules", ())]
    assert len(names) == len(set(names)) > 200


def test_every_rule_is_checked_by_something(catalogue):
    files = {path for name in BUNDLED for path, _ in load_profile(name).schematron}
    asserted = {rule for path in files for rule in load_schematron(path).rules}
    assert asserted <= set(catalogue)
    checked = asserted | quoted_in("src") | {rule.id for rule in catalogue.values() if rule.check}
    assert set(catalogue) - checked == set()


def test_every_fault_that_the_code_can_raise_is_in_the_catalogue():
    call = r'(?:Fault|\.invalid|\.malformed|\.remark)\(\s*"([a-z0-9]+\.[a-z0-9-]+)"'
    text = " ".join(path.read_text(encoding="utf-8") for path in (REPO / "src").rglob("*.py"))
    raised = {rule for rule in re.findall(call, text) if not rule.startswith("oni.")}
    assert len(raised) > 100
    assert [rule for rule in raised if not describe(rule)] == []


def test_every_rule_has_a_test(catalogue):
    assert set(catalogue) - quoted_in("tests") == set()


def test_the_bundled_rules_keep_to_the_grammar_of_a_users():
    for name, table in load_profile("open-oni").tables.items():
        if "property" in table:
            check_property_rule(Place(REPO / "pyproject.toml"), name, table)


def test_the_listed_properties_are_those_that_rules_are_given(validate, monkeypatch):
    seen = set()
    original = Judge.property_faults

    def spy(self, facts, files):
        seen.update(facts)
        return original(self, facts, files)

    monkeypatch.setattr(Judge, "property_faults", spy)
    validate(SAMPLE)
    given = {name for name in seen if not name.startswith(("marc.", "mods."))}
    # The sample has no colour profile.
    assert given <= set(known_properties())
    # The others are given only where there is something to measure.
    rest = {name for name in set(known_properties()) - given if ".icc_" not in name}
    source = " ".join(path.read_text("utf-8") for path in (REPO / "src").rglob("*.py"))
    assert [name for name in rest if f'{name.partition(".")[2]}"' not in source] == []


def test_every_rule_of_the_dvv_is_mapped_or_explained(shared, catalogue):
    text = (shared / "dvv" / "rule.properties").read_text(encoding="utf-8")
    theirs = set(re.findall(r"(?m)^(\w+)=", text))
    mapped = {name for rule in catalogue.values() for name in rule.dvv}
    assert theirs - mapped == set(make_docs.NO_RULE)
    assert mapped <= theirs


def test_the_generated_docs_are_current():
    for name, text in make_docs.pages().items():
        on_disk = (make_docs.DOCS / name).read_text(encoding="utf-8")
        assert on_disk == text, "Run python tools/make_docs.py"


def test_a_change_to_a_bundled_profile_needs_a_new_version():
    current = {name: load_profile(name).layers[-1] for name in BUNDLED}
    assert releases().get(VERSION) == current, "See Releasing in docs/development.md"
