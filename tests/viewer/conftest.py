from functools import partial

import pytest

import ndnp


@pytest.fixture
def verbs_in_this_process(monkeypatch, executor):
    for name in ("validate", "sign", "verify", "bag"):
        monkeypatch.setattr(ndnp, name, partial(getattr(ndnp, name), executor=executor))
