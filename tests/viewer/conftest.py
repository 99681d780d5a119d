import shutil
from functools import partial

import pytest

import ndnp
from small_batch import NAME, write_small_batch


@pytest.fixture
def verbs_in_this_process(monkeypatch, executor):
    for name in ("validate", "sign", "verify", "bag", "collate", "correct"):
        monkeypatch.setattr(ndnp, name, partial(getattr(ndnp, name), executor=executor))


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    """The small batch, which no test may change."""
    write_small_batch(folder := tmp_path_factory.mktemp("small") / NAME)
    return folder


@pytest.fixture
def small(original, tmp_path):
    return shutil.copytree(original, tmp_path / "Bibliothèque 100%25" / NAME)
