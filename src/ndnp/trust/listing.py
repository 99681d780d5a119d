"""Trust lists in words, for `ndnp keys list`."""

from collections.abc import Iterator

from ndnp.trust.listfiles import ListFile
from ndnp.trust.lists import TrustList


def describe(sources: dict[str, ListFile], together: TrustList) -> Iterator[str]:
    """Each list under its heading. A key's state is what all the lists together make it."""
    for source, listed in sources.items():
        if listed == ListFile():
            continue
        yield f"{source}:"
        if listed.authority:
            yield f"  serial number {listed.serial}, published on {listed.published}"
            yield f"  by the authority with the fingerprint {listed.authority.fingerprint}"
        width = max(map(len, listed.trust.keys), default=0)
        for name, key in listed.trust.keys.items():
            state = "revoked" if together.revocation(name) else "trusted"
            yield f"  {name:{width}}  {state}  {key.holder or ''}".rstrip()
        for revocation in listed.trust.revocations:
            yield f"  {revocation}"
