"""The words of the DVV's command line, for the scripts that were written for it."""

from pathlib import Path
from typing import Unpack

import ndnp
from ndnp.collection.paths import PathLike
from ndnp.errors import NdnpError, NotOurs
from ndnp.findings import Report
from ndnp.trust.keyfiles import Passphrase
from ndnp.validation.named_kind import DOCUMENTS, NAMED_KINDS, require_kind
from ndnp.work.runner import RunOptions

_ACTIONS = ("no_update", "update", "verify", "no_update_ignore_existing")
_NOT_THE_LIBRARYS = (
    "This is a signature of ndnp. It is not the Library of Congress's, and the Library does not "
    "accept it: a delivery there still needs the DVV's own."
)


def dvv(
    kind: str,
    path: PathLike,
    action: str = "no_update",
    *,
    key: PathLike | None = None,
    passphrase: Passphrase = None,
    detached: PathLike | None = None,
    **run: Unpack[RunOptions],
) -> Report:
    """`no_update` validates, `update` signs and `verify` verifies. Letter case does not matter.

    `kind` is BATCH, ISSUEMETSRECORD, JPEG2000, TIFF or PDF. The DVV's files are never replaced.
    """
    wanted, action = NAMED_KINDS.get(kind.upper()), action.lower()
    if wanted is None:
        raise NdnpError(f"“{kind}” is not a kind of file. Give {', '.join(NAMED_KINDS)}.")
    if action not in _ACTIONS:
        raise NdnpError(f"“{action}” is not an action. Give no_update, update or verify.")
    if action in ("update", "verify") and wanted not in DOCUMENTS:
        raise NdnpError(f"A {kind.upper()} file has no signature of its own. Leave out “{action}”.")
    if refusal := require_kind(Path(path), wanted):
        return refusal
    if action == "verify":
        return ndnp.verify(path, detached=detached, **run)
    if action != "update":
        return ndnp.validate(path, **run)
    try:
        report = ndnp.sign(path, key=key, passphrase=passphrase, detached=detached, **run)
    except NotOurs as error:
        raise NdnpError(
            f"{error.path}: ndnp did not write this file, and never overwrites the DVV's. Nothing "
            "was signed. To sign beside the DVV's files, add --detached FILE."
        ) from error
    report.notes.append(_NOT_THE_LIBRARYS)
    return report
