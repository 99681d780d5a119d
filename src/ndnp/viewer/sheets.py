"""Which image stands for a page: the one asked for or, failing that, another format's."""

from dataclasses import dataclass, field

from flask import url_for

from ndnp.batch.model import USES, Page
from ndnp.findings import FaultError, Finding, Severity
from ndnp.pixels.display import tiles
from ndnp.pixels.display.picture import Picture, Undisplayable
from ndnp.viewer.cache import stamp
from ndnp.viewer.state import viewer

#: The formats of a page's images, the quickest to show first.
FORMATS = ("jp2", "tiff", "pdf")


@dataclass(slots=True)
class Sheet:
    """One image file, open if it can be."""

    format: str
    path: str | None
    picture: Picture | None = None
    #: What a browser needs in order to fetch its tiles.
    pyramid: dict[str, int | str] = field(default_factory=dict)
    #: Why there is no picture.
    reason: str | None = None
    #: The errors that its format module finds.
    findings: list[Finding] = field(default_factory=list)


def files_of(page: Page) -> dict[str, str]:
    """A page's paths by format."""
    return {format: path for use, format in USES.items() if (path := page.path(use))}


def open_sheet(path: str | None, format: str) -> Sheet:
    if path is None:
        return Sheet(format, path, reason="The METS names no such file for this page.")
    sheet = Sheet(format, path)
    try:
        file = viewer().contents.file(path)
        sheet.picture = picture = viewer().images.picture(file)
        sheet.pyramid = {
            "url": url_for("images.tile", path=path, version=stamp(file)),
            "width": picture.width,
            "height": picture.height,
            "tile": tiles.TILE,
            "top": tiles.top_level(picture),
        }
    except (FaultError, Undisplayable) as error:
        sheet.reason = str(error)
    if format in FORMATS:
        findings = viewer().headers.read(path, format).findings
        sheet.findings = [finding for finding in findings if finding.severity is Severity.ERROR]
    return sheet


def first_sheet(page: Page, wanted: str) -> tuple[Sheet | None, list[Sheet]]:
    """The first image that can be shown, and those that failed before it."""
    files = files_of(page)
    failed: list[Sheet] = []
    for format in dict.fromkeys((wanted, *FORMATS)) if page.files else ():
        sheet = open_sheet(files.get(format), format)
        if sheet.picture:
            return sheet, failed
        failed.append(sheet)
    return None, failed
