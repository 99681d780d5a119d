"""Where trust lists and the local key are kept, and which of them a run uses."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import reduce
from operator import or_
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.files.settings import home
from ndnp.files.writing import locked, write_atomic
from ndnp.resources import KEYS
from ndnp.trust import keyfiles
from ndnp.trust.keyfiles import Passphrase
from ndnp.trust.keys import VALIDATOR, SigningKey, version_order
from ndnp.trust.listfiles import ListFile, read_list
from ndnp.trust.lists import TrustList
from ndnp.trust.vouching import key_for_version
from ndnp.version import VERSION

BUILT_IN = KEYS / "dvv.json"
_LOCK_SECONDS = 30


def local_list() -> Path:
    return home() / "trust.json"


def imported_list() -> Path:
    """The latest list that was imported. Its signer is the pinned authority."""
    return home() / "imported.json"


def default_key() -> Path:
    """The local key. One that an earlier version made goes on serving, unless it is revoked."""
    own = home() / "keys" / f"{VALIDATOR}{VERSION}.key"
    if os.path.lexists(own):
        return own
    made = sorted(own.parent.glob(f"{VALIDATOR}*.key"), key=lambda path: version_order(path.name))
    for path in reversed(made):
        if not load_trust(None).key_revocation(_name_of(path) or ""):
            return path
    return own


def default_key_name() -> str | None:
    """The name of the local key, if there is one. No passphrase is needed for it."""
    return _name_of(default_key())


def _name_of(key: Path) -> str | None:
    try:
        return keyfiles.read_public_key(keyfiles.public_path(key)).name
    except NdnpError:
        return None


def default_authority() -> Path:
    return home() / "keys" / "authority.key"


def read_if_there(path: Path) -> ListFile:
    # A broken link is there: taking it for an empty list would lose its revocations.
    return read_list(path) if os.path.lexists(path) else ListFile()


def trust_sources(path: Path | None) -> dict[str, ListFile]:
    """The lists in force, by where they come from."""
    if path is not None:
        return {str(path): read_list(Path(path))}
    return {
        "built in": read_list(BUILT_IN),
        "imported": read_if_there(imported_list()),
        "local": read_if_there(local_list()),
    }


def load_trust(path: Path | None) -> TrustList:
    """The given list alone; or else the built-in, imported and local lists together.

    A given list from the pinned authority cannot undo a revocation that was imported from it.
    """
    sources = list(trust_sources(path).values())
    trust = reduce(or_, (source.trust for source in sources))
    if path is not None and (authority := sources[0].authority):
        imported = read_if_there(imported_list())
        if imported.authority and imported.authority.der == authority.der:
            trust |= TrustList.of(revocations=imported.trust.revocations)
    return trust


@contextmanager
def exclusively(path: Path) -> Iterator[None]:
    """Keep other runs from changing a file between our reading and our writing it."""
    real = Path(os.path.realpath(path))
    try:
        if real.is_relative_to(os.path.realpath(home())):
            home().mkdir(mode=0o700, parents=True, exist_ok=True)
        real.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise NdnpError(f"Cannot write {path}: {error.strerror or error}.") from error
    with locked(real.parent / f".{real.name}.lock", str(path), _LOCK_SECONDS):
        yield


def read_editable(path: Path) -> ListFile:
    listed = read_if_there(path)
    if listed.signature:
        raise NdnpError(
            f"{path} is a published list, which a change would spoil. "
            "Change the list that it was made from, and publish that again."
        )
    return listed


def write_list(path: Path, listed: ListFile) -> None:
    """Save a list, through a link if it is one, and with no more permissions than it had."""
    real = Path(os.path.realpath(path))
    mode = stat.S_IMODE(real.stat().st_mode) if real.exists() else 0o666
    write_atomic(real, listed.to_bytes(), mode)


def extend_list(path: Path, additions: TrustList) -> None:
    with exclusively(path):
        listed = read_editable(path)
        write_list(path, replace(listed, trust=listed.trust | additions))


def own_key(path: Path, passphrase: Passphrase, *, authority: bool) -> tuple[SigningKey, bool]:
    """A key in the user's folder, made if need be; and whether it is new."""
    if not os.path.lexists(path):
        with exclusively(path):
            if not os.path.lexists(path):
                key = SigningKey.generate(authority=authority)
                keyfiles.write_key_files(path, key, keyfiles.stated_passphrase(passphrase))
                return key, True
    return keyfiles.read_private_key(path, passphrase), False


def signing_key(
    path: Path | None, passphrase: Passphrase
) -> tuple[SigningKey, TrustList, list[str]]:
    """This version's key, a list to check earlier output with, and notes for the user."""
    trust, notes, file = load_trust(None), [], default_key() if path is None else Path(path)
    if path is not None:
        enrolled = keyfiles.read_private_key(file, passphrase)
    else:
        enrolled, new = own_key(file, passphrase, authority=False)
        notes.append(
            f"No key was given, so the local key {enrolled.name} was {'made' if new else 'used'}. "
            f"This computer trusts it; a receiver must first enroll {keyfiles.public_path(file)}."
        )
    if enrolled.version is None:
        cause = "it is an authority key, which signs trust lists and nothing else"
        raise NdnpError(f"Cannot sign with {file}: {cause}.")
    key = key_for_version(enrolled)
    if refusal := _refusal(enrolled, key, trust):
        raise NdnpError(f"Cannot sign with {file}: {refusal}")
    own = TrustList.of([enrolled.public])
    if path is None and enrolled.name not in trust.keys:
        extend_list(local_list(), own)
    return key, trust | own, notes + keyfiles.exposure(file)


def _refusal(enrolled: SigningKey, key: SigningKey, trust: TrustList) -> str | None:
    make_another = "Make a new key with `ndnp keys new`, have it enrolled, and give it with --key."
    if other := trust.other_name(enrolled.public):
        return f"the same key is listed as {other}. {make_another}"
    if revocation := trust.revocation(key.name, enrolled.name):
        return f"{revocation}. {make_another if revocation.scope == 'key' else 'Upgrade ndnp.'}"
    return None
