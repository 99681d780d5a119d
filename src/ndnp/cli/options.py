"""The options that several commands share, and how they hand over a report."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from ndnp.cli.output import Pieces, format_for, require_writable, save, show, tell
from ndnp.cli.usage import within

if TYPE_CHECKING:
    from ndnp.findings import Report
    from ndnp.work.progress import OnProgress, Progress


class ReportFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    JUNIT = "junit"
    HTML = "html"


FORMAT_HELP = (
    "Write the report as text, html, csv, json or junit. By default the extension of --output "
    "decides, or it is text."
)

Format = Annotated[ReportFormat | None, typer.Option(metavar="NAME", help=FORMAT_HELP)]
Output = Annotated[Path | None, typer.Option(metavar="FILE", help="Write the report to this file.")]
Jobs = Annotated[
    int | None,
    typer.Option(
        callback=within(1), metavar="N", help="Use this many workers, not one for each core."
    ),
]
Everything = Annotated[
    bool,
    typer.Option("--all", help="List every case of a repeated fault, and the harmless notes too."),
]


def check_output(output: Path | None, others: Iterable[Path | str | None] = ()) -> None:
    """Refuse, before any work is done, a report file that cannot or must not be written.

    `others` are the files that the run reads or writes, such as its key.
    """
    if output is not None:
        require_writable(output, others)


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

    def advance(progress: "Progress") -> None:
        # Started only now, so that it does not paint over a prompt for a passphrase.
        bar.start()
        bar.update(task, completed=progress.done, total=progress.total or None)

    try:
        yield advance
    finally:
        bar.stop()


def emit(
    report: "Report", format: str | None, output: Path | None, everything: bool = False
) -> NoReturn:
    """Write the report, and exit with 0 or 1."""
    from ndnp.reports.render import rendered

    format = format_for(format, output)
    if format == "text" and output is None and sys.stdout.isatty():
        from ndnp.reports.text import render_text

        show(render_text(report, not os.environ.get("NO_COLOR"), everything))
    else:
        deliver(partial(rendered, report, format, everything), output, report)
    raise typer.Exit(0 if report.ok else 1)


def deliver(
    content: str | bytes | Pieces, output: Path | None, report: "Report | None" = None
) -> None:
    """To standard output or to a file. With a file, standard error gets the report's verdict."""
    data = content.encode() if isinstance(content, str) else content
    pieces = (lambda: [data]) if isinstance(data, bytes) else data
    if output is None:
        show(content if isinstance(content, str) else pieces())
        return
    saved = save(pieces, output)
    if saved and report:
        from ndnp.reports.summary import verdict

        tell(f"{verdict(report)} The report is in {saved}")
    elif saved and saved != output:
        tell(f"It was saved as {saved}")
