"""Our schemas against the official ones. With -s, each test prints its rates."""

import os
import re
from collections import Counter
from random import Random

import pytest
from lxml import etree

from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml
from ndnp.xmlkit.xsd import check_schema
from official_schemas import oracle
from schema_mutants import Vocabulary, first_lines, mutate
from support import slow

ROUNDS = int(os.environ.get("NDNP_MUTANTS", "400"))
XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
OFFICIAL = {
    "mets": "mets/1.12.1/mets.xsd",
    "mods": "mods/mods-3-8.xsd",
    "marc": "marc/MARC21slim.xsd",
}
ALTO_1 = "http://schema.ccs-gmbh.com/ALTO"
PAGES = [
    "page_alto_1/ocr.xml",
    "issue_beaver_county_news/0010.xml",
    "batch_mnhi_german_ver01/data/sn83045350/00295876384/0001.xml",
]
#: What some other 1.x allows, or what the DVV accepted.
ALTO_1_LEEWAY = re.compile(r"'dpi'|value 'As in Original'|(Space|Margin)', attribute 'PC'")


def compare(name, official, documents, leeway=None):
    """Each document must get the same verdict from both."""
    tally, disagreements = Counter(), []
    for document in documents:
        data = etree.tostring(document)
        official.validate(etree.fromstring(data))
        theirs = [entry.message for entry in official.error_log]
        faults = check_schema(parse_xml(data))
        ours = [fault.message for fault in faults]
        assert not [fault for fault in faults if fault.rule == "schema.invalid"]
        assert not [text for text in ours if "{http" in text or "the schema gives" in text]
        if leeway and any(map(leeway.search, theirs)):
            continue
        tally[bool(theirs), bool(ours)] += 1
        if bool(theirs) != bool(ours):
            disagreements.append((theirs or ours)[0])
    rejected, accepted = (tally[verdict, True] + tally[verdict, False] for verdict in (True, False))
    print(
        f"\n{name}: we accept {tally[True, False]} of {rejected} that it rejects, "
        f"and reject {tally[False, True]} of {accepted} that it accepts"
    )
    assert sorted(set(disagreements)) == []
    assert min(rejected, accepted) > ROUNDS / 10


def documents(real, vocabulary, root_name):
    """Mutants of real documents, and of random ones that reach the rest of the vocabulary."""
    random = Random(root_name + vocabulary.namespace)
    for _ in range(ROUNDS):
        yield mutate(random.choice(real), vocabulary, random)
    for _ in range(ROUNDS // 4):
        grown = vocabulary.grow(root_name, random)
        yield grown
        yield mutate(grown, vocabulary, random)


def records(path, kind, name):
    """The first few records in a file. Those saved from a catalogue may have no namespace."""
    data = path.read_bytes().replace(b"<record>", f'<record xmlns="{NS[kind]}">'.encode())
    found = list(etree.fromstring(data).iter(f"{{{NS[kind]}}}{name}"))[:3]
    return [etree.fromstring(etree.tostring(record, with_tail=False)) for record in found]


@pytest.mark.parametrize(
    ("kind", "name", "patterns"),
    [
        ("mets", "mets", ["batch_lc_2005/[ien]*/[ien]*[ea].xml", "batch_nbu*/**/1887030301.xml"]),
        ("mods", "mods", ["batch_lc_2005/newspapertitle/mods.xml", "batch_mn*/**/1878010301.xml"]),
        ("marc", "record", ["marc/[bhr]*.xml", "batch_lc_2005/newspapertitle/marc*.xml"]),
    ],
)
@pytest.mark.slow
def test_metadata(shared, kind, name, patterns):
    imports = [f'<import namespace="{NS[k]}" schemaLocation="{v}"/>' for k, v in OFFICIAL.items()]
    official = oracle(shared, "urn:all", "".join(imports))
    paths = [path for pattern in patterns for path in sorted((shared / "real").glob(pattern))]
    real = [record for path in paths for record in records(path, kind, name)]
    vocabulary = Vocabulary(shared / "schemas" / OFFICIAL[kind], NS[kind])
    compare(kind, official, documents(real, vocabulary, name))


@pytest.mark.parametrize(
    "version", ["2-0", *slow("1-4", "2-1", "3-0", "3-1", "4-0", "4-1", "4-2", "4-3", "4-4")]
)
def test_alto(shared, version):
    old = version < "2"
    namespace = ALTO_1 if old else f"http://www.loc.gov/standards/alto/ns-v{version[0]}#"
    file = f"alto/alto-{version}.xsd"
    official = oracle(shared, namespace, f'<include schemaLocation="{file}"/>')
    real = [first_lines(shared / "real" / page, namespace) for page in PAGES]
    vocabulary = Vocabulary(shared / "schemas" / file, namespace)
    # Names of later versions too, which this one must refuse.
    latest = Vocabulary(shared / "schemas/alto/alto-4-4.xsd", namespace)
    vocabulary.attributes, vocabulary.elements = latest.attributes, latest.elements

    def labelled(document):
        document.set(f"{XSI}schemaLocation", f"{namespace} {file}")
        return document

    mutants = map(labelled, documents(real, vocabulary, "alto"))
    compare(f"ALTO {version}", official, mutants, ALTO_1_LEEWAY if old else None)
