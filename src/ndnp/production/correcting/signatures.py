"""The signatures that a correction leaves behind the batch."""

import os
import posixpath
from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

from ndnp import limits
from ndnp.batch import names
from ndnp.batch.detached import SignatureFolder, batch_digest, open_detached, signed_batch_file
from ndnp.batch.model import Target
from ndnp.errors import NdnpError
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


def detached_beside(target: Target, root: Path) -> Iterator[StaleSignature]:
    """Those in the folder that holds the batch, or in a folder there. A batch names none."""
    is_wrapped = target.root.name == "data"
    folder = (target.bag or (target.root.parent if is_wrapped else target.root)).parent
    if not (digest := batch_digest(target)):
        return
    own, files = SignatureFolder(folder).named_for(target).name, list[Path]()
    # Only likely files are opened, as opening one may fetch it from a cloud.
    hints = "sig", own.removesuffix(names.DETACHED).lower()
    with suppress(OSError):
        files += sorted(f for f in folder.iterdir() if any(h in f.name.lower() for h in hints))
        files += sorted(folder.glob(f"*/*{names.DETACHED}"))
    for file in files:
        if file.name == own or signed_batch_file(file) == digest:
            with suppress(NdnpError, FaultError), open_detached(file) as signature:
                key = next(
                    filter(None, (_key_in(signature.read(n)) for n in signature.names)), None
                )
                shown = Path(os.path.relpath(file, root)).as_posix()
                yield StaleSignature(shown, key, legacy=False, detached=True)


def _key_in(copy: bytes) -> str | None:
    return parse_xml(copy).findtext(".//ds:KeyName", "", NS).strip() or None


def describe_copy(file: Path, shown: str) -> StaleSignature:
    key = None
    with suppress(FaultError):
        key = _key_in(read_file(file, limits.XML_BYTES))
    # The DVV writes a batch_1.xml, but does not sign it.
    return StaleSignature(shown, key, legacy=key is None or key.startswith("NDNP."))


def advice(stale: Collection[StaleSignature]) -> Iterator[str]:
    kinds = {each.legacy for each in stale if not each.detached}
    if True in kinds:
        yield (
            "The DVV's signatures are stale, and a loader would read the old values from its "
            "files. Run the DVV on the batch again before you deliver it."
        )
    if False in kinds:
        yield "Run `ndnp sign` again: until then the batch does not verify."
    if any(each.detached for each in stale):
        yield "Run `ndnp sign --detached` again: the detached signature no longer fits the batch."
