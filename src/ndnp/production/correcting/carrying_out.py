"""From the drafts to a plan, and from the plan to the disk."""

import posixpath
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from ndnp.batch import names
from ndnp.batch.bag import bag_algorithms
from ndnp.batch.tree import Tree
from ndnp.errors import Cancelled, NdnpError
from ndnp.files.windows import cause_of, is_there, reachable
from ndnp.production.correcting import history, signatures
from ndnp.production.correcting.bag import revised_tag_files
from ndnp.production.correcting.draft import Draft
from ndnp.production.correcting.history import ChangedFile, PastCorrection
from ndnp.production.correcting.images import misplaced
from ndnp.production.correcting.plan import Correction, Edit, Move, relocator
from ndnp.production.correcting.rewriting import Content, Recipe, Rewritten, rewrite
from ndnp.production.correcting.transaction import Step, Transaction
from ndnp.work.runner import Crash, Runner, Task


@contextmanager
def all_or_nothing(root: Path, about: dict[str, str]) -> Iterator[Transaction]:
    transaction = Transaction(root)
    try:
        transaction.begin(about)
        yield transaction
    except Cancelled:
        history.settle(transaction)
        raise
    except (NdnpError, OSError) as error:
        history.settle(transaction)
        cause = (
            f"{error.filename or root}: {cause_of(error)}" if isinstance(error, OSError) else error
        )
        said = str(cause).removesuffix(" Nothing was changed.")
        raise NdnpError(f"{said} Nothing was changed.") from error
    except BaseException:
        history.settle(transaction)
        raise
    history.settle(transaction)


class Planner:
    """Works out every file's new content. Given a transaction, it stages that too.

    Paths start from the root, under which every draft's batch and bag lie.
    """

    def __init__(self, root: Path, runner: Runner, transaction: Transaction | None) -> None:
        self.correction = Correction(root)
        #: The METS files to validate afterwards, by their new paths, for each draft.
        self.touched: list[list[str]] = []
        self._root, self._runner, self._transaction = root, runner, transaction
        self._changed: dict[str, Rewritten] = {}
        self._created: dict[str, Rewritten] = {}
        self._slots: dict[tuple[str, bool], str] = {}
        self._numbers = count()

    def plan(self, drafts: Sequence[Draft]) -> None:
        correction = self.correction
        for draft in drafts:
            moves = draft.moves().items()
            correction.moves += (Move(self._at(draft, a), self._at(draft, b)) for a, b in moves)
        self._refuse_taken([self._at(draft, path) for draft in drafts for path in draft.created])
        self._runner.total = sum(len(draft.recipes) + len(draft.created) for draft in drafts)
        for draft in drafts:
            self._plan_batch(draft)
        for bag in dict.fromkeys(draft.scope.target.bag for draft in drafts):
            if bag and (self._changed or self._created or correction.moves):
                self._plan_bag(bag)
        correction.edits = [
            Edit(path, *change)
            for path, result in sorted([*self._changed.items(), *self._created.items()], key=_first)
            for change in dict.fromkeys(result.changes)
        ]
        correction.notes = [*dict.fromkeys(correction.notes), *signatures.advice(correction.stale)]

    def commit(self, transaction: Transaction, name: str, given: Path) -> None:
        correction, new_path = self.correction, relocator(self.correction.moves)
        place = (
            given.relative_to(self._root).as_posix() if given.is_relative_to(self._root) else "."
        )
        past = PastCorrection(name, str(self._root), place, [], correction.moves, correction.edits)
        steps, deltas = [], {}
        for results, is_new in ((self._changed, False), (self._created, True)):
            for path, result in results.items():
                old, new = (None, path) if is_new else (path, new_path(path))
                digests = result.before["sha256"], result.after["sha256"]
                steps.append(Step(old, new, slot := self._slots[path, is_new]))
                written = reachable(transaction.folder / slot).stat().st_mtime_ns
                past.files.append(ChangedFile(old, new, *digests, result.modified, written))
                deltas[new] = result.delta
        steps += (Step(m.old, m.new) for m in correction.moves if m.old not in self._changed)
        past.folders_made = folders_to_make(self._root, steps)
        past.folders_removed = self._emptied(steps)
        past.carried = {
            new_path(path): stamp
            for path, stamp in stamps(self._root, [move.old for move in correction.moves]).items()
            if path not in self._changed
        }
        past.save(deltas)
        for path, result in self._changed.items():
            now = reachable(self._root / path).stat()
            if (now.st_size, now.st_mtime_ns) != (result.old_size, result.modified):
                raise NdnpError(f"{self._root / path} changed while it was being corrected.")
        steps += (Step(None, folder) for folder in past.folders_made)
        transaction.commit([*steps, *(Step(folder, None) for folder in past.folders_removed)])
        correction.applied, correction.record = True, past.record

    def _plan_batch(self, draft: Draft) -> None:
        target, notes = draft.scope.target, self.correction.notes
        algorithms = bag_algorithms(target.bag) if target.bag else ()
        results = self._rewrite(target.root, draft.recipes, algorithms)
        for path, other in list(misplaced(draft, results)):
            draft.notes.append(
                f"{path} was left alone: its RDF is that of {other}. Look at the image, as the "
                "file itself may be that page's."
            )
            del results[path]
        notes += draft.notes
        notes += (f"{p} was left alone: {r.obstacle}" for p, r in results.items() if r.obstacle)
        changed = {path: result for path, result in results.items() if result.after}
        created = self._rewrite(target.root, draft.created, algorithms, is_new=True)
        self._changed |= {self._at(draft, path): each for path, each in changed.items()}
        self._created |= {self._at(draft, path): each for path, each in created.items()}
        touched = signatures.touched_records(draft, changed)
        is_listed_anew = target.name in changed
        added = set(draft.scope.records) - draft.scope.listed if is_listed_anew else set()
        self.touched.append([*map(draft.new_path, {*touched, *added}), *created])
        for copy in (
            signatures.stale_copies(draft, touched) if touched or changed or created else ()
        ):
            shown = self._at(draft, draft.new_path(copy))
            self.correction.stale.append(signatures.describe_copy(target.root / copy, shown))
        if touched or changed or created:
            self.correction.stale += signatures.detached_beside(target, self._root)

    def _plan_bag(self, bag: Path) -> None:
        start = f"{bag.relative_to(self._root).as_posix()}/".removeprefix("./")
        new_path = relocator(self.correction.moves)

        def within(results: Mapping[str, Rewritten]) -> dict[str, Rewritten]:
            return {p[len(start) :]: each for p, each in results.items() if p.startswith(start)}

        contents = revised_tag_files(
            bag,
            lambda path: new_path(start + path)[len(start) :],
            within(self._changed),
            within(self._created),
            self.correction.notes,
        )
        self._changed |= {start + p: each for p, each in self._rewrite(bag, contents, ()).items()}

    def _rewrite(
        self,
        folder: Path,
        recipes: Mapping[str, Recipe],
        algorithms: Sequence[str],
        is_new: bool = False,
    ) -> dict[str, Rewritten]:
        results, tasks = {}, []
        for path, recipe in recipes.items():
            slot = f"new-{next(self._numbers)}"
            self._slots[(folder / path).relative_to(self._root).as_posix(), is_new] = slot
            staged = self._transaction.folder / slot if self._transaction else None
            arguments = (None if is_new else folder / path, recipe, algorithms, staged)
            if isinstance(recipe, Content):
                results[path] = rewrite(*arguments)
            else:
                tasks.append(Task(rewrite, arguments, path, 1))
        for task, result in zip(tasks, self._runner.run(tasks), strict=True):
            if isinstance(result, Crash):
                raise NdnpError(f"{folder / task.path} could not be corrected: {result.cause}.")
            results[task.path] = result
        return results

    def _at(self, draft: Draft, path: str) -> str:
        return (draft.scope.target.root / path).relative_to(self._root).as_posix()

    def _refuse_taken(self, created: list[str]) -> None:
        """Names that differ only in letter case are one name on Windows."""
        correction, tree = self.correction, Tree(self._root)
        new_path, old_path = relocator(correction.moves), relocator(correction.moves, backward=True)
        leaving, arriving = {move.old for move in correction.moves}, set()
        for path in (*(move.new for move in correction.moves), *created):
            folder, name = posixpath.split(path)
            was = old_path(folder)
            there = [] if new_path(was) != folder else tree.entries(was)
            staying = (each for each in there if posixpath.join(was, each) not in leaving)
            if path.casefold() in arriving or name.casefold() in map(str.casefold, staying):
                raise NdnpError(f"{self._root / path} exists already. Nothing was changed.")
            arriving.add(path.casefold())

    def _emptied(self, steps: list[Step]) -> list[str]:
        """The folders that everything leaves, and that nothing comes to."""
        tree, gone = Tree(self._root), {move.old for move in self.correction.moves}
        needed = {folder for step in steps if step.new for folder in _above(step.new)}
        emptied, new_path = [], relocator(self.correction.moves)
        for folder in sorted({f for path in gone for f in _above(path)}, key=len, reverse=True):
            is_left = all(f"{folder}/{name}" in gone for name in tree.entries(folder))
            if is_left and folder not in needed and new_path(folder) == folder:
                gone.add(folder)
                emptied.append(folder)
        return emptied


def folders_to_make(root: Path, steps: Sequence[Step]) -> list[str]:
    """The folders that the new paths need, and that are neither there nor on their way."""
    moves = [Move(step.old, step.new) for step in steps if step.old and step.new]
    new_path, old_path = relocator(moves), relocator(moves, backward=True)
    wanted = {folder for step in steps if step.new for folder in _above(step.new)}
    return sorted(
        folder
        for folder in wanted
        if not is_there(root / (was := old_path(folder))) or new_path(was) != folder
    )


def stamps(root: Path, paths: Sequence[str]) -> dict[str, tuple[int, int]]:
    """The size and time of each file at or below some paths, but for a desktop's litter."""
    tree, found = Tree(root), {}
    for path in paths:
        is_folder = reachable(root / path).is_dir()
        for file in [each for each, _ in tree.walk(path, apart=())] if is_folder else [path]:
            name = posixpath.basename(file)
            if is_there(root / file) and not (
                names.is_litter(name) or names.is_system_folder(name)
            ):
                status = reachable(root / file).lstat()
                found[file] = status.st_size, status.st_mtime_ns
    return found


def _above(path: str) -> Iterator[str]:
    while path := posixpath.dirname(path):
        yield path


def _first(pair: tuple[str, Rewritten]) -> str:
    return pair[0]
