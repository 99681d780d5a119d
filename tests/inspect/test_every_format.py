"""What holds for each format: a verdict whatever its bytes, its PUID, and JHOVE's XML."""

import bz2
import hashlib
import lzma
import re
import subprocess
import sys
import zipfile
import zlib
from pathlib import Path
from urllib.parse import quote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from archives import zipped
from deposits import deposit
from image_files import encoded, mutations
from ndnp import catalogue
from ndnp.assess.examine import Options, _Inspector
from ndnp.assess.vocabulary import properties_of
from ndnp.files.source import Source
from ndnp.formats.context import Allowance, Context
from ndnp.metadata.aes57 import AES
from ndnp.metadata.mix20 import MIX
from ndnp.reports.jhove import JHOVE, jhove_document
from specimens import SPECIMENS
from support import REPO, run_ndnp

PREFIXES = {"j": JHOVE, "mix": MIX, "aes": AES}
#: The children of `repInfo`, in the order of JHOVE's schema.
ORDER = (
    "reportingModule lastModified size format version status sigMatch messages mimeType profiles "
    "properties checksums note"
)
#: The types of that schema which we use, each with the text of its values.
TYPES = {"Boolean": "true|false", "Long": r"-?\d+", "Double": r"[-\d.e]+", "String": r"[^[{].*"}
TYPES |= dict.fromkeys(("Property", "NISOImageMetadata", "AESAudioMetadata"), "")
#: Their modules are mutated with the images and the PDFs of a batch.
ELSEWHERE = ("a.jpg", "a.jp2")


@pytest.mark.parametrize("name", [name for name in SPECIMENS if name not in ELSEWHERE])
@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(st.data())
def test_a_mutated_file_gets_a_verdict(name, data):
    mutated = data.draw(mutations(SPECIMENS[name]))
    inspector = _Inspector(Options(deep=True), Context(Allowance(len(mutated))))
    result = inspector.inspect(Source.of(mutated), None, name, frozenset())
    for each in (result, *result.members):
        rules = [fault.rule for fault in each.faults]
        assert "file.check-failed" not in rules
        assert all(map(catalogue.describe, rules))
        assert each.file.status in ("valid", "unchecked") or rules


@pytest.fixture
def report(tmp_path, inspect):
    return inspect(deposit(tmp_path, SPECIMENS | {"all.zip": zipped(SPECIMENS)}))


def test_a_member_is_judged_and_named_as_the_same_file_on_disk(report):
    files = {file.path: file for file in report.files}
    assert ({file.status for file in report.files}, report.findings) == ({"valid"}, [])
    for name in SPECIMENS:
        outer, inner = files[name], files[f"all.zip!/{name}"]
        assert (inner.puid, inner.properties) == (outer.puid, outer.properties), name


def office(part, kind):
    mime = f"application/vnd.openxmlformats-officedocument.{kind}.main+xml"
    return zipped({"[Content_Types].xml": f'<Override ContentType="{mime}"/>', part: "<a/>"})


def test_a_member_that_no_module_covers_is_named_as_siegfried_names_it(tmp_path, inspect):
    record = b"WARC-Type: warcinfo\r\nWARC-Date: 2020\r\nWARC-Record-ID: <a>\r\nContent-Length: 0"
    others = {
        "a.bmp": encoded("BMP"),
        "bitmap.jp2": encoded("BMP"),
        "a.webp": encoded("WEBP"),
        "lossless.webp": encoded("WEBP", lossless=True),
        "a.warc": b"WARC/1.0\r\n" + record + b"\r\n" * 4,
        "a.bz2": bz2.compress(b"Text"),
        "a.xz": lzma.compress(b"Text"),
        "a.epub": zipped({"mimetype": b"application/epub+zip"}, zipfile.ZIP_STORED),
        "a.docx": office("word/document.xml", "wordprocessingml.document"),
        "a.xlsx": office("xl/workbook.xml", "spreadsheetml.sheet"),
        "a.pptx": office("ppt/presentation.xml", "presentationml.presentation"),
    }
    impostors = {"b.docx": zipped({"a": b"Text"}), "b.mp3": b"\1\2"}
    report = inspect(deposit(tmp_path, others | {"all.zip": zipped(others | impostors)}))
    said = {file.path: (file.puid, file.status, file.ingest_level) for file in report.files}
    for name in others:
        assert said[name][0] and said[f"all.zip!/{name}"] == said[name], name
    assert [said[f"all.zip!/{name}"][0] for name in impostors] == [None, None]


def test_a_policy_can_name_each_property_and_the_guide_lists_it(report):
    guide = (REPO / "docs" / "inspect-formats.md").read_text(encoding="utf-8")
    for file in report.files:
        assert set(file.properties) <= set(properties_of(file.module)), file.path
        if file.module not in ("tiff", "jp2", "jpx", "jph", "j2c", "jhc", "pdf"):
            assert [name for name in file.properties if f"`{name}`" not in guide] == []


def texts(element, path):
    return element.xpath(f"{path}/text()", namespaces=PREFIXES)


def test_jhoves_xml_keeps_to_its_schemas_order_and_words(report):
    root = etree.fromstring(jhove_document(report))
    above = f"{quote(Path(report.paths[0]).as_posix(), '/:')}/"
    infos = {info.get("uri").removeprefix(above): info for info in root[1:]}
    assert len(infos) == len(report.files)
    for info in infos.values():
        names = [etree.QName(child).localname for child in info]
        assert names == [name for name in ORDER.split() if name in names]
        assert texts(info, "j:status") == ["Well-Formed and valid"]
    assert root.xpath("//j:values[not(*) or not(@arity and @type)]", namespaces=PREFIXES) == []
    for values in root.iterfind(".//j:values", PREFIXES):
        kind, arity = values.get("type"), values.get("arity")
        assert arity == "List" or (arity, len(values)) == ("Scalar", 1)
        for each in values:
            assert etree.QName(each).localname == ("property" if kind == "Property" else "value")
            assert re.fullmatch(TYPES[kind], "" if len(each) else each.text, re.DOTALL)
    heads = "*[self::j:reportingModule or self::j:format or self::j:version or self::j:mimeType]"
    assert texts(infos["a.tif"], heads) == ["TIFF-hul", "TIFF", "4.0", "image/tiff"]
    assert texts(infos["a.xml"], heads) == ["XML-hul", "XML", "1.0", "text/xml"]
    assert texts(infos["a.jp2"], heads) == ["JPEG2000-hul", "JPEG 2000", "image/jp2"]
    mix = ".//j:property[j:name='NisoImageMetadata']/j:values/j:value/mix:mix//mix:imageWidth"
    assert [texts(infos[name], mix) for name in ("a.tif", "a.gif", "a.png")] == [["16"]] * 3
    assert texts(infos["broadcast.wav"], "j:profiles/*") == ["PCMWAVEFORMAT", "BWF"]
    assert texts(infos["a.wav"], ".//aes:formatRegion/*") == ["16", "48000"]


def test_jhoves_xml_from_the_command_line(tmp_path):
    cut = SPECIMENS["a.gif"][:-1]
    deposit(tmp_path, {"a &b.gif": cut, "b.xml": b"<a/>", "c.bin": b"\1\2"})
    run = run_ndnp("inspect", tmp_path, "--format", "jhove", "--jobs", "1")
    root = etree.fromstring(run.stdout.encode())
    assert run.returncode == 1
    assert root[1].get("uri").endswith(f"/{tmp_path.name}/a%20&b.gif")
    # JHOVE's schema has no warnings.
    assert root[3].xpath("j:messages/*/@severity", namespaces=PREFIXES) == ["info"]
    assert texts(root, "*/j:status") == ["Not well-formed", "Well-Formed", "Unknown"]
    [message] = root[1].iterfind("j:messages/*", PREFIXES)
    assert dict(message.attrib) == {
        "offset": str(len(cut)),
        "severity": "error",
        "id": "gif.truncated",
    }
    sums = {each.get("type"): each.text for each in root[1].iterfind("j:checksums/*", PREFIXES)}
    assert (sums["CRC32"], sums["MD5"]) == (f"{zlib.crc32(cut):08x}", hashlib.md5(cut).hexdigest())


def test_no_other_command_loads_these_formats():
    script = (
        "import sys, ndnp.cli.main, ndnp.verbs.validate, ndnp.verbs.sign, ndnp.verbs.verify\n"
        "print([m for m in sys.modules if m.startswith(('tinyhtml5', 'ndnp.formats.registry'))])"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout == "[]\n"
