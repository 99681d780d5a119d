"""A trust list: the keys that may sign, and the revocations that overrule them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from ndnp.trust.keys import PublicKey, name_prefix, validator_version


@dataclass(frozen=True, slots=True)
class Revocation:
    scope: Literal["key", "version"]
    #: The key's name, or the version.
    subject: str
    reason: str
    #: None where it is not known, as for the keys that the Library discredited.
    date: str | None = None

    def covers(self, name: str) -> bool:
        version = validator_version(name)
        if self.scope == "version":
            return version == self.subject
        if version and validator_version(self.subject):
            # The same key under the name of another version is still the same key.
            return name_prefix(name) == name_prefix(self.subject)
        return name == self.subject

    @property
    def what(self) -> str:
        return f"key {self.subject}" if self.scope == "key" else f"version {self.subject} of ndnp"

    def __str__(self) -> str:
        when = f" on {self.date}" if self.date else ""
        return f"{self.what} was revoked{when} ({self.reason.rstrip('.')})"


@dataclass(frozen=True, slots=True)
class TrustList:
    keys: dict[str, PublicKey] = field(default_factory=dict)
    revocations: tuple[Revocation, ...] = ()

    @classmethod
    def of(
        cls, keys: Iterable[PublicKey] = (), revocations: Iterable[Revocation] = ()
    ) -> "TrustList":
        return cls({key.name: key for key in keys}, tuple(revocations))

    def __or__(self, other: "TrustList") -> "TrustList":
        """Both lists together. Where both have a key of one name, this list's stands."""
        added = {name: key for name, key in other.keys.items() if name not in self.keys}
        return TrustList(
            self.keys | added, tuple(dict.fromkeys(self.revocations + other.revocations))
        )

    def revocation(self, name: str) -> Revocation | None:
        """What revokes a key of this name, whether or not the key is listed."""
        return next((entry for entry in self.revocations if entry.covers(name)), None)

    def other_name(self, key: PublicKey) -> str | None:
        """The name under which this key is listed, if that is not the one it claims."""
        same = (known for known in self.keys.values() if known.der == key.der)
        return next((known.name for known in same if known.name != key.name), None)
