"""`ndnp dvv`."""

from pathlib import Path
from typing import Annotated

import typer

import ndnp
from ndnp.cli.keys import ask_passphrase
from ndnp.cli.options import (
    Everything,
    Format,
    Jobs,
    Output,
    check_output,
    emit,
    progress_bar,
)
from ndnp.cli.output import require_signable


def dvv(
    kind: Annotated[
        str, typer.Argument(metavar="KIND", help="BATCH, ISSUEMETSRECORD, JPEG2000, TIFF or PDF.")
    ],
    file: Annotated[str, typer.Argument(metavar="FILE", help="The file, such as batch.xml.")],
    action: Annotated[
        str,
        typer.Argument(
            metavar="[ACTION]",
            show_default=False,
            help="no_update validates, and is the default. update signs. verify verifies.",
        ),
    ] = "no_update",
    key: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Sign with this private key.")
    ] = None,
    detached: Annotated[
        str | None,
        typer.Option(metavar="FILE", help="Keep the signature in this file, outside the batch."),
    ] = None,
    format: Format = None,
    output: Output = None,
    everything: Everything = False,
    jobs: Jobs = None,
) -> None:
    """Take the words of the DVV's command line, in any letter case.

    The signature that update makes is ndnp's, not the Library of Congress's. The DVV's own files
    are never overwritten.

    \b
    Examples:
      ndnp dvv BATCH batch.xml no_update
      ndnp dvv TIFF 0001.tif
    """
    check_output(output, [file, key, detached])
    if action.lower() == "update":
        require_signable(output, Path(file))
    with progress_bar("Checking") as progress:
        report = ndnp.dvv(
            kind,
            file,
            action,
            key=key,
            passphrase=ask_passphrase(key),
            detached=detached,
            jobs=jobs,
            progress=progress,
        )
    emit(report, format, output, everything)
