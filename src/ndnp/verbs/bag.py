"""Pack a signed batch as a BagIt bag."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Unpack

from ndnp.batch.bagging import make_bag, recover, stamps
from ndnp.batch.locate import locate
from ndnp.batch.model import Target
from ndnp.collection.outcome import Outcome
from ndnp.collection.paths import Holding, PathLike, gather, optional_uses
from ndnp.collection.report import make_report
from ndnp.collection.run import Expect, check_each
from ndnp.errors import Cancelled, NdnpError
from ndnp.files.windows import resolved
from ndnp.files.writing import locked_folder
from ndnp.findings import Fault, Report
from ndnp.profile.released import bundled_digests
from ndnp.trust.store import load_trust
from ndnp.verification.holdings import verify_holding
from ndnp.verification.terms import Terms, acceptable_profiles
from ndnp.work.progress import Progress
from ndnp.work.runner import Flow, Runner, RunOptions, cores


def bag(
    path: PathLike,
    *,
    trust: PathLike | None = None,
    without: Collection[str] = (),
    accept_profiles: Iterable[PathLike] = (),
    **run: Unpack[RunOptions],
) -> Report:
    """Verify a batch and, if it passes, turn its folder into a bag with the batch under `data/`.

    The options are those of `verify`. A run that was cut short is put right by the next.
    """
    folder = resolved(Path(path))
    if not folder.is_dir():
        raise NdnpError(f"{path}: There is no such folder. Name the folder of a signed batch.")
    with locked_folder(folder):
        recover(folder)
        target = locate(Path(path), prefer_signed=True)
        if target.kind != "batch":
            raise NdnpError(f"{path}: This folder holds one METS file. Only a batch is bagged.")
        uses, collection = optional_uses(without), gather("bag", [path], prefer_signed=True)
        trusted = load_trust(None if trust is None else Path(trust))
        # It is the sender who bags a batch, and who chose its profile.
        profiles = acceptable_profiles(accept_profiles) | bundled_digests()
        terms = Terms(trusted, profiles, without=uses, algorithms=("sha256",))
        verified: dict[str, str] = {}
        before = stamps(target.root)

        def check(holding: Holding, expect: Expect) -> Flow[Outcome]:
            verification = yield from verify_holding(terms, None, holding, expect)
            for disk, taken in verification.read.items():
                if holding.target.root == target.root and not isinstance(taken, Fault):
                    verified[disk] = taken[1]["sha256"]
            return verification.outcome

        with Runner(**run, isolated=False) as runner:
            report = make_report(
                "bag", collection, check_each(collection, runner, check), False, uses
            )
        if target.bag:
            report.notes.append(f"The batch is in a bag already, {target.bag}, and is left so.")
        elif any(found.rule == "promise.profile" for found in report.findings):
            report.notes.append("No bag was made: name the batch's profile with --accept-profile.")
        elif not report.ok:
            report.notes.append("No bag was made: the batch must be signed, and must verify.")
        else:
            after = stamps(target.root)
            for disk in (disk for disk in verified if before.get(disk) != after.get(disk)):
                raise NdnpError(f"{target.root / disk} changed during the run, so no bag was made.")
            aside = make_bag(
                folder, target.root, run.get("jobs") or cores(), partial(_tell, run), verified
            )
            _follow_move(report, target)
            report.notes.append(f"{path} is now a bag, with the batch under data/.")
            if aside:
                report.notes.append(f"Desktop litter was left out, and is kept in {aside}.")
    return report


def _tell(run: RunOptions, done: int, total: int, path: str) -> None:
    if (cancel := run.get("cancel")) and cancel.is_set():
        raise Cancelled("The run was cancelled, and no bag was made.")
    if progress := run.get("progress"):
        progress(Progress(done, total, path))


def _follow_move(report: Report, target: Target) -> None:
    """Make the report name each file where it now is."""
    if not target.prefix:
        report.objects = [replace(each, path=f"data/{each.path}") for each in report.objects]
        report.findings = [
            each if each.rule == "file.clutter" else replace(each, path=f"data/{each.path}")
            for each in report.findings
        ]
