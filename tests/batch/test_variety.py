"""A batch saved another ordinary way gives the same result, and what a PATH may be."""

import re
import shutil

import pytest

import ndnp
from support import ISSUE, ISSUE_DIR, PAGE, REEL, TITLE, replace_in, rules


def encoded(name):
    def save(text):
        text = re.sub(r'(?i)encoding="utf-8"', f'encoding="{name}"', text)
        return text.encode(name, "xmlcharrefreplace")

    return save


def prefixed(text):
    """Give the default namespace a prefix, and MODS another one."""
    text = re.sub(r"<(/?)([A-Za-z][\w-]*[\s/>])", r"<\1x:\2", text).replace("xmlns=", "xmlns:x=")
    return text.replace("mods:", "m:").replace("xmlns:mods", "xmlns:m").encode()


def commented(text):
    return re.sub(r">([\w.])([^<>&]+)</", r">\1<!-- checked -->\2</", text).encode()


@pytest.mark.parametrize(
    "save",
    [
        encoded("UTF-16"),
        encoded("ISO-8859-1"),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode(),
        prefixed,
        commented,
    ],
    ids=["UTF-16", "Latin-1", "BOM", "CRLF", "prefixes", "comments"],
)
def test_every_xml_file_saved_another_way(batch, sign, verify, save):
    replace_in(batch / ISSUE, "Sample State Library", "Bibliothèque de l'État")
    for path in batch.rglob("*.xml"):
        path.write_bytes(save(path.read_text(encoding="utf-8")))
    assert rules(sign(batch)) == []
    assert rules(verify(batch)) == []
    assert "Bibliothèque" in (batch / ISSUE_DIR / "1901010501_1.xml").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["BATCH.xml", "delivery 7.xml"])
def test_another_name_for_the_batch_file_and_its_folder(batch, sign, verify, validate, name):
    (batch / "batch.xml").rename(batch / name)
    folder = batch.rename(batch.with_name("Lieferung für März [2]"))
    assert rules(sign(folder)) == rules(verify(folder)) == rules(validate(folder)) == []
    assert (folder / name.replace(".xml", "_1.xml")).is_file()


def test_reading_writes_nothing(batch, sign, verify, validate):
    def state():
        return {path: path.stat().st_mtime_ns for path in [batch, *batch.rglob("*")]}

    sign(batch)
    before = state()
    for path in before:
        path.chmod(0o555)
    assert validate(batch).ok and verify(batch, spot_check=100).ok
    assert state() == before
    for path in before:
        path.chmod(0o755)


@pytest.mark.parametrize(
    ("given", "kind", "shown"),
    [
        ("batch.xml", "batch", "batch.xml"),
        (ISSUE, "issue", "1901010501.xml"),
        (ISSUE_DIR, "issue", "1901010501.xml"),
        (REEL, "reel", "00299000017.xml"),
        (TITLE, "title", "title.xml"),
        ("sn99123456/marc_bib.xml", "file", "marc_bib.xml"),
        *((f"{PAGE}.{end}", "file", f"0003.{end}") for end in ("tif", "jp2", "pdf", "xml")),
    ],
)
def test_what_a_path_may_be(batch, validate, given, kind, shown):
    report = validate(batch / given)
    assert (report.objects[0].kind, report.objects[0].path, report.findings) == (kind, shown, [])


def test_paths_in_a_data_folder_are_relative_to_the_path_given(batch, tmp_path, validate):
    (batch / f"{PAGE}.pdf").unlink()
    shutil.move(batch, tmp_path / "outer" / "data")
    assert [found.path for found in validate(tmp_path / "outer").findings] == [f"data/{PAGE}.pdf"]


def test_with_several_paths_each_begins_as_given(batch, validate, monkeypatch):
    monkeypatch.chdir(batch / ISSUE_DIR)
    report = validate("0003.tif", "../0001.tif", "../1901011901/")
    assert [item.path for item in report.objects] == [
        "0003.tif",
        "../0001.tif",
        "../1901011901/1901011901.xml",
    ]


def test_a_path_that_holds_nothing(batch, validate):
    (batch / "empty").mkdir()
    with pytest.raises(ndnp.NdnpError, match="no batch, METS file or page"):
        validate(batch / "empty")
    with pytest.raises(ndnp.NdnpError, match="no such file"):
        validate(batch / "nowhere")


def test_files_that_may_be_absent_are_named_by_use_or_by_format(batch, validate):
    (batch / f"{PAGE}.tif").unlink()
    (batch / f"{PAGE}.xml").unlink()
    assert validate(batch / ISSUE, without=["TIFF,alto"]).counts["absent"] == 2
    with pytest.raises(ndnp.NdnpError, match="“png” is none"):
        validate(batch, without=["png"])
