"""Picking out of a collection the batches that hold a revoked signature."""

from dataclasses import replace

from ndnp.collection.outcome import Outcome
from ndnp.collection.paths import Collection, Holding
from ndnp.collection.run import Expect, check_each
from ndnp.signing.detached import DetachedFiles
from ndnp.trust.lists import TrustList
from ndnp.verification.holdings import sweep_holding
from ndnp.verification.terms import Terms
from ndnp.work.runner import Flow, Runner


def with_revoked(
    collection: Collection, runner: Runner, trust: TrustList, detached: DetachedFiles | None
) -> Collection:
    """A batch is judged by its detached signature once it has a whole one."""
    terms = Terms(trust, {}, signatures_only=True)

    def check(holding: Holding, expect: Expect) -> Flow[Outcome]:
        file = detached and (
            detached.folder.find(holding.target) if detached.folder else detached.path
        )
        if file and file.exists():
            outcome = yield from sweep_holding(terms, file, holding, expect)
            if _states(outcome) <= {"good", "revoked"}:
                return outcome
        return (yield from sweep_holding(terms, None, holding, expect))

    # One that could not be looked at stays in, so that signing says why.
    outcomes = check_each(collection, runner, check)
    wanted = [
        each for each, outcome in outcomes if "revoked" in _states(outcome) or not outcome.objects
    ]
    runner.start_again()
    return replace(collection, holdings=wanted, is_part=len(wanted) < len(collection.holdings))


def _states(outcome: Outcome) -> set[str]:
    return {each.signature.status for each in outcome.objects if each.signature}
