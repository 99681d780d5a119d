"""A copy of a batch that lacks all the files of one kind, as a public copy lacks its masters."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import replace

from ndnp.batch.model import USES
from ndnp.batch.tree import MISSING
from ndnp.findings import Fault


def all_absent(kinds: Collection[str]) -> tuple[str, str]:
    """What to say of formats such as "tiff": the fact, and the advice."""
    ordered = [kind for kind in USES.values() if kind in kinds]
    *others, last = (kind.upper() for kind in ordered)
    named = f"{', '.join(others)} or {last}" if others else last
    return (
        f"No page has its {named} file.",
        f"Deliver them or, if this copy is meant to lack them, check it with --without "
        f"{','.join(ordered)}.",
    )


#: For the advice on each such file, the format that is absent.
ABSENT_KINDS = {" ".join(all_absent([kind])): kind for kind in USES.values()}


def missing_faults(
    missing: Iterable[str | None], present: Collection[str | None]
) -> dict[str, Fault]:
    """For each format that is wholly absent, the fault of one of its files.

    `missing` has the format of each missing file, and `present` the formats that some page has.
    """
    counts = Counter(missing)
    return {
        kind: replace(MISSING, fix=fix)
        for fix, kind in ABSENT_KINDS.items()
        if counts[kind] > 1 and kind not in present
    }
