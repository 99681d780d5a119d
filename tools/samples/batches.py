"""Whole batches, and the two that are kept in sample_batches/."""

import shutil
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from samples import documents
from samples.jp2 import write_jp2
from samples.layouts import compose
from samples.model import LCCN, Frame, Issue, Reel, make_issue
from samples.pdf import write_pdf
from samples.tiff import frame_tags, write_tiff

#: Writes a frame's four files into a folder, with ALTO of the version given.
FrameWriter = Callable[[Path, Frame, int], None]


def write_frame(folder: Path, frame: Frame, alto_version: int = 2) -> None:
    sheet, stem = compose(frame), folder / frame.name
    write_tiff(stem.with_suffix(".tif"), sheet.image, frame_tags(frame))
    write_jp2(stem.with_suffix(".jp2"), sheet.image, documents.describe(frame, "image/jp2"))
    write_pdf(stem.with_suffix(".pdf"), sheet, documents.describe(frame, "application/pdf"))
    documents.write_alto(stem.with_suffix(".xml"), sheet, alto_version)


def write_batch(
    root: Path,
    issues: Sequence[Issue],
    reels: Sequence[Reel] = (),
    title: bool = False,
    write_page: FrameWriter = write_frame,
) -> None:
    documents.write_batch_file(root / "batch.xml", issues, reels, title)
    if title:
        documents.write_title(root / LCCN)
    for reel in reels:
        documents.write_reel_mets(root / reel.path, reel)
        for target in reel.targets:
            write_frame((root / reel.path).parent, target)
    for issue in issues:
        documents.write_issue_mets(root / issue.path, issue)
        for page in issue.pages:
            if page.digitized:
                write_page((root / issue.path).parent, page, issue.alto_version)


def write_valid(root: Path) -> None:
    """One of each thing that a batch may hold, and no finding."""
    day = "1901-01-12"
    pages = (
        Frame(6, date=day, sequence=1, section="News"),
        Frame(7, date=day, sequence=2, section="Farm Supplement"),
        Frame(8, date=day, sequence=3, section="Farm Supplement", digitized=False),
    )
    issues = [
        make_issue("1901-01-05", first=3, pages=3),
        Issue(
            day,
            pages,
            misprinted_date="1900-01-12",
            edition_caption="Morning edition",
            alto_version=3,
        ),
        Issue("1901-01-19"),
        replace(make_issue("1901-01-26", first=1, pages=1, reel=None), alto_version=1),
    ]
    write_batch(root, issues, [Reel("1901-01-05", "1901-01-19")], title=True)


def write_faulty(root: Path) -> None:
    """A clean issue, and one with the faults that sample_batches/README.md lists."""
    reel = Reel("1901-02-02", "1901-02-09", "00299000029")
    clean = make_issue(reel.start, first=3, pages=1, reel=reel.number)
    faulty = make_issue(reel.end, first=4, pages=3, reel=reel.number)
    write_batch(root, [clean, faulty], [reel])

    folder, coarse = (root / faulty.path).parent, faulty.pages[0]
    tags = {**frame_tags(coarse), 282: Fraction(200), 283: Fraction(200)}
    write_tiff(folder / "0004.tif", compose(coarse).image, tags)
    _edit(folder / "0005.jp2", lambda data: data[: len(data) // 2])
    (folder / "0005.pdf").unlink()
    _edit(folder / "0006.xml", lambda data: data.replace(b">inch1200<", b">pixel<"))
    _edit(root / faulty.path, lambda data: data.replace(b">Present<", b">Scanned<", 1))
    (folder / "notes.txt").write_bytes(b"Check the focus on frame 5.\n")


def _edit(path: Path, change: Callable[[bytes], bytes]) -> None:
    path.write_bytes(change(path.read_bytes()))


def write_samples(folder: Path) -> None:
    for name, write in (("batch_sample_valid", write_valid), ("batch_sample_faulty", write_faulty)):
        shutil.rmtree(folder / name, ignore_errors=True)
        write(folder / name)
