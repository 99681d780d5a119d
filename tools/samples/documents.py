"""The XML of a batch of the invented newspaper."""

from collections.abc import Sequence
from pathlib import Path

from jinja2 import PackageLoader

from ndnp.batch.model import Listing, Page, Record
from ndnp.production.writers import records
from ndnp.production.writers.alto import Software, alto
from ndnp.production.writers.rdf import Caption
from ndnp.production.writers.templating import templates
from samples import model
from samples.model import CREATED, DPI, LCCN, LIBRARY, PLACE, TITLE, Frame, Issue, Reel
from samples.sheet import Sheet

TITLE_FILES = ("title.xml", "marc_bib.xml", "mods.xml", "marc_holding_1.xml", "essay.xml")
AGENCY = records.Agency("sample", LIBRARY)
PRESENCE = {True: "Present", False: "Not digitized, published"}
DENSITIES = (0.98, 1.02, 1.05, 1.01, 0.99, 1.04, 0.96, 1.03, 0.97, 0.95)


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)


def _page(frame: Frame, mets: str = "") -> Page:
    is_technical = frame.kind == "technical target"
    return Page(
        frame.kind,
        None,
        records.page_files(mets, frame.name) if frame.digitized else (),
        frame.sequence,
        "Preservation Microfilm Scanner Target PMT1" if is_technical else str(frame.sequence),
        frame.section,
        PRESENCE[frame.digitized],
        frame.form,
        frame.reel,
        frame.number if frame.digitized else None,
    )


def _issue(issue: Issue) -> Record:
    volume, number = model.numbering(issue.date)
    return Record(
        issue.path,
        "issue",
        label=f"{TITLE}, {issue.date}",
        lccn=LCCN,
        date=issue.date,
        questionable_dates=tuple(filter(None, [issue.misprinted_date])),
        edition="1",
        edition_label=issue.edition_caption,
        volume=str(volume),
        number=str(number),
        presence=PRESENCE[bool(issue.pages)],
        pages=tuple(_page(frame, issue.path) for frame in issue.pages),
    )


def _reel(reel: Reel) -> Record:
    film = {
        "titles": [TITLE],
        "startDate": [reel.start],
        "endDate": [reel.end],
        "position": ["2b"],
        "reductionRatio": ["18x"],
        "captureResolutionOriginal": [DPI],
        "captureResolutionFilm": [DPI * 18],
        "guideToContentsPresentFlag": ["true"],
        "guideToContentsString": ["Weekly issues, in order of date"],
        "dateMicrofilmCreated": ["1968"],
        "looseLeavesFlag": ["true"],
        "boundVolumeFlag": ["false"],
        "comments": ["An invented reel, made to show the format"],
        "dimensions": ["3.7x5 in."],
        "pagesPerIssue": [3],
        "numberOfResolutionTargets": [1],
    }
    for copy, resolution in (("Master", "7.1"), ("DuplicateNegative", "6.3")):
        film |= {
            f"resolutionOf{copy}": [resolution],
            f"resolutionComment{copy}": ["Read at the centre of the frame"],
            f"densityReading{copy}": DENSITIES,
            f"averageDensity{copy}": ["1.00"],
            f"dmin{copy}": ["0.08"],
        }
    targets = tuple(_page(frame, reel.path) for frame in reel.targets)
    return Record(reel.path, "reel", reel=reel.number, film=film, pages=targets)


def describe(frame: Frame, media_type: str) -> bytes:
    """The RDF that goes inside a frame's JP2 (`image/jp2`) or PDF (`application/pdf`)."""
    issue = Record("", "issue", lccn=LCCN, date=frame.date, edition="1")
    return Caption.of(issue, _page(frame), LIBRARY, TITLE, PLACE).rdf(media_type.split("/")[1])


def write_alto(path: Path, sheet: Sheet, version: int = 2) -> None:
    how = Software(LIBRARY, "Sample typesetter", "1.0"), "eng", "Liberation Serif", version
    _write(path, alto(path.stem, sheet.image.size, (DPI, DPI), sheet.blocks, *how))


def write_issue_mets(path: Path, issue: Issue) -> None:
    _write(path, records.mets(_issue(issue), AGENCY, CREATED))


def write_reel_mets(path: Path, reel: Reel) -> None:
    _write(path, records.mets(_reel(reel), AGENCY, CREATED))


def write_title(folder: Path) -> None:
    """The title METS, the three records it refers to, and the essay."""
    own = templates().overlay(loader=PackageLoader("samples"))
    parts = templates().get_template("parts.j2").module
    for name in TITLE_FILES:
        text = own.get_template(f"{name}.j2").render(paper=model, parts=parts, agency=AGENCY)
        _write(folder / name, text.encode())


def write_batch_file(
    path: Path, issues: Sequence[Issue], reels: Sequence[Reel] = (), title: bool = False
) -> None:
    """The batch takes the name of the folder that `path` is in."""
    listed = [Record(f"{LCCN}/essay.xml", "essay"), Record(f"{LCCN}/title.xml", "title", lccn=LCCN)]
    entries = records.entries([*listed * title, *map(_issue, issues), *map(_reel, reels)])
    _write(
        path, records.batch_file(Listing(path.name, path.parent.name, "sample", "2024", entries))
    )
