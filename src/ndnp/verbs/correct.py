"""Change what a batch says of its issues, everywhere that it says so."""

import datetime
from collections.abc import Collection
from pathlib import Path
from typing import Unpack

from ndnp.collection.paths import PathLike, optional_uses
from ndnp.errors import NdnpError
from ndnp.files.windows import any_length
from ndnp.production.correcting.plan import Correction
from ndnp.production.correcting.revision import read_values
from ndnp.production.correcting.steps import Request, make_correction, undo_last
from ndnp.profile.released import BASE
from ndnp.review.evidence import keep_reviews
from ndnp.validation.settings import Settings
from ndnp.work.runner import Runner, RunOptions


def correct(
    path: PathLike,
    *,
    date: str | datetime.date | None = None,
    edition: int | str | None = None,
    lccn: str | None = None,
    volume: int | str | None = None,
    number: int | str | None = None,
    sheet: PathLike | None = None,
    safe: bool = False,
    apply: bool = False,
    undo: bool = False,
    record: PathLike | None = None,
    profile: PathLike = BASE,
    without: Collection[str] = (),
    **run: Unpack[RunOptions],
) -> Correction:
    """Plan a correction, and with `apply` carry it out whole and validate what it touched.

    An empty `volume` or `number` removes it. `sheet` is an edited page sheet, and `safe` mends
    what has one right answer. `undo` takes back the last correction under the path, or the one
    of which `record` is the record. `profile` and `without` are for the validation. Raises
    `NdnpError` for a collision or any other refusal, and nothing has changed then.
    """
    given = {"date": date, "edition": edition, "lccn": lccn, "volume": volume, "number": number}
    values = read_values({name: value for name, value in given.items() if value is not None})
    if undo == bool(values or sheet is not None or safe):
        raise NdnpError(
            "Give either --undo alone, or what to correct: --date, --edition, --lccn, --volume, "
            "--number, --sheet or --safe."
        )
    if values and sheet is not None:
        raise NdnpError(f"Give --{next(iter(values))} or --sheet, but not both at once.")
    if record is not None and not undo:
        raise NdnpError("--record goes with --undo.")
    with Runner(**run) as runner:
        if undo:
            kept = None if record is None else any_length(record)
            return undo_last(Path(path), kept, runner, keep_reviews)
        file, uses = None if sheet is None else any_length(sheet), optional_uses(without)
        request = Request(values, file, safe, Settings.load(profile), uses, keep_reviews)
        return make_correction(Path(path), request, apply, runner)
