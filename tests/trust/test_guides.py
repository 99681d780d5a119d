"""The commands of the guides, run in order as a reader would."""

import re
import shlex
from pathlib import Path

from typer.testing import CliRunner

import ndnp
from ndnp.cli.main import app
from ndnp.trust.keyfiles import read_public_key
from samples.standin import complete_issue
from small_batch import write_small_batch
from support import REPO

#: Stands in the guides for the name of the reader's own key.
EXAMPLE_KEY = re.compile(r"ndnp-py\.[0-9.]+\.0123456789abcdef")


def commands(guide):
    text = (REPO / "docs" / guide).read_text(encoding="utf-8")
    blocks = re.findall(r"^```sh\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
    assert blocks
    return "".join(blocks).splitlines()


def run(line):
    program, *arguments = shlex.split(line, comments=True)
    assert program == "ndnp"
    done = CliRunner().invoke(app, arguments, catch_exceptions=False)
    assert done.exit_code == line.endswith("# exits with 1"), f"{line}\n{done.output}"
    return done.output


def test_deliver_receive_and_revoke(tmp_path, monkeypatch):
    write_small_batch(tmp_path / "work" / "batch_xx_example")
    monkeypatch.chdir(tmp_path / "work")
    for guide, reader in [("deliver", "awardee"), ("receive", "receiver"), ("revoke", "receiver")]:
        monkeypatch.setenv("NDNP_HOME", str(tmp_path / reader))
        for line in commands(f"{guide}.md"):
            if EXAMPLE_KEY.search(line):
                line = EXAMPLE_KEY.sub(read_public_key(Path("awardee.key.pub")).name, line)
            run(line)
    assert len(list(Path("signatures").iterdir())) == 1


def test_delivering_to_the_library_with_both_tools(shared, tmp_path, monkeypatch):
    """On a real issue as the DVV left it, but for its masters, which are stand-ins."""
    complete_issue(shared / "real/issue_beaver_county_news", batch := tmp_path / "batch_xx_example")
    monkeypatch.chdir(tmp_path)
    before = {path: path.stat().st_mtime_ns for path in batch.iterdir()}
    monkeypatch.setattr("ndnp.viewer.server.serve", lambda settings, *_: viewed.append(settings))
    viewed, said = [], ""
    for line in [*commands("deliver.md")[:2], *commands("library.md")]:
        said = run(line)
    assert len(viewed) == 1 and {p: p.stat().st_mtime_ns for p in batch.iterdir()} == before
    assert "signed by the DVV" in said and "Example State Library" in said
    report = ndnp.verify(batch, detached=tmp_path / "batch_xx_example.ndnp-signature")
    stale = [found.path for found in report.findings if found.rule == "promise.legacy-stale"]
    assert stale == sorted(path.name for path in batch.glob("*.tif"))
