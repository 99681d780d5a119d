"""Make a batch from scans and a page sheet."""

import datetime
from collections.abc import Sequence
from typing import Unpack

from ndnp.collection.paths import PathLike
from ndnp.files.windows import any_length
from ndnp.findings import Report
from ndnp.production.building.plan import Order
from ndnp.production.building.steps import build_batch, read_options
from ndnp.production.building.tesseract import find_tesseract
from ndnp.production.writers.records import Agency
from ndnp.work.runner import Runner, RunOptions


def build(
    sheet: PathLike,
    out: PathLike,
    *,
    awardee: str,
    institution: str,
    reels: PathLike | None = None,
    ocr: str | Sequence[str] | None = None,
    grayscale: bool = False,
    award_year: int | str | None = None,
    scanner_make: str | None = None,
    scanner_model: str | None = None,
    scanner_serial: str | None = None,
    scanner_software: str | None = None,
    scan_date: str | datetime.date | None = None,
    resolution: int | None = None,
    **run: Unpack[RunOptions],
) -> Report:
    """Write a batch into the folder `out`, and return its validation. Sources are only read.

    `ocr` names Tesseract's languages. `grayscale` converts the copies of masters in color or of
    16 bits. The facts of the scanning are for masters whose tags lack them. Raises `SheetError`,
    with every mistake, before anything is written. After an interruption, the same call goes on
    where that one stopped.
    """
    given = read_options(
        {
            "awardee": awardee,
            "institution": institution,
            "producer": institution,
            "award_year": award_year,
            "scanner_make": scanner_make,
            "scanner_model": scanner_model,
            "scanner_serial": scanner_serial,
            "scanner_software": scanner_software,
            "scan_date": scan_date,
            "resolution": resolution,
        }
    )
    order = Order(
        any_length(sheet),
        None if reels is None else any_length(reels),
        any_length(out),
        Agency(given["awardee"], given["institution"]),
        given.get("award_year"),
        None if ocr is None else find_tesseract(ocr if isinstance(ocr, str) else "+".join(ocr)),
        grayscale,
        given,
    )
    with Runner(**run) as runner:
        return build_batch(order, runner)
