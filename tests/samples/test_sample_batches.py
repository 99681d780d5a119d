import shutil

import pytest
from lxml import etree
from PIL import Image, ImageChops

from samples.batches import write_samples, write_small
from samples.sheet import PAPER
from small_batch import KEPT
from support import FAULTY_SAMPLE, PAGE, SAMPLE, tool


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    tool("opj_compress")
    folder = tmp_path_factory.mktemp("generated")
    write_samples(folder / SAMPLE.parent.name)
    write_small(folder / KEPT.parent.name / KEPT.name)
    yield folder
    shutil.rmtree(folder)


def names(root):
    return sorted(path.relative_to(root).as_posix() for path in root.rglob("*") if path.is_file())


@pytest.mark.slow
def test_the_generated_batch_has_no_finding(generated, validate):
    assert not validate(generated / SAMPLE.parent.name / SAMPLE.name, deep=True).findings


def test_the_committed_batch_has_no_finding(validate):
    assert not validate(SAMPLE, deep=True).findings


@pytest.mark.parametrize(
    "committed", [SAMPLE, FAULTY_SAMPLE, KEPT], ids=["valid", "faulty", "small"]
)
@pytest.mark.slow
def test_the_committed_xml_is_what_the_generator_writes(generated, committed):
    """Images are left out, as their bytes change with the version of each encoder."""
    fresh = generated / committed.parent.name / committed.name
    assert names(fresh) == names(committed)
    for name in names(committed):
        if name.endswith(".xml"):
            assert (fresh / name).read_bytes() == (committed / name).read_bytes(), name


def test_the_faulty_batch_has_one_finding_for_each_file_in_the_readme(validate):
    readme = (FAULTY_SAMPLE.parent / "README.md").read_text("utf-8")
    table = readme.partition(f"## {FAULTY_SAMPLE.name}")[2].splitlines()
    listed = [row.split("`")[1] for row in table if row.startswith("| `")]
    found = [finding.path for finding in validate(FAULTY_SAMPLE).findings]
    assert sorted(found) == [f"sn99123456/00299000029/1901020901/{name}" for name in listed]


def test_word_boxes_fit_the_ink():
    with Image.open(SAMPLE / f"{PAGE}.tif") as page:
        ink = ImageChops.difference(page, Image.new("L", page.size, PAPER))
    words = etree.parse(SAMPLE / f"{PAGE}.xml").findall(".//{*}String")
    assert {word.get("SUBS_TYPE") for word in words} == {None, "HypPart1", "HypPart2"}
    for word in words:
        x, y, width, height = (int(word.get(a)) // 4 for a in ("HPOS", "VPOS", "WIDTH", "HEIGHT"))
        assert ink.crop((x, y, x + width, y + height)).getbbox() == (0, 0, width, height)
