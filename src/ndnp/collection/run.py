"""Checking every target of a collection, side by side, so that none can cost the others."""

from collections.abc import Callable, Iterator, Sequence

from ndnp.catalogue import weighed
from ndnp.collection.outcome import Outcome
from ndnp.collection.paths import Collection, Holding
from ndnp.errors import Cancelled, NdnpError
from ndnp.findings import Fault
from ndnp.work.runner import Flow, Runner

#: Told how many bytes a target will have to be read, once that is known.
Expect = Callable[[int], None]
Check = Callable[[Holding, Expect], Flow[Outcome]]


def check_each(
    collection: Collection,
    runner: Runner,
    check: Check,
    rounds: Sequence[Sequence[int]] | None = None,
) -> Iterator[tuple[Holding, Outcome]]:
    """Each target's outcome, in the collection's order.

    `rounds` gives the targets by number, where some must end before others may begin.
    """
    holdings, sizes = collection.holdings, list[int]()

    def expect(size: int) -> None:
        # The targets to come are taken to be like those so far.
        sizes.append(size)
        runner.total = sum(sizes) * len(holdings) // len(sizes)

    def one(number: int) -> Flow[tuple[int, Outcome]]:
        try:
            return number, (yield from check(holdings[number], expect))
        except Cancelled:
            raise
        except NdnpError as error:
            if collection.is_single:
                raise
            return number, not_checked(str(error))

    ended: dict[int, Outcome] = {}
    due = 0
    for numbers in rounds or [range(len(holdings))]:
        for number, outcome in runner.drive(map(one, numbers)):
            ended[number] = outcome
            while due in ended:
                yield holdings[due], ended.pop(due)
                due += 1


def not_checked(cause: str, path: str = "") -> Outcome:
    return Outcome(findings=[weighed(Fault("batch.not-checked", cause), path)])
