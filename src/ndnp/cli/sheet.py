"""`ndnp sheet`, and the options by which `validate` and `sign` read sheets."""

from pathlib import Path
from typing import Annotated

import typer

import ndnp
from ndnp.cli.options import deliver

Collation = Annotated[
    Path | None,
    typer.Option(metavar="SHEET", help="Compare with your own list of the issues on the film."),
]
Delivered = Annotated[
    list[Path] | None,
    typer.Option(
        metavar="SHEET", help="Warn of issues that this sheet lists as delivered. May be repeated."
    ),
]
Titles = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="Look up each LCCN and date in this MARCXML file or sheet."),
]


def sheet(
    paths: Annotated[
        list[str],
        typer.Argument(
            metavar="PATH...", help="A batch, a METS file, or any folder that holds some."
        ),
    ],
    output: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write to this .csv or .xlsx file, not to the screen."),
    ] = None,
) -> None:
    """List every page of a batch in a spreadsheet.

    Edit the sheet and give it to "ndnp correct", or keep it as a list of what you have delivered.

    \b
    Example:
      ndnp sheet batch_xx_alder --output alder.xlsx
    """
    rows = ndnp.sheet(*paths, output=output)
    if output is None:
        from ndnp.sheets.write import sheet_bytes

        deliver(sheet_bytes(rows), None)
    else:
        from ndnp.reports.plain import counted, visible

        typer.echo(visible(f"Wrote {counted(len(rows), 'row')} to {output}."), err=True)
