import shutil

import pytest

import ndnp
from ndnp.trust import store
from ndnp.trust.keyfiles import write_key_files
from ndnp.trust.keys import SigningKey
from ndnp.trust.lists import TrustList
from signing_kit import keys
from small_batch import NAME, write_small_batch


@pytest.fixture(scope="session")
def holders(tmp_path_factory):
    """Two keys, each with its file."""
    folder = tmp_path_factory.mktemp("keys")
    made = {name: SigningKey.generate(name) for name in ("awardee", "aggregator")}
    for name, key in made.items():
        write_key_files(folder / name, key, None)
    return {name: (key, folder / name) for name, key in made.items()}


@pytest.fixture(autouse=True)
def _trusted(home, holders):
    store.extend_list(store.local_list(), TrustList.of(key.public for key, _ in holders.values()))


@pytest.fixture(scope="session")
def templates(tmp_path_factory, holders, executor):
    """The small batch unsigned, and sealed by the awardee."""
    plain = tmp_path_factory.mktemp("plain") / NAME
    write_small_batch(plain)
    sealed = shutil.copytree(plain, tmp_path_factory.mktemp("sealed") / NAME)
    report = ndnp.sign(sealed, key=holders["awardee"][1], executor=executor)
    assert report.findings == []
    return plain, sealed


@pytest.fixture
def plain(tmp_path, templates):
    return shutil.copytree(templates[0], tmp_path / "drive" / NAME)


@pytest.fixture
def sealed(tmp_path, templates):
    return shutil.copytree(templates[1], tmp_path / "drive" / NAME)


@pytest.fixture
def sign(executor, holders):
    def sign(path, by="awardee", **options):
        return ndnp.sign(path, key=holders[by][1], executor=executor, **options)

    return sign


@pytest.fixture
def bag(executor):
    return lambda path: ndnp.bag(path, executor=executor)


@pytest.fixture
def revoke(holders):
    return lambda: keys("revoke", holders["awardee"][0].name, "--reason", "Leaked")


@pytest.fixture
def dvv_batch(shared, tmp_path):
    """A real batch that the DVV signed, with its one edited file taken out."""
    folder = tmp_path / "batch_mnhi_german_ver01"
    shutil.copytree(shared / "real" / folder.name / "data", folder, copy_function=shutil.copyfile)
    for path in (folder, *folder.rglob("*")):
        path.chmod(0o755)
    next(folder.rglob("0011.xml")).unlink()
    return folder
