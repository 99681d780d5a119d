"""`ndnp correct`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

import ndnp
from ndnp.cli.batches import Profile, Without
from ndnp.cli.options import Jobs, deliver, progress_bar


def correct(
    path: Annotated[
        str, typer.Argument(metavar="PATH", help="An issue's folder or METS, a reel, or a batch.")
    ],
    date: Annotated[
        str | None, typer.Option(metavar="YYYY-MM-DD", help="The issue's right date.")
    ] = None,
    edition: Annotated[
        str | None, typer.Option(metavar="N", help="Its edition of that day, counted from 1.")
    ] = None,
    lccn: Annotated[
        str | None, typer.Option("--lccn", metavar="LCCN", help="Its title's right LCCN.")
    ] = None,
    volume: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Its volume, as printed.")
    ] = None,
    number: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Its number, as printed.")
    ] = None,
    sheet: Annotated[
        Path | None,
        typer.Option("--sheet", metavar="SHEET", help='An edited copy of what "ndnp sheet" wrote.'),
    ] = None,
    safe: Annotated[bool, typer.Option("--safe", help="Mend what has one right answer.")] = False,
    apply: Annotated[
        bool, typer.Option("--apply", help="Make the changes. Without it, they are only shown.")
    ] = False,
    undo: Annotated[bool, typer.Option("--undo", help="Take back the last correction.")] = False,
    record: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="With --undo: the record of a correction made elsewhere."
        ),
    ] = None,
    profile: Profile = "ndnp",
    without: Without = None,
    format: Annotated[
        Literal["text", "json"],
        typer.Option(metavar="NAME", help="Write the plan as text or json."),
    ] = "text",
    everything: Annotated[
        bool, typer.Option("--all", help="List the change to every file.")
    ] = False,
    jobs: Jobs = None,
) -> None:
    """Correct an issue everywhere that the batch names it.

    That is its METS, the batch file, its reel, the names of its folder and files, and the
    description inside each image. All of it is changed, or none, and then it is validated.

    \b
    Examples:
      ndnp correct batch_xx_alder/sn99123456/00299000017/1901010501 --date 1901-01-06
      ndnp correct batch_xx_alder --safe --apply
      ndnp correct batch_xx_alder --undo
    """
    from ndnp.reports.correction import correction_json, correction_text

    with progress_bar("Correcting" if apply or undo else "Planning", in_bytes=False) as progress:
        correction = ndnp.correct(
            path,
            date=date,
            edition=edition,
            lccn=lccn,
            volume=volume,
            number=number,
            sheet=sheet,
            safe=safe,
            apply=apply,
            undo=undo,
            record=record,
            profile=profile,
            without=without or (),
            jobs=jobs,
            progress=progress,
        )
    is_json = format == "json"
    deliver(
        correction_json(correction) if is_json else correction_text(correction, everything), None
    )
    raise typer.Exit(0 if correction.ok else 1)
