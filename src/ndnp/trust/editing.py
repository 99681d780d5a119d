"""Enrolling and revoking keys."""

from collections.abc import Callable, Mapping, Sequence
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

Ask = Callable[[str], bool]


def today() -> str:
    return datetime.now(UTC).date().isoformat()


def enrol(key: PublicKey, path: Path | None) -> bool:
    """Put a key on a list, by default the local one. False if it was there already."""
    return bool(enrol_all([key], path))


def enrol_all(keys: Sequence[PublicKey], path: Path | None) -> list[PublicKey]:
    """Put all the keys on a list, or none. Returns those that are new to it."""
    target = path or store.local_list()
    listed = store.read_editable(target).trust
    in_force = (listed if path else store.load_trust(None)) | TrustList.of(keys)
    for key in keys:
        if refusal := _refusal(key, in_force):
            raise NdnpError(refusal)
    store.extend_list(target, TrustList.of(keys))
    return [key for key in keys if key.name not in listed.keys]


def _refusal(key: PublicKey, trust: TrustList) -> str | None:
    if not key.is_validator:
        return (
            f"{key.name} is an authority key, which signs lists and not batches. "
            "`ndnp keys import` pins it."
        )
    if other := trust.other_name(key):
        return f"{key.name} is listed already as {other}, which serves for every version."
    if revocation := trust.key_revocation(key.name):
        return f"Cannot add {key.name}: {revocation}. A revocation is final."
    # A key that a revoked version made is as good as any, for the versions after it.
    if validator_version(key.name) == VERSION and (revocation := trust.revocation(key.name)):
        return f"Cannot add {key.name}: {revocation}. That is final; upgrade ndnp, and add it then."
    return None


def same_holder(key: PublicKey, trust: TrustList) -> list[str]:
    """The other keys in force whose holder has the same name, as an impostor's would."""
    holder = (key.holder or "").casefold()
    others = (k for k in trust.keys.values() if holder and (k.holder or "").casefold() == holder)
    return [k.name for k in others if k.name != key.name and not trust.key_revocation(k.name)]


def revoke_key(name: str, reason: str, path: Path | None, ask: Ask | None = None) -> list[str]:
    """Revoke one key, and say what was done. Of our own keys, one on no list can be revoked too.

    `ask` puts a question to the user about a name that no list holds.
    """
    known, reason = _known_keys(path), _reason(reason)
    if name in known:
        return [_revoke(Revocation("key", name, reason, today()), path)]
    # A slip of one digit would leave the real key trusted, and nobody the wiser.
    if near := _nearest(name, known):
        titled = f"{near} ({known[near].holder})" if known[near].holder else near
        if ask and ask(f"No key is named {name}. Revoke {titled} instead?"):
            return revoke_key(near, reason, path)
        if not (ask and validator_version(name)):
            raise NdnpError(f"No key is named {name}. Did you mean {titled}?")
    if not validator_version(name):
        raise NdnpError(f"No key is named {name}. `ndnp keys list` shows the names.")
    _confirm(ask, f"No list here holds the key {name}.")
    return [
        _revoke(Revocation("key", name, reason, today()), path),
        "No list here holds that key; check that the name is right. If a report says that another "
        "key vouches for it, only one version's signatures now fail: to fail all of that "
        "holder's, revoke the key that vouches.",
    ]


def revoke_version(
    version: str, reason: str, path: Path | None, ask: Ask | None = None
) -> list[str]:
    """Revoke all that a version has signed or will sign, and say what was done."""
    known = _known_keys(path)
    ours = {VERSION, *map(validator_version, known)}
    # A version of the DVV has one key.
    if version not in ours and (name := DVV + version.removeprefix(DVV)) in known:
        return revoke_key(name, reason, path)
    if not VERSION_PATTERN.fullmatch(version):
        raise NdnpError(f"{version!r} is not a version. Give one such as {VERSION}.")
    revocation = Revocation("version", version, _reason(reason), today())
    if version in ours:
        return [_revoke(revocation, path)]
    _confirm(ask, f"No list here holds a key of version {version}.")
    doubt = "No list here holds a key of that version; check that it is right."
    return [_revoke(revocation, path), doubt]


def _nearest(name: str, known: Mapping[str, PublicKey]) -> str | None:
    """By the digits that end a key's name, by its whole name, or by its holder's."""
    typed = " ".join(name.split()).casefold()
    prefixes = {name_prefix(other): other for other, key in known.items() if not key.is_legacy}
    near = [prefixes[p] for p in get_close_matches(name_prefix(typed)[:16], prefixes, 1, 0.8)]
    if not validator_version(name):
        words = {(key.holder or "").casefold(): other for other, key in known.items()}
        words |= {other.casefold(): other for other in known}
        near += (words[word] for word in get_close_matches(typed, words, 1, 0.7))
    return next(iter(near), None)


def _confirm(ask: Ask | None, doubt: str) -> None:
    if ask and not ask(f"{doubt} A revocation is final. Revoke it all the same?"):
        raise NdnpError("Nothing was revoked.")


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
