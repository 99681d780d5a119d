import pytest

from image_files import SRGB, encoded, examined
from ndnp.files.source import BLOCK, Source
from ndnp.formats import text
from ndnp.formats.sniff import mismatch, sniff


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (
            b"a\r\nb\rc\n",
            {"encoding": "US-ASCII", "lines": 3, "line_endings": ["CR", "LF", "CRLF"]},
        ),
        ("\ufeffé\nb".encode(), {"encoding": "UTF-8", "characters": 3, "byte_order_mark": True}),
        (b"\0\tx", {"control_characters": ["U+0000", "U+0009"], "lines": 1}),
    ],
)
def test_text_is_characterised(data, expected):
    result = examined(text, data)
    assert result.status == "valid"
    assert result.properties.items() >= expected.items()


@pytest.mark.parametrize(
    ("data", "rule", "line", "offset"),
    [
        (b"", "text.empty", None, 0),
        ("a".encode("utf-16"), "text.encoding", None, 0),
        ("a\r\nbé!".encode("latin-1"), "text.encoding", 2, 4),
        (b"cut \xc3", "text.encoding", 1, 4),
        (b"overlong \xc0\xaf", "text.encoding", 1, 9),
        (b"surrogate \xed\xa0\x80", "text.encoding", 1, 10),
    ],
)
def test_bad_text_is_placed(data, rule, line, offset):
    [fault] = examined(text, data).faults
    assert (fault.rule, fault.line, fault.offset) == (rule, line, offset)


@pytest.mark.parametrize(("straddling", "line"), [("é", 1), ("\r\n", 2)])
def test_text_is_followed_from_block_to_block(tmp_path, straddling, line):
    (tmp_path / "a.txt").write_bytes(b"a" * (BLOCK - 1) + straddling.encode() + b"\xff")
    with Source.open(tmp_path / "a.txt") as source:
        [fault] = text.examine(source).faults
    assert (fault.line, fault.offset) == (line, BLOCK + 1)


@pytest.mark.parametrize(
    ("kind", "head"),
    [
        *((name.lower(), encoded(name)) for name in ("TIFF", "JPEG", "PNG", "GIF", "BMP", "WEBP")),
        ("jp2", encoded("JPEG2000")),
        ("icc", SRGB),
        ("pdf", b"a mail header\n%PDF-1.4"),
        ("xml", b"\n <alto>%PDF-1.4"),
        *(("xml", "<alto/>".encode(name)) for name in ("utf-8-sig", "utf-16", "utf-32")),
        (None, b"< 3 is not markup"),
        (None, b""),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_sniff(kind, head):
    assert sniff(head) == kind


def test_a_mix_up_is_named():
    assert mismatch(encoded("PNG"), "jp2") == "This is a PNG image, not a JP2 image."
