"""A review as one file for a colleague, and merging theirs into ours."""

import json
from dataclasses import asdict
from pathlib import Path

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.settings import read_text
from ndnp.review.store import Digests, Store, read_verdict

FORMAT, VERSION = "ndnp-review", 1
ENDING = ".ndnp-review"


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


def take_over(store: Store, earlier: str) -> int:
    """Add the review that was made while the batch had another name."""
    other = Store(earlier)
    return store.add([verdict for _, verdict in other.verdicts()], other.digests().items())
