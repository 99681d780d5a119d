import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ndnp.files.source import Source
from ndnp.formats import alto, xml
from ndnp.profile.facts.alto import derive
from ndnp.xmlkit.names import NS
from support import ISSUE, PAGE, REEL, SAMPLE


def examine(data):
    return xml.examine(Source.of(data))


@pytest.mark.parametrize(
    ("data", "status", "rules"),
    [
        (b"<a/>", "valid", []),
        (b"<a>", "not-well-formed", ["xml.truncated"]),
        (f'<mods xmlns="{NS["mods"]}"><note/></mods>'.encode(), "valid", []),
        (f'<mods xmlns="{NS["mods"]}"/>'.encode(), "not-valid", ["schema.missing-element"]),
        (f'<note xmlns="{NS["mods"]}"/>'.encode(), "valid", []),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "valid", []),
        (b'<!DOCTYPE a SYSTEM "a.dtd"><a>&nbsp;</a>', "valid", ["xml.schema-absent"]),
    ],
)
def test_status(data, status, rules):
    result = examine(data)
    assert (result.status, [fault.rule for fault in result.faults]) == (status, rules)


def test_properties():
    text = '<!DOCTYPE a><a xmlns="urn:a"><b xmlns="" xmlns:c="urn:c"/></a>'
    assert examine(text.encode("utf-16")).properties == {
        "encoding": "UTF-16",
        "version": "1.0",
        "doctype": "<!DOCTYPE a>",
        "root": "a",
        "namespace": "urn:a",
        "namespaces": ["urn:a", "urn:c"],
        "schema": None,
        "checked_against": [],
    }


PIECES = [bytes([byte]) for byte in b"<>&\"'/:=!?{}%\0\n\xff\xee 0-"]
PIECES += [b"", b"<!--", b"<![CDATA[", b"&#0;", b' xmlns=""', b' xmlns:a="b"', b"<a/>", b"e999"]
EDITS = st.lists(
    st.tuples(st.integers(0, 9999), st.integers(0, 4), st.sampled_from(PIECES)),
    min_size=1,
    max_size=2,
)


def damaged(data, edits):
    for place, length, piece in edits:
        start = len(data) * place // 10000
        data = data[:start] + piece + data[start + length :]
    return data


@pytest.mark.parametrize("file", ["batch.xml", ISSUE, REEL])
@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(edits=EDITS)
def test_damaged_records_give_a_result(file, edits):
    result = examine(damaged((SAMPLE / file).read_bytes(), edits))
    assert result.status == "valid" or result.faults


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(edits=EDITS)
def test_damaged_alto_gives_the_same_result_with_and_without_a_tree(edits):
    page = (SAMPLE / f"{PAGE}.xml").read_bytes()
    short = page[: page.index(b"</TextBlock>")] + page[page.rindex(b"</TextBlock>") :]
    quick, full = (
        alto.examine(Source.of(damaged(short, edits)), keep_tree=k) for k in (False, True)
    )
    assert (quick.properties, quick.faults) == (full.properties, full.faults)
    facts = {f"alto.{name}": value for name, value in full.properties.items()}
    derive(facts)
    assert ("alto.size_error" in facts) is full.well_formed
