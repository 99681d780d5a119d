import pytest

import ndnp
from small_batch import NAME, write_small_batch


@pytest.fixture
def small(tmp_path):
    """A batch of two one-page issues and a missing one, with no finding."""
    write_small_batch(tmp_path / NAME)
    return tmp_path / NAME


@pytest.fixture
def correct(executor):
    return lambda path, **options: ndnp.correct(path, executor=executor, **options)
