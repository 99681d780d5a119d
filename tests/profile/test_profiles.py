"""A user's own profile and exemptions."""

import sys
from fractions import Fraction

import pytest

import ndnp
from ndnp.errors import NdnpError
from ndnp.profile import released
from ndnp.profile.conditions import Condition
from ndnp.profile.load import load_profile
from samples.model import Frame
from samples.tiff import frame_tags, write_tiff
from support import ISSUE, ISSUE_DIR, PAGE, PRINT_ISSUE, SAMPLE, replace_in, rules

SCHEMATRON = """<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="{binding}">
  <ns prefix="mets" uri="http://www.loc.gov/METS/"/>
  <pattern><rule context="{context}">
    <assert id="house.label" role="warning" test="{test}">It does not name the state.</assert>
  </rule></pattern>
</schema>"""


@pytest.fixture
def write(tmp_path):
    def write(text, name="house.toml"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def coarse(batch):
    """A master of 250 dpi."""
    tags = {**frame_tags(Frame(3)), 282: Fraction(250), 283: Fraction(250)}
    write_tiff(batch / f"{PAGE}.tif", (1100, 1500), tags)
    return batch / f"{PAGE}.tif"


@pytest.mark.parametrize("heading", ['[rules."tiff.resolution"]', "[rules.tiff.resolution]"])
def test_a_changed_limit(coarse, validate, write, heading):
    assert rules(validate(coarse, profile=write(f"{heading}\nmin = 200"))) == []
    [found] = validate(coarse, profile=write(f"{heading}\nmin = 280")).findings
    assert (found.expected, found.found) == ("280 to 400 dpi", "250")
    assert "NDNP" not in found.message


def test_a_changed_severity_shows_the_original(coarse, validate, write):
    report = validate(coarse, profile=write('[rules."tiff.res*"]\nseverity = "warning"'))
    [found] = report.findings
    assert (found.severity, found.original_severity) == ("warning", "error")
    assert report.ok and report.profile == "house"


def test_a_profile_extends_another_file(coarse, validate, write):
    write('[rules."tiff.resolution"]\nmin = 200', "state.toml")
    profile = write(
        'extends = "state.toml"\n[rules."house.wide"]\nproperty = "tiff.width"\nmin = 2000\n'
        'when = { "tiff.height" = { min = 1000 } }\nfix = "Scan wider."'
    )
    [found] = validate(coarse, profile=profile).findings
    assert (found.rule, found.expected, found.fix) == ("house.wide", "at least 2000", "Scan wider.")


def test_a_wildcard_never_turns_off_damage(coarse, validate, write):
    coarse.write_bytes(coarse.read_bytes()[:5000])
    report = validate(coarse, profile=write('[rules."*"]\nseverity = "off"'))
    assert rules(report) == ["tiff.truncated"]


@pytest.mark.parametrize(
    ("kind", "context", "path"), [("issue", "mets:mets", ISSUE), ("alto", "/*", f"{PAGE}.xml")]
)
def test_added_schematron(batch, validate, write, kind, context, path):
    test = "contains(@LABEL, 'Utah')"
    write(SCHEMATRON.format(binding="xslt", context=context, test=test), "house.sch")
    profile = write(f'[[schematron]]\nfile = "house.sch"\napplies_to = ["{kind}"]')
    [found] = validate(batch / path, profile=profile).findings
    assert (found.rule, found.severity, found.line) == ("house.label", "warning", 2)


def test_added_schematron_in_later_xpath(batch, validate, write):
    test = "matches(@LABEL, 'Utah$')"
    write(SCHEMATRON.format(binding="xslt2", context="mets:mets", test=test), "house.sch")
    profile = write('[[schematron]]\nfile = "house.sch"\napplies_to = ["issue"]')
    if sys.version_info >= (3, 12):
        assert rules(validate(batch / ISSUE, profile=profile)) == ["house.label"]
    else:
        with pytest.raises(ndnp.NdnpError, match=r"house\.sch.*Python 3\.12"):
            validate(batch / ISSUE, profile=profile)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("name = ", r"not valid TOML.*line 2|not valid TOML"),
        ('extend = "ndnp"', "line 2: .*Did you mean extends"),
        ('extends = "ndpn"', "line 2: .*Did you mean ndnp"),
        ('extends = "house.toml"', "line 2: The profile extends itself"),
        ('[rules."tiff.resolutoin"]\nmin = 1', "line 2: .*Did you mean tiff.resolution"),
        ('[rules."tiff.resolution"]\nminimum = 1', "line 3: There is no key “minimum”"),
        ('[rules."tiff.resolution"]\nmin = "300"', "line 3: “min” must be a number"),
        ('[rules."tiff.resolution"]\nmin = 500', "line 2: No value can be from min 500"),
        ('[rules."tiff.make"]\nseverity = "fatal"', "line 3: .*error, warning, info or off"),
        ('[rules."tiff.make"]\nunless = ["a.b"]', "line 3: There is no rule “a.b”"),
        ('[rules."tiff.truncated"]\nseverity = "off"', "line 2: No profile can change"),
        ('[rules."file.missing"]\nseverity = "info"', "line 2: No profile can change"),
        ('[rules."issue.date"]\nmin = 1', "line 3: .*only its severity"),
        ('[rules."png.*"]\nseverity = "off"', "line 2: No rule"),
        ('[rules."a.b"]\nproperty = "tiff.widht"\nmin = 1', "line 3: .*Did you mean tiff.width"),
        ('[rules."a.b"]\nproperty = "tiff.width"', "line 2: The rule a.b has no test"),
        ('[rules."a.b"]\nproperty = "tiff.make"\nmatches = "("', "line 4: .*regular expression"),
        ('[rules."a.b"]\nproperty = ["tiff.width", "jp2.width"]\nmin = 1', "line 3: .*one kind"),
        ('[[schematron]]\nfile = "x.sch"', "line 2: “applies_to” is missing"),
        ("[rules]\nx = 3", "line 3: The rule x must be a table"),
    ],
)
def test_a_mistake_is_named_with_its_place(write, text, complaint):
    with pytest.raises(ndnp.NdnpError, match=rf"house\.toml\W+(.*)?({complaint})"):
        load_profile(write(f"# rules, extends, min\n{text}"))


@pytest.mark.parametrize(
    ("tests", "passes", "fails"),
    [
        ({"present": True}, [0, False, "x"], [None, "", []]),
        ({"present": False}, [None, []], ["x"]),
        ({"min": 1, "max": 2}, [1, 2.0, None, [1, 2]], [0.9, 3, "1", [1, 3], float("nan")]),
        ({"one_of": ["a", "b"]}, ["a", ["a", "b"]], ["c", ["a", "c"]]),
        ({"none_of": ["a"]}, ["b", []], ["a", ["b", "a"]]),
        ({"includes": ["a"]}, [["b", "a"]], [["b"], []]),
        ({"matches": "^SN"}, ["SN#1"], ["no SN"]),
        ({"same_as": "other", "tolerance": 0.1}, [90, 110], [89, 111]),
        ({"same_as": "other", "margin": 3}, [103, "100"], [104]),
        ({"same_as": "unknown"}, [1], []),
    ],
)
def test_conditions(tests, passes, fails):
    failing = [v for v in passes + fails if Condition(**tests).offender(v, {"other": 100})]
    assert failing == fails


def test_a_profile_stays_acceptable_when_a_release_changes_its_base(write, monkeypatch):
    layers = load_profile(write("")).layers
    history = {"0.0.1": {"ndnp": "earlier"}, "0.0.2": {"ndnp": layers[0]}}
    monkeypatch.setattr(released, "releases", lambda: history)
    assert released.chain(["earlier", layers[1]]) in released.digests_over_time(layers)


def exemption(rule, path):
    return f"[[exemption]]\nrules = ['{rule}']\npaths = ['{path}']\nreason = 'Tight binding'\n"


@pytest.mark.parametrize(
    "pattern",
    [f"{PAGE}.tif", f"./{ISSUE_DIR}/", "*.tif", "**/0003.tif", f"data/{PAGE}.*", "sn99123456\\*"],
)
def test_an_exempted_finding_stays_visible(batch, validate, write, pattern):
    write_tiff(batch / f"{PAGE}.tif", (1100, 1500), {**frame_tags(Frame(3)), 305: None})
    report = validate(batch, exemptions=write(exemption("tiff.software", pattern)), strict=True)
    [found] = report.findings
    assert (found.severity, found.original_severity) == ("info", "error")
    assert report.ok and found.exemption == "Tight binding"


def test_an_exemption_covers_only_its_rules_and_paths(coarse, validate, write):
    text = exemption("tiff.resolution", "0004.tif") + exemption("tiff.software", "*")
    report = validate(coarse, exemptions=write(text))
    assert not report.ok
    assert [note.endswith("matched no finding.") for note in report.notes] == [True, True]


def test_an_exempted_schema_fault_hides_no_other(batch, validate, write):
    replace_in(batch / ISSUE, 'CREATEDATE="2024-03-14T09:30:00"', 'CREATEDATE="yesterday"')
    replace_in(batch / ISSUE, 'LOCTYPE="OTHER"', 'LOCTYPE="URL"')
    assert not validate(batch, exemptions=write(exemption("schema.bad-value", "*"))).ok


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (exemption("file.missing", "*"), "line 6: file.missing cannot be exempted"),
        (exemption("jp2.truncated", "*"), "line 6: jp2.truncated cannot be exempted"),
        (exemption("tiff.resolutoin", "*"), "line 6: .*Did you mean tiff.resolution"),
        (exemption("tiff.make", "*").replace("Tight binding", " "), "line 8: “reason” must be"),
        ("[[exemption]]\nrules = 'tiff.make'\nreason = 'x'", "line 5: “paths” is missing"),
    ],
)
def test_a_mistake_in_exemptions(coarse, validate, write, text, complaint):
    with pytest.raises(ndnp.NdnpError, match=complaint):
        validate(coarse, exemptions=write(exemption("tiff.make", "*") + text))


@pytest.mark.parametrize(
    ("when", "outcome"),
    [
        ('"tiff.bits_per_sample" = "8"', None),
        ('"jp2.bypass" = ["true", "false"]', None),
        ('"page.sequence" = { equals = "1" }', None),
        ('"tiff.bits_per_sample" = "eight"', "is a number"),
        ('"jp2.bypass" = "yes"', "is true or false"),
        ('"page.form" = "microflim"', "is one of microfilm"),
        ('"page.label" = { min = 1 }', "is text"),
    ],
)
def test_a_house_rule_is_not_switched_off_by_its_when(tmp_path, validate, when, outcome):
    profile = tmp_path / "house.toml"
    profile.write_text(f'[rules."house.x"]\nproperty="tiff.make"\none_of=["M"]\nwhen={{{when}}}')
    if outcome is None:
        assert rules(validate(SAMPLE / PRINT_ISSUE, profile=profile)) == ["house.x"]
    else:
        with pytest.raises(NdnpError, match=f"house.x can never apply.*{outcome}"):
            validate(SAMPLE / PRINT_ISSUE, profile=profile)
