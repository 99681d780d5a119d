"""Serving the application on loopback."""

import errno
import logging
import secrets
import socket
from collections.abc import Callable

from waitress.server import create_server

from ndnp.errors import NdnpError
from ndnp.limits import MB
from ndnp.viewer.app import create_app
from ndnp.viewer.state import Settings, Viewer

LOOPBACK = "127.0.0.1"
#: More than the six connections that a browser opens, so that none waits behind a slow image.
_THREADS = 8


def serve(settings: Settings, port: int, on_ready: Callable[[str], None]) -> None:
    """Serve until interrupted. Port 0 takes a free one; `on_ready` is given the URL to open."""
    viewer = Viewer(settings)
    with _listen(port) as listener:
        port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
        # A burst of tiles is ordinary, and no reason to write to the terminal.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = create_server(
            create_app(viewer, token, port),
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=MB,
            ident="ndnp",
        )
        try:
            on_ready(f"http://{LOOPBACK}:{port}/?token={token}")
            server.run()
        finally:
            viewer.runs.close()


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        cause = "is in use" if error.errno == errno.EADDRINUSE else "cannot be opened"
        advice = "Choose another with --port, or leave that out to take a free one."
        raise NdnpError(f"Port {port} {cause}. {advice}") from error
