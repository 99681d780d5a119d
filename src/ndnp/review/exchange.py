"""A review as one file for a colleague, and merging theirs into ours."""

import json
from collections.abc import Container
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.settings import read_text
from ndnp.review.identity import NO_BATCH, address_of
from ndnp.review.record import Review
from ndnp.review.store import Digests, Store, all_stores, read_verdict

FORMAT, VERSION = "ndnp-review", 1
ENDING = ".ndnp-review"
#: How many of another review's verdicts are looked at, to tell whether it is of this batch.
_TELLING = 100


def export_review(store: Store) -> bytes:
    """Every verdict, the replaced ones too, with the digests that tell a copy from a change."""
    head = json.dumps({"format": FORMAT, "version": VERSION, "batch": store.identity})
    verdicts = ",\n".join(json.dumps(asdict(verdict)) for _, verdict in store.verdicts())
    digests = json.dumps(store.digests())
    return f'{head[:-1]},\n"verdicts": [\n{verdicts}\n],\n"digests": {digests}}}\n'.encode()


def import_review(store: Store, file: Path, any_batch: bool = False) -> int:
    """Add the verdicts that are new, all or none, and return how many there were."""
    try:
        given = json.loads(read_text(file, limits.UPLOAD_BYTES))
    except (ValueError, RecursionError):
        given = None
    if not isinstance(given, dict) or given.get("format") != FORMAT:
        raise NdnpError(f"{file}: This is not a review that ndnp exported, or it is cut short.")
    if given.get("version") != VERSION:
        raise NdnpError(f"{file}: A later ndnp exported this review. Upgrade ndnp.")
    if given.get("batch") != store.identity and not any_batch:
        raise NdnpError(
            f"{file}: This is the review of {given.get('batch')}, not of {store.identity}. "
            "If the batch has been renamed, check the box that says so."
        )
    try:
        verdicts = [read_verdict(each) for each in given["verdicts"]]
        digests = [(name, Digests(*map(str, both))) for name, both in given["digests"].items()]
        "".join(text for name, both in digests for text in (name, *both)).encode()
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise NdnpError(f"{file}: The review is damaged, and nothing was imported.") from error
    return store.add(verdicts, digests)


def earlier_names(review: Review, addresses: Container[str]) -> list[str]:
    """The other reviews on this computer that have something new on these issues and reels."""
    names = []
    for other in all_stores():
        with suppress(NdnpError):
            if other.identity != review.store.identity and any(
                address_of(each.subject) in addresses and not review.holds(each.id)
                for each in other.latest(_TELLING)
            ):
                names.append(other.identity)
    return names


def take_over(store: Store, earlier: str, addresses: Container[str]) -> int:
    """Add the review that was made under another name. Of lone issues, only ours are taken."""
    other = Store(earlier)
    verdicts = [verdict for _, verdict in other.verdicts()]
    if NO_BATCH in (earlier, store.identity):
        verdicts = [each for each in verdicts if address_of(each.subject) in addresses]
    for folder in other.folders():
        store.note(folder)
    return store.add(verdicts, other.digests().items())
