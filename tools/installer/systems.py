"""The systems that ndnp must install on without a compiler, and what it requires on each."""

import tomllib
from collections.abc import Iterable
from dataclasses import dataclass

from packaging.requirements import Requirement

from installer import REPO


@dataclass(frozen=True)
class System:
    #: The platform of its newest wheels.
    tag: str
    machine: str
    #: What `uname -v` begins with. macOS 14 is Darwin 23.
    kernel: str = ""
    python: str = "3.13"

    def needs(self, requirements: Iterable[str], extra: str = "") -> list[Requirement]:
        """Those that hold here, less their markers, which pip would read for its own machine."""
        windows = self.tag.startswith("win")
        environment = {
            "extra": extra,
            "os_name": "nt" if windows else "posix",
            "sys_platform": "win32" if windows else "darwin",
            "platform_system": "Windows" if windows else "Darwin",
            "platform_machine": self.machine,
            "platform_version": self.kernel,
            "python_version": self.python,
            "python_full_version": f"{self.python}.0",
        }
        needed = []
        for requirement in map(Requirement, requirements):
            if not requirement.marker or requirement.marker.evaluate(environment):
                requirement.marker = None
                needed.append(requirement)
        return needed

    def pip_options(self) -> list[str]:
        return ["--only-binary=:all:", "--platform", self.tag, "--python-version", self.python]


#: What the installer is built for.
WINDOWS = System("win_amd64", "AMD64")
OTHERS = {
    "Windows on ARM": System("win_arm64", "ARM64"),
    "Intel Mac, macOS 15": System("macosx_15_0_x86_64", "x86_64", "Darwin Kernel Version 24.6.0"),
    "Apple silicon, macOS 14": System("macosx_14_0_arm64", "arm64", "Darwin Kernel Version 23.6.0"),
    "Apple silicon, macOS 15": System("macosx_15_0_arm64", "arm64", "Darwin Kernel Version 24.6.0"),
}


def dependencies(system: System) -> list[Requirement]:
    project = tomllib.loads((REPO / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return system.needs(project["dependencies"])
