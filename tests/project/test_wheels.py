"""Every system has wheels of what ndnp needs, and the installer's pinned ones are up to date."""

import zipfile

import pytest
from packaging.requirements import Requirement

from installer import BuildError
from installer.payload import STEM, unpack_python
from installer.systems import OTHERS, WINDOWS, dependencies
from installer.wheels import REPIN, not_pinned, resolve


def test_the_pinned_wheels_cover_the_dependencies():
    assert not_pinned(dependencies(WINDOWS)) == [], f"Run `{REPIN}`."
    assert not_pinned(map(Requirement, ["LXML>=5", "lxml<5", "absent"])) == ["lxml<5", "absent"]


def test_pygfried_is_left_out_only_where_it_has_no_wheel():
    systems = {"Windows": WINDOWS, **OTHERS}
    names = {name: [each.name for each in dependencies(of)] for name, of in systems.items()}
    without = [name for name in systems if "pygfried" not in names[name]]
    assert without == ["Windows on ARM", "Intel Mac, macOS 15"]
    assert all(each.count("pikepdf") == 1 for each in names.values())


@pytest.mark.slow
@pytest.mark.parametrize("name", OTHERS)
def test_pip_needs_no_compiler(name, tmp_path):
    wheels = resolve(OTHERS[name], dependencies(OTHERS[name]), tmp_path)
    assert {"pikepdf", "lxml", "cryptography"} < {wheel.name.split("-")[0] for wheel in wheels}


@pytest.mark.parametrize(
    ("stem", "machine"), [("python39", b"\x64\x86"), (STEM, b"\x64\xaa"), (STEM, b"\x4c\x01")]
)
def test_a_python_that_the_wheels_do_not_fit_is_refused(tmp_path, stem, machine):
    with zipfile.ZipFile(tmp_path / "python.zip", "w") as archive:
        archive.writestr(f"{stem}._pth", "")
        archive.writestr("python.exe", b"MZ".ljust(60, b"\0") + b"\x40\0\0\0PE\0\0" + machine)
    with pytest.raises(BuildError, match=r"python\.zip is not .*amd64"):
        unpack_python(tmp_path / "python.zip", tmp_path / "runtime")
