"""Serving the application on loopback."""

import errno
import logging
import secrets
import socket
import threading
import time
from collections.abc import Callable
from typing import Any

from waitress import wasyncore
from waitress.server import create_server

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.viewer.app import create_app
from ndnp.viewer.memory import share_one_heap
from ndnp.viewer.session import Session
from ndnp.viewer.state import Settings

LOOPBACK = "127.0.0.1"
#: More than the six connections that a browser opens, so that none waits behind a slow image.
_THREADS = 8
#: An open window calls every minute. Minutes are counted, not timed: a laptop may have slept.
MINUTE, FORGOTTEN_MINUTES = 60.0, 120
#: Time for the last page to reach the browser.
_FAREWELL_SECONDS = 1


def serve(
    settings: Settings, port: int, on_ready: Callable[[str], None], unattended: bool = False
) -> None:
    """Serve until the user quits. Port 0 takes a free one; `on_ready` is given the URL to open.

    An `unattended` viewer has no console. It tells of a bad path on its home page, and ends by
    itself when no window has shown it for two hours.
    """
    share_one_heap()
    session = Session(settings)
    try:
        if settings.path is not None:
            session.open(settings.path)
    except NdnpError as error:
        if not unattended:
            raise
        session.say("error", str(error))
    try:
        with _listen(port) as listener:
            _run(session, listener, on_ready, unattended)
    finally:
        session.close()


def _run(
    session: Session, listener: socket.socket, on_ready: Callable[[str], None], unattended: bool
) -> None:
    port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
    # A burst of tiles is ordinary, and no reason to write to the terminal.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    channels: dict[int, Any] = {}
    server: Any = create_server(
        create_app(session, token, port),
        map=channels,
        sockets=[listener],
        threads=_THREADS,
        max_request_body_size=limits.UPLOAD_BYTES,
        ident="ndnp",
    )

    def stop_at_the_end() -> None:
        wait_for_the_end(session, unattended)
        time.sleep(_FAREWELL_SECONDS)
        server.trigger.pull_trigger(lambda: wasyncore.close_all(channels))

    threading.Thread(target=stop_at_the_end, daemon=True).start()
    on_ready(f"http://{LOOPBACK}:{port}/?token={token}")
    server.run()
    server.task_dispatcher.shutdown()


def wait_for_the_end(session: Session, unattended: bool) -> None:
    quiet = 0
    while quiet < FORGOTTEN_MINUTES and not session.ended.wait(MINUTE):
        is_wanted = session.visited.is_set() or session.is_busy or not unattended
        quiet = 0 if is_wanted else quiet + 1
        session.visited.clear()


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        cause = "is in use" if error.errno == errno.EADDRINUSE else "cannot be opened"
        advice = "Choose another with --port, or leave that out to take a free one."
        raise NdnpError(f"Port {port} {cause}. {advice}") from error
