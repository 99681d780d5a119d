"""Ways for tests to reach a viewer: without a socket, or as a running `ndnp view`."""

import json
import subprocess
import sys
from contextlib import contextmanager

from lxml import html

from ndnp.viewer.app import create_app
from ndnp.viewer.state import Settings, Viewer
from support import ISSUE

TOKEN = "the-token"
ORIGIN = "http://localhost"
FIRST_PAGE = f"/page/{ISSUE}/1"


class Client:
    """Asks as a browser does that has opened the printed address."""

    def __init__(self, path, **settings):
        self.viewer = Viewer(Settings(path, jobs=1, **settings))
        self.app = create_app(self.viewer, TOKEN, port=80)
        self._http = self.app.test_client()
        self._http.get(f"/static/icon.svg?token={TOKEN}").close()

    def get(self, url, **options):
        return self._http.get(url, buffered=True, **options)

    def post(self, url, **form):
        return self._http.post(url, data=form, headers={"Origin": ORIGIN})

    def tree(self, url, status=200):
        response = self.get(url, follow_redirects=True)
        assert response.status_code == status
        return html.fromstring(response.text)

    def text(self, url, selector="main", status=200):
        parts = self.tree(url, status).cssselect(selector)
        return " ".join(" ".join(part.text_content() for part in parts).split())

    def images(self, url):
        """What each stage of a page is told of its image."""
        return [json.loads(image) for image in self.tree(url).xpath("//@data-image")]


@contextmanager
def running(path, *options):
    """Yields the process and the address that it printed."""
    command = [sys.executable, "-m", "ndnp", "view", path, "--no-browser", "--jobs", "1", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            process.terminate()
