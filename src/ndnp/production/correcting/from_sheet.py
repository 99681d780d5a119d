"""What an edited page sheet asks for."""

import datetime
import posixpath
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ndnp.batch import names
from ndnp.batch.agreement import issue_key, real_date
from ndnp.batch.model import Record
from ndnp.production.correcting.revision import Revision
from ndnp.production.correcting.scope import Scope
from ndnp.production.correcting.sheet_pages import SheetPages, is_same, new_presence
from ndnp.production.export import issue_rows
from ndnp.production.papers import Paper, Papers
from ndnp.production.writers.records import issue_path
from ndnp.sheets import values
from ndnp.sheets.columns import PAGES
from ndnp.sheets.read import Row, Sheet, read_sheet, refuse_mistakes

#: The columns that hold one value for a whole issue.
_OF_AN_ISSUE = (
    *("lccn", "title", "place", "date", "edition", "volume", "number"),
    *("edition_label", "questionable_date"),
)
_NEVER_EMPTY = ("lccn", "title", "date")


def from_sheet(scopes: Sequence[Scope], path: Path) -> tuple[list[list[Revision]], list[str]]:
    """The revisions of each batch, and notes. What the sheet omits is left alone."""
    sheet = read_sheet(path, PAGES, ["file"])
    batches = [_Batch(scope, sheet) for scope in scopes]
    for row in sheet.rows:
        named = [batch for batch in batches if batch.name == row["batch"]] or batches
        holders = [batch for batch in named if batch.holds(row)] or named
        if len(holders) > 1:
            sheet.mistake(row, "It is not clear which batch this row is of. Fill in its batch.")
        elif not row.wrong:
            holders[0].rows.append(row)
    revisions = [list(batch.revisions()) for batch in batches]
    refuse_mistakes(sheet)
    return revisions, [*sheet.notes, *(note for batch in batches for note in batch.notes)]


class _Batch:
    def __init__(self, scope: Scope, sheet: Sheet) -> None:
        self._scope, self._sheet, self._papers = scope, sheet, Papers(scope.tree, scope.issues)
        root = scope.target.root
        self.name = (root.parent if root.name == "data" else root).name
        self.rows: list[Row] = []
        self.notes: list[str] = []
        self._records = {self._key(issue.path): issue for issue in scope.issues}
        self._pages = {
            self._key(link.path): (issue, index)
            for issue in scope.issues
            for index, page in enumerate(issue.pages)
            for link in page.files
            if link.path
        }
        if scope.listing is None:
            # Outside a batch, a sheet's paths start from the folder that it was made of.
            for issue in scope.chosen if len(scope.chosen) == 1 else ():
                own = f"{self._key(posixpath.dirname(issue.path))}/"
                self._records |= {k.removeprefix(own): v for k, v in self._records.items()}
                self._pages |= {k.removeprefix(own): v for k, v in self._pages.items()}

    def holds(self, row: Row) -> bool:
        return self._key(row["file"]) in self._pages or self._key(row["mets"]) in self._records

    def revisions(self) -> Iterator[Revision]:
        existing, added = self._grouped()
        chosen, kept = {record.path for record in self._scope.chosen}, []
        for path, rows in existing.items():
            if revision := self._revision(self._scope.records[path], rows):
                kept.append(revision)
        if outside := [each for each in kept if each.new.path not in chosen]:
            self.notes.append(
                f"The sheet also changes issues that the PATH does not hold ({len(outside):,}). "
                "They were left alone."
            )
        yield from (each for each in kept if each.new.path in chosen)
        yield from filter(None, map(self._new_record, added))

    @staticmethod
    def _key(path: str) -> str:
        return posixpath.normpath(path.replace("\\", "/")).casefold()

    def _grouped(self) -> tuple[dict[str, list[Row]], list[Row]]:
        """The rows of each issue, and those of new records. A file says whose a row is."""
        groups: dict[str, list[Row]] = {}
        for row in (row for row in self.rows if row["file"]):
            if page := self._pages.get(self._key(row["file"])):
                groups.setdefault(page[0].path, []).append(row)
            else:
                cause = "If the sheet is older than a correction, make it again"
                self._sheet.mistake(row, f"No page has the file {row['file']}. {cause}.")
        wanted = {self._identity(rows[0]): path for path, rows in groups.items()}
        present = {self._identity_of(issue): issue.path for issue in self._scope.issues}
        fileless, added = [row for row in self.rows if not row["file"]], []
        # A row that was copied to make a new one keeps the `mets` of its model.
        for row in sorted(fileless, key=lambda row: present.get(self._identity(row)) is None):
            named, identity = self._records.get(self._key(row["mets"])), self._identity(row)
            if named and not named.pages and named.path not in groups:
                path: str | None = named.path
            else:
                path = wanted.get(identity) or present.get(identity)
                # The issue of that date may be leaving it, to a record of a missing one.
                is_vacated = path in groups and identity not in wanted
                path = None if is_vacated and not (row["sequence"] or row["page"]) else path
            if path:
                groups.setdefault(path, []).append(row)
            else:
                added.append(row)
        for rows in groups.values():
            rows.sort(key=lambda row: (row.tab, row.number))
        return groups, added

    def _identity(self, row: Row) -> tuple[str, ...]:
        return row["lccn"], row["date"], row["edition"] or "1"

    def _identity_of(self, issue: Record) -> tuple[str, ...]:
        lccn = (issue.lccn or "") if "lccn" in self._sheet.columns else ""
        return lccn, issue.date or "", (issue.edition or "1").lstrip("0")

    def _revision(self, old: Record, rows: list[Row]) -> Revision | None:
        paper = self._papers.of(old)
        now, changed = next(issue_rows(old, paper)), {}
        for column in (each for each in _OF_AN_ISSUE if each in self._sheet.columns):
            stated = [row for row in rows if row[column] or row["file"] or not old.pages] or rows
            value = stated[0][column] or ("1" if column == "edition" else "")
            for row in stated[1:]:
                if (row[column] or ("1" if column == "edition" else "")) != value:
                    self._sheet.mistake(
                        row,
                        f"The {column} is “{row[column]}” here and “{value}” in {stated[0]}, of "
                        "the same issue. Change it in every row of the issue.",
                    )
            if not is_same(column, value, now[column]):
                changed[column] = value
                self._sheet.require(stated[0], *(c for c in _NEVER_EMPTY if c == column))
        title, place = changed.pop("title", paper.title), changed.pop("place", paper.place)
        fields: dict[str, Any] = {name: value or None for name, value in changed.items()}
        if "questionable_date" in fields:
            fields["questionable_dates"] = _dates(fields.pop("questionable_date"))
        pages, origins = old.pages, None
        if old.pages:
            asked = SheetPages(self._sheet, lambda file: self._pages[self._key(file)][1])
            pages, origins = asked.revised(old, rows)
        elif presence := new_presence(self._sheet, rows[0], old.presence, has_files=False):
            fields["presence"] = presence
        for row in () if old.pages else rows[1:]:
            self._sheet.mistake(row, f"That issue has no pages, and its row is {rows[0]}.")
        new_paper = None if (title, place) == (paper.title, paper.place) else Paper(title, place)
        if not (fields or origins or new_paper):
            return None
        new = replace(old, pages=pages, **fields)
        return Revision(old, new, frozenset(fields), origins, new_paper)

    def _new_record(self, row: Row) -> Revision | None:
        new_presence(self._sheet, row, None, has_files=False)
        lccns = {issue.lccn for issue in self._scope.issues}
        lccn = row["lccn"] or (lccns.pop() if len(lccns) == 1 else None)
        if not self._sheet.require(row, "date", *([] if lccn else ["lccn"])) or not lccn:
            return None
        date, edition = row["date"], row["edition"] or "1"
        model = min(
            (issue for issue in self._scope.issues if issue.lccn == lccn and issue_key(issue)),
            key=lambda issue: _days_apart(issue.date, date),
            default=None,
        )
        paper = Paper(row["title"], row["place"])
        if model and paper in (
            Paper(),
            Paper(self._papers.of(model).title),
            self._papers.of(model),
        ):
            name = (model.label or "").replace(model.date or "", date)
            label = name if date in name else f"{self._papers.of(model)}, {date}"
        elif self._sheet.require(row, "title"):
            label = f"{paper}, {date}"
        else:
            return None
        record = Record(
            self._place(issue_path(lccn, self._reel(row, model), date, edition), model),
            "issue",
            label=label,
            lccn=lccn,
            date=date,
            questionable_dates=_dates(row["questionable_date"]),
            edition=edition,
            edition_label=row["edition_label"] or None,
            volume=row["volume"] or None,
            number=row["number"] or None,
            presence=row["presence"],
        )
        return Revision(None, record)

    def _reel(self, row: Row, model: Record | None) -> str | None:
        """The row's, as the batch spells it; or else that of the nearest issue."""
        if not row["reel"]:
            return min(self._scope.reel_of(model)) if model else None
        reels = (reel for issue in self._scope.issues for reel in self._scope.reel_of(issue))
        return next((reel for reel in reels if values.same_reel(reel, row["reel"])), row["reel"])

    def _place(self, path: str, model: Record | None) -> str:
        """Outside a batch, a new record goes beside its neighbor."""
        if self._scope.listing or model is None:
            return path
        folder = posixpath.dirname(model.path)
        is_issue = names.ISSUE.fullmatch(posixpath.basename(folder))
        return posixpath.join(
            posixpath.dirname(folder) if is_issue else folder, *path.split("/")[2:]
        )


def _dates(text: str | None) -> tuple[str, ...]:
    return tuple(text.split("; ")) if text else ()


def _days_apart(one: str | None, other: str) -> int:
    first, second = (real_date(text) or datetime.date.min for text in (one, other))
    return abs((first - second).days)
