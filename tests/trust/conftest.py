import shutil

import pytest

import ndnp
from ndnp.trust import store
from ndnp.trust.keyfiles import write_key_files
from ndnp.trust.keys import SigningKey
from ndnp.trust.lists import TrustList
from support import SAMPLE


@pytest.fixture(scope="session")
def awardee():
    return SigningKey.generate("An awardee")


@pytest.fixture(scope="session")
def key_file(tmp_path_factory, awardee):
    path = tmp_path_factory.mktemp("awardee") / "awardee.key"
    write_key_files(path, awardee, None)
    return path


@pytest.fixture(scope="session")
def _signed_once(tmp_path_factory, key_file, executor):
    folder = shutil.copytree(SAMPLE, tmp_path_factory.mktemp("signed") / SAMPLE.name)
    assert ndnp.sign(folder, key=key_file, executor=executor).ok
    return folder


@pytest.fixture
def signed(tmp_path, _signed_once, awardee):
    """A copy of the sample batch, signed by the awardee, whom the local list trusts."""
    store.extend_list(store.local_list(), TrustList.of([awardee.public]))
    copy = shutil.copytree(_signed_once, tmp_path / SAMPLE.name)
    yield copy
    shutil.rmtree(copy, ignore_errors=True)
