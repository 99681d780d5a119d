import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.xmlkit import bundled, violations
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml
from ndnp.xmlkit.xsd import check_folder, check_schema
from support import ISSUE, PAGE, replace_in, rules

METS = f"""<mets xmlns="{NS["mets"]}" xmlns:m="{NS["mods"]}">
<metsHdr CREATEDATE="2013-01-22T09:30:00">
<agent ROLE="CREATOR"><name>Library</name></agent></metsHdr>
<dmdSec ID="one"><mdWrap MDTYPE="MODS"><xmlData><m:mods>
<m:note>first</m:note>
<m:note type="second">second</m:note>
</m:mods></xmlData></mdWrap></dmdSec>
<structMap>
<div TYPE="np:issue"/></structMap>
</mets>"""
BATCH = f"""<batch xmlns="{NS["ndnp"]}" name="b"><reel reelNumber="1" sha256="0">a</reel>
<issue lccn="" issueDate="soon" editionOrder="x">b</issue><encyclopediaEntry>c</encyclopediaEntry>
</batch>"""


def check(text, old="", new="", official=None):
    assert old in text
    return check_schema(parse_xml(text.replace(old, new).encode()), official)


def wrapping(xml):
    return METS.replace("</m:mods>", f"</m:mods>{xml}")


XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
FAULTS = [
    ("schema.missing-element", 3, "it needs <name>", "<name>Library</name>", ""),
    ("schema.missing-element", 3, "it needs <name>", "<name>Library</name>", "<note/>"),
    ("schema.unexpected-element", 5, "mean <note>?", "<m:note>first</m:note>", "<m:Note/>"),
    (
        "schema.unexpected-element",
        5,
        "must be in the namespace",
        "<m:note>first</m:note>",
        "<note/>",
    ),
    (
        "schema.unexpected-element",
        9,
        "the end of <structMap>",
        "</structMap>",
        "<div/></structMap>",
    ),
    ("schema.missing-attribute", 3, "lacks the attribute ROLE", ' ROLE="CREATOR"', ""),
    ("schema.missing-attribute", 3, "It has Role", "ROLE=", "Role="),
    ("schema.missing-attribute", 3, "It has ROLES", "ROLE=", "ROLES="),
    ("schema.unexpected-attribute", 6, "attribute kind", "type=", "kind="),
    ("schema.unexpected-content", 8, 'the text "stray"', "<structMap>", "<structMap>stray"),
    ("schema.unexpected-content", 5, "holds <b>", "first", "<b/>"),
    ("schema.bad-value", 2, "such as 2013-01-22T09:30:00", "22T09:30:00", "22"),
    (
        "schema.bad-value",
        3,
        'is "creator"; it must be "ARCHIVIST", "CREATOR"',
        "CREATOR",
        "creator",
    ),
    ("schema.bad-value", 4, "starts with a letter", '"one"', '"1"'),
    ("schema.bad-value", 9, "DMDID of <div>", "<div", '<div DMDID="1 2"'),
    ("schema.duplicate-id", 9, "<dmdSec> on line 4", "<div", '<div ID="one"'),
    ("schema.wrong-root", 1, "<mets> in the namespace urn:x", NS["mets"], "urn:x"),
    ("schema.invalid", 9, "<div>", "<div", f'<div {XSI} xsi:nil="true"'),
]


@pytest.mark.parametrize(("rule", "line", "words", "old", "new"), FAULTS)
def test_one_fault_gives_one_plain_finding(rule, line, words, old, new):
    [fault] = check(METS, old, new)
    assert (fault.rule, fault.line) == (rule, line)
    assert words in fault.message
    assert "{" not in fault.message


@pytest.mark.parametrize(("rule", "line", "words", "old", "new"), FAULTS)
def test_the_official_schemas_repeat_no_fault(shared, rule, line, words, old, new):
    assert check(METS, old, new, shared / "schemas") == check(METS, old, new)


def test_a_fault_far_down_has_its_line():
    [fault] = check(METS, '<div TYPE="np:issue"/>', "\n" * 70_000 + '<div ORDER="x"/>\n\n')
    assert (fault.line, fault.expected, fault.found) == (70_009, "a whole number", "x")


def test_repeats_are_capped():
    assert len(check(METS, "<m:mods>", "<m:mods>" + '<m:note kind=""/>' * 50)) == limits.REPEATS


def test_a_crowd_of_children_is_refused():
    [fault] = check(METS, "<m:mods>", "<m:mods>" + "<m:note/>" * limits.XML_CHILDREN)
    assert fault.rule == "xml.too-complex"


def test_what_mets_wraps_may_name_types_of_its_own():
    assert check(wrapping(f'<p:object xmlns:p="urn:p" {XSI} xsi:type="p:file"/>')) == []


@pytest.mark.parametrize(
    ("xml", "expected"),
    [
        (f'<record xmlns="{NS["marc"]}"><leader>x</leader></record>', ["schema.bad-value"]),
        (f'<reelTechMD xmlns="{NS["ndnp"]}"><endDate>?</endDate><titles/></reelTechMD>', []),
        (f'<reelTechMD xmlns="{NS["ndnp"]}"><title/></reelTechMD>', ["schema.unexpected-element"]),
    ],
)
def test_wrapped_records_are_checked(xml, expected):
    assert [fault.rule for fault in check(wrapping(xml))] == expected


SEAL = f'<v xmlns="{NS["check"]}"><w/></v><Signature xmlns="{NS["ds"]}"/>'


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("</batch>", f"{SEAL}</batch>", []),
        ("<issue ", f"{SEAL}<issue ", ["schema.unexpected-element"]),
        ("issueDate", "date", ["schema.unexpected-attribute"]),
        ("encyclopediaEntry", "essay", ["schema.unexpected-element"]),
    ],
)
def test_batch_file(old, new, expected):
    assert [fault.rule for fault in check(BATCH, old, new)] == expected


def test_threads_get_their_own_faults():
    def found(number):
        return [fault.found for fault in check(METS, "CREATOR", str(number))]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(found, range(200))) == [[str(number)] for number in range(200)]


@pytest.mark.parametrize("official", [False, True])
def test_real_records_have_no_fault(shared, official):
    roots = {
        path: parse_xml(data)
        for path in (shared / "real").glob("batch_*/**/*.xml")
        if len(data := path.read_bytes()) > 3 and b"<alto" not in data[:200]
    }
    folder = shared / "schemas" if official else None
    assert len(roots) > 30
    assert {path: f for path, root in roots.items() if (f := check_schema(root, folder))} == {}


def test_official_schemas_accept_the_alto_1_that_the_dvv_did(shared):
    [page] = (shared / "real").glob("batch_nbu*/**/1887030301/0003.xml")
    assert check_schema(parse_xml(page.read_bytes()), shared / "schemas") == []


def test_official_schemas_reach_what_ours_leave_alone(shared):
    mix = f'<mix xmlns="{NS["mix"]}">\n<Nonsense/></mix>'
    assert check(wrapping(mix)) == []
    [fault] = check(wrapping(mix), official=shared / "schemas")
    assert (fault.rule, fault.line, fault.found) == ("schema.unexpected-element", 8, "<Nonsense>")
    assert "ALTO" not in fault.message


def test_premis_is_checked_though_it_has_no_identifier(shared):
    [path] = (shared / "real").glob("issue_*/*_1.xml")
    signed = path.read_text(encoding="utf-8")
    faults = check(signed, "<premis:size>", "<premis:size>about ", shared / "schemas")
    assert {fault.rule for fault in faults} == {"schema.bad-value"}


def test_one_older_schema_in_a_folder_of_its_own_is_applied(shared, tmp_path):
    folder = tmp_path / "mes schémas"
    folder.mkdir()
    shutil.copy(shared / "schemas/mods/mods-3-1.xsd", folder)
    assert check(METS, official=folder) == []
    [fault] = check(METS, "type=", "altRepGroup=", official=folder)
    assert (fault.rule, fault.line) == ("schema.unexpected-attribute", 6)


SCHEMA = f'<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="{NS["mets"]}">'


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("<other/>", "holds no schema"),
        (SCHEMA, "cut short"),
        (f'{SCHEMA}<element name="mets" type="nothing"/></schema>', "mets.xsd cannot be used"),
        (f'{SCHEMA}<include schemaLocation="absent.xsd"/></schema>', "mets.xsd cannot be used"),
    ],
)
def test_a_useless_folder_is_refused(tmp_path, content, words):
    (tmp_path / "mets.xsd").write_text(content)
    with pytest.raises(NdnpError, match=words):
        check_folder(tmp_path)
    with pytest.raises(NdnpError, match="not a folder"):
        check_folder(tmp_path / "mets.xsd")


def test_what_we_sign_passes_our_schemas_and_the_official_ones(shared, batch, sign):
    assert rules(sign(batch, schemas=shared / "schemas")) == []
    roots = [parse_xml(path.read_bytes()) for path in batch.rglob("*_1.xml")]
    assert len(roots) > 5
    assert [fault for root in roots for fault in check_schema(root, shared / "schemas")] == []


@pytest.mark.parametrize("file", ["batch.xml", ISSUE, f"{PAGE}.xml"])
@pytest.mark.parametrize(
    ("rule", "old", "new"),
    [
        ("xml.wrong-encoding", "UTF-8", "UTF-16"),
        ("xml.bare-ampersand", "</", "& </"),
        ("xml.doubtful-encoding", 'UTF-8"?>', 'ISO-8859-1"?><!-- é -->'),
        ("schema.unexpected-attribute", " xmlns=", ' colour="red" xmlns='),
    ],
)
def test_validate_gives_one_finding(batch, validate, file, rule, old, new):
    replace_in(batch / file, old, new)
    assert [(found.rule, found.path) for found in validate(batch).findings] == [(rule, file)]


def test_a_long_document_keeps_the_first_errors_of_every_kind(monkeypatch):
    divs = '<div FOO="1"/>' * 500 + '<div ORDER="first"/>'
    data = f'<mets xmlns="http://www.loc.gov/METS/"><structMap><div>{divs}</div></structMap></mets>'
    expected = check_schema(parse_xml(data.encode()))
    monkeypatch.setattr(violations, "_LONG", 0)
    assert check_schema(parse_xml(data.encode())) == expected
    assert {"schema.unexpected-attribute", "schema.bad-value"} <= {each.rule for each in expected}
    found = violations.violations(
        bundled.schema("http://www.loc.gov/METS/"), parse_xml(data.encode())
    )
    assert 200 < len(found) < 210
