import pytest

from ndnp.formats.xmp import read_xmp

NAMESPACES = (
    'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" '
    'xmlns:dc="http://purl.org/dc/elements/1.1/"'
)
FORMAT = "<dc:format>image/jp2</dc:format>"
TITLE = "<dc:title><rdf:Alt><rdf:li xml:lang='en'>Der Bär</rdf:li></rdf:Alt></dc:title>"


def rdf(*descriptions):
    inner = "".join(f"<rdf:Description>{text}</rdf:Description>" for text in descriptions)
    return f"<rdf:RDF {NAMESPACES}>{inner}</rdf:RDF>"


PLAIN = rdf(FORMAT + TITLE)
PACKET = (
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>'
    f'<x:xmpmeta xmlns:x="adobe:ns:meta/">{PLAIN}</x:xmpmeta>{" " * 200}<?xpacket end="w"?>'
)
SERIALISATIONS = {
    "bare": PLAIN.encode(),
    "packet": PACKET.encode(),
    "padded": b"\n" + PACKET.encode() + b"\0\xff\0",
    "closing NUL": PLAIN.encode() + b"\0",
    "UTF-8 mark": PLAIN.encode("utf-8-sig"),
    "UTF-16": ('<?xml version="1.0" encoding="UTF-16"?>' + PLAIN + "\0").encode("utf-16"),
    "UTF-16 packet": PACKET.encode("utf-16-be"),
    "UTF-32 packet": PACKET.encode("utf-32-le"),
    "Latin-1": ('<?xml version="1.0" encoding="ISO-8859-1"?>' + PLAIN).encode("latin-1"),
    "other prefixes": PLAIN.replace("dc:", "d:").replace("xmlns:dc", "xmlns:d").encode(),
    "two descriptions": rdf(FORMAT, TITLE).encode(),
    "attribute": rdf(TITLE).replace("ion>", 'ion dc:format="image/jp2">', 1).encode(),
    "bag": PLAIN.replace("Alt", "Bag").encode(),
    "plain text": rdf(FORMAT + "<dc:title>\n Der\n B<!-- a note -->är </dc:title>").encode(),
    "qualified": rdf(
        FORMAT + "<dc:title rdf:parseType='Resource'><rdf:value>Der Bär</rdf:value>"
        "<dc:language>de</dc:language></dc:title>"
    ).encode(),
}


@pytest.mark.parametrize("name", SERIALISATIONS)
def test_every_serialisation_reads_the_same(name):
    expected = {"about": None, "dc:format": ["image/jp2"], "dc:title": ["Der Bär"]}
    assert read_xmp(SERIALISATIONS[name]) == (expected, [])


def test_xml_that_is_not_rdf_is_no_fault():
    assert read_xmp(b"<scanner>Mach 5</scanner>") == (None, [])


@pytest.mark.parametrize("data", [b"", PLAIN.encode()[:-5], PLAIN.replace("Der", "&").encode()])
def test_broken_xml(data):
    properties, faults = read_xmp(data)
    assert (properties, [fault.rule for fault in faults]) == (None, ["xmp.malformed"])
