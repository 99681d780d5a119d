"""The options that several commands share, and how they hand over a report."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from ndnp.errors import NdnpError

if TYPE_CHECKING:
    from ndnp.findings import Report
    from ndnp.work.progress import OnProgress, Progress


class ReportFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    JUNIT = "junit"
    HTML = "html"


Format = Annotated[ReportFormat, typer.Option(help="The form of the report.")]
Output = Annotated[Path | None, typer.Option(metavar="FILE", help="Write the report to this file.")]
Jobs = Annotated[
    int | None,
    typer.Option(min=1, metavar="N", help="How many workers; by default one for each core."),
]
Everything = Annotated[
    bool, typer.Option("--all", help="In a text report, list every case of a repeated fault.")
]

#: How images, keys and detached signatures begin. A mistyped --output must not replace one.
_SOURCES = (
    b"II*\0",
    b"MM\0*",
    b"%PDF",
    b"\0\0\0\x0cjP",
    b"Format: ndnp-key",
    b"-----BEGIN",
    b"PK\3\4",
)


def check_output(output: Path | None) -> None:
    """Refuse, before any work is done, a report file that cannot or must not be written."""
    if output is None:
        return
    try:
        if output.is_dir() or not output.resolve().parent.is_dir():
            cause = "it is a folder" if output.is_dir() else "its folder does not exist"
            raise NdnpError(f"Cannot write the report to {output}: {cause}.")
        if output.is_file() and _is_source(output):
            raise NdnpError(f"{output} is not a report, and will not be overwritten with one.")
    except OSError as error:
        raise NdnpError(f"Cannot write the report to {output}: {error.strerror}.") from error


def _is_source(path: Path) -> bool:
    from ndnp.files.source import read_head
    from ndnp.xmlkit.peek import peek_file

    head, root = read_head(path, 200), peek_file(path)
    name = "" if root is None else str(root.tag).rpartition("}")[2]
    is_record = name in ("batch", "mets", "alto", "mods", "record", "collection")
    return is_record or head.startswith(_SOURCES) or b'"ndnp-trust-list"' in head


@contextmanager
def progress_bar(label: str, in_bytes: bool = True) -> Iterator["OnProgress | None"]:
    """A bar with the time left, on standard error, if that is a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress as rich
    from rich.console import Console

    columns = (
        rich.TextColumn(label),
        rich.BarColumn(),
        rich.TaskProgressColumn(),
        rich.DownloadColumn() if in_bytes else rich.MofNCompleteColumn(),
        rich.TimeRemainingColumn(),
        rich.TextColumn("left"),
    )
    bar = rich.Progress(*columns, console=Console(stderr=True), transient=True)
    task = bar.add_task(label, total=None)

    def show(progress: "Progress") -> None:
        # Started only now, so that it does not paint over a prompt for a passphrase.
        bar.start()
        bar.update(task, completed=progress.done, total=progress.total or None)

    try:
        yield show
    finally:
        bar.stop()


def emit(report: "Report", format: str, output: Path | None, everything: bool = False) -> NoReturn:
    """Write the report, and exit with 0 or 1."""
    if format == "text":
        from ndnp.reports.text import render_text

        on_screen = output is None and sys.stdout.isatty()
        text = render_text(report, on_screen and not os.environ.get("NO_COLOR"), everything)
        deliver(text if on_screen else text.encode(), output)
    else:
        from ndnp.reports.render import render

        deliver(render(report, format), output)
    raise typer.Exit(0 if report.ok else 1)


def deliver(content: str | bytes, output: Path | None) -> None:
    """Text goes out in the terminal's encoding; bytes go as they are."""
    if output is None:
        typer.echo(content, nl=False)
        return
    from ndnp.files.writing import write_atomic

    data = content.encode() if isinstance(content, str) else content
    if output.exists() and not output.is_file():
        # Such as /dev/stdout, which a rename would replace.
        output.write_bytes(data)
    else:
        write_atomic(output.resolve(), data)
