"""The `ndnp` command."""

import atexit
import copy
import gc
import io
import sys
from typing import Annotated

import typer

from ndnp.cli import batches, keys, windows
from ndnp.cli.bag import bag
from ndnp.cli.build import build
from ndnp.cli.correct import correct
from ndnp.cli.dvv import dvv
from ndnp.cli.inspect import inspect
from ndnp.cli.output import tell
from ndnp.cli.rules import rules
from ndnp.cli.sheet import sheet
from ndnp.cli.usage import Command
from ndnp.cli.view import view
from ndnp.errors import NdnpError, SheetError
from ndnp.version import VERSION

COULD_NOT_RUN = 2
_YOUNG_OBJECTS = 20_000

app = typer.Typer(
    help="Validate, sign and verify batches of the National Digital Newspaper Program.\n\n"
    "\b\nExamples:\n  ndnp view\n  ndnp validate batch_xx_alder\n  ndnp validate --help",
    epilog="The exit status is 0 if there are no errors, 1 if there are (or warnings, with "
    "--strict), and 2 if the command could not run.",
    no_args_is_help=True,
    add_completion=False,
    # Plain help: importing rich for it would take longer than all the rest of the start.
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
for command in (batches.validate, batches.sign, batches.verify, inspect, view, bag, rules, dvv):
    app.command(cls=Command)(command)
app.command(cls=Command)(sheet)
app.command(cls=Command)(correct)
app.command(cls=Command)(build)
app.add_typer(keys.app, name="keys")


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"ndnp {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    pass


def _narrowed(first: list[str]) -> typer.Typer:
    """Typer builds every command before it runs one, so it is given only the one that is named."""
    named = [c for c in app.registered_commands if c.callback and [c.callback.__name__] == first]
    if not named:
        return app
    narrow = copy.copy(app)
    narrow.registered_commands, narrow.registered_groups = named, []
    return narrow


def main() -> None:
    # Python's searches for garbage, as it imports and as it ends, are a tenth of a short command.
    gc.set_threshold(_YOUNG_OBJECTS)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a redirected stream its code page, but reports are in UTF-8.
            encoding = None if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        arguments = windows.arguments()
        _narrowed(arguments[:1])(arguments, prog_name="ndnp", windows_expand_args=False)
    except SystemExit as end:
        # Typer answers a closed pipe with 1, which here means that a batch has errors.
        if isinstance(end.__context__, BrokenPipeError):
            sys.exit(COULD_NOT_RUN)
        raise
    except Exception as error:
        # Left to Python, a fault of our own would exit with 1, as if the batch had errors.
        foreseen = isinstance(error, NdnpError | OSError)
        cause = str(error) if foreseen else f"Please report this fault of ndnp's own: {error!r}"
        for line in error.mistakes if isinstance(error, SheetError) else [cause]:
            tell(f"ndnp: {line}")
        sys.exit(COULD_NOT_RUN)
