"""`ndnp inspect`."""

from functools import partial
from pathlib import Path
from typing import Annotated, Literal

import typer

import ndnp
from ndnp.cli.options import (
    FORMAT_HELP,
    Everything,
    Jobs,
    Output,
    ReportFormat,
    check_output,
    deliver,
    emit,
    progress_bar,
)

Format = Literal["text", "json", "csv", "junit", "html", "mix", "premis", "audit", "jhove"]


def inspect(
    paths: Annotated[
        list[str], typer.Argument(metavar="PATH...", help="Any files, folders or archives.")
    ],
    policy: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Let this ingest policy decide the exit status."),
    ] = None,
    depositor: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Apply the policy's levels for this depositor."),
    ] = None,
    manifest: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Compare the files with this list of checksums."),
    ] = None,
    format: Annotated[
        Format | None,
        typer.Option(
            metavar="NAME", help=f"{FORMAT_HELP} You can also choose mix, premis, audit or jhove."
        ),
    ] = None,
    output: Output = None,
    everything: Everything = False,
    jobs: Jobs = None,
    deep: Annotated[
        bool, typer.Option("--deep", help="Also decode the images, which is slower.")
    ] = False,
    module: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Judge every file as this format, such as tiff or wave."),
    ] = None,
    schemas: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Check XML against the DTDs and schemas in it."),
    ] = None,
    checksums: Annotated[
        bool, typer.Option("--checksums", help="Also give each file's CRC-32, MD5 and SHA-1.")
    ] = False,
) -> None:
    """Identify, validate, describe and assess any file.

    No NDNP profile is involved: a file is judged by its format alone.

    \b
    Examples:
      ndnp inspect scan.tif
      ndnp inspect deposit --manifest SHA256SUMS --output report.html
    """
    check_output(output, [*paths, policy, manifest])
    with progress_bar("Inspecting") as progress:
        report = ndnp.inspect(
            *paths,
            policy=policy,
            manifest=manifest,
            depositor=depositor,
            deep=deep,
            module=module,
            schemas=schemas,
            checksums=checksums or format == "jhove",
            jobs=jobs,
            progress=progress,
        )
    if format is None or format in tuple(ReportFormat):
        emit(report, format, output, everything)
    from ndnp.reports.inspection import PIECES

    deliver(partial(PIECES[format], report), output, report)
    raise typer.Exit(0 if report.ok else 1)
