"""The profile open-oni: what its loader needs, and no more."""

import os
import re
import shutil

import pytest
from PIL import Image

from support import (
    ISSUE,
    ISSUE_DIR,
    PAGE,
    PRINT_ISSUE,
    REEL_DIR,
    SECTIONED_ISSUE,
    edit_xml,
    remove,
    replace_in,
    rules,
)

ONI = {"profile": "open-oni"}
LONG = "x" * 101


@pytest.fixture
def data(batch):
    folder = batch.with_name("batch_sample_valid_ver01") / "data"
    shutil.move(batch, folder)
    yield folder
    shutil.rmtree(folder, ignore_errors=True)


def test_a_batch_with_no_tiffs_reels_rdf_or_jp2_profile(data, validate, sign, verify):
    edit_xml(data / "batch.xml", "ndnp:reel", remove)
    for path in [*(data / REEL_DIR).glob("*.*"), *(data / ISSUE_DIR).glob("*.tif")]:
        path.unlink()
    Image.effect_noise((300, 400), 50).save(data / f"{PAGE}.jp2")
    for xpath in ("//mets:fptr[@FILEID='masterFile1']", "//mets:file[@ID='masterFile1']"):
        edit_xml(data / ISSUE, xpath, remove)
    assert rules(sign(data.parent, **ONI)) == rules(validate(data.parent, **ONI)) == []
    assert set(rules(verify(data.parent))) == {"promise.profile"}
    assert verify(data.parent, accept_profiles=["open-oni"]).findings == []
    (data / ISSUE_DIR / "0004.tif").write_text("added later")
    assert rules(verify(data.parent, accept_profiles=["open-oni"])) == ["fixity.no-digest"]


def test_the_folder(data, sign):
    moved = data.parent.rename(data.parent.with_name("delivery"))
    assert rules(sign(moved, **ONI)) == ["oni.folder-name"]
    flat = (moved / "data").rename(moved.with_name("batch_sample_valid_ver01"))
    assert rules(sign(flat, **ONI)) == ["oni.data-folder"]


def test_a_batch_file_that_the_loader_never_tries(data, validate):
    (data / "batch.xml").rename(data / "BATCH.xml")
    assert rules(validate(data, **ONI)) == ["oni.batch-file"]


def test_a_signed_copy_older_than_its_source(data, validate, sign):
    sign(data, **ONI)
    replace_in(data / ISSUE, "Sample State Library</name>", "A name that it never reads</name>")
    assert rules(validate(data, **ONI)) == []
    replace_in(data / ISSUE, "<mods:number>12<", "<mods:number>XII<")
    assert rules(validate(data, **ONI)) == ["oni.stale-copy"]
    assert sign(data, **ONI).ok and rules(validate(data, **ONI)) == []
    shutil.copy(data / "batch_1.xml", data / "batch.xml")
    edit_xml(data / "batch_1.xml", "check:seal", remove)
    os.utime(data / "batch_1.xml", (0, 0))
    assert ("oni.stale-copy", "batch_1.xml") in [
        (found.rule, found.path) for found in validate(data, **ONI).findings
    ]


def set_text(text):
    return lambda element: setattr(element, "text", text)


@pytest.mark.parametrize(
    ("rule", "path", "xpath", "change"),
    [
        ("oni.path-space", "batch.xml", "ndnp:issue", set_text(f"\n  {ISSUE}\n")),
        ("oni.number-length", ISSUE, "//mods:detail[@type='volume']/*", set_text(LONG[:51])),
        ("oni.page-number-length", ISSUE, "//*[@type='page number']/*", set_text(LONG[:51])),
        ("oni.edition-label-length", SECTIONED_ISSUE, "//mods:caption", set_text(LONG)),
        (
            "oni.section-label-length",
            SECTIONED_ISSUE,
            "//*[@type='section label']/*",
            set_text(LONG),
        ),
        (
            "oni.alto-empty-language",
            f"{PAGE}.xml",
            "//*[local-name()='TextBlock']",
            lambda block: block.set("language", ""),
        ),
        (
            "oni.alto-lang",
            f"{REEL_DIR}/1901011201/0006.xml",
            "//*[local-name()='TextBlock']",
            lambda block: (block.attrib.pop("language", None), block.set("LANG", "ger")),
        ),
    ],
)
def test_a_single_fault(data, sign, rule, path, xpath, change):
    edit_xml(data / path, xpath, change)
    assert set(rules(sign(data, **ONI))) == {rule}


@pytest.mark.parametrize(
    ("rule", "name", "extension"),
    [("oni.page-image", "service", "jp2"), ("oni.page-text", "ocr", "xml")],
)
def test_a_page_without_a_file_that_the_loader_shows(data, sign, rule, name, extension):
    (data / f"{PAGE}.{extension}").unlink()
    for xpath in (f"//mets:fptr[@FILEID='{name}File1']", f"//mets:file[@ID='{name}File1']"):
        edit_xml(data / ISSUE, xpath, remove)
    assert rules(sign(data, **ONI)) == [rule]


@pytest.mark.parametrize(
    ("rule", "name"), [("oni.path-unsafe", "page #1.pdf"), ("oni.path-length", f"{'x' * 230}.pdf")]
)
def test_a_path_that_the_loader_cannot_use(data, sign, rule, name):
    folder = (data / PRINT_ISSUE).parent
    (folder / "0001.pdf").rename(folder / name)
    replace_in(data / PRINT_ISSUE, "0001.pdf", name)
    assert rules(sign(data, **ONI)) == [rule]


def test_alto_with_a_prefix(data, validate):
    alto = data / f"{PAGE}.xml"
    text = alto.read_text(encoding="utf-8").replace("xmlns=", "xmlns:a=")
    alto.write_text(re.sub(r"<(/?)(?=[A-Za-z])", r"<\1a:", text), encoding="utf-8")
    assert rules(validate(alto, **ONI)) == ["oni.alto-prefix"]
