"""The same page filmed twice, in an issue or anywhere in a batch."""

import subprocess
import sys
from functools import cache

import pytest
from PIL import Image

from ndnp.pixels.scan import landmarks
from ndnp.pixels.scan.landmarks import alike, landmarks_of
from ndnp.validation import scans
from samples.batches import write_files, write_records
from samples.jp2 import encode_jp2
from samples.layouts import compose
from samples.model import Frame, make_issue
from samples.tiff import frame_tags, write_tiff
from scan_faults import refilmed
from support import SAMPLE, tool

ABSENT = "jp2,pdf,alto"


@cache
def page(number):
    [path] = SAMPLE.glob(f"*/00299000017/*/000{number}.tif")
    return Image.open(path).copy()


@pytest.fixture
def filmed(tmp_path):
    """Makes a batch of masters alone, from a list of images for each issue."""

    def filmed(*issues):
        root, first, made = tmp_path / "batch_sample_valid", 3, []
        root.mkdir()
        for day, images in zip(("05", "12"), issues, strict=False):
            made.append(make_issue(f"1901-01-{day}", first, len(images)))
            first += len(images)
        images = (image for issue in issues for image in issue)
        for (folder, frame, _), image in zip(write_records(root, made), images, strict=True):
            write_tiff(folder / f"{frame.name}.tif", image, frame_tags(frame))
        return root

    return filmed


def repeats(report):
    return [
        (found.rule, found.path[-8:], found.message[-9:-1])
        for found in report.findings
        if found.rule.startswith("scan.") or found.rule == "batch.identical-images"
    ]


def test_within_an_issue_it_is_said_once(filmed, validate):
    batch = filmed([page(3), page(4), refilmed(page(3))])
    expected = [("scan.filmed-twice", "0005.tif", "0003.tif")]
    assert repeats(validate(batch, deep=True, without=ABSENT)) == expected
    [issue] = batch.glob("*/*/*/1901010501.xml")
    assert repeats(validate(issue, deep=True, without=ABSENT)) == expected
    assert repeats(validate(batch, without=ABSENT)) == []


def test_the_very_same_scan_is_another_finding(filmed, validate):
    report = validate(filmed([page(3)], [page(3)]), deep=True, without=ABSENT)
    assert repeats(report) == [("batch.identical-images", "0004.tif", "0003.tif")]


@pytest.mark.slow
def test_a_second_signing_repeats_the_findings_and_decodes_nothing(batch, sign, monkeypatch):
    tool("opj_compress")
    for day, frame, image in (
        ("05", Frame(4, date="1901-01-05", sequence=2), page(4).rotate(180)),
        ("12", Frame(6, date="1901-01-12", sequence=2), refilmed(page(3)).resize(page(3).size)),
    ):
        sheet = compose(frame)
        sheet.image = image
        [folder] = batch.glob(f"*/00299000017/190101{day}01")
        write_files(folder, frame, sheet, encode_jp2(image))
    first = sorted(repeats(sign(batch, deep=True)))
    assert [found[:2] for found in first] == [
        ("scan.filmed-twice", "0006.tif"),
        ("scan.upside-down", "0004.tif"),
    ]
    monkeypatch.delattr(scans, "look_over")
    assert sorted(repeats(sign(batch, deep=True))) == first


def test_standing_advertisements_beside_other_news_are_another_page():
    next_week = page(4).copy()
    next_week.paste(page(7).crop((0, 0, 370, 1500)))
    scores = [score for *_, score in alike([landmarks_of(page(4)), landmarks_of(next_week)])]
    assert len(scores) == 1 and scores[0] < 0.35


def test_only_pages_that_share_shapes_are_compared(monkeypatch):
    compared, original = [], landmarks._likeness
    monkeypatch.setattr(landmarks, "_likeness", lambda *two: compared.append(1) or original(*two))
    pages = [page(3).transpose(turn) for turn in Image.Transpose] + [page(3), refilmed(page(3))]
    assert [found[:2] for found in alike(list(map(landmarks_of, pages)))] == [(8, 7)]
    assert len(compared) == 1


@pytest.mark.parametrize("text", ["", "not base 64", "AAAA" * 160, "AA==", "é"])
def test_landmarks_that_are_not_ours_match_nothing(text):
    assert list(alike([text, text, landmarks_of(page(3))])) == []


def test_numpy_is_not_loaded_without_deep():
    code = (
        "import sys, ndnp, concurrent.futures as f;"
        "ndnp.validate(sys.argv[1], executor=f.ThreadPoolExecutor(1));"
        "sys.exit('numpy' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code, SAMPLE], check=True)
