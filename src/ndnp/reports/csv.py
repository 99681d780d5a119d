"""The report for a spreadsheet: a row for each finding, or in a sweep for each batch."""

import csv
import io
import re
from collections.abc import Iterable, Iterator

from ndnp.findings import BatchResult, Report
from ndnp.reports.places import Places
from ndnp.reports.plain import visible
from ndnp.reports.reviewed import Reviewed

COLUMNS = (
    "severity",
    "rule",
    "path",
    "line",
    "offset",
    "message",
    "expected",
    "found",
    "fix",
    "original_severity",
    "exemption",
)
#: They end each row, after `COLUMNS`.
PLACE_COLUMNS = ("lccn", "date", "page")
BATCH_COLUMNS = (
    "batch",
    "state",
    "keys",
    "versions",
    "holders",
    "status",
    "objects",
    "errors",
    "warnings",
)
#: The start of a formula, or digits that Excel would turn into another number.
_CONVERTED = re.compile(r"\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|0[0-9]+$|[0-9]{12,}$")


def render_csv(report: Report, review: Reviewed | None = None) -> bytes:
    if report.signatures_only:
        return table([BATCH_COLUMNS, *(_batch_row(batch) for batch in report.batches)])
    return table([(*COLUMNS, *PLACE_COLUMNS), *_rows(report, review or Reviewed())])


def _rows(report: Report, review: Reviewed) -> Iterator[list[object]]:
    places = Places(report)
    for found in report.findings:
        if found not in review.dismissed:
            place = places.of(found.path)
            yield [*(getattr(found, name) for name in COLUMNS), place.lccn, place.date, place.page]
    for flag in review.flags:
        cells = {"severity": "flag", "rule": flag.rule, "path": flag.path, "message": flag.message}
        yield [*map(cells.get, COLUMNS), flag.place.lccn, flag.place.date, flag.place.page]


def _batch_row(batch: BatchResult) -> list[object]:
    names = ("; ".join(each) for each in (batch.keys, batch.versions, batch.holders))
    state = batch.signature or "unchecked"
    return [batch.path, state, *names, batch.status, batch.objects, batch.errors, batch.warnings]


def table(rows: Iterable[Iterable[object]]) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel reads the local code page."""
    text = io.StringIO()
    # Quotes on every cell keep it whole where Excel splits at semicolons.
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    writer.writerows([_cell(value) for value in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _cell(value: object) -> str:
    text = "\n".join(map(visible, re.split(r"\r?\n", "" if value is None else str(value))))
    return f"'{text}" if _CONVERTED.match(text) else text
