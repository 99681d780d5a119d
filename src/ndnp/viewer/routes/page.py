"""One page: its images, its words, and all that is said about it."""

from typing import Any

from flask import Blueprint, abort, render_template, request, url_for

from ndnp.batch.model import Entry, Page, Record
from ndnp.findings import FaultError
from ndnp.viewer.marks import Marks
from ndnp.viewer.sheets import FORMATS, files_of, first_sheet, open_sheet
from ndnp.viewer.state import viewer

routes = Blueprint("page", __name__)

PANELS = ("details", "text", "headers", "findings", "note")


def find_page(mets: str, number: int) -> tuple[Record, Page]:
    record = viewer().contents.record(mets)
    if not isinstance(record, Record):
        abort(404, f"{mets}: {record.message}")
    if not 1 <= number <= len(record.pages):
        abort(404, f"{mets} has no page {number}.")
    return record, record.pages[number - 1]


@routes.get("/page/<file:mets>/<int:number>")
def page(mets: str, number: int) -> str:
    record, page = find_page(mets, number)
    files, query = files_of(page), request.args.get("q", "").strip()
    wanted = _setting("format", FORMATS) or FORMATS[0]
    panel = _setting("panel", (*PANELS, "none")) or ("text" if query else PANELS[0])
    shown, failed = first_sheet(page, wanted)
    beside = _setting("beside", FORMATS) if shown else None
    before, after = viewer().contents.neighbours(record)
    return render_template(
        "page.html",
        record=record,
        page=page,
        number=number,
        files=files,
        shown=shown,
        failed=failed,
        beside=beside and open_sheet(files.get(beside), beside),
        panels=PANELS,
        panel=panel,
        query=query,
        marks=Marks(),
        turns={
            "previous": _address(record, number - 1) or _into(before, last=True),
            "next": _address(record, number + 1) or _into(after),
            "previous_issue": _into(before),
            "next_issue": _into(after),
        },
        **(_text(record, files.get("alto"), query) if panel == "text" else {}),
    )


@routes.get("/words/<file:mets>/<int:number>")
def words(mets: str, number: int) -> dict[str, Any]:
    """Each word with its box in fractions of the page, and the words of each match."""
    _, page = find_page(mets, number)
    ocr = viewer().texts.read(page.path("ocr") or "")
    extent = ocr.page
    # An ALTO file that does not state the page's size measures on the master.
    if not extent and (sheet := first_sheet(page, "tiff")[0]) and (picture := sheet.picture):
        extent = ocr.extent((picture.width, picture.height), picture.inches)

    def fractions(box: tuple[float, ...] | None) -> list[float] | None:
        if not box or not extent:
            return None
        shares = (value / side for value, side in zip(box, extent * 2, strict=True))
        # Far off the page a box is never seen, and JSON has no infinity.
        return [round(min(max(share, -9), 9), 5) for share in shares]

    return {
        "words": [
            {"text": word.text, "box": fractions(word.box), "confidence": word.confidence}
            for word in ocr.words
        ],
        "matches": [list(match) for match in ocr.search(request.args.get("q", ""))],
    }


def _setting(name: str, choices: tuple[str, ...]) -> str | None:
    value = request.args.get(name)
    return value if value in choices else None


def _address(record: Record, number: int) -> str | None:
    there = 1 <= number <= len(record.pages)
    return url_for("page.page", mets=record.path, number=number) if there else None


def _into(entries: list[Entry], last: bool = False) -> str | None:
    """The first or last page of the nearest issue that has any."""
    for entry in entries:
        record = viewer().contents.record(entry.link.path)
        if isinstance(record, Record) and record.pages:
            return _address(record, len(record.pages) if last else 1)
    return None


def _text(record: Record, alto: str | None, query: str) -> dict[str, Any]:
    text: dict[str, Any] = {"ocr": None, "matches": viewer().texts.search(record, query)}
    if alto is None:
        return text | {"ocr_error": "The METS names no OCR file for this page."}
    try:
        ocr = viewer().texts.read(alto)
    except FaultError as error:
        return text | {"ocr_error": f"The OCR cannot be shown. {error}"}
    return text | {"ocr": ocr, "marked": {n for match in ocr.search(query) for n in match}}
