"""The user's own signing keys, which the page makes or takes in and keeps in their home."""

from contextlib import suppress
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.files.settings import home
from ndnp.trust import editing, keyfiles, store
from ndnp.trust.keys import PublicKey, SigningKey


def own_keys() -> dict[Path, PublicKey]:
    """By the file of the private half. The local key of the command line is among them."""
    keys = {}
    for file in (*sorted(_folder().glob("*.key")), store.default_key()):
        with suppress(NdnpError):
            keys[file] = keyfiles.read_public_key(keyfiles.public_path(file))
    return keys


def file_of(name: str) -> Path:
    for file, key in own_keys().items():
        if key.name == name:
            return file
    raise NdnpError(f"This computer has no key named {name}. Choose another.")


def keep(key: SigningKey, passphrase: str | None, trust: Path | None) -> Path:
    """Store a key, and have this computer trust it."""
    if not key.public.is_validator:
        raise NdnpError(f"{key.name} is an authority key, which signs lists and not batches.")
    file = _folder() / f"{key.name}.key"
    editing.enrol(key.public, trust)
    with store.exclusively(file):
        keyfiles.create_key_files(file, key, passphrase)
    return file


def authority() -> PublicKey | None:
    """The key with which this computer publishes trust lists."""
    with suppress(NdnpError):
        return keyfiles.read_public_key(keyfiles.public_path(store.default_authority()))
    return None


def _folder() -> Path:
    return home() / "keys" / "own"
