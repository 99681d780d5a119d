"""Taking back the last correction, unless its files have changed since."""

import hashlib
import posixpath
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from ndnp import limits
from ndnp.batch import names
from ndnp.batch.locate import undo_command
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError
from ndnp.files.digests import take_digests
from ndnp.files.source import read_file
from ndnp.files.windows import any_length, is_there, reachable, resolved
from ndnp.files.writing import locked_folder
from ndnp.findings import Fault, FaultError
from ndnp.production.correcting import history, signatures
from ndnp.production.correcting.carrying_out import all_or_nothing, folders_to_make, stamps
from ndnp.production.correcting.delta import restored
from ndnp.production.correcting.history import ChangedFile, PastCorrection
from ndnp.production.correcting.plan import Correction, Edit, Move, relocator
from ndnp.production.correcting.transaction import Step, stage
from ndnp.work.runner import Crash, Runner, Task

_NAMED = 5
#: In seconds, how far time zones are apart.
_MOST_SHIFT = 27 * 3600
#: How far above a PATH the root of a correction may be.
_DEPTH = 6

#: Told of a folder, and of the files below it that are about to be rewritten.
Before = Callable[[Path, Sequence[str]], None]


def undo_correction(path: Path, record: Path | None, runner: Runner, before: Before) -> Correction:
    past, root = _recorded_under(path, record) if record else _last_under(path)
    is_copy = root != any_length(past.root) and is_there(any_length(past.root))
    about = {"kind": "undo"} | ({} if is_copy else {"name": past.name})
    deltas = past.deltas(record or past.record)
    new_path = relocator(past.moves)
    backward = Correction(
        root,
        [Edit(new_path(e.path), e.what, e.new, e.old) for e in past.edits],
        [Move(move.new, move.old) for move in past.moves],
    )
    with locked_folder(root):
        _refuse_changes(past, root, backward.notes)
        backward.stale = [
            signatures.describe_copy(root / copy, backward.new_path(copy))
            for copy in _signed_since(past, root)
        ]
        backward.notes += signatures.advice(backward.stale)
        with all_or_nothing(root, about) as transaction:
            steps, tasks = [], []
            for number, (file, delta) in enumerate(zip(past.files, deltas, strict=True)):
                steps.append(Step(file.new, file.old, file.old and f"new-{number}"))
                arguments = (root, file, delta, transaction.folder / f"new-{number}")
                tasks += [Task(_restore, arguments, file.new, 1)] if file.old else []
            runner.total = len(tasks)
            for task, result in zip(tasks, runner.run(tasks), strict=True):
                if isinstance(result, Crash):
                    raise NdnpError(f"{root / task.path} could not be restored: {result.cause}.")
            rewritten = {file.new for file in past.files}
            steps += (Step(m.old, m.new) for m in backward.moves if m.old not in rewritten)
            made = folders_to_make(root, steps)
            steps += (Step(f, None) for f in past.folders_made if is_there(root / f))
            before(root, sorted(rewritten))
            transaction.commit([*steps, *(Step(None, folder) for folder in made)])
    backward.applied = backward.undone = True
    return backward


def _restore(root: Path, file: ChangedFile, delta: bytes, slot: Path) -> None:
    try:
        data = restored(read_file(root / file.new, limits.IN_MEMORY_BYTES), delta)
    except FaultError as error:
        raise NdnpError(f"{root / file.new}: {error}") from error
    if hashlib.sha256(data).hexdigest() != file.before:
        raise NdnpError(f"{root / file.new} cannot be restored exactly.")
    stage(slot, data, root / file.new, file.modified)


def _last_under(path: Path) -> tuple[PastCorrection, Path]:
    """A batch that has been moved or copied, or has a new drive letter, is known by its files."""
    corrections = list(history.newest_first())
    for past in corrections:
        if _reaches(past, any_length(past.root), path):
            return past, any_length(past.root)
    elsewhere = [(past, root) for past in corrections for root in _roots(past, path)]
    for past, root in elsewhere:
        if _is_at(past, root) and not _is_undone(past, root):
            return past, root
    advice = (
        "If a colleague made one, or it was made on another computer, get the record that "
        "`ndnp correct --apply` named there, and add --record FILE."
    )
    for past, root in elsewhere:
        if past.files and not any(_differing(past.files[:1], root)):
            advice = (
                f"It looks like {past.root} after a correction. If it is a copy of that, run: "
                f'{undo_command(path)} --record "{past.record}"'
            )
            break
    raise NdnpError(f"{path}: There is no correction of it to undo. {advice}")


def _recorded_under(path: Path, record: Path) -> tuple[PastCorrection, Path]:
    past = history.read_record(record)
    for root in _roots(past, path):
        if _is_undone(past, root):
            raise NdnpError(f"{root}: It is as it was before that correction. Nothing was changed.")
        new_paths = [file.new for file in past.files] + [move.new for move in past.moves]
        if any(is_there(root / each) for each in new_paths):
            for each in past.paths:
                if not resolved((root / each).parent).is_relative_to(root):
                    raise NdnpError(f"{record}: It names a file outside the batch: {each}")
            return past, root
    raise NdnpError(f"{record} is the record of a correction of {past.root}, not of {path}.")


def _roots(past: PastCorrection, path: Path) -> list[Path]:
    return [root for root in (path, *path.parents[:_DEPTH]) if _reaches(past, root, path)]


def _is_undone(past: PastCorrection, root: Path) -> bool:
    """A copy that has been undone leaves the record, which the original still needs."""
    earlier = [replace(f, new=f.old, after=f.before) for f in past.files if f.old]
    return bool(earlier) and not any(_differing(earlier[:1], root))


def _is_at(past: PastCorrection, root: Path) -> bool:
    """Whether a file is there with the very time at which the correction wrote it."""
    times = {file.new: file.written for file in past.files[:1]}
    times = times or {path: time for path, (_, time) in list(past.carried.items())[:1]}
    found = stamps(root, list(times))
    # A FAT drive keeps local time, to two seconds.
    shifts = (abs(found[path][1] - time) / 1e9 for path, time in times.items() if path in found)
    return any((shift + 2) % 3600 <= 4 and shift < _MOST_SHIFT for shift in shifts)


def _reaches(past: PastCorrection, root: Path, path: Path) -> bool:
    if not (path.is_relative_to(root) or root.is_relative_to(path)):
        return False
    # A batch file or a METS stands for its folder.
    place = path.parent if names.is_xml(path.name) else path
    return any((root / name).is_relative_to(place) for name in (*past.paths, past.given))


def _differing(files: list[ChangedFile], root: Path) -> Iterator[str]:
    taken = take_digests(root, [(file.new, ["sha256"]) for file in files])
    for file, found in zip(files, taken, strict=True):
        if isinstance(found, Fault):
            yield f"{file.new} {'is gone' if found.rule == 'file.missing' else 'cannot be read'}"
        elif found[1]["sha256"] != file.after:
            yield f"{file.new} has changed"


def _refuse_changes(past: PastCorrection, root: Path, notes: list[str]) -> None:
    causes = list(_differing(past.files, root))
    now = stamps(root, [move.new for move in past.moves])
    for path in sorted({*now, *past.carried} - {file.new for file in past.files}):
        if path not in now or path not in past.carried:
            causes.append(f"{path} is {'new' if path in now else 'gone'}")
        elif now[path][0] != past.carried[path][0]:
            causes.append(f"{path} has changed")
        elif now[path][1] != past.carried[path][1] and str(root) == past.root:
            notes.append(f"{path} has changed its date since the correction, which only moved it.")
    if causes:
        more = f"; and {len(causes) - _NAMED:,} more" if causes[_NAMED:] else ""
        raise NdnpError(
            f"{root}: The correction cannot be undone, as files have changed since: "
            f"{'; '.join(causes[:_NAMED])}{more}. Nothing was changed. Undo any later correction "
            "first, or correct the values back."
        )


def _signed_since(past: PastCorrection, root: Path) -> Iterator[str]:
    tree = Tree(root)
    folders = {posixpath.dirname(file.new) for file in past.files} | {"", "data"}
    for folder in sorted(folders):
        for name in tree.entries(folder):
            path = posixpath.join(folder, name)
            is_copy = names.original_name(name) != name
            if is_copy and reachable(root / path).lstat().st_mtime_ns > past.when:
                yield path
