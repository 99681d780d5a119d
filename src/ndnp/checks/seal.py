"""Whether a signed batch file holds its objects together, and when it may go without a seal."""

from collections.abc import Iterator, Sequence

from ndnp.batch.agreement import entry_against_record
from ndnp.batch.model import Entry
from ndnp.checks.fixity import Signed
from ndnp.findings import Fault

#: An entry of the batch file, with the path and content of the signed METS that it leads to.
Part = tuple[Entry, str, Signed]


def seal_faults(path: str, batch: Signed, parts: Sequence[Part]) -> Iterator[tuple[str, Fault]]:
    # Anyone has the DVV's keys, and it never signed a batch file: such a signature is no seal.
    if batch.signature.status == "unsigned" or batch.signature.legacy:
        yield from _unsealed(path, batch, parts)
    elif batch.faults:
        yield from ((path, fault) for fault in batch.faults)
    else:
        for entry, part, signed in parts:
            found = signed.digests.get("sha256")
            if found and found != entry.sha256 and signed.signature.status != "altered":
                message = "This is not the signed copy that the batch was sealed with."
                yield part, Fault("seal.mismatch", message, expected=entry.sha256, found=found)


def _unsealed(path: str, batch: Signed, parts: Sequence[Part]) -> Iterator[tuple[str, Fault]]:
    if batch.ours or any(signed.ours for _, _, signed in parts):
        message = "The batch is not sealed, though ndnp has signed objects in it."
        yield path, Fault("seal.missing", message)
    elif not any(signed.signature.legacy for _, _, signed in parts):
        yield path, Fault("signature.unsigned", "The batch is not signed.")
    else:
        message = (
            "The batch file is unsealed, as the DVV leaves it: "
            "an issue could have been dropped, added or rolled back unseen."
        )
        yield path, Fault("seal.legacy", message)
        for entry, part, signed in parts:
            if entry.kind == "essay" and signed.record and signed.signature.status == "unsigned":
                yield part, Fault("seal.unsigned-essay", "The DVV left this essay unsigned.")
            elif not signed.faults:
                yield from ((path, fault) for fault in entry_against_record(entry, signed.record))
