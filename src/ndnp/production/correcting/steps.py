"""One run of `correct`, from first to last."""

import os
from collections.abc import Collection as Several
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from ndnp.collection.paths import gather
from ndnp.errors import NdnpError
from ndnp.files.windows import any_length, is_there, resolved
from ndnp.files.writing import CORRECTING, locked_folder
from ndnp.production.correcting import history
from ndnp.production.correcting.carrying_out import Planner, all_or_nothing
from ndnp.production.correcting.checking import validate_touched
from ndnp.production.correcting.drafting import draft_correction
from ndnp.production.correcting.from_sheet import from_sheet
from ndnp.production.correcting.plan import Correction
from ndnp.production.correcting.revision import Revision, from_values, refuse_collisions
from ndnp.production.correcting.scope import Scope, read_scope, surroundings
from ndnp.production.correcting.transaction import Transaction
from ndnp.production.correcting.undoing import Before, undo_correction
from ndnp.validation.settings import Settings
from ndnp.work.runner import Runner

_TAKEN_BACK = "A correction had been cut short. It was taken back, and every file is as before it."
#: How far above a PATH, and below it, the root of a correction is looked for.
_ABOVE, _BELOW = 7, 2


@dataclass(frozen=True, slots=True)
class Request:
    #: The new date, edition, LCCN, volume or number.
    values: Mapping[str, str]
    sheet: Path | None
    safe: bool
    #: For the validation afterwards.
    settings: Settings
    without: Several[str]
    before: Before


def undo_last(path: Path, record: Path | None, runner: Runner, before: Before) -> Correction:
    ended = _end_unfinished(path := resolved(path))
    if ("correct", False) in ended:
        return Correction(path, notes=[_TAKEN_BACK], undone=True)
    if ("undo", True) in ended:
        return Correction(path, notes=["The undoing had been cut short, and is done."], undone=True)
    try:
        return undo_correction(path, record, runner, before)
    except NdnpError as error:
        if not ended:
            raise
        whole = "A run had been cut short there, and the batch is whole again."
        raise NdnpError(f"{error} {whole}") from error


def make_correction(path: Path, request: Request, apply: bool, runner: Runner) -> Correction:
    notes = [_TAKEN_BACK] * (("correct", False) in _end_unfinished(given := resolved(path)))
    collection = gather("correct", [path])
    for shown, cause in collection.refused.values():
        raise NdnpError(f"{path / shown}: {cause}")
    targets = [surroundings(holding) for holding in collection.holdings]
    root = any_length(os.path.commonpath([str(target.bag or target.root) for target in targets]))
    with ExitStack() as held:
        if apply:
            held.enter_context(locked_folder(root))
        scopes = [read_scope(*each) for each in zip(collection.holdings, targets, strict=True)]
        revisions = _revisions(scopes, request, str(path), notes)
        refuse_collisions(scopes, revisions)
        drafts = [
            draft_correction(*each, request.safe) for each in zip(scopes, revisions, strict=True)
        ]
        name = history.new_name()
        about = {"kind": "correct", "name": name}
        transaction = held.enter_context(all_or_nothing(root, about)) if apply else None
        planner = Planner(root, runner, transaction)
        planner.correction.notes = notes
        planner.plan(drafts)
        if transaction and not planner.correction.is_empty:
            request.before(root, planner.correction.files)
            planner.commit(transaction, name, given)
    if planner.correction.applied:
        touched = list(zip(targets, planner.touched, strict=True))
        report = validate_touched(root, touched, request.settings, request.without, runner)
        planner.correction.report = report
    return planner.correction


def _revisions(
    scopes: Sequence[Scope], request: Request, path: str, notes: list[str]
) -> list[list[Revision]]:
    if request.sheet:
        revisions, said = from_sheet(scopes, request.sheet)
        notes += said
        return revisions
    if not request.values:
        return [[] for _ in scopes]
    for scope in scopes:
        for file, cause in scope.unreadable.items():
            raise NdnpError(f"{scope.target.root / file}: {cause} Mend that first.")
    return from_values(scopes, request.values, path)


def _end_unfinished(path: Path) -> list[tuple[str, bool]]:
    """For each run that was killed at or around a path: its kind, and whether it had been whole."""
    below = (
        each for depth in range(1, _BELOW + 1) for each in path.glob("*/" * depth + CORRECTING)
    )
    ended = []
    for root in (*reversed(path.parents[:_ABOVE]), path, *(each.parent for each in below)):
        if is_there(root / CORRECTING):
            with locked_folder(root):
                transaction = Transaction(root)
                ended.append((transaction.about.get("kind", ""), history.settle(transaction)))
    return ended
