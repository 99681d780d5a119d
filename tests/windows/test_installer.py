"""The setup program and the portable zip, built and then used under Wine as a librarian would."""

import re
import shutil
import sys
import time
import urllib.request
import zipfile
from contextlib import contextmanager

import pytest

if sys.platform != "linux":
    pytest.skip("Wine runs on Linux", allow_module_level=True)

import ndnp
from installer.build import build
from installer.wheels import pins
from signing_kit import snapshot
from support import PAGE, SAMPLE, flip_bit, tool
from wine import GAPS, fetch_python, windows

pytestmark = pytest.mark.slow

#: Wine's shortcuts keep only the letters of code page 1252, so the portable zip tries the others.
FOLDER, STICK = "Bibliothèque de São José/ndnp à moi", "Łódź 図書館"
REGISTERED = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\ndnp"
ENVIRONMENT = r"HKCU\Environment"
MENUS = [rf"HKCU\Software\Classes\{of}\shell\ndnp" for of in ("Directory", "Drive")]
#: Longer than the strings of NSIS, and with a variable that must stay one.
THEIR_PATH = ";".join([r"%USERPROFILE%\bin", *(rf"C:\Their tools\{n}" for n in range(80))])


class Computer:
    def __init__(self, wine, setup, portable):
        self.wine, self.setup = wine, setup
        self.folder = wine.drive_c / FOLDER
        with zipfile.ZipFile(portable) as archive:
            archive.extractall(wine.drive_c / STICK)
        [self.portable] = (wine.drive_c / STICK).iterdir()
        [user] = (each for each in wine.drive_c.glob("users/*") if each.name != "Public")
        self.home = user / "AppData/Local/ndnp"
        self.shortcut = user / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/ndnp.lnk"
        self.opened = wine.drive_c / "opened.txt"
        note = f"import sys; open({wine.name(self.opened)!r}, 'w').write(sys.argv[1] + ' ')"
        (wine.drive_c / "browser.py").write_text(note)
        python = wine.name(self.portable / "ndnp-python/pythonw.exe")
        browser = rf'"{python}" C:\browser.py "%1"'
        wine.must("reg", "add", r"HKCR\http\shell\open\command", "/f", "/ve", "/d", browser)

    def install(self, folder=None):
        # NSIS takes the folder without quotation marks, which Wine would add to one argument.
        where = f"/D={self.wine.name(folder)}".split(" ") if folder else []
        return self.wine.run(self.setup, "/S", *where)[0]

    def python(self, code, *arguments):
        program = self.portable / "ndnp-python/python.exe"
        return self.wine.must(program, "-X", "utf8", "-c", code, *arguments).rstrip("\n")

    def value(self, key, name=""):
        opened = "winreg.OpenKey(winreg.HKEY_CURRENT_USER, sys.argv[1].removeprefix('HKCU')[1:])"
        code = f"import sys, winreg; print(winreg.QueryValueEx({opened}, {name!r})[0])"
        return self.python(code, key)

    def has(self, key):
        return self.wine.run("reg", "query", key)[0] == 0

    def command(self, *arguments):
        """`ndnp`, as the PATH finds it."""
        return self.wine.run("cmd", "/c", "ndnp", *arguments, cwd=self.wine.drive_c)

    @contextmanager
    def viewer(self, line):
        """Start it as Explorer does, with no streams, and give the page that the browser gets."""
        self.opened.unlink(missing_ok=True)
        detached = "creationflags=subprocess.DETACHED_PROCESS"
        self.python(f"import subprocess, sys; subprocess.Popen(sys.argv[1], {detached})", line)
        address, token = wait_for(
            lambda: (
                self.opened.exists()
                and re.search(r"(http://127\.0\.0\.1:\d+)/(\?token=\S+) ", self.opened.read_text())
            )
        ).groups()
        browser = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor()
        )
        try:
            assert self.is_viewing()
            yield browser.open(f"{address}/{token}", timeout=120).read().decode()
        finally:
            browser.open(f"{address}/quit{token}", b"", timeout=120).close()
            wait_for(lambda: not self.is_viewing())

    def is_viewing(self):
        in_utf_16 = self.wine.must("wmic", "process", "get", "name")
        return "ndnp-viewer.exe" in in_utf_16.replace("\0", "")

    def open_with_ndnp(self, folder, kind="Directory"):
        line = self.value(rf"HKCU\Software\Classes\{kind}\shell\ndnp\command")
        return self.viewer(line.replace("%V", folder))


def wait_for(answer):
    deadline = time.monotonic() + 180
    while not (found := answer()):
        assert time.monotonic() < deadline
        time.sleep(0.25)
    return found


@pytest.fixture(scope="module")
def computer(tmp_path_factory):
    for name in ("wine", "ld", "makensis"):
        tool(name)
    scratch = tmp_path_factory.mktemp("installer")
    built = build(fetch_python(scratch), scratch)
    with windows() as wine:
        yield Computer(wine, *built)
    shutil.rmtree(scratch)


@pytest.fixture
def installed(computer):
    if not computer.has(REGISTERED):
        assert computer.install(computer.folder) == 0
    return computer


@pytest.fixture
def batch(computer):
    folder = computer.wine.drive_c / "Journaux numérisés"
    yield shutil.copytree(SAMPLE, folder / SAMPLE.name)
    shutil.rmtree(folder)


def test_the_command_signs_and_verifies(installed, batch):
    name = installed.wine.name(batch)
    for verb, verdict in (("sign", "Signed"), ("verify", "Verified")):
        status, printed = installed.command(verb, name)
        assert status == 0 and f"{verdict}: no errors" in printed, printed
    flip_bit(batch / f"{PAGE}.tif")
    status, printed = installed.command("verify", name)
    assert status == 1 and "fixity.changed" in printed, printed
    status, printed = installed.command("inspect", installed.wine.name(batch / f"{PAGE}.jp2"))
    assert status == 0 and "x-fmt/392" in printed, printed


def test_every_module_finds_its_libraries(computer):
    walk = "pkgutil.walk_packages(ndnp.__path__, 'ndnp.')"
    each = f"[__import__(m.name) for m in {walk} if not m.name.endswith(('__main__', 'cluster'))]"
    late = "bagit, pygfried, pypdfium2, pyschematron, re2, stringzilla"
    code = f"{GAPS.read_text()}\nimport ndnp, pkgutil, {late}; print(len({each}))"
    assert int(computer.python(code)) > 200


def test_the_start_menu_opens_the_home_page_with_no_console(installed):
    (log := installed.home / "viewer.log").unlink(missing_ok=True)
    with installed.viewer(f'start "{installed.wine.name(installed.shortcut)}"') as page:
        assert "Choose a drive or folder" in page and "(C:)" in page
    # The viewer keeps this file only where it has no console.
    assert "Traceback" not in log.read_text()


def test_open_with_ndnp_on_a_drive(installed, batch):
    """Explorer writes it "E:\\", which Windows takes to end in a quotation mark."""
    drive = installed.wine.add_drive("E")
    shutil.copytree(batch, installed.wine.drive_c.with_name("drive_E"), dirs_exist_ok=True)
    with installed.open_with_ndnp(drive, "Drive") as page:
        assert "sn99123456" in page


def test_the_portable_zip(computer, batch):
    command = computer.portable / "bin/ndnp.exe"
    assert "Valid: no errors" in computer.wine.must(command, "validate", computer.wine.name(batch))
    notices = (computer.portable / "THIRD-PARTY-NOTICES.txt").read_text("utf-8-sig")
    sections = [part.strip().split("\n") for part in notices.split("\n" + "=" * 79 + "\n")]
    said = {re.sub("[_.]", "-", lines[0].split()[0]).lower(): lines[3:] for lines in sections}
    assert [name for name in ("python", *pins()) if not said.get(name)] == []
    assert "GNU GENERAL PUBLIC LICENSE" in "".join(said["pyschematron"])


def test_upgrading_and_uninstalling_keep_what_is_the_users(installed, batch):
    wine, folder, name = installed.wine, installed.folder, installed.wine.name
    assert installed.command("sign", name(batch))[0] == 0
    (folder / "bin/theirs.txt").write_text("Not ndnp's")
    (stale := folder / "ndnp-python/Lib/site-packages/ndnp/earlier.py").touch()
    with installed.open_with_ndnp(name(batch)) as page:
        assert "sn99123456" in page
        assert installed.install() == 2 and stale.exists()
    kept = snapshot(installed.home)
    assert any(path.endswith(".key") for path in kept)

    assert installed.install() == 0 and not stale.exists()
    assert installed.value(ENVIRONMENT, "Path") == name(folder / "bin")
    assert installed.value(REGISTERED, "DisplayVersion") == ndnp.__version__
    assert snapshot(installed.home) == kept and installed.command("verify", name(batch))[0] == 0

    kept, moved = snapshot(installed.home), wine.drive_c / "Déplacé"
    path = f"{name(folder / 'bin')};{THEIR_PATH}"
    wine.must("reg", "add", ENVIRONMENT, "/f", "/v", "Path", "/t", "REG_EXPAND_SZ", "/d", path)
    assert installed.install(moved) == 0
    assert sorted(folder.rglob("*")) == [folder / "bin", folder / "bin/theirs.txt"]
    assert installed.value(ENVIRONMENT, "Path") == f"{THEIR_PATH};{name(moved / 'bin')}"

    assert all(map(installed.has, MENUS))
    wine.must(moved / "uninstall-ndnp.exe", "/S")
    # The uninstaller goes on in a copy of itself, and takes this key away last.
    wait_for(lambda: not installed.has(REGISTERED))
    assert not list(moved.rglob("*.py*")) and not (moved / "bin").exists()
    assert not installed.shortcut.exists() and not any(map(installed.has, MENUS))
    assert installed.value(ENVIRONMENT, "Path") == THEIR_PATH and snapshot(installed.home) == kept
