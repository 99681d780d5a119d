"""Enrolling and revoking keys."""

from datetime import UTC, datetime
from difflib import get_close_matches
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.trust import store
from ndnp.trust.keys import (
    DVV,
    VERSION_PATTERN,
    PublicKey,
    name_prefix,
    one_line,
    validator_version,
)
from ndnp.trust.listfiles import read_list
from ndnp.trust.lists import Revocation, TrustList
from ndnp.version import VERSION


def today() -> str:
    return datetime.now(UTC).date().isoformat()


def enrol(key: PublicKey, path: Path | None) -> bool:
    """Put a key on a list, by default the local one. False if it was there already."""
    if not key.is_validator:
        raise NdnpError(
            f"{key.name} is an authority key, which signs lists and not batches. "
            "`ndnp keys import` pins it."
        )
    target = path or store.local_list()
    listed = store.read_editable(target).trust
    in_force = listed if path else store.load_trust(None)
    if other := in_force.other_name(key):
        raise NdnpError(f"{key.name} is listed already as {other}. Each version needs a new key.")
    if revocation := in_force.revocation(key.name):
        raise NdnpError(f"Cannot add {key.name}: {revocation}. A revocation is final.")
    store.extend_list(target, TrustList.of([key]))
    return key.name not in listed.keys


def revoke_key(name: str, reason: str, path: Path | None) -> list[str]:
    """Revoke one key, and say what was done. Of our own keys, one on no list can be revoked too."""
    known = _known_keys(path)
    if name in known:
        return [_revoke(Revocation("key", name, _reason(reason), today()), path)]
    if not validator_version(name):
        raise NdnpError(f"No key is named {name}. `ndnp keys list` shows the names.")
    prefixes = {name_prefix(other): other for other in known}
    # A slip of one digit would leave the real key trusted, and nobody the wiser.
    for near in get_close_matches(name_prefix(name), prefixes, n=1, cutoff=0.8):
        raise NdnpError(f"No key is named {name}. Did you mean {prefixes[near]}?")
    done = _revoke(Revocation("key", name, _reason(reason), today()), path)
    return [done, "No list here holds that key; check that the name is right."]


def revoke_version(version: str, reason: str, path: Path | None) -> list[str]:
    """Revoke every key of a version, those yet to be made too, and say what was done."""
    known = _known_keys(path)
    ours = {VERSION, *map(validator_version, known)}
    # A version of the DVV has one key.
    if version not in ours and (name := DVV + version.removeprefix(DVV)) in known:
        return revoke_key(name, reason, path)
    if not VERSION_PATTERN.fullmatch(version):
        raise NdnpError(f"{version!r} is not a version. Give one such as {VERSION}.")
    done = _revoke(Revocation("version", version, _reason(reason), today()), path)
    if version in ours:
        return [done]
    return [done, "No list here holds a key of that version; check that it is right."]


def _known_keys(path: Path | None) -> dict[str, PublicKey]:
    """A list may revoke a key that only another list holds, such as one of the DVV's."""
    return store.load_trust(None).keys | (read_list(path).trust.keys if path else {})


def _reason(text: str) -> str:
    if reason := one_line(text, "reason"):
        return reason
    raise NdnpError("Give a reason: `ndnp verify` shows it with every signature that now fails.")


def _revoke(new: Revocation, path: Path | None) -> str:
    target = path or store.local_list()
    for old in store.read_editable(target).trust.revocations:
        if (old.scope, old.subject) == (new.scope, new.subject):
            return f"Nothing changed in {target}: {old}."
    store.extend_list(target, TrustList.of(revocations=[new]))
    return f"Revoked {new.what} in {target}."
