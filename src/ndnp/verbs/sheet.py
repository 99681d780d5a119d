"""List the pages of batches as a table."""

from pathlib import Path

from ndnp.collection.paths import PathLike, gather
from ndnp.files.windows import resolved
from ndnp.files.writing import write_atomic
from ndnp.production.export import page_rows
from ndnp.sheets.write import is_workbook, sheet_bytes


def sheet(*paths: PathLike, output: PathLike | None = None) -> list[dict[str, str]]:
    """The page sheet: a row for each page, and one for an issue with no pages.

    With `output`, a name that ends in `.csv` or `.xlsx`, it is written to that file as well.
    """
    file = None if output is None else Path(output)
    if file:
        is_workbook(file)
    rows = page_rows(gather("list", paths))
    if file:
        write_atomic(resolved(file), sheet_bytes(rows, file))
    return rows
