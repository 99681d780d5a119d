"""The licenses of all that the installer carries, as the packages themselves give them."""

import re
from importlib.metadata import Distribution, distribution, distributions
from pathlib import Path

_LICENSE_FILE = re.compile(r"(?i)(^|/)(licen[cs]e|copying|notice)")
_OPENING = """\
ndnp comes with the programs below, each under its own license. The packages are as their authors
published them, and those written in Python lie in ndnp-python\\Lib\\site-packages as source, where
you may replace them. The source of each is also at the address given with it.

The setup program is made with NSIS (https://nsis.sourceforge.io), under the zlib/libpng license.
ndnp.exe and ndnp-viewer.exe are made from the launchers of distlib.
"""


def of(python_license: Path, packages: Path) -> str:
    found = [each for each in distributions(path=[str(packages)]) if each.name != "ndnp-validator"]
    found = sorted([*found, distribution("distlib")], key=lambda each: each.name.lower())
    python = _section("Python", "https://www.python.org/downloads/source/", [_read(python_license)])
    return "\n".join([_OPENING, python, *map(_package, found)])


def _package(package: Distribution) -> str:
    names = [name for name in package.files or [] if name.parts[0].endswith(".dist-info")]
    texts = [_read(name.locate()) for name in names if _LICENSE_FILE.search(name.as_posix())]
    address = f"https://pypi.org/project/{package.name}/{package.version}/"
    return _section(f"{package.name} {package.version}", address, [_terms(package), *texts])


def _terms(package: Distribution) -> str:
    about = package.metadata
    classes = [each for each in about.get_all("Classifier", []) if each.startswith("License ::")]
    named = ", ".join(each.rpartition(":: ")[2] for each in classes)
    terms = about.get("License-Expression") or named or about.get("License")
    return f"License: {terms}\n" if terms else ""


def _section(title: str, address: str, texts: list[str]) -> str:
    return "\n".join(["=" * 79, title, address, "", *filter(None, texts)])


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
