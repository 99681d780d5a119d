"""The folder that is installed or unzipped: Python, the wheels, two programs and the manual."""

import io
import shutil
import zipfile
from importlib.resources import files
from pathlib import Path

from PIL import Image, ImageDraw

from installer import HERE, REPO, BuildError, notices, wheels
from installer.systems import WINDOWS

#: The uninstaller removes these two folders whole, so no folder of a user's has their names.
RUNTIME = "ndnp-python"
MANUAL = "ndnp-manual"
PACKAGES = "Lib/site-packages"
STEM = f"python{WINDOWS.python.replace('.', '')}"
#: Each program: distlib's launcher for it, the Python that this starts, and its first arguments.
_PROGRAMS = {
    "bin/ndnp.exe": ("t64.exe", rf"..\{RUNTIME}\python.exe", []),
    "ndnp-viewer.exe": ("w64.exe", rf"{RUNTIME}\pythonw.exe", ["view"]),
}
#: What the wheels hold that never runs: scripts for the machine that built, and their own tests.
_UNUSED = ("bin", "numpy/**/tests", "setuptools/**/tests")


def lay_out(embeddable: Path, folder: Path, scratch: Path) -> None:
    runtime = folder / RUNTIME
    unpack_python(embeddable, runtime)
    wheels.unpack([*wheels.fetch_pinned(scratch), wheels.own_wheel(scratch)], runtime / PACKAGES)
    for pattern in _UNUSED:
        for unused in sorted((runtime / PACKAGES).glob(pattern), reverse=True):
            shutil.rmtree(unused)
    # pip notes where each wheel lay on the machine that built.
    for origin in (runtime / PACKAGES).glob("*.dist-info/direct_url.json"):
        origin.unlink()
    # With this file Python ignores the registry, PYTHONPATH and any other Python on the computer.
    (runtime / f"{STEM}._pth").write_text(f"{STEM}.zip\n.\n{PACKAGES}\n")
    shutil.copy(HERE / "user_path.py", runtime)
    _write_icon(runtime / "ndnp.ico")
    for name, program in _PROGRAMS.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(_launcher(*program))
    for name in ("docs", "examples"):
        shutil.copytree(REPO / name, folder / MANUAL / name, ignore=lambda *_: ["__pycache__"])
    shutil.copy(REPO / "README.md", folder / MANUAL)
    text = notices.of(runtime / "LICENSE.txt", runtime / PACKAGES)
    (folder / "THIRD-PARTY-NOTICES.txt").write_text(text, encoding="utf-8-sig", newline="\r\n")


def unpack_python(embeddable: Path, runtime: Path) -> None:
    wanted = f"python.org's embeddable zip of Python {WINDOWS.python} for 64-bit Windows (amd64)"
    try:
        with zipfile.ZipFile(embeddable) as archive:
            fits = {f"{STEM}._pth", "python.exe"} <= set(archive.namelist())
            if not fits or not _is_amd64(archive.read("python.exe")):
                raise BuildError(f"{embeddable} is not {wanted}.")
            archive.extractall(runtime)
    except (OSError, zipfile.BadZipFile) as error:
        raise BuildError(f"Cannot unpack {embeddable}, which must be {wanted}: {error}") from error
    # Only `platform` uses it, and does without. Under Wine 8 it crashes.
    (runtime / "_wmi.pyd").unlink(missing_ok=True)


def _is_amd64(program: bytes) -> bool:
    return program.startswith(b"PE\0\0\x64\x86", int.from_bytes(program[0x3C:0x40], "little"))


def _launcher(stub: str, python: str, arguments: list[str]) -> bytes:
    """A program like those that pip makes, but which finds Python from where it lies itself."""
    script = io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        archive.writestr(
            "__main__.py", f"import sys\nsys.argv[1:1] = {arguments}\nimport ndnp.__main__\n"
        )
    line = f"#!<launcher_dir>\\{python}\r\n".encode()
    return files("distlib").joinpath(stub).read_bytes() + line + script.getvalue()


def _write_icon(path: Path) -> None:
    """The viewer's icon, a front page on a rounded square, drawn 16 times its size."""
    image = Image.new("RGBA", (256, 256))
    draw = ImageDraw.Draw(image)
    draw.rounded_rectangle((0, 0, 255, 255), 48, "#1f3347")
    for x, y, width, height in ((3, 3, 10, 3), (3, 8, 4, 5), *((9, y, 4, 1) for y in (8, 10, 12))):
        box = (x * 16, y * 16, (x + width) * 16 - 1, (y + height) * 16 - 1)
        draw.rectangle(box, "#f6f3ec")
    image.save(path)
