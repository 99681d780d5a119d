"""Try or test a fresh clone with nothing but Python: `python dev.py demo` or `python dev.py test`.

`python dev.py installer ZIP` builds the Windows installer. Each installs the project into .venv on
first use.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

REPO = Path(__file__).resolve().parent
VENV = REPO / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extras: str) -> None:
    """Install unless this very pyproject.toml was installed before, with the same extras."""
    wanted = hashlib.sha256((REPO / "pyproject.toml").read_bytes() + extras.encode()).hexdigest()
    stamp = VENV / f"installed-{wanted[:16]}"
    if not stamp.exists():
        print("Installing into .venv ...", flush=True)
        if not PYTHON.exists():
            venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
        run("pip", "install", "--quiet", "--no-compile", "--editable", f".{extras}")
        stamp.touch()


def run(module: str, *arguments: str, folder: Path = REPO) -> None:
    if status := subprocess.call([PYTHON, "-m", module, *arguments], cwd=folder):
        sys.exit(status)


def demo() -> None:
    """Validate, sign and verify a copy of the sample batch, with a key that is thrown away."""
    install("")
    name = "batch_sample_valid"
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["NDNP_HOME"] = str(Path(scratch, "home"))
        shutil.copytree(REPO / "sample_batches" / name, Path(scratch, name))
        for verb in ("validate", "sign", "verify"):
            print(f"\n$ ndnp {verb} {name}", flush=True)
            run("ndnp", verb, name, folder=Path(scratch))


def test(arguments: list[str]) -> None:
    install("[test]")
    run("pytest", "-n", "auto", "--dist", "worksteal", "-m", "not slow", *arguments)


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036 (nothing has checked the version yet)
        sys.exit("ndnp needs Python 3.11 or later.")
    # Modules are compiled on first use. Without this, each start of ndnp would compile them again.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if sys.argv[1:] == ["demo"]:
        demo()
    elif sys.argv[1:2] == ["test"]:
        test(sys.argv[2:])
    elif sys.argv[1:2] == ["installer"]:
        install("[installer]")
        sys.exit(subprocess.call([PYTHON, REPO / "tools/make_installer.py", *sys.argv[2:]]))
    else:
        sys.exit(__doc__)
