"""Check signatures against the trust list, and digests against the files."""

from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Unpack

from ndnp.collection.outcome import Outcome
from ndnp.collection.paths import Holding, PathLike, gather, optional_uses
from ndnp.collection.report import make_report
from ndnp.collection.run import Expect, check_each
from ndnp.errors import NdnpError
from ndnp.findings import Report
from ndnp.trust.remarks import trust_notes
from ndnp.trust.store import load_trust
from ndnp.verification.holdings import detached_at, sweep_holding, verify_holding
from ndnp.verification.terms import Terms, acceptable_profiles
from ndnp.work.runner import Flow, Runner, RunOptions


def verify(
    *paths: PathLike,
    trust: PathLike | None = None,
    without: Collection[str] = (),
    spot_check: float = 0,
    strict: bool = False,
    legacy: bool = True,
    accept_profiles: Iterable[PathLike] = (),
    no_exemptions: bool = False,
    detached: PathLike | None = None,
    signatures_only: bool = False,
    **run: Unpack[RunOptions],
) -> Report:
    """Verify signed batches, bags or METS files, or all that lies below a folder.

    `trust` replaces the built-in and local lists. `legacy` lets the DVV's signatures count.
    `spot_check` is the percentage of pages to validate in full; without it no format is parsed.
    `detached` is the file that `sign` wrote, or a folder of them. With `signatures_only` no page
    file is opened.
    """
    if not 0 <= spot_check <= 100:
        raise NdnpError(f"The spot check takes a percentage from 0 to 100, not {spot_check:g}.")
    if spot_check and signatures_only:
        raise NdnpError("A spot check opens page files, so it cannot go with --signatures-only.")
    uses, collection = optional_uses(without), gather("verify", paths, prefer_signed=True)
    listed, signatures = None if trust is None else Path(trust), detached_at(detached)
    if isinstance(signatures, Path) and len(collection.holdings) > 1:
        raise NdnpError(f"{detached}: For several batches, name the folder of their signatures.")
    profiles = acceptable_profiles(accept_profiles)
    terms = Terms(load_trust(listed), profiles, legacy, not no_exemptions, uses, signatures_only)

    def check(holding: Holding, expect: Expect) -> Flow[Outcome]:
        if signatures_only:
            return (yield from sweep_holding(terms, signatures, holding, expect))
        verification = yield from verify_holding(terms, signatures, holding, expect)
        if spot_check:
            from ndnp import spotcheck

            yield from spotcheck.spot_check(verification, spot_check)
        return verification.outcome

    many = signatures_only and len(collection.holdings) > 1
    with Runner(**run, isolated=bool(spot_check) or many) as runner:
        report = make_report(
            "verify", collection, check_each(collection, runner, check), strict, uses
        )
    good = (o.signature for o in report.objects if o.signature and o.signature.status == "good")
    report.notes += trust_notes(listed, {(each.key or "", each.enrolled_key) for each in good})
    if signatures_only:
        report.partial = report.signatures_only = True
        report.notes.insert(0, "This check is partial: no page file was opened, nor looked for.")
    return report
