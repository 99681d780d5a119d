"""Handing out a trust list, and the ordered checks before a receiver takes one."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.trust import store
from ndnp.trust.editing import today
from ndnp.trust.fingerprints import digits_of
from ndnp.trust.keys import PublicKey, SigningKey
from ndnp.trust.listfiles import Handover, ListFile, read_list


def publish(
    path: Path, out: Path, key: SigningKey, previous: SigningKey | None = None, lost: bool = False
) -> ListFile:
    """Write a signed copy of a list under the next serial number, which the list remembers.

    To change the authority key, give the `previous` one, or say that it is `lost`.
    """
    if not key.public.is_authority:
        raise NdnpError(
            f"{key.name} signs batches, not lists. Make a key with `ndnp keys new --authority`."
        )
    if not path.exists():
        raise NdnpError(f"There is no list at {path} to publish. `ndnp keys add` begins one.")
    if os.path.lexists(out) and not _is_published(out):
        raise NdnpError(f"{out} exists and is not a published list. Choose another name.")
    with store.exclusively(path):
        listed = store.read_editable(path)
        handovers = () if lost else _handovers(listed, key, previous)
        listed = ListFile(listed.trust, listed.serial + 1, today(), key.public, handovers)
        # The list first: a killed run may skip a number, but never uses one twice.
        store.write_list(path, listed)
        signed = replace(listed, signature=key.sign(listed.signed_bytes()))
        store.write_list(out, signed)
    return signed


def import_list(
    path: Path,
    fingerprint: str | None = None,
    repin: bool = False,
    approve: Callable[[PublicKey], None] = lambda authority: None,
) -> tuple[ListFile, ListFile]:
    """Take a published list in place of the last one, and return the old one and the new.

    `approve` is shown an authority that nothing vouches for, and raises to refuse it.
    """
    new = read_list(path)
    if not (new.signature and new.authority):
        raise NdnpError(f"{path}: The list is not signed. Ask for one from `ndnp keys publish`.")
    if fingerprint is not None:
        _check_fingerprint(path, new, fingerprint)
    elif repin:
        raise NdnpError("--repin needs the --fingerprint that the aggregator has given you.")
    elif not store.imported_list().exists():
        approve(new.authority)
    with store.exclusively(store.imported_list()):
        old = store.read_if_there(store.imported_list())
        if refusal := _refusal(old, new, repin):
            raise NdnpError(f"{path} was not imported: {refusal}")
        store.write_list(store.imported_list(), new)
    return old, new


def _refusal(old: ListFile, new: ListFile, repin: bool) -> str | None:
    if old.authority is None or new.authority is None:
        return None
    continued = _leads_to_signer(old.authority.fingerprint, new)
    if not continued and not repin:
        return (
            f"it is signed by another authority, {new.authority.fingerprint}, "
            f"than the pinned one, {old.authority.fingerprint}."
        )
    if continued and new.serial < old.serial:
        return f"its serial number, {new.serial}, is older than the {old.serial} imported before."
    if continued and new.serial == old.serial and new.signed_bytes() != old.signed_bytes():
        return f"it differs from the list imported before with the serial number {old.serial}."
    # A thief may have published revocations, so a new pin starts afresh. The command names them.
    return None if repin and not continued else _dropped(old, new)


def _dropped(old: ListFile, new: ListFile) -> str | None:
    kept = {(entry.scope, entry.subject) for entry in new.trust.revocations}
    for entry in old.trust.revocations:
        if (entry.scope, entry.subject) not in kept:
            return f"it drops the revocation of {entry.what}."
    return None


def _check_fingerprint(path: Path, listed: ListFile, fingerprint: str) -> None:
    digits = digits_of(fingerprint)
    if not _leads_to_signer(digits, listed):
        raise NdnpError(f"{path} was not imported: the authority {digits} did not sign it.")


def _leads_to_signer(fingerprint: str, listed: ListFile) -> bool:
    """Whether that key signed the list, or handed over, step by step, to the one that did."""
    for step in listed.handovers:
        if step.old.fingerprint == fingerprint and step.old.signed(
            _statement(step.new), step.signature
        ):
            fingerprint = step.new
    return listed.authority is not None and listed.authority.fingerprint == fingerprint


def _statement(successor: str) -> bytes:
    return f"ndnp-handover 1\n{successor}\n".encode()


def _handovers(
    listed: ListFile, key: SigningKey, previous: SigningKey | None
) -> tuple[Handover, ...]:
    current = listed.authority
    if current is None and previous:
        raise NdnpError("The list has never been published, so there is no key to take over from.")
    if current is None or current.der == key.public.der:
        return listed.handovers
    if any(step.old.der == key.public.der for step in listed.handovers):
        # Its handover would still be good, and would let its successor's holder back in.
        raise NdnpError(f"{key.name} has been retired, and cannot be used again.")
    if previous is None or previous.public.der != current.der:
        raise NdnpError(
            f"The list was last published with {current.name}, which receivers have pinned. "
            "Use that key, or give it as --previous-key to hand over to the new one."
        )
    successor = key.public.fingerprint
    return (*listed.handovers, Handover(current, successor, previous.sign(_statement(successor))))


def _is_published(path: Path) -> bool:
    try:
        return read_list(path).signature is not None
    except NdnpError:
        return False
