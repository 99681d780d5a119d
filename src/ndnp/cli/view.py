"""`ndnp view`."""

from pathlib import Path
from typing import Annotated

import typer

from ndnp.cli.batches import Exemptions, Profile
from ndnp.cli.options import Jobs


def view(
    path: Annotated[
        Path,
        typer.Argument(metavar="PATH", help="A batch folder, a bag, a batch file or a METS file."),
    ],
    port: Annotated[
        int,
        typer.Option(
            min=0, max=65535, metavar="N", show_default=False, help="By default, a free one."
        ),
    ] = 0,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the address.")
    ] = False,
    profile: Profile = "ndnp",
    exemptions: Exemptions = None,
    key: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The private key for the Sign button.")
    ] = None,
    trust: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The trust list to judge signatures by.")
    ] = None,
    jobs: Jobs = None,
) -> None:
    """Page through a batch in the browser.

    You can validate, sign and verify it there too. Ctrl+C stops the viewer.
    """
    import threading
    import webbrowser

    from ndnp.viewer.server import serve
    from ndnp.viewer.state import Settings

    def announce(url: str) -> None:
        typer.echo(url)
        typer.echo("The viewer is at this address until you press Ctrl+C.", err=True)
        if not no_browser:
            # Opening may not return until the browser is closed, and it needs the server first.
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()

    serve(Settings(path, profile, exemptions, key, trust, jobs), port, announce)
