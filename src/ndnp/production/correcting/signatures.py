"""The signatures that a correction leaves behind the batch."""

import posixpath
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from ndnp import limits
from ndnp.batch import names
from ndnp.files.source import read_file
from ndnp.findings import FaultError
from ndnp.production.correcting.draft import Draft
from ndnp.production.correcting.plan import StaleSignature
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml


def touched_records(draft: Draft, changed: Collection[str]) -> list[str]:
    """The METS files that change or move, or one of whose files does."""
    scope = draft.scope
    return [
        path
        for path, record in scope.records.items()
        if any(
            disk in changed or draft.new_path(disk) != disk
            for disk in (path, *(scope.disk(link.path) for link in record.links))
            if disk
        )
    ]


def stale_copies(draft: Draft, touched: Collection[str]) -> Iterator[str]:
    """The signed copies of those METS files, and of the batch file above them."""
    tree = draft.scope.tree
    for path in touched:
        there = tree.entries(posixpath.dirname(path))
        yield from (c for c in names.copy_names(path) if posixpath.basename(c) in there)
    own = names.original_name(draft.scope.target.name).lower()
    for name in tree.entries("") if draft.scope.listing else ():
        source = names.original_name(name)
        if source != name and (names.is_batch_file(name) or source.lower() == own):
            yield name


def describe_copy(file: Path, shown: str) -> StaleSignature:
    key = None
    with suppress(FaultError):
        root = parse_xml(read_file(file, limits.XML_BYTES))
        key = (root.findtext(".//ds:KeyName", "", NS)).strip() or None
    # The DVV writes a batch_1.xml, but does not sign it.
    return StaleSignature(shown, key, legacy=key is None or key.startswith("NDNP."))


def advice(stale: Iterable[StaleSignature]) -> Iterator[str]:
    kinds = {each.legacy for each in stale}
    if True in kinds:
        yield (
            "The DVV's signatures are stale, and a loader would read the old values from its "
            "files. Run the DVV on the batch again before you deliver it."
        )
    if False in kinds:
        yield "Run `ndnp sign` again: until then the batch does not verify."
