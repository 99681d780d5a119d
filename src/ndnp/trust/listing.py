"""Trust lists in words, for `ndnp keys list`."""

from collections.abc import Iterator

from ndnp.trust.keys import PublicKey
from ndnp.trust.listfiles import ListFile
from ndnp.trust.lists import TrustList


def describe(
    sources: dict[str, ListFile], together: TrustList, everything: bool = False
) -> Iterator[str]:
    """Each list under its heading. A key's state is what all the lists together make it.

    The DVV's many keys take one line, but for those that are revoked, unless `everything` is set.
    """
    for source, listed in sources.items():
        if listed == ListFile():
            continue
        yield f"{source}:"
        if listed.authority:
            yield f"  serial number {listed.serial}, published on {listed.published}"
            yield f"  by the authority with the fingerprint {listed.authority.fingerprint}"
        keys = listed.trust.keys.values()
        legacy = [key for key in keys if key.is_legacy and not everything]
        shown = [key for key in keys if key not in legacy or together.key_revocation(key.name)]
        if legacy:
            yield f"  {len(legacy)} keys of the Library of Congress's DVV; --all lists each one"
        width = max((len(key.name) for key in shown), default=0)
        for key in shown:
            yield f"  {key.name:{width}}  {_state(key, together)}".rstrip()
        for revocation in listed.trust.revocations:
            yield f"  {revocation}"


def _state(key: PublicKey, trust: TrustList) -> str:
    if trust.key_revocation(key.name):
        return f"revoked  {key.holder or ''}"
    only = "  (for other versions than its own)" if trust.revocation(key.name) else ""
    return f"trusted  {key.holder or ''}{only}"
