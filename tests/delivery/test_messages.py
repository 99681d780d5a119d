"""One cause is said once, with advice that fits it."""

import json
import shutil

import pytest

from ndnp.reports.render import render
from ndnp.reports.text import render_text
from small_batch import FIRST, FIRST_DIR, FIRST_SIGNED, MASTER, REEL_DIR, found
from support import rules


def delete(batch, *patterns):
    for path in [path for pattern in patterns for path in batch.rglob(pattern)]:
        path.unlink()


@pytest.mark.parametrize("verb", ["validate", "verify"])
@pytest.mark.parametrize(
    ("patterns", "kinds"),
    [
        (["*.tif"], "tiff"),
        (["190101*/*.jp2", "*.tif"], "tiff,jp2"),
        (["*.pdf", "000?.xml"], "pdf,alto"),
    ],
)
def test_a_kind_that_no_page_has_is_one_line(request, sealed, verb, patterns, kinds):
    check = request.getfixturevalue(verb)
    delete(sealed, *patterns)
    report = check(sealed)
    text = render_text(report)
    assert text.count("--without") == 1 and f"--without {kinds}." in text
    assert "0003" not in text and "The file is missing" not in text
    assert len(json.loads(render(report, "json"))["findings"]) >= 2 * len(patterns)
    assert set(rules(report)) == {"file.missing"} and check(sealed, without=kinds).ok


@pytest.mark.parametrize("verb", ["validate", "verify"])
def test_files_lost_here_and_there_are_named(request, sealed, verb):
    delete(sealed, "0001.tif", "0002.tif", "0003.tif")
    text = render_text(request.getfixturevalue(verb)(sealed))
    assert MASTER in text and "--without" not in text


def test_of_several_batches_the_one_that_lacks_a_kind_is_named(plain, validate):
    other = shutil.copytree(plain, plain.with_name("batch_other"))
    delete(other, "*.tif")
    delete(plain, "*.pdf")
    text = " ".join(render_text(validate(plain.parent)).split())
    for batch, kind in ((other, "TIFF"), (plain, "PDF")):
        assert f"in {batch.name}/{REEL_DIR} error file.missing No page has its {kind} file." in text


def test_files_under_other_names_are_not_called_absent(plain, validate):
    for path in list(plain.rglob("*.tif")):
        path.rename(path.with_suffix(".tiff"))
    text = render_text(validate(plain))
    assert "Did you mean" in text and "--without" not in text


@pytest.mark.parametrize(
    ("missing", "beside", "is_hinted"),
    [
        ("0003.jp2", "0003.jpg", False),
        ("0003.jp2", "0003.JPEG", False),
        ("0003.jp2", "0003.tiff", False),
        ("0003.jp2", "0003.jp2.md5", False),
        ("0003.jp2", "._0003.jp2", False),
        ("0003.xml", "0003.txt", False),
        ("0003.jp2", "003.jp2", True),
        ("0003.tif", "0003.tiff", True),
    ],
)
def test_only_a_misspelling_is_hinted_at(plain, validate, missing, beside, is_hinted):
    (plain / FIRST_DIR / missing).rename(plain / FIRST_DIR / beside)
    [lost] = [each for each in validate(plain).findings if each.rule == "file.missing"]
    assert ("Did you mean" in lost.message) == is_hinted


def test_a_signed_copy_is_not_offered_for_its_source(sealed, validate):
    (sealed / FIRST).unlink()
    assert (sealed / FIRST_SIGNED).exists()
    [lost] = [each for each in validate(sealed).findings if each.rule == "file.missing"]
    assert lost.message == "The file is missing."


@pytest.mark.parametrize("name", ["Thumbs.db", "notes.txt", "__MACOSX/._batch.xml"])
def test_a_file_added_to_a_bag_is_one_finding(sealed, bag, validate, verify, name):
    bag(sealed)
    (sealed / "data" / name).parent.mkdir(exist_ok=True)
    (sealed / "data" / name).write_bytes(b"x")
    assert found(verify(sealed)) == [("bag.unlisted", f"data/{name}")]
    assert found(validate(sealed)) == [("bag.mismatch", f"data/{name}")]


DECLARED = b"BagIt-Version: 0.97\nTag-File-Character-Encoding: UTF-8\n"


@pytest.mark.parametrize(
    ("name", "content", "is_faulty"),
    [
        ("bagit.txt", b"\xef\xbb\xbf" + DECLARED, True),
        ("bagit.txt", DECLARED.replace(b":", b" :"), True),
        ("bagit.txt", DECLARED.replace(b"\n", b" \n"), True),
        ("bagit.txt", b" " + DECLARED, True),
        ("bagit.txt", DECLARED + b"Contact-Name: Archives\n", True),
        ("bagit.txt", DECLARED.replace(b"\n", b"\r\n"), False),
        ("bagit.txt", DECLARED.strip().replace(b"\n", b"\r"), False),
        ("bag-info.txt", "Source-Organization: Bibliothèque\n".encode("latin-1"), True),
        ("bag-info.txt", "Source-Organization: Bibliothèque\n".encode(), False),
    ],
)
def test_tag_files_that_other_programs_refuse(sealed, bag, verify, name, content, is_faulty):
    bag(sealed)
    (sealed / "tagmanifest-sha256.txt").unlink()
    (sealed / name).write_bytes(content)
    assert found(verify(sealed)) == [("bag.declaration", name)] * is_faulty


def test_the_dvvs_warnings_are_called_harmless_only_where_they_pass(dvv_batch, verify):
    def words(everything=False, **options):
        report = verify(dvv_batch, without="tiff,jp2,pdf,alto", **options)
        return " ".join(render_text(report, everything=everything).split())

    assert "nothing needs mending" in words()
    assert "--strict fails on these warnings" in words(strict=True)
    assert "With --no-legacy they are refused" in words(legacy=False)
    for options in ({"strict": True}, {"legacy": False}):
        assert "needs mending" not in words(**options) + words(True, **options)
