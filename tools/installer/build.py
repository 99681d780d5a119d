"""From an embeddable Python to the setup program and the portable zip."""

import shutil
import subprocess
import tempfile
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from installer import HERE, BuildError
from installer.payload import lay_out
from ndnp.version import VERSION


def build(embeddable: Path, out: Path) -> tuple[Path, Path]:
    if not shutil.which("makensis"):
        raise BuildError("makensis is not installed. On Debian: apt-get install nsis")
    out.mkdir(parents=True, exist_ok=True)
    setup, portable = out / f"ndnp-{VERSION}-setup.exe", out / f"ndnp-{VERSION}-portable.zip"
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor() as pool:
        payload = Path(scratch, f"ndnp-{VERSION}")
        lay_out(embeddable, payload, Path(scratch, "wheels"))
        zipping = pool.submit(_write_zip, payload, portable)
        _write_setup(payload, setup)
        zipping.result()
    return setup, portable


def _write_setup(payload: Path, path: Path) -> None:
    values = {"VERSION": VERSION, "PAYLOAD": payload, "OUTPUT": path.resolve()}
    defined = [f"-D{name}={value}" for name, value in values.items()]
    done = subprocess.run(
        ["makensis", "-V2", "-WX", *defined, HERE / "ndnp.nsi"],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        errors="replace",
    )
    if done.returncode:
        raise BuildError(f"makensis failed:\n{done.stdout}{done.stderr}")


def _write_zip(payload: Path, path: Path) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for file in sorted(payload.rglob("*")):
            archive.write(file, file.relative_to(payload.parent))
