"""`ndnp validate`, `ndnp sign` and `ndnp verify`."""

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
from ndnp.cli.sheet import Collation, Delivered, Titles

_PATH = "A batch, a bag, a METS file, or any folder, which stands for all that is below it"

Profile = Annotated[
    str,
    typer.Option(
        metavar="NAME|FILE", help="Apply these rules: ndnp, open-oni, or a file of yours."
    ),
]
Without = Annotated[
    list[str] | None,
    typer.Option(
        metavar="KIND,KIND",
        help="Let these files be absent: tiff (or master), jp2 (service), pdf (derivative), "
        "alto (ocr).",
    ),
]
Exemptions = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Waive the rules that this file names.")
]
Strict = Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")]
Deep = Annotated[
    bool, typer.Option("--deep", help="Also decode the images and compare them, which is slower.")
]
Schemas = Annotated[
    Path | None,
    typer.Option(metavar="FOLDER", help="Also apply the official schemas in this folder."),
]
Scheduler = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Run on the Dask cluster at this address.")
]


def validate(
    paths: Annotated[
        list[str],
        typer.Argument(metavar="PATH...", help=f"{_PATH}; or one TIFF, JP2, PDF or ALTO file."),
    ],
    profile: Profile = "ndnp",
    without: Without = None,
    exemptions: Exemptions = None,
    strict: Strict = False,
    deep: Deep = False,
    schemas: Schemas = None,
    format: Format = None,
    output: Output = None,
    everything: Everything = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    collation: Collation = None,
    delivered: Delivered = None,
    titles: Titles = None,
) -> None:
    """Check every file against its format and the NDNP profile.

    Nothing is changed. The report names each fault, and says how to mend it.

    \b
    Examples:
      ndnp validate batch_xx_alder
      ndnp validate batch_xx_alder --deep --output report.html
      ndnp validate batch_xx_alder --without tiff
    """
    check_output(output, [*paths, profile, exemptions, collation, titles, *(delivered or ())])
    with progress_bar("Validating") as progress:
        report = ndnp.validate(
            *paths,
            profile=profile,
            without=without or (),
            exemptions=exemptions,
            strict=strict,
            deep=deep,
            schemas=schemas,
            collation=collation,
            delivered=delivered or (),
            titles=titles,
            jobs=jobs,
            scheduler=scheduler,
            progress=progress,
        )
    emit(report, format, output, everything)


def sign(
    path: Annotated[str, typer.Argument(metavar="PATH", help=f"{_PATH}.")],
    key: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Sign with this private key. By default a local one is made."
        ),
    ] = None,
    revalidate: Annotated[
        bool, typer.Option("--revalidate", help="Validate even what is signed and unchanged.")
    ] = False,
    replace: Annotated[
        bool,
        typer.Option("--replace", help="Set aside _1 files that ndnp did not write (the DVV's)."),
    ] = False,
    sha1: Annotated[
        bool, typer.Option("--sha1", help="Record each file's SHA-1 beside its SHA-256.")
    ] = False,
    profile: Profile = "ndnp",
    exemptions: Exemptions = None,
    strict: Strict = False,
    deep: Deep = False,
    schemas: Schemas = None,
    format: Format = None,
    output: Output = None,
    everything: Everything = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    detached: Annotated[
        str | None,
        typer.Option(
            metavar="FILE",
            help="Write the signature to this file, and nothing into the batch. "
            "For many batches, name a folder.",
        ),
    ] = None,
    accept_changes: Annotated[
        bool,
        typer.Option(
            "--accept-changes",
            help="Sign files that differ from a revoked signature, or from a bag that ndnp did "
            "not make. The receiver is shown each one.",
        ),
    ] = False,
    only_revoked: Annotated[
        bool,
        typer.Option("--only-revoked", help="Sign only the batches that hold a revoked signature."),
    ] = False,
    collation: Collation = None,
    delivered: Delivered = None,
    titles: Titles = None,
) -> None:
    """Validate a batch, sign what is valid, and seal it.

    Each valid X.xml gets a signed X_1.xml beside it. The seal, batch_1.xml, is written only when
    all is valid. A second run only verifies what is unchanged, and names each file that changed.

    \b
    Examples:
      ndnp sign batch_xx_alder --key awardee.key
      ndnp sign batch_xx_alder --key awardee.key --detached alder.ndnp-signature
    """
    check_output(
        output, [key, detached, profile, exemptions, collation, titles, *(delivered or ())]
    )
    require_signable(output, Path(path))
    with progress_bar("Signing") as progress:
        report = ndnp.sign(
            path,
            key=key,
            passphrase=ask_passphrase(key),
            detached=detached,
            accept_changes=accept_changes,
            only_revoked=only_revoked,
            revalidate=revalidate,
            replace=replace,
            sha1=sha1,
            profile=profile,
            exemptions=exemptions,
            strict=strict,
            deep=deep,
            schemas=schemas,
            collation=collation,
            delivered=delivered or (),
            titles=titles,
            jobs=jobs,
            scheduler=scheduler,
            progress=progress,
        )
    emit(report, format, output, everything)


def verify(
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help=f"{_PATH}.")],
    trust: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Trust this list, not the built-in and local ones."),
    ] = None,
    without: Without = None,
    spot_check: Annotated[
        float,
        typer.Option(
            metavar="PERCENT",
            show_default=False,
            help="Also validate this share of the pages, chosen at random.",
        ),
    ] = 0,
    accept_profile: Annotated[
        list[str] | None,
        typer.Option(
            "--accept-profile",
            "--profile",
            metavar="NAME|FILE",
            help="Accept batches signed under this profile, beside ndnp. Repeat it for several.",
        ),
    ] = None,
    no_legacy: Annotated[
        bool, typer.Option("--no-legacy", help="Refuse the DVV's signatures.")
    ] = False,
    strict: Strict = False,
    format: Format = None,
    output: Output = None,
    everything: Everything = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    no_exemptions: Annotated[
        bool, typer.Option("--no-exemptions", help="Refuse what was signed with a rule waived.")
    ] = False,
    detached: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="Verify by this detached signature, or a folder of them."
        ),
    ] = None,
    signatures_only: Annotated[
        bool,
        typer.Option(
            "--signatures-only",
            help="Open no page file, and list each batch with its keys, versions and state.",
        ),
    ] = False,
) -> None:
    """Check a delivery's signatures and digests.

    No image or OCR file is parsed, unless you ask for a spot check.

    \b
    Examples:
      ndnp verify batch_xx_alder
      ndnp verify batch_xx_alder --spot-check 10 --output report.html
    """
    check_output(output, [trust, detached, *(accept_profile or ())])
    with progress_bar("Verifying", in_bytes=not signatures_only) as progress:
        report = ndnp.verify(
            *paths,
            trust=trust,
            without=without or (),
            spot_check=spot_check,
            strict=strict,
            legacy=not no_legacy,
            accept_profiles=accept_profile or (),
            no_exemptions=no_exemptions,
            detached=detached,
            signatures_only=signatures_only,
            jobs=jobs,
            scheduler=scheduler,
            progress=progress,
        )
    emit(report, format, output, everything)
