"""The signed copies that an object has already: ours, to be replaced, and any beside it."""

import posixpath
from dataclasses import dataclass, field, replace

from ndnp.batch.names import original_name
from ndnp.batch.paths import signed_name
from ndnp.batch.unlisted import Role
from ndnp.findings import Change
from ndnp.signing.salvage import salvage
from ndnp.signing.signer import Destination, Signer
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.verification.documents import SignedDocument, read_signed
from ndnp.work.runner import Crash, Flow, Task


@dataclass(frozen=True, slots=True)
class EarlierCopies:
    #: The one that signing would replace, and its path.
    own: SignedDocument | None
    own_path: str
    #: Those that stay in the batch, by path: the DVV's beside a detached signature, or a `_2`.
    beside: dict[str, SignedDocument] = field(default_factory=dict)
    #: Those in its folder whose source is gone, as when the METS has been given another name.
    renamed: dict[str, SignedDocument] = field(default_factory=dict)
    #: Whether `own` is no longer XML, and holds only what could be salvaged.
    is_damaged: bool = False

    @property
    def copies(self) -> list[SignedDocument]:
        return [*self.renamed.values(), *self.beside.values(), *filter(None, [self.own])]

    @property
    def history(self) -> tuple[Change, ...]:
        """Every change that one of them records, whatever has become of its signature."""
        promises = filter(None, (each.promise for each in self.copies))
        return tuple(dict.fromkeys(change for each in promises for change in each.changes))


def copies_by_source(validation: Validation, destination: Destination) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for each in validation.unlisted:
        is_copy = each.role is Role.COPY and original_name(each.path) != each.path
        if is_copy and each.of and each.path not in destination.taken:
            found.setdefault(each.of, []).append(each.path)
    return found


def copies_without_source(validation: Validation) -> dict[str, list[str]]:
    """By their folder."""
    found: dict[str, list[str]] = {}
    paths = {each.path for each in validation.unlisted if each.role is Role.OBJECT}
    for path in sorted(path for path in paths if original_name(path) not in paths):
        found.setdefault(posixpath.dirname(path), []).append(path)
    return found


def read_earlier(
    validation: Validation,
    signer: Signer,
    destination: Destination,
    source: DigitalObject,
    beside: list[str],
    renamed: list[str],
) -> Flow[EarlierCopies]:
    place = destination.earlier(source)
    own_path = place if isinstance(place, str) else signed_name(source.path)
    places: list[tuple[str, str | bytes]] = [(path, path) for path in (*beside, *renamed)]
    places += [] if place is None else [(own_path, place)]
    rest = (source.kind, signer.trust, True, validation.settings.algorithms)
    results = yield [Task(read_signed, (validation.target.root, *each, *rest)) for each in places]
    read = [
        SignedDocument(fault=each.fault) if isinstance(each, Crash) else each for each in results
    ]
    own = None if place is None else read.pop()
    is_damaged = bool(own and own.digests and own.kind is None)
    if own and place is not None and is_damaged:
        task = Task(salvage, (validation.target.root, own_path, place, source.kind, signer.trust))
        [rest_of_it] = yield [task]
        if not isinstance(rest_of_it, Crash):
            own = replace(rest_of_it, digests=own.digests, fault=rest_of_it.fault or own.fault)
    copies = dict(zip((*beside, *renamed), read, strict=True))
    former = {path: copies.pop(path) for path in renamed}
    return EarlierCopies(own, own_path, copies, former, is_damaged)
