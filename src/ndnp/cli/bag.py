"""`ndnp bag`."""

from pathlib import Path
from typing import Annotated

import typer

import ndnp
from ndnp.cli.batches import Without
from ndnp.cli.options import Jobs, emit, progress_bar


def bag(
    path: Annotated[str, typer.Argument(metavar="PATH", help="The folder of a signed batch.")],
    trust: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Verify it with this trust list.")
    ] = None,
    without: Without = None,
    accept_profile: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME|FILE", help="Accept this profile, if the batch was signed under it."
        ),
    ] = None,
    jobs: Jobs = None,
) -> None:
    """Make a BagIt bag of a signed batch.

    The batch is verified first, and then moved into data/ inside its own folder.

    \b
    Example:
      ndnp bag batch_xx_alder
    """
    with progress_bar("Bagging") as progress:
        report = ndnp.bag(
            path,
            trust=trust,
            without=without or (),
            accept_profiles=accept_profile or (),
            jobs=jobs,
            progress=progress,
        )
    emit(report, "text", None)
