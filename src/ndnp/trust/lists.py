"""A trust list: the keys that may sign, and the revocations that overrule them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from ndnp.trust.keys import PublicKey, name_prefix, validator_version

#: A key's name, the digits that end it, or its whole fingerprint.
_OURS = re.compile(r"(ndnp-py\..+\.)?(?P<prefix>[0-9a-f]{16})([0-9a-f]{48})?")
_DVVS = re.compile(r"ndnp\.[0-9][\w.-]*")


@dataclass(frozen=True, slots=True)
class Revocation:
    scope: Literal["key", "version"]
    #: The key's name, or the version.
    subject: str
    reason: str
    #: None where it is not known, as for the keys that the Library discredited.
    date: str | None = None

    def covers(self, name: str) -> bool:
        """A list may be typed by hand, so spaces and letter case in a key's name do not count."""
        if self.scope == "version":
            return validator_version(name) == self.subject
        # The same key under the name of another version is still the same key.
        if validator_version(name) and (ours := _OURS.fullmatch(self._spelling)):
            return name_prefix(name) == ours["prefix"]
        return name.lower() == self._spelling

    @property
    def names_something(self) -> bool:
        """Whether any key could be meant."""
        return self.scope == "version" or any(p.fullmatch(self._spelling) for p in (_OURS, _DVVS))

    @property
    def _spelling(self) -> str:
        return re.sub(r"[\s:]", "", self.subject).lower()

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

    def revocation(self, name: str, vouched_by: str | None = None) -> Revocation | None:
        """What fails the signatures under this name, whether or not the key is listed.

        The version that made the enrolled key has no part in what it vouches for.
        """
        own = next((entry for entry in self.revocations if entry.covers(name)), None)
        return own or (self.key_revocation(vouched_by) if vouched_by else None)

    def key_revocation(self, name: str) -> Revocation | None:
        """What revokes the key itself, and so all that it vouches for."""
        return next((e for e in self.revocations if e.scope == "key" and e.covers(name)), None)

    def other_name(self, key: PublicKey) -> str | None:
        """The name under which this key is listed, if that is not the one it claims."""
        same = (known for known in self.keys.values() if known.der == key.der)
        return next((known.name for known in same if known.name != key.name), None)
