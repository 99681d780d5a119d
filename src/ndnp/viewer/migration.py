"""The notes of release 0.1.0, as flags in the review. Their files are left as they are."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import astuple, replace
from datetime import UTC, datetime
from pathlib import Path

from ndnp.batch.model import Record
from ndnp.errors import NdnpError
from ndnp.files.settings import read_text
from ndnp.files.writing import write_atomic
from ndnp.review import identity
from ndnp.review.record import Review, Standings
from ndnp.review.store import Store
from ndnp.review.verdicts import Subject, Verdict
from ndnp.viewer.contents import Contents
from ndnp.viewer.notes import Note, Notes, read_notes


def migrate(contents: Contents, review: Review) -> None:
    """Notes were kept by the folder's path. Those of a batch that has moved are found by content.

    Raises `NdnpError` if this folder's own notes are damaged, once the others are taken.
    """
    target, damage = contents.target, None
    own = {Notes(folder).file for folder in (target.root, target.bag or target.root)}
    for file in sorted(Notes(target.root).file.parent.glob("*.json")):
        try:
            _take(file, contents, review, is_own=file in own)
        except NdnpError as error:
            damage = error if file in own else damage
    if damage:
        raise damage


def _take(file: Path, contents: Contents, review: Review, is_own: bool) -> None:
    claim, batch = file.with_suffix(".batch"), review.store.identity
    notes, standings = read_notes(file).values(), review.now()
    placed = [(note, next(_records_of(note, contents), None)) for note in notes]
    if claim.exists() and (first := read_text(claim)) != batch:
        # One path, such as a drive letter, may have held the notes of several batches.
        placed = [(note, record) for note, record in placed if record]
        taken = {each.id for _, each in (Store(first).verdicts() if placed else ()) if each.anchor}
        placed = [(note, record) for note, record in placed if _name(note) not in taken]
    titles, is_whole = contents.index.titles, contents.index.listing is not None
    if not any(record or (is_own and note.lccn in titles) for note, record in placed):
        return
    new = [
        (_flag(note, record, standings), record, note.page)
        for note, record in placed
        if (record or is_whole or is_own) and not review.holds(_name(note))
    ]
    if new:
        on = [(record, page) for _, record, page in new if record]
        standings.save([flag for flag, _, _ in new], on)
    if is_own and is_whole and not claim.exists():
        with suppress(NdnpError):
            write_atomic(claim, batch.encode(), 0o600)


def _address(note: Note) -> str:
    is_issue = note.lccn or note.date
    return (
        identity.issue_address(note.lccn, note.date, note.edition)
        if is_issue
        else f"reel {note.reel}"
    )


def _records_of(note: Note, contents: Contents) -> Iterator[Record]:
    for entry in contents.index.by_address.get(_address(note), ()):
        record = contents.record(entry.link.path)
        if not (isinstance(record, Record) and 1 <= note.page <= len(record.pages)):
            continue
        if note.reel in ("", identity.describe(record, note.page).reel):
            yield record


def _name(note: Note) -> str:
    return hashlib.sha256(json.dumps(astuple(note)).encode()).hexdigest()[:32]


def _flag(note: Note, record: Record | None, standings: Standings) -> Verdict:
    try:
        time = datetime.fromisoformat(note.written).astimezone(UTC)
    except (ValueError, OverflowError, OSError):
        time = datetime.now(UTC)
    about = Subject(note.lccn, note.date, note.edition, "", "", note.reel, note.page, note.file)
    flag = Verdict("", _address(note), "", f"/{note.page}", "flagged", "", "", about)
    if record:
        flag = standings.verdict(record, note.page, "flagged", "")
    written = time.isoformat(timespec="seconds")
    return replace(flag, id=_name(note), time=written, note=note.text, replaces=())
