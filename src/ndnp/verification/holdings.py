"""Verifying one of the things that a PATH holds: which files to start from, and where to run."""

import os
from dataclasses import replace
from pathlib import Path

from ndnp.batch import names
from ndnp.batch.detached import SignatureFolder
from ndnp.batch.locate import source_of
from ndnp.batch.model import Target
from ndnp.collection.outcome import Outcome
from ndnp.collection.paths import Holding
from ndnp.collection.run import Expect
from ndnp.errors import NdnpError
from ndnp.files.windows import any_length
from ndnp.findings import Change
from ndnp.verification.steps import Verification, verify_target
from ndnp.verification.terms import Terms
from ndnp.work.flows import run_here
from ndnp.work.runner import Crash, Flow, Task

#: One detached signature, a folder of them, or none.
Detached = Path | SignatureFolder | None

_CHANGES_TOLD = 100
_UNSEALED = (
    "The objects of a folder were verified one by one. Only verifying a whole batch proves that "
    "none was added or dropped."
)


def detached_at(path: str | os.PathLike[str] | None) -> Detached:
    if path is None:
        return None
    found = any_length(path)
    return SignatureFolder(found) if found.is_dir() else found


def verify_holding(
    terms: Terms, detached: Detached, holding: Holding, expect: Expect
) -> Flow[Verification]:
    target, signature = _start(holding, detached)
    verification = yield from verify_target(target, terms, signature, expect)
    _explain(verification.outcome, holding, lacks_file=bool(detached and not signature))
    return verification


def sweep_holding(
    terms: Terms, detached: Detached, holding: Holding, expect: Expect
) -> Flow[Outcome]:
    """With no page file to read, a whole batch is one task."""
    target, signature = _start(holding, detached)
    expect(1)
    [result] = yield [Task(_sweep, (target, terms, signature), holding.name, weight=1)]
    if not isinstance(result, Outcome):
        cause = result.fault.message if isinstance(result, Crash) else result
        raise NdnpError(cause)
    _explain(result, holding, lacks_file=bool(detached and not signature))
    return result


def _sweep(target: Target, terms: Terms, detached: Path | None) -> Outcome | str:
    try:
        return run_here(verify_target(target, terms, detached, lambda size: None)).outcome
    except NdnpError as error:
        return str(error)


def _start(holding: Holding, detached: Detached) -> tuple[Target, Path | None]:
    target = holding.target
    if target.kind == "file":
        # Damage can hide what a signed file was; it is then reported as altered.
        if names.original_name(target.name) == target.name:
            advice = " Unpack it first." if names.is_archive(target.name) else ""
            raise NdnpError(f"{holding.name}: Only a batch or a METS file can be verified.{advice}")
        target = replace(target, kind="issue")
    source = source_of(target) if detached else target
    signature = detached.find(source) if isinstance(detached, SignatureFolder) else detached
    return (source, signature) if signature else (target, None)


def _explain(outcome: Outcome, holding: Holding, lacks_file: bool) -> None:
    seals = [each.signature for each in outcome.objects if each.kind == "batch" and each.signature]
    if lacks_file:
        # A batch's own seal promises as much. The DVV's signatures, which anyone can make, do not.
        if not any(seal.status != "unsigned" and not seal.legacy for seal in seals):
            raise NdnpError(f"The folder of signatures holds none for {holding.name}.")
        outcome.notes.append("A batch with no detached signature was verified by its own seal.")
    if holding.target.kind == "folder" and len(outcome.objects) > 1:
        outcome.notes.append(_UNSEALED)
    ordinary = [change for change in outcome.changes if not change.accepted]
    outcome.notes += (_told(change, holding) for change in ordinary[:_CHANGES_TOLD])
    if (more := len(ordinary) - _CHANGES_TOLD) > 0:
        outcome.notes.append(f"{holding.name} records {more:,} more changes; the JSON lists all.")


def _told(change: Change, holding: Holding) -> str:
    if change.new is None and names.original_name(change.path) != change.path:
        return (
            f"The earlier {holding.shown(change.path)} was gone or damaged when the batch was "
            f"signed again on {change.date}, so a change to its files may have gone unseen."
        )
    what = "had changed" if change.new else "had been taken out"
    return (
        f"{holding.shown(change.path)} {what} when it was signed again on {change.date}. "
        f"Its old digest, in {change.recorded_in}, was {change.old}."
    )
