import shutil

import pytest

from small_batch import NAME, write_small_batch
from support import tool


@pytest.fixture(scope="session")
def _small(tmp_path_factory):
    tool("opj_compress")
    root = tmp_path_factory.mktemp("small") / NAME
    write_small_batch(root)
    return root


@pytest.fixture
def small(_small, tmp_path):
    """A batch of two one-page issues and a missing one, with no finding."""
    return shutil.copytree(_small, tmp_path / NAME)
