"""Installed outside the checkout, the package has all that it needs."""

import os
import shutil
import subprocess
import sys

import pytest

from support import REPO, tool

PARTS = ("pyproject.toml", "README.md", "src", "profiles", "schemas", "keys")


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "project"
    folder.mkdir()
    for name in PARTS:
        copy = shutil.copytree if (REPO / name).is_dir() else shutil.copy
        copy(REPO / name, folder / name)
    return folder


def wheel(project):
    dist = project.with_name("dist")
    subprocess.run([sys.executable, "-m", "build", "--outdir", dist, project], check=True)
    return next(dist.glob("*.whl"))


def git_url(project):
    git = [tool("git"), "-C", project, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Test"]):
        subprocess.run([*git, *command], check=True)
    return f"git+{project.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
@pytest.mark.slow
def test_it_signs_and_verifies(project, batch, tmp_path, source):
    environment = tmp_path / "venv"
    subprocess.run([sys.executable, "-m", "venv", environment], check=True)
    programs = environment / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([programs / "pip", "install", "-q", "--no-compile", source(project)], check=True)
    (project / "src").rename(project / "gone")
    for arguments in (["sign", batch], ["verify", batch], ["inspect", batch / "batch.xml"]):
        subprocess.run([programs / "ndnp", *arguments], check=True, cwd=tmp_path)
    assert (batch / "batch_1.xml").is_file()
    result = subprocess.run(
        [programs / "ndnp", "verify", batch, "--scheduler", "inproc://none"], capture_output=True
    )
    assert result.returncode == 2 and b"[cluster]" in result.stderr
