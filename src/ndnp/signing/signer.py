"""Who signs, on what terms, and where the signed copies go."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol

from ndnp.collection.outcome import status_of
from ndnp.findings import Finding, Signature
from ndnp.metadata.promise import Promise
from ndnp.trust.keys import SigningKey
from ndnp.trust.lists import TrustList
from ndnp.validation.objects import DigitalObject
from ndnp.version import VERSION


@dataclass(frozen=True, slots=True)
class Signer:
    key: SigningKey
    #: What earlier signatures are judged by.
    trust: TrustList
    #: The digests to record. A bag may have others taken too.
    algorithms: tuple[str, ...] = ("sha256",)
    strict: bool = False
    revalidate: bool = False
    #: Whether signed copies that ndnp did not write may be set aside.
    may_replace: bool = False
    accept_changes: bool = False
    #: The local key, whose trial run must not leave its signatures in a real delivery.
    trial_key: str | None = None

    def passes(self, findings: Iterable[Finding]) -> bool:
        return status_of(findings, self.strict) == "valid"

    def signature(self, promise: Promise) -> Signature:
        key = self.key
        vouched_by = key.voucher.by if key.voucher else None
        return promise.stated_in(
            Signature("good", key.name, VERSION, key.holder, enrolled_key=vouched_by)
        )


class Destination(Protocol):
    """Beside the sources, or in a detached signature."""

    in_place: bool
    #: The files in the batch that signing takes the place of.
    taken: set[str]

    def earlier(self, source: DigitalObject) -> str | bytes | None:
        """The copy that `write` would replace: its place on disk, or its content."""

    def has_rivals(self, source: DigitalObject) -> bool:
        """Whether `write` would take away a file that a loader could read for the copy."""

    def write(self, source: DigitalObject, data: bytes) -> None: ...

    def finish(self, is_whole: bool) -> list[str]:
        """Notes for the user. `is_whole` says that every object was signed."""


def now() -> str:
    return datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
