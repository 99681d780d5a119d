"""Word boxes sit on their words, and a search finds what a reader means."""

import io

import pytest
from lxml import etree
from PIL import Image, ImageChops, ImageDraw, ImageStat

from ndnp.viewer.ocr import read_ocr
from support import ISSUE, PAGE, PRINT_ISSUE, SAMPLE, SECTIONED_ISSUE
from viewing import FIRST_PAGE, Client

MINNESOTA = "sn83045350/00295876384/1878010301/1878010301.xml"


def assemble(client, image):
    """A page, from the tiles of the finest level that is under 3,000 pixels high."""
    level = next(level for level in range(9) if image["height"] >> level < 3000)
    page = Image.new("L", (image["width"] >> level, image["height"] >> level))
    side = image["tile"]
    for y in range(0, page.height, side):
        for x in range(0, page.width, side):
            tile = client.get(f"{image['url']}&level={level}&column={x // side}&row={y // side}")
            page.paste(Image.open(io.BytesIO(tile.data)), (x, y))
    return page


def assert_boxes_sit_on_words(client, mets, format):
    """They hold more ink where they are than a third of a line away, in any direction."""
    [image] = client.images(f"/page/{mets}/1?format={format}")
    page = assemble(client, image)
    boxes = [word["box"] for word in client.get(f"/words/{mets}/1").json["words"]]
    mask = Image.new("L", page.size)
    draw = ImageDraw.Draw(mask)
    for x, y, width, height in boxes:
        corners = (x, y, x + width, y + height)
        draw.rectangle(
            [share * side for share, side in zip(corners, page.size * 2, strict=True)], 255
        )
    step = round(sorted(box[3] for box in boxes)[len(boxes) // 2] * page.height / 3)

    def brightness(right, down):
        return ImageStat.Stat(page, ImageChops.offset(mask, right, down)).mean[0]

    moves = [(step, 0), (-step, 0), (0, step), (0, -step)]
    assert brightness(0, 0) < min(brightness(*move) for move in moves)
    assert brightness(0, 0) < ImageStat.Stat(page, ImageChops.invert(mask)).mean[0] - 15


@pytest.mark.parametrize(
    ("mets", "format"), [(ISSUE, "tiff"), (SECTIONED_ISSUE, "jp2"), (PRINT_ISSUE, "pdf")]
)
def test_boxes_of_each_alto_version_sit_on_the_sample(mets, format):
    assert_boxes_sit_on_words(Client(SAMPLE), mets, format)


@pytest.mark.parametrize(
    ("path", "mets", "format"),
    [
        ("issue_beaver_county_news/1916051201.xml", "1916051201.xml", "jp2"),
        ("issue_beaver_county_news/1916051201.xml", "1916051201.xml", "pdf"),
        ("batch_mnhi_german_ver01", MINNESOTA, "pdf"),
    ],
)
def test_boxes_sit_on_real_pages(shared, path, mets, format):
    assert_boxes_sit_on_words(Client(shared / "real" / path), mets, format)


@pytest.mark.parametrize("page_size", [True, False])
@pytest.mark.parametrize(("unit", "per_inch"), [("pixel", 300), ("mm10", 254), ("inch1200", 1200)])
def test_boxes_sit_on_their_words_in_any_unit(batch, unit, per_inch, page_size):
    tree = etree.parse(batch / f"{PAGE}.xml")
    tree.find(".//{*}MeasurementUnit").text = unit
    for value in tree.xpath("//@HPOS | //@VPOS | //@WIDTH | //@HEIGHT"):
        value.getparent().set(value.attrname, str(float(value) * per_inch / 1200))
    if not page_size:
        del tree.find(".//{*}Page").attrib["WIDTH"]
    tree.write(batch / f"{PAGE}.xml")
    assert_boxes_sit_on_words(Client(batch), ISSUE, "tiff")


@pytest.fixture
def ocr(tmp_path):
    (tmp_path / "alto.xml").write_text(
        """<a:alto xmlns:a="http://www.loc.gov/standards/alto/ns-v4#"><a:Page><a:TextBlock>
        <a:TextLine><a:String CONTENT="Grüße,"/><a:String CONTENT="—"/><a:String CONTENT="NEW"/>
        <a:String CONTENT="Bri" HPOS="nan" VPOS="1" WIDTH="1" HEIGHT="1"/><a:HYP/></a:TextLine>
        <a:TextLine><a:String CONTENT="dge."/><a:String CONTENT="Po\u017ft"/>
        <a:String CONTENT="Zuk" SUBS_TYPE="HypPart1" SUBS_CONTENT="Zucker"/></a:TextLine>
        <a:TextLine><a:String CONTENT="ker" SUBS_TYPE="HypPart2"/><a:String CONTENT="news"/>
        </a:TextLine></a:TextBlock></a:Page></a:alto>""",
        encoding="utf-8",
    )
    return read_ocr(tmp_path / "alto.xml")


@pytest.mark.parametrize(
    ("query", "matches"),
    [
        ("grusse", [[0]]),
        ("grüße new", [[0, 1, 2]]),
        ("new", [[2], [8]]),
        (" new  bridge ", [[2, 3, 4]]),
        ("post", [[5]]),
        ("zucker", [[6, 7]]),
        ("bridge new", []),
        (".*", []),
    ],
)
def test_search(ocr, query, matches):
    assert [list(match) for match in ocr.search(query)] == matches


def test_a_word_with_no_usable_position_has_no_box(ocr):
    assert {word.box for word in ocr.words} == {None}


def test_a_search_covers_the_issue():
    client = Client(SAMPLE)
    assert client.text(f"{FIRST_PAGE}?q=county", ".ocr mark") == "county county county"
    assert "page 2 (4), page 3 (2)" in client.text(f"{FIRST_PAGE}?q=county", ".search")
    assert len(client.tree(f"/mets/{ISSUE}?q=county").cssselect(".results a mark")) == 9
