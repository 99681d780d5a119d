"""The review of one batch: where each issue, page and oddity stands, and new verdicts."""

import threading
import uuid
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path

import xxhash

from ndnp.batch.model import Record
from ndnp.errors import NdnpError
from ndnp.limits import MB
from ndnp.review import identity
from ndnp.review.evidence import Allowance, Evidence
from ndnp.review.store import Store
from ndnp.review.verdicts import LONGEST_NOTE, REASONS, Standing, State, Subject, Verdict, decide

#: An issue or reel as a verdict names it: its address and its anchor.
Name = tuple[str, str]
#: The name under which oddities are kept.
_BATCH: Name = ("", "")
#: What may be read for digests before a page is shown, a pass is saved, and a flag is saved.
_TO_SHOW, _TO_PASS, _TO_FLAG = 64 * MB, 24 * MB, 256 * MB


@dataclass(frozen=True, slots=True)
class Flag:
    subject: Subject
    standing: Standing
    #: The METS that it is found by today; None if it is an oddity, or no longer in the batch.
    mets: str | None = None


class Review:
    def __init__(
        self,
        batch: str,
        root: Path,
        records: Callable[[], Iterable[Record]],
        is_busy: Callable[[], bool] = lambda: False,
    ) -> None:
        """`records` gives every issue and reel. It is called only where one has been renamed."""
        self.root, self.records, self.store = root, records, Store(batch)
        self.evidence = Evidence(root, self.store, is_busy)
        #: The verdicts that nothing has replaced, by issue and part.
        self._heads: dict[Name, dict[str, tuple[Verdict, ...]]] = {}
        self._places: dict[str, tuple[Name, str]] = {}
        self._replaced: set[str] = set()
        self._reached = 0
        self._lock = threading.Lock()

    def now(self) -> "Standings":
        """Raises `NdnpError` if the record cannot be read."""
        with self._lock:
            for self._reached, verdict in self.store.verdicts(self._reached):  # noqa: B020
                self._take(verdict)
            return Standings(self, dict(self._heads))

    def holds(self, verdict: str) -> bool:
        """Whether a verdict of this id was in the record at the last `now`."""
        return verdict in self._places or verdict in self._replaced

    def _take(self, verdict: Verdict) -> None:
        self._replaced.update(verdict.replaces)
        changed = {self._places.pop(old) for old in verdict.replaces if old in self._places}
        place = self._places[verdict.id] = ((verdict.address, verdict.anchor), verdict.part)
        for name, part in changed | {place}:
            # A copy, since an earlier `Standings` may still be in use.
            parts = dict(self._heads.get(name, {}))
            heads = (*parts.get(part, ()), *([verdict] if (name, part) == place else []))
            parts[part] = tuple(each for each in heads if each.id not in self._replaced)
            self._heads[name] = parts


class Standings:
    """The record as it stands at one moment. A page is given by its number, and its issue by 0."""

    def __init__(self, review: Review, heads: dict[Name, dict[str, tuple[Verdict, ...]]]) -> None:
        self._review, self._heads, self._evidence = review, heads, review.evidence
        self._allowance = Allowance(_TO_SHOW)
        self._found: dict[str, tuple[Name, list[str], list[Name]]] = {}

    @property
    def is_empty(self) -> bool:
        return not self._heads

    def of(self, record: Record, number: int = 0) -> Standing:
        if self.is_empty:
            return Standing()
        name, parts, known_as = self._find(record)
        heads = tuple(v for each in known_as for v in self._heads[each].get(parts[number], ()))
        said = [each for each in heads if each.state != "unseen"]
        if not said:
            return Standing(heads=heads)
        now = (name[1], self._evidence.files(identity.looked_at(record, number)))
        answers = [
            self._evidence.holds((v.anchor, v.files), now, v.address != name[0], self._allowance)
            for v in said
        ]
        # Another batch of this name may have another issue at the same place on film.
        foreign = [
            verdict
            for verdict, holds in zip(said, answers, strict=True)
            if holds is False and verdict.address != name[0]
            if not identity.is_alike(verdict.subject, record)
        ]
        heads = tuple(each for each in heads if each not in foreign)
        if len(foreign) == len(said):
            return Standing(heads=heads)
        # Until the digests can tell, a flag stands and a pass does not.
        holding = [
            verdict
            for verdict, holds in zip(said, answers, strict=True)
            if holds or (holds is None and verdict.state == "flagged")
        ]
        state, verdicts = decide(holding)
        lapsed = None if verdicts else decide(heads)[1][-1]
        return Standing(state, verdicts, lapsed, bool(lapsed) and None in answers, heads)

    def of_oddity(self, part: str) -> Standing:
        heads = self._heads.get(_BATCH, {}).get(part, ())
        return Standing(*decide(heads), heads=heads)

    def may_know(self, address: str) -> bool:
        """False only for what surely has no verdict, which spares reading its METS."""
        return address in self._names[0]

    @property
    def addresses(self) -> set[str]:
        return set(self._names[0]) - {""}

    def has_flags(self, record: Record) -> bool:
        """Whether it or a page of it has a flag, be that open or lapsed. No file is looked at."""
        parts = (self._heads[name] for name in self._find(record)[2]) if self._heads else ()
        return any(v.state == "flagged" for each in parts for vs in each.values() for v in vs)

    def flags(self) -> Iterator[Flag]:
        """Those on issues and pages: open, lapsed, and then those whose page has gone."""
        left = {
            verdict.id: verdict
            for name, parts in self._heads.items()
            for heads in parts.values()
            for verdict in heads
            if verdict.state == "flagged" and name != _BATCH
        }
        for record in filter(self.has_flags, self._records if left else ()):
            for number in range(len(record.pages) + 1):
                standing = self.of(record, number)
                own = [left.pop(v.id, v) for v in standing.heads if v.state == "flagged"]
                if own and standing.state != "passed":
                    yield Flag(identity.describe(record, number), standing, record.path)
        for verdict in left.values():
            yield Flag(verdict.subject, Standing("flagged", (verdict,), heads=(verdict,)))

    def flagged_oddities(self) -> dict[str, Flag]:
        standings = {part: self.of_oddity(part) for part in self._heads.get(_BATCH, {})}
        flagged = {part: each for part, each in standings.items() if each.state == "flagged"}
        return {part: Flag(each.verdicts[-1].subject, each) for part, each in flagged.items()}

    def verdict(
        self,
        record: Record,
        number: int,
        state: State,
        reviewer: str,
        reasons: Sequence[str] = (),
        note: str = "",
    ) -> Verdict:
        """A verdict on the files as they are now, for `save`."""
        (address, anchor), parts, _ = self._find(record)
        files = self._evidence.files(identity.looked_at(record, number))
        new = _new(
            self.of(record, number), identity.describe(record, number), state, reviewer, note
        )
        return replace(
            new,
            address=address,
            anchor=anchor,
            part=parts[number],
            reasons=tuple(name for name in REASONS if name in reasons),
            files=tuple(file.stamp for file in files),
        )

    def verdict_on_oddity(
        self, part: str, old: Standing, subject: Subject, state: State, reviewer: str, note: str
    ) -> Verdict:
        return replace(_new(old, subject, state, reviewer, note), part=part)

    def sight_of(self, record: Record, number: int) -> str:
        """Changes when a file does that a verdict on the page would be about."""
        files = self._evidence.files(identity.looked_at(record, number))
        return xxhash.xxh3_64_hexdigest(ascii([file.stamp for file in files]).encode())

    def withdrawal(self, flag: Flag, reviewer: str) -> Verdict:
        """Takes the flag off a page that is no longer there."""
        old, new = flag.standing.heads[0], _new(flag.standing, flag.subject, "unseen", reviewer, "")
        return replace(new, address=old.address, anchor=old.anchor, part=old.part)

    def save(self, verdicts: Sequence[Verdict], on: Iterable[tuple[Record, int]] = ()) -> None:
        """`on` names the pages that they are about, whose digests are then taken."""
        self._review.store.add(verdicts)
        is_flag = any(each.state == "flagged" for each in verdicts)
        allowance = Allowance(_TO_FLAG if is_flag else _TO_PASS)
        files = [
            (self._find(record)[0][1], self._evidence.files(identity.looked_at(record, number)))
            for record, number in on
        ]
        # The digests are taken at once if the allowance covers them all, and else later.
        if sum(file.size for _, each in files for file in each) > allowance.left:
            allowance = Allowance(0)
        for anchor, each in files:
            self._evidence.keep(anchor, each, allowance)

    def _find(self, record: Record) -> tuple[Name, list[str], list[Name]]:
        """Its name, the names of its parts, and every name under which it has verdicts."""
        if record.path not in self._found:
            name = self._name(record)
            by_address, by_anchor = self._names
            # A corrected date keeps the anchor. Film that is numbered anew keeps the address.
            redated = (n for n in by_anchor.get(name[1], ()) if n == name or n not in self._present)
            moved = (
                other
                for other in by_address.get(name[0], ())
                if other != name and all(other[1] != anchor for _, anchor in self._present)
            )
            self._found[record.path] = name, ["", *identity.parts(record)], [*redated, *moved]
        return self._found[record.path]

    def _name(self, record: Record) -> Name:
        return identity.address(record), identity.anchor(self._review.root, record)

    @cached_property
    def _names(self) -> tuple[dict[str, list[Name]], dict[str, list[Name]]]:
        by_address, by_anchor = defaultdict(list), defaultdict(list)
        for name in self._heads:
            by_address[name[0]].append(name)
            by_anchor[name[1]].append(name)
        return dict(by_address), dict(by_anchor)

    @cached_property
    def _records(self) -> list[Record]:
        return list(self._review.records())

    @cached_property
    def _present(self) -> set[Name]:
        return set(map(self._name, self._records))


def _new(old: Standing, subject: Subject, state: State, reviewer: str, note: str) -> Verdict:
    if len(note) > LONGEST_NOTE:
        raise NdnpError(f"A note may have {LONGEST_NOTE:,} characters at most.")
    time = datetime.now(UTC).isoformat(timespec="seconds")
    replaces = tuple(each.id for each in old.heads)
    return Verdict(
        uuid.uuid4().hex, *_BATCH, "", state, reviewer, time, subject, note=note, replaces=replaces
    )
