"""Skimming a content stream comes to the same as reading each instruction."""

import random
from collections import defaultdict

import pikepdf
import pytest

from ndnp.formats.pdf.content.interpreter import Interpreter
from ndnp.formats.pdf.content.painting import Painting
from ndnp.formats.pdf.content.reader import ContentError

FIRST = b"BT /F1 9 Tf (first) Tj ET\n"
STYLES = {
    "one text object": b"BT %s ET" % (b"1 0 0 1 3.5 -.2 Tm\n/F1 9 Tf 98.3 Tz(a\\)b)Tj\n" * 50),
    "kerned": b"BT %s ET" % (b"1 2 Td [<0041> -20 (b)5]TJ T* (c)' 0 g\n" * 50),
    "a text object a word": b"BT 3 Tr /F2 8. Tf +1 2 TD <4142> Tj ET\r\n" * 50,
    "a state a word": b"q 2 0 0 2 0 0 cm 0 g BT /F1 1 Tf (word) Tj ET Q\n" * 50,
    "no spaces": b"BT%s ET\n" % (b"/F1 9 Tf 1 2 Td(a)Tj[(b)-1.(c)2 3]TJ<41>Tj/F2 9 Tf\n" * 50),
    "paths": b"[3 2] 0 d 0 0 m 1 1 l 1 2 3 4 5 6 c h f* 0 0 9 9 re W n\n" * 50,
}
PIECES = [
    *b"( ) [ ] < > << >> / % \\ . - + 0 1.2.3 e5 * ' #31 /F3 /F1 BT ET q Q Tf Tj TJ cm f".split(),
    *(b"", b" ", b"\0", b"\n", b"\x0b", b"\xff", b" /Im1 Do "),
]


def follow(content, *, skim, fonts=(b"F1", b"F2")):
    """What comes of a stream, and how many of its tokens were read singly."""
    resources = defaultdict(dict, Font=dict.fromkeys(fonts))
    resources["XObject"] = dict.fromkeys([b"Im1", b"Im0", b"img0", b"R7"])
    spent = []
    interpreter = Interpreter(
        content, resources, lambda _: Painting.of_image(None, 1, 1), spent.append
    )
    try:
        interpreter.run(skim=skim)
    except ContentError as error:
        return (error.rule, error.what, interpreter.reader.start), sum(spent)
    return (interpreter.painting, interpreter.remarks), sum(spent)


@pytest.mark.parametrize("style", STYLES)
def test_the_usual_styles_are_skimmed(style):
    (painting, remarks), singly = follow(FIRST + STYLES[style], skim=True)
    assert (painting.has_text, remarks) == (True, {})
    assert singly < 12


@pytest.mark.parametrize("style", STYLES)
def test_both_ways_agree_on_mutants(style):
    chance, outcomes = random.Random(style), set()
    words = STYLES[style].split(b"\n")
    original = FIRST + b"\n".join(words[:3] + words[-2:])
    for _ in range(1500):
        content = bytearray(original)
        for _ in range(chance.randint(1, 2)):
            at = chance.randrange(len(content))
            content[at : at + chance.randint(0, 2)] = chance.choice(PIECES)
        exact, _ = follow(bytes(content), skim=False)
        assert follow(bytes(content), skim=True)[0] == exact, bytes(content)
        outcomes.add(exact[0] if isinstance(exact[0], str) else "sound")
    assert outcomes >= {
        "sound",
        "pdf.content-syntax",
        "pdf.content-operator",
        "pdf.content-operands",
    }


@pytest.mark.parametrize(
    "name",
    [
        "issue_beaver_county_news/0005.pdf",
        "batch_mnhi_german_ver01/data/sn83045350/00295876384/1878010301/0011.pdf",
        "page_open_ocr/0602.pdf",
    ],
)
def test_both_ways_agree_on_real_pages(shared, name):
    with pikepdf.open(shared / "real" / name) as pdf:
        page = pdf.pages[0]
        page.contents_coalesce()
        content = page.Contents.read_bytes()
        fonts = [key[1:].encode() for key in page.Resources.Font]
    skimmed, few = follow(content, skim=True, fonts=fonts)
    exact, every = follow(content, skim=False, fonts=fonts)
    assert skimmed == exact
    assert skimmed[0].has_text
    assert few < every / 100
