"""HTML, XHTML, and XML with its own DTD or schema."""

import os

import pytest

from archives import zipped
from deposits import deposit, found
from ndnp import NdnpError, limits

BROKEN, INVALID = "not-well-formed", "not-valid"
FIVE, FOUR = "<!DOCTYPE html>", '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">'
STRICT = FOUR.replace(" Transitional", "")
XHTML = (
    '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" '
    '"http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd">\n'
    '<html xmlns="http://www.w3.org/1999/xhtml"><head><title>News</title></head>'
    "<body>{}</body></html>"
)


def page(body, doctype=FIVE, head=""):
    return f"{doctype}\n<html lang=en><head><title>News</title>{head}</head>\n<body>{body}"


@pytest.mark.parametrize(
    "text",
    [
        page('<p>One<p>Two & <a href="?a=1&b=2">three</a> &copy;<ul><li>a<li>b</ul>'),
        page(
            "<table><template><tr><td>a</template><tr><td>b</table>",
            head="<template><p></template>",
        ),
        page("<search><p>a</search><dialog><p>b</dialog><select><hr><option>a</select>"),
        page("<ruby>a<rb>b<rt>c</ruby><my-widget></my-widget><!-- a -- b --><a><div>c</div></a>"),
        page('<svg><title>Map</title><path d=""/></svg><script>if (a < b) "<p>"</script>'),
        page('<p>&copy 1999 <br> 1 < 2 <font color="red"size=1>a</font><?php ?>', FOUR),
        page("<p><map name=a><p>b</p></map></p>", FOUR, '<object data="a"></object>'),
        page("<p>a<table><caption>b<tr><td>c</table>", FOUR, "<isindex>"),
        page("<table><caption>a<colgroup><col><thead><tr><th>b<tbody><tr><td><p>&nbsp;</table>"),
        page("<dl><div><dt>a<dd>b</div></dl><details><summary><h2>c</h2></summary><p>d</details>"),
        page("<ruby>a<rp>(<rt>b<rp>)</ruby><select><optgroup label=c><option>d</select>"),
        page("<math><mi>x</mi></math><svg><foreignObject><p>a</p></foreignObject></svg>"),
        page("a<form action=b>c</form><table border><tr><td nowrap ALIGN=Left>d</table>", FOUR),
        page("<form action=a><p>b<select><option>c</select></form> <ins>d</ins>", STRICT),
        page("<ul> <li>a</li> <script>b()</script> </ul><img src=c data-d=e>"),
        XHTML.format('<ul> <li xml:lang="de">a</li> <!-- b --> </ul>'),
        XHTML.format("<p>Caf&eacute;&nbsp;<br/></p>"),
        '<?xml version="1.0"?>' + XHTML.partition("\n")[2].format("<main/>"),
    ],
)
def test_a_valid_page_is_never_flagged(judge, text):
    file, rules = judge("a.html", text.encode())
    assert (file.status, rules, file.properties["title"]) == ("valid", [], "News")


@pytest.mark.parametrize(
    ("head", "encoding"),
    [("", "utf-8-sig"), ("", "utf-16"), ("", "cp1252"), ("<meta charset=iso-8859-1>", "cp1252")],
)
def test_a_page_in_any_usual_encoding(judge, head, encoding):
    file, rules = judge("a.htm", page("<a href=b>Café</a>", head=head).encode(encoding))
    assert (rules, file.properties["links"], file.properties["version"]) == ([], 1, "HTML 5")


@pytest.mark.parametrize(
    ("text", "status", "rule"),
    [
        (page('<p><a href="b'), BROKEN, "html.syntax"),
        (page("<!-- never closed", FOUR), BROKEN, "html.syntax"),
        (page("<p>a", doctype=""), INVALID, "html.doctype"),
        (page("<b><i>a</b></i>"), INVALID, "html.nesting"),
        (page("<div>a"), INVALID, "html.nesting"),
        (page("<p>a</span>"), INVALID, "html.nesting"),
        (page("<table>a</table>"), INVALID, "html.nesting"),
        (page("<template><p>"), INVALID, "html.nesting"),
        (page("<p id=a><p id=a>"), INVALID, "html.element"),
        (page("<span><div></div></span>"), INVALID, "html.element"),
        (page("<li>a"), INVALID, "html.element"),
        (page("<blink>a</blink>", FOUR), INVALID, "html.element"),
        (page("<img src=a>", FOUR), INVALID, "html.element"),
        (page("<p>a", "<!DOCTYPE book>"), INVALID, "html.doctype"),
        (page("<p><br/><br/>", FOUR), "valid", "html.syntax"),
        (page("<paragraph>a</paragraph>"), INVALID, "html.element"),
        (page("<ul>a &amp; b<li>c</ul>"), INVALID, "html.element"),
        (page("<dd>a"), INVALID, "html.element"),
        (page("<dl><p>a</dl>"), INVALID, "html.element"),
        (page("<p><option>a</option>"), INVALID, "html.element"),
        (page("<p leftmargin=0>", FOUR), INVALID, "html.element"),
        (page("<p align=up>", FOUR), INVALID, "html.element"),
        (page("<p><meta content=a>", FOUR), INVALID, "html.element"),
        (page("a", STRICT), INVALID, "html.element"),
        (page("<br>", STRICT), INVALID, "html.element"),
        (page("<p align=left>", STRICT), INVALID, "html.element"),
        (page("<p><font>a</font>", STRICT), INVALID, "html.element"),
        (XHTML.format("<p/>a"), INVALID, "html.element"),
        (XHTML.format('<p><a target="b"/></p>'), INVALID, "html.element"),
        (FIVE + "<p>No title", INVALID, "html.element"),
        (page("&nosuch;"), INVALID, "html.character"),
        (page("Caf\udce9", head="<meta charset=utf-8>"), INVALID, "html.encoding"),
        (XHTML.format("<p>a<br></p>"), BROKEN, "xml.mismatched-tag"),
        (XHTML.format("<main/>"), INVALID, "html.element"),
        (XHTML.replace("xmlns", "title").format(""), INVALID, "html.element"),
        (page("<div>" * 600), "unchecked", "file.too-large"),
    ],
)
def test_one_fault_in_a_page_gives_one_finding(judge, text, status, rule):
    file, rules = judge("a.html", text.encode(errors="surrogateescape"))
    assert (file.status, rules) == (status, [rule])


def test_a_template_is_not_taken_for_a_page(judge):
    assert judge("base.txt", b"<html>{% block %}<div></html>")[0].status == "valid"


DTD = b"<!ELEMENT a (b+)><!ELEMENT b (#PCDATA)><!ENTITY owner 'The Library'>"
XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"'
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
TYPES = f"""<xs:schema {XS}><xs:simpleType name="year"><xs:restriction base="xs:gYear"/>
</xs:simpleType></xs:schema>""".encode()
SCHEMA = f"""<xs:schema {XS} targetNamespace="urn:a" xmlns="urn:a" elementFormDefault="qualified">
<xs:include schemaLocation="parts/types.xsd"/><xs:element name="a"><xs:complexType><xs:sequence>
<xs:element name="b" type="year" maxOccurs="unbounded"/><xs:any namespace="urn:c" minOccurs="0"/>
</xs:sequence></xs:complexType></xs:element></xs:schema>""".encode()
SCHEMAS = {"a.xsd": SCHEMA, "parts/types.xsd": TYPES}


def record(content, location="a.xsd", doctype=""):
    named = f'xsi:schemaLocation="urn:a {location}"' if location else ""
    return f'{doctype}<a xmlns="urn:a" {XSI} {named}>{content}</a>'.encode()


GOOD, BAD = "<b>1901</b>", "<b>soon</b>"
LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
#: The document; then its status, its rules, and what it was checked against.
DOCUMENTS = [
    (b"<!DOCTYPE a [%s]><a><b>&owner;</b></a>" % DTD, "valid", [], ["its DTD"]),
    (b"<!DOCTYPE a [%s]><a/>" % DTD, INVALID, ["xml.dtd"], ["its DTD"]),
    (b'<!DOCTYPE a SYSTEM "a.dtd"><a><b>&owner;</b></a>', "valid", [], ["its DTD"]),
    (b'<!DOCTYPE a SYSTEM "http://example.org/a.dtd"><a/>', INVALID, ["xml.dtd"], ["its DTD"]),
    (b'<!DOCTYPE a SYSTEM "parts/more.dtd"><a/>', INVALID, ["xml.dtd"], ["its DTD"]),
    (b'<!DOCTYPE a SYSTEM "none.dtd"><a>&owner;</a>', "valid", ["xml.schema-absent"], []),
    (rb'<!DOCTYPE a SYSTEM "C:\My files\none.dtd"><a/>', "valid", ["xml.schema-absent"], []),
    (b'<!DOCTYPE a [<!ENTITY b "<c/>">]><a>&b;</a>', "valid", [], []),
    (b"<!DOCTYPE a><a>&b;</a>", BROKEN, ["xml.unknown-entity"], None),
    (b"<!DOCTYPE a><a>", BROKEN, ["xml.truncated"], None),
    (
        f'<!DOCTYPE a [<!ENTITY e0 "ha">{LAUGHS}]><a>&e9;</a>'.encode(),
        "unchecked",
        ["xml.too-complex"],
        None,
    ),
    (record(GOOD), "valid", [], ["a.xsd"]),
    (record(BAD), INVALID, ["schema.bad-value"], ["a.xsd"]),
    (record(BAD, "https://example.org/v1/a.xsd"), INVALID, ["schema.bad-value"], ["a.xsd"]),
    (record("<b>&y;</b>", doctype='<!DOCTYPE a [<!ENTITY y "1901">]>'), "valid", [], ["a.xsd"]),
    (record(BAD, "none.xsd"), "valid", ["xml.schema-absent"], []),
    (record(BAD, None), "valid", [], []),
    (
        record(GOOD + '<c xmlns="urn:c"/>', "a.xsd urn:c c.xsd"),
        "valid",
        ["xml.schema-absent"],
        ["a.xsd"],
    ),
]
AT_HAND = {
    **SCHEMAS,
    "a.dtd": DTD,
    "parts/more.dtd": b'<!ENTITY % all SYSTEM "all.ent"> %all;',
    "parts/all.ent": DTD,
}


@pytest.mark.parametrize("packed", [False, True])
@pytest.mark.parametrize(("content", "status", "rules", "against"), DOCUMENTS)
def test_xml_follows_what_lies_beside_it(
    tmp_path, inspect, packed, content, status, rules, against
):
    files = {"doc.xml": content, **AT_HAND}
    name = "doc.zip" if packed else "doc.xml"
    report = inspect(deposit(tmp_path, {name: zipped(files)} if packed else files) / name)
    [file] = (each for each in report.files if each.path.endswith("doc.xml"))
    assert (file.status, [rule for _, rule in found(report)]) == (status, rules)
    assert file.properties.get("checked_against") == against
    assert against != [] or any("Only well-formedness" in note for note in report.notes)


@pytest.mark.parametrize("location", ["http://example.org/a.xsd", "renamed.xsd", None])
def test_a_folder_of_schemas_is_searched_by_name_and_namespace(tmp_path, judge, location):
    deposit(tmp_path / "schemas" / "v1", SCHEMAS)
    file, rules = judge("doc.xml", record(BAD, location), schemas=tmp_path / "schemas")
    assert (rules, file.properties["checked_against"]) == (["schema.bad-value"], ["v1/a.xsd"])


def test_a_folder_of_schemas_must_exist(tmp_path, judge):
    with pytest.raises(NdnpError, match="is not a folder"):
        judge("doc.xml", record(GOOD), schemas=tmp_path / "none")


@pytest.mark.parametrize(("last", "status"), [(GOOD, "valid"), (BAD, INVALID)])
def test_a_long_document_is_validated_to_its_end(tmp_path, judge, last, status):
    deposit(tmp_path, SCHEMAS)
    assert judge("doc.xml", record(GOOD * limits.XML_CHILDREN + last))[0].status == status


@pytest.mark.parametrize("limit", ["XML_BYTES", "XML_TREE_NODES"])
@pytest.mark.parametrize(
    ("content", "status", "against"),
    [
        (record(GOOD), "valid", ["a.xsd"]),
        (record(GOOD + BAD), INVALID, ["a.xsd"]),
        (record(GOOD)[:-2], BROKEN, None),
        (record("<b>&y;</b>"), BROKEN, None),
        (record("<c:b/>"), BROKEN, None),
        (record("<b>&y;</b>", doctype='<!DOCTYPE a SYSTEM "a.dtd">'), "valid", []),
        (record("<b>&y;</b>", doctype='<!DOCTYPE a [<!ENTITY y "1">]>'), "valid", []),
    ],
)
def test_xml_too_large_for_a_tree(tmp_path, judge, monkeypatch, limit, content, status, against):
    monkeypatch.setattr(limits, limit, 2)
    deposit(tmp_path, SCHEMAS)
    file, _ = judge("doc.xml", content)
    assert (file.status, file.properties.get("checked_against")) == (status, against)


def test_nothing_outside_the_two_folders_is_read(tmp_path, inspect):
    deposit(tmp_path, AT_HAND)
    places = ["../a.{}", f"{tmp_path.as_posix()}/a.{{}}", f"{tmp_path.as_uri()}/a.{{}}"]
    files = {}
    for number, place in enumerate([*places, "link.{}"] if os.name == "posix" else places):
        dtd = place.format("dtd")
        files[f"dtd{number}.xml"] = f'<!DOCTYPE a SYSTEM "{dtd}"><a/>'.encode()
        files[f"text{number}.xml"] = f'<!DOCTYPE a [<!ENTITY b SYSTEM "{dtd}">]><a>&b;</a>'.encode()
        files[f"xsd{number}.xml"] = record(BAD, place.format("xsd"))
    folder = deposit(tmp_path / "in", files)
    for kind in ("dtd", "xsd") if os.name == "posix" else ():
        (folder / f"link.{kind}").symlink_to(tmp_path / f"a.{kind}")
    report = inspect(*(folder / name for name in files))
    assert {file.status for file in report.files} == {"valid"}
    assert [rule for _, rule in found(report)] == ["xml.schema-absent"] * len(files)
