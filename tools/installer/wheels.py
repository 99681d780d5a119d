"""Wheels for another system than this one: choosing, pinning and unpacking them."""

import hashlib
import re
import subprocess
import sys
import zipfile
from collections.abc import Iterable
from importlib.metadata import PathDistribution
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

from installer import HERE, REPO, BuildError
from installer.systems import WINDOWS, System, dependencies

PINS = HERE / "wheels.txt"
REPIN = "python dev.py installer --pin"
#: Plain Python that is published as source only. It needs no compiler, and we make its wheel.
SOURCE_ONLY = {"bagit"}
_PIP_SECONDS = 600


def pip(*arguments: str | Path) -> None:
    done = subprocess.run(
        [sys.executable, "-m", "pip", "--quiet", *arguments],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        errors="replace",
        timeout=_PIP_SECONDS,
    )
    if done.returncode:
        raise BuildError(f"pip {arguments[0]} failed:\n{done.stdout}{done.stderr}")


def resolve(system: System, wanted: list[Requirement], folder: Path) -> list[Path]:
    """Download the newest wheels that fit together, with all that they need on that system."""
    wheels: dict[str, Path] = {}
    asked: list[Requirement] = []
    # pip passes over what a package needs only there, so it is asked again with that named too.
    while True:
        used, unmet = _follow(system, wanted, wheels)
        if not unmet:
            return sorted(used)
        if again := [str(each) for each in unmet if each in asked]:
            raise BuildError(f"pip did not download {', '.join(again)}.")
        asked += unmet
        for requirement in unmet:
            if _name(requirement) in SOURCE_ONLY:
                pip("download", "--no-deps", "--dest", folder / "source", str(requirement))
                [source] = (folder / "source").glob(f"{requirement.name}-*")
                pip("wheel", "--no-deps", "--wheel-dir", folder / "made", source)
        latest = folder / f"round-{len(asked)}"
        options = [*system.pip_options(), "--find-links", folder / "made", "--dest", latest]
        pip("download", *options, *map(str, asked))
        wheels = {parse_wheel_filename(path.name)[0]: path for path in latest.glob("*.whl")}


def _follow(
    system: System, wanted: list[Requirement], wheels: dict[str, Path]
) -> tuple[set[Path], list[Requirement]]:
    """The wheels that the requirements lead to, and the requirements that no wheel meets."""
    used, unmet, waiting, seen = set(), [], list(wanted), set()
    while waiting:
        requirement = waiting.pop()
        if requirement in seen:
            continue
        seen.add(requirement)
        wheel = wheels.get(_name(requirement))
        if not wheel or parse_wheel_filename(wheel.name)[1] not in requirement.specifier:
            unmet.append(requirement)
            continue
        used.add(wheel)
        with zipfile.ZipFile(wheel) as archive:
            [info] = [at for at in zipfile.Path(archive).iterdir() if at.suffix == ".dist-info"]
            requires = PathDistribution(info).requires or []
        for extra in ("", *requirement.extras):
            waiting += system.needs(requires, extra)
    return used, unmet


def write_pins(scratch: Path) -> None:
    lines = []
    for wheel in resolve(WINDOWS, dependencies(WINDOWS), scratch):
        name, version, *_ = parse_wheel_filename(wheel.name)
        file = next(scratch.glob(f"source/{name}-*")) if name in SOURCE_ONLY else wheel
        digest = hashlib.sha256(file.read_bytes()).hexdigest()
        lines.append(f"{name}=={version} --hash=sha256:{digest}\n")
    heading = f"# For Python {WINDOWS.python} on {WINDOWS.tag}. Written by `{REPIN}`.\n"
    PINS.write_text(heading + "".join(sorted(lines)), encoding="utf-8", newline="\n")


def pins() -> dict[str, tuple[str, str]]:
    """The version and the whole line, for each name."""
    found = re.finditer(r"(?m)^([\w.-]+)==(\S+) .*", PINS.read_text(encoding="utf-8"))
    return {match[1]: (match[2], match[0]) for match in found}


def not_pinned(wanted: Iterable[Requirement]) -> list[str]:
    versions = {name: version for name, (version, _) in pins().items()}
    return [
        str(each)
        for each in wanted
        if _name(each) not in versions or versions[_name(each)] not in each.specifier
    ]


def fetch_pinned(folder: Path) -> list[Path]:
    """The pinned wheels, each checked against its digest."""
    wanted = dependencies(WINDOWS)
    folder.mkdir(parents=True, exist_ok=True)
    for command, options in (
        ("wheel", ["--wheel-dir", folder]),
        ("download", ["--dest", folder, *WINDOWS.pip_options()]),
    ):
        made = command == "wheel"
        lines = [line for name, (_, line) in pins().items() if (name in SOURCE_ONLY) == made]
        (listed := folder / f"{command}.txt").write_text("\n".join(lines), encoding="utf-8")
        pip(command, "--no-deps", "--require-hashes", "--requirement", listed, *options)
    wheels = {parse_wheel_filename(path.name)[0]: path for path in folder.glob("*.whl")}
    used, unmet = _follow(WINDOWS, wanted, wheels)
    if unmet:
        raise BuildError(f"{PINS.name} lacks {', '.join(map(str, unmet))}. Run `{REPIN}`.")
    return sorted(used)


def own_wheel(folder: Path) -> Path:
    pip("wheel", "--no-deps", "--wheel-dir", folder, REPO)
    return next(folder.glob("ndnp_*.whl"))


def unpack(wheels: Iterable[Path], target: Path) -> None:
    options = ["--no-deps", "--no-index", "--no-compile", *WINDOWS.pip_options()]
    pip("install", *options, "--target", target, *wheels)


def _name(requirement: Requirement) -> str:
    return canonicalize_name(requirement.name)
