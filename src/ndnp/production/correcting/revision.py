"""What an issue is to say after a correction."""

import posixpath
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ndnp.batch.agreement import IssueKey, describe_issue, issue_key
from ndnp.batch.model import Record
from ndnp.errors import NdnpError
from ndnp.production.correcting.scope import Scope
from ndnp.production.papers import Paper
from ndnp.sheets import values
from ndnp.sheets.dates import DateReader

_READERS: dict[str, Callable[[str], str]] = {
    "date": DateReader().date,
    "edition": values.ordinal,
    "lccn": values.lccn,
    "volume": values.text,
    "number": values.text,
}


@dataclass(frozen=True, slots=True)
class Revision:
    #: None for the record of a missing issue that is to be added.
    old: Record | None
    new: Record
    #: The fields of the record that are to be set everywhere, though the METS may be right.
    fields: frozenset[str] = frozenset()
    #: If its pages change: for each new page, its index among the old ones, or None.
    origins: tuple[int | None, ...] | None = None
    #: If its title or place changes.
    paper: Paper | None = None


def read_values(given: Mapping[str, object]) -> dict[str, str]:
    """The options in the form that NDNP writes them."""
    read = {}
    for name, value in given.items():
        text = " ".join(str(value).split())
        try:
            if not text.isprintable():
                raise ValueError("has a character that cannot be written in a METS.")
            read[name] = _READERS[name](text)
        except ValueError as error:
            raise NdnpError(f"The {name} “{text}” {error}") from None
    return read


def from_values(
    scopes: Sequence[Scope], given: Mapping[str, str], path: str
) -> list[list[Revision]]:
    """A date, edition or number is one issue's. An LCCN or volume may be that of a run."""
    chosen = [[each for each in scope.chosen if each.kind == "issue"] for scope in scopes]
    issues = [issue for each in chosen for issue in each]
    if not issues:
        raise NdnpError(f"{path}: There is no issue here to correct.")
    for name in given:
        is_shared = name in ("lccn", "volume")
        differ = {getattr(issue, name) for issue in issues} - {given[name], None}
        if len(differ) > 1 if is_shared else len(issues) > 1:
            what = f"issues of more than one {name}" if is_shared else f"{len(issues):,} issues"
            raise NdnpError(
                f"{path} holds {what}, so it is not clear which --{name} is for. Name one "
                "issue's folder, or make many changes at once with --sheet."
            )
    changes: dict[str, Any] = {name: value or None for name, value in given.items()}
    return [[Revision(r, replace(r, **changes), frozenset(given)) for r in each] for each in chosen]


def refuse_collisions(scopes: Sequence[Scope], revisions: Sequence[Sequence[Revision]]) -> None:
    holders: dict[IssueKey | None, str] = {}
    moving: list[tuple[IssueKey | None, str]] = []
    for scope, revised in zip(scopes, revisions, strict=True):
        root = scope.target.root
        changed = [r for r in revised if r.old is None or issue_key(r.old) != issue_key(r.new)]
        leaving = {revision.old.path for revision in changed if revision.old}
        moving += ((issue_key(r.new), str(root / r.new.path)) for r in changed)
        holders |= {issue_key(r): str(root / r.path) for r in scope.issues if r.path not in leaving}
        # An issue whose METS cannot be read still has its entry.
        for entry in scope.listing.entries if scope.listing else ():
            if scope.disk(entry.link.path) not in scope.records:
                holders[issue_key(entry)] = str(root / posixpath.normpath(entry.link.written))
    for key, path in moving:
        if key and holders.setdefault(key, path) != path:
            raise NdnpError(
                f"{path} cannot become {describe_issue(key)}: {holders[key]} is that issue. If "
                "both are of that day, give one of them another edition. Nothing was changed."
            )
