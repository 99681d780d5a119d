"""What a report says of the trust lists that it was made by."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.trust import store
from ndnp.trust.listfiles import ListFile


def trust_notes(path: Path | None, keys: Iterable[tuple[str, str | None]]) -> list[str]:
    """`keys` has the name of each key whose signature was good, and of the one that vouched."""
    notes = [
        note
        for source, listed in store.trust_sources(path).items()
        for note in _describe(f"The {source} trust list" if path is None else source, listed)
    ]
    with suppress(NdnpError):
        own = store.load_trust(None) if path is not None else None
        revoked = {own.revocation(name, by) for name, by in keys} if own else set()
        notes += sorted(
            f"This computer's own lists say that {each}, but {path} does not, and decided."
            for each in filter(None, revoked)
        )
    return notes


def _describe(name: str, listed: ListFile) -> Iterator[str]:
    edition = f"serial number {listed.serial}, published on {listed.published}"
    if listed.signature:
        yield f"{name} has the {edition}."
    elif listed.authority:
        yield f"{name} is not signed, so it may differ from the list with the {edition}."
    for each in listed.trust.revocations:
        if not each.names_something:
            yield f"{name} revokes “{each.subject}”, which is not the name of any key. Correct it."
