"""What `inspect` holds against a PDF, but `validate` may not."""

import pytest

from ndnp import limits
from pdf_bytes import CATALOG, INFO, SPARE, TREE, added, build, examine, stream, swapped

LEVEL = b"<< /BaseVersion /1.7 /ExtensionLevel 3 >>"
CLAIM = b"""<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description
xmlns:a="http://www.aiim.org/pdfa/ns/id/" a:part="1" a:conformance="B"/></rdf:RDF>"""


@pytest.mark.parametrize(
    ("content", "rule"),
    [
        (b"\r\n" + build(), "pdf.stray-bytes"),
        (swapped(TREE, b"/Count 1", b"/Count 2"), "pdf.page-tree-links"),
        (build().replace(b" n \n", b" n\n"), "pdf.xref"),
        (added(CATALOG, b"/PageLabels << >>"), "pdf.catalog-entry"),
        (added(CATALOG, b"/PageLabels << /Nums [] >>"), "pdf.catalog-entry"),
        (added(CATALOG, b"/Extensions << /ADBE 8 0 R >>", {SPARE: LEVEL}), "pdf.catalog-entry"),
        (added(CATALOG, b"/Extensions << /ADBE << >> >>"), "pdf.catalog-entry"),
        (added(CATALOG, b"/Extensions 3"), "pdf.catalog-entry"),
        (added(CATALOG, b"/Extensions << /ADBE [3] >>"), "pdf.catalog-entry"),
        (added(CATALOG, b"/Outlines 3"), "pdf.catalog-entry"),
        (added(CATALOG, b"/PageLabels << /Nums [0 << /S /Q >>] >>"), "pdf.catalog-entry"),
        (added(CATALOG, b"/PageLabels << /Nums [2 << >> 0 << >>] >>"), "pdf.catalog-entry"),
        (b"%!PS-Adobe-3.0\n" + build(), "pdf.stray-bytes"),
        (
            added(
                CATALOG,
                b"/Extensions << /ADBE %s >>" % LEVEL.replace(b"3", b"8 0 R"),
                {SPARE: b"3"},
            ),
            "pdf.catalog-entry",
        ),
    ],
)
def test_a_liberty_is_a_fault_only_for_inspect(judge, content, rule):
    file, rules = judge("a.pdf", content)
    assert (file.status, rule in rules) == ("not-valid", True)
    assert examine(content).status == "valid"


@pytest.mark.parametrize(
    "content",
    [
        build().replace(b" n \n", b" n\r\n"),
        added(CATALOG, b"/PageLabels << /Nums [0 << /S /r >>] >>"),
        added(CATALOG, b"/Extensions << /Type /Extensions /ADBE %s >>" % LEVEL),
        added(CATALOG, b"/Extensions << /ADBE [%s] >>" % LEVEL),
    ],
)
def test_what_the_standard_allows_is_valid(judge, content):
    file, rules = judge("a.pdf", content)
    assert (file.status, rules, file.properties["claims"]) == ("valid", [], [])


def test_any_number_of_bytes_before_the_header_is_one_fault():
    for count in range(1, 100):
        assert [fault.rule for fault in examine(b"x" * count + build()).faults] == [
            "pdf.stray-bytes"
        ]


def test_a_standard_is_reported_as_a_claim(judge):
    more = {SPARE: stream(CLAIM), INFO: b"<< /GTS_PDFXVersion (PDF/X-3:2002) >>"}
    file, _ = judge("a.pdf", added(CATALOG, b"/Metadata 8 0 R", more))
    assert file.properties["claims"] == ["PDF/A-1b", "PDF/X-3:2002"]


def lzw_of_zeros():
    """Each code stands for one zero more than the last, 30,000 in all."""
    bits = "".join(f"{code:09b}" for code in (256, 0, *range(258, 502), 257))
    return int(bits + "0" * (-len(bits) % 8), 2).to_bytes(-(-len(bits) // 8))


@pytest.mark.parametrize("method", [b"/LZWDecode", b"[/#4CZW]", b"[/LZW /LZW]", b"3 0 R"])
def test_lzw_in_a_cross_reference_stream_is_bounded(monkeypatch, method):
    monkeypatch.setattr(limits, "EXPANDED_BYTES", 20_000)
    table = stream(lzw_of_zeros(), b"/Type /XRef /Size 2 /W [1 2 1] /Root 2 0 R /Filter " + method)
    found = examine(b"%%PDF-1.5\n1 0 obj\n%s\nendobj\nstartxref\n9\n%%%%EOF\n" % table)
    assert [fault.rule for fault in found.faults] == ["pdf.too-large"]
