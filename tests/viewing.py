"""Ways for tests to reach a viewer: without a socket, or as a running `ndnp view`."""

import io
import json
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from typing import ClassVar
from urllib.parse import urlencode

from jinja2 import BytecodeCache
from lxml import html

from ndnp.viewer.app import create_app
from ndnp.viewer.session import Session
from ndnp.viewer.state import Settings
from support import ISSUE

TOKEN = "the-token"
ORIGIN = "http://localhost"
FIRST_PAGE = f"/page/{ISSUE}/1"


class Compiled(BytecodeCache):
    """Spares each application of a test run the compiling of its templates."""

    code: ClassVar[dict] = {}

    def load_bytecode(self, bucket):
        bucket.code = self.code.get(bucket.key)

    def dump_bytecode(self, bucket):
        self.code[bucket.key] = bucket.code


def text_of(tree, selector="main"):
    return " ".join(" ".join(part.text_content() for part in tree.cssselect(selector)).split())


def press(client, tree, label):
    """Send the form of the first button that has this label."""
    button = tree.xpath("//button[@aria-label=$label or text()=$label]", label=label)[0]
    form = next(button.iterancestors("form"))
    own = {button.get("name"): button.get("value")} if button.get("name") else {}
    return client.submit(form.action, **dict(form.form_values()), **own)


class Client:
    """Asks as a browser does that has opened the printed address."""

    def __init__(self, path=None, **settings):
        self.session = Session(Settings(path, jobs=1, **settings))
        if path:
            self.session.open(path)
        self.app = create_app(self.session, TOKEN, port=80)
        self.app.jinja_env.bytecode_cache = Compiled()
        self._http = self.app.test_client()
        self._http.get(f"/static/icon.svg?token={TOKEN}").close()

    @property
    def viewer(self):
        return self.session.viewer

    def get(self, url, **options):
        return self._http.get(url, buffered=True, **options)

    def post(self, url, **form):
        return self._http.post(url, data=form, headers={"Origin": ORIGIN})

    def submit(self, url, **form):
        """Post a form, with each `Path` as a chosen file. Returns the page that follows."""
        for name, value in form.items():
            if isinstance(value, Path):
                form[name] = (io.BytesIO(value.read_bytes()), value.name)
        headers = {"Origin": ORIGIN}
        return html.fromstring(
            self._http.post(url, data=form, headers=headers, follow_redirects=True).text
        )

    def run(self, command, **form):
        """Start a run, wait for its end, and return the overview's notices."""
        self.submit(f"/run/{command}", **form)
        while self.viewer.runs.is_going:
            time.sleep(0.02)
        return self.text("/", ".notice")

    def mark(self, mets, number, order, **form):
        assert (
            self.post("/review/mark", item=f"{number}:{mets}", do=order, **form).status_code < 400
        )

    def states(self, view="wall"):
        """The state of each page, or of each issue, in the order of its screen."""
        items = self.get(f"/review/queue?view={view}&show=all").json["items"]
        query = urlencode({"view": view, "item": items}, doseq=True)
        return self.tree(f"/review/cards?{query}").xpath("//@data-state")

    def tree(self, url, status=200):
        response = self.get(url, follow_redirects=True)
        assert response.status_code == status
        return html.fromstring(response.text)

    def text(self, url, selector="main", status=200):
        return text_of(self.tree(url, status), selector)

    def images(self, url):
        """What each stage of a page is told of its image."""
        return [json.loads(image) for image in self.tree(url).xpath("//@data-image")]


@contextmanager
def running(path, *options):
    """Yields the process and the address that it printed."""
    command = [sys.executable, "-m", "ndnp", "view", "--no-browser", "--jobs", "1", *options]
    command += [path] if path else []
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            process.terminate()
