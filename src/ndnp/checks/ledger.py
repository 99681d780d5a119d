"""The digests that files must have, by signatures and by a bag, checked in one read of each."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from ndnp.batch.bag import Bag, read_bag
from ndnp.batch.model import Target
from ndnp.batch.paths import inside
from ndnp.batch.tree import Tree
from ndnp.files.digests import Digests, take_digests
from ndnp.findings import Fault, FaultError
from ndnp.work.runner import Crash, Flow, Runner, Task

#: Takes a fault, with the path of the file that it is in.
Blame = Callable[[str, Fault], None]

#: A task takes files until it has this many bytes, so that small ones do not each cost a task.
_TASK_BYTES = 32_000_000
_TASK_FILES = 64


@dataclass(frozen=True, slots=True)
class Claim:
    """What a signed document says of a file."""

    blame: Blame
    path: str
    digests: Digests = field(default_factory=dict)
    size: int | None = None
    #: The rule that a difference breaks.
    rule: str = "fixity.changed"


class Ledger:
    """Paths are relative to the root, so a bag's own files begin with `../`."""

    def __init__(self, target: Target, tree: Tree, blame_bag: Blame) -> None:
        self._root, self._tree, self._blame_bag = target.root, tree, blame_bag
        # A bag is checked only where it is what the user named.
        self._bag = read_bag(target.bag) if target.bag and target.prefix else Bag()
        self._bagged = {_from_bag(path): digests for path, digests in self._bag.expected.items()}
        self._claims: dict[str, list[Claim]] = {}
        #: The size of each file that is to be read.
        self.sizes: dict[str, int] = {}
        self._settled: set[str] = set()
        self._changed = False

    def claim(self, disk: str, claim: Claim) -> None:
        self._claims.setdefault(disk, []).append(claim)
        self.sizes[disk] = self._tree.size(disk)

    def settle(self, disk: str, digests: Digests | None = None) -> None:
        """Note a file that was read already, or of which enough has been said."""
        self._settled.add(disk)
        if digests:
            self._compare_with_bag(disk, digests)

    def algorithms(self, disk: str) -> set[str]:
        signed = (name for claim in self._claims.get(disk, ()) for name in claim.digests)
        return {*signed, *self._bagged.get(disk, ())}

    def claim_rest_of_bag(self) -> None:
        """Add the files for which the bag alone vouches."""
        for path in sorted(self._bagged.keys() - self._claims.keys() - self._settled):
            try:
                self.claim(self._find_bagged(path), Claim(self._blame_bag, path))
            except FaultError as error:
                self._blame_bag(path, error.fault)

    def check(self, runner: Runner) -> None:
        def one(group: list[str]) -> Flow[None]:
            files = [(disk, self.algorithms(disk)) for disk in group]
            size = sum(self.sizes[disk] for disk in group)
            [results] = yield [Task(take_digests, (self._root, files), group[0], size)]
            taken = [results.fault] * len(group) if isinstance(results, Crash) else results
            for disk, result in zip(group, taken, strict=True):
                for claim in self._claims[disk]:
                    self._compare(disk, claim, result)

        for _ in runner.drive(map(one, self._groups())):
            pass
        for path, fault in self._bag.faults:
            # A changed file explains a wrong total.
            if not (fault.rule == "bag.oxum" and self._changed):
                self._blame_bag(_from_bag(path), fault)

    def _find_bagged(self, path: str) -> str:
        if path.startswith("../"):
            inside(self._root.parent, path.removeprefix("../"))
            return path
        found = self._tree.find(path)
        if found.fault:
            raise FaultError(found.fault)
        return found.disk or path

    def _groups(self) -> Iterator[list[str]]:
        group: list[str] = []
        total = 0
        for disk, size in self.sizes.items():
            group.append(disk)
            total += size
            if total >= _TASK_BYTES or len(group) == _TASK_FILES:
                yield group
                group, total = [], 0
        if group:
            yield group

    def _compare(self, disk: str, claim: Claim, taken: tuple[int, Digests] | Fault) -> None:
        if isinstance(taken, Fault):
            claim.blame(claim.path, taken)
            return
        size, digests = taken
        message = "The file has changed since it was signed."
        if claim.size not in (size, None):
            message += f" It had {claim.size:,} bytes, and now has {size:,}."
        if fault := self._difference(claim.rule, message, claim.digests, digests):
            claim.blame(claim.path, fault)
        else:
            self._compare_with_bag(disk, digests)

    def _compare_with_bag(self, disk: str, digests: Digests) -> None:
        message = "The file's digest is not the one in the bag's manifest."
        if fault := self._difference("bag.changed", message, self._bagged.get(disk, {}), digests):
            self._blame_bag(disk, fault)

    def _difference(self, rule: str, message: str, wanted: Digests, taken: Digests) -> Fault | None:
        for name, digest in wanted.items():
            if taken[name] != digest:
                self._changed = True
                return Fault(rule, message, expected=digest, found=taken[name])
        return None


def _from_bag(path: str) -> str:
    return path.removeprefix("data/") if path.startswith("data/") else f"../{path}"
