"""Whole batches, and those that are kept in the repository."""

import shutil
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from samples import documents
from samples.jp2 import encode_jp2, with_rdf
from samples.layouts import compose
from samples.model import LCCN, Frame, Issue, Reel, make_issue
from samples.pdf import write_pdf
from samples.sheet import Sheet
from samples.tiff import frame_tags, write_tiff


def write_files(
    folder: Path, frame: Frame, sheet: Sheet, jp2: bytes, alto_version: int = 2
) -> None:
    """The four files of a frame, from its sheet and that sheet as `encode_jp2` gives it."""
    stem = folder / frame.name
    write_tiff(stem.with_suffix(".tif"), sheet.image, frame_tags(frame))
    stem.with_suffix(".jp2").write_bytes(with_rdf(jp2, documents.describe(frame, "image/jp2")))
    write_pdf(stem.with_suffix(".pdf"), sheet, documents.describe(frame, "application/pdf"))
    documents.write_alto(stem.with_suffix(".xml"), sheet, alto_version)


def write_frame(folder: Path, frame: Frame, alto_version: int = 2) -> None:
    sheet = compose(frame)
    write_files(folder, frame, sheet, encode_jp2(sheet.image), alto_version)


def write_records(
    root: Path, issues: Sequence[Issue], reels: Sequence[Reel] = (), title: bool = False
) -> list[tuple[Path, Frame, int]]:
    """Write the batch file and every METS. Returns what `write_frame` needs for each frame."""
    documents.write_batch_file(root / "batch.xml", issues, reels, title)
    if title:
        documents.write_title(root / LCCN)
    frames = []
    for reel in reels:
        mets = root / reel.path
        documents.write_reel_mets(mets, reel)
        frames += [(mets.parent, target, 2) for target in reel.targets]
    for issue in issues:
        mets = root / issue.path
        documents.write_issue_mets(mets, issue)
        frames += [(mets.parent, p, issue.alto_version) for p in issue.pages if p.digitized]
    return frames


def write_batch(
    root: Path, issues: Sequence[Issue], reels: Sequence[Reel] = (), title: bool = False
) -> None:
    for folder, frame, alto_version in write_records(root, issues, reels, title):
        write_frame(folder, frame, alto_version)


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


def write_small(root: Path) -> None:
    """A batch of tiny pages, for tests that sign and verify many times over."""
    shutil.rmtree(root, ignore_errors=True)
    issues = [make_issue("1901-01-05", 3, 1), make_issue("1901-01-12", 4, 1), Issue("1901-01-19")]
    for folder, frame, _ in write_records(root, issues, [Reel("1901-01-05", "1901-01-19")]):
        sheet = compose(frame, size=(440, 600), type_size=10)
        write_files(folder, frame, sheet, encode_jp2(sheet.image))


def write_samples(folder: Path) -> None:
    for name, write in (("batch_sample_valid", write_valid), ("batch_sample_faulty", write_faulty)):
        shutil.rmtree(folder / name, ignore_errors=True)
        write(folder / name)
