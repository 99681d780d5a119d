"""The review of what is open: its record, its oddities, and how far it has come."""

import threading
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from statistics import median_high
from typing import Any, NamedTuple

from ndnp.batch.model import Entry, Record
from ndnp.batch.names import original_name
from ndnp.errors import NdnpError
from ndnp.findings import Finding, Report, Severity
from ndnp.review import identity
from ndnp.review.oddities import Masthead, needs_validation, oddity_name, oddity_rules
from ndnp.review.record import Flag, Review, Standings
from ndnp.review.verdicts import Standing, Subject, login_name
from ndnp.viewer import preferences
from ndnp.viewer.cache import stamp
from ndnp.viewer.collator import Collator
from ndnp.viewer.contents import Contents
from ndnp.viewer.migration import migrate
from ndnp.viewer.notes import Notes

#: Shares of a page's height: what is shown of it when no masthead of its title could be read,
#: the room below a dateline that was read, and below where the title's others are.
_DEPTH, _MARGIN, _LEEWAY = 0.17, 0.012, 0.025


@dataclass(frozen=True, slots=True)
class Oddity:
    name: str
    finding: Finding
    #: The issue or reel that it is about, if any.
    record: Record | None
    standing: Standing

    @property
    def subject(self) -> Subject:
        about = (
            identity.describe(self.record, 0) if self.record else Subject(file=self.finding.path)
        )
        return replace(about, rule=self.finding.rule, message=self.finding.message)

    @property
    def flag(self) -> Flag:
        return Flag(self.subject, self.standing, self.record.path if self.record else None)


class Flags(NamedTuple):
    open: list[Flag]
    #: Those on pages whose files have changed since.
    lapsed: list[Flag]
    #: Those whose page is no longer in the batch.
    gone: list[Flag]
    #: Those on oddities that were sought again, and not found.
    mended: list[Flag]


def reviewer() -> str:
    return preferences.preference("reviewer") or login_name()


class Desk:
    def __init__(
        self,
        path: Path,
        contents: Contents,
        options: dict[str, Any],
        is_busy: Callable[[], bool] = lambda: False,
    ) -> None:
        self._contents, self._is_busy = contents, is_busy
        self.collator = Collator(path, contents, options)
        #: Why the notes of release 0.1.0 cannot be read.
        self.notes_error: str | None = None
        self._notes = Notes(contents.target.root).file
        self._migrated: str | None = None
        self._lock = threading.Lock()
        self._mastheads: tuple[object, dict[str, Masthead], dict[str, float]] = ((), {}, {})

    @cached_property
    def review(self) -> Review:
        target = self._contents.target
        batch = identity.batch_identity(target)
        return Review(batch, target.root, self._contents.records, self._is_busy)

    def now(self) -> Standings:
        """Raises `NdnpError` if the record cannot be read."""
        with self._lock:
            if (notes := stamp(self._notes)) != self._migrated:
                self._migrated, self.notes_error = notes, None
                self.review.now()
                try:
                    migrate(self._contents, self.review)
                except NdnpError as error:
                    self.notes_error = str(error)
        return self.review.now()

    def close(self) -> None:
        self.collator.stop()
        if "review" in vars(self):
            self.review.evidence.close()

    def standing_of_each(self, entries: list[Entry], standings: Standings) -> list[Standing]:
        """For the issues as wholes. The METS of one that surely has no verdict is not read."""
        is_renamed = not standings.addresses <= set(self._contents.index.by_address)
        found = []
        for entry in entries:
            may_have = is_renamed or standings.may_know(identity.address(entry))
            record = self._contents.record(entry.link.path) if may_have else None
            found.append(standings.of(record) if isinstance(record, Record) else Standing())
        return found

    def page_states(self, standings: Standings) -> Counter[str]:
        return Counter(
            standings.of(record, number).state
            for record in self._contents.records()
            for number in range(1, len(record.pages) + 1)
        )

    def masthead(self, path: str | None, report: Report | None) -> Masthead | None:
        """While the OCR is being read, the last run's word stands in."""
        return self._read(report)[0].get(original_name(path or ""))

    def depth(self, record: Record, report: Report | None) -> float:
        """How much of the top of the front page holds the masthead."""
        own = self.masthead(record.path, report)
        if own and own.depth and own.verdict == "confirmed":
            return own.depth + _MARGIN
        usual = self._read(report)[1].get(record.lccn or "")
        return max(usual + _LEEWAY if usual else _DEPTH, ((own and own.depth) or 0) + _MARGIN)

    def oddities(self, report: Report | None, standings: Standings) -> list[Oddity]:
        fresh = self.collator.result
        earlier = (f for f in (report.findings if report else ()) if f.rule in oddity_rules())
        findings = [*fresh.oddities] if fresh else []
        findings += (found for found in earlier if not fresh or needs_validation(found.rule))
        named = {}
        for found in sorted(findings, key=Finding.sort_key):
            if found.severity is not Severity.INFO and not found.exemption:
                record = self._owner_of(found)
                name = oddity_name(found, record)
                named[name] = Oddity(name, found, record, standings.of_oddity(name))
        # A flag stays with an issue that still breaks its rule, though in other words.
        unplaced: dict[tuple[str, str], list[Standing]] = defaultdict(list)
        for name, flag in standings.flagged_oddities().items():
            if name not in named:
                unplaced[flag.subject.rule, identity.address_of(flag.subject)].append(flag.standing)
        for name, each in named.items() if unplaced else ():
            flags = each.record and unplaced.get((each.finding.rule, identity.address(each.record)))
            if flags and not each.standing.heads:
                named[name] = replace(each, standing=flags.pop())
        return list(named.values())

    def is_dismissed(self, found: Finding, standings: Standings) -> bool:
        if found.rule not in oddity_rules():
            return False
        return standings.of_oddity(oddity_name(found, self._owner_of(found))).state == "passed"

    def _owner_of(self, found: Finding) -> Record | None:
        return self.owner(found.path.removeprefix(self._contents.target.prefix))

    def owner(self, path: str) -> Record | None:
        """The issue or reel in whose folder a file lies."""
        record = self._contents.record(self._contents.index.mets_beside(path))
        return record if isinstance(record, Record) else None

    def flags(self, report: Report | None) -> Flags:
        standings, index = self.now(), self._contents.index
        every, mended = list(standings.flags()), list[Flag]()
        # Of a batch that is open in part, the other parts' flags are not gone.
        gone = [flag for flag in every if flag.mets is None and self._is_whole]
        gone = [flag for flag in gone if not flag.subject.lccn or flag.subject.lccn in index.titles]
        if odd := standings.flagged_oddities():
            self.collator.refresh()
            found = [o for o in self.oddities(report, standings) if o.standing.state == "flagged"]
            every += (each.flag for each in found)
            placed = {each.standing for each in found}
            for flag in (flag for flag in odd.values() if flag.standing not in placed):
                is_here = self._is_about_this(flag)
                if is_here and not (self.collator.result and self._was_sought(flag, report)):
                    every.append(flag)
                elif is_here or (self._is_whole and flag.subject.lccn in index.titles):
                    mended.append(flag)
        there = [flag for flag in every if flag.mets or flag.subject.rule]
        there.sort(key=lambda flag: (flag.subject.lccn, flag.subject.date, flag.subject.page))
        lapsed = [flag for flag in there if flag.standing.state != "flagged"]
        return Flags([f for f in there if f.standing.state == "flagged"], lapsed, gone, mended)

    @property
    def _is_whole(self) -> bool:
        return self._contents.target.kind == "batch"

    def _is_about_this(self, flag: Flag) -> bool:
        """Another batch of the same name shares the record, but not the issues."""
        about, addresses = flag.subject, self._contents.index.by_address
        is_general = not (about.lccn or about.reel)
        return self._is_whole and (is_general or identity.address_of(about) in addresses)

    @staticmethod
    def _was_sought(flag: Flag, report: Report | None) -> bool:
        """Whether an oddity that is not found now would have been, if it were still there."""
        if flag.subject.rule.startswith("sheet."):
            return bool(report and flag.subject.rule in report.sheet_rules)
        return not needs_validation(flag.subject.rule) or bool(report and report.profile)

    def _read(self, report: Report | None) -> tuple[dict[str, Masthead], dict[str, float]]:
        """Each issue's masthead, and the usual depth of each title's."""
        fresh = self.collator.result
        if (source := fresh or report) is not self._mastheads[0]:
            objects = report.objects if report else ()
            said = {o.path: Masthead(o.masthead, o.masthead_read) for o in objects if o.masthead}
            prefix = self._contents.target.prefix
            by_path = {
                original_name(path.removeprefix(prefix)): masthead
                for path, masthead in (fresh.mastheads if fresh else said).items()
            }
            usual = {}
            for lccn, entries in self._contents.index.titles.items():
                read = (by_path.get(original_name(entry.link.path or "")) for entry in entries)
                if depths := [m.depth for m in read if m and m.depth and m.verdict == "confirmed"]:
                    usual[lccn] = median_high(depths)
            self._mastheads = source, by_path, usual
        return self._mastheads[1:]
