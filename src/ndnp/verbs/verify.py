"""Check signatures against the trust list, and digests against the files."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Unpack

from ndnp.batch.model import Target
from ndnp.batch.paths import signed_name, source_name
from ndnp.checks.receipt import Receipt, Terms
from ndnp.errors import NdnpError
from ndnp.findings import Report, Status
from ndnp.profile.released import BASE, chain, digests_over_time, releases
from ndnp.trust.store import load_trust
from ndnp.verbs.reporting import Given, PathLike, Reporter
from ndnp.work.runner import Runner, RunOptions


def verify(
    *paths: PathLike,
    trust: PathLike | None = None,
    without: Collection[str] = (),
    spot_check: float = 0,
    strict: bool = False,
    legacy: bool = True,
    accept_profiles: Iterable[PathLike] = (),
    **run: Unpack[RunOptions],
) -> Report:
    """Verify signed batches, bags or METS files. No format is parsed, unless to spot-check.

    `trust` replaces the built-in and local lists. `legacy` lets the DVV's signatures count.
    `spot_check` is the percentage of pages to validate in full.
    """
    if not 0 <= spot_check <= 100:
        raise NdnpError(f"The spot check takes a percentage from 0 to 100, not {spot_check:g}.")
    reporter = Reporter("verify", paths, strict, without, prefer_signed=True)
    targets = [_signed_copy(given) for given in reporter.given]
    trusted = load_trust(None if trust is None else Path(trust))
    terms = Terms(trusted, legacy, _acceptable(accept_profiles), reporter.without)
    with Runner(**run, isolated=bool(spot_check)) as runner:
        for given, target in zip(reporter.given, targets, strict=True):
            receipt = Receipt(target, terms, runner)
            reporter.expect(runner, receipt.size)
            receipt.check_files()
            if spot_check:
                from ndnp.checks.spot import check_sample

                reporter.counts["spot_checked_pages"] += check_sample(receipt, runner, spot_check)
            _report(reporter, given, receipt)
    return reporter.finish()


def _signed_copy(given: Given) -> Target:
    target = given.target
    if target.kind == "file":
        # Damage can hide what a signed file was; it is then reported as altered.
        if source_name(target.name) != target.name and target.name.lower().endswith(".xml"):
            return replace(target, kind="issue")
        raise NdnpError(f"{given.text}: Only a batch or a METS file can be verified.")
    copy = signed_name(target.name)
    return replace(target, name=copy) if (target.root / copy).exists() else target


def _acceptable(profiles: Iterable[PathLike]) -> dict[str, str]:
    """By digest, what loads each profile that the receiver accepts."""
    acceptable = {chain([release[BASE]]): BASE for release in releases().values()}
    for spec in profiles:
        from ndnp.profile.load import load_profile

        profile = load_profile(spec)
        acceptable |= dict.fromkeys(digests_over_time(profile.layers), profile.spec)
    return acceptable


def _report(reporter: Reporter, given: Given, receipt: Receipt) -> None:
    everything = [found for item in receipt.everything for found in item.findings]
    for item in receipt.everything:
        status: Status = reporter.status(everything if item.kind == "batch" else item.findings)
        if status == "valid" and item.signed.signature.status != "good":
            status = "unchecked"
        reporter.add(given, item.path, item.kind, item.findings, item.signed.signature, status)
    reporter.counts.update(receipt.counts)
    if any(item.signed.signature.status == "revoked" for item in receipt.everything):
        reporter.report.revalidate.append(given.text)
