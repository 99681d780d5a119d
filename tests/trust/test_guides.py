"""The commands of the three guides, run in order as a reader would."""

import re
import shlex
import shutil

from typer.testing import CliRunner

from ndnp.cli.main import app
from ndnp.trust.keyfiles import read_public_key
from support import REPO, SAMPLE

#: Stands in the guides for the name of the reader's own key.
EXAMPLE_KEY = re.compile(r"ndnp-py\.[0-9.]+\.0123456789abcdef")


def commands(guide):
    text = (REPO / "docs" / guide).read_text(encoding="utf-8")
    blocks = re.findall(r"^```sh\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
    assert blocks
    return "".join(blocks).splitlines()


def test_deliver_receive_and_revoke(tmp_path, monkeypatch):
    shutil.copytree(SAMPLE, tmp_path / "batch_xx_example")
    monkeypatch.chdir(tmp_path)
    for guide, reader in [("deliver", "awardee"), ("receive", "receiver"), ("revoke", "receiver")]:
        monkeypatch.setenv("NDNP_HOME", str(tmp_path / reader))
        for line in commands(f"{guide}.md"):
            typed = line.replace("batch_xx_*", "batch_xx_example")
            if EXAMPLE_KEY.search(line):
                typed = EXAMPLE_KEY.sub(read_public_key(tmp_path / "awardee.key.pub").name, line)
            program, *arguments = shlex.split(typed, comments=True)
            assert program == "ndnp"
            done = CliRunner().invoke(app, arguments, catch_exceptions=False)
            expected = 1 if line.endswith("# exits with 1") else 0
            assert done.exit_code == expected, f"{line}\n{done.output}"
