"""`ndnp view`."""

from pathlib import Path
from typing import Annotated

import typer

from ndnp.cli.batches import Exemptions, Profile
from ndnp.cli.options import Jobs
from ndnp.cli.usage import within


def view(
    path: Annotated[
        Path | None,
        typer.Argument(
            metavar="[PATH]",
            help="A batch, a bag, a METS file, or any folder: a reel, a title, a drive of batches. "
            "Leave it out to choose on the page.",
        ),
    ] = None,
    port: Annotated[
        int,
        typer.Option(
            callback=within(0, 65535),
            metavar="N",
            show_default=False,
            help="Listen on this port. By default a free one is chosen.",
        ),
    ] = 0,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Only print the address.")
    ] = False,
    profile: Profile = "ndnp",
    exemptions: Exemptions = None,
    key: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Have the Sign button use this private key.")
    ] = None,
    trust: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Judge signatures by this trust list.")
    ] = None,
    jobs: Jobs = None,
) -> None:
    """Look at batches, and work on them, in the browser.

    You can review, validate, sign, verify and bag a batch there, and manage your keys. Quit on the
    page, or press Ctrl+C, to stop the viewer.

    \b
    Examples:
      ndnp view
      ndnp view batch_xx_alder
    """
    import threading
    import webbrowser

    from ndnp.errors import NdnpError
    from ndnp.viewer import console

    unattended = console.stand_in()

    from ndnp.viewer.server import serve
    from ndnp.viewer.state import Settings

    def show(url: str) -> None:
        if not webbrowser.open(url) and unattended:
            console.alert(f"No browser could be started. Open this address in one:\n\n{url}")

    def announce(url: str) -> None:
        typer.echo(url)
        typer.echo("The viewer is at this address until you quit it or press Ctrl+C.", err=True)
        if not no_browser:
            # Opening may not return until the browser is closed, and it needs the server first.
            threading.Thread(target=show, args=(url,), daemon=True).start()

    try:
        serve(Settings(path, profile, exemptions, key, trust, jobs), port, announce, unattended)
    except NdnpError as error:
        if unattended and not no_browser:
            console.alert(str(error))
        raise
