"""`ndnp build`."""

from pathlib import Path
from typing import Annotated

import typer

import ndnp
from ndnp.cli.options import Everything, Format, Jobs, emit, progress_bar

_LACKING = "for masters whose tags lack it."


def build(
    sheet: Annotated[
        Path, typer.Argument(metavar="SHEET", help="The page sheet: a row for each TIFF master.")
    ],
    out: Annotated[
        Path, typer.Option(metavar="FOLDER", help="A new folder, whose name the batch takes.")
    ],
    awardee: Annotated[
        str, typer.Option(metavar="CODE", help="Your MARC organization code, such as uuml.")
    ],
    institution: Annotated[str, typer.Option(metavar="TEXT", help="Your library's name.")],
    reels: Annotated[
        Path | None, typer.Option(metavar="SHEET", help="The targets and film data of each reel.")
    ] = None,
    ocr: Annotated[
        str | None,
        typer.Option(
            metavar="LANGUAGES", help="Have Tesseract read pages that have no ALTO: eng+ger."
        ),
    ] = None,
    grayscale: Annotated[
        bool,
        typer.Option("--grayscale", help="Make the copies of color or 16-bit masters 8-bit gray."),
    ] = False,
    award_year: Annotated[
        int | None, typer.Option(metavar="YEAR", help="The year of your NDNP award.")
    ] = None,
    scanner_make: Annotated[
        str | None, typer.Option(metavar="TEXT", help=f"The scanner's maker, {_LACKING}")
    ] = None,
    scanner_model: Annotated[
        str | None, typer.Option(metavar="TEXT", help=f"Its model, {_LACKING}")
    ] = None,
    scanner_serial: Annotated[
        str | None, typer.Option(metavar="TEXT", help=f"Its serial number, {_LACKING}")
    ] = None,
    scanner_software: Annotated[
        str | None, typer.Option(metavar="TEXT", help=f"The scanning program, {_LACKING}")
    ] = None,
    scan_date: Annotated[
        str | None, typer.Option(metavar="YYYY-MM-DD", help=f"The day of scanning, {_LACKING}")
    ] = None,
    resolution: Annotated[
        int | None, typer.Option(metavar="DPI", help=f"The resolution, {_LACKING}")
    ] = None,
    format: Format = None,
    everything: Everything = False,
    jobs: Jobs = None,
) -> None:
    """Make a batch from TIFF scans and a spreadsheet, and validate it.

    A JP2, PDF or ALTO file beside a master is used; the others are made. Your own files are only
    read. If it is interrupted, run the same command again.

    \b
    Example:
      ndnp build pages.xlsx --out batch_uuml_alder --awardee uuml \\
          --institution "University of Utah" --reels reels.xlsx --ocr eng
    """
    with progress_bar("Building") as progress:
        report = ndnp.build(
            sheet,
            out,
            awardee=awardee,
            institution=institution,
            reels=reels,
            ocr=ocr,
            grayscale=grayscale,
            award_year=award_year,
            scanner_make=scanner_make,
            scanner_model=scanner_model,
            scanner_serial=scanner_serial,
            scanner_software=scanner_software,
            scan_date=scan_date,
            resolution=resolution,
            jobs=jobs,
            progress=progress,
        )
    emit(report, format, None, everything)
