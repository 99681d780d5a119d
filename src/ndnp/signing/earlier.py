"""The signed copies that an object has already: ours, to be replaced, and any beside it."""

from dataclasses import dataclass, field

from ndnp.batch.names import original_name
from ndnp.batch.paths import signed_name
from ndnp.batch.unlisted import Role
from ndnp.findings import Change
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

    @property
    def history(self) -> tuple[Change, ...]:
        """Every change that one of them records, whatever has become of its signature."""
        copies = filter(None, [*self.beside.values(), self.own])
        return tuple(
            dict.fromkeys(c for each in copies if each.promise for c in each.promise.changes)
        )


def copies_by_source(validation: Validation, destination: Destination) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for each in validation.unlisted:
        is_copy = each.role is Role.COPY and original_name(each.path) != each.path
        if is_copy and each.of and each.path not in destination.taken:
            found.setdefault(each.of, []).append(each.path)
    return found


def read_earlier(
    validation: Validation,
    signer: Signer,
    destination: Destination,
    source: DigitalObject,
    beside: list[str],
) -> Flow[EarlierCopies]:
    place = destination.earlier(source)
    own_path = place if isinstance(place, str) else signed_name(source.path)
    places: list[tuple[str, str | bytes]] = [(path, path) for path in beside]
    places += [] if place is None else [(own_path, place)]
    rest = (source.kind, signer.trust, True, validation.settings.algorithms)
    results = yield [Task(read_signed, (validation.target.root, *each, *rest)) for each in places]
    read = [
        SignedDocument(fault=each.fault) if isinstance(each, Crash) else each for each in results
    ]
    own = None if place is None else read.pop()
    return EarlierCopies(own, own_path, dict(zip(beside, read, strict=True)))
