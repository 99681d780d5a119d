import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

import ndnp
from support import REPO, SAMPLE, unavailable


@pytest.fixture(autouse=True, scope="session")
def _session_home(tmp_path_factory):
    """Keeps fixtures of a wider scope than `home` away from the user's own keys."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("NDNP_HOME", str(tmp_path_factory.mktemp("home")))
        yield


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("NDNP_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def shared():
    folder = REPO.parent / "shared"
    if not (folder / "real").is_dir():
        unavailable("the real files in ../shared are absent")
    return folder


@pytest.fixture
def batch(tmp_path):
    """A copy of the valid sample batch, which has no finding at all."""
    copy = shutil.copytree(SAMPLE, tmp_path / SAMPLE.name)
    yield copy
    shutil.rmtree(copy, ignore_errors=True)


@pytest.fixture(scope="session")
def executor():
    """Runs tasks in this process, which spares each test the start of workers."""
    with ThreadPoolExecutor(1) as pool:
        yield pool


@pytest.fixture
def validate(executor):
    return lambda *paths, **options: ndnp.validate(*paths, executor=executor, **options)


@pytest.fixture
def sign(executor):
    return lambda path, **options: ndnp.sign(path, executor=executor, **options)


@pytest.fixture
def verify(executor):
    return lambda *paths, **options: ndnp.verify(*paths, executor=executor, **options)


@pytest.fixture
def inspect(executor):
    return lambda *paths, **options: ndnp.inspect(*paths, executor=executor, **options)
