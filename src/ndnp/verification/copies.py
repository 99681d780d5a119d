"""Beside a detached signature, a loader still reads the signed copies that lie in the batch."""

from collections.abc import Iterator

from ndnp.batch.contents import leads_to_the_same, lists_the_same, says_the_same
from ndnp.batch.model import Listing, Record
from ndnp.findings import Fault
from ndnp.verification.documents import SignedDocument


def copy_faults(copy: SignedDocument, source: Record | Listing | None) -> Iterator[Fault]:
    """`source` is what was validated. A copy that no longer says the same was not."""
    if source is None or (copy.fault and not copy.digests):
        return
    read = f"A loader reads this file in place of {source.path.rpartition('/')[2]}"
    if isinstance(source, Listing):
        if copy.listing is None or not lists_the_same(copy.listing, source):
            how = "cannot be read" if copy.listing is None else "lists other objects"
            yield Fault("seal.bad-copy", f"{read}, and it {how}.")
    elif copy.record is None or not leads_to_the_same(copy.record, source):
        how = "cannot be read" if copy.record is None else "leads to other files"
        yield Fault("seal.bad-copy", f"{read}, and it {how}.")
    elif not says_the_same(copy.record, source):
        # A copy that a validator signed was valid once. Nothing speaks for any other.
        if copy.signature.status in ("unsigned", "altered"):
            yield Fault("seal.bad-copy", f"{read}, and it says something else.")
        else:
            yield Fault("sign.stale-copy", f"{read}, and it does not say what that now says.")
