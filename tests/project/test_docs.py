"""The docs lead where they say, and their examples work. The guides' commands run elsewhere."""

import re

import pytest
from PIL import Image

from samples.documents import describe
from samples.jp2 import write_jp2
from samples.model import Frame
from samples.tiff import frame_tags
from support import FAULTY_SAMPLE, PAGE, REPO, rules, tool

PAGES = [REPO / "README.md", *sorted((REPO / "docs").glob("*.md"))]


def blocks(page, language):
    text = (REPO / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), link


def test_the_readme_leads_to_every_page():
    text = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in text] == []


def test_the_colour_profile(batch, validate):
    tool("opj_compress")
    profile = REPO / "examples" / "colour.toml"
    assert blocks("profiles.md", "toml")[0] in profile.read_text(encoding="utf-8")
    with Image.open(batch / f"{PAGE}.tif") as grey:
        colour = grey.convert("RGB")
    colour.save(batch / f"{PAGE}.tif", dpi=(300, 300), tiffinfo=frame_tags(Frame(3)))
    write_jp2(batch / f"{PAGE}.jp2", colour, describe(Frame(3), "image/jp2"))
    assert {"tiff.samples-per-pixel", "jp2.components"} <= set(rules(validate(batch)))
    assert validate(batch, profile=profile).ok


def test_the_example_rule_and_exemption(tmp_path, batch, validate):
    _, rule, exemption = blocks("profiles.md", "toml")
    (tmp_path / "rule").write_text(rule)
    (tmp_path / "exemption").write_text(exemption)
    assert set(rules(validate(batch, profile=tmp_path / "rule"))) == {"house.scanner"}
    report = validate(FAULTY_SAMPLE, exemptions=tmp_path / "exemption")
    assert [found.rule for found in report.findings if found.exemption] == ["tiff.resolution"]


def test_the_python_example(monkeypatch, capsys):
    monkeypatch.chdir(REPO)
    exec(blocks("reports.md", "python")[0], {})
    assert "error tiff.resolution" in capsys.readouterr().out
