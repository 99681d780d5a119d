import codecs
from concurrent.futures import ThreadPoolExecutor

import pytest
from lxml import etree

from ndnp import limits
from ndnp.findings import FaultError
from ndnp.xmlkit.parse import line_of, parse_xml, text_of

BODY = '<a>\n<b c="Zürich">café<!-- note --> noir</b>\n</a>\n'


def declared(encoding, body=BODY):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{body}'


def refusal(data):
    with pytest.raises(FaultError) as caught:
        parse_xml(data)
    return caught.value.fault


@pytest.mark.parametrize(
    "data",
    [
        declared("UTF-8").encode(),
        declared("utf8").encode("utf-8-sig"),
        declared("UTF-16").encode("utf-16"),
        codecs.BOM_UTF16_BE + declared("UTF-16").encode("utf-16-be"),
        declared("UTF-16LE").encode("utf-16-le"),
        declared("UTF-32").encode("utf-32"),
        declared("ISO-8859-1").encode("latin-1"),
        declared("windows-1252").encode("cp1252"),
        declared("US-ASCII").encode("ascii", "xmlcharrefreplace"),
        declared("UTF-8").replace("\n", "\r\n").encode(),
        declared("UTF-8").replace("\n", "\r").encode(),
        f"\n{BODY}".encode("utf-16"),
        f'<!DOCTYPE a SYSTEM "a.dtd" [<!-- <!ENTITY -->]>\n{BODY}'.encode(),
        f"<!DOCTYPE a [<!ATTLIST b c CDATA #IMPLIED>]>\n{BODY}".encode(),
    ],
    ids=range(14),
)
def test_every_way_of_saving_reads_alike(data):
    root = parse_xml(data)
    assert (root[0].get("c"), root[0].text, line_of(root[0])) == ("Zürich", "café noir", 3)
    assert text_of(root).doubt is None


BOMB = b'<!DOCTYPE a [\n<!ENTITY x "xx"><!ENTITY y "&x;&x;">]><a>&y;</a>'
REFUSED = [
    ("xml.wrong-encoding", 3, "byte 0xFC", declared("UTF-8").encode("latin-1")),
    ("xml.wrong-encoding", 2, "UTF-8 by default", BODY.encode("latin-1")),
    ("xml.wrong-encoding", 1, "saved as UTF-8", declared("UTF-16").encode()),
    ("xml.wrong-encoding", 1, "saved as UTF-16", declared("UTF-8").encode("utf-16")),
    ("xml.wrong-encoding", 3, "saved as UTF-8", declared("US-ASCII").encode()),
    ("xml.wrong-encoding", None, "begins as UTF-16", b"\xff\xfe<\0\0\xdca\0"),
    ("xml.unknown-encoding", 1, '"ANSI-1"', declared("ANSI-1").encode()),
    ("xml.unknown-encoding", 1, '"UTF-7"', declared("UTF-7", "<a/>").encode()),
    ("xml.unknown-encoding", 1, '"zlib"', declared("zlib").encode()),
    ("xml.bare-ampersand", 2, "&amp;", b"<a>\nSun & Star</a>"),
    ("xml.bare-ampersand", 1, "&amp;", b'<a b="AT&T"/>'),
    ("xml.bare-ampersand", 1, "&amp;", b"<a>&# 4</a>"),
    ("xml.unknown-entity", 2, "&#160;", b"<a>\n&nbsp;</a>"),
    ("xml.unknown-entity", 1, "&ours;", b"<a>&ours;</a>"),
    ("xml.control-character", 2, "U+000B", b"<a>\n\x0b</a>"),
    ("xml.control-character", 1, "U+001F", b'<a b="&#x1F;"/>'),
    ("xml.control-character", 1, "U+0001", b"<a><![CDATA[\x01]]></a>"),
    ("xml.truncated", 2, "cut short", b"<a>\n<b/>\n"),
    ("xml.truncated", 1, "cut short", b"<a><b/>" + bytes(50)),
    ("xml.truncated", 3, "cut short", declared("UTF-16").encode("utf-16")[:-21]),
    ("xml.mismatched-tag", 3, "<b>, opened on line 2", b"<a>\n<b>\n</a>"),
    ("xml.mismatched-tag", 1, "</A>", b"<a></A>"),
    ("xml.text-before-declaration", 1, "white space", b"\n" + declared("UTF-8").encode()),
    ("xml.text-before-declaration", 1, '"200 OK"', b"200 OK\n" + declared("UTF-8").encode()),
    ("xml.undeclared-prefix", 2, "xmlns:mods", b"<a>\n<mods:b/></a>"),
    ("xml.undeclared-prefix", 1, "xmlns:xlink", b'<a xlink:href="b"/>'),
    ("xml.not-xml", None, "it is empty", b""),
    ("xml.not-xml", None, '"%PDF-1.4"', b"%PDF-1.4\n"),
    ("xml.not-xml", None, "89 50 4E 47", b"\x89PNG\r\n\x1a\n"),
    ("xml.trailing-content", 2, "goes on after", b"<a/>\n<a/>"),
    ("xml.malformed", 1, "quotation marks", b"<a b=1/>"),
    ("xml.malformed", 1, "b redefined", b'<a b="1" b="2"/>'),
    ("xml.doctype", 2, "an entity", BOMB),
    ("xml.doctype", 2, "an entity", BOMB.decode().encode("utf-16")),
    ("xml.doctype", 1, "an entity", b'<!DOCTYPE a [<!ENTITY % p SYSTEM "p.dtd">%p;]><a/>'),
    ("xml.doctype", 1, "default value", b'<!DOCTYPE a [<!ATTLIST a b CDATA "c">]><a/>'),
    ("xml.doctype", 1, "&nbsp;", b'<!DOCTYPE a SYSTEM "a.dtd"><a b="&nbsp;"/>'),
    ("xml.too-complex", 1, str(limits.XML_DEPTH), b"<a>" * (limits.XML_DEPTH + 2)),
]


@pytest.mark.parametrize(
    ("rule", "line", "words", "data"), REFUSED, ids=[row[0] for row in REFUSED]
)
def test_a_refusal_names_its_cause(rule, line, words, data):
    fault = refusal(data)
    assert (fault.rule, fault.line) == (rule, line)
    assert words in fault.message


def test_a_file_cut_anywhere_is_truncated():
    whole = declared("UTF-8", '<a><b c="é&amp;">é<!-- d --><![CDATA[e]]></b></a>').encode()
    assert {refusal(whole[:end]).rule for end in range(1, len(whole))} == {"xml.truncated"}


@pytest.mark.parametrize(
    "data",
    [b"<a>" + b"<b/>" * limits.XML_NODES + b"</a>", b"<a>" + b"x" * 11_000_000 + b"</a>"],
    ids=["many", "long"],
)
def test_what_would_fill_memory_is_refused(data):
    assert refusal(data).rule == "xml.too-complex"


@pytest.mark.parametrize(
    ("data", "found"),
    [
        (declared("ISO-8859-1").encode(), "UTF-8"),
        (declared("ISO-8859-1").encode("utf-8-sig"), "UTF-8"),
        (declared("ISO-8859-1", "<a>“b”</a>").encode("cp1252"), "windows-1252"),
    ],
)
def test_an_encoding_that_would_garble_letters_is_doubted(data, found):
    doubt = text_of(parse_xml(data)).doubt
    assert (doubt.rule, doubt.found) == ("xml.doubtful-encoding", found)


def test_an_outside_dtd_is_not_read(tmp_path):
    dtd = tmp_path / "a.dtd"
    dtd.write_text('<!ATTLIST a b CDATA "from the DTD">')
    assert parse_xml(f'<!DOCTYPE a SYSTEM "{dtd.as_uri()}"><a/>'.encode()).get("b") is None


def test_comments_are_kept_on_request():
    assert b"<!-- note -->" in etree.tostring(parse_xml(BODY.encode(), keep_comments=True))


def test_lines_are_right_in_a_long_file():
    rest = b'<b c=">"/>\n<!-- <x> --><d>\n\n<e/></d><![CDATA[<x>]]>\n<f\n/></a>'
    short, long = (parse_xml(b"<a>" + b"\n" * blank + rest) for blank in (0, 70_000))
    expected = [element.sourceline + 70_000 for element in short.iterdescendants()]
    assert [line_of(element) for element in long.iterdescendants()] == expected
    assert refusal(b"<a>" + b"\n" * 70_000 + b"& </a>").line == 70_001


def test_threads_get_their_own_faults():
    with ThreadPoolExecutor(4) as pool:
        faults = pool.map(refusal, [b"<a>" + b"\n" * n + b"& </a>" for n in range(200)])
    assert [fault.line for fault in faults] == list(range(1, 201))
