import re
from random import Random

import pytest
from lxml import etree

from ndnp import limits
from ndnp.files.source import Source
from ndnp.formats import alto
from ndnp.formats.alto import routine, thinning
from ndnp.profile.facts.alto import derive
from ndnp.profile.grammar import known_properties
from ndnp.validation.ocr import MEASURES
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml
from schema_mutants import Vocabulary, first_lines, mutate
from support import ISSUE, PAGE, SAMPLE, rules

OCR = f"{PAGE}.xml"
V2 = "http://www.loc.gov/standards/alto/ns-v2#"
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
WORD = r"(<String [^>]*?)"


def examine(data, **options):
    return alto.examine(Source.of(data), **options)


def edited(pattern, replacement):
    text = (SAMPLE / OCR).read_text(encoding="utf-8")
    changed, count = re.subn(pattern, replacement, text, count=1, flags=re.DOTALL)
    assert count
    return changed.encode()


FAULTS = [
    ("alto.not-alto", "<alto .*", "<html/>"),
    ("alto.not-alto", "ns-v2#", "ns-v2"),
    ("alto.version", "ns-v2#", "ns-v4#"),
    ("alto.namespace", f' xmlns="{V2}"', ""),
    ("alto.unit", "inch1200", "pixel"),
    ("alto.unit-missing", "<MeasurementUnit>.*?</MeasurementUnit>", ""),
    ("alto.file-name-missing", "<fileName>.*?</fileName>", ""),
    ("alto.file-name-missing", "0003.tif", " "),
    ("alto.other-image", "0003.tif", "0004.tif"),
    ("alto.software", "<processingSoftware>.*?</processingSoftware>", ""),
    ("alto.page-count", "</Page>", '</Page><Page ID="more" PHYSICAL_IMG_NR="2"/>'),
    ("alto.page-size-missing", r'(<Page [^>]*?) WIDTH="\d+"', r"\1"),
    ("alto.page-size", r'(<Page [^>]*?) WIDTH="\d+"', r'\1 WIDTH="1100"'),
    *(
        ("alto.word-position", WORD + rf' {name}="\d+"', r"\1")
        for name in ("HPOS", "VPOS", "WIDTH", "HEIGHT")
    ),
    ("alto.word-outside", WORD + r'HPOS="\d+"', r'\1HPOS="4700"'),
    ("alto.word-outside", WORD + r'VPOS="\d+"', r'\1VPOS="-400"'),
    ("alto.word-outside", WORD + r'WIDTH="\d+"', r"\1WIDTH = '1.0e5'"),
    ("alto.empty-word", WORD + r'CONTENT="[^"]+"', r'\1CONTENT=""'),
    ("alto.empty-word", WORD + r'CONTENT="[^"]+"', r"\1CONTENT=' &#x20;'"),
    ("alto.hyphen-half", "<String ", '<String SUBS_TYPE="HypPart1" '),
    ("alto.hyphen-half", "<String ", "<String SUBS_TYPE='HypPart2' "),
    *(
        ("alto.private-use", ' CONTENT="', f' CONTENT="{character}')
        for character in ("\ue000", "\uf8ff", "\U000f0001", "&#xE000;", "&#057344;", "&#x100000;")
    ),
    ("alto.broken-reference", 'STYLEREFS="', 'STYLEREFS="lost '),
    ("alto.broken-reference", "<TextBlock ", '<TextBlock IDNEXT="lost" '),
    ("alto.language", 'language="eng"', 'language="english"'),
    ("alto.language", 'language="eng"', 'language="zzz"'),
    ("alto.language-two-letter", 'language="eng"', 'language="en"'),
    ("schema.bad-value", 'language="eng"', 'language="en_US"'),
    ("schema.bad-value", 'language="eng"', 'language=""'),
    ("schema.bad-value", "inch1200", "inch"),
    ("schema.bad-value", r'(<Page [^>]*?) WIDTH="\d+"', r'\1 WIDTH="wide"'),
    ("schema.missing-attribute", WORD + r' CONTENT="[^"]+"', r"\1"),
    ("schema.missing-element", "<Page .*</Page>", ""),
    ("schema.duplicate-id", "<SP ", '<SP ID="OCR1" '),
    ("schema.duplicate-id", "<SP (.*?)<SP ", "<SP ID=\"twice\" \\1<SP ID = 'twice' "),
    (
        "schema.other-version",
        "<alto (.*?)<String ",
        rf'<alto {XSI} xsi:schemaLocation="{V2} alto-v2.0.xsd" \1<String LANG="eng" ',
    ),
]


@pytest.mark.parametrize(("rule", "pattern", "replacement"), FAULTS, ids=[f[0] for f in FAULTS])
def test_one_fault_gives_one_finding(batch, validate, rule, pattern, replacement):
    (batch / OCR).write_bytes(edited(pattern, replacement))
    [finding] = validate(batch / ISSUE).findings
    assert (finding.rule, finding.path) == (rule, "0003.xml")
    assert finding.line


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        ('<OCRProcessing .*</OCRProcessing>(.*?)( PROCESSING="OCR1"|(?=</Layout>))', r"\1"),
        (' language="eng"', ""),
        *(('"eng"', f'"{code}"') for code in ("ger", "deu", "chr", "qab")),
        (WORD + r'HPOS="\d+"', r'\1HPOS="-12.5" CC="anything"'),
        (' CONTENT="', ' CONTENT="ſﬁ𝔄'),
        ("0003.tif", r"D:\\scans\\job 7\\0412.tif"),
        ("0003.tif", "../ocr/Img3.jp2"),
        ("inch1200", "inch<!-- 1/ -->1200"),
        ("<String ", '<String LANG="eng" '),
    ],
)
def test_what_ndnp_accepts(batch, validate, pattern, replacement):
    (batch / OCR).write_bytes(edited(pattern, replacement))
    assert rules(validate(batch / ISSUE)) == []


def test_a_finding_gives_the_line_of_its_word(batch, validate):
    data = edited(r"(.*)<String ", "\\1" + "\n" * 70_000 + '<String SUBS_TYPE="HypPart1" ')
    (batch / OCR).write_bytes(data)
    [finding] = validate(batch / OCR).findings
    assert finding.line == data[: data.rindex(b"<String ")].count(b"\n") + 1


@pytest.mark.parametrize(
    ("written", "other"),
    [
        ("sn1/002/1901010501/0003.tif", False),
        ("/mnt/work/ocr/0004.tif", False),
        ("/mnt/batch/sn1/002/1901010501/0004.tif", True),
        ("cover.tif", True),
    ],
)
def test_which_file_names_mean_another_image(written, other):
    properties = examine(edited("0003.tif", written)).properties
    facts = {f"alto.{name}": value for name, value in properties.items()}
    facts |= {"page.name": "0003", "page.lccn": "sn1"}
    derive(facts)
    assert bool(facts["alto.names_other_image"]) is other


@pytest.mark.parametrize(
    ("name", "pattern", "replacement"),
    [
        ("prefixed", r"<alto (.*)</alto>", rf'<a:alto xmlns:a="{V2}" \1</a:alto>'),
        ("language_only_in_lang", "language=", "LANG="),
        ("empty_language", 'language="eng"', 'language=""'),
    ],
)
def test_what_loaders_stumble_on(name, pattern, replacement):
    assert examine((SAMPLE / OCR).read_bytes()).properties[name] is False
    assert examine(edited(pattern, replacement)).properties[name] is True


def test_every_property_is_documented():
    properties = examine((SAMPLE / OCR).read_bytes()).properties
    facts = {f"alto.{name}": value for name, value in properties.items()}
    derive(facts)
    documented = {name for name in known_properties() if name.startswith("alto.")}
    assert documented == {*facts, "alto.file_size", *(f"alto.{name}" for name in MEASURES)}


def assert_both_ways_agree(data):
    """Returns whether the shortcut was taken."""
    quick, full = examine(data, keep_tree=False), examine(data)
    assert (quick.properties, quick.faults) == (full.properties, full.faults)
    return quick.well_formed and quick.content is None


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        ("<TextLine", '<!-- <TextLine><String CONTENT="a"/></TextLine></TextBlock> --><TextLine'),
        ("<SP ", '<?note <String CONTENT="a"/> ?><SP '),
        ("0003.tif", "<![CDATA[<TextLine><String </TextBlock>]]>"),
        ("<String ", f'<a:String xmlns:a="{V2}" '),
        ("<SP ", '<SP x:y="undeclared" '),
        ("<SP ", "<SP <"),
        ("<String ", '<!-- SUBS_TYPE="HypPart1" --><String SUBS_TYPE="HypPart2" '),
        ("<SP ", '<SP ID="&#79;CR1" '),
        ("<SP ", '<SP ID=" OCR1" '),
        (' CONTENT="', ' CONTENT="\x01'),
        (' CONTENT="', ' CONTENT="&nbsp;'),
        (' CONTENT="', ' CONTENT="&#X41;'),
        (' CONTENT="', ' CONTENT="&#xE000;'),
        (' CONTENT="', ' CONTENT="a" CONTENT="'),
        ("(?s)(<TextLine.*?</TextLine>)", r"\1<!-- \1 -->"),
        ("(?s)(<TextLine.*?</TextLine>)", r"\1\1"),
        ("(?s)(<TextBlock[^>]*>)(.*?</TextLine>)", r"\2\1"),
        ("HypPart1", "HypPart2"),
        (
            "<Layout",
            '<Tags><OtherTag ID="t" LABEL="l"><XmlData><a xmlns="urn:a" xml:id="TB2.L1"/></XmlData>'
            "</OtherTag></Tags><Layout",
        ),
        (
            "<Layout",
            '<Tags><OtherTag ID="t" LABEL="l"><XmlData><TextBlock><TextLine><String xmlns=""/>'
            "</TextLine></TextBlock></XmlData></OtherTag></Tags><Layout",
        ),
    ],
)
def test_the_shortcut_is_not_deceived(pattern, replacement):
    assert_both_ways_agree(edited(pattern, replacement))


@pytest.mark.parametrize("name", ["ID", "STYLEREFS", "SUBS_TYPE", "CONTENT"])
@pytest.mark.parametrize(("identifier", "is_sound"), [("new", True), ("TB2.L1", False)])
def test_a_word_that_ends_like_an_attribute_hides_no_repeated_id(name, identifier, is_sound):
    text = (SAMPLE / OCR).read_text(encoding="utf-8")
    text = re.sub(r'<String( ID="[^"]*")([^>]*)( CONTENT="[^"]*")', r"<String\3\1\2", text)
    word = re.search(r'<String CONTENT="[^"]*" ID="[^"]*"', text)[0]
    data = text.replace(word, f'<String CONTENT="PA{name}=" ID="{identifier}"', 1).encode()
    assert_both_ways_agree(data)
    assert (not examine(data, keep_tree=False).faults) == is_sound


def test_a_fault_on_every_block_is_reported_as_if_all_were_looked_at(monkeypatch):
    data = (SAMPLE / OCR).read_bytes().replace(b"<TextBlock ", b'<TextBlock FOO="1" ')
    whole = examine(data).faults
    monkeypatch.setattr(thinning, "_MANY_BLOCKS", 1)
    assert thinning.thin_out(parse_xml(data))
    assert examine(data).faults == whole and len(whole) == limits.REPEATS


def test_sound_lines_have_a_limit_of_their_own(monkeypatch):
    monkeypatch.setattr(limits, "XML_NODES", 1000)
    monkeypatch.setattr(limits, "ALTO_TAGS", 100)
    found = examine((SAMPLE / OCR).read_bytes(), keep_tree=False)
    assert [fault.rule for fault in found.faults] == ["xml.too-complex"]


#: The end of one block and the start of the next, which a run of routine lines may take in.
BETWEEN = r'(</TextBlock>\s*)<TextBlock ID="TB3"([^>]*) language="eng">'


@pytest.mark.parametrize(
    ("start", "is_quick"),
    [
        (r'<TextBlock ID="TB3"\2 language="eng">', True),
        (r'<TextBlock ID="TB3"\2>', True),
        (r'<TextBlock ID="TB3"\2 language="ger">', True),
        (r'<TextBlock ID="TB3"\2 LANG="eng">', True),
        (r'<TextBlock ID="TB3"\2 language="eng" LANG="fre">', True),
        (r'<TextBlock ID="TB3"\2 language="eng" IDNEXT="TB4">', True),
        (r'<TextBlock ID="TB3"\2 language="eng" IDNEXT="TB4.lost">', False),
        (r'<TextBlock ID="TB3"\2 language="">', False),
        (r'<TextBlock ID="TB2"\2 language="eng">', False),
        (r'<TextBlock ID="TB3"\2 language="eng" STYLEREFS="lost">', False),
        (r'<TextBlock\2 language="eng">', False),
        (rf'<a:TextBlock xmlns:a="{V2}" ID="TB3"\2 language="eng">', False),
    ],
)
def test_the_shortcut_sees_each_block_that_it_passes_into(start, is_quick):
    data = edited(BETWEEN, rf"\1{start}")
    for tag in re.findall(rb"<TextBlock[^>]*>", data):
        routine.learn((V2, "2.1"), tag)
    assert assert_both_ways_agree(data) == is_quick


@pytest.mark.slow
def test_the_shortcut_agrees_whatever_bytes_change_between_blocks():
    random, data = Random(3), (SAMPLE / OCR).read_bytes()
    seams = [seam.span() for seam in re.finditer(rb"</TextBlock>\s*<TextBlock[^>]*>", data)]
    pieces = [b"", *(bytes([byte]) for byte in b'<>&"= \n/.-09eB:'), b"<!--", b' xmlns=""']
    taken = 0
    for _ in range(300):
        at = random.randrange(*random.choice(seams))
        taken += assert_both_ways_agree(
            data[:at] + random.choice(pieces) + data[at + random.randrange(3) :]
        )
    assert 30 < taken < 270


def test_the_shortcut_agrees_on_mutants(shared):
    random = Random(1)
    vocabulary = Vocabulary(shared / "schemas/alto/alto-2-1.xsd", V2)
    page = first_lines(shared / "real/issue_beaver_county_news/0010.xml")
    mutants = (etree.tostring(mutate(page, vocabulary, random)) for _ in range(600))
    assert 100 < sum(map(assert_both_ways_agree, mutants)) < 500


@pytest.mark.parametrize(
    "page",
    [
        "issue_beaver_county_news/0010.xml",
        "batch_mnhi_german_ver01/data/sn83045350/00295876384/0001.xml",
        "page_alto_1/ocr.xml",
        "page_open_ocr/0602.xml",
    ],
)
@pytest.mark.slow
def test_the_shortcut_agrees_whatever_bytes_change_in_a_line(shared, page):
    random = Random(2)
    data = etree.tostring(first_lines(shared / "real" / page), encoding="UTF-8")
    pieces = [bytes([byte]) for byte in b"<>&\"'= \n\f/.-+09eE;#:\0\xc3\xee\xff"]
    pieces += [b"", b"99999", b"<SP/>", b'<HYP CONTENT="-"/>', b"\xef\xbf\xbe", b"\xed\xa0\x80"]
    taken = 0
    for _ in range(1500):
        at = random.randrange(data.index(b"<TextLine"), data.rindex(b"</TextLine>"))
        mutant = data[:at] + random.choice(pieces) + data[at + random.randrange(3) :]
        taken += assert_both_ways_agree(mutant)
    assert taken > 100


def test_real_pages_take_the_shortcut_and_draw_no_needless_finding(shared, validate):
    pages = [p for p in (shared / "real").rglob("*.xml") if b"<alto" in p.read_bytes()[:200]]
    assert len(pages) > 25
    taken = {page: assert_both_ways_agree(page.read_bytes()) for page in pages}
    assert all(taken[page] for page in pages if b"<String" in page.read_bytes())
    assert set(rules(validate(*pages))) == {"alto.language-two-letter"}


def test_software_is_what_the_dvv_recorded(shared):
    compared = 0
    for path in (shared / "real").rglob("*_1.xml"):
        mets = etree.parse(path)
        for file in mets.iterfind(".//mets:file[@USE='ocr']", NS):
            page = path.parent / file[0].get(f"{{{NS['xlink']}}}href")
            if page.is_file() and page.stat().st_size > 3:
                query = "string(//mets:techMD[@ID=$id]//premis:creatingApplicationName)"
                recorded = mets.xpath(query, namespaces=NS, id=file.get("ADMID"))
                assert (
                    examine(page.read_bytes(), keep_tree=False).properties["software"] == recorded
                )
                compared += 1
    assert compared > 20


@pytest.mark.parametrize("also", ["", 'FOO="1"', 'LANG="eng"'])
def test_a_fault_on_every_line_is_reported_as_if_all_were_looked_at(monkeypatch, also):
    lines = re.sub(' WC="0.98"', ' WC="98"', (SAMPLE / OCR).read_text(encoding="utf-8"))
    start, _, end = lines.rpartition("<String ")
    data = f"{start}<String {also} {end}".encode()
    whole = examine(data)
    monkeypatch.setattr(thinning, "_MANY_LINES", 1)
    assert thinning.thin_out(parse_xml(data))
    thinned = examine(data)
    assert (thinned.faults, thinned.properties) == (whole.faults, whole.properties)
    assert len(whole.faults) == 10 + ("FOO" in also)
    assert len(list(thinned.content.iter())) == len(list(whole.content.iter()))
    assert not thinning.thin_out(parse_xml((SAMPLE / OCR).read_bytes()))


def test_only_faulty_lines_count_toward_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "XML_NODES", 3000)
    data = (SAMPLE / OCR).read_bytes()
    assert examine(data, keep_tree=False).faults == []
    faults = examine(data.replace(b'WC="0.98"', b'WC="98"'), keep_tree=False).faults
    assert [each.rule for each in faults] == ["xml.too-complex", *["schema.bad-value"] * 10]
