"""One run of `build`, from first to last."""

import hashlib
import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path

from ndnp.batch.model import Listing
from ndnp.collection.paths import gather
from ndnp.collection.report import make_report
from ndnp.collection.run import check_each
from ndnp.errors import NdnpError, SheetError
from ndnp.files.windows import cause_of, reachable, resolved
from ndnp.files.writing import locked_folder, write_atomic
from ndnp.findings import Report
from ndnp.production.building.frames import Frame, make_frame
from ndnp.production.building.ledger import Ledger
from ndnp.production.building.plan import Order, Plan, make_plan
from ndnp.production.writers import records
from ndnp.production.writers.jp2 import find_encoder
from ndnp.profile.released import BASE
from ndnp.sheets.dates import DateReader
from ndnp.sheets.values import ordinal
from ndnp.validation.ready import get_ready
from ndnp.validation.settings import Settings
from ndnp.validation.steps import describe_settings, validate_holding
from ndnp.work.runner import Crash, Flow, Runner, Task

_BATCH_FILE = "batch.xml"


def read_options(given: Mapping[str, object]) -> dict[str, str]:
    """Each option that has a value, in the form in which a sheet's cell is read."""
    read: dict[str, str] = {}
    for name, value in given.items():
        option, text = f"--{name.replace('_', '-')}", " ".join(str(value or "").split())
        try:
            if not text.isprintable():
                raise ValueError("has a character that cannot be written in a batch.")
            if name == "awardee" and not re.fullmatch("[A-Za-z0-9-]+", text):
                raise ValueError("is not a MARC organization code, such as uuml.")
            if name == "institution" and not text:
                raise ValueError("must be the name of your library.")
            if text and name in ("resolution", "award_year", "scan_date"):
                text = DateReader().moment(text) if name == "scan_date" else ordinal(text)
        except ValueError as error:
            raise NdnpError(f"{option} “{text}” {error}") from None
        read |= {name: text} if text else {}
    return read


def build_batch(order: Order, runner: Runner) -> Report:
    runner.warm_up(get_ready)
    plan, root = make_plan(order, runner), order.out
    try:
        reachable(root).mkdir(parents=True, exist_ok=True)
        with locked_folder(resolved(root)):
            made = _write(order, plan, runner)
    except OSError as error:
        raise NdnpError(f"Cannot build in {root}: {cause_of(error)}") from error
    runner.start_again()
    collection, settings = gather("build", [root]), Settings.load(BASE)
    outcomes = check_each(collection, runner, partial(validate_holding, settings, ()))
    report = make_report("validate", collection, outcomes, False, (), settings.judge.weigh_one)
    describe_settings(report, settings)
    kept = len(plan.frames) - made
    report.counts |= {"made": made, "reused": kept}
    said = f"Built {root}. Pages and targets made: {made:,}"
    report.notes[:0] = [
        said + (f"; kept from an earlier run: {kept:,}." if kept else "."),
        *plan.notes,
    ]
    return report


def _write(order: Order, plan: Plan, runner: Runner) -> int:
    """The batch file comes last, so that half a batch cannot be taken for a whole one."""
    root, ledger, encoder = resolved(order.out), Ledger(resolved(order.out)), find_encoder()
    paths = [path for frame in plan.frames for path in frame.paths]
    ledger.open([*paths, *(record.path for record in plan.records), _BATCH_FILE])
    due = [frame for frame in plan.frames if not ledger.has(frame.paths, frame.recipe)]
    if due:
        ledger.remove(_BATCH_FILE)
    if not encoder and any("jp2" not in frame.scan.beside for frame in due):
        plan.notes.append(
            "The JP2s were made without bypass mode, which is only a warning. To have it, install "
            "OpenJPEG (opj_compress) or Grok (grk_compress), and build into a new folder."
        )

    def make(frame: Frame) -> Flow[str | None]:
        [result] = yield [
            Task(make_frame, (root, frame, encoder), frame.stem, frame.scan.stamps[0][0])
        ]
        if isinstance(result, Crash):
            return f"{frame.scan.master} could not be made into a page: {result.cause}."
        if result is None:
            ledger.note(frame.paths, frame.recipe)
        return None if result is None else str(result)

    runner.total = sum(frame.scan.stamps[0][0] for frame in due)
    if failures := sorted(filter(None, runner.drive(map(make, due)))):
        raise SheetError(
            [*failures, "The rest is done. Mend that, and run the same command again."]
        )
    name = (root.parent if root.name == "data" else root).name
    listing = Listing(
        _BATCH_FILE, name, order.agency.code, order.award_year, records.entries(plan.records)
    )
    for record in plan.records:
        _put(root, record.path, records.mets(record, order.agency, ledger.created), ledger)
    _put(root, _BATCH_FILE, records.batch_file(listing), ledger)
    ledger.close()
    return len(due)


def _put(root: Path, path: str, data: bytes, ledger: Ledger) -> None:
    if not ledger.has([path], recipe := hashlib.sha256(data).hexdigest()[:32]):
        reachable((root / path).parent).mkdir(parents=True, exist_ok=True)
        write_atomic(root / path, data)
        ledger.note([path], recipe)
