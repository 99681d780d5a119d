"""What the library knows beyond the batch: its film, its earlier deliveries and its titles."""

import os
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ndnp.batch.agreement import IssueKey, describe_issue, issue_key, real_date
from ndnp.batch.model import Record
from ndnp.findings import Fault

if TYPE_CHECKING:
    from ndnp.sheets.collation import Collation
    from ndnp.sheets.titles import Run

PathLike = str | os.PathLike[str]


@dataclass(eq=False)
class Lookups:
    collation: "Collation | None" = None
    #: Where each issue is listed, and whether it was delivered with pages.
    delivered: dict[IssueKey, tuple[str, bool]] = field(default_factory=dict)
    titles: "dict[str, list[Run]]" = field(default_factory=dict)
    titles_name: str = ""
    notes: list[str] = field(default_factory=list)
    #: In a run over several batches, their issues so far: the collation sheet is of them all.
    gathered: list[Record] | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        """Workers are sent a run's settings with every task, and need none of this."""
        return type(None), ()

    @property
    def rules(self) -> list[str]:
        """Those that these sheets can bring to light."""
        names = ["unlisted-issue", "absent-issue", "page-count", "differs"] * bool(self.collation)
        names += ["delivered"] * bool(self.delivered)
        names += ["unknown-title", "outside-run"] * bool(self.titles)
        return [f"sheet.{name}" for name in names]

    def faults(self, issues: Collection[Record]) -> Iterator[tuple[str, Fault]]:
        unknown = set()
        for record in issues:
            faults = [*(self.collation.differences(record) if self.collation else ())]
            faults += self._delivered_before(record)
            if self.titles and record.lccn in self.titles:
                faults += self._outside_run(record, self.titles[record.lccn])
            elif self.titles and record.lccn and record.lccn not in unknown:
                unknown.add(record.lccn)
                count = sum(each.lccn == record.lccn for each in issues)
                message = f"{self.titles_name} has no title with the LCCN {record.lccn}."
                message += f" {count:,} issues here have that LCCN." * (count > 1)
                faults.append(Fault("sheet.unknown-title", message, found=record.lccn))
            yield from ((record.path, fault) for fault in faults)

    def absent(self, issues: Collection[Record], is_whole: bool) -> Iterable[Fault]:
        if self.collation and self.gathered is not None:
            # One page of each reel is all that the comparison needs to remember.
            self.gathered += (
                replace(each, pages=tuple({p.reel: p for p in each.pages}.values()))
                for each in issues
            )
            return ()
        return self.collation.absent(issues, is_whole) if self.collation else ()

    def _delivered_before(self, record: Record) -> Iterator[Fault]:
        key = issue_key(record)
        if key and key in self.delivered:
            where, had_pages = self.delivered[key]
            how = "" if had_pages or not record.pages else ", as a record with no pages"
            message = f"{describe_issue(key)} was delivered already{how}: see {where}."
            yield Fault("sheet.delivered", message, found=key[1])

    def _outside_run(self, record: Record, runs: "list[Run]") -> Iterator[Fault]:
        if real_date(date := record.date or "") and not any(run.holds(date) for run in runs):
            span = " and ".join(dict.fromkeys(map(str, runs)))
            message = (
                f"The issue is dated {date}, but by {self.titles_name}, {record.lccn} ran {span}."
            )
            yield Fault("sheet.outside-run", message, expected=span, found=date)


def load_lookups(
    collation: PathLike | None,
    delivered: Iterable[PathLike] | PathLike | None,
    titles: PathLike | None,
    is_single: bool,
) -> Lookups | None:
    """Raises `NdnpError` for a file that cannot be read, naming each mistake in it."""
    earlier = [delivered] if isinstance(delivered, str | os.PathLike) else list(delivered or ())
    if collation is None and titles is None and not earlier:
        return None
    from ndnp.sheets.collation import read_collation
    from ndnp.sheets.columns import DELIVERED
    from ndnp.sheets.read import drained, read_sheet, refuse_mistakes
    from ndnp.sheets.titles import read_titles

    lookups = Lookups(gathered=None if is_single else [])
    if collation is not None:
        lookups.collation = read_collation(Path(collation))
        lookups.notes += lookups.collation.sheet.notes
    if titles is not None:
        lookups.titles = read_titles(Path(titles), lookups.notes)
        lookups.titles_name = Path(titles).name
    for path in map(Path, earlier):
        sheet = read_sheet(path, DELIVERED, ["lccn", "date"])
        lookups.notes += [] if sheet.rows else [f"{path.name} has no issue below its headings."]
        for row in drained(sheet.rows):
            key = (row["lccn"], row["date"], int(row["edition"] or 1))
            had_pages = key in lookups.delivered and lookups.delivered[key][1]
            is_news = key not in lookups.delivered or (row.is_present and not had_pages)
            if sheet.require(row, "lccn", "date") and is_news:
                batch = f" ({row['batch']})" if row["batch"] else ""
                lookups.delivered[key] = f"{path.name}, {row}{batch}", row.is_present
        refuse_mistakes(sheet)
        lookups.notes += sheet.notes
    return lookups
